/** Pauses a job type after `limit` dead letters in a row. The throttle itself blocks no job. */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Capacity from "../Capacity.ts"
import * as Usage from "../Usage.ts"
import { clear, failures } from "./CircuitBreaker.ts"
import { heldBy, type Kind } from "./Kind.ts"

export const kind: Kind<Of<"AutoPause">> = {
  order: "priority",
  queueRank: 0,
  keepsTurns: false,
  meter: {
    counts: "outcomes",
    record: ({ limit, type }, usage, { event }, now) => {
      if (event._tag !== "DeadLettered") return { events: event._tag === "Succeeded" ? clear(usage) : [] }
      return {
        events: [{ _tag: "FailureCounted", until: now + Usage.MEMORY }],
        ...(failures(usage, now).length + 1 >= limit && { pauses: type })
      }
    }
  },
  hasSlots: () => false,
  isZero: ({ limit }) => limit === 0,
  capacity: () => Capacity.unlimited,
  inspect: (_, facts) => heldBy(facts)
}
