/** Reads all the events of a range of streams, without trusting the jobs' rows: they may be lost, stale or wrong. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Db } from "../database/Db.ts"
import { CHAINED, chainFrom, chainOf, IS_LATE, IS_OF_ENTITY, SIZE, unpacked } from "./Layout.ts"
import * as Log from "./Read.ts"

/** A condition on a column of ids. */
export type Within = (column: Fragment) => Fragment

/** The ids past `after` and up to `end`. Either may be open. */
export const between =
  ({ sql }: Db, after: string | undefined, end: string | null): Within =>
  (column) =>
    sql.and([
      ...(after === undefined ? [] : [sql`${column} > ${after}::uuid`]),
      ...(end === null ? [] : [sql`${column} <= ${end}::uuid`])
    ])

/** A place from which a job's chain can be walked. */
export interface Start {
  readonly id: string
  readonly head: number
}

/** Some streams, and their strays: for each job, the last event to which its row does not lead, if there is one. */
export interface Range {
  readonly within: Within
  readonly strays: ReadonlyArray<Start>
}

/** About the most events in one statement. Each costs a walk of its job's chain. */
export const STEP_EVENTS = 2000

const STEP_ROWS = 256

/** A stray, or a null `id` if a step found none. `reached` is the step's last position, or null at the end of the log. */
interface Found {
  readonly reached: number | null
  readonly id: string | null
  readonly head: number
}

/** The strays in the rows that follow a position. */
export const nextStrays = (db: Db, within: Within, after: number): Effect.Effect<ReadonlyArray<Found>, SqlError> => {
  const { schema, sql } = db
  return sql<Found>`
    with step as materialized (
      select * from (
        select *, sum(size) over (order by position rows unbounded preceding) - size as events_before from (
          select *, ${sql.literal(SIZE)} as size from ${schema}.log
          where position > ${String(after)}::bigint order by position limit ${STEP_ROWS}
        ) next
      ) counted where events_before < ${STEP_EVENTS}
    )
    select reached, id, head from (select max(position)::float8 as reached from step) progress left join (
      select found.stream as id, max(found.position)::float8 as head from (
        select event.stream, event.position from step log, lateral ${unpacked(db)} event
        where log.kind = 'job' and log.version <= ${CHAINED} and ${within(sql`event.stream`)} offset 0
      ) found
      where (select true from ${chainOf(db, sql`found.stream`)} chain where chain.position = found.position limit 1) is null
      group by found.stream
    ) stray on true`
}

const MAX_STRAYS = 200_000

/** The strays of the jobs up to `end`, or of all, sorted by id. */
export interface Strays {
  readonly strays: ReadonlyArray<Start>
  readonly end: string | null
}

/** Reads the log in order, for the strays of the jobs past `after`. Any beyond `most` are left for another pass. */
export const findStrays = Effect.fnUntraced(function* (
  db: Db,
  after: string | undefined,
  most: number = MAX_STRAYS
): Effect.fn.Return<Strays, SqlError> {
  let heads = new Map<string, number>()
  let end: string | null = null
  const sorted = () => [...heads].toSorted(([a], [b]) => (a < b ? -1 : 1))
  for (let position: number | null = -1; position !== null;) {
    const found: ReadonlyArray<Found> = yield* nextStrays(db, between(db, after, end), position)
    for (const { head, id } of found) if (id !== null) heads.set(id, head)
    if (heads.size > most) {
      const kept = sorted().slice(0, Math.ceil(most * 0.75))
      heads = new Map(kept)
      end = kept.at(-1)?.[0] ?? null
    }
    position = found[0]?.reached ?? null
  }
  return { strays: sorted().map(([id, head]) => ({ id, head })), end }
})

/** The most events that are read at once. */
const PAGE = 5000

type Visit = (event: Log.Row) => void

/** Visits the events that are in the index, by stream and version. */
const visitIndexed = Effect.fnUntraced(function* (db: Db, which: Fragment, visit: Visit) {
  const { schema, sql } = db
  let last: Log.Row | undefined
  do {
    const rest = last === undefined ? sql`true` : sql`(stream, version) > (${last.stream}::uuid, ${last.version})`
    const rows: ReadonlyArray<Log.Row> = yield* sql<Log.Row>`
      select ${Log.columns(db)} from ${schema}.log where ${which} and ${rest} order by stream, version limit ${PAGE}`
    rows.forEach(visit)
    last = rows[PAGE - 1]
  } while (last !== undefined)
})

/** Visits the events of some entities, each entity's in order. */
export const entities = (
  db: Db,
  kinds: ReadonlyArray<string>,
  within: Within,
  visit: Visit
): Effect.Effect<void, SqlError> =>
  visitIndexed(
    db,
    db.sql`${db.sql.literal(IS_OF_ENTITY)} and kind = any(${kinds}::text[]) and ${within(db.sql`stream`)}`,
    visit
  )

/** What the log says of some jobs' chains. */
export interface Chains {
  /** The `head` that each job's row should have. */
  readonly heads: ReadonlyMap<string, number>
  /** The jobs with an event that does not point at the one before it. */
  readonly broken: ReadonlySet<string>
}

/** Visits the events of a range of jobs, each job's in order. */
export const jobs = Effect.fnUntraced(function* (
  db: Db,
  { strays, within }: Range,
  visit: Visit
): Effect.fn.Return<Chains, SqlError> {
  const { schema, sql } = db
  const stored = (table: string) =>
    sql`select id, head::float8 as head from ${schema}.${sql(table)} where ${within(sql`id`)}`
  const starts = [...(yield* sql<Start>`${stored("jobs")} union all ${stored("finished_jobs")}`), ...strays]
  const byJob = Object.values(Arr.groupBy(starts, ({ id }) => id))
  const [heads, broken] = [new Map<string, number>(), new Set<string>()]
  for (const some of Arr.chunksOf(byJob, Math.floor(PAGE / CHAINED))) {
    const rows = yield* sql<Log.Row & { readonly previous: number | null }>`
      select distinct on (stream, version, chain.position) ${Log.columns(db)}, previous::float8 as previous
      from json_to_recordset(${JSON.stringify(some.flat())}::json) as given (id uuid, head bigint),
        lateral ${chainFrom(db, sql`(select given.id, given.head)`)} chain
      order by stream, version, chain.position`
    for (const row of rows) {
      if (row.previous !== (heads.get(row.stream) ?? null)) broken.add(row.stream)
      heads.set(row.stream, row.position)
      visit(row)
    }
  }
  yield* visitIndexed(db, sql`${sql.literal(IS_LATE)} and ${within(sql`stream`)}`, visit)
  return { heads, broken }
})

/** The stream that a range reaches after so many of the events that are in the index, or null if it has no more. */
export const idAfter = ({ schema, sql }: Db, within: Within, events: number): Fragment => sql`(
  select stream from ${schema}.log where ${sql.literal(`(${IS_OF_ENTITY} or ${IS_LATE})`)} and ${within(sql`stream`)}
  order by 1 offset ${events} limit 1)`
