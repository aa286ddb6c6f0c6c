/** The types of a message. */
import type * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput, NoSubscribers } from "../../../shared/Errors.ts"
import type { EnqueueError } from "../../engine/jobs/enqueue.ts"
import type { Codec, Input, Job, Options } from "./JobShape.ts"
import type { EnqueueOptions, OptionsIn } from "./Options.ts"
import type { Spoor } from "./Spoor.ts"

/** The options of one publish. Everything else is each subscriber's own. */
export type PublishOptions = OptionsIn<"message"> & Pick<EnqueueOptions, "after">

/** A kind of message. */
export interface Message<Payload extends Codec = Codec> {
  readonly name: string

  /**
   * Enqueues a job for each subscriber, all or none and in one trace, and gives their ids by job type. It needs none of
   * their code. With no subscriber it fails, so that nothing is dropped unnoticed.
   */
  publish(
    payload: Input<Payload>,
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
