/**
 * How events lie in the table `log`. The view `events` is for people; Spoor reads the table through these fragments.
 *
 * The events of a row share their transaction, time, project, kind, type, version and `data`. A row of one event has
 * its `stream`, `previous` and `body`. A packed row has the arrays `streams`, `predecessors`, `bodies` and `extras`
 * (further fields of `data`), whose nth elements belong to the event at `position + n - 1`. A removed event leaves nulls.
 *
 * No index has an entry for a job's early events. They form a chain: the job's row has the position of the last of them
 * as `head`, and each has the position of the one before. All other events, a job's later ones and those of entities,
 * have a row each and are in the index `log_by_stream`. So no read walks far, however long its stream is.
 */
import type { Fragment } from "effect/sql/Statement"
import * as Db from "../database/Db.ts"

/** The step of the sequence `positions`, and so the most events in a row. */
export const BLOCK = 64

/** The last version of a job that is in its chain. The index `log_by_stream` has the same number. */
export const CHAINED = 16

/** True for the rows that have jobs' later events. It lets Postgres use their index. */
export const IS_LATE: string = `(kind = 'job' and version > ${CHAINED})`

/** The same for the events of entities. */
export const IS_OF_ENTITY = "kind <> 'job'"

/** The columns that an event has for a reader, however it is stored. */
export const EVENT = "stream, position, tx, at, version, project, kind, type, data, body"

/** A row's streams as an array, with a null for each event that was removed. */
export const STREAMS = "coalesce(streams, array[stream])"

/** How many events a row has. */
export const SIZE = "coalesce(cardinality(array_remove(streams, null)), 1)"

/** The position at which a row ends. */
export const LAST = "position + coalesce(cardinality(streams), 1) - 1"

/** The name of the sequence, for functions that take one. */
export const sequence = ({ schemaName, sql }: Db.Db): Fragment => sql`${`${Db.quote(schemaName)}.positions`}::regclass`

/** An event's whole data, from its row's JSON and its own text. Postgres would refuse to merge JSON that has U+0000. */
export const merged = (data: string, extra: string): string =>
  `case when ${extra} is null then ${data} else (left(${data}::text, -1) || ',' || substr(${extra}, 2))::json end`

/** The events of the row aliased `log`, for a lateral join. */
export const unpacked = ({ sql }: Db.Db): Fragment =>
  sql.literal(`(
    select member.stream, log.position + nth - 1 as position, log.tx, log.at, log.version, log.project, log.kind, log.type,
      ${merged("log.data", "extra")} as data, coalesce(member.body, log.body) as body
    from unnest(coalesce(log.streams, array[log.stream]), log.extras, log.bodies) with ordinality as member (stream, extra, body, nth)
    where member.stream is not null
  )`)

/**
 * The event at a position, with its `previous` and the position of its `row`. If there is none there, this has no row
 * or a null `stream`. `position` has to be a qualified column.
 */
export const eventAt = ({ schema, sql }: Db.Db, position: string): Fragment => {
  const own = (column: string) => `${column}[${position} - log.position + 1]`
  return sql`(
    select ${sql.literal(`
      case when log.position = ${position} and streams is null then stream else ${own("streams")} end as stream,
      ${position} as position, tx, at, version, project, kind, type, ${merged("data", own("extras"))} as data,
      coalesce(${own("bodies")}, body) as body, coalesce(${own("predecessors")}, previous) as previous, log.position as row`)}
    from ${schema}.log where ${sql.literal(`log.position between ${position} - ${BLOCK - 1} and ${position}`)}
    order by log.position desc limit 1
  )`
}

/** The rows that cover an array of positions. Neighbouring positions share one lookup. */
export const rowsAt = ({ schema, sql }: Db.Db, positions: Fragment): Fragment => sql`(
  select log.* from (
    select array_agg(sought order by sought) as sought, min(sought) as low, max(sought) as high
    from unnest(${positions}) as sought group by sought / ${sql.literal(String(BLOCK))}
  ) near, lateral (
    select * from ${schema}.log where position <= high and position >= coalesce((
      select position from ${schema}.log where position between low - ${sql.literal(String(BLOCK - 1))} and low
      order by position desc limit 1
    ), low) and width_bucket(${sql.literal(LAST)}, sought) > width_bucket(position - 1, sought) order by position
  ) log
)`

/** The `seq` and `head` of a job, whichever table it is in. `id` has to be a qualified column. */
export const pointersOf = ({ schema, sql }: Db.Db, id: string): Fragment => sql`(
  select seq, head from ${schema}.jobs where id = ${sql.literal(id)}
  union all select seq, head from ${schema}.finished_jobs where id = ${sql.literal(id)} limit 1
)`

/**
 * The events of a chain, from the newest, with the columns of `eventAt`. Postgres walks only as far as they are read.
 * `start` is a query for one row of `id` and `head`. A pointer that leads to another stream, or forward, ends the walk.
 * The `limit` only tells the planner that a chain does not branch.
 */
export const chainFrom = (db: Db.Db, start: Fragment, after?: Fragment): Fragment => db.sql`(
  with recursive link as (
    select event.* from ${start} start, lateral ${eventAt(db, "start.head")} event where event.stream = start.id
    union all
    select event.* from (
      select stream, previous from link where previous < position ${after ? db.sql`and version - 1 > ${after}` : db.sql``} limit 1
    ) later, lateral ${eventAt(db, "later.previous")} event where event.stream = later.stream
  ) table link
)`

/** `chainFrom` the head of a job's row. */
export const chainOf = (db: Db.Db, job: string | Fragment, after?: Fragment): Fragment => {
  const start = db.sql`(
    select id, head from (select (${job})::uuid as id) sought, lateral ${pointersOf(db, "sought.id")} pointers)`
  return chainFrom(db, start, after)
}
