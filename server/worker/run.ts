/** A worker: a tree of supervised fibers in one scope, and one actor for each running job. */
import type { PgClientConfig } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import * as Id from "../../shared/Id.ts"
import { background } from "../database/background.ts"
import { within } from "../database/within.ts"
import type { Run } from "../jobs/claim.ts"
import type { Client } from "../jobs/Client.ts"
import type { Store } from "../jobs/Store.ts"
import * as JobTypes from "../jobs/types.ts"
import type { Wakeup } from "../log/Wakeups.ts"
import { Actor } from "./Actor.ts"
import * as Chores from "./chores/run.ts"
import { listenerConfig, ownPool, takesSettings } from "./connections.ts"
import * as Dispatcher from "./Dispatcher.ts"
import type { Handlers } from "./Handlers.ts"
import * as Journal from "./Journal.ts"
import * as Lease from "./Lease.ts"
import { listen } from "./listen.ts"
import type { Options } from "./Options.ts"
import * as Recorder from "./Recorder.ts"
import * as Roster from "./Roster.ts"
import * as Scout from "./Scout.ts"
import { supervise } from "./supervise.ts"

/** The application that a worker works for. */
export interface Host {
  readonly client: Client
  readonly handlers: Handlers
  readonly connection: PgClientConfig
}

/** How long a shutdown waits for finalizers and outcomes after the grace period. Then the lease takes over. */
const LAST_CALL = 5000

const POOL_SIZE = 4

const everyone = () => true

const start = Effect.fnUntraced(function* ({ client, connection, handlers }: Host, options: Options) {
  const pool = { schemaName: client.store.schemaName, tuned: yield* takesSettings(connection) }
  const store: Store = { ...client.store, ...(yield* ownPool(connection, { ...pool, size: POOL_SIZE })) }
  // Apart, so that the lease is renewed even while everything else waits for a lock on the job tables.
  const heartbeatPool = yield* ownPool(connection, { ...pool, size: 2 })
  const profile: Lease.Profile = { ...options, id: Id.make(client.startedAt), project: client.project }
  const patience = Math.max(5000, options.lease / 2)
  const types = () => [...handlers.byType.keys()]
  const serves = ({ queue, type }: { readonly queue: string; readonly type: string }) =>
    handlers.byType.has(type) && (options.queues?.includes(queue) ?? true)

  const journal = Journal.make(store, client.limits, patience)
  const roster = Roster.make((left) => {
    dispatcher.wake(left)
    for (const actor of left) client.awaiter.nudge(actor.attempt.run.id)
  })
  const recorder = Recorder.make({ store, journal, patience, recorded: roster.remove })
  const lease = Lease.make({
    db: heartbeatPool,
    profile,
    types,
    gained: () => scout.hurry(),
    lost: (outage) => roster.tell(outage ? "outage" : "lease_lost", everyone)
  })
  const spawn = (run: Run) => {
    const handler = handlers.byType.get(run.terms.type)
    if (handler === undefined) return undefined
    const actor = new Actor({ client, handler, run }, journal)
    roster.add(actor)
    actor.start(recorder.submit)
    return actor
  }
  const hear = (wakeup: Wakeup) => {
    if (wakeup._tag === "Ready") dispatcher.hear(wakeup)
    if (wakeup._tag === "Unknown") scout.hurry()
    if (wakeup._tag === "Stop")
      roster.tell("cancel", ({ attempt: { run } }) => run.id === wakeup.job && run.run === wakeup.run)
    return wakeup._tag === "Ready" && serves(wakeup)
  }
  const scout: Scout.Scout = Scout.make({ db: store, profile, patience, polling: options.polling, types, found: hear })
  const dispatcher: Dispatcher.Dispatcher = Dispatcher.make({
    store,
    profile,
    lease,
    roster,
    patience,
    serves,
    spawn,
    rewind: scout.hurry
  })

  /** Lets runs finish within the grace period, then interrupts the rest. Gives whether all have been recorded. */
  const drain = Effect.fnUntraced(function* (which: (actor: Actor) => boolean) {
    yield* Effect.timeoutOption(roster.without(which), options.shutdownGrace)
    roster.tell("shutdown", which)
    return Option.isSome(yield* Effect.timeoutOption(roster.without(which), LAST_CALL))
  })

  const changed = Latch.makeUnsafe()
  const register = Effect.suspend(() => {
    changed.closeUnsafe()
    const definitions = [...handlers.byType.values()].map((handler) => handler.definition)
    return Effect.onError(within(store, patience, JobTypes.register(store, client, definitions)), () => changed.open)
  })

  yield* store.wakeups.subscribe(hear)
  yield* handlers.watch({
    added: () => {
      changed.openUnsafe()
      lease.hurry()
      scout.hurry()
    },
    removed: (handler) => {
      lease.hurry()
      return background(store, Effect.asVoid(drain((actor) => actor.attempt.handler === handler)))
    }
  })
  yield* register
  yield* lease.renew

  const every = <E>(millis: number, effect: Effect.Effect<void, E>) => Effect.delay(effect, millis)
  const findStops = Effect.suspend(() => (roster.actors.size > 0 ? scout.findStops : Effect.void))
  const parts = [
    supervise("heartbeat", Effect.andThen(lease.renew, lease.rest), Math.min(2000, options.lease / 6)),
    supervise("registrar", changed.whenOpen(register)),
    supervise("lease watch", lease.watch),
    supervise("dispatcher", dispatcher.step),
    supervise("outcome writer", recorder.step),
    supervise("log writer", every(1000, journal.flush(journal.unwritten))),
    supervise("poller", scout.step),
    supervise("cancel poller", every(500, findStops)),
    supervise("reconciler", every(options.lease, Effect.sync(dispatcher.doubt))),
    ...(options.listen === false
      ? []
      : [listen(store, listenerConfig(connection, options.listen), Math.min(10_000, options.lease))])
  ]
  for (const part of parts) yield* Effect.forkScoped(part)
  yield* Chores.run(store, options.polling.max)

  const warnIfIdle = Effect.suspend(() =>
    handlers.byType.size > 0
      ? Effect.void
      : Effect.logWarning(
          `Worker ${profile.name} has no handlers. Provide each job's toLayer(…) beside Worker.layer().`
        )
  )
  yield* Effect.forkScoped(every(1000, warnIfIdle))

  // Added last so that it runs first, while all the parts are still there.
  const shutDown = Effect.gen(function* () {
    yield* Effect.timeoutOption(dispatcher.stop, LAST_CALL)
    if (yield* drain(everyone)) yield* within(store, LAST_CALL, Effect.andThen(dispatcher.reconcile, lease.resign))
    else
      yield* Effect.logWarning(`Worker ${profile.name} is leaving jobs behind; they come back when its lease runs out`)
  })
  yield* Effect.addFinalizer(() => background(store, Effect.ignore(shutDown)))
  return { id: profile.id, name: profile.name }
})

/** Starts a worker, which runs until the scope closes. */
export const run = (
  host: Host,
  options: Options
): Effect.Effect<{ readonly id: string; readonly name: string }, SqlError, Scope.Scope> =>
  background(host.client.store, start(host, options))
