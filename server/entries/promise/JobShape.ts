/** The types of a job type. */
import type * as EffectJob from "../api/JobShape.ts"
import type { OneOrMore, Optional } from "../api/Optional.ts"
import type { Declaration } from "../api/Options.ts"
import type { Throttle } from "../api/Throttle.ts"
import type { Awaitable } from "./Caller.ts"
import type { Handler } from "./Handler.ts"
import type { Hooks, JobFailed } from "./Hooks.ts"
import type { JobContext } from "./JobContext.ts"
import type { Input, JobType, Output, Schema } from "./JobType.ts"
import type { Middleware } from "./Middleware.ts"

type PayloadOptions<Payload extends Schema> = Optional<{
  /** A job starts only when all of these let it. */
  throttle: OneOrMore<Throttle<Output<Payload>>>
  /** Enqueues it on a schedule, or on several with a `name` each, from when a worker first has its handler. */
  schedule: OneOrMore<Declaration<Input<Payload>>>
  middleware: ReadonlyArray<Middleware<Output<Payload>>>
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

  /** Whether something that was caught is this type's declared error. */
  isFailure(caught: unknown): caught is JobFailed<Output<Error>>
}
