/** How one key of a throttle stands. */
import { MAX_COUNTED } from "../../shared/features/throttles/Info.ts"
import type { ThrottleKeyView } from "../../shared/insight/views/Info.ts"
import { number } from "../ui/format.ts"
import { type Condition, fine } from "../ui/Tone.ts"

export const gateName = ({ key, name }: Pick<ThrottleKeyView, "name" | "key">): string =>
  key === "" ? name : `${name}:${key}`

/** A line is counted only so far. */
export const lineLength = (waiting: number): string => `${number(waiting)}${waiting >= MAX_COUNTED ? "+" : ""}`

/** Without a gate, the throttle is not in use. */
export const gateCondition = (gate: ThrottleKeyView | undefined, isCircuit: boolean): Condition => {
  if (gate?.frozenBy) return { tone: "danger", label: "Frozen" }
  if (gate?.circuit === "open") return { tone: "danger", label: "Circuit open" }
  if (gate?.circuit === "half_open") return { tone: "warning", label: "Half open" }
  if (isCircuit) return fine("Closed")
  if (gate?.keptFor !== undefined && gate.available === 1) return { tone: "throttled", label: "Turn kept" }
  return gate?.available === 0 ? { tone: "throttled", label: "At limit" } : fine("Has room")
}
