/** Opens after `limit` failures, starts nothing for a time, and then lets one job through as a probe. */
import type { Event as JobEvent } from "../../../engine/jobs/Event.ts"
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Text from "../../../Text.ts"
import * as Capacity from "../Capacity.ts"
import * as Usage from "../Usage.ts"
import { type DeclaredKind, earliestStart } from "./Kind.ts"

export type State = "closed" | "open" | "half_open"

const stateOf = ({ openUntil }: Usage.Usage, now: number): State =>
  openUntil === null ? "closed" : openUntil > now ? "open" : "half_open"

/** The expiry times of the failures that still count at `now`. */
export const failures = (usage: Usage.Usage, now: number): ReadonlyArray<number> =>
  usage.failures.filter((until) => until > now)

export const clear = (usage: Usage.Usage): ReadonlyArray<Usage.Event> =>
  usage.failures.length > 0 ? [{ _tag: "Cleared" }] : []

/** An invalid payload says nothing about the service behind the circuit. */
const isFailure = (event: JobEvent) => event._tag === "Failed" && event.failure.kind !== "invalid_payload"

/** While a circuit is not closed, only the probe's outcome counts: other runs began before it opened. */
const decide = (
  rule: Of<"CircuitBreaker">,
  usage: Usage.Usage,
  { event, isProbe }: { readonly event: JobEvent; readonly isProbe: boolean },
  now: number
): ReadonlyArray<Usage.Event> => {
  const opened: Usage.Event = { _tag: "Opened", until: now + rule.openFor }
  if (usage.openUntil !== null) {
    if (isProbe && event._tag === "Succeeded") return [{ _tag: "Closed", spreadUntil: now + rule.spread }]
    return isProbe && (isFailure(event) || event._tag === "Lost") ? [opened] : []
  }
  if (event._tag === "Succeeded") return rule.within === undefined ? clear(usage) : []
  if (!isFailure(event)) return []
  return [
    failures(usage, now).length + 1 >= rule.limit
      ? opened
      : { _tag: "FailureCounted", until: now + (rule.within ?? Usage.MEMORY) }
  ]
}

export const kind: DeclaredKind<Of<"CircuitBreaker">> = {
  order: "priority",
  queueRank: 0,
  // Any job may be the probe.
  keepsTurns: false,
  meter: { counts: "outcomes", record: (rule, usage, outcome, now) => ({ events: decide(rule, usage, outcome, now) }) },
  hasSlots: () => true,
  isZero: ({ limit }) => limit === 0,
  capacity: (_, { holders, usage }, now) => {
    const state = stateOf(usage, now)
    if (state === "closed") return Capacity.unlimited
    return state === "open" ? Capacity.make(0, "none", usage.openUntil) : Capacity.make(1 - holders, "run")
  },
  inspect: ({ within }, { usage }, _, now) => ({
    used: failures(usage, now).length,
    usedSince: earliestStart(failures(usage, now), within ?? Usage.MEMORY),
    opensWithTime: true,
    circuit: stateOf(usage, now)
  }),
  refusesZero: "a circuit opens after at least 1 failure. To let every job through, lift the throttle",
  limitOption: "failures",
  describe: ({ limit, openFor, within }, { duration }) => {
    const when = within === undefined ? "in a row" : `within ${duration(within)}`
    return `opens for ${duration(openFor)} after ${Text.plural(limit, "failure")} ${when}`
  }
}

/** What an operator's reset does. */
export const reset = (usage: Usage.Usage, spread: number, now: number): ReadonlyArray<Usage.Event> =>
  usage.openUntil === null ? clear(usage) : [{ _tag: "Closed", spreadUntil: now + spread }]
