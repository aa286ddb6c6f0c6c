/** Readers of the log that have a name, and whose checkpoint is stored. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Cursor } from "../../../shared/storage/log/Entry.ts"
import * as Text from "../../../shared/Text.ts"
import * as Db from "../database/Db.ts"
import * as Locks from "../database/Locks.ts"
import * as Transaction from "../database/Transaction.ts"
import { committedSince, hasMoved, PAGE_SIZE } from "./Head.ts"
import { BLOCK, sequence } from "./Layout.ts"

/** A follower of one project's events or, where that is the empty string, of every project's. */
export interface Follower {
  readonly project: string
  readonly name: string
}

/** How far a follower has got. It skips the events up to the position `after`, and those from before the time `since`. */
export interface Checkpoint extends Cursor {
  readonly after: number
  readonly since: number
}

/** A moment in the log. Every event that is written later has a position past `after`, and is in `page` or a later one. */
export interface Origin {
  readonly page: number
  readonly after: number
  /** The time, which ties the origin to its follower. */
  readonly since: number
}

/** The present moment, without sealing. The sequence is read after the snapshot, so nothing that is sealed is past it. */
export const origin = (db: Db.Db, since: number): Effect.Effect<Origin, SqlError> =>
  Effect.map(
    db.sql<Omit<Origin, "since">>`
      select (sealed + 1)::float8 as page,
        coalesce(pg_sequence_last_value(${sequence(db)}) + ${BLOCK - 1}::integer, 0)::float8 as after
      from ${db.schema}.log_head`,
    (rows) => ({ ...Db.only(rows), since })
  )

const is = ({ sql }: Db.Db, { name, project }: Follower) => sql`project = ${project} and name = ${name}`

/**
 * Adds a follower, or sets how long retention waits for one that exists. A new one begins at `from`, or with the
 * oldest event.
 */
export const register = (
  db: Db.Db,
  { name, project }: Follower,
  { from, retain }: { readonly retain: number; readonly from?: Origin | undefined }
): Effect.Effect<void, SqlError> => {
  const { schema, sql } = db
  const { after, page, since } = from ?? { page: 1, after: 0, since: 0 }
  return Effect.asVoid(
    sql.batch([
      sql`
        with added as (
          insert into ${schema}.followers (project, name, page, since, retain)
          values (${project}, ${name}, ${String(page)}::bigint, ${Db.timestamp(since)}::timestamptz, ${Db.interval(db, retain)})
          on conflict do nothing returning project, name, since
        )
        insert into ${schema}.follower_origins (project, name, since, position) select *, ${String(after)}::bigint from added
        on conflict (project, name) do update set since = excluded.since, position = excluded.position`,
      sql`
        update ${schema}.followers set retain = ${Db.interval(db, retain)}
        where ${is(db, { name, project })} and retain <> ${Db.interval(db, retain)}`
    ])
  )
}

const lockName = ({ name, project }: Follower): Locks.Advisory => ["follower", project, name]

/**
 * A follower's checkpoint, if the follower exists. Its row in `follower_origins` applies only while both rows have the
 * same `since`, which a rewind changes. A follower that version 0.1.0 added has no origin, only the time.
 */
export const checkpoint = (db: Db.Db, follower: Follower): Effect.Effect<Checkpoint | undefined, SqlError> =>
  Effect.map(
    db.sql<Checkpoint>`
      select page::float8 as page, follower.position::float8 as position, coalesce(origin.position, 0)::float8 as after,
        case when origin.position is null then ${Db.millis(db, "since")} else 0 end as since
      from ${db.schema}.followers follower left join ${db.schema}.follower_origins origin using (project, name, since)
      where ${is(db, follower)}`,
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

/** Stores the error that the follower is stuck on, unless another consumer has moved past that checkpoint. */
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

/** Replaces the errors of those who follow a project's events. It skips one that is storing its progress, which clears the error. */
export const replaceErrors = ({ schema, sql }: Db.Db, project: string, text: string): Effect.Effect<void, SqlError> =>
  Effect.asVoid(sql`
    update ${schema}.followers set error = ${text} where (project, name) in (
      select project, name from ${schema}.followers where project = ${project} and error <> ${text} for no key update skip locked)`)

const whileLocked = <A>(db: Db.Db, follower: Follower, write: Effect.Effect<A, SqlError>) =>
  Transaction.atomically(db, Effect.andThen(lock(db, follower), write))

export const rewind = (db: Db.Db, follower: Follower): Effect.Effect<boolean, SqlError> => {
  const fromStart = db.sql`page = 1, position = 0, since = 'epoch', passed = 0, error = null`
  return whileLocked(db, follower, update(db, follower, fromStart))
}

export const remove = (db: Db.Db, follower: Follower): Effect.Effect<boolean, SqlError> => {
  const statement = db.sql`
    with origin as (delete from ${db.schema}.follower_origins where ${is(db, follower)})
    delete from ${db.schema}.followers where ${is(db, follower)} returning 1`
  return Effect.map(whileLocked(db, follower, statement), (rows) => rows.length > 0)
}

/** How many of a follower's unread pages are looked at. One that has been away for days has millions. */
export const PAGES_AHEAD = 1000

/**
 * The time of the oldest event that the row of `followers` aliased `follower` has yet to read, or null.
 *
 * Only `PAGES_AHEAD` pages are read. A later page is either in the index `log_pages_late`, or has no event from more
 * than 10 seconds before its seal, so the result may be that much too early. Among unsealed events, only the oldest
 * transactions are read, so retention also has to check that what it removes is sealed.
 */
const oldestUnread = (db: Db.Db): Fragment => {
  const { schema, sql } = db
  const unread = sql`from ${schema}.log_pages where id >= follower.page`
  const ahead = sql.literal(String(PAGES_AHEAD))
  return sql`least(
    (select least(min(earliest), case when count(*) = ${ahead} then max(sealed_at) - interval '10 seconds' end)
      from (select earliest, sealed_at ${unread} order by id limit ${ahead}) next),
    (select min(earliest) ${unread} and sealed_at - earliest > interval '10 seconds'),
    (select case when ${hasMoved(db)} then head.sealed_at else (
        select min(at) from ${committedSince(db, PAGE_SIZE)} event where position > head.foreign_until
      ) end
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
  db.sql<Lag>`
    select project, name, passed::float8 as passed, error, unread is not null as "isBehind",
      greatest(0, date_part('epoch', ${db.now} - unread)) as seconds
    from (select *, ${oldestUnread(db)} as unread from ${db.schema}.followers follower offset 0) follower order by project, name`

// Retention waits for followers, each for as long as its `retain`.

/** The time from which a project's events have to be kept. The project `''` has only the followers of all projects. */
export const horizon = (db: Db.Db, project: string): Fragment => db.sql`(
  select coalesce(min(greatest(coalesce(${oldestUnread(db)}, 'infinity'), ${db.now} - retain)), 'infinity')
  from ${db.schema}.followers follower where project in ('', ${project})
)`

/**
 * Counts, for each follower, the jobs that retention is removing before it has read them, and logs a warning. `times`
 * are those of the jobs' last events.
 */
export const pass = Effect.fnUntraced(function* (
  db: Db.Db,
  project: string,
  times: ReadonlyArray<number>
): Effect.fn.Return<void, SqlError> {
  const { schema, sql } = db
  const passed = yield* sql<{ readonly name: string; readonly jobs: number }>`
    with unread as materialized (
      select project, name, ${Db.millis(db, oldestUnread(db))} as since from ${schema}.followers follower
      where project in ('', ${project})
    )
    update ${schema}.followers follower set passed = passed + missed.jobs from (
      select project, name, count(*)::integer as jobs from unread, unnest(${times}::float8[]) as at
      where at >= since group by project, name
    ) missed where (follower.project, follower.name) = (missed.project, missed.name) returning follower.name, jobs`
  for (const { jobs, name } of passed) {
    yield* Effect.logWarning(
      `Retention has stopped waiting for ${JSON.stringify(name)}, and removed ${Text.plural(jobs, "job")} whose events it had not read`
    )
  }
})
