/** Each job option, declared once, and how the options of a call, a type and an application merge into a job spec. */
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as Struct from "effect/Struct"
import * as Input from "../../Input.ts"
import * as Backoff from "./Backoff.ts"
import { MAX_TAGS } from "./Core.ts"
import type * as Event from "./Event.ts"
import * as Trace from "./Trace.ts"

const optional = Schema.optional

export const Tags = Schema.Array(Input.Key).check(
  Schema.isMaxLength(MAX_TAGS, { message: `Expected at most ${MAX_TAGS} tags` })
)

/** An id that a caller chooses. Only versions 4 and 7 are random: Spoor derives ids of others for its own streams. */
export const ChosenId: Schema.String = Schema.String.check(
  Schema.isPattern(/^[\dA-Fa-f]{8}-[\dA-Fa-f]{4}-[47][\dA-Fa-f]{3}-[\dA-Fa-f]{4}-[\dA-Fa-f]{12}$/, {
    message: "Expected a UUID of version 4 or 7"
  })
)

const Unique = Schema.Struct({
  key: optional(Input.Key),
  onConflict: optional(Schema.Literals(["skip", "replace"])),
  while: optional(Schema.Literals(["unfinished", "waiting"])),
  expiresAfter: optional(Input.Period)
})
export type Unique = typeof Unique.Type

/** Where an option can be given, besides an enqueue in code, which takes them all. */
export type Place =
  | "defaults" // an application's `defaults`
  | "type" // `Job.make`, and a remote worker's declaration
  | "schedule" // a schedule, in code or over HTTP
  | "message" // a publish
  | "hook" // `onSuccess`, `onRetry` and `onDeadLetter`
  | "http" // a job in a request, and the HTTP client
  | "cli" // `spoor jobs enqueue`

interface Option {
  /** Reads the value from code, and states its limits. A duration becomes milliseconds. */
  readonly schema: Schema.ConstraintCodec<unknown, unknown>
  /** For the HTTP reference and `--help`. */
  readonly description: string
  readonly places: ReadonlyArray<Place>
}

/** Every option of a job. Add one here, and the type checker asks for whatever cannot be derived. */
export const options = {
  queue: {
    schema: Input.QueueName,
    description: "The queue's name.",
    places: ["defaults", "type", "schedule", "http", "cli"]
  },
  priority: {
    schema: Input.Priority,
    description: "Higher starts first.",
    places: ["defaults", "type", "schedule", "message", "http", "cli"]
  },
  maxAttempts: {
    schema: Input.Count,
    description: "How many attempts a job has before it is a dead letter.",
    places: ["defaults", "type", "schedule", "hook", "http", "cli"]
  },
  timeout: {
    schema: Input.Period,
    description: "The time allowed for one attempt.",
    places: ["defaults", "type", "schedule", "hook", "http", "cli"]
  },
  retry: {
    schema: Backoff.Given,
    description: "The waits between attempts.",
    places: ["defaults", "type", "hook"]
  },
  restart: {
    schema: Schema.Boolean,
    description: "With false, a job whose worker dies is a dead letter instead of being run again.",
    places: ["defaults", "type"]
  },
  tags: {
    schema: Tags,
    description: "Labels to find jobs by.",
    places: ["type", "schedule", "message", "http", "cli"]
  },
  deadline: {
    schema: Input.Period,
    description: "How long after its enqueue a job becomes a dead letter if it has not finished.",
    places: ["type"]
  },
  unique: {
    schema: Schema.Union([Schema.Boolean, Unique]),
    description: "Whether a job yields to an unfinished one that has its key.",
    places: ["type"]
  },
  delay: {
    schema: Input.Delay,
    description: "How long to wait before it starts.",
    places: ["message", "cli"]
  },
  runAt: {
    schema: Input.Time,
    description: "The earliest start, in ISO 8601 with a zone.",
    places: ["message", "http", "cli"]
  },
  idempotencyKey: {
    schema: Input.Key,
    description: "A second use is refused as a conflict, for as long as the first job is kept.",
    places: ["message", "http", "cli"]
  },
  onDuplicate: {
    schema: Schema.Literals(["fail", "skip"]),
    description: "With skip, a second use of the idempotency key gives the first job instead of a conflict.",
    places: ["http", "cli"]
  },
  traceparent: {
    schema: Trace.Traceparent,
    description: "The W3C trace to join.",
    places: ["message"]
  },
  tracestate: {
    schema: Trace.Header,
    description: "The W3C tracestate that goes with traceparent. Malformed members are dropped.",
    places: ["message"]
  },
  baggage: {
    schema: Trace.Header,
    description: "W3C baggage for the job's runs. Malformed members are dropped.",
    places: ["message"]
  }
} as const satisfies Record<string, Option>

export type Name = keyof typeof options

export type SchemaOf<N extends Name> = (typeof options)[N]["schema"]

/** The options that can be given in a place. */
export type NameIn<P extends Place> = { [N in Name]: P extends (typeof options)[N]["places"][number] ? N : never }[Name]

export const namesIn = <P extends Place>(place: P): ReadonlyArray<NameIn<P>> =>
  Struct.keys(options).filter((name): name is NameIn<P> => options[name].places.some((one) => one === place))

/** These options as the fields of a struct. */
export const fields = <N extends Name>(names: ReadonlyArray<N>): { [K in N]: Schema.optional<SchemaOf<K>> } =>
  Object.fromEntries(names.map((name) => [name, optional(options[name].schema)])) as never

/** Fields that take any value, for a caller that refuses unknown options and leaves the rest to a later check. */
export const unchecked = <N extends Name>(names: ReadonlyArray<N>): Record<N, Schema.optional<Schema.Unknown>> =>
  Record.map(fields(names), () => optional(Schema.Unknown))

/** Those of these options that have a value. */
export const pick = <A extends object, N extends Name>(
  given: A,
  names: ReadonlyArray<N>
): { [K in keyof A & N]?: Exclude<A[K], undefined> } => {
  const picked: Partial<Record<Name, unknown>> = {}
  for (const name of names) {
    const value = (given as typeof picked)[name]
    if (value !== undefined) picked[name] = value
  }
  return picked as never
}

/** What an application sets for all of its jobs. */
export const Defaults = Schema.Struct(fields(namesIn("defaults")))

/** Sends jobs that name no queue, and whose timeout is set and longer than `over`, to a queue of their own. */
export const LongJobs = Schema.Struct({ over: Input.Period, queue: Input.QueueName })

/** The settings of a job type, which are data and can be stored for processes without its code. */
export const OfType = Schema.Struct(fields(namesIn("type")))
export type OfType = typeof OfType.Type & { readonly longJobs?: typeof LongJobs.Type | undefined }

const Moment = Input.Time.pipe(
  Schema.decodeTo(Schema.Struct({ at: Schema.Number }), {
    decode: SchemaGetter.transform((at) => ({ at })),
    encode: SchemaGetter.transform(({ at }) => at)
  })
)

/** The settings of one enqueue, whose deadline may also be a time. */
export const OfCall = Schema.Struct({
  ...fields(Struct.keys(options)),
  deadline: optional(Schema.Union([options.deadline.schema, Moment]))
}).check(
  Schema.makeFilter((call) => call.delay === undefined || call.runAt === undefined, {
    message: "Give delay or runAt, not both"
  }),
  Schema.makeFilter((call) => call.onDuplicate !== "skip" || call.idempotencyKey !== undefined, {
    message: "Give onDuplicate with idempotencyKey"
  })
)
export type OfCall = typeof OfCall.Type

/** Merges `settings` over `fallback`, field by field. An `undefined` setting does not override. */
export const over = <A extends object, B extends object>(settings: A, fallback: B): Omit<B, keyof A> & A => {
  const given: Partial<A> = {}
  for (const field in settings) if (settings[field] !== undefined) given[field] = settings[field]
  return { ...settings, ...fallback, ...given }
}

/** A job's first event, without its payload. */
export type JobSpec = Omit<Event.Of<"Enqueued">, "_tag" | "payload">

/** The options that give a job its trace context. */
export const ofTrace = ["traceparent", "tracestate", "baggage"] as const
export type OfTrace = Pick<OfCall, (typeof ofTrace)[number]>

/** The options that `spec` and Draft.ts convert before they are stored. */
const converted = ["queue", "restart", "tags", "deadline", "unique", "onDuplicate", ...ofTrace] as const

/** Every other option is stored as it is, in the field of `Enqueued` that has its name. */
export const stored = Struct.keys(Struct.omit(options, converted))
export type Stored = (typeof stored)[number]

/** Builds a job's spec. Tags add up; any other setting comes from the call, else the type, else the default. */
export const spec = (type: string, call: OfCall, ofType: OfType): JobSpec => {
  const settings = over(call, ofType)
  const { deadline, longJobs, restart, timeout = 0 } = settings
  const isLong = longJobs !== undefined && timeout > longJobs.over
  const tags = [...new Set([...(ofType.tags ?? []), ...(call.tags ?? [])])]
  // An error here means that `Enqueued`, in Event.ts, lacks an option's field.
  const given: Partial<Pick<JobSpec, Stored>> = pick(settings, stored)
  return {
    type,
    queue: call.queue ?? (isLong ? longJobs.queue : ofType.queue) ?? "default",
    priority: 0,
    maxAttempts: 3,
    timeout: 1_800_000,
    ...given,
    ...(deadline !== undefined &&
      (Predicate.isNumber(deadline) ? { deadlineIn: deadline } : { deadline: deadline.at })),
    ...(restart === false && { restart }),
    ...(tags.length > 0 && { tags })
  }
}

/** How the job is kept unique, if it is. A call refines its type's rule, or turns it off with `false`. */
export const uniqueness = (call: OfCall, ofType: OfType): Unique | undefined => {
  if (!(call.unique ?? ofType.unique)) return undefined
  const rule = (unique: OfType["unique"]) => (Predicate.isObject(unique) ? unique : {})
  return over<Unique, Unique>(rule(call.unique), rule(ofType.unique))
}
