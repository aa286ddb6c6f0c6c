/** The options of a job as JSON, and a job type as a remote worker declares it: the options of `Job.make` that are data. */
import * as Schema from "effect/Schema"
import { type Declared, DeclaredKind, OnLimit } from "../../engine/gates/Rule.ts"
import * as Settings from "../../engine/jobs/Settings.ts"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { MAX_SCHEMA_BYTES } from "../../Limits.ts"
import * as Text from "../../Text.ts"
import { fields, maybe, seconds } from "./request.ts"
import { Time } from "./Time.ts"

const Amount = Input.int(0)

/** A policy of `Retry`, with the options that its kind takes. */
export const Retry = fields({
  kind: described(Schema.Literals(["exponential", "linear", "delays"]), "The kind of retry policy."),
  factor: maybe(Schema.Finite, "What each wait is multiplied by."),
  jitter: maybe(Schema.Finite, "The share by which a wait varies either way, from 0 to 1."),
  base: maybe(seconds(), "The first wait of an exponential policy."),
  step: maybe(seconds(), "What a linear policy adds to each wait."),
  max: maybe(seconds(), "The longest wait."),
  delays: maybe(Schema.Array(seconds()), "Each wait in turn. The last is repeated.")
})
export type Retry = typeof Retry.Type

const Unique = fields({
  key: maybe(Input.Key, "What jobs are unique by. Default: their payload."),
  onConflict: maybe(Schema.Literals(["skip", "replace"]), "Whether the new job is skipped, or replaces the old."),
  expiresAfter: maybe(seconds(), "How long a job keeps its unique key at most.")
} satisfies Record<keyof Settings.Unique, unknown>)

/** The options that code gives in a form that JSON lacks, such as a duration or a time. */
type NotJson = { [N in Settings.Name]: Settings.SchemaOf<N>["Encoded"] extends Schema.Json ? never : N }[Settings.Name]

/** How those are sent. Any other option is sent as code gives it. */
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
  kind: described(DeclaredKind, "The kind of throttle."),
  key: maybe(Input.Key, "A path into the payload, such as customer.id"),
  onLimit: maybe(OnLimit, "What becomes of a job that meets the limit."),
  limit: maybe(Amount, "How many jobs may run at once, or start in a window."),
  strict: maybe(Schema.Boolean, "Whether a job keeps its slot between attempts."),
  freeze: maybe(Schema.Boolean, "Whether a dead letter holds up the jobs behind it."),
  capacity: maybe(Amount, "The starts in a window, shared by all keys."),
  min: maybe(Amount, "The fewest starts that a busy key gets."),
  max: maybe(Amount, "The most starts that one key gets."),
  failures: maybe(Amount, "How many failures open the circuit."),
  per: maybe(seconds(), "The length of the window."),
  within: maybe(seconds(), "The time that those have to be within. Without it, they have to be in a row."),
  openFor: maybe(seconds(), "How long the circuit stays open before it lets a probe through."),
  spread: maybe(seconds(), "The time over which the jobs that it held back are let go.")
} satisfies Record<FieldOf<Declared>, Schema.Top> & Schema.Struct.Fields)
export type Throttle = typeof Throttle.Type

const PayloadSchema = Schema.Record(Schema.String, Schema.Json).check(
  Schema.makeFilter((schema) => Text.fits(JSON.stringify(schema), MAX_SCHEMA_BYTES), {
    message: `Expected at most ${MAX_SCHEMA_BYTES} bytes of JSON`
  })
)

const { deadline, timeout: _, ...ofType } = optionsIn("type")

export const Declaration = fields(
  {
    name: described(Input.JobType, "The name of the job type."),
    displayName: maybe(Schema.String, "What the dashboard calls it."),
    description: maybe(Schema.String, "What it does, for the dashboard."),
    payloadSchema: maybe(
      PayloadSchema,
      "A JSON Schema (2020-12) of up to 32 KiB, which only the dashboard checks payloads against"
    ),
    ...ofType,
    throttles: maybe(Schema.Array(Throttle), "The throttles that it is under."),
    concurrency: maybe(Amount, "How many of its jobs run at once, across all workers."),
    autoPause: maybe(Input.Count, "How many dead letters in a row pause the type."),
    message: maybe(Input.JobType, "The message that it subscribes to"),
    // The released document has its range from 0. The check of the job type refuses that.
    timeout: maybe(seconds(), Settings.options.timeout.description),
    deadline
  },
  "JobTypeDeclaration"
)
export type Declaration = typeof Declaration.Type
