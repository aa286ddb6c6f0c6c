/** What a throttle allows. Rules are data, so that a process without the code can apply them. Times are milliseconds. */
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"

/** What becomes of a job that meets the limit. */
export const OnLimit = Schema.Literals(["wait", "skip", "refuse"])
export type OnLimit = typeof OnLimit.Type

/** Zero lets nothing through. */
const Limit = Input.int(0)

const limit = described(Limit, "How many jobs may run at once, or start in a window.")
const per = described(Input.Period, "The length of the window.")
const onLimit = described(OnLimit, "What becomes of a job that meets the limit.")

/** The rules that users declare. A field has the name of the option of `Throttle` that sets it. */
const declared = {
  Semaphore: { limit, strict: described(Schema.Boolean, "Whether a job keeps its slot between attempts."), onLimit },
  Serial: { freeze: described(Schema.Boolean, "Whether a dead letter holds up the jobs behind it."), onLimit },
  FixedWindow: { limit, per, onLimit },
  SlidingWindow: { limit, per, onLimit },
  TokenBucket: {
    limit: described(Limit, "How many tokens the bucket gains in each period."),
    per: described(Input.Period, "The length of the period."),
    burst: described(Input.Count, "How many tokens a token bucket holds."),
    onLimit
  },
  DynamicWindow: {
    limit: described(Limit, "The starts in a window, shared by all keys."),
    per,
    min: described(Input.Count, "The fewest starts that a busy key gets."),
    max: described(Input.Count, "The most starts that one key gets."),
    onLimit
  },
  CircuitBreaker: {
    limit: described(Input.Count, "How many failures open the circuit."),
    within: described(
      Schema.optional(Input.Period),
      "The time that those have to be within. Without it, they have to be in a row."
    ),
    openFor: described(Input.Period, "How long the circuit stays open before it lets a probe through."),
    spread: described(Input.Delay, "The time over which the jobs that it held back are let go."),
    onLimit
  }
}

/** The rules behind a fair queue, `autoPause` and a project's plan. */
const builtIn = {
  /** Gives the keys of a queue turns. */
  Fair: { onLimit },
  /** Pauses a job type after `limit` dead letters in a row. */
  AutoPause: { limit: Input.Count, type: Schema.String, onLimit },
  /** A project's limits on runs: at once, and in a calendar month. */
  Plan: { concurrency: Schema.NullOr(Limit), runs: Schema.NullOr(Limit), overage: Schema.Boolean, onLimit }
}

export const Rule = Schema.TaggedUnion({ ...declared, ...builtIn })
export type Rule = typeof Rule.Type

/** The rule with the given tag. */
export type Of<Tag extends Rule["_tag"]> = Extract<Rule, { readonly _tag: Tag }>

export type Declared = Of<keyof typeof declared>

export const declaredTags = Object.keys(declared) as ReadonlyArray<Declared["_tag"]>

export const isDeclared = (rule: Rule): rule is Declared => Object.hasOwn(declared, rule._tag)

/** An operator's changes to a rule, which outlast deploys. */
export const Override = Schema.Struct({
  limit: Schema.optional(Limit),
  per: Schema.optional(Input.Period),
  burst: Schema.optional(Input.Count),
  min: Schema.optional(Input.Count),
  max: Schema.optional(Input.Count),
  removed: Schema.optional(Schema.Boolean)
})
export type Override = typeof Override.Type

const declaredKinds = {
  Semaphore: "semaphore",
  Serial: "serial",
  FixedWindow: "fixed_window",
  SlidingWindow: "sliding_window",
  DynamicWindow: "dynamic_window",
  CircuitBreaker: "circuit_breaker",
  TokenBucket: "token_bucket"
} as const

/** The public name of each kind of rule, which is its tag in snake_case. */
export const kinds = { ...declaredKinds, Fair: "fair", AutoPause: "auto_pause", Plan: "plan" } as const

/** The kinds of throttle that users declare. A mutex is a semaphore of one. */
export const DeclaredKindName = Schema.Literals(["mutex", ...Object.values(declaredKinds)])

/** Those, and the built-in ones. */
export const KindName = Schema.Literals(["mutex", ...Object.values(kinds)])
export type KindName = typeof KindName.Type

export function kindOf(rule: Declared): typeof DeclaredKindName.Type
export function kindOf(rule: Rule): KindName
export function kindOf(rule: Rule): KindName {
  return rule._tag === "Semaphore" && rule.limit === 1 ? "mutex" : kinds[rule._tag]
}

const words: Partial<Record<KindName, string>> = { serial: "serial group", fair: "fair turn", auto_pause: "auto-pause" }

/** What to call a kind of throttle in a sentence. */
export const inWords = (kind: KindName): string => words[kind] ?? kind.replace("_", " ")
