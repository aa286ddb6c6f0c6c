/** Enqueues a whole flow at once. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import { After } from "../../../shared/engine/jobs/Link.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import { fields, ofTrace, Tags } from "../../../shared/engine/jobs/Settings.ts"
import { inWords, kindOf } from "../../../shared/engine/throttles/Rule.ts"
import { InvalidFlow } from "../../../shared/Errors.ts"
import { excess, type Part, plan, type Shape } from "../../../shared/features/flows/Plan.ts"
import * as Input from "../../../shared/Input.ts"
import { Throttles } from "../../engine/controls/Declare.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { type EnqueueError, enqueueTogether, newId } from "../../engine/jobs/Enqueue.ts"

/** What a leaf of a flow makes its jobs from. `payloads` is absent for a job that takes its parent's result. */
export interface Work {
  readonly definition: Definition.Definition | "batch"
  readonly payloads: ReadonlyArray<unknown> | undefined
  readonly options: unknown
}

/** A flow that has been stored. */
export interface Enqueued {
  /** The last job or batch, which is the one to await or follow. If several come last, it is the first of them. */
  readonly id: string
  /** Every job and batch: parents before their children, and batches before their members. */
  readonly ids: ReadonlyArray<string>
  /** The last job or batch of each node of a graph. */
  readonly nodes: Readonly<Record<string, string>>
}

const optional = Schema.optional

const Options = Schema.Struct({
  after: optional(After),
  idempotencyKey: optional(Input.Key),
  ...fields(ofTrace)
})
const BatchOptions = Schema.Struct({ tags: optional(Tags), after: optional(After), throttle: optional(Throttles) })

const batches = Definition.byName(Batch.TYPE, { queue: Batch.TYPE, maxAttempts: 1 }, "final")

const requestOf = Effect.fnUntraced(function* ({
  ids,
  placement,
  work: { definition, options, payloads }
}: Part<Work>) {
  if (definition === "batch") {
    const { throttle = [] } = yield* Input.decode(BatchOptions, "batch", options)
    const other = throttle.find(({ rule }) => rule._tag !== "Semaphore")
    if (other)
      return yield* new InvalidFlow({
        message: `A batch can hold a mutex or a semaphore, but ${other.name} is a ${inWords(kindOf(other.rule))}`
      })
  }
  const inFlow = { ids, placement }
  return { definition: definition === "batch" ? batches : definition, payloads, options, inFlow }
})

/** Stores a flow inside the given batches, which are open. `mint` gives its jobs their ids. */
export const enqueueFlow = Effect.fnUntraced(function* (
  client: Client,
  shape: Shape<Work>,
  options: unknown,
  within: ReadonlyArray<string>,
  mint: () => string = newId
): Effect.fn.Return<Enqueued & { readonly jobs: ReadonlyArray<NewJob> }, EnqueueError> {
  const { after = [], ...whole } = yield* Input.decode(Options, "options", options)
  const placed = yield* Effect.fromResult(plan(shape, { after, batches: within, isOpen: true }, mint))
  const { limits } = yield* client.store.configs.recent(client.store, client.project)
  const tooLarge = excess(limits, shape, placed, within.length)
  if (tooLarge !== undefined) return yield* tooLarge
  const { last, named, parts } = placed
  const [id] = last
  if (id === undefined)
    return yield* new InvalidFlow({ message: "The flow has no jobs. A batch may be empty, but nothing else" })
  const { ids, jobs } = yield* enqueueTogether(client, "flow", yield* Effect.forEach(parts, requestOf), whole)
  return { id, ids, nodes: named, jobs }
})
