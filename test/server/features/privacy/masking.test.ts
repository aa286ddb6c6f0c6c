import { describe, expect } from "@effect/vitest"
import { Effect, Exit, Logger, Redacted, Schema, Tracer } from "effect"
/** Plants a marker wherever a sensitive value can be, and looks for it in all that an operator can read. */
import { randomBytes } from "node:crypto"
import { inspect } from "node:util"
import { Events, Flow, Job, Jobs, Schedules, Throttle, Worker } from "spoor"
import * as v from "valibot"
import { ServerApi } from "../../../../server/entries/http/Router.ts"
import * as PromiseJob from "../../../../server/entries/promise/Job.ts"
import { toEffectJob } from "../../../../server/entries/promise/JobType.ts"
import { MASK, replace } from "../../../../shared/features/privacy/Sensitivity.ts"
import { eventually } from "../../../support/eventually.ts"
import { scenario, start, tables } from "../../../support/spoor.ts"
import { spoor } from "../../entries/cli/terminal.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"

const MARK = "hush-hush"
const secret = (name: string) => `${MARK}-${name}`

class Declined extends Schema.TaggedError<Declined>()("Declined", { card: Schema.String }) {}
class Expired extends Schema.TaggedError<Expired>()("Expired", { token: Schema.Redacted(Schema.String) }) {}

const MailPayload = Schema.Struct({ order: Schema.String, to: Schema.Array(Schema.Struct({ email: Schema.String })) })
const Mail = Job.make("Mail", { payload: MailPayload, sensitive: ["to.email"], maxAttempts: 1 })
const mail = { order: "order-1042", to: [{ email: secret("email") }] }

const Pay = Job.make("Pay", {
  payload: Schema.String,
  success: Schema.String,
  error: Declined,
  sensitive: true,
  maxAttempts: 1
})
const Token = Schema.Struct({ token: Schema.Redacted(Schema.String), user: Schema.String })
const Reset = Job.make("Reset", { payload: Token, success: Token, error: Expired, maxAttempts: 1 })
const Next = Job.make("Next", { payload: Schema.Unknown, maxAttempts: 1 })
const Parent = Job.make("Parent", {})

const token = (user: string) => ({ token: Redacted.make(secret("token")), user })

const handlers = [
  Mail.toLayer(({ to }) => Effect.fail(new Error(`No mailbox at ${to[0]?.email}`, { cause: { to } }))),
  Pay.toLayer(
    Effect.fnUntraced(function* (card, job) {
      yield* job.progress(0.5, { card: secret("progress") })
      yield* job.step("charge", Schema.String, Effect.succeed(secret("step")))
      yield* Effect.ignore(job.step("refund", Schema.String, Effect.fail(new Declined({ card: secret("step-error") }))))
      return card.endsWith("bad") ? yield* new Declined({ card: secret("error") }) : secret("result")
    })
  ),
  Reset.toLayer((given) =>
    given.user === "late" ? new Expired({ token: Redacted.make(secret("expired")) }) : Effect.succeed(given)
  ),
  Next.toLayer((given) => Effect.fail(new Error(`Could not use ${JSON.stringify(given)}`))),
  Parent.toLayer(() => Effect.asVoid(Pay.child("pay", secret("child"))))
] as const

const reads = Object.values(ServerApi.groups)
  .flatMap((group) => Object.values<{ method: string; path: string }>(group.endpoints))
  .filter(({ method, path }) => method === "GET" && path.startsWith("/api/"))
  .map(({ path }) => path)

const settled = eventually(
  Effect.map(Jobs.list({ limit: 100 }), ({ data }) => data.every(({ finishedAt }) => finishedAt !== null)),
  Boolean
)

const operatorWith = (rights: { reveal?: boolean; readOnly?: boolean }) =>
  serve({ authorize: () => ({ name: "ada", ...rights }) })

describe("a sensitive value", () => {
  const staysHidden = (isInClear: boolean): Parameters<typeof scenario>[1] =>
    function* () {
      const hooked: Array<unknown> = []
      const told: Array<unknown> = []
      const hook = Events.onDeadLetter(
        "page",
        ({ payload }) =>
          Effect.sync(() => hooked.push(payload)).pipe(Effect.andThen(Effect.fail(new Error(JSON.stringify(payload))))),
        { maxAttempts: 1 }
      )
      const spans: Array<Tracer.NativeSpan> = []
      const tracer = Tracer.make({
        span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] as Tracer.Span
      })
      const logger = Logger.layer([Logger.map(Logger.formatJson, (line) => void told.push(line))])

      const paid = yield* Pay.enqueue(secret("card"), { idempotencyKey: secret("key") })
      yield* Jobs.signal(paid, "approved", secret("signal"), { idempotencyKey: secret("signal-key") })
      const updated = yield* Mail.enqueue(mail, { unique: { key: secret("unique") } })
      yield* Jobs.update(updated, { payload: { ...mail, to: [{ email: secret("updated") }] } })
      yield* Jobs.enqueue("Mail", mail, { maxAttempts: 1 })
      yield* Reset.enqueue(token("late"))
      yield* Flow.enqueue(Flow.job(Reset, token("ada")).pipe(Flow.andThen(Next)))
      yield* Parent.enqueue()
      yield* Schedules.set("weekly", { job: Mail, payload: mail, cron: "@yearly" })
      yield* start(...handlers, hook, Worker.layer()).pipe(Effect.withTracer(tracer), Effect.provide(logger))

      expect(yield* Effect.flip(Pay.run(secret("bad")))).toMatchObject({ card: secret("error") })
      expect(Redacted.value((yield* Reset.run(token("ada"))).token)).toBe(secret("token"))
      yield* eventually(
        Effect.sync(() => hooked.length),
        (count) => count === 5
      )
      yield* settled
      expect(hooked).toContainEqual(mail)

      const http = yield* operatorWith({})
      const { data: jobs } = yield* Jobs.list({ limit: 100 })
      const paths = reads.flatMap((path) =>
        jobs.map(({ id, traceId }) =>
          path
            .replace(":id", path.includes("traces") ? traceId : path.includes("recurring") ? "weekly" : id)
            .replace(/:\w+/, "1")
        )
      )
      const replies = yield* Effect.forEach(new Set(paths), (path) =>
        Effect.map(http.get(path), ({ text }) => `${path} ${text}`)
      )
      replies.push((yield* http.get(`/api/jobs/${paid}/events`, { accept: "text/event-stream" })).text)
      // An exporter sends a span's failure, and not the value of a success.
      for (const { attributes, events, status } of spans)
        told.push([[...attributes], events, status._tag === "Ended" && Exit.asVoid(status.exit)])
      const seen = [...replies, ...told.map((one) => inspect(one, { depth: 10 }))]
      expect(seen.filter((text) => text.includes(MARK))).toEqual([])
      expect(replies.filter((text) => text.includes('"internal_error"'))).toEqual([])
      expect(spans.map(({ name }) => name)).toContain("step refund")

      expect((yield* http.get(`/api/jobs/${updated}`)).json).toMatchObject({
        payload: { order: "order-1042", to: [{ email: MASK }] },
        failure: { message: `No mailbox at ${MASK}` }
      })
      const own = yield* tenant(http, "default")
      expect((yield* own.get(`/v1/jobs/${paid}`)).json).toMatchObject({
        payload: secret("card"),
        result: secret("result")
      })

      const found = (client: typeof own | typeof http, query: string) =>
        Effect.map(client.get(`${client === own ? "/v1" : "/api"}/jobs?${query}`), ({ json }) => json.data.length)
      for (const query of [`payload_text=${MARK}`, `payload_text=to.0.email%3D${secret("email")}`]) {
        expect([query, yield* found(http, query), (yield* found(own, query)) > 0]).toEqual([query, 0, isInClear])
      }
      expect(yield* found(http, "job_type=Mail&payload_text=order-1042")).toBe(2)
    }

  const title = "is in no reply to an operator, log line or span, and is whole for the application"
  scenario(title, staysHidden(true))
  scenario(`${title}, if it is encrypted`, staysHidden(false), {
    encryptionKeys: [randomBytes(32).toString("base64")]
  })

  scenario("is not printed by the command line, except by a reveal", function* () {
    const id = yield* Mail.enqueue(mail, { idempotencyKey: secret("key") })
    const outputs = yield* Effect.forEach(
      [
        ["jobs", "show", id, "--json"],
        ["events", "export"],
        ["jobs", "show", id, "--reveal"]
      ],
      (args) => Effect.map(spoor(args), ({ stdout }) => [stdout.includes("order-1042"), stdout.includes(MARK)])
    )
    expect(outputs).toEqual([
      [true, false],
      [true, false],
      [true, true]
    ])
    expect((yield* Jobs.history(id)).at(-1)).toMatchObject({
      _tag: "Revealed",
      what: "job",
      by: expect.stringContaining("@")
    })
  })

  scenario("is declared by a remote worker, which gets it whole and whose errors lose it", function* () {
    const own = yield* tenant(yield* operatorWith({}), "default")
    const { json } = yield* own.post("/v1/workers/register", { job_types: [{ name: "Mail", sensitive: ["to.email"] }] })
    const id = yield* Jobs.enqueue("Mail", mail)
    const worker = { worker_id: json.worker_id }
    expect((yield* own.post("/v1/workers/poll", { ...worker, wait_seconds: 20 })).json).toMatchObject({
      jobs: [{ payload: mail }]
    })
    const error = `No mailbox at ${secret("email")}`
    yield* own.post("/v1/workers/ack", { ...worker, job_id: id, lease: 1, status: "failed", error })
    expect((yield* Jobs.get(id)).failure?.message).toBe(`No mailbox at ${MASK}`)
  })

  scenario("is not quoted by a refusal, by a subscriber's error or by a schedule", function* () {
    yield* Schedules.set("weekly", { job: Mail, payload: mail, cron: "@yearly" })
    expect((yield* (yield* operatorWith({})).get("/api/recurring/weekly")).json.payload).toEqual({
      ...mail,
      to: [{ email: MASK }]
    })

    const enqueue = Mail.enqueue(mail, { idempotencyKey: secret("key") })
    expect((yield* Effect.flip(Effect.andThen(enqueue, enqueue))).message).toContain(`idempotency key "${MASK}"`)

    const throttle = Throttle.fixedWindow("mails", { limit: 1, per: "1 day", key: "email", onLimit: "refuse" })
    const Limited = Job.make("Limited", { payload: Schema.Struct({ email: Schema.String }), sensitive: true, throttle })
    const limited = Limited.enqueue({ email: secret("email") })
    expect((yield* Effect.flip(Effect.andThen(limited, limited))).message).toMatch(/limit for the key "hmac:/)

    const payload = v.object({ email: v.pipe(v.string(), v.email()) })
    const Invite = toEffectJob(PromiseJob.make("Invite", { payload, sensitive: ["email"] }))
    expect((yield* Effect.flip(Invite.enqueue({ email: secret("typo") }))).message).toBe(
      `payload.email: Invalid email: Received "${MASK}"`
    )

    yield* start(Events.subscribe("audit", (entry) => Effect.fail(new Error(JSON.stringify(entry)))))
    const error = Effect.map(Events.subscribers(), (all) => all.find(({ name }) => name === "audit")?.error)
    expect(yield* eventually(error, Boolean)).toBe(`Error: ${MASK}`)
  })

  scenario("is masked in older jobs once their type has it, and in its own jobs once it no longer does", function* () {
    const Plain = Job.make("Mail", { payload: MailPayload, maxAttempts: 1 })
    const failing = Plain.toLayer(({ to }) => Effect.fail(new Error(`No mailbox at ${to[0]?.email}`)))
    const old = yield* Plain.enqueue(mail)
    yield* Effect.scoped(Effect.andThen(start(failing, Worker.layer()), settled))
    const http = yield* operatorWith({})
    const leaks = (id: string) =>
      Effect.forEach([`/api/jobs/${id}`, `/api/jobs/${id}/events`, "/api/dashboard/dead-letters"], (path) =>
        Effect.map(http.get(path), ({ text }) => text.includes(MARK))
      )
    expect(yield* leaks(old)).toEqual([true, true, true])

    // Only an enqueue registers it here.
    const own = yield* Mail.enqueue(mail, { delay: "1 day" })
    expect(yield* leaks(old)).toEqual([false, false, false])
    expect((yield* http.get(`/api/jobs?payload_text=${MARK}`)).json.data).toEqual([])

    yield* Effect.scoped(
      start(
        Mail.toLayer(() => Effect.void),
        Worker.layer()
      )
    )
    yield* Effect.scoped(start(failing, Worker.layer()))
    expect([(yield* leaks(old))[0], (yield* leaks(own))[0]]).toEqual([true, false])
  })

  scenario("is never replaced by its mask", function* () {
    const id = yield* Mail.enqueue(mail)
    const http = yield* operatorWith({})
    const { payload } = (yield* http.get(`/api/jobs/${id}`)).json
    yield* Jobs.cancel(id)
    for (const reply of [
      yield* http.post(`/api/jobs/${id}/update`, { payload }),
      yield* http.post(`/api/jobs/${id}/replay`, { payload }),
      yield* http.post("/api/jobs", { job_type: "Mail", payload }),
      yield* http.put("/api/recurring/a", { job_type: "Mail", payload, cron_expression: "@daily" })
    ]) {
      expectError(reply, 400, "invalid_request", "body.payload.to[0].email: [sensitive] only stands for")
    }
    const again = yield* http.post(`/api/jobs/${id}/replay`, {})
    expect([again.json.payload, (yield* Jobs.get(String(again.json.id))).payload]).toEqual([payload, mail])
  })

  scenario("is revealed only to an operator who may, and the history says so", function* () {
    const id = yield* Pay.enqueue(secret("card"))
    const [plain, trusted] = [yield* operatorWith({}), yield* operatorWith({ reveal: true, readOnly: true })]
    const path = `/api/dashboard/jobs/${id}/reveal`
    expectError(yield* plain.post(path, { what: "payload" }), 403, "forbidden", "with reveal")
    expectError(yield* plain.post("/api/projects/default/keys", {}), 403, "forbidden", "API key")
    expectError(yield* plain.post(`/api/jobs/${id}/watch-token`, {}), 403, "forbidden", "watch token")
    expectError(yield* trusted.post(path, { what: "event", event: 9 }), 400, "invalid_request")
    expectError(yield* trusted.post(`/api/jobs/${id}/cancel`), 403, "forbidden")
    expect(yield* Jobs.history(id)).toHaveLength(1)

    expect((yield* trusted.post(path, { what: "payload" })).json).toEqual({ value: secret("card") })
    expect((yield* trusted.post(path, { what: "event", event: 1 })).json).toMatchObject({
      value: { payload: secret("card") }
    })
    expect((yield* Jobs.history(id)).slice(1)).toMatchObject([
      { _tag: "Revealed", what: "payload", by: "ada" },
      { _tag: "Revealed", what: "event", event: 1, by: "ada" }
    ])
    expect((yield* (yield* operatorWith({ reveal: true })).post("/api/projects/default/keys", {})).status).toBe(201)
  })

  scenario("is left out in SQL exactly where the rules mask it", function* () {
    let seed = 7
    const below = (n: number) => (seed = (seed * 48_271) % 2_147_483_647) % n
    const some = <A>(make: () => A) => Array.from({ length: below(4) }, make)
    const json = (depth: number): unknown => {
      const kind = depth === 0 ? 0 : below(3)
      if (kind === 0) return ['a "b"', 1.5, null, true][below(4)]
      return kind === 1
        ? some(() => json(depth - 1))
        : Object.fromEntries(some(() => ["abc"[below(3)], json(depth - 1)]))
    }
    const step = () => "ab*1"[below(4)] ?? ""
    const cases = Array.from({ length: 500 }, () => ({
      value: [json(4)],
      paths: [[step(), ...some(step)], some(step)]
    }))
    const { schema, sql } = yield* tables
    const rows = yield* sql<{ text: string }>`
      select ${schema}.masked(one -> 'value', (one -> 'paths')::jsonb) as text
      from json_array_elements(${JSON.stringify(cases)}::json) one`
    expect(rows.map(({ text }) => text)).toEqual(
      cases.map(({ paths, value }) => JSON.stringify(replace(value, paths, () => null)))
    )
  })
})
