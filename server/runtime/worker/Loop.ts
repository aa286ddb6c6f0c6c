/** The loop of every worker, local or remote: it stays registered, runs its groups, and drains at shutdown. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import { gather, supervise } from "../../storage/database/Supervise.ts"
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

export interface Loop<E> {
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
    yield* Effect.addFinalizer(() => shutDown)
    yield* Effect.forkScoped(supervise("registrar", Effect.andThen(gather(registrationDue), register)))
  })

  return { register, reregister, drain, start }
}
