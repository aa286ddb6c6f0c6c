/** A job type as calls refer to it: its name, the types of its schemas, and its counterpart in the Effect API. */
import * as Predicate from "effect/Predicate"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { InvalidInput } from "../../../shared/Errors.ts"
import { ofDefinition } from "../api/JobMethods.ts"
import { definitionOf, type Job } from "../api/JobType.ts"

/** A schema from Zod, Valibot, ArkType or any other library that follows Standard Schema. */
export type Schema<In = unknown, Out = In> = StandardSchemaV1<In, Out>

/** What a schema takes. */
export type Input<S extends Schema> = StandardSchemaV1.InferInput<S>

/** What a schema gives. */
export type Output<S extends Schema> = StandardSchemaV1.InferOutput<S>

declare const schemas: unique symbol

/** A job type without its methods, which is all that a call needs of it. */
export interface JobType<Payload extends Schema = Schema, Success extends Schema = Schema> {
  /** The name that it was made with. */
  readonly type: string
  readonly [schemas]?: { readonly payload: Payload; readonly success: Success }
}

const GIVEN_BY_NAME =
  "Expected a job type, as Job.make gives. To enqueue by name, write spoor.jobs.enqueue(name, payload)"

const effectJobs = new WeakMap<object, Job>()

/** The same job type in the Effect API. Throws if `job` is not a job type. */
export const toEffectJob = (job: { readonly type: string }): Job => {
  if (Predicate.isString(job)) throw new InvalidInput({ message: GIVEN_BY_NAME })
  const effectJob = effectJobs.get(job) ?? ofDefinition(definitionOf(job))
  effectJobs.set(job, effectJob)
  return effectJob
}
