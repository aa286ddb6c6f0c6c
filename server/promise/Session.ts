/** The lifetime of one connection to Spoor, and how a call is run within it. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberSet from "effect/FiberSet"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import * as Tracer from "effect/Tracer"
import { activeSpan } from "../../otel/bridge.ts"
import { DatabaseUnavailable } from "../../shared/Errors.ts"
import { internals, Spoor } from "../api/Spoor.ts"
import { traceable } from "../telemetry/tracing.ts"
import { callerContext } from "./callback.ts"
import type { CallOptions } from "./CallOptions.ts"
import { runWith } from "./promised.ts"
import { makeJoin } from "./transaction.ts"

/** Something that runs until it is closed, or Spoor is. */
export interface Closeable extends AsyncDisposable {
  /** Stops it, and resolves once it has stopped. */
  close(): Promise<void>
}

export interface Session {
  readonly run: <A>(effect: Effect.Effect<A, unknown, Spoor>, options: CallOptions) => Promise<A>
  /** Starts something that lasts, apart from any job that the caller runs in. */
  readonly start: <A extends object>(
    effect: Effect.Effect<A, unknown, Spoor | Scope.Scope>,
    project: string | undefined
  ) => Promise<A & Closeable>
  readonly close: () => Promise<void>
}

/** How long calls in flight get at the close. One that waits for a job could take for ever. */
const CLOSE_GRACE = "2 seconds"

const closed = () => new DatabaseUnavailable({ message: "This connection to Spoor has been closed" })

/** Closes the scope once, however often it is called. */
const closing = (context: Context.Context<never>, scope: Scope.Closeable) => {
  let done: Promise<void> | undefined
  return () => (done ??= runWith(context, Scope.close(scope, Exit.void)))
}

/** The active span is read here, since a fiber that has waited for Postgres goes on in another async context. */
const underActiveSpan = (context: Context.Context<Spoor>) => {
  const span = activeSpan()
  const traced = span && traceable(context)
  return span && traced ? Context.add(traced, Tracer.ParentSpan, span) : context
}

const forProject = <A, R>(effect: Effect.Effect<A, unknown, R>, project: string | undefined) =>
  project === undefined ? effect : Spoor.withProject(project)(effect)

const make = Effect.fnUntraced(function* (layer: Layer.Layer<Spoor, unknown>, scope: Scope.Closeable) {
  const base = yield* Layer.build(layer)
  const spoor = Context.get(base, Spoor)
  const { client } = spoor[internals]
  const join = yield* makeJoin(client.store)

  // Finalizers run last first: workers drain while their handlers can still make calls, and then the calls do.
  const calls = yield* FiberSet.make<unknown, never>()
  const state = { canStart: true, canCall: true }
  yield* Effect.addFinalizer(() => {
    state.canCall = false
    return Effect.timeoutOption(FiberSet.awaitEmpty(calls), CLOSE_GRACE)
  })
  const started = yield* Scope.fork(scope, "parallel")
  yield* Effect.addFinalizer(() => Effect.sync(() => (state.canStart = false)))

  const tracked = <A>(effect: Effect.Effect<A, unknown, Spoor>) =>
    Effect.acquireUseRelease(
      FiberSet.run(calls, Effect.exit(effect), { startImmediately: true }),
      (fiber) => Effect.flatMap(Fiber.await(fiber), (exit) => (Exit.isSuccess(exit) ? exit.value : closed())),
      Fiber.interrupt
    )

  const session: Session = {
    run: (effect, { project, signal, transaction }) => {
      if (!state.canCall) return Promise.reject(closed())
      // A call from a handler belongs to its job: to its trace, its project and its transaction.
      const caller = callerContext()
      const isOurs = caller !== undefined && Context.getOrUndefined(caller, Spoor)?.[internals].client === client
      const context = underActiveSpan(isOurs ? Context.add(caller, Spoor, spoor) : base)
      const call = forProject(transaction === undefined ? effect : join(transaction, effect), project)
      return runWith(context, tracked(call), signal)
    },
    start: async (effect, project) => {
      if (!state.canStart) throw closed()
      const own = Scope.forkUnsafe(started)
      const close = closing(base, own)
      const starting = Effect.onError(Scope.provide(effect, own), (cause) => Scope.close(own, Exit.failCause(cause)))
      const value = await runWith(base, forProject(starting, project))
      return Object.assign(value, { close, [Symbol.asyncDispose]: close })
    },
    close: closing(base, scope)
  }
  return session
})

/** Builds `layer`, and keeps it until the session is closed. */
export const open = (layer: Layer.Layer<Spoor, unknown>): Promise<Session> => {
  const scope = Scope.makeUnsafe()
  return runWith(
    Context.empty(),
    Effect.onError(Scope.provide(make(layer, scope), scope), (cause) => Scope.close(scope, Exit.failCause(cause)))
  )
}
