import { Effect, Latch, Schema } from "effect"
import { Job, Worker } from "spoor"
import { expect } from "vitest"
import { listed as stored, reaches, start } from "../support/spoor.ts"
import {
  accessible,
  button,
  confirm,
  dialog,
  inChromium,
  listed,
  lists,
  panel,
  row,
  rows,
  shows,
  tab
} from "./dashboard.ts"

const Export = Job.make("Export")
const Mail = Job.make("Mail", { payload: Schema.Struct({ to: Schema.Number }), queue: "mail", maxAttempts: 1 })

const letters = (length: number) => Array.from({ length }, (_, to) => ({ to }))

inChromium("the job list", (scenario) => {
  scenario("follows a job live, and cancels it as it runs, without moving a row under the reader", async (session) => {
    const { page, run, url } = session
    await page.goto(`${url}/jobs`)
    await shows(page.getByRole("main"), "No jobs yet")

    const first = await run(Export.enqueue())
    await shows(rows(page), "No running worker handles Export in queue default.")
    const stopped = Latch.makeUnsafe()
    const handler = Export.toLayer((_, job) =>
      Effect.ensuring(Effect.andThen(job.progress(0.4), Effect.never), stopped.open)
    )
    await run(start(handler, Worker.layer({ name: "shop-1", shutdownGrace: 0 })))
    await shows(rows(page), "Running attempt 1 of 3 on shop-1")
    await shows(rows(page).getByRole("progressbar"), "40%")

    await rows(page).hover()
    const place = await rows(page).boundingBox()
    const second = await run(Mail.enqueue({ to: 2 }))
    await page.getByText("Rows stay in place").waitFor()
    expect([await listed(page), await rows(page).boundingBox()]).toEqual([[first], place])

    // The keyboard's focus holds them as the pointer does.
    await button(page, `Cancel job ${first.slice(-8)}`).press("Enter")
    await page.mouse.move(0, 0)
    await button(page, "Cancel the job").press("Enter")
    await run(stopped.await)
    await shows(rows(page), "Cancelled on request")
    expect(await listed(page)).toEqual([first])
    await page.getByLabel("Tag", { exact: true }).focus()
    await lists(page, [second, first])
    await shows(tab(page, "Cancelled"), "1")
  })

  scenario(
    "keeps its filters in the address, pages, and goes anywhere by keyboard",
    async ({ page, run, url }) => {
      const ids = (await run(Mail.enqueueAll(letters(110)))).toReversed()
      const later = await run(Mail.enqueue({ to: 7 }, { delay: "1 hour", tags: ["a&b #1"] }))
      const other = await run(Export.enqueue())
      const filter = async (name: string, value: string) => {
        await page.getByLabel(name, { exact: true }).fill(value)
        await page.keyboard.press("Enter")
      }

      await page.goto(`${url}/jobs?state=pending&type=Mail`)
      await lists(page, ids.slice(0, 50))
      await button(page, "Older").click()
      await lists(page, ids.slice(50, 100))
      await button(page, "Older").click()
      await lists(page, ids.slice(100))
      expect(await button(page, "Older").isDisabled()).toBe(true)
      await button(page, "Newer").click()
      await lists(page, ids.slice(50, 100))

      await page.getByRole("link", { name: "Clear filters" }).click()
      await tab(page, "All").click()
      await filter("Queue", "mail")
      await filter("Payload", "to = 7")
      await lists(page, [later, ids.at(-8) ?? ""])
      await shows(tab(page, "All"), "2")
      await tab(page, "Scheduled").click()
      await page.getByLabel("Time").selectOption("Enqueued, last 1 h")
      expect(page.url()).toBe(`${url}/jobs?state=scheduled&queue=mail&payload=to+%3D+7&within=1h`)
      await page.reload()
      await lists(page, [later])
      expect(await page.getByLabel("Queue", { exact: true }).inputValue()).toBe("mail")

      await page.getByLabel("Time").selectOption("Between two times…")
      await page.getByLabel("From").fill("2001-01-01T00:00")
      await page.getByLabel("To", { exact: true }).fill("2002-01-01T00:00")
      await confirm(page, "Show them")
      await shows(page.getByRole("main"), "No jobs match")
      await page.goBack()
      await page.getByRole("link", { name: "a&b #1" }).click()
      expect(new URL(page.url()).searchParams.get("tag")).toBe("a&b #1")

      await page.keyboard.press("Control+k")
      await page.keyboard.type("pend")
      await page.keyboard.press("Enter")
      await filter("Id", other)
      await lists(page, [other])
      await page.keyboard.press("Control+k")
      await page.keyboard.insertText(`job "${later}" failed`)
      await page.keyboard.press("Enter")
      await shows(panel(page, "Payload"), "7")

      await page.goto(`${url}/jobs?cursor=nonsense`)
      await shows(page.getByRole("main"), "cursor")
      expect((await page.goto(`${url}/no/such/page`))?.status()).toBe(404)
      await shows(page.getByRole("main"), "There is no page here")
    },
    { failures: /status of 40[04]/ }
  )

  scenario("groups dead letters, and acts on a group, a selection and all that match", async ({ page, run, url }) => {
    let isBroken = true
    const handler = Mail.toLayer(({ to }) =>
      isBroken ? Effect.fail(new Error(to < 4 ? `Mailbox ${to} is full` : "No such host")) : Effect.void
    )
    await run(start(handler, Worker.layer()))
    const ids = await run(Mail.enqueueAll(letters(7)))
    await run(Effect.forEach(ids, (id) => reaches(id, "dead_letter")))
    isBroken = false

    await page.goto(url)
    await panel(page, "Needs attention").getByRole("link", { name: "7 dead letters" }).click()
    const groups = panel(page, "By type and error")
    await groups.getByRole("row", { name: "is full" }).getByRole("button", { name: "Retry" }).click()
    await confirm(page, "Retry 4 jobs")
    await run(Effect.forEach(ids.slice(0, 4), (id) => reaches(id, "succeeded")))

    const [kept = "", ...others] = ids.slice(4)
    for (const id of others) await page.getByLabel(`Select job ${id.slice(-8)}`).check()
    await button(page, "Delete selected").click()
    await button(page, "Delete 2 jobs").waitFor()
    await accessible(page)
    await confirm(page, "Delete 2 jobs")
    expect(await run(stored({ state: "dead_letter" }))).toEqual([kept])
    await row(page, kept.slice(-8)).getByRole("button", { name: "Retry" }).click()
    await run(reaches(kept, "succeeded"))

    // More than one step's worth. Neither a job outside the filter nor one that came after the count is touched.
    await run(
      Export.enqueueAll(
        Array.from({ length: 520 }, () => undefined),
        { tags: ["old"] }
      )
    )
    const untagged = await run(Export.enqueue())
    await page.goto(`${url}/jobs?tag=old`)
    await button(page, "Cancel all").click()
    await shows(dialog(page), "Cancel 520 jobs?")
    const late = await run(Export.enqueue(undefined, { tags: ["old"] }))
    await confirm(page, "Cancel 520 jobs")
    await page.getByText("Cancelled 520 jobs").waitFor()
    expect(await run(stored({ state: "pending" }))).toEqual([untagged, late])
  })
})
