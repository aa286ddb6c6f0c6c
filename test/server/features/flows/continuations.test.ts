import { Effect, Fiber, Latch } from "effect"
import { Flow, Job, Jobs, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import {
  anotherApplication,
  eventually,
  listed,
  openTransaction,
  reaches,
  refusal,
  scenario,
  start,
  stateOf,
  story
} from "../../../support/spoor.ts"
import { fates, numbered, Step, step, steps } from "./work.ts"

describe("a continuation", () => {
  const cases = [
    { parent: "good", expected: ["succeeded", "cancelled: not_needed", "succeeded"] },
    { parent: "bad", expected: ["cancelled: parent_failed", "succeeded", "succeeded"] },
    { parent: "cancelled", expected: ["cancelled: parent_failed", "cancelled: not_needed", "succeeded"] }
  ]
  for (const { expected, parent } of cases) {
    for (const when of ["before", "after"]) {
      scenario(`attached ${when} a ${parent} parent ends runs or is cancelled by its condition`, function* () {
        yield* steps("bad")
        const id = yield* Step.enqueue(parent)
        const end = Effect.andThen(parent === "cancelled" ? Jobs.cancel(id) : Effect.void, TestSpoor.drain)
        if (when === "after") yield* end
        const children = yield* Effect.forEach(["success", "failure", "any"] as const, (on) =>
          Step.enqueue(on, { after: { id, on } })
        )
        yield* when === "before" ? end : TestSpoor.drain
        expect(yield* fates(children)).toEqual(expected)
      })
    }
  }

  scenario("says what it waits for, and its parent's history says that it is watched", function* () {
    const [a, b] = [yield* Step.enqueue("a"), yield* Step.enqueue("b")]
    const job = yield* Jobs.get(yield* Step.enqueue("c", { after: [a, { id: b, on: "any" }] }))
    expect(job).toMatchObject({ state: "waiting", parents: [a, b], waitingOn: { _tag: "Parents", count: 2 } })
    expect(explain(job, 0)).toBe(`Waiting for ${a} to succeed, and for 1 other.`)
    expect(yield* story(a)).toEqual(["Enqueued", "Watched"])
  })

  scenario("counts its delay from its parent's end", function* () {
    yield* steps()
    const parent = yield* Step.enqueue("parent", { delay: "1 hour" })
    const child = yield* Step.enqueue("child", { after: parent, delay: "10 minutes" })
    yield* Effect.andThen(TestSpoor.advance("1 hour"), TestSpoor.drain)
    expect(yield* stateOf(child)).toBe("scheduled")
    yield* Effect.andThen(TestSpoor.advance("10 minutes"), TestSpoor.drain)
    expect(yield* stateOf(child)).toBe("succeeded")
  })

  scenario(
    "that can no longer run takes the whole line with it, and comes back with a retry that asks for that",
    function* () {
      const { broken, ran } = yield* steps("m0")
      const { ids } = yield* Flow.enqueue(Flow.chain(numbered(12).map((name) => step(name))))
      const [head = "", ...rest] = ids
      yield* TestSpoor.drain
      expect(yield* fates(rest)).toEqual(rest.map(() => "cancelled: parent_failed"))
      expect((yield* Jobs.history(rest[0] ?? "")).at(-1)).toMatchObject({ _tag: "Cancelled", parent: head })

      broken.clear()
      expect(yield* Jobs.retry(head, { restore: true })).toBe(true)
      yield* TestSpoor.drain
      expect(ran).toEqual(["m0", ...numbered(12)])
    }
  )

  scenario("stays cancelled after a plain retry of its parent, or if someone cancelled it", function* () {
    const { broken } = yield* steps("a")
    const parent = yield* Step.enqueue("a")
    const [kept, unwanted] = [yield* Step.enqueue("b", { after: parent }), yield* Step.enqueue("c", { after: parent })]
    yield* Jobs.cancel(unwanted)
    yield* TestSpoor.drain
    yield* Effect.andThen(Jobs.retry(parent), TestSpoor.drain)
    expect(yield* stateOf(kept)).toBe("cancelled")

    broken.clear()
    yield* Effect.andThen(Jobs.retry(parent, { restore: true }), TestSpoor.drain)
    expect(yield* fates([kept, unwanted])).toEqual(["succeeded", "cancelled: requested"])
  })

  scenario("that is retried by itself does not run while its parent is dead", function* () {
    const { ran } = yield* steps("a")
    const { id } = yield* Flow.enqueue(Flow.chain([step("a"), step("b")]))
    yield* Effect.all([TestSpoor.drain, Jobs.retry(id), TestSpoor.drain])
    expect(yield* fates([id])).toEqual(["cancelled: parent_failed"])
    expect(ran).toEqual(["a"])
  })

  scenario("runs although a parent has more children than one transaction releases", function* () {
    const { ran } = yield* steps()
    yield* Flow.enqueue(step("parent").pipe(Flow.followedBy(Flow.jobs(Step, numbered(1200)))))
    yield* start(Worker.layer({ concurrency: 200 }))
    yield* eventually(Jobs.counts(), ({ succeeded }) => succeeded === 1201)
    expect(new Set(ran).size).toBe(ran.length)
  })

  scenario("attached just as its parent ends is never stranded", function* () {
    yield* steps()
    yield* start(Worker.layer({ concurrency: 20 }))
    const other = yield* anotherApplication()
    const attach = Effect.flatMap(Step.enqueue("parent"), (after) => other(Step.enqueue("child", { after })))
    yield* Effect.replicateEffect(attach, 80, { concurrency: 4 })
    expect(yield* eventually(Jobs.counts(), ({ succeeded }) => succeeded === 160)).toMatchObject({ waiting: 0 })
  })

  scenario("attached in an open transaction holds up no outcome of its parent", function* () {
    const Slow = Job.make("Slow")
    const latch = Latch.makeUnsafe()
    yield* steps()
    yield* start(
      Slow.toLayer(() => latch.await),
      Worker.layer()
    )
    const parent = yield* Slow.enqueue()
    yield* reaches(parent, "processing")
    const open = yield* openTransaction(Step.enqueue("child", { after: parent }))
    yield* latch.open
    yield* reaches(parent, "succeeded")
    yield* open.commit
    expect(yield* Step.await(open.value)).toBe("CHILD")
  })

  scenario("takes its place in a serial group only once it is released", function* () {
    const { ran } = yield* steps()
    const throttle = Throttle.serial("line")
    const parent = yield* Step.enqueue("parent", { delay: "1 hour" })
    yield* Step.enqueue("child", { after: parent, throttle })
    yield* Step.enqueue("later", { throttle })
    yield* Effect.all([TestSpoor.drain, TestSpoor.advance("1 hour"), TestSpoor.drain])
    expect(ran).toEqual(["later", "parent", "child"])
  })

  scenario("becomes a dead letter at its deadline", function* () {
    const child = yield* Step.enqueue("child", { after: yield* Step.enqueue("parent"), deadline: "1 hour" })
    yield* Effect.andThen(TestSpoor.advance("1 hour"), TestSpoor.drain)
    expect(yield* fates([child])).toEqual(["dead_letter: deadline"])
  })

  scenario("is cancelled when its parent is deleted", function* () {
    const { id, ids } = yield* Flow.enqueue(Flow.chain([step("a"), step("b")]))
    const waiting = yield* Effect.forkChild(Effect.flip(Step.await(id)))
    yield* Jobs.delete(ids[0] ?? "")
    expect(yield* Fiber.join(waiting)).toMatchObject({ _tag: "JobCancelled" })
  })
})

describe("a parent that is not there", () => {
  scenario(
    "is a typed error, whether unknown, malformed, pruned or another project's, and nothing is written",
    function* () {
      yield* steps()
      const pruned = yield* Step.enqueue("old")
      yield* Effect.all([TestSpoor.drain, TestSpoor.advance("2 days"), TestSpoor.drain])
      const theirs = yield* Spoor.withProject("other")(Step.enqueue("theirs"))
      for (const after of [crypto.randomUUID(), "nonsense", pruned, theirs]) {
        expect(yield* Effect.flip(Step.enqueueAll(["a", "b"], { after }))).toMatchObject({
          _tag: "JobNotFound",
          jobId: after
        })
      }
      expect(yield* listed()).toEqual([])
    }
  )

  scenario("or is asked two things, or is one of too many, is named", function* () {
    const id = yield* Step.enqueue("a")
    expect(yield* refusal(Step.enqueue("b", { after: [id, { id, on: "failure" }] }))).toContain("two different ends")
    const crowd = Flow.jobs(Step, numbered(1001)).pipe(Flow.followedBy(step("b")))
    expect(yield* refusal(Flow.enqueue(crowd))).toContain("Put more than that in a batch")
  })
})
