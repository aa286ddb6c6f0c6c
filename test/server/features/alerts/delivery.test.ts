import { describe, expect } from "@effect/vitest"
import { Effect, Redacted, Tracer } from "effect"
import { inspect } from "node:util"
import { Alerts, Job, Jobs, Projects, Queues, Schedules, Worker, Workers } from "spoor"
import { Spoor as PromiseSpoor } from "spoor/promise"
import { TestSpoor } from "spoor/testing"
import { Webhook } from "standardwebhooks"
import * as Audit from "../../../../server/insight/projections/Audit.ts"
import { projectNames } from "../../../../server/insight/views/Named.ts"
import { send } from "../../../../server/runtime/alerts/Send.ts"
import { holding, startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, reaches, scenario, start, store, tables } from "../../../support/spoor.ts"
import { bearer, clientOf, expectError, serve, tenant } from "../../entries/http/server.ts"
import { doom, doomed, pass, problemOf, type Received, receiver, secret, storyOf } from "./support.ts"

const paused = { concern: "Paused" } as const
const idOf = ({ headers }: Received) => String(headers["webhook-id"])
const verify = ({ body, headers }: Received) => new Webhook(secret).verify(body, headers as Record<string, string>)

const delivered = (name: string) =>
  eventually(Alerts.history(name), (entries) =>
    entries.every((entry) => entry._tag !== "Notified" || entry.delivery?.state === "succeeded")
  )

describe("an alert", () => {
  scenario("is one signed message for 50 dead letters among three workers, with a link, and one more", function* () {
    const to = yield* receiver()
    yield* serve({ publicUrl: "https://ops.example/jobs/" })
    yield* Effect.all([start(doomed), doom(50), TestSpoor.drain])
    for (let n = 0; n < 3; n++) yield* startPeer({}, Worker.layer({ polling: { max: 50 } }))
    yield* Alerts.set("dead", { when: { deadLetters: { atLeast: 10, within: "5 minutes" } }, notify: to.notify })
    yield* Effect.all([to.has(1), pass(20), pass(400), to.has(2), pass(100), delivered("dead")])

    expect(to.types()).toEqual(["alert.firing", "alert.resolved"])
    expect(to.requests.map(verify)[0]).toMatchObject({
      data: {
        alert: "dead",
        project: "default",
        summary: "50 dead letters in the last 5 min",
        url: expect.stringMatching(/^https:\/\/ops.example\/jobs\/jobs\?state=dead_letter&finished=.+&project=default$/)
      }
    })
    expect(yield* Jobs.counts()).toMatchObject({ succeeded: 0, dead_letter: 50 })
    expect(yield* Workers.list()).toHaveLength(3)

    const { schema, sql } = yield* tables
    yield* pass(2 * 86_400)
    expect(yield* sql`select from ${schema}.finished_jobs where type = '@alert'`).toEqual([])
  })

  scenario("is sent by a server alone", function* () {
    const to = yield* receiver()
    yield* Jobs.enqueue("Mail")
    yield* serve({ chores: true })
    yield* Alerts.set("idle", { when: { concern: "Unserved" }, notify: to.notify })
    yield* to.has(1)
    expect(to.requests[0]?.message.data.summary).toBe("No worker runs Mail in queue default")
  })

  scenario("on a delayed job, a schedule or uncounted failures needs no worker either", function* () {
    const to = yield* receiver()
    const worker = yield* startPeer({}, doomed, Worker.layer())
    for (const id of yield* doom(5)) yield* reaches(id, "dead_letter")
    yield* worker.stop
    yield* Jobs.enqueue("Mail", null, { delay: "10 seconds" })
    yield* Schedules.set("report", { job: "Report", every: "1 minute" })
    const rules: Readonly<Record<string, Alerts.When>> = {
      rate: { failureRate: { over: 0.5, within: "1 hour" } },
      schedule: { missedSchedule: "report" },
      wait: { waitOver: "1 minute", type: "Mail" }
    }
    for (const [name, when] of Object.entries(rules)) yield* Alerts.set(name, { when, notify: to.notify })
    yield* Effect.all([TestSpoor.advance("100 seconds"), serve({ chores: true }), to.has(2)])
    yield* Effect.andThen(TestSpoor.advance("100 seconds"), to.has(3))
    expect(to.requests.map(({ message }) => message.data.alert).toSorted()).toEqual(Object.keys(rules))
  })

  scenario("has arrived when a test's drain returns, with no time passed", function* () {
    const to = yield* receiver((response) => setTimeout(() => response.end(), 2500))
    yield* Alerts.set("rate", { when: { failureRate: { over: 0.5, within: "1 hour" } }, notify: to.notify })
    yield* Effect.all([start(doomed), TestSpoor.drain, doom(5), TestSpoor.drain])
    expect((yield* Alerts.history("rate"))[0]).toMatchObject({ kind: "firing", delivery: { state: "succeeded" } })
  })

  scenario("keeps a message that was given up on for 30 days", function* () {
    const to = yield* receiver((response) => response.writeHead(410).end())
    yield* Alerts.set("a", { when: paused, notify: to.notify })
    const ids: Array<string> = []
    for (const days of [20, 20, 1]) {
      ids.push(yield* Alerts.test("a"))
      yield* Effect.andThen(TestSpoor.drain, pass(days * 86_400))
    }
    const { schema, sql } = yield* tables
    expect(yield* sql`select id from ${schema}.finished_jobs order by seq`).toEqual(ids.slice(1).map((id) => ({ id })))
  })

  scenario("is sent by a paused worker with no free slot, in a project that may run nothing", function* () {
    const [to, Task] = [yield* receiver(), Job.make("Task")]
    const held = holding(Task)
    yield* start(held.layer, Worker.layer({ name: "w", concurrency: 1, shutdownGrace: 0 }))
    yield* Effect.all([Task.enqueue(), held.running(), Workers.pause("w"), Queues.pause("@alerts")])
    yield* Projects.create("default", { limits: { jobsPerDay: 0, concurrency: 0 } })
    yield* Alerts.set("a", { when: paused, notify: to.notify })
    yield* delivered("a").pipe(Effect.andThen(to.has(1)))
  })

  scenario("is retried under one id, shows the failure, and resolves only afterwards", function* () {
    const to = yield* receiver((response, nth) =>
      response.writeHead([500, 302][nth - 1] ?? 204, { location: "/else" }).end()
    )
    yield* Effect.andThen(Queues.pause("mail"), Alerts.set("a", { when: paused, notify: to.notify }))
    yield* TestSpoor.drain
    yield* problemOf("a", "A message is being retried: The receiver answered 500")
    yield* Effect.andThen(Alerts.remove("a"), pass(7))
    expect(to.types()).toEqual(["alert.firing", "alert.firing"])
    yield* Effect.all([start(Worker.layer()), TestSpoor.advance("13 seconds"), delivered("a")])

    expect(to.types()).toEqual(["alert.firing", "alert.firing", "alert.firing", "alert.resolved"])
    expect(to.requests.map(({ path }) => path)).not.toContain("/else")
    expect(new Set(to.requests.map(idOf)).size).toBe(2)
    to.requests.forEach(verify)
    const { schema, sql } = yield* tables
    yield* eventually(sql`select from ${schema}.alert_destinations`, (rows) => rows.length === 0)
  })

  scenario("adds no project while a message is on its way", function* () {
    const to = yield* receiver(() => {})
    yield* Alerts.set("a", { when: paused, notify: to.notify })
    yield* Effect.all([Alerts.test("a"), start(Worker.layer()), to.has(1)])
    expect(yield* projectNames(yield* store)).toEqual(["default"])
    expect(yield* Projects.list()).toMatchObject([{ name: "default" }])
  })

  scenario("has its messages brought back by a rebuild, sent or waiting", function* () {
    const to = yield* receiver((response, nth) => response.writeHead(nth === 2 ? 503 : 200).end())
    const db = yield* store
    yield* Alerts.set("a", { when: paused, notify: to.notify })
    yield* Effect.all([Alerts.test("a"), TestSpoor.drain, Queues.pause("mail"), pass(20), to.has(2)])
    yield* problemOf("a", "A message is being retried: The receiver answered 503")
    expect(yield* Audit.verify(db)).toMatchObject({ jobs: 2, differences: 0 })

    yield* db.sql`truncate ${db.schema}.jobs, ${db.schema}.finished_jobs`
    expect(yield* Audit.rebuild(db)).toMatchObject({ jobs: 2, differences: 2, repaired: 2 })
    yield* Effect.all([pass(20), to.has(3), delivered("a")])
    expect(yield* Audit.verify(db)).toMatchObject({ differences: 0 })
  })

  scenario("gives up on a message after a day, and goes on to the next", function* () {
    const to = yield* receiver((response, nth) => response.writeHead(nth === 1 ? 503 : 200).end())
    yield* Effect.andThen(Queues.pause("mail"), Alerts.set("a", { when: paused, notify: to.notify }))
    yield* Effect.all([TestSpoor.drain, pass(86_500)])
    yield* problemOf("a", "A message was not delivered: The receiver answered 503")
    yield* Effect.all([Queues.resume("mail"), pass(200), to.has(2)])
    expect(to.types()).toEqual(["alert.firing", "alert.resolved"])
  })

  scenario("fires once when the reply to its commit is lost", function* () {
    const [to, proxy] = [yield* receiver(), yield* startProxy()]
    const { schema, sql } = yield* tables
    yield* Effect.andThen(Queues.pause("mail"), Alerts.set("a", { when: paused, notify: to.notify }))
    const stalled = yield* proxy.stallOnceCommitted(
      Effect.map(sql`select from ${schema}.jobs where type = '@alert'`, (rows) => rows.length > 0)
    )
    yield* startPeer({ url: proxy.url }, Worker.layer({ polling: { max: 100 } }))
    yield* stalled
    proxy.cut()
    proxy.resume()
    yield* Effect.all([to.has(1), pass(60), delivered("a")])
    expect(yield* storyOf("a")).toEqual(["Defined", "Fired", "firing"])
    expect(to.requests).toHaveLength(1)
  })

  scenario("does not keep a worker from being idle or from stopping while its receiver hangs", function* () {
    const to = yield* receiver((response, nth) => nth > 1 && response.end())
    yield* Effect.andThen(Queues.pause("mail"), Alerts.set("a", { when: paused, notify: to.notify }))
    const once = Effect.provide(
      Worker.use((worker) => worker.idle()),
      Worker.layer()
    )
    yield* Effect.andThen(once, to.has(1))
    expect((yield* Alerts.history("a"))[0]).toMatchObject({ delivery: { state: "pending" } })
    yield* once
    expect((yield* Alerts.history("a"))[0]).toMatchObject({ delivery: { state: "succeeded" } })
    expect(new Set(to.requests.map(idOf)).size).toBe(1)
  })
})

describe("a request", () => {
  const post = (url: string, timeout = 10_000) => send({ kind: "webhook", url, secret }, "id", "{}", timeout)

  scenario("ends although the receiver hangs, or sends a body without end", function* () {
    expect(yield* post((yield* receiver(() => {})).url, 200)).toEqual({
      message: "The receiver did not answer in 200 ms"
    })
    let isClosed = false
    const endless = yield* receiver((response) => {
      const timer = setInterval(() => response.write("x".repeat(10_000)), 1)
      response.on("close", () => (clearInterval(timer), (isClosed = true)))
    })
    expect(yield* post(endless.url)).toBeUndefined()
    yield* eventually(
      Effect.sync(() => isClosed),
      Boolean
    )
  })

  scenario("obeys Retry-After and 410, and sends a URL's credentials as a header", function* () {
    const to = yield* receiver((response, nth) =>
      response.writeHead(nth === 1 ? 429 : 410, { "retry-after": "90" }).end()
    )
    expect(yield* post(to.url.replace("//", "//me:p%40ss@"))).toMatchObject({ retryIn: 90_000 })
    expect(to.requests[0]?.headers.authorization).toBe(`Basic ${btoa("me:p@ss")}`)
    expect(yield* post(to.url)).toMatchObject({ retryIn: "never" })
  })
})

describe("a destination", () => {
  scenario("is shown nowhere, and is out of an API key's reach", function* () {
    const to = yield* receiver((response) => response.writeHead(500).end("hush"))
    const adminToken = "the-token-of-the-operator"
    const server = yield* serve({ adminToken })
    const [operator, key] = [clientOf(server.url, bearer(adminToken)), yield* tenant(server, "default")]
    const peer = yield* startPeer({}, Worker.layer())
    const when = { dead_letters: { at_least: 1, within_seconds: 60 } }
    const hook = {
      name: "hook",
      when,
      notify: { webhook: `${to.url.replace("//", "//hush:hush@")}/hush?hush`, secret }
    }
    const replies = [yield* operator.post("/api/alerts/set", hook)]
    expect(replies[0]?.json).toMatchObject({ when, state: "ok", notify: { kind: "webhook", target: to.url } })
    yield* Alerts.set("slack", { when: paused, notify: { slack: Redacted.make(`${to.url}/services/hush`) } })
    const id = String((yield* operator.post("/api/alerts/test", { name: "hook" })).json.id)
    yield* Effect.all([Alerts.test("slack"), problemOf("hook", "500"), problemOf("slack", "500")])
    expect(to.requests.map(({ path }) => path).toSorted()).toEqual(["/hush?hush", "/services/hush"])

    for (const path of ["alerts", "alerts/history?name=hook", "dashboard/concerns"])
      replies.push(yield* operator.get(`/api/${path}`))
    expect(replies.at(-1)?.json.data).toMatchObject([{ type: "BrokenAlert" }, { type: "BrokenAlert" }])
    const { schema, sql } = yield* tables
    const stored =
      yield* sql`select event::text from ${schema}.events event union all select state::text from ${schema}.entities`
    const shown = JSON.stringify([replies.map(({ text }) => text), stored, peer.log])
    expect(shown).toContain("was not delivered")
    for (const hidden of ["hush", secret.slice(6)]) expect(shown).not.toContain(hidden)

    expect((yield* key.post("/api/alerts/set", hook)).status).toBe(401)
    expectError(yield* key.get(`/v1/jobs/${id}`), 404, "job_not_found")
    for (const action of ["retry", "replay", "cancel"])
      expectError(yield* key.post(`/v1/jobs/${id}/${action}`, {}), 404, "job_not_found")
    // A job with the same names is just one of the project's own.
    const own = { job_type: "@alert", queue: "@alerts", payload: to.requests[0]?.message }
    const { json } = yield* key.post("/v1/jobs", own)
    yield* TestSpoor.drain
    expect((yield* Jobs.get(String(json.id))).state).toBe("pending")
    expect(to.requests).toHaveLength(2)
  })

  scenario("is in no span, nor in the error of a connection that breaks", function* () {
    const to = yield* receiver((response) => response.destroy())
    const spans: Array<Tracer.NativeSpan> = []
    const tracer = Tracer.make({ span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1]! })
    const notify = { webhook: `${to.url.replace("//", "//hush:hush@")}/hush`, secret }
    const send = Effect.all([Alerts.set("a", { when: paused, notify }), Alerts.test("a"), TestSpoor.drain])
    yield* Effect.withTracer(Effect.withSpan(send, "deploy"), tracer)
    const { problem } = yield* problemOf("a", "The receiver was not reached (UND_ERR_SOCKET)")
    const shown = inspect([problem, spans], { depth: 8, maxArrayLength: null, maxStringLength: null })
    expect(shown).toContain("deploy")
    for (const hidden of ["hush", secret.slice(6)]) expect(shown).not.toContain(hidden)
  })

  scenario("is set, silenced and tested from spoor/promise", function* () {
    const [to, { schemaName: schema }] = [yield* receiver(), yield* store]
    yield* Effect.promise(async () => {
      await using spoor = await PromiseSpoor.connect({ url: databaseUrl, schema })
      await spoor.alerts.set("a", { when: { waitOver: "1 minute" }, notify: to.notify })
      expect((await spoor.alerts.silence("a", { for: "1 hour" })).silencedUntil).toBeInstanceOf(Date)
      await spoor.alerts.test("a")
      await expect(spoor.alerts.get("b")).rejects.toMatchObject({ _tag: "AlertNotFound" })
    })
    yield* Effect.andThen(TestSpoor.drain, to.has(1))
    expect(to.types()).toEqual(["alert.test"])
  })
})
