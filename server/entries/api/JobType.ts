/** What a job type is: its options, its interface, and the link to its definition. It loads none of the runtime. */
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { CurrentJob, JobContext } from "../../engine/jobs/CurrentJob.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import type { Middleware } from "../../engine/jobs/Middleware.ts"
import type { AwaitError } from "../../engine/jobs/Result.ts"
import type { ChildMethods } from "./Children.ts"
import { isFromOtherCopy, mark, otherCopy } from "./Copies.ts"
import type { Hooks } from "./Hooks.ts"
import type { ManyContext, ManyItem, ManyOptions, Results } from "./Many.ts"
import type { Optional } from "./Optional.ts"
import type { Declaration, EnqueueOptions, OptionsIn, RetentionRules } from "./Options.ts"
import type { HandlerRegistry, Spoor } from "./Spoor.ts"
import type { ThreadOptions } from "./Threads.ts"
import type { Throttle } from "./Throttle.ts"

/** The validated definition of each job type and message. It is kept here so that it is not a public property. */
const definitions = new WeakMap<object, Definition>()

export const setDefinition = <J extends object>(job: J, definition: Definition): J => {
  definitions.set(job, definition)
  return mark(job)
}

/** Also true for one of another copy of the package, which `definitionOf` refuses. */
export const isJobType = (value: unknown): value is object =>
  Predicate.isObject(value) && (definitions.has(value) || isFromOtherCopy(value))

/** The schema of an option that takes a job type or its name. */
export const TypeOrName: Schema.declare<string | object> = Schema.declare(
  (given): given is string | object => Predicate.isString(given) || isJobType(given),
  { expected: "a job from Job.make, or the name of one" }
)

export const definitionOf = (job: object): Definition => {
  const definition = definitions.get(job)
  if (definition !== undefined) return definition
  if (isFromOtherCopy(job)) throw otherCopy("This job type or message")
  throw new InvalidInput({ message: "Expected a job type, as Job.make gives" })
}

/** A schema that needs no services. */
export type Codec = Schema.ConstraintCodec<unknown, unknown>

/** A payload as a caller gives it: as its type or in its encoded form, without the fields that have defaults. */
export type Input<Payload extends Codec> = Payload["~type.make.in"] | Payload["Encoded"]

/** The options of `Job.make`. */
export type Options<Payload extends Codec, Success extends Codec, Error extends Codec> = OptionsIn<"type"> & {
  readonly payload?: Payload
  /** The result's schema. Without it no result is stored. */
  readonly success?: Success
  /** The failure that `run` and `await` give back typed. A handler may also fail with anything else. */
  readonly error?: Error
} & Optional<{
    displayName: string
    description: string
    /** A job starts only when all of these throttles allow it. */
    throttle: Throttle<NoInfer<Payload["Type"]>> | ReadonlyArray<Throttle<NoInfer<Payload["Type"]>>>
    /** How many jobs of this type run at once, across the cluster. */
    concurrency: number
    /** Pauses the type after this many dead letters in a row. */
    autoPause: number
    /** How long, and how many, of its finished jobs are kept. Each rule replaces the project's. */
    retention: RetentionRules
    /** Enqueues the job on a schedule, once a worker has its handler. With several schedules, give each a `name`. */
    schedule: Declaration<Input<NoInfer<Payload>>> | ReadonlyArray<Declaration<Input<NoInfer<Payload>>>>
    /** Runs the handler in a transaction that also records its success, so that its SQL takes effect exactly once. */
    transactional: boolean
    /** With `false`, its log lines are not stored. */
    logs: boolean
    /**
     * What operators must not see: paths into the payload, such as `["email", "card.number"]`, or `true` for its payload,
     * result, declared error, steps, signals and progress detail. A `Schema.Redacted` field is always sensitive.
     */
    sensitive: boolean | ReadonlyArray<string>
    middleware: ReadonlyArray<Middleware<NoInfer<Payload["Type"]>>>
  }>

declare const schemas: unique symbol

/** A job type. */
export interface Job<Payload extends Codec = Codec, Success extends Codec = Codec, Error extends Codec = Codec>
  extends
    ChildMethods<Input<Payload>, Payload["Type"], Success["Type"], Error["Type"]>,
    Hooks<Payload["Type"], Success["Type"], Error["Type"]> {
  /** The name that it was made with. */
  readonly type: string
  readonly [schemas]?: { readonly payload: Payload; readonly success: Success; readonly error: Error }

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
  ): Layer.Layer<never, never, HandlerRegistry | Exclude<R, Scope.Scope | CurrentJob>>

  /** Gives the job a handler that takes many jobs in one call, and gives nothing, or a result or an `Error` for each. */
  handleMany<R = never>(
    handler: (
      items: ReadonlyArray<ManyItem<Payload["Type"]>>,
      call: ManyContext
    ) => Effect.Effect<Results<Success["Type"]>, unknown, R>,
    options: ManyOptions<Payload["Type"]>
  ): Layer.Layer<never, InvalidInput, HandlerRegistry | Exclude<R, Scope.Scope>>

  /** Gives the job a handler that runs in a worker thread: the default export of `module`, `(payload, job) => result`. */
  handleInThread(module: string | URL, options?: ThreadOptions): Layer.Layer<never, InvalidInput, HandlerRegistry>
}
