import type * as Duration from "effect/Duration"
/** A job type, with validated options. */
import { memoize } from "effect/Function"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Backoff from "../../../shared/engine/jobs/Backoff.ts"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type * as Message from "../../../shared/features/actors/Message.ts"
import type * as Grouping from "../../../shared/features/calls/Grouping.ts"
import { isHookType } from "../../../shared/features/hooks/Call.ts"
import * as SchemaPaths from "../../../shared/features/privacy/SchemaPaths.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as Spec from "../../../shared/features/schedules/Spec.ts"
import type * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as Input from "../../../shared/Input.ts"
import * as Retention from "../../../shared/Retention.ts"
import { addRules, Throttles } from "../controls/Declare.ts"
import * as Codec from "./Codec.ts"
import * as Middleware from "./Middleware.ts"
import * as Payload from "./Payload.ts"

/** Gives the wait after `attempt` has failed with `error`, or `false` to stop retrying. */
export type RetryFunction = (attempt: number, error: unknown) => Duration.Input | false

/** A policy, which is stored with each job, or a function, which only a worker can run. */
export const Retry: Schema.ConstraintCodec<Backoff.Policy | RetryFunction, unknown> = Schema.Union([
  Backoff.Given,
  Input.callback<RetryFunction>()
])

/** Settings in which `retry` may be a function. */
export type Declared = Omit<Settings.OfType, "retry"> & { readonly retry?: typeof Retry.Type | undefined }

export interface Definition {
  readonly type: string
  readonly displayName: string | undefined
  readonly description: string | undefined
  readonly declared: Declared
  /** Whether the settings already include an application's defaults. If so, no other defaults apply. */
  readonly settings: "open" | "final"
  /** The message that it is subscribed to. */
  readonly message?: string
  readonly payload: Codec.Codec
  readonly success: Codec.Codec | undefined
  readonly error: Codec.Codec | undefined
  readonly throttles: ReadonlyArray<Attachment.Declared>
  readonly concurrency: number | undefined
  readonly autoPause: number | undefined
  readonly retention?: Retention.OfType | undefined
  /** By id. */
  readonly schedules: ReadonlyMap<string, Spec.Draft>
  readonly transactional: boolean
  /** For a message: whether it stops its actor's mailbox as a dead letter. */
  readonly freezes?: true
  /** Set if it is a message of an actor type. */
  readonly actor?: Message.Registered
  /** Whether its log lines are stored. Defaults to the application's setting. */
  readonly logs: boolean | undefined
  /** What its option says. `sensitivityOf` adds what its schemas say. */
  readonly sensitive?: Sensitivity.Sensitivity | undefined
  /** Set if a remote worker has worked `sensitive` out from `Redacted` fields. */
  readonly sensitiveInferred?: boolean | undefined
  readonly middleware: ReadonlyArray<Middleware.Middleware>
  /** Set in the definition of a handler that takes many jobs in one call. */
  readonly calls?: Grouping.Declared
}

/** The name of a job type that users may define or enqueue. */
export const Name: Schema.String = Input.JobType.check(
  Schema.makeFilter((name) => name !== Batch.TYPE && !isHookType(name), { message: "This name is reserved" })
)

export const AnySchema: Schema.declare<Schema.ConstraintCodec<unknown, unknown>> = Schema.declare(
  (input): input is Schema.ConstraintCodec<unknown, unknown> => Schema.isSchema(input),
  {
    expected: "a Schema of Effect's. For Zod or Valibot, import Job from spoor/promise"
  }
)

const Options = Schema.Struct({
  ...Settings.OfType.fields,
  retry: Schema.optional(Retry),
  payload: Schema.optional(AnySchema),
  success: Schema.optional(AnySchema),
  error: Schema.optional(AnySchema),
  displayName: Schema.optional(Input.name(500)),
  description: Schema.optional(Input.name(10_000)),
  throttle: Schema.optional(Throttles),
  concurrency: Schema.optional(Input.int(0)),
  autoPause: Schema.optional(Input.Count),
  retention: Schema.optional(Retention.OfType),
  schedule: Schema.optional(Schema.Unknown),
  transactional: Schema.optional(Schema.Boolean),
  logs: Schema.optional(Schema.Boolean),
  sensitive: Schema.optional(Sensitivity.Option),
  middleware: Schema.optional(Middleware.List)
})

/**
 * Applies the option `sensitive` to a type's codecs. It refuses a path that the payload's schema cannot have, since a
 * misspelt one would hide nothing. `SchemaPaths.canHave` explains `dropping`.
 */
export const withSensitive = (
  definition: Definition,
  hasSchema: boolean,
  dropping?: true
): Result.Result<Definition, InvalidInput> => {
  const { error, payload, sensitive, success, type } = definition
  if (sensitive === undefined) return Result.succeed(definition)
  const discreet = (codec: Codec.Codec, part: Sensitivity.Part) =>
    Codec.discreet(codec, Sensitivity.pathsOf(sensitive, part))
  const paths = sensitive === true || !hasSchema ? [] : Sensitivity.pathsOf(sensitive, "payload")
  const schema = paths.length > 0 && payload.jsonSchema && Result.getOrUndefined(Result.try(payload.jsonSchema))
  const wrong = schema && paths.find((path) => !SchemaPaths.canHave(schema, path, dropping))
  return wrong
    ? Input.refuse(`${type}.sensitive: the payload, as it is stored, has no ${wrong.join(".")}`)
    : Result.succeed({
        ...definition,
        payload: discreet(payload, "payload"),
        success: success && discreet(success, "result"),
        error: error && discreet(error, "error")
      })
}

const sensitivities = memoize(({ error, payload, sensitive, success }: Definition) => {
  const [inPayload = [], result = [], inError = []] = [payload, success, error].map((codec) => codec?.redacted?.())
  return { all: Sensitivity.union(sensitive, { payload: inPayload, result, error: inError }) }
})

/** What a type's option and its `Redacted` fields make sensitive. Lazy, since a schema may refer to one defined later. */
export const sensitivityOf = (definition: Definition): Sensitivity.Sensitivity | undefined =>
  sensitivities(definition).all

/** Whether its author gave the option `sensitive`. `Redacted` fields alone mask values, but take no rights away. */
export const hasOptedIn = ({ sensitive, sensitiveInferred }: Definition): boolean =>
  sensitive !== undefined && sensitiveInferred !== true

export const make = (type: unknown, options: unknown): Result.Result<Definition, Spec.Refusal> =>
  Result.gen(function* () {
    const name = yield* Input.read(Name, "job type", type)
    const read = yield* Input.read(Options, name, options)
    const { description, displayName, error, logs, middleware, payload, success, transactional, ...more } = read
    const { autoPause, concurrency, retention, schedule, sensitive, throttle: throttles = [], ...declared } = more
    yield* addRules(new Map(), throttles)
    const definition: Definition = {
      type: name,
      displayName,
      description,
      declared,
      settings: "open",
      payload:
        payload === undefined || payload.ast._tag === "Void"
          ? Payload.none(name)
          : Payload.checked(name, Codec.make(payload)),
      success: success && Codec.make(success),
      error: error && Codec.make(error),
      throttles,
      concurrency,
      autoPause,
      retention,
      schedules: yield* Spec.declared(name, schedule),
      transactional: transactional ?? false,
      logs,
      sensitive: Sensitivity.fromOption(sensitive),
      middleware: middleware ?? []
    }
    return yield* withSensitive(definition, payload !== undefined, true)
  })

const anyJson: Codec.Codec = { ...Codec.make(Schema.Json), jsonSchema: undefined, redacted: undefined }

/** Stands in for a type whose code this process does not have. */
export const byName = (type: string, declared: Declared, settings: Definition["settings"]): Definition => ({
  settings,
  type,
  displayName: undefined,
  description: undefined,
  declared,
  payload: anyJson,
  success: undefined,
  error: undefined,
  throttles: [],
  concurrency: undefined,
  autoPause: undefined,
  schedules: new Map(),
  transactional: false,
  logs: undefined,
  middleware: []
})

/** Job types with their code, by project and name. */
export type Known = Map<string, Map<string, Definition>>

/** Keeps a type's code, for calls that have only a job's id. */
export const remember = (known: Known, project: string, definition: Definition): void => {
  if (definition.payload === anyJson) return
  known.set(project, (known.get(project) ?? new Map<string, Definition>()).set(definition.type, definition))
}

/** Merges a type's settings over the application's defaults. A retry function cannot be stored, so it is kept apart. */
export const resolve = (
  { declared, settings: kind }: Definition,
  given: Declared
): { readonly settings: Settings.OfType; readonly retry: RetryFunction | undefined } => {
  const defaults = kind === "final" ? {} : given
  const { retry, ...settings } = Settings.over(
    declared,
    declared.queue === undefined ? defaults : { ...defaults, longJobs: undefined }
  )
  return Predicate.isFunction(retry) ? { settings, retry } : { settings: { ...settings, retry }, retry: undefined }
}
