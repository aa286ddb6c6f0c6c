/**
 * A job's events as users see them. The log holds more, for the rules' own use. A field is shown only if it is listed
 * here, so that adding to the stored format promises users nothing.
 */
import * as Schema from "effect/Schema"
import { EraseReason, Revealed } from "../../features/privacy/JobPart.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import { Millis } from "../../Millis.ts"
import * as Backoff from "./Backoff.ts"
import { MemberCounts } from "./Batch.ts"
import type { Recorded } from "./Event.ts"
import { Failure } from "./Failure.ts"
import { On } from "./Link.ts"
import { CancelReason, DeathReason } from "./State.ts"

const Int = Schema.Int
const Text = Schema.String
const Time = Schema.DateFromMillis
const Value = Schema.fromJsonString(Schema.Json)
const optional = Schema.optionalKey
const Texts = Schema.Array(Text)

const { run, type } = Field
const until = described(Time, "When the wait ends.")
const failure = described(Failure, "What went wrong.")
const result = described(Value, "What the handler returned: any JSON.")
const worker = described(Text, "The worker's id.")
const timeout = described(Millis, "The time allowed.")
const duration = described(Millis, "How long the step took, or the sleep is to last.")
const idempotencyKey = optional(described(Text, "A key that can be used once, for as long as its job is kept."))
const parent = described(Text, "The id of a job or batch that it follows.")
const batch = optional(described(Text, "The id of the batch that the job is directly in."))
const child = described(Text, "The id of the one child, or of the batch of several.")

/** `key` is empty for a throttle without keys, and `null` until a worker has worked it out. */
const Throttle = Schema.Struct({
  name: Field.name,
  key: described(Schema.NullOr(Text), "Which of the throttle's keys. It is empty for a throttle without keys.")
})
const throttle = described(Throttle, "The throttle, with the job's key at it.")
const cost = described(Schema.optionalKey(Schema.Int), "How many units of the limit the job takes, if it has a cost.")
const throttles = described(
  Schema.Array(Schema.Struct({ ...Throttle.fields, cost })),
  "The throttles that it is under."
)

/** `run` is 0 in a step that a replay has taken over from its original. */
const step = { run, name: described(Text, "The step's name.") }
const signal = { run, name: described(Text, "The signal's name.") }

const cases = {
  Enqueued: {
    type,
    queue: Field.queue,
    priority: Field.priority,
    maxAttempts: Field.maxAttempts,
    timeout,
    payload: described(Value, "The job's input: any JSON."),
    /** It counts from this event, or from the end of the last parent. */
    delay: described(optional(Millis), "How long it waits, from this event or from the end of its last parent."),
    runAt: described(optional(Time), "When it is, or was, due."),
    deadline: described(optional(Time), "When it becomes a dead letter if it has not finished."),
    /** Absent where the job's own code, or the standard backoff, decides. */
    retry: described(optional(Schema.toType(Backoff.Policy)), "The waits between attempts."),
    restart: described(
      optional(Schema.Boolean),
      "With false, a job whose worker dies is a dead letter instead of being run again."
    ),
    tags: optional(Field.tags),
    idempotencyKey,
    spawnedBy: described(optional(Text), "The id of the job whose handler enqueued it."),
    message: described(optional(Text), "The published message that the job was made for."),
    schedule: described(
      optional(
        Schema.Struct({
          id: Field.id,
          tickAt: described(Time, "The time of the tick."),
          triggered: described(optional(Schema.Literal(true)), "Whether the job was asked for, and not made by a tick.")
        })
      ),
      "The schedule that made it."
    ),
    replayOf: described(
      optional(Schema.Struct({ id: Field.id, from: described(optional(Text), "The first step that is run again.") })),
      "The job that this one runs again."
    ),
    context: described(optional(Schema.Record(Text, Value)), "What middleware carries from the enqueue to the run."),
    throttles: optional(throttles),
    after: described(
      optional(
        Schema.Array(
          Schema.Struct({
            id: Field.id,
            on: described(On, "The end of the parent that it waits for."),
            name: optional(Field.name)
          })
        )
      ),
      "The jobs and batches that it follows."
    ),
    /** The batches that it is in, the outermost first. */
    batches: optional(Field.batches)
  },
  /** A worker has worked out which throttles it is under, and by which keys. */
  Gated: { throttles },
  Throttled: { throttle },
  /** Its turn has come. `until` spreads out the jobs that a circuit has held back. */
  Woken: { throttle, until: optional(until) },
  /** A throttle that skips had no capacity. A job that has started its steps tries again later instead. */
  Postponed: { throttle, until },
  /** It cannot be run, since a throttle's key or cost cannot be worked out from its payload. */
  Rejected: { failure },
  /** As a dead letter, it no longer holds up its serial groups. */
  Unfrozen: {},
  /** A continuation was attached to it. */
  Watched: {},
  /** It no longer waits for this job or batch. */
  Released: { parent },
  /** A batch lets its members start. */
  Opened: {},
  /** Some of a batch's members have finished, or, where the numbers are negative, been retried. */
  Counted: MemberCounts.fields,
  BecameDue: {},
  /** Someone has made it run now, instead of at its time. */
  Hastened: {},
  /** Someone has changed these. `throttles` and `uniqueKey` are there if the new payload or queue gives it others. */
  Updated: {
    payload: described(optional(Value), "The job's input: any JSON."),
    runAt: described(optional(Time), "When it is, or was, due."),
    priority: optional(Field.priority),
    queue: optional(Field.queue),
    uniqueKey: described(optional(Text), "The key that it is unique by."),
    throttles: optional(throttles)
  },
  /** `run` counts every start, and `attempt` the starts that use up `maxAttempts`. */
  Started: {
    run,
    attempt: Field.attempt,
    worker,
    call: described(optional(Schema.String), "The id of the call that it shares with other jobs, under handleMany.")
  },
  Succeeded: { run, result: optional(result) },
  /** Without `retryAt`, the next event ends the job. */
  Failed: {
    run,
    failure,
    error: described(optional(Value), "The job's declared error, if it failed with that."),
    retryAt: described(optional(Time), "When the job runs again. Without it, the next event ends the job."),
    notCountedBy: described(optional(Texts), "The circuit breakers that did not count the failure.")
  },
  /** With a `throttle`, the run has held that key, and the job waits for it. */
  Snoozed: { run, until, throttle: optional(throttle) },
  HandedBack: { run, reason: described(Schema.Literals(["shutdown", "outage", "claim_unseen"]), "Why.") },
  Lost: { run, worker },
  /** A run that had been given up as lost reported back. */
  OutcomeRefused: {
    run,
    outcome: described(Schema.Literals(["succeeded", "failed", "snoozed", "suspended"]), "How it ended.")
  },
  DeadLettered: { reason: described(DeathReason, "Why.") },
  /** `batch` is set if the job is cancelled because its batch was. */
  CancelRequested: { batch },
  Cancelled: {
    reason: described(CancelReason, "Why."),
    run: optional(run),
    replacedBy: described(optional(Text), "The id of the job that has taken over its unique key."),
    batch,
    throttle: optional(throttle),
    parent: optional(parent)
  },
  Retried: { maxAttempts: Field.maxAttempts },
  /** It was run again, as the job `as`. */
  Replayed: { as: described(Text, "The id of the new job.") },
  Tagged: { tags: Field.tags },
  Deleted: {},
  /** Its data has been taken out of the events before this one. */
  Erased: { reason: described(EraseReason, "Whether someone asked for it, or retention keeps no data of the job.") },
  /** An operator has seen a value that is masked. */
  Revealed: {
    what: described(Revealed.fields.what, "The value that was shown. With job, all of them were."),
    event: described(optional(Int), "The version of the event that was shown, or as of which the value was.")
  },
  StepCompleted: { ...step, duration, result },
  StepFailed: { ...step, duration, failure },
  StepTimedOut: { ...step, timeout },
  SleepStarted: { ...step, duration },
  SleepEnded: step,
  SignalSent: { name: signal.name, value: described(Value, "What the signal carries: any JSON."), idempotencyKey },
  /** Only a receive with a timeout has a start. */
  SignalAwaited: { ...signal, timeout },
  SignalReceived: signal,
  /** A signal did not fit the handler's schema, and the wait goes on. */
  SignalRejected: { ...signal, message: Field.message },
  SignalTimedOut: signal,
  ChildrenStarted: {
    ...step,
    type,
    child,
    count: Field.count,
    detached: described(optional(Schema.Literal(true)), "Whether the children go on if the job is cancelled.")
  },
  ChildrenEnded: { ...step, type, child, failed: described(Int, "How many did not succeed.") },
  /** The job goes on at the time, on any of the signals, or as any of the children ends. */
  Suspended: {
    run,
    until: optional(until),
    signals: described(optional(Texts), "The signals that would wake it."),
    children: described(optional(Texts), "The ids of the children, or their batches, whose end would wake it.")
  },
  Resumed: {}
} as const satisfies Record<Recorded["_tag"], Schema.Struct.Fields>

const Event = Schema.TaggedUnion(cases)

/** An event of a job. `version` is its place in the history, and `by` the operator or the API key that asked for it. */
export type HistoryEntry = typeof Event.Type & { readonly version: number; readonly at: Date; readonly by?: string }

export const HistoryEntry: Schema.Codec<HistoryEntry, unknown> = Schema.Union(
  Object.values(Event.cases).map((event) =>
    Schema.Struct({
      ...event.fields,
      version: described(Int, "The event's place in the job's history, from 1."),
      at: described(Time, "When it happened."),
      by: described(optional(Text), "The operator or the API key that asked for it.")
    })
  )
) as Schema.Codec<unknown, unknown> as Schema.Codec<HistoryEntry, unknown>

/** The name of any event of a job, such as `"Succeeded"`. */
export type EventTag = HistoryEntry["_tag"]

const decode = Schema.decodeUnknownSync(HistoryEntry)

/** Throws at an event that only a newer Spoor knows. */
export const show = (event: Recorded): HistoryEntry => {
  if (event._tag !== "Enqueued") return decode("gate" in event ? { ...event, throttle: event.gate } : event)
  const { after = [], deadlineIn, ...rest } = event
  // Every member waits for its batch to open, so that link is not shown.
  const parents = after.filter(({ on }) => on !== "open")
  return decode({
    ...rest,
    ...(parents.length > 0 && { after: parents }),
    ...(deadlineIn !== undefined && { deadline: event.at + deadlineIn })
  })
}
