import type { State } from "../../shared/job/State.ts"

/** A colour with a meaning, as `data-tone` names it. */
export type Tone = State | "warning" | "danger" | "accent" | "neutral"
