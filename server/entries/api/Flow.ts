/**
 * Jobs that depend on one another. A flow is a value: build it from these parts, in any nesting, and `enqueue` stores it
 * at once, in one trace.
 */
import * as Effect from "effect/Effect"
import { InvalidFlow } from "../../../shared/Errors.ts"
import type { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import { type AwaitError, resultsOfParents } from "../../engine/jobs/Result.ts"
import { type Enqueued, enqueueFlow } from "../../features/flows/Enqueue.ts"
import { batch, type BatchOptions, type Flow, read } from "./FlowParts.ts"
import { type Codec, definitionOf, type Job } from "./JobShape.ts"
import type { EnqueueOptions } from "./Options.ts"
import { type Spoor, withClient } from "./Spoor.ts"
import { currentJob } from "./UsageErrors.ts"

export type { BatchOptions, Flow, JobOptions, Parent, Several } from "./FlowParts.ts"
export { andThen, batch, chain, followedBy, graph, job, jobs } from "./FlowParts.ts"
export type { Enqueued }

/** The options of a whole flow. With `throttle` it is put in a batch, which holds the slots from its start to its end. */
export type Options = Pick<BatchOptions, "after" | "throttle"> & Pick<EnqueueOptions, "idempotencyKey" | "traceparent">

const store = (flow: Flow, { throttle, ...options }: Options, batches: ReadonlyArray<string>) =>
  withClient((client) =>
    enqueueFlow(client, read(throttle === undefined ? flow : batch(flow, { throttle })), options, batches).pipe(
      Effect.map(({ id, ids, nodes }) => ({ id, ids, nodes }))
    )
  )

/** Stores a flow, all or nothing. Inside `sql.withTransaction` it commits or rolls back with the rest. */
export const enqueue = (flow: Flow, options: Options = {}): Effect.Effect<Enqueued, EnqueueError, Spoor> =>
  store(flow, options, [])

/** From a handler, adds a flow to the batch that its job is in. The batch then waits for that too. */
export const addToBatch = (
  flow: Flow,
  options: Options = {}
): Effect.Effect<Enqueued, EnqueueError, Spoor | CurrentJob> =>
  Effect.flatMap(currentJob("Flow.addToBatch"), ({ batches }) =>
    batches.length > 0 ? store(flow, options, batches) : new InvalidFlow({ message: "This job is in no batch" })
  )

/** From a handler, the results of those of its job's parents that are of a type. One that failed gives its error. */
export const results = <Success extends Codec, Error extends Codec>(
  type: Job<Codec, Success, Error>,
  name?: string
): Effect.Effect<ReadonlyArray<Success["Type"]>, Error["Type"] | AwaitError, Spoor | CurrentJob> =>
  Effect.flatMap(currentJob("Flow.results"), ({ parents }) => {
    const ids = parents.filter((parent) => name === undefined || parent.name === name).map(({ id }) => id)
    return withClient((client) => resultsOfParents(client, definitionOf(type), ids))
  })

/** `results` for the one parent of a type, or the one that has this `name` in the graph. */
export const result = <Success extends Codec, Error extends Codec>(
  type: Job<Codec, Success, Error>,
  name?: string
): Effect.Effect<Success["Type"], Error["Type"] | AwaitError | InvalidFlow, Spoor | CurrentJob> =>
  Effect.flatMap(results(type, name), (found) => {
    if (found.length === 1) return Effect.succeed(found[0])
    const named = name === undefined ? "" : ` named ${JSON.stringify(name)}`
    return Effect.fail(
      new InvalidFlow({ message: `Expected one parent of type ${type.type}${named}, but there are ${found.length}` })
    )
  })
