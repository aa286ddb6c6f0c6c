/** The public remote worker: it validates its options, declares its job types, and starts `HttpBackend.ts`. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import * as Tracer from "effect/Tracer"
import { hostname } from "node:os"
import { QueueOrder } from "../../../../shared/engine/controls/Turns.ts"
import * as Settings from "../../../../shared/engine/jobs/Settings.ts"
import type { Poll } from "../../../../shared/entries/http/Workers.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import { type Declared, addRules } from "../../../engine/controls/Declare.ts"
import * as Definition from "../../../engine/jobs/Definition.ts"
import { newId } from "../../../engine/jobs/Enqueue.ts"
import * as Middleware from "../../../engine/jobs/Middleware.ts"
import * as PropagatedContext from "../../../engine/jobs/PropagatedContext.ts"
import * as Handlers from "../../../runtime/worker/Handlers.ts"
import * as HealthPort from "../../../runtime/worker/HealthPort.ts"
import { Common, healthAddress, withDefaults } from "../../../runtime/worker/Options.ts"
import { inRealTime } from "../../../storage/database/Background.ts"
import { type AddHandler, handlerOf, type HandlerSettings, Registry } from "../../api/Handler.ts"
import type { Optional } from "../../api/Optional.ts"
import type { HandlerRegistry, SpoorOptions } from "../../api/Spoor.ts"
import { RemoteSlots } from "../../api/Threads.ts"
import { declarationOf } from "../request/Declarations.ts"
import type { ClientError } from "./Errors.ts"
import * as HttpBackend from "./HttpBackend.ts"
import { forWorkers, SpoorClient } from "./SpoorClient.ts"

/** Builds handlers' layers for a remote worker, and gives the handlers that they have added. */
const collect = <E, R>(
  layer: Layer.Layer<never, E, R>,
  settings: HandlerSettings
): Effect.Effect<Handlers.Handlers, E, Exclude<R, HandlerRegistry> | Scope.Scope> =>
  Effect.suspend(() => {
    const handlers = Handlers.make()
    const throttles: Declared = new Map()
    const add: AddHandler = Effect.fnUntraced(function* (definition, handle) {
      yield* Effect.orDie(Effect.fromResult(addRules(throttles, definition.throttles)))
      const services = Context.omit(Tracer.ParentSpan)(yield* Effect.context())
      yield* handlers.add({ ...handlerOf(settings, definition, handle, services), schedules: [] })
    })
    // Fresh, since the application may have built the same layer for a worker with a database.
    const fresh = Layer.fresh(layer) as Layer.Layer<never, E, Exclude<R, HandlerRegistry>>
    return Effect.as(Effect.provideService(Layer.build(fresh), Registry, add), handlers)
  })

/** The options of `RemoteWorker.layer`. */
export type RemoteWorkerOptions = Pick<SpoorOptions, "defaults" | "deployedAt" | "middleware" | "context" | "logs"> &
  Optional<{
    /** How many jobs it runs at once. Default 10. */
    concurrency: number
    /** Default: every queue, for the job types that it has handlers for. */
    queues: ReadonlyArray<string>
    /** Which queue gets a free slot. Default `rotation`. */
    order: Poll["order"]
    /** Default: the host's name and the process id. */
    name: string
    /** The group that it can be paused with. Default `"default"`. */
    group: string
    /** How long it may be silent before its jobs are taken back. Default 30 seconds. */
    lease: Duration.Input
    /** How long running jobs get to finish at shutdown, before they are handed back. Default 20 seconds. */
    shutdownGrace: Duration.Input
    /** A port on which to answer `/health/live` and `/health/ready`. Default: none. */
    healthPort: number
    /** The address of that port. Default: all of the machine's. */
    healthHost: string
  }>

const optional = Schema.optional

const Options = Schema.Struct({
  concurrency: optional(Input.int(1, 10_000)),
  queues: optional(Schema.Array(Input.QueueName)),
  order: optional(QueueOrder.pick(["rotation", "oldest", "alphabetical", "strict"])),
  group: optional(Input.Key),
  ...Common.fields,
  defaults: optional(Schema.Struct({ ...Settings.Defaults.fields, retry: optional(Definition.Retry) })),
  deployedAt: optional(Input.Time),
  middleware: optional(Middleware.List),
  context: optional(PropagatedContext.Declared),
  logs: optional(Schema.Boolean)
}).check(
  Schema.makeFilter(({ order, queues }) => order !== "strict" || queues !== undefined, {
    message: '"strict" needs queues'
  })
)

const make = Effect.fnUntraced(function* <E, R>(layer: Layer.Layer<never, E, R>, given: RemoteWorkerOptions) {
  const options = yield* Input.decode(Options, "RemoteWorker.layer", given)
  const { concurrency = 10, group, order, queues } = options
  const { context: propagated = {}, defaults = {}, logs = true, middleware = [] } = options
  const { lease, name, shutdownGrace } = withDefaults(options)
  const handlers = yield* Effect.provideService(
    collect(layer, { defaults, logs, middleware }),
    RemoteSlots,
    concurrency
  )

  const definitions = [...handlers.byType.values()].map(({ definition }) => definition)
  if (definitions.length === 0) {
    return yield* new InvalidInput({
      message: "RemoteWorker.layer: Expected the layers that job types' toLayer(…) give"
    })
  }
  const jobTypes = yield* Effect.forEach(definitions, (definition) =>
    Effect.fromResult(declarationOf(definition, defaults))
  )
  for (const id of definitions.flatMap(({ schedules }) => [...schedules.keys()])) {
    yield* Effect.logWarning(`A remote worker does not register the schedule ${id}. Set it with PUT /v1/recurring`)
  }

  const workerId = newId()
  const deployedAt = options.deployedAt === undefined ? undefined : new Date(options.deployedAt)
  const identity = { workerId, name, group, host: hostname(), pid: process.pid }
  const registration = { ...identity, concurrency, queues, lease, jobTypes, deployedAt }
  const settings = { name, concurrency, lease, shutdownGrace, propagated, handlers, order }
  const start = HttpBackend.run((yield* SpoorClient)[forWorkers], registration, settings)
  const controls = yield* HealthPort.around(healthAddress(options), "healthPort", start).pipe(
    inRealTime,
    Effect.withTracerEnabled(false)
  )
  return { id: workerId, name, ...controls }
})

/** A worker that reaches Spoor over HTTP, with an API key and no database. */
export class RemoteWorker extends Context.Service<
  RemoteWorker,
  { readonly id: string; readonly name: string } & HttpBackend.Controls
>()("spoor/http/RemoteWorker") {
  /**
   * Runs the job types in `handlers` until the layer is released. A local worker takes the same layers. There is no
   * `Spoor` service here, so a handler that enqueues or reads jobs has to use `SpoorClient`.
   */
  static readonly layer = <E, R>(
    handlers: Layer.Layer<never, E, R>,
    options: RemoteWorkerOptions = {}
  ): Layer.Layer<RemoteWorker, E | InvalidInput | ClientError, SpoorClient | Exclude<R, HandlerRegistry>> =>
    Layer.effect(RemoteWorker, make(handlers, options))
}
