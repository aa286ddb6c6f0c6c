/** The OpenAPI document: Effect's output for the routes, adjusted for readers and for client generators. */
import * as Arr from "effect/Array"
import * as Context from "effect/Context"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as OpenApi from "effect/http-api/OpenApi"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { Api } from "../../../../shared/entries/http/Api.ts"
import { Envelope } from "../../../../shared/entries/http/ApiError.ts"
import { MakesJobs, Operator, TakesCallId } from "../../../../shared/entries/http/Middleware.ts"
import { administration } from "../../../../shared/entries/http/Operator.ts"
import { nestedTypes, referrer, withVariants } from "./Components.ts"
import { refTo, type Shape, type Shapes, tidy, unnumbered } from "./Shape.ts"

const introduction = `Send a project's API key as "Authorization: Bearer <key>" or in X-Api-Key. A key sees its own project and no other.

Bodies are JSON in snake_case. Times are in ISO 8601 with a zone, and a length of time is in seconds, with a name that ends in _seconds. An optional field may be null; an unknown one is refused. A list gives next_cursor, to pass as cursor, until that is null.

An enqueue is safe to send twice if it has an id. A command on a job is, if it has an X-Call-Id header that is new for each call.

Every reply has an X-Request-Id. Every error is { "error": { "code", "message", "request_id" } }. Where the project's plan has limits, the X-RateLimit, X-Quota and X-Execution headers say what is left, and a 429 has Retry-After.

A later version may add routes, fields of replies, and values such as a type of event, a reason or an error's code. A client should pass over those that it does not know. Nothing here will be removed or renamed.`

const sections: ReadonlyArray<{ readonly name: string; readonly description: string; readonly paths: RegExp }> = [
  { name: "Jobs", description: "Enqueue, read and operate on single jobs.", paths: /^\/v1\/(jobs|watch)/ },
  {
    name: "Flows",
    description: "Jobs that are stored together and depend on each other, and the traces that link jobs.",
    paths: /^\/v1\/(batches|chains|flows|traces)/
  },
  { name: "Schedules", description: "Jobs that recur.", paths: /^\/v1\/(recurring|cron)/ },
  { name: "Actors", description: "A key, a stored state and ordered messages.", paths: /^\/v1\/actors/ },
  { name: "Workers", description: "Run jobs from a program in any language.", paths: /^\/v1\/workers/ },
  { name: "Project", description: "What the key's project has declared, done and used.", paths: /^\/v1\// },
  {
    name: "Operator",
    description:
      "These take the operator's token. With it, every route of /v1 but those for workers and /v1/watch is also under /api, without limits on requests, for the project that the parameter project names. The other routes under /api are the dashboard's own.",
    paths: /^\/api\//
  },
  { name: "Service", description: "The server itself. These count against no limit.", paths: /^\// }
]

// Middleware reads and writes these headers, so the routes do not declare them.

const header = (type: string, description: string) => ({ description, schema: { type } })

const ofAll = { "X-Request-Id": header("string", "A ULID, under which the server's log has any failure.") }

const ofKeys = {
  "X-RateLimit-Limit": header("integer", "The requests that the tighter of the plan's two windows allows."),
  "X-RateLimit-Remaining": header("integer", "How many of those are left."),
  "X-RateLimit-Reset": header("integer", "When that window has more room, in seconds since 1970."),
  "X-Execution-Remaining": header("integer", "The runs that the plan has left this month.")
}

const ofEnqueues = {
  "X-Quota-Limit": header("integer", "The jobs that the plan allows in a day."),
  "X-Quota-Used": header("integer", "How many have been created today."),
  "X-Quota-Reset": header("integer", "The next midnight UTC, in seconds since 1970.")
}

const ofRefusals = { "Retry-After": header("integer", "The seconds until the request would be accepted.") }

/** Every header of a reply. One for a limit is sent only where that limit applies. */
const headers = { ...ofAll, ...ofKeys, ...ofEnqueues, ...ofRefusals }

/** The headers of a reply with this status. Those of other errors are left out, to keep the document short. */
const headersOf = (
  status: string,
  route: { readonly takesKey: boolean; readonly makesJobs: boolean }
): Readonly<Record<string, { readonly $ref: string }>> | undefined => {
  if (Number(status) >= 400 && status !== "429") return undefined
  const sent = {
    ...ofAll,
    ...(route.takesKey && ofKeys),
    ...(route.takesKey && route.makesJobs && ofEnqueues),
    ...(status === "429" && ofRefusals)
  }
  return Object.fromEntries(Object.keys(sent).map((name) => [name, { $ref: `#/components/headers/${name}` }]))
}

/** The header of the commands on a job. */
const callId: OpenApi.OpenAPISpecParameter = {
  name: "X-Call-Id",
  in: "header",
  required: false,
  description: "Text that is new for each call. Once the call has taken effect, a repeat within an hour does nothing.",
  schema: { type: "string" }
}

const Documented = Api.add(
  HttpApiGroup.make("operator")
    .add(...administration)
    .middleware(Operator)
    .prefix("/api")
)

const endpoints = Object.fromEntries(
  Object.values(Documented.groups).flatMap((group) =>
    Object.entries<{ readonly annotations: Context.Context<never> }>(group.endpoints)
  )
)

const takesKey = (path: string) => path.startsWith("/v1/") && !path.startsWith("/v1/watch/")

/** Declared here and not on the middleware: Effect would try both schemes in turn, and turn a 429 into a 401. */
const securityOf = (path: string): Array<OpenApi.OpenAPISecurityRequirement> => {
  if (takesKey(path)) return [{ bearer: [] }, { apiKey: [] }]
  return path.startsWith("/api/") || path === "/metrics" ? [{ operator: [] }] : []
}

const securitySchemes = {
  bearer: { type: "http", scheme: "bearer", description: "A project's API key." },
  apiKey: { type: "apiKey", in: "header", name: "X-Api-Key", description: "A project's API key." },
  operator: { type: "http", scheme: "bearer", description: "The operator's token, SPOOR_ADMIN_TOKEN." }
} as const

/** The operator's middleware reads this. */
const project: OpenApi.OpenAPISpecParameter = {
  name: "project",
  in: "query",
  required: false,
  description: "Default: the server's own.",
  schema: { type: "string" }
}

const operationOf = (path: string, given: OpenApi.OpenAPISpecOperation, polish: (shape: Shape) => Shape) => {
  const operationId = given.operationId.replace(/^\w+\./, "")
  const has = (annotation: Context.Reference<boolean>) =>
    Context.get(endpoints[operationId]?.annotations ?? Context.empty(), annotation)
  const polished = (content: OpenApi.OpenApiSpecContent) =>
    Record.map(content, ({ schema }) => ({ schema: polish(schema) }))

  const replyOf = ({ content, description }: OpenApi.OpenApiSpecResponse, status: string) => {
    const sent = headersOf(status, { takesKey: takesKey(path), makesJobs: has(MakesJobs) })
    // All errors are of one type. Effect joins the codes of a route and of its middleware with bars.
    if (Number(status) >= 400) {
      const codes = Arr.dedupe(description.split(" | ")).join(", ")
      return { description: codes, headers: sent, content: { "application/json": { schema: refTo("Error") } } }
    }
    // This route also streams, depending on `Accept`. Declaring that on the route would complicate every client.
    const stream = operationId === "listJobEvents" && { "text/event-stream": { schema: { type: "string" } } }
    return { description, headers: sent, content: content && { ...polished(content), ...stream } }
  }

  const parameters = [
    ...given.parameters.map((one) => {
      const { description, ...schema } = polish(one.schema)
      return { ...one, schema, description }
    }),
    ...(has(TakesCallId) ? [callId] : []),
    ...(path.startsWith("/api/") && !path.startsWith("/api/projects") ? [project] : [])
  ]
  return {
    ...given,
    operationId,
    tags: [sections.find(({ paths }) => paths.test(path))?.name ?? ""],
    security: securityOf(path),
    parameters,
    requestBody: given.requestBody && { ...given.requestBody, content: polished(given.requestBody.content) },
    responses: Record.map(given.responses as Record<string, OpenApi.OpenApiSpecResponse>, replyOf)
  }
}

export const document = (): OpenApi.OpenAPISpec => {
  const { components, openapi, paths } = OpenApi.fromApi(Documented)
  const given: Shapes = components.schemas
  const nested = nestedTypes()
  const refer = referrer(nested)
  const polish = (shape: Shape) => refer(tidy(shape))

  const { definitions, schema } = Schema.toJsonSchemaDocument(Envelope)
  const ofRoutes = Record.mapKeys(
    Record.filter(given, (_, name) => !name.includes("ApiError")),
    unnumbered
  )
  const types = Object.entries<Shape>({ ...ofRoutes, ...nested, Error: Object.values(definitions)[0] ?? schema })
    .flatMap(([name, shape]) => withVariants(name, tidy(shape)))
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, shape]) => [name, polish(shape)] as const)

  const whole = {
    openapi,
    info: { title: "Spoor HTTP API", version: "1", description: introduction },
    // Relative to the document, and so right under any prefix.
    servers: [{ url: "." }],
    tags: sections.map(({ description, name }) => ({ name, description })),
    paths: Record.map(paths, (item, path) =>
      Record.map(item as Record<string, OpenApi.OpenAPISpecOperation>, (one) => operationOf(path, one, polish))
    ),
    components: { schemas: Object.fromEntries(types), headers, securitySchemes }
  }
  // Effect's type knows nothing of replies' headers.
  return JSON.parse(JSON.stringify(whole)) as OpenApi.OpenAPISpec
}
