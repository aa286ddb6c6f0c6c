/**
 * Jobs that depend on one another. A flow is a value: build it from these parts, in any nesting, and `enqueue` stores it
 * at once, in one trace.
 */
import * as Effect from "effect/Effect"
import * as Pipeable from "effect/Pipeable"
import * as Predicate from "effect/Predicate"
import { getOrThrow } from "effect/Result"
import * as Schema from "effect/Schema"
import { On } from "../../../shared/engine/jobs/Link.ts"
import { InvalidFlow } from "../../../shared/Errors.ts"
import type { Shape } from "../../../shared/features/flows/Plan.ts"
import { read as readInput } from "../../../shared/Input.ts"
import type { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import { type AwaitError, resultsOfParents } from "../../engine/jobs/Result.ts"
import { type Enqueued, enqueueFlow, type Work } from "../../features/flows/Enqueue.ts"
import { type Codec, definitionOf, type Input, type Job } from "./JobType.ts"
import type { OneOrMore, Optional } from "./Optional.ts"
import type { After, EnqueueOptions } from "./Options.ts"
import { type Spoor, withClient } from "./Spoor.ts"
import type { Throttle } from "./Throttle.ts"
import { currentJob } from "./UsageErrors.ts"

export type { Enqueued }

const shapeOf: unique symbol = Symbol.for("spoor/Flow")
declare const resultOf: unique symbol

/** Stands for the result of a flow that does not end in one job. */
export interface Several {
  readonly _tag: "Several"
}

/** Jobs that are not stored yet. `Result` is that of its last job, which a chain can pass on. */
export interface Flow<out Result = unknown> extends Pipeable.Pipeable {
  readonly [shapeOf]: unknown
  readonly [resultOf]?: () => Result
}

const make = <Result>(shape: Shape<Work>): Flow<Result> =>
  Object.assign(Object.create(Pipeable.Prototype) as Pipeable.Pipeable, { [shapeOf]: shape })

/** Throws if `flow` is not a flow. */
const read = (flow: Flow): Shape<Work> => {
  if (Predicate.hasProperty(flow, shapeOf)) return flow[shapeOf] as Shape<Work>
  throw new InvalidFlow({ message: "Expected a flow, such as Flow.job(Type, payload)" })
}

const readAll = (flows: Iterable<Flow>) => {
  if (Predicate.isIterable(flows)) return Array.from(flows, read)
  throw new InvalidFlow({ message: "Expected an array of flows" })
}

const isEmpty = (shape: Shape<Work>) =>
  (shape._tag === "Jobs" && shape.count === 0) ||
  (shape._tag === "Sequence" && shape.steps.length === 0) ||
  (shape._tag === "Graph" && Object.keys(shape.nodes).length === 0)

/** A part with no jobs becomes an empty batch, so that it can still have parents and continuations. */
const orEmptyBatch = (shape: Shape<Work>) => (isEmpty(shape) ? read(batch([])) : shape)

/** A part as the steps of a chain. Nested chains are flattened. */
const stepsOf = (shape: Shape<Work>, on: On) => {
  if (shape._tag !== "Sequence") return [{ shape: orEmptyBatch(shape), on }]
  const [first] = shape.steps
  return first === undefined ? [{ shape: orEmptyBatch(shape), on }] : shape.steps.with(0, { ...first, on })
}

/** The options of a job in a flow. It cannot be `unique`, because the rest of the flow depends on the job being stored. */
export type JobOptions<Payload = unknown> = Omit<
  EnqueueOptions<Payload>,
  "unique" | "traceparent" | "tracestate" | "baggage" | "id" | "onDuplicate"
> & {
  readonly unique?: false
}

/** One job. */
export const job = <Payload extends Codec, Success extends Codec>(
  type: Job<Payload, Success>,
  payload: Input<Payload>,
  options?: JobOptions<Payload["Type"]>
): Flow<Success["Type"]> =>
  make({ _tag: "Jobs", count: 1, work: { definition: definitionOf(type), payloads: [payload], options } })

/** Many jobs of one type, side by side. It is the quick way to fill a batch. */
export const jobs = <Payload extends Codec>(
  type: Job<Payload>,
  payloads: Iterable<Input<Payload>>,
  options?: JobOptions<Payload["Type"]> | ((payload: Payload["Type"], index: number) => JobOptions<Payload["Type"]>)
): Flow<Several> => {
  if (!Predicate.isIterable(payloads) || Predicate.isString(payloads))
    throw new InvalidFlow({ message: "Expected an array of payloads" })
  const all = Array.from(payloads)
  return make({ _tag: "Jobs", count: all.length, work: { definition: definitionOf(type), payloads: all, options } })
}

const append = <Result>(first: Flow, shape: Shape<Work>, on: On): Flow<Result> =>
  make({ _tag: "Sequence", steps: stepsOf(read(first), "success").concat(stepsOf(shape, on)) })

const Following = Schema.Struct({ on: Schema.optional(On) })

/** Continues a flow with another, once it has succeeded (the default), failed, or ended in any way. */
export const followedBy = <Result>(
  next: Flow<Result>,
  options: Optional<{ on: On }> = {}
): ((first: Flow) => Flow<Result>) => {
  const { on = "success" } = getOrThrow(readInput(Following, "options", options))
  return (first) => append(first, read(next), on)
}

/** Continues a chain with a job whose payload is the result of the job before. */
export const andThen =
  <Payload extends Codec, Success extends Codec>(type: Job<Payload, Success>, options?: JobOptions<Payload["Type"]>) =>
  (first: Flow<Payload["Type"]>): Flow<Success["Type"]> =>
    append(first, { _tag: "Piped", work: { definition: definitionOf(type), payloads: undefined, options } }, "success")

/** Flows one after another, each once the one before has succeeded. */
export const chain = (flows: Iterable<Flow>): Flow<Several> =>
  make({ _tag: "Sequence", steps: readAll(flows).flatMap((shape) => stepsOf(shape, "success")) })

/** The options of a batch. */
export type BatchOptions = Optional<{
  tags: ReadonlyArray<string>
  /** Jobs or batches that are already stored, and have to end before it opens. */
  after: After
  /** Mutexes or semaphores that the batch holds from before its first member starts until its last has ended. */
  throttle: OneOrMore<Throttle<void>>
}>

/** Flows side by side, as one thing that can be counted, followed and cancelled. It succeeds if they all do. */
export const batch = (members: Iterable<Flow> | Flow, options: BatchOptions = {}): Flow<Several> =>
  make({
    _tag: "Batch",
    work: { definition: "batch", payloads: [null], options },
    members: Predicate.isIterable(members) ? readAll(members) : [read(members)],
    waits: [options.after, options.throttle].flat().some((one) => one !== undefined)
  })

/** A parent in a graph: its name, or its name with the outcome to wait for. */
export type Parent<Name> = Name | { readonly name: Name; readonly on: On }

const Parents = Schema.Record(
  Schema.String,
  Schema.UndefinedOr(Schema.Array(Schema.Union([Schema.String, Schema.Struct({ name: Schema.String, on: On })])))
)

/** Named flows, each of which may come `after` several others. */
export const graph = <const Name extends string>(
  nodes: Readonly<Record<Name, Flow>>,
  after: { readonly [Child in NoInfer<Name>]?: ReadonlyArray<Parent<NoInfer<Name>>> }
): Flow<Several> => {
  const parents = Object.entries(getOrThrow(readInput(Parents, "after", after))).map(
    ([child, given = []]) =>
      [child, given.map((one) => (Predicate.isString(one) ? { name: one, on: "success" as const } : one))] as const
  )
  const shapes = Object.entries<Flow>(nodes).map(([name, flow]) => [name, orEmptyBatch(read(flow))] as const)
  return make({ _tag: "Graph", nodes: Object.fromEntries(shapes), after: Object.fromEntries(parents) })
}

/** The options of a whole flow. With `throttle`, the flow is wrapped in a batch that holds the permits from start to end. */
export type Options = Pick<BatchOptions, "after" | "throttle"> &
  Pick<EnqueueOptions, "idempotencyKey" | "traceparent" | "tracestate" | "baggage">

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

/** In a handler, gives the results of the job's parents of this type. Fails with the error of a parent that failed. */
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
