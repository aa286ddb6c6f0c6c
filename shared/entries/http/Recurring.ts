/** The routes on schedules. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { ScheduleInfo } from "../../features/schedules/Info.ts"
import * as Spec from "../../features/schedules/Spec.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { Millis } from "../../Millis.ts"
import { errors } from "./ApiError.ts"
import { id, Job, refusals, settings } from "./Enqueue.ts"
import { MakesJobs } from "./Middleware.ts"
import { about, cursor, fields, limit, maybe, parameter, seconds } from "./Request.ts"
import { page, Time, wire } from "./Wire.ts"

const nullable = Schema.NullOr

/** A schedule as `PUT` takes it, with its status. One that code times has neither an expression nor an interval. */
export const Recurring = Schema.Struct({
  id: ScheduleInfo.fields.id,
  type: Field.type,
  payload: Field.payload,
  cronExpression: described(
    nullable(Schema.String),
    "When it ticks, unless it has an interval or only code can time it."
  ),
  timezone: described(nullable(Schema.String), "An IANA name."),
  interval: described(nullable(Millis), "The time from one tick to the next."),
  enabled: described(Schema.Boolean, "It is false while the schedule is paused."),
  queue: Field.like(Field.queue, nullable(Schema.String)),
  priority: Field.like(Field.priority, nullable(Schema.Int)),
  maxAttempts: Field.like(Field.maxAttempts, nullable(Schema.Int)),
  timeout: described(nullable(Millis), "The time allowed for one attempt."),
  tags: Field.tags,
  missed: described(ScheduleInfo.fields.missed, "Which of the ticks that an outage passed over are fired."),
  overlap: described(ScheduleInfo.fields.overlap, "With skip, a tick makes no job while an earlier one is unfinished."),
  ...Struct.pick(ScheduleInfo.fields, ["declared", "status", "problem", "nextRunAt", "lastRun"])
})
export type Recurring = typeof Recurring.Type

const Setting = fields({
  type: Field.like(Field.type, Input.JobType),
  cronExpression: maybe(Schema.String, "5 fields, 6 with seconds first, or a macro. Give this or interval_seconds."),
  timezone: maybe(Schema.String, "An IANA name. Default UTC. It makes no difference to an interval."),
  enabled: maybe(Schema.Boolean, "Unless it is given, a new schedule is enabled and an existing one stays as it is."),
  ...settings,
  missed: maybe(ScheduleInfo.fields.missed, "Which of the ticks that an outage passed over are fired. Default once."),
  overlap: maybe(Recurring.fields.overlap),
  interval: maybe(seconds(0.1), "The time from one tick to the next.")
})

const params = { id: Field.like(ScheduleInfo.fields.id, Spec.Id) }
const success = wire(Recurring, "Recurring")
const missing = errors("schedule_not_found")
const misread = ["invalid_cron_expression", "invalid_timezone"] as const

const trigger = {
  payload: fields({ id }),
  success: Job.pipe(HttpApiSchema.status(201)),
  error: errors(...refusals, "schedule_not_found", "invalid_state")
}

export const endpoints = [
  HttpApiEndpoint.put("setRecurring", "/recurring/:id", {
    params,
    payload: Setting,
    success,
    error: errors(...misread, "plan_limit_exceeded", "payload_too_large")
  }).annotateMerge(about("Add or replace a schedule", "Its next run moves only if its timing has changed.")),
  HttpApiEndpoint.get("listRecurring", "/recurring", {
    query: { limit: limit(100), cursor: cursor(Spec.Id) },
    success: page(Recurring, "Recurring"),
    error: errors()
  }).annotateMerge(about("List schedules, by id")),
  HttpApiEndpoint.get("getRecurring", "/recurring/:id", { params, success, error: missing }).annotateMerge(
    about("Read a schedule")
  ),
  HttpApiEndpoint.delete("deleteRecurring", "/recurring/:id", { params, error: missing }).annotateMerge(
    about("Delete a schedule", "The jobs that it has made go on.")
  ),
  HttpApiEndpoint.post("triggerRecurring", "/recurring/:id/trigger", { params, ...trigger })
    .annotate(MakesJobs, true)
    .annotateMerge(about("Enqueue a schedule's job now", "The next run stays where it is.")),
  HttpApiEndpoint.get("previewCron", "/cron/preview", {
    query: {
      expression: described(Schema.String, "A cron expression: 5 fields, 6 with seconds first, or a macro."),
      timezone: parameter(Schema.String, "An IANA name."),
      from: parameter(Time, "The time to look on from. Default: now."),
      count: limit(5)
    },
    success: wire(Schema.Struct({ runs: described(Schema.Array(Schema.Date), "The times, in order.") })),
    error: errors(...misread)
  }).annotateMerge(about("The next times of a cron expression", "By default the next five, from now, in UTC."))
] as const

/** For the dashboard, with the id in the query. A path cannot hold `..`, and some proxies turn `%2F` into a slash. */
export const forDashboard = [
  HttpApiEndpoint.delete("deleteSchedule", "/schedules", { query: params, error: missing }),
  HttpApiEndpoint.post("triggerSchedule", "/schedules/trigger", { query: params, ...trigger })
] as const
