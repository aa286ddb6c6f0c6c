/** Reads a trace: the jobs that have its `trace_id`, and the root job, whose own id is the trace id. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { TraceJob } from "../../../shared/insight/traces/Info.ts"
import { edgesOf } from "../../../shared/insight/traces/Outline.ts"
import * as Runs from "../../../shared/insight/traces/Runs.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type * as Db from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"

export interface Query {
  readonly project: string
  readonly traceId: string
  /** Whether to include the members of batches. */
  readonly members: boolean
  /** The `seq` of the last job on the previous page. */
  readonly after: string
  readonly limit: number
}

/**
 * A subquery that includes the first `limit` jobs of each kind: batch members, or the others. Each branch reads an
 * index in order and stops early. `|| ''` stops the planner from choosing an index on the project.
 */
export const inTrace = (
  db: Db.Db,
  { after, limit, project, traceId }: Omit<Query, "members">,
  kinds: ReadonlyArray<"members" | "others">
): Fragment => {
  const { sql } = db
  const conditions = kinds.flatMap((kind) =>
    kind === "members"
      ? [sql`trace_id = ${traceId} and num_nonnulls(batches) = 1`]
      : [
          sql`id = ${traceId}::text::uuid and trace_id is null`,
          sql`trace_id = ${traceId} and num_nonnulls(batches) = 0`
        ]
  )
  const branch = (table: Rows.Table) => (condition: Fragment) =>
    sql`(
    select * from ${Rows.table(db, table)}
    where ${condition} and seq > ${after}::bigint and project || '' = ${project} and state <> 'deleted' order by seq limit ${limit})`
  const branches = [...conditions.map(branch("jobs")), ...conditions.map(branch("finished_jobs"))]
  return sql`(${sql.join(" union all ", false)(branches)})`
}

/** A page of a trace's jobs, in enqueue order. */
export const jobsOf = (db: Db.Db, query: Query): Statement<Job> => db.sql<Job>`
  select ${Rows.selection(db)} from ${inTrace(db, query, query.members ? ["others", "members"] : ["others"])} job
  order by job.seq limit ${query.limit}`

/** How many of a job's runs a trace shows. */
const LATEST_RUNS = 50

/** Reads the edges and latest runs of some jobs from their events, and returns a lookup by job id. */
export const edgesAndRunsOf = Effect.fnUntraced(function* (
  db: Db.Db,
  jobs: ReadonlyArray<Job>
): Effect.fn.Return<(id: string) => Pick<TraceJob, "edges" | "runs">, SqlError> {
  const { sql } = db
  const jobId = sql`job.id`
  const isStart = sql`"isLong" and version <= job.version and type in ${Streams.tags(db, "Started")}`
  const wanted = jobs.map((job) => ({ id: job.id, seq: job.seq, version: job.version, isLong: job.run > LATEST_RUNS }))
  const rows = yield* sql<Log.Row>`
    select event.* from json_to_recordset(${JSON.stringify(wanted)}::json) as job (id uuid, seq bigint, version integer, "isLong" boolean), lateral (
      select ${Log.columns(db)} from ${Streams.firstOf(db, "job")} event
      union all (
        select ${Log.columns(db)} from ${Streams.history(db, jobId)} event
        where type = any(${Runs.TAGS}::text[]) and version <= job.version and version > coalesce((
          select version from ${Streams.newest(db, jobId, isStart, LATEST_RUNS + 1)} start
          order by version desc offset ${LATEST_RUNS} limit 1
        ), 1) offset 0
      )
    ) event`
  const streams = Arr.groupBy(rows, (row) => row.stream)
  return (id) => {
    const events = (streams[id] ?? []).toSorted((a, b) => a.version - b.version).map(Log.jobEvent)
    const runs = Runs.runsOf(events).map(({ end, readyAt, startedAt, ...numbers }) => ({
      ...numbers,
      readyAt: new Date(readyAt),
      startedAt: new Date(startedAt),
      endedAt: end && new Date(end.at),
      outcome: end?.outcome ?? null
    }))
    return { edges: events[0]?._tag === "Enqueued" ? edgesOf(events[0]) : [], runs }
  }
})
