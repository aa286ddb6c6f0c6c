/**
 * Jobs that depend on one another. A flow is a value: build it from these parts, in any nesting, and `spoor.enqueueFlow`
 * stores it at once, in one trace.
 */
import * as EffectApi from "../api/Flow.ts"
import type { Flow, JobOptions, Several } from "../api/Flow.ts"
import type { Job } from "./JobMethods.ts"
import { type Input, type Output, type Schema, toEffectJob } from "./JobType.ts"

export type { BatchOptions, Enqueued, Flow, JobOptions, Options, Parent, Several } from "../api/Flow.ts"
export { batch, chain, followedBy, graph } from "../api/Flow.ts"

/** One job. */
export const job = <Payload extends Schema, Success extends Schema>(
  type: Job<Payload, Success>,
  payload: Input<Payload>,
  options?: JobOptions<Output<Payload>>
): Flow<Output<Success>> => EffectApi.job(toEffectJob(type), payload, options)

/** Many jobs of one type, side by side. It is the quick way to fill a batch. */
export const jobs = <Payload extends Schema>(
  type: Job<Payload>,
  payloads: Iterable<Input<Payload>>,
  options?: JobOptions<Output<Payload>> | ((payload: Output<Payload>, index: number) => JobOptions<Output<Payload>>)
): Flow<Several> => EffectApi.jobs(toEffectJob(type), payloads, options)

/** Continues a chain with a job whose payload is the result of the job before. */
export const andThen = <Payload extends Schema, Success extends Schema>(
  type: Job<Payload, Success>,
  options?: JobOptions<Output<Payload>>
): ((first: Flow<Input<Payload>>) => Flow<Output<Success>>) => EffectApi.andThen(toEffectJob(type), options)
