/** Async handlers as layers, and the worker that `spoor.work` starts for them. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as Handlers from "../../runtime/worker/Handlers.ts"
import type { Health } from "../../runtime/worker/Loop.ts"
import type { Running } from "../../runtime/worker/Run.ts"
import type { Optional } from "../api/Optional.ts"
import { internals, Spoor } from "../api/Spoor.ts"
import * as EffectApi from "../api/Worker.ts"
import { AbortGrace } from "./Caller.ts"
import { type CallOptions, narrow, runWith } from "./Promised.ts"

// In the global registry, so that a handler of another copy gets as far as the refusal that names the cause.
const layer: unique symbol = Symbol.for("spoor/promise/Handler")

/** Something for `spoor.work` to run: a job type's handler, a hook or a subscriber. */
export interface Handler {
  readonly [layer]: unknown
}

export const fromLayer = (made: Layer.Layer<never, unknown, Spoor>): Handler => ({ [layer]: made })

export const toLayer = (handler: Handler): Layer.Layer<never, unknown, Spoor> =>
  handler[layer] as Layer.Layer<never, unknown, Spoor>

export const isHandler = (value: unknown): value is Handler => Predicate.hasProperty(value, layer)

const List = Schema.Array(
  Schema.declare(isHandler, { expected: "a handler, as a job type's handle(…) gives" })
).annotate({ message: "Expected an array of handlers, such as [SendEmail.handle(…)]" })

/** A user's list of handlers as one layer. */
export const layerOfAll = (
  given: ReadonlyArray<Handler>
): Effect.Effect<Layer.Layer<never, unknown, Spoor>, InvalidInput> =>
  Effect.flatMap(Input.decode(List, "handlers", given), (handlers) => {
    const [first, ...others] = handlers.map(toLayer)
    return first === undefined
      ? Effect.fail(new InvalidInput({ message: "handlers: Expected at least one" }))
      : Effect.succeed(Layer.mergeAll(first, ...others))
  })

/** The options of `spoor.work`. */
export type WorkerOptions = EffectApi.WorkerOptions &
  Optional<{
    /** How long a job keeps its slot and permits if its handler ignores the aborted signal. Default 30 seconds. */
    abortGrace: Duration.Input
  }>

/** A worker that has started. */
export interface Working extends Pick<Running, "id" | "name" | "groups"> {
  /** Resolves when nothing that it serves is due or running, or when it has been closed. */
  readonly idle: (options?: Pick<CallOptions, "signal">) => Promise<void>
  /** Whether it is live and ready. This sends no statement. */
  readonly health: () => Health
  /** The metrics of the process and the cluster, in Prometheus's text format. */
  readonly metrics: () => Promise<string>
  /**
   * Changes how many jobs one group runs at once, or each group. It interrupts no job. What an operator has set for the
   * worker wins until that is undone.
   */
  readonly setConcurrency: (concurrency: number, group?: string) => Promise<void>
}

const Grace = Input.millis(0).check(Schema.isLessThanOrEqualTo(86_400_000, { message: "Expected at most a day" }))

export const work: (
  handlers: ReadonlyArray<Handler>,
  options: WorkerOptions
) => Effect.Effect<Working, unknown, Spoor | Scope.Scope> = Effect.fnUntraced(function* (
  given,
  { abortGrace = "30 seconds", ...options }
) {
  const handlers = yield* layerOfAll(given)
  const grace = yield* Input.decode(Grace, "abortGrace", abortGrace)

  // Each worker has a registry of its own, so that it runs the handlers that it was given and no others.
  const spoor = yield* Spoor
  const own = { ...spoor, [internals]: { ...spoor[internals], handlers: Handlers.make() } }
  const layer = Layer.provide(EffectApi.Worker.layer(options), handlers)
  const services = yield* Layer.build(Layer.fresh(layer)).pipe(
    Effect.provideService(Spoor, own),
    Effect.provideService(AbortGrace, grace)
  )
  const worker = Context.get(services, EffectApi.Worker)
  const context = yield* Effect.context()
  return {
    ...worker,
    idle: async (call = {}) => runWith(context, worker.idle(), narrow({}, call).signal),
    health: () => Effect.runSync(worker.health()),
    metrics: () => runWith(context, worker.metrics()),
    setConcurrency: (concurrency, group) => runWith(context, worker.setConcurrency(concurrency, group))
  } satisfies Working
})
