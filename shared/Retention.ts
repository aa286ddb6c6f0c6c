/** How long, and how many, finished jobs are kept: a project's rules, and those of a job type, which override them. */
import * as Schema from "effect/Schema"
import * as Input from "./Input.ts"

/** The largest `count` of a job type. One statement sorts that many jobs. */
export const MAX_TYPE_COUNT = 100_000

const rule = (count: typeof Input.Count) =>
  Schema.optional(Schema.Struct({ age: Schema.optional(Input.Delay), count: Schema.optional(count) }))

const [ofProject, ofType] = [rule(Input.int(0)), rule(Input.int(0, MAX_TYPE_COUNT))]

/** A project's rules. */
export const Retention = Schema.Struct({
  succeeded: ofProject,
  cancelled: ofProject,
  deadLetters: ofProject,
  batches: ofProject
})
export type Retention = typeof Retention.Type

/** A job type's rules. */
export const OfType = Schema.Struct({ succeeded: ofType, cancelled: ofType, deadLetters: ofType })
export type OfType = typeof OfType.Type

/** A job that has only just ended is always kept, so that `await` and a repeated write still find it. */
export const MINIMUM_AGE: number = 60_000

/** How long a job's data is kept at least, so that `run` and `await` get its result. They poll four times a second. */
const GRACE = 10_000

const DAY = 86_400_000

/** What expires: jobs in these states, and batches however they ended. */
export const prunable = ["succeeded", "cancelled", "dead_letter", "deleted", "batches"] as const
export type Prunable = (typeof prunable)[number]

const defaultAge = { succeeded: DAY, cancelled: DAY, dead_letter: Infinity, deleted: 0, batches: 7 * DAY }

/** The rule that these have for a state, if any. */
export const given = (rules: Retention, state: Prunable): Retention["succeeded"] =>
  state === "deleted" ? undefined : rules[state === "dead_letter" ? "deadLetters" : state]

/** Jobs older than `age` go, as do those past `count` that are older than `minimumAge`. `age` may be infinite. */
export interface Rule {
  readonly age: number
  readonly count: number | undefined
  readonly minimumAge: number
  /** The age at which a job's data is erased. It is less than `age` if a type asks for less than the minimum. */
  readonly dataAge: number
}

/** The rule for one state. A type's rule replaces the project's, but takes its age from there if it has none. */
export const ruleFor = (retention: Retention, state: Prunable, ofItsType: OfType = {}): Rule => {
  const [common, own] = [given(retention, state), given(ofItsType, state)]
  const age = Math.max(MINIMUM_AGE, own?.age ?? common?.age ?? defaultAge[state])
  return { age, count: (own ?? common)?.count, minimumAge: MINIMUM_AGE, dataAge: Math.max(GRACE, own?.age ?? age) }
}
