import { Effect, Schema } from "effect"
import { randomBytes } from "node:crypto"
import { Actor, Actors, Encryption, Jobs } from "spoor"
import { expect, it } from "vitest"
import { differences } from "../../dashboard/actors/difference.ts"
import { serve } from "../server/entries/http/server.ts"
import { work } from "../server/features/actors/bank.ts"
import { anotherApplication, reaches, start, story } from "../support/spoor.ts"
import { accessible, button, confirm, dialog, inChromium, open, panel, row, rows, shows } from "./dashboard.ts"

const Cart = Actor.make("Cart", {
  state: Schema.Struct({ items: Schema.Array(Schema.String), card: Schema.String }),
  initial: { items: [], card: "4242-4242" },
  sensitive: ["card"],
  freeze: true,
  messages: { add: { payload: Schema.String, maxAttempts: 1 }, abandon: {} }
})
const carts = Cart.toLayer({
  add: (item, { setState, state }) =>
    item === "bad" ? Effect.fail("Sold out") : setState({ ...state, items: [...state.items, item] }),
  abandon: (_, actor) => actor.deleteState()
})
const serving = Effect.andThen(start(carts), work())
const ada = Cart.of("ada/1")
const ADA = "actors?type=Cart&name=ada%2F1"

it("a difference names the fields and the items that changed", () => {
  expect(
    differences({ a: { b: 1 }, list: [1, 2, 3], gone: null }, { a: { b: 2 }, list: [2, 3], constructor: 0 })
  ).toEqual([
    { path: "a.b", before: "1", after: "2" },
    { path: "list[0]", before: "1" },
    { path: "constructor", after: "0" },
    { path: "gone", before: "null" }
  ])
  expect([differences(undefined, { a: 1 }), differences(1, 2)]).toEqual([
    [{ path: "a", after: "1" }],
    [{ path: "", before: "1", after: "2" }]
  ])
})

inChromium("an actor", (scenario) => {
  scenario(
    "is listed from its first message, and shows each version and what changed it",
    async ({ page, run, url }) => {
      await page.goto(url)
      await open(page, "Actors")
      await shows(page.getByRole("main"), "No actors yet")
      const first = await run(ada.tell("add", "item 1"))
      await shows(row(page, "ada/1"), "Has messages")
      await accessible(page)

      await run(serving)
      for (let n = 2; n <= 15; n++) await run(ada.ask("add", `item ${n}`))
      await page.keyboard.press("Control+k")
      await page.getByRole("combobox", { name: "Go to" }).fill('Cart "ada/1"')
      await page.keyboard.press("Enter")
      await shows(panel(page, "Changes").getByRole("listitem").first(), 'items[14] set to "item 15"')

      await page.getByRole("slider").press("Home")
      await page.keyboard.press("ArrowRight")
      await page.waitForURL(/version=2/)
      await page.reload()
      await shows(panel(page, "State at version 2"), "item 2")
      expect(await panel(page, "State at version 2").innerText()).not.toContain("item 3")
      await accessible(page)
      await page.setViewportSize({ width: 390, height: 800 })
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390)

      await panel(page, "Changes")
        .getByRole("link", { name: first.slice(-8) })
        .click()
      await page.getByRole("link", { name: 'Cart "ada/1"' }).click()
      await shows(panel(page, "State"), "item 15")
    }
  )

  scenario("that is frozen is a concern, and is moved on from its page", async ({ page, run, url }) => {
    await run(serving)
    const timer = await run(ada.tell("abandon", undefined, { delay: "1 day" }))
    const [dead = "", , last = ""] = await run(Effect.forEach(["bad", "bad", "tea"], (item) => ada.tell("add", item)))
    await run(Effect.andThen(reaches(dead, "dead_letter"), reaches(last, "throttled")))

    await page.goto(`${url}/jobs/${last}`)
    await shows(panel(page, "Status"), `behind message ${dead.slice(-8)} in the mailbox of Cart "ada/1"`)
    expect(await page.getByRole("main").innerText()).not.toContain("@mailbox")
    await open(page, "Throttles")
    await shows(page.getByRole("main"), "No throttles")
    await open(page, "Overview")
    await page.getByRole("link", { name: 'Cart "ada/1" is frozen' }).click()
    await shows(panel(page, "Status"), "2 messages wait behind it")
    for (const [n, text] of ["Sold out", "behind message", last.slice(-8), "Scheduled"].entries())
      await shows(rows(page).nth(n), text)
    await accessible(page)

    await button(page, "Unfreeze").click()
    await confirm(page, "Unfreeze the actor")
    await shows(panel(page, "Status"), "1 message waits behind it")
    await button(page, "Delete the dead letter").click()
    await confirm(page, "Delete the job")
    await shows(panel(page, "State"), "tea")
    await button(page, `Cancel job ${timer.slice(-8)}`).click()
    await confirm(page, "Cancel the job")
    await run(reaches(timer, "cancelled"))
  })

  scenario("that is stopped names the field, and goes on once its state is deleted", async ({ page, run, url }) => {
    const Old = Actor.make("Cart", { state: Schema.Json, initial: null, messages: { fill: {} } })
    const old = Old.toLayer({ fill: (_, actor) => actor.setState({ items: 3 }) })
    await run(Effect.scoped(Effect.all([start(old), work(), Old.of("ada/1").ask("fill")])))
    await run(Effect.andThen(serving, ada.tell("add", "tea")))
    await page.goto(url)
    await page.getByRole("link", { name: 'Cart "ada/1" is stopped' }).click()
    await shows(panel(page, "Status"), "cannot run, since state.items does not fit its schema")
    await button(page, "Look again").waitFor()
    await button(page, "Delete the state").click()
    await confirm(page, "Delete the state")
    await shows(panel(page, "State"), "tea")
  })

  scenario("is retried, and unfrozen only past the dead letter that was shown", async ({ page, run, url }) => {
    await run(serving)
    const [first = "", second = ""] = await run(Effect.replicateEffect(ada.tell("add", "bad"), 2))
    await page.goto(`${url}/${ADA}`)
    await panel(page, "Status").getByRole("button", { name: "Retry", exact: true }).click()
    await expect.poll(async () => (await run(story(first))).filter((tag) => tag === "DeadLettered")).toHaveLength(2)

    await page.reload()
    await button(page, "Unfreeze").click()
    await run(Effect.andThen(Actors.unfreeze("Cart", "ada/1"), reaches(second, "dead_letter")))
    await shows(panel(page, "Status"), second.slice(-8))
    await confirm(page, "Unfreeze the actor")
    await page.getByText("was no longer frozen by that dead letter").waitFor()
    expect(await run(story(second))).not.toContain("Unfrozen")

    await page.goto(`${url}/jobs?payload=bad`)
    await shows(page.getByRole("main"), "This search skips sensitive fields")
  })

  scenario("whose state needs a missing key says which, and looks again when asked", async ({ page, run, url }) => {
    const [oldKey, newKey] = [randomBytes(32).toString("base64"), randomBytes(32).toString("base64")]
    const outdated = await run(anotherApplication({ encryptionKeys: [oldKey] }))
    await run(Effect.scoped(outdated(Effect.andThen(serving, ada.ask("add", "tea")))))
    const rotating = await run(anotherApplication({ encryptionKeys: [newKey, oldKey] }))
    const { keys } = await run(rotating(Encryption.reencrypt()))
    const id = await run(outdated(Effect.andThen(serving, ada.tell("abandon"))))
    await page.goto(`${url}/${ADA}`)
    await shows(panel(page, "Status"), `its state needs the encryption key ${keys[0]?.id}`)
    // A press does nothing if the message has just looked by itself.
    const press = () =>
      button(page, "Look again")
        .click()
        .then(() => run(story(id)))
    await expect.poll(press, { interval: 500 }).toContain("Hastened")
  })

  scenario(
    "that cannot be loaded says so, and is tried again",
    async ({ page, url }) => {
      const cases = [
        ["actors", "The actors", "No actors yet"],
        [ADA, "The actor", "No state is stored"]
      ]
      for (const [path, what, loaded = ""] of cases) {
        await page.route(/api\/dashboard\/(actors|mailbox)/, (route) => route.fulfill({ status: 500 }))
        await page.goto(`${url}/${path}`)
        await shows(page.getByRole("main"), `${what} could not be loaded`)
        await page.getByRole("main").getByRole("button", { name: "Try again" }).click()
        await page.unrouteAll()
        await shows(page.getByRole("main"), loaded)
      }
    },
    { failures: /status of 500/ }
  )

  scenario("is sent a message, revealed, deleted and erased", async ({ page, run }) => {
    await run(serving)
    const { url } = await run(serve({ authorize: () => ({ name: "ops", reveal: true }) }))
    await page.goto(`${url}/${ADA}`)
    await shows(panel(page, "State"), "No state is stored")
    await button(page, "Send a message").click()
    await dialog(page).getByLabel("Message", { exact: true }).selectOption("add")
    await shows(dialog(page), "an example of the type's schema")
    await dialog(page).getByLabel("Payload").fill('"tea"')
    await confirm(page, "Send the message")
    await shows(panel(page, "Changes"), 'card set to "[sensitive]"')
    expect(await page.content()).not.toContain("4242-4242")
    await button(page, "Reveal the state").click()
    await button(page, "Reveal").click()
    await shows(dialog(page), "4242-4242")
    await page.keyboard.press("Escape")
    await shows(panel(page, "Audit trail"), "Version 1 revealed by ops")

    await button(page, "Delete the state").click()
    await confirm(page, "Delete the state")
    await shows(panel(page, "State"), "No state is stored")
    const id = await run(ada.tell("add", "milk"))
    await shows(panel(page, "Changes"), "milk")
    await button(page, "Erase").click()
    await confirm(page, "Erase the actor")
    await expect.poll(() => page.getByRole("main").innerText()).not.toContain("milk")
    expect(await run(Actors.get("Cart", "ada/1"))).toMatchObject({ hasState: false })
    expect(await run(Jobs.get(id))).toMatchObject({ payload: null })
  })
})
