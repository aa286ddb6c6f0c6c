/** Policies for the wait between attempts. `jitter` is the fraction by which a wait may be shorter or longer. */
import type * as Duration from "effect/Duration"
import { standard } from "../../shared/job/Backoff.ts"

/** A policy, as the `retry` option takes it. */
export type Policy = { readonly jitter: number } & (
  | {
      readonly _tag: "Exponential"
      readonly base: Duration.Input
      readonly factor: number
      readonly max: Duration.Input
    }
  | { readonly _tag: "Linear"; readonly step: Duration.Input; readonly max: Duration.Input }
  | { readonly _tag: "Delays"; readonly delays: ReadonlyArray<Duration.Input> }
)

/** `base`, then `factor` (2) times longer after each attempt, up to `max` (6 hours), with `jitter` (0.2). */
export const exponential = (
  base: Duration.Input,
  options?: { readonly factor?: number; readonly max?: Duration.Input; readonly jitter?: number }
): Policy => ({ ...standard, base, ...options })

/** `step`, then twice that, three times, and so on up to `max` (6 hours), with `jitter` (0.2). */
export const linear = (
  step: Duration.Input,
  options?: { readonly max?: Duration.Input; readonly jitter?: number }
): Policy => ({ _tag: "Linear", step, max: standard.max, jitter: standard.jitter, ...options })

/** These delays in turn, the last one repeating. They are exact unless `jitter` is given. */
export const delays = (list: ReadonlyArray<Duration.Input>, options?: { readonly jitter?: number }): Policy => ({
  _tag: "Delays",
  delays: list,
  jitter: 0,
  ...options
})
