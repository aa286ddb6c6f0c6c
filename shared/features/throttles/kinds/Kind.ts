import type { Event as JobEvent } from "../../../engine/jobs/Event.ts"
/** What each kind of throttle implements. A kind is a module in this folder, listed in `../Kinds.ts`. */
import type { Rule } from "../../../engine/throttles/Rule.ts"
import type { Facts, Capacity } from "../Capacity.ts"
import type * as Usage from "../Usage.ts"

export interface Kind<R extends Rule> {
  /** Which waiting job goes next: by priority, strictly as enqueued, or from each key in turn. */
  readonly order: "priority" | "serial" | "fair"
  /**
   * A job lines up from the start, which is what keeps it in order, at the first of its gates that ranks highest. A
   * fair turn (3) comes before any limit (2), and the plan (1), which all jobs share, comes last. Nobody lines up at 0.
   */
  readonly queueRank: 0 | 1 | 2 | 3
  /** Whether a gate saves room for a job that was overtaken while it waited at another. See `KeptTurn.ts`. */
  readonly keepsTurns: boolean
  /** What a gate records in its `Usage`, or `null` if it only goes by who holds it. */
  readonly meter: StartMeter<R> | OutcomeMeter<R> | null
  /** Whether jobs hold slots, which `Facts.holders` then counts. */
  readonly hasSlots: (rule: R) => boolean
  /** Whether the rule lets no job through, however long it waits. */
  readonly isZero: (rule: R) => boolean
  /** How many jobs may start now. The limit is as exact as this is. */
  readonly capacity: (rule: R, facts: Facts, now: number) => Capacity
  /** A gate's state, for the API and the dashboard. */
  readonly inspect: (rule: R, facts: Facts, key: string | null, now: number) => Reading
  /**
   * Only for a limit that all keys share, and so count and lock together: how many more starts each `busy` key may
   * have, which becomes its `Facts.share`. `waits` says how long each has waited.
   */
  readonly shares?: (
    rule: R,
    usage: Usage.Usage,
    busy: ReadonlyArray<string>,
    now: number,
    waits: ReadonlyMap<string, number>
  ) => ReadonlyMap<string, number>
  /** Only if an operator may not set `limit` to zero: the reason. */
  readonly refusesZero?: string
}

/** A kind that users declare, with a constructor in `Throttle`. */
export interface DeclaredKind<R extends Rule> extends Kind<R> {
  /** The option of its constructor that becomes the rule's `limit`, if that has another name. */
  readonly limitOption?: "capacity" | "failures"
  /** The rule in a few words, such as "5 at a time". */
  readonly describe: (rule: R, format: Format) => string
}

/** Some jobs of one key. */
export interface Demand {
  readonly key: string
  readonly count: number
}

export interface StartMeter<R extends Rule> {
  readonly counts: "starts"
  /** The events that record these jobs. */
  readonly spend: (rule: R, usage: Usage.Usage, demand: Demand, now: number) => ReadonlyArray<Usage.Event>
  /**
   * The room for new jobs under `onLimit: "refuse"`, where a rate limit spends at enqueue, in a `Usage` of its own.
   * It is `null` for a kind that is no rate limit: that refuses by the room at its gate.
   */
  readonly enqueueCapacity: ((rule: R, usage: Usage.Usage, demand: Demand, now: number) => EnqueueCapacity) | null
}

export interface EnqueueCapacity extends Pick<Capacity, "available" | "opensAt"> {
  /** Until when one notice of a refusal stands for all others. */
  readonly quietUntil: number
}

export interface OutcomeMeter<R extends Rule> {
  readonly counts: "outcomes"
  /** The events that record how a run or a job ended, and the job type to pause because of it. */
  readonly record: (
    rule: R,
    usage: Usage.Usage,
    outcome: { readonly event: JobEvent; readonly isProbe: boolean },
    now: number
  ) => { readonly events: ReadonlyArray<Usage.Event>; readonly pauses?: string }
}

export interface Reading {
  /** How much of the limit is used. */
  readonly used: number
  /** From when on that is counted, if it is counted over time. */
  readonly usedSince: Date | null
  /** Whether `Room.opensAt` is a time to tell users, and not only when to look again. */
  readonly opensWithTime: boolean
  readonly circuit?: "closed" | "open" | "half_open"
}

export interface Format {
  readonly number: (n: number) => string
  readonly duration: (millis: number) => string
}

/** The reading of a gate whose use is its holders. */
export const heldBy = ({ holders }: Facts): Reading => ({ used: holders, usedSince: null, opensWithTime: false })

/** When the first of some spans of one length began, given their ends. */
export const earliestStart = (ends: ReadonlyArray<number>, length: number): Date | null =>
  ends.length === 0 ? null : new Date(ends.reduce((a, b) => Math.min(a, b)) - length)
