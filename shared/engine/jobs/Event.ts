/**
 * What can happen to a job. These shapes are a stored format: add a field or an event, never change one.
 *
 * The encoded side (times in milliseconds, users' values as JSON text) is what the log holds and the rules read.
 * The decoded side is what an export has. History.ts chooses from it what the API shows.
 */
import * as Schema from "effect/Schema"
import { Millis } from "../../Millis.ts"
import { Gate } from "../gates/Gate.ts"
import { Hold } from "../gates/Hold.ts"
import { Rule } from "../gates/Rule.ts"
import * as Backoff from "./Backoff.ts"
import { Tally } from "./Batch.ts"
import { Failure } from "./Failure.ts"
import { Link } from "./Link.ts"
import { CancelReason, DeathReason } from "./State.ts"
import * as Step from "./StepEvent.ts"
import * as Trace from "./Trace.ts"

const Time = Schema.DateFromMillis
const Value = Schema.fromJsonString(Schema.Json)
const optional = Schema.optionalKey

/** A job's gates, and which of them it lines up at. */
const Gated = Schema.Struct({
  throttles: Schema.Array(Schema.Struct({ ...Gate.fields, serial: optional(Schema.Literal(true)) })),
  line: optional(Schema.Int)
})
export type Gated = typeof Gated.Type

const cases = {
  /** `delay`, `deadlineIn` and `uniqueFor` count from the event's own time, which only the database knows. */
  Enqueued: {
    type: Schema.String,
    queue: Schema.String,
    priority: Schema.Int,
    maxAttempts: Schema.Int,
    timeout: Millis,
    payload: Value,
    delay: optional(Millis),
    runAt: optional(Time),
    deadline: optional(Time),
    deadlineIn: optional(Millis),
    /** Absent where the job's own code, or the standard backoff, decides. */
    retry: optional(Schema.toType(Backoff.Policy)),
    restart: optional(Schema.Boolean),
    tags: optional(Schema.Array(Schema.String)),
    idempotencyKey: optional(Schema.String),
    uniqueKey: optional(Schema.String),
    uniqueFor: optional(Millis),
    traceId: optional(Schema.String),
    parentSpan: optional(Trace.Parent),
    spawnedBy: optional(Schema.String),
    by: optional(Schema.String),
    /** The message that it was made for. */
    message: optional(Schema.String),
    /** The schedule that made it, for a tick or because it was triggered. */
    schedule: optional(Schema.Struct({ id: Schema.String, tickAt: Time, triggered: optional(Schema.Literal(true)) })),
    /** The job that it runs again, and the step of that job's from which it does. */
    replayOf: optional(Schema.Struct({ id: Schema.String, from: optional(Schema.String) })),
    context: optional(Schema.Record(Schema.String, Value)),
    throttles: optional(Gated.fields.throttles),
    line: Gated.fields.line,
    /** The jobs and batches that it waits for. */
    after: optional(Schema.Array(Link)),
    /** The parent whose result is its payload. */
    source: optional(Schema.String),
    /** The batches that it is in, the outermost first. */
    batches: optional(Schema.Array(Schema.String)),
    /** Another job waits for its end. */
    watched: optional(Schema.Literal(true)),
    /** A batch that has nothing to wait for. */
    opened: optional(Schema.Literal(true)),
    /** It begins as `throttled`, because many others of the same enqueue are ahead of it at its gate. */
    parked: optional(Schema.Literal(true)),
    /** Rules of its throttles that the enqueuer knew and the project did not. */
    declares: optional(
      Schema.Struct({ deployedAt: Schema.Int, rules: Schema.Record(Schema.String, Schema.toType(Rule)) })
    )
  },
  /** A worker has worked out the gates that it was enqueued without. */
  Gated: Gated.fields,
  /** It is parked until its turn comes at this gate. If it was overtaken, its other gates wait for it to `keptUntil`. */
  Throttled: { gate: Gate, keptUntil: optional(Time) },
  /** Its turn has come. A fair queue's `ticket` sends it to the back; a circuit's backlog is spread out with `until`. */
  Woken: { gate: Gate, ticket: optional(Schema.Literal(true)), until: optional(Time) },
  /** It cannot be run, since a throttle's key cannot be worked out from its payload. */
  Rejected: { failure: Failure },
  /** As a dead letter, it no longer holds up its serial groups. */
  Unfrozen: {},
  /** A continuation was attached to it. */
  Watched: {},
  /** A parent has ended as it had to, or its batch has opened. After the last of them it can run. */
  Released: { parent: Schema.String },
  /** A batch lets its members start. */
  Opened: { holds: optional(Schema.Array(Hold)) },
  /** Some of a batch's members have finished, or, where the numbers are negative, been retried. */
  Counted: Tally.fields,
  /** Its time has come. */
  BecameDue: {},
  /** Someone has made it run now, instead of at its time. */
  Hastened: {},
  /** `run` counts every start and is the fencing number. `attempt` counts those that are held against the job. */
  Started: { run: Schema.Int, attempt: Schema.Int, worker: Schema.String, holds: optional(Schema.Array(Hold)) },
  Succeeded: { run: Schema.Int, result: optional(Value) },
  /** `error` is the job's declared error. Without `retryAt`, the next event ends the job. */
  Failed: { run: Schema.Int, failure: Failure, error: optional(Value), retryAt: optional(Time) },
  Snoozed: { run: Schema.Int, until: Time },
  /** The worker gave the job back: it was shutting down, lost the database, or never saw the reply to its claim. */
  HandedBack: { run: Schema.Int, reason: Schema.Literals(["shutdown", "outage", "claim_unseen"]) },
  /** The worker's lease ran out during this run, or the run lost its transaction's connection. */
  Lost: { run: Schema.Int, worker: Schema.String },
  /** A run that had been given up as lost reported back. */
  OutcomeRefused: { run: Schema.Int, outcome: Schema.Literals(["succeeded", "failed", "snoozed", "suspended"]) },
  DeadLettered: { reason: DeathReason },
  /** `batch` is the job's own, if it is cancelled with that. */
  CancelRequested: { batch: optional(Schema.String) },
  /** `run` is the run that this ends, if one was still going. */
  Cancelled: {
    reason: CancelReason,
    run: optional(Schema.Int),
    replacedBy: optional(Schema.String),
    gate: optional(Gate),
    parent: optional(Schema.String),
    batch: optional(Schema.String)
  },
  Retried: { maxAttempts: Schema.Int },
  Tagged: { tags: Schema.Array(Schema.String) },
  Deleted: {},
  ...Step.cases
} as const

const Event = Schema.TaggedUnion(cases)

/** An event as the rules see it. */
export type Event = typeof Event.Encoded

/** The tag of every event. */
export const TAGS: ReadonlyArray<string> = Object.keys(cases)

/** Whether a value is an event that this version knows. */
export const isEvent: (value: unknown) => value is Event = Schema.is(Schema.toEncoded(Event))

/** The event with the given tag. */
export type Of<Tag extends Event["_tag"]> = Extract<Event, { readonly _tag: Tag }>

/** An event with its place in the log. `position` orders it among all events, `version` within its job. */
export type Recorded = Event & { readonly version: number; readonly at: number; readonly position: number }

/** An event with all that is stored of it. `by` names the operator or the API key that asked for it. */
export const StoredEntry = Schema.Union(
  Object.values(Event.cases).map((event) =>
    Schema.Struct({ ...event.fields, version: Schema.Int, at: Time, by: optional(Schema.String) })
  )
) as Schema.Codec<unknown, unknown> as Schema.Codec<StoredEntry, unknown>
export type StoredEntry = typeof Event.Type & { readonly version: number; readonly at: Date; readonly by?: string }
