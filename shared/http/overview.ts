/** The routes that describe a project as a whole. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import { JobTypeInfo, QueueInfo } from "../job/Info.ts"
import { ProjectUsage } from "../project/Info.ts"
import { ThrottleInfo } from "../throttle/Info.ts"
import { errors } from "./ApiError.ts"
import { about } from "./request.ts"
import { page, wire } from "./wire.ts"

const error = errors()

export const endpoints = [
  HttpApiEndpoint.get("types", "/job-types", { success: page(JobTypeInfo, "JobType"), error }).annotateMerge(
    about("List the job types that workers have registered")
  ),
  HttpApiEndpoint.get("queues", "/queues", { success: page(QueueInfo, "Queue"), error }).annotateMerge(
    about("List the queues that have unfinished jobs, settings or a pause")
  ),
  HttpApiEndpoint.get("throttles", "/throttles", { success: page(ThrottleInfo, "Throttle"), error }).annotateMerge(
    about("List throttles", "Durations in their rules are in milliseconds.")
  ),
  HttpApiEndpoint.get("usage", "/usage", {
    query: { month: Schema.optional(Schema.String) },
    success: wire(ProjectUsage, "Usage"),
    error: errors("project_not_found")
  }).annotateMerge(
    about("Use against each limit of the plan", "month, such as 2030-01, chooses an earlier month's runs and meters.")
  )
] as const
