/**
 * One group of a worker: its slots, its lease, and an actor for each running job. To the rest of the cluster each group
 * is a worker. Its jobs come from a back end, which is Postgres or a server's HTTP API.
 */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Semaphore from "effect/Semaphore"
import { gather } from "../../storage/database/Supervise.ts"
import { type Actor, Actors, type StopReason } from "./Actor.ts"
import type { Ending } from "./Attempt.ts"
import * as Lease from "./Lease.ts"

export interface Backend<E> {
  /**
   * Claims up to `slots` jobs, calls the group's `start` for each, and gives whether there may be more. It checks
   * `mayStart` first, since the lease may be lost or the group stopped while the claim is in flight.
   */
  readonly claim: (slots: number, mayStart: () => boolean) => Effect.Effect<boolean, E>
  /** Extends the lease, waiting no longer than `timeout`, and gives whether the worker is still registered. */
  readonly renew: (timeout: number) => Effect.Effect<boolean, E>
  /** Waits until the next renewal is due. */
  readonly nextRenewal: Effect.Effect<void>
  /** Records an outcome, however long that takes, and then calls the group's `remove`. */
  readonly record: (actor: Actor, ending: Ending) => void
  /** The actors whose handlers have ended, and that have given up their slots before their outcomes are recorded. */
  readonly vacated?: Iterable<Actor>
  /** How many of the other actors take no slot, since they share one. */
  readonly sharing?: () => number
  /** Runs each time that the group wakes, even if it cannot claim. No claim is in flight. */
  readonly beforeClaim?: Effect.Effect<void, E>
  readonly onLeaseGained?: () => void
  readonly onRemoved?: (actor: Actor) => void
  /** The longest pause after a claim that failed. */
  readonly maxBackoff?: number
}

export interface Options extends Lease.Options {
  readonly concurrency: number
}

export class WorkerGroup<E> {
  /** An actor stays until its outcome has been recorded. */
  readonly actors: Actors = new Actors()
  readonly backend: Backend<E>
  readonly lease: Lease.Lease<E>
  /** Opens when the group stops claiming. */
  readonly stopped: Latch.Latch = Latch.makeUnsafe()
  /** How many actors it has started. */
  starts = 0
  #declared: number
  #override: number | undefined
  readonly #woken = Latch.makeUnsafe()
  /** Replaced at each removal. If waiters closed it instead, one could take the signal away from another. */
  #removed = Latch.makeUnsafe()
  readonly #claiming = Semaphore.makeUnsafe(1)

  constructor(options: Options, backend: Backend<E>) {
    this.backend = backend
    this.#declared = options.concurrency
    this.lease = Lease.make(options, backend.renew, {
      gained: () => {
        backend.onLeaseGained?.()
        this.wake()
      },
      lost: (outage) => this.tell(outage ? "outage" : "lease_lost", () => true)
    })
  }

  /** The concurrency that its code asks for. */
  get declared(): number {
    return this.#declared
  }

  /** The concurrency in force. While more jobs than that are running, none starts. */
  get concurrency(): number {
    return this.#override ?? this.#declared
  }

  declare(concurrency: number): void {
    this.#declared = concurrency
    this.wake()
  }

  /** Sets or clears the operator's concurrency, which wins over the code's. */
  override(concurrency: number | undefined): void {
    if (concurrency === this.#override) return
    this.#override = concurrency
    this.wake()
  }

  /** Says that a claim may be worth making. */
  wake(): void {
    this.#woken.openUnsafe()
  }

  /** Waits to be woken, and makes one claim for the free slots. */
  dispatch(): Effect.Effect<void, E> {
    const claim = Effect.andThen(this.backend.beforeClaim ?? Effect.void, () => this.#claim())
    const unlessStopped = Effect.suspend(() => (this.stopped.isOpen() ? Effect.succeed(false) : claim))
    return gather(this.#woken).pipe(
      Effect.andThen(this.#claiming.withPermit(unlessStopped)),
      Effect.map((hasMore) => (hasMore ? this.wake() : undefined)),
      Effect.onError(() => Effect.sync(() => this.wake()))
    )
  }

  #claim(): Effect.Effect<boolean, E> {
    const { actors, backend, lease, stopped } = this
    const vacated = [...(backend.vacated ?? [])].filter((actor) => actors.has(actor))
    const taken = actors.size - vacated.length - (backend.sharing?.() ?? 0)
    const [slots, term] = [this.concurrency - taken, lease.term()]
    if (slots <= 0 || term === undefined) return Effect.succeed(false)
    return backend.claim(slots, () => lease.term() === term && !stopped.isOpen())
  }

  /** Gives an actor a slot, and runs its handler. */
  start(actor: Actor, ended: Backend<E>["record"] = this.backend.record): void {
    this.starts++
    this.actors.add(actor)
    actor.start(ended)
  }

  /** Tells the actors that match to stop. */
  tell(reason: StopReason, which: (actor: Actor) => boolean): void {
    for (const actor of [...this.actors].filter(which)) actor.tell(reason)
  }

  /** Frees these actors' slots. Actors of other groups are ignored. */
  remove(actors: Iterable<Actor>): void {
    const own = [...actors].filter((actor) => this.actors.delete(actor))
    if (own.length === 0) return
    for (const actor of own) this.backend.onRemoved?.(actor)
    this.wake()
    const removed = this.#removed
    this.#removed = Latch.makeUnsafe()
    removed.openUnsafe()
  }

  /** Waits until no actor matches. */
  awaitRemoved(which: (actor: Actor) => boolean): Effect.Effect<void> {
    return Effect.suspend(() =>
      [...this.actors].some(which) ? Effect.andThen(this.#removed.await, this.awaitRemoved(which)) : Effect.void
    )
  }

  /** Starts no more jobs, and waits for the claim in flight. */
  stop(): Effect.Effect<void> {
    return Effect.andThen(this.stopped.open, this.#claiming.withPermit(Effect.void))
  }
}
