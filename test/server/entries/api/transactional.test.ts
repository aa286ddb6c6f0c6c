import { Effect, Latch } from "effect"
import { Job, type JobContext, Jobs, Retry, type Spoor, Worker } from "spoor"
import { expect } from "vitest"
import { eventually, listed, reaches, scenario, start, story, tables, until } from "../../../support/spoor.ts"

const Book = Job.make("Book", { transactional: true, retry: Retry.delays([0]) })

/** A worker whose handler writes its run's number to a ledger, and then goes on with `rest`. */
const booking = Effect.fnUntraced(function* (rest: (job: JobContext) => Effect.Effect<unknown, unknown, Spoor>) {
  const { schema, sql } = yield* tables
  yield* sql`create table ${schema}.ledger (run integer unique deferrable initially deferred)`
  const handler = Book.toLayer((_, job) =>
    Effect.andThen(sql`insert into ${schema}.ledger values (${job.run})`, () => Effect.asVoid(rest(job)))
  )
  yield* start(handler, Worker.layer({ shutdownGrace: 0 }))
  return Effect.map(sql`select run from ${schema}.ledger`.values, (rows) => rows.flat())
})

scenario("the handler's SQL and its success are one commit", function* () {
  const { schema, sql } = yield* tables
  yield* booking(() => Effect.void)
  const id = yield* Book.enqueue()
  yield* Book.await(id)
  expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  const commits = yield* sql`
    select xmin::text from ${schema}.ledger union select xmin::text from ${schema}.log where type = 'Succeeded'`
  expect(commits).toHaveLength(1)
})

scenario("only the run that succeeds leaves rows and jobs, but every run leaves its log", function* () {
  const ledger = yield* booking(
    Effect.fnUntraced(function* (job) {
      yield* Jobs.enqueue("Receipt", job.run)
      yield* Effect.log(`run ${job.run}`)
      yield* [Effect.fail("no"), job.snooze(0), Effect.die("bug")][job.run - 1] ?? Effect.void
    })
  )
  const id = yield* Book.enqueue()
  yield* Book.await(id)
  expect(yield* ledger).toEqual([4])
  expect(yield* Effect.forEach(yield* listed({ type: "Receipt" }), Jobs.get)).toMatchObject([
    { payload: 4, spawnedBy: id }
  ])
  const lines = yield* eventually(Jobs.logs(id), (found) => found.length === 4)
  expect(lines.map((line) => line.message)).toEqual(["run 1", "run 2", "run 3", "run 4"])
})

scenario("logs and progress show while the transaction is open, and a cancel rolls it back", function* () {
  const ledger = yield* booking((job) => Effect.all([Effect.log("working"), job.progress(0.5), Effect.never]))
  const id = yield* Book.enqueue()
  yield* eventually(Jobs.get(id), (job) => job.progress === 0.5)
  expect(yield* Jobs.logs(id)).toMatchObject([{ message: "working" }])

  yield* Jobs.cancel(id)
  yield* reaches(id, "cancelled")
  expect(yield* ledger).toEqual([])
})

scenario("a timeout rolls it back", function* () {
  const ledger = yield* booking(() => Effect.never)
  expect(yield* Effect.flip(Book.run(undefined, { timeout: 100, maxAttempts: 1 }))).toMatchObject({
    _tag: "JobTimedOut"
  })
  expect(yield* ledger).toEqual([])
})

scenario("a commit that Postgres refuses is a failed attempt, in Postgres's words", function* () {
  const { schema, sql } = yield* tables
  const ledger = yield* booking((job) => (job.run === 1 ? sql`insert into ${schema}.ledger values (1)` : Effect.void))
  const id = yield* Book.enqueue()
  yield* Book.await(id)
  expect(yield* ledger).toEqual([2])
  expect(yield* story(id)).toEqual(["Enqueued", "Started", "Failed", "Started", "Succeeded"])
  expect((yield* Jobs.history(id))[2]).toMatchObject({
    failure: { message: expect.stringContaining("ledger_run_key") }
  })
})

scenario("a handler that swallows the error that aborted its transaction has not succeeded", function* () {
  const { sql } = yield* tables
  const ledger = yield* booking(() => Effect.ignore(sql`select 1 / 0`))
  expect(yield* Effect.flip(Book.run(undefined, { maxAttempts: 1 }))).toMatchObject({ _tag: "JobDied" })
  expect(yield* ledger).toEqual([])
})

scenario("a run that has lost its job commits nothing", function* () {
  const { schema, sql } = yield* tables
  const superseded = yield* Latch.make()
  let runs = 0
  const ledger = yield* booking(() => (++runs === 1 ? superseded.await : Effect.void))
  const id = yield* Book.enqueue()
  yield* until(() => runs === 1)

  // As if the first worker had been silent for its lease. The second recovers the job as it starts: with polling of
  // its own, it does not leave maintenance to the first.
  yield* sql`delete from ${schema}.workers`
  yield* start(Worker.layer({ polling: { max: "1 second" } }))
  yield* Book.await(id)
  yield* superseded.open
  yield* eventually(story(id), (events) => events.includes("OutcomeRefused"))
  expect(yield* ledger).toEqual([2])
})
