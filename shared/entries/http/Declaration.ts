/** The JSON form of job options, and of a job type as a remote worker declares it. */
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { Policy } from "../../engine/jobs/Backoff.ts"
import * as Settings from "../../engine/jobs/Settings.ts"
import { type Declared, DeclaredKindName, OnLimit, Rule } from "../../engine/throttles/Rule.ts"
import * as Sensitivity from "../../features/privacy/Sensitivity.ts"
import { described, descriptionOf } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { MAX_SCHEMA_BYTES } from "../../Limits.ts"
import { MAX_TYPE_COUNT, type OfType } from "../../Retention.ts"
import * as Text from "../../Text.ts"
import { fields, maybe, seconds } from "./Request.ts"
import { Time } from "./Wire.ts"

const Amount = Input.int(0)

/** An option that sets a field of a policy or a rule, and takes that field's description. */
const sets = <A>(field: Schema.Top, sent: Schema.Codec<A, unknown>) => maybe(sent, descriptionOf(field))

/** A duration that validation refuses at 0. The released document has its range from 0, which may not be narrowed. */
const period = (description: string | undefined) => maybe(seconds(), `${description} It has to be above 0.`)

const { Delays, Exponential, Linear } = Policy.cases
const { CircuitBreaker, DynamicWindow, Semaphore, Serial, TokenBucket } = Rule.cases

/** A policy of `Retry`, with the options that its kind takes. */
export const Retry = fields({
  kind: described(Schema.Literals(["exponential", "linear", "delays"]), "The kind of retry policy."),
  factor: sets(Exponential.fields.factor, Schema.Finite),
  jitter: sets(Exponential.fields.jitter, Schema.Finite),
  base: sets(Exponential.fields.base, seconds()),
  step: sets(Linear.fields.step, seconds()),
  max: sets(Exponential.fields.max, seconds()),
  delays: sets(Delays.fields.delays, Schema.Array(seconds()))
})
export type Retry = typeof Retry.Type

const Unique = fields({
  key: maybe(Input.Key, "What jobs are unique by. Default: their payload."),
  onConflict: maybe(Schema.Literals(["skip", "replace"]), "Whether the new job is skipped, or replaces the old."),
  while: maybe(
    Schema.Literals(["unfinished", "waiting"]),
    "With waiting, a running job does not keep the next one out, which starts after it."
  ),
  expiresAfter: period("How long a job keeps its unique key at most.")
} satisfies Record<keyof Settings.Unique, unknown>)

/** The options whose values are not JSON, such as durations and times. */
type NotJson = { [N in Settings.Name]: Settings.SchemaOf<N>["Encoded"] extends Schema.Json ? never : N }[Settings.Name]

/** Their JSON forms. Every other option is sent unchanged. */
const forms = {
  timeout: seconds(0.001),
  retry: Retry,
  deadline: seconds(),
  unique: Schema.Union([Schema.Boolean, Unique]),
  delay: seconds(),
  runAt: Time
} satisfies Record<NotJson, Schema.Top>

type Sent<N extends Settings.Name> = (N extends keyof typeof forms ? (typeof forms)[N] : Settings.SchemaOf<N>)["Type"]

/** The options that can be given in a place, as the fields of a request. */
export const optionsIn = <P extends Settings.Place>(
  place: P
): { [N in Settings.NameIn<P>]: Schema.optional<Schema.Codec<Sent<N>, unknown>> } => {
  const special: Partial<Record<Settings.Name, Schema.Codec<unknown, unknown>>> = forms
  const field = (name: Settings.Name) => {
    const { description, schema } = Settings.options[name]
    return maybe(special[name] ?? (schema as Schema.Codec<unknown, unknown>), description)
  }
  return Object.fromEntries(Settings.namesIn(place).map((name) => [name, field(name)])) as never
}

type FieldOf<R> = R extends unknown ? Exclude<keyof R, "_tag"> : never

/** A `Throttle`, with the options that its kind takes. Each field of a rule needs one. */
export const Throttle = fields({
  name: described(Schema.String, "The throttle's name."),
  kind: described(DeclaredKindName, "The kind of throttle."),
  key: maybe(Input.Key, "A path into the payload, such as customer.id"),
  cost: maybe(
    Input.Key,
    "A path into the payload, to how many units of a window, a bucket or a semaphore a job takes."
  ),
  onLimit: sets(Semaphore.fields.onLimit, OnLimit),
  limit: sets(Semaphore.fields.limit, Amount),
  strict: sets(Semaphore.fields.strict, Schema.Boolean),
  freeze: sets(Serial.fields.freeze, Schema.Boolean),
  capacity: sets(DynamicWindow.fields.limit, Amount),
  burst: sets(TokenBucket.fields.burst, Amount),
  min: sets(DynamicWindow.fields.min, Amount),
  max: sets(DynamicWindow.fields.max, Amount),
  failures: sets(CircuitBreaker.fields.limit, Amount),
  per: period(descriptionOf(DynamicWindow.fields.per)),
  within: period(descriptionOf(CircuitBreaker.fields.within)),
  openFor: period(descriptionOf(CircuitBreaker.fields.openFor)),
  spread: sets(CircuitBreaker.fields.spread, seconds())
} satisfies Record<FieldOf<Declared>, Schema.Top> & Schema.Struct.Fields)
export type Throttle = typeof Throttle.Type

const PayloadSchema = Schema.Record(Schema.String, Schema.Json).check(
  Schema.makeFilter((schema) => Text.fits(JSON.stringify(schema), MAX_SCHEMA_BYTES), {
    message: `Expected at most ${MAX_SCHEMA_BYTES} bytes of JSON`
  })
)

const RetentionRule = fields(
  {
    age: maybe(seconds(), "How long after its end a job is kept. Default: as long as the project says."),
    count: maybe(Input.int(0, MAX_TYPE_COUNT), "How many of the type's newest jobs are kept at most.")
  },
  "RetentionRule"
)

const Retention = fields({
  succeeded: maybe(RetentionRule, "The rule for jobs that succeeded."),
  cancelled: maybe(RetentionRule, "The rule for jobs that were cancelled."),
  deadLetters: maybe(RetentionRule, "The rule for dead letters.")
} satisfies Record<keyof OfType, unknown>)

export const Declaration = fields(
  {
    name: described(Input.JobType, "The name of the job type."),
    displayName: maybe(Schema.String, "What the dashboard calls it."),
    description: maybe(Schema.String, "What it does, for the dashboard."),
    payloadSchema: maybe(
      PayloadSchema,
      "A JSON Schema (2020-12) of up to 32 KiB, which only the dashboard checks payloads against"
    ),
    ...Struct.omit(optionsIn("type"), ["timeout", "deadline"]),
    throttles: maybe(Schema.Array(Throttle), "The throttles that it is under."),
    concurrency: maybe(Amount, "How many of its jobs run at once, across all workers."),
    autoPause: maybe(Input.Count, "How many dead letters in a row pause the type."),
    sensitive: maybe(
      Sensitivity.Option,
      "What operators must not see: up to 100 paths into the payload, such as card.number, or true for all of a job's values."
    ),
    sensitiveInferred: maybe(
      Schema.Boolean,
      "Whether a library worked sensitive out from the type's schemas. Operators then need no reveal to make API keys."
    ),
    retention: maybe(Retention, "How long its finished jobs are kept. Each rule replaces the project's."),
    message: maybe(Input.JobType, "The message that it subscribes to"),
    timeout: period(Settings.options.timeout.description),
    deadline: period(Settings.options.deadline.description)
  },
  "JobTypeDeclaration"
)
export type Declaration = typeof Declaration.Type
