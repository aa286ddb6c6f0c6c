/** Readers of the log that have a name, and whose checkpoint is stored. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Cursor } from "../../shared/log/Cursor.ts"
import * as Db from "../database/Db.ts"
import * as Locks from "../database/locks.ts"
import * as Transaction from "../database/Transaction.ts"
import { hasMoved, unsealed } from "./seal.ts"

/** A follower of one project's events or, where that is the empty string, of every project's. */
export interface Follower {
  readonly project: string
  readonly name: string
}

/** How far a follower has got. It skips events from before `since`. */
export interface Checkpoint extends Cursor {
  readonly since: number
}

const is = ({ sql }: Db.Db, { name, project }: Follower) => sql`project = ${project} and name = ${name}`

/**
 * Adds a follower, or sets how long retention waits for one that exists. A new one begins at `since`, or with the
 * oldest event.
 */
export const register = (
  db: Db.Db,
  { name, project }: Follower,
  { retain, since = 0 }: { readonly retain: number; readonly since?: number | undefined }
): Effect.Effect<void, SqlError> => {
  const { schema, sql } = db
  const from = sql`${Db.timestamp(since)}::timestamptz`
  // A page may hold events that are older than those of the page before it, but none that are newer than its seal.
  const first =
    since === 0
      ? sql`1`
      : sql`coalesce((select id + 1 from ${schema}.log_pages where sealed_at < ${from} order by id desc limit 1), 1)`
  return Effect.asVoid(
    Transaction.sendOne(
      db,
      sql`
        insert into ${schema}.followers as known (project, name, page, since, retain)
        values (${project}, ${name}, ${first}, ${from}, ${Db.interval(db, retain)})
        on conflict (project, name) do update set retain = excluded.retain where known.retain <> excluded.retain`
    )
  )
}

const lockName = ({ name, project }: Follower): Locks.Advisory => ["follower", project, name]

/** A follower's checkpoint, if there is such a follower. */
export const checkpoint = (db: Db.Db, follower: Follower): Effect.Effect<Checkpoint | undefined, SqlError> =>
  Effect.map(
    db.sql<Checkpoint>`
      select page::float8 as page, position::float8 as position, ${Db.millis(db, "since")} as since
      from ${db.schema}.followers where ${is(db, follower)}`,
    ([row]) => row
  )

/**
 * Makes this transaction the follower's only consumer, unless another is. The lock is not on its row, which the pruner
 * has to reach meanwhile. Postgres ends a transaction that is silent for `timeout`, so a frozen consumer is replaced.
 */
export const tryLock = (db: Db.Db, follower: Follower, timeout: number): Effect.Effect<boolean, SqlError> =>
  Effect.map(
    db.sql<{ readonly held: boolean }>`
      select pg_try_advisory_xact_lock(${Locks.keyOf(db, lockName(follower))}) as held,
        set_config('idle_in_transaction_session_timeout', ${String(Math.min(timeout, 2 ** 31 - 1))}, true)`,
    (rows) => Db.only(rows).held
  )

/** Waits for the follower's consumer to commit, and keeps the next one out until this transaction ends. */
export const lock = (db: Db.Db, follower: Follower): Effect.Effect<void, SqlError> => Locks.take(db, lockName(follower))

const update = (db: Db.Db, follower: Follower, changes: Fragment) =>
  Effect.map(
    db.sql`update ${db.schema}.followers set ${changes} where ${is(db, follower)} returning 1`,
    (rows) => rows.length > 0
  )

/** Moves the checkpoint, under the lock. Each of these gives `false` if there is no such follower. */
export const advance = (db: Db.Db, follower: Follower, to: Cursor): Effect.Effect<boolean, SqlError> =>
  update(
    db,
    follower,
    db.sql`page = ${String(to.page)}::bigint, position = ${String(to.position)}::bigint, error = null`
  )

/** Stores the error that it is stuck on at a checkpoint, unless another consumer has got past that. */
export const recordError = (
  db: Db.Db,
  follower: Follower,
  at: Cursor,
  error: string
): Effect.Effect<boolean, SqlError> =>
  update(
    db,
    follower,
    db.sql`error = case when (page, position) = (${String(at.page)}::bigint, ${String(at.position)}::bigint) then ${error} else error end`
  )

export const rewind = (db: Db.Db, follower: Follower): Effect.Effect<boolean, SqlError> =>
  Transaction.atomically(
    db,
    Effect.andThen(
      lock(db, follower),
      update(db, follower, db.sql`page = 1, position = 0, since = 'epoch', passed = 0, error = null`)
    )
  )

export const remove = (db: Db.Db, follower: Follower): Effect.Effect<boolean, SqlError> =>
  Transaction.atomically(
    db,
    Effect.andThen(lock(db, follower), db.sql`delete from ${db.schema}.followers where ${is(db, follower)} returning 1`)
  ).pipe(Effect.map((rows) => rows.length > 0))

/** How many of a follower's unread pages are looked at. One that has been away for days has millions. */
export const PAGES_AHEAD = 1000

/**
 * The time of the oldest event that the row of `followers` aliased `follower` has yet to read, or null. A page further
 * ahead is either in the index `log_pages_late`, or has nothing from more than 10 seconds before its seal. So for a
 * follower that is far behind, the time may be that much too early.
 */
export const oldestUnread = (db: Db.Db): Fragment => {
  const { schema, sql } = db
  const unread = sql`from ${schema}.log_pages where id >= follower.page`
  const ahead = sql.literal(String(PAGES_AHEAD))
  return sql`least(
    (select least(min(earliest), case when count(*) = ${ahead} then max(sealed_at) - interval '10 seconds' end)
      from (select earliest, sealed_at ${unread} order by id limit ${ahead}) next),
    (select min(earliest) ${unread} and sealed_at - earliest > interval '10 seconds'),
    (select case when ${hasMoved(db)} then head.sealed_at else (select min(at) from ${unsealed(db)} event) end
      from ${schema}.log_head head)
  )`
}

/** How far behind a follower is. */
export interface Lag extends Follower {
  readonly isBehind: boolean
  /** The age of the oldest event that it has yet to read, or 0. */
  readonly seconds: number
  /** How many jobs retention has removed without waiting for it any longer. */
  readonly passed: number
  readonly error: string | null
}

/** Every follower, by project and name. */
export const lags = (db: Db.Db): Effect.Effect<ReadonlyArray<Lag>, SqlError> =>
  Transaction.sendOne(
    db,
    db.sql<Lag>`
        select project, name, passed::float8 as passed, error, unread is not null as "isBehind",
          greatest(0, date_part('epoch', ${db.now} - unread)) as seconds
        from (select *, ${oldestUnread(db)} as unread from ${db.schema}.followers follower offset 0) follower order by project, name`
  )
