/** A local worker: a tree of supervised fibers in one scope, and one actor for each running job. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type * as Scope from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Id from "../../../shared/Id.ts"
import * as Input from "../../../shared/Input.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { scrape } from "../../engine/telemetry/Meters.ts"
import { NoWait } from "../../features/calls/Capability.ts"
import type { Subscriptions } from "../../features/hooks/Subscriptions.ts"
import { background } from "../../storage/database/Background.ts"
import type { Connections } from "../../storage/database/Connections.ts"
import { supervise } from "../../storage/database/Supervise.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import * as Maintenance from "../maintenance/Maintenance.ts"
import type { Actor } from "./Actor.ts"
import * as Admission from "./Admission.ts"
import type { Handlers } from "./Handlers.ts"
import * as Idle from "./Idle.ts"
import { listen } from "./Listen.ts"
import * as Loop from "./Loop.ts"
import type { Options } from "./Options.ts"
import * as OutputWriter from "./OutputWriter.ts"
import * as PostgresBackend from "./PostgresBackend.ts"
import * as Recorder from "./Recorder.ts"
import { localRegistry } from "./Registration.ts"
import { makeIsolation, type WorkerEnv } from "./WorkerEnv.ts"

/** The application that a worker works for. */
export interface Host {
  readonly client: Client
  readonly handlers: Handlers
  readonly subscriptions: Subscriptions
  readonly connections: Connections
}

/** A worker that has started. With several groups, `id` is that of the first. */
export interface Running {
  readonly id: string
  readonly name: string
  readonly groups: ReadonlyArray<{ readonly id: string; readonly name: string }>
  /** Waits until nothing that it serves is due or running, or until it has shut down. */
  readonly idle: () => Effect.Effect<void>
  /** Whether it is live and ready. This sends no statement. */
  readonly health: () => Effect.Effect<Loop.Health>
  /** The metrics of the process and the cluster, in Prometheus's text format. */
  readonly metrics: () => Effect.Effect<string>
  /**
   * Changes how many jobs one group runs at once, or each group. It interrupts no job. What an operator has set for the
   * worker wins until that is undone.
   */
  readonly setConcurrency: (concurrency: number, group?: string) => Effect.Effect<void, InvalidInput>
}

const dutiesOf = memoize<Store, Map<string, Semaphore.Semaphore>>(() => new Map())

/**
 * Forks work that serves every project, such as maintenance. Of an application's workers with the same `settings`, only
 * one runs it, and the next takes over when that one has stopped.
 */
const shareDuty = (
  { store }: Client,
  settings: ReadonlyArray<unknown>,
  duty: Effect.Effect<void, never, Scope.Scope>
) => {
  const [duties, key] = [dutiesOf(store), JSON.stringify(settings)]
  const turn = duties.get(key) ?? Semaphore.makeUnsafe(1)
  duties.set(key, turn)
  return Effect.forkScoped(turn.withPermit(Effect.scoped(Effect.andThen(duty, Effect.never))))
}

const start = Effect.fnUntraced(function* ({ client, connections, handlers, subscriptions }: Host, options: Options) {
  const { groups, lease, name } = options
  const { leases: heartbeats, work } = yield* connections.forWorker(client.store.schemaName, 3 + groups.length)
  const store: Store = { ...client.store, ...work }
  const queryTimeout = Math.max(5000, lease / 2)
  const outputWriter = OutputWriter.make(store, client.limits, queryTimeout)
  const hear = (wakeup: Wakeups.Wakeup) => PostgresBackend.announce(locals, wakeup)
  const recorded = (actors: ReadonlyArray<Actor>) => locals.forEach(({ group }) => group.remove(actors))
  const onVacated = (actors: ReadonlyArray<Actor>) => {
    for (const { group } of locals) if (actors.some((actor) => group.actors.has(actor))) group.wake()
  }

  const env: WorkerEnv = {
    name,
    project: client.project,
    client,
    handlers,
    types: new Set(),
    store,
    lease,
    queryTimeout,
    outputWriter,
    heartbeats,
    recorder: Recorder.make({ store, outputWriter, queryTimeout, recorded, onVacated }),
    admission: Admission.make(store, client, (type) => handlers.byType.get(type)?.definition, queryTimeout),
    isolation: makeIsolation(() => hear(Wakeups.unknown))
  }
  const now = yield* Clock.currentTimeMillis
  const locals: ReadonlyArray<PostgresBackend.LocalGroup> = groups.map((group) =>
    PostgresBackend.make(env, group, Id.make(now))
  )
  const workerGroups = locals.map(({ group }) => group)
  const loop = Loop.make(options, workerGroups, localRegistry(env, locals))

  /** Until the scope closes, no call waits to fill. */
  const hurryCalls = Effect.forEach(locals, ({ resting }) =>
    Effect.acquireRelease(Effect.sync(resting.hurry), (release) => Effect.sync(release))
  )
  yield* Effect.addFinalizer(() => Effect.sync(() => locals.forEach(({ resting }) => resting.stop())))
  if (yield* NoWait) yield* hurryCalls

  yield* store.wakeups.subscribe(hear)
  yield* handlers.watch({
    added: loop.reregister,
    removed: (handler) => {
      env.types.delete(handler.definition.type)
      loop.reregister()
      const drained = loop.drain((actor) => actor.attempt.handler === handler)
      return Effect.asVoid(background(store, drained))
    }
  })
  yield* loop.register

  const warnIfIdle = Effect.suspend(() =>
    handlers.byType.size > 0
      ? Effect.void
      : Effect.logWarning(`Worker ${name} has no handlers. Provide each job's toLayer(…) beside Worker.layer().`)
  )
  const parts = [
    ...locals.flatMap(({ pollers }) => pollers),
    supervise("outcome writer", env.recorder.step),
    supervise("log writer", Effect.delay(outputWriter.flush(outputWriter.unwritten), 1000)),
    Effect.delay(warnIfIdle, 1000)
  ]
  for (const part of parts) yield* Effect.forkScoped(part)
  const [where, quiet] = [options.listen, Math.min(10_000, lease)]
  const address = Input.unredacted<boolean | string>(where)
  yield* shareDuty(client, ["listen", address, quiet], listen(store, connections, where, quiet))
  const longestPause = Math.min(...groups.map(({ polling }) => polling.max))
  yield* shareDuty(client, ["maintain", longestPause], Maintenance.run(store, longestPause))
  // Last, so that the other parts go on while the worker drains.
  yield* loop.start

  const ids = locals.map(({ identity }) => ({ id: identity.id, name: identity.group }))
  const untilIdle = loop.idle(Idle.ofLocal(env, locals, subscriptions), 250)
  const idle = background(store, Effect.scoped(Effect.andThen(hurryCalls, untilIdle)))
  const setConcurrency: Running["setConcurrency"] = (concurrency, of) => {
    const chosen = locals.flatMap(({ group, identity }) => (of === undefined || of === identity.group ? [group] : []))
    if (chosen.length > 0) return loop.setConcurrency(chosen, concurrency)
    const names = ids.map((group) => group.name).join(", ")
    return Effect.fail(new InvalidInput({ message: `group: Expected one of this worker's groups: ${names}` }))
  }
  return {
    id: ids[0]?.id ?? "",
    name,
    groups: ids,
    idle: () => idle,
    health: () => loop.health,
    metrics: () => scrape(client.store),
    setConcurrency
  } satisfies Running
})

const startWithPort = Effect.fnUntraced(function* (host: Host, options: Options) {
  if (options.health === undefined) return yield* start(host, options)
  // Loaded here, so that a worker without a port loads no HTTP.
  const { around } = yield* Effect.promise(() => import("./HealthPort.ts"))
  return yield* around(options.health, "healthPort", start(host, options))
})

/** Starts a worker, which runs until the scope closes. */
export const run = (host: Host, options: Options): Effect.Effect<Running, InvalidInput | SqlError, Scope.Scope> =>
  background(host.client.store, startWithPort(host, options))
