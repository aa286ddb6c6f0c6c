/** The calls of one run's handler that are in progress, and what each is waiting for. The coordinator answers them. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { SqlError } from "effect/sql/SqlError"
import type { NewJob } from "../../shared/job/admitKeys.ts"
import type { Entry } from "../../shared/job/StepEvent.ts"
import type { Ending, Signal } from "../../shared/step/Ledger.ts"
import type { Wait } from "../../shared/step/Wait.ts"
import { elapsed } from "../database/supervise.ts"
import type { WriteError } from "../jobs/keys.ts"
import * as Branches from "./Branches.ts"

/** Its call goes on with the effect that it is given. */
interface Ticket {
  readonly resume: (next: Effect.Effect<unknown, unknown, unknown>) => void
}

export interface Call<A, E, R> {
  readonly key: string
  /** Gives its value from a stored ending. */
  readonly recall: (ending: Ending) => Effect.Effect<A, E>
  /** What it does if it has none. */
  readonly perform: Effect.Effect<A, E, R>
}

export interface Awaited<A, E> extends Wait, Pick<Call<A, E, never>, "recall"> {
  /** The entry to write once it is over. Without one, or with a rejection, the wait goes on. */
  readonly conclude: (signal: Signal | undefined) => Effect.Effect<Entry | undefined, SqlError>
}

export type Turn = Ticket & Call<unknown, unknown, unknown>
export type Parked = Ticket & Awaited<unknown, unknown>
export type Letter = Ticket & { readonly entry: Entry; readonly jobs: ReadonlyArray<NewJob> | undefined }

export class Calls {
  readonly turns: Set<Turn> = new Set()
  readonly waits: Set<Parked> = new Set()
  readonly outbox: Array<Letter> = []
  /** Opened by any change. */
  readonly stirred: Latch.Latch = Latch.makeUnsafe()
  /** Open while every entry that was posted has been stored. */
  readonly flushed: Latch.Latch = Latch.makeUnsafe(true)
  stirredAt: number = elapsed()
  /** Whether a wait has begun that has not been looked at. */
  hasNewWait = false
  /** Whether the handler has branches that are not fibers. */
  isUnseen = false
  /** Whether a call has returned since the last was made. */
  hasReturned = false
  #count = 0
  readonly #tickets = new Set<Ticket>()
  #closed: Effect.Effect<never> | undefined

  /** Whether there are waits, and no other calls. */
  get areAllWaits(): boolean {
    return this.#count > 0 && this.#count === this.waits.size
  }

  make<A, E, R>(call: Call<A, E, R>): Effect.Effect<A, E, R> {
    const enter = Effect.withFiberSucceed((fiber) => {
      this.isUnseen ||= fiber.getRef(Branches.Unseen)
      this.hasReturned = false
      this.#count++
    })
    const leave = Effect.sync(() => {
      this.hasReturned = true
      this.#count--
      this.#stir()
    })
    return Effect.acquireUseRelease(
      enter,
      () => this.#parkIn<A, E, R, Call<unknown, unknown, unknown>>(this.turns, call),
      () => leave
    )
  }

  /** It can be interrupted wherever it is, since that is how a run is suspended. */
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
  launch(entry: Entry, jobs: ReadonlyArray<NewJob>): Effect.Effect<void, WriteError> {
    return this.#post<WriteError>(entry, jobs)
  }

  /** Ends every call, and any later one, in this way. */
  close(end: Effect.Effect<never>): void {
    this.#closed ??= end
    this.flushed.openUnsafe()
    for (const ticket of this.#tickets) ticket.resume(end)
  }

  #stir() {
    this.stirredAt = elapsed()
    this.stirred.openUnsafe()
  }

  #post<E>(entry: Entry, jobs: Letter["jobs"]) {
    return this.#park<void, E, never>((ticket) => {
      this.flushed.closeUnsafe()
      this.outbox.push({ ...ticket, entry, jobs })
      return () => {}
    })
  }

  #parkIn<A, E, R, Item>(line: Set<Ticket & Item>, item: Item) {
    return this.#park<A, E, R>((ticket) => {
      const held = { ...ticket, ...item }
      line.add(held)
      return () => void line.delete(held)
    })
  }

  /** `enter` gives the way to withdraw. */
  #park<A, E, R>(enter: (ticket: Ticket) => () => void) {
    return Effect.callback<A, E, R>(
      (resume) => {
        if (this.#closed !== undefined) return resume(this.#closed)
        const leave = () => {
          this.#tickets.delete(ticket)
          withdraw()
        }
        const ticket: Ticket = {
          resume: (next) => {
            leave()
            resume(next as Effect.Effect<A, E, R>)
          }
        }
        const withdraw = enter(ticket)
        this.#tickets.add(ticket)
        this.#stir()
        return Effect.sync(leave)
      },
      { blockedOn: Branches.COORDINATOR }
    )
  }
}
