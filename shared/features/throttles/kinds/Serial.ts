/** One job of a key at a time, in the order enqueued. */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Capacity from "../Capacity.ts"
import { type DeclaredKind, heldBy } from "./Kind.ts"

export const kind: DeclaredKind<Of<"Serial">> = {
  order: "serial",
  queueRank: 2,
  // A group keeps its own order.
  keepsTurns: false,
  meter: null,
  hasSlots: () => true,
  isZero: () => false,
  capacity: ({ freeze }, { first, firstUnkeyed, holders, isMailbox }, now) => {
    const upTo = Math.min(first?.seq ?? Infinity, firstUnkeyed ?? Infinity)
    // Poll, since this group is not rebalanced when an unresolved key turns out to be another group's.
    const opensAt = firstUnkeyed === null ? null : now + 1000
    return {
      ...Capacity.make(1 - holders, freeze ? "freeze" : "lead", opensAt),
      upTo,
      ...(isMailbox && { isExact: true })
    }
  },
  inspect: (_, facts) => heldBy(facts),
  describe: ({ freeze }) => `one at a time, in order${freeze ? ", stopping at a dead letter" : ""}`
}
