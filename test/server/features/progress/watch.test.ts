import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Latch, Layer, Stream } from "effect"
import { Flow, Job, JobNotFound, type JobProgress, Jobs, Spoor, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { Job as PromiseJob } from "spoor/promise"
import { TestSpoor } from "spoor/testing"
import { eventually, reaches, scenario, start, tables, until } from "../../../support/spoor.ts"
import { puppet } from "../../entries/http/remote/puppet.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { connect } from "../../entries/promise/connect.ts"
import { behindProxy, expectFewPolls } from "./watching.ts"

const Import = Job.make("Import")

const pending = { state: "pending", progress: null, detail: null }

/** Watches in the background. `shows` waits for the latest value to match, and `ended` gives all of them. */
const watching = Effect.fnUntraced(function* (id: string) {
  const seen: Array<JobProgress> = []
  const fiber = yield* Effect.forkScoped(Stream.runForEach(Jobs.watch(id), (now) => Effect.sync(() => seen.push(now))))
  yield* until(() => seen.length > 0)
  const shows = (now: Partial<JobProgress>) => Effect.promise(() => expect.poll(() => seen.at(-1)).toMatchObject(now))
  return { seen, shows, ended: Effect.as(Fiber.join(fiber), seen) }
})

const warningsOf = (id: string) =>
  Effect.map(Jobs.logs(id), (lines) => lines.filter(({ level }) => level === "warn").map(({ message }) => message))

describe("Jobs.watch", () => {
  scenario("gives the present, each change through a retry, and the end", function* () {
    const [fail, finish] = [Latch.makeUnsafe(), Latch.makeUnsafe()]
    const importing = Import.toLayer(
      Effect.fn(function* (_, job) {
        if (job.attempt === 2) return yield* Effect.andThen(finish.await, job.progress(1, "done\0"))
        const detail = { row: 40 }
        yield* job.progress(0.4, detail)
        detail.row++
        return yield* Effect.andThen(fail.await, job.retryAfter("1 hour", "Busy"))
      })
    )
    const id = yield* Import.enqueue()
    const { ended, seen, shows } = yield* watching(id)
    expect(seen).toEqual([pending])
    yield* start(importing, Worker.layer())
    yield* shows({ state: "processing", progress: 0.4, detail: { row: 40 } })
    expect(yield* Jobs.get(id)).toMatchObject({ progress: 0.4, progressDetail: { row: 40 } })
    expect(yield* Jobs.get(id, { asOf: 2 })).not.toHaveProperty("progressDetail")
    yield* fail.open
    yield* shows({ state: "scheduled", progress: 0.4 })
    yield* Jobs.runNow(id)
    yield* shows({ state: "processing", progress: null, detail: null })
    yield* finish.open

    const last = { state: "succeeded", progress: 1, detail: "done\0" }
    expect((yield* ended).at(-1)).toEqual(last)
    for (const [n, now] of seen.entries()) expect(now).not.toEqual(seen[n - 1])
    expect(yield* Stream.runCollect(Jobs.watch(id.toUpperCase()))).toEqual([last])
  })

  scenario("sees a transactional job's last report with its success", function* () {
    const Book = Job.make("Book", { transactional: true })
    yield* start(
      Book.toLayer((_, job) => job.progress(1, "booked")),
      Worker.layer()
    )
    const id = yield* Book.enqueue()
    yield* Book.await(id)
    expect(yield* Stream.runCollect(Jobs.watch(id))).toEqual([{ state: "succeeded", progress: 1, detail: "booked" }])
    // Otherwise that would be a race, which a watcher mostly wins.
    const { schema, sql } = yield* tables
    const order = yield* sql`
      select age(report.xmin) > age(job.xmin) as "isStoredFirst"
      from ${schema}.job_progress report join ${schema}.finished_jobs job on job.id = report.job`
    expect(order).toEqual([{ isStoredFirst: true }])
  })

  scenario("counts a batch's members", function* () {
    const { id } = yield* Flow.enqueue(
      Flow.batch([Flow.job(Import, undefined), Flow.job(Import, undefined, { delay: "1 day" })])
    )
    const { ended, shows } = yield* watching(id)
    yield* shows({ progress: 0, detail: { total: 2, unfinished: 2 } })
    yield* start(
      Import.toLayer(() => Effect.void),
      Worker.layer()
    )
    yield* shows({ state: "waiting", progress: 0.5, detail: { succeeded: 1, unfinished: 1 } })
    yield* Jobs.cancelAll({ type: "Import" })
    const detail = { succeeded: 1, failed: 0, cancelled: 1, skipped: 0, unfinished: 0, total: 2 }
    expect((yield* ended).at(-1)).toMatchObject({ progress: 1, detail })
  })

  scenario("counts a large batch less often, however its watchers are spread in time", function* () {
    const { proxy, services } = yield* behindProxy
    const { id } = yield* Flow.enqueue(Flow.batch([Flow.job(Import, undefined)]))
    const { schema, sql } = yield* tables
    // Copies of the member's row are quicker to make than jobs, and are only counted.
    yield* sql`
      insert into ${schema}.jobs
      select copy.* from ${schema}.jobs member, generate_series(1, 20000) n,
        json_populate_record(member, json_build_object('id', md5(n::text), 'seq', -n)) copy
      where member.type = 'Import'`
    const watchers = yield* Effect.replicateEffect(Effect.provideContext(watching(id), services), 4)
    proxy.forget()
    const startedAt = performance.now()
    yield* Effect.sleep("2500 millis")
    const counts = proxy.statements().filter((text) => text.includes("count(*)")).length
    const seconds = (performance.now() - startedAt) / 1000
    yield* sql`delete from ${schema}.jobs where seq < 0`
    expect(counts).toBeGreaterThan(0)
    expect(counts).toBeLessThanOrEqual(seconds + 2)
    for (const { seen, shows } of watchers) {
      expect(seen[0]).toMatchObject({ detail: { unfinished: 20_001 } })
      yield* shows({ detail: { unfinished: 1 } })
    }
  })

  scenario("shows the last of a tight loop's reports, which cost a write a second", function* () {
    const { proxy, services } = yield* behindProxy
    const importing = Import.toLayer(
      Effect.fn(function* (_, job) {
        for (let row = 1; row <= 20_000; row++) yield* job.progress(row / 40_000, { row })
      })
    )
    const id = yield* Import.enqueue()
    const { ended } = yield* watching(id)
    const startedAt = performance.now()
    yield* Effect.provideContext(start(importing, Worker.layer()), services)
    expect((yield* ended).at(-1)).toEqual({ state: "succeeded", progress: 0.5, detail: { row: 20_000 } })
    const writes = proxy.statements().filter((text) => /insert into \S+job_progress/.test(text)).length
    expect(writes).toBeGreaterThan(0)
    expect(writes).toBeLessThanOrEqual((performance.now() - startedAt) / 1000 + 1)
  })

  scenario("finds a job that is only requested from SQL, and none of another project", function* () {
    const { schema, sql } = yield* tables
    const rows = yield* sql<{ id: string }>`select ${schema}.enqueue('Import') as id from generate_series(1, 3)`
    const first = (id: string) => Stream.runCollect(Stream.take(Jobs.watch(id), 1))
    const ids = rows.map(({ id }) => id)
    expect(yield* Effect.forEach(ids, first, { concurrency: 3 })).toEqual([[pending], [pending], [pending]])
    for (const id of [ids[0] ?? "", crypto.randomUUID(), "none"])
      expect(yield* Effect.flip(Spoor.withProject("other")(first(id)))).toEqual(new JobNotFound({ jobId: id }))
  })

  scenario("fails once the job is deleted", function* () {
    const id = yield* Import.enqueue()
    const { ended } = yield* watching(id)
    yield* Jobs.delete(id)
    expect(yield* Effect.flip(ended)).toEqual(new JobNotFound({ jobId: id }))
  })

  scenario("fails once the job is pruned, and its detail goes with it", function* () {
    const id = yield* Import.enqueue()
    const pull = yield* Stream.toPull(Jobs.watch(id))
    expect(yield* pull).toEqual([pending])
    yield* start(Import.toLayer((_, job) => job.progress(1, "private")))
    yield* TestSpoor.drain
    const { schema, sql } = yield* tables
    const details = sql`select detail from ${schema}.job_progress`
    expect(yield* details).toEqual([{ detail: '"private"' }])
    yield* TestSpoor.advance("400 days")
    yield* eventually(Effect.andThen(TestSpoor.drain, details), (rows) => rows.length === 0)
    expect(yield* Effect.flip(pull)).toEqual(new JobNotFound({ jobId: id }))
  })

  scenario("gives a slow consumer only the latest", function* () {
    const id = yield* Import.enqueue(undefined, { delay: "1 day" })
    const pull = yield* Stream.toPull(Jobs.watch(id))
    expect(yield* pull).toMatchObject([{ state: "scheduled" }])
    // Another watcher shows that polls have seen the state in between.
    const { shows } = yield* watching(id)
    yield* Effect.andThen(Jobs.runNow(id), shows({ state: "pending" }))
    yield* Jobs.cancel(id)
    expect(yield* pull).toMatchObject([{ state: "cancelled" }])
  })

  scenario("waits out an outage", function* () {
    const { proxy, services } = yield* behindProxy
    const id = yield* Import.enqueue()
    const { ended } = yield* Effect.provideContext(watching(id), services)
    proxy.refuse()
    yield* until(() => proxy.refusals() > 1)
    yield* Jobs.cancel(id)
    proxy.resume()
    expect((yield* ended).map(({ state }) => state)).toEqual(["pending", "cancelled"])
  })

  scenario("costs a thousand watchers of a thousand jobs four statements a second, and none afterwards", function* () {
    const { proxy, services } = yield* behindProxy
    const ids = yield* Jobs.enqueueAll(
      "Import",
      Array.from({ length: 1000 }, () => null)
    )
    yield* expectFewPolls(proxy, function* () {
      let opened = 0
      const watch = (id: string) => Stream.runForEach(Jobs.watch(id), () => Effect.sync(() => opened++))
      for (const [n, id] of ids.entries()) {
        yield* Effect.forkScoped(Effect.provideContext(watch(id), services))
        if (n % 20 === 0) yield* Effect.sleep(5)
      }
      yield* until(() => opened === 1000)
    })
  })

  it("is an async iterable that a break or a signal ends", async () => {
    const { spoor } = await connect()
    const Export = PromiseJob.make("Export")
    const id = await spoor.enqueue(Export)
    const left = spoor.jobs.watch(id)
    for await (const now of left) if (now.state === "pending") break
    expect(await left.next()).toEqual({ done: true, value: undefined })

    const controller = new AbortController()
    const aborted = spoor.jobs.watch(id, { signal: controller.signal })
    expect((await aborted.next()).value).toEqual(pending)
    const waiting = aborted.next()
    controller.abort(new Error("Enough"))
    await expect(waiting).rejects.toThrow("Enough")

    await spoor.work([Export.handle((_, job) => job.progress(1, { rows: 900 }))])
    const seen: Array<JobProgress> = []
    for await (const now of spoor.jobs.watch(id)) seen.push(now)
    expect(seen.at(-1)).toEqual({ state: "succeeded", progress: 1, detail: { rows: 900 } })
    await expect(spoor.jobs.watch(id, { project: "other" }).next()).rejects.toBeInstanceOf(JobNotFound)
  })
})

describe("a report's detail", () => {
  scenario("is left out with one warning if it is not small JSON", function* () {
    const cycle: Array<unknown> = []
    cycle.push(cycle)
    const deep: unknown = JSON.parse("[".repeat(11) + "]".repeat(11))
    const cases = new Map<unknown, string | undefined>([
      ["x".repeat(1022), undefined],
      ["é".repeat(512), "has 1,026 bytes and the limit is 1,024 bytes"],
      [deep, "nested deeper than 10"],
      [cycle, "a cycle"],
      [{ n: 1n }, "a bigint"],
      [() => {}, "a function"]
    ])
    let given: unknown
    const importing = Import.toLayer((_, job) => Effect.all([0.1, 0.5].map((n) => job.progress(n, given))))
    yield* start(importing, Worker.layer())
    for (const [detail, warning] of cases) {
      given = detail
      const job = yield* reaches(yield* Import.enqueue(), "succeeded")
      expect([job.progress, job.progressDetail]).toEqual([0.5, warning ? undefined : detail])
      expect(yield* warningsOf(job.id)).toEqual(warning ? [expect.stringContaining(warning)] : [])
    }
  })

  scenario("comes from a remote worker", function* () {
    const { key, url } = yield* tenant(yield* serve(), "default")
    const importing = Import.toLayer((_, job) => job.progress(1, { lastRow: 900 }))
    yield* Layer.build(Layer.provide(RemoteWorker.layer(importing), SpoorClient.layer({ url, key })))
    expect((yield* reaches(yield* Import.enqueue(), "succeeded")).progressDetail).toEqual({ lastRow: 900 })
  })

  scenario("that is too large costs a worker in another language no report and no line", function* () {
    const worker = yield* puppet(yield* tenant(yield* serve(), "default"), { job_types: ["Import"] })
    const id = yield* Import.enqueue()
    const run = yield* worker.one
    const detail = "x".repeat(2000)
    expect(yield* worker.beat(run, { progress: 0.5, detail, logs: ["a"], log_offset: 0 })).toBe("continue")
    yield* worker.ack(run, "succeeded", { progress: 1, detail, logs: ["b"], log_offset: 1 })
    expect(yield* Stream.runCollect(Jobs.watch(id))).toEqual([{ state: "succeeded", progress: 1, detail: null }])
    const lines = (yield* Jobs.logs(id)).map(({ message }) => message)
    expect(lines).toEqual([expect.stringContaining("2,002 bytes"), "a", "b"])
  })

  it("comes from a thread that never yields, even if only its words change", async () => {
    const { spoor } = await connect()
    const Render = PromiseJob.make("Render")
    await spoor.work([Render.handleInThread(new URL("./render.ts", import.meta.url))])
    const id = await spoor.enqueue(Render)
    await expect.poll(async () => (await spoor.jobs.get(id)).progressDetail).toEqual({ step: "upload" })
    await spoor.jobs.cancel(id)
  })
})
