/**
 * Child jobs as a step. One child, or a batch of several, is stored together with its `ChildrenStarted` entry, and
 * awaited as a whole.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { Shape } from "../../../shared/features/flows/Plan.ts"
import type { Ending } from "../../../shared/features/steps/StepJournal.ts"
import * as Text from "../../../shared/Text.ts"
import { type Definition, sensitivityOf } from "../../engine/jobs/Definition.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import { type Enqueuer, receiptFor } from "../../engine/jobs/Enqueuer.ts"
import { type Outcome, outcomesOf, raise } from "../../engine/jobs/Result.ts"
import { enqueueFlow, type Work } from "../flows/Enqueue.ts"
import * as Call from "./Call.ts"
import type { Coordinator } from "./Coordinator.ts"

export interface Request {
  readonly name: string
  readonly definition: Definition
  readonly payloads: ReadonlyArray<unknown>
  /** The options of each job, or a function that gives them. */
  readonly options: unknown
  readonly detached: boolean
}

type Results = ReadonlyArray<Result.Result<unknown, unknown>>

const MAX_CHILDREN = 10_000

/** Their outcomes are one event, and the driver refuses a row of 16 MiB. */
const MAX_BYTES = 8 * 1024 * 1024

const start = ({ calls, client, run }: Coordinator, { definition, detached, name, options, payloads }: Request) => {
  const count = payloads.length
  const members: Shape<Work> = { _tag: "Jobs", count, work: { definition, payloads, options } }
  const work: Work = { definition: "batch", payloads: [null], options: {} }
  const enqueuer: Enqueuer = (config, jobs) => {
    const receipt = receiptFor(jobs)
    const [child = "", ids] = [receipt.ids[0], JSON.stringify(receipt.ids.slice(-count))]
    const started = { run, name, type: definition.type, child, count, ...(detached && { detached }), ids }
    return Effect.as(calls.writeWith({ _tag: "ChildrenStarted", ...started }, client.enqueuer(config, jobs)), receipt)
  }
  const shape: Shape<Work> = count === 1 ? members : { _tag: "Batch", work, members: [members], waits: false }
  return enqueueFlow({ ...client, enqueuer }, shape, {}, [])
}

/** The outcomes are copied into the entry, so that later runs see them even if the children are retried or pruned. */
const conclude = Effect.fnUntraced(function* ({ client, journal, run }: Coordinator, { definition, name }: Request) {
  const begun = journal.begun.get(name)
  if (begun?._tag !== "ChildrenStarted") return undefined
  const { child, type } = begun
  const all = yield* outcomesOf(client.store, JSON.parse(begun.ids) as ReadonlyArray<string>, child)
  if (all === undefined) return undefined
  const outcomes = JSON.stringify(all)
  if (!Text.fits(outcomes, MAX_BYTES))
    return yield* Call.invalid(
      `The results of the children ${JSON.stringify(name)} are over their limit of 8 MiB in all`
    )
  const failed = all.filter((outcome) => "failure" in outcome).length
  const sensitive = sensitivityOf(definition) !== undefined
  return { _tag: "ChildrenEnded", run, name, type, child, failed, outcomes, ...(sensitive && { sensitive }) } as const
})

/** Starts children unless an earlier run has, and gives how each ended. */
export const children = Effect.fnUntraced(function* (
  getCoordinator: Call.GetCoordinator,
  method: string,
  request: Request
): Effect.fn.Return<Results, EnqueueError> {
  const { definition, name, payloads } = request
  const coordinator = yield* Call.enter(getCoordinator, method, name)
  const { calls, journal, names } = coordinator
  if (payloads.length > MAX_CHILDREN) return yield* Call.invalid(`${method}: one step can start 10,000 children`)
  yield* Call.refuseIf(names.claim(name))

  const valueOf = (outcome: Outcome): Effect.Effect<Result.Result<unknown, unknown>> => {
    if ("failure" in outcome) return Effect.result(raise(definition, outcome))
    const { success } = definition
    return Effect.map(
      success === undefined ? Effect.undefined : Call.decode(success, name, "result", JSON.stringify(outcome.result)),
      Result.succeed
    )
  }
  const recall = (ending: Ending): Effect.Effect<Results> =>
    ending._tag === "ChildrenEnded" && ending.type === definition.type
      ? Effect.forEach(JSON.parse(ending.outcomes) as ReadonlyArray<Outcome>, valueOf)
      : Call.mismatch(method, ending)

  const perform = Effect.gen(function* () {
    const begun = journal.begun.get(name)
    if (begun === undefined) {
      if (payloads.length === 0) return []
      yield* Effect.tapError(start(coordinator, request), () => Effect.sync(() => names.release(name)))
    } else if (begun._tag !== "ChildrenStarted" || begun.type !== definition.type) {
      return yield* Call.mismatch(method, begun)
    }
    return yield* calls.wait({ name, recall, conclude: () => conclude(coordinator, request) })
  })
  return yield* Call.make(coordinator, { key: name, recall, perform })
})
