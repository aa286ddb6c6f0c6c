import { expect } from "@effect/vitest"
import { Effect, Fiber, Result } from "effect"
import { BeginTransaction, SqlClient } from "effect/sql/SqlClient"
import { Flow, Job, Jobs, Projects, Schedules, Spoor, Throttle } from "spoor"
import { TestSpoor } from "spoor/testing"
import { QuotaObserver } from "../../../../server/features/projects/quotas/Capability.ts"
import * as Entities from "../../../../server/storage/log/Entities.ts"
import { startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { anotherApplication, listed, openTransaction, scenario, store, tables } from "../../../support/spoor.ts"
import { countAll } from "../../engine/jobs/internals.ts"
import { advanceTo, pass, told } from "../schedules/steps.ts"
import { limit, midMonth, usage } from "./steps.ts"

const Task = Job.make("Task")
const some = (count: number) => Array.from({ length: count }, () => undefined)
const used = Effect.map(usage, ({ jobsPerDay }) => jobsPerDay.used)

scenario("is exact among servers and every kind of write, and begins again at midnight", function* () {
  const { midnight } = yield* midMonth
  yield* limit({ jobsPerDay: 150 })
  const [{ sql }, other] = [yield* tables, yield* anotherApplication()]
  const attempts = yield* Effect.forEach(
    some(50).flatMap((_, n) => [
      Task.enqueue(),
      other(Task.enqueue()),
      sql.withTransaction(Task.enqueue()),
      other(Task.enqueue(undefined, { idempotencyKey: String(n) }))
    ]),
    Effect.result,
    { concurrency: 12 }
  )
  expect(new Set(attempts.filter(Result.isSuccess).map(({ success }) => success))).toEqual(new Set(yield* listed()))
  expect([(yield* Jobs.counts()).pending, yield* used]).toEqual([150, 150])
  const refusal = yield* Effect.flip(Task.enqueue())
  expect(refusal).toMatchObject({ _tag: "QuotaExceeded", limit: 150, used: 150, resetAt: midnight })
  expect("retryAfter" in refusal && Math.round(refusal.retryAfter / 3_600_000)).toBe(12)
  yield* Spoor.withProject("other")(Task.enqueue())

  yield* advanceTo(midnight)
  expect(yield* Effect.flip(Task.enqueueAll(some(151)))).toMatchObject({ used: 0, requested: 151 })
  yield* Flow.enqueue(Flow.batch(Flow.jobs(Task, some(150))))
  expect(yield* used).toBe(150)
})

scenario("counts a group of enqueues in one write, and gives each caller its own result", function* () {
  yield* midMonth
  yield* limit({ jobsPerDay: 10 })
  const enqueue = Effect.fnUntraced(function* (count: number) {
    const heard: Array<number> = []
    const observed = Effect.provideService(
      Task.enqueueAll(some(count)),
      QuotaObserver,
      (quota) => void heard.push(quota.used)
    )
    const result = yield* Effect.match(observed, { onSuccess: (ids) => ids.length, onFailure: ({ _tag }) => _tag })
    return [result, ...heard]
  })
  const together = (...counts: Array<number>) => Effect.forEach(counts, enqueue, { concurrency: "unbounded" })
  yield* enqueue(1)
  expect(yield* together(1, 2)).toEqual([
    [1, 4],
    [2, 4]
  ])
  expect(yield* together(7, 2)).toEqual([["QuotaExceeded"], [2, 6]])
})

scenario("counts nothing that is not stored", function* () {
  yield* midMonth
  yield* limit({ jobsPerDay: 3 })
  const throttle = Throttle.fixedWindow("one", { limit: 1, per: "1 day", onLimit: "refuse" })
  const options = { idempotencyKey: "once", unique: { key: "same" }, throttle }
  const id = yield* Task.enqueue(undefined, options)
  yield* (yield* openTransaction(Task.enqueueAll(some(2)))).rollback
  expect(yield* Effect.flip(Task.enqueue(undefined, { throttle }))).toMatchObject({ _tag: "ThrottleRefused" })
  expect(yield* used).toBe(1)

  yield* Task.enqueueAll(some(2))
  expect(yield* Effect.flip(Task.enqueue(undefined, options))).toMatchObject({ _tag: "IdempotencyConflict" })
  expect(yield* Task.enqueue(undefined, { unique: options.unique })).toBe(id)
  const spare = Throttle.fixedWindow("spare", { limit: 1, per: "1 day", onLimit: "refuse" })
  expect(yield* Effect.flip(Task.enqueue(undefined, { throttle: spare }))).toMatchObject({ _tag: "QuotaExceeded" })
  yield* limit({ jobsPerDay: 4 })
  yield* Task.enqueue(undefined, { throttle: spare })
})

scenario("lets an open transaction hold up only those who need its room", function* () {
  yield* midMonth
  yield* limit({ jobsPerDay: 32 })
  const open = yield* openTransaction(Task.enqueue())
  yield* Task.enqueueAll(some(30))
  yield* Task.enqueue()
  const last = yield* Effect.forkChild(Task.enqueue(), { startImmediately: true })
  expect(yield* used).toBe(31)
  yield* open.rollback
  yield* Fiber.join(last)
  expect(yield* used).toBe(32)
})

scenario("goes by a lower limit at once, also in a transaction with an older snapshot", function* () {
  yield* midMonth
  yield* limit({ jobsPerDay: 10_000 })
  const [{ sql }, other] = [yield* tables, yield* anotherApplication()]
  yield* other(Task.enqueueAll(some(40)))
  yield* limit({ jobsPerDay: 42 })
  yield* other(Task.enqueue())

  const stale = Effect.gen(function* () {
    yield* sql`select 1`
    yield* Effect.promise(() => Effect.runPromise(other(Task.enqueue())))
    yield* Task.enqueue()
  }).pipe(sql.withTransaction, Effect.provideService(BeginTransaction, "begin isolation level repeatable read"))
  expect(yield* Effect.flip(stale)).toMatchObject({ reason: { _tag: "SerializationError" } })
  expect(yield* Effect.flip(Task.enqueue())).toMatchObject({ limit: 42, used: 42 })
})

scenario("tells its creator where it stands, and outlasts its pruned events", function* () {
  const { midnight } = yield* midMonth
  yield* Projects.update("default", { plan: "pro" })
  const { run } = yield* startPeer({ url: databaseUrl, maxConnections: 1 })
  const heard: Array<unknown> = []
  yield* Effect.all([Task.enqueue(), Task.enqueue(), Task.enqueue(undefined, { unique: true })]).pipe(
    Effect.provideService(QuotaObserver, (quota) => void heard.push(quota)),
    run
  )
  expect(heard).toEqual([1, 2, 3].map((count) => ({ limit: 100_000, used: count, resetAt: midnight })))
  // A shard goes with a server connection. With the spare too, these would be spread too thin for any snapshot.
  yield* run(
    Effect.replicateEffect(
      SqlClient.use((sql) => sql.withTransaction(Task.enqueue())),
      300
    )
  )
  yield* TestSpoor.advance("2 minutes")
  yield* countAll
  yield* Entities.prune(yield* store)
  const { schema, sql } = yield* tables
  expect((yield* sql`select from ${schema}.events where kind = 'quota'`).length).toBeLessThan(100)
  expect(yield* used).toBe(303)
})

scenario("skips a schedule's ticks, and refuses its trigger", function* () {
  yield* midMonth
  yield* limit({ jobsPerDay: 1 })
  yield* Schedules.set("report", { job: Task, every: "5 hours" })
  for (let tick = 0; tick < 3; tick++) yield* pass("5 hours")
  expect(yield* told("report")).toEqual(["Defined", "Fired", "quota", "Fired"])
  expect(yield* Effect.flip(Schedules.trigger("report"))).toMatchObject({ _tag: "QuotaExceeded" })
})
