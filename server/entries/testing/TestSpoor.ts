/** Spoor for tests: a database to throw away, a clock to advance, and a way to run what was enqueued. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import * as Scheduler from "effect/Scheduler"
import type { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { declare } from "../../features/schedules/Declare.ts"
import { realScheduler } from "../../storage/database/Background.ts"
import * as Database from "../../storage/database/Database.ts"
import * as Db from "../../storage/database/Db.ts"
import type { StartError } from "../api/Assemble.ts"
import { host, type Spoor, type SpoorOptions, withClient } from "../api/Spoor.ts"
import * as Clock from "./Clock.ts"

export { drain } from "./Drain.ts"
export { assertEnqueued, assertNotEnqueued, type Enqueued, enqueued, type Match } from "./Enqueued.ts"

/** The options of `Spoor.layer`, and where to keep the data. */
export type Options = Omit<SpoorOptions, "schema" | "migrate"> & {
  /** A Postgres to use instead of starting one. That is quicker when there are many tests. */
  readonly url?: string | Redacted.Redacted | undefined
}

/** `Spoor` and its SQL client on a schema of their own, which is dropped afterwards. It never reads `DATABASE_URL`, `SPOOR_SCHEMA` or `SPOOR_PROJECT`. */
export const layer = ({ url, ...options }: Options = {}): Layer.Layer<Spoor | PgClient | SqlClient, StartError> =>
  Clock.onOwnSchema(options).pipe(
    Layer.provideMerge(url ? Database.layer({ url }) : Database.layerEmbedded({ temporary: true })),
    // The test and its handlers get the real scheduler too, or a fake `setImmediate` would hang them.
    Layer.provideMerge(Layer.succeed(Scheduler.Scheduler, realScheduler))
  )

/**
 * Moves the database's clock forward. Delays, backoffs, deadlines, windows, schedules and retention follow it. The
 * timeout of a running attempt does not.
 */
export const advance = (duration: Duration.Input): Effect.Effect<void, InvalidInput | SqlError, Spoor> =>
  Effect.gen(function* () {
    const by = yield* Input.decode(Input.Delay, "duration", duration)
    const { client, handlers } = yield* host
    // Store declared schedules first, in case no worker has yet, so that they tick during the skipped time.
    yield* declare(client.store, client, [...handlers.byType.values()])
    yield* Clock.advance(client.store, by)
  })

/** The time on the database's clock. */
export const now: Effect.Effect<Date, SqlError, Spoor> = withClient(({ store }) =>
  Effect.map(Db.now(store), (time) => new Date(time))
)
