/** `spoor work`: loads the user's module and runs the handlers that it exports. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as Scope from "effect/Scope"
import type { SqlClient } from "effect/sql/SqlClient"
import { stat } from "node:fs/promises"
import { resolve } from "node:path"
import { pathToFileURL } from "node:url"
import * as Settings from "../../../../shared/engine/jobs/Settings.ts"
import type { DatabaseUnavailable, InvalidInput } from "../../../../shared/Errors.ts"
import { QUEUE as HOOKS } from "../../../../shared/features/hooks/Call.ts"
import * as Housekeeping from "../../../runtime/maintenance/Housekeeping.ts"
import * as HealthPort from "../../../runtime/worker/HealthPort.ts"
import * as Checked from "../../../runtime/worker/Options.ts"
import { background } from "../../../storage/database/Background.ts"
import * as Database from "../../../storage/database/Database.ts"
import { withTimeout } from "../../../storage/database/Timeout.ts"
import { host, Spoor, type SpoorOptions } from "../../api/Spoor.ts"
import { Worker, type WorkerOptions } from "../../api/Worker.ts"
import { isHandler, toLayer } from "../../promise/Handler.ts"
import { forOtherWorkers } from "../../promise/Spoor.ts"
import * as Failure from "../runtime/Failure.ts"
import * as Process from "../runtime/Process.ts"
import * as Target from "../runtime/Target.ts"

/** A module's exports, by their role. */
interface Application {
  /** Every exported layer but `database`, and every handler of `spoor/promise`. */
  readonly handlers: Layer.Layer<never, Failure.CommandFailed, Spoor | PgClient | SqlClient>
  readonly database: Layer.Layer<PgClient | SqlClient, Failure.CommandFailed | DatabaseUnavailable | InvalidInput>
  readonly spoorOptions: SpoorOptions
  readonly workerOptions: WorkerOptions
}

type Exports = Readonly<Record<string, unknown>>

const refuse = (message: string) => new Failure.CommandFailed({ message })

const noHandlers = (path: string) =>
  refuse(`${path} exports no handlers. Export what each job's toLayer(…) or handle(…) gives.`)

const whyNotLoaded = (path: string, error: unknown) => {
  const code = Predicate.hasProperty(error, "code") ? error.code : undefined
  if (code === "ERR_UNKNOWN_FILE_EXTENSION") {
    return `Node ${process.versions.node} cannot run this kind of file. Compile it to JavaScript first.`
  }
  // Node keeps the place of a syntax error in JavaScript out of the error, and only prints it itself.
  const advice = error instanceof SyntaxError && code === undefined ? `. "node ${path}" shows the line.` : ""
  return Failure.locate(error) + advice
}

const importFile = Effect.fnUntraced(function* (path: string) {
  const file = resolve(path)
  const cannot = (why: string) => refuse(`Cannot load ${path}: ${why}`)
  const stats = yield* Effect.tryPromise({
    try: () => stat(file),
    catch: (error) => cannot(Failure.systemFault(error))
  })
  if (stats.isDirectory()) return yield* cannot("it is a folder")
  if (Process.isOtherCopyAt(file)) {
    return yield* cannot('it imports another copy of spoor than this command\'s. Run "npx spoor work" in its project.')
  }
  return yield* Effect.tryPromise({
    try: () => import(pathToFileURL(file).href) as Promise<Exports>,
    catch: (error) => error
  }).pipe(
    Effect.tapCause((cause) => Effect.logDebug(`${path} failed to load`, cause)),
    Effect.mapError((error) => cannot(whyNotLoaded(path, error)))
  )
})

/**
 * Node gives a CommonJS module's exports as the default export, and by name only those that it can detect statically.
 * Both are merged, or a worker could start with only some of its handlers.
 */
const exportsOf = ({ default: whole, ...named }: Exports): Exports =>
  Predicate.isObject(whole) && !Layer.isLayer(whole) && !isHandler(whole)
    ? { ...whole, ...named }
    : { default: whole, ...named }

/** Casts a user's layer, whose types cannot be checked here. If it fails to build, the error names the export. */
const adopt = <Out, In>(label: string, layer: Layer.Layer<unknown, unknown, unknown>) =>
  Layer.catchCause(layer as Layer.Layer<Out, unknown, In>, (cause) =>
    Effect.logDebug(`${label} failed to start`, cause).pipe(
      Effect.andThen(refuse(`${label} failed to start: ${Failure.describe(Cause.squash(cause))}`)),
      Layer.effectContext<Out, Failure.CommandFailed, never>
    )
  )

const handlersOf = (label: string, layer: Layer.Layer<unknown, unknown, unknown>) =>
  Layer.tap(adopt<never, Spoor | PgClient | SqlClient>(label, layer), (services: Context.Context<never>) =>
    Context.getOrUndefined(services, Worker) === undefined && Context.getOrUndefined(services, Spoor) === undefined
      ? Effect.void
      : refuse(`${label} has its own Spoor.layer or Worker.layer. This command makes both, so export only handlers.`)
  )

/** Imports a module. None of its layers is built yet. */
const load: (path: string) => Effect.Effect<Application, Failure.CommandFailed> = Effect.fnUntraced(function* (path) {
  const { database, spoorOptions = {}, workerOptions = {}, ...rest } = exportsOf(yield* importFile(path))
  if (!Predicate.isObject(spoorOptions)) return yield* refuse(`The export spoorOptions of ${path} is not an object`)
  if (!Predicate.isObject(workerOptions)) return yield* refuse(`The export workerOptions of ${path} is not an object`)
  if (database !== undefined && !Layer.isLayer(database)) {
    return yield* refuse(`The export database of ${path} is not a layer`)
  }
  const label = (name: string) => `The export ${name} of ${path}`
  const [first, ...others] = Object.entries(rest).flatMap(([name, value]) =>
    [value]
      .flat()
      .map((one) => (isHandler(one) ? Layer.provide(toLayer(one), forOtherWorkers) : one))
      .flatMap((layer) => (Layer.isLayer(layer) ? [handlersOf(label(name), layer)] : []))
  )
  if (first === undefined) return yield* noHandlers(path)
  return {
    handlers: Layer.mergeAll(first, ...others),
    database: database ? adopt<PgClient | SqlClient, never>(label("database"), database) : Database.layer(),
    spoorOptions,
    workerOptions
  }
})

interface Options extends Omit<WorkerOptions, "order" | "polling" | "groups" | "listen"> {
  readonly module: string
  readonly once: boolean
}

const startWorker = Effect.fnUntraced(function* (path: string, options: WorkerOptions) {
  const { client, handlers } = yield* host
  if (handlers.byType.size === 0) return yield* noHandlers(path)
  const worker = Context.get(yield* Layer.build(Worker.layer(options)), Worker)
  const types = [...handlers.byType.keys()].toSorted().join(", ")
  const { groups } = yield* Effect.fromResult(Checked.read(options))
  const names = new Set(groups.flatMap((group) => group.queues?.map((queue) => queue.name) ?? []))
  names.delete(HOOKS)
  const queues = groups.some((group) => group.queues === undefined) ? "every queue" : `queues ${[...names].join(", ")}`
  yield* Effect.log(`Worker ${worker.name} runs ${types} from ${queues} of project ${client.project}`)
  return worker
})

const HOUSEKEEPING_LIMIT = 30_000

/** The jobs are done, so a failure here is only a warning. The next process goes on from where this one stopped. */
const finishHousekeeping = Effect.flatMap(host, ({ client: { store } }) =>
  Effect.catch(background(store, withTimeout(store, HOUSEKEEPING_LIMIT, Housekeeping.finish(store))), (error) =>
    Effect.logWarning(`Counting the metrics and pruning did not finish: ${Failure.describe(error)}`)
  )
)

/** A run that is shorter than the time between checks would otherwise leave its alerts to the next. */
const flushAlerts = Effect.fnUntraced(function* (idle: Effect.Effect<void>) {
  const { project, store } = (yield* host).client
  const { flush } = yield* Effect.promise(() => import("../../../runtime/alerts/Check.ts"))
  yield* Effect.catch(background(store, flush(store, project, idle)), (error) =>
    Effect.logWarning(`The alerts were not checked: ${Failure.describe(error)}`)
  )
})

/** The worker is built last, so it has drained before any handler's services are released. */
export const run: Target.Action<Options> = Effect.fnUntraced(function* ({ module: path, once, ...flags }, target) {
  yield* Effect.mapError(Effect.fromResult(Checked.read(flags)), Failure.blameFlag)
  const { database, handlers, spoorOptions, workerOptions } = yield* load(path)
  const location = yield* Target.locate(target, spoorOptions)
  const options = Settings.over(flags, workerOptions)
  const { health } = yield* Effect.fromResult(Checked.read(options))
  const start = Effect.gen(function* () {
    const services = yield* handlers.pipe(
      Layer.provideMerge(Spoor.layer({ ...spoorOptions, ...location })),
      Layer.provide(database),
      // After the module has loaded, since it may have started an SDK of its own.
      Layer.provideMerge(Target.telemetry),
      Layer.build
    )
    const scope = yield* Scope.fork(yield* Effect.scope)
    const started = Scope.provide(startWorker(path, { ...options, healthPort: undefined }), scope)
    const worker = yield* Effect.provide(started, services)
    const finish = Effect.all([flushAlerts(worker.idle()), Scope.close(scope, Exit.void), finishHousekeeping])
    return { ...worker, finish: Effect.asVoid(Effect.provide(finish, services)) }
  })
  // The port opens here and not with the worker, so that it answers during a long migration.
  const worker = yield* HealthPort.around(health, "--health-port", start)
  return yield* once ? Effect.andThen(worker.idle(), worker.finish) : Effect.never
}, Process.unlessStopped)
