/** A schedule's spec, which is a stored format, and how it is parsed from users' options. */
import * as Hash from "effect/Hash"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import * as Backoff from "../../engine/jobs/Backoff.ts"
import * as Settings from "../../engine/jobs/Settings.ts"
import { InvalidInput } from "../../Errors.ts"
import * as Input from "../../Input.ts"
import { Millis } from "../../Millis.ts"
import * as Cron from "./Cron.ts"
import type { InvalidCron, InvalidTimeZone } from "./Errors.ts"

const optional = Schema.optional

/** When a schedule ticks. Durations are in milliseconds. */
export const Timing = Schema.TaggedUnion({
  Cron: { expression: Schema.String, timezone: Schema.String },
  /** `min` and `max` bound what a handler may propose. */
  Interval: { every: Millis, min: Millis, max: Schema.NullOr(Millis) },
  /** The rule itself is code. `source` is a hash of its text, to tell when a deploy has changed it. */
  Custom: { source: Schema.Int },
  Continuous: { rest: Millis, backoff: Schema.toType(Backoff.Policy) }
})
export type Timing = typeof Timing.Type

/** A custom rule: from the last tick to the next, or to `null` for no more. */
export type Rule = (last: Date) => unknown

/** What a schedule's jobs are enqueued with, over the settings of their type. */
const JobOptions = Schema.Struct(Settings.fields(Settings.namesIn("schedule")))

const Missed = Schema.Literals(["skip", "once", "all"])
const Overlap = Schema.Literals(["allow", "skip"])

/** A schedule's definition. Its payload is JSON text in the log, and a value to users. */
export const Spec = Schema.Struct({
  type: Schema.String,
  payload: Schema.fromJsonString(Schema.Json),
  options: Schema.toType(JobOptions),
  timing: Timing,
  missed: Missed,
  maxCatchUp: Schema.Int,
  grace: Millis,
  overlap: Overlap
})
export type Spec = typeof Spec.Encoded

/** A definition as users see it, without the hash of a custom rule. */
export const Shown = Schema.Struct({
  ...Spec.fields,
  timing: Schema.Union([
    Timing.cases.Cron,
    Timing.cases.Interval,
    Schema.TaggedStruct("Custom", {}),
    Timing.cases.Continuous
  ])
})

/** Long enough for a job type and a name. */
export const Id: Schema.String = Input.name(700)

const SHORTEST = 100
const Every = Input.millis(SHORTEST)

/** The options that a schedule has wherever it is defined. */
export const Options = Schema.Struct({
  ...JobOptions.fields,
  payload: optional(Schema.Unknown),
  cron: optional(Schema.String),
  timezone: optional(Schema.String),
  every: optional(Every),
  min: optional(Every),
  max: optional(Every),
  next: optional(Input.callback<Rule>()),
  continuous: optional(Schema.Literal(true)),
  rest: optional(Input.Delay),
  backoff: optional(Backoff.Given),
  missed: optional(Missed),
  maxCatchUp: optional(Input.int(1, 1000)),
  grace: optional(Input.millis(1000)),
  overlap: optional(Overlap)
})
export type Options = typeof Options.Type

/** Why a schedule was refused. */
export type Refusal = InvalidInput | InvalidCron | InvalidTimeZone

/** A schedule that has been validated, except for its payload. */
export interface Draft {
  readonly spec: Omit<Spec, "type" | "payload">
  readonly payload: unknown
  readonly rule: Rule | undefined
}

const kinds = ["cron", "every", "next", "continuous"] as const
const ticking = ["cron", "every", "next"] as const

/** The kinds of timing that each option applies to. */
const belongs: ReadonlyArray<readonly [keyof Options, ReadonlyArray<(typeof kinds)[number]>]> = [
  ["timezone", ["cron"]],
  ["min", ["every"]],
  ["max", ["every"]],
  ["rest", ["continuous"]],
  ["backoff", ["continuous"]],
  ["missed", ticking],
  ["grace", ticking],
  ["overlap", ticking]
]

const contradiction = (options: Options) => {
  const { every = 0, max = Infinity, maxCatchUp, min = 0, missed, overlap } = options
  const [kind, ...others] = kinds.filter((one) => options[one] !== undefined)
  if (kind === undefined || others.length > 0) return ": Give one of cron, every, next and continuous"
  const stray = belongs.find(([option, to]) => options[option] !== undefined && !to.includes(kind))
  if (stray !== undefined) return `.${stray[0]}: It does not go with ${kind}`
  if (min > every) return ".min: Expected no more than every"
  if (max < every) return ".max: Expected no less than every"
  if (maxCatchUp !== undefined && missed !== "all") return '.maxCatchUp: It goes only with missed: "all"'
  return missed === "all" && overlap === "skip"
    ? '.overlap: "skip" would drop the ticks that missed: "all" makes up. To run them in turn, give the job concurrency: 1'
    : undefined
}

const RESTART: Backoff.Policy = { _tag: "Exponential", base: 1000, factor: 2, max: 300_000, jitter: 0.2 }

const timingOf = ({ backoff, cron, every, max, min, next, rest, timezone }: Options): Timing => {
  if (cron !== undefined) return { _tag: "Cron", expression: cron, timezone: timezone ?? "UTC" }
  if (every !== undefined) return { _tag: "Interval", every, min: min ?? Math.min(every, 1000), max: max ?? null }
  if (next !== undefined) return { _tag: "Custom", source: Hash.string(String(next)) }
  return { _tag: "Continuous", rest: rest ?? 1000, backoff: backoff ?? RESTART }
}

/** Checks options against each other, and fills in the defaults. `root` names them in messages. */
export const draft = (root: string, options: Options): Result.Result<Draft, Refusal> =>
  Result.gen(function* () {
    const problem = contradiction(options)
    if (problem !== undefined) return yield* Result.fail(new InvalidInput({ message: root + problem }))
    const timing = timingOf(options)
    if (timing._tag === "Cron") yield* Cron.make(timing.expression, timing.timezone)
    const { grace = 60_000, maxCatchUp = 100, missed = "once", next: rule, payload } = options
    const overlap = options.overlap ?? (timing._tag === "Continuous" ? "skip" : "allow")
    const own = Struct.pick(options, Struct.keys(JobOptions.fields))
    return { spec: { options: own, timing, missed, maxCatchUp, grace, overlap }, payload, rule }
  })

const Declaration = Schema.Struct({ ...Options.fields, name: optional(Input.name(100)) })

/** Reads the `schedule` option of a job type, and gives its schedules by id. */
export const declared = (type: string, given: unknown): Result.Result<ReadonlyMap<string, Draft>, Refusal> =>
  Result.gen(function* () {
    const drafts = new Map<string, Draft>()
    const all: ReadonlyArray<unknown> = given === undefined ? [] : [given].flat()
    for (const [n, one] of all.entries()) {
      const root = Input.path(type, Array.isArray(given) ? ["schedule", n] : ["schedule"])
      const { name, ...options } = yield* Input.read(Declaration, root, one)
      const id = name === undefined ? type : `${type}:${name}`
      if (drafts.has(id)) {
        return yield* Result.fail(new InvalidInput({ message: `${root}.name: Each schedule needs a name of its own` }))
      }
      drafts.set(id, yield* draft(root, options))
    }
    return drafts
  })
