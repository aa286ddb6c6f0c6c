/** The name and condition of a throttle key, in words. */
import { MAX_COUNTED } from "../../shared/features/throttles/Info.ts"
import type { ThrottleKeyView } from "../../shared/insight/views/Info.ts"
import { number } from "../ui/format.ts"
import { type Condition, fine } from "../ui/Tone.ts"

export const keyName = ({ key, name }: Pick<ThrottleKeyView, "name" | "key">): string =>
  key === "" ? name : `${name}:${key}`

/** A wait queue is counted only up to `MAX_COUNTED`. */
export const waitQueueLength = (waiting: number): string => `${number(waiting)}${waiting >= MAX_COUNTED ? "+" : ""}`

/** Without a key, the throttle is not in use. */
export const keyCondition = (key: ThrottleKeyView | undefined, isCircuit: boolean): Condition => {
  if (key?.frozenBy) return { tone: "danger", label: "Frozen" }
  if (key?.hold) return { tone: "warning", label: "On hold" }
  if (key?.circuit === "open") return { tone: "danger", label: "Circuit open" }
  if (key?.circuit === "half_open") return { tone: "warning", label: "Half open" }
  if (isCircuit) return fine("Closed")
  if (key?.keptFor !== undefined && key.available === 1) return { tone: "throttled", label: "Turn kept" }
  // What is left may be less than the next job costs.
  const isFull = key !== undefined && (key.available === 0 || key.nextCost > (key.available ?? Infinity))
  return isFull ? { tone: "throttled", label: "At limit" } : fine("Has room")
}
