/**
 * Reading the log by stream. Most of these are subqueries, so that a caller can join them to its own tables in one
 * statement. To a caller an event is a row of `stream`, `version`, `position`, `tx`, `at`, `project`, `kind`, `type`,
 * `data` and `body`, however it is stored. A job's events are found through its row.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Db } from "../database/Db.ts"
import {
  CHAINED,
  chainOf,
  EVENT,
  eventAt,
  IS_LATE,
  IS_OF_ENTITY,
  merged,
  pointersOf,
  rowsAt,
  STREAMS
} from "./Layout.ts"

/** A stream's id, or an expression for one. */
type Id = string | Fragment

const late = ({ schema, sql }: Db, job: Id) =>
  sql`select ${sql.literal(EVENT)} from ${schema}.log where stream = ${job} and ${sql.literal(IS_LATE)}`

const early = (db: Db, job: Id, after?: Fragment) =>
  db.sql`select ${db.sql.literal(EVENT)} from ${chainOf(db, job, after)} chain`

/**
 * A job's events in no order, or those past the version `after`. A condition on `version` narrows what is read of a
 * long stream, but a `limit` does not: for that there are `newest` and `oldest`.
 */
export const history = (db: Db, job: Id, after?: Fragment): Fragment => {
  const isWanted = after === undefined ? db.sql`true` : db.sql`version > ${after}`
  return db.sql`(${late(db, job)} and ${isWanted} union all ${early(db, job, after)} where ${isWanted})`
}

/** The last `limit` events of a job that meet a condition. */
export const newest = (db: Db, job: Id, where: Fragment, limit: number): Fragment => {
  const most = db.sql.literal(String(limit))
  return db.sql`(
    (${late(db, job)} and (${where}) order by version desc limit ${most})
    union all ${early(db, job)} where ${where} limit ${most})`
}

/** The first `limit` events of a job that meet a condition. */
export const oldest = (db: Db, job: Id, where: Fragment, limit: number): Fragment => db.sql`(
  (${late(db, job)} and (${where}) order by version limit ${limit})
  union all ${early(db, job)} where ${where} order by version limit ${limit})`

/** The first event of the job whose `id` and `seq` are in the row with this alias. It has its spec and its payload. */
const firstEvent = (db: Db, job: string) =>
  db.sql`${eventAt(db, `${job}.seq`)} event where event.stream = ${db.sql.literal(job)}.id`

/** A job's first event, given the alias of a row with its `id` and `seq`. */
export const firstOf = (db: Db, job: string): Fragment =>
  db.sql`(select ${db.sql.literal(EVENT)} from ${firstEvent(db, job)})`

/** The `data` and `body` of a job's first event, given only its id. */
export const first = (db: Db, job: Id): Fragment => db.sql`(
  select data, body from (
    select id, seq from (select (${job})::uuid as id) sought, lateral ${pointersOf(db, "sought.id")} pointers
  ) owner, lateral ${firstEvent(db, "owner")} limit 1)`

/** The first event of each of these jobs. */
export const firstOfEach = (db: Db, jobs: ReadonlyArray<string>): Fragment => db.sql`(
  select ${db.sql.literal(EVENT)} from (
    select id, seq from unnest(${jobs}::uuid[]) as sought (id), lateral ${pointersOf(db, "sought.id")} pointers
  ) owner, lateral ${firstEvent(db, "owner")})`

/** The last event of the job whose row has this alias. */
export const lastOf = (db: Db, job: string): Fragment => {
  const { sql } = db
  const row = sql.literal(job)
  return sql`(
    select ${sql.literal(EVENT)} from ${eventAt(db, `${job}.head`)} event
    where ${row}.version <= ${sql.literal(String(CHAINED))} and stream = ${row}.id and version = ${row}.version
    union all ${late(db, sql`${row}.id`)} and version = ${row}.version limit 1)`
}

/** An entity's events, in no order. Postgres merges it into the query around it, whose conditions and order use the index. */
export const ofEntity = ({ schema, sql }: Db, stream: Id): Fragment =>
  sql`(select ${sql.literal(EVENT)} from ${schema}.log where stream = ${stream} and ${sql.literal(IS_OF_ENTITY)})`

/**
 * Tags as a list of constants, for `type in`. Unlike a parameter, they are known to a prepared statement's plan. For a
 * stream that is not a job's, name the type of its events.
 */
export const tags = <E extends { readonly _tag: string } = Event>(
  { sql }: Db,
  ...given: ReadonlyArray<NoInfer<E>["_tag"]>
): Fragment => sql`(${sql.literal(given.map((tag) => `'${tag}'`).join(", "))})`

/** Selects `columns` from a job's latest event that has one of these tags and meets `where`. */
export const latest = (
  db: Db,
  job: Id,
  wanted: ReadonlyArray<Meaning.Tag>,
  columns: Fragment,
  where: Fragment = db.sql`true`
): Fragment =>
  db.sql`(select ${columns} from ${newest(db, job, db.sql`type in ${tags(db, ...wanted)} and (${where})`, 1)} event)`

const FAILURES = Meaning.having("isFailure")

/** `latest`, among the events that carry a failure. */
export const lastFailure = (db: Db, job: Id, columns: Fragment, where?: Fragment): Fragment =>
  latest(db, job, FAILURES, columns, where)

/** True if the job exists, and otherwise null. */
export const exists = (db: Db, job: Id): Fragment =>
  db.sql`(select true from (select (${job})::uuid as id) sought, lateral ${pointersOf(db, "sought.id")} pointers)`

/** Those of some streams that exist, of any kind and in any project. */
export const existing = (db: Db, streams: ReadonlyArray<string>): Effect.Effect<ReadonlySet<string>, SqlError> =>
  Effect.map(
    db.sql<{ readonly id: string }>`
      select id from unnest(${streams}::uuid[]) as given (id)
      where coalesce(${exists(db, db.sql`given.id`)}, (select true from ${db.schema}.entities where stream = given.id))`,
    (rows) => new Set(rows.map(({ id }) => id))
  )

// Pins: locks on the row of a job's first event. Unlike the job's row, that never moves and no claim or outcome needs
// it, so the caller's transaction may keep the lock for long. The pruner skips the jobs of a pinned row. A batch has its
// row to itself.

/** One array with the positions that these jobs' rows have in some columns. */
const pointers = ({ schema, sql }: Db, jobs: ReadonlyArray<string>, columns: "seq" | "seq, head") => {
  const from = (table: string) =>
    sql`select unnest(array[${sql.literal(columns)}]) from ${schema}.${sql(table)} where id = any(${jobs}::uuid[])`
  return sql`array(${from("jobs")} union all ${from("finished_jobs")})`
}

/** Locks those rows of the query `wanted` that meet a condition, in the order of their positions. */
const locking = ({ schema, sql }: Db, where: string, mode: string) => sql`
  select position, ${sql.literal(STREAMS)} as streams from ${schema}.log
  where position = any(array(select position from wanted)) and ${sql.literal(where)} order by position for ${sql.literal(mode)}`

/** A condition that holds once the query `earlier` has taken all of its locks. */
const AFTER_EARLIER = "(select count(*) from earlier) >= 0"

const firstRows = (db: Db, jobs: ReadonlyArray<string>) =>
  db.sql`wanted as materialized (select position from ${rowsAt(db, pointers(db, jobs, "seq"))} log)`

/** Every job of the rows that a query gives. */
const jobsIn = ({ sql }: Db, rows: Fragment) =>
  sql`select stream from (${rows}) locked, unnest(streams) as stream where stream is not null`

type Pin = (db: Db, ids: ReadonlyArray<string>) => Effect.Effect<ReadonlySet<string>, SqlError>

const pinning = (db: Db, ids: ReadonlyArray<string>, mode: string) =>
  db.sql`with ${firstRows(db, ids)} ${jobsIn(db, locking(db, "true", mode))}`

const pin =
  (mode: string): Pin =>
  (db, ids) =>
    ids.length === 0
      ? Effect.succeed(new Set())
      : Effect.map(
          db.sql<{ readonly stream: string }>`${pinning(db, ids, mode)}`,
          (rows) => new Set(rows.map(({ stream }) => stream))
        )

/** For attaching to jobs. It does not keep `remove` from taking another job out of the same row. */
export const lockToAttach: Pin = pin("key share")

/** For adding to batches, which then cannot close. */
export const lockToAdd: Pin = pin("share")

/** For storing more of jobs' data, which then cannot be erased. The query skips locked rows, and gives each pinned `stream`. */
export const tryLockToAdd = (db: Db, ids: ReadonlyArray<string>): Fragment => pinning(db, ids, "share skip locked")

/** For closing batches, and for erasing jobs. It gives those that nobody is adding to. */
export const lockToClose: Pin = pin("no key update skip locked")

/**
 * For pruning jobs. It gives every job in the rows that nobody has pinned, and can share a round trip with other
 * statements. The first lock waits for other pruners, but for no pin. The second skips the pinned rows, and makes a
 * `repeatable read` transaction that began before the removal fail if it pins one of the others.
 */
export const lockToRemove = (db: Db, ids: ReadonlyArray<string>): Statement<{ readonly stream: string }> => db.sql`
  with ${firstRows(db, ids)}, earlier as materialized (${locking(db, "streams is not null", "no key update")})
  ${jobsIn(db, locking(db, AFTER_EARLIER, "update skip locked"))}`

/**
 * Queries for a `with recursive` clause. `wanted` has the position of every row of some jobs' chains, which it walks side
 * by side. It finds first events by `seq`, and so even behind a break in a chain.
 */
const chainRows = (db: Db, jobs: ReadonlyArray<string>) => db.sql`
  step (found, next) as (
    select null::bigint[], ${pointers(db, jobs, "seq, head")}
    union all
    select walked.* from step, lateral (
      select array_agg(distinct position),
        array_agg(member.previous) filter (where version > 2 and member.previous < position)
      from ${rowsAt(db, db.sql`step.next`)} log,
        unnest(${db.sql.literal(STREAMS)}, coalesce(predecessors, array[log.previous])) as member (stream, previous)
      where (member.stream in (select unnest(${jobs}::uuid[]))) is true
    ) walked where next is not null
  ), wanted as materialized (select unnest(found) as position from step)`

/** How many events of each job `earlyOfEach` gives. */
export const EARLY: number = CHAINED

/**
 * The early events of many jobs, in no order and without bodies. Those that were written together and are equal come
 * once, with all their `streams`. That is far less to read than the `history` of each job.
 */
export const earlyOfEach = (db: Db, jobs: ReadonlyArray<string>): Fragment => db.sql`(
  with recursive ${chainRows(db, jobs)}
  select alike.streams, alike.streams[1] as stream, position + alike.nth - 1 as position, at, version, project, kind, type,
    ${db.sql.literal(merged("data", "extra"))} as data
  from ${db.schema}.log, lateral (
    select array_agg(member.stream order by nth) as streams, min(nth) as nth, extra
    from unnest(${db.sql.literal(STREAMS)}, extras) with ordinality as member (stream, extra, nth)
    where (member.stream in (select unnest(${jobs}::uuid[]))) is true group by extra
  ) alike where position = any(array(select position from wanted))
)`

/**
 * Locks every row of some jobs' chains. A first event that a broken chain left behind would keep its payload, and
 * `rebuild` would make a new job of it. First events are locked before the others, as the pruner locks them, so two
 * removals cannot deadlock.
 */
export const lockChains = (db: Db, jobs: ReadonlyArray<string>): Statement<{ readonly position: string }> => db.sql`
  with recursive ${chainRows(db, jobs)},
  earlier as materialized (${locking(db, "version = 1", "no key update")})
  select position::text from (${locking(db, AFTER_EARLIER, "no key update")}) locked`

/**
 * Removes all the events of these jobs, and rewrites the rows that they share with others. Call it in a transaction
 * that has locked the jobs' rows, before it deletes them.
 */
export const remove: (db: Db, jobs: ReadonlyArray<string>) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (db, jobs) {
    const { schema, sql } = db
    // A statement of its own, so that the next one sees what another removal has left of these rows.
    const rows = yield* lockChains(db, jobs)
    const kept = (array: string, element: string) =>
      `case when log.${array} is not null then array_agg(case when stays then ${element} end) end as ${array}`
    yield* sql`
      with rest as materialized (
        select log.ctid as place, kept.* from ${schema}.log, lateral (
          select coalesce(bool_or(stays), false) as stays, ${sql.csv([
            kept("streams", "stream"),
            kept("predecessors", "previous"),
            kept("extras", "extra"),
            kept("bodies", "body")
          ])}
          from (
            select *, stream not in (select unnest(${jobs}::uuid[])) as stays
            from unnest(log.streams, log.predecessors, log.extras, log.bodies) as member (stream, previous, extra, body) offset 0
          ) member
        ) kept where position = any(${rows.map(({ position }) => position)}::bigint[]) order by position
      ), emptied as (delete from ${schema}.log where ctid = any(array(select place from rest where not stays))),
      late as (delete from ${schema}.log where stream = any(${jobs}::uuid[]) and ${sql.literal(IS_LATE)})
      update ${schema}.log set streams = rest.streams, predecessors = rest.predecessors, extras = rest.extras, bodies = rest.bodies
      from rest where stays and log.ctid = rest.place`
  }
)
