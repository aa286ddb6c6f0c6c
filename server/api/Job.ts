/** Job types: what a job takes and gives, how it is enqueued, and how it is given a handler. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as References from "effect/References"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { InvalidInput } from "../../shared/Errors.ts"
import { note } from "../controls/declare.ts"
import { detach } from "../database/background.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import type { Client } from "../jobs/Client.ts"
import type { CurrentJob, JobContext } from "../jobs/CurrentJob.ts"
import * as Definition from "../jobs/Definition.ts"
import { enqueue, type EnqueueError } from "../jobs/enqueue.ts"
import type { Middleware } from "../jobs/Middleware.ts"
import { type AwaitError, result } from "../jobs/result.ts"
import type { Handler } from "../worker/Handlers.ts"
import * as Journal from "../worker/Journal.ts"
import type { Optional } from "./Optional.ts"
import type { Defaults, EnqueueOptions, Unique } from "./Options.ts"
import { host, type Spoor, withClient } from "./Spoor.ts"
import type { Throttle } from "./Throttle.ts"

/** A schema that needs no services. */
type Codec = Schema.ConstraintCodec<unknown, unknown>

/** A payload as a caller gives it: as its type or in its encoded form, without the fields that have defaults. */
export type Input<Payload extends Codec> = Payload["~type.make.in"] | Payload["Encoded"]

/** The options of `Job.make`. */
export type Options<Payload extends Codec, Success extends Codec, Error extends Codec> = Defaults & {
  readonly payload?: Payload
  /** The result's schema. Without it no result is stored. */
  readonly success?: Success
  /** The failure that `run` and `await` give back typed. A handler may also fail with anything else. */
  readonly error?: Error
} & Optional<{
    displayName: string
    description: string
    tags: ReadonlyArray<string>
    /** How long after its enqueue the whole job must have finished. */
    deadline: Duration.Input
    unique: boolean | Unique
    /** A job starts only when all of these let it. */
    throttle: Throttle<NoInfer<Payload["Type"]>> | ReadonlyArray<Throttle<NoInfer<Payload["Type"]>>>
    /** How many jobs of this type run at once, across the cluster. */
    concurrency: number
    /** Pauses the type after this many dead letters in a row. */
    autoPause: number
    /** Runs the handler in a transaction that also records its success, so that its SQL takes effect exactly once. */
    transactional: boolean
    /** With `false`, its log lines are not stored. */
    logs: boolean
    middleware: ReadonlyArray<Middleware<NoInfer<Payload["Type"]>>>
  }>

/** A job type. */
export interface Job<Payload extends Codec = Codec, Success extends Codec = Codec, Error extends Codec = Codec> {
  readonly type: string
  /** The schemas and settings that it was made with. */
  readonly options: Pick<Options<Payload, Success, Error>, "payload" | "success" | "error">

  /** Stores a job and gives its id. Inside `sql.withTransaction` it commits or rolls back with the rest. */
  enqueue(
    payload: Input<Payload>,
    options?: EnqueueOptions<Payload["Type"]>
  ): Effect.Effect<string, EnqueueError, Spoor>

  /** Stores many jobs, all or none, and gives their ids in order. */
  enqueueAll(
    payloads: Iterable<Input<Payload>>,
    options?:
      | EnqueueOptions<Payload["Type"]>
      | ((payload: Payload["Type"], index: number) => EnqueueOptions<Payload["Type"]>)
  ): Effect.Effect<ReadonlyArray<string>, EnqueueError, Spoor>

  /** Waits for a job to finish, in any process. Interrupting the wait leaves the job alone. */
  await(id: string): Effect.Effect<Success["Type"], Error["Type"] | AwaitError, Spoor>

  /** Enqueues a job and waits for it. */
  run(
    payload: Input<Payload>,
    options?: EnqueueOptions<Payload["Type"]>
  ): Effect.Effect<Success["Type"], Error["Type"] | EnqueueError | AwaitError, Spoor>

  /** Gives the job its handler. The handler's services come from the layer, and each run has a scope of its own. */
  toLayer<R = never>(
    handler: (payload: Payload["Type"], job: JobContext) => Effect.Effect<Success["Type"], unknown, R>
  ): Layer.Layer<never, never, Spoor | Exclude<R, Scope.Scope | CurrentJob>>
}

const handlerOf = (
  client: Client,
  definition: Definition.Definition,
  handle: Handler["run"],
  services: Context.Context<never>
): Handler => {
  const loggers = new Set(Context.get(services, References.CurrentLoggers))
  if (definition.logs ?? client.logs) loggers.add(Journal.logger)
  const context = Context.add(detach(client.store, services), References.CurrentLoggers, loggers)
  const run = [...client.middleware, ...definition.middleware].reduceRight<Handler["run"]>(
    (next, middleware) => (payload, job) => {
      const inner = Effect.scoped(Effect.suspend(() => next(payload, job)))
      return middleware.handler?.(inner, payload, job) ?? inner
    },
    handle
  )
  return { definition, context, run, retry: Definition.resolve(definition, client.defaults).retry }
}

/** A job enqueued in an open transaction cannot start before the commit, which cannot come before the wait ends. */
const outsideTransaction = (client: Client, call: string) =>
  Effect.withFiber((fiber) =>
    Transaction.isOpen(client.store, fiber.context)
      ? Effect.fail(
          new InvalidInput({ message: `${call} cannot wait inside a transaction. Enqueue in it, and await after it.` })
        )
      : Effect.void
  )

/** Defines a job type. A mistake in the options throws `InvalidInput`, as the module loads. */
export const make = <
  Payload extends Codec = Schema.Void,
  Success extends Codec = Schema.Void,
  Error extends Codec = Schema.Never
>(
  type: string,
  options: Options<Payload, Success, Error> = {}
): Job<Payload, Success, Error> => {
  const definition = Result.getOrThrow(Definition.make(type, options))
  const enqueueOne = (client: Client, payload: unknown, given: unknown) =>
    Effect.map(enqueue(client, definition, [payload], given), Db.only)
  const waitFor = (call: string, id: (client: Client) => Effect.Effect<string, EnqueueError>) =>
    withClient((client, project) =>
      outsideTransaction(client, `${type}.${call}`).pipe(
        Effect.andThen(id(client)),
        Effect.flatMap((jobId) => result(client, project, definition, jobId))
      )
    )
  return {
    type,
    options,
    enqueue: (payload, given) => withClient((client) => enqueueOne(client, payload, given)),
    enqueueAll: (payloads, given) => withClient((client) => enqueue(client, definition, payloads, given)),
    await: (id) => waitFor("await", () => Effect.succeed(id)),
    run: (payload, given) => waitFor("run", (client) => enqueueOne(client, payload, given)),
    toLayer: (handle) =>
      Layer.effectDiscard(
        Effect.gen(function* () {
          const { client, handlers } = yield* host
          yield* Effect.orDie(Effect.fromResult(note(client.throttles, definition.throttles)))
          // The layer's type asks for the handler's services, so they are in this context.
          yield* handlers.add(handlerOf(client, definition, handle as Handler["run"], yield* Effect.context()))
        })
      )
  }
}
