/** The loop of one durable follower. Each batch is handled, and the checkpoint moved, in one transaction. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Semaphore } from "effect/Semaphore"
import { isSqlError } from "effect/sql/SqlError"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import type { Cursor } from "../../../shared/storage/log/Entry.ts"
import * as Text from "../../../shared/Text.ts"
import * as Feed from "../../engine/jobs/Feed.ts"
import type { Db } from "../../storage/database/Db.ts"
import { describeSqlError } from "../../storage/database/Diagnose.ts"
import { adaptiveLimit } from "../../storage/database/Stepwise.ts"
import { elapsed, supervise } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import * as Followers from "../../storage/log/Followers.ts"
import type { Tail } from "../../storage/log/Tail.ts"

export interface Consumer extends Followers.Follower {
  readonly selection: Omit<Feed.Selection, "project" | "after" | "since">
  /** The time allowed for one call of `handle`. */
  readonly timeout: number
  /** How many events go into one call. */
  readonly atOnce: number
  readonly handle: (items: ReadonlyArray<Feed.Item>) => Effect.Effect<unknown, unknown>
}

/** A transaction takes no more events after this long, so that a slow handler's progress is committed. */
const SLICE = 1000

/** The wait while another process has the lock. */
const STANDBY = 250

const LONGEST_PAUSE = 30_000

/** How long a shutdown waits for an interrupted handler's finalizers. */
const WIND_DOWN = 5000

const ERROR_BYTES = 1000

/** How far a transaction has got. After a failure, this shows which event to blame. */
interface Progress {
  from?: Cursor
  handled: number
  isInHandler: boolean
  readonly hasRead: Latch.Latch
}

/** Handles up to `most` events, and gives the new checkpoint. */
const handleBatch = Effect.fnUntraced(function* (
  db: Db,
  consumer: Consumer,
  { head, most }: { readonly head: number; readonly most: number },
  progress: Progress
) {
  const { atOnce, handle, project, selection, timeout } = consumer
  if (!(yield* Followers.tryLock(db, consumer, timeout + 2 * SLICE))) return "busy"
  const from = yield* Followers.checkpoint(db, consumer)
  if (from === undefined || from.page > head) return from ?? "removed"
  progress.from = from
  const { items, next } = yield* Feed.read(
    db,
    { ...selection, project, after: from.after, since: from.since },
    from,
    head
  )
  const late = Effect.fail(new Cause.TimeoutError(`The handler took longer than ${Text.span(timeout)}`))

  progress.isInHandler = true
  progress.hasRead.openUnsafe()
  for (const until = elapsed() + SLICE; progress.handled < Math.min(most, items.length) && elapsed() < until;) {
    const some = items.slice(progress.handled, Math.min(most, progress.handled + atOnce))
    yield* Effect.timeoutOrElse(
      Effect.suspend(() => handle(some)),
      { duration: timeout, orElse: () => late }
    )
    progress.handled += some.length
  }
  progress.isInHandler = false
  const reached: Cursor = progress.handled === items.length ? next : (items[progress.handled - 1] ?? from)
  yield* Followers.advance(db, consumer, reached)
  return reached
})

const summaryOf = (cause: Cause.Cause<unknown>) => {
  const error = Cause.squash(cause)
  return isSqlError(error)
    ? Text.clip(`SqlError: ${describeSqlError(error)}`, ERROR_BYTES)
    : Failure.summary(Failure.fromCause(cause, ERROR_BYTES))
}

/** Follows the log for ever. Each transaction takes a permit of `connections`. */
export const consume = (db: Db, tail: Tail, connections: Semaphore, consumer: Consumer): Effect.Effect<never> => {
  const name = JSON.stringify(consumer.name)
  const idle = Latch.makeUnsafe(true)
  // A shorter timeout for the reads before the handler, so that a dead connection is noticed early.
  const readLimit = adaptiveLimit(db)
  let page = 0
  let most = Infinity

  const transact = (head: number, progress: Progress) =>
    Effect.acquireUseRelease(
      idle.close,
      () => Transaction.forUser(db, handleBatch(db, consumer, { head, most }, progress)),
      () => idle.open
    ).pipe(
      (batch) => withTimeout(db, consumer.timeout + LONGEST_PAUSE, batch),
      Effect.raceFirst(Effect.andThen(readLimit(progress.hasRead.await), Effect.never)),
      connections.withPermits(1)
    )

  /**
   * If the handler failed, the events before the failing one are handled again alone, which moves the checkpoint up to
   * it. If the commit failed, any event may be the cause, so the batch is bisected.
   */
  const recover = Effect.fnUntraced(function* ({ from, handled, isInHandler }: Progress, cause: Cause.Cause<unknown>) {
    if (from === undefined || (!isInHandler && isTransient(Cause.squash(cause)))) return yield* Effect.failCause(cause)
    const before = isInHandler ? handled : Math.floor(handled / 2)
    most = Math.max(1, before)
    if (before > 0) return "retry" as const
    yield* Followers.recordError(db, consumer, from, summaryOf(cause))
    return yield* Effect.failCause(cause)
  })

  const step = Effect.gen(function* () {
    // The timeout makes it read its checkpoint even when the log is idle, to notice a rewind.
    const head = yield* tail.reaches(page, 5 * SLICE)
    const progress: Progress = { handled: 0, isInHandler: false, hasRead: Latch.makeUnsafe() }
    const reached = yield* transact(head, progress).pipe(
      Effect.tap(() => Effect.sync(() => (most *= 2))),
      Effect.catchCause((cause) => recover(progress, cause))
    )
    if (reached === "removed") return yield* Effect.andThen(Effect.logWarning(`${name} was unsubscribed`), Effect.never)
    if (reached === "busy") return yield* Effect.sleep(STANDBY)
    if (reached !== "retry") ({ page } = reached)
    // Lets another subscriber that is waiting for a connection go first.
    yield* Effect.yieldNow
  })
  return Effect.onInterrupt(supervise(`subscriber ${name}`, step, LONGEST_PAUSE), () =>
    Effect.asVoid(Effect.timeoutOption(idle.await, WIND_DOWN))
  )
}
