/** The routes about the server itself. They take no key, and count against no limit. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"
import { errors } from "./ApiError.ts"
import { about } from "./Request.ts"

const Healthy = Schema.Struct({ status: described(Schema.Literal("ok"), "It is always ok.") })

export const PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8"

const text = (contentType: string) => Schema.String.pipe(HttpApiSchema.asText({ contentType }))

export const endpoints = [
  HttpApiEndpoint.get("checkLive", "/health/live", { success: Healthy }).annotateMerge(
    about("Whether the process answers")
  ),
  HttpApiEndpoint.get("checkReady", "/health/ready", { success: Healthy, error: errors() }).annotateMerge(
    about("Whether the database answers")
  ),
  HttpApiEndpoint.get("scrapeMetrics", "/metrics", {
    success: text(PROMETHEUS),
    error: errors("unauthorized", "rate_limit_exceeded")
  }).annotateMerge(
    about("Metrics for Prometheus", "It takes the operator's token or the scraper's, as a bearer token.")
  ),
  HttpApiEndpoint.get("getOpenApi", "/openapi.json", { success: Schema.Json }).annotateMerge(
    about("The OpenAPI document")
  ),
  HttpApiEndpoint.get("getReference", "/docs", { success: text("text/html") }).annotateMerge(
    about("The reference, as a page")
  )
] as const
