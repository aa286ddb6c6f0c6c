/** A worker: a tree of supervised fibers in one scope, and one actor for each running job. */
import type { PgClientConfig } from "@effect/sql-pg/PgClient"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import { background } from "../database/background.ts"
import { gather, supervise } from "../database/supervise.ts"
import { within } from "../database/within.ts"
import type { Subscriptions } from "../hooks/Subscriptions.ts"
import type { Client } from "../jobs/Client.ts"
import type { Store } from "../jobs/Store.ts"
import * as Wakeups from "../log/Wakeups.ts"
import type { Actor } from "./Actor.ts"
import * as Admission from "./admission.ts"
import * as Chores from "./chores/run.ts"
import { listenerConfig, ownPool, takesSettings } from "./connections.ts"
import * as Crew from "./Crew.ts"
import { enlist, resign, withdraw } from "./enlist.ts"
import type { Handlers } from "./Handlers.ts"
import * as Isolation from "./Isolation.ts"
import * as Journal from "./Journal.ts"
import { listen } from "./listen.ts"
import type { Options } from "./Options.ts"
import { reconcile } from "./reconcile.ts"
import * as Recorder from "./Recorder.ts"
import type { Workshop } from "./Workshop.ts"

/** The application that a worker works for. */
export interface Host {
  readonly client: Client
  readonly handlers: Handlers
  readonly subscriptions: Subscriptions
  readonly connection: PgClientConfig
}

/** A worker that has started. With several groups, `id` is that of the first. */
export interface Running {
  readonly id: string
  readonly name: string
  readonly groups: ReadonlyArray<{ readonly id: string; readonly name: string }>
}

/** How long a shutdown waits for finalizers and outcomes after the grace period. Then the lease takes over. */
const LAST_CALL = 5000

/** Lets runs finish within the grace period, then interrupts the rest. Gives whether all have been recorded. */
const drain = Effect.fnUntraced(function* (
  crews: ReadonlyArray<Crew.Crew>,
  grace: number,
  which: (actor: Actor) => boolean
) {
  const ended = Effect.forEach(crews, ({ roster }) => roster.without(which))
  yield* Effect.timeoutOption(ended, grace)
  for (const { roster } of crews) roster.tell("shutdown", which)
  return Option.isSome(yield* Effect.timeoutOption(ended, LAST_CALL))
})

const shutDown = Effect.fnUntraced(function* (workshop: Workshop, crews: ReadonlyArray<Crew.Crew>, grace: number) {
  const { name, store } = workshop
  yield* Effect.timeoutOption(
    Effect.all(
      crews.map(({ stop }) => stop),
      { concurrency: "unbounded" }
    ),
    LAST_CALL
  )
  const isBusy = crews.some(({ roster }) => roster.actors.size > 0)
  const notice = isBusy ? Effect.ignore(within(store, LAST_CALL, withdraw(workshop, crews))) : Effect.void
  const [isDrained] = yield* Effect.all([drain(crews, grace, () => true), notice], { concurrency: 2 })
  if (!isDrained) {
    for (const { roster } of crews) {
      for (const actor of roster.actors) actor.retire({ _tag: "Lose", run: actor.attempt.run.run })
      roster.remove(roster.actors)
    }
    return yield* Effect.logWarning(`Worker ${name} is leaving jobs behind; they come back when its lease runs out`)
  }
  const handBack = Effect.forEach(crews, ({ id, roster }) => reconcile(store, id, roster))
  yield* Effect.ignore(within(store, LAST_CALL, Effect.andThen(handBack, resign(workshop, crews))))
})

const start = Effect.fnUntraced(function* ({ client, connection, handlers }: Host, options: Options) {
  const { groups, lease, name, shutdownGrace } = options
  const pool = { schemaName: client.store.schemaName, tuned: yield* takesSettings(connection) }
  const store: Store = { ...client.store, ...(yield* ownPool(connection, { ...pool, size: 3 + groups.length })) }
  const patience = Math.max(5000, lease / 2)
  const journal = Journal.make(store, client.limits, patience)
  const types = new Set<string>()
  const changed = Latch.makeUnsafe()
  const hear = (wakeup: Wakeups.Wakeup) => crews.forEach((crew) => crew.hear(wakeup))
  const recorded = (actors: ReadonlyArray<Actor>) => crews.forEach(({ roster }) => roster.remove(actors))

  const workshop: Workshop = {
    name,
    project: client.project,
    client,
    handlers,
    types,
    store,
    lease,
    patience,
    journal,
    heartbeats: yield* ownPool(connection, { ...pool, size: 2 }),
    recorder: Recorder.make({ store, journal, patience, recorded }),
    admission: Admission.make(store, client, handlers),
    isolation: Isolation.make(() => hear(Wakeups.unknown)),
    reenlist: () => void changed.openUnsafe()
  }
  const now = yield* Clock.currentTimeMillis
  const crews: ReadonlyArray<Crew.Crew> = groups.map((group) => Crew.make(workshop, group, now))

  const register = Effect.gen(function* () {
    const present = new Map(handlers.byType)
    yield* Effect.onError(within(store, patience, enlist(workshop, crews, [...present.values()])), () => changed.open)
    for (const type of present.keys()) if (handlers.byType.has(type)) types.add(type)
    hear(Wakeups.unknown)
    yield* Effect.forEach(crews, ({ renew }) => renew)
  })

  yield* store.wakeups.subscribe(hear)
  yield* handlers.watch({
    added: workshop.reenlist,
    removed: (handler) => {
      types.delete(handler.definition.type)
      workshop.reenlist()
      return Effect.asVoid(
        background(
          store,
          drain(crews, shutdownGrace, (actor) => actor.attempt.handler === handler)
        )
      )
    }
  })
  yield* register

  const warnIfIdle = Effect.suspend(() =>
    handlers.byType.size > 0
      ? Effect.void
      : Effect.logWarning(`Worker ${name} has no handlers. Provide each job's toLayer(…) beside Worker.layer().`)
  )
  const parts = [
    ...crews.flatMap((crew) => crew.parts),
    supervise("outcome writer", workshop.recorder.step),
    supervise("log writer", Effect.delay(journal.flush(journal.unwritten), 1000)),
    Effect.delay(warnIfIdle, 1000),
    ...(options.listen === false
      ? []
      : [listen(store, listenerConfig(connection, options.listen), Math.min(10_000, lease))])
  ]
  for (const part of parts) yield* Effect.forkScoped(part)
  yield* Chores.run(store, Math.min(...groups.map(({ polling }) => polling.max)))

  // Finalizers run last first: the registrar stops, so that it cannot undo the resignation; then the worker drains.
  yield* Effect.addFinalizer(() => background(store, shutDown(workshop, crews, shutdownGrace)))
  yield* Effect.forkScoped(supervise("registrar", Effect.andThen(gather(changed), register)))

  const ids = crews.map(({ group, id }) => ({ id, name: group.name }))
  return { id: ids[0]?.id ?? "", name, groups: ids }
})

/** Starts a worker, which runs until the scope closes. */
export const run = (host: Host, options: Options): Effect.Effect<Running, SqlError, Scope.Scope> =>
  background(host.client.store, start(host, options))
