import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { describe, expect } from "@effect/vitest"
import { Context, Effect, Exit, Fiber, Layer, Logger, Schema, Scope, Stream, Tracer } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import { createServer, get, type IncomingMessage } from "node:http"
import { Job, type JobProgress, Jobs, Spoor, Worker } from "spoor"
import { Server, SpoorClient } from "spoor/http"
import { TestSpoor } from "spoor/testing"
import { read } from "../../../examples/manual.ts"
import {
  anotherApplication,
  eventually,
  refusal,
  scenario,
  start,
  tables,
  until,
  withSpoor
} from "../../../support/spoor.ts"
import { behindProxy, expectFewPolls } from "../../features/progress/watching.ts"
import { bearer, clientOf, expectError, serve, tenant } from "./server.ts"

const adminToken = "the-token-of-the-operator"
const CORS = "access-control-allow-origin"

/** Opens a stream until the scope closes, and waits for its first event or its end. */
const listen = Effect.fnUntraced(function* (url: string, token: string) {
  const heard = { text: "", isOver: false, close: () => void request.destroy() }
  const { promise, resolve } = Promise.withResolvers<void>()
  const hear = (response: IncomingMessage) =>
    response
      .on("data", (bytes) => (heard.text += String(bytes)).includes("data:") && resolve())
      .on("end", () => ((heard.isOver = true), resolve()))
  const request = get(`${url}/v1/watch/${token}`, { agent: false }, hear).on("error", () => {})
  yield* Effect.addFinalizer(() => Effect.sync(heard.close))
  return yield* Effect.as(
    Effect.promise(() => promise),
    heard
  )
})

const dataIn = (text: string) =>
  Array.from(text.matchAll(/^data: (.*)/gm), ([, data = ""]) => JSON.parse(data) as unknown)

describe("a watch token", () => {
  scenario("opens one job's state and progress on any server, and nothing else", function* () {
    const api = yield* tenant(yield* serve({ adminToken }), "acme")
    const id = String((yield* api.post("/v1/jobs", { job_type: "Mail", payload: "private", max_attempts: 1 })).json.id)
    const token = String((yield* api.post(`/v1/jobs/${id}/watch-token`, { expires_in_seconds: 60 })).json.token)
    const other = yield* (yield* anotherApplication())(serve({ adminToken }))
    const heard = yield* listen(other.url, token)

    const mailing = Job.make("Mail", { payload: Schema.String }).toLayer((_, job) =>
      Effect.andThen(job.progress(0.5, { sentTo: "a\n\ndata: b" }), Effect.fail("private"))
    )
    yield* Effect.flatMap(anotherApplication({ project: "acme" }), (as) => as(start(mailing, Worker.layer())))
    yield* until(() => heard.isOver)
    const last = { state: "dead_letter", progress: 0.5, detail: { sentTo: "a\n\ndata: b" } }
    expect(dataIn(heard.text)).toEqual(
      expect.arrayContaining([{ state: "pending", progress: null, detail: null }, last])
    )
    expect(heard.text).not.toMatch(new RegExp(`private|acme|${id}`))

    const again = yield* other.get(`/v1/watch/${token}`)
    expect([dataIn(again.text), again.text.includes("id: end\n")]).toEqual([[last], true])
    expect(again.headers).toMatchObject({ [CORS]: "*", "cache-control": "no-store" })
    expect(again.headers).not.toHaveProperty("access-control-allow-credentials")
    expect(yield* other.get(`/v1/watch/${token}`, { "last-event-id": "end" })).toMatchObject({ status: 204 })
    expect(yield* other.call("OPTIONS", `/v1/watch/${token}`)).toMatchObject({ status: 204, headers: { [CORS]: "*" } })

    for (const path of [`/v1/jobs/${id}`, `/api/jobs/${id}`, "/metrics", `/v1/watch/${token}/../../jobs`]) {
      const { headers, status } = yield* other.get(path, bearer(token))
      expect([path, status >= 401, headers[CORS]]).toEqual([path, true, undefined])
    }
  })

  scenario("cannot be altered, or come from another schema", function* () {
    const http = yield* serve()
    const token = yield* Jobs.watchToken(yield* Jobs.enqueue("Mail"))
    const foreign = yield* withSpoor()(Effect.flatMap(Jobs.enqueue("Mail"), Jobs.watchToken))
    const altered = Array.from(token, (one, n) => token.slice(0, n) + (one === "A" ? "B" : "A") + token.slice(n + 1))
    for (const wrong of [foreign, token.slice(0, -1), `${token}A`, "%00", ...altered]) {
      const reply = yield* http.get(`/v1/watch/${wrong}`)
      expectError(reply, 401, "unauthorized", "not valid")
      expect(reply.headers[CORS]).toBe("*")
    }
  })

  scenario("expires by the database's clock, also in the middle of a stream", function* () {
    const http = yield* serve()
    const id = yield* Jobs.enqueue("Mail")
    const [short, usual] = [yield* Jobs.watchToken(id, { expiresIn: "10 minutes" }), yield* Jobs.watchToken(id)]
    const [first, second] = [yield* listen(http.url, short), yield* listen(http.url, usual)]
    yield* TestSpoor.advance("11 minutes")
    yield* until(() => first.isOver)
    expectError(yield* http.get(`/v1/watch/${short}`), 401, "unauthorized", "expired")
    expect(second.isOver).toBe(false)
    yield* TestSpoor.advance("50 minutes")
    yield* until(() => second.isOver)

    expect(yield* refusal(Jobs.watchToken(id, { expiresIn: "31 days" }))).toMatch(/^options.expiresIn: .* to 30 d/)
    const tooShort = yield* http.post(`/api/jobs/${id}/watch-token`, { expires_in_seconds: 0 })
    expectError(tooShort, 400, "invalid_request", "expires_in_seconds")
  })

  scenario("shows nothing more if it expires during an outage", function* () {
    const { proxy, services } = yield* behindProxy
    const { url } = yield* Effect.provideContext(serve(), services)
    const id = yield* Jobs.enqueue("Mail")
    const heard = yield* listen(url, yield* Jobs.watchToken(id))
    proxy.refuse()
    yield* until(() => proxy.refusals() > 0)
    yield* Effect.andThen(TestSpoor.advance("61 minutes"), Jobs.cancel(id))
    proxy.resume()
    yield* until(() => heard.isOver)
    expect(dataIn(heard.text)).toMatchObject([{ state: "pending" }])
  })

  scenario("is revoked by a new key, and a read-only operator cannot make one", function* () {
    const id = yield* Jobs.enqueue("Mail")
    yield* Jobs.cancel(id)
    const token = yield* Jobs.watchToken(id)
    const readOnly = yield* serve({ readOnly: true })
    expect((yield* readOnly.get(`/v1/watch/${token}`)).text).toContain("cancelled")
    expect((yield* readOnly.post(`/api/jobs/${id}/watch-token`, {})).status).toBe(403)

    const { schema, sql } = yield* tables
    // The manual's statement has to spare the hash key, or duplicates of sensitive jobs would go unnoticed.
    const [hashKey, revoke] = ["ab".repeat(32), read("examples/sql/revokeTokens.sql").replace("update spoor.", "")]
    yield* sql`insert into ${schema}.secrets (name, key) values ('hash', ${hashKey})`
    yield* sql`update ${schema}.${sql.literal(revoke)}`
    expect(yield* sql`select key from ${schema}.secrets where name = 'hash'`).toEqual([{ key: hashKey }])
    const restarted = yield* (yield* anotherApplication())(serve())
    expectError(yield* restarted.get(`/v1/watch/${token}`), 401, "unauthorized")
  })

  scenario("does not open a later job that has the same id", function* () {
    const http = yield* serve()
    const id = crypto.randomUUID()
    const token = yield* Jobs.watchToken(yield* Jobs.enqueue("Mail", null, { id }))
    const heard = yield* listen(http.url, token)
    yield* Jobs.delete(id)
    yield* until(() => heard.isOver)
    expectError(yield* http.get(`/v1/watch/${token}`), 404, "job_not_found")
    yield* TestSpoor.advance("30 minutes")
    const reuse = Effect.andThen(TestSpoor.drain, Spoor.withProject("other")(Jobs.enqueue("Mail", null, { id })))
    yield* eventually(Effect.isSuccess(reuse), (isStored) => isStored)
    expectError(yield* http.get(`/v1/watch/${token}`), 404, "job_not_found")
  })

  scenario("is in no log and no span, even those of the Effect application that mounts it", function* () {
    const recorded: Array<string> = []
    const spans: Array<Tracer.NativeSpan> = []
    const tracer = Tracer.make({
      span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] as Tracer.Span
    })
    const observed = Layer.merge(
      Layer.succeed(Tracer.Tracer, tracer),
      Logger.layer([Logger.map(Logger.formatJson, (line) => void recorded.push(line))])
    )
    const id = yield* Jobs.enqueue("Mail")
    yield* Jobs.cancel(id)
    const token = yield* Jobs.watchToken(id)
    yield* Effect.gen(function* () {
      const services = yield* HttpRouter.serve(Server.layer({ adminToken, prefix: "/ops" })).pipe(
        Layer.provideMerge(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
        Layer.build
      )
      const mount = clientOf(`${HttpServer.formatAddress(Context.get(services, HttpServer.HttpServer).address)}/ops`)
      for (const http of [mount, yield* serve()]) {
        expect((yield* http.get(`/v1/watch/${token}`)).text).toContain("cancelled")
        expect((yield* http.post(`/v1/watch/${token}`)).status).toBe(405)
        yield* http.get("/v1/queues")
      }
    }).pipe(Effect.scoped, Effect.provide(observed))
    const traced = JSON.stringify(spans.map(({ attributes, name }) => [name, ...attributes]))
    for (const text of [recorded.join(), traced]) {
      expect(text).toContain("/v1/queues")
      expect(text).not.toContain(token)
    }
  })
})

describe("SpoorClient's watch", () => {
  const watching = Effect.fnUntraced(function* ({ key, url }: { key: string; url: string }, id: string) {
    const client = Context.get(yield* Layer.build(SpoorClient.layer({ url, key, retries: 0 })), SpoorClient)
    const seen: Array<JobProgress> = []
    const fiber = yield* Effect.forkScoped(
      Stream.runForEach(client.watch(id), (now) => Effect.sync(() => seen.push(now)))
    )
    yield* until(() => seen.length > 0 || fiber.pollUnsafe() !== undefined)
    return Effect.as(Fiber.join(fiber), seen)
  })

  scenario("goes on through a restart of the server and the expiry of its token, and repeats nothing", function* () {
    const life = yield* Effect.flatMap(Effect.scope, Scope.fork)
    const http = yield* Scope.provide(serve(), life)
    const id = yield* Jobs.enqueue("Mail")
    const ended = yield* watching(yield* tenant(http, "default"), id)
    yield* Scope.close(life, Exit.void)
    // Longer than the client's pause, so that it finds no server.
    yield* Effect.sleep("1200 millis")
    yield* serve({ port: http.port })
    yield* Effect.sleep("1200 millis")
    yield* TestSpoor.advance("61 minutes")
    yield* start(Job.make("Mail").toLayer((_, job) => job.progress(1, { lastRow: 900 })))
    yield* TestSpoor.drain
    expect(yield* ended).toEqual([
      { state: "pending", progress: null, detail: null },
      { state: "succeeded", progress: 1, detail: { lastRow: 900 } }
    ])
  })

  scenario("fails for a job that is gone or another project's, and if it cannot begin", function* () {
    const http = yield* serve()
    const [own, other] = [yield* tenant(http, "default"), yield* tenant(http, "other")]
    const id = yield* Jobs.enqueue("Mail")
    expect(yield* Effect.flip(yield* watching(other, id))).toMatchObject({ _tag: "NotFound" })
    const { url } = yield* Effect.scoped(serve())
    expect(yield* Effect.flip(yield* watching({ ...own, url }, id))).toMatchObject({ code: "network_error" })
    const ended = yield* watching(own, id)
    yield* Jobs.delete(id)
    expect(yield* Effect.flip(ended)).toMatchObject({ _tag: "NotFound", code: "job_not_found" })
  })
})

describe("a server's watchers", () => {
  scenario("are limited, in all and for one job", function* () {
    const { url } = yield* serve({ watchers: 5 })
    const ids = yield* Jobs.enqueueAll("Mail", [1, 2, 3, 4, 5, 6])
    const [first = "", ...others] = yield* Effect.forEach(ids, (id) => Jobs.watchToken(id))
    const refused = expect.stringContaining("too many watchers, try again\nretry: 5000")
    const open = yield* listen(url, first)
    expect((yield* listen(url, first)).text).toEqual(refused)
    const heard = yield* Effect.forEach(others, (token) => listen(url, token))
    expect(heard.map(({ text }) => dataIn(text).length)).toEqual([1, 1, 1, 1, 0])
    open.close()
    yield* eventually(listen(url, others.at(-1) ?? ""), ({ text }) => dataIn(text).length === 1)
  })

  scenario("cost four statements a second, though a thousand open the same job", function* () {
    const { proxy, services } = yield* behindProxy
    const { url } = yield* Effect.provideContext(serve(), services)
    const token = yield* Jobs.watchToken(yield* Jobs.enqueue("Mail"))
    yield* expectFewPolls(proxy, function* () {
      const heard = yield* Effect.forEach(Array.from({ length: 1000 }), () => listen(url, token), { concurrency: 250 })
      expect(heard.filter(({ isOver }) => !isOver)).toHaveLength(1000)
    })
  })
})
