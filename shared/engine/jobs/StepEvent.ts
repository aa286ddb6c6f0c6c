/** What a durable handler, and those who signal or replay it, add to a job's events. These shapes are a stored format. */
import * as Schema from "effect/Schema"
import { Millis } from "../../Millis.ts"
import { Gate } from "../gates/Gate.ts"
import { Failure } from "./Failure.ts"

const Time = Schema.DateFromMillis
const Value = Schema.fromJsonString(Schema.Json)
const optional = Schema.optionalKey

/** `run` is 0 in an entry that a replay has taken over from its original. */
const entry = { run: Schema.Int, name: Schema.String }

/** Which of the handler's receives of this name, from 1. */
const nth = Schema.Int

/** What a run writes down as it goes. Durations are in milliseconds, and those of waits count from the event's time. */
const entries = {
  StepCompleted: { ...entry, duration: Millis, result: Value },
  StepFailed: { ...entry, duration: Millis, failure: Failure },
  StepTimedOut: { ...entry, timeout: Millis },
  SleepStarted: { ...entry, duration: Millis },
  SleepEnded: entry,
  /** Only a receive with a timeout has a start. */
  SignalAwaited: { ...entry, nth, timeout: Millis },
  /** The oldest signal of this name leaves the mailbox. */
  SignalReceived: { ...entry, nth },
  /** It also leaves if it does not fit the handler's schema, and the wait goes on. */
  SignalRejected: { ...entry, message: Schema.String },
  SignalTimedOut: { ...entry, nth },
  /** `child` is the one child, or the batch of several, and `ids` lists the children in order. */
  ChildrenStarted: {
    ...entry,
    type: Schema.String,
    child: Schema.String,
    count: Schema.Int,
    detached: optional(Schema.Literal(true)),
    ids: Value
  },
  /** `outcomes` lists how each ended, and `failed` counts those that did not succeed. */
  ChildrenEnded: { ...entry, type: Schema.String, child: Schema.String, failed: Schema.Int, outcomes: Value }
} as const

export const cases = {
  ...entries,
  /** `sentAt` is that of a signal that was sent in the application's transaction, and reached the job after it. */
  SignalSent: {
    name: Schema.String,
    value: Value,
    idempotencyKey: optional(Schema.String),
    sentAt: optional(Time),
    by: optional(Schema.String)
  },
  /** The run ends without spending an attempt. The job goes on at the time, on any of the signals, or as any child ends. */
  Suspended: {
    run: Schema.Int,
    until: optional(Time),
    signals: optional(Schema.Array(Schema.String)),
    children: optional(Schema.Array(Schema.String))
  },
  /** A signal or a timeout has ended its suspension. A sleep ends with `BecameDue`, and a child with `Released`. */
  Resumed: {},
  /** A throttle that skips had no room. A job that is part of the way through its steps asks again instead. */
  Postponed: { gate: Gate, until: Time },
  /** It was run again, as the job `as`. */
  Replayed: { as: Schema.String }
} as const

const Event = Schema.TaggedUnion(cases)

export type Event = typeof Event.Encoded

/** The event with the given tag. */
export type Of<Tag extends Event["_tag"]> = Extract<Event, { readonly _tag: Tag }>

/** An event that a run writes down. */
export type Entry = Of<keyof typeof entries>

export const isEntry = <E extends { readonly _tag: string }>(event: E): event is E & Entry =>
  Object.hasOwn(entries, event._tag)
