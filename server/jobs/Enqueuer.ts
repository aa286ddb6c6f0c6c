/** Writes new jobs. Small enqueues that arrive while a write is in flight share the next one. */
import type * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Queue from "effect/Queue"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import type { NewJob } from "../../shared/job/admitKeys.ts"
import { background, inRealTime } from "../database/background.ts"
import { confirm } from "../database/confirm.ts"
import * as Transaction from "../database/Transaction.ts"
import { isTransient } from "../database/transient.ts"
import { within } from "../database/within.ts"
import * as Wakeups from "../log/Wakeups.ts"
import { insert, insertTimed } from "./insert.ts"
import { insertGuarded, isGuarded, type WriteError } from "./keys.ts"
import type { Store } from "./Store.ts"

/**
 * Stores jobs, all or none, and gives the id that stands for each. `onStored` is told the time if one plain statement
 * of this call's stored them as they are, which is then all that is needed to know their rows.
 */
export type Enqueuer = (
  jobs: ReadonlyArray<NewJob>,
  onStored?: (at: number) => void
) => Effect.Effect<ReadonlyArray<string>, WriteError>

interface Waiter {
  readonly jobs: ReadonlyArray<NewJob>
  readonly written: Deferred.Deferred<number | undefined, SqlError>
}

/** A larger enqueue fills a statement by itself, and would only hold up the small ones. */
export const MAX_SHARED = 100

/** One silent connection must not hold up every enqueue of a process. It allows a millisecond a job, and one a kilobyte. */
export const timeoutFor = (jobs: ReadonlyArray<NewJob>): number =>
  jobs.reduce((millis, job) => millis + 1 + job.payload.length / 1000, 10_000)

/** Enough to get past a dropped connection. An outage is the caller's to hear of. */
const repeating = <A, E>(write: Effect.Effect<A, E>) =>
  inRealTime(Effect.retry(write, { while: isTransient, times: 3, schedule: Schedule.exponential("20 millis", 4) }))

const isRepeat = (error: unknown) =>
  isSqlError(error) && error.reason._tag === "UniqueViolation" && /^(events|jobs)_pkey$/.test(error.reason.constraint)

const write = (store: Store, jobs: ReadonlyArray<NewJob>) =>
  repeating(within(store, timeoutFor(jobs), insertTimed(store, jobs)))

/** A write can commit and its reply be lost. The ids are made before it, so the repeat collides, which is the proof. */
const insertOnce = (store: Store, jobs: ReadonlyArray<NewJob>) =>
  Effect.catchIf(write(store, jobs), isRepeat, () =>
    Effect.map(repeating(within(store, timeoutFor(jobs), confirm(store))), () => {
      store.wakeups.send([Wakeups.unknown])
      return undefined
    })
  )

/** A collision proves nothing of a group, since one caller may have sent its id twice. Then each writes alone. */
const writeTogether = (store: Store, waiters: ReadonlyArray<Waiter>): Effect.Effect<void> =>
  (waiters.length > 1 ? write : insertOnce)(
    store,
    waiters.flatMap((waiter) => waiter.jobs)
  ).pipe(
    Effect.exit,
    Effect.flatMap((exit) => {
      const isOnesFault =
        exit._tag === "Failure" &&
        waiters.length > 1 &&
        !exit.cause.reasons.some((reason) => reason._tag === "Fail" && isTransient(reason.error))
      if (isOnesFault) return Effect.forEach(waiters, (waiter) => writeTogether(store, [waiter]), { discard: true })
      return Effect.sync(() => waiters.forEach((waiter) => Deferred.doneUnsafe(waiter.written, exit)))
    })
  )

export const make: (store: Store) => Effect.Effect<Enqueuer, never, Scope.Scope> = Effect.fnUntraced(function* (store) {
  const line = yield* Queue.unbounded<Waiter, Cause.Done>()
  const writer = yield* Queue.takeAll(line).pipe(
    Effect.flatMap((waiters) => writeTogether(store, waiters)),
    Effect.forever,
    (loop) => Effect.forkScoped(background(store, loop))
  )
  yield* Effect.addFinalizer(() => Effect.andThen(Queue.end(line), Fiber.await(writer)))

  const writeShared = (jobs: ReadonlyArray<NewJob>) => {
    const written = Deferred.makeUnsafe<number | undefined, SqlError>()
    return Queue.offerUnsafe(line, { jobs, written }) ? Deferred.await(written) : insertOnce(store, jobs)
  }

  return (jobs, onStored) =>
    Effect.withFiber((fiber) => {
      const joined = Transaction.isOpen(store, fiber.context)
      // A key may be held by a long transaction, so a guarded enqueue waits alone.
      if (jobs.some(isGuarded)) {
        const guarded = insertGuarded(store, jobs)
        return joined ? guarded : Effect.catchIf(repeating(guarded), isRepeat, () => guarded)
      }
      const ids = jobs.map((job) => job.id)
      if (joined) return Effect.as(insert(store, jobs), ids)
      return Effect.map(jobs.length > MAX_SHARED ? insertOnce(store, jobs) : writeShared(jobs), (at) => {
        if (at !== undefined) onStored?.(at)
        return ids
      })
    })
})
