/** The steps' part of a job: what a durable handler, and those who signal or replay it, add to its state and events. */
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { isBatch } from "../../engine/jobs/Batch.ts"
import type * as Core from "../../engine/jobs/Core.ts"
import { type ByTag, type Columns, emit, isFinished, refuse } from "../../engine/jobs/Core.ts"
import { StoredFailure } from "../../engine/jobs/Failure.ts"
import * as Link from "../../engine/jobs/Link.ts"
import { Millis } from "../../Millis.ts"
import type * as Flows from "../flows/JobPart.ts"

/** A job without steps has `null` throughout. */
export interface Fields {
  /** How many entries its runs have written. It is not `null` once the job has written one or been suspended. */
  readonly entries: number | null
  /** The names of the signals that it has been sent and has not taken, oldest first. */
  readonly mailbox: ReadonlyArray<string> | null
  /** While it is suspended and `waiting`: the signals that would wake it, and when it wakes regardless. */
  readonly listening: ReadonlyArray<string> | null
  readonly wakeAt: number | null
  /** The children, and batches of children, that it may yet read the outcomes of. */
  readonly children: ReadonlyArray<string> | null
  /** Those of them that are not cancelled with it. */
  readonly detached: ReadonlyArray<string> | null
}

export const columns = {
  entries: { type: "integer", insert: "default" },
  mailbox: { type: "text[]", insert: "default" },
  listening: { type: "text[]", insert: "default" },
  wakeAt: { type: "timestamptz", insert: "default" },
  children: { type: "uuid[]", insert: "default" },
  detached: { type: "uuid[]", insert: "default" }
} as const satisfies Columns<Fields>

type Job = Core.Fields & Fields & Pick<Flows.Fields, "awaiting">

export const blank: Fields = {
  entries: null,
  mailbox: null,
  listening: null,
  wakeAt: null,
  children: null,
  detached: null
}

/** Whether a job is suspended for a signal or a child. A job that only sleeps is not. */
export const isSuspended = (job: { readonly reason: string | null }): boolean => job.reason === "suspended"

/** The children, and batches of children, that are cancelled with a job. */
export const boundChildren = ({ children, detached }: Fields): ReadonlyArray<string> =>
  children?.filter((id) => detached?.includes(id) !== true) ?? []

const Time = Schema.DateFromMillis
const Value = Schema.fromJsonString(Schema.Json)
const optional = Schema.optionalKey

/** Its field of `Enqueued`. This field and the events below are a stored format. */
export const Enqueued = Schema.Struct({
  /** The job that it replays, and the step from which it does. */
  replayOf: optional(Schema.Struct({ id: Schema.String, from: optional(Schema.String) }))
})

/** The encryption key that the job takes, if it had none. */
const keyId = optional(Schema.String)

/** `run` is 0 in an entry that a replay has inherited from its original. */
const entry = { run: Schema.Int, name: Schema.String, keyId }

/** Which of the handler's receives of this name, from 1. */
const nth = Schema.Int

/** The entries of the step journal. Durations are in milliseconds, and a wait's counts from the event's time. */
const entries = {
  StepCompleted: { ...entry, duration: Millis, result: Value },
  StepFailed: { ...entry, duration: Millis, failure: StoredFailure },
  StepTimedOut: { ...entry, timeout: Millis },
  SleepStarted: { ...entry, duration: Millis },
  SleepEnded: entry,
  /** Only a receive with a timeout has a start. */
  SignalAwaited: { ...entry, nth, timeout: Millis },
  /** The oldest signal of this name leaves the mailbox. */
  SignalReceived: { ...entry, nth },
  /** The oldest signal of this name does not fit the handler's schema. It is dropped, and the wait goes on. */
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
  /** `outcomes` lists how each ended, and `failed` counts those that did not succeed. `sensitive` says that their type is. */
  ChildrenEnded: {
    ...entry,
    type: Schema.String,
    child: Schema.String,
    failed: Schema.Int,
    outcomes: Value,
    sensitive: optional(Schema.Literal(true))
  }
} as const

export const cases = {
  ...entries,
  /** `sentAt` is present if the signal came through the outbox, and so reached the job later than it was sent. */
  SignalSent: {
    name: Schema.String,
    value: Value,
    idempotencyKey: optional(Schema.String),
    sentAt: optional(Time),
    by: optional(Schema.String),
    keyId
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
  /** It was run again, as the job `as`. */
  Replayed: { as: Schema.String }
} as const

type Event = Core.EventOf<typeof cases>

/** The event with the given tag. */
export type Of<Tag extends Event["_tag"]> = Extract<Event, { readonly _tag: Tag }>

/** An entry of the step journal. */
export type Entry = Of<keyof typeof entries>

export const isEntry = <E extends { readonly _tag: string }>(event: E): event is E & Entry =>
  Object.hasOwn(entries, event._tag)

/** The outcome of a run that has nothing left to do but wait. */
export type Suspend = { readonly _tag: "Suspend" } & Omit<Of<"Suspended">, "_tag">

/** The commands of steps. */
export type Command =
  /** `ordinal` is the entry's position in the journal, from 1. It makes the command idempotent. */
  | { readonly _tag: "Record"; readonly entry: Entry; readonly ordinal: number }
  /** Without a `limit` on its mailbox, the signal has been accepted already, and is stored whatever the job's state. */
  | { readonly _tag: "Signal"; readonly signal: Of<"SignalSent">; readonly limit?: number }
  /** Copies entries and signals from the original job into its replay. */
  | { readonly _tag: "Inherit"; readonly events: ReadonlyArray<Entry | Of<"SignalSent">> }
  | { readonly _tag: "NoteReplay"; readonly as: string }

type Decision = Core.Decision<Event>

/**
 * Resumes at once if a signal has arrived since the run last checked. The reaction of flows does the same for children.
 */
export const suspend = (job: Job, command: Suspend): Decision => {
  const suspended = { ...command, _tag: "Suspended" } as const
  const hasMail = command.signals?.some((name) => job.mailbox?.includes(name)) === true
  return hasMail ? emit(suspended, { _tag: "Resumed" }) : emit(suspended)
}

/** Why a job would reject a signal, if it would. `enRoute` counts the signals that are still in the outbox. */
export const rejection = (
  job: Job,
  name: string,
  limit: number,
  enRoute = 0
): "invalid_state" | "mailbox_full" | undefined => {
  if (isFinished(job) || isBatch(job)) return "invalid_state"
  // A full mailbox still accepts the signal that the job is waiting for.
  if (job.listening?.includes(name) === true && enRoute < limit) return undefined
  return (job.mailbox?.length ?? 0) + enRoute >= limit ? "mailbox_full" : undefined
}

export const decide: ByTag<Job, Command, Decision> = {
  Record: (job, { entry: event, ordinal }) => {
    if (job.worker === null || job.run !== event.run) return refuse("stale_run")
    const next = (job.entries ?? 0) + 1
    return ordinal > next ? refuse("invalid_state") : ordinal < next ? emit() : emit(event)
  },
  Signal: (job, { limit, signal }) => {
    const refusal = limit === undefined ? undefined : rejection(job, signal.name, limit)
    if (refusal !== undefined) return refuse(refusal)
    return job.listening?.includes(signal.name) === true ? emit(signal, { _tag: "Resumed" }) : emit(signal)
  },
  Inherit: (job, { events }) =>
    job.run === 0 && job.entries === null ? Result.succeed(events) : refuse("invalid_state"),
  NoteReplay: (job, { as }) =>
    isFinished(job) && !isBatch(job) ? emit({ _tag: "Replayed", as }) : refuse("invalid_state")
}

const plus = (items: ReadonlyArray<string> | null, item: string) => [...(items ?? []), item]

/** Removes the first occurrence of an item. */
const minus = (items: ReadonlyArray<string> | null, item: string) => {
  const index = items?.indexOf(item) ?? -1
  if (items === null || index === -1) return items
  return items.length > 1 ? items.toSpliced(index, 1) : null
}

/** Clears the fields of a suspension. */
const notSuspended: Partial<Job> = { listening: null, wakeAt: null, awaiting: null }

export const finished = (job: Job): Partial<Job> | undefined => (isSuspended(job) ? notSuspended : undefined)

export const resumed = (at: number): Partial<Job> => ({ ...notSuspended, state: "pending", reason: null, runAt: at })

/** What a job waits for, once its run has stopped. */
const waitsFor = ({ children, signals, until }: Of<"Suspended">, at: number): Partial<Job> => {
  if (children === undefined && signals === undefined) {
    return until === undefined || until <= at ? resumed(at) : { state: "scheduled", reason: "sleep", runAt: until }
  }
  return {
    state: "waiting",
    reason: "suspended",
    listening: signals ?? null,
    wakeAt: until ?? null,
    awaiting: children?.map((id) => Link.encode({ id, on: "any" })) ?? null
  }
}

const written = (job: Job): Partial<Job> => ({ entries: (job.entries ?? 0) + 1 })

const taken = (job: Job, { name }: Entry): Partial<Job> => ({ ...written(job), mailbox: minus(job.mailbox, name) })

export const evolve: ByTag<Job, Event, Partial<Job>> = {
  // A job that makes progress between crashes is not their cause.
  StepCompleted: (job) => ({ ...written(job), crashes: 0 }),
  StepFailed: written,
  StepTimedOut: written,
  SleepStarted: written,
  SleepEnded: written,
  SignalAwaited: written,
  SignalReceived: taken,
  SignalRejected: taken,
  SignalTimedOut: written,
  ChildrenStarted: (job, { child, detached }) => ({
    ...written(job),
    children: plus(job.children, child),
    detached: detached ? plus(job.detached, child) : job.detached
  }),
  // Children that failed may be retried by hand, and then be read again.
  ChildrenEnded: (job, { child, failed }) =>
    failed > 0
      ? written(job)
      : { ...written(job), children: minus(job.children, child), detached: minus(job.detached, child) },
  SignalSent: (job, { name }) => ({ mailbox: plus(job.mailbox, name) }),
  Suspended: (job, event, at) => ({ entries: job.entries ?? 0, ...waitsFor(event, at) }),
  Resumed: (_job, _event, at) => resumed(at),
  Replayed: () => ({})
}
