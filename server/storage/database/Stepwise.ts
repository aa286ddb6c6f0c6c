/** Splits work of any size into steps, whose size adapts to what Postgres accepts. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Db } from "./Db.ts"
import { elapsed } from "./Supervise.ts"
import { withTimeout } from "./Timeout.ts"
import { codeOf, isDisconnected } from "./Transient.ts"

/**
 * Takes one step, which touches about `size` rows and commits. `work` may be run again with a smaller size. `timeout` is
 * for the rare step that has to take longer than most.
 */
export type Step = <A>(
  work: (size: number) => Effect.Effect<A, SqlError>,
  timeout?: number
) => Effect.Effect<A, SqlError>

/** What goes around each try of a step, such as a limit on its time. */
export type Wrapper = <A>(work: Effect.Effect<A, SqlError>, timeout?: number) => Effect.Effect<A, SqlError>

/** The error codes of a step that is too large: timeouts, no more disk, memory or locks, and fixed limits. */
const TOO_MUCH = /^(57014|55P03|25P04|53[124]00|54)/

/** A step that Postgres refuses is tried again at once, unless that has gone on for this long. */
const PATIENCE = 1000

/** How many steps have to work before the size grows again. */
const COOLDOWN = 16

/** Steps of at most `largest` rows. A failure halves their size, and a run of successes doubles it back. */
export const make = (largest: number, wrap: Wrapper = (work) => work): Step => {
  let size = largest
  let cooldown = 0

  const grow = Effect.sync(() => {
    if (cooldown > 0) cooldown--
    else size = Math.min(largest, size * 2)
  })

  return (work, timeout) =>
    Effect.suspend(() => {
      let spent = 0
      let began = Infinity
      let tried = size
      const attempt = Effect.suspend(() => {
        began = elapsed()
        tried = size
        return work(size)
      })
      const shrink = (error: SqlError) => {
        spent += Math.max(0, elapsed() - began)
        const isRefused = TOO_MUCH.test(codeOf(error))
        // An outage is no reason to shrink. But a step that timed out here looks like an outage, so a slow one shrinks.
        if (isRefused || !isDisconnected(error) || spent > PATIENCE) {
          size = Math.ceil(tried / 2)
          cooldown = COOLDOWN
        }
        return isRefused && tried > 1 && spent < PATIENCE
      }
      return Effect.tap(Effect.retry(wrap(attempt, timeout), { while: shrink }), grow)
    })
}

const [SHORTEST_LIMIT, LONGEST_LIMIT] = [10_000, 600_000]

/**
 * A time limit for work on the application's pool, where a long queue looks like a silent connection. It is twice the
 * duration of the last try, within bounds, so that work still gets its turn in such a queue.
 */
export const adaptiveLimit = (db: Pick<Db, "pools">, timeLimit: typeof withTimeout = withTimeout): Wrapper => {
  let limit = SHORTEST_LIMIT
  return Effect.fnUntraced(function* (work, timeout = 0) {
    const [took, exit] = yield* Effect.timed(Effect.exit(timeLimit(db, Math.max(limit, timeout), work)))
    limit = Math.min(LONGEST_LIMIT, Math.max(SHORTEST_LIMIT, 2 * Duration.toMillis(took)))
    return yield* exit
  })
}

/** Takes steps for as long as `work` says that there may be more to do. */
export const repeat = (
  step: Step,
  work: (size: number) => Effect.Effect<boolean, SqlError>
): Effect.Effect<void, SqlError> => Effect.asVoid(Effect.repeat(step(work), { while: (hasMore) => hasMore }))

/** The place from which to walk a key that is a UUID. */
export const BEFORE_ALL: string = "00000000-0000-0000-0000-000000000000"

/** Takes steps from a place on. Each gives the place for the next, or `undefined` at the end. */
export const walk: <Place>(
  step: Step,
  from: Place,
  work: (place: Place, size: number) => Effect.Effect<Place | undefined, SqlError>
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (step, from, work) {
  for (let next: typeof from | undefined = from; next !== undefined;) {
    const place: typeof from = next
    next = yield* step((size) => work(place, size))
  }
})
