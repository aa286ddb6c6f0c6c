/** Masking, filters and reveals. `markers.test.ts` searches all that a deployment stores and says. */
import { describe, expect } from "@effect/vitest"
import { Effect, Layer, Redacted, Schema } from "effect"
import { Events, Job, Jobs, Schedules, type Spoor, Throttle, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import * as v from "valibot"
import { Viewer } from "../../../../server/engine/jobs/Masking.ts"
import * as PromiseJob from "../../../../server/entries/promise/Job.ts"
import { toEffectJob } from "../../../../server/entries/promise/JobType.ts"
import { MASK, replace } from "../../../../shared/features/privacy/Sensitivity.ts"
import { eventually } from "../../../support/eventually.ts"
import { newKey, refusal, scenario, start, store, tables } from "../../../support/spoor.ts"
import { spoor } from "../../entries/cli/terminal.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"

const MARK = "hush-hush"
const secret = (name: string) => `${MARK}-${name}`

const MailPayload = Schema.Struct({ order: Schema.String, to: Schema.Array(Schema.Struct({ email: Schema.String })) })
const Mail = Job.make("Mail", { payload: MailPayload, sensitive: ["to.email"], maxAttempts: 1 })
const mail = { order: "order-1042", to: [{ email: secret("email") }] }

const Pay = Job.make("Pay", { payload: Schema.String, sensitive: true })

const Token = Schema.Struct({ token: Schema.Redacted(Schema.String), user: Schema.String })
const token = (user: string) => ({ token: Redacted.make(secret("token")), user })

const settled = eventually(
  Effect.map(Jobs.list({ limit: 100 }), ({ data }) => data.every(({ finishedAt }) => finishedAt !== null)),
  Boolean
)

const operatorWith = (rights: { reveal?: boolean; readOnly?: boolean }) =>
  serve({ authorize: () => ({ name: "ada", ...rights }) })

describe("a sensitive value", () => {
  const byEmail = { payloadPath: "to.0.email", payloadValue: secret("email") }
  const BY_EMAIL = `payload_path=to.0.email&payload_value=${secret("email")}`

  scenario("is found by the application, and a filter that cannot see it is refused", function* () {
    yield* Effect.all([Mail.enqueue(mail), Pay.enqueue(secret("card"))])
    const http = yield* operatorWith({ reveal: true })
    const own = yield* tenant(http, "default")
    const found = (client: typeof own | typeof http, query: string) =>
      Effect.map(
        client.get(`${client === own ? "/v1" : "/api/dashboard"}/jobs?${query}`),
        ({ json }) => json.data.length
      )
    expect([yield* found(http, `payload_text=${MARK}`), yield* found(own, `payload_text=${MARK}`)]).toEqual([0, 2])
    expect(yield* found(http, "payload_text=order-1042")).toBe(1)
    expect(yield* found(http, "payload_path=order&payload_value=order-1042")).toBe(1)
    expect((yield* Jobs.list(byEmail)).data).toHaveLength(1)
    expectError(yield* http.get(`/api/dashboard/jobs?${BY_EMAIL}`), 400, "invalid_request", "payloads of Mail")
    for (const query of [`payload_text=to.0.email%3D${secret("email")}`, `job_type=Pay&payload_text=${MARK}`]) {
      expect(yield* found(own, query)).toBe(1)
      for (const path of ["/api/jobs", "/api/jobs/counts", "/api/dashboard/jobs", "/api/dashboard/bulk/cancel"])
        expectError(yield* http.get(`${path}?${query}`), 400, "invalid_request", "cannot see the sensitive values")
    }
  })

  scenario("is erased by an operator who may reveal it, and never silently missed", function* () {
    const [id] = yield* Effect.all([Mail.enqueue(mail), Mail.enqueue({ ...mail, to: [] })])
    const erase = (filter: Jobs.Filter, canReveal: boolean) =>
      Effect.provideService(Jobs.erase(filter), Viewer, { canReveal })
    const filter = { payloadText: secret("email") }
    expect(yield* refusal(erase(filter, false))).toContain("payloads of Mail")
    const dashboard = yield* (yield* operatorWith({})).get(`/api/dashboard/bulk/erase?payload_text=${MARK}`)
    expectError(dashboard, 400, "invalid_request", "payloads of Mail")
    expect(yield* erase(filter, true)).toBe(1)
    expect((yield* Jobs.get(id)).erasedAt).toBeDefined()
    expect(yield* erase({ payloadPath: "order", payloadValue: mail.order }, false)).toBe(1)
  })

  scenario(
    "is refused as a filter for everyone, if it is encrypted",
    function* () {
      yield* Mail.enqueue(mail)
      const calls: Array<Effect.Effect<unknown, unknown, Spoor>> = [
        Jobs.list(byEmail),
        Jobs.cancelAll(byEmail),
        Jobs.erase(byEmail),
        Jobs.erase({ payloadText: MARK })
      ]
      for (const call of calls) expect(yield* refusal(call)).toContain("cannot see the encrypted values")
      expect((yield* Jobs.list({ payloadText: mail.order })).data).toHaveLength(1)
    },
    { encryptionKeys: [newKey()] }
  )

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

    const key = ({ email }: { email: string }) => String(BigInt(email))
    const Keyed = Job.make("Keyed", {
      payload: Schema.Struct({ email: Schema.String }),
      sensitive: ["email"],
      throttle: Throttle.mutex("each", { key })
    })
    expect(yield* refusal(Keyed.enqueue({ email: secret("email") }))).toContain(`Cannot convert ${MASK} to`)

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

describe("an operator", () => {
  scenario("cannot erase or retry every job by giving no filter", function* () {
    const id = yield* Jobs.enqueue("Plain")
    const http = yield* operatorWith({})
    for (const path of ["/api/jobs/erase", "/api/jobs/retry"])
      expectError(yield* http.post(path, {}), 400, "invalid_request", "Give at least one filter")
    expect((yield* Jobs.get(id)).state).toBe("pending")
  })
})

describe("an application that only has Redacted fields", () => {
  const Reset = Job.make("Reset", { payload: Token, success: Token })

  const makesKey = Effect.fnUntraced(function* (rights: { reveal?: boolean }) {
    return (yield* (yield* operatorWith(rights)).post("/api/projects/default/keys", {})).status
  })

  scenario("lets its operators make API keys, unless it says that they may not reveal", function* () {
    yield* Reset.enqueue(token("ada"), { delay: "1 day" })
    yield* start(Reset.toLayer(Effect.succeed), Worker.layer())
    expect([yield* makesKey({}), yield* makesKey({ reveal: false })]).toEqual([201, 403])

    // The option covers no more than the schema did.
    yield* Job.make("Reset", { payload: Token, sensitive: ["token"] }).enqueue(token("ada"), { delay: "1 day" })
    expect(yield* makesKey({})).toBe(403)
  })

  scenario("lets them make keys and watch tokens, if its worker is remote", function* () {
    const http = yield* operatorWith({})
    const { key } = yield* tenant(http, "default")
    const worker = RemoteWorker.layer(Reset.toLayer(Effect.succeed))
    const id = yield* Jobs.enqueue("Reset", { token: "t", user: "ada" })
    yield* start(Layer.provide(worker, SpoorClient.layer({ url: http.url, key })))
    yield* settled
    expect((yield* http.get(`/api/jobs/${id}`)).json.result).toBe(MASK)
    expect((yield* http.post(`/api/jobs/${id}/watch-token`, {})).json).toHaveProperty("token")
    expect(yield* makesKey({})).toBe(201)
  })

  scenario("keeps the keys of its key functions readable, unless they have the value", function* () {
    const throttle = [
      Throttle.mutex("user", { key: ({ user }: typeof Token.Type) => user }),
      Throttle.mutex("token", { key: (given: typeof Token.Type) => `t:${Redacted.value(given.token)}` })
    ]
    const Keyed = Job.make("Keyed", { payload: Token, throttle })
    const id = yield* Keyed.enqueue(token("ada"))
    yield* Jobs.update(id, { payload: { token: secret("other"), user: "bob" } })
    yield* start(
      Keyed.toLayer(() => Effect.void),
      Worker.layer()
    )
    yield* settled
    const history = JSON.stringify(yield* Jobs.history(id))
    expect(history.match(/(?<="key":")(hmac:|[^"]*)/g)?.toSorted()).toEqual(["ada", "bob", "hmac:", "hmac:"])
    expect([...((yield* (yield* store).configs.current(yield* store, "default")).hashedThrottles ?? [])]).toEqual([
      "token"
    ])
  })
})
