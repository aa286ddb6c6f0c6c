/** The routes on jobs, without a prefix, so that more than one group can serve them. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as Input from "../Input.ts"
import { HistoryEntry } from "../job/Event.ts"
import { BatchInfo, JobInfo, JobSummary, JobTypeInfo, LogLine } from "../job/Info.ts"
import { State } from "../job/State.ts"
import { errors } from "./ApiError.ts"
import { Time } from "./Time.ts"
import { page, wire } from "./wire.ts"

const optional = Schema.optional

const limit = optional(
  Schema.String.check(
    Schema.isPattern(/^([1-9]\d{0,2}|1000)$/, { message: "Expected a whole number from 1 to 1000" })
  ).pipe(Schema.decodeTo(Schema.Int, { decode: SchemaGetter.Number(), encode: SchemaGetter.String() }))
)

const cursor = (form: RegExp) =>
  optional(Schema.String.check(Schema.isPattern(form, { message: "Expected a next_cursor from this list" })))

/** The filters of the job list. `state` may be repeated. */
export const ListQuery = Schema.Struct({
  state: optional(Schema.Array(State)),
  type: optional(Input.JobType),
  queue: optional(Input.QueueName),
  tag: optional(Input.Key),
  batch: optional(Schema.String),
  createdAfter: optional(Time),
  createdBefore: optional(Time),
  limit,
  cursor: optional(Schema.String)
}).pipe(Schema.encodeKeys({ type: "job_type", createdAfter: "created_after", createdBefore: "created_before" }))

/** The cursor that continues after an event. A reader who has reached the end follows the history with it. */
export const afterEvent = ({ version }: Pick<HistoryEntry, "version">): string => String(version)

/** The cursor that continues after a log line. */
export const afterLine = ({ line, run }: Pick<LogLine, "run" | "line">): string => `${run}-${line}`

/** The line that a cursor continues after. */
export const lineOf = (text: string): Pick<LogLine, "run" | "line"> => {
  const [run, line] = text.split("-")
  return { run: Number(run), line: Number(line) }
}

const params = { id: Schema.String }
const Job = wire(JobInfo)
const missing = errors("job_not_found")
const refused = errors("job_not_found", "invalid_state")

/** Reading jobs and operating on them. */
export const endpoints = [
  HttpApiEndpoint.get("list", "/jobs", { query: ListQuery, success: page(JobSummary), error: errors() }),
  HttpApiEndpoint.get("counts", "/jobs/counts", { success: Schema.Record(State, Schema.Int), error: errors() }),
  HttpApiEndpoint.get("get", "/jobs/:id", { params, success: Job, error: missing }),
  HttpApiEndpoint.delete("delete", "/jobs/:id", { params, error: refused }),
  HttpApiEndpoint.get("events", "/jobs/:id/events", {
    params,
    query: { limit, cursor: cursor(/^\d{1,9}$/) },
    success: page(HistoryEntry),
    error: missing
  }),
  HttpApiEndpoint.get("logs", "/jobs/:id/logs", {
    params,
    query: { limit, cursor: cursor(/^\d{1,9}-\d{1,9}$/) },
    success: page(LogLine),
    error: missing
  }),
  HttpApiEndpoint.post("cancel", "/jobs/:id/cancel", { params, success: Job, error: refused }),
  HttpApiEndpoint.post("retry", "/jobs/:id/retry", { params, success: Job, error: refused }),
  HttpApiEndpoint.get("batch", "/batches/:id", { params, success: wire(BatchInfo), error: missing }),
  HttpApiEndpoint.get("types", "/job-types", { success: page(JobTypeInfo), error: errors() })
] as const
