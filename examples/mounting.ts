import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { Console, Effect, Layer } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import { createServer } from "node:http"
import { Database, Projects, Spoor } from "spoor"
import { Server } from "spoor/http"

// Stands for the application's own sessions.
const staff = new Map([["s-17", { email: "on-call@example.com", isAdmin: true }]])

// #region effect
const Routes = Server.layer({
  prefix: "/ops/jobs",
  authorize: ({ cookies }) => {
    const user = staff.get(cookies.session ?? "")
    return user && { name: user.email, readOnly: !user.isAdmin }
  }
})
// #endregion

const Live = HttpRouter.serve(Routes, { disableLogger: true, disableListenLog: true }).pipe(
  Layer.provideMerge(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
  Layer.provideMerge(Spoor.layer()),
  Layer.provide(Database.layer())
)

const program = Effect.gen(function* () {
  const base = `${HttpServer.formatAddress((yield* HttpServer.HttpServer).address)}/ops/jobs`
  const { key } = yield* Projects.createKey("default")
  const [id, body] = [crypto.randomUUID(), { job_type: "SendReceipt", payload: { order: 1042 } }]

  const post = (path: string, headers: Record<string, string>, json?: object) =>
    Effect.promise(() => fetch(base + path, { method: "POST", headers, body: JSON.stringify(json) }))

  yield* Console.log("With a key:", (yield* post("/v1/jobs", { "x-api-key": key }, { id, ...body })).status)
  yield* Console.log("A stranger:", (yield* post(`/api/jobs/${id}/cancel`, {})).status)
  yield* Console.log("On call:", (yield* post(`/api/jobs/${id}/cancel`, { cookie: "session=s-17" })).status)
})

await Effect.runPromise(Effect.provide(program, Live))
