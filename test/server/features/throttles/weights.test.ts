/** Token buckets, and jobs that take more than one unit of a limit. */
import { Deferred, Effect, Layer, Schema } from "effect"
import { Flow, Job, Jobs, Throttle, Throttles } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { TestSpoor } from "spoor/testing"
import { describe, expect, it } from "vitest"
import { start as admit } from "../../../../server/features/throttles/Start.ts"
import * as Entities from "../../../../server/storage/log/Entities.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { anotherApplication, eventually, reaches, scenario, start, store } from "../../../support/spoor.ts"
import { hire, prune, rebuild, verify } from "../../engine/jobs/internals.ts"
import { serve as serveHttp, tenant } from "../../entries/http/server.ts"
import { claimApplicants } from "./applicants.ts"
import { breeze, keyed, leftovers, pass, perform, puppet, running, settled, worker } from "./puppets.ts"

/** A puppet's key is what it costs. */
const cost = ({ key }: { readonly key: string }) => Number(key)
const costing = (...costs: ReadonlyArray<number>) => costs.map((units) => ({ key: String(units) }))

const Prompt = Schema.Struct({ tokens: Schema.optional(Schema.Unknown) })
const hourly = { limit: 100, per: "1 hour" } as const

const reason = (id = "") => Effect.map(Jobs.get(id), (job) => explain(job, Date.now()))
const stateOf = (id = "") => Effect.map(Jobs.get(id), ({ state }) => state)
const left = (name: string) => Effect.map(Throttles.get(name), ({ available }) => available)
const nextCheck = Effect.flatMap(
  store,
  ({ schema, sql }) => sql`select (extract(epoch from min(at)) * 1000)::float8 as at from ${schema}.gate_checks`
)
const ended = (id = "") => eventually(Jobs.get(id), ({ finishedAt }) => finishedAt !== null)
const serve = (type: Job.Job<typeof Prompt, typeof Schema.Void, typeof Schema.Never>) =>
  start(
    Layer.provide(
      Layer.fresh(worker),
      type.toLayer(() => Effect.void)
    )
  )

describe("a token bucket", () => {
  scenario("gives each key its burst, then a steady rate, and is pruned once it is full", function* () {
    const Call = puppet("Call", {
      throttle: Throttle.tokenBucket("b", { key: "key", limit: 6, per: "1 hour", burst: 3 })
    })
    const { counts } = yield* breeze(Call)
    const ids = yield* Call.enqueueAll(keyed("baaaaaaa"))
    expect(yield* counts).toEqual({ a: 3, b: 1 })
    const opensAt = new Date(Number((yield* Jobs.get(ids[1] ?? "")).startedAt) + 600_000)
    expect((yield* Jobs.get(ids[5] ?? "")).waitingOn).toMatchObject({ kind: "token_bucket", opensAt, position: 2 })
    for (const [minutes, a] of [
      [9, 3],
      [1, 4],
      [20, 6],
      [10, 7]
    ] as const) {
      yield* TestSpoor.advance(minutes * 60_000)
      expect(yield* counts).toEqual({ a, b: 1 })
    }
    yield* pass("32 minutes")
    yield* Effect.andThen(prune, Effect.flatMap(store, Entities.prune))
    expect(yield* leftovers).toMatchObject({ entities: 0, events: 0, checks: 0 })
  })

  scenario("takes an operator's pause, rate and burst", function* () {
    const Call = puppet("Call", { throttle: Throttle.tokenBucket("b", { limit: 2, per: "1 hour" }) })
    const { counts } = yield* breeze(Call)
    yield* eventually(Throttles.list(), (all) => all.length > 0)
    yield* Throttles.set("b", { limit: 0 })
    yield* Call.enqueueAll(keyed("a".repeat(9)))
    expect(yield* counts).toEqual({})
    yield* Throttles.set("b", { limit: 60, burst: 5 })
    expect(yield* counts).toEqual({ a: 5 })
    yield* TestSpoor.advance("2 minutes")
    expect(yield* counts).toEqual({ a: 7 })
  })

  scenario("that is empty is checked for its next job, and not for a dear one further back", function* () {
    const db = yield* store
    const hired = yield* hire("default", ["Work"])
    const Work = puppet("Work", { throttle: Throttle.tokenBucket("b", { ...hourly, cost }) })
    const [first = ""] = yield* Work.enqueueAll(costing(100, 1, 100))
    const { applicants, config } = yield* claimApplicants("default", hired, 2)
    yield* admit(db, config, hired, applicants)
    const due = db.sql`select due from ${db.schema}.backlog`
    expect(yield* due).toEqual([{ due: 0 }])
    const opensAt = Number((yield* Jobs.get(first)).startedAt) + 36_000
    expect(yield* nextCheck).toEqual([{ at: opensAt }])
    yield* db.sql`update ${db.schema}.gate_checks set at = at - interval '1 minute'`
    expect(yield* due).toEqual([{ due: 1 }])
  })

  scenario("that refuses says when the job would fit", function* () {
    const Call = puppet("Call", { throttle: Throttle.tokenBucket("b", { ...hourly, cost, onLimit: "refuse" }) })
    yield* Call.enqueue({ key: "90" })
    const refused = yield* Effect.flip(Call.enqueue({ key: "60" }))
    const minutes = refused._tag === "ThrottleRefused" && (Number(refused.resetAt) - +(yield* TestSpoor.now)) / 60_000
    expect(minutes).toBeCloseTo(30, 0)
    yield* Call.enqueue({ key: "10" })
  })
})

describe("a dear job", () => {
  for (const [kind, make, minutes] of [
    ["bucket", Throttle.tokenBucket, 24],
    ["window", Throttle.slidingWindow, 60]
  ] as const) {
    scenario(`is not overtaken at a ${kind}, which is checked just when it fits`, function* () {
      // Over 1,000 units are left, which is more than the jobs that admission looks at.
      const Call = puppet("Call", { throttle: make("t", { limit: 10_000, per: "1 hour", cost }) })
      const { counts, keys } = yield* breeze(Call)
      const [first = "", dear = ""] = yield* Call.enqueueAll(costing(6000, 8000, 1))
      yield* counts
      yield* Call.enqueue({ key: "2" })
      expect(yield* counts).toEqual({ 6000: 1 })

      const opensAt = Number((yield* Jobs.get(first)).startedAt) + minutes * 60_000
      const { waitingOn } = yield* Jobs.get(dear)
      expect(waitingOn).toMatchObject({ cost: 8000, position: 1, opensAt: new Date(opensAt) })
      expect(yield* reason(dear)).toMatch(/; it costs 8000, with 40\d\d left\.$/)
      expect(yield* nextCheck).toEqual([{ at: opensAt }])

      yield* TestSpoor.advance((minutes + 1) * 60_000)
      expect(yield* counts).toEqual({ 6000: 1, 8000: 1, 1: 1, 2: 1 })
      expect(keys[1]).toBe("8000")
    })
  }

  scenario("holds its cost of a semaphore, and the slots that come free are saved for it", function* () {
    const Work = puppet("Work", { throttle: Throttle.semaphore("s", { limit: 10, cost }) })
    const { succeed } = yield* perform(Work)
    const [a, b, dear, cheap] = yield* Work.enqueueAll(costing(4, 4, 9, 2))
    expect(yield* running).toEqual([a, b])
    yield* succeed(a)
    expect(yield* running).toEqual([b])
    expect((yield* Jobs.get(dear ?? "")).waitingOn).toMatchObject({ cost: 9, available: 6 })
    const { schema, sql } = yield* store
    expect(yield* sql`select due, running from ${schema}.backlog`).toEqual([{ due: 0, running: 1 }])
    yield* succeed(b)
    expect(yield* running).toEqual([dear])
    yield* succeed(dear)
    expect(yield* running).toEqual([cheap])
  })

  scenario("has its whole cost kept at one throttle while it waits at another", function* () {
    const [s, m] = [Throttle.semaphore("s", { limit: 10, cost }), Throttle.mutex("m")]
    const [Both, Cheap, Locked] = [
      puppet("Both", { throttle: [s, m] }),
      puppet("Cheap", { throttle: s }),
      puppet("Locked", { throttle: m })
    ]
    const { succeed } = yield* perform(Both, Cheap, Locked)
    const holder = yield* Locked.enqueue({ key: "" })
    yield* settled
    const dear = yield* Both.enqueue({ key: "8" }, { priority: 1 })
    yield* settled
    const [one, two, three] = yield* Cheap.enqueueAll(costing(1, 1, 1))
    expect(yield* running).toEqual([holder, one, two])
    expect((yield* Jobs.get(three ?? "")).waitingOn).toMatchObject({ keptFor: dear })
    yield* succeed(holder)
    expect(yield* running).toEqual([dear, one, two])
  })

  scenario("does not hold up the members of a batch whose slot it needs", function* () {
    const Work = puppet("Work", { throttle: Throttle.semaphore("s", { limit: 10, cost }) })
    const Step = puppet("Step")
    const { succeed } = yield* perform(Work, Step)
    const members = [Flow.job(Step, { key: "" }).pipe(Flow.followedBy(Flow.job(Work, { key: "2" })))]
    yield* Flow.enqueue(Flow.batch(members, { throttle: Throttle.semaphore("s", { limit: 10 }) }))
    const [step] = yield* eventually(running, (ids) => ids.length > 0)
    const dear = yield* Work.enqueue({ key: "10" })
    yield* settled
    yield* succeed(step)
    const [member] = yield* eventually(running, (ids) => ids.length > 0)
    expect(member).not.toBe(dear)
    yield* succeed(member)
    expect(yield* eventually(running, (ids) => ids.length > 0)).toEqual([dear])
  })

  scenario("does not hold up the child of a durable job whose slots it needs", function* () {
    const throttle = Throttle.semaphore("s", { limit: 10, strict: true, cost })
    const [Work, Parent] = [puppet("Work", { throttle }), puppet("Parent", { throttle })]
    const mayGo = yield* Deferred.make<void>()
    const parenting = Parent.toLayer(() => Effect.andThen(Deferred.await(mayGo), Work.child("part", { key: "2" })))
    yield* start(Layer.provide(Layer.fresh(worker), parenting))
    const { keys } = yield* breeze(Work)
    yield* reaches(yield* Parent.enqueue({ key: "3" }), "processing")
    const dear = yield* Work.enqueue({ key: "10" })
    yield* reaches(dear, "throttled")
    yield* Deferred.succeed(mayGo, undefined)
    yield* reaches(dear, "succeeded")
    expect(keys).toEqual(["2", "10"])
  })

  scenario("gets its turn at a dynamic window, though it costs more than its key's share", function* () {
    const throttle = Throttle.dynamicWindow("d", { key: "other", capacity: 10, per: "1 hour", cost })
    const Call = puppet("Call", { throttle })
    const { counts } = yield* breeze(Call)
    const cheap = Call.enqueueAll(Array.from({ length: 10 }, () => ({ key: "1", other: "cheap" })))
    yield* cheap
    yield* counts
    yield* Call.enqueue({ key: "8", other: "dear" })
    yield* cheap
    expect(yield* counts).toEqual({ 1: 10 })
    yield* TestSpoor.advance("61 minutes")
    expect(yield* counts).toEqual({ 1: 12, 8: 1 })
  })

  scenario("waits with the reason under a lowered limit, and holds up nobody", function* () {
    const Work = puppet("Work", {
      throttle: [Throttle.semaphore("s", { limit: 10, cost }), Throttle.semaphore("other", { limit: 5 })]
    })
    yield* perform(Work)
    yield* Throttles.set("s", { limit: 0 })
    const [dear = "", cheap] = yield* Work.enqueueAll(costing(8, 2))
    expect(yield* running).toEqual([])
    yield* Throttles.set("s", { limit: 5 })
    expect(yield* running).toEqual([cheap])
    expect(yield* reason(dear)).toBe(
      "It costs 8, and semaphore s allows at most 5 at once, so it waits until that is raised."
    )
    yield* Throttles.restore("s")
    expect(yield* running).toEqual([dear, cheap])
  })
})

describe("an operator's override", () => {
  const throttle = Throttle.slidingWindow("t", { ...hourly, cost: "tokens" })
  const Ask = Job.make("Ask", { payload: Prompt, throttle })
  const override = (limit: number) =>
    Effect.andThen(
      eventually(Throttles.list(), (all) => all.length > 0),
      Throttles.set("t", { limit })
    )

  scenario("that raises the limit makes room for dearer jobs", function* () {
    yield* Effect.andThen(serve(Ask), override(500))
    yield* reaches(yield* Ask.enqueue({ tokens: 500 }), "succeeded")
    expect((yield* Effect.flip(Ask.enqueue({ tokens: 501 }))).message).toMatch(/never allows more than 500 /)
  })

  scenario("that lowers the limit delays the jobs that fit the declared one, however they come", function* () {
    yield* Effect.andThen(serve(Ask), override(5))
    const Plain = Job.make("Plain", { payload: Prompt })
    const updated = yield* Plain.enqueue({ tokens: 1 }, { throttle })
    yield* Jobs.update(updated, { payload: { tokens: 10 } })
    yield* Jobs.cancel(updated)
    yield* Jobs.replay(updated, { payload: { tokens: 10 } })

    const ids = [yield* Ask.enqueue({ tokens: 10 }), yield* Jobs.enqueue("Ask", { tokens: 20 })]
    for (const id of ids) expect((yield* reaches(id, "throttled")).waitingOn).toMatchObject({ maxCost: 5 })
    expect((yield* Effect.flip(Ask.enqueue({ tokens: 101 }))).message).toMatch(/never allows more than 100 /)
    yield* Throttles.restore("t")
    for (const id of ids) yield* reaches(id, "succeeded")
    expect(yield* left("t")).toBe(70)
  })

  scenario("that lowers the limit kills no job whose cost a worker works out", function* () {
    const byCode = Throttle.slidingWindow("t", { ...hourly, cost: ({ tokens }: typeof Prompt.Type) => Number(tokens) })
    yield* Effect.andThen(serve(Job.make("Ask", { payload: Prompt, throttle: byCode })), override(5))
    const id = yield* Jobs.enqueue("Ask", { tokens: 20 })
    expect(yield* eventually(stateOf(id), (state) => state !== "pending")).toBe("throttled")
  })
})

describe("a cost", () => {
  scenario("that is stored outlasts a deploy that lowers the limit and adds a throttle, until an update", function* () {
    const Old = Job.make("Ask", { payload: Prompt, throttle: Throttle.semaphore("s", { limit: 100, cost: "tokens" }) })
    const id = yield* Old.enqueue({ tokens: 80 })
    const Ask = Job.make("Ask", {
      payload: Prompt,
      throttle: [Throttle.semaphore("s", { limit: 5 }), Throttle.mutex("m")]
    })
    const deployed = yield* anotherApplication()
    yield* deployed(
      Effect.gen(function* () {
        yield* serve(Ask)
        expect(yield* eventually(stateOf(id), (state) => state !== "pending")).toBe("throttled")
        yield* Jobs.update(id, { payload: { tokens: 80 } })
        yield* reaches(id, "succeeded")
      })
    )
  })

  scenario("that a remote worker declares limits the jobs that it is given", function* () {
    const { key, url } = yield* tenant(yield* serveHttp(), "default")
    const Ask = Job.make("Ask", { payload: Prompt, throttle: Throttle.tokenBucket("b", { ...hourly, cost: "tokens" }) })
    const early = yield* Jobs.enqueue("Ask", { tokens: 30 })
    yield* start(Layer.provide(RemoteWorker.layer(Ask.toLayer(() => Effect.void)), SpoorClient.layer({ url, key })))
    yield* reaches(early, "succeeded")
    const [fits = "", waits = ""] = yield* Jobs.enqueueAll("Ask", [{ tokens: 60 }, { tokens: 20 }])
    yield* reaches(fits, "succeeded")
    expect((yield* reaches(waits, "throttled")).waitingOn).toMatchObject({ cost: 20, available: 10 })
  })

  it("is only for a window, a bucket or a semaphore", () => {
    // @ts-expect-error -- A mutex has one slot.
    expect(() => Throttle.mutex("m", { cost: "tokens" })).toThrow(/m\.cost/)
    // @ts-expect-error -- It comes from the payload.
    expect(() => Throttle.tokenBucket("b", { ...hourly, cost: 5 })).toThrow(/b\.cost/)
    expect(() => Throttle.tokenBucket("b", { ...hourly, burst: 0 })).toThrow(/b\.burst/)
  })

  scenario("is rounded up, and refused with the reason if it is no number or could never fit", function* () {
    const Ask = Job.make("Ask", {
      payload: Prompt,
      throttle: Throttle.fixedWindow("t", { limit: 100, per: "3650 days", cost: "tokens" })
    })
    for (const [tokens, problem] of [
      [101, "is 101, and the throttle never allows more than 100 at once"],
      [undefined, "is missing"],
      [-1, "is not a number from 0 to 2147483647"],
      ["5", "is not a number from 0 to 2147483647"]
    ] as const) {
      const message = `The cost of throttle t (payload.tokens) ${problem}`
      expect(yield* Effect.flip(Ask.enqueue(tokens === undefined ? {} : { tokens }))).toMatchObject({
        _tag: "InvalidInput",
        message
      })
    }
    const throttle = Throttle.semaphore("f", { limit: 1, cost: () => expect.unreachable("no") })
    expect((yield* Effect.flip(Ask.enqueue({ tokens: 1 }, { throttle }))).message).toMatch(
      /^The cost of throttle f could not/
    )
    yield* serve(Ask)
    yield* Effect.forEach(yield* Ask.enqueueAll([{ tokens: 0 }, { tokens: 2.1 }]), (id) => ended(id))
    expect(yield* left("t")).toBe(96)
  })

  for (const [how, source] of [
    ["path", "tokens"],
    ["function", ({ tokens }: typeof Prompt.Type) => Number(tokens)]
  ] as const) {
    const Ask = Job.make("Ask", { payload: Prompt, throttle: Throttle.slidingWindow("t", { ...hourly, cost: source }) })

    scenario(`from a ${how} follows an enqueue from SQL, an update and a replay`, function* () {
      yield* serve(Ask)
      yield* eventually(Throttles.list(), (all) => all.length > 0)
      const { schema, sql } = yield* store
      const [row] = yield* sql<{ id: string }>`select ${schema}.enqueue('Ask', '{"tokens": 30}') as id`
      yield* eventually(left("t"), (units) => units === 70)
      const id = yield* Ask.enqueue({ tokens: 80 })
      yield* eventually(stateOf(id), (state) => state === "throttled")
      yield* Jobs.update(id, { payload: { tokens: 20 } })
      yield* Effect.forEach([id, row?.id], (one) => ended(one))
      expect(yield* left("t")).toBe(50)
      yield* ended(yield* Jobs.replay(id, { payload: { tokens: 5 } }))
      expect(yield* left("t")).toBe(45)
    })

    scenario(
      `from a ${how} is given to the jobs from before it, and one that could never fit dies with the reason`,
      function* () {
        const Old = Job.make("Ask", { payload: Prompt, throttle: Throttle.slidingWindow("t", hourly) })
        const Older = Job.make("Ask", { payload: Prompt })
        const [dear] = yield* Old.enqueueAll([{ tokens: 500 }])
        const ids = [yield* Old.enqueue({ tokens: 30 }), yield* Older.enqueue({ tokens: 7 })]
        yield* serve(Ask)
        yield* Effect.forEach(ids, (id) => ended(id))
        expect(yield* left("t")).toBe(63)
        expect(yield* ended(dear)).toMatchObject({
          state: "dead_letter",
          failure: { message: expect.stringContaining("is 500, and") }
        })
      }
    )
  }

  scenario("of an enqueue's own throttle follows an update and a replay", function* () {
    const Ask = Job.make("Ask", { payload: Prompt })
    const throttle = Throttle.slidingWindow("t", { ...hourly, cost: "tokens" })
    const id = yield* Ask.enqueue({ tokens: 80 }, { throttle })
    yield* Jobs.update(id, { payload: { tokens: 20 } })
    yield* serve(Ask)
    yield* ended(id)
    yield* ended(yield* Jobs.replay(id))
    yield* ended(yield* Jobs.replay(id, { payload: { tokens: 5 } }))
    expect(yield* left("t")).toBe(55)
  })

  scenario("is checked by verify, and holds again after a rebuild", function* () {
    const throttle = [
      Throttle.semaphore("s", { limit: 10, cost }),
      Throttle.tokenBucket("b", { limit: 20, per: "30 days", cost })
    ]
    const Work = puppet("Work", { throttle })
    yield* perform(Work)
    yield* Work.enqueueAll(costing(7, 6))
    yield* settled
    const db = yield* store
    yield* db.sql`update ${db.schema}.jobs set costs = null`
    yield* db.sql`update ${db.schema}.permits set cost = 1`
    yield* db.sql`delete from ${db.schema}.entities where kind = 'gate'`
    const { examples } = yield* verify()
    expect(new Set(examples.map(({ projection }) => projection))).toEqual(new Set(["jobs", "permits", "entities"]))
    yield* rebuild()
    expect([yield* left("s"), yield* left("b"), (yield* running).length]).toEqual([3, 13, 1])
  })

  scenario("that rises makes a strict job ask for its slots again", function* () {
    const Work = puppet("Work", { throttle: Throttle.semaphore("s", { limit: 10, strict: true, cost }) })
    const { fail } = yield* perform(Work)
    const [grows = "", other] = yield* Work.enqueueAll(costing(4, 6))
    yield* fail(grows)
    expect(yield* left("s")).toBe(0)
    yield* Jobs.update(grows, { payload: { key: "5" }, delay: 0 })
    expect(yield* running).toEqual([other])
    expect((yield* Jobs.get(grows)).waitingOn).toMatchObject({ cost: 5, available: 4 })
  })
})
