/** Actor types: a state for each key, and messages that change it one at a time. */
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { ActorChange } from "../../../shared/features/actors/Info.ts"
import { read } from "../../../shared/Input.ts"
import * as Codecs from "../../engine/jobs/Codec.ts"
import type { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import type { AwaitError } from "../../engine/jobs/Result.ts"
import * as ActorDefinition from "../../features/actors/Definition.ts"
import { type ActorContext, type AskOptions, type HistoryPage, layerOf, refTo, type Settings } from "./ActorRef.ts"
import type { Codec, Input, Options as JobOptions } from "./JobType.ts"
import type { Optional } from "./Optional.ts"
import type { EnqueueOptions } from "./Options.ts"
import * as Reload from "./Reload.ts"
import type { Spoor } from "./Spoor.ts"
import { ONLY_JOBS, withAdvice } from "./UsageErrors.ts"

export type { AskOptions }

/** The options of an actor type's messages, by name. */
export type Messages = Readonly<Record<string, object>>

type Payload<M> = M extends { readonly payload: infer S extends Codec } ? S : Schema.Void
type Success<M> = M extends { readonly success: infer S extends Codec } ? S : Schema.Void
type Failure<M> = M extends { readonly error: infer S extends Codec } ? S : Schema.Never

/** Checks each message's options against its own schemas. While `M` is still being inferred, it checks nothing. */
type Checked<M> = string extends keyof M
  ? unknown
  : { readonly [Name in keyof M]: Omit<JobOptions<Payload<M[Name]>, Success<M[Name]>, Failure<M[Name]>>, "schedule"> }

/** The options of `Actor.make`. */
export type Options<State extends Codec, M extends Messages> = Settings & {
  readonly state: State
  /** The state of an actor that has none stored. */
  readonly initial: NoInfer<State>["Type"]
  /** Each takes the options of `Job.make`, except for `schedule`. */
  readonly messages: M & NoInfer<Checked<M>>
  /** Brings forward a stored state that does not fit the schema. It gets the stored JSON. */
  readonly migrate?: ((stored: unknown) => NoInfer<State>["Type"]) | undefined
}

/** A handler for each message. */
export type Handlers<State extends Codec, M extends Messages, R = unknown> = {
  readonly [Name in keyof M]: (
    payload: Payload<M[Name]>["Type"],
    actor: ActorContext<State["Type"]>
  ) => Effect.Effect<Success<M[Name]>["Type"], unknown, R>
}

type Services<H> = {
  [Name in keyof H]: H[Name] extends (...args: never) => Effect.Effect<unknown, unknown, infer R> ? R : never
}[keyof H]

/** A payload, which can be left out if the message takes none, and the options of the call. */
type Arguments<S extends Codec, CallOptions> =
  undefined extends Input<S> ? [payload?: Input<S>, options?: CallOptions] : [payload: Input<S>, options?: CallOptions]

/** One actor. Making a reference does nothing: an actor exists once it gets a message. */
export interface Ref<State extends Codec, M extends Messages> {
  readonly type: string
  readonly key: string

  /** Sends a message and gives its job's id. It commits with the open transaction, or with the message that sends it. */
  tell<Name extends keyof M & string>(
    message: Name,
    ...rest: Arguments<Payload<M[Name]>, EnqueueOptions<Payload<M[Name]>["Type"]>>
  ): Effect.Effect<string, EnqueueError, Spoor>

  /** Sends a message and waits for its reply. In a handler it is a step: the job is suspended, and resumes from the top. */
  ask<Name extends keyof M & string>(
    message: Name,
    ...rest: Arguments<Payload<M[Name]>, AskOptions<Payload<M[Name]>["Type"]>>
  ): Effect.Effect<Success<M[Name]>["Type"], Failure<M[Name]>["Type"] | EnqueueError | AwaitError, Spoor>

  /** Waits for the reply to a message that `tell` has sent. */
  await<Name extends keyof M & string>(
    message: Name,
    id: string
  ): Effect.Effect<Success<M[Name]>["Type"], Failure<M[Name]>["Type"] | AwaitError, Spoor>

  /** The state that the last message left, or with `asOf` that of a version which is still kept. It waits for no message. */
  state(options?: Optional<{ asOf: number }>): Effect.Effect<State["Type"], InvalidInput | SqlError, Spoor>

  /** The changes of its state that are still kept, oldest first. */
  history(page?: HistoryPage): Effect.Effect<ReadonlyArray<ActorChange>, InvalidInput | SqlError, Spoor>

  /** Deletes its state and its history, but not its messages. `false` if it had no state. */
  delete(): Effect.Effect<boolean, InvalidInput | SqlError, Spoor>

  /** Erases for good its state, history, key and messages, cancelling them first, and gives how many messages that was. */
  erase(options?: Optional<{ by: string }>): Effect.Effect<number, InvalidInput | SqlError, Spoor>
}

/** An actor type. */
export interface Actor<State extends Codec = Codec, M extends Messages = Messages> {
  /** The name that it was made with. */
  readonly type: string

  /** The actor with this key, which is a text of 1 to 200 characters. */
  of(key: string): Ref<State, M>

  /** Gives every message its handler. Their services come from the layer, and each run has a scope of its own. */
  toLayer<H extends Handlers<State, M>>(
    handlers: H
  ): Layer.Layer<never, never, Spoor | Exclude<Services<H>, Scope.Scope | CurrentJob>>
}

const dialect: ActorDefinition.Dialect = {
  dropping: true,
  codecOf: (root, schema) => Codecs.make(Result.getOrThrow(read(Definition.AnySchema, root, schema))),
  define: (type, options) => {
    Reload.typeMade(type)
    return Result.getOrThrow(Definition.make(type, options))
  }
}

/** Defines an actor type. A mistake in the options throws `InvalidInput`, as the module loads. */
export const make = <State extends Codec, M extends Messages>(
  type: string,
  options: Options<State, M>
): Actor<State, M> => {
  const definition = ActorDefinition.make(type, options, dialect)
  const actor: Actor<State, M> = {
    type,
    // The definition's codecs were made from the schemas that these types come from.
    of: (key) => refTo(definition, key) as Ref<State, M>,
    toLayer: (handlers) => layerOf(definition, handlers)
  }
  const handle = `Write ${type}.toLayer(handlers), or for async functions import Actor from spoor/promise`
  return withAdvice(actor, type, { handle, handleMany: ONLY_JOBS, handleInThread: ONLY_JOBS })
}
