import type { Policy } from "../../shared/engine/jobs/Backoff.ts"
import type { JobTypeView, RetentionView } from "../../shared/insight/views/Info.ts"
import { exactly, number } from "../ui/format.ts"
import { type Condition, fine, PAUSED, stoppages } from "../ui/Tone.ts"

export const conditionOf = ({ paused, stoppedBy, workers }: JobTypeView): Condition => {
  if (paused) return PAUSED
  if (stoppedBy !== null) return stoppages[stoppedBy]
  return workers.length > 0 ? fine("Active") : { tone: "neutral", label: "No worker" }
}

/** How long finished jobs are kept. */
export const retentionWords = ({ age, count, own }: RetentionView): string => {
  const among = count === null ? "" : `among the ${own ? "type" : "project"}'s newest ${number(count)}`
  if (age === null) return count === null ? "Until deleted" : `While ${among}`
  return `${exactly(age)} after the end${count === null ? "" : `, if ${among}`}`
}

/** The waits between attempts. */
export const backoffWords = (policy: Policy): string => {
  if (policy._tag === "Delays") return policy.delays.map(exactly).join(", then ")
  const most = `up to ${exactly(policy.max)}`
  if (policy._tag === "Linear") return `${exactly(policy.step)} more each time, ${most}`
  return `${exactly(policy.base)}, ${policy.factor === 2 ? "doubling" : `times ${policy.factor} each time`}, ${most}`
}
