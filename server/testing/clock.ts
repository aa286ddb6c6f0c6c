/** A clock that can be advanced. It replaces the schema's `now()`, so production pays nothing for it. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { SqlError } from "effect/sql/SqlError"
import { type Spoor, withClient } from "../api/Spoor.ts"
import type { Store } from "../jobs/Store.ts"
import * as Wakeups from "../log/Wakeups.ts"

/** Installs the clock in Spoor's schema. */
export const layer: Layer.Layer<never, SqlError, Spoor> = Layer.effectDiscard(
  withClient(({ store: { schema, sql } }) =>
    sql.batch([
      sql`create table ${schema}.test_clock as select 0::bigint as ahead`,
      sql`
        create or replace function ${schema}.now() returns timestamptz language sql stable parallel safe
        return date_trunc('milliseconds', statement_timestamp(), 'UTC')
          + (select ahead from ${schema}.test_clock) * interval '1 millisecond'`
    ])
  )
)

/** Leases move with the clock: the workers have not been silent for the time that was skipped. */
export const advance = ({ schema, sql, wakeups }: Store, millis: number): Effect.Effect<void, SqlError> =>
  Effect.map(
    sql.batch([
      sql`update ${schema}.test_clock set ahead = ahead + ${String(millis)}::bigint`,
      sql`update ${schema}.workers set expires_at = expires_at + ${String(millis)}::bigint * interval '1 millisecond'`
    ]),
    () => wakeups.send([Wakeups.unknown])
  )
