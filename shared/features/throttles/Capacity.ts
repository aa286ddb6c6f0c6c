/** How much a throttle key can admit now. It is counted in units, of which a job takes its cost, or else one. */
import type { Hold } from "../../engine/throttles/Hold.ts"
import type { Permit } from "../../engine/throttles/Permit.ts"
import type * as Usage from "./Usage.ts"

/** What is known of a throttle key. Each kind of rule reads its own part. */
export interface Facts {
  readonly usage: Usage.Usage
  /** The units that jobs hold, as slots or tickets. */
  readonly holders: number
  /** How many runs started before a cap existed, and count against it without a permit. */
  readonly runsWithoutPermit?: number
  /** The next job of a serial group. */
  readonly first: { readonly job: string; readonly seq: number } | null
  /** The earliest job of a serial throttle whose key is unresolved, and so may be in any group. */
  readonly firstUnkeyed: number | null
  readonly isMailbox?: boolean
  /** A dynamic window's capacity for this key, or a fair queue's tickets for each key. */
  readonly share: number
  /** Set while the key is held. No kind reads it: `Kinds.capacityOf` does. */
  readonly hold?: Hold | undefined
}

export interface Capacity {
  readonly available: number
  /** When to look again, since time alone may have added the capacity that was asked for. */
  readonly opensAt: number | null
  /** The permit that a job takes when it starts. */
  readonly permit: Permit
  /** For a serial group: only a job enqueued no later than this may go. */
  readonly upTo?: number
  /** For a mailbox: only that very job may go, since a timer that was enqueued before it may be due after it. */
  readonly isExact?: true
  /** While the key is held, not even a job that has its permit may start. */
  readonly heldUntil?: number
}

export const make = (available: number, permit: Permit, opensAt: number | null = null): Capacity => ({
  available: Math.max(0, available),
  permit,
  opensAt
})

export const unlimited: Capacity = make(Infinity, "none")

/** Whether a serial group's order lets the job with this sequence number go next. */
export const isNext = ({ isExact, upTo = Infinity }: Capacity, seq: number): boolean =>
  isExact ? seq === upTo : seq <= upTo

/** How many of `limit` slots nobody uses. */
export const freeSlots = (limit: number, { holders, runsWithoutPermit = 0 }: Facts): number =>
  limit - holders - runsWithoutPermit

/** When to poll a cap. The end of a run without a permit wakes nobody. */
export const pollAt = ({ runsWithoutPermit = 0 }: Facts, now: number): number | null =>
  runsWithoutPermit > 0 ? now + 250 : null
