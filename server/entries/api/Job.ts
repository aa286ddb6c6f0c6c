/** Job types: what a job takes and gives, how it is enqueued, and how it is given a handler. */
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import * as Definition from "../../engine/jobs/Definition.ts"
import { ofDefinition } from "./JobMethods.ts"
import type { Codec, Job, Options } from "./JobType.ts"
import * as Reload from "./Reload.ts"

export type { ChildOptions, ChildrenOptions } from "./Children.ts"
export type { Codec, Input, Job, Options } from "./JobType.ts"

/** Defines a job type. A mistake in the options throws `InvalidInput`, `InvalidCron` or `InvalidTimeZone`, as the module loads. */
export const make = <
  Payload extends Codec = Schema.Void,
  Success extends Codec = Schema.Void,
  Error extends Codec = Schema.Never
>(
  type: string,
  options: Options<Payload, Success, Error> = {}
): Job<Payload, Success, Error> => {
  const definition = Result.getOrThrow(Definition.make(type, options))
  Reload.typeMade(type)
  return ofDefinition(definition)
}
