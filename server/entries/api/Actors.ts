/** Sending to, reading and deleting actors of any type, without their code. Payloads, replies and states are JSON. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { ActorAudit, ActorChange, ActorInfo } from "../../../shared/features/actors/Info.ts"
import { ActorName } from "../../../shared/features/actors/Message.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Input from "../../../shared/Input.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import type { AwaitError } from "../../engine/jobs/Result.ts"
import * as Audit from "../../features/actors/Audit.ts"
import * as Stream from "../../features/actors/Stream.ts"
import * as Tell from "../../features/actors/Tell.ts"
import { Unfreeze, unfreezeKey } from "../../features/throttles/Unblock.ts"
import {
  ask as askByName,
  type AskOptions,
  type HistoryPage,
  readHistory,
  readVersion,
  removeState
} from "./ActorRef.ts"
import * as Erasing from "./Erasing.ts"
import { type Call, outsideTransaction } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import type { EnqueueOptions } from "./Options.ts"
import { withClient } from "./Spoor.ts"

export type { Page } from "../../features/actors/Stream.ts"

const envelopeOf = (type: string, key: string, message: string, payload: unknown, options: unknown) =>
  withClient(
    Effect.fnUntraced(function* (client) {
      const to = yield* Tell.addressOf(type, key)
      return { client, to, definition: yield* Tell.definitionByName(client, to.actor, message), payload, options }
    })
  )

/** Sends a message that a worker has registered, and gives its job's id. The payload is checked when it runs. */
export const tell = (
  type: string,
  key: string,
  message: string,
  payload: unknown = null,
  options?: EnqueueOptions
): Call<string, EnqueueError> =>
  Effect.flatMap(envelopeOf(type, key, message, payload, options), (envelope) => Tell.tell(envelope.client, envelope))

/** `tell`, which then waits for the reply. If the message becomes a dead letter, it fails with `JobDied`. */
export const ask = (
  type: string,
  key: string,
  message: string,
  payload: unknown = null,
  options?: AskOptions
): Call<Schema.Json, EnqueueError | AwaitError> =>
  Effect.flatMap(envelopeOf(type, key, message, payload, options), (envelope) =>
    askByName(envelope.client, envelope)
  ) as Call<Schema.Json, EnqueueError | AwaitError>

/** An actor with its state, or with `asOf` as it was at a version that is still kept. It waits for no message. */
export const get = (type: string, key: string, options?: Optional<{ asOf: number }>): Call<ActorInfo> =>
  Effect.map(readVersion(type, key, options), (found) => Stream.toInfo({ actor: type, key }, found))

/** The changes of an actor's state that are still kept, oldest first. */
export const history = (type: string, key: string, page?: HistoryPage): Call<ReadonlyArray<ActorChange>> =>
  readHistory(type, key, page)

const remove = (type: string, key: string): Call<boolean> => removeState(type, key)

export {
  /** Deletes an actor's state and its history, but not its messages. `false` if it had no state. */
  remove as delete
}

/**
 * Erases for good an actor's state, its history, its key and its messages' data, and gives how many messages it erased.
 * Unfinished ones are cancelled first. `by` is who asked, for the audit.
 */
export const erase = (type: string, key: string, options?: Optional<{ by: string }>): Call<number> =>
  Erasing.actor(type, key, options)

/** Who has revealed an actor's state or erased it, oldest first. It is kept for 30 days after its last entry. */
export const audit = (type: string, key: string): Call<ReadonlyArray<ActorAudit>> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      return yield* Audit.read(store, project, yield* Tell.addressOf(type, key))
    })
  )

/** One page of the actors that match. */
export type Query = Optional<{
  type: string
  /** The start of their keys. It needs a `type`. */
  prefix: string
  /** From 1 to 1,000. Default 50. */
  limit: number
  /** The `nextCursor` of the page before. */
  cursor: string
}>

const Query = Schema.Struct({
  type: Schema.optional(ActorName),
  prefix: Schema.optional(Input.Key),
  limit: Schema.optional(Input.int(1, 1000)),
  cursor: Schema.optional(Input.name(2000))
}).check(
  Schema.makeFilter(({ prefix, type }) => prefix === undefined || type !== undefined, {
    message: "Give prefix with type"
  })
)

/**
 * Lets an actor go on past the dead letter that has frozen it, which stays. `false` if it was not frozen, or with `jobId`
 * not by that message.
 */
export const unfreeze: (type: string, key: string, options?: Optional<{ jobId: string }>) => Call<boolean> =
  Effect.fnUntraced(function* (type, key, options = {}) {
    const [to, read] = [yield* Tell.addressOf(type, key), yield* Input.decode(Unfreeze, "options", options)]
    return yield* outsideTransaction((store, project) => unfreezeKey(store, project, Mailbox.keyOf(to), read))
  })

/** The actors that have a state, in the order of their types and keys. */
export const list = (query: Query = {}): Call<Stream.Page> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { limit = 50, ...filter } = yield* Input.decode(Query, "query", query)
      return yield* Stream.list(store, project, { ...filter, limit })
    })
  )
