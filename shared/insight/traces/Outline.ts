/** A whole trace, in few enough nodes to draw. */
import * as Schema from "effect/Schema"
import { KeptMembers } from "../../engine/jobs/Batch.ts"
import { JobSummary } from "../../engine/jobs/Info.ts"
import type { JobSpec } from "../../engine/jobs/Settings.ts"
import { State } from "../../engine/jobs/State.ts"
import { TraceEdge, TraceRun } from "./Info.ts"

const origin = ({ message, spawnedBy }: JobSpec): ReadonlyArray<TraceEdge> => {
  if (message !== undefined) return [{ _tag: "Message", from: spawnedBy ?? null, message }]
  return spawnedBy === undefined ? [] : [{ _tag: "Spawned", from: spawnedBy }]
}

/** The edges that lead to a job, from its first event. */
export const edgesOf = (spec: JobSpec): ReadonlyArray<TraceEdge> => [
  ...origin(spec),
  ...(spec.after ?? []).flatMap(({ id, on }): ReadonlyArray<TraceEdge> =>
    on === "open" ? [] : [{ _tag: "Continuation", from: id, on }]
  ),
  ...(spec.batches ?? []).slice(-1).map((from): TraceEdge => ({ _tag: "Member", from }))
]

const nullable = Schema.NullOr

/** A summary of the jobs in a batch or a group. The times are the earliest ready, earliest start and latest end. */
export const Fold = Schema.Struct({
  members: KeptMembers,
  /** How many of them have no node of their own, and could be given one. */
  hidden: Schema.Int,
  readyAt: nullable(Schema.Date),
  startedAt: nullable(Schema.Date),
  endedAt: nullable(Schema.Date),
  /** The longest idle periods after the first start, if any. The last may have no end. */
  gaps: Schema.optionalKey(Schema.Array(Schema.Struct({ from: Schema.Date, to: nullable(Schema.Date) })))
})
export type Fold = typeof Fold.Type

/** A job, a batch, or a group of siblings of one type. Its edges come from other nodes. */
export const TraceNode = Schema.Struct({
  id: Schema.String,
  type: Schema.String,
  state: State,
  enqueuedAt: Schema.Date,
  edges: Schema.Array(TraceEdge),
  runs: Schema.Array(TraceRun),
  /** `null` for a group. */
  job: nullable(JobSummary),
  /** `null` for a job. */
  fold: nullable(Fold)
})
export type TraceNode = typeof TraceNode.Type

export const TraceOutline = Schema.Struct({
  nodes: Schema.Array(TraceNode),
  /** The jobs that were read, by state. Batches are not counted. */
  counts: Schema.Record(State, Schema.Int),
  /** Whether every job of the trace has a node, or is folded into one. */
  isComplete: Schema.Boolean
})
export type TraceOutline = typeof TraceOutline.Type
