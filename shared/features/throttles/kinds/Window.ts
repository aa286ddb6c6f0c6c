/** Fixed and sliding windows, and the parts that a dynamic window reuses. In each, a start counts until some time. */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Text from "../../../Text.ts"
import * as Capacity from "../Capacity.ts"
import * as Usage from "../Usage.ts"
import { type DeclaredKind, type Demand, earliestStart, type EnqueueCapacity, type StartMeter } from "./Kind.ts"

export type Window = Of<"FixedWindow" | "SlidingWindow" | "DynamicWindow">

/** Past this many entries, expiry times are rounded up so that starts share one. The window can only open later. */
const EXACT_ENTRIES = 512

const roundUp = (time: number, step: number) => Math.ceil(time / step) * step

/** Until when a start at `now` counts. A fixed window's ends are multiples of its length since the epoch. */
const endOfStart = (rule: Window, now: number): number =>
  rule._tag === "FixedWindow" ? roundUp(now + 1, rule.per) : now + rule.per

/** The event for starts at `now` that cost `count` units. */
export const spend = (rule: Window, usage: Usage.Usage, key: string, count: number, now: number): Usage.Event => {
  const step = usage.spent.length < EXACT_ENTRIES ? 1 : Math.ceil(rule.per / EXACT_ENTRIES)
  const until = roundUp(endOfStart(rule, now), step)
  const used = total(Usage.current(usage, now)) + count
  return { _tag: "Spent", count, until, used, limit: rule.limit, ...(rule._tag === "DynamicWindow" && { key }) }
}

/** How many units some entries hold. */
export const total = (entries: ReadonlyArray<Usage.Entry>): number => entries.reduce((sum, [, count]) => sum + count, 0)

/** When the window next gains capacity, or `null` if time alone adds none. */
export const nextOpening = (entries: ReadonlyArray<Usage.Entry>, limit: number): number | null => {
  let used = total(entries)
  for (const [until, count] of entries.toSorted((a, b) => a[0] - b[0])) {
    used -= count
    if (used < limit) return until
  }
  return null
}

/** The capacity for some new jobs, and when all of them would fit. */
export const enqueueCapacity = (rule: Window, usage: Usage.Usage, { count }: Demand, now: number): EnqueueCapacity => {
  const entries = Usage.current(usage, now)
  return {
    available: rule.limit - total(entries),
    opensAt: nextOpening(entries, rule.limit - count + 1),
    quietUntil: endOfStart(rule, now)
  }
}

export const meter: StartMeter<Window> = {
  counts: "starts",
  spend: (rule, usage, { count, key }, now) => [spend(rule, usage, key, count, now)],
  enqueueCapacity
}

export const kind: DeclaredKind<Window> = {
  order: "priority",
  queueRank: 2,
  keepsTurns: true,
  meter,
  hasSlots: () => false,
  isZero: ({ limit }) => limit === 0,
  maxCost: ({ limit }) => limit,
  capacity: ({ limit }, { usage }, now, units = 1) => {
    const entries = Usage.current(usage, now)
    return Capacity.make(limit - total(entries), "none", nextOpening(entries, limit - units + 1))
  },
  inspect: ({ per }, { usage }, key, now) => {
    const entries = Usage.current(usage, now)
    const ends = entries.map(([until]) => until)
    // A dynamic window counts the starts of all its keys in one stream.
    const own = entries.filter((entry) => (entry[2] ?? key) === key)
    return { used: total(own), usedSince: earliestStart(ends, per), opensWithTime: true }
  },
  describe: ({ limit, per }, { duration, unit = "start" }) => `${Text.plural(limit, unit)} per ${duration(per)}`
}
