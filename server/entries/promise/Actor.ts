/** Actor types: a state for each key, and messages that change it one at a time. */
import * as Result from "effect/Result"
import { read } from "../../../shared/Input.ts"
import * as Definition from "../../features/actors/Definition.ts"
import type { Settings } from "../api/ActorRef.ts"
import { type Actor, type Failure, type Messages, ofDefinition, type Payload, type Success } from "./ActorMethods.ts"
import { define, type Options as JobOptions } from "./JobMethods.ts"
import type { Input, Schema } from "./JobType.ts"
import * as Standard from "./Standard.ts"

export type { AskOptions } from "../api/Actor.ts"
export type { Actor, Handlers, Messages, Ref } from "./ActorMethods.ts"

/** Checks each message's options against its own schemas. While `M` is still being inferred, it checks nothing. */
type Checked<M> = string extends keyof M
  ? unknown
  : { readonly [Name in keyof M]: Omit<JobOptions<Payload<M[Name]>, Success<M[Name]>, Failure<M[Name]>>, "schedule"> }

/** The options of `Actor.make`. */
export type Options<State extends Schema, M extends Messages> = Settings & {
  readonly state: State
  /** The state of an actor that has none stored. */
  readonly initial: Input<NoInfer<State>>
  /** Each takes the options of `Job.make`, except for `schedule`. */
  readonly messages: M & NoInfer<Checked<M>>
  /** Brings forward a stored state that does not fit the schema. It gets the stored JSON. */
  readonly migrate?: ((stored: unknown) => Input<NoInfer<State>>) | undefined
}

const dialect: Definition.Dialect = {
  codecOf: (root, schema) => Standard.make(Result.getOrThrow(read(Standard.Standard, root, schema))),
  define
}

/** Defines an actor type. A mistake in the options throws `InvalidInput`, as the module loads. */
export const make = <State extends Schema, M extends Messages>(
  type: string,
  options: Options<State, M>
): Actor<State, M> => ofDefinition(Definition.make(type, options, dialect))
