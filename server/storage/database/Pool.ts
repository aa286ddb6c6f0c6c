/**
 * A pool of sessions, opened as they are needed and lent first come, first served. Unlike the driver's, it can be
 * resized, and be told to replace its sessions.
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import * as Latch from "effect/Latch"
import type { Stats } from "effect/Pool"
import * as References from "effect/References"
import * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import { inRealTime, realTime } from "./Background.ts"
import type { Session } from "./Session.ts"
import { elapsed } from "./Supervise.ts"
import { Caller } from "./Timeout.ts"
import { isOutOfConnections } from "./Transient.ts"

interface Member {
  readonly session: Session
  readonly scope: Scope.Closeable
  expiresAt: number
  /** When it was last lent, or given back. */
  since: number
  /** The call that has borrowed the session, for `hangUp`. */
  caller?: object | undefined
}

/** One borrower's request, and then its loan. */
interface Loan {
  readonly caller: object | undefined
  member?: Member | undefined
  resume?: (answer: Effect.Effect<Session, SqlError>) => void
}

const IDLE_TIMEOUT = 60_000

const SWEEP_EVERY = 5000

/** How long a borrower that cannot have a new session waits for one that is in use. */
const GRACE = 1000

/** A session outlives the borrower that it was opened for, so it is opened outside that borrower's context. */
const fork = Effect.runForkWith(Context.add(realTime, References.TracerEnabled, false))

const isUsable = ({ expiresAt, session }: Member) => !session.socket.destroyed && elapsed() < expiresAt

export class Pool {
  readonly #open: Effect.Effect<Session, SqlError, Scope.Scope>
  readonly #members = new Map<Session, Member>()
  readonly #waiting = new Set<Loan>()
  readonly #opening = new Set<Fiber<unknown>>()
  readonly #empty = Latch.makeUnsafe(true)
  /** The most recently used is last, so that the others can run out their idle time. */
  #idle: Array<Member> = []
  /** Sessions that are opening, open or closing. */
  #count = 0
  #size = 0
  #loans = 0

  constructor(open: Effect.Effect<Session, SqlError, Scope.Scope>) {
    this.#open = open
  }

  /** Lends a session while `f` runs. */
  use<A, E, R>(f: (session: Session) => Effect.Effect<A, E, R>): Effect.Effect<A, E | SqlError, R> {
    return Effect.withFiber((fiber) => {
      const loan: Loan = { caller: Context.get(fiber.context, Caller) }
      return Effect.ensuring(Effect.flatMap(this.#borrow(loan), f), this.#giveBack(loan))
    })
  }

  /** Lends a session until the scope closes. */
  readonly get: Effect.Effect<Session, SqlError, Scope.Scope> = Effect.withFiber((fiber) => {
    const loan: Loan = { caller: Context.get(fiber.context, Caller) }
    const giveBack = this.#giveBack(loan)
    return Effect.andThen(
      Effect.addFinalizer(() => giveBack),
      Effect.onInterrupt(this.#borrow(loan), () => giveBack)
    )
  })

  readonly stats: Effect.Effect<Stats> = Effect.sync(() => ({
    idle: this.#idle.length,
    used: this.#members.size - this.#idle.length,
    acquiring: this.#opening.size,
    pending: this.#waiting.size,
    min: 0,
    max: this.#size
  }))

  /** A loop that closes the sessions that are too old or have long been idle. */
  readonly sweep: Effect.Effect<never> = Effect.sync(() => this.closeIdle(IDLE_TIMEOUT)).pipe(
    Effect.delay(SWEEP_EVERY),
    Effect.forever,
    inRealTime
  )

  /** A size of 0 interrupts whoever asks for a session, and waits until every session is back and closed. */
  resize(size: number): Effect.Effect<void> {
    return Effect.suspend(() => {
      this.#size = size
      this.#closeIdleIf(() => this.#members.size > size)
      this.#dispatch()
      if (size > 0) return Effect.void
      for (const loan of this.#waiting) this.#answer(loan, Effect.interrupt)
      for (const fiber of this.#opening) fiber.interruptUnsafe()
      return this.#empty.await
    })
  }

  /** Replaces one session, or by default all of them. One that is in use is closed once it is back. */
  retire(session?: Session): void {
    for (const member of this.#members.values())
      if (member.session === (session ?? member.session)) member.expiresAt = 0
    this.#closeIdleIf((member) => !isUsable(member))
  }

  /** Closes idle sessions, but keeps at least one session open. */
  shed(): void {
    this.#closeIdleIf(() => this.#members.size > 1)
  }

  /** Closes the sessions that have been idle for this long. */
  closeIdle(millis: number): void {
    this.#closeIdleIf((member) => !isUsable(member) || elapsed() >= member.since + millis)
  }

  /** The sessions that have been lent out for this long. */
  lentFor(millis: number): ReadonlyArray<Session> {
    return [...this.#members.values()]
      .filter((member) => !this.#idle.includes(member) && elapsed() >= member.since + millis)
      .map(({ session }) => session)
  }

  /** Leaves a borrowed session out of `lentFor` until the scope closes, since it has no statement to wait for. */
  overlook(session: Session): Effect.Effect<void, never, Scope.Scope> {
    const member = this.#members.get(session)
    const lentAt = (time: () => number) =>
      Effect.sync(() => {
        if (member !== undefined) member.since = time()
      })
    return Effect.acquireRelease(
      lentAt(() => Infinity),
      () => lentAt(elapsed)
    )
  }

  /** Breaks off the sessions that are lent to `caller`. */
  hangUp(caller: object): void {
    for (const member of this.#members.values()) if (member.caller === caller) member.session.socket.destroy()
  }

  #borrow(loan: Loan): Effect.Effect<Session, SqlError> {
    return Effect.callback((resume) => {
      if (this.#size === 0) return resume(Effect.interrupt)
      loan.resume = resume
      this.#waiting.add(loan)
      this.#dispatch()
    })
  }

  #giveBack(loan: Loan): Effect.Effect<void> {
    return Effect.sync(() => {
      const { member } = loan
      loan.member = undefined
      this.#waiting.delete(loan)
      if (member !== undefined) this.#shelve(member)
    })
  }

  #answer(loan: Loan, answer: Effect.Effect<Session, SqlError>): void {
    this.#waiting.delete(loan)
    loan.resume?.(answer)
  }

  #lend(loan: Loan, member: Member): void {
    this.#loans++
    loan.member = member
    member.caller = loan.caller
    member.since = elapsed()
    this.#answer(loan, Effect.succeed(member.session))
  }

  #shelve(member: Member): void {
    if (!isUsable(member) || this.#members.size > this.#size) return this.#close(member)
    member.caller = undefined
    member.since = elapsed()
    this.#idle.push(member)
    this.#dispatch()
  }

  /** A borrower runs as soon as it is answered and may re-enter this method, so each turn reads the state afresh. */
  #dispatch(): void {
    while (this.#waiting.size > 0) {
      const [loan] = this.#waiting
      const member = this.#idle.pop()
      if (loan === undefined) return
      if (member === undefined) {
        if (this.#opening.size >= this.#waiting.size || this.#count >= this.#size) return
        this.#grow()
      } else if (isUsable(member)) this.#lend(loan, member)
      else this.#close(member)
    }
  }

  #grow(): void {
    this.#count++
    this.#empty.closeUnsafe()
    const scope = Scope.makeUnsafe()
    const open = Effect.catchCause(Scope.provide(this.#open, scope), (cause) => this.#refused(cause))
    // It yields first, so that it is counted as opening before it can end.
    const fiber = fork(Effect.andThen(Effect.yieldNow, open))
    fiber.addObserver((exit) => {
      this.#opening.delete(fiber)
      const session = Exit.isSuccess(exit) ? exit.value : undefined
      if (session === undefined) return this.#release(scope)
      const member = { session, scope, expiresAt: elapsed() + session.lifetime, since: 0 }
      this.#members.set(session, member)
      this.#shelve(member)
    })
    this.#opening.add(fiber)
  }

  /** A session could not be opened. The first borrower gets the error, unless another session is lent out meanwhile. */
  #refused(cause: Cause.Cause<SqlError>): Effect.Effect<undefined> {
    const loans = this.#loans
    const hasHope = this.#members.size > 0 || isOutOfConnections(Cause.squash(cause))
    return Effect.map(hasHope ? Effect.sleep(GRACE) : Effect.void, () => {
      const [loan] = this.#waiting
      if (loan !== undefined && this.#loans === loans) this.#answer(loan, Effect.failCause(cause))
      return undefined
    })
  }

  #closeIdleIf(shouldClose: (member: Member) => boolean): void {
    for (const member of this.#idle) {
      if (!shouldClose(member)) continue
      this.#idle = this.#idle.filter((other) => other !== member)
      this.#close(member)
    }
  }

  #close({ scope, session }: Member): void {
    this.#members.delete(session)
    this.#release(scope)
  }

  #release(scope: Scope.Closeable): void {
    fork(Effect.andThen(Scope.close(scope, Exit.void), Effect.yieldNow)).addObserver(() => {
      if (--this.#count === 0) this.#empty.openUnsafe()
      this.#dispatch()
    })
  }
}
