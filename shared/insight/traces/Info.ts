/** A trace as the API and the dashboard show it. */
import * as Schema from "effect/Schema"
import { Members } from "../../engine/jobs/Batch.ts"
import { JobSummary } from "../../engine/jobs/Info.ts"
import { On } from "../../engine/jobs/Link.ts"
import { RunOutcome } from "../../engine/jobs/Meaning.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"

/** A trace id as it is stored, or `undefined` if no trace could have it. */
export const readTraceId = (id: string): string | undefined =>
  /^[\da-f]{32}$/i.test(id) ? String(id).toLowerCase() : undefined

const nullable = Schema.NullOr

const from = described(Schema.String, "The id of the job or batch that the edge comes from. It may have been pruned.")

/** How a job came to be in a trace, or what it had to wait for. `from` may have been pruned, or be in another trace. */
export const TraceEdge = Schema.TaggedUnion({
  /** A handler enqueued it. */
  Spawned: { from },
  /** It is a subscriber's job. `from` is `null` unless a handler published the message. */
  Message: {
    from: Field.like(from, nullable(Schema.String)),
    message: described(Schema.String, "The published message that the job was made for.")
  },
  /** It follows a job or a batch. */
  Continuation: { from, on: described(On, "The end of the parent that it waits for.") },
  /** It is directly in a batch. */
  Member: { from }
})
export type TraceEdge = typeof TraceEdge.Type

/** One run: it waited from `readyAt` to `startedAt`, and ran until `endedAt`. */
export const TraceRun = Schema.Struct({
  run: Field.run,
  attempt: Field.attempt,
  readyAt: described(Schema.Date, "When it began to wait for a worker."),
  startedAt: described(Schema.Date, "When the run began."),
  endedAt: described(nullable(Schema.Date), "When it ended."),
  outcome: described(nullable(RunOutcome), "How it ended. It is null until then.")
})
export type TraceRun = typeof TraceRun.Type

/** A job or a batch in a trace, with the edges that lead to it and its latest runs. */
export const TraceJob = Schema.Struct({
  ...JobSummary.fields,
  edges: described(Schema.Array(TraceEdge), "How it came to be in the trace, and what it had to wait for."),
  runs: described(Schema.Array(TraceRun), "Its latest runs."),
  /** `null` unless it is a batch. */
  members: described(nullable(Members), "A batch's members, with a nested batch as one.")
})
export type TraceJob = typeof TraceJob.Type

/** The project has no job in this trace: there never was one, or they have been pruned. */
export class TraceNotFound extends Schema.TaggedError<TraceNotFound>("spoor/TraceNotFound")("TraceNotFound", {
  traceId: Schema.String
}) {
  override get message(): string {
    return `No job is in the trace ${JSON.stringify(this.traceId)}`
  }
}
