/** Job types: what a job takes and gives, and how it is given a handler. */
import { define, type Job, ofDefinition, type Options } from "./JobMethods.ts"
import type { Schema } from "./JobType.ts"

export type { ChildOptions, ChildrenOptions } from "../api/Children.ts"
export type { Job, Options } from "./JobMethods.ts"
export type { Input, Output, Schema } from "./JobType.ts"

/** Defines a job type. A mistake in the options throws `InvalidInput`, `InvalidCron` or `InvalidTimeZone`, as the module loads. */
export const make = <
  Payload extends Schema = Schema<void>,
  Success extends Schema = Schema<unknown, void>,
  Error extends Schema = Schema<never>
>(
  type: string,
  options: Options<Payload, Success, Error> = {}
): Job<Payload, Success, Error> => ofDefinition(define(type, options))
