/** The routes that search for jobs, and act on them in bulk. Each does a bounded amount of work. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { State } from "../../engine/jobs/State.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { Selection, Step } from "../../insight/views/Action.ts"
import { Counts } from "../../insight/views/Info.ts"
import { Action, Comparison, DeadLetterGroup, Found, Named, Relatives } from "../../insight/views/Search.ts"
import { errors } from "./ApiError.ts"
import { filters } from "./Jobs.ts"
import { TakesCallId, TimeLimit } from "./Middleware.ts"
import { about, fields, maybe, paging, parameter } from "./Request.ts"
import { page, Time, wire } from "./Wire.ts"

const error = errors()
const Filter = fields(filters)
const params = { action: Action }
const Seen = fields({ id: Schema.String.check(Schema.isGUID()), state: State, finishedAt: Schema.NullOr(Time) })
const seen = Schema.Array(Seen).check(Schema.isMaxLength(200))

/** A step that is resent with the same `callId` runs once, and gives the same reply. */
const step = { cursor: maybe(Schema.String), restore: maybe(Schema.Boolean), callId: maybe(Input.Key) }

/** The dashboard's own. */
export const endpoints = [
  HttpApiEndpoint.get("searchJobs", "/jobs", {
    query: fields({ ...filters, ...paging }),
    success: wire(Found),
    error
  }),
  HttpApiEndpoint.get("countMatches", "/jobs/counts", { query: Filter, success: wire(Counts), error }),
  HttpApiEndpoint.get("compareWithCharts", "/comparison", { query: Filter, success: wire(Comparison), error }),
  HttpApiEndpoint.get("findNamed", "/named", { query: { text: Input.name(1000) }, success: wire(Named), error }),
  HttpApiEndpoint.get("deadLetters", "/dead-letters", { query: Filter, success: page(DeadLetterGroup), error }),
  HttpApiEndpoint.get("relatives", "/jobs/:id/relatives", {
    params: { id: Schema.String },
    success: wire(Relatives),
    error: errors("job_not_found")
  }),
  HttpApiEndpoint.get("selectForBulk", "/bulk/:action", { params, query: Filter, success: wire(Selection), error }),
  HttpApiEndpoint.post("stepBulk", "/bulk/:action", {
    params,
    payload: fields({ filter: Filter, ...step }),
    success: wire(Step),
    error
  }),
  HttpApiEndpoint.post("selectSeen", "/seen/:action/selection", {
    params,
    payload: fields({ seen }),
    success: wire(Selection),
    error
  }),
  HttpApiEndpoint.post("actOnSeen", "/seen/:action", {
    params,
    payload: fields({ seen, ...step }),
    success: wire(Step),
    error
  })
] as const

const Retried = Schema.Struct({
  retried: described(Schema.Int, "How many jobs were retried. A batch counts as its dead letters."),
  restored: described(Schema.Int, "How many of their continuations wait again."),
  nextCursor: Field.nextCursor
})

const Erased = Schema.Struct({
  erased: described(Schema.Int, "How many of the jobs that match were erased by this call."),
  nextCursor: Field.nextCursor
})

const bulkFilters = {
  state: parameter(Schema.Array(State), "Any of these states."),
  ...Struct.pick(filters, ["id", "type", "queue", "tag", "batch", "createdAfter", "createdBefore"]),
  ...Struct.pick(filters, ["uniqueKey", "idempotencyKey"])
}

const cursor = maybe(Schema.String, "The next_cursor of the call before, with the same filters.")

/** The routes that a project's API keys can call too. */
export const published = [
  HttpApiEndpoint.post("retryJobs", "/jobs/retry", {
    payload: fields({
      ...bulkFilters,
      restore: maybe(Schema.Boolean, "Whether the continuations that were cancelled because of them wait again."),
      cursor
    }),
    success: wire(Retried, "RetriedJobs"),
    error: errors("payload_too_large")
  })
    .annotate(TakesCallId, true)
    .annotateMerge(
      about(
        "Retry the dead letters and cancelled jobs that match",
        "Give at least one filter. A call retries up to 200 jobs, so repeat it with next_cursor until that is null."
      )
    ),
  HttpApiEndpoint.post("eraseJobs", "/jobs/erase", {
    payload: fields({ ...bulkFilters, cursor }),
    success: wire(Erased, "ErasedJobs"),
    error: errors("payload_too_large")
  })
    .annotate(TimeLimit, 25_000)
    .annotateMerge(
      about(
        "Erase the data of the jobs that match",
        "Give at least one filter. Unfinished jobs are cancelled first. A call erases some hundreds of jobs, so repeat it with next_cursor until that is null. A call that fails is safe to send again."
      )
    )
] as const
