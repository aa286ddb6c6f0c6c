import { Effect, Latch, Schema } from "effect"
import { Batches, Flow, Job, Jobs, Throttle, Throttles, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { startPeer } from "../../../support/peers.ts"
import {
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  stateOf,
  story,
  tables
} from "../../../support/spoor.ts"
import { prune, rebuild, verify } from "../../engine/jobs/internals.ts"
import { fates, numbered, Step, step, steps } from "./work.ts"

const membersOf = (id: string) => Effect.map(Batches.get(id), ({ members }) => members)

describe("a batch", () => {
  scenario("counts its members by outcome as they end, and fails if one did", function* () {
    yield* steps("bad")
    const members = [step("good"), step("bad"), step("unwanted"), step("late", { delay: "1 hour" })]
    const { id, ids } = yield* Flow.enqueue(Flow.batch(members))
    yield* Effect.andThen(Jobs.cancel(ids[3] ?? ""), TestSpoor.drain)
    expect(yield* Batches.get(id)).toMatchObject({
      state: "waiting",
      waitingOn: { _tag: "Members" },
      members: { succeeded: 1, failed: 1, cancelled: 1, skipped: 0, unfinished: 1, total: 4 }
    })
    expect(yield* listed({ batch: id })).toEqual(ids.slice(1))
    expect(yield* listed()).toEqual(ids.slice(1))

    yield* Effect.andThen(TestSpoor.advance("1 hour"), TestSpoor.drain)
    expect(yield* Batches.await(id)).toMatchObject({ state: "dead_letter", endReason: "members_failed" })
    expect(yield* Jobs.counts()).toMatchObject({ succeeded: 2, dead_letter: 1 })
  })

  scenario("that is empty finishes at once, with no worker", function* () {
    const { id, ids } = yield* Flow.enqueue(Flow.batch([Flow.batch([])]).pipe(Flow.followedBy(step("next"))))
    expect(yield* fates(ids)).toEqual(["succeeded", "succeeded", "pending"])
    expect(ids.at(-1)).toBe(id)
  })

  scenario("follows jobs and batches, is followed by them, and nests", function* () {
    const { ran } = yield* steps()
    const inner = Flow.batch([step("c"), Flow.chain([step("d"), Flow.batch([step("e")])])])
    const { id } = yield* Flow.enqueue(Flow.chain([step("a"), Flow.batch([step("b")]), Flow.batch([inner]), step("f")]))
    yield* TestSpoor.drain
    expect([yield* stateOf(id), ran]).toEqual(["succeeded", ["a", "b", "c", "d", "e", "f"]])
  })

  scenario("succeeds although a handler for a failure was not needed", function* () {
    yield* steps()
    const { id } = yield* Flow.enqueue(Flow.batch(step("a").pipe(Flow.followedBy(step("mend"), { on: "failure" }))))
    yield* TestSpoor.drain
    expect(yield* Batches.get(id)).toMatchObject({ state: "succeeded", members: { succeeded: 1, skipped: 1 } })
  })

  scenario("whose parent fails is cancelled with its members, none of which runs", function* () {
    const { broken, ran } = yield* steps("a")
    const { ids } = yield* Flow.enqueue(
      step("a").pipe(Flow.followedBy(Flow.batch([step("b"), Flow.batch([step("c")])])))
    )
    yield* TestSpoor.drain
    expect(yield* fates(ids.slice(1))).toEqual(Array.from({ length: 4 }, () => "cancelled: parent_failed"))

    broken.clear()
    yield* Effect.andThen(Jobs.retry(ids[0] ?? "", { restore: true }), TestSpoor.drain)
    expect(ran).toEqual(["a", "a", "b", "c"])
    expect(yield* Batches.get(ids[1] ?? "")).toMatchObject({ state: "succeeded", members: { succeeded: 2, total: 2 } })
  })

  for (const transactional of [false, true]) {
    scenario(`is not finished early when a ${transactional ? "transactional " : ""}member adds members`, function* () {
      const Split = Job.make("Split", { payload: Schema.Int, transactional })
      const { ran } = yield* steps()
      const splitting = Split.toLayer((depth) =>
        Effect.asVoid(Flow.addToBatch(depth === 0 ? step("leaf") : Flow.jobs(Split, [depth - 1, depth - 1])))
      )
      yield* start(splitting, Worker.layer())
      const { id, ids } = yield* Flow.enqueue(Flow.batch([Flow.job(Split, 3)]).pipe(Flow.followedBy(step("end"))))
      yield* Step.await(id)
      expect(ran).toEqual([...Array.from({ length: 8 }, () => "leaf"), "end"])
      expect(yield* membersOf(ids[0] ?? "")).toMatchObject({ succeeded: 23, total: 23 })
    })
  }

  scenario("cannot be added to from outside, nor waited for from inside", function* () {
    const Add = Job.make("Add", { success: Schema.String })
    const adding = Add.toLayer((_, job) =>
      Effect.map(Effect.flip(Flow.addToBatch(step("x"), { after: job.batches })), ({ message }) => message)
    )
    yield* start(adding, Worker.layer())
    expect(yield* Add.run()).toBe("This job is in no batch")
    const { ids } = yield* Flow.enqueue(Flow.batch([Flow.job(Add, undefined)]))
    expect(yield* Add.await(ids[1] ?? "")).toContain("cannot wait for the end of its own batch")
  })

  scenario("releases its continuation once when 50 members end at the same instant on two workers", function* () {
    const Held = Job.make("Held")
    const latch = Latch.makeUnsafe()
    const { ran } = yield* steps()
    const held = () => Held.toLayer(() => latch.await)
    yield* start(held(), Worker.layer({ concurrency: 25 }))
    yield* startPeer({}, held(), Worker.layer({ concurrency: 25 }))
    for (let round = 1; round <= 3; round++) {
      yield* latch.close
      const members = Flow.jobs(
        Held,
        Array.from({ length: 50 }, () => undefined)
      )
      const { id, ids } = yield* Flow.enqueue(Flow.batch(members).pipe(Flow.followedBy(step("next"))))
      yield* eventually(Jobs.counts(), ({ processing }) => processing === 50)
      yield* latch.open
      yield* Step.await(id)
      expect(yield* story(id)).toEqual(["Enqueued", "Released", "Started", "Succeeded"])
      expect([ran.length, (yield* membersOf(ids[0] ?? "")).succeeded]).toEqual([round, 50])
    }
  })

  scenario("goes on while an open transaction has cancelled one of its members", function* () {
    yield* steps()
    const { id, ids } = yield* Flow.enqueue(Flow.batch([step("a", { delay: "1 day" }), step("b")]))
    const open = yield* openTransaction(Jobs.cancel(ids[1] ?? ""))
    yield* start(Worker.layer())
    yield* eventually(membersOf(id), ({ succeeded }) => succeeded === 1)
    yield* open.commit
    expect((yield* Batches.await(id)).members).toMatchObject({ succeeded: 1, cancelled: 1 })
  })

  scenario("is kept for 7 days, with counts that outlast its members", function* () {
    yield* steps("bad")
    const { id, ids } = yield* Flow.enqueue(Flow.batch([step("good"), step("bad")]))
    yield* Effect.all([TestSpoor.drain, TestSpoor.advance("6 days"), TestSpoor.drain])
    expect(yield* listed()).toEqual([ids[2]])
    expect(yield* membersOf(id)).toMatchObject({ succeeded: 1, failed: 1, total: 2 })
    yield* Effect.andThen(TestSpoor.advance("1 day"), TestSpoor.drain)
    expect(yield* Effect.flip(Batches.get(id))).toMatchObject({ _tag: "JobNotFound" })

    // A dead letter outlives its batch, and can still be retried.
    yield* Effect.andThen(Jobs.retry(ids[2] ?? ""), TestSpoor.drain)
    expect((yield* Jobs.get(ids[2] ?? "")).attempt).toBe(2)
  })

  scenario("is rebuilt from the log, half way through, and then finishes", function* () {
    const { schema, sql } = yield* tables
    const { ran } = yield* steps()
    const { id } = yield* Flow.enqueue(
      Flow.batch([step("a"), step("b", { delay: "1 hour" })]).pipe(Flow.followedBy(step("c")))
    )
    yield* TestSpoor.drain
    yield* sql`truncate ${schema}.edges`
    expect((yield* verify()).examples).toMatchObject([{ projection: "edges", id }])
    yield* sql`truncate ${schema}.jobs, ${schema}.finished_jobs, ${schema}.flow_notes`
    yield* Effect.all([rebuild(), TestSpoor.advance("1 hour"), TestSpoor.drain])
    expect(ran).toEqual(["a", "b", "c"])
  })
})

describe("cancelling a batch", () => {
  scenario("takes one event, bars every member at once at any depth, and cancels them afterwards", function* () {
    const { ran } = yield* steps()
    const batch = Flow.batch([Flow.jobs(Step, numbered(700)), Flow.batch(Flow.jobs(Step, numbered(5, "inner")))])
    const { id: next, ids } = yield* Flow.enqueue(batch.pipe(Flow.followedBy(step("next"))))
    const [id = ""] = ids
    expect(yield* Batches.cancel(id)).toBe(true)
    expect([yield* story(id), (yield* Jobs.counts()).pending]).toEqual([["Enqueued", "CancelRequested"], 705])

    const outsider = yield* Step.enqueue("outsider")
    yield* start(Worker.layer({ concurrency: 100 }))
    expect(yield* Batches.await(id)).toMatchObject({ state: "cancelled", members: { cancelled: 701, total: 701 } })
    yield* Effect.all([reaches(outsider, "succeeded"), reaches(next, "cancelled")])
    expect(ran).toEqual(["outsider"])
    expect(yield* Batches.cancel(id)).toBe(false)
  })

  scenario("interrupts the members that are running", function* () {
    const Endless = Job.make("Endless")
    yield* start(
      Endless.toLayer(() => Effect.never),
      Worker.layer()
    )
    const { id, ids } = yield* Flow.enqueue(Flow.batch([Flow.job(Endless, undefined)]))
    yield* reaches(ids[1] ?? "", "processing")
    expect(yield* Jobs.delete(id)).toBe(false)
    yield* Effect.andThen(Batches.cancel(id), Batches.await(id))
    expect(yield* story(ids[1] ?? "")).toEqual(["Enqueued", "Started", "CancelRequested", "Cancelled"])
  })
})

describe("retrying a batch's failed members", () => {
  scenario("reaches every depth, restores what was cancelled, and runs no continuation twice", function* () {
    const { broken, ran } = yield* steps("a", "c")
    const work = Flow.batch([step("ok"), Flow.chain([step("a"), step("b")]), Flow.batch([step("c")])])
    const { nodes } = yield* Flow.enqueue(
      Flow.graph(
        { work, done: step("done"), alarm: step("alarm"), tidy: step("tidy") },
        { done: ["work"], alarm: [{ name: "work", on: "failure" }], tidy: [{ name: "work", on: "any" }] }
      )
    )
    const id = nodes.work ?? ""
    yield* TestSpoor.drain
    expect(ran.toSorted()).toEqual(["a", "alarm", "c", "ok", "tidy"])

    broken.clear()
    ran.length = 0
    expect(yield* Batches.retryFailed(id)).toBe(2)
    yield* TestSpoor.drain
    expect([ran.toSorted(), ran.at(-1)]).toEqual([["a", "b", "c", "done"], "done"])
    expect(yield* Batches.get(id)).toMatchObject({ state: "succeeded", members: { succeeded: 4, failed: 0, total: 4 } })
    expect(yield* Batches.retryFailed(id)).toBe(0)
  })

  scenario("reaches a nested batch that ended long before, which is pruned after the outer one", function* () {
    const { broken, ran } = yield* steps("a", "b")
    const nested = (name: string) =>
      Flow.enqueue(Flow.batch([Flow.batch([Flow.batch([step(name)])]), step("late", { delay: "6 days" })]))
    const [retried, forgotten] = [yield* nested("a"), yield* nested("b")]
    for (const wait of ["1 second", "6 days", "2 days"] as const)
      yield* Effect.all([TestSpoor.advance(wait), TestSpoor.drain, prune])

    broken.clear()
    ran.length = 0
    expect(yield* Batches.retryFailed(retried.id)).toBe(1)
    yield* TestSpoor.drain
    expect([ran, yield* stateOf(retried.id)]).toEqual([["a"], "succeeded"])

    yield* Effect.andThen(TestSpoor.advance("8 days"), Effect.replicateEffect(prune, 3))
    expect(yield* listed({ type: "@batch" })).toEqual([])
    expect(yield* listed()).toEqual([forgotten.ids[3]])
  })

  scenario("one by one reopens the batch too", function* () {
    const { broken } = yield* steps("a")
    const { id, ids } = yield* Flow.enqueue(Flow.batch([step("a")]))
    yield* TestSpoor.drain
    broken.clear()
    yield* Effect.andThen(Jobs.retry(ids[1] ?? ""), TestSpoor.drain)
    expect(yield* stateOf(id)).toBe("succeeded")
  })
})

describe("a slot that a flow holds", () => {
  const throttle = Throttle.mutex("import")

  scenario("is kept from its first start to its end, while its members run side by side", function* () {
    const { ran } = yield* steps()
    const first = yield* Flow.enqueue(Flow.batch([step("a1"), step("a2", { delay: "1 hour" })], { throttle }))
    const second = yield* Flow.enqueue(Flow.chain([step("b1"), step("b2")]), { throttle })
    yield* Step.enqueue("single", { throttle })
    yield* TestSpoor.drain
    expect(ran).toEqual(["a1"])
    expect((yield* Batches.get(second.id)).waitingOn).toMatchObject({ _tag: "Throttle", holders: [{ id: first.id }] })

    yield* Effect.andThen(TestSpoor.advance("1 hour"), TestSpoor.drain)
    expect(ran).toEqual(["a1", "a2", "b1", "b2", "single"])
    expect(yield* Throttles.get("import")).toMatchObject({ holders: [], waiting: 0 })
  })

  scenario("is freed when it fails or is cancelled, and taken again before a retried member runs", function* () {
    const { broken, ran } = yield* steps("a")
    const failed = yield* Flow.enqueue(Flow.batch([step("a")], { throttle }))
    const holder = yield* Flow.enqueue(Flow.batch([step("b", { delay: "1 day" })], { throttle }))
    yield* TestSpoor.drain
    broken.clear()
    yield* Effect.andThen(Batches.retryFailed(failed.id), TestSpoor.drain)
    expect(ran).toEqual(["a"])
    yield* Effect.andThen(Batches.cancel(holder.id), TestSpoor.drain)
    expect([ran, yield* stateOf(failed.id)]).toEqual([["a", "a"], "succeeded"])
  })

  scenario("has to be a mutex's or a semaphore's", function* () {
    const window = Throttle.slidingWindow("api", { limit: 1, per: "1 second" })
    expect((yield* Effect.flip(Flow.enqueue(step("a"), { throttle: window }))).message).toContain(
      "api is a sliding window"
    )
  })
})
