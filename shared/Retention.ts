import * as Schema from "effect/Schema"
import * as Input from "./Input.ts"

const Rule = Schema.Struct({ age: Schema.optional(Input.Delay), count: Schema.optional(Input.int(0)) })

/** How long, and how many, of a project's finished jobs are kept. Dead letters have no rule: they stay. */
export const Retention = Schema.Struct({
  succeeded: Schema.optional(Rule),
  cancelled: Schema.optional(Rule),
  batches: Schema.optional(Rule)
})
export type Retention = typeof Retention.Type

/** A job that has only just ended is always kept, so that `await` and a repeated write still find it. */
const MINIMUM_AGE = 60_000

const DAY = 86_400_000

/** What expires: jobs in these states, and batches however they ended. */
export const prunable = ["succeeded", "cancelled", "deleted", "batches"] as const

/** The rule for one state: jobs older than `age` go, as do those past `count` that are older than `minimumAge`. */
export const ruleFor = (
  retention: Retention,
  state: (typeof prunable)[number]
): { readonly age: number; readonly count: number | undefined; readonly minimumAge: number } => {
  const rule = state === "deleted" ? { age: 0, count: undefined } : retention[state]
  return {
    age: Math.max(MINIMUM_AGE, rule?.age ?? (state === "batches" ? 7 * DAY : DAY)),
    count: rule?.count,
    minimumAge: MINIMUM_AGE
  }
}
