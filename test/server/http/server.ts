import { Context, Effect, Layer } from "effect"
import { HttpServer } from "effect/http/HttpServer"
import { type IncomingHttpHeaders, request } from "node:http"
import { buffer } from "node:stream/consumers"
import * as Serve from "../../../server/http/serve.ts"

export interface Reply {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  readonly bytes: Buffer
  readonly text: string
  readonly json: Record<string, unknown> & { data: Array<Record<string, unknown>>; next_cursor: string | null }
}

// Unlike `fetch`, this sends the path and the headers as they are given.
const send = (port: number, method: string, path: string, headers: Record<string, string>) =>
  new Promise<Reply>((resolve, reject) => {
    request({ host: "127.0.0.1", port, method, path, headers, agent: false }, (response) => {
      buffer(response).then((bytes) => {
        const text = bytes.toString()
        const json = response.headers["content-type"] === "application/json" && text ? JSON.parse(text) : undefined
        resolve({ status: response.statusCode ?? 0, headers: response.headers, bytes, text, json })
      }, reject)
    })
      .on("error", reject)
      .end()
  })

/** Runs a server until the scope closes. */
export const serve = Effect.fnUntraced(function* (wanted = 0) {
  const { address } = Context.get(yield* Layer.build(Serve.layer({ host: "127.0.0.1", port: wanted })), HttpServer)
  const port = "port" in address ? address.port : 0
  const method =
    (name: string) =>
    (path: string, headers: Record<string, string> = {}) =>
      Effect.promise(() => send(port, name, path, headers))
  return { port, url: `http://127.0.0.1:${port}`, get: method("GET"), post: method("POST"), delete: method("DELETE") }
})
