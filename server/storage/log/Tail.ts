/** Waits for the log to grow. All readers in a process share one poll, which runs only while one of them waits. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import { background, inRealTime } from "../database/Background.ts"
import type { Db } from "../database/Db.ts"
import * as Stepwise from "../database/Stepwise.ts"
import { supervise } from "../database/Supervise.ts"
import { seal, SEAL_STEP, sealAll } from "./Seal.ts"

export interface Tail {
  /** Gives the id of the last page, once that is at least `page` or `timeout` has run out. It waits through an outage. */
  readonly reaches: (page: number, timeout?: number) => Effect.Effect<number>
  /** The id of the last page, after sealing all that has committed so far. */
  readonly end: Effect.Effect<number, SqlError>
}

const MIN_PAUSE = 25
const MAX_PAUSE = 1000

export const make: (db: Db) => Effect.Effect<Tail, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  const wanted = Latch.makeUnsafe()
  let polled = Latch.makeUnsafe()
  const step = Stepwise.make(SEAL_STEP, Stepwise.adaptiveLimit(db))
  const untimedStep = Stepwise.make(SEAL_STEP)
  let head = 0
  let pause = MIN_PAUSE

  /** Stores the id of the last page, and wakes the waiters. */
  const advance = (sealed: number) => {
    pause = sealed === head ? Math.min(MAX_PAUSE, pause * 1.5) : MIN_PAUSE
    head = sealed
    const waiting = polled
    polled = Latch.makeUnsafe()
    // A reader that still has to wait opens this again.
    wanted.closeUnsafe()
    waiting.openUnsafe()
    return sealed
  }

  const poll = Effect.gen(function* () {
    advance(yield* wanted.whenOpen(seal(db, step)))
    yield* Effect.sleep(pause)
  })
  yield* Effect.forkScoped(background(db, supervise("log reader", poll)))

  const reaches = (page: number): Effect.Effect<number> =>
    Effect.suspend(() => {
      if (head >= page) return Effect.succeed(head)
      const next = polled
      wanted.openUnsafe()
      return Effect.andThen(next.await, reaches(page))
    })

  return {
    end: Effect.map(background(db, sealAll(db, untimedStep)), advance),
    reaches: (page, timeout = Infinity) =>
      inRealTime(Effect.timeoutOrElse(reaches(page), { duration: timeout, orElse: () => Effect.succeed(head) }))
  }
})
