/** Throttles as the API and the dashboard show them. */
import * as Schema from "effect/Schema"
import { keyFields } from "../../engine/jobs/Info.ts"
import { DeclaredKindName, declaredTags, Rule } from "../../engine/throttles/Rule.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"

const nullable = Schema.NullOr

/** A wait queue is counted no further than this, so that inspecting it stays cheap. */
export const MAX_COUNTED = 1000

/** One key of a throttle. */
export const ThrottleKeyInfo = Schema.Struct({
  ...keyFields,
  /** How many more jobs could start now, or units of cost if they have costs. `null` if any number could. */
  available: nullable(Schema.Int),
  /** How many jobs are waiting, counted up to 1,000. */
  waiting: Schema.Int,
  /** The job that a serial group runs next. */
  next: nullable(Schema.String)
})
export type ThrottleKeyInfo = typeof ThrottleKeyInfo.Type

/** The rules that `Throttle` makes. `limit` is also a dynamic window's capacity, and a circuit's failures. */
export const DeclaredRule = Schema.toType(Schema.Union(declaredTags.map((tag) => Rule.cases[tag])))

/** A throttle. `rule` is the one in force, with an operator's changes, or `null` if it has been removed. */
export const ThrottleInfo = Schema.Struct({
  name: Field.name,
  kind: described(DeclaredKindName, "The kind of throttle."),
  declared: described(DeclaredRule, "The rule as the code has it. That of a mutex is a semaphore whose limit is 1."),
  rule: described(
    nullable(DeclaredRule),
    "The rule in force, with an operator's changes, or null if the operator has lifted it."
  )
})
export type ThrottleInfo = typeof ThrottleInfo.Type
