/** An actor type's methods and those of one actor, for async code. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { ActorChange } from "../../../shared/features/actors/Info.ts"
import * as Inputs from "../../../shared/Input.ts"
import { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import type { ActorDefinition } from "../../features/actors/Definition.ts"
import { Unseen } from "../../features/steps/Calls.ts"
import { type AskOptions, type Handle, handlersOf, type HistoryPage, layerOf, refTo } from "../api/ActorRef.ts"
import { isFromOtherCopy, mark, otherCopy } from "../api/Copies.ts"
import type { Optional } from "../api/Optional.ts"
import type { EnqueueOptions } from "../api/Options.ts"
import type { Spoor } from "../api/Spoor.ts"
import { ONLY_JOBS, withAdvice } from "../api/UsageErrors.ts"
import { type Awaitable, callback, signalIn } from "./Caller.ts"
import { innermost } from "./Durable.ts"
import { fromLayer, type Handler } from "./Handler.ts"
import { JobFailed } from "./Hooks.ts"
import { contextOf, type JobContext } from "./JobContext.ts"
import type { Input, Output, Schema } from "./JobType.ts"
import { type CallOptions, split, unwrap } from "./Promised.ts"

/** The options of an actor type's messages, by name. */
export type Messages = Readonly<Record<string, object>>

export type Payload<M> = M extends { readonly payload: infer S extends Schema } ? S : Schema<void>
export type Success<M> = M extends { readonly success: infer S extends Schema } ? S : Schema<unknown, void>
export type Failure<M> = M extends { readonly error: infer S extends Schema } ? S : Schema<never>

/** A message handler's second argument: a job's context, with the actor's key and state. */
export interface ActorContext<State> extends JobContext {
  /** Which actor of its type this is. */
  readonly key: string
  /** The state that the last message left, or that `setState` has been given since. Changing it in place stores nothing. */
  readonly state: State
  /** Replaces the state. It is stored with the message's success, or not at all. */
  readonly setState: (state: State) => void
  /** Deletes the state and its history with the message's success. `state` is the initial one from here on. */
  readonly deleteState: () => void
}

/** A handler for each message. */
export type Handlers<State extends Schema, M extends Messages> = {
  readonly [Name in keyof M]: (
    payload: Output<Payload<M[Name]>>,
    actor: ActorContext<Output<State>>
  ) => Awaitable<Input<Success<M[Name]>>>
}

/** An actor type. */
export interface Actor<State extends Schema = Schema, M extends Messages = Messages> {
  /** The name that it was made with. */
  readonly type: string

  /** Gives every message its handler, for `spoor.work`. */
  handle(handlers: Handlers<State, M>): Handler

  /** Whether something that was caught is the declared error of this message. */
  isFailure<Name extends keyof M & string>(
    message: Name,
    caught: unknown
  ): caught is JobFailed<Output<Failure<M[Name]>>>
}

/** A payload, which can be left out if the message takes none, and the options of the call. */
type Arguments<S extends Schema, Options> =
  undefined extends Input<S>
    ? [payload?: Input<S>, options?: Options & CallOptions]
    : [payload: Input<S>, options?: Options & CallOptions]

/** One actor. Making a reference does nothing: an actor exists once it gets a message. */
export interface Ref<State extends Schema, M extends Messages> {
  readonly type: string
  readonly key: string

  /** Sends a message and gives its job's id. It commits with its `transaction`, or with the message that sends it. */
  tell<Name extends keyof M & string>(
    message: Name,
    ...rest: Arguments<Payload<M[Name]>, EnqueueOptions<Output<Payload<M[Name]>>>>
  ): Promise<string>

  /** Sends a message and waits for its reply. In a handler it is a step: the job is suspended, and resumes from the top. */
  ask<Name extends keyof M & string>(
    message: Name,
    ...rest: Arguments<Payload<M[Name]>, AskOptions<Output<Payload<M[Name]>>>>
  ): Promise<Output<Success<M[Name]>>>

  /** Waits for the reply to a message that `tell` has sent. */
  await<Name extends keyof M & string>(
    message: Name,
    id: string,
    options?: CallOptions
  ): Promise<Output<Success<M[Name]>>>

  /** The state that the last message left, or with `asOf` that of a version which is still kept. It waits for no message. */
  state(options?: Optional<{ asOf: number }> & CallOptions): Promise<Output<State>>

  /** The changes of its state that are still kept, oldest first. */
  history(page?: HistoryPage & CallOptions): Promise<ReadonlyArray<ActorChange>>

  /** Deletes its state and its history, but not its messages. `false` if it had no state. */
  delete(options?: CallOptions): Promise<boolean>

  /** Erases for good its state, history, key and messages, cancelling them first, and gives how many messages that was. */
  erase(options?: Optional<{ by: string }> & CallOptions): Promise<number>
}

type Run = (payload: unknown, actor: ActorContext<unknown>) => unknown

const adapt =
  (run: Run): Handle =>
  (payload, actor) =>
    Effect.withFiber(({ context }) =>
      callback((signal, caller) => {
        const job = Context.getUnsafe(context, CurrentJob)
        const now = (effect: Effect.Effect<void>) =>
          unwrap(Effect.runSyncExitWith(innermost(job, caller.context))(effect))
        return run(payload, {
          ...contextOf(job, signal, caller),
          key: actor.key,
          get state() {
            return actor.state
          },
          setState: (state) => now(actor.setState(state)),
          deleteState: () => now(actor.deleteState())
        })
      })
    )

const definitions = new WeakMap<object, ActorDefinition>()

export const ofDefinition = <State extends Schema, M extends Messages>(
  definition: ActorDefinition
): Actor<State, M> => {
  const { messages, name: type } = definition
  const actor: Actor<State, M> = {
    type,
    handle: (given) => {
      const handlers = handlersOf(definition, `${type}.handle`, Inputs.callback<Run>(), given)
      return fromLayer(layerOf(definition, Record.map(handlers, adapt)))
    },
    isFailure: (message, caught): caught is JobFailed<never> =>
      caught instanceof JobFailed && caught.jobType === messages.get(message)?.type
  }
  definitions.set(actor, definition)
  const write = "In spoor/promise, write"
  return withAdvice(mark(actor), type, {
    handleMany: ONLY_JOBS,
    handleInThread: ONLY_JOBS,
    of: `${write} spoor.actor(${type}, key)`,
    toLayer: `${write} ${type}.handle(handlers), and pass that to spoor.work`
  })
}

/** Runs a call of the Effect API, which gets the options that are not `CallOptions`. */
type Call = <A>(options: CallOptions | undefined, call: (own: object) => Effect.Effect<A, unknown, Spoor>) => Promise<A>

/**
 * Runs an ask, which in a handler is a durable call. As for the others, it ends when the handler's signal is aborted, and
 * its promise never settles if the job is suspended.
 */
export const durably = <A>(
  run: (effect: Effect.Effect<A, unknown, Spoor>) => Promise<A>,
  ask: Effect.Effect<A, unknown, Spoor>
): Promise<A> => {
  let job: CurrentJob["Service"] | undefined
  let signal: AbortSignal | undefined
  const call = Effect.withFiber((fiber) => {
    job = Context.getOrUndefined(fiber.context, CurrentJob)
    signal = signalIn(fiber.context)
    if (signal === undefined) return ask
    if (signal.aborted) return Effect.interrupt
    const abort = () => fiber.interruptUnsafe()
    signal.addEventListener("abort", abort)
    const stopListening = Effect.sync(() => signal?.removeEventListener("abort", abort))
    return Effect.ensuring(Effect.provideService(ask, Unseen, true), stopListening)
  })
  return run(call).catch((error: unknown) => {
    if (job?.isSuspending()) return new Promise<never>(() => {})
    signal?.throwIfAborted()
    throw error
  })
}

/** Throws if `actor` is not an actor type. */
export const refOf = <State extends Schema, M extends Messages>(
  actor: Actor<State, M>,
  key: string,
  call: Call
): Ref<State, M> => {
  const definition = definitions.get(actor)
  if (definition === undefined) {
    if (isFromOtherCopy(actor)) throw otherCopy("This actor type")
    throw new InvalidInput({ message: "Expected an actor type, as Actor.make gives. By name, use spoor.actors" })
  }
  const ref = refTo(definition, key)
  const methods: Record<keyof Ref<State, M>, unknown> = {
    type: ref.type,
    key,
    tell: (message: string, payload: unknown, options?: CallOptions) =>
      call(options, (own) => ref.tell(message, payload, own)),
    ask: async (message: string, payload: unknown, options?: CallOptions) => {
      const [common, own] = split(options)
      return durably((effect) => call(common, () => effect), ref.ask(message, payload, own))
    },
    await: (message: string, id: string, options?: CallOptions) => call(options, () => ref.await(message, id)),
    state: (options?: CallOptions) => call(options, ref.state),
    history: (options?: CallOptions) => call(options, ref.history),
    delete: (options?: CallOptions) => call(options, ref.delete),
    erase: (options?: CallOptions) => call(options, ref.erase)
  }
  // The definition's codecs were made from the schemas that these types come from.
  return methods as Ref<State, M>
}
