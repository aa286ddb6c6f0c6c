import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Layer, Scope } from "effect"
import { once } from "node:events"
import { connect } from "node:net"
import { Jobs } from "spoor"
import * as Serve from "../../../../server/entries/http/Serve.ts"
import { startProxy } from "../../../support/proxy.ts"
import { collectLogs, eventually, tables, withSpoor } from "../../../support/spoor.ts"
import { expectError, serve, tenant } from "./server.ts"

const ULID = /^[0-7][\dA-HJKMNP-TV-Z]{25}$/

describe("listening", () => {
  const refusal = (host: string, port: number) => Effect.flip(Layer.build(Serve.layer({ host, port }, "no-auth")))

  it.live("refuses a host that is not loopback, and a port that is taken or is none", () =>
    Effect.gen(function* () {
      for (const host of ["0.0.0.0", "::", "", "127.0.0.1.invalid"]) {
        expect(yield* refusal(host, 0)).toMatchObject({
          _tag: "InvalidInput",
          message: "host: Expected a loopback address such as 127.0.0.1, because there is no sign-in"
        })
      }
      const { port } = yield* serve()
      expect(yield* refusal("127.0.0.1", port)).toMatchObject({
        _tag: "InvalidInput",
        message: `Cannot listen on 127.0.0.1 port ${port}: the port is already in use. Choose another with --port`
      })
      expect((yield* refusal("localhost", 65_536)).message).toBe("port: Expected a whole number from 0 to 65535")
    }).pipe(withSpoor())
  )

  // Left alone, the unused connection would hold the server open for longer than the test may take.
  it.live(
    "closes idle and unused connections at shutdown, and frees the port",
    () =>
      Effect.gen(function* () {
        const scope = yield* Scope.make()
        const { port } = yield* Scope.provide(serve(), scope)
        const [unused, idle] = [connect(port, "127.0.0.1"), connect(port, "127.0.0.1")]
        idle.write("GET /health/live HTTP/1.1\r\nHost: localhost\r\n\r\n")
        yield* Effect.promise(() => once(idle, "data"))
        const closed = Promise.all([unused, idle].map((socket) => once(socket.resume(), "close")))

        yield* Scope.close(scope, Exit.void)
        yield* Effect.promise(() => closed)
        expect((yield* (yield* serve({ port })).get("/health/live")).status).toBe(200)
      }).pipe(withSpoor()),
    15_000
  )
})

describe("every reply", () => {
  it.live("has a request id of its own, and the security headers", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      const replies = yield* Effect.all([
        http.get("/health/live", { "x-request-id": "mine" }),
        http.get("/health/ready"),
        http.get("/api/jobs"),
        http.get("/api/jobs?limit=0"),
        http.get("/api/jobs", { host: "other.invalid" }),
        http.get("/nothing")
      ])
      expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 400, 403, 404])
      expect(new Set(replies.map(({ headers }) => headers["x-request-id"])).size).toBe(replies.length)
      for (const { headers } of replies) {
        expect(headers).toMatchObject({
          "x-request-id": expect.stringMatching(ULID),
          "cache-control": "no-store",
          "x-content-type-options": "nosniff",
          "content-security-policy": expect.stringContaining("default-src 'none'")
        })
      }
    }).pipe(withSpoor())
  )

  it.live("is the error envelope for a route that does not exist", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      const calls = [
        http.get("/api/nothing", { accept: "text/html" }),
        http.get("/v1/nothing"),
        http.get("/api/jobs/%zz"),
        http.get("/assets/../../package.json"),
        http.put("/api/nothing")
      ]
      for (const { headers, json, status } of yield* Effect.all(calls)) {
        expect([status, json]).toEqual([
          404,
          { error: { code: "route_not_found", message: expect.any(String), request_id: headers["x-request-id"] } }
        ])
      }
    }).pipe(withSpoor())
  )

  it.live("names the methods that an address takes, to a request with another", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      for (const [method, path, allow] of [
        ["PUT", "/api/jobs", "GET, HEAD, POST"],
        ["GET", "/v1/jobs/1/cancel?a=b", "POST"],
        ["POST", "/v1/recurring/a/", "DELETE, GET, HEAD, PUT"],
        ["DELETE", "/", "GET, HEAD"]
      ] as const) {
        const reply = yield* http.call(method, path)
        expectError(reply, 405, "method_not_allowed", allow)
        expect(reply.headers.allow).toBe(allow)
      }
    }).pipe(withSpoor())
  )

  it.live("keeps the cause of a fault for the log, under the request's id", () =>
    Effect.gen(function* () {
      const log: Array<string> = []
      const http = yield* Effect.provide(serve(), collectLogs(log))
      const { schema, sql } = yield* tables
      yield* sql`alter table ${schema}.rulebooks rename to moved`
      const { headers, json, status, text } = yield* http.get("/api/job-types")
      expect((yield* http.get("/health/ready")).status).toBe(500)
      yield* sql`alter table ${schema}.moved rename to rulebooks`

      expect([status, json]).toMatchObject([500, { error: { code: "internal_error" } }])
      expect(text).not.toContain("rulebooks")
      expect(log[0]).toBe(`Error: Request ${String(headers["x-request-id"])} failed`)
    }).pipe(withSpoor())
  )
})

describe("without the database", () => {
  it.live.each(["down", "silent"] as const)("is alive but not ready while it is %s, and recovers", (mode) =>
    Effect.flatMap(startProxy(), (database) =>
      Effect.gen(function* () {
        const http = yield* tenant(yield* serve(), "default")
        expect((yield* http.get("/health/ready")).json).toEqual({ status: "ok" })

        if (mode === "down") database.refuse()
        else database.stall()
        const calls = [http.get("/api/jobs"), http.get("/health/ready"), http.post("/v1/jobs", { job_type: "A" })]
        for (const reply of yield* Effect.all(calls, { concurrency: "unbounded" }))
          expectError(reply, 503, "unavailable")
        expect((yield* http.get("/health/live")).status).toBe(200)

        database.resume()
        yield* eventually(http.get("/api/jobs"), ({ status }) => status === 200)
      }).pipe(withSpoor({ url: database.url }))
    )
  )
})

describe("guards", () => {
  it.live("answers only to a local Host, on any port", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      const statusWith = (host: string) => Effect.map(http.get("/api/jobs", { host }), ({ status }) => status)
      for (const host of ["localhost", "LOCALHOST:8080", "127.0.0.1:1", "[::1]:4747"]) {
        expect([host, yield* statusWith(host)]).toEqual([host, 200])
      }
      for (const host of ["shop.invalid", "localhost.invalid", "127.0.0.1.invalid:80", "localhost:80@shop.invalid"]) {
        expect([host, yield* statusWith(host)]).toEqual([host, 403])
      }
      expect((yield* http.get("/", { host: "shop.invalid" })).json).toMatchObject({ error: { code: "forbidden" } })
    }).pipe(withSpoor())
  )

  it.live("refuses a change from another site's page, and takes one through the user's own proxy", () =>
    Effect.gen(function* () {
      const http = yield* serve()
      const id = yield* Jobs.enqueue("Anything")
      yield* Jobs.cancel(id)

      const crossSite = [
        { origin: "https://other.invalid" },
        { origin: "https://other.invalid", "sec-fetch-site": "cross-site" },
        { origin: "http://127.0.0.1:1", "sec-fetch-site": "same-site" },
        { origin: "http://127.0.0.1:1" },
        { origin: "null" },
        { origin: "http://other.invalid", "x-forwarded-host": "ops.invalid" }
      ]
      for (const headers of crossSite) {
        for (const call of [
          http.post(`/api/jobs/${id}/retry`, undefined, headers),
          http.delete(`/api/jobs/${id}`, headers)
        ]) {
          expect(yield* call).toMatchObject({ status: 403, json: { error: { code: "forbidden" } } })
        }
      }
      expect((yield* Jobs.get(id)).state).toBe("cancelled")

      const own = [
        {},
        { origin: http.url },
        { origin: "https://ops.invalid", "sec-fetch-site": "same-origin" },
        { origin: "http://ops.invalid", "x-forwarded-host": "ops.invalid" }
      ]
      for (const headers of own) {
        expect(yield* http.post(`/api/jobs/${id}/retry`, undefined, headers)).toMatchObject({
          json: { state: "pending" }
        })
        yield* Jobs.cancel(id)
      }
    }).pipe(withSpoor())
  )
})
