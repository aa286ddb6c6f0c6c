import { PgClient, type PgPoolConfig } from "@effect/sql-pg/PgClient"
import * as Context from "effect/Context"
import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type { DatabaseUnavailable, InvalidInput, SchemaMismatch } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
import * as Settings from "../../shared/job/Settings.ts"
import * as Limits from "../../shared/Limits.ts"
import { Retention } from "../../shared/Retention.ts"
import * as Declare from "../controls/declare.ts"
import * as Rulebooks from "../controls/Rulebooks.ts"
import * as Db from "../database/Db.ts"
import { reach } from "../database/diagnose.ts"
import * as Migrate from "../database/migrate.ts"
import { flows } from "../flows/capability.ts"
import * as Subscriptions from "../hooks/Subscriptions.ts"
import * as Awaiter from "../jobs/Awaiter.ts"
import * as Carried from "../jobs/Carried.ts"
import { type Client, CurrentProject } from "../jobs/Client.ts"
import * as Definition from "../jobs/Definition.ts"
import * as Enqueuer from "../jobs/Enqueuer.ts"
import * as Middleware from "../jobs/Middleware.ts"
import { setRetention } from "../jobs/prune.ts"
import { register } from "../jobs/register.ts"
import type { Store } from "../jobs/Store.ts"
import * as Wakeups from "../log/Wakeups.ts"
import { quotas } from "../projects/quota.ts"
import * as Till from "../projects/till.ts"
import { schedules } from "../schedules/capability.ts"
import * as Meters from "../telemetry/Meters.ts"
import { untraced } from "../telemetry/tracing.ts"
import { steps } from "../steps/capability.ts"
import { throttles } from "../throttles/capability.ts"
import { ownPool } from "../worker/connections.ts"
import * as Handlers from "../worker/Handlers.ts"
import type { Host } from "../worker/run.ts"
import type { Optional } from "./Optional.ts"
import type { Defaults } from "./Options.ts"
import type { Key, Throttle } from "./Throttle.ts"

type RetentionRule = Optional<{ age: Duration.Input; count: number }>

/** What holds for all the jobs in a queue. Its jobs may be of any type, so keys are best given as paths. */
export type QueueOptions = Optional<{
  /** How many of its jobs run at once. */
  concurrency: number
  throttle: Throttle<never> | ReadonlyArray<Throttle<never>>
  /** Gives keys, such as tenants, turns. Jobs without the key share one. */
  fair: { readonly key: Key<never> }
}>

/** The options of `Spoor.layer`. */
export type SpoorOptions = Optional<{
  /** The project that jobs belong to. Default `"default"`. */
  project: string
  /** The Postgres schema that holds Spoor's tables. Default `"spoor"`. */
  schema: string
  /** With `false`, a schema that is behind is an error instead of being migrated. */
  migrate: boolean
  defaults: Defaults
  /** Sends jobs that name no queue, and have a timeout set that is longer than `over`, to a queue of their own. */
  longJobs: { readonly over: Duration.Input; readonly queue: string }
  /** Limits on queues, across the cluster. They are stored, and hold until some process declares the queue otherwise. */
  queues: Readonly<Record<string, QueueOptions>>
  /** `queue` takes the jobs of the schedules that this application defines, unless they or their type name another. */
  schedules: Optional<{ queue: string }>
  /** When this code was built. Where two deploys declare one thing differently, the later wins. Default: now. */
  deployedAt: Date | DateTime.DateTime
  /** How long, and how many, finished jobs are kept. It is stored for the project. Default: 24 hours; batches 7 days. */
  retention: Optional<{ succeeded: RetentionRule; cancelled: RetentionRule; batches: RetentionRule }>
  limits: Optional<Limits.Limits>
  /** Runs around every job, outside the job's own. */
  middleware: ReadonlyArray<Middleware.Middleware>
  /** Values that travel from the enqueuer to the handler, each made with `Spoor.carry`. */
  context: Carried.Declared
  /** With `false`, handlers' log lines are not stored with their jobs. */
  logs: boolean
}>

/** A schema's name also names the notification channel, and appears in printed SQL. */
export const SchemaName: Schema.String = Schema.String.check(
  Schema.isPattern(/^[A-Za-z_][\w-]{0,62}$/, {
    message: "Expected a letter or _, then up to 62 letters, digits, _ or -"
  })
)

const optional = Schema.optional

const Options = Schema.Struct({
  project: optional(Input.ProjectName),
  schema: optional(SchemaName),
  migrate: optional(Schema.Boolean),
  defaults: optional(Schema.Struct({ ...Settings.Defaults.fields, retry: optional(Definition.Retry) })),
  longJobs: optional(Settings.LongJobs),
  queues: optional(Schema.Record(Schema.String, Declare.Queue)),
  schedules: optional(Schema.Struct({ queue: optional(Input.QueueName) })),
  deployedAt: optional(Input.Time),
  retention: optional(Retention),
  limits: optional(
    Schema.Struct({
      // The driver refuses a row of 16 MiB.
      payloadBytes: optional(Input.int(2, 15 * 1024 * 1024)),
      payloadDepth: optional(Input.int(1, 500)),
      errorBytes: optional(Input.int(100, 1024 * 1024)),
      logLines: optional(Input.int(1, 1_000_000)),
      steps: optional(Input.int(1, 100_000)),
      signals: optional(Input.int(1, 10_000))
    })
  ),
  middleware: optional(Middleware.List),
  context: optional(Carried.Declared),
  logs: optional(Schema.Boolean)
})

type StartError = InvalidInput | DatabaseUnavailable | SchemaMismatch | SqlError

interface Internals extends Host {
  /** A connection for work that has to commit beside a transaction. It is opened if it is needed. */
  readonly spare: Db.Db
}

const make = Effect.fnUntraced(function* (
  input: SpoorOptions
): Effect.fn.Return<Internals, StartError, PgClient | Scope.Scope> {
  const options = yield* Effect.fromResult(Input.read(Options, "Spoor.layer", input))
  const queues = new Map(Object.entries(options.queues ?? {}))
  const declared: Declare.Declared = new Map()
  for (const [name, queue] of queues) {
    yield* Effect.fromResult(Input.read(Input.QueueName, "Spoor.layer.queues", name))
    yield* Effect.fromResult(Declare.note(declared, queue.throttle ?? []))
  }
  const sql = yield* PgClient
  const db = Db.make(sql, options.schema ?? "spoor")
  const project = options.project ?? "default"
  yield* reach(sql)
  yield* options.migrate === false ? Migrate.check(db) : Migrate.migrate(db)
  if (options.retention !== undefined) yield* setRetention(db, project, options.retention)

  const startedAt = yield* Db.now(db)
  const store: Store = {
    ...db,
    wakeups: yield* Wakeups.make(db),
    rulebooks: Rulebooks.make(),
    meters: yield* Meters.make(db),
    capabilities: [quotas, throttles, flows, steps, schedules(() => client)]
  }
  const client: Client = {
    store,
    enqueuer: Till.make(store, yield* Enqueuer.make(store)),
    awaiter: yield* Awaiter.make(db),
    project,
    defaults: { ...options.defaults, longJobs: options.longJobs },
    limits: Settings.over(options.limits ?? {}, Limits.defaults) as Limits.Limits,
    middleware: options.middleware ?? [],
    carried: options.context ?? {},
    logs: options.logs ?? true,
    queues,
    throttles: declared,
    schedules: { queue: options.schedules?.queue, rules: new Map() },
    deployedAt: options.deployedAt ?? startedAt
  }
  yield* register(store, client, [])
  const { maxConnections: poolSize }: PgPoolConfig = sql.config
  const spare = yield* ownPool(sql.config, { schemaName: db.schemaName, size: 1, tuned: false })
  return {
    client,
    spare,
    handlers: Handlers.make(),
    subscriptions: yield* Subscriptions.make(db, { startedAt, poolSize }),
    connection: sql.config
  }
})

/** The key under which the service keeps what is not for users. */
export const internals: unique symbol = Symbol("spoor/internals")

/** An application's connection to Spoor. Everything that enqueues, reads or runs jobs needs it. */
export class Spoor extends Context.Service<
  Spoor,
  { readonly project: string; readonly schema: string; readonly [internals]: Internals }
>()("spoor/Spoor") {
  /** Migrates the schema if need be, and shares the `PgClient`, so that its transactions cover enqueues. */
  static readonly layer = (options: SpoorOptions = {}): Layer.Layer<Spoor, StartError, PgClient> =>
    Layer.effect(
      Spoor,
      Effect.map(untraced(make(options)), (host) => {
        return { project: host.client.project, schema: host.client.store.schemaName, [internals]: host }
      })
    )

  /** Runs an effect for another project than the layer's. */
  static readonly withProject =
    (project: string) =>
    <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E | InvalidInput, R> =>
      Effect.provideServiceEffect(
        effect,
        CurrentProject,
        Effect.fromResult(Input.read(Input.ProjectName, "project", project))
      )

  /** Declares a reference or service whose value travels with each job, for the `context` option. */
  static readonly carry: <I, S>(key: Context.Key<I, S>, schema: Schema.ConstraintCodec<S, unknown>) => Carried.Carried =
    Carried.make
}

/** What the service keeps for workers, for the project in force. */
export const host: Effect.Effect<Host, never, Spoor> = Spoor.use(({ [internals]: kept }) =>
  Effect.withFiberSucceed(({ context }) => {
    const project = Context.getOrUndefined(context, CurrentProject) ?? kept.client.project
    return project === kept.client.project ? kept : { ...kept, client: { ...kept.client, project } }
  })
)

/** Runs `f` with the application's client and the project in force. */
export const withClient = <A, E, R>(
  f: (client: Client, project: string) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | Spoor> => Effect.flatMap(host, ({ client }) => f(client, client.project))
