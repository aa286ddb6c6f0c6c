/** From the options of a job type to the definition that the rest of Spoor knows. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Input from "../../../shared/Input.ts"
import * as Text from "../../../shared/Text.ts"
import type { Codec } from "../../engine/jobs/Codec.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import * as Payloads from "../../engine/jobs/Payload.ts"
import { hooksOf } from "../api/Hooks.ts"
import { remember } from "../api/JobShape.ts"
import { callback, checked } from "./Caller.ts"
import { fromLayer } from "./Handler.ts"
import * as Hooks from "./Hooks.ts"
import { JobFailed } from "./Hooks.ts"
import { contextOf } from "./JobContext.ts"
import type { Job } from "./JobShape.ts"
import type { Output, Schema as AnySchema } from "./JobType.ts"
import * as Middleware from "./Middleware.ts"
import { adviseOnJob, toEffectJob } from "./Mistakes.ts"
import * as Standard from "./Standard.ts"

const Schemas = Schema.Struct({
  payload: Schema.optional(Standard.Standard),
  success: Schema.optional(Standard.Standard),
  error: Schema.optional(Standard.Standard)
})

const asError = (type: string, codec: Codec): Codec => ({
  ...codec,
  read: (root, text) =>
    Effect.map(
      codec.read(root, text),
      (error) => new JobFailed(type, error, `${type} failed with ${Text.clip(text, 500)}`)
    )
})

/** Throws at a mistake in the options. */
export const define = (type: string, options: object): Definition.Definition => {
  const { error, middleware, payload, success, ...rest } = options as Readonly<Record<string, unknown>>
  const definition = Result.getOrThrow(Definition.make(type, rest))
  const schemas = Result.getOrThrow(Input.read(Schemas, type, { payload, success, error }))
  return {
    ...definition,
    payload: schemas.payload ? Payloads.checked(type, Standard.make(schemas.payload)) : definition.payload,
    success: schemas.success && Standard.make(schemas.success),
    error: schemas.error && asError(type, Standard.make(schemas.error)),
    middleware: Middleware.adapt(`${type}.middleware`, middleware)
  }
}

export const ofDefinition = <Payload extends AnySchema, Success extends AnySchema, Error extends AnySchema>(
  definition: Definition.Definition
): Job<Payload, Success, Error> => {
  const job: Job<Payload, Success, Error> = {
    type: definition.type,
    handle: (given) => {
      const run = checked(given)
      return fromLayer(
        toEffectJob(job).toLayer((payload, its) =>
          callback((signal, caller) => run(payload, contextOf(its, signal, caller)))
        )
      )
    },
    ...Hooks.adapt(hooksOf(definition)),
    isFailure: (caught): caught is JobFailed<Output<Error>> =>
      caught instanceof JobFailed && caught.jobType === definition.type
  }
  return remember(adviseOnJob(job), definition)
}
