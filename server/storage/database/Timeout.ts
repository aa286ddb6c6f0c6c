/** A time limit on database work that also ends a wait on a silent connection. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { ConnectionError, SqlError } from "effect/sql/SqlError"
import * as Text from "../../../shared/Text.ts"
import { after } from "./Background.ts"
import type { Db } from "./Db.ts"

/** Longer than the driver takes to cancel a statement, or to give up on that. */
const STUCK_AFTER = 6000

/** Identifies one call of `withTimeout`, so that a pool can tell which connections that call has borrowed. */
export const Caller: Context.Reference<object | undefined> = Context.Reference("spoor/database/Caller", {
  defaultValue: (): object | undefined => undefined
})

const unanswered = (millis: number) => {
  const message = `no answer from Postgres in ${Text.span(millis)}`
  return new SqlError({ reason: new ConnectionError({ cause: new Error(message), message }) })
}

/**
 * Gives up on `effect` after `millis`, as on a lost connection. `Effect.timeout` would wait for the interruption, and a
 * commit on a connection that has gone silent cannot be interrupted; only closing the socket ends it. That is done
 * `hangUpAfter` later, and until then the connection keeps its place in its pool.
 */
export const withTimeout = <A, E, R>(
  db: Pick<Db, "pools">,
  millis: number,
  effect: Effect.Effect<A, E, R>,
  hangUpAfter: number = STUCK_AFTER
): Effect.Effect<A, E | SqlError, R> =>
  Effect.suspend(() => {
    const caller = {}
    const giveUp = () => {
      // Connections go silent together, and each idle one would cost another timeout to find out.
      for (const pool of db.pools) pool.closeIdle(millis / 2)
      return Effect.fail(unanswered(millis))
    }
    return Effect.acquireUseRelease(
      Effect.forkDetach(Effect.provideService(effect, Caller, caller), { startImmediately: true }),
      // A bare timer, since every claim and write pays for this, and a race would take two more fibers.
      (fiber) =>
        Effect.callback<A, E | SqlError>((resume) => {
          const stop = after(millis, () => resume(Effect.suspend(giveUp)))
          fiber.addObserver((exit) => {
            stop()
            resume(exit)
          })
          return Effect.sync(stop)
        }),
      (fiber) => {
        if (fiber.pollUnsafe() !== undefined) return Effect.void
        fiber.interruptUnsafe()
        const hangUp = () => Effect.sync(() => db.pools.forEach((pool) => pool.hangUp(caller)))
        const freed = Effect.timeoutOrElse(Fiber.await(fiber), { duration: hangUpAfter, orElse: hangUp })
        return Effect.asVoid(Effect.forkDetach(freed))
      }
    )
  })
