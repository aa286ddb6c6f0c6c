/** Plans are data: a plan is a set of limits, and a project may override any of them. These shapes are a stored format. */
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import * as Json from "../../Json.ts"
import { Millis } from "../../Millis.ts"
import { nearest } from "../../Text.ts"

const Limit = Schema.NullOr(Schema.Int)

/** The limits on a project. `null` is no limit. */
export const Limits = Schema.Struct({
  requestsPerHour: described(Limit, "Requests by all of the project's keys, in a sliding window."),
  requestsPerMinute: described(Limit, "Requests by each key, in a sliding window."),
  jobsPerDay: described(Limit, "Jobs created, until midnight UTC."),
  runsPerMonth: described(Limit, "Runs started, until the 1st UTC."),
  /** Whether runs past `runsPerMonth` go ahead and are counted apart, instead of waiting. */
  overage: described(
    Schema.Boolean,
    "Whether runs past the month's limit go ahead and are counted apart, instead of waiting."
  ),
  concurrency: described(Limit, "The jobs that run at once, across all workers. As a limit, null is none."),
  schedules: described(Limit, "How many schedules."),
  shortestInterval: described(Schema.NullOr(Millis), "The shortest time between a schedule's ticks."),
  keys: described(Limit, "How many active API keys."),
  flowNodes: described(Limit, "The most nodes of a flow."),
  flowEdges: described(Limit, "The most edges of a flow."),
  flowDepth: described(Limit, "The most levels of nesting in a flow."),
  timeout: described(Schema.NullOr(Millis), "The longest that a job's timeout may be."),
  /** How much of each named meter a month has. */
  meters: described(Schema.Record(Schema.String, Limit), "The application's own monthly counters.")
})
export type Limits = typeof Limits.Type

/** Some limits: those of a plan, or those that a project overrides. */
export type Plan = Partial<Limits>

export type Plans = Readonly<Record<string, Plan>>

/** The name of a plan or a meter. */
export const Name: Schema.String = Input.label(100)

const count = Schema.optional(Schema.NullOr(Input.int(0)))
const period = Schema.optional(Schema.NullOr(Input.Period))

/** An amount of a meter, which may well be past what an `integer` holds. */
export const Amount: Schema.Number = Input.int(0, Number.MAX_SAFE_INTEGER)

/** A record whose keys are checked names. A key schema would drop a bad entry instead of refusing it. */
export const byName = <A>(
  value: Schema.ConstraintCodec<A, unknown>
): Schema.ConstraintCodec<Readonly<Record<string, A>>, unknown> =>
  Schema.Record(Schema.String, value).check(
    Schema.makeFilter((record) => Object.keys(record).every(Schema.is(Name)), {
      message: "Expected names of 1 to 100 characters"
    })
  )

/** Limits as users write them. */
export const Given = Schema.Struct({
  requestsPerHour: count,
  requestsPerMinute: count,
  jobsPerDay: count,
  runsPerMonth: count,
  overage: Schema.optional(Schema.Boolean),
  concurrency: count,
  schedules: count,
  shortestInterval: period,
  keys: count,
  flowNodes: count,
  flowEdges: count,
  flowDepth: count,
  timeout: period,
  meters: Schema.optional(byName(Schema.NullOr(Amount)))
})

/** Limits as they are stored. */
export const stored = (given: typeof Given.Type): Plan => Json.roundTrip(given) as Plan

export const UNLIMITED = "unlimited"

/** The limits of `unlimited`. */
export const none: Limits = {
  requestsPerHour: null,
  requestsPerMinute: null,
  jobsPerDay: null,
  runsPerMonth: null,
  overage: false,
  concurrency: null,
  schedules: null,
  shortestInterval: null,
  keys: null,
  flowNodes: null,
  flowEdges: null,
  flowDepth: null,
  timeout: null,
  meters: {}
}

const flows = { flowNodes: 500, flowEdges: 1000, flowDepth: 3 }

/** The plans in force until they are replaced. */
export const standard: Readonly<Record<"free" | "starter" | "pro" | "business", Plan>> = {
  free: {
    requestsPerHour: 100,
    requestsPerMinute: 60,
    jobsPerDay: 1000,
    runsPerMonth: 10_000,
    concurrency: 5,
    schedules: 5,
    shortestInterval: 60_000,
    keys: 1,
    ...flows
  },
  starter: {
    requestsPerHour: 5000,
    requestsPerMinute: 300,
    jobsPerDay: 10_000,
    runsPerMonth: 100_000,
    concurrency: 25,
    schedules: 100,
    shortestInterval: 10_000,
    keys: 3,
    ...flows
  },
  pro: {
    requestsPerHour: 50_000,
    requestsPerMinute: 1000,
    jobsPerDay: 100_000,
    runsPerMonth: 1_000_000,
    concurrency: 100,
    schedules: 1000,
    shortestInterval: 1000,
    keys: 10,
    ...flows
  },
  business: {
    requestsPerHour: 500_000,
    requestsPerMinute: 1000,
    jobsPerDay: 1_000_000,
    concurrency: 500,
    shortestInterval: 1000,
    ...flows
  }
}

/** The plan that applies under this name. An unknown name counts as `free`. */
export const inForce = (plans: Plans, name: string): string =>
  name === UNLIMITED || Object.hasOwn(plans, name) ? name : "free"

/** The warning for a name that no plan has. */
export const warningOf = (plans: Plans, name: string): string | undefined => {
  if (name === UNLIMITED || Object.hasOwn(plans, name)) return undefined
  const meant = nearest(name, [...Object.keys(plans), UNLIMITED])
  const advice = meant === undefined ? "" : ` Did you mean ${JSON.stringify(meant)}?`
  return `No plan is named ${JSON.stringify(name)}, so the limits are those of free.${advice}`
}

/** `changes` over `plan`, limit by limit and meter by meter. */
export const over = <P extends Plan>(changes: Plan, plan: P): P => ({
  ...plan,
  ...changes,
  ...(changes.meters && { meters: { ...plan.meters, ...changes.meters } })
})

/** The limits on a project. */
export const limitsOf = (plans: Plans, project: { readonly plan: string; readonly overrides: Plan }): Limits => {
  const name = inForce(plans, project.plan)
  return over(project.overrides, over(name === UNLIMITED ? {} : (plans[name] ?? standard.free), none))
}
