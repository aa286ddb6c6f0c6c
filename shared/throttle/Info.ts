/** Throttles as the API and the dashboard show them. */
import * as Schema from "effect/Schema"
import { Rule } from "../gate/Rule.ts"
import { gateFields } from "../job/Info.ts"

const nullable = Schema.NullOr

/** A line is counted no further than this, so that looking at it stays cheap. */
export const MAX_COUNTED = 1000

/** One key of a throttle. */
export const GateInfo = Schema.Struct({
  ...gateFields,
  /** How many more jobs could start now, or `null` if any number could. */
  available: nullable(Schema.Int),
  /** How many jobs are lined up, counted up to 1,000. */
  waiting: Schema.Int,
  /** The job that a serial group runs next. */
  next: nullable(Schema.String)
})
export type GateInfo = typeof GateInfo.Type

/** A throttle. `rule` is the one in force, with an operator's changes, or `null` if it has been removed. */
export const ThrottleInfo = Schema.Struct({
  name: Schema.String,
  kind: Schema.String,
  declared: Schema.toType(Rule),
  rule: nullable(Schema.toType(Rule))
})
export type ThrottleInfo = typeof ThrottleInfo.Type
