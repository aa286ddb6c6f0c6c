import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as Schema from "effect/Schema"
import { errors } from "./ApiError.ts"
import * as Jobs from "./jobs.ts"

const Healthy = Schema.Struct({ status: Schema.Literal("ok") })

const health = HttpApiGroup.make("health")
  .add(
    HttpApiEndpoint.get("live", "/live", { success: Healthy }),
    HttpApiEndpoint.get("ready", "/ready", { success: Healthy, error: errors() })
  )
  .prefix("/health")

const operator = HttpApiGroup.make("operator")
  .add(...Jobs.endpoints)
  .prefix("/api")

/** Spoor's HTTP contract. The server implements it, and the dashboard's client is made from it. */
export class Api extends HttpApi.make("spoor")
  .add(health, operator)
  // A misspelt filter would otherwise match every job.
  .annotate(HttpApi.QueryParseOptions, { onExcessProperty: "error" }) {}
