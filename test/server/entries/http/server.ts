import { Context, Effect, Layer, Predicate } from "effect"
import { HttpServer } from "effect/http/HttpServer"
import { once } from "node:events"
import { createServer, type IncomingHttpHeaders, request, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import { buffer } from "node:stream/consumers"
import { Projects, Spoor } from "spoor"
import { expect } from "vitest"
import * as Serve from "../../../../server/entries/http/Serve.ts"

export interface Reply {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  readonly bytes: Buffer
  readonly text: string
  readonly json: Record<string, unknown> & { data: Array<Record<string, unknown>>; next_cursor: string | null }
}

type Headers = Readonly<Record<string, string>>

const bytesOf = (body: unknown) =>
  body === undefined || Predicate.isString(body) || body instanceof Uint8Array ? body : JSON.stringify(body)

// Unlike `fetch`, this sends the path and the headers as they are given.
const send = (url: string, method: string, path: string, body: unknown, headers: Headers) =>
  new Promise<Reply>((resolve, reject) => {
    const { hostname: host, pathname, port } = new URL(url)
    request({ host, port, method, path: pathname.replace(/\/$/, "") + path, headers, agent: false }, (response) => {
      buffer(response).then((bytes) => {
        const text = bytes.toString()
        const json = response.headers["content-type"] === "application/json" && text ? JSON.parse(text) : undefined
        resolve({ status: response.statusCode ?? 0, headers: response.headers, bytes, text, json })
      }, reject)
    })
      .on("error", reject)
      .end(bytesOf(body))
  })

/** A client for the server at `url`, which sends `always` with each request. A body that is not text or bytes goes as JSON. */
export const clientOf = (url: string, always: Headers = {}) => {
  const call = (method: string, path: string, body?: unknown, headers: Headers = {}) =>
    Effect.promise(() => send(url, method, path, body, { ...always, ...headers }))
  return {
    url,
    call,
    get: (path: string, headers?: Headers) => call("GET", path, undefined, headers),
    delete: (path: string, headers?: Headers) => call("DELETE", path, undefined, headers),
    post: (path: string, body?: unknown, headers?: Headers) => call("POST", path, body, headers),
    put: (path: string, body?: unknown, headers?: Headers) => call("PUT", path, body, headers)
  }
}

export const bearer = (token: string) => ({ authorization: `Bearer ${token}` })

/** Runs a server until the scope closes. Unless it is given a way to know the operator, anyone is. */
export const serve = Effect.fnUntraced(function* (options: Partial<Serve.Options> = {}) {
  const access = (options.adminToken ?? options.authorize) ? undefined : "no-auth"
  const layer = Serve.layer({ host: "127.0.0.1", port: 0, ...options }, access)
  const { address } = Context.get(yield* Layer.build(layer), HttpServer)
  const port = "port" in address ? address.port : 0
  return { port, ...clientOf(`http://127.0.0.1:${port}`) }
})

/** Fails unless the reply is this error, in the envelope, with `message` somewhere in its own. */
export const expectError = (reply: Reply, status: number, code: string, message = "", more: object = {}) => {
  const error = { code, message: expect.stringContaining(message), request_id: reply.headers["x-request-id"], ...more }
  expect([reply.status, reply.json]).toEqual([status, { error }])
}

/** Makes a project with a key, and gives a client that sends the key, with a way to act as the project in code. */
export const tenant = Effect.fnUntraced(function* (
  { url }: { readonly url: string },
  project: string,
  options?: Parameters<typeof Projects.create>[1]
) {
  yield* Projects.create(project, options)
  const { id: keyId, key } = yield* Projects.createKey(project)
  return { ...clientOf(url, bearer(key)), key, keyId, as: Spoor.withProject(project) }
})

/** Runs a host application until the scope closes, and gives its address. */
export const listening = Effect.fnUntraced(function* (application: RequestListener) {
  const server = createServer(application).listen(0, "127.0.0.1")
  yield* Effect.addFinalizer(() => Effect.sync(() => server.close().closeAllConnections()))
  yield* Effect.promise(() => once(server, "listening"))
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
