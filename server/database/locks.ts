/**
 * Locks by name, which last until the transaction ends and so work behind a pooler. Processes of different versions keep
 * each other out only by using the same names, so a name is never changed.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Db } from "./Db.ts"
import * as Transaction from "./Transaction.ts"

/** The key of an advisory lock. Those are shared by the whole database, so it includes the schema. */
export const keyOf = ({ schemaName, sql }: Db, name: ReadonlyArray<string>): Fragment =>
  sql`hashtextextended(${JSON.stringify(["spoor", schemaName, ...name])}, 0)`

/** Waits for an advisory lock. */
export const take = (db: Db, name: ReadonlyArray<string>): Effect.Effect<void, SqlError> =>
  Effect.asVoid(db.sql`select 1 from pg_advisory_xact_lock(${keyOf(db, name)})`)

/**
 * Locks names by rows of `key_locks`. Unlike advisory locks there can be any number, and a `repeatable read` caller that
 * would miss a change fails. No claim or outcome may need one, since a foreign transaction can hold it.
 */
export const lockByName = (db: Db, names: ReadonlyArray<string>): Effect.Effect<void, SqlError> =>
  Effect.asVoid(
    Transaction.sendOne(
      db,
      db.sql`
        insert into ${db.schema}.key_locks (key, locked_at)
        select distinct left(encode(sha256(convert_to('count ' || name, 'UTF8')), 'hex'), 32)::uuid, ${db.now}
        from unnest(${names}::text[]) as name order by 1
        on conflict (key) do update set locked_at = excluded.locked_at`
    )
  )
