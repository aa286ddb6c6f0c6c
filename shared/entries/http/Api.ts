/** The public routes, in groups with their prefixes and middleware. */
import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import { ApiKey, StrictInput } from "./Middleware.ts"
import { withinProject } from "./Operator.ts"
import * as Service from "./Service.ts"
import * as Watch from "./Watch.ts"
import * as Workers from "./Workers.ts"

const project = HttpApiGroup.make("project")
  .add(...withinProject)
  .middleware(StrictInput)
  .middleware(ApiKey)
  .prefix("/v1")

const workers = HttpApiGroup.make("workers")
  .add(...Workers.endpoints)
  .middleware(StrictInput)
  .middleware(ApiKey)
  .prefix("/v1/workers")

const watch = HttpApiGroup.make("watch")
  .add(...Watch.byToken)
  .prefix("/v1")

const service = HttpApiGroup.make("service").add(...Service.endpoints)

/** The contract of the public routes. The server, the client and the OpenAPI document are made from it. */
export class Api extends HttpApi.make("spoor")
  .add(project, watch, workers, service)
  // A misspelt field would otherwise be ignored, and a misspelt filter would match every job.
  .annotate(HttpApi.QueryParseOptions, { onExcessProperty: "error" })
  .annotate(HttpApi.PayloadParseOptions, { onExcessProperty: "error" }) {}
