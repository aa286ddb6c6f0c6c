import { describe, expect } from "@effect/vitest"
import { Context, Effect, Layer } from "effect"
import { Job, Jobs, Queues, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { claim } from "../../../../server/engine/jobs/Claim.ts"
import { workerViews } from "../../../../server/insight/views/Workers.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import {
  anotherApplication,
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  store,
  until
} from "../../../support/spoor.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { numbered, payload, recording, Send, statesOf } from "./support.ts"

const wait = "1 hour"

const succeeded = (count: number) => eventually(listed({ state: "succeeded" }), ({ length }) => length === count)

describe.concurrent("a call", () => {
  scenario("is made when it is full, and the rest stay pending with a reason until their wait is over", function* () {
    const { calls, layer, sizes } = recording({ size: 10, wait })
    yield* start(layer, Worker.layer())
    const ids = yield* Send.enqueueAll(numbered(23))
    yield* succeeded(20)
    expect(calls.flat().map((item) => item.payload.n)).toEqual(numbered(20).map(({ n }) => n))

    const job = yield* Jobs.get(ids[22] ?? "")
    const until = new Date(+job.runAt + 3_600_000)
    expect(job).toMatchObject({ state: "pending", attempt: 0, waitingOn: { _tag: "Call", size: 10, until } })
    expect(explain(job, +job.runAt)).toMatch(/^Waiting for a call of 10 jobs to fill, for up to 1/)
    yield* TestSpoor.advance(wait)
    yield* succeeded(23)
    expect(sizes()).toEqual([10, 10, 3])

    const callOf = (id = "") =>
      Effect.map(Jobs.history(id), (all) => all.flatMap((one) => (one._tag === "Started" ? [one.call] : [])))
    expect(yield* callOf(ids[0])).toEqual([expect.any(String)])
    expect(yield* callOf(ids[0])).toEqual(yield* callOf(ids[9]))
    expect(yield* callOf(ids[0])).not.toEqual(yield* callOf(ids[10]))
  })

  scenario("is made by its own timer, or by the job that fills it, without a poll", function* () {
    const Soon = Job.make("Soon", { payload })
    const [soon, full] = [recording({ size: 10, wait: 300 }, { type: Soon }), recording({ size: 3, wait })]
    yield* start(soon.layer, full.layer, Worker.layer({ polling: { min: "1 minute", max: "1 minute" } }))
    yield* Soon.enqueueAll(numbered(2))
    yield* Send.enqueueAll(numbered(2))
    yield* succeeded(2)
    yield* Send.enqueue({ n: 2 })
    yield* succeeded(5)
    expect([soon.sizes(), full.sizes()]).toEqual([[2], [3]])
  })

  scenario("is never split between workers", function* () {
    const { calls, layer, sizes } = recording({ size: 50, wait })
    const other = yield* anotherApplication()
    yield* start(layer, Worker.layer({ concurrency: 2 }))
    yield* other(start(Layer.fresh(layer), Layer.fresh(Worker.layer({ concurrency: 2 }))))
    for (let round = 0; round < 4; round++) yield* Send.enqueueAll(numbered(100, "a", 100 * round))
    yield* succeeded(400)
    expect(sizes()).toEqual(Array.from({ length: 8 }, () => 50))
    expect(new Set(calls.flat().map((item) => item.payload.n)).size).toBe(400)
  })

  for (const key of ["to", ({ to = "" }) => to] as const) {
    scenario(`has one key, and is full although keys alternate (${typeof key})`, function* () {
      const { calls, layer, sizes } = recording({ size: 10, wait, key })
      const rare = yield* Send.enqueue({ n: -1, to: "rare" })
      yield* Send.enqueueAll(numbered(140, "abcdefg"))
      yield* start(layer, Worker.layer({ concurrency: 2 }))
      yield* succeeded(140)
      expect(new Set(sizes())).toEqual(new Set([10]))
      expect(calls.every((call) => new Set(call.map((item) => item.payload.to)).size === 1)).toBe(true)
      yield* TestSpoor.advance(wait)
      yield* reaches(rare, "succeeded")
    })
  }

  scenario("of a rare key goes before a later backlog", function* () {
    const { layer, sizes } = recording({ size: 10, key: "to" })
    yield* Send.enqueueAll([{ n: -1, to: "rare" }, ...numbered(30)])
    yield* start(layer, Worker.layer({ concurrency: 1 }))
    yield* succeeded(31)
    expect(sizes()).toEqual([1, 10, 10, 10])
  })

  scenario("takes its own turn among other types, not that of an older key that is still filling", function* () {
    const order: Array<string> = []
    const note = (what: string) => () => Effect.sync(() => void order.push(what))
    const Other = Job.make("Other")
    yield* Send.enqueue({ n: -1, to: "rare" })
    yield* Other.enqueue()
    yield* Send.enqueueAll(numbered(12))
    const polling = { min: "1 minute", max: "1 minute" } as const
    const handlers = [
      Send.handleMany(note("call"), { size: 2, wait, key: "to" }),
      Other.toLayer(note("other"))
    ] as const
    yield* start(...handlers, Worker.layer({ concurrency: 1, polling }))
    yield* succeeded(13)
    expect(order.slice(0, 4)).toContain("other")
  })

  scenario("that is full waits for a slot, and with one free it is the others that wait for a call", function* () {
    const { layer, release, sizes } = recording({ size: 2, wait, key: "to" }, { isHeld: true })
    yield* start(layer, Worker.layer({ concurrency: 1 }))
    yield* Send.enqueueAll(numbered(2))
    yield* until(() => sizes().length === 1)
    const [full = "", , lone = ""] = yield* Send.enqueueAll(numbered(4, "bbcd"))
    expect((yield* Jobs.get(full)).waitingOn?._tag).toBe("FreeSlot")
    yield* release.open
    yield* succeeded(4)
    expect((yield* Jobs.get(lone)).waitingOn?._tag).toBe("Call")
  })

  scenario("is named in the reply to an enqueue over HTTP", function* () {
    const http = yield* tenant(yield* serve(), "default")
    yield* start(recording({ size: 2, wait }).layer, Worker.layer())
    const { json } = yield* http.post("/v1/jobs", { job_type: "Send", payload: { n: 0 } })
    expect(json).toMatchObject({ waiting_on: { type: "Call", size: 2 } })
  })

  scenario("loses no job to the claim of another worker, which only deals slots", function* () {
    const { layer, sizes } = recording({ size: 4, wait })
    const db = yield* store
    const worker = Context.get(yield* Layer.build(Worker.layer({ queues: ["other"] })), Worker)
    yield* Send.enqueueAll(numbered(4))
    const { revision } = yield* db.configs.current(db, "default")
    const from = { rank: 0, runAt: 0, seq: 0 }
    const standing = { from, turn: 0, tier: 0, stride: 1, capacity: 2, depth: 2, needsRules: true }
    const lanes = [{ type: "Send", queue: "default", ...standing, isOnlyDealt: true } as const]
    const request = { project: "default", worker: worker.id, revision, lanes, slots: 2, suspects: false }
    const dealing = Effect.map(claim(db, request), (claimed) => expect(claimed.lanes[0]?.taken).toBe(2))
    const open = yield* openTransaction(dealing)
    yield* start(layer, Worker.layer())
    yield* until(() => sizes().length > 0)
    yield* open.rollback
    expect(sizes()).toEqual([4])
  })

  scenario("leaves out a job that has no key, as a dead letter", function* () {
    const { layer, sizes } = recording({ size: 2, wait, key: "to" })
    const [, keyless = ""] = yield* Send.enqueueAll([{ n: 0, to: "a" }, { n: 1 }, { n: 2, to: "a" }])
    yield* start(layer, Worker.layer())
    expect((yield* reaches(keyless, "dead_letter")).failure?.message).toBe(
      "The key of its call (payload.to) is missing"
    )
    yield* succeeded(2)
    expect(sizes()).toEqual([2])
  })

  scenario("takes one slot, also in a queue's share and on the dashboard", function* () {
    const { layer, release, sizes } = recording({ size: 20, wait }, { isHeld: true })
    const Other = Job.make("Other", { queue: "other" })
    const queues = [{ name: "default", concurrency: 2 }, "other"]
    yield* start(
      layer,
      Other.toLayer(() => Effect.void),
      Worker.layer({ concurrency: 3, queues })
    )
    yield* Send.enqueueAll(numbered(20))
    yield* until(() => sizes().length === 1)
    yield* Send.enqueueAll(numbered(40))
    yield* until(() => sizes().length === 2)
    yield* Other.run()
    expect(sizes()).toEqual([20, 20])
    const db = yield* store
    const views = yield* workerViews(db, yield* db.configs.current(db, "default"))
    expect(views.map(({ running }) => running)).toEqual([2])
    yield* release.open
    yield* succeeded(61)
  })

  scenario("that waits to fill holds up neither another type nor a shutdown", function* () {
    const { layer, sizes } = recording({ size: 100, wait })
    const Other = Job.make("Other")
    const ids = yield* Send.enqueueAll(numbered(3))
    yield* Effect.scoped(
      Effect.andThen(
        start(
          layer,
          Other.toLayer(() => Effect.void),
          Worker.layer({ concurrency: 1 })
        ),
        Other.run()
      )
    )
    expect(sizes()).toEqual([])
    expect(yield* statesOf(ids)).toEqual(["pending", "pending", "pending"])
  })

  scenario("is not waited out by idle or by drain", function* () {
    const { layer, sizes } = recording({ size: 100, wait })
    yield* start(layer)
    yield* Send.enqueueAll(numbered(3))
    yield* TestSpoor.drain
    const worker = Context.get(yield* Layer.build(Worker.layer()), Worker)
    yield* Send.enqueueAll(numbered(4))
    yield* Effect.sleep(200)
    yield* worker.idle()
    expect(sizes()).toEqual([3, 4])
    const later = yield* Send.enqueue({ n: 0 })
    yield* Effect.sleep(200)
    expect(yield* statesOf([later])).toEqual(["pending"])
  })

  scenario("goes on past jobs that a caller's transaction has locked", function* () {
    const { layer } = recording({ size: 2 })
    const ids = yield* Send.enqueueAll(numbered(6))
    const open = yield* openTransaction(Effect.forEach(ids.slice(0, 2), (id) => Jobs.cancel(id)))
    yield* start(layer, Worker.layer({ concurrency: 1 }))
    yield* succeeded(4)
    yield* open.rollback
    yield* succeeded(6)
  })

  scenario("is not made in a paused queue", function* () {
    const { layer, sizes } = recording({ size: 2, wait })
    yield* start(layer, Worker.layer())
    yield* Send.enqueue({ n: 0 })
    yield* Queues.pause("default")
    yield* Send.enqueue({ n: 1 })
    yield* Effect.sleep(200)
    expect(sizes()).toEqual([])
    yield* Queues.resume("default")
    yield* succeeded(2)
  })
})

describe.concurrent("a backlog without keys", () => {
  scenario("takes one statement for each round of calls, in order, and leaves the rest to fill", function* () {
    const proxy = yield* startProxy()
    const { calls, layer, sizes } = recording({ size: 5, wait })
    const ids = yield* Send.enqueueAll(numbered(203))
    const polling = { min: "1 minute", max: "1 minute" } as const
    yield* startPeer({ url: proxy.url }, layer, Worker.layer({ concurrency: 1, polling }))
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 200)
    const count = (pattern: RegExp) => proxy.statements().filter((sql) => pattern.test(sql)).length
    expect(count(/'Started'|"isLocked"|"waitsAt"/)).toBeLessThan(40 + 20)
    expect(calls.flat().map((item) => item.payload.n)).toEqual(numbered(200).map(({ n }) => n))
    expect(new Set(sizes())).toEqual(new Set([5]))
    expect(yield* statesOf(ids.slice(200))).toEqual(["pending", "pending", "pending"])
  })

  scenario("names each call in its own jobs' events", function* () {
    const named = new Map<string, string>()
    const layer = Send.handleMany(
      (items, call) => Effect.sync(() => items.forEach(({ job }) => named.set(job.id, call.id))),
      { size: 3 }
    )
    const ids = yield* Send.enqueueAll(numbered(60))
    yield* start(layer, Worker.layer({ concurrency: 4 }))
    for (const id of ids) {
      yield* reaches(id, "succeeded")
      expect((yield* Jobs.history(id))[1]).toMatchObject({ _tag: "Started", call: named.get(id) })
    }
    expect(new Set(ids.map((id) => named.get(id))).size).toBe(20)
  })

  scenario("leaves a job that needs a permit to the rules", function* () {
    const { calls, layer } = recording({ size: 2 })
    yield* Send.enqueueAll(numbered(12))
    const unique = yield* Send.enqueue({ n: 12 }, { unique: { key: "one", while: "waiting" } })
    yield* Send.enqueueAll(numbered(7, "a", 13))
    yield* start(layer, Worker.layer({ concurrency: 1 }))
    yield* succeeded(20)
    expect(calls.flat().map((item) => item.payload.n)).toEqual(numbered(20).map(({ n }) => n))
    const { schema, sql } = yield* store
    const starts = yield* sql`select data::text from ${schema}.events where stream = ${unique} and type = 'Started'`
    expect(starts).toEqual([{ data: expect.stringContaining('"holds"') }])
  })

  scenario("stops at a pause", function* () {
    let made = 0
    const layer = Send.handleMany(() => (++made === 4 ? Effect.asVoid(Queues.pause("default")) : Effect.void), {
      size: 2
    })
    yield* Send.enqueueAll(numbered(20))
    yield* start(layer, Worker.layer({ concurrency: 1 }))
    yield* succeeded(8)
    yield* Effect.sleep(200)
    expect(made).toBe(4)
    yield* Queues.resume("default")
    yield* succeeded(20)
  })
})

describe.concurrent("throttles", () => {
  scenario("on calls let full calls through, exactly, across workers", function* () {
    const throttle = Throttle.slidingWindow("api", { limit: 3, per: "1 minute" })
    const { layer, sizes } = recording({ size: 10, wait, throttle })
    const other = yield* anotherApplication()
    yield* start(layer, Worker.layer())
    yield* other(start(Layer.fresh(layer), Layer.fresh(Worker.layer())))
    const ids = yield* Send.enqueueAll(numbered(80))
    yield* succeeded(30)
    yield* eventually(listed({ state: "throttled" }), ({ length }) => length === 50)
    expect((yield* Jobs.get(ids[79] ?? "")).waitingOn).toMatchObject({ _tag: "Throttle", name: "api" })
    yield* TestSpoor.advance("1 minute")
    yield* succeeded(60)
    yield* eventually(listed({ state: "throttled" }), ({ length }) => length === 20)
    expect(sizes()).toEqual([10, 10, 10, 10, 10, 10])
    yield* TestSpoor.advance("1 minute")
    yield* succeeded(80)
    expect(sizes().length).toBe(8)
  })

  scenario("on calls have keys of their own, and a closed one holds up neither the others nor drain", function* () {
    const throttle = Throttle.fixedWindow("api", { key: "to", limit: 1, per: "1000 days" })
    const { calls, layer } = recording({ size: 5, wait, throttle })
    yield* start(layer)
    const ids = yield* Send.enqueueAll([...numbered(12), ...numbered(4, "b")])
    yield* TestSpoor.drain
    const keys = () => calls.map((call) => call.map((item) => item.payload.to).join(""))
    expect(keys()).toEqual(["aaaaa", "bbbb"])
    yield* Jobs.update(ids[11] ?? "", { payload: { n: 0, to: "c" } })
    yield* TestSpoor.advance("1000 days")
    yield* TestSpoor.drain
    yield* TestSpoor.advance("1000 days")
    yield* TestSpoor.drain
    expect(keys().slice(2).toSorted()).toEqual(["a", "aaaaa", "c"])
  })

  scenario("on calls keep their permit until the call ends, although its first job is cancelled", function* () {
    const { layer, release, sizes } = recording({ size: 3, wait, throttle: Throttle.mutex("one") }, { isHeld: true })
    yield* start(layer, Worker.layer())
    const ids = yield* Send.enqueueAll(numbered(6))
    yield* reaches(ids[5] ?? "", "throttled")
    yield* Effect.forEach(ids.slice(0, 2), (id) => Jobs.cancel(id))
    yield* reaches(ids[1] ?? "", "cancelled")
    yield* Effect.sleep(200)
    expect([sizes(), yield* statesOf(ids.slice(0, 1))]).toEqual([[3], ["processing"]])
    yield* release.open
    yield* succeeded(4)
    yield* reaches(ids[0] ?? "", "cancelled")
    expect(sizes()).toEqual([3, 3])
  })

  scenario("on calls count a retried call once", function* () {
    const Flaky = Job.make("Flaky", { payload, retry: () => "1 minute" })
    const sizes: Array<number> = []
    const layer = Flaky.handleMany((items) => (sizes.push(items.length) <= 2 ? Effect.fail("down") : Effect.void), {
      size: 4,
      wait,
      throttle: Throttle.slidingWindow("api", { limit: 3, per: "1 day" })
    })
    yield* start(layer)
    for (const _ of [1, 2]) yield* Effect.andThen(Flaky.enqueueAll(numbered(2)), TestSpoor.drain)
    yield* Effect.andThen(TestSpoor.advance("2 minutes"), TestSpoor.drain)
    expect(sizes).toEqual([2, 2, 4])
  })

  scenario("of the type count each job, beside one on calls", function* () {
    const Limited = Job.make("Limited", {
      payload,
      throttle: Throttle.slidingWindow("mails", { limit: 7, per: "1 day" })
    })
    const throttle = Throttle.semaphore("api", { limit: 5 })
    const { layer, sizes } = recording({ size: 5, throttle }, { type: Limited })
    yield* start(layer)
    yield* Effect.forEach(numbered(10), (one) => Jobs.enqueue("Limited", one))
    yield* TestSpoor.drain
    expect(sizes()).toEqual([5, 2])
    yield* Effect.andThen(TestSpoor.advance("1 day"), TestSpoor.drain)
    expect(sizes()).toEqual([5, 2, 3])
  })

  scenario("and a type's concurrency count jobs", function* () {
    const Capped = Job.make("Capped", { payload, concurrency: 4 })
    const { layer, sizes } = recording({ size: 10 }, { type: Capped, isHeld: true })
    const ids = yield* Capped.enqueueAll(numbered(10))
    yield* Effect.scoped(
      Effect.andThen(start(layer, Worker.layer({ shutdownGrace: 0 })), reaches(ids[9] ?? "", "throttled"))
    )
    expect(sizes()).toEqual([4])
  })
})
