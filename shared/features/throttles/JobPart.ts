/** The throttles' part of a job: its throttle keys, what it holds of them, and its place in a wait queue. */
import * as Schema from "effect/Schema"
import type * as Core from "../../engine/jobs/Core.ts"
import { type ByTag, type Columns, dueAt, emit, refuse } from "../../engine/jobs/Core.ts"
import { Failure } from "../../engine/jobs/Failure.ts"
import * as Permit from "../../engine/throttles/Permit.ts"
import { Rule } from "../../engine/throttles/Rule.ts"
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import type * as Steps from "../steps/JobPart.ts"

export interface Fields {
  /** The ids of its gates, what it has of each, and the index of the one that it lines up at. */
  readonly gates: ReadonlyArray<string> | null
  readonly holds: ReadonlyArray<Permit.Permit> | null
  readonly line: number | null
}

export const columns = {
  gates: { type: "text[]", insert: "job" },
  holds: { type: "text[]", insert: "series" },
  line: { type: "integer", insert: "series" }
} as const satisfies Columns<Fields>

type Job = Core.Fields & Fields & Pick<Steps.Fields, "entries">

const Time = Schema.DateFromMillis
const optional = Schema.optionalKey

/** A job's gates, and which of them it lines up at. */
const ResolvedKeys = Schema.Struct({
  throttles: Schema.Array(Schema.Struct({ ...ThrottleKey.ThrottleKey.fields, serial: optional(Schema.Literal(true)) })),
  line: optional(Schema.Int)
})
export type ResolvedKeys = typeof ResolvedKeys.Type

/** Its fields of `Enqueued`. These, and the events below, are a stored format. */
export const Enqueued = Schema.Struct({
  throttles: optional(ResolvedKeys.fields.throttles),
  line: ResolvedKeys.fields.line,
  /** It begins as `throttled`, because many others of the same enqueue are ahead of it at its gate. */
  parked: optional(Schema.Literal(true)),
  /** Rules of its throttles that the enqueuer knew and the project did not. */
  declares: optional(
    Schema.Struct({ deployedAt: Schema.Int, rules: Schema.Record(Schema.String, Schema.toType(Rule)) })
  )
})
type Enqueued = typeof Enqueued.Encoded

/** What a job takes of each of its keys as it starts, or a batch as it opens. */
export const Taken = Schema.Struct({ holds: optional(Schema.Array(Permit.Permit)) })
export type Taken = typeof Taken.Type

/** Its field of `Cancelled`: the key that had no room. */
export const Cancelled = Schema.Struct({ gate: optional(ThrottleKey.ThrottleKey) })

export const cases = {
  /** A worker has worked out the gates that it was enqueued without. */
  Gated: ResolvedKeys.fields,
  /** It is parked until its turn comes at this gate. If it was overtaken, its other gates wait for it to `keptUntil`. */
  Throttled: { gate: ThrottleKey.ThrottleKey, keptUntil: optional(Time) },
  /** Its turn has come. A fair queue's `ticket` sends it to the back; a circuit's backlog is spread out with `until`. */
  Woken: { gate: ThrottleKey.ThrottleKey, ticket: optional(Schema.Literal(true)), until: optional(Time) },
  /** It cannot be run, since a throttle's key cannot be worked out from its payload. */
  Rejected: { failure: Failure },
  /** As a dead letter, it no longer holds up its serial groups. */
  Unfrozen: {},
  /** A throttle that skips had no room. A job that is part of the way through its steps asks again instead. */
  Postponed: { gate: ThrottleKey.ThrottleKey, until: Time }
} as const

type Event = Core.EventOf<typeof cases>

export type Command =
  | { readonly _tag: "ResolveKeys"; readonly gated: ResolvedKeys }
  | { readonly _tag: "Reject"; readonly failure: Failure }
  | { readonly _tag: "Park"; readonly gate: ThrottleKey.ThrottleKey; readonly keptUntil?: number }
  | { readonly _tag: "Skip"; readonly gate: ThrottleKey.ThrottleKey }
  | { readonly _tag: "Wake"; readonly gate: ThrottleKey.ThrottleKey; readonly ticket?: true; readonly until?: number }
  | { readonly _tag: "Unfreeze" }

type Decision = Core.Decision<
  | Event
  | { readonly _tag: "DeadLettered"; readonly reason: "rejected" }
  | { readonly _tag: "Cancelled"; readonly reason: "throttled"; readonly gate: ThrottleKey.ThrottleKey }
>

/** How long a job that is under way stays away from a throttle that would have skipped it. */
const POSTPONEMENT = 10_000

/** Where a gate is among a job's, or -1. */
const indexOf = (job: Job, key: ThrottleKey.ThrottleKey) => job.gates?.indexOf(ThrottleKey.id(job.project, key)) ?? -1

const whilePending = (job: Job, decision: Decision) => (job.state === "pending" ? decision : refuse("invalid_state"))

export const decide: ByTag<Job, Command, Decision> = {
  ResolveKeys: (job, { gated }) => whilePending(job, emit({ _tag: "Gated", ...gated })),
  Reject: (job, { failure }) =>
    whilePending(job, emit({ _tag: "Rejected", failure }, { _tag: "DeadLettered", reason: "rejected" })),
  Park: (job, command) =>
    indexOf(job, command.gate) === -1
      ? refuse("invalid_state")
      : whilePending(job, emit({ ...command, _tag: "Throttled" })),
  Skip: (job, { gate }, now) =>
    job.entries === null
      ? whilePending(job, emit({ _tag: "Cancelled", reason: "throttled", gate }))
      : whilePending(job, emit({ _tag: "Postponed", gate, until: now + POSTPONEMENT })),
  Wake: (job, command) =>
    job.state === "throttled" && job.line === indexOf(job, command.gate)
      ? emit({ ...command, _tag: "Woken" })
      : refuse("invalid_state"),
  Unfreeze: (job) =>
    job.state === "dead_letter" && job.holds?.includes("freeze") === true
      ? emit({ _tag: "Unfrozen" })
      : refuse("invalid_state")
}

/** The ids of the gates that an event gives a job. */
export const throttleKeysOf = (project: string, { throttles = [] }: Enqueued): Fields["gates"] =>
  throttles.length === 0 ? null : throttles.map((key) => ThrottleKey.id(project, key))

/** What an event with gates makes of these fields. What the job has already got of a gate, it keeps. */
export const given = (project: string, event: Enqueued, before?: Fields): Fields => {
  const gates = throttleKeysOf(project, event)
  if (gates === null) return { gates, holds: null, line: null }
  const holds = gates.map((key, n) => {
    const had = before?.holds?.[before.gates?.indexOf(key) ?? -1] ?? "none"
    return had === "none" && event.throttles?.[n]?.serial ? "place" : had
  })
  return { gates, holds, line: event.line ?? null }
}

/** Whether two new jobs begin with the same holds, whatever their keys. */
export const holdAlike = ({ throttles: a }: Enqueued, { throttles: b }: Enqueued): boolean =>
  a?.length === b?.length && (a?.every(({ serial }, n) => serial === b?.[n]?.serial) ?? true)

export const heldBack = ({ parked }: Enqueued): Pick<Job, "state" | "reason"> | undefined =>
  parked && { state: "throttled", reason: null }

const holding = (job: Fields, change: (permit: Permit.Permit, n: number) => Permit.Permit) =>
  job.holds?.map(change) ?? null

export const started = (job: Fields, { holds }: Taken): Partial<Fields> => ({ line: null, holds: holds ?? job.holds })

export const stopped = (job: Fields): Partial<Fields> => ({ holds: holding(job, Permit.afterRun) })

export const finished = (job: Fields, state: Job["state"]): Partial<Fields> => ({
  line: null,
  holds: holding(job, state === "dead_letter" ? Permit.afterDeath : Permit.afterJob)
})

export const evolve: ByTag<Job, Event, Partial<Job>> = {
  Gated: (job, event) => given(job.project, event, job),
  Throttled: (job, { gate }) => ({ state: "throttled", line: indexOf(job, gate) }),
  Woken: (job, { ticket, until }, at) => {
    if (until !== undefined) return { ...dueAt(until, at, "spread"), line: null }
    if (ticket === undefined) return { state: "pending" }
    return {
      state: "pending",
      runAt: at,
      line: null,
      holds: holding(job, (permit, n) => (n === job.line ? "ticket" : permit))
    }
  },
  Rejected: () => ({}),
  Unfrozen: (job) => ({ holds: holding(job, Permit.afterJob) }),
  Postponed: (_, { until }) => ({ state: "scheduled", reason: "postponed", runAt: until, line: null })
}
