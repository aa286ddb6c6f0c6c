/** An operator's actions apply to what was seen, finish the work, and say what they did. */
import { Effect, Fiber } from "effect"
import { Batches, Flow, Job, Jobs, Projects, Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { Author } from "../../../../server/storage/log/Append.ts"
import {
  listed,
  openTransaction,
  reaches,
  refusal,
  scenario,
  start,
  stateOf,
  story,
  tables
} from "../../../support/spoor.ts"
import { bearer, clientOf, expectError, serve, tenant } from "../../entries/http/server.ts"
import { fates, numbered, Step, step, steps } from "../../features/flows/work.ts"
import { exact, operator } from "./operator.ts"

const late = { delay: "30 days" } as const
const DROPPED = "cancelled: parent_failed"
const [retry, cancel, remove] = [{ action: "retry" }, { action: "cancel" }, { action: "delete" }] as const

const look = (...ids: ReadonlyArray<string>) =>
  Effect.forEach(ids, (id) => Effect.map(Jobs.get(id), ({ finishedAt, state }) => ({ id, state, finishedAt })))

/** A chain of three whose first job has failed, and would succeed now. */
const brokenChain = Effect.gen(function* () {
  const { broken } = yield* steps("charge")
  const { ids } = yield* Flow.enqueue(Flow.chain([step("charge"), step("pack"), step("ship")]))
  yield* TestSpoor.drain
  return { ids, broken }
})

describe("a retry of many", () => {
  scenario("restores continuations only when asked to", function* () {
    const { broken, ids } = yield* brokenChain
    const filter = { state: "dead_letter" } as const
    expect(yield* Jobs.retryAll(filter)).toBe(1)
    expect(yield* fates(ids)).toEqual(["pending", DROPPED, DROPPED])
    yield* TestSpoor.drain
    broken.clear()
    expect(yield* refusal(Jobs.retryAll(filter, { restore: "yes" } as never))).toContain("restore")
    expect(yield* Effect.tap(Jobs.retryAll(filter, { restore: true }), TestSpoor.drain)).toBe(1)
    expect(yield* fates(ids)).toEqual(["succeeded", "succeeded", "succeeded"])
  })

  scenario("does the same over HTTP, once for each call id", function* () {
    const http = yield* tenant(yield* serve(), "default")
    const { ids } = yield* brokenChain
    expect((yield* http.post("/v1/jobs/retry", { restore: true })).status).toBe(400)
    const filter = { state: ["dead_letter"] }
    expect((yield* http.post("/v1/jobs/retry", filter)).json).toEqual({ retried: 1, restored: 0, next_cursor: null })
    const send = http.call("POST", "/v1/jobs/retry", { ...filter, restore: true }, { "x-call-id": "a" })
    for (const _ of [1, 2]) {
      yield* TestSpoor.drain
      expect((yield* send).json).toEqual({ retried: 1, restored: 2, next_cursor: null })
    }
    expect((yield* story(ids[0] ?? "")).filter((tag) => tag === "Retried")).toHaveLength(2)
  })

  scenario("keeps to a key's project and rate, and gives a receipt only to its caller, for an hour", function* () {
    const server = yield* serve()
    const acme = yield* tenant(server, "acme")
    const other = yield* tenant(server, "other", { limits: { requestsPerHour: 2 } })
    const { key } = yield* Projects.createKey("acme")
    const id = yield* acme.as(Effect.tap(Step.enqueue("a"), Jobs.cancel))
    const send = (http: Pick<typeof acme, "post">) =>
      Effect.map(http.post("/v1/jobs/retry", { id: [id] }, { "x-call-id": "1" }), ({ json }) => json.retried)

    expect([yield* send(other), yield* send(acme), yield* send(other)]).toEqual([0, 1, 0])
    expect((yield* other.post("/v1/jobs/retry", { id: [id] })).status).toBe(429)
    expectError(yield* server.post("/v1/jobs/retry", { id: [id] }), 401, "unauthorized")
    expect([yield* send(clientOf(server.url, bearer(key))), yield* send(acme)]).toEqual([0, 1])
    yield* TestSpoor.advance("61 minutes")
    expect(yield* send(acme)).toBe(0)
  })

  scenario("counts the dead letters of nested batches, and leaves those that came after the count", function* () {
    const api = yield* operator
    const { broken } = yield* steps(...numbered(5), "later")
    const members = [
      Flow.jobs(Step, ["m0", "m1", "m2"]),
      Flow.batch(Flow.jobs(Step, ["m3", "m4"])),
      step("later", { delay: "1 hour" })
    ]
    const { ids } = yield* Flow.enqueue(Flow.batch(members).pipe(Flow.followedBy(step("next"))))
    const [id = ""] = ids
    yield* TestSpoor.drain
    const seen = yield* look(id)
    const { count, cursor } = yield* api.selectSeen({ params: retry, payload: { seen } })
    expect(count).toEqual(exact(5))
    yield* Effect.andThen(TestSpoor.advance("1 hour"), TestSpoor.drain)
    broken.clear()
    const done = yield* api.actOnSeen({ params: retry, payload: { seen, cursor } })
    expect(done).toEqual({ changed: 5, restored: 1, skipped: 0, nextCursor: null })
    yield* TestSpoor.drain
    expect((yield* Batches.get(id)).members).toMatchObject({ succeeded: 4, failed: 1 })
  })

  scenario("foretells and reports what it restores, and what has to stay cancelled", function* () {
    const api = yield* operator
    const { broken } = yield* steps("a", "b")
    const { nodes } = yield* Flow.enqueue(
      Flow.graph(
        { a: step("a"), b: step("b"), own: Flow.batch([step("x"), step("y")]), join: step("join"), last: step("last") },
        { own: ["a"], join: ["a", "b"], last: ["join"] }
      )
    )
    const { a = "", join = "", last = "", own = "" } = nodes
    yield* TestSpoor.drain
    const orphan = { seen: yield* look(last) }
    const left = [{ reason: "parent_failed", count: 1 }]
    expect(yield* api.selectSeen({ params: retry, payload: orphan })).toMatchObject({ count: exact(0), left })
    const all = yield* api.selectForBulk({ params: retry, query: { state: ["dead_letter"] } })
    expect(all).toMatchObject({ count: exact(2), restorable: exact(4), blocked: 0 })

    const payload = { seen: yield* look(a) }
    expect(yield* api.selectSeen({ params: retry, payload })).toMatchObject({ restorable: exact(2), blocked: 2 })
    expect(yield* api.actOnSeen({ params: retry, payload: { ...payload, restore: true } })).toMatchObject({
      restored: 2
    })
    broken.clear()
    yield* TestSpoor.drain
    expect(yield* fates([own, join, last])).toEqual(["succeeded", DROPPED, DROPPED])
  })

  scenario("says that it is a unique key that holds jobs back", function* () {
    const api = yield* operator
    yield* steps("twin")
    yield* Effect.replicateEffect(Effect.tap(Step.enqueue("twin", { unique: true }), TestSpoor.drain), 7)
    const [filter, left] = [{ type: "Step" }, [{ reason: "unique_key", count: 6 }]]
    expect(yield* api.selectForBulk({ params: retry, query: filter })).toMatchObject({ count: exact(1), left })
    expect(yield* api.stepBulk({ params: retry, payload: { filter } })).toMatchObject({ changed: 1, left })
    expect(yield* api.selectForBulk({ params: retry, query: filter })).toMatchObject({ count: exact(0), left })
  })
})

describe("an action", () => {
  scenario("leaves the jobs that have changed since they were seen, and says how", function* () {
    const api = yield* operator
    const { broken } = yield* steps(...numbered(5))
    const ids = yield* Effect.tap(Step.enqueueAll(numbered(5)), TestSpoor.drain)
    const [mended = "", failedAgain = "", deleted = "", tagged = ""] = ids
    const seen = yield* look(...ids)
    const elsewhere = yield* Effect.flatMap(Step.enqueue("other"), look).pipe(Spoor.withProject("other"))
    broken.delete("m0")
    yield* Effect.all([TestSpoor.advance("1 second"), Jobs.retry(mended), Jobs.retry(failedAgain), TestSpoor.drain])
    yield* Effect.all([Jobs.delete(deleted), Jobs.tag(tagged, ["seen"])])

    const payload = { seen: [...seen, ...elsewhere] }
    const left = [
      { reason: "deleted", count: 2 },
      { reason: "succeeded", count: 1 },
      { reason: "retried", count: 1 }
    ]
    expect(yield* api.selectSeen({ params: remove, payload })).toMatchObject({ count: exact(2), left })
    expect(yield* api.actOnSeen({ params: remove, payload })).toEqual({
      changed: 2,
      skipped: 4,
      left,
      nextCursor: null
    })
    expect(yield* listed({})).toEqual([mended, failedAgain])
  })

  scenario("does not stop a job that was seen waiting, and tells a request to stop from a cancel", function* () {
    const api = yield* operator
    const Endless = Job.make("Endless")
    const [first, second] = [yield* Endless.enqueue(), yield* Endless.enqueue(undefined, late)]
    const seen = yield* look(first)
    yield* start(
      Endless.toLayer(() => Effect.never),
      Worker.layer({ shutdownGrace: 0 })
    )
    yield* reaches(first, "processing")
    expect((yield* api.actOnSeen({ params: cancel, payload: { seen } })).left).toEqual([
      { reason: "started", count: 1 }
    ])
    const both = { seen: yield* look(first, second) }
    expect(yield* api.actOnSeen({ params: cancel, payload: both })).toMatchObject({ changed: 2, stopping: 1 })
  })

  scenario("on a search spares a job that has come into it since the count", function* () {
    const api = yield* operator
    const [counted, sooner, revived] = [
      yield* Step.enqueue("a"),
      yield* Step.enqueue("b", late),
      yield* Step.enqueue("c")
    ]
    yield* Jobs.cancel(revived)
    const [pending, all] = [{ state: ["pending"] } as const, { type: "Step" }]
    const one = yield* api.selectForBulk({ params: remove, query: pending })
    const two = yield* api.selectForBulk({ params: cancel, query: all })
    yield* Effect.all([Jobs.runNow(sooner), Jobs.retry(revived)])
    yield* api.stepBulk({ params: remove, payload: { filter: pending, cursor: one.cursor } })
    expect(yield* listed({})).toEqual([sooner, revived])
    yield* api.stepBulk({ params: cancel, payload: { filter: all, cursor: two.cursor } })
    expect([yield* fates([sooner, revived]), yield* listed({ id: counted })]).toEqual([
      ["cancelled: requested", "pending"],
      []
    ])
  })

  scenario("that is sent again, even while it is under way, is done once and gives the same reply", function* () {
    const api = yield* operator
    const { schema, sql } = yield* tables
    const id = yield* Effect.tap(Step.enqueue("a"), Jobs.cancel)
    const payload = { seen: yield* look(id), callId: "first" }
    const holding = yield* openTransaction(Jobs.tag(id, ["held"]))
    const send = api.actOnSeen({ params: retry, payload })
    const sending = yield* Effect.forkScoped(Effect.all([send, send], { concurrency: 2 }))
    yield* Effect.andThen(holding.blocksSomeone, holding.commit)
    const done = { changed: 1, skipped: 0, nextCursor: null }
    expect([...(yield* Fiber.join(sending)), yield* send]).toEqual([done, done, done])
    expect(yield* story(id)).toEqual(["Enqueued", "Cancelled", "Tagged", "Retried"])

    yield* TestSpoor.advance("2 hours")
    expect(yield* api.actOnSeen({ params: retry, payload: { ...payload, callId: "second" } })).toMatchObject({
      changed: 0
    })
    expect(yield* sql`select from ${schema}.receipts`).toHaveLength(1)
  })
})

describe("a cancelled batch", () => {
  scenario("has its members say who cancelled them and with what, at any depth", function* () {
    const { id, ids } = yield* Flow.enqueue(Flow.batch([step("a", late), Flow.batch([step("b", late)])]))
    const [, a = "", inner = "", b = ""] = ids
    yield* Effect.andThen(Effect.provideService(Batches.cancel(id), Author, "ann"), TestSpoor.drain)
    expect((yield* Jobs.history(a)).at(-1)).toMatchObject({ _tag: "Cancelled", by: "ann", batch: id })
    expect((yield* Jobs.history(b)).at(-1)).toMatchObject({ _tag: "Cancelled", by: "ann", batch: inner })
    const causes = Effect.forEach([id, a, inner, b], (one) => Effect.map(Jobs.get(one), (job) => job.cancelledWith))
    expect(yield* causes).toEqual([undefined, id, id, inner])
    yield* Effect.andThen(Jobs.retry(a), Jobs.cancel(a))
    expect(yield* causes).toEqual([undefined, undefined, id, inner])
  })

  scenario("ends as cancelled again after a retry of its failed members, and succeeds once all have run", function* () {
    const { broken, ran } = yield* steps("a")
    const work = Flow.batch([step("a"), step("b", late)])
    const { ids } = yield* Flow.enqueue(work.pipe(Flow.followedBy(step("alarm"), { on: "failure" })))
    const [id = "", , b = ""] = ids
    yield* Effect.all([TestSpoor.drain, Batches.cancel(id), TestSpoor.drain])
    broken.clear()
    yield* Effect.andThen(Batches.retryFailed(id), TestSpoor.drain)
    expect(yield* Batches.get(id)).toMatchObject({
      state: "cancelled",
      members: { succeeded: 1, failed: 0, cancelled: 1 }
    })
    yield* Effect.all([Jobs.retry(b), TestSpoor.advance("30 days"), TestSpoor.drain])
    expect([yield* stateOf(id), ran]).toEqual(["succeeded", ["a", "a", "b"]])
  })

  scenario("is drawn as running only while a member ran", function* () {
    const api = yield* operator
    yield* steps()
    const { id } = yield* Flow.enqueue(Flow.batch([step("a"), step("b", { delay: "1 hour" }), step("c", late)]))
    yield* Effect.all([TestSpoor.drain, TestSpoor.advance("1 hour"), TestSpoor.drain, TestSpoor.advance("5 hours")])
    yield* Effect.andThen(Batches.cancel(id), TestSpoor.drain)
    const { nodes } = yield* api.outline({ params: { id: (yield* Jobs.get(id)).traceId }, query: {} })
    const hours = nodes[0]?.fold?.gaps?.map(({ from, to }) => to && Math.round((+to - +from) / 3_600_000))
    expect(hours).toEqual([1, null])
  })
})

scenario("a batch shows its deleted dead letters apart, and does not succeed for their loss", function* () {
  const api = yield* operator
  yield* steps(...numbered(3))
  const { id, ids } = yield* Flow.enqueue(Flow.batch([Flow.jobs(Step, numbered(3)), step("last", late)]))
  yield* Effect.andThen(TestSpoor.drain, Jobs.delete(ids[1] ?? ""))
  const members = { failed: 2, deleted: 1, total: 4 }
  expect((yield* api.batchViews({ query: {} })).data).toMatchObject([{ members }])
  expect(yield* api.batchMembers({ params: { id } })).toMatchObject(members)
  yield* Effect.all([
    Jobs.deleteAll({ batch: id, state: "dead_letter" }),
    TestSpoor.advance("30 days"),
    TestSpoor.drain
  ])
  expect(yield* stateOf(id)).toBe("dead_letter")
  const refused = yield* api.actOnSeen({ params: retry, payload: { seen: yield* look(id) } })
  expect(refused.left).toEqual([{ reason: "no_dead_letter", count: 1 }])
})
