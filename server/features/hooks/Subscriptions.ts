/** The durable followers that this process runs. */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../../shared/Errors.ts"
import { background } from "../../storage/database/Background.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Followers from "../../storage/log/Followers.ts"
import * as Tail from "../../storage/log/Tail.ts"
import { consume, type Consumer } from "./Consume.ts"

export interface Subscription extends Consumer {
  /** Where it begins, the first time that it runs. */
  readonly from: "start" | "now"
  /** How long retention waits for it. */
  readonly retain: number
}

export interface Subscriptions {
  readonly tail: Tail.Tail
  /** Runs a subscription until the scope closes. */
  readonly run: (subscription: Subscription) => Effect.Effect<void, InvalidInput | SqlError, Scope.Scope>
  /** Whether any subscription has unread events. Those that are stuck on a failure do not count. */
  readonly areBehind: Effect.Effect<boolean, SqlError>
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

  const areBehind = Effect.gen(function* () {
    if (running.size === 0) return false
    yield* tail.end
    const lags = yield* Followers.lags(db)
    return lags.some((one) => isRunning(one) && one.isBehind && one.error === null)
  })
  return { tail, run, areBehind }
})
