import { type Duration, Effect, Schema } from "effect"
import { Job, Jobs, Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import {
  anotherApplication,
  eventually,
  listed,
  openTransaction,
  scenario,
  start,
  tables
} from "../../../support/spoor.ts"
import { execute, prune } from "./internals.ts"

const Work = Job.make("Work", { payload: Schema.Boolean, maxAttempts: 1 })

const drained = Effect.provide(
  TestSpoor.drain,
  Work.toLayer((isGood, job) =>
    Effect.all([Effect.log("working"), job.progress(1), isGood ? Effect.void : Effect.fail("no")])
  )
)

const succeeded = (count: number) => Effect.tap(Work.enqueueAll(Array<boolean>(count).fill(true)), drained)
const cancelled = Effect.tap(Work.enqueue(true), Jobs.cancel)
const keptAfter = (duration: Duration.Input) =>
  TestSpoor.advance(duration).pipe(Effect.andThen(prune), Effect.andThen(listed()))

/** The tables that have an id anywhere in a row. */
const tablesWith = Effect.fnUntraced(function* (id: string) {
  const { schema, sql } = yield* tables
  const all = yield* sql<{
    name: string
  }>`select tablename::text as name from pg_tables where schemaname = ${(yield* Spoor).schema} order by 1`
  return yield* Effect.filter(
    all.map(({ name }) => name),
    (name) =>
      Effect.map(sql`select from ${schema}.${sql(name)} t where t::text like ${`%${id}%`}`, (rows) => rows.length > 0)
  )
})

scenario("succeeded and cancelled jobs go 24 hours after their end, and no others ever do", function* () {
  const [dead = "", late = ""] = yield* Work.enqueueAll([false, true], (isGood) => ({ delay: isGood ? "10 hours" : 0 }))
  const waiting = [yield* Jobs.enqueue("Unhandled"), yield* Work.enqueue(true, { delay: "9999 days" })]
  const early = [...(yield* succeeded(1)), yield* cancelled]
  yield* Effect.andThen(TestSpoor.advance("10 hours"), drained)

  expect(yield* keptAfter("13.9 hours")).toEqual([dead, late, ...waiting, ...early])
  expect(yield* keptAfter("0.1 hours")).toEqual([dead, late, ...waiting])
  expect(yield* keptAfter("5000 days")).toEqual([dead, ...waiting])
})

scenario("a job's events, logs and progress go with it", function* () {
  const [id = ""] = yield* succeeded(1)
  expect(yield* tablesWith(id)).toEqual(expect.arrayContaining(["log", "job_logs", "job_progress"]))
  yield* keptAfter("24 hours")
  expect(yield* tablesWith(id)).toEqual([])
  expect(yield* Effect.flip(Work.await(id))).toMatchObject({ _tag: "JobNotFound" })
})

scenario("a deleted dead letter is gone from every table after a minute", function* () {
  const id = yield* Effect.tap(Work.enqueue(false), drained)
  yield* Jobs.delete(id)
  yield* keptAfter("1 minute")
  expect(yield* tablesWith(id)).toEqual([])
})

scenario(
  "each state has an age of its own",
  function* () {
    const ids = [...(yield* succeeded(1)), yield* cancelled]
    expect(yield* keptAfter("59 minutes")).toEqual(ids)
    expect(yield* keptAfter("1 minute")).toEqual(ids.slice(1))
    expect(yield* keptAfter("6 days")).toEqual(ids.slice(1))
    expect(yield* keptAfter("1 day")).toEqual([])
  },
  { retention: { succeeded: { age: "1 hour" }, cancelled: { age: "7 days" } } }
)

scenario(
  "a count keeps exactly the latest, even of jobs that ended together, until their age is up",
  function* () {
    const together = yield* Work.enqueueAll(Array<boolean>(5).fill(true))
    yield* execute(together.map((id) => ({ id, command: { _tag: "Cancel" } })))
    const dead = yield* Work.enqueueAll([false, false, false, false])
    const good = yield* succeeded(4)
    expect(yield* keptAfter("2 minutes")).toEqual([...together.slice(-2), ...dead, ...good.slice(-3)])
    expect(yield* keptAfter("24 hours")).toEqual(dead)
  },
  { retention: { succeeded: { count: 3 }, cancelled: { count: 2 } } }
)

for (const rule of [{ age: 0 }, { count: 0 }]) {
  scenario(
    `no job goes within a minute of its end, under ${JSON.stringify(rule)}`,
    function* () {
      yield* cancelled
      yield* TestSpoor.advance("30 seconds")
      const younger = yield* cancelled
      expect(yield* keptAfter(0)).toHaveLength(2)
      expect(yield* keptAfter("31 seconds")).toEqual([younger])
      expect(yield* keptAfter("30 seconds")).toEqual([])
    },
    { retention: { cancelled: rule } }
  )
}

scenario("each project's rules hold in a process that was not told them", function* () {
  const brief = yield* anotherApplication({ project: "brief", retention: { cancelled: { age: "1 hour" } } })
  const long = yield* anotherApplication({ project: "long", retention: { cancelled: { age: "30 days" } } })
  yield* Effect.all([brief(cancelled), cancelled, long(cancelled)])
  const counts = Effect.map(Effect.all([brief(listed()), listed(), long(listed())]), (lists) =>
    lists.map((ids) => ids.length)
  )
  expect(yield* Effect.andThen(keptAfter("1 hour"), counts)).toEqual([0, 1, 1])
  expect(yield* Effect.andThen(keptAfter("1 day"), counts)).toEqual([0, 0, 1])
})

scenario("a job that is being retried as it expires is kept whole", function* () {
  const id = yield* cancelled
  yield* cancelled
  yield* TestSpoor.advance("2 days")
  const retry = yield* openTransaction(Jobs.retry(id))
  expect(yield* prune).toBe(1)
  yield* retry.commit
  expect(yield* keptAfter("2 days")).toEqual([id])
})

scenario("a backlog goes in batches, each job once, when two processes prune together", function* () {
  const { schema, sql } = yield* tables
  const ids = yield* Work.enqueueAll(Array<boolean>(2500).fill(true))
  yield* execute(ids.map((id) => ({ id, command: { _tag: "Cancel" } })))
  yield* sql`create table ${schema}.removals (tx xid8)`
  yield* sql`
    create rule noted as on delete to ${schema}.finished_jobs
    do also insert into ${schema}.removals select pg_current_xact_id() where old.id is not null`
  yield* TestSpoor.advance("2 days")

  const [one, other] = yield* Effect.all([prune, prune], { concurrency: 2 })
  expect(one + other).toBe(2500)
  expect(yield* sql`select from ${schema}.events limit 1`).toEqual([])
  expect((yield* sql`select distinct tx::text from ${schema}.removals`).length).toBeGreaterThan(2)
})

scenario("a worker prunes by itself, without any handler", function* () {
  yield* cancelled
  yield* TestSpoor.advance("2 days")
  yield* start(Worker.layer())
  yield* eventually(listed(), (ids) => ids.length === 0)
})
