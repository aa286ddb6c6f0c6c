/** A clock that tests can advance. It replaces the schema's `clock()`, so it costs production nothing. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import type { StartError } from "../api/Assemble.ts"
import { Spoor, type SpoorOptions, withClient } from "../api/Spoor.ts"
import { drainOnAsk } from "./Drain.ts"

/** Installs the clock in Spoor's schema. */
export const layer: Layer.Layer<never, SqlError, Spoor> = Layer.effectDiscard(
  withClient(({ store: { schema, sql } }) =>
    sql.batch([
      sql`create table ${schema}.test_clock as select interval '0' as ahead`,
      // Without a replica identity, updates fail in a database that publishes all its tables.
      sql`alter table ${schema}.test_clock replica identity full`,
      sql`
        create or replace function ${schema}.clock() returns timestamptz language sql stable parallel safe
        return date_trunc('milliseconds', statement_timestamp(), 'UTC')
          + (select ahead from ${schema}.test_clock)`
    ])
  )
)

/** Advances the clock. Leases move with it, so that workers do not look dead. */
export const advance = (store: Store, millis: number): Effect.Effect<void, SqlError> => {
  const { schema, sql, wakeups } = store
  const skipped = Db.interval(store, millis)
  return Effect.map(
    sql.batch([
      sql`update ${schema}.test_clock set ahead = ahead + ${skipped}`,
      sql`update ${schema}.workers set expires_at = expires_at + ${skipped}, grace_until = grace_until + ${skipped}`,
      sql`update ${schema}.remote_runs set expires_at = expires_at + ${skipped}`
    ]),
    () => wakeups.send([Wakeups.unknown])
  )
}

/** `Spoor` with a clock to advance, on a new schema that is dropped afterwards. */
export const onOwnSchema = (options: SpoorOptions): Layer.Layer<Spoor, StartError, PgClient | SqlClient> =>
  Effect.gen(function* () {
    const sql = yield* SqlClient
    const schema = `spoor_test_${crypto.randomUUID().slice(-12)}`
    yield* Effect.addFinalizer(() => Effect.ignore(sql`drop schema if exists ${sql(schema)} cascade`))
    return Layer.provideMerge(
      Layer.fresh(Layer.merge(layer, drainOnAsk)),
      Spoor.layer({ ...options, schema, project: options.project ?? "default" })
    )
  }).pipe(Layer.unwrap)
