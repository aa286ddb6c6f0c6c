/** What searches for jobs give back. */
import * as Schema from "effect/Schema"
import { JobSummary } from "../../engine/jobs/Info.ts"
import { Count } from "./Count.ts"

const nullable = Schema.NullOr

/** One page of a search. */
export const Found = Schema.Struct({
  data: Schema.Array(JobSummary),
  nextCursor: nullable(Schema.String),
  /** How many jobs were examined, if the search stopped before the page was full. `nextCursor` continues it. */
  searched: nullable(Schema.Int),
  /** Set if the search is of payloads, and some have sensitive values that it cannot see. */
  skipsSensitive: Schema.optional(Schema.Literal(true))
})
export type Found = typeof Found.Type

/** Two counts of the events or enqueues that a search matches. Charts outlive pruned jobs, and lag a moment. */
export const Comparison = Schema.Struct({
  /** As the charts count them, or `null` if no chart counts just those. */
  charted: nullable(Schema.Int),
  /** As counted from the jobs that are still kept. */
  kept: Count
})
export type Comparison = typeof Comparison.Type

/** The jobs whose ids are in some text or whose key it is, and the schedules, throttle keys and actors that it names. */
export const Named = Schema.Struct({
  jobs: Schema.Array(Schema.Struct({ id: Schema.String, type: Schema.String })),
  schedules: Schema.Array(Schema.String),
  keys: Schema.Array(Schema.Struct({ name: Schema.String, key: Schema.String })),
  /** Without a `key`, it is an actor type. */
  actors: Schema.Array(Schema.Struct({ type: Schema.String, key: nullable(Schema.String) }))
})
export type Named = typeof Named.Type

/** Dead letters of one type that failed alike. `type` and `error` are the filters that find them. */
export const DeadLetterGroup = Schema.Struct({
  type: Schema.String,
  /** The failure's name, a colon and its first line, with `…` for each word that has a digit. Without a failure, the reason. */
  error: Schema.String,
  count: Count,
  /** The one that ended last. */
  latestId: Schema.String,
  latestAt: Schema.Date
})
export type DeadLetterGroup = typeof DeadLetterGroup.Type

/** The first jobs that a job's handler started, and the first that follow it. `isCut` if there may be more. */
export const Relatives = Schema.Struct({
  children: Schema.Array(JobSummary),
  continuations: Schema.Array(JobSummary),
  isCut: Schema.Boolean
})
export type Relatives = typeof Relatives.Type

/** What can be done to many jobs. */
export const Action = Schema.Literals(["retry", "cancel", "delete", "run_now", "erase"])
export type Action = typeof Action.Type
