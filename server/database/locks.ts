/**
 * Locks by name, which last until the transaction ends and so work behind a pooler. Processes of different versions keep
 * each other out only by using the same names, so a name is never changed.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Db } from "./Db.ts"

/** The key of an advisory lock. Those are shared by the whole database, so it includes the schema. */
export const keyOf = ({ schemaName, sql }: Db, name: ReadonlyArray<string>): Fragment =>
  sql`hashtextextended(${JSON.stringify(["spoor", schemaName, ...name])}, 0)`

/** Waits for an advisory lock. */
export const take = (db: Db, name: ReadonlyArray<string>): Effect.Effect<void, SqlError> =>
  Effect.asVoid(db.sql`select 1 from pg_advisory_xact_lock(${keyOf(db, name)})`)
