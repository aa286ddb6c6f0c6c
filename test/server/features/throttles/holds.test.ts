import { Deferred, Effect, Layer, Schema } from "effect"
import { Job, type JobContext, Jobs, Throttle, Throttles, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { Job as AsyncJob } from "spoor/promise"
import { TestSpoor } from "spoor/testing"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import { lockKeys } from "../../../../server/features/throttles/Locks.ts"
import { concerns } from "../../../../server/insight/views/Concerns.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import {
  anotherApplication,
  collectLogs,
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  stateOf,
  store,
  story,
  tables,
  until
} from "../../../support/spoor.ts"
import { puppet as remotePuppet } from "../../entries/http/remote/puppet.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"
import { connect } from "../../entries/promise/connect.ts"
import { keyed, puppet, settled, worker } from "./puppets.ts"

const key = "key"
const pass = (duration: Parameters<typeof TestSpoor.advance>[0]) =>
  Effect.andThen(TestSpoor.advance(duration), TestSpoor.drain)
const holdOf = Effect.map(Throttles.get("api", "a"), ({ hold }) => hold)
const config = Effect.flatMap(store, (own) => own.configs.current(own, "default"))

const count = (from: string, where: string) =>
  Effect.flatMap(tables, ({ schema, sql }) =>
    Effect.map(sql`select from ${schema}.${sql(from)} where ${sql.literal(where)}`, (rows) => rows.length)
  )

/** A type whose first call for the key `a` is told to wait an hour. Gives the ids of the jobs that have called. */
function* bannedOnce(throttle: Throttle.Throttle) {
  const Call = puppet("Call", { throttle, maxAttempts: 1 })
  const calls: Array<string> = []
  let isFirst = true
  yield* start(
    Call.toLayer((payload, job) => {
      calls.push(job.id)
      if (payload.key !== "a" || !isFirst) return Effect.void
      isFirst = false
      return job.holdThrottle("api", "1 hour")
    })
  )
  return { Call, calls }
}

/** Runs one job, and gives its first ending. */
function* endingOf(handler: (job: JobContext) => Effect.Effect<unknown, unknown>, options = {}) {
  const Call = Job.make("Call", { throttle: Throttle.mutex("api"), maxAttempts: 1, ...options })
  const id = yield* Effect.provide(
    Effect.tap(Call.enqueue(), () => TestSpoor.drain),
    Call.toLayer((_, job) => Effect.asVoid(handler(job)))
  )
  const event = (yield* Jobs.history(id)).find(({ _tag }) => _tag === "Failed" || _tag === "Snoozed")
  yield* Effect.all([Jobs.cancel(id), Throttles.release("api")])
  return event
}

describe("a hold", () => {
  scenario("lets only the calls in flight of 100 jobs into a ban, on two workers", function* () {
    const Call = puppet("Call", { throttle: Throttle.semaphore("api", { key, limit: 6 }), maxAttempts: 1 })
    const inFlight = Deferred.makeUnsafe<void>()
    const state = { isBanned: true, refused: 0, running: 0, most: 0 }
    const handler = Call.toLayer(
      Effect.fnUntraced(function* (payload, job) {
        if (payload.key !== "a") return
        if (state.isBanned) {
          if (++state.refused === 6) yield* Deferred.succeed(inFlight, undefined)
          yield* Deferred.await(inFlight)
          return yield* job.holdThrottle("api", "6 minutes")
        }
        state.most = Math.max(state.most, ++state.running)
        yield* Effect.yieldNow
        state.running--
      })
    )
    const small = () => Layer.fresh(Layer.provide(Worker.layer({ concurrency: 4, polling: { max: 100 } }), handler))
    yield* start(small())
    yield* (yield* anotherApplication())(start(small()))
    const ids = yield* Call.enqueueAll(keyed("a".repeat(100)))
    yield* eventually(count("jobs", "state = 'throttled'"), (parked) => parked === 100)
    yield* reaches(yield* Call.enqueue({ key: "b" }), "succeeded")
    yield* settled
    expect(state.refused).toBe(6)
    state.isBanned = false
    yield* TestSpoor.advance("6 minutes")
    yield* eventually(listed({ state: "succeeded" }), (done) => done.length === 101)
    expect(state.most).toBeLessThanOrEqual(6)
    expect(yield* Jobs.get(ids[0] ?? "")).toMatchObject({ attempt: 1 })
  })

  const rate = { key, limit: 100, per: "1 second" } as const
  for (const [kind, throttle, state] of [
    ["mutex", Throttle.mutex("api", { key }), "throttled"],
    ["strict semaphore", Throttle.semaphore("api", { key, limit: 2, strict: true }), "scheduled"],
    ["serial group", Throttle.serial("api", { key }), "scheduled"],
    ["sliding window", Throttle.slidingWindow("api", rate), "throttled"],
    ["token bucket", Throttle.tokenBucket("api", rate), "throttled"],
    ["dynamic window", Throttle.dynamicWindow("api", { key, capacity: 5, min: 5, per: "1 day" }), "throttled"],
    ["circuit breaker", Throttle.circuitBreaker("api", { key }), "throttled"]
  ] as const) {
    scenario(`closes one key of a ${kind}, explains that, and keeps the job's place`, function* () {
      const { Call, calls } = yield* bannedOnce(throttle)
      const first = yield* Effect.tap(Call.enqueue({ key: "a" }), () => TestSpoor.drain)
      const [second = "", other] = yield* Call.enqueueAll(keyed("ab"))
      yield* pass("59 minutes")
      expect([calls, yield* stateOf(first)]).toEqual([[first, other], state])
      const snoozed = (yield* Jobs.history(first)).find((event) => event._tag === "Snoozed")
      const hold = { jobId: first, until: new Date(Number(snoozed?.at) + 3_600_000) }
      expect(snoozed).toMatchObject({ throttle: { name: "api", key: "a" }, until: hold.until })
      // Without a worker, that would be the reason.
      const described = eventually(
        Effect.forEach([first, second], Jobs.get),
        (jobs) => jobs[1]?.waitingOn?._tag !== "NoWorker"
      )
      for (const job of yield* Effect.provide(described, Layer.fresh(worker))) {
        expect(job.waitingOn).toMatchObject({ _tag: "Throttle", hold, opensAt: hold.until })
        expect(explain(job, +hold.until - 6000)).toContain(`api:a, which job ${first} has put on hold for another 6 s`)
      }
      expect(yield* count("backlog", "due > 0")).toBe(0)
      yield* TestSpoor.advance("1 minute")
      expect(yield* count("backlog", "due > 0")).toBe(1)
      yield* TestSpoor.drain
      expect(calls.slice(2).toSorted()).toEqual([first, second].toSorted())
      if (kind !== "strict semaphore") expect(calls[2]).toBe(first)
      yield* Effect.all([pass("2 minutes"), pass("2 minutes")])
      expect([yield* count("entities", "kind = 'hold'"), yield* count("events", "kind = 'hold'")]).toEqual([0, 0])
    })
  }

  scenario("also keeps back a retry that has its slot, until an operator releases it", function* () {
    const Call = puppet("Call", { throttle: Throttle.semaphore("api", { key, limit: 2, strict: true }) })
    yield* start(
      Call.toLayer(({ other }, job) => {
        if (job.run > 1) return Effect.void
        return other === undefined ? Effect.fail("no") : job.holdThrottle("api", "1 hour")
      })
    )
    const ids = yield* Call.enqueueAll([{ key: "a" }, { key: "a", other: "holds" }])
    yield* Effect.all([TestSpoor.drain, pass("2 minutes")])
    expect((yield* story(ids[0] ?? "")).slice(-3)).toEqual(["Failed", "BecameDue", "Postponed"])
    const http = yield* serve()
    const release = Effect.map(http.post("/api/throttles/release", { name: "api", key: "a" }), ({ json }) => json)
    expect([yield* release, yield* release]).toEqual([{ changed: true }, { changed: false }])
    yield* TestSpoor.drain
    expect(yield* Effect.forEach(ids, stateOf)).toEqual(["succeeded", "succeeded"])
  })

  scenario("is never shortened, counts though its job was cancelled, and waits for the key's lock", function* () {
    const Call = puppet("Call", { throttle: Throttle.semaphore("api", { key, limit: 2 }) })
    const answers = new Map<string, Deferred.Deferred<"2 hours" | "1 minute">>()
    const handler = Call.toLayer((_, job) => {
      const answer = Deferred.makeUnsafe<"2 hours" | "1 minute">()
      answers.set(job.id, answer)
      return Effect.uninterruptible(Effect.flatMap(Deferred.await(answer), (wait) => job.holdThrottle("api", wait)))
    })
    yield* start(Layer.provide(Layer.fresh(worker), handler))
    const [long = "", short = ""] = yield* Call.enqueueAll(keyed("aa"))
    yield* until(() => answers.size === 2)
    yield* Jobs.cancel(long)

    const id = ThrottleKey.id("default", { name: "api", key: "a" })
    const frozen = yield* openTransaction(lockKeys(yield* store, new Map([[yield* config, new Set([id])]])))
    yield* Deferred.succeed(answers.get(long) as Deferred.Deferred<"2 hours" | "1 minute">, "2 hours")
    // The first try gives up on the lock, and a later one asks again.
    const { sql } = yield* tables
    const waiting = sql`select distinct waitstart from pg_locks where locktype = 'advisory' and waitstart is not null`
    yield* frozen.blocksSomeone
    yield* eventually(waiting, (rows) => rows.length === 0)
    expect(yield* stateOf(long)).toBe("processing")
    yield* frozen.rollback
    yield* reaches(long, "cancelled")

    yield* Deferred.succeed(answers.get(short) as Deferred.Deferred<"2 hours" | "1 minute">, "1 minute")
    expect((yield* reaches(short, "throttled")).waitingOn).toMatchObject({ hold: { jobId: long } })
  })

  scenario("that is renewed for ever is a concern, and ends with the job's deadline", function* () {
    const Call = puppet("Call", { throttle: Throttle.mutex("api", { key }) })
    yield* start(Call.toLayer((_, job) => job.holdThrottle("api", "2 minutes")))
    const id = yield* Call.enqueue({ key: "a" }, { deadline: "7 minutes" })
    const held = Effect.map(concerns(yield* store, yield* config), (all) =>
      all.filter(({ _tag }) => _tag === "HeldKey")
    )
    yield* TestSpoor.drain
    expect(yield* held).toEqual([])
    for (const _ of [1, 2, 3]) yield* pass("2 minutes")
    const own = yield* store
    expect(yield* concerns(own, yield* config)).toContainEqual(expect.objectContaining({ _tag: "HeldKey", waiting: 1 }))
    yield* pass("1 minute")
    expect(yield* Jobs.get(id)).toMatchObject({ state: "dead_letter", endReason: "deadline", attempt: 0 })
    expect((yield* story(id)).filter((tag) => tag === "Snoozed")).toHaveLength(4)
  })

  scenario("refuses a wrong delay or name, and holds when it is caught", function* () {
    const time = new Date(+(yield* TestSpoor.now) + 3_600_000)
    for (const delay of [Number.NaN, -1, "400 days", new Date(Number.NaN), new Date(1_800_000_000), +time] as const) {
      expect(yield* endingOf((job) => job.holdThrottle("api", delay))).toMatchObject({
        failure: { name: "InvalidInput", message: expect.stringContaining("holdThrottle.delay: Expected a duration") }
      })
    }
    expect(yield* endingOf((job) => job.holdThrottle("apo", 1))).toMatchObject({
      failure: { message: "holdThrottle.name: The job has no throttle apo. It has api" }
    })
    const caught = yield* endingOf((job) => Effect.catchCause(job.holdThrottle("api", time), () => job.snooze(0)))
    expect(caught).toMatchObject({ until: time, throttle: { name: "api" } })
  })

  scenario("lasts as long as was asked, or a second if that is next to nothing", function* () {
    const past = new Date(+(yield* TestSpoor.now) - 5000)
    const lengths = []
    for (const delay of [300, 100, 30, 0, past]) {
      const event = yield* endingOf((job) =>
        Effect.uninterruptible(job.run > 1 ? job.snooze("1 day") : job.holdThrottle("api", delay))
      )
      lengths.push(event?._tag === "Snoozed" && +event.until - +event.at)
    }
    expect(lengths).toEqual([300, 100, 1000, 1000, 1000])
  })

  for (const [kind, throttle] of [
    ["mutex", Throttle.mutex("api", { key })],
    ["serial group", Throttle.serial("api", { key })]
  ] as const) {
    scenario(`of a ${kind} keeps a worker from being idle, unless it has gone on for five minutes`, function* () {
      const Call = puppet("Call", { throttle })
      const handler = Call.toLayer((payload, job) => {
        if (payload.key === "a") return job.holdThrottle("api", job.run === 1 ? "295 seconds" : "8 seconds")
        return job.run === 1 ? job.holdThrottle("api", 400) : Effect.void
      })
      const context = yield* Layer.build(Layer.provide(Layer.fresh(worker), handler))
      const idle = Effect.provideContext(
        Worker.use((own) => own.idle()),
        context
      )
      const brief = yield* Effect.tap(Call.enqueue({ key: "b" }), () => idle)
      expect(yield* stateOf(brief)).toBe("succeeded")

      const endless = yield* Effect.tap(Call.enqueue({ key: "a" }), () => idle)
      yield* Effect.andThen(TestSpoor.advance("295 seconds"), Effect.timeout(idle, "30 seconds"))
      expect((yield* story(endless)).filter((tag) => tag === "Snoozed").length).toBeGreaterThan(1)
    })
  }

  scenario("of a lifted throttle makes only its own job wait", function* () {
    const { Call, calls } = yield* bannedOnce(Throttle.mutex("api", { key }))
    yield* TestSpoor.drain
    const [first = "", second] = yield* Call.enqueueAll(keyed("aa"))
    yield* Throttles.remove("api")
    yield* TestSpoor.drain
    expect([calls, (yield* Jobs.get(first)).waitingOn]).toMatchObject([[first, second], { cause: "snooze" }])
  })

  scenario("rolls a transactional job back, and keeps a durable job's steps", function* () {
    const Side = Job.make("Side")
    const throttle = Throttle.semaphore("api", { limit: 2 })
    const [Atomic, Durable] = [Job.make("Atomic", { throttle, transactional: true }), Job.make("Durable", { throttle })]
    const once = (job: JobContext) => (job.run === 1 ? job.holdThrottle("api", "1 hour") : Effect.void)
    yield* start(
      Atomic.toLayer((_, job) => Effect.andThen(Side.enqueue(), once(job))),
      Durable.toLayer((_, job) =>
        Effect.andThen(job.step("side", Schema.String, Side.enqueue()), job.step("call", Schema.Void, once(job)))
      )
    )
    const ids = [yield* Atomic.enqueue(), yield* Durable.enqueue()]
    yield* TestSpoor.drain
    expect(yield* listed({ type: "Side" })).toEqual([])
    yield* Effect.all([pass("1 hour"), pass("1 hour")])
    expect(yield* Effect.forEach(ids, Jobs.get)).toMatchObject(ids.map(() => ({ state: "succeeded", attempt: 1 })))
    expect(yield* listed({ type: "Side" })).toHaveLength(2)
  })

  it("can be asked for by an async handler, by one in a thread, and in a call for many jobs", async () => {
    const { spoor } = await connect()
    const options = (name: string) => ({ payload: z.any(), throttle: Throttle.mutex(name) })
    const [Plain, Thread, Many] = [
      AsyncJob.make("Plain", options("plain")),
      AsyncJob.make("Thread", options("api")),
      AsyncJob.make("Many", options("many"))
    ]
    await spoor.work([
      Plain.handle((_, job) => {
        try {
          job.holdThrottle("plain", "1 hour")
        } catch {}
      }),
      Thread.handleInThread(new URL("./holdingThread.ts", import.meta.url), { threads: 1 }),
      Many.handleMany(([item]) => void item?.job.holdThrottle("many", "1 hour"), { size: 1 })
    ])
    for (const type of [Plain, Thread, Many]) {
      const id = await spoor.enqueue(type, 1)
      await expect.poll(() => spoor.jobs.get(id)).toMatchObject({ attempt: 0, waitingOn: { hold: { jobId: id } } })
    }
  })

  it("closes a throttle that counts calls, whichever job of the call asks", async () => {
    const { spoor } = await connect()
    const Many = AsyncJob.make("Many", { payload: z.int() })
    const [first = "", last = ""] = await spoor.enqueueAll(Many, [1, 2])
    const options = { size: 2, throttle: Throttle.mutex("api") }
    await spoor.work([Many.handleMany((items) => void items.at(-1)?.job.holdThrottle("api", "1 hour"), options)])
    await spoor.await(Many, first)
    await expect.poll(() => spoor.jobs.get(last)).toMatchObject({ state: "scheduled", attempt: 0 })
    const next = await spoor.enqueue(Many, 3)
    await expect.poll(() => spoor.jobs.get(next)).toMatchObject({ attempt: 0, waitingOn: { hold: { jobId: last } } })
  })

  scenario("can be asked for in an ack, which may be repeated", function* () {
    const throttles = [
      { name: "api", kind: "semaphore", limit: 5, key },
      { name: "up", kind: "circuit_breaker", failures: 1 }
    ]
    const remote = yield* remotePuppet(yield* tenant(yield* serve(), "default"), {
      job_types: [{ name: "Call", throttles }]
    })
    yield* Jobs.enqueue("Call", { key: "a" })
    const failing = yield* remote.one
    expect(failing).toMatchObject({ throttles: ["api", "up"] })
    expectError(
      yield* remote.ack(failing, "failed", { not_counted_by: ["x"] }),
      400,
      "invalid_request",
      "not_counted_by"
    )
    yield* remote.ack(failing, "failed", { not_counted_by: ["up"], retry_after_seconds: 0 })
    const job = yield* remote.one
    for (const [body, field] of [
      [{ hold_throttle: "x", retry_after_seconds: 6 }, "no throttle x"],
      [{ hold_throttle: "api" }, "hold_throttle"],
      [{ hold_throttle: "api", retry_after_seconds: 1e9 }, "retry_after_seconds"],
      [{ hold_until: "2030-01-01T00:00:00Z" }, "hold_until"]
    ] as const)
      expectError(yield* remote.ack(job, "snoozed", body), 400, "invalid_request", field)
    for (const _ of [1, 2]) {
      const { json } = yield* remote.ack(job, "snoozed", { hold_throttle: "api", retry_after_seconds: 600 })
      expect(json).toMatchObject({ state: "throttled" })
    }
    yield* Jobs.enqueue("Call", { key: "a" })
    expect([yield* remote.poll(), yield* holdOf]).toMatchObject([[], { jobId: job.id }])
  })

  scenario("and a failure that does not count reach the server from a RemoteWorker", function* () {
    const { key: apiKey, url } = yield* tenant(yield* serve(), "default")
    const time = new Date(+(yield* TestSpoor.now) + 3_600_000)
    const throttle = Throttle.circuitBreaker("api", { key, failures: 1, counts: (error) => error !== 404 })
    const Call = puppet("Call", { throttle })
    const handler = Call.toLayer((_, job) => (job.run === 1 ? job.retryAfter(0, 404) : job.holdThrottle("api", time)))
    yield* start(Layer.provide(RemoteWorker.layer(handler), SpoorClient.layer({ url, key: apiKey })))
    const { waitingOn } = yield* reaches(yield* Call.enqueue({ key: "a" }), "throttled")
    expect(waitingOn).toMatchObject({ circuit: "closed", hold: { until: time } })
  })
})

describe("a circuit breaker's counts", () => {
  const isOutage = (error: { readonly status: number }) => error.status >= 500
  const Call = Job.make("Call", {
    payload: Schema.Union([Schema.Int, Schema.Literals(["defect", "null", "hang"])]),
    maxAttempts: 1,
    throttle: Throttle.circuitBreaker("api", { failures: 2, openFor: "1 hour", spread: 0, counts: isOutage })
  })
  const handler = Call.toLayer((status) => {
    if (status === "defect") return Effect.die({ status: 404 })
    if (status === "hang") return Effect.never
    return status === 200 ? Effect.void : Effect.fail(status === "null" ? null : { status })
  })
  const after = (...statuses: ReadonlyArray<number | "defect" | "null" | "hang">) =>
    Effect.andThen(
      Effect.forEach(statuses, (status) =>
        Effect.andThen(Call.enqueue(status, status === "hang" ? { timeout: 1 } : {}), TestSpoor.drain)
      ),
      Effect.map(Throttles.get("api"), ({ circuit }) => circuit)
    )

  scenario("ignores a failure, which neither opens nor closes the circuit", function* () {
    yield* start(handler)
    expect([yield* after(404, 404, 503, 404), yield* after(503)]).toEqual(["closed", "open"])
    const [ignored = ""] = yield* listed({ state: "dead_letter" })
    expect(yield* Jobs.history(ignored)).toContainEqual(expect.objectContaining({ notCountedBy: ["api"] }))
    yield* TestSpoor.advance("1 hour")
    expect([yield* after(404, 404), yield* after(200)]).toEqual(["half_open", "closed"])
  })

  scenario("is not asked about a defect or a timeout, and counts what it throws at", function* () {
    yield* start(handler)
    for (const status of ["defect", "hang", "null"] as const) {
      expect(yield* after(status, status)).toBe("open")
      yield* Throttles.reset("api")
    }
  })

  scenario(
    "is each circuit's own, also that of a queue",
    function* () {
      const Both = Job.make("Both", { maxAttempts: 1, throttle: Throttle.circuitBreaker("any", { failures: 1 }) })
      yield* start(Both.toLayer(() => Effect.fail({ status: 404 })))
      yield* Effect.andThen(Both.enqueue(), TestSpoor.drain)
      expect([yield* Throttles.get("any"), yield* Throttles.get("api")]).toMatchObject([
        { circuit: "open" },
        { circuit: "closed" }
      ])
    },
    { queues: { default: { throttle: Throttle.circuitBreaker("api", { failures: 1, counts: isOutage }) } } }
  )

  scenario("is refused in an enqueue, from where it could not reach a worker", function* () {
    const throttle = Throttle.circuitBreaker("other", { counts: isOutage })
    expect(yield* Effect.flip(Call.enqueue(404, { throttle }))).toMatchObject({
      _tag: "InvalidInput",
      message: expect.stringMatching(/options\.throttle: .*counts.* job type/)
    })
  })

  scenario(
    "of a queue is missed aloud, once, by a worker that does not have it",
    function* () {
      const Lost = Job.make("Lost", { maxAttempts: 1 })
      const failing = Lost.toLayer(() => Effect.fail({ status: 404 }))
      const failTwice = Effect.flatMap(Lost.enqueueAll([undefined, undefined]), (ids) =>
        Effect.forEach(ids, (id) => reaches(id, "dead_letter"))
      )
      const warningsOf = <E, R>(running: Effect.Effect<unknown, E, R>) => {
        const lines: Array<string> = []
        return Effect.andThen(running, failTwice).pipe(
          Effect.scoped,
          Effect.provide(collectLogs(lines)),
          Effect.map(() => lines.filter((line) => line.includes("counts")))
        )
      }
      const local = () => start(Layer.fresh(Layer.provide(worker, failing)))
      const remote = Effect.gen(function* () {
        const { key: apiKey, url } = yield* tenant(yield* serve(), "default")
        yield* start(Layer.provide(RemoteWorker.layer(failing), SpoorClient.layer({ url, key: apiKey })))
      })
      const warning = [expect.stringMatching(/^Warn.*Circuit breaker api of queue default counts every failure/)]
      expect(yield* warningsOf(local())).toEqual([])
      expect(yield* warningsOf(Effect.flatMap(anotherApplication(), (other) => other(local())))).toEqual(warning)
      expect(yield* warningsOf(remote)).toEqual(warning)
    },
    { queues: { default: { throttle: Throttle.circuitBreaker("api", { failures: 99, counts: isOutage }) } } }
  )
})
