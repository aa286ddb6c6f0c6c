/**
 * What can happen to a job. These shapes are a stored format: add a field or an event, never change one.
 *
 * The encoded side (times in milliseconds, users' values as JSON text) is what the log holds and the rules read.
 * The decoded side is what `Jobs.history` gives.
 */
import * as Schema from "effect/Schema"
import * as Backoff from "./Backoff.ts"
import { Failure } from "./Failure.ts"
import * as Trace from "./Trace.ts"

const Time = Schema.DateFromMillis
const Value = Schema.fromJsonString(Schema.Json)
const optional = Schema.optionalKey

/** Why a job became a dead letter. */
export const DeathReason = Schema.Literals([
  "attempts_exhausted",
  "permanent_failure",
  "deadline",
  "crashed",
  "cut_off"
])
export type DeathReason = typeof DeathReason.Type

/** Why a job was cancelled. */
export const CancelReason = Schema.Literals(["requested", "replaced"])
export type CancelReason = typeof CancelReason.Type

const cases = {
  /** `delay`, `deadlineIn` and `uniqueFor` count from the event's own time, which only the database knows. */
  Enqueued: {
    type: Schema.String,
    queue: Schema.String,
    priority: Schema.Int,
    maxAttempts: Schema.Int,
    timeout: Schema.Int,
    payload: Value,
    delay: optional(Schema.Int),
    runAt: optional(Time),
    deadline: optional(Time),
    deadlineIn: optional(Schema.Int),
    /** Absent where the job's own code, or the standard backoff, decides. */
    retry: optional(Schema.toType(Backoff.Policy)),
    restart: optional(Schema.Boolean),
    tags: optional(Schema.Array(Schema.String)),
    idempotencyKey: optional(Schema.String),
    uniqueKey: optional(Schema.String),
    uniqueFor: optional(Schema.Int),
    traceId: optional(Schema.String),
    parentSpan: optional(Trace.Parent),
    spawnedBy: optional(Schema.String),
    context: optional(Schema.Record(Schema.String, Value))
  },
  /** Its time has come. */
  BecameDue: {},
  /** `run` counts every start and is the fencing number. `attempt` counts those that are held against the job. */
  Started: { run: Schema.Int, attempt: Schema.Int, worker: Schema.String },
  Succeeded: { run: Schema.Int, result: optional(Value) },
  /** `error` is the job's declared error. Without `retryAt`, the next event ends the job. */
  Failed: { run: Schema.Int, failure: Failure, error: optional(Value), retryAt: optional(Time) },
  Snoozed: { run: Schema.Int, until: Time },
  /** The worker gave the job back: it was shutting down, lost the database, or never saw the reply to its claim. */
  HandedBack: { run: Schema.Int, reason: Schema.Literals(["shutdown", "outage", "claim_unseen"]) },
  /** The worker's lease ran out during this run. */
  Lost: { run: Schema.Int, worker: Schema.String },
  /** A run that had been given up as lost reported back. */
  OutcomeRefused: { run: Schema.Int, outcome: Schema.Literals(["succeeded", "failed", "snoozed"]) },
  DeadLettered: { reason: DeathReason },
  CancelRequested: {},
  /** `run` is the run that this ends, if one was still going. */
  Cancelled: { reason: CancelReason, run: optional(Schema.Int), replacedBy: optional(Schema.String) },
  Retried: { maxAttempts: Schema.Int },
  Tagged: { tags: Schema.Array(Schema.String) },
  Deleted: {}
} as const

const Event = Schema.TaggedUnion(cases)

/** An event as the rules see it. */
export type Event = typeof Event.Encoded

/** The event with the given tag. */
export type Of<Tag extends Event["_tag"]> = Extract<Event, { readonly _tag: Tag }>

/** An event with its place in the log. `position` orders it among all events, `version` within its job. */
export type Recorded = Event & { readonly version: number; readonly at: number; readonly position: number }

/** An event as users see it. */
export const HistoryEntry = Schema.Union(
  Object.values(Event.cases).map((event) => Schema.Struct({ ...event.fields, version: Schema.Int, at: Time }))
) as Schema.Codec<unknown, unknown> as Schema.Codec<HistoryEntry, unknown>
export type HistoryEntry = typeof Event.Type & { readonly version: number; readonly at: Date }

/** The field of each event that holds a user's value. The log keeps it apart, so that folding need not read it. */
export const bodyField: Readonly<Record<string, string | undefined>> = {
  Enqueued: "payload",
  Succeeded: "result",
  Failed: "error"
}
