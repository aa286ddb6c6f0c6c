/** The throttles' part of a job: its throttle keys, its permits, and the wait queue that it is in. */
import * as Schema from "effect/Schema"
import type * as Core from "../../engine/jobs/Core.ts"
import { type ByTag, type Columns, dueAt, emit, refuse } from "../../engine/jobs/Core.ts"
import { type Failure, StoredFailure } from "../../engine/jobs/Failure.ts"
import * as Hold from "../../engine/throttles/Hold.ts"
import * as Permit from "../../engine/throttles/Permit.ts"
import { Rule } from "../../engine/throttles/Rule.ts"
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import type * as Steps from "../steps/JobPart.ts"

export interface Fields {
  /** The ids of the job's throttle keys, its permit for each, and the index of the key whose wait queue it is in. */
  readonly gates: ReadonlyArray<string> | null
  readonly holds: ReadonlyArray<Permit.Permit> | null
  readonly line: number | null
  /** Its cost at each key, or 0 where it has none. `null` if it has none at any. Read it with `Permit.costAt`. */
  readonly costs: ReadonlyArray<number> | null
  /** When a delayed message took its place in its mailbox. While it is delayed, its `runAt` counts instead. */
  readonly placedAt: number | null
}

export const columns = {
  gates: { type: "text[]", insert: "job" },
  holds: { type: "text[]", insert: "series" },
  line: { type: "integer", insert: "series" },
  costs: { type: "integer[]", insert: "job" },
  placedAt: { type: "timestamptz", insert: "default" }
} as const satisfies Columns<Fields>

export const blank: Pick<Fields, "placedAt"> = { placedAt: null }

type Keys = Omit<Fields, keyof typeof blank>

type Job = Core.Fields & Fields & Pick<Steps.Fields, "entries">

const Time = Schema.DateFromMillis
const optional = Schema.optionalKey

/** A job's throttle keys, and in `line` the index of the key whose wait queue it joins. */
const ResolvedKeys = Schema.Struct({
  throttles: Schema.Array(
    Schema.Struct({
      ...ThrottleKey.ThrottleKey.fields,
      serial: optional(Schema.Literal(true)),
      cost: optional(Schema.Int)
    })
  ),
  line: optional(Schema.Int)
})
export type ResolvedKeys = typeof ResolvedKeys.Type

/** The throttles' fields of `Enqueued`. These, and the events below, are a stored format. */
export const Enqueued = Schema.Struct({
  throttles: optional(ResolvedKeys.fields.throttles),
  line: ResolvedKeys.fields.line,
  /** The job begins as `throttled`, because many jobs of the same enqueue are ahead of it in its wait queue. */
  parked: optional(Schema.Literal(true)),
  /** The throttles that its enqueue gave it, and where their keys and costs come from, for when its payload changes. */
  attached: optional(
    Schema.Array(
      Schema.Struct({
        name: Schema.String,
        path: optional(Schema.String),
        byCode: optional(Schema.Literal(true)),
        costPath: optional(Schema.String),
        costByCode: optional(Schema.Literal(true))
      })
    )
  ),
  /** Rules of its throttles that the enqueuer knew and the project did not. */
  declares: optional(
    Schema.Struct({ deployedAt: Schema.Int, rules: Schema.Record(Schema.String, Schema.toType(Rule)) })
  )
})
type Enqueued = typeof Enqueued.Encoded

/** The throttles' fields of `Updated`. */
export const Updated = Schema.Struct({ throttles: Enqueued.fields.throttles, line: Enqueued.fields.line })

/** The permits that a job takes when it starts, or a batch when it opens. */
export const Taken = Schema.Struct({ holds: optional(Schema.Array(Permit.Permit)) })
export type Taken = typeof Taken.Type

/** The throttles' field of `Cancelled`: the key that had no capacity. */
export const Cancelled = Schema.Struct({ gate: optional(ThrottleKey.ThrottleKey) })

/** The throttles' field of `Snoozed`: the key that the run has held, and that the job waits for. */
export const Snoozed = Schema.Struct({ gate: optional(ThrottleKey.ThrottleKey) })

/** The throttles' field of `Failed`: the circuit breakers whose `counts` ignored it. */
export const Failed = Schema.Struct({ notCountedBy: optional(Schema.Array(Schema.String)) })

export const cases = {
  /** A worker has resolved the throttle keys that the job was enqueued without. */
  Gated: ResolvedKeys.fields,
  /** The job is parked at the key `gate`. If it was overtaken, its keys keep its turn until `keptUntil`. */
  Throttled: { gate: ThrottleKey.ThrottleKey, keptUntil: optional(Time) },
  /** The job is woken. A fair queue's `ticket` makes it due now, and `until` spreads out a circuit's backlog. */
  Woken: { gate: ThrottleKey.ThrottleKey, ticket: optional(Schema.Literal(true)), until: optional(Time) },
  /** The job cannot run: a throttle's key or cost cannot be computed from its payload, or its request from SQL was refused. */
  Rejected: { failure: StoredFailure },
  /** The dead letter no longer blocks its serial groups. */
  Unfrozen: {},
  /**
   * The job tries again later. Either a throttle that skips had no capacity and the job has already run some steps,
   * or the job has a slot of a key that is `held`.
   */
  Postponed: { gate: ThrottleKey.ThrottleKey, until: Time, held: optional(Schema.Literal(true)) }
} as const

type Event = Core.EventOf<typeof cases>

export type Command =
  | { readonly _tag: "ResolveKeys"; readonly resolved: ResolvedKeys }
  | { readonly _tag: "Reject"; readonly failure: Failure; readonly isDuplicate?: boolean }
  | { readonly _tag: "Park"; readonly gate: ThrottleKey.ThrottleKey; readonly keptUntil?: number }
  | { readonly _tag: "Skip"; readonly gate: ThrottleKey.ThrottleKey }
  | { readonly _tag: "AwaitHold"; readonly gate: ThrottleKey.ThrottleKey; readonly until: number }
  | { readonly _tag: "Wake"; readonly gate: ThrottleKey.ThrottleKey; readonly ticket?: true; readonly until?: number }
  | { readonly _tag: "Unfreeze" }

type Decision = Core.Decision<
  | Event
  | { readonly _tag: "DeadLettered"; readonly reason: "rejected" }
  | { readonly _tag: "Cancelled"; readonly reason: "duplicate" }
  | { readonly _tag: "Cancelled"; readonly reason: "throttled"; readonly gate: ThrottleKey.ThrottleKey }
>

/** How long a postponed job waits before it tries again. */
const POSTPONEMENT = 10_000

/** The index of a throttle key among the job's, or -1. */
const indexOf = (job: Job, key: ThrottleKey.ThrottleKey) => job.gates?.indexOf(ThrottleKey.id(job.project, key)) ?? -1

const whilePending = (job: Job, decision: Decision) => (job.state === "pending" ? decision : refuse("invalid_state"))

export const decide: ByTag<Job, Command, Decision> = {
  ResolveKeys: (job, { resolved }) => whilePending(job, emit({ _tag: "Gated", ...resolved })),
  Reject: (job, { failure, isDuplicate }) =>
    whilePending(
      job,
      emit(
        { _tag: "Rejected", failure },
        isDuplicate ? { _tag: "Cancelled", reason: "duplicate" } : { _tag: "DeadLettered", reason: "rejected" }
      )
    ),
  Park: (job, command) =>
    indexOf(job, command.gate) === -1
      ? refuse("invalid_state")
      : whilePending(job, emit({ ...command, _tag: "Throttled" })),
  Skip: (job, { gate }, now) =>
    job.entries === null
      ? whilePending(job, emit({ _tag: "Cancelled", reason: "throttled", gate }))
      : whilePending(job, emit({ _tag: "Postponed", gate, until: now + POSTPONEMENT })),
  AwaitHold: (job, { gate, until }) => whilePending(job, emit({ _tag: "Postponed", gate, until, held: true })),
  Wake: (job, command) =>
    job.state === "throttled" && job.line === indexOf(job, command.gate)
      ? emit({ ...command, _tag: "Woken" })
      : refuse("invalid_state"),
  Unfreeze: (job) =>
    job.state === "dead_letter" && job.holds?.includes("freeze") === true
      ? emit({ _tag: "Unfrozen" })
      : refuse("invalid_state")
}

/** What a hold makes of a snooze. If the throttle has been lifted, it stays a snooze of the hold's length. */
export const held = (
  job: Job,
  hold: Hold.Request | undefined,
  now: number
): { readonly until?: number } & typeof Snoozed.Type => {
  if (hold === undefined) return {}
  const own = hold.isLifted ? undefined : job.gates?.map(ThrottleKey.parse).find(({ name }) => name === hold.name)
  return { until: Hold.endOf(hold, now), ...(own && { gate: { name: own.name, key: own.key } }) }
}

/**
 * A job that has held a key goes back to its place in that key's wait queue. But one that keeps its slot between runs
 * waits for the time instead, since a wait queue only moves for a free slot.
 */
export const awaitingHold = (
  job: Job,
  { gate, until }: typeof Snoozed.Type & { readonly until: number },
  at: number
): Partial<Job> => {
  if (gate === undefined) return {}
  const line = indexOf(job, gate)
  const keepsSlot = Permit.isThrough(Permit.afterRun(job.holds?.[line] ?? "none"))
  return keepsSlot ? dueAt(until, at, "held") : { state: "throttled", line, runAt: job.runAt, reason: job.reason }
}

/** The ids of the throttle keys in an event. */
export const throttleKeysOf = (project: string, { throttles = [] }: Enqueued): Fields["gates"] =>
  throttles.length === 0 ? null : throttles.map((key) => ThrottleKey.id(project, key))

/** The costs in an event. */
export const costsOf = ({ throttles }: Enqueued): Fields["costs"] =>
  throttles?.some(({ cost }) => cost !== undefined) ? throttles.map(({ cost = 0 }) => cost) : null

/**
 * The fields after an event that sets the throttle keys. The job keeps its permit for any key that it already had, except
 * for a slot whose cost has changed, which the key has to admit again.
 */
export const given = (project: string, event: Enqueued, before?: Keys): Keys => {
  const gates = throttleKeysOf(project, event)
  if (gates === null) return { gates, holds: null, line: null, costs: null }
  const costs = costsOf(event)
  const holds = gates.map((key, n) => {
    const was = before?.gates?.indexOf(key) ?? -1
    const had = before?.holds?.[was] ?? "none"
    if (before && had === "job" && Permit.costAt(before, was) !== Permit.costAt({ costs }, n)) return "none"
    return had === "none" && event.throttles?.[n]?.serial ? "place" : had
  })
  return { gates, holds, line: event.line ?? null, costs }
}

/** A job whose keys have changed queues afresh, without its turn in a fair queue. It keeps the slots of keys that stay. */
export const updated = (job: Job, event: typeof Updated.Type): Partial<Job> => {
  if (event.throttles === undefined) return {}
  const before = { ...job, holds: holding(job, (permit) => (permit === "ticket" ? "none" : permit)) }
  const { costs, gates, holds, line } = given(job.project, event, before)
  const isInLine = job.finishedAt === null && !Permit.isThrough(holds?.[line ?? -1])
  return { gates, holds, costs, line: isInLine ? line : null, state: job.state === "throttled" ? "pending" : job.state }
}

/** A job's throttle keys, as an event would give them. */
export const keysOf = ({
  costs,
  gates,
  holds
}: Pick<Fields, "costs" | "gates"> & Partial<Fields>): ResolvedKeys["throttles"] =>
  (gates ?? []).map((id, n) => {
    const { key, name } = ThrottleKey.parse(id)
    const cost = costs?.[n] ?? 0
    const own = cost > 0 ? { name, key, cost } : { name, key }
    return Permit.afterJob(holds?.[n] ?? "none") === "place" ? { ...own, serial: true } : own
  })

/** Whether two new jobs begin with the same permits, whatever their keys. */
export const haveSamePermits = ({ throttles: a }: Enqueued, { throttles: b }: Enqueued): boolean =>
  a?.length === b?.length && (a?.every(({ serial }, n) => serial === b?.[n]?.serial) ?? true)

export const heldBack = ({ parked }: Enqueued): Pick<Job, "state" | "reason"> | undefined =>
  parked && { state: "throttled", reason: null }

const holding = (job: Fields, change: (permit: Permit.Permit, n: number) => Permit.Permit) =>
  job.holds?.map(change) ?? null

export const started = (job: Fields, { holds }: Taken): Partial<Fields> => ({ line: null, holds: holds ?? job.holds })

export const stopped = (job: Fields): Partial<Fields> => ({ holds: holding(job, Permit.afterRun) })

/** For any event of a delayed job. A message's place is when it was due, or now if its delay ends early. */
export const placed = (job: Job, at: number): Partial<Fields> =>
  ThrottleKey.isMailbox(job.gates?.[0]) ? { placedAt: Math.min(job.runAt, at) } : {}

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
  Postponed: (_, { held: isHeld, until }) => ({
    state: "scheduled",
    reason: isHeld ? "held" : "postponed",
    runAt: until,
    line: null
  })
}
