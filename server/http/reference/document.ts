/** The OpenAPI document: what the contract gives, made fit for readers and for generators of clients. */
import * as Arr from "effect/Array"
import * as OpenApi from "effect/http-api/OpenApi"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { Api } from "../../../shared/http/Api.ts"
import { Envelope } from "../../../shared/http/ApiError.ts"
import { nameOf, type Shape } from "./Shape.ts"

/** Effect numbers the copies of a type that differ only in the status that they are sent with. */
const unnumbered = (name: string) => name.replace(/_\d+$/, "")

/** An optional field comes out as a union within a union, with `null` in both and its description inside. */
const flattened = ({ anyOf = [], ...shape }: Shape): Shape => {
  const members = anyOf.flatMap((one) => one.anyOf ?? one).map((one) => ({ ...one, description: undefined }))
  const description = shape.description ?? anyOf.find((one) => one.description)?.description
  return { ...shape, description, anyOf: Arr.dedupe(members) }
}

const tidy = (document: OpenApi.OpenAPISpec) =>
  JSON.parse(JSON.stringify(document), (key, value: unknown) => {
    if (key === "$ref") return unnumbered(String(value))
    return Predicate.hasProperty(value, "anyOf") ? flattened(value as Shape) : value
  }) as OpenApi.OpenAPISpec

const securityOf = (path: string): Array<OpenApi.OpenAPISecurityRequirement> =>
  path.startsWith("/v1/") ? [{ bearer: [] }, { apiKey: [] }] : path === "/metrics" ? [{ bearer: [] }] : []

export const document = (): OpenApi.OpenAPISpec => {
  const { components, paths, ...rest } = structuredClone(OpenApi.fromApi(Api))
  const resolved = (shape: Shape): Shape => components.schemas[nameOf(shape) ?? ""] ?? shape
  const codesOf = (shape: Shape): ReadonlyArray<unknown> => {
    const code = resolved(shape).properties?.error?.properties?.code
    return shape.anyOf?.flatMap(codesOf) ?? (code?.anyOf ?? [code]).flatMap((one) => one?.enum ?? [])
  }

  for (const [path, { delete: remove, get, post, put }] of Object.entries(paths)) {
    for (const operation of [get, post, put, remove].filter(Predicate.isNotUndefined)) {
      // Effect would try a middleware's two schemes in turn, and a refusal for rate would become the second one's 401.
      operation.security = securityOf(path)
      // All errors are of one type. Each reply names its codes.
      for (const reply of Object.values(operation.responses)) {
        const codes = codesOf(reply.content?.["application/json"]?.schema ?? {})
        if (codes.length === 0) continue
        reply.description = Arr.dedupe(codes).join(", ")
        reply.content = { "application/json": { schema: { $ref: "#/components/schemas/Error" } } }
      }
    }
  }
  // One route has a second form, chosen by `Accept`. In its type, that would burden every client.
  const events = paths["/v1/jobs/{id}/events"]?.get?.responses[200]?.content
  if (events) events["text/event-stream"] = { schema: { type: "string" } }

  const types = Record.filter(components.schemas, (shape) => codesOf(shape).length === 0)
  const { definitions, schema } = Schema.toJsonSchemaDocument(Envelope)
  const schemas = { ...Record.mapKeys(types, unnumbered), Error: Object.values(definitions)[0] ?? schema }
  return tidy({
    ...rest,
    // Relative to the document, and so right under any prefix.
    servers: [{ url: "." }],
    paths,
    components: {
      schemas: Object.fromEntries(Object.entries(schemas).toSorted(([a], [b]) => (a < b ? -1 : 1))),
      securitySchemes: {
        bearer: { type: "http", scheme: "bearer" },
        apiKey: { type: "apiKey", in: "header", name: "X-Api-Key" }
      }
    }
  })
}
