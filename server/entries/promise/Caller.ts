/**
 * Runs a user's async function, such as a handler, from a fiber, and ties its calls to Spoor to that run. `job.spoor`
 * holds the run's `Caller` directly. Any other connection looks for it in the async context, which is unreliable: a
 * limiter or a timer can carry that context into unrelated code.
 */
import * as Otel from "@opentelemetry/api"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { AsyncLocalStorage } from "node:async_hooks"
import { clearTimeout, setTimeout } from "node:timers"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as Text from "../../../shared/Text.ts"
import { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { internals, Spoor } from "../api/Spoor.ts"

/** The enclosing caller, such as the middleware around a handler. */
class Enclosing extends Context.Service<Enclosing, Caller>()("spoor/promise/Enclosing") {}

/** `caller` is cleared when the function ends, because a timer or a server that it started keeps the async context alive. */
interface Stored {
  caller: Caller | undefined
  readonly traceId: string | undefined
}

const storage = new AsyncLocalStorage<Stored>()

export class Caller {
  /** The services of the fiber that called the function: its job, project, span and transaction. */
  readonly context: Context.Context<Spoor>
  /** Set while the function has work half done in its transaction. If it returns then, it fails with this error. */
  unfinished: Error | undefined
  /** The signal that the function was given, if it has one of its own. */
  readonly signal: AbortSignal | undefined
  readonly #enclosing: Caller | undefined
  readonly #stored: Stored
  #callsInTransaction: Set<Promise<unknown>> | undefined
  #hasEnded = false

  constructor(context: Context.Context<never>, signal?: AbortSignal) {
    this.signal = signal
    this.#enclosing = Context.getOrUndefined(context, Enclosing)
    this.#stored = { caller: this, traceId: Context.getOrUndefined(context, CurrentJob)?.traceId }
    this.context = Context.add(context as Context.Context<Spoor>, Enclosing, this)
  }

  /** Whether a new call can still join it. */
  get isRunning(): boolean {
    if (this.#stored.caller === undefined) return false
    for (let outer = this.#enclosing; outer; outer = outer.#enclosing) if (outer.#hasEnded) return false
    return true
  }

  get isInTransaction(): boolean {
    return Transaction.isOpen(Context.get(this.context, Spoor)[internals].client.store, this.context)
  }

  /** Calls the function, with this in its async context. */
  enter<A>(f: () => A): A {
    return storage.run(this.#stored, f)
  }

  /** Makes a call as part of this run. `name` appears in the error if the run has ended. */
  join<A>(name: string, call: () => Promise<A>): Promise<A> {
    if (!this.isRunning) {
      const message = `${name} was used after its run had ended. Await the call before the handler returns`
      return Promise.reject(new InvalidInput({ message }))
    }
    if (!this.isInTransaction) return call()
    const made = call()
    const settled = Promise.allSettled([made])
    this.#hold(settled)
    // Return a new promise, so that an unhandled rejection is still reported.
    return settled.then(() => made)
  }

  #hold(call: Promise<unknown>): void {
    const calls = (this.#callsInTransaction ??= new Set()).add(call)
    void call.then(() => calls.delete(call))
    if (this.#enclosing) this.#enclosing.#hold(call)
  }

  /** Stops accepting calls, and waits for those in the transaction so that none is committed half done. */
  finish(then: () => void): void {
    this.#stored.caller = undefined
    // A nested function that is still running may start more calls meanwhile, so check again.
    if (this.#callsInTransaction?.size) return void Promise.all(this.#callsInTransaction).then(() => this.finish(then))
    this.#hasEnded = true
    then()
  }

  /** Ends the run without waiting for the function, which may never settle. */
  abandon(): void {
    this.#stored.caller = undefined
    this.#hasEnded = true
  }
}

/** The signal of the function that a call belongs to, if it belongs to one. */
export const signalIn = (context: Context.Context<never>): AbortSignal | undefined =>
  Context.getOrUndefined(context, Enclosing)?.signal

/** The running function whose async context this is, if there is one. */
export const ambientCaller = (): Caller | undefined => {
  const caller = storage.getStore()?.caller
  return caller?.isRunning ? caller : undefined
}

/** Calls `f` without OpenTelemetry's active span and baggage, if the span is in the trace of the job whose async context this is. */
export const outsideAmbientTrace = <A>(f: () => A): A => {
  const traceId = storage.getStore()?.traceId
  return traceId !== undefined && Otel.trace.getActiveSpan()?.spanContext().traceId === traceId
    ? Otel.context.with(Otel.propagation.deleteBaggage(Otel.trace.deleteSpan(Otel.context.active())), f)
    : f()
}

/** A value, or a promise of one. */
export type Awaitable<A> = A | PromiseLike<A>

/** Throws unless `handler` is a function, so that the mistake shows when the user's module loads. */
export const checked = <F>(handler: F): F => Result.getOrThrow(Input.read(Input.callback<F>(), "handler", handler))

/** How long a function gets to settle once its signal has been aborted, in milliseconds. */
export const AbortGrace: Context.Reference<number> = Context.Reference("spoor/promise/AbortGrace", {
  defaultValue: () => 30_000
})

/** A promise cannot be interrupted, so the job keeps its slot and permits until it settles, for at most `grace`. */
const awaitSettled = (settled: Promise<void>, grace: number) =>
  Effect.callback<void>((resume) => {
    const warning = `A function was still running ${Text.span(grace)} after its signal was aborted, so it is left to itself`
    const timer = setTimeout(() => resume(Effect.logWarning(warning)), grace).unref()
    void settled.then(() => {
      clearTimeout(timer)
      resume(Effect.void)
    })
  })

/**
 * Runs `f` as an effect, which fails with whatever `f` throws. An interruption aborts the signal and waits for `f` to
 * settle.
 */
export const callback = <A>(f: (signal: AbortSignal, caller: Caller) => Awaitable<A>): Effect.Effect<A, unknown> =>
  Effect.contextWith((context: Context.Context<never>) =>
    Effect.callback<A, unknown>((resume, signal) => {
      const caller = new Caller(context, signal)
      const end = (outcome: Effect.Effect<A, unknown>) => caller.finish(() => resume(outcome))
      const settled = caller
        .enter(async () => f(signal, caller))
        .then(
          (value) =>
            end(Effect.suspend(() => (caller.unfinished ? Effect.fail(caller.unfinished) : Effect.succeed(value)))),
          (error: unknown) => end(Effect.fail(error))
        )
      // A suspended handler awaits promises that never settle, so do not wait for it.
      return Effect.suspend(() =>
        Context.getOrUndefined(context, CurrentJob)?.isSuspending()
          ? Effect.void
          : awaitSettled(settled, Context.get(context, AbortGrace))
      ).pipe(Effect.map(() => caller.abandon()))
    })
  )
