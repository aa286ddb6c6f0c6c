/** Waits for jobs to finish. All waiters in a process share one poll, so no outcome pays for a notification. */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import { background } from "../../storage/database/Background.ts"
import type { Db } from "../../storage/database/Db.ts"

export interface Awaiter {
  /** Succeeds once the job has finished or is gone. Keeps waiting through a database outage. */
  readonly finished: (id: string) => Effect.Effect<void>
  /** Polls at once if anyone waits for this job. Called when a run ends in this process. */
  readonly nudge: (id: string) => void
}

const MIN_PAUSE = 5
const MAX_PAUSE = 250

export const make: (db: Db) => Effect.Effect<Awaiter, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  const waiters = new Map<string, Set<Deferred.Deferred<void>>>()
  const wanted = Latch.makeUnsafe()
  const nudged = Latch.makeUnsafe()
  let pause = MIN_PAUSE

  const poll = Effect.gen(function* () {
    nudged.closeUnsafe()
    // Waiters that join during the query are left for the next poll: their job may be newer than its snapshot.
    const asked = [...waiters].map(([id, set]) => ({ id, deferreds: [...set] }))
    const rows = yield* db.sql<{ readonly id: string }>`
      select id from ${db.schema}.jobs where id = any(${[...waiters.keys()]}::uuid[])`
    const unfinished = new Set(rows.map((row) => row.id))
    for (const { deferreds, id } of asked) {
      if (!unfinished.has(id)) deferreds.forEach((deferred) => Deferred.doneUnsafe(deferred, Effect.void))
    }
  })

  const round = Effect.gen(function* () {
    yield* wanted.await
    yield* Effect.timeoutOption(nudged.await, pause)
    pause = Math.min(MAX_PAUSE, pause * 1.5)
    if (waiters.size === 0) wanted.closeUnsafe()
    else yield* Effect.ignore(Effect.timeout(poll, "10 seconds"))
  })
  yield* Effect.forkScoped(background(db, Effect.forever(round)))

  const join = (id: string) => {
    const deferred = Deferred.makeUnsafe<void>()
    waiters.set(id, (waiters.get(id) ?? new Set<typeof deferred>()).add(deferred))
    pause = MIN_PAUSE
    wanted.openUnsafe()
    return deferred
  }

  const leave = (id: string, deferred: Deferred.Deferred<void>) => {
    const set = waiters.get(id)
    if (set?.delete(deferred) === true && set.size === 0) waiters.delete(id)
  }

  return {
    finished: (id) =>
      Effect.acquireUseRelease(
        Effect.sync(() => join(id)),
        Deferred.await,
        (deferred) => Effect.sync(() => leave(id, deferred))
      ),
    nudge: (id) => {
      if (waiters.size > 0 && waiters.has(id)) nudged.openUnsafe()
    }
  }
})
