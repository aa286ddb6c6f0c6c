/** At most `limit` jobs at a time. A mutex, and the cap of a queue or a job type, are semaphores too. */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Text from "../../../Text.ts"
import * as Capacity from "../Capacity.ts"
import { type DeclaredKind, heldBy } from "./Kind.ts"

export const kind: DeclaredKind<Of<"Semaphore">> = {
  order: "priority",
  queueRank: 2,
  keepsTurns: true,
  meter: null,
  hasSlots: () => true,
  isZero: ({ limit }) => limit === 0,
  maxCost: ({ limit }) => limit,
  capacity: ({ limit, strict }, facts, now) =>
    Capacity.make(Capacity.freeSlots(limit, facts), strict ? "job" : "run", Capacity.pollAt(facts, now)),
  inspect: (_, facts) => heldBy(facts),
  describe: ({ limit }, { number, unit }) =>
    `${unit === undefined ? number(limit) : Text.plural(limit, unit)} at a time`
}
