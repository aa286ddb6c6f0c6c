/** Runs maintenance tasks so that each fails alone: in steps, on few connections, with its own backoff. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import { CurrentTransformer } from "effect/sql/Statement"
import * as Text from "../../../shared/Text.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Failures from "../../engine/telemetry/Failures.ts"
import * as Stepwise from "../../storage/database/Stepwise.ts"
import { backOff, elapsed, LONGEST_PAUSE, reasonOf } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"

export interface Task {
  readonly name: string
  /** The most rows in one step. */
  readonly rows: number
  /** Whether jobs wait for it. */
  readonly isUrgent: boolean
}

/** Runs one round of a task, and retries it until it succeeds. */
export type Runner = <A>(round: (step: Stepwise.Step) => Effect.Effect<A, SqlError>) => Effect.Effect<A>

export interface Supervisor {
  readonly runner: (task: Task) => Runner
  /** Runs a statement outside any task as an urgent step, on the same connections and under the same time limits. */
  readonly urgently: Stepwise.Wrapper
}

/** A step is cancelled if Postgres leaves one statement unanswered for this long. */
export const SILENCE = 5000

/** It is also cancelled after this long in all. A schedule that catches up sends thousands of statements in one step. */
const LONGEST_STEP = 60_000

/** A task is reported once it has been failing for this long. */
const REPORT_AFTER = 3000

/** A round can take hours, so a task also counts as recovered once it is this many steps past the one that failed. */
const STEPS_TO_RECOVER = 16

/** A task's failures since it last worked. */
interface FailureStreak {
  readonly since: number
  failures: number
  /** How many steps of one try have to work for the task to count as working. */
  stepsToRecover: number
  /** The reason that the overview shows. */
  reported?: string
}

/**
 * Gives up on a step at its timeout, or after `SILENCE` without a new statement. A new one shows that the last was
 * answered.
 */
const withinLimits =
  (store: Store): Stepwise.Wrapper =>
  (work, timeout = LONGEST_STEP) =>
    Effect.flatMap(CurrentTransformer, (transform) => {
      const sent = Latch.makeUnsafe()
      const heard = Effect.provideService(work, CurrentTransformer, (statement, ...rest) => {
        sent.openUnsafe()
        return transform?.(statement, ...rest) ?? Effect.succeed(statement)
      })
      const nextStatement = Effect.andThen(sent.close, withTimeout(store, SILENCE, sent.await))
      return Effect.raceFirst(withTimeout(store, timeout, heard), Effect.forever(Effect.delay(nextStatement, 250)))
    })

export const make: (store: Store) => Effect.Effect<Supervisor, never, Scope.Scope> = Effect.fnUntraced(
  function* (store) {
    // Healthy tasks share two connections, of which those that are not urgent use at most one. Failing tasks take turns
    // on a third, so that one that hangs delays no healthy task.
    const [working, unhurried, failing] = [Semaphore.makeUnsafe(2), Semaphore.makeUnsafe(1), Semaphore.makeUnsafe(1)]
    const limited = withinLimits(store)
    const urgently: Stepwise.Wrapper = (work, timeout) => working.withPermit(limited(work, timeout))
    const reporter = yield* Failures.reporter(store, urgently)

    const runner = ({ isUrgent, name, rows }: Task): Runner => {
      const subject = `Spoor's maintenance task "${name}"`
      const countFailure = store.meters.maintenanceFailures(name)
      let streak: FailureStreak | undefined
      let stepBegan = 0
      let steps = 0

      const recovered = Effect.suspend(() => {
        const { failures = 0, reported } = streak ?? {}
        streak = undefined
        if (reported === undefined) return Effect.void
        reporter.clear(name)
        return Effect.logInfo(`${subject} works again, after ${Text.plural(failures, "failure")}`)
      })

      const failed = Effect.fnUntraced(function* (reason: string) {
        const own = (streak ??= { failures: 0, since: stepBegan, stepsToRecover: 0 })
        own.failures++
        // The next try may repeat the steps that worked, at half the size.
        own.stepsToRecover = 2 * steps + STEPS_TO_RECOVER
        countFailure(1)
        if (elapsed() - own.since >= REPORT_AFTER && reason !== own.reported) {
          if (own.reported === undefined) yield* Effect.logWarning(`${subject} failed and will keep trying: ${reason}`)
          own.reported = reason
          reporter.set(name, { reason, since: own.since })
        }
        // After a step that hung, rest about as long, in case it was using the worker's only connection.
        const rest = Math.min(elapsed() - stepBegan, SILENCE - LONGEST_PAUSE)
        yield* Effect.delay(backOff(own.failures), rest)
      })

      const onConnection: Stepwise.Wrapper = (work, timeout) =>
        Effect.suspend(() => {
          if (streak !== undefined) return failing.withPermit(limited(work, timeout))
          return isUrgent ? urgently(work, timeout) : unhurried.withPermit(urgently(work, timeout))
        })

      const step = Stepwise.make(rows, (work, timeout) => {
        const timed = Effect.suspend(() => ((stepBegan = elapsed()), work))
        return onConnection(timed, timeout).pipe(
          Effect.tap(() => (++steps === streak?.stepsToRecover ? recovered : Effect.void)),
          // Lets a task that is waiting for the connection go before this one's next step.
          Effect.tap(Effect.yieldNow)
        )
      })

      return Effect.fnUntraced(function* (round) {
        for (;;) {
          steps = 0
          stepBegan = elapsed()
          const exit = yield* Effect.exit(Effect.suspend(() => round(step)))
          if (exit._tag === "Success") return yield* Effect.as(recovered, exit.value)
          yield* failed(reasonOf(exit.cause))
        }
      })
    }
    return { runner, urgently }
  }
)
