import type { Policy } from "../../shared/job/Backoff.ts"
import type { JobTypeView } from "../../shared/view/Info.ts"
import { type Condition, fine } from "../ui/Tone.ts"
import { duration } from "../ui/words.ts"

export const conditionOf = ({ backlog, paused, workers }: JobTypeView): Condition => {
  if (paused) return { tone: "warning", label: "Paused" }
  if (workers.length > 0) return fine("Active")
  return { tone: backlog.pending.value > 0 ? "danger" : "neutral", label: "No worker" }
}

/** The waits between attempts. */
export const backoffWords = (policy: Policy): string => {
  if (policy._tag === "Delays") return policy.delays.map(duration).join(", then ")
  return policy._tag === "Linear"
    ? `${duration(policy.step)} more each time, up to ${duration(policy.max)}`
    : `${duration(policy.base)}, ${policy.factor === 2 ? "doubling" : `times ${policy.factor} each time`}, up to ${duration(policy.max)}`
}
