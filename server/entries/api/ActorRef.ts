/** What can be done with one actor, and how an actor type gets its handlers. Both APIs build on these. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { ActorChange } from "../../../shared/features/actors/Info.ts"
import { inWords } from "../../../shared/features/actors/Message.ts"
import * as Input from "../../../shared/Input.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { CurrentJob, type JobContext } from "../../engine/jobs/CurrentJob.ts"
import { outsideTransaction } from "../../engine/jobs/Result.ts"
import type * as Ask from "../../features/actors/Ask.ts"
import { onDemand } from "../../features/actors/Capability.ts"
import { type ActorDefinition, decode } from "../../features/actors/Definition.ts"
import * as Stream from "../../features/actors/Stream.ts"
import { addressOf, type Envelope, tell } from "../../features/actors/Tell.ts"
import type { OfActor } from "../../features/actors/Turn.ts"
import { background } from "../../storage/database/Background.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Erasing from "./Erasing.ts"
import { addHandler, addLocalHandler, Registry } from "./Handler.ts"
import { warnIfUnhandled } from "./JobMethods.ts"
import type { Call } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import type { EnqueueOptions } from "./Options.ts"
import * as Reload from "./Reload.ts"
import { host, type Spoor, withClient } from "./Spoor.ts"
import { effectFunction } from "./UsageErrors.ts"

const asking: Effect.Effect<typeof Ask> = onDemand(() => import("../../features/actors/Ask.ts"))

/** What an ask outside a handler does between its send and its wait. `spoor/testing` drains then. */
export const BeforeReply: Context.Reference<Effect.Effect<void, unknown, Spoor>> = Context.Reference(
  "spoor/BeforeReply",
  { defaultValue: (): Effect.Effect<void, unknown, Spoor> => Effect.void }
)

type Wait = Effect.Effect<unknown, unknown>

/** Sends a message, and gives its reply. `watching` wraps the wait of an ask that is not a step. */
export const ask: (client: Client, envelope: Envelope, watching?: (wait: Wait) => Wait) => Call<unknown, unknown> =
  Effect.fnUntraced(function* (client, envelope, watching = (wait) => wait) {
    const context = yield* Effect.context<Spoor>()
    const first = Context.getOrUndefined(context, CurrentJob) ? Effect.void : Context.get(context, BeforeReply)
    return yield* (yield* asking).ask(client, envelope, (wait) =>
      Effect.andThen(Effect.provideContext(first, context), watching(wait))
    )
  })

/** The options of an actor type that hold no schema. */
export type Settings = Optional<{
  /** How many earlier versions of each state are kept at least. Default 1,000. */
  history: number
  /** Deletes an actor's state once it has had no message for this long, and none is waiting. */
  expiresAfter: Duration.Input
  /** Stops an actor at a message that becomes a dead letter, until that is retried or deleted. */
  freeze: boolean
  /**
   * Masks the state for operators, whole or at these paths, and encrypts it if there are keys. Its messages' replies and
   * errors are then sensitive too, and so is the rest of a message that has no `sensitive` of its own.
   */
  sensitive: boolean | ReadonlyArray<string>
}>

/** A message handler's second argument: a job's context, with the actor's key and state. */
export interface ActorContext<State> extends JobContext, OfActor<State> {}

/** The options of an enqueue, and two for an ask in a handler, where it is a step. */
export type AskOptions<Payload = unknown> = EnqueueOptions<Payload> &
  Optional<{
    /** The step's name. By default it is the message and the key, numbered in the order of the calls. */
    step: string
    /** Lets the message go on when the job that asks is cancelled. */
    detached: boolean
  }>

/** Up to `limit` changes (100 by default, and at most 1,000): those `after` a version, or else the latest. */
export type HistoryPage = Optional<{ after: number; limit: number }>

const ReadOptions = Schema.Struct({ asOf: Schema.optional(Input.Count) })
const HistoryPage = Schema.Struct({ after: Schema.optional(Input.int(0)), limit: Schema.optional(Input.int(1, 1000)) })

export const readVersion = (type: string, key: string, options: unknown = {}): Call<Stream.Shown> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { asOf } = yield* Input.decode(ReadOptions, "options", options)
      return yield* Stream.read(store, project, yield* addressOf(type, key), asOf)
    })
  )

export const readHistory = (type: string, key: string, page: unknown = {}): Call<ReadonlyArray<ActorChange>> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { after, limit = 100 } = yield* Input.decode(HistoryPage, "page", page)
      return yield* Stream.history(store, project, yield* addressOf(type, key), { after, limit })
    })
  )

export const removeState = (type: string, key: string): Call<boolean> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      return yield* Stream.remove(store, project, yield* addressOf(type, key))
    })
  )

/** One actor, without the types that its schemas give. */
export interface Untyped {
  readonly type: string
  readonly key: string
  readonly tell: (message: string, payload?: unknown, options?: unknown) => Call<string, unknown>
  readonly ask: (message: string, payload?: unknown, options?: unknown) => Call<unknown, unknown>
  readonly await: (message: string, id: string) => Call<unknown, unknown>
  readonly state: (options?: unknown) => Call<unknown>
  readonly history: (page?: unknown) => Call<ReadonlyArray<ActorChange>>
  readonly delete: () => Call<boolean>
  readonly erase: (options?: unknown) => Call<number>
}

export const refTo = (actor: ActorDefinition, key: string): Untyped => {
  const { messages, name } = actor
  const definitionOf = (message: string) =>
    Effect.mapError(Effect.fromNullishOr(messages.get(message)), () => {
      const known = [...messages.keys()].join(", ")
      return new InvalidInput({ message: `message: ${name} has no ${JSON.stringify(message)}. It has ${known}` })
    })
  const sending =
    <A>(send: (client: Client, envelope: Envelope) => Call<A, unknown>) =>
    (message: string, payload?: unknown, options?: unknown) =>
      withClient(
        Effect.fnUntraced(function* (client) {
          const [to, definition] = [yield* addressOf(name, key), yield* definitionOf(message)]
          return yield* send(client, { to, definition, payload, options })
        })
      )
  return {
    type: name,
    key,
    tell: sending(tell),
    ask: sending((client, envelope) =>
      ask(client, envelope, (wait) => warnIfUnhandled(wait, client, envelope.definition))
    ),
    await: (message, id) =>
      withClient(
        Effect.fnUntraced(function* (client) {
          const definition = yield* definitionOf(message)
          yield* outsideTransaction(client.store, `${definition.type}.await`)
          return yield* warnIfUnhandled((yield* asking).reply(client, definition, id), client, definition)
        })
      ),
    state: (options) =>
      withClient(
        Effect.fnUntraced(function* ({ limits }) {
          const text = yield* Effect.fromResult((yield* readVersion(name, key, options)).clear)
          const misfit = `The state of ${inWords({ actor: name, key })} does not fit its schema`
          const { value } = yield* Effect.mapError(
            decode(actor, text, limits),
            ({ message }) => new InvalidInput({ message: `${misfit}: ${message}` })
          )
          return value
        })
      ),
    history: (page) => readHistory(name, key, page),
    delete: () => removeState(name, key),
    erase: (options) => Erasing.actor(name, key, options)
  }
}

export type Handle = (payload: unknown, actor: ActorContext<unknown>) => Effect.Effect<unknown, unknown, Scope.Scope>

/** Checks that there is one function for each message, and throws if not. `root` names the call. */
export const handlersOf = <F>(
  { messages }: ActorDefinition,
  root: string,
  schema: Schema.declare<F>,
  given: unknown
): Readonly<Record<string, F>> => {
  const fields = Object.fromEntries([...messages.keys()].map((message) => [message, schema]))
  return Result.getOrThrow(Input.read(Schema.Struct(fields), root, given))
}

const HASTEN_TIMEOUT = 5000

/** A mailbox stops at a message that no worker takes, so the handlers of an actor type come all together. */
export const layerOf = (actor: ActorDefinition, given: unknown): Layer.Layer<never, never, Spoor> => {
  const handlers = handlersOf(actor, `${actor.name}.toLayer`, effectFunction<Handle>(), given)
  const own = [...actor.messages].flatMap(([message, definition]) => {
    const handle = handlers[message]
    return handle ? [{ message, definition, handle: Reload.warnIfStale(definition.type, handle) }] : []
  })
  return Layer.effectDiscard(
    Effect.gen(function* () {
      if ((yield* Registry) !== addHandler) {
        const message = `${actor.name} is an actor type, whose state a remote worker cannot reach. Give its handlers to a worker with a database`
        return yield* Effect.die(new InvalidInput({ message }))
      }
      const { client } = yield* host
      const Turn = yield* Effect.promise(() => import("../../features/actors/Turn.ts"))
      const { hasten } = yield* Effect.promise(() => import("../../features/actors/Misfits.ts"))
      for (const { definition, handle, message } of own)
        yield* addLocalHandler(definition, Turn.handling(handle), { perform: Turn.perform(client, actor, message) })
      // If this fails, the stopped messages still check their states again within minutes.
      const types = own.map(({ definition }) => definition.type)
      yield* Effect.ignore(background(client.store, withTimeout(client.store, HASTEN_TIMEOUT, hasten(client, types))))
    })
  )
}
