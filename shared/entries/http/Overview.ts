/** The routes that describe a project as a whole. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import { JobTypeInfo, QueueInfo } from "../../engine/jobs/Info.ts"
import { ProjectUsage } from "../../features/projects/Info.ts"
import { ThrottleInfo } from "../../features/throttles/Info.ts"
import { described } from "../../Field.ts"
import { COARSEST } from "../../insight/metrics/Bucket.ts"
import { MetricsSummary, Throughput } from "../../insight/metrics/Info.ts"
import { TraceJob } from "../../insight/traces/Info.ts"
import { errors } from "./ApiError.ts"
import { filters } from "./Jobs.ts"
import { about, digits, fields, inMillis, limit, paging, parameter } from "./Request.ts"
import { page, wire } from "./Wire.ts"

const error = errors()

const MOST_SECONDS = COARSEST.range / 1000

export const over = parameter(
  digits(MOST_SECONDS, `Expected whole seconds, from 1 to ${MOST_SECONDS}. Metrics are kept for 30 days`).pipe(
    inMillis
  ),
  "How far back to look, up to 30 days. Default 3600."
)

const Range = fields({ over, type: filters.type, queue: filters.queue })

export const endpoints = [
  HttpApiEndpoint.get("listJobTypes", "/job-types", {
    query: paging,
    success: page(JobTypeInfo, "JobType"),
    error
  }).annotateMerge(about("List the job types that workers have registered")),
  HttpApiEndpoint.get("listQueues", "/queues", {
    query: paging,
    success: page(QueueInfo, "Queue"),
    error
  }).annotateMerge(about("List the queues that have unfinished jobs, settings or a pause")),
  HttpApiEndpoint.get("listThrottles", "/throttles", {
    query: paging,
    success: page(ThrottleInfo, "Throttle"),
    error
  }).annotateMerge(about("List the throttles that workers have declared")),
  HttpApiEndpoint.get("getUsage", "/usage", {
    query: {
      month: parameter(Schema.String, "The month that runs and meters are of, as in 2030-01. Default: this one.")
    },
    success: wire(ProjectUsage, "Usage"),
    error: errors("project_not_found")
  }).annotateMerge(
    about("Use against each limit of the plan", "month, such as 2030-01, chooses an earlier month's runs and meters.")
  ),
  HttpApiEndpoint.get("getMetricsSummary", "/metrics/summary", {
    query: Range,
    success: wire(MetricsSummary, "MetricsSummary"),
    error
  }).annotateMerge(about("Outcomes and times over a range", "In all, by job type and by queue.")),
  HttpApiEndpoint.get("getThroughput", "/metrics/throughput", {
    query: Range,
    success: wire(Throughput, "Throughput"),
    error
  }).annotateMerge(about("Outcomes and times, step by step")),
  HttpApiEndpoint.get("getTrace", "/traces/:id", {
    params: { id: described(Schema.String, "The trace's id: 32 hexadecimal digits. A job has it as trace_id.") },
    query: {
      members: parameter(Schema.Boolean, "With false, a batch stands for its members."),
      ...paging,
      limit: limit(200)
    },
    success: page(TraceJob, "TraceJob"),
    error: errors("trace_not_found")
  }).annotateMerge(
    about("List the jobs of a trace, with their links and runs", "With members=false, a batch stands for its members.")
  )
] as const
