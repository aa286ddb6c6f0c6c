/** The durable calls that one run's handler has in progress. The coordinator answers them. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import type { SqlError } from "effect/sql/SqlError"
import * as Supervisor from "effect/Supervisor"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { Entry } from "../../../shared/features/steps/JobPart.ts"
import type { Ending, Signal } from "../../../shared/features/steps/StepJournal.ts"
import type { Wait } from "../../../shared/features/steps/Wait.ts"
import type { WriteError } from "../../engine/jobs/Guarded.ts"
import { elapsed } from "../../storage/database/Supervise.ts"

// Idle detection: follows the handler's fibers from the root to what each is blocked on.

type AnyFiber = Fiber.Fiber<unknown, unknown>

/** What a fiber is blocked on while it waits for its run's coordinator. */
const COORDINATOR: object = {}

const blocked = new WeakMap<AnyFiber, object>()

const ignore = () => {}

/** Records what each fiber is blocked on. Waiting for I/O, which is all that most handlers do, records nothing. */
const supervisor: Supervisor.Supervisor = {
  onStart: ignore,
  onEnd: ignore,
  onBlock: (fiber, on) => on && blocked.set(fiber, on),
  onUnblock: (fiber) => void blocked.delete(fiber)
}

/** Adds the supervisor to a context, so that `areParked` can follow its fibers. */
export const withIdleDetection = <R>(context: Context.Context<R>): Context.Context<R> => {
  const present = Context.get(context, Supervisor.Supervisor)
  return Context.add(context, Supervisor.Supervisor, present ? Supervisor.combine(present, supervisor) : supervisor)
}

/** Whether a fiber, and every fiber that it waits for, waits for the coordinator alone. */
export const areParked = (fiber: AnyFiber): boolean => {
  const on = blocked.get(fiber)
  if (on === COORDINATOR || on === Effect.never || fiber.pollUnsafe() !== undefined) return true
  const others: ReadonlyArray<unknown> = on instanceof Set || Array.isArray(on) ? [...(on as Iterable<unknown>)] : [on]
  return others.every((other) => Fiber.isFiber(other) && areParked(other))
}

// The calls themselves.

/** Set around the calls of a handler whose branches are not fibers, such as one made of promises. */
export const Unseen: Context.Reference<boolean> = Context.Reference("spoor/steps/Unseen", { defaultValue: () => false })

/** A blocked call, which resumes with the effect that it is given. */
interface Continuation {
  readonly resume: (next: Effect.Effect<unknown, unknown, unknown>) => void
}

/** A step, a sleep, a receive or a set of children. */
export interface Call<A, E, R> {
  readonly key: string
  /** Gives its value from a stored ending. */
  readonly recall: (ending: Ending) => Effect.Effect<A, E>
  /** Runs if no ending is stored. */
  readonly perform: Effect.Effect<A, E, R>
}

export interface Awaited<A, E> extends Wait, Pick<Call<A, E, never>, "recall"> {
  /** The entry to write once the wait is over. With `undefined` or `SignalRejected`, the wait goes on. */
  readonly conclude: (signal: Signal | undefined) => Effect.Effect<Entry | undefined, InvalidInput | SqlError>
}

/** A call that waits to be admitted, in `ReplayOrder`. */
export type Arrival = Continuation & Call<unknown, unknown, unknown>
/** A sleep, a receive or a set of children that is not over. */
export type Parked = Continuation & Awaited<unknown, unknown>
/** The write of some new jobs. */
export type Enqueue = Effect.Effect<unknown, WriteError>

/** An entry that waits to be stored. */
export type Write = Continuation & { readonly entry: Entry; readonly enqueue: Enqueue | undefined }

export class Calls {
  readonly arrivals: Set<Arrival> = new Set()
  readonly waits: Set<Parked> = new Set()
  readonly writes: Array<Write> = []
  /** Opened by any change. */
  readonly changed: Latch.Latch = Latch.makeUnsafe()
  /** Open while every entry that was posted has been stored. */
  readonly flushed: Latch.Latch = Latch.makeUnsafe(true)
  changedAt: number = elapsed()
  /** Whether a wait has begun since the coordinator last checked the waits. */
  hasNewWait = false
  /** Whether the handler has branches that are not fibers. */
  hasHiddenBranches = false
  /** Whether a call has returned since the last was made. */
  hasReturned = false
  #count = 0
  readonly #continuations = new Set<Continuation>()
  #closed: Effect.Effect<never> | undefined

  /** Whether there are waits, and no other calls. */
  get areAllWaits(): boolean {
    return this.#count > 0 && this.#count === this.waits.size
  }

  make<A, E, R>(call: Call<A, E, R>): Effect.Effect<A, E, R> {
    const enter = Effect.withFiberSucceed((fiber) => {
      this.hasHiddenBranches ||= fiber.getRef(Unseen)
      this.hasReturned = false
      this.#count++
    })
    const leave = Effect.sync(() => {
      this.hasReturned = true
      this.#count--
      this.#markChanged()
    })
    return Effect.acquireUseRelease(
      enter,
      () => this.#parkIn<A, E, R, Call<unknown, unknown, unknown>>(this.arrivals, call),
      () => leave
    )
  }

  /** A wait is interruptible even in an uninterruptible region, since a run is suspended by interrupting it. */
  wait<A, E>(awaited: Awaited<A, E>): Effect.Effect<A, E> {
    return Effect.suspend(() => {
      this.hasNewWait = true
      return Effect.interruptible(this.#parkIn<A, E, never, Awaited<unknown, unknown>>(this.waits, awaited))
    })
  }

  /** Stores an entry, even if the caller is interrupted meanwhile. */
  write(entry: Entry): Effect.Effect<void> {
    return this.#post<never>(entry, undefined)
  }

  /** Stores an entry together with new jobs. */
  writeWith(entry: Entry, enqueue: Enqueue): Effect.Effect<void, WriteError> {
    return this.#post<WriteError>(entry, enqueue)
  }

  /** Ends all present and future calls with `end`. */
  close(end: Effect.Effect<never>): void {
    this.#closed ??= end
    this.flushed.openUnsafe()
    for (const continuation of this.#continuations) continuation.resume(end)
  }

  #markChanged() {
    this.changedAt = elapsed()
    this.changed.openUnsafe()
  }

  #post<E>(entry: Entry, enqueue: Write["enqueue"]) {
    return this.#park<void, E, never>((continuation) => {
      this.flushed.closeUnsafe()
      this.writes.push({ ...continuation, entry, enqueue })
      return () => {}
    })
  }

  #parkIn<A, E, R, Item>(set: Set<Continuation & Item>, item: Item) {
    return this.#park<A, E, R>((continuation) => {
      const parked = { ...continuation, ...item }
      set.add(parked)
      return () => void set.delete(parked)
    })
  }

  /** Blocks until the continuation is resumed. `enter` registers it, and returns the function that unregisters it. */
  #park<A, E, R>(enter: (continuation: Continuation) => () => void) {
    return Effect.callback<A, E, R>(
      (resume) => {
        if (this.#closed !== undefined) return resume(this.#closed)
        const leave = () => {
          this.#continuations.delete(continuation)
          withdraw()
        }
        const continuation: Continuation = {
          resume: (next) => {
            leave()
            resume(next as Effect.Effect<A, E, R>)
          }
        }
        const withdraw = enter(continuation)
        this.#continuations.add(continuation)
        this.#markChanged()
        return Effect.sync(leave)
      },
      { blockedOn: COORDINATOR }
    )
  }
}
