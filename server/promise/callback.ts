/** Calls the user's async functions from a fiber. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { AsyncLocalStorage } from "node:async_hooks"
import * as Input from "../../shared/Input.ts"
import * as Text from "../../shared/Text.ts"
import { CurrentJob } from "../jobs/CurrentJob.ts"

/** A value, or a promise of one. */
export type Awaitable<A> = A | PromiseLike<A>

/** Throws unless a handler is a function, so that the mistake shows as its module loads. */
export const checked = <F>(handler: F): F => Result.getOrThrow(Input.read(Input.callback<F>(), "handler", handler))

/** How long a function gets to settle once its signal has been aborted, in milliseconds. */
export const AbortGrace: Context.Reference<number> = Context.Reference("spoor/promise/AbortGrace", {
  defaultValue: () => 30_000
})

/** Emptied when its function settles, since a timer or a server that the function started keeps the async context. */
const callers = new AsyncLocalStorage<{ context: Context.Context<never> | undefined }>()

/** The context of the fiber that the running async code was called from, if it was. */
export const callerContext = (): Context.Context<never> | undefined => callers.getStore()?.context

/** A promise cannot be interrupted. Its job keeps its slots until it settles, but for no longer than `grace`. */
const awaitSettled = (settled: Promise<void>, grace: number) =>
  Effect.callback<void>((resume) => {
    const warning = `A function was still running ${Text.span(grace)} after its signal was aborted, so it is left to itself`
    const timer = setTimeout(() => resume(Effect.logWarning(warning)), grace).unref()
    void settled.then(() => {
      clearTimeout(timer)
      resume(Effect.void)
    })
  })

/** Fails with whatever `f` throws. An interruption aborts the signal, and waits for `f` as it would for a finalizer. */
export const callback = <A>(
  f: (signal: AbortSignal, context: Context.Context<never>) => Awaitable<A>
): Effect.Effect<A, unknown> =>
  Effect.contextWith((context: Context.Context<never>) =>
    Effect.callback<A, unknown>((resume, signal) => {
      const caller = { context: context as Context.Context<never> | undefined }
      const end = (outcome: Effect.Effect<A, unknown>) => {
        caller.context = undefined
        resume(outcome)
      }
      const settled = callers
        .run(caller, async () => f(signal, context))
        .then(
          (value) => end(Effect.succeed(value)),
          (error: unknown) => end(Effect.fail(error))
        )
      // The calls that a suspended handler waits for never settle.
      return Effect.suspend(() =>
        Context.getOrUndefined(context, CurrentJob)?.isSuspending()
          ? Effect.void
          : awaitSettled(settled, Context.get(context, AbortGrace))
      )
    })
  )
