/** A trace as the dashboard draws it. Little is read of each job, and the rest only of those that get a node. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { isBatch } from "../../shared/flow/Batch.ts"
import type { Job } from "../../shared/job/State.ts"
import { fold, type Twig, type View } from "../../shared/trace/fold.ts"
import type { TraceNode, TraceOutline } from "../../shared/trace/Outline.ts"
import * as Summary from "../../shared/trace/summary.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { countMembers } from "../flows/members.ts"
import { describe } from "../jobs/describe.ts"
import * as Rows from "../jobs/rows.ts"
import type { Store } from "../jobs/Store.ts"
import { inTrace, storiesOf } from "./traces.ts"

/** How many members are read, and how many other jobs. Apart, so that a huge batch does not hide what follows it. */
const MOST_READ = 12_000

const twigsOf = (db: Db.Db, project: string, traceId: string) => {
  const { sql } = db
  const read = (kind: "members" | "others") => sql`(
    select * from ${inTrace(db, { project, traceId, after: "0", limit: MOST_READ }, [kind])} job order by seq limit ${MOST_READ})`
  // One value, since the driver takes far longer over as many rows.
  const statement = sql<{ readonly twigs: string }>`
    select coalesce(json_agg(twig order by seq), '[]')::text as twigs from (${read("others")} union all ${read("members")}) job, lateral (
      select id, type, state, reason, spawned_by as "spawnedBy", parents, batches[cardinality(batches)] as batch,
        ${Db.millis(db, "enqueued_at")} as "enqueuedAt", ${Db.millis(db, "run_at")} as "runAt",
        ${Db.millis(db, "started_at")} as "startedAt", ${Db.millis(db, "finished_at")} as "finishedAt"
    ) twig`
  return Effect.map(Transaction.send(db, [statement]), ([rows]) => JSON.parse(Db.only(rows).twigs) as Array<Twig>)
}

/** It has no node if the project has no job in the trace. */
export const outline = Effect.fnUntraced(function* (
  store: Store,
  project: string,
  traceId: string,
  view: View
): Effect.fn.Return<TraceOutline, SqlError> {
  const twigs = yield* twigsOf(store, project, traceId)
  const { nodeOf, nodes: chosen } = fold(twigs, view)
  const [jobs] = yield* Transaction.send(store, [
    store.sql<Job>`
      select ${Rows.selection(store)} from ${Rows.all(store)} job
      where id = any(${chosen.map(({ first }) => first.id)}::uuid[]) and state <> 'deleted'`
  ])
  const summaries = new Map((yield* describe(store, jobs)).map((job) => [job.id, job]))
  const storyOf = yield* storiesOf(store, jobs)

  const nodes: Array<TraceNode> = []
  for (const node of chosen) {
    const { first, id, leaves, members } = node
    const job = summaries.get(id) ?? null
    // It was deleted between the two reads.
    if (job === null && id === first.id) continue
    const { edges, runs } = storyOf(first.id)
    const folded = members && {
      members: job === null ? Summary.membersOf(members) : yield* countMembers(store, id),
      hidden: members.filter((member) => nodeOf.get(member.id) !== member.id).length,
      ...Summary.timesOf(leaves)
    }
    nodes.push({
      id,
      type: first.type,
      state: job?.state ?? Summary.stateOf(members ?? []),
      enqueuedAt: new Date(first.enqueuedAt),
      edges: Summary.edgesTo(node, edges, nodeOf),
      runs: folded ? [] : runs,
      job,
      fold: folded ?? null
    })
  }
  const inBatches = twigs.filter(({ batch }) => batch !== null).length
  return {
    nodes,
    counts: Summary.countByState(twigs.filter((twig) => !isBatch(twig))),
    isComplete: nodeOf.size === twigs.length && Math.max(inBatches, twigs.length - inBatches) < MOST_READ
  }
})
