/**
 * Where a search looks. A segment is a range of an index that has jobs newest first, and a scan is all the segments of one
 * index. Most segments are one state of one job type in one queue, so that one index serves a filter on any of those.
 */
import type { Fragment } from "effect/sql/Statement"
import type { State } from "../../../../shared/engine/jobs/State.ts"
import * as Db from "../../../storage/database/Db.ts"
import { skipScan } from "../../../storage/database/SkipScan.ts"
import * as Rows from "../Rows.ts"
import * as Filter from "./Filter.ts"

export interface Scan {
  readonly table: Rows.Table
  /** The table, aliased `job`, as a `from` list. */
  readonly from: Fragment
  /** The column of its index that has the time of the enqueue. */
  readonly time: Filter.TimeColumn
  /** A query for the `state`, `type` and `queue` of each segment. A value that its jobs do not share is `''`. */
  readonly segments: Fragment
  /** A condition that a row aliased `job` is in the segment aliased `segment`. */
  readonly contains: Fragment
  /** The search's conditions that need only the row. */
  readonly fits: Fragment
}

/** The predicate of the partial index `jobs_listed`. Only searches state it, so no claim is planned with that index. */
export const IS_LISTED = "worker is null and (state <> 'pending' or run_at <> enqueued_at or priority <> 0)"

/** An index with each lane's jobs in order. `has` selects the indexed rows, and `only` those that the scan covers. */
interface Index extends Pick<Scan, "table" | "time"> {
  readonly has: string
  readonly only: string
}

const indexes = {
  listed: { table: "jobs", time: "enqueued_at", has: `job.state = segment.state and ${IS_LISTED}`, only: "true" },
  ready: {
    table: "jobs",
    time: "run_at",
    has: "job.state = 'pending'",
    only: "-priority = 0 and run_at = enqueued_at"
  },
  finished: { table: "finished_jobs", time: "enqueued_at", has: "job.state = segment.state", only: "true" }
} as const satisfies Record<string, Index>

/** The scan of an index whose segments are lanes. */
const ofLanes = (db: Db.Db, search: Filter.Search, index: Index, states: ReadonlyArray<State>): Scan => {
  const { sql } = db
  const { table, time } = index
  const { project, type } = search
  const isIndexed = sql`job.project = ${project} and ${sql.literal(index.has)}`
  const from = table === "finished_jobs" ? Rows.finishedByLane(db) : sql`${Rows.table(db, table)} job`
  const lanes = skipScan(db, {
    select: "segment.state, type, queue",
    from,
    where: type === undefined ? isIndexed : sql`${isIndexed} and job.type = ${type}`,
    key: type === undefined ? ["job.type", "job.queue"] : ["job.queue"]
  })
  const isInSegment = sql`job.type = segment.type and job.queue = segment.queue and ${sql.literal(index.only)}`
  return {
    table,
    from,
    time,
    segments: sql`
      select job.state, type, queue from unnest(${states}::text[]) as segment (state), lateral ${lanes} job
      where ${sql.and(Filter.onLane(db, search))}`,
    contains: sql.and([isIndexed, isInSegment, ...Filter.onEnqueue(db, search, time)]),
    fits: sql.and(Filter.onRest(db, search))
  }
}

/** The scans that hold all the jobs that can match, each of them once. */
export const all = (db: Db.Db, search: Filter.Search): ReadonlyArray<Scan> => {
  const { sql } = db
  const states = Filter.statesOf(search)
  const idle = states.filter((state) => state !== "processing" && !Filter.isFinal(state))
  const final = states.filter(Filter.isFinal)
  const scan = (table: Rows.Table, names: ReadonlyArray<string>, contains: Fragment): Scan => ({
    table,
    from: sql`${Rows.table(db, table)} job`,
    time: "enqueued_at",
    segments: sql`select state, '' as type, '' as queue from unnest(${names}::text[]) as state`,
    contains,
    fits: sql.and(Filter.onRow(db, search))
  })

  const ids = search.candidates ?? search.id
  if (ids !== undefined) {
    return (["jobs", "finished_jobs"] as const).map((table) => scan(table, [""], sql`job.id = any(${ids}::uuid[])`))
  }
  const isMember = sql`job.batches is not null and job.batches[cardinality(job.batches)] = ${search.batch ?? ""}::uuid`
  const [waiting, finished] =
    search.batch === undefined
      ? [ofLanes(db, search, indexes.listed, idle), ofLanes(db, search, indexes.finished, final)]
      : [
          scan("jobs", [""], sql`${isMember} and job.state <> 'processing'`),
          scan("finished_jobs", final, sql`${isMember} and job.state = segment.state`)
        ]
  // Running jobs are no more than the workers have slots, so they are sorted as they are read.
  const running = scan("jobs", ["processing"], sql`job.state = 'processing' and job.project || '' = ${search.project}`)
  return [
    ...(idle.length > 0 ? [waiting] : []),
    ...(idle.includes("pending") && search.batch === undefined
      ? [ofLanes(db, search, indexes.ready, ["pending"])]
      : []),
    ...(states.includes("processing") ? [running] : []),
    ...(final.length > 0 ? [finished] : [])
  ]
}

/** A job's place in a list: the time of its enqueue, and its `seq`. Members of a batch go by `seq` alone, at time 0. */
export type Place = readonly [at: number, seq: number]

/** The place of a row aliased `job`. */
export const placeOf = (db: Db.Db, { batch }: Filter.Filter): Fragment =>
  db.sql`array[${batch === undefined ? Db.millis(db, "job.enqueued_at") : db.sql`0`}, job.seq]::float8[]`

/** A query for the newest jobs of the segment aliased `segment`, before a place. */
export const newest = (db: Db.Db, search: Filter.Search, scan: Scan, limit: Fragment, before?: Place): Fragment => {
  const { sql } = db
  const isByTime = search.batch === undefined
  const isBefore = ([at, seq]: Place) =>
    isByTime
      ? sql`(${sql.literal(scan.time)}, job.seq) < (${Filter.time(db, at)}, ${String(seq)}::bigint)`
      : sql`job.seq < ${String(seq)}::bigint`
  return sql`
    select id, version, state, type, reason, source, finished_at, enqueued_at, seq, ${scan.fits} as fits
    from ${scan.from} where ${sql.and([scan.contains, ...Filter.when(before, isBefore)])}
    order by ${sql.literal(isByTime ? `${scan.time} desc, job.seq desc` : "job.seq desc")} limit ${limit}`
}
