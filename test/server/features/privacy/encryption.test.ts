import { Deferred, Effect, Option, Schema, Stream } from "effect"
import { Events, Flow, Job, Jobs, Message, Schedules, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { findConcerns } from "../../../../server/insight/views/Concerns.ts"
import { heads } from "../../../../server/runtime/worker/Poller.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { MAX_BYTES } from "../../../../shared/features/privacy/Encrypted.ts"
import { rowsWith } from "../../../support/dump.ts"
import { unpack } from "../../../support/log.ts"
import {
  anotherApplication,
  eventually,
  listed,
  newKey,
  openTransaction,
  reaches,
  refusal,
  scenario,
  start,
  store,
  story,
  tables,
  until
} from "../../../support/spoor.ts"
import { puppet } from "../../entries/http/remote/puppet.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"
import { request } from "../sql/calls.ts"

const [KEY, OTHER] = [newKey(), newKey()]
const keyed = { encryptionKeys: [KEY] }

/** Every secret of these tests begins with this. */
const MARKER = "s3cr3t!"
const secret = (name: string) => `${MARKER}${name}`

const expectNoMarker = Effect.map(rowsWith(MARKER), (rows) => expect(rows).toEqual([]))

const worker = () => Worker.layer({ polling: { max: 25 } })
const ownKeyId = Effect.map(store, ({ keyring }) => keyring?.ids[0])

class Declined extends Schema.TaggedError<Declined>()("Declined", { card: Schema.String }) {}

const text = { payload: Schema.String, success: Schema.String }
const Echo = Job.make("Echo", { ...text, error: Declined, maxAttempts: 1, sensitive: true })
const echo = () =>
  Echo.toLayer((card) => (card.endsWith("bad") ? Effect.fail(new Declined({ card })) : Effect.succeed(`${card} echo`)))

const Mail = Job.make("Mail", {
  payload: Schema.Struct({ to: Schema.String, template: Schema.String }),
  success: Schema.String,
  sensitive: ["to"]
})
const mail = () => Mail.toLayer(({ to }) => Effect.succeed(to))

const concerns = Effect.gen(function* () {
  const own = yield* store
  return (yield* findConcerns(own, yield* own.configs.current(own, "default"), ["MissingKey", "StuckSchedule"])).flat()
})

describe("no table holds a sensitive value, and the code gets the real one", () => {
  scenario(
    "payloads, updates, results, errors, failures, hooks and subscribers",
    function* () {
      const heard: Array<unknown> = []
      const hear = (value: unknown) => Effect.sync(() => heard.push(value))
      const updated = yield* Echo.enqueue(secret("first"))
      yield* Jobs.update(updated, { payload: secret("second") })
      const bad = yield* Echo.enqueue(secret("bad"))
      const byName = yield* Jobs.enqueue("Echo", secret("by name"), { delay: "1 day" })
      yield* start(
        Echo.onSuccess("note", ({ payload, result }) => hear([payload, result])),
        Echo.onDeadLetter("note", ({ error, failure }) => hear([error?.card, failure?.name])),
        Events.subscribe("results", ({ event }) => hear(event.result), { events: ["Succeeded"], type: "Echo" })
      )
      yield* start(echo(), worker())

      expect(yield* Echo.await(updated)).toBe(secret("second echo"))
      expect(yield* Effect.flip(Echo.await(bad))).toEqual(new Declined({ card: secret("bad") }))
      yield* until(() => heard.length === 3)
      expect(heard).toContainEqual([secret("second"), secret("second echo")])
      expect(heard).toContainEqual([secret("bad"), "Declined"])
      expect(heard).toContainEqual(secret("second echo"))
      expect(yield* Jobs.get(updated)).toMatchObject({ payload: secret("second"), result: secret("second echo") })
      expect((yield* Jobs.get(updated, { asOf: 1 })).payload).toBe(secret("first"))
      expect((yield* Jobs.get(bad)).failure).toEqual({ kind: "error", name: "Declined", message: "[sensitive]" })
      expect(yield* Jobs.history(bad)).toContainEqual(
        expect.objectContaining({ _tag: "Failed", error: { _tag: "Declined", card: secret("bad") } })
      )
      expect((yield* TestSpoor.assertEnqueued(Echo, { payload: secret("by name") })).id).toBe(byName)
      yield* expectNoMarker
    },
    keyed
  )

  scenario(
    "the progress and the result of a run whose type has become sensitive meanwhile",
    function* () {
      const [Before, After] = [Job.make("Late", text), Job.make("Late", { ...text, sensitive: true })]
      const mayEnd = yield* Deferred.make<void>()
      const late = Before.toLayer((_, job) =>
        Deferred.await(mayEnd).pipe(Effect.andThen(job.progress(0.5, secret("detail"))), Effect.as(secret("result")))
      )
      const id = yield* Before.enqueue("clear")
      yield* start(late, worker())
      yield* reaches(id, "processing")
      yield* After.enqueue("clear", { delay: "1 day" })
      const own = yield* store
      yield* own.configs.current(own, "default")
      yield* Deferred.succeed(mayEnd, undefined)
      expect(yield* Before.await(id)).toBe(secret("result"))
      const { schema, sql } = own
      expect(yield* sql`select job from ${schema}.job_progress where detail is not null`).toEqual([{ job: id }])
      yield* expectNoMarker
    },
    keyed
  )

  scenario(
    "steps, signals and their outbox, progress, and a replay that inherits them",
    function* () {
      const Durable = Job.make("Durable", { ...text, sensitive: true })
      const durable = Durable.toLayer(
        Effect.fn(function* (payload, job) {
          yield* Effect.ignore(job.step("fails", Schema.String, Effect.fail(new Error(secret("thrown")))))
          const step = yield* job.step("one", Schema.String, Effect.succeed(secret(`step of ${job.id}`)))
          const signals = [yield* job.receive("a", Schema.String), yield* job.receive("b", Schema.String)]
          yield* job.step("last", Schema.Void, job.progress(0.5, { note: secret("detail") }))
          return [payload, step, ...signals].join()
        })
      )
      const id = yield* Durable.enqueue(secret("in"))
      yield* Jobs.signal(id, "a", secret("a"))
      const sending = yield* openTransaction(Effect.andThen(Jobs.signal(id, "b", secret("b")), rowsWith(MARKER)))
      expect(sending.value).toEqual([])
      yield* start(durable, worker())
      yield* reaches(id, "waiting")
      yield* sending.commit

      const result = ["in", `step of ${id}`, "a", "b"].map(secret).join()
      expect(yield* Durable.await(id)).toBe(result)
      expect((yield* Jobs.get(id)).progressDetail).toEqual({ note: secret("detail") })
      expect(Option.getOrThrow(yield* Stream.runHead(Jobs.watch(id))).detail).toEqual({ note: secret("detail") })
      expect(yield* Durable.await(yield* Jobs.replay(id, { from: "last" }))).toBe(result)
      yield* expectNoMarker
    },
    keyed
  )

  scenario(
    "a plain parent's copy of its children's outcomes, and a result that is piped to a plain job",
    function* () {
      const Parent = Job.make("Parent", { success: Schema.Int })
      const Length = Job.make("Length", { payload: Schema.String, success: Schema.Int })
      const heard: Array<string> = []
      const parent = Parent.toLayer(() =>
        Effect.map(Echo.children("both", [secret("x"), secret("bad")], { mode: "result" }), (outcomes) => {
          expect(outcomes).toMatchObject([{ success: secret("x echo") }, { failure: { card: secret("bad") } }])
          return outcomes.length
        })
      )
      const length = Length.toLayer((payload) => Effect.succeed(payload.length))
      const hook = Length.onSuccess("note", ({ payload }) => Effect.sync(() => heard.push(payload)))
      yield* start(echo(), parent, length, hook, worker())

      expect(yield* Parent.run()).toBe(2)
      const { id } = yield* Flow.enqueue(Flow.job(Echo, secret("piped")).pipe(Flow.andThen(Length)))
      expect(yield* Length.await(id)).toBe(secret("piped echo").length)
      yield* until(() => heard.length === 1)
      expect([heard[0], (yield* Jobs.get(id)).payload]).toEqual([secret("piped echo"), secret("piped echo")])
      expect(yield* Length.await(yield* Jobs.replay(id))).toBe(secret("piped echo").length)
      yield* expectNoMarker
    },
    keyed
  )

  scenario(
    "schedules, messages, calls of many jobs, transactional jobs and throttle keys that a worker resolves",
    function* () {
      const seen: Array<string> = []
      const see = (payload: string) => Effect.sync(() => void seen.push(payload))
      const payload = Schema.String
      const Signup = Message.make("Signup", { payload })
      const Welcome = Signup.subscriber("Welcome", { sensitive: true })
      const Many = Job.make("Many", { payload, sensitive: true })
      const throttle = Throttle.mutex<string>("length", { key: (value) => value.length })
      const Atomic = Job.make("Atomic", { ...text, throttle, transactional: true, sensitive: true })
      const many = Many.handleMany((items) => Effect.asVoid(Effect.forEach(items, (item) => see(item.payload))), {
        size: 2,
        key: (value) => value.length
      })
      const set = Schedules.set("often", { job: Welcome, payload: secret("tick"), every: "1 second" })
      expect((yield* set).payload).toBe(secret("tick"))
      yield* set
      expect((yield* Schedules.history("often")).filter(({ _tag }) => _tag === "Defined")).toHaveLength(1)
      yield* Schedules.trigger("often")
      yield* start(Welcome.toLayer(see), many, Atomic.toLayer(Effect.succeed), worker())
      yield* eventually(Signup.subscribers(), (types) => types.length > 0)

      yield* Signup.publish(secret("published"))
      yield* Many.enqueueAll([secret("m1"), secret("m2")])
      expect(yield* Atomic.await(yield* Jobs.enqueue("Atomic", secret("atomic")))).toBe(secret("atomic"))
      const count = (name: string) => seen.filter((one) => one === secret(name)).length
      yield* until(() => count("tick") >= 2 && count("published") + count("m1") + count("m2") === 3)
      expect(yield* Schedules.list()).toMatchObject([{ payload: secret("tick") }])
      yield* expectNoMarker
    },
    keyed
  )

  scenario(
    "an enqueue over HTTP, its resend, and all that a remote worker reports",
    function* () {
      const api = yield* tenant(yield* serve(), "acme")
      yield* api.as(Mail.enqueue({ to: secret("known"), template: "reset" }, { delay: "1 day" }))
      const body = { id: crypto.randomUUID(), job_type: "Mail", payload: { to: secret("http"), template: "reset" } }
      const [first, again] = [yield* api.post("/v1/jobs", body), yield* api.post("/v1/jobs", body)]
      expect([first.json.id, again.json.id]).toEqual([body.id, body.id])
      expect((yield* api.post("/v1/jobs", { ...body, payload: { to: "x", template: "reset" } })).status).toBe(409)

      const remote = yield* puppet(api, { job_types: ["Mail"] })
      const run = yield* remote.one
      expect(run.payload).toEqual(body.payload)
      yield* remote.beat(run, { progress: 0.5, detail: secret("detail") })
      const error = { message: secret("message"), data: secret("data") }
      yield* remote.ack(run, "failed", { error, retry_after_seconds: 0 })
      expect((yield* api.as(Jobs.get(body.id))).failure?.message).toBe(secret("message"))
      yield* expectNoMarker
      yield* remote.ack(yield* remote.one, "succeeded", { result: secret("result") })
      expect(yield* api.as(Mail.await(body.id))).toBe(secret("result"))
      yield* expectNoMarker
    },
    keyed
  )

  scenario("what a job from before there were keys goes on to store", function* () {
    const [id, updated] = yield* Echo.enqueueAll(["clear", "clear"])
    const withKeys = yield* anotherApplication(keyed)
    yield* start(echo(), worker())
    expect((yield* eventually(Jobs.get(id ?? ""), (job) => job.waitingOn?._tag === "NoKey")).attempt).toBe(0)
    expect(yield* refusal(Jobs.update(updated ?? "", { payload: secret("new") }))).toContain("this process has none")

    yield* withKeys(Jobs.update(updated ?? "", { payload: secret("new") }))
    yield* withKeys(
      start(
        Echo.toLayer((payload) => Effect.succeed(secret(payload))),
        worker()
      )
    )
    expect(yield* withKeys(Echo.await(id ?? ""))).toBe(secret("clear"))
    expect(yield* withKeys(Echo.await(updated ?? ""))).toBe(secret(secret("new")))
    yield* expectNoMarker
  })

  scenario(
    "the result of a run whose type became sensitive meanwhile",
    function* () {
      const [Before, mayEnd] = [Job.make("Echo", text), yield* Deferred.make<void>()]
      const handler = Before.toLayer((payload) => Effect.as(Deferred.await(mayEnd), secret(payload)))
      const id = yield* Before.enqueue("clear")
      yield* Effect.andThen(start(handler, worker()), reaches(id, "processing"))
      yield* Echo.enqueue("later", { delay: "1 hour" })
      yield* Effect.flatMap(store, (own) => own.configs.current(own, "default"))
      yield* Deferred.succeed(mayEnd, undefined)
      expect(yield* Before.await(id)).toBe(secret("clear"))
      yield* expectNoMarker
    },
    keyed
  )
})

describe("the stored form", () => {
  scenario(
    "a process without keys reads and searches the fields that are not sensitive",
    function* () {
      const id = yield* Mail.enqueue({ to: secret("to"), template: "reset" })
      const keyless = yield* anotherApplication()
      expect((yield* keyless(Jobs.get(id))).payload).toEqual({ to: "[sensitive]", template: "reset" })
      expect((yield* keyless(Jobs.list({ payloadPath: "template", payloadValue: "reset" }))).data).toMatchObject([
        { id }
      ])
    },
    keyed
  )

  scenario(
    "a payload that looks like an encrypted one stays what it is, from code and from SQL",
    function* () {
      const { schema, sql } = yield* tables
      const id = yield* Echo.enqueue(secret("real"))
      const [{ body } = { body: "" }] = yield* sql<{
        body: string
      }>`select body from ${schema}.events where stream = ${id}`
      const [request] = yield* sql<{
        id: string
      }>`select ${schema}.enqueue('Plain', ${body}::text, '{"priority":"bad"}') as id`
      const ids = [yield* Jobs.enqueue("Plain", JSON.parse(body)), request?.id ?? ""]
      for (const one of ids) expect((yield* Jobs.get(one)).payload).toEqual(JSON.parse(body))
    },
    keyed
  )

  scenario(
    "a value at the largest limit is stored and read back, and a larger limit is refused",
    function* () {
      const payload = { to: "a", template: "x".repeat(MAX_BYTES - '{"to":"a","template":""}'.length) }
      expect((yield* Jobs.get(yield* Mail.enqueue(payload))).payload).toEqual(payload)
      expect(yield* refusal(Mail.enqueue({ ...payload, to: "ab" }))).toContain("over the limit")
      const wider = anotherApplication({ ...keyed, limits: { payloadBytes: MAX_BYTES + 1 } })
      expect(yield* refusal(wider)).toContain("limits.payloadBytes")
    },
    { ...keyed, limits: { payloadBytes: MAX_BYTES } }
  )

  scenario(
    "a payload that was changed, swapped or replaced by clear text ends its job, and reaches no handler",
    function* () {
      const { schema, sql } = yield* tables
      const [good = "", ...broken] = yield* Echo.enqueueAll(["good", "changed", "swapped", "cut", "replaced"])
      yield* unpack
      const bodies = [
        sql`overlay(body placing case when substr(body, 50, 1) = 'A' then 'B' else 'A' end from 50)`,
        sql`(select body from ${schema}.log where stream = ${good})`,
        sql`left(body, 20)`,
        sql`'"evil"'`
      ]
      for (const [n, body] of bodies.entries())
        yield* sql`update ${schema}.log set body = ${body} where stream = ${broken[n]}`
      const seen: Array<string> = []
      yield* start(
        Echo.toLayer((payload) => Effect.sync(() => String(seen.push(payload)))),
        worker()
      )

      for (const id of broken) {
        const { failure } = yield* reaches(id, "dead_letter")
        expect(failure).toMatchObject({
          name: "DecryptionFailed",
          message: expect.stringContaining(`payload of ${id}`)
        })
      }
      yield* reaches(good, "succeeded")
      expect(seen).toEqual(["good"])
    },
    keyed
  )

  scenario(
    "a step's result that was swapped with another's ends its job, and reaches no handler",
    function* () {
      const { schema, sql } = yield* tables
      const Steps = Job.make("Steps", { sensitive: true })
      const seen: Array<string> = []
      const steps = Steps.toLayer(
        Effect.fn(function* (_, job) {
          for (const name of ["a", "b"]) seen.push(yield* job.step(name, Schema.String, Effect.succeed(name)))
          yield* job.receive("go", Schema.Null)
        })
      )
      yield* start(steps, worker())
      const id = yield* Steps.enqueue()
      yield* reaches(id, "waiting")
      yield* sql`
        update ${schema}.log set body = (select min(body) from ${schema}.log where type = 'StepCompleted')
        where type = 'StepCompleted'`
      yield* Jobs.signal(id, "go")
      expect((yield* reaches(id, "dead_letter")).failure?.name).toBe("DecryptionFailed")
      expect(seen).toEqual(["a", "b"])
    },
    keyed
  )
})

describe("a process without the key", () => {
  scenario(
    "leaves jobs that are each counted once, whatever their priorities",
    function* () {
      const other = yield* anotherApplication({ encryptionKeys: [OTHER] })
      yield* Echo.enqueueAll([secret("a"), secret("b")], (_, priority) => ({ priority }))
      yield* other(start(echo(), worker()))
      expect(yield* eventually(concerns, (all) => all.length > 0)).toMatchObject([{ waiting: { value: 2 } }])
    },
    keyed
  )

  for (const [title, encryptionKeys] of [
    ["no keys", []],
    ["another key", [OTHER]]
  ] as const) {
    scenario(
      `with ${title} leaves a job waiting with that reason, runs others, and the job runs once a worker has the key`,
      function* () {
        const [keyId, other] = [yield* ownKeyId, yield* anotherApplication({ encryptionKeys })]
        const Plain = Job.make("Plain")
        const id = yield* Echo.enqueue(secret("waits"), { delay: 10 })
        const context = yield* other(
          start(
            echo(),
            Plain.toLayer(() => Effect.void),
            worker()
          )
        )
        const job = yield* eventually(Jobs.get(id), ({ waitingOn }) => waitingOn?._tag === "NoKey")
        yield* Plain.run()
        yield* Effect.provideContext(
          Worker.use(({ idle }) => idle()),
          context
        )

        expect(explain(job, 0)).toBe(`No worker for Echo has the encryption key ${keyId}.`)
        expect(yield* concerns).toMatchObject([{ _tag: "MissingKey", type: "Echo", keyId, waiting: { value: 1 } }])
        expect(yield* story(id)).toEqual(["Enqueued", "BecameDue"])
        yield* start(echo(), worker())
        expect(yield* Echo.await(id)).toBe(secret("waits echo"))
        expect(yield* concerns).toEqual([])
        expect(yield* refusal(other(Echo.await(id)))).toContain(`needs the encryption key ${keyId}`)
      },
      keyed
    )
  }

  scenario(
    "does not let a job that it cannot read hold up a throttle, and polls past it",
    function* () {
      const Turn = Job.make("Turn", { ...text, sensitive: true, throttle: Throttle.mutex("turn") })
      const other = yield* anotherApplication({ encryptionKeys: [OTHER, KEY] })
      const unreadable = yield* other(Turn.enqueue("first"))
      yield* start(Turn.toLayer(Effect.succeed), worker())
      expect(yield* Effect.forEach(["second", "third"], (one) => Turn.run(one), { concurrency: 2 })).toHaveLength(2)
      expect(yield* story(unreadable)).toEqual(["Enqueued"])
      expect(yield* heads(yield* store, "default", ["Turn"])).toMatchObject([{ type: null }])
    },
    keyed
  )

  scenario(
    "moves a job to another queue",
    function* () {
      const [id, keyless] = [yield* Echo.enqueue(secret("moved")), yield* anotherApplication()]
      expect(yield* keyless(Jobs.update(id, { queue: "other" }))).toBe(true)
      expect(yield* Jobs.get(id)).toMatchObject({ queue: "other", payload: secret("moved") })
    },
    keyed
  )

  scenario(
    "a worker with a new first key gives an older job's result to a producer that has only the old one",
    function* () {
      const rotated = yield* anotherApplication({ encryptionKeys: [OTHER, KEY] })
      yield* rotated(start(mail(), worker()))
      expect(yield* Mail.run({ to: secret("to"), template: "" })).toBe(secret("to"))
    },
    keyed
  )

  scenario("stores sensitive jobs until another process brings keys, and then refuses every way in", function* () {
    const { schema, sql } = yield* tables
    const api = yield* tenant(yield* serve(), "acme")
    const value = secret("refused")
    yield* api.as(Echo.enqueue("clear"))
    yield* Echo.enqueue("clear")
    const withKeys = yield* anotherApplication(keyed)
    const none = "Echo is sensitive and encryption keys are in use"
    expect(yield* refusal(Echo.enqueue(value))).toContain(none)

    const [id, done] = [yield* withKeys(Echo.enqueue(value)), yield* withKeys(Echo.enqueue(value))]
    yield* Jobs.cancel(done)
    const ways: ReadonlyArray<Effect.Effect<unknown, unknown, Spoor>> = [
      Echo.enqueue(value, { idempotencyKey: "once" }),
      Echo.enqueue(value, { id: crypto.randomUUID() }),
      sql.withTransaction(Echo.enqueue(value)),
      Jobs.enqueue("Echo", value),
      Flow.enqueue(Flow.batch(Flow.jobs(Echo, [value]))),
      Schedules.set("daily", { job: "Echo", payload: value, every: "1 day" }),
      Jobs.update(id, { payload: value }),
      Jobs.signal(id, "go", value),
      Jobs.replay(done),
      Jobs.replay(done, { payload: value })
    ]
    for (const way of ways) expect(yield* refusal(way)).toContain("encryption key")
    expectError(yield* api.post("/v1/jobs", { job_type: "Echo", payload: value }), 400, "invalid_request", none)
    const fromSql = yield* Effect.flip(sql`select ${schema}.enqueue('Echo', ${JSON.stringify(value)}::jsonb)`)
    expect(String(fromSql.reason.cause)).toContain(none)
    yield* expectNoMarker
  })

  scenario(
    "does not take a repeated request from SQL for a conflict, and store that in clear",
    function* () {
      const id = crypto.randomUUID()
      yield* request("Echo", secret("twice"), { id })
      yield* Echo.enqueue(secret("twice"), { id })
      const keyless = yield* anotherApplication()
      yield* Effect.flatMap(request("Plain"), (plain) => keyless(Jobs.get(plain)))
      yield* Effect.flatMap(request("Plain"), Jobs.get)
      expect(yield* listed({ type: "Echo" })).toEqual([id])
      yield* expectNoMarker
    },
    keyed
  )

  scenario(
    "leaves a repeated request from SQL to a process that can read the first job",
    function* () {
      const id = crypto.randomUUID()
      const rotated = yield* anotherApplication({ encryptionKeys: [OTHER, KEY] })
      yield* request("Echo", secret("twice"), { id })
      yield* rotated(Echo.enqueue(secret("twice"), { id }))
      const { schema, sql } = yield* tables
      const requests = sql`select id from ${schema}.enqueue_requests`
      yield* Effect.flatMap(request("Plain"), Jobs.get)
      expect(yield* requests).toEqual([{ id }])
      yield* Effect.flatMap(request("Plain"), (plain) => rotated(Jobs.get(plain)))
      expect([yield* requests, yield* listed({ type: "Echo" })]).toEqual([[], [id]])
    },
    keyed
  )

  scenario(
    "leaves a request from SQL whose type has since become sensitive to a process that has keys",
    function* () {
      const { schema, sql } = yield* tables
      const call = sql<{ id: string }>`select ${schema}.enqueue('Echo', ${JSON.stringify(secret("sql"))}::text) as id`
      const [{ id } = { id: "" }] = yield* call
      yield* Echo.enqueue("makes it known")
      const keyless = yield* anotherApplication()
      const [plain] = yield* sql<{ id: string }>`select ${schema}.enqueue('Plain') as id`
      expect((yield* keyless(Jobs.get(plain?.id ?? ""))).type).toBe("Plain")
      expect(yield* sql`select id from ${schema}.enqueue_requests`).toEqual([{ id }])
      expect((yield* Jobs.get(id)).payload).toBe(secret("sql"))
      yield* expectNoMarker
    },
    keyed
  )

  scenario(
    "says which key a schedule waits for, and fires a hook that then waits for the key",
    function* () {
      const [keyId, keyless] = [yield* ownKeyId, yield* anotherApplication()]
      const heard: Array<string> = []
      const hook = () => Echo.onDeadLetter("note", ({ payload }) => Effect.sync(() => heard.push(payload)))
      yield* keyless(start(echo(), hook(), worker()))
      yield* Schedules.set("often", { job: Echo, payload: secret("tick"), every: "1 second" })
      yield* Echo.enqueue(secret("late"), { deadline: new Date(Date.now() + 50) })
      expect(yield* eventually(concerns, (found) => found.length === 2)).toMatchObject([
        { _tag: "MissingKey", type: "@Echo.onDeadLetter:note", keyId },
        { _tag: "StuckSchedule", problem: expect.stringContaining(`needs the encryption key ${keyId}`) }
      ])

      yield* start(echo(), hook(), worker())
      yield* eventually(Schedules.get("often"), ({ lastRun }) => lastRun?.outcome === "succeeded")
      yield* until(() => heard.length > 0)
      expect(heard).toEqual([secret("late")])
      yield* expectNoMarker
    },
    keyed
  )
})
