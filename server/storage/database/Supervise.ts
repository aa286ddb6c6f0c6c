/** Keeps Spoor's loops running: restarts with backoff, and the clock and the wait that they share. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Latch } from "effect/Latch"
import * as Random from "effect/Random"
import { isSqlError } from "effect/sql/SqlError"
import * as Text from "../../../shared/Text.ts"
import { describeSqlError } from "./Diagnose.ts"
import { isDisconnected, isReadOnly } from "./Transient.ts"

/** Read as the module loads, since a test runner's fake timers replace it. */
const { hrtime } = process

/** Milliseconds on a monotonic clock, for measuring durations. The host's time of day may be wrong, or jump. */
export const elapsed = (): number => Number(hrtime.bigint()) / 1e6

/** One line on why a part failed. */
export const reasonOf = (cause: Cause.Cause<unknown>): string => {
  const error = Cause.squash(cause)
  if (isSqlError(error)) return describeSqlError(error)
  return Cause.isTimeoutError(error) ? error.message : Cause.pretty(cause)
}

const FIRST_PAUSE = 50

/** The longest pause during an outage, so that everything resumes soon after one. */
export const LONGEST_PAUSE = 2000

/** The pause after so many failures in a row: exponential, with jitter. */
export const backOff = (failures: number, longestPause: number = LONGEST_PAUSE): Effect.Effect<void> =>
  Effect.flatMap(Random.nextBetween(0.5, 1), (share) =>
    Effect.sleep(Math.min(longestPause, FIRST_PAUSE * 2 ** failures) * share)
  )

/**
 * Repeats `step` for ever, with backoff after a failure or a defect. A run of failures is logged as it starts and as
 * it ends, not on every try.
 */
export const supervise = <E, R>(
  part: string,
  step: Effect.Effect<unknown, E, R>,
  longestPause: number = LONGEST_PAUSE
): Effect.Effect<never, never, R> =>
  Effect.suspend(() => {
    let failures = 0
    const recovered = Effect.suspend(() => {
      const after = failures
      failures = 0
      return Effect.logInfo(`Spoor's ${part} works again, after ${Text.plural(after, "failure")}`)
    })
    const failed = Effect.fnUntraced(function* (cause: Cause.Cause<E>) {
      if (failures++ === 0) yield* Effect.logWarning(`Spoor's ${part} failed and will keep trying: ${reasonOf(cause)}`)
      const error = Cause.squash(cause)
      const isOutage = isDisconnected(error) || isReadOnly(error)
      yield* backOff(failures, isOutage ? Math.min(longestPause, LONGEST_PAUSE) : longestPause)
    })
    return Effect.forever(
      Effect.matchCauseEffect(step, { onSuccess: () => (failures > 0 ? recovered : Effect.void), onFailure: failed })
    )
  })

/**
 * Waits for a latch and closes it again. Opening a latch resumes its waiter at once, so this yields to let the opener
 * finish its batch first.
 */
export const gather = (latch: Latch): Effect.Effect<void> =>
  Effect.suspend(() => (latch.isOpen() ? Effect.void : Effect.andThen(latch.await, Effect.yieldNow))).pipe(
    Effect.andThen(Effect.sync(() => void latch.closeUnsafe()))
  )
