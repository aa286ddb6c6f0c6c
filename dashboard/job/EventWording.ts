import type { Failure } from "../../shared/engine/jobs/Failure.ts"
import type { Tone } from "../ui/Tone.ts"

/** An event as the timeline tells it. */
export interface EventWording {
  readonly title: string
  readonly tone?: Tone
  /** Whether the event is a step or bookkeeping, which is shown less prominently than a change of state. */
  readonly rank?: "step" | "minor"
  /** How long a step took, in milliseconds. */
  readonly took?: number
  readonly detail?: string | undefined
  /** Whether the detail is a user's value. */
  readonly isCode?: boolean
  /** The full value, where the detail shows only its start. It is collapsed, like a failure's stack. */
  readonly more?: string | undefined
  readonly failure?: Failure
  /** Another job or a batch that the event concerns. A link to it ends the detail. */
  readonly job?: string | undefined
}
