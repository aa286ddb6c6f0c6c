/** Calls that reach the database, which may be down without saying so. */
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import * as Schedule from "effect/Schedule"
import type { ApiError } from "../../shared/http/ApiError.ts"
import { type Spoor, withClient } from "../api/Spoor.ts"
import { untraced } from "../telemetry/tracing.ts"
import { Warrant } from "./access/Warrant.ts"
import { refuse, refuseFor } from "./errors.ts"

/** How long a call may take before the database is asked whether it is there, and how long that then gets. */
const DOUBT = 1500

/**
 * The outcome of `call`, unless it takes a while and `watch` then fails first. It does not wait for the call to end,
 * since the driver takes seconds to give up a silent connection. `Effect.raceFirst` would cost each request three more
 * fibers, where this costs a timer.
 */
const watched = <A, E, R, E2>(call: Effect.Effect<A, E, R>, watch: Effect.Effect<never, E2>) =>
  Effect.contextWith((context: Context.Context<R>) => {
    const fork = Effect.runForkWith(context)
    const working = fork(call)
    return (
      working.pollUnsafe() ??
      Effect.callback<A, E | E2>((resume) => {
        let watching: Fiber<never, E2> | undefined
        const stop = () => {
          clearTimeout(timer)
          watching?.interruptUnsafe()
          working.interruptUnsafe()
        }
        const finish = (exit: Exit<A, E | E2>) => {
          resume(exit)
          stop()
        }
        const timer = setTimeout(() => (watching = fork(watch)).addObserver(finish), DOUBT)
        working.addObserver(finish)
        return Effect.sync(stop)
      })
    )
  })

/** Tells whether the database answers at all. */
export const Pulse: Context.Reference<Effect.Effect<boolean>> = Context.Reference("spoor/http/Pulse", {
  defaultValue: () => Effect.succeed(true)
})

/** However many requests are in doubt, they share one question. */
export const makePulse: Effect.Effect<Effect.Effect<boolean>, never, Spoor> = withClient(({ store }) =>
  watched(untraced(store.sql`select`), Effect.fail("silent")).pipe(
    Effect.isSuccess,
    Effect.uninterruptible,
    Effect.cachedWithTTL("1 second")
  )
)

/** Fails once the database has stopped answering, the caller's key is revoked, or patience has run out. */
const watch = Effect.fnUntraced(function* (patience: Duration.Input) {
  const check = Effect.andThen(yield* Warrant, yield* Pulse)
  yield* Effect.repeat(check, { while: (isAlive) => isAlive, schedule: Schedule.spaced(DOUBT) }).pipe(
    Effect.timeoutOption(Duration.toMillis(patience) - DOUBT)
  )
  return yield* refuse("unavailable", "The database did not answer in time")
})

/**
 * A call of the Effect API as a handler's answer. A slow call gets all of `patience`, but one that waits for a silent
 * database is given up within seconds.
 */
export const answer = <A, E, R>(
  call: Effect.Effect<A, E, R>,
  patience: Duration.Input = "10 seconds"
): Effect.Effect<A, ApiError, R> =>
  Effect.catchCause(
    watched(
      call,
      Effect.suspend(() => watch(patience))
    ),
    refuseFor
  )
