/** The methods of a message that need none of its subscribers' code. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput, NoSubscribers } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import { publish, subscribersOf, unsubscribe } from "../../features/flows/Publish.ts"
import type { Codec, Input as JobInput, Job, Options } from "./JobType.ts"
import * as Operator from "./Operator.ts"
import type { EnqueueOptions, OptionsIn } from "./Options.ts"
import { type Spoor, withClient } from "./Spoor.ts"

/** The options of one publish. All other options come from each subscriber's job type. */
export type PublishOptions = OptionsIn<"message"> & Pick<EnqueueOptions, "after">

/** A kind of message. */
export interface Message<Payload extends Codec = Codec> {
  readonly name: string

  /**
   * Enqueues a job for each subscriber, all or none and in one trace, and gives their ids by job type. It needs none of
   * their code. With no subscriber it fails, so that nothing is dropped unnoticed.
   */
  publish(
    payload: JobInput<Payload>,
    options?: PublishOptions
  ): Effect.Effect<Readonly<Record<string, string>>, NoSubscribers | EnqueueError, Spoor>

  /** A job type that gets this message. It is subscribed from when a worker with its handler first starts. */
  subscriber<Success extends Codec = Schema.Void, Error extends Codec = Schema.Never>(
    type: string,
    options?: Omit<Options<Payload, Success, Error>, "payload">
  ): Job<Payload, Success, Error>

  /** The job types that are subscribed. */
  subscribers(): Effect.Effect<ReadonlyArray<string>, SqlError, Spoor>

  /** Ends a subscription, which outlasts its workers. `false` if there was none. Its queued jobs stay. */
  unsubscribe(type: string): Effect.Effect<boolean, InvalidInput | SqlError, Spoor>
}

const MakeOptions = Schema.Struct({ payload: Schema.optional(Schema.Unknown) })

/** Throws if there is any option but `payload`. The others belong to the subscribers. */
export const checkMessageOptions = (options: unknown): void =>
  void Result.getOrThrow(Input.read(MakeOptions, "options", options))

export const publisher = (message: Definition): Omit<Message, "subscriber"> => ({
  name: message.type,
  publish: (payload, options = {}) => withClient((client) => publish(client, message, payload, options)),
  subscribers: () => Effect.map(Operator.config, (config) => subscribersOf(config, message.type).map(([type]) => type)),
  unsubscribe: (type) =>
    Operator.outsideTransaction((store, project) => unsubscribe(store, project, message.type, type))
})
