/** What has to hold for all routes, taken from the contract's own list so that a new one cannot be missed. */
import { describe, expect } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { Actor, Flow, Job, Jobs, Projects, Schedules, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { revealActor } from "../../../../server/entries/api/ActorOperator.ts"
import { ServerApi } from "../../../../server/entries/http/Router.ts"
import { Author } from "../../../../server/storage/log/Append.ts"
import { scenario, start, tables } from "../../../support/spoor.ts"
import { bearer, clientOf, expectError, serve, tenant } from "./server.ts"

const routes = Object.values(ServerApi.groups).flatMap((group) =>
  Object.values<{ method: string; path: string }>(group.endpoints).map(({ method, path }) => ({ method, path }))
)
const under = (prefix: string) => routes.filter(({ path }) => path.startsWith(prefix))
/** A watch token takes the place of the key on one route, which `watch.test.ts` covers. */
const keyed = under("/v1/").filter(({ path }) => path !== "/v1/watch/:token")
const filled = (path: string) => path.replaceAll(/:\w+/g, "1")

const adminToken = "the-token-of-the-operator"

/** Everything that the project has is named with this word. */
const MARK = "private"

const Private = Job.make(`${MARK}Type`, {
  payload: Schema.String,
  queue: `${MARK}Queue`,
  throttle: Throttle.mutex(`${MARK}Mutex`)
})

const Vault = Actor.make("Vault", { state: Schema.String, initial: "", messages: { put: {} } })
const vault = { actor_type: "Vault", key: "a" }
const ofVault = "?actor_type=Vault&key=a"

/** Gives the project some of everything. */
const furnish = Effect.fnUntraced(function* (http: ReturnType<typeof clientOf>) {
  const handler = Private.toLayer(() => Effect.log(MARK))
  yield* Effect.scoped(Effect.andThen(start(handler, Worker.layer()), Private.run(MARK)))
  const [done] = (yield* Jobs.list()).data
  const { id: batch } = yield* Flow.enqueue(Flow.batch([Flow.job(Private, MARK, { delay: "1 day" })], { tags: [MARK] }))
  yield* Schedules.set(MARK, { job: Private, payload: MARK, cron: "@yearly" })
  yield* Effect.scoped(Effect.andThen(start(handler), TestSpoor.drain))

  const filling = start(Vault.toLayer({ put: (_, actor) => actor.setState(MARK) }))
  yield* Effect.scoped(Effect.all([filling, Vault.of("a").tell("put"), Vault.of(MARK).tell("put"), TestSpoor.drain]))
  yield* Effect.provideService(revealActor("Vault", "a", undefined), Author, MARK)

  const running = yield* Jobs.enqueue("Remote", MARK, { idempotencyKey: "key" })
  const { json } = yield* http.post("/v1/workers/register", { job_types: ["Remote"], lease_seconds: 3600 })
  const worker = { worker_id: json.worker_id }
  expect((yield* http.post("/v1/workers/poll", { ...worker, wait_seconds: 20 })).json).toMatchObject({
    jobs: [{ id: running }]
  })
  return { batch, running, worker, done: done?.id ?? "", trace: done?.traceId ?? "" }
})

describe("every route", () => {
  scenario("keeps a project from seeing or changing anything of another", function* () {
    const server = yield* serve()
    const [owner, other] = [yield* tenant(server, "default"), yield* tenant(server, "other")]
    const { batch, done, running, trace, worker } = yield* furnish(owner)

    const job = { job_type: "A" }
    const child = { parent_job_id: running }
    /** For each route: the status for the other project, the `:id` to ask for, and the body or the query. */
    const probes: Record<string, readonly [number, string?, unknown?]> = {
      "GET /v1/jobs": [200],
      "GET /v1/jobs/counts": [200],
      "GET /v1/jobs/:id": [404, done],
      "GET /v1/jobs/:id/versions/:version": [404, done],
      "GET /v1/jobs/:id/events": [404, done],
      "GET /v1/jobs/:id/logs": [404, done],
      "GET /v1/batches/:id": [404, batch],
      "GET /v1/traces/:id": [404, trace],
      "GET /v1/recurring": [200],
      "GET /v1/recurring/:id": [404, MARK],
      "GET /v1/cron/preview": [200, "", "?expression=@yearly"],
      "GET /v1/job-types": [200],
      "GET /v1/queues": [200],
      "GET /v1/throttles": [200],
      "GET /v1/usage": [200],
      "GET /v1/metrics/summary": [200, "", "?over_seconds=86400"],
      "GET /v1/metrics/throughput": [200],
      "GET /v1/actors": [200],
      "GET /v1/actors/state": [200, "", ofVault],
      "GET /v1/actors/history": [200, "", ofVault],
      "GET /v1/actors/audit": [200, "", ofVault],
      "DELETE /v1/actors/state": [200, "", ofVault],
      "POST /v1/actors/tell": [400, "", { ...vault, message: "put" }],
      "POST /v1/actors/ask": [400, "", { ...vault, message: "put" }],
      "POST /v1/actors/unfreeze": [200, "", vault],
      "POST /v1/actors/erase": [200, "", vault],
      "DELETE /v1/jobs/:id": [404, done],
      "POST /v1/jobs/:id/cancel": [404, running],
      "POST /v1/jobs/:id/retry": [404, done],
      "POST /v1/jobs/erase": [200, "", { id: [done, running, batch] }],
      "POST /v1/jobs/retry": [200, "", { id: [done, running, batch] }],
      "POST /v1/jobs/:id/run-now": [404, running],
      "POST /v1/jobs/:id/update": [404, running, { priority: 1 }],
      "POST /v1/jobs/:id/watch-token": [404, running],
      "POST /v1/jobs/:id/replay": [404, done],
      "POST /v1/jobs/:id/signals/:name": [404, running],
      "POST /v1/batches": [404, "", { jobs: [job], ...child }],
      "POST /v1/chains": [404, "", { jobs: [job], ...child }],
      "POST /v1/flows": [404, "", { nodes: { job }, ...child }],
      "POST /v1/recurring/:id/trigger": [404, MARK],
      "DELETE /v1/recurring/:id": [404, MARK],
      "POST /v1/workers/poll": [404, "", worker],
      "POST /v1/workers/heartbeat": [404, "", worker],
      "POST /v1/workers/ack": [404, "", { ...worker, job_id: running, lease: 1, status: "succeeded" }],
      "POST /v1/workers/idle": [404, "", worker],
      "POST /v1/workers/deregister": [404, "", worker],
      "POST /v1/workers/register": [409, "", worker],
      // These make the other project's own, under the same names.
      "PUT /v1/recurring/:id": [200, MARK, { ...job, cron_expression: "@yearly" }],
      "POST /v1/jobs": [201, "", { ...job, idempotency_key: "key", traceparent: `00-${trace}-00f067aa0ba902b7-01` }]
    }
    expect(new Set(Object.keys(probes))).toEqual(new Set(keyed.map(({ method, path }) => `${method} ${path}`)))

    const { schema, sql } = yield* tables
    const history = sql`select stream, version from ${schema}.events where project = 'default' order by 1, 2`
    const before = yield* history
    for (const [route, [status, id = "", more]] of Object.entries(probes)) {
      const [method = "", pattern = ""] = route.split(" ")
      const path = filled(pattern.replace(":id", id))
      const send = ({ call }: typeof owner) =>
        typeof more === "string" ? call(method, path + more) : call(method, path, more)
      const reply = yield* send(other)
      expect([route, reply.status]).toEqual([route, status])
      if (method !== "GET") continue

      const own = yield* send(owner)
      expect([route, own.status]).toEqual([route, 200])
      if (status !== 200 || route.includes("/cron/")) continue
      // Neither a name nor a count above nothing.
      const shown = new RegExp(`${MARK}|"(succeeded|enqueued|value)":[1-9]|"schedules":\\{"used":1`)
      expect([route, shown.test(own.text), shown.test(reply.text)]).toEqual([route, true, false])
    }
    expect(yield* history).toEqual(before)
    expect((yield* owner.get(`/v1/traces/${trace}`)).json.data).toMatchObject([{ id: done }])
    expect((yield* other.get(`/v1/traces/${trace}`)).json.data).toMatchObject([{ job_type: "A" }])
    expectError(yield* other.get("/v1/jobs?project=default"), 400, "invalid_request", "query.project: Unknown field")
  })

  scenario("gives one and the same 401 for whatever is not an active key", function* () {
    const http = yield* serve({ adminToken })
    const { key, keyId } = yield* tenant(http, "default")
    yield* Projects.revokeKey("default", keyId)
    const unknown = key.slice(0, -1) + (key.endsWith("a") ? "b" : "a")
    const attempts = [
      {},
      bearer(key),
      bearer(unknown),
      bearer(adminToken),
      { "x-api-key": "x" },
      { authorization: key }
    ]

    const replies = new Set<string>()
    for (const [n, { method, path }] of keyed.entries()) {
      const { headers, status, text } = yield* http.call(method, filled(path), undefined, attempts[n % attempts.length])
      replies.add([status, Object.keys(headers).join(), text.replace(String(headers["x-request-id"]), "")].join(" "))
    }
    expect([...replies]).toEqual([expect.stringMatching(/^401 .*www-authenticate.*"code":"unauthorized"/)])
  })

  scenario("of the operator's is closed to strangers, and in read-only mode to every change", function* () {
    const http = yield* serve({ adminToken, readOnly: true })
    for (const { method, path } of under("/api/")) {
      expectError(yield* http.call(method, filled(path)), 401, "unauthorized")
      const { status } = yield* http.call(method, filled(path), undefined, bearer(adminToken))
      expect([method, path, status === 403]).toEqual([method, path, method !== "GET"])
    }
    const rest = routes.filter(({ path }) => !/^\/(api|v1)\//.test(path)).map(({ path }) => path)
    expect(new Set(rest)).toEqual(
      new Set(["/health/live", "/health/ready", "/openapi.json", "/docs", "/metrics", "/sign-in", "/sign-out"])
    )
  })

  scenario("under /v1 is in the OpenAPI document and the reference, which need no key", function* () {
    const http = yield* serve({ adminToken })
    const [{ json, text }, page] = [yield* http.get("/openapi.json"), yield* http.get("/docs")]
    for (const { method, path } of keyed) {
      const written = path.replaceAll(/:(\w+)/g, "{$1}")
      const operation = {
        summary: expect.any(String),
        security: [{ bearer: [] }, { apiKey: [] }],
        responses: { 401: { description: "unauthorized" } }
      }
      expect(json.paths).toMatchObject({ [written]: { [method.toLowerCase()]: operation } })
      expect(page.text).toContain(`${method}</b> ${written}<`)
    }
    for (const [, name = ""] of text.matchAll(/"#\/components\/schemas\/(.*?)"/g)) {
      expect(page.text).toContain(`<section id="${name}">`)
    }
    expect(text).not.toMatch(/"\/api\/dashboard|jobType|maxAttempts|ApiError|\$defs|_\d+"/)
  })
})
