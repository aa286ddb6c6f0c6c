/**
 * Locks by name, which last until the transaction ends and so work behind a pooler. Processes of different versions keep
 * each other out only by using the same names, so those are part of the stored format.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Db } from "./Db.ts"
import { derivedId } from "./derivedId.ts"
import * as Transaction from "./Transaction.ts"

/** The name of an advisory lock. It writes nothing, but a server has room for only some thousands. */
export type Advisory =
  | readonly ["migrate" | "rebuild"]
  | readonly ["rules" | "quota", project: string]
  | readonly ["follower" | "schedule", project: string, name: string]
  | readonly ["gate" | "worker", id: string]

/**
 * The name of a lock that is a row of `key_locks`. There can be any number, and a `repeatable read` caller that would
 * miss a change fails. No claim or outcome may need one, since a foreign transaction can hold it.
 */
export type Row =
  | readonly ["projects"]
  | readonly ["schedules", project: string]
  | readonly ["idempotency" | "meter", project: string, name: string]
  | readonly ["unique", project: string, type: string, key: string]
  | readonly ["intake" | "notice", gate: string]

/** Advisory locks are shared by the whole database, so their text includes the schema. */
const textOf = ({ schemaName }: Db, name: Advisory) => JSON.stringify(["spoor", schemaName, ...name])

/** The key of an advisory lock, or, with `part`, of one among several of that name. */
export const keyOf = (db: Db, name: Advisory, part?: Fragment): Fragment =>
  db.sql`hashtextextended(${textOf(db, name)}::text ${part === undefined ? db.sql`` : db.sql`|| ${part}`}, 0)`

/** Waits for an advisory lock. */
export const take = (db: Db, name: Advisory): Effect.Effect<void, SqlError> =>
  Effect.asVoid(db.sql`select 1 from pg_advisory_xact_lock(${keyOf(db, name)})`)

/** Waits for advisory locks: for the shared ones, and then for the others in the order of their keys. */
export const takeAll = (
  db: Db,
  { exclusive, shared }: Readonly<Record<"shared" | "exclusive", ReadonlyArray<Advisory>>>
): Effect.Effect<void, SqlError> => {
  const keys = (names: ReadonlyArray<Advisory>) =>
    db.sql`hashtextextended(name, 0) as key from unnest(${names.map((name) => textOf(db, name))}::text[]) as name`
  const statement = db.sql`
    select count(case when alone then pg_advisory_xact_lock(key) else pg_advisory_xact_lock_shared(key) end)::integer from (
      select false as alone, ${keys(shared)} union select true, ${keys(exclusive)} order by 1, 2
    ) keys`
  return Effect.asVoid(Transaction.sendOne(db, statement))
}

/** A statement that waits for the rows of these names, in one order. */
export const rows = ({ now, schema, sql }: Db, names: ReadonlyArray<Row>): Statement<never> => sql`
  insert into ${schema}.key_locks (key, locked_at)
  select distinct key, ${now} from unnest(${names.map(derivedId)}::uuid[]) as key order by 1
  on conflict (key) do update set locked_at = excluded.locked_at`

/** Waits for the rows of these names. */
export const takeRows = (db: Db, names: ReadonlyArray<Row>): Effect.Effect<void, SqlError> =>
  Effect.asVoid(Transaction.sendOne(db, rows(db, names)))
