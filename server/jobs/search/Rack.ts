/**
 * Where a search looks. A shelf is a stretch of an index that holds jobs newest first, and a rack is all the shelves of
 * one index. Most shelves are one state of one job type in one queue, so that one index serves a filter on any of those.
 */
import type { Fragment } from "effect/sql/Statement"
import type { State } from "../../../shared/job/State.ts"
import * as Db from "../../database/Db.ts"
import * as Rows from "../rows.ts"
import * as Filter from "./Filter.ts"

export interface Rack {
  readonly table: Rows.Table
  /** A query for the `state`, `type` and `queue` of each shelf. What its jobs do not share is the empty string. */
  readonly shelves: Fragment
  /** Holds for a row aliased `job` that is on the one aliased `shelf`. */
  readonly holds: Fragment
  /** Holds for those of them that the search wants, as far as their rows tell. */
  readonly fits: Fragment
}

/** Hops through an index from each lane to the next. */
const ofLanes = (db: Db.Db, search: Filter.Search, table: Rows.Table, states: ReadonlyArray<State>): Rack => {
  const { sql } = db
  const { project, type } = search
  // Only searches ask for a null worker, which keeps the planner from using this index for a claim.
  const isListed = sql`job.project = ${project} ${sql.literal(table === "jobs" ? "and job.worker is null" : "")}`
  const first = (where: Fragment) => sql`(
    select state, type, queue from ${Rows.table(db, table)} job
    where ${isListed} and job.state = lane.state and ${where} order by type, queue limit 1)`
  const [start, next] =
    type === undefined
      ? [sql`true`, sql`(job.type, job.queue) > (lane.type, lane.queue)`]
      : [sql`job.type = ${type}`, sql`job.type = ${type} and job.queue > lane.queue`]
  const isOnShelf = sql`job.state = shelf.state and job.type = shelf.type and job.queue = shelf.queue`
  return {
    table,
    shelves: sql`
      with recursive lanes as (
        select found.* from unnest(${states}::text[]) as lane (state), lateral ${first(start)} found
        union all select found.* from lanes lane, lateral ${first(next)} found
      ) select * from lanes job where ${sql.and([sql`true`, ...Filter.onLane(db, search)])}`,
    holds: sql.and([isListed, isOnShelf, ...Filter.onEnqueue(db, search)]),
    fits: sql.and([sql`true`, ...Filter.onRest(db, search)])
  }
}

/** The racks that hold all the jobs that can match, each of them once. */
export const all = (db: Db.Db, search: Filter.Search): ReadonlyArray<Rack> => {
  const { sql } = db
  const states = Filter.statesOf(search)
  const idle = states.filter((state) => state !== "processing" && !Filter.isFinal(state))
  const final = states.filter(Filter.isFinal)
  const rack = (table: Rows.Table, names: ReadonlyArray<string>, holds: Fragment): Rack => ({
    table,
    shelves: sql`select state, '' as type, '' as queue from unnest(${names}::text[]) as state`,
    holds,
    fits: sql.and(Filter.onRow(db, search))
  })

  const ids = search.among ?? search.id
  if (ids !== undefined) {
    return (["jobs", "finished_jobs"] as const).map((table) => rack(table, [""], sql`job.id = any(${ids}::uuid[])`))
  }
  const isMember = sql`job.batches is not null and job.batches[cardinality(job.batches)] = ${search.batch ?? ""}::uuid`
  const [waiting, finished] =
    search.batch === undefined
      ? [ofLanes(db, search, "jobs", idle), ofLanes(db, search, "finished_jobs", final)]
      : [
          rack("jobs", [""], sql`${isMember} and job.state <> 'processing'`),
          rack("finished_jobs", final, sql`${isMember} and job.state = shelf.state`)
        ]
  // Running jobs are no more than the workers have slots, so they are sorted as they are read.
  const running = rack("jobs", ["processing"], sql`job.state = 'processing' and job.project || '' = ${search.project}`)
  return [
    ...(idle.length > 0 ? [waiting] : []),
    ...(states.includes("processing") ? [running] : []),
    ...(final.length > 0 ? [finished] : [])
  ]
}

/** A job's place in a list: the time of its enqueue, and its `seq`. Members of a batch go by `seq` alone, at time 0. */
export type Place = readonly [at: number, seq: number]

/** The place of a row aliased `job`. */
export const placeOf = (db: Db.Db, { batch }: Filter.Filter): Fragment =>
  db.sql`array[${batch === undefined ? Db.millis(db, "job.enqueued_at") : db.sql`0`}, job.seq]::float8[]`

/** A query for the newest jobs of the shelf aliased `shelf`, before a place. */
export const newest = (db: Db.Db, search: Filter.Search, rack: Rack, limit: Fragment, before?: Place): Fragment => {
  const { sql } = db
  const isByTime = search.batch === undefined
  const isBefore = ([at, seq]: Place) =>
    isByTime
      ? sql`(job.enqueued_at, job.seq) < (${Filter.time(db, at)}, ${String(seq)}::bigint)`
      : sql`job.seq < ${String(seq)}::bigint`
  return sql`
    select id, version, state, type, reason, source, finished_at, enqueued_at, seq, ${rack.fits} as fits
    from ${Rows.table(db, rack.table)} job where ${sql.and([rack.holds, ...Filter.when(before, isBefore)])}
    order by ${sql.literal(isByTime ? "job.enqueued_at desc, job.seq desc" : "job.seq desc")} limit ${limit}`
}
