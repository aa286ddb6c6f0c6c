/**
 * What each event of a job means to the code that reads the log. Lists of tags, in SQL too, come from this table, and a
 * new event does not compile until it has a row. What it does to the job is in `evolve`, and what users see of it is in
 * History.ts.
 */
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import type { Event, Of } from "./Event.ts"

export type Tag = Event["_tag"]

/** How a run ended. */
export const RunOutcome = Schema.Literals([
  "succeeded",
  "failed",
  "snoozed",
  "suspended",
  "handed_back",
  "lost",
  "cancelled"
])
export type RunOutcome = typeof RunOutcome.Type

export interface Meaning<Field = string> {
  /** The field that holds a user's value. The log keeps it apart, so that folding need not read it. */
  readonly body?: Field
  /** If a run is going, it ends in this way. */
  readonly endsRun?: RunOutcome
  /** It ends no run, but affects when the next one was ready or started. Traces and metrics time runs by it. */
  readonly timesRun?: true
  /** Its `failure` becomes the job's latest. */
  readonly isFailure?: true
  /** The figure of the stored metrics that it adds one to. */
  readonly figure?: "succeeded" | "failed" | "lost" | "deadLettered" | "cancelled"
  /** The OpenTelemetry counter that it adds one to. */
  readonly counter?: "started" | "succeeded" | "failed" | "dead_letter" | "cancelled"
  /** The kind of hook that it may call. */
  readonly hook?: "onSuccess" | "onRetry" | "onDeadLetter"
  /** Which throttles are told of it: those that count starts, as a window does, or outcomes, as a circuit does. */
  readonly metered?: "starts" | "outcomes"
  /** It says which throttles the job is under. */
  readonly setsThrottles?: true
  /** The job has got past all of its throttles. */
  readonly passesThrottles?: true
  /** It can make the job match a search for all unfinished jobs of a type, a queue or a tag. */
  readonly entersSearch?: true
  /** It is a step's outcome, which may be large. The run that wrote it does not read it back. */
  readonly isStepOutcome?: true
}

const table = {
  Enqueued: { body: "payload", timesRun: true, setsThrottles: true, entersSearch: true },
  BecameDue: { timesRun: true },
  Hastened: { timesRun: true },
  Updated: { body: "payload", timesRun: true, setsThrottles: true, entersSearch: true },
  Started: { timesRun: true, counter: "started", metered: "starts", passesThrottles: true },
  Succeeded: {
    body: "result",
    endsRun: "succeeded",
    figure: "succeeded",
    counter: "succeeded",
    hook: "onSuccess",
    metered: "outcomes"
  },
  Failed: {
    body: "error",
    endsRun: "failed",
    isFailure: true,
    figure: "failed",
    counter: "failed",
    hook: "onRetry",
    metered: "outcomes"
  },
  Snoozed: { endsRun: "snoozed" },
  HandedBack: { endsRun: "handed_back" },
  Lost: { endsRun: "lost", figure: "lost", counter: "failed", hook: "onRetry", metered: "outcomes" },
  OutcomeRefused: {},
  DeadLettered: { figure: "deadLettered", counter: "dead_letter", hook: "onDeadLetter", metered: "outcomes" },
  CancelRequested: {},
  Cancelled: { endsRun: "cancelled", figure: "cancelled", counter: "cancelled" },
  Retried: { timesRun: true, entersSearch: true },
  Tagged: { entersSearch: true },
  Deleted: {},
  Erased: {},
  Revealed: {},

  Gated: { setsThrottles: true },
  Throttled: {},
  Woken: {},
  Postponed: {},
  Rejected: { isFailure: true },
  Unfrozen: {},

  Watched: {},
  Released: { timesRun: true },
  Opened: { passesThrottles: true },
  Counted: {},

  StepCompleted: { body: "result", isStepOutcome: true },
  StepFailed: { isStepOutcome: true },
  StepTimedOut: { isStepOutcome: true },
  SleepStarted: {},
  SleepEnded: {},
  SignalSent: { body: "value" },
  SignalAwaited: {},
  SignalReceived: {},
  SignalRejected: {},
  SignalTimedOut: {},
  ChildrenStarted: { body: "ids" },
  ChildrenEnded: { body: "outcomes", isStepOutcome: true },
  Suspended: { endsRun: "suspended" },
  Resumed: { timesRun: true },
  Replayed: {}
} as const satisfies { readonly [T in Tag]: Meaning<keyof Of<T>> }

/** An event that only a newer Spoor knows means nothing. */
export const of = (tag: string): Meaning => (table as Readonly<Record<string, Meaning>>)[tag] ?? {}

/** The tags of the events whose meaning passes a test. */
export const where = (test: (meaning: Meaning) => unknown): ReadonlyArray<Tag> =>
  Struct.keys(table).filter((tag) => test(table[tag]))

/** The tags of the events that have any of these meanings. */
export const having = (...keys: ReadonlyArray<keyof Meaning>): ReadonlyArray<Tag> =>
  where((meaning) => keys.some((key) => key in meaning))

type Having<Key extends keyof Meaning> = { [T in Tag]: Key extends keyof (typeof table)[T] ? T : never }[Tag]

/** Whether an event has a meaning. */
export const has = <E extends { readonly _tag: string }, Key extends keyof Meaning>(
  event: E,
  key: Key
): event is Extract<E, { readonly _tag: Having<Key> }> => key in of(event._tag)

/** For each tag, the field that is stored as the event's body. */
export const bodyField: Readonly<Record<string, string | undefined>> = Record.map(table, ({ body }: Meaning) => body)
