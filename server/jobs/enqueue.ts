/** From a caller's payloads and options to stored jobs. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import * as Tracer from "effect/Tracer"
import {
  type EnqueueRefused,
  type IdempotencyConflict,
  InvalidInput,
  type ThrottleRefused
} from "../../shared/Errors.ts"
import * as Id from "../../shared/Id.ts"
import type { NewJob } from "../../shared/job/admitKeys.ts"
import * as Carried from "./Carried.ts"
import type { Client } from "./Client.ts"
import { CurrentJob } from "./CurrentJob.ts"
import type * as Definition from "./Definition.ts"
import { drafter, joining, type Lineage } from "./draft.ts"

/** Why nothing was enqueued. */
export type EnqueueError = InvalidInput | IdempotencyConflict | EnqueueRefused | ThrottleRefused | SqlError

/** Effect makes spans even when nothing exports them, and those are no trace to belong to. */
export const isTraced = (fiber: Fiber<unknown, unknown>): boolean =>
  fiber.cache.tracerEnabled && fiber.getRef(Tracer.Tracer) !== Tracer.nativeTracer

const lineageOf = (client: Client, fiber: Fiber<unknown, unknown>): Effect.Effect<Lineage, InvalidInput> => {
  const spawner = Context.getOrUndefined(fiber.context, CurrentJob)
  const span = isTraced(fiber) ? fiber.cache.span : undefined
  const traceId = spawner?.traceId ?? span?.traceId
  const parent = span !== undefined && span.traceId === traceId && { spanId: span.spanId, sampled: span.sampled }
  return Effect.map(Carried.capture(client.carried, fiber.context, client.limits), (context) => ({
    ...(traceId !== undefined && joining({ traceId, ...(parent && { parent }) })),
    ...(spawner && { spawnedBy: spawner.id }),
    ...(Object.keys(context).length > 0 && { context })
  }))
}

/** `payload`, or `payloads[17]` among several. */
const rootOf = (count: number, index: number) => (count === 1 ? "payload" : `payloads[${index}]`)

/** A conflict tells its caller that the work is already stored, which would be untrue of one within a single call. */
const refuseSharedKeys = (jobs: ReadonlyArray<NewJob>) => {
  const seen = new Set<string>()
  for (const { terms } of jobs) {
    const key = terms.idempotencyKey
    if (key === undefined) continue
    if (seen.has(key)) {
      const message = `options.idempotencyKey: ${JSON.stringify(key)} is given to two jobs. Pass options as a function, with a key for each`
      return Effect.fail(new InvalidInput({ message }))
    }
    seen.add(key)
  }
  return Effect.void
}

const store = Effect.fnUntraced(function* (
  client: Client,
  definition: Definition.Definition,
  payloads: ReadonlyArray<unknown>,
  options: unknown
) {
  const fiber = yield* Effect.fiber
  const { project } = client
  const lineage = yield* lineageOf(client, fiber)
  const book = yield* client.store.rulebooks.recent(client.store, project)
  const draft = (given: unknown) => Effect.fromResult(drafter({ client, book, definition, lineage }, given))
  const shared = Predicate.isFunction(options) ? undefined : yield* draft(options)
  const now = Clock.Clock.defaultValue().currentTimeMillisUnsafe()

  const jobs: Array<NewJob> = []
  for (const value of payloads) {
    const payload = yield* definition.payload.write(rootOf(payloads.length, jobs.length), value, client.limits)
    const rest = shared ?? (yield* draft((options as (payload: unknown, index: number) => unknown)(value, jobs.length)))
    const drafted = rest(value, payload)
    if (Result.isFailure(drafted)) return yield* drafted.failure
    jobs.push({ id: Id.make(now), project, payload, ...drafted.success })
  }
  yield* refuseSharedKeys(jobs)
  return jobs.length === 0 ? [] : yield* client.enqueuer(jobs)
})

/** Validates and stores jobs of one type, all or none. `options` may be a function of each payload and its index. */
export const enqueue: (
  client: Client,
  definition: Definition.Definition,
  given: Iterable<unknown>,
  options: unknown
) => Effect.Effect<ReadonlyArray<string>, EnqueueError> = Effect.fnUntraced(
  function* (client, definition, given, options) {
    if (!Predicate.isIterable(given) || Predicate.isString(given)) {
      return yield* new InvalidInput({ message: "payloads: Expected an array or another iterable" })
    }
    const inputs = Array.from(given)
    const fiber = yield* Effect.fiber
    const { type } = definition
    const payloads = yield* Effect.forEach(inputs, (input, index) =>
      definition.payload.accept(rootOf(inputs.length, index), input)
    ).pipe(Effect.catchDefect(tooDeep))
    const request = { type, project: client.project, payloads }
    const wrapped = [...client.middleware, ...definition.middleware].reduceRight<
      Effect.Effect<ReadonlyArray<string>, EnqueueError>
    >((next, middleware) => middleware.enqueue?.(next, request) ?? next, store(client, definition, payloads, options))
    return yield* isTraced(fiber) ? Effect.withSpan(wrapped, `send ${type}`, { kind: "producer" }) : wrapped
  }
)

/** A schema recurses as deep as its input goes, and may run out of stack before the depth can be measured. */
const tooDeep = (defect: unknown) =>
  defect instanceof RangeError && defect.message.includes("call stack")
    ? Effect.fail(new InvalidInput({ message: `payload: nested too deep to read (${defect.message})` }))
    : Effect.die(defect)
