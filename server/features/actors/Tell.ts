/** Sends a message: an enqueue whose job is put into an actor's mailbox. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import { builtIn } from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Message from "../../../shared/features/actors/Message.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Input from "../../../shared/Input.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Codec from "../../engine/jobs/Codec.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import { definitionIn, type EnqueueError, enqueueTogether } from "../../engine/jobs/Enqueue.ts"
import { untraced } from "../../engine/telemetry/Tracing.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"

/** A message to send. */
export interface Envelope {
  readonly to: Mailbox.Address
  readonly definition: Definition
  readonly payload: unknown
  readonly options: unknown
}

/** Checks a user's key, and an actor type's name. */
export const addressOf = (actor: unknown, key: unknown): Effect.Effect<Mailbox.Address, InvalidInput> =>
  Effect.all({ actor: Input.decode(Message.ActorName, "actor type", actor), key: Input.decode(Input.Key, "key", key) })

/** Makes a job a message. Its unique key then counts within its actor, so that two actors never share a message. */
export const addressed = (spec: JobSpec, to: Mailbox.Address): JobSpec => {
  if (spec.uniqueKey === undefined) return Mailbox.addressed(spec, to)
  const { uniqueBy: _, ...rest } = spec
  const uniqueKey = derivedId([spec.type, to.key, spec.uniqueKey])
  const throttles = spec.throttles?.map((one) => (one.name === builtIn.unique ? { ...one, key: uniqueKey } : one))
  return Mailbox.addressed({ ...rest, uniqueKey, ...(throttles && { throttles }) }, to)
}

/** Stores a message, and gives its job's id. */
export const tell = (
  client: Client,
  { definition, options, payload, to }: Envelope
): Effect.Effect<string, EnqueueError> => {
  const request = { definition, payloads: [payload], options, amend: (spec: JobSpec) => addressed(spec, to) }
  return Effect.map(enqueueTogether(client, definition.type, [request]), ({ ids }) => Db.only(ids))
}

const anyJson = Codec.make(Schema.Json)

/** A message's job type without its code. It has to be registered, since one that no worker takes blocks its mailbox. */
export const definitionByName = Effect.fnUntraced(function* (
  { project, store }: Client,
  actor: string,
  message: unknown
): Effect.fn.Return<Definition, InvalidInput | SqlError> {
  const type = Message.typeOf(actor, yield* Input.decode(Message.Name, "message", message))
  const config = yield* untraced(store.configs.inTurn(store, project))
  if (config.controls.job_type.get(type)?.definition?.actor === undefined)
    return yield* new InvalidInput({ message: `message: no worker has registered ${type} as a message of an actor` })
  return { ...definitionIn(config, type), success: anyJson }
})
