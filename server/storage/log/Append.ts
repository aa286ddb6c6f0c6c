/**
 * Appends events to the log, from values or from the rows of a query. `data` travels as a string, since Postgres would
 * refuse to unpack a nested value that holds U+0000. Kinds and types of events go into the SQL as they are.
 */
import * as Context from "effect/Context"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Db from "../database/Db.ts"
import { BLOCK, CHAINED, merged, sequence } from "./Layout.ts"

/** Who is asking for a change, where that is not the application itself: an operator, say. It is stored as `by`. */
export const Author: Context.Reference<string | undefined> = Context.Reference<string | undefined>("spoor/log/Author", {
  defaultValue: () => undefined
})

/** An event with its place in a stream. */
export interface Entry {
  readonly stream: string
  readonly project: string
  readonly version: number
  readonly event: { readonly _tag: string }
}

/** For each tag, the field that is stored as the event's body. */
export type BodyFields = Readonly<Record<string, string | undefined>>

/** The stored form of an event's fields. */
export const split = (
  event: { readonly _tag: string },
  bodyFields: BodyFields
): { readonly data: string; readonly body: string | undefined } => {
  const { _tag, [bodyFields[event._tag] ?? ""]: body, ...data }: Readonly<Record<string, unknown>> = event
  return { data: JSON.stringify(data), body: typeof body === "string" ? body : undefined }
}

/** Takes a block of positions, and gives its first. */
export const nextBlock = (db: Db.Db): Fragment => db.sql`nextval(${sequence(db)})`

// Entities, whose events have a row each.

/** Appends events to entities of one kind, in order. The index refuses a version that another writer took first. */
export const append = (db: Db.Db, kind: string, entries: ReadonlyArray<Entry>, at: number): Statement<never> => {
  const events = entries.map(({ event, ...place }) => ({ ...place, type: event._tag, data: split(event, {}).data }))
  return db.sql`
    insert into ${db.schema}.log (position, stream, version, at, project, kind, type, data)
    select ${nextBlock(db)}, stream, version, ${Db.timestamp(at)}::timestamptz, project, ${kind}, type, data::json
    from json_to_recordset(${JSON.stringify(events)}::json) as event (stream uuid, version integer, project text, type text, data text)`
}

/** The fields of an event, as expressions over each row of `from`. */
type Selected = Record<"from" | "stream" | "version" | "at" | "project" | "data", Fragment>

/** `append` for a `with` clause: one event for each row of another query. */
export const appending = <E extends { readonly _tag: string }>(
  db: Db.Db,
  kind: string,
  type: NoInfer<E>["_tag"],
  { at, data, from, project, stream, version }: Selected
): Fragment => db.sql`
  insert into ${db.schema}.log (position, stream, version, at, project, kind, type, data)
  select ${nextBlock(db)}, ${stream}, ${version}, ${at}, ${project}, ${db.sql.literal(`'${kind}', '${type}'`)}, ${data}
  from ${from}`

// Jobs, whose events share rows. A row is kept under the 2 KB at which Postgres would compress it, so that one event is
// read without the others. Sizes are estimates: a row that turns out larger is only slower.

const ROW_BYTES = 1800

/** The most that `data` counts towards a row's size. Compressing it once beats writing it for each event. */
const MAX_DATA_BYTES = 800

/** What a stream's id, a pointer and the lengths take. */
const EVENT_BYTES = 28

/** How many bytes the events of a row with this `data` may take. */
const roomBeside = (data: string) => ROW_BYTES - Math.min(data.length, MAX_DATA_BYTES)

/** Cuts events into rows. Each has at least one event. */
const cut = <A>(events: ReadonlyArray<A>, room: number, sizeOf: (event: A) => number) => {
  const rows: Array<Array<A>> = []
  let left = -1
  for (const event of events) {
    const size = EVENT_BYTES + sizeOf(event)
    if (size > left || rows.at(-1)?.length === BLOCK) {
      rows.push([])
      left = room
    }
    rows.at(-1)?.push(event)
    left -= size
  }
  return rows
}

/** Inserts rows that are given in the packed form. A row of one event is spared the arrays, whose headers are large. */
const storing = ({ schema, sql }: Db.Db, rows: Fragment) => {
  const single = (array: string) => `case when cardinality(streams) = 1 then ${array}[1] end`
  const packed = (array: string) => `case when cardinality(streams) > 1 then ${array} end`
  const columns = [
    merged("data", single("extras")),
    ...["streams", "predecessors", "bodies"].map(single),
    ...["streams", "predecessors", "bodies", "extras"].map(packed)
  ]
  return sql`
    insert into ${schema}.log (position, at, project, kind, type, version, data, stream, previous, body, streams, predecessors, bodies, extras)
    select position, at, project, 'job', type, version, ${sql.csv(columns)} from ${rows} packed`
}

/** New jobs that share a block of positions. */
export interface Block<Job> {
  readonly jobs: ReadonlyArray<Job>
  /** For each row, the numbers of its first and last job, from 1. */
  readonly lows: ReadonlyArray<number>
  readonly highs: ReadonlyArray<number>
}

/** Divides new jobs that share `data` into blocks. `sizeOf` gives what a job adds, and `Infinity` for a row to itself. */
export const blocksOf = <Job>(
  jobs: ReadonlyArray<Job>,
  data: string,
  sizeOf: (job: Job) => number
): ReadonlyArray<Block<Job>> => {
  const blocks: Array<{ jobs: Array<Job>; lows: Array<number>; highs: Array<number> }> = []
  for (const row of cut(jobs, roomBeside(data), sizeOf)) {
    let block = blocks.at(-1)
    if (block === undefined || block.jobs.length + row.length > BLOCK)
      blocks.push((block = { jobs: [], lows: [], highs: [] }))
    block.lows.push(block.jobs.length + 1)
    block.highs.push(block.jobs.push(...row))
  }
  return blocks
}

/** Inserts rows of one event each. For a lone event, setting up the packing would cost more than the append. */
const storingSingly = ({ schema, sql }: Db.Db, rows: Fragment) => sql`
  insert into ${schema}.log (position, at, project, kind, type, version, data, stream, previous, body)
  select position, at, project, 'job', type, version, data, stream, previous, body from ${rows} single`

/**
 * Appends the first events of new jobs, for a `with` clause. `blocks` is a query with the columns `position` (from
 * `nextBlock`), `at`, `project`, `data`, `lows` and `highs`, and the arrays `streams`, `bodies` and `extras`. The nth
 * job's `seq` and `head` are `position + n - 1`. Its extra is null, or a JSON object with further fields.
 */
export const beginning = (db: Db.Db, blocks: Fragment, isSingle: boolean): Fragment => {
  const { sql } = db
  const shared = sql`at, project, 'Enqueued' as type, 1 as version`
  const single = sql`(
    select position, ${shared}, ${sql.literal(merged("data", "extras[1]"))} as data, streams[1] as stream,
      null::bigint as previous, bodies[1] as body
    from ${blocks} block)`
  const packed = sql`(
    select position + low - 1 as position, ${shared}, data, streams[low:high], null::bigint[] as predecessors,
      bodies[low:high], extras[low:high]
    from ${blocks} block, unnest(lows, highs) as row (low, high) offset 0)`
  return isSingle ? storingSingly(db, single) : storing(db, packed)
}

/**
 * A condition that raises a unique violation if one of these jobs has finished. Evaluate it after inserting them into
 * `jobs`, whose primary key refuses the others. Together they refuse a second start of any stream.
 */
export const areNew = ({ schema, sql }: Db.Db, ids: Fragment): Fragment => sql`${schema}.refuse_finished(${ids})`

/** Events of existing jobs, for a statement that has locked the jobs' rows and also writes them. */
export interface Continuation {
  /** Queries for the `with` clause. */
  readonly queries: Fragment
  /** SQL for a row's new `head`, over its `id` and its old `head`. */
  readonly head: string
}

const isChained = `version <= ${CHAINED}`

/** `rows` is a query for the rows' positions and streams, and `packed` for all their columns, from `log_rows`. */
const continuation = (db: Db.Db, rows: Fragment, packed: Fragment): Continuation => ({
  queries: db.sql`
    log_rows as materialized (${rows}), logged as (${storing(db, packed)}),
    log_heads as materialized (
      select array_agg(stream) as streams, array_agg(head) as heads from (
        select stream, case when ${db.sql.literal(isChained)} then position + nth - 1 end as head
        from log_rows, unnest(streams) with ordinality as member (stream, nth) order by stream, head nulls first
      ) sorted
    )`,
  // `width_bucket` is a binary search for the stream's last entry.
  head: "coalesce((select heads from log_heads)[width_bucket(id, (select streams from log_heads))], head)"
})

interface Each extends Omit<Selected, "stream" | "version"> {
  readonly body?: Fragment
  /** The most rows that `from` can have. */
  readonly most: number
}

/** One event for each row of a query, which has its job's `id`, `version` and `head`. `data` and `body` are text. */
export const continuingEach = (
  db: Db.Db,
  type: Event["_tag"],
  { at, body, data, from, most, project }: Each
): Continuation => {
  const { sql } = db
  const [chained, tag] = [sql.literal(isChained), sql.literal(`'${type}'`)]
  const events = sql`
    select id, head, version + 1 as version, ${at} as at, ${project} as project, (${data}) collate "C" as data,
      ${body ?? sql`null`}::text as body
    from ${from}`
  if (most === 1) {
    const queries = sql`
      log_rows as materialized (
        select ${nextBlock(db)} as position, at, project, ${tag} as type, version, data::json, id as stream,
          case when ${chained} then head end as previous, body
        from (${events}) event
      ), logged as (${storingSingly(db, sql`log_rows`)})`
    return { queries, head: `coalesce((select position from log_rows where ${isChained}), head)` }
  }
  const room = `${ROW_BYTES} - least(octet_length(data), ${MAX_DATA_BYTES})`
  const size = body === undefined ? EVENT_BYTES : `(${EVENT_BYTES} + coalesce(max(octet_length(body)), 0))`
  const width = `case when ${isChained} then greatest(1, least(${BLOCK}, (${room}) / ${size})) else 1 end`
  // Bodies are grouped by their size, so that a large one does not make the rows of the others short.
  const [bodies, bySize] =
    body === undefined
      ? ["null::text[]", ""]
      : ["case when count(body) > 0 then array_agg(body) end", ", octet_length(body) / 128"]
  const rows = sql`
    select ${nextBlock(db)} as position, at, project, ${tag} as type, version, data::json, streams[low:low + width - 1],
      predecessors[low:low + width - 1], bodies[low:low + width - 1], null::text[] as extras
    from (
      select at, project, version, data, array_agg(id) as streams, ${sql.literal(width)} as width,
        case when ${chained} then array_agg(head) end as predecessors, ${sql.literal(bodies)} as bodies
      from (${events} offset 0) event group by version, at, project, data ${sql.literal(bySize)}
    ) alike, generate_series(1, cardinality(streams), width) as low`
  return continuation(db, rows, sql`log_rows`)
}

/** Events that follow a job's `version`. */
export interface Sequel {
  readonly stream: string
  readonly project: string
  readonly version: number
  readonly events: ReadonlyArray<{ readonly _tag: string }>
}

interface Member {
  readonly stream: string
  readonly body: string | undefined
}

/**
 * The rows for some events: every job's first, then every job's second, and so on, so that positions rise with
 * versions. Rows have no positions yet, so `follows` names an earlier event of this write as `row * BLOCK + index`.
 */
const rowsOf = (sequels: ReadonlyArray<Sequel>, bodyFields: BodyFields) => {
  const rows: Array<object> = []
  const places = new Map<string, number>()
  for (
    let [nth, left] = [0, sequels];
    left.length > 0;
    nth++, left = left.filter(({ events }) => events.length > nth)
  ) {
    const groups = new Map<
      string,
      { project: string; type: string; version: number; data: string; members: Array<Member> }
    >()
    for (const { events, project, stream, version } of left) {
      const event = events[nth]
      if (event === undefined) continue
      const { body, data } = split(event, bodyFields)
      const key = `${version} ${event._tag} ${data} ${project}`
      const group = groups.get(key) ?? { project, type: event._tag, version: version + nth + 1, data, members: [] }
      groups.set(key, group)
      group.members.push({ stream, body })
    }
    for (const { members, ...shared } of groups.values()) {
      const room = shared.version <= CHAINED ? roomBeside(shared.data) : 0
      for (const row of cut(members, room, ({ body = "" }) => body.length)) {
        const streams = row.map(({ stream }) => stream)
        const bodies = row.some(({ body }) => body !== undefined) ? row.map(({ body }) => body) : undefined
        const follows = nth === 0 ? undefined : streams.map((stream) => places.get(stream))
        streams.forEach((stream, n) => places.set(stream, rows.length * BLOCK + n))
        rows.push({ ...shared, streams, bodies, follows })
      }
    }
  }
  return rows
}

/**
 * Any events of jobs whose rows are in `table`. If a job's row is not there at the version that its events follow, they
 * get a null version, which Postgres refuses. No index would notice that the stream forks.
 */
export const continuing = (
  db: Db.Db,
  { at, bodyFields, table }: { readonly table: Fragment; readonly bodyFields: BodyFields; readonly at: number },
  sequels: ReadonlyArray<Sequel>
): Continuation => {
  const { sql } = db
  const rows = sql`
    select ${nextBlock(db)} as position, * from json_to_recordset(${JSON.stringify(rowsOf(sequels, bodyFields))}::json)
      as given (project text, type text, version integer, data text, streams uuid[], bodies text[], follows integer[])`
  const followed = `(select array_agg(position) from log_rows)[place / ${BLOCK} + 1] + place % ${BLOCK}`
  const packed = sql`(
    select position, ${Db.timestamp(at)}::timestamptz as at, project, type, case when is_next then version end as version,
      data::json, streams, bodies, null::text[] as extras, case when ${sql.literal(isChained)} then previous end as predecessors
    from log_rows, lateral (
      select array_agg(case when place is null then job.head else ${sql.literal(followed)} end) as previous,
        bool_and((place is not null or job.version = log_rows.version - 1) is true) as is_next
      from unnest(streams, follows) as member (stream, place) left join lateral (
        select head, version from ${table} where id = stream and place is null limit 1
      ) job on true
    ) earlier offset 0
  )`
  return continuation(db, rows, packed)
}
