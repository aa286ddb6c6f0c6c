/** Gives the keys of a queue turns. It limits nothing: each key has some tickets, and a job with one is pending. */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Capacity from "../Capacity.ts"
import { heldBy, type Kind } from "./Kind.ts"

export const kind: Kind<Of<"Fair">> = {
  order: "fair",
  queueRank: 3,
  // A fair queue keeps its own order.
  keepsTurns: false,
  meter: null,
  hasSlots: () => false,
  isZero: () => false,
  capacity: (_, { holders, share }) => Capacity.make(share - holders, "none"),
  inspect: (_, facts) => heldBy(facts)
}

/** How many of each key's jobs a fair queue keeps pending: together, enough to fill every slot that serves it. */
export const tickets = (slots: number, keys: number): number => Math.max(1, Math.ceil(slots / Math.max(1, keys)))
