/** What one server needs to serve remote workers. It keeps nothing about them, so any server can take any request. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Queue from "effect/Queue"
import * as RcMap from "effect/RcMap"
import * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type { WorkerGroup } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { background } from "../../storage/database/Background.ts"
import type { Db } from "../../storage/database/Db.ts"
import { isUnknownIn, type Wakeup } from "../../storage/log/Wakeups.ts"
import * as Maintenance from "../maintenance/Maintenance.ts"
import * as Admission from "../worker/Admission.ts"
import { listen } from "../worker/Listen.ts"
import type { Options } from "../worker/Options.ts"
import type { Host } from "../worker/Run.ts"

/** The jobs that a poll could take. */
export interface Interest extends Pick<WorkerGroup, "types" | "queues"> {
  readonly project: string
}

/** Each notification wakes one of the polls that wait for the same jobs, which passes it on if there may be more. */
export interface Notifier {
  readonly notified: Effect.Effect<void>
  readonly notify: () => void
}

export interface RemoteEnv {
  readonly store: Store
  /** A pool of its own, so that leases are renewed even while every claim waits for a lock. */
  readonly heartbeats: Db
  readonly admission: Admission.Admission
  readonly notifier: (interest: Interest) => Effect.Effect<Notifier, never, Scope.Scope>
}

/** How long to wait for Postgres. */
export const TIMEOUT = 8000

/** How often to poll, in case a notification was lost. */
const POLLING = 2000

const concerns = ({ project, queues, types }: Interest, wakeup: Wakeup) =>
  isUnknownIn(wakeup, project) ||
  (wakeup._tag === "Ready" &&
    wakeup.project === project &&
    types.includes(wakeup.type) &&
    (queues?.includes(wakeup.queue) ?? true))

const makeNotifier = Effect.fnUntraced(function* (store: Store, interest: Interest) {
  const notices = yield* Queue.sliding<void>(1)
  const notify = () => void Queue.offerUnsafe(notices, undefined)
  yield* store.wakeups.subscribe((wakeup) => (concerns(interest, wakeup) ? notify() : undefined))
  yield* Effect.forkScoped(background(store, Effect.forever(Effect.delay(Effect.sync(notify), POLLING))))
  return { notify, notified: Queue.take(notices) }
})

const open = Effect.fnUntraced(function* ({ client, connections }: Host, listens: Options["listen"]) {
  const { leases: heartbeats, work } = yield* connections.forWorker(client.store.schemaName, 6)
  const store: Store = { ...client.store, ...work }
  // Polls with equal interests share one notifier.
  const notifiers = yield* RcMap.make({ lookup: (interest: Interest) => makeNotifier(store, interest) })
  yield* Effect.forkScoped(listen(store, connections, listens, 10_000))
  // There may be no local worker to make retries due, or to take back a silent worker's jobs.
  yield* Maintenance.run(store, POLLING)
  return {
    store,
    heartbeats,
    admission: Admission.make(store, client, (type) => Definition.byName(type, {}, "final")),
    notifier: (interest) => RcMap.get(notifiers, interest)
  } satisfies RemoteEnv
})

/**
 * Gives an effect that opens the environment on first use, so a server without remote workers pays nothing for it. If
 * an outage prevents that, the next use tries again.
 */
export const make: (
  host: Host,
  listens: Options["listen"]
) => Effect.Effect<Effect.Effect<RemoteEnv, SqlError>, never, Scope.Scope> = Effect.fnUntraced(
  function* (host, listens) {
    const context = yield* Effect.context<Scope.Scope>()
    const own = yield* Scope.fork(yield* Effect.scope)
    const opening = Scope.provide(background(host.client.store, open(host, listens)), own)
    return yield* Effect.cachedWithTTL(Effect.uninterruptible(Effect.setContext(opening, context)), (exit) =>
      Exit.isSuccess(exit) ? Duration.infinity : 0
    )
  }
)
