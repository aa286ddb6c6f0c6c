/** How many jobs a gate can let through now. */
import type { Permit } from "../../engine/throttles/Permit.ts"
import type * as Usage from "./Usage.ts"

/** What is known of a gate. Each kind of rule reads its own part. */
export interface Facts {
  readonly usage: Usage.Usage
  /** How many jobs hold a slot or a ticket. */
  readonly holders: number
  /** How many runs count against a cap without a slot, having started before it. */
  readonly runsWithoutPermit?: number
  /** The earliest unfinished job of a serial group. */
  readonly first: { readonly job: string; readonly seq: number } | null
  /** The earliest job of a serial throttle whose key is not worked out, and so may be of any group. */
  readonly firstUnkeyed: number | null
  /** A dynamic window's room for this key, or a fair queue's tickets for each key. */
  readonly share: number
}

export interface Capacity {
  readonly available: number
  /** When time alone will make more room. */
  readonly opensAt: number | null
  /** What a job gets as it starts. */
  readonly permit: Permit
  /** For a serial group: only a job enqueued no later than this may go. */
  readonly upTo?: number
}

export const make = (available: number, permit: Permit, opensAt: number | null = null): Capacity => ({
  available: Math.max(0, available),
  permit,
  opensAt
})

/** The room of a gate that limits nothing. */
export const unlimited: Capacity = make(Infinity, "none")

/** How many of `limit` slots nobody uses. */
export const freeSlots = (limit: number, { holders, runsWithoutPermit = 0 }: Facts): number =>
  limit - holders - runsWithoutPermit

/** When to look at a cap again. Runs without a slot hold no permit, so their end wakes nobody. */
export const pollAt = ({ runsWithoutPermit = 0 }: Facts, now: number): number | null =>
  runsWithoutPermit > 0 ? now + 250 : null
