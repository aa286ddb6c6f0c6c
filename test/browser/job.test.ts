import { Effect, Latch, Schema } from "effect"
import type { Page } from "playwright-core"
import { Flow, Job, Jobs, Retry, Throttle, Worker } from "spoor"
import { expect } from "vitest"
import { serve } from "../server/entries/http/server.ts"
import { handle, Script, tally } from "../server/features/steps/script.ts"
import { reaches, start, story } from "../support/spoor.ts"
import { accessible, button, dialog, inChromium, lists, panel, rows, shows } from "./dashboard.ts"

const Order = Job.make("Order", { success: Schema.String, displayName: "Place an order" })
const Charge = Job.make("Charge", {
  payload: Schema.Struct({ orderId: Schema.Number }),
  success: Schema.Struct({ receiptId: Schema.String }),
  maxAttempts: 2,
  retry: Retry.delays([0])
})
const Export = Job.make("Export")

const Pack = Job.make("Pack", { payload: Schema.String, maxAttempts: 1 })

const worker = Worker.layer({ name: "till", shutdownGrace: 0 })

const says = (page: Page, text: string) => shows(panel(page, "Status"), text)
const field = (page: Page, name: string) => dialog(page).getByLabel(name, { exact: true })

inChromium("the pages of a job and its trace", (scenario) => {
  scenario("tell a dead letter's story, retry it to success, and go back through it", async ({ page, run, url }) => {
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
    await page.locator(`a[href="jobs/${id}"]`).click()
    await says(page, "Failed after 2 attempts (RangeError: the bank is down).")
    expect(page.url()).toBe(`${url}/jobs/${id}`)
    await shows(panel(page, "Payload"), '"orderId": 42')
    await shows(panel(page, "Latest error"), "job.test.ts")
    await shows(panel(page, "Timeline"), "On worker till")
    expect(await button(page, "Cancel").isDisabled()).toBe(true)

    isBankUp = true
    await button(page, "Retry").dblclick()
    await says(page, "Succeeded on attempt 3.")
    await shows(panel(page, "Result"), '"receiptId": "r-7"')
    expect(await panel(page, "Latest error").count()).toBe(0)

    const timeline = async () => {
      const entries = await panel(page, "Timeline").locator("h3, [role=log] pre").allInnerTexts()
      return entries.map((entry) => entry.replace(/ (after|by) .*/, "")).filter((entry) => entry !== "Became due")
    }
    const attempt = (n: number) => [`Attempt ${n} started`, `calling the bank, try ${n}`]
    await expect
      .poll(timeline)
      .toEqual(
        ["Enqueued", attempt(1), "Failed", attempt(2), "Failed", "Became a dead letter", "Retried", attempt(3)]
          .flat()
          .concat("Succeeded")
      )

    await shows(panel(page, "Timeline"), "Retried by ")

    const scrubber = page.getByRole("slider")
    await scrubber.press("Home")
    await says(page, "Ready to run.")
    expect(await panel(page, "Result").count()).toBe(0)
    expect(await button(page, "Delete").isDisabled()).toBe(true)
    await scrubber.press("ArrowRight")
    await says(page, "Running attempt 1 of 2")
    await shows(panel(page, "Timeline").locator("[aria-current]"), "Attempt 1 started")
    await scrubber.press("End")
    for (let n = 0; n < 3; n++) await scrubber.press("ArrowLeft")
    await says(page, "Failed after 2 attempts")
    await shows(panel(page, "Latest error"), "the bank is down")
    await accessible(page)
    await button(page, "Back to now").click()
    await says(page, "Succeeded on attempt 3.")

    await panel(page, "Related").getByRole("link", { name: "Place an order" }).click()
    await shows(page.getByRole("heading", { level: 1 }), "Place an order")
    expect(page.url()).toBe(`${url}/jobs/${spawner}`)
    await shows(panel(page, "Related"), "Charge")

    await page.getByRole("link", { name: "Show the trace" }).click()
    const lane = panel(page, "Waterfall").getByRole("listitem").filter({ hasText: "Charge" })
    await lane.getByRole("button", { name: "Waited" }).click()
    expect(await lane.locator("tbody td:last-child").allInnerTexts()).toEqual(["Failed", "Failed", "Succeeded"])
    expect(await lane.locator("[data-kind=failed]").count()).toBe(2)
  })

  scenario(
    "lead to the job that holds a mutex, show its lines as they come, and cancel it",
    async ({ page, run, url }) => {
      const [more, cleaned] = [Latch.makeUnsafe(), Latch.makeUnsafe()]
      const handler = Export.toLayer(
        Effect.fn(function* (_, job) {
          yield* Effect.addFinalizer(() => Effect.andThen(Effect.log("cleaning up"), cleaned.await))
          yield* Effect.log("page 1")
          yield* more.await
          for (let n = 2; n <= 900; n++) yield* Effect.log(`page ${n}`)
          yield* job.progress(0.75, { page: 900, of: "<b>1200</b>" })
          return yield* Effect.never
        })
      )
      await run(start(handler, worker))
      await run(Effect.addFinalizer(() => cleaned.open))
      const throttle = Throttle.mutex("disk")
      const id = await run(Effect.tap(Export.enqueue(undefined, { throttle }), (first) => reaches(first, "processing")))
      await page.goto(`${url}/jobs/${await run(Export.enqueue(undefined, { throttle }))}`)
      await says(page, "1st in line for mutex disk, held by job")
      const links = panel(page, "Status").getByRole("link")
      expect(await links.first().getAttribute("href")).toBe("throttles?name=disk")
      await links.last().click()
      const log = page.getByRole("log")
      await shows(log, "page 1")

      more.openUnsafe()
      await shows(log, "page 900")
      await shows(page.getByRole("progressbar"), "75%")
      await shows(panel(page, "Status"), "page: 900, of: <b>1200</b>")
      expect(await log.locator("pre").count()).toBe(900)
      expect(await log.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight)).toBeLessThan(2)

      await page.getByRole("searchbox", { name: "Find in the timeline" }).fill("page 77")
      await expect.poll(() => log.locator("pre").count()).toBe(11)
      await page.getByRole("searchbox", { name: "Find in the timeline" }).clear()

      await button(page, "Cancel").click()
      await says(page, "Asked to stop")
      await shows(panel(page, "Timeline"), "cleaning up")
      cleaned.openUnsafe()
      await says(page, "Cancelled on request.")
      expect((await run(story(id))).slice(-3)).toEqual(["Started", "CancelRequested", "Cancelled"])
    }
  )

  scenario("run a job now, signal it, and run it again from a step", async ({ page, run, url }) => {
    const { ran, step } = tally()
    const handler = handle(function* (job, payload) {
      yield* step(job, "<b>reserve</b>")
      const approval = yield* job.receive("approval", Schema.Struct({ order: Schema.String }), { timeout: "3 days" })
      yield* step(job, "ship")
      return [payload, approval]
    })
    await run(Effect.andThen(handler, start(worker)))
    const id = await run(Script.enqueue("first", { delay: "1 day" }))
    await page.goto(`${url}/jobs/${id}`)
    await button(page, "Run now").click()
    await says(page, "Waiting for the signal approval, for up to 3")

    await button(page, "Signal").click()
    expect(await field(page, "Name").inputValue()).toBe("approval")
    await field(page, "Value").fill('{ "order": 9007199254740993 }')
    await shows(dialog(page), "Value.order: 9007199254740993 would be rounded")
    await button(page, "Send the signal").click()
    await field(page, "Value").fill('{ "order": "9007199254740993" }')
    await button(page, "Send the signal").click()
    await shows(panel(page, "Result"), '"order": "9007199254740993"')
    expect((await run(story(id))).filter((tag) => tag === "SignalSent")).toHaveLength(1)
    for (const text of ["Step “<b>reserve</b>”", "Signal “approval” sent by ", "Attempt 1 went on"])
      await shows(panel(page, "Timeline"), text)

    await button(page, "Run again").click()
    expect(await field(page, "Payload").inputValue()).toBe('"first"')
    await field(page, "Payload").fill('"second"')
    await field(page, "Begin at").selectOption("ship")
    await button(page, "Run as a new job").click()
    await shows(panel(page, "Timeline"), "Signal “approval” was received in the original")
    await shows(panel(page, "Result"), '"second"')
    expect(ran).toEqual(["<b>reserve</b>", "ship", "ship"])
    await panel(page, "Related").locator(`a[href="jobs/${id}"]`).click()
    await shows(panel(page, "Related"), "Run again as")
  })

  scenario(
    "draw a batch of 10,000 as one node, live and in both views, and retry its failed",
    async ({ page, run }) => {
      let isBroken = true
      const packing = Pack.toLayer(() => (isBroken ? Effect.fail("no") : Effect.void))
      const idle = Flow.jobs(
        Export,
        Array.from({ length: 9999 }, () => undefined)
      )
      const flow = Flow.batch([idle, Flow.job(Pack, "last")]).pipe(Flow.followedBy(Flow.job(Pack, "next")))
      const order = Order.toLayer(() => Effect.map(Flow.enqueue(flow), ({ id }) => id))
      await run(start(packing, order, worker))
      const next = await run(Effect.flatMap(Order.enqueue(), (id) => Order.await(id)))
      const { url } = await run(serve({ jaegerUrl: "http://127.0.0.1:1/jaeger" }))

      await page.goto(`${url}/jobs/${next}`)
      await panel(page, "Status").getByRole("link").click()
      await shows(panel(page, "Members"), "1 of 10,000 finished")
      const batch = page.url()
      await page.getByRole("link", { name: "Show the trace" }).click()
      const lanes = panel(page, "Waterfall").locator("ol > li")
      await shows(lanes.nth(1), "Batch of 10,000")
      expect(await lanes.count()).toBe(3)
      expect(await page.getByRole("link", { name: "Open in Jaeger" }).getAttribute("href")).toBe(
        `http://127.0.0.1:1/jaeger/trace/${(await run(Jobs.get(next))).traceId}`
      )

      await button(page, "Show its jobs").click()
      await shows(lanes.nth(21), "Dead letter")
      await shows(lanes.nth(22), "Show 20 of 9,980 more")
      await page.getByRole("link", { name: "Graph" }).click()
      await page.reload()
      const drawing = page.getByRole("group", { name: "Drawing" })
      await expect.poll(() => drawing.getByRole("listitem").count()).toBe(23)
      await button(page, "Fit").click()
      expect(await drawing.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0)
      await button(page, "Fold its jobs").click()
      const dashes = () =>
        drawing
          .locator("path[marker-end]")
          .evaluateAll((all) => all.map((one) => getComputedStyle(one).strokeDasharray))
      await expect.poll(dashes).toEqual(["5px, 4px", "none"])

      await accessible(page)

      await run(Jobs.cancel(next))
      await shows(drawing.getByRole("listitem").last(), "Cancelled")
      await drawing.getByRole("link", { name: "Batch of 10,000" }).click()
      expect(page.url()).toBe(batch)
      isBroken = false
      await button(page, "Retry the failed").click()
      await shows(panel(page, "Members"), "1 succeeded")
    }
  )

  scenario(
    "show why the server refused a retry, restore continuations with one, and delete only once asked twice",
    async ({ page, run, url }) => {
      const id = await run(Export.enqueue(undefined, { unique: true }))
      const next = await run(Order.enqueue(undefined, { after: id }))
      await run(Jobs.cancel(id))
      const rival = await run(Export.enqueue(undefined, { unique: true }))
      await page.goto(`${url}/jobs/${id}`)
      await shows(panel(page, "Related"), "Cancelled")
      await button(page, "Retry").click()
      await button(page, "Retry the job").click()
      await shows(dialog(page), "cannot be retried while an unfinished job has its unique key")
      await run(Jobs.cancel(rival))
      await button(page, "Retry the job").click()
      await shows(panel(page, "Related"), "Waiting")

      await button(page, "Delete").click()
      await button(page, "Go back").click()
      await button(page, "Delete").click()
      expect((await run(Jobs.get(id))).state).toBe("pending")
      await button(page, "Delete the job").click()
      await lists(page, [rival, next])
    },
    { failures: /status of 40[49]/ }
  )

  scenario(
    "show markup as text, and long text within a phone's width",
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
      await page.goto(`${url}/jobs`)
      await expectText(["type", "tag", "error"])
      await rows(page).getByRole("link").first().click()
      await expectText(["type", "description", "queue", "tag", "key", "value", "error", "log"])
      expect(await page.title()).toContain(markup("type"))
      for (const name of ["Show the trace", "Graph"]) {
        await page.getByRole("link", { name }).click()
        await shows(page.getByRole("listitem").filter({ hasText: "Dead letter" }).last(), markup("type"))
        await expectText(["type"])
      }
    },
    { browser: { viewport: { width: 390, height: 844 }, colorScheme: "dark" } }
  )
})
