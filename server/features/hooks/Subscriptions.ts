/** The durable followers that this process runs. A batch is handled, and the checkpoint moved, in one transaction. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import { withheld } from "../../../shared/features/privacy/Scrub.ts"
import type { Cursor } from "../../../shared/storage/log/Entry.ts"
import * as Text from "../../../shared/Text.ts"
import { MissingKey } from "../../engine/jobs/Cipher.ts"
import * as Feed from "../../engine/jobs/Feed.ts"
import { policies, Viewer } from "../../engine/jobs/Masking.ts"
import { background } from "../../storage/database/Background.ts"
import type { Db } from "../../storage/database/Db.ts"
import { describeSqlError } from "../../storage/database/Diagnose.ts"
import { adaptiveLimit } from "../../storage/database/Stepwise.ts"
import { backOff, elapsed, supervise } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import * as Followers from "../../storage/log/Followers.ts"
import * as Tail from "../../storage/log/Tail.ts"

export interface Subscription extends Followers.Follower {
  /** Where it begins, the first time that it runs. */
  readonly from: "start" | "now"
  /** How long retention waits for it. */
  readonly retain: number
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
  /** The jobs whose events the handler was given last. */
  jobs?: ReadonlyArray<string>
  handled: number
  isInHandler: boolean
  readonly hasRead: Latch.Latch
}

/** Handles up to `most` events, and gives the new checkpoint. */
const handleBatch = Effect.fnUntraced(function* (
  db: Db,
  subscription: Subscription,
  { head, most }: { readonly head: number; readonly most: number },
  progress: Progress
) {
  const { atOnce, handle, project, selection, timeout } = subscription
  if (!(yield* Followers.tryLock(db, subscription, timeout + 2 * SLICE))) return "busy"
  const from = yield* Followers.checkpoint(db, subscription)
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
    progress.jobs = some.map(({ stream }) => stream)
    yield* Effect.timeoutOrElse(
      Effect.suspend(() => handle(some)),
      { duration: timeout, orElse: () => late }
    )
    progress.handled += some.length
  }
  progress.isInHandler = false
  const reached: Cursor = progress.handled === items.length ? next : (items[progress.handled - 1] ?? from)
  yield* Followers.advance(db, subscription, reached)
  return reached
})

/** What is stored and logged of a failure. It may quote the event, so for a sensitive job that is only its name. */
const reportOf = Effect.fnUntraced(function* (
  db: Db,
  { project }: Subscription,
  jobs: ReadonlyArray<string>,
  cause: Cause.Cause<unknown>
) {
  const [error, failure] = [Cause.squash(cause), Failure.fromCause(cause, ERROR_BYTES)]
  // A missing key's error is safe to store whole: it quotes no value, and says why the subscriber waits.
  if (error instanceof MissingKey) return { summary: Failure.summary(failure), logged: cause }
  const sensitive = yield* Effect.provideService(policies(db, project, jobs), Viewer, { canReveal: false })
  if (sensitive.size > 0) {
    const bare = withheld(failure)
    return { summary: Failure.summary(bare), logged: Cause.fail(Failure.toError(bare)) }
  }
  const summary = isSqlError(error)
    ? Text.clip(`SqlError: ${describeSqlError(error)}`, ERROR_BYTES)
    : Failure.summary(failure)
  return { summary, logged: cause }
})

/** Follows the log for ever. Each transaction takes a permit of `connections`. */
const consume = (
  db: Db,
  tail: Tail.Tail,
  connections: Semaphore.Semaphore,
  subscription: Subscription
): Effect.Effect<never> => {
  const name = JSON.stringify(subscription.name)
  const idle = Latch.makeUnsafe(true)
  // A shorter timeout for the reads before the handler, so that a dead connection is noticed early.
  const readLimit = adaptiveLimit(db)
  let page = 0
  let most = Infinity

  const transact = (head: number, progress: Progress) =>
    Effect.acquireUseRelease(
      idle.close,
      () => Transaction.forUser(db, handleBatch(db, subscription, { head, most }, progress)),
      () => idle.open
    ).pipe(
      (batch) => withTimeout(db, subscription.timeout + LONGEST_PAUSE, batch),
      Effect.raceFirst(Effect.andThen(readLimit(progress.hasRead.await), Effect.never)),
      connections.withPermits(1)
    )

  /**
   * If the handler failed, the events before the failing one are handled again alone, which moves the checkpoint up to
   * it. If the commit failed, any event may be the cause, so the batch is bisected.
   */
  const recover = Effect.fnUntraced(function* (
    { from, handled, isInHandler, jobs = [] }: Progress,
    cause: Cause.Cause<unknown>
  ) {
    if (from === undefined || (!isInHandler && isTransient(Cause.squash(cause)))) return yield* Effect.failCause(cause)
    const before = isInHandler ? handled : Math.floor(handled / 2)
    most = Math.max(1, before)
    if (before > 0) return "retry" as const
    const { logged, summary } = yield* reportOf(db, subscription, jobs, cause)
    yield* Followers.recordError(db, subscription, from, summary)
    return yield* Effect.failCause(logged)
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

export interface Subscriptions {
  readonly tail: Tail.Tail
  /** Runs a subscription until the scope closes. */
  readonly run: (subscription: Subscription) => Effect.Effect<void, InvalidInput | SqlError, Scope.Scope>
  /** Whether any subscription has unread events. Those that are stuck on a failure do not count. */
  readonly areBehind: Effect.Effect<boolean, SqlError>
  /** Waits until they have read what has committed so far, or are stuck. Gives whether there are any. */
  readonly catchUp: Effect.Effect<boolean, SqlError>
}

/** How long retention waits for a subscriber by default: a long weekend. */
export const DEFAULT_RETAIN: number = 3 * 86_400_000

/** The driver's default. */
const DEFAULT_POOL = 10

export const make: (
  db: Db,
  application: { readonly startedAt: number; readonly poolSize: number | undefined }
) => Effect.Effect<Subscriptions, SqlError, Scope.Scope> = Effect.fnUntraced(function* (db, application) {
  const { poolSize = DEFAULT_POOL, startedAt } = application
  // Read at startup, so that a subscriber sees the events of a worker that was built before it.
  const origin = yield* background(db, Followers.origin(db, startedAt))
  const tail = yield* Tail.make(db)
  // However slow its subscribers are, the application keeps half of its connections.
  const connections = Semaphore.makeUnsafe(Math.max(1, Math.floor(poolSize / 2)))
  const running = new Set<Subscription>()
  const isRunning = ({ name, project }: Followers.Follower) =>
    [...running].some((one) => one.name === name && one.project === project)

  const run: Subscriptions["run"] = Effect.fnUntraced(function* (subscription) {
    const { from, name, retain } = subscription
    if (isRunning(subscription)) return yield* new InvalidInput({ message: `Two subscribers are named ${name}` })
    running.add(subscription)
    yield* Effect.addFinalizer(() => Effect.sync(() => running.delete(subscription)))
    yield* background(db, Followers.register(db, subscription, { retain, from: from === "now" ? origin : undefined }))
    yield* Effect.forkScoped(background(db, consume(db, tail, connections, subscription)))
  })

  const behind = Effect.map(Followers.lags(db), (lags) =>
    lags.filter((one) => isRunning(one) && one.isBehind && one.error === null)
  )

  const areBehind = Effect.gen(function* () {
    if (running.size === 0) return false
    yield* tail.end
    return (yield* behind).length > 0
  })

  const catchUp = Effect.gen(function* () {
    if (running.size === 0) return false
    // Read the log's end only once, since in a busy cluster subscribers never catch up with a moving one.
    const end = yield* tail.end
    for (let round = -2; ; round++) {
      const checkpoints = yield* Effect.forEach(yield* behind, (one) => Followers.checkpoint(db, one))
      if (checkpoints.every((checkpoint) => checkpoint === undefined || checkpoint.page > end)) return true
      yield* backOff(round, STANDBY)
    }
  })
  return { tail, run, areBehind, catchUp }
})
