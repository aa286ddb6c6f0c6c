/** Waits for the log to grow. All readers in a process share one poll, which runs only while one of them waits. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import { background } from "../database/background.ts"
import type { Db } from "../database/Db.ts"
import { supervise } from "../database/supervise.ts"
import { within } from "../database/within.ts"
import { seal } from "./seal.ts"

export interface Tail {
  /** Gives the id of the last page, once that is at least `page`. It waits through an outage of the database. */
  readonly reaches: (page: number) => Effect.Effect<number>
}

const FLOOR = 25
const CEILING = 1000

/** A first seal may have a long log to go through. */
export const SEAL_PATIENCE = 600_000

export const make: (db: Db) => Effect.Effect<Tail, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  const wanted = Latch.makeUnsafe()
  let polled = Latch.makeUnsafe()
  let head = 0
  let pause = FLOOR

  const poll = Effect.gen(function* () {
    yield* wanted.await
    const sealed = yield* within(db, SEAL_PATIENCE, seal(db))
    pause = sealed === head ? Math.min(CEILING, pause * 1.5) : FLOOR
    head = sealed
    const waiting = polled
    polled = Latch.makeUnsafe()
    // Those who still wait open it again.
    wanted.closeUnsafe()
    waiting.openUnsafe()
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
  return { reaches }
})
