/** What worker tests put beside the application that `withSpoor` gives them. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import { Effect, Exit, Latch, Layer, type Schema, Scope } from "effect"
import type { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import { Database, type DatabaseUnavailable, type InvalidInput, type Job, Spoor, type SpoorOptions } from "spoor"
import { sharedDatabase } from "./database.ts"
import { collectLogs, eventually } from "./spoor.ts"

type Options = Parameters<typeof Database.layer>[0] & Pick<SpoorOptions, "project" | "defaults">

/**
 * Another application on the test's schema, with `layers` running in it. Like another process, it shares nothing with
 * the test but Postgres.
 */
export const startPeer = Effect.fnUntraced(function* <E = never, R = never>(
  { defaults, project, ...database }: Options,
  ...layers: ReadonlyArray<Layer.Layer<never, E, R>>
) {
  const log: Array<string> = []
  const { schema } = yield* Spoor
  const scope = yield* Scope.fork(yield* Effect.scope)
  const pool: Layer.Layer<PgClient | SqlClient, SqlError | DatabaseUnavailable | InvalidInput> =
    database.url === undefined ? sharedDatabase(database) : Database.layer(database)
  const base = Spoor.layer({ schema, project, defaults }).pipe(
    Layer.provideMerge(pool),
    Layer.provideMerge(collectLogs(log))
  )
  const services = yield* Layer.buildWithScope(base, scope)
  for (const layer of layers) yield* Effect.provide(Layer.buildWithScope(Layer.fresh(layer), scope), services)

  return {
    /** What it has logged, as `Level: message`. */
    log,
    /** Waits for a line that contains `text`. */
    logged: (text: string) => eventually(Effect.succeed(log), (lines) => lines.some((line) => line.includes(text))),
    /** Runs an effect in it. */
    run: <A, E2, R2>(effect: Effect.Effect<A, E2, R2>) => Effect.provideContext(effect, services),
    /** Releases its layers, last first, as a shutdown does. */
    stop: Scope.close(scope, Exit.void)
  }
})

/** A handler whose runs wait until the test lets them go. */
export const holding = (job: Pick<Job.Job<typeof Schema.Void, typeof Schema.Void>, "toLayer">) => {
  const latch = Latch.makeUnsafe()
  const started: Array<string> = []
  const interrupted: Array<string> = []
  const layer = job.toLayer((_, { id }) =>
    Effect.sync(() => started.push(id)).pipe(
      Effect.andThen(latch.await),
      Effect.onInterrupt(() => Effect.sync(() => interrupted.push(id)))
    )
  )
  return {
    layer,
    /** The job of each run so far. */
    started,
    /** The job of each run that was interrupted. */
    interrupted,
    /** Waits until `count` runs have started. */
    running: (count = 1) => eventually(Effect.succeed(started), (ids) => ids.length >= count),
    /** Lets every run succeed, from now on. */
    release: Effect.asVoid(latch.open)
  }
}
