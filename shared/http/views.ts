/** The operator's routes that give a page of the dashboard what it shows. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { ThrottleUsage } from "../metrics/Info.ts"
import { TraceOutline } from "../trace/Outline.ts"
import { Concern } from "../view/Concern.ts"
import { BatchView, JobTypeView, QueueView, ScheduleView, ThrottleView, WorkerView } from "../view/Info.ts"
import { errors } from "./ApiError.ts"
import { filters, paging } from "./jobs.ts"
import { Span } from "./overview.ts"
import { fields } from "./request.ts"
import { page, wire } from "./wire.ts"

const error = errors()
const optional = Schema.optional
const over = optional(Span)

export const endpoints = [
  HttpApiEndpoint.get("concerns", "/views/concerns", { success: page(Concern), error }),
  HttpApiEndpoint.get("outline", "/views/traces/:id", {
    params: { id: Schema.String },
    query: fields({ open: optional(Schema.Array(Schema.String)), job: optional(Schema.String) }),
    success: wire(TraceOutline),
    error: errors("trace_not_found")
  }),
  HttpApiEndpoint.get("typeViews", "/views/job-types", { query: { over }, success: page(JobTypeView), error }),
  HttpApiEndpoint.get("queueViews", "/views/queues", { success: page(QueueView), error }),
  HttpApiEndpoint.get("throttleViews", "/views/throttles", {
    query: { name: optional(Schema.String), key: optional(Schema.String) },
    success: page(ThrottleView),
    error
  }),
  HttpApiEndpoint.get("throttleUsage", "/views/throttle-usage", {
    query: { name: Schema.String, over },
    success: wire(ThrottleUsage),
    error
  }),
  HttpApiEndpoint.get("scheduleViews", "/views/schedules", {
    query: { id: optional(Schema.String), ...paging },
    success: page(ScheduleView),
    error: errors("schedule_not_found")
  }),
  HttpApiEndpoint.get("batchViews", "/views/batches", {
    query: fields({ ...Struct.pick(filters, ["state", "id", "tag"]), ...paging }),
    success: page(BatchView),
    error
  }),
  HttpApiEndpoint.get("workerViews", "/views/workers", { success: page(WorkerView), error }),
  HttpApiEndpoint.get("projectNames", "/views/projects", { success: page(Schema.String), error })
] as const
