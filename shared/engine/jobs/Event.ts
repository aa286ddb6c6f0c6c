/**
 * What can happen to a job. These shapes are a stored format: add a field or an event, never change one.
 *
 * The encoded side (times in milliseconds, users' values as JSON text) is what the log holds and the rules read.
 * The decoded side is what an export has. History.ts chooses from it what the API shows.
 */
import * as Schema from "effect/Schema"
import * as Actors from "../../features/actors/JobPart.ts"
import * as Flows from "../../features/flows/JobPart.ts"
import * as Privacy from "../../features/privacy/JobPart.ts"
import * as Schedules from "../../features/schedules/JobPart.ts"
import * as Steps from "../../features/steps/JobPart.ts"
import * as Throttles from "../../features/throttles/JobPart.ts"
import { Millis } from "../../Millis.ts"
import * as Backoff from "./Backoff.ts"
import { CancelReason, DeathReason } from "./Core.ts"
import { StoredFailure } from "./Failure.ts"
import * as Trace from "./Trace.ts"

const Time = Schema.DateFromMillis
const Value = Schema.fromJsonString(Schema.Json)
const optional = Schema.optionalKey

const Paths = optional(Schema.Array(Schema.Array(Schema.String)))

/** The paths in a job's values that operators must not see, or `true` for all of them. */
export const Sensitivity = Schema.Union([
  Schema.Literal(true),
  Schema.Struct({ payload: Paths, result: Paths, error: Paths })
])
export type Sensitivity = typeof Sensitivity.Type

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
    /** The unique key is a digest of the payload, though perhaps not of the stored text, which has the defaults. */
    uniqueBy: optional(Schema.Literal("payload")),
    uniqueFor: optional(Millis),
    traceId: optional(Schema.String),
    parentSpan: optional(Trace.Parent),
    tracestate: optional(Schema.String),
    baggage: optional(Schema.String),
    spawnedBy: optional(Schema.String),
    by: optional(Schema.String),
    /** The published message that it was made for. */
    message: optional(Schema.String),
    context: optional(Schema.Record(Schema.String, Value)),
    sensitive: optional(Sensitivity),
    ...Schedules.Enqueued.fields,
    ...Steps.Enqueued.fields,
    ...Throttles.Enqueued.fields,
    ...Privacy.Keyed.fields,
    ...Flows.Enqueued.fields
  },
  /** Its time has come. */
  BecameDue: {},
  /** Someone has made it run now, instead of at its time. */
  Hastened: {},
  /** Someone has changed these. The keys are there if the new payload or queue gives the job others. */
  Updated: {
    payload: optional(Value),
    /** It has a `payload`. Folds need to know that, and do not read users' values. */
    hasPayload: optional(Schema.Literal(true)),
    runAt: optional(Time),
    priority: optional(Schema.Int),
    queue: optional(Schema.String),
    uniqueKey: optional(Schema.String),
    ...Privacy.Keyed.fields,
    ...Throttles.Updated.fields
  },
  /**
   * `run` counts every start and is the fencing number. `attempt` counts the starts that use up `maxAttempts`.
   * `call` is the id of the call that it shares with other jobs.
   */
  Started: {
    run: Schema.Int,
    attempt: Schema.Int,
    worker: Schema.String,
    call: optional(Schema.String),
    ...Throttles.Taken.fields
  },
  Succeeded: { run: Schema.Int, result: optional(Value) },
  /** `error` is the job's declared error. Without `retryAt`, the next event ends the job. */
  Failed: {
    run: Schema.Int,
    failure: StoredFailure,
    error: optional(Value),
    retryAt: optional(Time),
    ...Throttles.Failed.fields
  },
  Snoozed: { run: Schema.Int, until: Time, ...Actors.Snoozed.fields, ...Throttles.Snoozed.fields },
  /** The worker gave the job back: it was shutting down, lost the database, or never saw the reply to its claim. */
  HandedBack: { run: Schema.Int, reason: Schema.Literals(["shutdown", "outage", "claim_unseen"]) },
  /** The worker's lease ran out during this run, or the run lost its transaction's connection. */
  Lost: { run: Schema.Int, worker: Schema.String },
  /** A run that had been given up as lost reported back. */
  OutcomeRefused: { run: Schema.Int, outcome: Schema.Literals(["succeeded", "failed", "snoozed", "suspended"]) },
  DeadLettered: { reason: DeathReason },
  CancelRequested: Flows.CancelRequested.fields,
  /** `run` is the run that this ends, if one was still going. */
  Cancelled: {
    reason: CancelReason,
    run: optional(Schema.Int),
    replacedBy: optional(Schema.String),
    ...Throttles.Cancelled.fields,
    ...Flows.Cancelled.fields
  },
  Retried: { maxAttempts: Schema.Int },
  Tagged: { tags: Schema.Array(Schema.String) },
  Deleted: {},
  ...Throttles.cases,
  ...Flows.cases,
  ...Steps.cases,
  ...Privacy.cases,
  Opened: { ...Flows.cases.Opened, ...Throttles.Taken.fields }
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
