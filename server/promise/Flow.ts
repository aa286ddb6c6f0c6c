/**
 * Jobs that depend on one another. A flow is a value: build it from these parts, in any nesting, and `spoor.enqueueFlow`
 * stores it at once, in one trace.
 */
import * as Effectual from "../api/Flow.ts"
import type { Flow, JobOptions, Several } from "../api/Flow.ts"
import { effectual } from "./effectual.ts"
import type { Input, Job, Output, Schema } from "./JobShape.ts"

export { batch, type Enqueued, type Flow, followedBy, graph, sequence } from "../api/Flow.ts"

/** One job. */
export const job = <Payload extends Schema, Success extends Schema>(
  type: Job<Payload, Success>,
  payload: Input<Payload>,
  options?: JobOptions<Output<Payload>>
): Flow<Output<Success>> => Effectual.job(effectual(type), payload, options)

/** Many jobs of one type, side by side. It is the quick way to fill a batch. */
export const jobs = <Payload extends Schema>(
  type: Job<Payload>,
  payloads: Iterable<Input<Payload>>,
  options?: JobOptions<Output<Payload>> | ((payload: Output<Payload>, index: number) => JobOptions<Output<Payload>>)
): Flow<Several> => Effectual.jobs(effectual(type), payloads, options)

/** Continues a chain with a job whose payload is the result of the job before. */
export const andThen = <Payload extends Schema, Success extends Schema>(
  type: Job<Payload, Success>,
  options?: JobOptions<Output<Payload>>
): ((first: Flow<Input<Payload>>) => Flow<Output<Success>>) => Effectual.andThen(effectual(type), options)
