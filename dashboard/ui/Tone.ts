import type { State } from "../../shared/engine/jobs/State.ts"

/** A colour with a meaning, as `data-tone` names it. */
export type Tone = State | "warning" | "danger" | "failing" | "haze" | "faint" | "accent" | "deep" | "neutral"

/** How something stands, as a badge shows it. */
export interface Condition {
  readonly tone: Tone
  readonly label: string
  /** Normal states get a muted colour. */
  readonly calm?: boolean
}

export const PAUSED: Condition = { tone: "warning", label: "Paused" }

/** The condition of something that is in order. */
export const fine = (label: string): Condition => ({ tone: "succeeded", label, calm: true })

/** The condition of a queue, a job type or a throttle that lets no job start. */
export const stoppages = {
  zero_limit: { tone: "danger", label: "Limit is 0" },
  workers_paused: { tone: "warning", label: "Worker paused" },
  queue_paused: { tone: "warning", label: "Queue paused" },
  type_paused: { tone: "warning", label: "Type paused" },
  unserved: { tone: "danger", label: "No worker" }
} as const satisfies Record<string, Condition>
