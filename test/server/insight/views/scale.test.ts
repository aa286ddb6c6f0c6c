/** With more jobs than any read may look at. */
import { expect, it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Job, Jobs, Retry, Throttle } from "spoor"
import { TestSpoor } from "spoor/testing"
import { searchJobs } from "../../../../server/entries/api/Dashboard.ts"
import * as Bulk from "../../../../server/insight/views/Bulk.ts"
import { concerns } from "../../../../server/insight/views/Concerns.ts"
import { compare } from "../../../../server/insight/views/Figures.ts"
import { jobTypeViews } from "../../../../server/insight/views/JobTypes.ts"
import { projectNames } from "../../../../server/insight/views/Named.ts"
import { queueViews } from "../../../../server/insight/views/Queues.ts"
import { throttleViews } from "../../../../server/insight/views/Throttles.ts"
import { multiply } from "../../../support/copies.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { scenario, start, store } from "../../../support/spoor.ts"
import { genericPlans, type Plan } from "../../engine/jobs/genericPlan.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { exact } from "./operator.ts"

const options = { payload: Schema.Struct({ n: Schema.Number }), maxAttempts: 1 }
const [Work, Rare] = [Job.make("Work", options), Job.make("Rare", options)]
const Held = Job.make("Held", { ...options, throttle: Throttle.semaphore("shut", { key: "n", limit: 0 }) })
const some = (count: number) => Array.from({ length: count }, (_, n) => ({ n }))

const scansOf = (plan: Plan): ReadonlyArray<Plan> => [
  ...(["jobs", "finished_jobs", "log"].includes(plan["Relation Name"] ?? "") ? [plan] : []),
  ...(plan.Plans ?? []).flatMap(scansOf)
]

const isBounded = ({ "Index Cond": condition, "Index Name": index, "Node Type": type }: Plan) =>
  type === "Tid Range Scan" || condition !== undefined || index === "jobs_running"

/** Records each statement on jobs, with the number of its parameters. */
const recording = (statements: Map<string, number>) =>
  Effect.provideService(CurrentTransformer, (statement) => {
    const [text, parameters] = statement.compile()
    if (/"\.(finished_)?jobs/.test(text)) statements.set(text, parameters.length)
    return Effect.succeed(statement)
  })

// The copies have no metrics, so this is no `scenario`, which would verify them.
it.live("counts are estimated and searches stop early, and both say so", () =>
  Effect.gen(function* () {
    const db = yield* store
    yield* start(
      Work.toLayer(({ n }) => (n < 12 ? Effect.fail("no") : Effect.void)),
      Held.toLayer(() => Effect.void)
    )
    yield* Effect.all([
      Work.enqueueAll(some(139)),
      Work.enqueue({ n: 500 }, { tags: ["order"] }),
      Held.enqueueAll(some(3))
    ])
    yield* TestSpoor.drain
    yield* multiply(db, 99)
    const rare = yield* Rare.enqueue({ n: -1 })
    yield* db.sql`analyze ${db.schema}.jobs, ${db.schema}.finished_jobs, ${db.schema}.log`

    const statements = new Map<string, number>()
    const config = yield* db.configs.current(db, "default")
    yield* Effect.gen(function* () {
      const counts = yield* Jobs.estimate()
      expect(counts).toMatchObject({ succeeded: { precision: "about" }, dead_letter: exact(1200), pending: exact(1) })
      expect(Math.abs(counts.succeeded.value / 12_800 - 1)).toBeLessThan(0.1)
      expect(yield* Jobs.estimate({ payloadValue: "-1" })).toMatchObject({
        pending: exact(1),
        succeeded: { value: 0, precision: "at_least" }
      })
      expect(yield* Jobs.deadLetters()).toMatchObject([{ count: { value: 1000, precision: "at_least" } }])

      const first = yield* searchJobs({ payloadPath: "n", payloadValue: "-1" })
      expect(first).toMatchObject({ data: [{ id: rare }], nextCursor: expect.any(String) })
      expect([Number(first.searched) >= 2500, Number(first.searched) < 7500]).toEqual([true, true])
      expect(yield* searchJobs({ type: "Rare" })).toMatchObject({ data: [{ id: rare }], searched: null })
      yield* Effect.all([
        concerns(db, config),
        jobTypeViews(db, config, undefined),
        queueViews(db, config),
        projectNames(db)
      ])
      expect(yield* throttleViews(db, config, {})).toMatchObject([{ waiting: exact(300), keys: { length: 3 } }])
      const search = { project: "default", type: "Work" }
      const { count, cursor, restorable } = yield* Bulk.select(db, "retry", search)
      expect([count, restorable]).toEqual([exact(1200), { value: 0, precision: "at_least" }])
      expect(yield* Bulk.step(db, "cancel", search, cursor, { isConfirmed: true })).toMatchObject({ changed: 0 })
    }).pipe(recording(statements))

    // These go on to the end, or have an index that reaches it.
    expect((yield* Jobs.list({ payloadPath: "n", payloadValue: "500", limit: 1000 })).data).toHaveLength(100)
    expect(yield* searchJobs({ tag: "order:99" })).toMatchObject({ data: [{ tags: ["order:99"] }], nextCursor: null })
    expect((yield* Jobs.estimate({ tag: "order:99" })).succeeded).toEqual(exact(1))

    const scans = (yield* Effect.forEach(statements, ([text, count]) => genericPlans(text, count)))
      .flat()
      .flatMap(scansOf)
    expect(scans.filter((scan) => !isBounded(scan))).toEqual([])
    const used = scans.map((scan) => scan["Index Name"])
    expect(used).toEqual(expect.arrayContaining(["jobs_ready", "jobs_listed", "finished_jobs_listed", "jobs_lined"]))
  }).pipe(Effect.scoped, Effect.provide(TestSpoor.layer({ url: databaseUrl })))
)

it.live("a backlog and a limit of 0 are found by index", () =>
  Effect.gen(function* () {
    const db = yield* store
    yield* start(
      Work.toLayer(() => Effect.never),
      Held.toLayer(() => Effect.void)
    )
    yield* Effect.andThen(Held.enqueueAll(some(20)), TestSpoor.drain)
    yield* Effect.forEach([0, 1, 2], (priority) => Work.enqueueAll(some(40), { priority }))
    yield* multiply(db, 99)
    const http = yield* tenant(yield* serve(), "default")
    yield* http.post("/v1/workers/register", { job_types: ["Work", "Held"], lease_seconds: 3600 })
    yield* db.sql`analyze ${db.schema}.jobs`

    const statements = new Map<string, number>()
    const found = yield* concerns(db, yield* db.configs.current(db, "default")).pipe(recording(statements))
    // The metrics have yet to read the copies' events.
    expect(found.filter(({ _tag }) => _tag !== "Lagging")).toMatchObject([
      { _tag: "ZeroLimit", name: "shut", waiting: { value: 1000, precision: "at_least" } },
      { _tag: "Backlog", queue: "default", growth: 0 }
    ])
    const [age] = found.flatMap((one) => (one._tag === "Backlog" ? [Date.now() - +one.oldestAt] : []))
    expect(age).toBeGreaterThanOrEqual(99 * 60_000)
    const plans = yield* Effect.forEach(statements, ([text, count]) => genericPlans(text, count))
    expect(
      plans
        .flat()
        .flatMap(scansOf)
        .filter((scan) => !isBounded(scan))
    ).toEqual([])
  }).pipe(Effect.scoped, Effect.provide(TestSpoor.layer({ url: databaseUrl })))
)

it.live("a job that failed and recovered is found behind more jobs than a search reads", () =>
  Effect.gen(function* () {
    const db = yield* store
    yield* start(Work.toLayer(({ n }, { attempt }) => (n < 0 && attempt === 1 ? Effect.fail("no") : Effect.void)))
    // Each of these was cancelled and retried, so its row alone cannot tell that it never was a dead letter.
    const ids = yield* Work.enqueueAll(some(100), { delay: "1 day" })
    yield* Effect.all([Jobs.cancelAll({ id: ids }), Jobs.retryAll({ id: ids }), TestSpoor.drain])
    yield* multiply(db, 109)
    const eventAfter = new Date(+(yield* TestSpoor.now) - 3 * 3_600_000)
    const id = yield* Work.enqueue({ n: -1 }, { maxAttempts: 2, retry: Retry.delays([0]) })
    yield* TestSpoor.drain
    yield* db.sql`update ${db.schema}.finished_jobs set enqueued_at = ${eventAfter} where id = ${id}::uuid`
    yield* db.sql`analyze ${db.schema}.jobs, ${db.schema}.finished_jobs, ${db.schema}.log`

    const statements = new Map<string, number>()
    const filter = { event: ["failed", "lost"], eventAfter } as const
    yield* Effect.gen(function* () {
      expect(yield* searchJobs(filter)).toMatchObject({ data: [{ id }], nextCursor: null })
      expect(yield* searchJobs({ event: "dead_lettered", eventAfter })).toMatchObject({ data: [], nextCursor: null })
      expect((yield* Jobs.estimate(filter)).succeeded).toEqual(exact(1))
      expect((yield* compare(db, { ...filter, eventAfter: +eventAfter, project: "default" })).kept).toEqual(exact(1))
    }).pipe(recording(statements))
    const plans = yield* Effect.forEach(statements, ([text, count]) => genericPlans(text, count))
    expect(
      plans
        .flat()
        .flatMap(scansOf)
        .filter((scan) => !isBounded(scan))
    ).toEqual([])
  }).pipe(Effect.scoped, Effect.provide(TestSpoor.layer({ url: databaseUrl })))
)

scenario("a search reads finished jobs by lane, though it was planned before the table had statistics", function* () {
  const { schema, sql } = yield* store
  yield* sql`alter table ${schema}.finished_jobs set (autovacuum_enabled = off)`
  // With these, the index of lanes has outgrown its first page and the index by end has not, so that looks cheaper.
  yield* Work.enqueueAll(some(164))
  yield* Effect.provide(
    TestSpoor.drain,
    Work.toLayer(() => Effect.void)
  )
  const statements = new Map<string, number>()
  const searches = [Jobs.list(), Jobs.list({ type: "Work" }), Jobs.estimate(), Jobs.deadLetters()]
  yield* Effect.all(searches).pipe(recording(statements))
  const plans = yield* Effect.forEach(statements, ([text, count]) => genericPlans(text, count))
  const used = plans
    .flat()
    .flatMap(scansOf)
    .map((scan) => scan["Index Name"])
  expect(used).toContain("finished_jobs_listed")
  expect(used).not.toContain("finished_jobs_aging")
})
