/** Enforces a plan's shortest interval on schedules. */
import * as Result from "effect/Result"
import * as Text from "../../Text.ts"
import { PlanLimitExceeded } from "../projects/Errors.ts"
import * as Pattern from "./Pattern.ts"
import type { Spec, Timing } from "./Spec.ts"

/** The least time between two ticks. It cannot be known in advance for a custom or continuous schedule. */
const gapOf = (timing: Timing) => {
  if (timing._tag === "Interval") return timing.every
  const pattern = timing._tag === "Cron" ? Result.getOrUndefined(Pattern.parse(timing.expression)) : undefined
  return pattern === undefined ? Infinity : Pattern.shortestGap(pattern)
}

const raised = (timing: Timing, shortest: number): Timing => {
  if (timing._tag === "Interval") return { ...timing, min: Math.max(timing.min, shortest) }
  return timing._tag === "Continuous" ? { ...timing, rest: Math.max(timing.rest, shortest) } : timing
}

/** Refuses a schedule that ticks too often for the plan. Its lower bounds, `min` and `rest`, are raised instead. */
export const fit = (spec: Spec, shortest: number | null): Result.Result<Spec, PlanLimitExceeded> => {
  if (shortest === null) return Result.succeed(spec)
  const gap = gapOf(spec.timing)
  if (gap >= shortest) return Result.succeed({ ...spec, timing: raised(spec.timing, shortest) })
  const message = `The schedule has ticks ${Text.span(gap)} apart, and the plan's shortest interval is ${Text.span(shortest)}`
  return Result.fail(new PlanLimitExceeded({ limit: "shortestInterval", message }))
}

/**
 * The ticks that follow the last fired one too soon. They come from a custom rule, or a schedule older than the plan.
 */
export const tooSoon = (
  ticks: ReadonlyArray<number>,
  last: number | undefined,
  shortest: number | null
): ReadonlySet<number> => {
  const early = new Set<number>()
  if (shortest === null) return early
  let previous = last ?? -Infinity
  for (const tick of ticks) {
    if (tick - previous < shortest) early.add(tick)
    else previous = tick
  }
  return early
}
