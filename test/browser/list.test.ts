import { Effect, Latch, Schema } from "effect"
import { expect } from "vitest"
import { Job, Jobs, Worker } from "spoor"
import { start } from "../support/spoor.ts"
import { button, inChromium, listed, lists, panel, rows, shows, tab } from "./dashboard.ts"

const Export = Job.make("Export")
const Mail = Job.make("Mail", { payload: Schema.Number, queue: "mail" })

inChromium("the job list", (scenario) => {
  scenario("follows a job live, from an empty list through its wait and progress to its end", async (session) => {
    const { page, run, url } = session
    await page.goto(url)
    await shows(page.getByRole("main"), "No jobs yet")

    await run(Export.enqueue())
    await shows(rows(page), "No running worker handles Export in queue default.")
    await shows(tab(page, "Pending"), "1")

    const finish = Latch.makeUnsafe()
    const handler = Export.toLayer((_, job) => Effect.andThen(job.progress(0.4), finish.await))
    await run(start(handler, Worker.layer({ name: "shop-1", shutdownGrace: 0 })))
    await shows(rows(page), "Running attempt 1 of 3 on shop-1")
    await shows(rows(page).getByRole("progressbar"), "40%")

    finish.openUnsafe()
    await shows(rows(page), "Succeeded on attempt 1.")
    await shows(tab(page, "Succeeded"), "1")
    await shows(tab(page, "Pending"), "0")
  })

  scenario("keeps its filters in the address", async ({ page, run, url }) => {
    const old = await run(Mail.enqueue(1, { tags: ["a&b #1"] }))
    const later = await run(Mail.enqueue(2, { delay: "1 hour" }))
    const other = await run(Export.enqueue())
    await page.goto(`${url}/jobs`)
    await lists(page, [other, later, old])

    await page.getByLabel("Queue", { exact: true }).fill("mail")
    await page.keyboard.press("Enter")
    await lists(page, [later, old])
    await tab(page, "Scheduled").click()
    await lists(page, [later])
    await page.getByLabel("Enqueued").selectOption("Last hour")
    expect(page.url()).toBe(`${url}/jobs?state=scheduled&queue=mail&within=1h`)

    const asked = page.waitForRequest(/created_after=/)
    await page.reload()
    await asked
    await lists(page, [later])
    expect(await page.getByLabel("Queue", { exact: true }).inputValue()).toBe("mail")

    await page.getByLabel("Type", { exact: true }).fill("Export")
    await page.keyboard.press("Enter")
    await shows(page.getByRole("main"), "No jobs match")
    await page.goBack()
    await lists(page, [later])

    await page.getByRole("link", { name: "Clear filters" }).click()
    await tab(page, "All").click()
    await page.getByRole("link", { name: "a&b #1" }).click()
    await lists(page, [old])
  })

  scenario("pages, there and back", async ({ page, run, url }) => {
    const ids = (await run(Mail.enqueueAll(Array.from({ length: 120 }, (_, n) => n)))).toReversed()
    await page.goto(url)
    await lists(page, ids.slice(0, 50))
    await button(page, "Older").click()
    await lists(page, ids.slice(50, 100))
    await button(page, "Older").click()
    await lists(page, ids.slice(100))
    expect(await button(page, "Older").isDisabled()).toBe(true)
    await button(page, "Newer").click()
    await lists(page, ids.slice(50, 100))
  })

  scenario("does not move rows under the pointer or the keyboard's focus", async ({ page, run, url }) => {
    const first = await run(Mail.enqueue(1))
    const second = await run(Mail.enqueue(2))
    await page.goto(`${url}/jobs?state=pending`)
    await rows(page).last().hover()
    const place = await rows(page).last().boundingBox()

    await run(Jobs.cancel(second))
    const third = await run(Mail.enqueue(3))
    await page.getByText("Rows stay in place").waitFor()
    expect([await listed(page), await rows(page).last().boundingBox()]).toEqual([[second, first], place])
    await page.mouse.move(0, 0)
    await lists(page, [third, first])

    await page.getByLabel("Enqueued").press("Tab")
    const fourth = await run(Mail.enqueue(4))
    await page.getByText("Rows stay in place").waitFor()
    expect(await listed(page)).toEqual([third, first])
    await page.keyboard.press("Shift+Tab")
    await lists(page, [fourth, third, first])
  })

  scenario("works by keyboard alone", async ({ page, run, url }) => {
    const first = await run(Mail.enqueue(1))
    const second = await run(Mail.enqueue(2))
    await page.goto(url)
    await lists(page, [second, first])
    await page.getByLabel("Enqueued").press("Tab")
    await page.keyboard.press("Enter")
    await shows(panel(page, "Payload"), "2")

    // The id, Retry, then Cancel.
    for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key)
    await shows(panel(page, "Status"), "Cancelled on request.")

    await page.keyboard.press("Control+k")
    await page.keyboard.insertText(`job "${first}" failed`)
    await page.keyboard.press("Enter")
    await shows(panel(page, "Payload"), "1")

    await page.keyboard.press("Control+k")
    await page.keyboard.type("canc")
    await page.keyboard.press("Enter")
    await lists(page, [second])
  })

  scenario(
    "says what is wrong with an address",
    async ({ page, url }) => {
      await page.goto(`${url}/jobs?cursor=nonsense`)
      await shows(page.getByRole("main"), "query.cursor")
      await page.goto(`${url}/jobs/nonsense`)
      await shows(page.getByRole("main"), "No job has this id")
      expect((await page.goto(`${url}/no/such/page`))?.status()).toBe(404)
      await page.getByRole("link", { name: "Show all jobs" }).click()
      await shows(page.getByRole("main"), "No jobs yet")
    },
    { failures: /status of 40[04]/ }
  )
})
