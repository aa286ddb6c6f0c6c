/** An alert's rule, as it is stored and shown. It has no secret: those are in the table `alert_destinations`. */
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"
import { Millis } from "../../Millis.ts"
import * as Text from "../../Text.ts"

const optional = Schema.optionalKey

/** The most rules in a project. */
export const MAX_RULES = 100

/** Dead letters are counted up to this. */
export const MAX_COUNTED = 10_000

const within = described(Millis, "How far back to look.")

/** When an alert fires. It has exactly one of the first five fields. */
export const Condition = Schema.Struct({
  deadLetters: described(
    optional(Schema.Struct({ atLeast: described(Schema.Int, "How many dead letters it takes."), within })),
    "Jobs have recently become dead letters, and still are."
  ),
  waitOver: described(optional(Millis), "A job has been due for longer than this without starting."),
  failureRate: described(
    optional(
      Schema.Struct({
        over: described(Schema.Finite, "The share of runs that may fail, from 0 to below 1."),
        within,
        minRuns: described(Schema.Int, "The fewest runs that make a rate.")
      })
    ),
    "Too many of the recent runs have failed or been lost."
  ),
  missedSchedule: described(
    optional(Schema.Union([Schema.Literal(true), Schema.String])),
    "The schedule with this id, or with true any schedule, did not run or did not succeed."
  ),
  concern: described(
    optional(Schema.Union([Schema.Literal(true), Schema.Array(Schema.String)])),
    "The overview has a concern of one of these kinds, or with true of any kind."
  ),
  type: described(optional(Schema.String), "Only jobs of this type count."),
  queue: described(optional(Schema.String), "Only jobs in this queue count.")
})
export type Condition = typeof Condition.Type

/** Where an alert's messages go. */
export const Destination = Schema.Struct({
  kind: described(Schema.Literals(["webhook", "slack", "job"]), "How its messages are sent."),
  target: described(Schema.String, "The job type, or the origin of the URL. The rest of a URL is never shown.")
})
export type Destination = typeof Destination.Type

export const Rule = Schema.Struct({
  when: described(Condition, "When it fires."),
  notify: described(Destination, "Where its messages go.")
})
export type Rule = typeof Rule.Type

/** ` of type Charge in queue billing`, or nothing. */
export const scopeWords = ({ queue, type }: Pick<Condition, "type" | "queue">): string =>
  (type === undefined ? "" : ` of type ${type}`) + (queue === undefined ? "" : ` in queue ${queue}`)

/** `12.5%`. */
export const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`

/** A condition in a few words. */
export const conditionWords = (when: Condition): string => {
  const { concern, deadLetters, failureRate, missedSchedule, waitOver } = when
  const scope = scopeWords(when)
  if (deadLetters)
    return `At least ${Text.plural(deadLetters.atLeast, "dead letter")}${scope} in ${Text.span(deadLetters.within)}`
  if (waitOver !== undefined) return `A job${scope} waits over ${Text.span(waitOver)}`
  if (failureRate) return `Over ${percent(failureRate.over)} of runs${scope} fail in ${Text.span(failureRate.within)}`
  if (missedSchedule !== undefined)
    return `${missedSchedule === true ? "A schedule" : `Schedule ${missedSchedule}`}${scope} is missed`
  return `${concern === true ? "Any concern" : `The concern ${concern?.join(" or ")}`}${scope && ` for jobs${scope}`}`
}
