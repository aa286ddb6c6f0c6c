/** What each kind of throttle implements. A kind is a module in this folder, listed in `../Kinds.ts`. */
import type { Event as JobEvent } from "../../../engine/jobs/Event.ts"
import type { Rule } from "../../../engine/throttles/Rule.ts"
import type { Facts, Capacity } from "../Capacity.ts"
import type * as Usage from "../Usage.ts"

export interface Kind<R extends Rule> {
  /** Which waiting job goes next: by priority, strictly as enqueued, or from each key in turn. */
  readonly order: "priority" | "serial" | "fair"
  /**
   * At enqueue a job joins the wait queue of its first key with the highest rank, which keeps it in order. A fair queue
   * (3) ranks above any limit (2), and the plan (1), which all jobs share, ranks last. No job joins at rank 0.
   */
  readonly queueRank: 0 | 1 | 2 | 3
  /** Whether a key reserves capacity for a job that was overtaken while it waited at another. See `KeptTurn.ts`. */
  readonly keepsTurns: boolean
  /** What a key records in its `Usage`, or `null` if only its holders matter. */
  readonly meter: StartMeter<R> | OutcomeMeter<R> | null
  /** Whether jobs hold slots, which `Facts.holders` then counts. */
  readonly hasSlots: (rule: R) => boolean
  /** Whether the rule lets no job through, however long it waits. */
  readonly isZero: (rule: R) => boolean
  /** Only for a kind that takes a `cost`: the most units that a key can ever have available. */
  readonly maxCost?: (rule: R) => number
  /**
   * How many units may be taken now, and when there will be `units` (1). The limit is as exact as this is. A holder must
   * lower it by at most its cost, and time alone must never lower it.
   */
  readonly capacity: (rule: R, facts: Facts, now: number, units?: number) => Capacity
  /** A key's state, for the API and the dashboard. */
  readonly inspect: (rule: R, facts: Facts, key: string | null, now: number) => Reading
  /**
   * Only for a limit that all keys share, which are then counted and locked together. Returns how many more units each
   * `busy` key may have, which becomes its `Facts.share`. `waits` says how long each has waited, and `costs` what its next
   * job costs.
   */
  readonly shares?: (
    rule: R,
    usage: Usage.Usage,
    busy: ReadonlyArray<string>,
    now: number,
    waits: ReadonlyMap<string, number>,
    costs: ReadonlyMap<string, number>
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

/** Some jobs of one key, which cost `count` units together. */
export interface Demand {
  readonly key: string
  readonly count: number
}

export interface StartMeter<R extends Rule> {
  readonly counts: "starts"
  /** The events that record these jobs. */
  readonly spend: (rule: R, usage: Usage.Usage, demand: Demand, now: number) => ReadonlyArray<Usage.Event>
  /**
   * The capacity for new jobs under `onLimit: "refuse"`, where a rate limit counts enqueues in a separate `Usage`. It
   * is `null` for a kind that is not a rate limit, which refuses by its ordinary capacity.
   */
  readonly enqueueCapacity: ((rule: R, usage: Usage.Usage, demand: Demand, now: number) => EnqueueCapacity) | null
}

export interface EnqueueCapacity extends Pick<Capacity, "available" | "opensAt"> {
  /** After one refusal is reported, until when further ones are not. */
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
  /** Since when `used` is counted, if it is counted over time. */
  readonly usedSince: Date | null
  /** Whether `Capacity.opensAt` is a time to show users, and not just the next poll. */
  readonly opensWithTime: boolean
  readonly circuit?: "closed" | "open" | "half_open"
}

export interface Format {
  readonly number: (n: number) => string
  readonly duration: (millis: number) => string
  /** What the limit counts, if jobs have costs. */
  readonly unit?: string | undefined
}

/** The reading of a key whose use is its number of holders. */
export const heldBy = ({ holders }: Facts): Reading => ({ used: holders, usedSince: null, opensWithTime: false })

/** When the first of some spans of one length began, given their ends. */
export const earliestStart = (ends: ReadonlyArray<number>, length: number): Date | null =>
  ends.length === 0 ? null : new Date(ends.reduce((a, b) => Math.min(a, b)) - length)
