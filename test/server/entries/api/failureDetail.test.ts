/** An error's fields and causes, from the libraries that throw them to each place that shows them. */
import { Effect, Layer, Schema } from "effect"
import { FetchHttpClient, HttpClient, HttpClientResponse } from "effect/http"
import { Job, Jobs, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { Job as PromiseJob } from "spoor/promise"
import { describe, expect, it } from "vitest"
import { freePort } from "../../../../server/storage/database/embedded/Postmaster.ts"
import { reaches, scenario, start } from "../../../support/spoor.ts"
import { spoor } from "../cli/terminal.ts"
import { puppet } from "../http/remote/puppet.ts"
import { startRelay } from "../http/remote/relay.ts"
import { listening, serve, tenant } from "../http/server.ts"
import { connect } from "../promise/connect.ts"

const Call = Job.make("Call", { maxAttempts: 1 })

const refused = (host: string) => Object.assign(new Error(`${host} refused`), { code: "ECONNREFUSED" })
const thrown = () =>
  Object.assign(new TypeError("fetch failed", { cause: new AggregateError([refused("a"), refused("b")]) }), {
    retryAfterMs: 5,
    headers: { "x-key": "hunter2" }
  })

const detail = {
  name: "TypeError",
  message: "fetch failed: a refused; b refused",
  fields: { retryAfterMs: 5, headers: "[redacted]" },
  causes: [
    { depth: 1, name: "AggregateError" },
    { depth: 2, message: "a refused", fields: { code: "ECONNREFUSED" } },
    { depth: 2, message: "b refused", fields: { code: "ECONNREFUSED" } }
  ]
}

const deadLetter = Effect.flatMap(Call.enqueue(), (id) => reaches(id, "dead_letter"))

describe("an error's detail", () => {
  scenario("is in the job, its history and its failed step, over HTTP and on the command line", function* () {
    yield* start(
      Call.toLayer((_, job) => job.step("ask", Schema.Void, Effect.fail(thrown()))),
      Worker.layer()
    )
    const { failure, id } = yield* deadLetter
    expect(failure).toMatchObject(detail)
    const events = [{}, {}, { failure: detail }, { failure: detail }, {}]
    const history = yield* Jobs.history(id)
    expect(history).toMatchObject(events)
    expect(JSON.stringify(history[2])).not.toContain("stack")

    const http = yield* tenant(yield* serve(), "default")
    expect((yield* http.get(`/v1/jobs/${id}`)).json.failure).toEqual(failure)
    expect((yield* http.get(`/v1/jobs/${id}/events`)).json.data).toMatchObject(events)

    const { stdout } = yield* spoor(["jobs", "show", id])
    const shown = stdout.split("Last failure\n")[1]?.split("\n\n")[0]?.split("\n")
    expect(shown?.filter((line) => !/^ +at /.test(line))).toEqual([
      "  TypeError: fetch failed",
      "    retryAfterMs: 5",
      "    headers: [redacted]",
      "  Caused by AggregateError: a refused; b refused",
      "    Caused by Error: a refused",
      "      code: ECONNREFUSED",
      "    Caused by Error: b refused",
      "      code: ECONNREFUSED"
    ])
  })

  it("is kept of fetch and of pg, in plain async code", async () => {
    const { pool, schema, spoor: connection } = await connect()
    const port = await freePort()
    const Use = PromiseJob.make("Use", { payload: Schema.toStandardSchemaV1(Schema.String), maxAttempts: 1 })
    await connection.work([
      Use.handle(async (library) => {
        if (library === "fetch") await fetch(`http://127.0.0.1:${port}`)
        await pool.query(`insert into ${schema}.spoor_migrations (version) values (1)`)
      })
    ])
    const [ofFetch = "", ofPg = ""] = await connection.enqueueAll(Use, ["fetch", "pg"])
    const failureOf = (id: string) => expect.poll(async () => (await connection.jobs.get(id)).failure)
    await failureOf(ofFetch).toMatchObject({ causes: [{ fields: { code: "ECONNREFUSED", syscall: "connect", port } }] })
    await failureOf(ofPg).toMatchObject({ fields: { code: "23505", constraint: "spoor_migrations_pkey" } })
  })

  scenario("is kept of Effect's HttpClient, without the request's credentials", function* () {
    const url = yield* listening((_, response) => response.writeHead(402, { "set-cookie": "a=hunter2" }).end())
    const ask = HttpClient.get(`${url}/?token=hunter2`, { headers: { "x-partner": "hunter2" } }).pipe(
      Effect.flatMap(HttpClientResponse.filterStatusOk),
      Effect.provide(FetchHttpClient.layer),
      Effect.asVoid
    )
    yield* start(
      Call.toLayer(() => ask),
      Worker.layer()
    )
    const { failure } = yield* deadLetter
    expect(failure?.causes).toMatchObject([{ fields: { request: { method: "GET" }, response: { status: 402 } } }])
    expect(JSON.stringify(failure)).not.toContain("hunter2")
  })
})

describe("a remote worker's error", () => {
  scenario("keeps its detail, or at least its outcome where the server knows of none", function* () {
    const api = yield* tenant(yield* serve(), "default")
    const relay = yield* startRelay(api.url)
    const worker = RemoteWorker.layer(Call.toLayer(() => Effect.fail(thrown())))
    yield* Layer.build(Layer.provide(worker, SpoorClient.layer({ url: relay.url, key: api.key })))
    expect((yield* deadLetter).failure).toMatchObject(detail)

    const error = { code: "invalid_request", message: "body.error.fields: Unknown field", request_id: "r" }
    relay.next("/v1/workers/ack", { status: 400, body: JSON.stringify({ error }) })
    const { failure } = yield* deadLetter
    expect(failure).toEqual({ kind: "error", name: "TypeError", message: detail.message, stack: expect.any(String) })
  })

  scenario("is cut and cleaned by the server", function* () {
    const worker = yield* puppet(yield* tenant(yield* serve(), "default"), { job_types: ["Call"] })
    const id = yield* Call.enqueue()
    const causes = Array.from({ length: 30 }, () => ({ message: "x".repeat(5000), fields: { api_key: "hunter2" } }))
    const error = { message: "No redis://:hunter2@cache", fields: { errno: 111, odd: "\0" }, causes }
    expect((yield* worker.ack(yield* worker.one, "failed", { error })).status).toBe(200)
    const { failure } = yield* Jobs.get(id)
    expect(failure).toMatchObject({ message: "No redis://:[redacted]@cache", fields: { errno: 111, odd: "\uFFFD" } })
    expect(failure?.causes?.slice(-2)).toMatchObject([
      { depth: 1, name: "Error", message: expect.stringMatching(/\[cut\]$/), fields: { api_key: "[redacted]" } },
      { message: "11 more" }
    ])
  })
})
