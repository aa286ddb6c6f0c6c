/** Messages: published once, and handled by each subscriber as a job of its own. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput, NoSubscribers } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
import { publish, subscribersOf, unsubscribe } from "../flows/publish.ts"
import * as Definition from "../jobs/Definition.ts"
import type { EnqueueError } from "../jobs/enqueue.ts"
import type * as Job from "./Job.ts"
import type { Codec } from "./JobShape.ts"
import { ofDefinition } from "./jobType.ts"
import * as Operate from "./operate.ts"
import type { EnqueueOptions } from "./Options.ts"
import { type Spoor, withClient } from "./Spoor.ts"

/** The options of one publish. Everything else is each subscriber's own. */
export type PublishOptions = Pick<
  EnqueueOptions,
  "delay" | "runAt" | "priority" | "tags" | "after" | "idempotencyKey" | "traceparent"
>

/** A kind of message. */
export interface Message<Payload extends Codec = Codec> {
  readonly name: string

  /**
   * Enqueues a job for each subscriber, all or none and in one trace, and gives their ids by job type. It needs none of
   * their code. With no subscriber it fails, so that nothing is dropped unnoticed.
   */
  publish(
    payload: Job.Input<Payload>,
    options?: PublishOptions
  ): Effect.Effect<Readonly<Record<string, string>>, NoSubscribers | EnqueueError, Spoor>

  /** A job type that gets this message. It is subscribed from when a worker with its handler first starts. */
  subscriber<Success extends Codec = Schema.Void, Error extends Codec = Schema.Never>(
    type: string,
    options?: Omit<Job.Options<Payload, Success, Error>, "payload">
  ): Job.Job<Payload, Success, Error>

  /** The job types that are subscribed. */
  readonly subscribers: Effect.Effect<ReadonlyArray<string>, SqlError, Spoor>

  /** Ends a subscription, which outlasts its workers. `false` if there was none. Its queued jobs stay. */
  unsubscribe(type: string): Effect.Effect<boolean, InvalidInput | SqlError, Spoor>
}

const Options = Schema.Struct({ payload: Schema.optional(Schema.Unknown) })

/** Defines a message. A mistake in the options throws `InvalidInput`, as the module loads. */
export const make = <Payload extends Codec = Schema.Void>(
  name: string,
  options: { readonly payload?: Payload } = {}
): Message<Payload> => {
  Result.getOrThrow(Input.read(Options, "options", options))
  const message = Result.getOrThrow(Definition.make(name, options))
  return {
    name,
    publish: (payload, given = {}) => withClient((client) => publish(client, message, payload, given)),
    subscriber: (type, own) => {
      const all = { ...own, ...options }
      return ofDefinition({ ...Result.getOrThrow(Definition.make(type, all)), message: name }, all)
    },
    subscribers: Effect.map(Operate.rulebook, (book) => subscribersOf(book, name).map(([type]) => type)),
    unsubscribe: (type) => Operate.apart((store, project) => unsubscribe(store, project, name, type))
  }
}
