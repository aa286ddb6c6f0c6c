/** The enqueue: validates payloads and options, runs middleware, and stores the jobs. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { identity } from "effect/Function"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { controlOf, type ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import { shownKey } from "../../../shared/engine/jobs/AdmitKeys.ts"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec, OfTrace } from "../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import { type EnqueueRefused, InvalidInput } from "../../../shared/Errors.ts"
import type { Placement } from "../../../shared/features/flows/Plan.ts"
import * as Id from "../../../shared/Id.ts"
import { Author } from "../../storage/log/Append.ts"
import { carriedIn, sending, untraced } from "../telemetry/Tracing.ts"
import { enqueueOnce } from "./ChosenIds.ts"
import type { Client } from "./Client.ts"
import { CurrentJob } from "./CurrentJob.ts"
import * as Definition from "./Definition.ts"
import { drafter, type Drafting, joining, type Lineage, withParents } from "./Draft.ts"
import type { Enqueuer, Receipt } from "./Enqueuer.ts"
import { lookUp as lookUpJob } from "./Find.ts"
import type { WriteError } from "./Guarded.ts"
import * as HashedKeys from "./HashedKeys.ts"
import * as Middleware from "./Middleware.ts"
import * as PropagatedContext from "./PropagatedContext.ts"
import { markSensitive } from "./Register.ts"

/** Why nothing was enqueued. */
export type EnqueueError = InvalidInput | EnqueueRefused | WriteError

/** Some jobs of one type. `options` may be a function of each payload and its index. */
export interface EnqueueRequest {
  readonly definition: Definition.Definition
  /** `undefined` for one job whose payload will be its parent's result. */
  readonly payloads: ReadonlyArray<unknown> | undefined
  readonly options: unknown
  /** Ids that the caller chose. */
  readonly ids?: ReadonlyArray<string> | undefined
  /** The jobs' ids and position in a flow. */
  readonly inFlow?: { readonly ids: ReadonlyArray<string>; readonly placement: Placement }
  /** Adds the fields of the spec that no option can set. */
  readonly amend?: (spec: JobSpec) => JobSpec
}

/** The result of an enqueue, with its jobs as they were drafted. */
export interface Enqueued extends Receipt {
  readonly jobs: ReadonlyArray<NewJob>
}

/** Whether the first job was stored, and not skipped for an existing job with its unique key. */
export const isNew = ({ ids, jobs }: Enqueued): boolean => ids[0] === jobs[0]?.id

/** Options for several requests together. Their jobs share one trace, and the first job gets the key. */
export interface CommonOptions extends OfTrace {
  readonly idempotencyKey?: string | undefined
  /** The message that the jobs are subscribed to. */
  readonly message?: string
}

/** Present in a handler whose enqueues are held back, to be stored with its success. */
export class Deferral extends Context.Service<
  Deferral,
  {
    /** Gives the enqueuer to use in the place of `write`. */
    readonly defer: (client: Client, write: Enqueuer, hasChosenIds: boolean) => Enqueuer
    /** Whether it is holding back the job with this id. */
    readonly has: (id: string) => boolean
  }
>()("spoor/jobs/Deferral") {}

const clock = Clock.Clock.defaultValue()

export const newId = (): string => Id.make(clock.currentTimeMillisUnsafe())

const lineageOf = (client: Client, fiber: Fiber<unknown, unknown>): Effect.Effect<Lineage, InvalidInput> => {
  const spawner = Context.getOrUndefined(fiber.context, CurrentJob)
  const by = fiber.getRef(Author)
  const carried = carriedIn(fiber.context, spawner)
  return Effect.map(PropagatedContext.capture(client.propagated, fiber.context, client.limits), (context) => ({
    ...carried,
    ...(by !== undefined && { by }),
    ...(spawner && { traceId: spawner.traceId, spawnedBy: spawner.id }),
    ...(Object.keys(context).length > 0 && { context })
  }))
}

/** Names a payload in errors: `payload` or `payloads[17]`, prefixed in a flow with the job's type. */
const rootOf = ({ definition, inFlow, payloads }: EnqueueRequest, index: number) =>
  (inFlow ? `${definition.type}.` : "") + (payloads?.length === 1 ? "payload" : `payloads[${index}]`)

/** Two jobs of one call with one key are bad input, unless the second skips. A conflict would wrongly say that the work is already stored. */
const refuseSharedKeys = (jobs: ReadonlyArray<NewJob>) => {
  const seen = new Set<string>()
  for (const { skipsDuplicate, spec } of jobs) {
    const key = spec.idempotencyKey
    if (key === undefined) continue
    if (seen.has(key) && !skipsDuplicate) {
      const message = `options.idempotencyKey: ${JSON.stringify(shownKey(spec, key))} is given to two jobs. Pass options as a function, with a key for each`
      return Effect.fail(new InvalidInput({ message }))
    }
    seen.add(key)
  }
  return Effect.void
}

const draftRequest = Effect.fnUntraced(function* (
  drafting: Drafting,
  request: EnqueueRequest,
  ids: ReadonlyArray<string>,
  into: Array<NewJob>,
  chosen: Set<string>
) {
  const { limits, project } = drafting.client
  const { amend = identity, definition, options, payloads } = request
  const draft = (given: unknown) => Effect.fromResult(drafter(drafting, given))
  const shared = Predicate.isFunction(options) ? undefined : yield* draft(options)
  for (const [index, id] of ids.entries()) {
    const value = payloads?.[index]
    const payload = payloads ? yield* definition.payload.write(rootOf(request, index), value, limits) : "null"
    const rest = shared ?? (yield* draft((options as (payload: unknown, index: number) => unknown)(value, index)))
    const drafted = rest(value, payload)
    if (Result.isFailure(drafted)) return yield* drafted.failure
    const { id: own, replaces, skipsDuplicate, spec } = drafted.success
    if (own !== undefined && chosen.has(own)) {
      const message = `options.id: ${own} is given to two jobs. Pass options as a function, with an id for each`
      return yield* new InvalidInput({ message })
    }
    if (own !== undefined) chosen.add(own)
    into.push({ id: own ?? id, project, payload, spec: amend(withParents(spec, into)), replaces, skipsDuplicate })
  }
})

/** A parent may have been accepted, and have no row yet. Looking it up stores it, so the write is then tried again. */
const findingParents =
  (client: Client, enqueuer: Enqueuer, previous?: string): Enqueuer =>
  (config, jobs) =>
    Effect.catchTag(enqueuer(config, jobs), "JobNotFound", (error) =>
      Effect.flatMap(lookUpJob(client.store, error.jobId, client.project), (parent) =>
        parent === undefined || parent.id === previous
          ? error
          : findingParents(client, enqueuer, parent.id)(config, jobs)
      )
    )

const store = Effect.fnUntraced(function* (
  client: Client,
  subject: string,
  requests: ReadonlyArray<EnqueueRequest>,
  whole: CommonOptions | undefined
) {
  const ids = requests.map(({ ids: own, inFlow, payloads = [] }) => inFlow?.ids ?? own ?? payloads.map(newId))
  const fiber = yield* Effect.fiber
  const inherited = yield* lineageOf(client, fiber)
  const common: Lineage = {
    ...(whole && { traceId: Trace.idOf(ids[0]?.[0] ?? "", undefined) }),
    ...inherited,
    ...(whole?.message !== undefined && { message: whole.message })
  }
  const lineage = whole ? joining(common, whole) : common
  const config = yield* untraced(client.store.configs.recent(client.store, client.project))

  const jobs: Array<NewJob> = []
  const chosen = new Set<string>()
  for (const [n, request] of requests.entries()) {
    Definition.remember(client.definitions, client.project, request.definition)
    yield* markSensitive(client, config, request.definition)
    const drafting = { client, config, lineage, definition: request.definition, placement: request.inFlow?.placement }
    yield* draftRequest(drafting, request, ids[n] ?? [], jobs, chosen)
  }
  const [first, key] = [jobs[0], whole?.idempotencyKey]
  if (first === undefined) return { ids: [], jobs }
  if (key !== undefined && first.spec.idempotencyKey !== undefined) {
    const message = `options.idempotencyKey: it goes on the first job, but this ${first.spec.type} has a key of its own`
    return yield* new InvalidInput({ message })
  }
  if (key !== undefined) jobs[0] = { ...first, spec: { ...first.spec, idempotencyKey: key } }
  const hashed = yield* HashedKeys.ofDrafts(client, config, jobs)
  yield* refuseSharedKeys(hashed)
  const write = findingParents(client, chosen.size > 0 ? enqueueOnce(client) : client.enqueuer)
  const enqueuer = Context.getOrUndefined(fiber.context, Deferral)?.defer(client, write, chosen.size > 0) ?? write
  return yield* sending({ project: client.project, subject, spawnerTrace: inherited.traceId }, hashed, (traced) =>
    Effect.map(enqueuer(config, traced), ({ at, ids: stored }): Enqueued => ({ ids: stored, at, jobs: traced }))
  )
})

/** Schemas recurse into their input, and can overflow the stack before its depth has been checked. */
export const tooDeep = (defect: unknown): Effect.Effect<never, InvalidInput> =>
  defect instanceof RangeError && defect.message.includes("call stack")
    ? Effect.fail(new InvalidInput({ message: `payload: nested too deep to read (${defect.message})` }))
    : Effect.die(defect)

const accept = (request: EnqueueRequest): Effect.Effect<EnqueueRequest, InvalidInput> =>
  request.payloads === undefined
    ? Effect.succeed(request)
    : Effect.forEach(request.payloads, (input, index) =>
        request.definition.payload.accept(rootOf(request, index), input)
      ).pipe(
        Effect.catchDefect(tooDeep),
        Effect.map((payloads) => ({ ...request, payloads }))
      )

/** Middleware sees each job type once, with all of its payloads. */
const wrap = (client: Client, requests: ReadonlyArray<EnqueueRequest>, write: Effect.Effect<Enqueued, EnqueueError>) =>
  [...new Set(requests.map(({ definition }) => definition))].reduceRight((inner, definition) => {
    const all = isBatch(definition) ? [] : [...client.middleware, ...definition.middleware]
    if (all.length === 0) return inner
    const payloads = requests.flatMap((request) => (request.definition === definition ? (request.payloads ?? []) : []))
    return Middleware.around(all, { type: definition.type, project: client.project, payloads }, inner)
  }, write)

/** Validates and stores jobs, all or none. `subject` is an attribute of the span. */
export const enqueueTogether: (
  client: Client,
  subject: string,
  requests: ReadonlyArray<EnqueueRequest>,
  whole?: CommonOptions
) => Effect.Effect<Enqueued, EnqueueError> = Effect.fnUntraced(function* (client, subject, given, whole) {
  const requests = yield* Effect.forEach(given, accept)
  return yield* wrap(client, requests, store(client, subject, requests, whole))
})

/** Enqueues independent jobs of one type, and returns their ids. */
export const enqueue = (
  client: Client,
  definition: Definition.Definition,
  payloads: Iterable<unknown>,
  options: unknown
): Effect.Effect<ReadonlyArray<string>, EnqueueError> =>
  Predicate.isIterable(payloads) && !Predicate.isString(payloads)
    ? Effect.suspend(() =>
        enqueueTogether(client, definition.type, [{ definition, payloads: Array.from(payloads), options }])
      ).pipe(Effect.map(({ ids }) => ids))
    : Effect.fail(new InvalidInput({ message: "payloads: Expected an array or another iterable" }))

/** A job type without its code, with the settings that its workers registered. */
export const definitionIn = (config: ProjectConfig, type: string): Definition.Definition => {
  const stored = controlOf(config, "job_type", type).definition
  return Definition.byName(type, stored?.settings ?? {}, stored === null ? "open" : "final")
}

const lookUp = ({ project, store }: Client, type: string) =>
  Effect.map(untraced(store.configs.inTurn(store, project)), (config) => definitionIn(config, type))

/** Enqueues jobs without their code, and gives their ids. */
export const enqueueByName = (
  client: Client,
  type: string,
  payloads: Iterable<unknown>,
  options: unknown
): Effect.Effect<ReadonlyArray<string>, EnqueueError> =>
  Effect.flatMap(lookUp(client, type), (definition) => enqueue(client, definition, payloads, options))

/**
 * Wraps middleware around `write`, a transaction that enqueues one job by name. `write` gets a client without
 * middleware: inside the transaction, users' code could run twice, or hold the spare connection.
 */
export const throughMiddleware = <A, E>(
  client: Client,
  type: string,
  payload: unknown,
  write: (client: Client) => Effect.Effect<A, E>
): Effect.Effect<A, E | EnqueueRefused> =>
  Middleware.around(
    client.middleware,
    { type, project: client.project, payloads: [payload] },
    write({ ...client, middleware: [] })
  )

/** `enqueueByName` for Spoor's own requests. */
export const requestByName = (
  client: Client,
  type: string,
  request: Omit<EnqueueRequest, "definition">
): Effect.Effect<Enqueued, EnqueueError> =>
  Effect.flatMap(lookUp(client, type), (definition) => enqueueTogether(client, type, [{ ...request, definition }]))
