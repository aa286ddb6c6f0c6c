/** The one list of all that holds work up. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import {
  Job,
  Jobs,
  JobTypes,
  Projects,
  Queues,
  Retry,
  Schedules,
  Spoor,
  Throttle,
  Throttles,
  Worker,
  Workers
} from "spoor"
import { TestSpoor } from "spoor/testing"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { backlog, holdsUp, identityOf } from "../../../../shared/insight/views/Concern.ts"
import { eventually, reaches, scenario, start, tables } from "../../../support/spoor.ts"
import { countAll } from "../../engine/jobs/internals.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { exact, operator } from "./operator.ts"

const watch = Effect.map(operator, (api) => ({ api, concerns: Effect.map(api.concerns(), ({ data }) => data) }))

const Mail = Job.make("Mail", { queue: "mail" })
const mail = Mail.toLayer(() => Effect.void)

describe("the concerns", () => {
  scenario("have a frozen group and a long hold, however many circuits are open and holds are short", function* () {
    const { concerns } = yield* watch
    const payload = Schema.Struct({ key: Schema.String })
    const breaker = Throttle.circuitBreaker("partner", { key: "key", failures: 1, openFor: "1 hour" })
    const Call = Job.make("Call", { payload, maxAttempts: 1, throttle: breaker })
    const Post = Job.make("Post", { maxAttempts: 1, throttle: Throttle.serial("ledger", { freeze: true }) })
    const Poll = Job.make("Poll", { payload, throttle: Throttle.mutex("api", { key: "key" }) })
    yield* start(
      Call.toLayer(() => Effect.fail("down")),
      Post.toLayer(() => Effect.fail("no")),
      Poll.toLayer(({ key }, job) => job.holdThrottle("api", key === "z" ? "1 hour" : "4 minutes"))
    )
    const keys = Array.from({ length: 21 }, (_, n) => ({ key: `k${n}` }))
    yield* Effect.all([Call.enqueueAll(keys), Post.enqueue(), Poll.enqueueAll([...keys, { key: "z" }])])
    yield* TestSpoor.drain

    const found = yield* concerns
    const ofKind = (kind: string) => found.filter(({ _tag }) => _tag === kind)
    expect(ofKind("OpenCircuit")).toHaveLength(20)
    expect([ofKind("FrozenGroup"), ofKind("HeldKey")]).toMatchObject([[{ name: "ledger" }], [{ key: "z" }]])
  })

  scenario("have a paused schedule, however many come before it and whatever their payloads say", function* () {
    const { concerns } = yield* watch
    yield* Schedules.set("a", { job: "Report", payload: { paused: true, fault: {} }, cron: "@yearly" })
    yield* Schedules.set("z", { job: "Report", cron: "@yearly" })
    expect(yield* concerns).toEqual([])

    const { schema, sql } = yield* tables
    yield* sql`
      insert into ${schema}.entities
      select (json_populate_record(entity, json_build_object('name', 'copy ' || n, 'stream', gen_random_uuid()))).*
      from ${schema}.entities entity, generate_series(1, 1200) n where kind = 'schedule' and name = 'a'`
    yield* Schedules.pause("z")
    expect(yield* concerns).toEqual([{ _tag: "PausedSchedule", id: "z" }])
    yield* Schedules.resume("z")
    expect(yield* concerns).toEqual([])
    yield* sql`delete from ${schema}.entities where name like 'copy %'`
  })

  scenario(
    "have each limit of 0, which the pages of its queue and type show too",
    function* () {
      const { api, concerns } = yield* watch
      yield* start(mail, Worker.layer())
      yield* Mail.run()
      const stoppages = Effect.all([api.queueViews(), api.typeViews({ query: {} })]).pipe(
        Effect.map((pages) => pages.map(({ data }) => data[0]?.stoppedBy))
      )
      expect([yield* concerns, yield* stoppages]).toEqual([[], [null, null]])

      yield* Throttles.set("smtp", { limit: 0 })
      const held = yield* Mail.enqueue()
      yield* reaches(held, "throttled")
      expect(yield* concerns).toEqual([{ _tag: "ZeroLimit", kind: "throttle", name: "smtp", waiting: exact(1) }])
      expect(yield* stoppages).toEqual(["zero_limit", "zero_limit"])
      yield* Throttles.restore("smtp")
      yield* reaches(held, "succeeded")

      yield* Effect.all([Queues.setConcurrency("mail", 0), JobTypes.setConcurrency("Mail", 0)])
      expect((yield* concerns).map(identityOf)).toEqual([
        '["ZeroLimit","queue","mail"]',
        '["ZeroLimit","job_type","Mail"]'
      ])
      expect(yield* stoppages).toEqual(["zero_limit", "zero_limit"])
    },
    { queues: { mail: { throttle: Throttle.semaphore("smtp", { limit: 5 }) } } }
  )

  scenario("of a type hold up the queue of its due jobs, and those of a queue their type", function* () {
    const { api, concerns } = yield* watch
    const http = yield* tenant(yield* serve(), "default")
    yield* http.post("/v1/workers/register", { job_types: ["Mail"], lease_seconds: 3600 })
    yield* Mail.enqueue()
    const pages = Effect.gen(function* () {
      const [all, queues, types] = [yield* concerns, yield* api.queueViews(), yield* api.typeViews({ query: {} })]
      return [...queues.data, ...types.data].map((view) => [
        view.stoppedBy,
        ...all.filter((concern) => holdsUp(concern, view)).map(identityOf)
      ])
    })

    yield* JobTypes.pause("Mail")
    expect(yield* pages).toEqual([["type_paused", '["Paused","job_type","Mail"]'], ["type_paused"]])
    yield* Effect.all([JobTypes.resume("Mail"), Queues.pause("mail")])
    expect(yield* pages).toEqual([["queue_paused"], ["queue_paused", '["Paused","queue","mail"]']])
    yield* Effect.all([Queues.resume("mail"), JobTypes.setConcurrency("Mail", 0)])
    expect(yield* pages).toEqual([["zero_limit", '["ZeroLimit","job_type","Mail"]'], ["zero_limit"]])
  })

  scenario("of a queue that no worker serves show on a type that a worker has", function* () {
    const { api } = yield* watch
    const http = yield* tenant(yield* serve(), "default")
    yield* http.post("/v1/workers/register", { job_types: ["Mail"], queues: ["other"], lease_seconds: 3600 })
    yield* Mail.enqueue()
    expect((yield* api.typeViews({ query: {} })).data).toMatchObject([
      { workers: { length: 1 }, stoppedBy: "unserved" }
    ])
  })

  scenario("have a type whose every run fails, long before it has a dead letter", function* () {
    const { concerns } = yield* watch
    const Call = Job.make("Call", { maxAttempts: 25, retry: Retry.delays(["1 hour"]) })
    let isDown = true
    yield* start(Call.toLayer(() => (isDown ? Effect.fail("Refused") : Effect.void)))
    const call = (count: number) =>
      Effect.all([Call.enqueueAll(Array<undefined>(count).fill(undefined)), TestSpoor.drain, countAll])
    yield* call(4)
    expect(yield* concerns).toEqual([])
    yield* call(1)
    expect(yield* concerns).toEqual([{ _tag: "Failing", type: "Call", failures: 5 }])
    isDown = false
    yield* call(1)
    expect(yield* concerns).toEqual([])
  })

  scenario("have a plan's jobs at once only while that keeps a job waiting", function* () {
    const { concerns } = yield* watch
    yield* Projects.update("default", { limits: { concurrency: 1 } })
    yield* start(
      Mail.toLayer(() => Effect.never),
      Worker.layer({ shutdownGrace: 0 })
    )
    yield* reaches(yield* Mail.enqueue(), "processing")
    expect(yield* concerns).toEqual([])
    yield* Mail.enqueue()
    expect(yield* concerns).toMatchObject([{ _tag: "PlanLimit", name: "concurrency", used: 1 }])
  })

  scenario("name a worker that was paused by its id, as its queue and its jobs do", function* () {
    const { api, concerns } = yield* watch
    yield* start(mail, Worker.layer({ name: "shop-1" }))
    const [worker] = yield* eventually(Workers.list(), (all) => all.length > 0)
    yield* Workers.pause(worker?.id ?? "")
    const job = yield* Jobs.get(yield* Mail.enqueue())
    expect(yield* concerns).toMatchObject([{ _tag: "Paused", kind: "worker", name: worker?.id, workerName: "shop-1" }])
    expect(explain(job, 0)).toBe("Worker shop-1 is paused.")
    expect((yield* api.queueViews()).data).toMatchObject([{ stoppedBy: "workers_paused", drainsIn: null }])
    expect((yield* api.typeViews({ query: {} })).data).toMatchObject([{ stoppedBy: "workers_paused" }])
  })

  scenario(
    "keep a worker that went silent after its row is gone, until it is dismissed or an hour has passed",
    function* () {
      const { api, concerns } = yield* watch
      const http = yield* tenant(yield* serve(), "default")
      const register = (name: string) => http.post("/v1/workers/register", { name, host: "box", lease_seconds: 3600 })
      const { schema, sql } = yield* tables
      const silence = sql`update ${schema}.workers set expires_at = now() - interval '1 s', grace_until = now() + interval '1 day'`
      const reap = Effect.gen(function* () {
        yield* sql`update ${schema}.workers set grace_until = expires_at`
        yield* Effect.scoped(
          Effect.andThen(
            start(mail, Worker.layer()),
            eventually(sql`select from ${schema}.workers where remote`, (rows) => rows.length === 0)
          )
        )
      })

      yield* http.post("/v1/workers/deregister", { worker_id: (yield* register("polite")).json.worker_id })
      yield* Effect.andThen(register("mailer"), silence)
      const silent = yield* concerns
      expect(silent).toMatchObject([{ _tag: "LostWorker", name: "mailer", host: "box", times: 1, isRemoved: false }])
      yield* reap
      const [first] = yield* concerns
      expect(first).toEqual({ ...silent[0], isRemoved: true })
      expect(yield* Spoor.withProject("other")(Effect.flatMap(watch, (other) => other.concerns))).toEqual([])

      yield* register("mailer")
      expect(yield* concerns).toMatchObject([{ times: 1, isBack: true }])
      yield* Effect.andThen(silence, reap)
      const again = yield* concerns
      expect(again).toMatchObject([{ times: 2, isBack: false }])
      expect(again.map(identityOf)).toEqual(silent.map(identityOf))

      // Only the loss that was seen is dismissed.
      const payload = { name: "mailer", heartbeatAt: first?._tag === "LostWorker" ? first.heartbeatAt : new Date(0) }
      expect(yield* Effect.replicateEffect(api.dismissLostWorker({ payload }), 2)).toEqual([
        { changed: true },
        { changed: false }
      ])
      expect(yield* concerns).toMatchObject([{ times: 1 }])
      yield* Effect.andThen(countAll, TestSpoor.advance("61 minutes"))
      expect(yield* concerns).toEqual([])
    }
  )

  scenario("have a backlog that is growing, and one that is only old", function* () {
    const { concerns } = yield* watch
    const http = yield* tenant(yield* serve(), "default")
    yield* http.post("/v1/workers/register", { job_types: ["Mail"], lease_seconds: 3600 })
    yield* Mail.enqueueAll(Array.from({ length: 120 }, () => undefined))
    yield* countAll
    expect(yield* concerns).toEqual([])
    const backlogs = Effect.map(concerns, (all) => all.filter(({ _tag }) => _tag === "Backlog"))

    yield* TestSpoor.advance("90 seconds")
    expect(yield* backlogs).toMatchObject([{ queue: "mail", waiting: exact(120), growth: 120 }])
    yield* TestSpoor.advance("10 minutes")
    expect(yield* backlogs).toMatchObject([{ queue: "mail", waiting: exact(120), growth: 0 }])
    yield* Queues.pause("mail")
    expect(yield* backlogs).toEqual([])
  })

  scenario("have delayed jobs and ticks that no process takes up", function* () {
    const { concerns } = yield* watch
    const { id, runAt } = yield* Jobs.get(yield* Mail.enqueue(undefined, { delay: "1 minute" }))
    yield* Effect.andThen(countAll, TestSpoor.advance("90 seconds"))
    expect(yield* concerns).toEqual([])
    yield* TestSpoor.advance("1 minute")
    expect(yield* concerns).toEqual([{ _tag: "Overdue", since: runAt }])
    yield* Jobs.cancel(id)
    yield* Schedules.set("hourly", { job: Mail, every: "1 hour" })
    yield* Effect.andThen(countAll, TestSpoor.advance("2 hours"))
    expect(yield* concerns).toMatchObject([{ _tag: "Overdue" }])
  })

  scenario("have a key's requests at their limit, whose limit it is, and a plan that does not exist", function* () {
    const { concerns } = yield* watch
    const http = yield* tenant(yield* serve(), "default", { plan: "Pro", limits: { requestsPerMinute: 1 } })
    yield* Effect.replicateEffect(http.get("/v1/jobs"), 2)
    expect(yield* eventually(concerns, (all) => all.length > 1)).toMatchObject([
      { _tag: "UnknownPlan", plan: "Pro" },
      { _tag: "PlanLimit", name: "requestsPerMinute", limit: 1, overridden: true }
    ])
    yield* Projects.setPlans({ Pro: { concurrency: 0 } })
    yield* Projects.update("default", { restore: ["requestsPerMinute"] })
    expect(yield* concerns).toMatchObject([{ _tag: "PlanLimit", name: "concurrency", limit: 0, overridden: false }])
  })
})

it.each([
  ["a burst that has only begun", 30, 5000, 5000, 0, undefined],
  ["a queue that gains on its workers", 60, 500, 2000, 1500, 500],
  ["a busy queue that gains a trifle", 120, 500, 10_000, 9500, undefined],
  ["jobs that were enqueued for later", 120, 3, 5000, 0, undefined],
  ["one job that has waited long", 300, 1, 0, 0, 0]
])("the backlog of %s", (_, age, due, enqueued, finished, growth) => {
  const load = { queue: "q", waiting: { value: due, precision: "exact" } as const, oldestAt: 0, enqueued, finished }
  const found = backlog(load, age * 1000)
  expect(found?._tag === "Backlog" ? found.growth : undefined).toBe(growth)
})
