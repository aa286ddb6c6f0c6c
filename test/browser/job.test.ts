import { Effect, Latch, Schema } from "effect"
import { expect } from "vitest"
import { Job, Jobs, Retry, Worker } from "spoor"
import { reaches, start, story } from "../support/spoor.ts"
import { button, inChromium, lists, panel, rows, shows } from "./dashboard.ts"

const Order = Job.make("Order", { success: Schema.String, displayName: "Place an order" })
const Charge = Job.make("Charge", {
  payload: Schema.Struct({ orderId: Schema.Number }),
  success: Schema.Struct({ receiptId: Schema.String }),
  maxAttempts: 2,
  retry: Retry.delays([0])
})
const Export = Job.make("Export")

const worker = Worker.layer({ shutdownGrace: 0 })

inChromium("a job's page", (scenario) => {
  scenario("tells a dead letter's story, and retries it to success", async ({ page, run, url }) => {
    let isBankUp = false
    const charge = Charge.toLayer(
      Effect.fn(function* (_, job) {
        yield* Effect.log(`calling the bank, try ${job.attempt}`)
        return isBankUp ? { receiptId: "r-7" } : yield* Effect.fail(new RangeError("the bank is down"))
      })
    )
    const order = Order.toLayer(() => Charge.enqueue({ orderId: 42 }))
    await run(start(order, charge, worker))
    const spawner = await run(Order.enqueue())
    const id = await run(Order.await(spawner))

    await page.goto(`${url}/jobs?state=dead_letter`)
    await rows(page).click()
    await shows(panel(page, "Status"), "Failed after 2 attempts (RangeError: the bank is down).")
    expect(page.url()).toBe(`${url}/jobs/${id}`)
    await shows(panel(page, "Payload"), '"orderId": 42')
    await shows(panel(page, "Latest error"), "job.test.ts")
    expect(await button(page, "Cancel").isDisabled()).toBe(true)

    isBankUp = true
    await button(page, "Retry").dblclick()
    await shows(panel(page, "Status"), "Succeeded on attempt 3.")
    await shows(panel(page, "Result"), '"receiptId": "r-7"')
    expect(await panel(page, "Latest error").count()).toBe(0)

    const timeline = async () => {
      const entries = await panel(page, "Timeline").locator("h3, [role=log] pre").allInnerTexts()
      return entries.map((entry) => entry.replace(/ after .*/, "")).filter((entry) => entry !== "Became due")
    }
    const attempt = (n: number) => [`Attempt ${n} started`, `calling the bank, try ${n}`]
    await expect
      .poll(timeline)
      .toEqual(
        ["Enqueued", attempt(1), "Failed", attempt(2), "Failed", "Became a dead letter", "Retried", attempt(3)]
          .flat()
          .concat("Succeeded")
      )

    await panel(page, "Details").getByRole("link", { name: "Job" }).click()
    await shows(page.getByRole("heading", { level: 1 }), "Place an order")
    expect(page.url()).toBe(`${url}/jobs/${spawner}`)
  })

  scenario("shows a running job's lines as they come, and cancels it", async ({ page, run, url }) => {
    const [more, cleaned] = [Latch.makeUnsafe(), Latch.makeUnsafe()]
    const handler = Export.toLayer(
      Effect.fn(function* (_, job) {
        yield* Effect.addFinalizer(() => Effect.andThen(Effect.log("cleaning up"), cleaned.await))
        yield* Effect.log("page 1")
        yield* more.await
        for (let n = 2; n <= 900; n++) yield* Effect.log(`page ${n}`)
        yield* job.progress(0.75)
        return yield* Effect.never
      })
    )
    await run(start(handler, worker))
    await run(Effect.addFinalizer(() => cleaned.open))
    const id = await run(Export.enqueue())
    await page.goto(`${url}/jobs/${id}`)
    const log = page.getByRole("log")
    await shows(log, "page 1")

    more.openUnsafe()
    await shows(log, "page 900")
    await shows(page.getByRole("progressbar"), "75%")
    expect(await log.locator("pre").count()).toBe(900)
    expect(await log.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight)).toBeLessThan(2)

    await button(page, "Cancel").click()
    await shows(panel(page, "Status"), "Asked to stop")
    await shows(panel(page, "Timeline"), "cleaning up")
    cleaned.openUnsafe()
    await shows(panel(page, "Status"), "Cancelled on request.")
    expect(await run(story(id))).toEqual(["Enqueued", "Started", "CancelRequested", "Cancelled"])
  })

  scenario(
    "shows why the server refused an action, and deletes only once asked twice",
    async ({ page, run, url }) => {
      const id = await run(Export.enqueue(undefined, { unique: true }))
      await run(Jobs.cancel(id))
      const rival = await run(Export.enqueue(undefined, { unique: true }))
      await page.goto(`${url}/jobs/${id}`)
      await button(page, "Retry").click()
      await page.getByText("cannot be retried while an unfinished job has its unique key").waitFor()

      await button(page, "Delete").click()
      await button(page, "Keep it").click()
      await button(page, "Delete").click()
      expect((await run(Jobs.get(id))).state).toBe("cancelled")
      await button(page, "Delete the job").click()
      await lists(page, [rival])
    },
    { failures: /status of 40[49]/ }
  )

  scenario(
    "shows markup as text, and long text within a phone's width",
    async ({ page, run, url }) => {
      const markup = (place: string) => `<b class=marked>${place}</b>&amp;${"x".repeat(60)}`
      const Marked = Job.make(markup("type"), {
        payload: Schema.Json,
        description: markup("description"),
        queue: markup("queue"),
        tags: [markup("tag")],
        maxAttempts: 1
      })
      const handler = Marked.toLayer(() => Effect.andThen(Effect.log(markup("log")), Effect.fail(markup("error"))))
      await run(start(handler, worker))
      await run(
        Effect.flatMap(Marked.enqueue({ [markup("key")]: markup("value") }), (id) => reaches(id, "dead_letter"))
      )

      const expectText = async (places: ReadonlyArray<string>) => {
        for (const place of places) await shows(page.getByRole("main"), markup(place))
        expect(await page.locator(".marked").count()).toBe(0)
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390)
      }
      await page.goto(url)
      await expectText(["type", "tag", "error"])
      await rows(page).getByRole("link").first().click()
      await expectText(["type", "description", "queue", "tag", "key", "value", "error", "log"])
      expect(await page.title()).toContain(markup("type"))
    },
    { browser: { viewport: { width: 390, height: 844 }, colorScheme: "dark" } }
  )
})
