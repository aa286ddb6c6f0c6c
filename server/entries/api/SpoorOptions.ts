/** The options of an application. */
import type * as Context from "effect/Context"
import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as Limits from "../../../shared/Limits.ts"
import { Retention } from "../../../shared/Retention.ts"
import * as Declare from "../../engine/controls/Declare.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import * as Middleware from "../../engine/jobs/Middleware.ts"
import { Declared } from "../../engine/jobs/PropagatedContext.ts"
import * as Variables from "../../storage/database/Variables.ts"
import * as Keyring from "../../storage/encryption/Keyring.ts"
import type { Optional } from "./Optional.ts"
import type { Defaults, RetentionRules } from "./Options.ts"
import type { Key, Throttle } from "./Throttle.ts"

/** A service or reference whose value travels with each job, as `Spoor.carry` gives it. */
export interface PropagatedContext {
  readonly key: Context.Key<unknown, unknown>
}

/** The limits of a queue. Its jobs may be of any type, so keys are best given as paths. */
export type QueueOptions = Optional<{
  /** How many of its jobs run at once. */
  concurrency: number
  throttle: Throttle<never> | ReadonlyArray<Throttle<never>>
  /** Shares the queue fairly among keys, such as tenants. Jobs without the key count as one key. */
  fair: { readonly key: Key<never> }
}>

/** The options of `Spoor.layer`. */
export type SpoorOptions = Optional<{
  /** The project that jobs belong to. Default: `SPOOR_PROJECT`, else `"default"`. */
  project: string
  /** The Postgres schema that holds Spoor's tables. Default: `SPOOR_SCHEMA`, else `"spoor"`. */
  schema: string
  /** With `false`, a schema that is behind is an error instead of being migrated. */
  migrate: boolean
  /** The settings of jobs whose type and call leave them out. */
  defaults: Defaults
  /** Sends jobs that name no queue, and have a timeout set that is longer than `over`, to a queue of their own. */
  longJobs: { readonly over: Duration.Input; readonly queue: string }
  /** Limits on queues, across the cluster. They are stored, and hold until some process declares the queue otherwise. */
  queues: Readonly<Record<string, QueueOptions>>
  /** `queue` takes the jobs of the schedules that this application defines, unless they or their type name another. */
  schedules: Optional<{ queue: string }>
  /** When this code was built. Where two deploys declare one thing differently, the later wins. Default: now. */
  deployedAt: Date | DateTime.DateTime | string
  /** How long, and how many, finished jobs are kept. It is stored. Default: 24 hours; batches 7 days; dead letters stay. */
  retention: RetentionRules<"batches">
  /** The sizes past which input is refused, or text is cut. */
  limits: Optional<Limits.Limits>
  /** Runs around every job, outside the job's own. */
  middleware: ReadonlyArray<Middleware.Middleware>
  /** Values that travel from the enqueuer to the handler, each made with `Spoor.carry`. */
  context: Readonly<Record<string, PropagatedContext>>
  /** With `false`, handlers' log lines are not stored with their jobs. */
  logs: boolean
  /** Up to 8 keys of 32 bytes in base64, for sensitive values. The first encrypts, and all decrypt. Default: `SPOOR_ENCRYPTION_KEYS`. */
  encryptionKeys: ReadonlyArray<string | Redacted.Redacted> | string | Redacted.Redacted
}>

/** A schema's name also names the notification channel, and appears in printed SQL. */
export const SchemaName: Schema.String = Schema.String.check(
  Schema.isPattern(/^[A-Za-z_][\w-]{0,62}$/, {
    message: "Expected a letter or _, then up to 62 letters, digits, _ or -"
  })
)

const optional = Schema.optional

/** The schema that validates `SpoorOptions`. */
export const Options = Schema.Struct({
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
      payloadBytes: optional(Input.int(2, Limits.widest.payloadBytes)),
      payloadDepth: optional(Input.int(1, Limits.widest.payloadDepth)),
      errorBytes: optional(Input.int(100, 1024 * 1024)),
      logLines: optional(Input.int(1, 1_000_000)),
      steps: optional(Input.int(1, 100_000)),
      signals: optional(Input.int(1, 10_000))
    })
  ),
  middleware: optional(Middleware.List),
  context: optional(Declared),
  logs: optional(Schema.Boolean),
  // `keyringOf` checks it, with errors that cannot quote a key.
  encryptionKeys: optional(Schema.Unknown)
})

/** Reads and validates an environment variable. */
const variable = (schema: Schema.String, name: string, fallback: string) =>
  Effect.flatMap(Variables.read(name), (value) => Input.decode(schema, name, value ?? fallback))

/** The keys of the `encryptionKeys` option, or else those of the environment. */
export const keyringOf = (given: unknown): Effect.Effect<Keyring.Keyring | undefined, InvalidInput> =>
  given === undefined
    ? Effect.flatMap(Variables.read("SPOOR_ENCRYPTION_KEYS"), (value) =>
        Effect.fromResult(Keyring.parse("SPOOR_ENCRYPTION_KEYS", value ?? []))
      )
    : Effect.fromResult(Keyring.parse("encryptionKeys", given))

export const defaultSchema: Effect.Effect<string, InvalidInput> = variable(SchemaName, "SPOOR_SCHEMA", "spoor")

export const defaultProject: Effect.Effect<string, InvalidInput> = variable(
  Input.ProjectName,
  "SPOOR_PROJECT",
  "default"
)
