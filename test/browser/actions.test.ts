import { Effect, Schema } from "effect"
import type { Page } from "playwright-core"
import { Batches, Flow, Job, Jobs, Projects, Queues, Schedules, Spoor, Throttle, Throttles, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { fates, numbered, Step, step, steps } from "../server/features/flows/work.ts"
import { listed as stored, start, stateOf } from "../support/spoor.ts"
import { accessible, button, confirm, dialog, inChromium, panel, row, rows, shows } from "./dashboard.ts"

const late = { delay: "30 days" } as const
const DROPPED = "cancelled: parent_failed"

const says = (page: Page, text: string) => page.getByRole("status").getByText(text, { exact: true }).waitFor()
const tick = (page: Page) => dialog(page).getByRole("checkbox")

/** Many jobs that can be retried, without a run of any. */
const cancelled = (count: number) => Effect.andThen(Step.enqueueAll(numbered(count)), Jobs.cancelAll({ type: "Step" }))

inChromium("actions", (scenario) => {
  scenario("restore continuations from a row, a selection, a group and a member's page", async ({ page, run, url }) => {
    const { broken } = await run(steps("charge", "member"))
    const order = Flow.enqueue(Flow.chain([step("charge"), step("ship")]))
    const orders = (await run(Effect.replicateEffect(order, 5))).map(({ ids }) => ids)
    await run(TestSpoor.drain)
    const [unticked = "", byRow = "", ticked = ""] = orders.map(([charge]) => charge?.slice(-8))

    await page.goto(`${url}/jobs?state=dead_letter`)
    await button(page, `Retry job ${unticked}`).click()
    await shows(dialog(page), "Also restore 1 continuation cancelled because of it")
    await accessible(page)
    await tick(page).uncheck()
    await confirm(page, "Retry the job")
    await says(page, `Retried job ${unticked}`)
    await button(page, `Retry job ${byRow}`).click()
    await confirm(page, "Retry the job")
    await says(page, `Retried job ${byRow}, and restored 1 continuation`)
    await page.getByLabel(`Select job ${ticked}`).check()
    await button(page, "Retry selected").click()
    await confirm(page, "Retry 1 job")
    await says(page, "Retried 1 job, and restored 1 continuation")
    await panel(page, "By type and error").getByRole("button", { name: "Retry" }).click()
    await shows(dialog(page), "Also restore 2 continuations cancelled because of them")
    await accessible(page)
    await confirm(page, "Retry 2 jobs")
    await says(page, "Retried 2 jobs, and restored 2 continuations")

    broken.delete("charge")
    const { id: next, ids } = await run(Flow.enqueue(Flow.batch([step("member")]).pipe(Flow.followedBy(step("next")))))
    await run(TestSpoor.drain)
    broken.clear()
    await page.goto(`${url}/jobs/${ids[1]}`)
    await button(page, "Retry").click()
    expect(await tick(page).isChecked()).toBe(true)
    await confirm(page, "Retry the job")
    await run(TestSpoor.drain)
    const shipped = await run(fates([...orders.map(([, ship = ""]) => ship), next]))
    expect(shipped).toEqual([DROPPED, ...Array<string>(5).fill("succeeded")])
  })

  scenario("apply to the jobs as they were ticked or pressed", async ({ page, run, url }) => {
    const { broken } = await run(steps(...numbered(50)))
    const ids = await run(Effect.tap(Step.enqueueAll(numbered(50)), TestSpoor.drain))
    const mend = (some: ReadonlyArray<string>) => run(Effect.andThen(Jobs.retryAll({ id: some }), TestSpoor.drain))
    broken.clear()
    await page.goto(`${url}/jobs?state=dead_letter`)
    await page.getByLabel("Select this page").check()
    await mend(ids.slice(0, 10))
    await button(page, "Delete selected").click()
    await shows(dialog(page), "This leaves out 10 that had succeeded meanwhile.")
    await mend(ids.slice(10, 11))
    await confirm(page, "Delete 40 jobs")
    await says(page, "Deleted 39 jobs. Left 11 that had succeeded meanwhile")
    expect(await run(stored({}))).toEqual(ids.slice(0, 11))

    const id = await run(Effect.tap(Step.enqueue("last"), Jobs.cancel))
    await page.goto(`${url}/jobs/${id}`)
    await button(page, "Delete").click()
    await mend([id])
    await shows(panel(page, "Status"), "Succeeded")
    await button(page, "Delete the job").click()
    await shows(dialog(page), `Nothing was done to job ${id.slice(-8)}. It has succeeded meanwhile.`)
    await accessible(page)
    expect(await run(stateOf(id))).toBe("succeeded")
  })

  scenario(
    "count a step whose reply was lost, stop when asked, and run many now",
    async ({ page, run, url }) => {
      await run(cancelled(700))
      let sent = 0
      await page.route("**/bulk/retry", async (route) => {
        const response = await route.fetch()
        await (++sent === 2 ? route.abort() : route.fulfill({ response }))
      })
      await page.goto(`${url}/jobs?state=cancelled`)
      await button(page, "Retry all").click()
      await button(page, "Retry 700 jobs").click()
      await shows(dialog(page), "The server cannot be reached. More may have been done than is counted here.")
      await accessible(page)
      await confirm(page, "Try again")
      await says(page, "Retried 700 jobs")

      const [arrived, stopped] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()]
      await page.route("**/bulk/cancel", async (route) => {
        arrived.resolve()
        await stopped.promise
        await route.continue()
      })
      await page.goto(`${url}/jobs?state=pending`)
      await button(page, "Cancel all").click()
      await button(page, "Cancel 700 jobs").click()
      await arrived.promise
      await confirm(page, "Stop")
      stopped.resolve()
      await says(page, "Stopped. Cancelled 200 jobs")
      expect(await run(Jobs.counts())).toMatchObject({ cancelled: 200, pending: 500 })

      const Nap = Job.make("Nap")
      await run(start(Nap.toLayer((_, job) => job.sleep("nap", "1 day"))))
      await run(Effect.all([Nap.enqueue(), TestSpoor.drain, Step.enqueueAll(numbered(3), late)]))
      await page.goto(`${url}/jobs?state=scheduled`)
      await button(page, "Run all now").click()
      await confirm(page, "Run 3 jobs")
      await says(page, "Brought forward 3 jobs. Left 1 in a sleep, which cannot be cut short")
      expect(await run(Jobs.counts())).toMatchObject({ scheduled: 1, pending: 503 })
    },
    { failures: /ERR_FAILED/ }
  )

  scenario("are safe to press twice, and say when they did nothing", async ({ page, run, url }) => {
    const Report = Job.make("Report", { payload: Schema.String, unique: true })
    const isPaused = async () => (await run(Queues.list())).some(({ paused }) => paused)
    await run(
      Effect.scoped(
        Effect.andThen(
          start(
            Report.toLayer(() => Effect.void),
            Worker.layer()
          ),
          Report.run("a")
        )
      )
    )
    const first = await run(Report.enqueue("a"))
    await page.goto(`${url}/queues`)
    await button(page, "Pause").click()
    await button(page, "Resume").and(page.locator("[aria-disabled=false]")).waitFor()
    const sent: Array<string> = []
    page.on("request", (request) => request.method() === "POST" && sent.push(request.url()))
    await page.mouse.down({ clickCount: 2 })
    await page.mouse.up({ clickCount: 2 })
    await page.route("**/resume", (route) => run(Queues.resume("default")).then(() => route.continue()))
    await page.keyboard.press("Enter")
    await says(page, "The queue default had been resumed already")
    expect([sent, await isPaused()]).toEqual([[`${url}/api/resume`], false])
    // A key press has no click count, so the button stays disabled for as long as a double press takes.
    await button(page, "Pause").and(page.locator("[aria-disabled=false]")).waitFor()
    const rested = await button(page, "Pause").evaluate(async (pause: HTMLElement) => {
      const pressedAt = performance.now()
      pause.click()
      do await new Promise(requestAnimationFrame)
      while (pause.ariaDisabled === "true")
      return performance.now() - pressedAt
    })
    expect([rested > 450, await isPaused()]).toEqual([true, true])

    await run(Schedules.set("yearly", { job: Report, payload: "a", cron: "@yearly", overlap: "allow" }))
    await page.goto(`${url}/schedules?name=yearly`)
    await shows(panel(page, "Next runs"), String(new Date().getUTCFullYear() + 3))
    await button(page, "Trigger").click()
    await accessible(page)
    await confirm(page, "Enqueue the job")
    await says(page, `Nothing was enqueued, since job ${first.slice(-8)} has the same unique key and is unfinished`)
  })

  scenario(
    "whose reply was lost are sent again as they were, and done once",
    async ({ page, run, url }) => {
      const resend = async (path: string, verb: string) => {
        await page.route(`**/${path}`, (route) => route.fetch().then(() => route.abort()), { times: 1 })
        await button(page, verb).click()
        await shows(dialog(page), "The server cannot be reached")
        expect(await dialog(page).getByRole("textbox").first().isEditable()).toBe(false)
        await accessible(page)
        await confirm(page, "Try again")
      }

      await page.goto(`${url}/projects`)
      await button(page, "New key").click()
      await resend("project/keys", "Create the key")
      const key = await dialog(page).locator("code").innerText()
      expect(await run(Projects.keys("default"))).toHaveLength(1)
      expect((await fetch(`${url}/v1/jobs`, { headers: { "x-api-key": key } })).status).toBe(200)
      await confirm(page, "Done")
      await button(page, "New key").click()
      await confirm(page, "Create the key")
      expect(await dialog(page).locator("code").innerText()).not.toBe(key)

      const Report = Job.make("Report", { payload: Schema.String, unique: true })
      const first = await run(Effect.tap(Report.enqueue("a"), Jobs.cancel))
      await page.goto(`${url}/jobs/${first}`)
      await button(page, "Run again").click()
      await resend("replay", "Run as a new job")
      const [, second = "", ...more] = await run(stored({}))
      expect(more).toEqual([])
      await page.waitForURL(`${url}/jobs/${second}`)

      // No path can hold the first, and some proxies turn the second into two segments.
      const names = ["..", "order/paid"]
      for (const name of names) {
        await button(page, "Signal").and(page.locator("[aria-disabled=false]")).click()
        await dialog(page).getByLabel("Name").fill(name)
        await resend("signals?*", "Send the signal")
        await says(page, `Sent the signal ${name}`)
      }
      expect((await run(Jobs.get(second))).mailbox).toEqual(names)

      await run(Schedules.set("yearly", { job: Report, payload: "a", cron: "@yearly" }))
      await page.goto(`${url}/schedules?name=yearly`)
      await button(page, "Remove").click()
      // The removal is someone else's, and comes between the page's last read and its request.
      await page.route("**/schedules?id=*", (route) => run(Schedules.remove("yearly")).then(() => route.continue()))
      await confirm(page, "Remove the schedule")
      await says(page, "The schedule yearly had been removed already")
    },
    { failures: /ERR_FAILED|status of 40[49]/ }
  )

  scenario("on limits say when someone else had done the same", async ({ page, run, url }) => {
    const Call = Job.make("Call", { throttle: Throttle.semaphore("partner", { limit: 2 }) })
    await run(Effect.andThen(start(Call.toLayer(() => Effect.void)), Effect.tap(Call.enqueue(), TestSpoor.drain)))
    await page.goto(`${url}/throttles?name=partner`)
    await button(page, "Change limit").click()
    await dialog(page).getByLabel("Limit", { exact: true }).fill("5")
    await run(Throttles.set("partner", { limit: 5 }))
    await confirm(page, "Change the limit")
    await says(page, "partner had this limit already")

    await page.goto(`${url}/queues?name=default`)
    await button(page, "Change cap").click()
    await dialog(page).getByLabel("Cap", { exact: true }).fill("3")
    await run(Queues.setConcurrency("default", 3))
    await confirm(page, "Change the cap")
    await says(page, "The queue default had this cap already")
  })

  scenario("on a batch tell its members why, and count them at any depth", async ({ page, run, url }) => {
    await run(steps(...numbered(6)))
    const members = [Flow.jobs(Step, numbered(4)), Flow.batch(Flow.jobs(Step, ["m4", "m5"])), step("never", late)]
    const { id, ids } = await run(Effect.tap(Flow.enqueue(Flow.batch(members)), TestSpoor.drain))
    const batch = row(page, id.slice(-8))
    await run(Jobs.delete(ids[1] ?? ""))
    await page.goto(`${url}/batches`)
    await shows(batch, "1 deleted")
    await batch.getByRole("button", { name: "Cancel" }).click()
    await accessible(page)
    await confirm(page, "Cancel the batch")
    await run(TestSpoor.drain)
    await batch.getByRole("button", { name: "Retry failed" }).click()
    await shows(dialog(page), `Retry 5 dead letters of batch ${id.slice(-8)}?`)
    await confirm(page, "Retry them")
    await says(page, `Retried 5 dead letters of batch ${id.slice(-8)}`)
    await run(TestSpoor.drain)
    expect((await run(Batches.get(id))).state).toBe("cancelled")

    await page.goto(`${url}/jobs/${id}`)
    await shows(panel(page, "Status"), "That was asked for by operator.")
    await shows(panel(page, "Members"), "1 failed and deleted")
    await page.goto(`${url}/jobs/${ids.at(-1)}`)
    const cause = `Cancelled along with its batch ${id.slice(-8)}.`
    await shows(panel(page, "Status"), `${cause} That was asked for by operator.`)
    await shows(panel(page, "Timeline"), "Along with its batch")
    await page.goto(`${url}/jobs?state=cancelled`)
    await shows(row(page, ids.at(-1)?.slice(-8) ?? ""), cause)
  })

  scenario(
    "keep a job's past in the address, find it in another project, and show all of the note on held rows",
    async ({ page, run, url }) => {
      const id = await run(Effect.tap(Step.enqueue("a"), Jobs.cancel).pipe(Spoor.withProject("acme")))
      await page.goto(`${url}/jobs/${id}`)
      await shows(page.getByRole("main"), "It belongs to the project acme.")
      await page.getByRole("link", { name: "Show it there" }).click()
      await page.getByRole("slider").press("Home")
      await page.waitForURL(/event=1/)
      await page.reload()
      await shows(panel(page, "Status"), "As of event 1 of 2")
      await button(page, "Back to now").click()
      await page.waitForURL(`${url}/jobs/${id}?project=acme`)

      await page.goto(`${url}/traces/${id.replaceAll("-", "")}`)
      await shows(page.getByRole("main"), "This trace is in another project")
      await page.getByRole("link", { name: "Show it there" }).click()
      await page.getByRole("heading", { name: "Trace of Step" }).waitFor()

      await run(Step.enqueue("b"))
      await page.goto(`${url}/jobs`)
      await rows(page).hover()
      await run(Step.enqueue("c"))
      const isOnTop = await page.getByText("Rows stay in place").evaluate((pill: HTMLElement) => {
        pill.style.pointerEvents = "auto"
        const { left, top, width } = pill.getBoundingClientRect()
        return document.elementFromPoint(left + width / 2, top + 2) === pill
      })
      expect(isOnTop).toBe(true)
    },
    { failures: /status of 404/ }
  )
})
