/** The OpenAPI document: what the contract gives, made fit for readers and for generators of clients. */
import * as Arr from "effect/Array"
import * as Context from "effect/Context"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as OpenApi from "effect/http-api/OpenApi"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { Api } from "../../../../shared/entries/http/Api.ts"
import { Envelope } from "../../../../shared/entries/http/ApiError.ts"
import { MakesJobs, Operator, TakesCallId } from "../../../../shared/entries/http/middleware.ts"
import { administration } from "../../../../shared/entries/http/operator.ts"
import { nestedTypes, referrer, withVariants } from "./components.ts"
import { callId, headers, headersOf } from "./headers.ts"
import { introduction, sectionOf, sections } from "./outline.ts"
import { refTo, type Shape, type Shapes, tidy, unnumbered } from "./Shape.ts"

const Documented = Api.add(
  HttpApiGroup.make("operator")
    .add(...administration)
    .middleware(Operator)
    .prefix("/api")
)

const annotations = new Map(
  Object.values(Documented.groups).flatMap(({ endpoints }) =>
    Object.entries<{ readonly annotations: Context.Context<never> }>(endpoints).map(([id, one]) => [
      id,
      one.annotations
    ])
  )
)

/** Effect would try a middleware's two schemes in turn, and a refusal for rate would become the second one's 401. */
const securityOf = (path: string): Array<OpenApi.OpenAPISecurityRequirement> => {
  if (path.startsWith("/v1/")) return [{ bearer: [] }, { apiKey: [] }]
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
    Context.get(annotations.get(operationId) ?? Context.empty(), annotation)
  const polished = (content: OpenApi.OpenApiSpecContent) =>
    Record.map(content, ({ schema }) => ({ schema: polish(schema) }))

  const replyOf = ({ content, description }: OpenApi.OpenApiSpecResponse, status: string) => {
    const sent = headersOf(status, { takesKey: path.startsWith("/v1/"), makesJobs: has(MakesJobs) })
    // All errors are of one type. Effect joins the codes of a route and of its middleware with bars.
    if (Number(status) >= 400) {
      const codes = Arr.dedupe(description.split(" | ")).join(", ")
      return { description: codes, headers: sent, content: { "application/json": { schema: refTo("Error") } } }
    }
    // One route has a second form, chosen by `Accept`. In its type, that would burden every client.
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
    tags: [sectionOf(path)],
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
