/** A job type's options and methods, and how they are built on a definition. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { optional, Struct } from "effect/Schema"
import { MASK } from "../../../shared/features/privacy/Sensitivity.ts"
import { read } from "../../../shared/Input.ts"
import * as Text from "../../../shared/Text.ts"
import type { Codec } from "../../engine/jobs/Codec.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import * as Payloads from "../../engine/jobs/Payload.ts"
import { hooksOf } from "../api/Hooks.ts"
import * as EffectJob from "../api/JobType.ts"
import type { ManyOptions, Results } from "../api/Many.ts"
import type { OneOrMore, Optional } from "../api/Optional.ts"
import type { Declaration } from "../api/Options.ts"
import * as Reload from "../api/Reload.ts"
import type { ThreadOptions } from "../api/Threads.ts"
import type { Throttle } from "../api/Throttle.ts"
import { withAdvice } from "../api/UsageErrors.ts"
import { type Awaitable, callback, checked } from "./Caller.ts"
import { fromLayer, type Handler } from "./Handler.ts"
import { adapt, type Hooks, JobFailed } from "./Hooks.ts"
import { contextOf, type JobContext } from "./JobContext.ts"
import { type Input, type JobType, type Output, type Schema, toEffectJob } from "./JobType.ts"
import { type ManyContext, handleMany, type ManyItem } from "./Many.ts"
import * as Middleware from "./Middleware.ts"
import * as Standard from "./Standard.ts"

type PayloadOptions<Payload extends Schema> = Optional<{
  /** A job starts only when all of these throttles allow it. */
  throttle: OneOrMore<Throttle<Output<Payload>>>
  /** Enqueues the job on a schedule, once a worker has its handler. With several schedules, give each a `name`. */
  schedule: OneOrMore<Declaration<Input<Payload>>>
  middleware: ReadonlyArray<Middleware.Middleware<Output<Payload>>>
}>

/** The options of `Job.make`. */
export type Options<Payload extends Schema, Success extends Schema, Error extends Schema> = {
  readonly payload?: Payload
  /** The result's schema. Without it no result is stored. */
  readonly success?: Success
  /** If what a handler throws fits this schema, `run` and `await` reject with a `JobFailed` that has it. */
  readonly error?: Error
} & PayloadOptions<NoInfer<Payload>> &
  Omit<
    EffectJob.Options<EffectJob.Codec, EffectJob.Codec, EffectJob.Codec>,
    "payload" | "success" | "error" | keyof PayloadOptions<Schema>
  >

/** A job type. */
export interface Job<Payload extends Schema = Schema, Success extends Schema = Schema, Error extends Schema = Schema>
  extends JobType<Payload, Success>, Hooks<Output<Payload>, Output<Success>, Output<Error>> {
  /** Gives the job its handler, for `spoor.work`. */
  handle(run: (payload: Output<Payload>, job: JobContext) => Awaitable<Input<Success>>): Handler

  /** Like `handle`, but takes many jobs in one call, and returns nothing, or a result or an `Error` for each. */
  handleMany(
    run: (items: ReadonlyArray<ManyItem<Output<Payload>>>, call: ManyContext) => Awaitable<Results<Input<Success>>>,
    options: ManyOptions<Output<Payload>>
  ): Handler

  /** Like `handle`, but runs the default export of `module`, `(payload, job) => result`, in a worker thread. */
  handleInThread(module: string | URL, options?: ThreadOptions): Handler

  /** Whether something that was caught is this type's declared error. */
  isFailure(caught: unknown): caught is JobFailed<Output<Error>>
}

const Schemas = Struct({
  payload: optional(Standard.Standard),
  success: optional(Standard.Standard),
  error: optional(Standard.Standard)
})

const asError = ({ sensitive, type }: Definition.Definition, codec: Codec): Codec => ({
  ...codec,
  read: (root, text) =>
    Effect.map(
      codec.read(root, text),
      (error) => new JobFailed(type, error, `${type} failed with ${sensitive === true ? MASK : Text.clip(text, 500)}`)
    )
})

/** Throws if the options are invalid. */
export const define = (type: string, options: object): Definition.Definition => {
  const { error, middleware, payload, success, ...rest } = options as Readonly<Record<string, unknown>>
  const definition = Result.getOrThrow(Definition.make(type, rest))
  const schemas = Result.getOrThrow(read(Schemas, type, { payload, success, error }))
  Reload.typeMade(type)
  const whole = {
    ...definition,
    payload: schemas.payload ? Payloads.checked(type, Standard.make(schemas.payload)) : definition.payload,
    success: schemas.success && Standard.make(schemas.success),
    error: schemas.error && asError(definition, Standard.make(schemas.error)),
    middleware: Middleware.adapt(`${type}.middleware`, middleware)
  }
  return Result.getOrThrow(Definition.withSensitive(whole, schemas.payload !== undefined))
}

export const ofDefinition = <Payload extends Schema, Success extends Schema, Error extends Schema>(
  definition: Definition.Definition
): Job<Payload, Success, Error> => {
  const { type } = definition
  const job: Job<Payload, Success, Error> = {
    type,
    handle: (given) => {
      const run = checked(given)
      return fromLayer(
        toEffectJob(job).toLayer((payload, its) =>
          callback((signal, caller) => run(payload, contextOf(its, signal, caller)))
        )
      )
    },
    handleMany: (given, options) => handleMany(definition, given, options),
    handleInThread: (module, options) => fromLayer(toEffectJob(job).handleInThread(module, options)),
    ...adapt(hooksOf(definition)),
    isFailure: (caught): caught is JobFailed<Output<Error>> => caught instanceof JobFailed && caught.jobType === type
  }
  const write = "In spoor/promise, write"
  const advice = {
    enqueue: `${write} spoor.enqueue(${type}, payload)`,
    enqueueAll: `${write} spoor.enqueueAll(${type}, payloads)`,
    run: `${write} spoor.run(${type}, payload)`,
    await: `${write} spoor.await(${type}, id)`,
    child: `${write} job.child(name, ${type}, payload)`,
    children: `${write} job.children(name, ${type}, payloads)`,
    toLayer: `${write} ${type}.handle(handler), and pass that to spoor.work`
  }
  return EffectJob.setDefinition(withAdvice(job, type, advice), definition)
}
