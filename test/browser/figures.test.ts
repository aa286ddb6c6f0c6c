import { Effect, Schema } from "effect"
import type { Page } from "playwright-core"
import { Flow, Job, Jobs, Metrics, Projects, Queues, Retry, Spoor, Throttle, Worker, Workers } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect, vi } from "vitest"
import { catchUp } from "../../server/insight/metrics/Buckets.ts"
import { eventually, reaches, start, store } from "../support/spoor.ts"
import { accessible, inChromium, listed, lists, panel, shows } from "./dashboard.ts"

// The walk opens some two hundred lists.
vi.setConfig({ testTimeout: 180_000 })

const MINUTE = 60_000

/** It fails so many times, and then succeeds or, with `hangs`, stays running. */
const payload = Schema.Struct({ fails: Schema.Number, hangs: Schema.optional(Schema.Boolean), key: Schema.String })
const options = { payload, maxAttempts: 3, retry: Retry.delays([0]) }
const slots = Throttle.semaphore("slots", { limit: 2, key: "key" })
const Charge = Job.make("Charge", options)
const Render = Job.make("Render", { ...options, queue: "media", throttle: slots })
const Mail = Job.make("Mail", { ...options, throttle: Throttle.slidingWindow("smtp", { limit: 4, per: "8 minutes" }) })
const Call = Job.make("Call", {
  ...options,
  throttle: Throttle.circuitBreaker("partner", { failures: 9, openFor: "1 hour" })
})
const Sync = Job.make("Sync", { ...options, queue: "paused", throttle: Throttle.mutex("ledger") })

const failing = (...counts: ReadonlyArray<number>) => counts.map((fails) => ({ fails, key: "a" }))

const work = Effect.suspend(() => {
  const failures = new Map<string, number>()
  const handlers = [Charge, Render, Mail, Call, Sync].map((type) =>
    type.toLayer(({ fails, hangs }, { id }) => {
      const failed = failures.get(id) ?? 0
      failures.set(id, failed + 1)
      return failed < fails ? Effect.fail("no") : hangs ? Effect.never : Effect.void
    })
  )
  return start(Worker.layer({ shutdownGrace: 0 }), ...handlers)
})

const finished = <E, R>(enqueue: Effect.Effect<ReadonlyArray<string>, E, R>) =>
  Effect.tap(enqueue, (id) =>
    eventually(Jobs.list({ id }), ({ data }) => data.every(({ finishedAt }) => finishedAt !== null))
  )

/** Jobs in every state, many of which are no longer in the state that a figure counted them for. */
const seed = Effect.gen(function* () {
  yield* work
  // The first are outside every range, and the second outside a queue's five minutes and the window's eight.
  for (const pause of ["20 minutes", "10 minutes"] as const) {
    yield* finished(Charge.enqueueAll(failing(0, 1, 9)))
    for (const type of [Mail, Call, Render]) yield* finished(type.enqueueAll(failing(1)))
    yield* TestSpoor.advance(pause)
  }
  const [revived = ""] = yield* finished(Charge.enqueueAll(failing(3, 0, 2, 9)))
  const [called = "", dropped = ""] = yield* Charge.enqueueAll(failing(0, 0, 0), { delay: "1 day" })
  yield* Effect.all([Jobs.cancel(called), Jobs.cancel(dropped), Jobs.retry(called), Jobs.retry(revived)])
  yield* reaches(revived, "succeeded")
  yield* finished(Call.enqueueAll(failing(9)))
  // The circuit does not count this failure.
  yield* finished(Jobs.enqueueAll("Call", ["unfit"]))
  yield* finished(Mail.enqueueAll(failing(0, 2)))
  for (const id of yield* Mail.enqueueAll(failing(0, 0, 0))) yield* reaches(id, "throttled")

  const hanging = (key: string, state: "processing" | "throttled") =>
    Effect.tap(Render.enqueue({ fails: 0, hangs: true, key }), (id) => reaches(id, state))
  const [first] = [yield* hanging("a", "processing"), yield* hanging("a", "processing")]
  const [next] = [yield* hanging("a", "throttled"), yield* hanging("a", "throttled"), yield* hanging("b", "processing")]
  yield* Effect.andThen(Jobs.cancel(first), reaches(next, "processing"))

  // In a paused queue, a job is in the wait queue without being throttled.
  yield* Queues.pause("paused")
  yield* Flow.enqueue(
    Flow.job(Sync, { fails: 0, key: "" }).pipe(Flow.followedBy(Flow.job(Charge, { fails: 0, key: "" })))
  )
  yield* Effect.flatMap(store, catchUp)

  const { data } = yield* Jobs.list({ limit: 1000 })
  const jobs = yield* Effect.forEach(data, (job) => Effect.map(Jobs.history(job.id), (events) => ({ ...job, events })))
  return { jobs, now: +(yield* TestSpoor.now) }
})

type Seeded = Effect.Success<typeof seed>

interface Figure {
  /** Its column's heading, its term, or the words beside it. */
  readonly label: string
  readonly text: string
  /** The name of its row, or else of the page. */
  readonly subject: string
  readonly href: string | null
}

/** Every number in a table's figures or a chart's legend, and every link to the list that has a number in it. */
const figuresOn = (page: Page) =>
  page.getByRole("main").evaluate((main): ReadonlyArray<Figure> => {
    const links = [...main.querySelectorAll<HTMLElement>('a[href="jobs"], a[href^="jobs?"]')]
    const others = [...main.querySelectorAll<HTMLElement>('[role="cell"].figure, .legend li, [data-label="Use"]')]
    return [...links, ...others.filter((one) => !links.some((link) => one.contains(link)))].flatMap((element) => {
      const parts = element.innerText.trim().split("\n")
      const cell = element.closest("[data-label]")?.getAttribute("data-label")
      const term = element.closest("dd")?.previousElementSibling?.textContent
      const label = cell ?? term ?? (parts.length > 1 ? parts[0] : "") ?? ""
      const text = (label === parts[0] ? parts[1] : parts[0]) ?? ""
      const subject = element.closest('[role="row"]')?.querySelector(".lead") ?? main.querySelector("h1")
      const href = element.getAttribute("href")
      return /(?<![a-z\d])\d/.test(text) ? [{ label, text, subject: subject?.textContent ?? "", href }] : []
    })
  })

/** The figures that are no count of jobs or of what they did. Any other has to be a link. */
const UNLINKED = ["Time to drain", "Next opening", "Most used", "Limit"]

const ENDINGS = ["Succeeded", "Failed"]

/** The figures that count events, and over how many minutes. Any other counts jobs. */
const eventsOf = ({ label, href }: Figure): readonly [tags: ReadonlyArray<string>, minutes: number] | undefined => {
  if (label === "Use" && href?.includes("smtp")) return [["Started"], 8]
  if (["Use", "Failures"].includes(label) && href?.includes("partner")) return [["Failed"], 5]
  return {
    "Failed runs": [["Failed"], 15] as const,
    "Failure rate": [["Failed"], 15] as const,
    "Dead letters": [["DeadLettered"], 15] as const,
    Started: [["Started"], 15] as const,
    "After a wait": [["Woken"], 15] as const,
    "In / min": [["Enqueued"], 5] as const,
    "Out / min": [["Succeeded", "DeadLettered", "Cancelled"], 5] as const
  }[label]
}

/** What is wrong with the list that a figure opens, going by the histories of the jobs. */
const faultOf = ({ jobs, now }: Seeded, figure: Figure, ids: ReadonlyArray<string | undefined>) => {
  const { label, subject, text } = figure
  const shown = Number.parseFloat(text)
  const opened = jobs.filter(({ id }) => ids.includes(id))
  const own = jobs.filter(({ queue, type }) => ["Overview", queue, type].includes(subject))
  const count = (some: Seeded["jobs"], tags: ReadonlyArray<string>, minutes: number) =>
    some.flatMap(({ events }) => events.filter(({ _tag, at }) => tags.includes(_tag) && +at > now - minutes * MINUTE))
      .length
  const unless = (holds: boolean) => (holds ? undefined : `${subject}: ${label} ${text} opens ${ids.length} jobs`)
  const isJust = (some: Seeded["jobs"]) => some.map(({ id }) => id).join() === opened.map(({ id }) => id).join()

  if (label === "Oldest") return unless(isJust(own.filter(({ state }) => state === "pending" || state === "throttled")))
  if (/p\d\d$/.test(label)) {
    const wasStopped = ({ startedAt, state }: Seeded["jobs"][number]) => state === "cancelled" && startedAt !== null
    return unless(isJust(own.filter((job) => count([job], ENDINGS, 15) > 0 || wasStopped(job))))
  }
  // The state and the chart's series have one name.
  const isSeries = label === "Cancelled" && /event|finished/.test(figure.href ?? "")
  const [tags, minutes = 15] = isSeries ? [["Cancelled"]] : (eventsOf(figure) ?? [])
  if (tags === undefined) return unless(ids.length === shown)
  const events = count(opened, tags, minutes)
  if (opened.some((job) => count([job], tags, minutes) === 0)) return unless(false)
  if (label === "Failure rate") return unless(Math.round((100 * events) / count(own, ENDINGS, 15)) === shown)
  return unless(label.endsWith("/ min") ? Math.abs(events / 5 - shown) < 0.1 + shown / 30 : events === shown)
}

/** Goes to an address as a link would, and waits for all that it shows. */
const visit = async (page: Page, href: string) => {
  await page.evaluate((to) => {
    history.pushState(null, "", to)
    dispatchEvent(new PopStateEvent("popstate"))
  }, href)
  await page.waitForFunction(() => {
    const hasCounts = !document.querySelector('nav[aria-label="States"]')?.textContent.includes("–")
    return hasCounts && document.querySelector('[aria-busy="true"], .skeleton') === null
  })
}

/** Opens the dashboard, and waits until it goes by the database's clock. */
const enter = async (page: Page, url: string) => {
  const clock = page.waitForResponse(/clock/)
  await page.goto(url)
  await (await clock).finished()
  await page.getByRole("heading", { level: 1 }).waitFor()
}

inChromium("a figure", (scenario) => {
  scenario("opens the jobs that it counts, on every page", async ({ page, run, url }) => {
    const seeded = await run(seed)
    await enter(page, `${url}/workers`)

    const figures: Array<Figure> = []
    const pages = new Set(["./", "job-types", "queues", "throttles"])
    for (const href of pages) {
      await visit(page, href)
      figures.push(...(await figuresOn(page)))
      const details = await page
        .locator('a.lead[href*="?name="]')
        .evaluateAll((all) => all.map((one) => one.getAttribute("href")))
      for (const detail of details) pages.add(detail ?? "")
    }
    expect(pages.size).toBe(4 + 5 + 3 + 4)

    const opened = new Map<string, ReadonlyArray<string | undefined>>()
    for (const href of new Set(figures.flatMap((figure) => figure.href ?? []))) {
      await visit(page, href)
      opened.set(href, await listed(page))
    }
    const faults = figures.flatMap((figure) => {
      if (figure.href !== null) return faultOf(seeded, figure, opened.get(figure.href) ?? []) ?? []
      return UNLINKED.includes(figure.label) || Number.parseFloat(figure.text) === 0 ? [] : `${figure.label} is no link`
    })
    expect([...new Set(faults)]).toEqual([])

    // Two zeros would agree whatever the filter.
    const unproven = figures.filter(({ href }) => href !== null).map(({ label }) => label)
    const proven = figures.filter(({ href }) => opened.get(href ?? "")?.length).map(({ label }) => label)
    expect(new Set(proven)).toEqual(new Set(unproven))
    expect(proven).toEqual(
      expect.arrayContaining(["Failed runs", "Failure rate", "Use", "Waiting", "Out / min", "p95"])
    )
  })

  scenario("covers the same time as its list, which says what it cannot show", async ({ page, run, url }) => {
    const HOUR = 60 * MINUTE
    await run(work)
    // Thirty days are whole buckets of six hours. This job is within thirty days, and before the first bucket.
    await run(Effect.flatMap(TestSpoor.now, (now) => TestSpoor.advance(8 * HOUR - (+now % (6 * HOUR)))))
    await run(finished(Charge.enqueueAll(failing(9))))
    await run(TestSpoor.advance(30 * 24 * HOUR - HOUR))
    const [twice = "", deleted = ""] = await run(finished(Charge.enqueueAll(failing(2, 1, 0))))
    await run(eventually(Metrics.summary({ over: "30 days" }), ({ total }) => total.succeeded === 3))
    await run(Jobs.delete(deleted))

    await enter(page, `${url}/?over=30d`)
    const chart = panel(page, "Throughput")
    await chart.getByRole("link", { name: "Failed runs 3" }).click()
    await lists(page, [twice])
    await shows(
      page.getByRole("note"),
      "The charts count 3 failed runs in this time. 1 of those cannot be listed, since jobs have been pruned or deleted. A job with several is listed once."
    )
    await accessible(page)

    await page.goBack()
    await chart.getByRole("link", { name: "Enqueued 3" }).click()
    await expect.poll(() => listed(page)).toHaveLength(2)
    await shows(page.getByRole("note"), "The charts count 3 new jobs in this time. 1 of those cannot be listed")
    await page.getByLabel("Time").selectOption("Failed run, last 24 h")
    await lists(page, [twice])

    await visit(page, "./?over=30d")
    await chart.getByRole("slider").press("End")
    await chart.getByRole("slider").press("Enter")
    await shows(page.getByRole("note"), "The charts count 6 outcomes")
    await page.goBack()
    await chart.getByRole("button", { name: "Show as a table" }).click()
    await chart.getByRole("cell").nth(1).getByRole("link", { name: "3" }).click()
    await lists(page, [twice])
  })

  scenario("of a batch or a worker opens its jobs", async ({ page, run, url }) => {
    await run(work)
    const job = (fails: number, hangs = false) => Flow.job(Charge, { fails, hangs, key: "" })
    const handled = job(0).pipe(Flow.followedBy(job(0), { on: "failure" }))
    await run(Flow.enqueue(Flow.batch([handled, job(9), job(0, true), job(0, true), job(0, true)])))
    const counts = (wanted: object) => expect.poll(() => run(Jobs.counts())).toMatchObject(wanted)
    await counts({ succeeded: 1, dead_letter: 1, cancelled: 1, processing: 3 })
    const [stopped] = (await run(Jobs.list({ state: "processing" }))).data
    await run(Jobs.cancel(stopped?.id ?? ""))
    await counts({ cancelled: 2, processing: 2 })
    const [[batch], [worker]] = [(await run(Jobs.list({ type: "@batch" }))).data, await run(Workers.list())]
    await enter(page, url)

    const figures: Array<Figure> = []
    for (const href of ["batches", `jobs/${batch?.id}`, "workers", `workers?name=${worker?.id}`]) {
      await visit(page, href)
      figures.push(...(await figuresOn(page)).filter((figure) => /batch=|worker=/.test(figure.href ?? "")))
    }
    const opened: Array<number> = []
    for (const { href } of figures) {
      await visit(page, href ?? "")
      opened.push((await listed(page)).length)
    }
    expect(opened).toEqual(figures.map(({ text }) => Number.parseFloat(text)))
    expect(opened).toEqual([1, 1, 2, 1, 1, 2, 2, 2, 2])
  })

  scenario("of a quota opens the jobs of its day", async ({ page, run, url }) => {
    const DAY = 24 * 60 * MINUTE
    await run(Projects.create("acme", { plan: "starter" }))
    const enqueue = Spoor.withProject("acme")(Jobs.enqueue("Invoice"))
    await run(Effect.flatMap(TestSpoor.now, (now) => TestSpoor.advance(2 * DAY - (+now % DAY) - 30 * MINUTE)))
    await run(Effect.andThen(enqueue, TestSpoor.advance("1 hour")))
    const today = await run(enqueue)

    await enter(page, `${url}/projects?project=acme`)
    await shows(panel(page, "Usage"), "1 of 10,000")
    await panel(page, "Usage").locator('a[href*="within"]').click()
    await lists(page, [today])
  })
})
