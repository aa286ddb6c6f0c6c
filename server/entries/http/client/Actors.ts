/** The client's calls on actors. They take names and JSON, as `Actors` does. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { type InvalidInput, JobCancelled, JobDied } from "../../../../shared/Errors.ts"
import type { ActorChange, ActorInfo } from "../../../../shared/features/actors/Info.ts"
import * as Input from "../../../../shared/Input.ts"
import { newId } from "../../../engine/jobs/Enqueue.ts"
import type { HistoryPage } from "../../api/ActorRef.ts"
import type * as Actors from "../../api/Actors.ts"
import type { Optional } from "../../api/Optional.ts"
import { type Call, dateOf, type EnqueueOptions, traced } from "./Calls.ts"
import type { ClientError } from "./Errors.ts"
import type { Routes } from "./Routes.ts"

type Message = [type: string, key: string, message: string, payload?: Schema.Json, options?: EnqueueOptions]

export interface ActorCalls {
  /** Sends a message that a worker has registered, and gives its job's id. */
  readonly tell: (...message: Message) => Call<string>
  /** `tell`, which then waits for the reply, however long that takes. A dead letter is `JobDied`. */
  readonly ask: (...message: Message) => Effect.Effect<Schema.Json, ClientError | InvalidInput | JobDied | JobCancelled>
  /** An actor with its state, or with `asOf` as it was at a version that is still kept. */
  readonly get: (type: string, key: string, options?: Optional<{ asOf: number }>) => Call<ActorInfo>
  /** The changes of its state that are still kept, oldest first. */
  readonly history: (type: string, key: string, page?: HistoryPage) => Call<ReadonlyArray<ActorChange>>
  /** The actors that have a state, in the order of their types and keys. */
  readonly list: (query?: Actors.Query) => Call<Actors.Page>
  /** Deletes its state and its history, but not its messages. `false` if it had no state. */
  readonly delete: (type: string, key: string) => Call<boolean>
  /** Erases it as `Actors.erase` does. Its count lacks the messages of a reply that was lost. */
  readonly erase: (type: string, key: string) => Call<number>
  /** Lets it go on past the dead letter that has frozen it. `false` if it was not frozen, or not by `jobId`. */
  readonly unfreeze: (type: string, key: string, options?: Optional<{ jobId: string }>) => Call<boolean>
}

const bodyOf = Effect.fnUntraced(function* ([actorType, key, message, payload, options = {}]: Message) {
  const timeout = yield* Input.decode(Schema.UndefinedOr(Input.Period), "options.timeout", options.timeout)
  const runAt = yield* dateOf("options.runAt", options.runAt)
  return yield* traced({ ...options, id: options.id ?? newId(), actorType, key, message, payload, runAt, timeout })
})

/** `tryTimeout` is the client's time for one try, in milliseconds, within which each wait has to end. */
export const make = (routes: Routes<"project">, tryTimeout: number): ActorCalls => ({
  tell: (...message) =>
    Effect.flatMap(bodyOf(message), (payload) => Effect.map(routes.tellActor({ payload }), ({ id }) => id)),
  ask: Effect.fnUntraced(function* (...message) {
    const payload = { ...(yield* bodyOf(message)), wait: Math.min(20_000, Math.ceil(tryTimeout / 2)) }
    for (;;) {
      const { failure, jobId, reply, state } = yield* routes.askActor({ payload })
      if (state === "succeeded") return reply
      if (state === "cancelled") return yield* new JobCancelled({ jobId, message: `Job ${jobId} was cancelled` })
      if (state !== "dead_letter") continue
      const cause = failure === null ? "" : `: ${failure.name}: ${failure.message}`
      return yield* new JobDied({ jobId, message: `Job ${jobId} is a dead letter${cause}` })
    }
  }),
  get: (actorType, key, options) => routes.getActor({ query: { ...options, actorType, key } }),
  history: (actorType, key, { after, limit } = {}) =>
    Effect.map(
      routes.listActorChanges({ query: { actorType, key, limit, cursor: after?.toString() } }),
      ({ data }) => data
    ),
  list: ({ type, ...query } = {}) => routes.listActors({ query: { ...query, actorType: type } }),
  delete: (actorType, key) => Effect.map(routes.deleteActor({ query: { actorType, key } }), ({ changed }) => changed),
  erase: (actorType, key) => Effect.map(routes.eraseActor({ payload: { actorType, key } }), ({ erased }) => erased),
  unfreeze: (actorType, key, options) =>
    Effect.map(routes.unfreezeActor({ payload: { ...options, actorType, key } }), ({ changed }) => changed)
})
