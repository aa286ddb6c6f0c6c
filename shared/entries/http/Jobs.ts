/** The routes on jobs, without a prefix, so that more than one group can serve them. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { HistoryEntry } from "../../engine/jobs/History.ts"
import { BatchInfo, JobSummary, LogLine } from "../../engine/jobs/Info.ts"
import { State } from "../../engine/jobs/State.ts"
import { Revealed } from "../../features/privacy/JobPart.ts"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { Counts } from "../../insight/views/Info.ts"
import { Occurrence, ThrottleRole } from "../../insight/views/Occurrence.ts"
import { errors } from "./ApiError.ts"
import { Job, refusals } from "./Enqueue.ts"
import { MakesJobs, TakesCallId } from "./Middleware.ts"
import { about, cursor, digits, fields, limit, maybe, paging, parameter, seconds } from "./Request.ts"
import { page, Time, wire } from "./Wire.ts"

const optional = Schema.optional

const cursorOf = (form: RegExp) =>
  Schema.String.check(Schema.isPattern(form, { message: "Expected a next_cursor from this list" }))

/** A position in a job's history. It is also the id of a server-sent event. */
export const EventCursor: Schema.String = cursorOf(/^\d{1,9}$/)

const RevealRequest = Schema.Struct({
  what: Revealed.fields.what.pick(["payload", "result", "progress", "event"]),
  event: Schema.optionalKey(Input.Count)
})
/** One value of a job that an operator asks to see. */
export type RevealRequest = typeof RevealRequest.Type

/** The filters of a job search. */
export const filters = {
  state: parameter(Schema.Array(State), "Any of these states. It may be repeated."),
  id: parameter(Schema.Array(Schema.String), "Any of these jobs."),
  type: parameter(Input.JobType, "The name of the job's type."),
  queue: parameter(Input.QueueName, "The queue's name."),
  tag: parameter(Input.Key, "A tag that the job has."),
  uniqueKey: parameter(Input.Key, "The key that the job is unique by."),
  idempotencyKey: parameter(Input.Key, "The job's idempotency key."),
  anyKey: optional(Schema.String),
  batch: parameter(Schema.String, "The id of the batch that the job is directly in."),
  schedule: optional(Schema.String),
  worker: optional(Schema.String),
  throttle: parameter(Schema.String, "The name of a throttle that the job holds or waits for."),
  throttleKey: parameter(Schema.String, "Only jobs under this key of the throttle."),
  throttleRole: parameter(
    ThrottleRole,
    "Only those that hold the throttle, only those that wait at it, or all that are subject to it."
  ),
  event: parameter(
    Schema.Array(Occurrence),
    "Any of these has happened to the job, whatever its state is now. It may be repeated."
  ),
  eventAfter: parameter(Time, "Only jobs that had the event at this time or later."),
  eventBefore: parameter(Time, "Only jobs that had the event before this time."),
  failing: optional(Schema.Boolean),
  error: optional(Schema.String),
  payloadPath: optional(Schema.String),
  payloadValue: optional(Schema.String),
  payloadText: parameter(Schema.String, "A piece of a value in the payload, a piece of its JSON, or path = value."),
  createdAfter: parameter(Time, "Only jobs that were enqueued after this time."),
  createdBefore: parameter(Time, "Only jobs that were enqueued before this time."),
  finishedAfter: optional(Time),
  finishedBefore: optional(Time)
}

export const eventPaging = { limit: limit(1000), cursor: cursor(EventCursor) }

/** The filters that no index serves. A request with one scans a bounded number of jobs, and gives a cursor. */
export const UNINDEXED = [
  "event",
  "eventAfter",
  "eventBefore",
  "throttle",
  "throttleKey",
  "throttleRole",
  "payloadText"
] as const

/** The filters of the public routes. The others are for the operator's search. */
const published = Struct.pick(filters, [
  "state",
  "type",
  "queue",
  "tag",
  "uniqueKey",
  "idempotencyKey",
  "batch",
  "createdAfter",
  "createdBefore",
  ...UNINDEXED
])

/** The cursor that continues after an event, in a page or in a stream. */
export const afterEvent = ({ version }: Pick<HistoryEntry, "version">): string => String(version)

/** The cursor that continues after a log line. */
export const afterLine = ({ line, run }: Pick<LogLine, "run" | "line">): string => `${run}-${line}`

/** The line that a cursor continues after. */
export const lineOf = (text: string): Pick<LogLine, "run" | "line"> => {
  const [run, line] = text.split("-")
  return { run: Number(run), line: Number(line) }
}

const Version = digits(2 ** 31 - 1, "Expected the version of an event")

const params = { id: described(Schema.String, "The job's id, from the reply that enqueued it or from a list.") }
const missing = errors("job_not_found")
const refused = errors("job_not_found", "invalid_state")

const signal = {
  payload: fields({
    value: described(optional(Schema.Json), "What the signal carries: any JSON."),
    idempotencyKey: maybe(Input.Key, "Sent again with the same one, the signal is delivered once.")
  }),
  success: Job,
  error: errors("job_not_found", "invalid_state", "mailbox_full", "payload_too_large")
}

/** Reading jobs and operating on them. */
export const endpoints = [
  HttpApiEndpoint.get("listJobs", "/jobs", {
    query: fields({ ...published, ...paging, limit: limit(50) }),
    success: page(JobSummary, "JobSummary"),
    error: errors()
  }).annotateMerge(
    about(
      "List jobs, newest first",
      "A job has to match every filter. state and event may be repeated. With event, throttle or payload_text a request looks at about 5,000 jobs, so a page can be short or empty and still have a next_cursor."
    )
  ),
  HttpApiEndpoint.get("countJobs", "/jobs/counts", {
    query: fields(published),
    success: wire(Counts, "Counts"),
    error: errors()
  }).annotateMerge(
    about("Count jobs by state", "A large count is an estimate or a lower bound, as its precision says.")
  ),
  HttpApiEndpoint.get("getJob", "/jobs/:id", { params, success: Job, error: missing }).annotateMerge(
    about("Read a job")
  ),
  HttpApiEndpoint.get("getJobVersion", "/jobs/:id/versions/:version", {
    params: { ...params, version: described(Version, "The event's place in the job's history, from 1.") },
    success: Job,
    error: missing
  }).annotateMerge(about("Read a job as it was after one of its events")),
  HttpApiEndpoint.delete("deleteJob", "/jobs/:id", { params, error: refused })
    .annotate(TakesCallId, true)
    .annotateMerge(
      about(
        "Delete a job",
        "It is hidden at once, and its data stays until retention removes it. To have the data gone, erase it. An unfinished job is cancelled first. A running one gives 409."
      )
    ),
  HttpApiEndpoint.get("listJobEvents", "/jobs/:id/events", {
    params,
    query: eventPaging,
    success: page(HistoryEntry, "Event"),
    error: missing
  }).annotateMerge(
    about(
      "List a job's events, oldest first",
      "With Accept: text/event-stream they come as server-sent events until the job has finished. Last-Event-ID resumes the stream."
    )
  ),
  HttpApiEndpoint.get("listJobLogs", "/jobs/:id/logs", {
    params,
    query: { limit: limit(1000), cursor: cursor(cursorOf(/^\d{1,9}-\d{1,9}$/)) },
    success: page(LogLine, "LogLine"),
    error: missing
  }).annotateMerge(about("List what a job's handler logged")),
  HttpApiEndpoint.post("cancelJob", "/jobs/:id/cancel", { params, success: Job, error: refused })
    .annotate(TakesCallId, true)
    .annotateMerge(about("Cancel a job", "A running job is asked to stop. A finished one gives 409.")),
  HttpApiEndpoint.post("retryJob", "/jobs/:id/retry", {
    params,
    payload: fields({
      restore: maybe(Schema.Boolean, "Whether the continuations that were cancelled because of it wait for it again.")
    }),
    success: Job,
    error: errors("job_not_found", "invalid_state", "payload_too_large")
  })
    .annotate(TakesCallId, true)
    .annotateMerge(about("Run a dead letter or a cancelled job again", "A job in any other state gives 409.")),
  HttpApiEndpoint.post("runJobNow", "/jobs/:id/run-now", { params, success: Job, error: refused })
    .annotate(TakesCallId, true)
    .annotateMerge(
      about("End a scheduled job's wait", "It still obeys its throttles. A job in any other state gives 409.")
    ),
  HttpApiEndpoint.post("updateJob", "/jobs/:id/update", {
    params,
    payload: fields({
      payload: described(optional(Schema.Json), "The job's input: any JSON."),
      runAt: maybe(Time, "The earliest start, in ISO 8601 with a zone."),
      delay: maybe(seconds(), "How long to wait from now before it starts."),
      priority: maybe(Input.Priority, "Higher starts first."),
      queue: maybe(Input.QueueName, "The queue's name.")
    }),
    success: Job,
    error: errors("job_not_found", "invalid_state", "payload_too_large", "throttled")
  })
    .annotate(TakesCallId, true)
    .annotateMerge(
      about(
        "Change a job that is not running",
        "What is left out stays. A job whose state does not allow it gives 409."
      )
    ),
  HttpApiEndpoint.post("signalJob", "/jobs/:id/signals/:name", {
    params: { ...params, name: described(Schema.String, "The signal's name.") },
    ...signal
  })
    .annotate(TakesCallId, true)
    .annotateMerge(about("Send a job a signal", "It is kept until the job receives it. A finished job gives 409.")),
  HttpApiEndpoint.post("replayJob", "/jobs/:id/replay", {
    params,
    payload: fields({
      payload: described(optional(Schema.Json), "The job's input: any JSON."),
      from: maybe(Schema.String, "The first step to run again. Those before it keep their results."),
      idempotencyKey: maybe(Input.Key, "A key that can be used once, for as long as its job is kept.")
    }),
    success: Job.pipe(HttpApiSchema.status(201)),
    error: errors(...refusals, "job_not_found", "invalid_state")
  })
    .annotate(MakesJobs, true)
    .annotateMerge(about("Run a finished job again, as a new job", "Without a payload it has the same one.")),
  HttpApiEndpoint.get("getBatch", "/batches/:id", {
    params: { id: described(Schema.String, "The batch's id, from the reply that created it.") },
    success: wire(BatchInfo, "Batch"),
    error: missing
  }).annotateMerge(about("Read a batch, with its members counted"))
] as const

/** For the dashboard, with the name in the query. A path cannot hold `..`, and some proxies turn `%2F` into a slash. */
export const forDashboard = [
  HttpApiEndpoint.post("reveal", "/jobs/:id/reveal", {
    params,
    payload: RevealRequest,
    success: Schema.Struct({ value: Schema.Json }),
    error: refused
  }),
  HttpApiEndpoint.post("sendSignal", "/jobs/:id/signals", { params, query: { name: Schema.String }, ...signal })
] as const
