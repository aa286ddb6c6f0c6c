/** The loop of every worker, local or remote: it stays registered, runs its groups, and drains at shutdown. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { backOff, gather, supervise } from "../../storage/database/Supervise.ts"
import type { Actor } from "./Actor.ts"
import type { WorkerGroup } from "./WorkerGroup.ts"

/** The part of a back end that concerns the whole worker. */
export interface Registry<E> {
  /** Stores the worker's groups, with the job types that they serve. */
  readonly register: Effect.Effect<void, E>
  /** Says that the worker will start no more jobs, so that no throttle keeps a turn for it while it drains. */
  readonly withdraw: (timeout: number) => Effect.Effect<unknown, unknown>
  /** Hands back the jobs that were claimed but never started, and removes the worker. */
  readonly deregister: (timeout: number) => Effect.Effect<unknown, unknown>
}

export interface Options {
  readonly name: string
  readonly lease: number
  readonly shutdownGrace: number
}

/** What a probe asks of a worker. */
export interface Health {
  /** True until it has shut down. It stays true in an outage, which a restart would not end. */
  readonly live: boolean
  /** Whether it can take jobs: it has started, is not draining, and the last renewal of its lease worked. */
  readonly ready: boolean
}

export interface Loop<E> {
  /** Sends no statement. */
  readonly health: Effect.Effect<Health>
  /** Waits until `isIdle` holds with no job running or started meanwhile, or until the worker has shut down. */
  readonly idle: <F>(isIdle: Effect.Effect<boolean, F>, longestPause: number) => Effect.Effect<void, F>
  /** Changes the concurrency that the code asks for, and waits for one try to register it. */
  readonly setConcurrency: (of: ReadonlyArray<WorkerGroup<E>>, given: number) => Effect.Effect<void, InvalidInput>
  /** Registers the worker, and renews its leases. */
  readonly register: Effect.Effect<void, E>
  /** Has the registrar run `register` again. */
  readonly reregister: () => void
  /** Lets runs finish within the grace period, then interrupts the rest. Gives whether all have been recorded. */
  readonly drain: (which: (actor: Actor) => boolean) => Effect.Effect<boolean>
  /** Runs a registered worker until the scope closes. */
  readonly start: Effect.Effect<void, never, Scope.Scope>
}

/** How long each step of a shutdown may take, apart from the grace period. Then the lease takes over. */
const FINAL_WAIT = 5000

export const make = <E>(
  { lease, name, shutdownGrace }: Options,
  groups: ReadonlyArray<WorkerGroup<E>>,
  registry: Registry<E>
): Loop<E> => {
  const registrationDue = Latch.makeUnsafe()
  const reregister = () => void registrationDue.openUnsafe()
  let isRegistering = false
  const [draining, closed] = [Latch.makeUnsafe(), Latch.makeUnsafe()]
  /** Opens when the registrar's next try has ended. */
  let nextTry = Latch.makeUnsafe()

  const renew = (group: WorkerGroup<E>) =>
    Effect.map(group.lease.renew, (isRegistered) => (isRegistered || isRegistering ? undefined : reregister()))

  const register = Effect.gen(function* () {
    isRegistering = true
    yield* registry.register.pipe(
      Effect.ensuring(Effect.sync(() => (isRegistering = false))),
      Effect.onError(() => registrationDue.open)
    )
    yield* Effect.forEach(groups, renew)
  })

  const registrar = Effect.gen(function* () {
    yield* gather(registrationDue)
    const thisTry = nextTry
    nextTry = Latch.makeUnsafe()
    yield* Effect.ensuring(register, thisTry.open)
  })

  const setConcurrency: Loop<E>["setConcurrency"] = Effect.fnUntraced(function* (of, given) {
    const concurrency = yield* Input.decode(Slots.Concurrency, "concurrency", given)
    for (const group of of) group.declare(concurrency)
    const tried = nextTry.await
    reregister()
    yield* Effect.raceFirst(tried, draining.await)
  })

  const health = Effect.sync(() => ({
    live: !closed.isOpen(),
    ready: !draining.isOpen() && groups.every((group) => group.lease.isSound())
  }))

  const starts = () => groups.reduce((sum, group) => sum + group.starts, 0)

  const idle: Loop<E>["idle"] = Effect.fnUntraced(
    function* (isIdle, longestPause) {
      for (let round = -2; ; round++) {
        const before = starts()
        const isEmpty = groups.every(({ actors }) => actors.size === 0)
        if (isEmpty && (yield* isIdle) && starts() === before) return
        yield* backOff(round, longestPause)
        for (const group of groups) yield* group.awaitRemoved(() => true)
      }
    },
    (wait) => Effect.raceFirst(closed.await, wait)
  )

  const drain: Loop<E>["drain"] = Effect.fnUntraced(function* (which) {
    const ended = Effect.forEach(groups, (group) => group.awaitRemoved(which))
    yield* Effect.timeoutOption(ended, shutdownGrace)
    for (const group of groups) group.tell("shutdown", which)
    return Option.isSome(yield* Effect.timeoutOption(ended, FINAL_WAIT))
  })

  const shutDown = Effect.gen(function* () {
    const stopped = Effect.forEach(groups, (group) => group.stop(), { concurrency: "unbounded" })
    yield* Effect.timeoutOption(stopped, FINAL_WAIT)
    const isBusy = groups.some(({ actors }) => actors.size > 0)
    const withdraw = isBusy ? Effect.ignore(registry.withdraw(FINAL_WAIT)) : Effect.void
    const [isDrained] = yield* Effect.all([drain(() => true), withdraw], { concurrency: 2 })
    if (isDrained) return yield* Effect.ignore(registry.deregister(FINAL_WAIT))
    for (const group of groups) {
      for (const actor of group.actors) actor.retire({ _tag: "Lose", run: actor.attempt.run.run })
      group.remove(group.actors)
    }
    yield* Effect.logWarning(`Worker ${name} is leaving jobs behind; they come back when its lease runs out`)
  })

  const start = Effect.gen(function* () {
    for (const group of groups) {
      const heartbeat = Effect.andThen(renew(group), group.backend.nextRenewal)
      yield* Effect.forkScoped(supervise("heartbeat", heartbeat, Math.min(2000, lease / 6)))
      yield* Effect.forkScoped(supervise("lease watch", group.lease.watch))
      yield* Effect.forkScoped(supervise("dispatcher", group.dispatch(), group.backend.maxBackoff))
    }
    // Finalizers run last first: the registrar stops, so that it cannot undo the withdrawal. Then the worker drains,
    // while its heartbeats go on.
    yield* Effect.addFinalizer(() => Effect.ensuring(shutDown, closed.open))
    yield* Effect.forkScoped(supervise("registrar", registrar))
    yield* Effect.addFinalizer(() => draining.open)
  })

  return { register, reregister, drain, start, health, setConcurrency, idle }
}
