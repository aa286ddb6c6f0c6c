/** The routes that describe a project as a whole. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as Input from "../Input.ts"
import { JobTypeInfo, QueueInfo } from "../job/Info.ts"
import { MetricsSummary, Throughput } from "../metrics/Info.ts"
import { ProjectUsage } from "../project/Info.ts"
import { ThrottleInfo } from "../throttle/Info.ts"
import { TraceJob } from "../trace/Info.ts"
import { errors } from "./ApiError.ts"
import { about, Count, fields } from "./request.ts"
import { page, wire } from "./wire.ts"

const error = errors()
const optional = Schema.optional

const UNITS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

/** A length of time in a query, read as milliseconds. */
export const Span = Schema.String.annotate({ description: "How far back, up to 30d. Default 1h." })
  .check(Schema.isPattern(/^[1-9]\d{0,6}[smhd]$/, { message: "Expected a length of time such as 15m, 24h or 7d" }))
  .pipe(
    Schema.decodeTo(Schema.Finite, {
      decode: SchemaGetter.transform((text) => Number.parseInt(text, 10) * (UNITS[text.slice(-1)] ?? 0)),
      encode: SchemaGetter.transform((millis) => `${Math.ceil(millis / 1000)}s`)
    })
  )

const Range = fields({ over: optional(Span), type: optional(Input.JobType), queue: optional(Input.QueueName) })

export const endpoints = [
  HttpApiEndpoint.get("listJobTypes", "/job-types", { success: page(JobTypeInfo, "JobType"), error }).annotateMerge(
    about("List the job types that workers have registered")
  ),
  HttpApiEndpoint.get("listQueues", "/queues", { success: page(QueueInfo, "Queue"), error }).annotateMerge(
    about("List the queues that have unfinished jobs, settings or a pause")
  ),
  HttpApiEndpoint.get("listThrottles", "/throttles", { success: page(ThrottleInfo, "Throttle"), error }).annotateMerge(
    about("List throttles", "Durations in their rules are in milliseconds.")
  ),
  HttpApiEndpoint.get("getUsage", "/usage", {
    query: { month: optional(Schema.String) },
    success: wire(ProjectUsage, "Usage"),
    error: errors("project_not_found")
  }).annotateMerge(
    about("Use against each limit of the plan", "month, such as 2030-01, chooses an earlier month's runs and meters.")
  ),
  HttpApiEndpoint.get("getMetricsSummary", "/metrics/summary", {
    query: Range,
    success: wire(MetricsSummary, "Summary"),
    error
  }).annotateMerge(
    about("Outcomes and times over a range", "In all, by job type and by queue. Times are in milliseconds.")
  ),
  HttpApiEndpoint.get("getThroughput", "/metrics/throughput", {
    query: Range,
    success: wire(Throughput, "Throughput"),
    error
  }).annotateMerge(about("Outcomes and times, step by step", "The step and the times are in milliseconds.")),
  HttpApiEndpoint.get("getTrace", "/traces/:id", {
    params: { id: Schema.String },
    query: { members: optional(Schema.Boolean), limit: optional(Count), cursor: optional(Schema.String) },
    success: page(TraceJob, "TraceJob"),
    error: errors("trace_not_found")
  }).annotateMerge(
    about("List the jobs of a trace, with their links and runs", "With members=false, a batch stands for its members.")
  )
] as const
