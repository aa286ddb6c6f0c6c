/** Policies for the wait between attempts. `jitter` is the fraction by which a wait may be shorter or longer. */
import type * as Duration from "effect/Duration"
import * as Result from "effect/Result"
import { standard } from "../../../shared/engine/jobs/Backoff.ts"
import * as Input from "../../../shared/Input.ts"
import type { Optional } from "./Optional.ts"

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

/** The default `max`, which is at least the first wait. An invalid wait is reported later, where the policy is used. */
const capFor = (first: Duration.Input) =>
  Math.max(
    standard.max,
    Result.getOrElse(Input.read(Input.Delay, "delay", first), () => 0)
  )

/** `base`, then `factor` (2) times longer after each attempt, up to `max` (6 hours), with `jitter` (0.2). */
export const exponential = (
  base: Duration.Input,
  {
    factor = standard.factor,
    jitter = standard.jitter,
    max = capFor(base),
    ...rest
  }: Optional<{ factor: number; max: Duration.Input; jitter: number }> = {}
): Policy => ({ ...rest, _tag: "Exponential", base, factor, max, jitter })

/** `step`, then twice that, three times, and so on up to `max` (6 hours), with `jitter` (0.2). */
export const linear = (
  step: Duration.Input,
  { jitter = standard.jitter, max = capFor(step), ...rest }: Optional<{ max: Duration.Input; jitter: number }> = {}
): Policy => ({ ...rest, _tag: "Linear", step, max, jitter })

/** These delays in turn, the last one repeating. They are exact unless `jitter` is given. */
export const delays = (
  list: ReadonlyArray<Duration.Input>,
  { jitter = 0, ...rest }: Optional<{ jitter: number }> = {}
): Policy => ({ ...rest, _tag: "Delays", delays: list, jitter })
