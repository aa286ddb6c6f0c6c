/** The lifetime of one connection to Spoor, and how a call is run within it. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberSet from "effect/FiberSet"
import * as Layer from "effect/Layer"
import * as Pull from "effect/Pull"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import * as Tracer from "effect/Tracer"
import { activeSpan } from "../../../otel/Bridge.ts"
import { DatabaseUnavailable, InvalidInput } from "../../../shared/Errors.ts"
import { CurrentProject } from "../../engine/jobs/Client.ts"
import { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import { Deferral } from "../../engine/jobs/Enqueue.ts"
import { traceable } from "../../engine/telemetry/Tracing.ts"
import { CurrentStep } from "../../features/steps/Call.ts"
import { detach, realTime } from "../../storage/database/Background.ts"
import { internals, Spoor } from "../api/Spoor.ts"
import { ambientCaller, type Caller, outsideAmbientTrace } from "./Caller.ts"
import { Bind, type JobContext } from "./JobContext.ts"
import { type CallOptions, runWith, unwrap } from "./Promised.ts"
import { type Join, makeJoin } from "./Transaction.ts"

/** Something that runs until it is closed, or Spoor is. */
export interface Closeable extends AsyncDisposable {
  /** Stops it, and resolves once it has stopped. */
  close(): Promise<void>
}

type Run = <A>(effect: Effect.Effect<A, unknown, Spoor>, options: CallOptions) => Promise<A>

export interface Session {
  readonly run: Run
  /** Like `run`, but never as part of the job in the async context. */
  readonly runAlone: Run
  /** Starts something long-lived, such as a worker, never as part of the job in the async context. */
  readonly start: <A extends object>(
    effect: Effect.Effect<A, unknown, Spoor | Scope.Scope>,
    project: string | undefined
  ) => Promise<A & Closeable>
  readonly close: () => Promise<void>
}

interface Options {
  /** Whether a call belongs to the job whose async context it is made in. */
  readonly ambient: boolean
  /** Makes `job.spoor` of a session. */
  readonly bind: (session: Session) => JobContext["spoor"]
}

const JOINED_BY_CONTEXT =
  "A call has joined a transaction that it found in the async context, and is undone if that rolls back. A limiter " +
  "or a queue that is shared with a handler carries that context into other calls too. Make a handler's calls " +
  "through job.spoor, and pass ambient: false to Spoor.connect"

/** Whether a call's enqueues commit with the caller's job: a transactional one, or an actor's message. */
const commitsWith = (caller: Caller) =>
  caller.isInTransaction || Context.getOrUndefined(caller.context, Deferral) !== undefined

const NOT_ITS_TO_CLOSE = "job.spoor cannot be closed. Close the connection that Spoor.connect gave"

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
  const [span, job] = [activeSpan(), Context.getOrUndefined(context, CurrentJob)]
  // A job's call stays in the job's trace, in whatever async context it is made.
  const traced = span && (job === undefined || job.traceId === span.traceId) && traceable(context)
  return span && traced ? Context.add(traced, Tracer.ParentSpan, span) : context
}

/** `job.spoor` belongs to the whole handler, so only the async context tells whether a call is made in one of its steps. */
const inAmbientStep = (context: Context.Context<Spoor>) => {
  const ambient = ambientCaller()?.context ?? context
  const step = Context.getOrUndefined(ambient, CurrentStep)
  const isSameJob = Context.getOrUndefined(ambient, CurrentJob) === Context.getOrUndefined(context, CurrentJob)
  return step !== undefined && isSameJob ? Context.add(context, CurrentStep, step) : context
}

const forProject = <A, R>(effect: Effect.Effect<A, unknown, R>, project: string | undefined) =>
  project === undefined ? effect : Spoor.withProject(project)(effect)

/** A session lasts as long as the scope. `join` is for the `transaction` option. */
const make = Effect.fnUntraced(function* (services: Context.Context<Spoor>, join: Join, { ambient, bind }: Options) {
  const spoor = Context.get(services, Spoor)
  const { client } = spoor[internals]
  const base = Context.add(services, Bind, (caller) => bind(boundTo(caller)))

  // Finalizers run in reverse: workers drain first, while their handlers can still make calls, and then the calls
  // drain.
  const calls = yield* FiberSet.make()
  const state = { canStart: true, canCall: true, hasWarned: false }
  yield* Effect.addFinalizer(() => {
    state.canCall = false
    return Effect.timeoutOption(FiberSet.awaitEmpty(calls), CLOSE_GRACE)
  })
  const started = yield* Scope.fork(yield* Effect.scope, "parallel")
  yield* Effect.addFinalizer(() => Effect.sync(() => (state.canStart = false)))

  const tracked = <A>(effect: Effect.Effect<A, unknown, Spoor>) =>
    Effect.withFiber((fiber) => {
      FiberSet.addUnsafe(calls, fiber)
      return effect
    })

  const runIn =
    (context: Context.Context<Spoor>): Run =>
    async (effect, { project, signal, transaction }) => {
      if (!state.canCall) throw closed()
      signal?.throwIfAborted()
      const call = forProject(transaction === undefined ? effect : join(transaction, effect), project)
      const exit = await Effect.runPromiseExitWith(underActiveSpan(context))(tracked(call), { signal })
      if (Exit.hasInterrupts(exit) && !state.canCall && !signal?.aborted) throw closed()
      return unwrap(exit, signal)
    }

  const runInBase = runIn(base)
  const runAlone: Run = (effect, options) => outsideAmbientTrace(() => runInBase(effect, options))

  /** The call gets the caller's trace, project and transaction. */
  const runFor =
    (caller: Caller): Run =>
    (effect, options) =>
      caller.join("job.spoor", () => runIn(Context.add(inAmbientStep(caller.context), Spoor, spoor))(effect, options))

  const run: Run = (effect, options) => {
    const caller = ambient ? ambientCaller() : undefined
    if (caller === undefined) return runAlone(effect, options)
    if (Context.get(caller.context, Spoor)[internals].client !== client) return runInBase(effect, options)
    if (!state.hasWarned && options.transaction === undefined && commitsWith(caller)) {
      state.hasWarned = true
      Effect.runForkWith(caller.context)(Effect.logWarning(JOINED_BY_CONTEXT))
    }
    return runFor(caller)(effect, options)
  }

  const start: Session["start"] = async (effect, project) => {
    if (!state.canStart) throw closed()
    const own = Scope.forkUnsafe(started)
    const close = closing(base, own)
    const starting = Effect.onError(Scope.provide(effect, own), (cause) => Scope.close(own, Exit.failCause(cause)))
    const value = await runWith(base, forProject(starting, project))
    return Object.assign(value, { close, [Symbol.asyncDispose]: close })
  }

  const boundTo = (caller: Caller): Session => ({
    run: runFor(caller),
    runAlone,
    start: (effect, project = Context.getOrUndefined(caller.context, CurrentProject)) =>
      caller.join("job.spoor", () => start(effect, project)),
    close: () => Promise.reject(new InvalidInput({ message: NOT_ITS_TO_CLOSE }))
  })

  return { base, run, runAlone, start }
})

/**
 * Builds `spoor` and keeps it until the session is closed. It uses the real clock, since async code cannot provide a
 * `Clock`.
 */
export const open = (spoor: Layer.Layer<Spoor, unknown>, options: Options): Promise<Session> => {
  const scope = Scope.makeUnsafe()
  const opening = Effect.gen(function* () {
    const services = Context.merge(realTime, yield* Layer.build(spoor))
    const join = yield* makeJoin(Context.get(services, Spoor)[internals].client.store)
    const { base, ...calls } = yield* make(services, join, options)
    return { ...calls, close: closing(base, scope) }
  })
  return runWith(
    realTime,
    Effect.onError(Scope.provide(opening, scope), (cause) => Scope.close(scope, Exit.failCause(cause)))
  )
}

/** Only the client that `Spoor.connect` makes can run on another driver's connection. */
const refuseJoin: Join = () =>
  Effect.fail(
    new InvalidInput({
      message: "options.transaction: Under spoor work, job.spoor takes none. Use a connection from Spoor.connect"
    })
  )

/** Gives handlers their `job.spoor` on an application of the Effect API. */
export const layer = (bind: Options["bind"]): Layer.Layer<Bind, never, Spoor> =>
  Layer.effect(
    Bind,
    Effect.gen(function* () {
      const { client } = (yield* Spoor)[internals]
      const services = detach(client.store, yield* Effect.context<Spoor>())
      const { base } = yield* make(services, refuseJoin, { ambient: false, bind })
      return Context.get(base, Bind)
    })
  )

/** A stream for `for await`. It begins with the loop, and ends when the loop is left. */
export async function* iterate<A>(
  session: Session,
  stream: Stream.Stream<A, unknown, Spoor>,
  { project, signal }: CallOptions
): AsyncGenerator<A, void, undefined> {
  const opened = await session.start(
    Effect.map(Stream.toPull(stream), (pull) => ({ next: Pull.catchDone(pull, () => Effect.undefined) })),
    project
  )
  try {
    for (let items; (items = await session.runAlone(opened.next, { project, signal }));) yield* items
  } finally {
    await opened.close()
  }
}
