/** Limits how long a request takes. A database can stop answering silently, so a slow request triggers a probe. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import * as Schedule from "effect/Schedule"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { TimeLimit } from "../../../../shared/entries/http/Middleware.ts"
import { untraced } from "../../../engine/telemetry/Tracing.ts"
import { type Spoor, withClient } from "../../api/Spoor.ts"
import { Reauthorize } from "../access/Guards.ts"
import { refuse, refuseFor } from "./Errors.ts"

/** How long a call runs before the database is probed. It is also the probe's own timeout. */
const PROBE_AFTER = 1500

/**
 * Runs `call`, and races it against `watch` once it has taken `PROBE_AFTER`. The loser is interrupted but not awaited,
 * since the driver takes seconds to give up a silent connection. This costs a request one timer, where
 * `Effect.raceFirst` would cost three more fibers.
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
        const timer = setTimeout(() => (watching = fork(watch)).addObserver(finish), PROBE_AFTER)
        working.addObserver(finish)
        return Effect.sync(stop)
      })
    )
  })

/** Tells whether the database answers at all. */
export const DatabaseProbe: Context.Reference<Effect.Effect<boolean>> = Context.Reference("spoor/http/DatabaseProbe", {
  defaultValue: () => Effect.succeed(true)
})

/** All slow requests share one probe a second. */
export const makeDatabaseProbe: Effect.Effect<Effect.Effect<boolean>, never, Spoor> = withClient(({ store }) =>
  watched(untraced(store.sql`select`), Effect.fail("silent")).pipe(
    Effect.isSuccess,
    Effect.uninterruptible,
    Effect.cachedWithTTL("1 second")
  )
)

/** Fails once the database has stopped answering, the caller's key is revoked, or the time is up. */
const watch = Effect.fnUntraced(function* (limit: number) {
  const check = Effect.andThen(yield* Reauthorize, yield* DatabaseProbe)
  yield* Effect.repeat(check, { while: (isAlive) => isAlive, schedule: Schedule.spaced(PROBE_AFTER) }).pipe(
    Effect.timeoutOption(limit - PROBE_AFTER)
  )
  return yield* refuse("unavailable", "The database did not answer in time")
})

/**
 * `call`, with any failure as an error of the API. A slow call gets `limit` milliseconds, but one that waits for a silent
 * database is given up within seconds.
 */
export const withRequestTimeout = <A, E, R>(
  call: Effect.Effect<A, E, R>,
  limit: number = TimeLimit.defaultValue()
): Effect.Effect<A, ApiError, R> =>
  Effect.catchCause(
    watched(
      call,
      Effect.suspend(() => watch(limit))
    ),
    refuseFor
  )
