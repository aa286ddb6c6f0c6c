/** What the page says about how current it is. */
import { relative } from "../ui/format.ts"
import type { Tone } from "../ui/Tone.ts"
import { isOutage } from "./api.ts"
import { failure, isLoading, isPaused, staleFor } from "./Live.svelte.ts"

export interface Freshness {
  /** Whether a narrow screen shows it too. */
  readonly isNotable: boolean
  readonly label: string
  readonly tone: Tone
}

const notLive = (label: string, tone: Tone): Freshness => ({ isNotable: true, label, tone })

/** A page is as current as the least current thing on it. */
export const freshness = (): Freshness => {
  const [problem, age] = [failure(), staleFor()]
  if (problem) return notLive(isOutage(problem) ? "Offline" : "Not updating", "danger")
  if (age !== undefined) return notLive(`As of ${relative(new Date(0), age)}`, "warning")
  if (isPaused()) return notLive("View paused", "neutral")
  return isLoading()
    ? { isNotable: false, label: "Loading", tone: "neutral" }
    : { isNotable: false, label: "Live", tone: "succeeded" }
}
