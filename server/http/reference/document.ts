/** The OpenAPI document: what the contract gives, and the little that its schemas cannot say. */
import * as OpenApi from "effect/http-api/OpenApi"
import { Api } from "../../../shared/http/Api.ts"

export const document = (): OpenApi.OpenAPISpec => {
  const { components, paths, ...rest } = structuredClone(OpenApi.fromApi(Api))

  // One route has a second form, chosen by `Accept`. In its type, that would burden every client.
  const events = paths["/v1/jobs/{id}/events"]?.get?.responses[200]?.content
  if (events) events["text/event-stream"] = { schema: { type: "string" } }

  // Effect tries the schemes of a middleware in turn, and a refusal for rate would become the second one's 401.
  components.securitySchemes = {
    bearer: { type: "http", scheme: "bearer" },
    apiKey: { type: "apiKey", in: "header", name: "X-Api-Key" }
  }
  for (const [path, { delete: remove, get, post, put }] of Object.entries(paths)) {
    const schemes = path.startsWith("/v1/")
      ? [{ bearer: [] }, { apiKey: [] }]
      : path === "/metrics"
        ? [{ bearer: [] }]
        : []
    for (const operation of [get, post, put, remove]) if (operation) operation.security = schemes
  }

  // Relative to the document, and so right under any prefix.
  return { ...rest, servers: [{ url: "." }], paths, components }
}
