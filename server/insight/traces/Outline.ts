/** A trace as the dashboard draws it. A few columns are read of every job, and whole rows only for the nodes. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { fold, type SlimJob, type View } from "../../../shared/insight/traces/Fold.ts"
import type { TraceNode, TraceOutline } from "../../../shared/insight/traces/Outline.ts"
import * as Summary from "../../../shared/insight/traces/Summary.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { countKept } from "../../features/flows/Members.ts"
import * as Db from "../../storage/database/Db.ts"
import { inTrace, edgesAndRunsOf } from "./Read.ts"

/**
 * The most batch members read, and the most other jobs. The limits are separate, so a huge batch hides no later job.
 */
const MOST_READ = 12_000

/** Jobs that differ only in ids and times. They are always summarised together, so they share one set of times. */
interface LikeJobs extends Omit<SlimJob, "id" | "seq"> {
  readonly ids: ReadonlyArray<string>
  readonly seqs: ReadonlyArray<number>
}

const slimJobsOf = (db: Db.Db, project: string, traceId: string) => {
  const { sql } = db
  const read = (kind: "members" | "others") => sql`(
    select id, seq, type, state, reason, spawned_by, parents, batches[cardinality(batches)] as batch,
      enqueued_at, run_at, started_at, finished_at
    from ${inTrace(db, { project, traceId, after: "0", limit: MOST_READ }, [kind])} job order by seq limit ${MOST_READ})`
  // A row has no end time for a run that left its job waiting, so such a run counts as an instant.
  const hasEnd = sql`finished_at is not null and run_at <= started_at`
  const run = sql`tstzrange(started_at, case when state = 'processing' then null
    when ${hasEnd} then greatest(finished_at, started_at) else started_at end, '[]')`
  // Return one JSON value, which the driver parses far faster than the same data as rows.
  const statement = sql<{ readonly kinds: string }>`
    select coalesce(json_agg(kind), '[]')::text as kinds from (
      select array_agg(id) as ids, array_agg(seq) as seqs, type, state, reason, spawned_by as "spawnedBy", parents, batch,
        ${Db.millis(db, "min(enqueued_at)")} as "enqueuedAt", ${Db.millis(db, "min(run_at)")} as "runAt",
        ${Db.millis(db, "min(started_at)")} as "startedAt", ${Db.millis(db, "max(finished_at)")} as "finishedAt",
        (select json_agg(array[${Db.millis(db, "lower(span)")}, ${Db.millis(db, "upper(span)")}])
          from (select range_agg(${run}) filter (where started_at is not null) as spans) runs, unnest(spans) span) as busy
      from (${read("others")} union all ${read("members")}) job
      group by type, state, reason, spawned_by, parents, batch, started_at is null
    ) kind`
  return Effect.map(statement, (rows) =>
    (JSON.parse(Db.only(rows).kinds) as ReadonlyArray<LikeJobs>)
      .flatMap(({ ids, seqs, ...shared }) => {
        // A spread that adds no field is a plain copy, which takes a fraction of the time.
        const like: SlimJob = { ...shared, id: "", seq: 0 }
        return ids.map((id, n): SlimJob => ({ ...like, id, seq: seqs[n] ?? 0 }))
      })
      .sort((a, b) => a.seq - b.seq)
  )
}

/** The outline has no nodes if the project has no job in the trace. */
export const outline = Effect.fnUntraced(function* (
  store: Store,
  project: string,
  traceId: string,
  view: View
): Effect.fn.Return<TraceOutline, SqlError> {
  const rows = yield* slimJobsOf(store, project, traceId)
  const { nodeOf, nodes: chosen } = fold(rows, view)
  const jobs = yield* store.sql<Job>`
    select ${Rows.selection(store)} from ${Rows.all(store)} job
    where id = any(${chosen.map(({ first }) => first.id)}::uuid[]) and state <> 'deleted'`
  const summaries = new Map((yield* describe(store, jobs)).map((job) => [job.id, job]))
  const storyOf = yield* edgesAndRunsOf(store, jobs)

  const nodes: Array<TraceNode> = []
  for (const node of chosen) {
    const { first, id, leaves, members } = node
    const job = summaries.get(id) ?? null
    // The job was deleted between the two reads.
    if (job === null && id === first.id) continue
    const { edges, runs } = storyOf(first.id)
    const folded = members && {
      members: job === null ? Summary.membersOf(members) : yield* countKept(store, id),
      hidden: members.filter((member) => nodeOf.get(member.id) !== member.id).length,
      ...Summary.timesOf(leaves)
    }
    nodes.push({
      id,
      type: first.type,
      state: job?.state ?? Summary.stateOf(members ?? []),
      enqueuedAt: job?.enqueuedAt ?? new Date(first.enqueuedAt),
      edges: Summary.edgesTo(node, edges, nodeOf),
      runs: folded ? [] : runs,
      job,
      fold: folded ?? null
    })
  }
  const inBatches = rows.filter(({ batch }) => batch !== null).length
  return {
    nodes,
    counts: Summary.countByState(rows.filter((row) => !isBatch(row))),
    isComplete: nodeOf.size === rows.length && Math.max(inBatches, rows.length - inBatches) < MOST_READ
  }
})
