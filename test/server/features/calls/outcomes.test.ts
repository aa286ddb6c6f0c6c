import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Schema, Tracer } from "effect"
import { Flow, type ManyItem, Job, type JobContext, Jobs, Throttle, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import * as Async from "spoor/promise"
import { TestConnection, TestSpoor } from "spoor/testing"
import { z } from "zod"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { reaches, refusal, scenario, start, store, story, until } from "../../../support/spoor.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { numbered, payload, recording, Send, statesOf } from "./support.ts"

const Square = Job.make("Square", { payload, success: Schema.Int, retry: () => "1 hour" })

describe.concurrent("each job of a call", () => {
  scenario("has its own outcome and log", function* () {
    let size = 0
    const layer = Square.handleMany(
      (items) =>
        Effect.forEach(items, ({ job, payload: { n } }): Effect.Effect<number | Error, unknown> => {
          size = items.length
          if (n === 1) return Effect.succeed(new Error("bounced"))
          if (n === 2) return Effect.as(job.snooze("1 day"), 0)
          if (n === 3) return job.failPermanently(new Error("no such address"))
          return Effect.as(job.within(Effect.log(`job ${n}`)), n === 4 ? 0.5 : n * n)
        }),
      { size: 10 }
    )
    const bad = yield* Jobs.enqueue("Square", { n: "one" })
    const ids = yield* Square.enqueueAll(numbered(6))
    yield* Effect.andThen(start(layer), TestSpoor.drain)
    const jobs = yield* Effect.forEach([bad, ...ids], (id) => Jobs.get(id))
    expect(jobs.map(({ attempt, failure, result, state }) => [state, attempt, failure?.name ?? result])).toEqual([
      ["dead_letter", 1, "InvalidPayload"],
      ["succeeded", 1, 0],
      ["scheduled", 1, "Error"],
      ["scheduled", 0, null],
      ["dead_letter", 1, "Error"],
      ["dead_letter", 1, "InvalidResult"],
      ["succeeded", 1, 25]
    ])
    expect(size).toBe(6)
    expect((yield* Jobs.logs(ids[5] ?? "")).map(({ message }) => message)).toEqual(["job 5"])
  })

  for (const [returned, state, message] of [
    [Effect.fail(new Error("down")), "scheduled", "down"],
    [Effect.succeed(new Error("down")), "scheduled", "down"],
    [Effect.succeed([undefined]), "dead_letter", "Send.handleMany returned 1 result for 2 jobs."],
    [Effect.succeed({ ok: true }), "dead_letter", "Send.handleMany returned something that is not an array"]
  ] as const) {
    scenario(`fails if the call does: ${message}`, function* () {
      const ids = yield* Send.enqueueAll(numbered(2))
      yield* start(Send.handleMany(() => returned as Effect.Effect<never>, { size: 2 }))
      yield* TestSpoor.drain
      for (const id of ids)
        expect(yield* Jobs.get(id)).toMatchObject({ state, failure: { message: expect.stringContaining(message) } })
    })
  }

  scenario("is cancelled, or reaches its deadline, alone", function* () {
    const { layer, release, sizes } = recording({ size: 3, wait: "1 hour" }, { isHeld: true })
    yield* start(layer, Worker.layer())
    const [cancelled = "", spared = ""] = yield* Send.enqueueAll(numbered(2))
    const late = yield* Send.enqueue({ n: 2 }, { deadline: "2 seconds" })
    yield* until(() => sizes().length === 1)
    yield* Jobs.cancel(cancelled)
    yield* reaches(cancelled, "cancelled")
    expect((yield* reaches(late, "dead_letter")).endReason).toBe("deadline")
    yield* release.open
    expect([(yield* reaches(spared, "succeeded")).attempt, sizes()]).toEqual([1, [3]])
  })

  scenario("times out, which stops the call before any of them can be retried", function* () {
    const Slow = Job.make("Slow", { payload, timeout: 100, maxAttempts: 1 })
    const ids = yield* Slow.enqueueAll(numbered(2))
    let whileStopping: unknown
    const look = Effect.map(Effect.delay(statesOf(ids), 200), (states) => void (whileStopping = states))
    yield* start(
      Slow.handleMany(() => Effect.onInterrupt(Effect.never, () => Effect.orDie(look)), { size: 2 }),
      Worker.layer()
    )
    for (const id of ids) expect((yield* reaches(id, "dead_letter")).failure?.kind).toBe("timeout")
    expect(whileStopping).toEqual(["processing", "processing"])
  })

  scenario("is handed back at a shutdown, without spending an attempt", function* () {
    const { layer, sizes } = recording({ size: 2 }, { isHeld: true })
    const ids = yield* Send.enqueueAll(numbered(2))
    yield* Effect.scoped(
      Effect.andThen(
        start(layer, Worker.layer({ shutdownGrace: 0 })),
        until(() => sizes().length === 1)
      )
    )
    for (const id of ids) expect(yield* story(id)).toEqual(["Enqueued", "Started", "HandedBack"])
  })

  scenario("runs alone after two crashes, so that only the one to blame becomes a dead letter", function* () {
    const db = yield* store
    const sizes: Array<number> = []
    const layer = Send.handleMany(
      Effect.fnUntraced(function* (items) {
        sizes.push(items.length)
        const losses = items.map(({ job: { id, run } }) => ({ id, command: { _tag: "Lose", run } as const }))
        if (items.some((item) => item.payload.n === 2)) yield* execute(db, losses)
      }),
      { size: 5, wait: "1 hour" }
    )
    const ids = yield* Send.enqueueAll(numbered(5))
    yield* start(layer, Worker.layer({ concurrency: 1 }))
    expect((yield* reaches(ids[2] ?? "", "dead_letter")).endReason).toBe("crashed")
    for (const id of ids.toSpliced(2, 1)) yield* reaches(id, "succeeded")
    expect(sizes).toEqual([5, 5, 1, 1, 1, 1, 1, 1, 1])
  })

  scenario("has its own middleware, which can keep it out of the call", function* () {
    const seen: Array<unknown> = []
    const handler = (next: Effect.Effect<unknown, unknown>, { n }: { n: number }, job: JobContext) =>
      n === 0
        ? job.snooze("1 day")
        : Effect.tap(Effect.delay(next, 10 * n), (result) => Effect.sync(() => seen.push(result)))
    const Wrapped = Job.make("Wrapped", { payload, success: Schema.Int, middleware: [{ handler }] })
    const ids = yield* Wrapped.enqueueAll(numbered(3))
    yield* start(
      Wrapped.handleMany((items) => Effect.succeed(items.map((item) => 10 * items.length + item.payload.n)), {
        size: 3
      })
    )
    yield* TestSpoor.drain
    expect([yield* statesOf(ids), seen]).toEqual([
      ["scheduled", "succeeded", "succeeded"],
      [21, 22]
    ])
  })

  scenario("has its own span, which the call's links to", function* () {
    const spans: Array<Tracer.NativeSpan> = []
    const tracer = Tracer.make({
      span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] as Tracer.Span
    })
    const ids = yield* Effect.forEach(numbered(2), (one) => Send.enqueue(one))
    yield* start(Layer.provide(recording({ size: 2 }).layer, Layer.succeed(Tracer.Tracer, tracer)))
    yield* TestSpoor.drain
    const call = spans.find(({ attributes }) => attributes.get("messaging.batch.message_count") === 2)
    const traces = yield* Effect.forEach(ids, (id) => Effect.map(Jobs.get(id), ({ traceId }) => traceId))
    expect(call?.links.map(({ span }) => span.traceId)).toEqual(traces)
  })

  scenario("cannot take a durable step", function* () {
    const id = yield* Send.enqueue({ n: 0 })
    yield* start(
      Send.handleMany(([item]) => ((item as ManyItem).job as unknown as JobContext).sleep("nap", 10), { size: 2 })
    )
    yield* TestSpoor.drain
    expect((yield* reaches(id, "dead_letter")).failure?.message).toContain("in handleMany")
  })
})

describe.concurrent("a request in a call", () => {
  const Patient = Job.make("Patient", { payload, retry: () => "1 day" })
  const summaries = (ids: ReadonlyArray<string>) =>
    Effect.forEach(ids, (id) => Effect.map(Jobs.get(id), ({ attempt, state }) => `${state} ${attempt}`))

  for (const [how, end, other] of [
    ["dropped", () => Effect.void, "succeeded 1"],
    ["thrown", Effect.fail, "scheduled 1"]
  ] as const) {
    scenario(`holds for its own job if its Error is ${how}`, function* () {
      const layer = Patient.handleMany(
        Effect.fnUntraced(function* (items) {
          const [a, b, c] = items.map(({ job }) => job) as [ManyItem["job"], ManyItem["job"], ManyItem["job"]]
          yield* a.snooze("1 hour")
          yield* b.retryAfter("1 minute", new Error("busy"))
          return yield* end(yield* c.failPermanently(new Error("refused")))
        }),
        { size: 4 }
      )
      const ids = yield* Patient.enqueueAll(numbered(4))
      yield* Effect.andThen(start(layer), TestSpoor.drain)
      expect(yield* summaries(ids)).toEqual(["scheduled 0", "scheduled 1", "dead_letter 1", other])
      const [busy, refused] = yield* Effect.forEach(ids.slice(1, 3), (id) => Jobs.get(id))
      expect([busy?.failure?.message, refused?.failure?.message]).toEqual(["busy", "refused"])
      expect(Number(busy?.runAt) - Number(yield* TestSpoor.now)).toBeLessThanOrEqual(60_000)
    })
  }

  const ends: Record<string, (error: Error) => Effect.Effect<Error | Array<Error>, Error>> = {
    thrown: Effect.fail,
    returned: Effect.succeed,
    "each job's entry": (error) => Effect.succeed([error, error, error])
  }
  for (const [how, end] of Object.entries(ends)) {
    scenario(`for a hold costs no job an attempt if its Error is ${how}`, function* () {
      let made = 0
      const layer = Patient.handleMany(
        ([item]): Effect.Effect<void | Error | Array<Error>, unknown> =>
          ++made > 1 ? Effect.void : Effect.flatMap((item as ManyItem).job.holdThrottle("api", "1 hour"), end),
        { size: 3, throttle: Throttle.slidingWindow("api", { limit: 9, per: 1000 }) }
      )
      const ids = yield* Patient.enqueueAll(numbered(3))
      yield* Effect.andThen(start(layer), TestSpoor.drain)
      expect([made, yield* summaries(ids)]).toEqual([1, ["throttled 0", "scheduled 0", "scheduled 0"]])
      yield* Effect.andThen(TestSpoor.advance("1 hour"), TestSpoor.drain)
      expect(yield* summaries(ids)).toEqual(ids.map(() => "succeeded 1"))
    })
  }

  scenario("for a hold leaves the other keys of the call open", function* () {
    const Keyed = Job.make("Keyed", { payload, throttle: Throttle.semaphore("api", { key: "to", limit: 9 }) })
    let made = 0
    const layer = Keyed.handleMany(
      ([item]) => (++made > 1 ? Effect.void : (item as ManyItem).job.holdThrottle("api", "1 hour")),
      { size: 3 }
    )
    const ids = yield* Keyed.enqueueAll(numbered(3, "aab"))
    yield* Effect.andThen(start(layer), TestSpoor.drain)
    expect(yield* summaries(ids)).toEqual(["throttled 0", "throttled 0", "succeeded 1"])
  })

  scenario("for a hold is stored before the call's permit is freed", function* () {
    const layer = Send.handleMany((items) => Effect.asVoid((items[1] as ManyItem).job.holdThrottle("api", "1 hour")), {
      size: 2,
      throttle: Throttle.mutex("api")
    })
    yield* Send.enqueueAll(numbered(4))
    yield* Effect.andThen(start(layer), TestSpoor.drain)
    const { schema, sql } = yield* store
    const ends = yield* sql`select type from ${schema}.events where type in ('Snoozed', 'Succeeded') order by position`
    expect(ends).toEqual([{ type: "Snoozed" }, { type: "Succeeded" }])
  })
})

describe.concurrent("a call takes", () => {
  scenario("what its jobs cost at the type's throttle", function* () {
    const throttle = Throttle.tokenBucket("tokens", { limit: 10, per: "1 day", cost: "n" })
    const Dear = Job.make("Dear", { payload, throttle })
    const { calls, layer } = recording({ size: 5, throttle: Throttle.mutex("api") }, { type: Dear })
    for (const n of [4, 5, 6]) yield* Dear.enqueue({ n })
    yield* Effect.andThen(start(layer), TestSpoor.drain)
    yield* Effect.andThen(TestSpoor.advance("1 day"), TestSpoor.drain)
    expect(calls.map((call) => call.map((item) => item.payload.n))).toEqual([[4, 5], [6]])
  })

  scenario("a job as it was updated or replaced while it waited", function* () {
    const { calls, layer } = recording({ size: 2, wait: "1 hour", key: "to" })
    yield* start(layer, Worker.layer())
    const moved = yield* Send.enqueue({ n: 0, to: "a" })
    const unique = { key: "one", onConflict: "replace" } as const
    yield* Send.enqueue({ n: 1, to: "b" }, { unique })
    yield* Effect.sleep(200)
    yield* Send.enqueue({ n: 2, to: "b" }, { unique })
    yield* Jobs.update(moved, { payload: { n: 3, to: "b" } })
    yield* reaches(moved, "succeeded")
    expect(calls.map((call) => call.map((item) => item.payload.n).toSorted((a, b) => a - b))).toEqual([[2, 3]])
  })

  scenario("the members of a batch, and continuations of its own jobs", function* () {
    const sizes: Array<number> = []
    const layer = Square.handleMany(
      (items) => Effect.sync(() => (sizes.push(items.length), items.map(({ payload: { n } }) => n * n))),
      { size: 3 }
    )
    const Sum = Job.make("Sum", { payload: Schema.Int })
    const seen: Array<number> = []
    const summing = Sum.handleMany((items) => Effect.sync(() => items.forEach((item) => seen.push(item.payload))), {
      size: 9
    })
    const flows = numbered(9).map((one) => Flow.job(Square, one).pipe(Flow.andThen(Sum)))
    const { id } = yield* Flow.enqueue(Flow.batch(flows))
    yield* Effect.andThen(start(layer, summing), TestSpoor.drain)
    yield* reaches(id, "succeeded")
    expect([sizes, seen.toSorted((a, b) => a - b)]).toEqual([[3, 3, 3], numbered(9).map(({ n }) => n * n)])
  })
})

it("works for async functions, where a request does not throw and each job has a signal", async () => {
  await using spoor = await TestConnection.connect({ url: databaseUrl, logger: () => {} })
  const Mail = Async.Job.make("Mail", { payload: z.object({ to: z.string(), n: z.int() }), success: z.string() })
  const ids = await spoor.enqueueAll(
    Mail,
    [0, 1, 2].map((n) => ({ n, to: "acme" }))
  )
  const handler = Mail.handleMany(
    async (items, call) => {
      const { job: last } = items[2] as Async.ManyItem
      const aborted = new Promise((resolve) => last.signal.addEventListener("abort", resolve))
      await spoor.jobs.cancel(last.id)
      await aborted
      return items.map(({ job, payload: { n } }) => {
        job.log.info(`mail ${n}`)
        return n === 0 ? job.snooze("1 day") : `${call.key} ${call.signal.aborted} ${job.signal.aborted}`
      })
    },
    { size: 5, wait: "1 hour", key: ({ to }) => to }
  )
  await (await spoor.work([handler])).idle()
  const jobs = await Promise.all(ids.map((id) => spoor.jobs.get(id)))
  expect(jobs.map(({ result, state }) => [state, result])).toEqual([
    ["scheduled", null],
    ["succeeded", "acme false false"],
    ["cancelled", null]
  ])
  expect((await spoor.jobs.logs(ids[1] ?? "")).map(({ message }) => message)).toEqual(["mail 1"])
})

describe("handleMany refuses", () => {
  const window = Throttle.fixedWindow("api", { limit: 1, per: 1000 })
  it.each([
    [Send, undefined, "Send.handleMany"],
    [Send, { size: 0 }, "Send.handleMany.size"],
    [Send, { size: 1001 }, "Send.handleMany.size"],
    [Send, { size: 1, wait: "soon" }, "Send.handleMany.wait"],
    [Send, { size: 1, key: 7 }, "Send.handleMany.key"],
    [Send, { size: 1, throttle: Throttle.serial("s") }, "s cannot count calls, since it is a serial group"],
    [Send, { size: 1, throttle: Throttle.mutex("m", { strict: true }) }, "it is strict"],
    [Send, { size: 1, throttle: Throttle.mutex("m", { onLimit: "skip" }) }, 'its onLimit is "skip"'],
    [Job.make("Both", { throttle: window }), { size: 1, throttle: window }, "the job type has it too"],
    [Job.make("Pay", { transactional: true }), { size: 1 }, "cannot share a call"]
  ])("wrong options, case %#", (type, options, message) => {
    expect(() => (type as typeof Send).handleMany(() => Effect.void, options as never)).toThrow(message)
  })

  scenario("a remote worker", function* () {
    const { key, url } = yield* tenant(yield* serve(), "default", { plan: "pro" })
    const client = SpoorClient.layer({ url, key })
    const worker = Layer.provide(RemoteWorker.layer(recording({ size: 2 }).layer), client)
    expect(yield* refusal(Layer.build(worker))).toContain("remote worker")
  })
})
