import { Duration, Effect, Layer, Logger, Schedule } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { expect } from "vitest"
import { Jobs, type JobState, Spoor } from "spoor"
import { TestSpoor } from "spoor/testing"
import { host } from "../../server/api/Spoor.ts"
import { verify } from "../../server/projections/audit.ts"
import { databaseUrl } from "./postgres.ts"

export const store = Effect.map(host, ({ client }) => client.store)

/** Fails unless every projection equals the fold of the log. */
export const expectVerified = Effect.gen(function* () {
  const report = yield* verify(yield* store)
  expect(report.examples).toEqual([])
})

/** A logger that collects what is logged, as `Level: message`. */
export const collectLogs = (lines: Array<string>) =>
  Logger.layer([Logger.make(({ logLevel, message }) => void lines.push(`${logLevel}: ${[message].flat().join(" ")}`))])

/** Runs a test on a schema of its own, quietly. Whatever it did, the projections have to match the log afterwards. */
export const withSpoor =
  (options: TestSpoor.Options = {}) =>
  <A, E, R>(test: Effect.Effect<A, E, R>) =>
    Effect.scoped(test).pipe(
      Effect.tap(expectVerified),
      Effect.provide(Layer.provideMerge(TestSpoor.layer({ url: databaseUrl, ...options }), Logger.layer([])))
    )

/** Builds layers, such as handlers and a worker, until the test ends. */
export const start = <
  const Layers extends readonly [Layer.Layer<never, unknown, unknown>, ...Array<Layer.Layer<never, unknown, unknown>>]
>(
  ...layers: Layers
) => Layer.build(Layer.mergeAll<[...Layers]>(...layers))

/** Repeats `read` until its value satisfies `holds`, and gives that value. */
export const eventually = <A, E, R>(
  read: Effect.Effect<A, E, R>,
  holds: (value: A) => boolean,
  patience: Duration.Input = "30 seconds"
) => {
  let last: unknown
  return read.pipe(
    Effect.tap((value) => Effect.sync(() => (last = value))),
    Effect.repeat({ until: holds, schedule: Schedule.spaced(10) }),
    Effect.timeoutOrElse({
      duration: patience,
      orElse: () => Effect.die(new Error(`Never held: ${holds.toString()}\nLast seen: ${JSON.stringify(last)}`))
    })
  )
}

/** Waits for a condition on the test's own variables. */
export const until = (holds: () => boolean) => eventually(Effect.sync(holds), (held) => held)

/** Waits for a job to be in a state, and gives the job. */
export const reaches = (id: string, state: JobState) => eventually(Jobs.get(id), (job) => job.state === state)

/** The tags of a job's events. */
export const story = (id: string) => Effect.map(Jobs.history(id), (events) => events.map((event) => event._tag))

/** The client and the schema's name, for SQL of the test's own. */
export const tables = Effect.gen(function* () {
  const sql = yield* SqlClient
  return { sql, schema: sql((yield* Spoor).schema) }
})
