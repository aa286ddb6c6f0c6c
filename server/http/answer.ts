/** Calls that reach the database, which may be down without saying so. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { ApiError } from "../../shared/http/ApiError.ts"
import { type Spoor, withClient } from "../api/Spoor.ts"
import { Warrant } from "./access/Warrant.ts"
import { refuse, refuseFor } from "./errors.ts"

/** How long a call may take before the database is asked whether it is there, and how long that then gets. */
const DOUBT = "1500 millis"

/** The driver takes seconds to give up a silent connection, and a reply need not wait for that. */
const abandonable = <A, E, R>(call: Effect.Effect<A, E, R>) =>
  Effect.acquireUseRelease(Effect.forkDetach(call, { startImmediately: true }), Fiber.join, (fiber) =>
    Effect.sync(() => fiber.interruptUnsafe())
  )

/** Tells whether the database answers at all. */
export const Pulse: Context.Reference<Effect.Effect<boolean>> = Context.Reference("spoor/http/Pulse", {
  defaultValue: () => Effect.succeed(true)
})

/** However many requests are in doubt, they share one question. */
export const makePulse: Effect.Effect<Effect.Effect<boolean>, never, Spoor> = withClient(({ store }) =>
  abandonable(store.sql`select`).pipe(
    Effect.timeout(DOUBT),
    Effect.isSuccess,
    Effect.uninterruptible,
    Effect.cachedWithTTL("1 second")
  )
)

/** Ends once the database has stopped answering, and fails once the caller's key is revoked. */
const silence = Effect.gen(function* () {
  const [pulse, warrant] = [yield* Pulse, yield* Warrant]
  yield* Effect.repeat(Effect.delay(Effect.andThen(warrant, pulse), DOUBT), { while: (isAlive) => isAlive })
})

/**
 * A call of the Effect API as a handler's answer. A slow call gets all of `patience`, but one that waits for a silent
 * database is given up within seconds.
 */
export const answer = <A, E, R>(
  call: Effect.Effect<A, E, R>,
  patience: Duration.Input = "10 seconds"
): Effect.Effect<A, ApiError, R> =>
  Effect.raceFirst(
    abandonable(call),
    Effect.andThen(
      Effect.timeoutOption(silence, patience),
      refuse("unavailable", "The database did not answer in time")
    )
  ).pipe(Effect.catchCause(refuseFor))
