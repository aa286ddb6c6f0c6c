/**
 * Plants a marker wherever a user's data can go, in a deployment of real processes, and searches all that it stores and
 * says. Then it erases the jobs, and searches again.
 */
import { describe, expect } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { randomBytes } from "node:crypto"
import { join } from "node:path"
import { buffer } from "node:stream/consumers"
import { Alerts, Events, Flow, Jobs, Schedules } from "spoor"
import { type Endpoint, ServerApi } from "../../../../server/entries/http/Router.ts"
import { rowsWith } from "../../../support/dump.ts"
import { eventually, newKey, reaches, scenario } from "../../../support/spoor.ts"
import { launch, spoor } from "../../entries/cli/terminal.ts"
import { bearer, clientOf, listening, tenant } from "../../entries/http/server.ts"
import { receiver } from "../alerts/support.ts"
import { Approve, Bulk, Joined, Mail, Next, Parent, Patient, Pay, Plain, Render, Reset } from "./planted.ts"

type Client = ReturnType<typeof clientOf>

const [SENSITIVE, PERSONAL] = ["hush-", "mine-"]

/** The places where these texts have a marker, each with its surroundings. */
const leaks = (marker: string, texts: ReadonlyArray<string>) =>
  texts
    .filter((text) => text.includes(marker))
    .map((text) => `${text.slice(0, 80)} … ${text.slice(Math.max(0, text.indexOf(marker) - 120)).slice(0, 200)}`)

const mail = (name: string) => ({ order: "mine-order", email: `hush-${name}` })
const later = { delay: "1 day" } as const

const allJobs = Effect.map(Jobs.list({ limit: 200 }), ({ data }) => data)

const plant = Effect.fnUntraced(function* () {
  yield* Pay.enqueue("hush-card", { idempotencyKey: "hush-idempotency-key", tags: ["mine-tag"] })
  const declined = yield* Pay.enqueue("hush-card-bad")
  const approve = yield* Approve.enqueue("hush-request")
  yield* Jobs.signal(approve, "approved", "hush-signal", { idempotencyKey: "hush-signal-key" })
  const updated = yield* Mail.enqueue(mail("email"), { ...later, unique: { key: "hush-unique-key" } })
  yield* Effect.andThen(Jobs.update(updated, { payload: mail("update") }), Jobs.runNow(updated))
  yield* Jobs.enqueue("Mail", mail("by-name"))
  yield* Render.enqueueAll(["hush-thread", "hush-thread-bad"])
  yield* Bulk.enqueueAll(["hush-first-of-many", "hush-second-of-many"])
  yield* Reset.enqueue({ token: Redacted.make("hush-token"), isLate: true })
  yield* Flow.enqueue(Flow.job(Reset, { token: Redacted.make("hush-piped"), isLate: false }).pipe(Flow.andThen(Next)))
  yield* Parent.enqueue()
  yield* Joined.publish(mail("message"))
  yield* Schedules.set("weekly", { job: Mail, payload: { order: "weekly", email: "hush-schedule" }, cron: "@yearly" })
  const keys = { idempotencyKey: "mine-idempotency-key", unique: { key: "mine-unique-key" } }
  const plain = yield* Plain.enqueue({ name: "mine-name", fails: false }, { ...keys, ...later })
  yield* Effect.andThen(Jobs.signal(plain, "unread", "mine-signal"), Jobs.runNow(plain))
  yield* Plain.enqueue({ name: "mine-name", fails: true })
  yield* Patient.of("mine-patient").tell("move", "hush-state")
  yield* reaches(declined, "dead_letter")
  return declined
})

/** Plays a worker in another language, whose error quotes its payload. */
const workRemotely = Effect.fnUntraced(function* (own: Client) {
  const { json } = yield* own.post("/v1/workers/register", { job_types: [{ name: "Far", sensitive: true }] })
  const worker = { worker_id: json.worker_id }
  for (const outcome of [
    { status: "failed", error: "Could not use hush-remote" },
    { status: "succeeded", result: "hush-remote-result" }
  ]) {
    const { json: job } = yield* own.post("/v1/jobs", { job_type: "Far", payload: "hush-remote", max_attempts: 1 })
    expect((yield* own.post("/v1/workers/poll", { ...worker, wait_seconds: 20 })).text).toContain("hush-remote")
    expect((yield* own.post("/v1/workers/ack", { ...worker, job_id: job.id, lease: 1, ...outcome })).status).toBe(200)
  }
})

const routes = Object.values(ServerApi.groups).flatMap((group) => Object.values<Endpoint>(group.endpoints))

const PATIENT = "actor_type=Patient&key=mine-patient"

/** What the routes that need a query get. */
const queries: Readonly<Record<string, string>> = {
  "/api/dashboard/named": "text=Mail",
  "/api/dashboard/throttle-usage": "name=by-path",
  "/api/dashboard/cap": "kind=job_type&name=Mail",
  "/api/dashboard/payload-schema": "job_type=Mail",
  "/api/dashboard/retention": "job_type=Mail",
  "/api/dashboard/bulk/:action": "job_type=Mail",
  "/api/dashboard/mailbox": "type=Patient&key=mine-patient",
  "/api/actors/state": PATIENT,
  "/api/actors/history": PATIENT,
  "/api/actors/audit": PATIENT,
  "/api/alerts/history": "name=dead",
  "/api/cron/preview": "expression=@daily"
}

/** Gets every route for every job. Each has to answer at least once, so that a new one cannot pass by refusing. */
const readAll = Effect.fnUntraced(function* (http: Client, batch: string) {
  const jobs = [...(yield* allJobs), yield* Jobs.get(batch)]
  const reads = routes.filter(({ method, path }) => method === "GET" && /^\/(api|metrics)/.test(path))
  const replies = yield* Effect.forEach(reads, ({ path }) => {
    const filled = jobs.map(({ id, traceId }) =>
      path
        .replace(":id", path.includes("traces") ? traceId : path.includes("recurring") ? "weekly" : id)
        .replace(":name", "default")
        .replace(":action", "retry")
        .replace(":version", "1")
    )
    const get = (one: string) => http.get(path in queries ? `${one}?${queries[path]}` : one)
    return Effect.map(Effect.forEach(new Set(filled), get, { concurrency: 4 }), (all) => ({ path, all }))
  })
  const silent = replies.filter(
    ({ all }) => all.every(({ status }) => status !== 200) || all.some(({ status }) => status >= 500)
  )
  expect.soft(silent.map(({ all, path }) => `${path} ${all[0]?.text}`)).toEqual([])
  return replies.flatMap(({ all, path }) => all.map(({ text }) => `${path} ${text}`))
})

/** The operator's other routes that read or write no job's values. A reveal is there to give them. */
const WITHOUT_VALUES =
  /^\/api\/(pause|resume|concurrency|throttles|alerts|projects|dashboard\/(project|lost-workers|seen))|reveal/

/** Calls every other route that writes. Each has to succeed, and a new one has to be named here or above. */
const writeAll = Effect.fnUntraced(function* (http: Client, dead: string) {
  const waiting = yield* Approve.enqueue("hush-waiting", later)
  const job = { job_type: "Mail", payload: mail("posted") }
  const schedule = { job_type: "Pay", payload: "hush-posted-schedule", cron_expression: "@yearly" }
  const [patient, other] = ["mine-patient", "other"].map((key) => ({ actor_type: "Patient", key }))
  const calls: ReadonlyArray<readonly [route: string, body?: unknown, id?: string, query?: string]> = [
    ["POST /api/jobs", job],
    ["POST /api/batches", { jobs: [job] }],
    ["POST /api/chains", { jobs: [job, job] }],
    ["POST /api/flows", { nodes: { first: job } }],
    ["PUT /api/recurring/:id", schedule, "one"],
    ["PUT /api/recurring/:id", schedule, "two"],
    ["POST /api/recurring/:id/trigger", {}, "weekly"],
    ["POST /api/dashboard/schedules/trigger", {}, "", "?id=one"],
    ["DELETE /api/recurring/:id", undefined, "one"],
    ["DELETE /api/dashboard/schedules", undefined, "", "?id=two"],
    ["POST /api/jobs/:id/update", { payload: "hush-posted-update" }, waiting],
    ["POST /api/jobs/:id/signals/:name", { value: "hush-posted-signal" }, waiting],
    ["POST /api/dashboard/jobs/:id/signals", { value: "hush-posted-signal" }, waiting, "?name=other"],
    ["POST /api/jobs/:id/watch-token", {}, waiting],
    ["POST /api/jobs/:id/run-now", undefined, waiting],
    ["POST /api/jobs/:id/cancel", undefined, waiting],
    ["POST /api/jobs/:id/replay", { from: "refund" }, dead],
    ["POST /api/jobs/:id/retry", {}, dead],
    ["POST /api/jobs/retry", { job_type: "Welcome" }],
    ["POST /api/dashboard/bulk/:action", { filter: { job_type: "Next" } }],
    ["DELETE /api/jobs/:id", undefined, yield* Pay.enqueue("hush-deleted", later)],
    ["POST /api/actors/tell", { ...patient, message: "move", payload: "hush-told" }],
    ["POST /api/actors/ask", { ...patient, message: "move", payload: "hush-asked" }],
    ["POST /api/actors/ask", { ...patient, message: "crash" }],
    ["POST /api/actors/unfreeze", other],
    ["DELETE /api/actors/state", undefined, "", "?actor_type=Patient&key=other"],
    ["POST /api/actors/erase", other],
    ["POST /api/jobs/erase", { tag: "none" }]
  ]
  const writes = routes
    .filter(({ method, path }) => method !== "GET" && path.startsWith("/api/") && !WITHOUT_VALUES.test(path))
    .map(({ method, path }) => `${method} ${path}`)
  expect.soft(new Set(calls.map(([route]) => route))).toEqual(new Set(writes))
  return yield* Effect.forEach(calls, ([route, body, id = "", query = ""]) => {
    const [method = "", path = ""] = route
      .replace(":id", id)
      .replace(":name", "other")
      .replace(":action", "retry")
      .split(" ")
    return Effect.map(http.call(method, path + query, body), ({ status, text }) => {
      expect.soft(status, `${route} ${text}`).toBeLessThan(300)
      return `${route} ${text}`
    })
  })
})

/** Input that is refused, at once or by the worker. */
const misuse = Effect.fnUntraced(function* (http: Client) {
  const twice = { job_type: "Pay", payload: "hush-twice", idempotency_key: "hush-idempotency-key" }
  const replies = yield* Effect.all([
    http.post("/api/jobs", twice),
    http.post("/api/jobs", { job_type: "Pay", payload: { card: "hush-misfit" } }),
    http.post("/api/jobs", { job_type: "Mail", payload: { email: ["hush-misfit"] } }),
    http.post("/api/jobs", { job_type: "Pay", payload: "hush-refused", priority: "high" }),
    http.post("/api/jobs", '{"job_type":"Pay","payload":hush-malformed}')
  ])
  const refused = yield* Effect.flip(Mail.enqueue({ order: "", email: ["hush-misfit"] } as never))
  return [refused.message, ...replies.map(({ text }) => text)]
})

const PLANTED = `card card-bad error result progress step signal quoted-step email update by-name thread thread-result
  first-of-many token expired piped child message schedule remote remote-result posted posted-update posted-signal
  state told asked reply`

const deployment = (keys: ReadonlyArray<string>): Parameters<typeof scenario>[1] =>
  function* () {
    const otlp: Array<string> = []
    const collector = yield* listening((request, response) => {
      void buffer(request).then((body) => response.end(void otlp.push(`${request.url} ${body.toString()}`)))
    })
    const token = randomBytes(24).toString("hex")
    const env = { SPOOR_ENCRYPTION_KEYS: keys.join(), SPOOR_ADMIN_TOKEN: token }
    const traced = { env: { ...env, OTEL_EXPORTER_OTLP_ENDPOINT: collector, OTEL_LOGS_EXPORTER: "otlp" } }
    const worker = yield* launch(["work", join(import.meta.dirname, "planted.ts"), "--log-level", "debug"], traced)
    const server = yield* launch(["serve", "--port", "0", "--log-level", "debug"], traced)
    const url = yield* server.says("stdout", /http:\/\/127\.0\.0\.1:\d+/)
    const [http, own] = [clientOf(url, bearer(token)), yield* tenant({ url }, "default")]
    yield* worker.says("stderr", /Worker .* runs/)

    const dead = yield* plant()
    yield* workRemotely(own)
    const replies = [...(yield* writeAll(http, dead)), ...(yield* misuse(http))]
    const batch = /(?<=^POST \/api\/batches .*"id":")[^"]+/m.exec(replies.join("\n"))?.[0] ?? ""
    yield* worker.says("stderr", /subscriber "audit" failed/)
    yield* eventually(allJobs, (jobs) => {
      const deaths = jobs.filter(({ queue, state }) => state === "dead_letter" && queue !== "@hooks")
      const pages = jobs.filter(({ type }) => type.includes("page"))
      return pages.length >= deaths.length && jobs.every(({ finishedAt }) => finishedAt !== null)
    })
    const alerts = yield* receiver()
    yield* Alerts.set("dead", { when: { deadLetters: { atLeast: 1, within: "1 hour" } }, notify: alerts.notify })
    yield* alerts.has(1)

    // The application gets every value, so the searches below have something to find.
    const histories = yield* Effect.forEach(yield* allJobs, ({ id }) => own.get(`/v1/jobs/${id}/events`))
    const real = [...histories, yield* own.get(`/v1/jobs/${dead}`)].map(({ text }) => text).join()
    expect(PLANTED.split(/\s+/).filter((name) => !real.includes(`${SENSITIVE}${name}"`))).toEqual([])

    replies.push(...(yield* readAll(http, batch)))
    replies.push((yield* http.get(`/api/jobs/${dead}/events`, { accept: "text/event-stream" })).text)
    const commands = [
      ["events", "export"],
      ["events", "subscribers"],
      ["jobs", "list", "--json"],
      ["jobs", "show", dead],
      ["actors", "history", "Patient", "mine-patient", "--json"]
    ]
    const printed = yield* Effect.forEach(commands, (args) => spoor(args, { env }), { concurrency: 2 })
    expect(printed.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0])
    const shown = [...replies, ...printed.flatMap(({ stderr, stdout }) => (stdout + stderr).split("\n"))]
    expect.soft(leaks(SENSITIVE, [...shown, ...alerts.requests.map(({ body }) => body)])).toEqual([])
    expect(leaks(PERSONAL, shown)).not.toEqual([])
    const stored = leaks(SENSITIVE, yield* rowsWith(SENSITIVE))
    if (keys.length > 0) expect.soft(stored).toEqual([])
    else expect(stored).not.toEqual([])

    // The subscriber is still stuck, and a schedule keeps its own payload.
    expect((yield* Events.subscribers()).find(({ name }) => name === "audit")?.error).toBeTruthy()
    yield* Effect.andThen(Patient.of("mine-patient").erase(), Jobs.erase({ createdAfter: new Date(0) }))
    // A read of an actor repeats the key that it was asked for.
    const read = (yield* readAll(http, batch)).map((text) =>
      /^\/api\/(actors\/state|dashboard\/mailbox) /.test(text) ? text.replace('"key":"mine-patient"', "") : text
    )
    const left = [...(yield* rowsWith(PERSONAL)), ...(yield* rowsWith(SENSITIVE)), ...read]
    const notOfSchedules = left.filter((text) => !/hush-(posted-)?schedule/.test(text) || !text.includes("@yearly"))
    expect.soft([...leaks(PERSONAL, left), ...leaks(SENSITIVE, notOfSchedules)]).toEqual([])

    yield* Effect.all([worker.signal("SIGTERM"), server.signal("SIGTERM")])
    const logs = (yield* Effect.all([worker.ended, server.ended])).flatMap(({ stderr, stdout }) =>
      (stdout + stderr).split("\n")
    )
    expect(leaks(SENSITIVE, [...logs, ...otlp])).toEqual([])
    expect(leaks("step refund", otlp)).not.toEqual([])
    expect(leaks("mine-log", logs)).not.toEqual([])
    expect(new Set(otlp.map((one) => one.split(" ", 1)[0]))).toEqual(new Set(["/v1/traces", "/v1/metrics", "/v1/logs"]))
  }

describe("a deployment", { timeout: 180_000 }, () => {
  const encryptionKeys = [newKey()]
  scenario("with keys neither stores nor shows a sensitive value, and erases all", deployment(encryptionKeys), {
    encryptionKeys
  })
  scenario("without keys shows no sensitive value, and erases all", deployment([]))
})
