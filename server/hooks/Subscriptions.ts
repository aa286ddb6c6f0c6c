/** The durable followers that this process runs. Each batch is handled, and the checkpoint moved, in one transaction. */
import * as Cause from "effect/Cause"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { BeginTransaction } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../shared/Errors.ts"
import * as Failure from "../../shared/job/Failure.ts"
import type { Cursor } from "../../shared/log/Cursor.ts"
import * as Text from "../../shared/Text.ts"
import { background } from "../database/background.ts"
import * as Db from "../database/Db.ts"
import { elapsed, supervise } from "../database/supervise.ts"
import { within } from "../database/within.ts"
import * as Feed from "../jobs/feed.ts"
import * as Followers from "../log/followers.ts"
import * as Tail from "../log/Tail.ts"

export interface Subscription extends Followers.Follower {
  readonly selection: Omit<Feed.Selection, "project" | "since">
  /** Where it begins, the first time that it runs. */
  readonly from: "start" | "now"
  /** How long retention waits for it. */
  readonly patience: number
  /** The time allowed for one call of `handle`. */
  readonly timeout: number
  /** How many events go into one call. */
  readonly atOnce: number
  readonly handle: (items: ReadonlyArray<Feed.Item>) => Effect.Effect<unknown, unknown>
}

export interface Subscriptions {
  readonly tail: Tail.Tail
  /** Runs one until the scope closes. */
  readonly run: (subscription: Subscription) => Effect.Effect<void, InvalidInput | SqlError, Scope.Scope>
  /** Whether any has events to read, other than one that is stuck on a failure. */
  readonly areBehind: Effect.Effect<boolean, SqlError>
}

/** How long retention waits for a subscriber that does not say: a long weekend. */
export const PATIENCE: number = 3 * 86_400_000

/** A transaction takes on no more events after this long, so that a slow handler's work is committed as it goes. */
const SLICE = 1000

/** The wait while another process has the lock. */
const STANDBY = 250

const LONGEST_PAUSE = 30_000

/** The handler failed, after `handled` events that were rolled back with it. */
class Stuck extends Data.TaggedError("Stuck")<{
  readonly at: Cursor
  readonly handled: number
  readonly cause: Cause.Cause<unknown>
}> {}

/** Handles up to `most` events, and gives the new checkpoint. */
const handleBatch = Effect.fnUntraced(function* (db: Db.Db, subscription: Subscription, head: number, most: number) {
  const { atOnce, handle, project, selection, timeout } = subscription
  if (!(yield* Followers.tryLock(db, subscription, timeout + 2 * SLICE))) return "busy"
  const at = yield* Followers.checkpoint(db, subscription)
  if (at === undefined || at.page > head) return at ?? "removed"
  const { items, next } = yield* Feed.read(db, { ...selection, project, since: at.since }, at, head)
  const late = Effect.fail(new Cause.TimeoutError(`The handler took longer than ${Text.span(timeout)}`))

  let handled = 0
  for (const until = elapsed() + SLICE; handled < Math.min(most, items.length) && elapsed() < until;) {
    const some = items.slice(handled, Math.min(most, handled + atOnce))
    yield* Effect.timeoutOrElse(
      Effect.suspend(() => handle(some)),
      { duration: timeout, orElse: () => late }
    ).pipe(Effect.catchCause((cause) => new Stuck({ at, handled, cause })))
    handled += some.length
  }
  const reached: Cursor = handled === items.length ? next : (items[handled - 1] ?? at)
  yield* Followers.advance(db, subscription, reached)
  return reached
})

const follow = (db: Db.Db, tail: Tail.Tail, subscription: Subscription) => {
  const name = JSON.stringify(subscription.name)
  let page = 0
  let most = Infinity

  // What came before the event that failed is handled again by itself, so that the checkpoint ends up just before it.
  const stuck = Effect.fnUntraced(function* ({ at, cause, handled }: Stuck) {
    most = Math.max(1, handled)
    if (handled > 0) return "retry" as const
    yield* Followers.complain(db, subscription, at, Failure.summary(Failure.fromCause(cause, 1000)))
    return yield* Effect.failCause(cause)
  })

  const step = Effect.gen(function* () {
    // Now and then also without news, in case it has been rewound.
    const head = yield* tail.reaches(page, 5 * SLICE)
    const batch = db.sql.withTransaction(handleBatch(db, subscription, head, most))
    const reached = yield* within(db, subscription.timeout + LONGEST_PAUSE, batch).pipe(
      Effect.provideService(BeginTransaction, "begin isolation level read committed"),
      Effect.tap(() => Effect.sync(() => (most = Infinity))),
      Effect.catchTag("Stuck", stuck)
    )
    if (reached === "removed") return yield* Effect.andThen(Effect.logWarning(`${name} was unsubscribed`), Effect.never)
    if (reached === "busy") yield* Effect.sleep(STANDBY)
    else if (reached !== "retry") ({ page } = reached)
  })
  return supervise(`subscriber ${name}`, step, LONGEST_PAUSE)
}

export const make: (db: Db.Db, startedAt: number) => Effect.Effect<Subscriptions, never, Scope.Scope> =
  Effect.fnUntraced(function* (db, startedAt) {
    const tail = yield* Tail.make(db)
    const running = new Set<Subscription>()
    const isRunning = ({ name, project }: Followers.Follower) =>
      [...running].some((one) => one.name === name && one.project === project)

    const run: Subscriptions["run"] = Effect.fnUntraced(function* (subscription) {
      const { from, name, patience } = subscription
      if (isRunning(subscription)) return yield* new InvalidInput({ message: `Two subscribers are named ${name}` })
      running.add(subscription)
      yield* Effect.addFinalizer(() => Effect.sync(() => running.delete(subscription)))
      // From when the application started, so that it does not matter whether its worker was built first.
      yield* background(
        db,
        Followers.enrol(db, subscription, { patience, since: from === "now" ? startedAt : undefined })
      )
      yield* Effect.forkScoped(background(db, follow(db, tail, subscription)))
    })

    const areBehind = Effect.gen(function* () {
      if (running.size === 0) return false
      yield* tail.end
      const lags = yield* Followers.lags(db)
      return lags.some((one) => isRunning(one) && one.isBehind && one.error === null)
    })
    return { tail, run, areBehind }
  })
