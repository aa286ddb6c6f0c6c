/** The reference: the OpenAPI document as one page, without a script. */
import type * as OpenApi from "effect/http-api/OpenApi"
import * as Response from "effect/http/HttpServerResponse"
import * as Predicate from "effect/Predicate"
import { createHash } from "node:crypto"
import { nameOf, type Shape } from "./Shape.ts"
import { style } from "./style.ts"

const escape = (text: string) => text.replaceAll(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`)
const code = (text: string) => `<code>${escape(text)}</code>`
const paragraph = (text: string | undefined) => (text ? `<p>${escape(text)}</p>` : "")

const typeOf = (shape: Shape): string => {
  const name = nameOf(shape)
  if (name !== undefined) return `<a href="#${escape(name)}">${escape(name)}</a>`
  if (shape.enum) return shape.enum.map((value) => escape(JSON.stringify(value))).join(" | ")
  if (shape.anyOf) return shape.anyOf.map(typeOf).join(" | ")
  if (shape.items) return `[${typeOf(shape.items)}]`
  if (Predicate.isObject(shape.additionalProperties)) return `{ name: ${typeOf(shape.additionalProperties)} }`
  if (shape.properties === undefined) return escape(shape.format ?? shape.type ?? "any JSON")
  const fields = Object.entries(shape.properties).map(
    ([field, type]) => `${escape(field)}${shape.required?.includes(field) ? "" : "?"}: ${typeOf(type)}`
  )
  return `{ ${fields.join(", ")} }`
}

const row = (name: string, content: string) => `<tr><th>${name}</th><td>${content}</td></tr>`

const fieldRow = (name: string, shape: Shape, isRequired: boolean) =>
  row(
    code(name) + (isRequired ? "" : " <small>optional</small>"),
    `<code>${typeOf(shape)}</code>${paragraph(shape.description)}`
  )

/** An object's fields, or a union's members. */
const rowsOf = ({ anyOf = [], properties = {}, required = [] }: Shape) => [
  ...Object.entries(properties).map(([name, shape]) => fieldRow(name, shape, required.includes(name))),
  ...anyOf.map((shape) => `<tr><td><code>${typeOf(shape)}</code></td></tr>`)
]

const table = (title: string, rows: ReadonlyArray<string>) =>
  rows.length === 0 ? "" : `${title && `<h4>${title}</h4>`}<table>${rows.join("")}</table>`

const replyRow = ([status, { content = {}, description }]: readonly [string, OpenApi.OpenApiSpecResponse]) => {
  const forms = Object.entries(content).map(([type, { schema }]) =>
    type === "application/json" ? `<code>${typeOf(schema)}</code>` : code(type)
  )
  return row(status, Number(status) >= 400 ? code(description) : forms.join(" or ") || "No body")
}

const routesOf = ({ paths }: OpenApi.OpenAPISpec) =>
  Object.entries(paths).flatMap(([path, item]) =>
    (["get", "post", "put", "patch", "delete"] as const).flatMap((method) => {
      const operation = item[method]
      const label = `<b class="${method}">${method.toUpperCase()}</b> ${escape(path)}`
      return operation === undefined ? [] : [{ ...operation, label, id: escape(operation.operationId) }]
    })
  )

type Route = ReturnType<typeof routesOf>[number]

const parameterRows = ({ parameters }: Route, place: string) =>
  parameters
    .filter((one) => one.in === place)
    .map(({ description, name, required, schema }) => fieldRow(name, { ...schema, description }, required))

const routeSection = (route: Route) => `
  <section id="${route.id}">
    <h3>${escape(route.summary ?? route.id)}</h3>
    <p><code>${route.label}</code></p>
    ${paragraph(route.description)}
    ${table("Query", parameterRows(route, "query"))}
    ${table("Headers", parameterRows(route, "header"))}
    ${table("Body", rowsOf(route.requestBody?.content["application/json"]?.schema ?? {}))}
    ${table("Replies", Object.entries(route.responses).map(replyRow))}
  </section>`

const typeSection = ([name, shape]: readonly [string, Shape]) =>
  `<section id="${escape(name)}"><h3>${escape(name)}</h3>${table("", rowsOf(shape)) || `<p><code>${typeOf(shape)}</code></p>`}</section>`

const digest = createHash("sha256").update(style).digest("base64")
const policy = `default-src 'none'; style-src 'sha256-${digest}'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`

export const page = (document: OpenApi.OpenAPISpec): Response.HttpServerResponse => {
  const [routes, title] = [routesOf(document), escape(document.info.title)]
  const groups = document.tags.map(({ description, name }) => ({
    name: escape(name),
    description,
    own: routes.filter(({ tags }) => tags.includes(name))
  }))
  const links = groups.map(
    ({ name, own }) => `<h4>${name}</h4>${own.map(({ id, label }) => `<a href="#${id}">${label}</a>`).join("")}`
  )
  const sections = groups.map(
    ({ description, name, own }) => `<h2>${name}</h2>${paragraph(description)}${own.map(routeSection).join("")}`
  )
  const html = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="data:,">
  <style>${style}</style>
  <nav aria-label="Routes">${links.join("")}</nav>
  <main>
    <h1>${title}</h1>
    ${(document.info.description ?? "").split("\n\n").map(paragraph).join("")}
    <p>For tools, the same is in <a href="openapi.json">openapi.json</a>.</p>
    ${sections.join("")}
    <h2>Types</h2>${Object.entries(document.components.schemas).map(typeSection).join("")}
  </main>
</html>`
  return Response.text(html, {
    contentType: "text/html; charset=utf-8",
    headers: { "content-security-policy": policy }
  })
}
