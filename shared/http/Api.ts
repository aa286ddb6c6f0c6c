import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as OpenApi from "effect/http-api/OpenApi"
import { ApiKey, JsonBody } from "./middleware.ts"
import { withinProject } from "./operator.ts"
import * as Service from "./service.ts"
import * as Workers from "./workers.ts"

const project = HttpApiGroup.make("project")
  .add(...withinProject)
  .middleware(JsonBody)
  .middleware(ApiKey)
  .prefix("/v1")

const workers = HttpApiGroup.make("workers")
  .add(...Workers.endpoints)
  .middleware(JsonBody)
  .middleware(ApiKey)
  .prefix("/v1/workers")

const service = HttpApiGroup.make("service").add(...Service.endpoints)

const description = `Send a project's API key as "Authorization: Bearer <key>" or in X-Api-Key. A key sees its own project and no other.

Bodies are JSON in snake_case, and times are in ISO 8601 with a zone. An optional field may be null; an unknown one is refused. A list gives next_cursor, to pass as cursor, until that is null.

An enqueue is safe to send twice if it has an id. A cancel, retry, signal or delete is, if it has an X-Call-Id header that is new for each call.

Every reply has an X-Request-Id. Every error is { "error": { "code", "message", "request_id" } }. Where the project's plan has limits, the X-RateLimit, X-Quota and X-Execution headers say what is left, and a 429 has Retry-After.`

/** The contract of the public routes. The server, the client and the OpenAPI document are made from it. */
export class Api extends HttpApi.make("spoor")
  .add(project, workers, service)
  .annotateMerge(OpenApi.annotations({ title: "Spoor HTTP API", version: "1", description }))
  // A misspelt field would otherwise be ignored, and a misspelt filter would match every job.
  .annotate(HttpApi.QueryParseOptions, { onExcessProperty: "error" })
  .annotate(HttpApi.PayloadParseOptions, { onExcessProperty: "error" }) {}
