/** The reference: the OpenAPI document as one self-contained page. */
import type * as OpenApi from "effect/http-api/OpenApi"
import * as Response from "effect/http/HttpServerResponse"
import * as Predicate from "effect/Predicate"
import { createHash } from "node:crypto"
import { commandOf } from "./Examples.ts"
import recorded from "./replies.json" with { type: "json" }
import { nameOf, type Shape } from "./Shape.ts"

/** Inlined, so that the page is self-contained. */
const style = `
:root {
  color-scheme: light dark;
  --line: light-dark(#e4e4ea, #292b35);
  --muted: light-dark(#616474, #9b9eae);
  --accent: light-dark(#4f48d6, #a5a0ff);
  --page: light-dark(#f7f7f9, #0f1014);
  --surface: light-dark(#ffffff, #17181e);
}
* { box-sizing: border-box; margin: 0 }
body {
  display: grid; grid-template-columns: 21rem minmax(0, 1fr);
  background: var(--page); color: light-dark(#1b1c23, #e8e9ee);
  font: 0.875rem / 1.5 system-ui, sans-serif;
}
code, pre, nav a { font: 0.8125rem / 1.6 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
a { color: var(--accent); text-decoration: none }
p a, a:hover { text-decoration: underline }
nav { position: sticky; top: 0; height: 100dvh; overflow: auto; padding: 1.25rem 1rem; border-right: 1px solid var(--line); background: var(--surface) }
nav a { display: block; color: inherit; font-size: 0.75rem; line-height: 2; white-space: nowrap }
nav b { display: inline-block; width: 3.5rem }
main { max-width: 60rem; padding: 1.25rem 1.75rem 4rem }
h1 { font-size: 1.375rem }
h2 { margin-top: 2.5rem; font-size: 1.125rem }
h3 { font-size: 1rem }
h4 { margin-top: 1rem; color: var(--muted); font-size: 0.75rem }
p { margin-top: 0.5rem }
section { margin-top: 1rem; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: 10px; background: var(--surface); scroll-margin: 1rem }
pre { max-height: 22rem; margin-top: 0.375rem; padding: 0.625rem 0.75rem; overflow: auto; border-radius: 6px; background: var(--page) }
pre.command { user-select: all }
#first-call h2 { margin-top: 0 }
#first-call h3 { margin-top: 1.25rem; font-size: 0.875rem }
table { width: 100%; margin-top: 0.25rem; border-collapse: collapse; table-layout: fixed }
th, td { padding: 0.375rem 0.75rem 0.375rem 0; border-top: 1px solid var(--line); font-weight: inherit; text-align: left; vertical-align: baseline; overflow-wrap: anywhere }
th { width: 30% }
small, td p { margin: 0; color: var(--muted) }
.get { color: light-dark(#145fc4, #72b2ff) }
.post, .put, .patch { color: light-dark(#136f3d, #5ccf8e) }
.delete { color: light-dark(#b9232f, #ff8a8f) }
@media (width < 56rem) {
  body { display: block }
  nav { position: static; height: 12rem; border-bottom: 1px solid var(--line) }
  main { padding: 1rem }
  th { width: 42% }
}
`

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
      return operation === undefined
        ? []
        : [
            {
              ...operation,
              label,
              id: escape(operation.operationId),
              command: commandOf(method.toUpperCase(), path, operation)
            }
          ]
    })
  )

type Route = ReturnType<typeof routesOf>[number]

const parameterRows = ({ parameters }: Route, place: string) =>
  parameters
    .filter((one) => one.in === place)
    .map(({ description, name, required, schema }) => fieldRow(name, { ...schema, description }, required))

/** A body that is text is shown as it is, and any other as JSON. */
const replies: Readonly<Record<string, { readonly status: number; readonly body: unknown }>> = recorded

/** A block can scroll, so it needs `tabindex` for keyboard users. */
const block = (kind: "command" | "reply", text: string) => `<pre class="${kind}" tabindex="0">${escape(text)}</pre>`

const example = ({ command, operationId }: Route) => {
  const { body = "", status = "" } = replies[operationId] ?? {}
  const text = Predicate.isString(body) ? body : JSON.stringify(body, null, 2)
  return `${block("command", command)}<h4>Reply: ${status}${text ? "" : ", with no body"}</h4>${text && block("reply", text)}`
}

const firstCall = (routes: ReadonlyArray<Route>) => `
  <section id="first-call">
    <h2>Your first call</h2>
    <h3>1. Set the base URL</h3>
    <p>It is this page's address without <code>/docs</code>. Every path below follows it.</p>
    <pre class="command" tabindex="0">export SPOOR_URL='<span id="base">…</span>'</pre>
    <h3>2. Get a key</h3>
    <p>
      In the dashboard, open <a href="projects" data-relative>Projects</a> and press New key. Or run
      <code>npx spoor keys create default</code>, where <code>default</code> is the project. A key is shown only once.
    </p>
    ${block("command", "export SPOOR_API_KEY='sp_live_sk_…'")}
    <h3>3. Enqueue a job</h3>
    <p>It stays pending until a worker that handles its type takes it. Its <code>id</code> goes in the paths of other routes.</p>
    ${routes
      .filter(({ id }) => id === "createJob")
      .map(example)
      .join("")}
    <p>
      Each route has an example like this one: put your own ids and names in it. Those under <a href="#Operator">Operator</a>
      take <code>SPOOR_ADMIN_TOKEN</code>, the token that the server was started with.
    </p>
  </section>`

const routeSection = (route: Route) => `
  <section id="${route.id}">
    <h3>${escape(route.summary ?? route.id)}</h3>
    <p><code>${route.label}</code></p>
    ${paragraph(route.description)}
    ${table("Path", parameterRows(route, "path"))}
    ${table("Query", parameterRows(route, "query"))}
    ${table("Headers", parameterRows(route, "header"))}
    ${table("Body", rowsOf(route.requestBody?.content["application/json"]?.schema ?? {}))}
    ${table("Replies", Object.entries(route.responses).map(replyRow))}
    <h4>Example</h4>
    ${example(route)}
  </section>`

const typeSection = ([name, shape]: readonly [string, Shape]) =>
  `<section id="${escape(name)}"><h3>${escape(name)}</h3>${table("", rowsOf(shape)) || `<p><code>${typeOf(shape)}</code></p>`}</section>`

/** Only the browser knows the base URL, since a proxy may change the scheme, the host and the path. */
const script = String.raw`
const base = location.origin + location.pathname.replace(/\/+[^/]+\/*$/, "")
document.getElementById("base").textContent = base.replaceAll("'", "%27")
for (const link of document.querySelectorAll("[data-relative]")) link.href = base + "/" + link.getAttribute("href")
`

const digest = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`
const policy = `default-src 'none'; script-src ${digest(script)}; style-src ${digest(style)}; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'`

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
    ({ description, name, own }) =>
      `<h2 id="${name}">${name}</h2>${paragraph(description)}${own.map(routeSection).join("")}`
  )
  const html = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="data:,">
  <style>${style}</style>
  <nav aria-label="Routes"><a href="#first-call">Your first call</a>${links.join("")}</nav>
  <main>
    <h1>${title}</h1>
    ${firstCall(routes)}
    <h2>What all routes share</h2>
    ${(document.info.description ?? "").split("\n\n").map(paragraph).join("")}
    <p>For tools, the same is in <a href="openapi.json" data-relative>openapi.json</a>.</p>
    ${sections.join("")}
    <h2>Types</h2>${Object.entries(document.components.schemas).map(typeSection).join("")}
  </main>
  <script>${script}</script>
</html>`
  return Response.text(html, {
    contentType: "text/html; charset=utf-8",
    headers: { "content-security-policy": policy }
  })
}
