import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as OpenApi from "effect/http-api/OpenApi"
import * as Schema from "effect/Schema"
import { errors } from "./ApiError.ts"
import * as Jobs from "./jobs.ts"
import { ApiKey, JsonBody, Operator } from "./middleware.ts"
import { about } from "./request.ts"
import * as Session from "./session.ts"

const Healthy = Schema.Struct({ status: Schema.Literal("ok") })

const health = HttpApiGroup.make("health")
  .add(
    HttpApiEndpoint.get("live", "/live", { success: Healthy }).annotateMerge(about("Whether the process answers")),
    HttpApiEndpoint.get("ready", "/ready", { success: Healthy, error: errors() }).annotateMerge(
      about("Whether the database answers")
    )
  )
  .prefix("/health")

/** What can be done within one project, by its keys and by the operator alike. */
export const withinProject = [...Jobs.endpoints] as const

const project = HttpApiGroup.make("project")
  .add(...withinProject)
  .middleware(JsonBody)
  .middleware(ApiKey)
  .prefix("/v1")

const operator = HttpApiGroup.make("operator")
  .add(...withinProject, Session.current)
  .middleware(JsonBody)
  .middleware(Operator)
  .prefix("/api")
  .annotate(OpenApi.Exclude, true)

const session = HttpApiGroup.make("session")
  .add(...Session.endpoints)
  .middleware(JsonBody)
  .annotate(OpenApi.Exclude, true)

/** Spoor's HTTP contract. The server implements it, and the clients and the reference are made from it. */
export class Api extends HttpApi.make("spoor")
  .add(project, health, operator, session)
  // A misspelt field would otherwise be ignored, and a misspelt filter would match every job.
  .annotate(HttpApi.QueryParseOptions, { onExcessProperty: "error" })
  .annotate(HttpApi.PayloadParseOptions, { onExcessProperty: "error" }) {}
