/** A project's limits on runs: at once, and in a calendar month. */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Capacity from "../Capacity.ts"
import * as Month from "../Month.ts"
import { heldBy, type Kind } from "./Kind.ts"

export const kind: Kind<Of<"Plan">> = {
  order: "priority",
  queueRank: 1,
  keepsTurns: true,
  meter: {
    counts: "starts",
    spend: ({ runs }, usage, { count }, now) => Month.spend(usage, runs, count, now),
    enqueueCapacity: null
  },
  hasSlots: ({ concurrency }) => concurrency !== null,
  isZero: ({ concurrency }) => concurrency === 0,
  capacity: (rule, facts, now) => {
    const slots = Capacity.freeSlots(rule.concurrency ?? Infinity, facts)
    const runs = Month.left(facts.usage, rule.overage ? null : rule.runs, now)
    const opensAt = runs === 0 ? Month.end(Month.of(now)) : Capacity.pollAt(facts, now)
    return Capacity.make(Math.min(slots, runs), rule.concurrency === null ? "none" : "run", opensAt)
  },
  inspect: ({ overage, runs }, facts, _, now) => ({
    ...heldBy(facts),
    opensWithTime: !overage && Month.left(facts.usage, runs, now) === 0
  })
}
