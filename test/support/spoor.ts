import type { PgClient } from "@effect/sql-pg/PgClient"
import { it } from "@effect/vitest"
import { Deferred, Effect, Fiber, Layer, Logger, type Scope } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { randomBytes } from "node:crypto"
import { Jobs, type JobState, Spoor, type SpoorOptions } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { host } from "../../server/entries/api/Spoor.ts"
import { verify } from "../../server/insight/projections/Audit.ts"
import { sharedDatabase } from "./database.ts"
import { eventually } from "./eventually.ts"
import { recycled } from "./schemas.ts"

export { eventually }

/** A random encryption key. */
export const newKey = () => randomBytes(32).toString("base64")

export const store = Effect.map(host, ({ client }) => client.store)

/** Fails unless every projection equals the fold of the log. */
export const expectVerified = Effect.gen(function* () {
  const report = yield* verify(yield* store)
  expect(report.examples).toEqual([])
})

/** A logger that collects what is logged, as `Level: message`. */
export const collectLogs = (lines: Array<string>) =>
  Logger.layer([Logger.make(({ logLevel, message }) => void lines.push(`${logLevel}: ${[message].flat().join(" ")}`))])

/**
 * Runs a test on a schema of its own, quietly. Whatever it did, the projections have to match the log afterwards. Given a
 * `url`, the schema is one that no test has had before.
 */
export const withSpoor =
  (options: TestSpoor.Options = {}) =>
  <A, E, R>(test: Effect.Effect<A, E, R>) =>
    Effect.scoped(test).pipe(
      Effect.tap(expectVerified),
      Effect.provide(
        Layer.provideMerge(options.url === undefined ? recycled(options) : TestSpoor.layer(options), Logger.layer([]))
      )
    )

/** Builds layers, such as handlers and a worker, until the test ends. */
export const start = <
  const Layers extends readonly [Layer.Layer<never, unknown, unknown>, ...Array<Layer.Layer<never, unknown, unknown>>]
>(
  ...layers: Layers
) => Layer.build(Layer.mergeAll<[...Layers]>(...layers))

/** Waits for a condition on the test's own variables. */
export const until = (holds: () => boolean) => eventually(Effect.sync(holds), (held) => held)

/** Waits for a job to be in a state, and gives the job. Until then it reads only the state, at a tenth of the cost. */
export const reaches = Effect.fnUntraced(function* (id: string, state: JobState) {
  const { schema, sql } = yield* store
  const elsewhere = sql`
    select state from ${schema}.jobs where id = ${id} and state <> ${state}
    union all select state from ${schema}.finished_jobs where id = ${id} and state <> ${state}`
  yield* eventually(elsewhere, (rows) => rows.length === 0)
  return yield* eventually(Jobs.get(id), (job) => job.state === state)
})

/** The tags of a job's events. */
export const story = (id: string) => Effect.map(Jobs.history(id), (events) => events.map((event) => event._tag))

/** The client and the schema's name, for SQL of the test's own. */
export const tables = Effect.gen(function* () {
  const sql = yield* SqlClient
  return { sql, schema: sql((yield* Spoor).schema) }
})

/** A test in real time, written as a generator, under `withSpoor`. */
export const scenario = (
  title: string,
  test: () => Generator<Effect.Effect<unknown, unknown, Spoor | PgClient | SqlClient | Scope.Scope>, void, never>,
  options?: TestSpoor.Options
) => it.live(title, () => withSpoor(options)(Effect.gen(test)))

/** Starts a second application on the same schema, which shares only the database. Gives a way to act as it. */
export const anotherApplication = Effect.fnUntraced(function* (options: SpoorOptions = {}) {
  const spoor = Spoor.layer({ schema: (yield* Spoor).schema, ...options })
  const context = yield* Layer.build(Layer.provideMerge(spoor, sharedDatabase()))
  return <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.provideContext(effect, context)
})

/** Runs `effect` in a transaction, and leaves that open. */
export const openTransaction = Effect.fnUntraced(function* <A, E, R>(effect: Effect.Effect<A, E, R>) {
  const sql = yield* SqlClient
  const opened = yield* Deferred.make<{ value: A; pid: number | undefined }, unknown>()
  const released = yield* Deferred.make<void>()
  const fiber = yield* Effect.gen(function* () {
    const [backend] = yield* sql<{ pid: number }>`select pg_backend_pid() as pid`
    yield* Deferred.succeed(opened, { value: yield* effect, pid: backend?.pid })
    yield* Deferred.await(released)
  }).pipe(
    sql.withTransaction,
    Effect.tapCause((cause) => Deferred.failCause(opened, cause)),
    Effect.forkScoped
  )
  const { pid, value } = yield* Deferred.await(opened)
  return {
    value,
    commit: Effect.andThen(Deferred.succeed(released, undefined), Fiber.join(fiber)),
    rollback: Fiber.interrupt(fiber),
    /** Waits until another connection is waiting for one of its locks. */
    blocksSomeone: eventually(
      sql`select from pg_stat_activity where ${pid}::integer = any(pg_blocking_pids(pid))`,
      (rows) => rows.length > 0
    )
  }
})

/** The message of the `InvalidInput` that `effect` has to fail with. */
export const refusal = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.map(Effect.result(effect), (result) => {
    expect(result).toMatchObject({ _tag: "Failure", failure: { _tag: "InvalidInput" } })
    return result._tag === "Failure" && result.failure instanceof Error ? result.failure.message : ""
  })

/** The state that a job is in. */
export const stateOf = (id: string) => Effect.map(Jobs.get(id), (job) => job.state)

/** The ids of the jobs that match, oldest first. */
export const listed = (query: Jobs.Query = {}) =>
  Effect.map(Jobs.list({ limit: 1000, ...query }), ({ data }) => data.map((job) => job.id).toReversed())
