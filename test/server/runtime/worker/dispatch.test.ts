import { describe, expect, it } from "@effect/vitest"
import { Effect, Latch, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Job, Jobs, Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { holding, startPeer } from "../../../support/peers.ts"
import { eventually, reaches, scenario, start, story, until, withSpoor } from "../../../support/spoor.ts"

const Task = Job.make("Task")
const Mail = Job.make("Mail", { payload: Schema.String })
const Report = Job.make("Report", { payload: Schema.String })

const times = (count: number) => Array.from({ length: count }, () => undefined)
const succeeded = (count: number) => eventually(Jobs.counts(), (counts) => counts.succeeded === count)

/** Starts a worker with one slot, and gives the payloads in the order that it runs them. */
const runInOrder = Effect.fnUntraced(function* (count: number) {
  const order: Array<string> = []
  const record = (name: string) => Effect.sync(() => void order.push(name))
  yield* startPeer({}, Mail.toLayer(record), Report.toLayer(record), Worker.layer({ concurrency: 1 }))
  yield* succeeded(count)
  return order
})

describe("concurrency", () => {
  it.live.each([1, 3, 25])("fills %i slots, and no more", (concurrency) =>
    Effect.gen(function* () {
      const full = Latch.makeUnsafe()
      let running = 0
      let peak = 0
      const handler = Task.toLayer(() =>
        Effect.sync(() => (peak = Math.max(peak, ++running))).pipe(
          Effect.andThen(full.await),
          Effect.andThen(Effect.sleep(1)),
          Effect.ensuring(Effect.sync(() => running--))
        )
      )
      yield* Task.enqueueAll(times(concurrency * 6))
      yield* start(handler, Worker.layer({ concurrency }))

      yield* until(() => running >= concurrency)
      // What it cannot run yet is left for other workers.
      expect(yield* Jobs.counts()).toMatchObject({ processing: concurrency, pending: concurrency * 5 })
      yield* full.open
      yield* succeeded(concurrency * 6)
      expect(peak).toBe(concurrency)
    }).pipe(withSpoor())
  )

  scenario("keeps the other slots turning beside a job that does not end", function* () {
    const held = holding(Task)
    yield* start(
      held.layer,
      Mail.toLayer(() => Effect.void),
      Worker.layer({ concurrency: 2, shutdownGrace: 0 })
    )
    const slow = yield* Task.enqueue()
    yield* held.running()
    yield* Mail.enqueueAll(Array.from({ length: 20 }, String))

    yield* succeeded(20)
    expect(yield* Jobs.get(slow)).toMatchObject({ state: "processing" })
  })

  scenario("runs each job once when three workers compete, while more are enqueued", function* () {
    const runs: Array<string> = []
    const handler = Task.toLayer((_, job) => Effect.sync(() => void runs.push(job.id)))
    for (const concurrency of [1, 7, 40]) yield* startPeer({}, handler, Worker.layer({ concurrency }))
    const batches = yield* Effect.forEach(times(30), (_, n) => Task.enqueueAll(times(20), { priority: n % 3 }), {
      concurrency: 3
    })

    yield* succeeded(600)
    expect(runs.toSorted()).toEqual(batches.flat().toSorted())
  })
})

describe("order within a queue", () => {
  scenario("is by priority, highest first, and then by arrival", function* () {
    const priorities = { a: 0, b: -5, c: 10, d: 0, e: 10, f: 1 }
    for (const [name, priority] of Object.entries(priorities)) yield* Mail.enqueue(name, { priority })
    expect(yield* runInOrder(6)).toEqual(["c", "e", "f", "a", "d", "b"])
  })

  scenario("is that of the payloads in a bulk enqueue", function* () {
    const names = Array.from({ length: 30 }, (_, n) => `job ${n}`)
    yield* Mail.enqueueAll(names)
    expect(yield* runInOrder(30)).toEqual(names)
  })

  scenario("holds across job types", function* () {
    yield* Mail.enqueue("third")
    yield* Report.enqueue("fourth")
    yield* Mail.enqueue("fifth")
    yield* Report.enqueue("first", { priority: 2 })
    yield* Mail.enqueue("second", { priority: 1 })
    expect(yield* runInOrder(5)).toEqual(["first", "second", "third", "fourth", "fifth"])
  })

  scenario("places a delayed job by when it was due", function* () {
    yield* Mail.enqueue("third", { delay: "2 hours" })
    yield* Mail.enqueue("second", { delay: "1 hour" })
    yield* Mail.enqueue("first")
    yield* TestSpoor.advance("3 hours")
    expect(yield* runInOrder(3)).toEqual(["first", "second", "third"])
  })

  scenario("lets an urgent job overtake a backlog that is being worked through", function* () {
    const held = holding(Task)
    const [first, ...backlog] = yield* Task.enqueueAll(times(5))
    yield* start(held.layer, Worker.layer({ concurrency: 1 }))
    yield* held.running()
    const urgent = yield* Task.enqueue(undefined, { priority: 1 })
    yield* held.release

    yield* succeeded(6)
    expect(held.started).toEqual([first, urgent, ...backlog])
  })

  scenario("finds a job whose transaction commits after later jobs have run", function* () {
    const sql = yield* SqlClient
    const peer = yield* startPeer(
      {},
      Task.toLayer(() => Effect.void),
      Worker.layer()
    )
    const early = yield* sql.withTransaction(Effect.tap(Task.enqueue(), peer.run(Task.run())))
    yield* reaches(early, "succeeded")
  })

  scenario("passes over a job that an open transaction has locked, and comes back to it", function* () {
    const sql = yield* SqlClient
    const [locked = "", next = ""] = yield* Task.enqueueAll(times(2))
    yield* Effect.gen(function* () {
      yield* Jobs.tag(locked, ["held"])
      yield* startPeer(
        {},
        Task.toLayer(() => Effect.void),
        Worker.layer({ concurrency: 1 })
      )
      yield* reaches(next, "succeeded")
    }).pipe(sql.withTransaction)
    yield* reaches(locked, "succeeded")
  })
})

describe("what a worker serves", () => {
  const handler = Task.toLayer(() => Effect.void)

  scenario("is every queue, by default", function* () {
    yield* Task.enqueue(undefined, { queue: "before it started" })
    yield* start(handler, Worker.layer())
    yield* Task.enqueueAll(times(20), (_, n) => ({ queue: `queue ${n}` }))
    yield* succeeded(21)
  })

  scenario("is only the queues that it was given", function* () {
    const other = yield* Task.enqueue(undefined, { priority: 9 })
    yield* start(handler, Worker.layer({ queues: ["mail", "billing"] }))
    yield* Task.run(undefined, { queue: "mail" })
    yield* Task.run(undefined, { queue: "billing" })
    expect(yield* Jobs.get(other)).toMatchObject({ state: "pending", waitingOn: { _tag: "NoWorker" } })
  })

  scenario("includes a short queue beside a long one, whatever their priorities", function* () {
    yield* Mail.enqueueAll(Array.from({ length: 20 }, String), { queue: "bulk", priority: 5 })
    yield* Mail.enqueue("reset password", { queue: "urgent" })
    expect((yield* runInOrder(21)).indexOf("reset password")).toBeLessThan(5)
  })

  scenario("is only its own project", function* () {
    const inOther = Spoor.withProject("other")
    yield* start(handler, Worker.layer())
    const id = yield* inOther(Task.enqueue())
    yield* Task.run()
    expect(yield* inOther(Jobs.get(id))).toMatchObject({ state: "pending", waitingOn: { _tag: "NoWorker" } })

    yield* startPeer({ project: "other" }, handler, Worker.layer())
    yield* inOther(reaches(id, "succeeded"))
  })

  scenario(
    "leaves a new job type waiting, visibly and with no attempt spent, until a newer worker comes",
    function* () {
      yield* startPeer({}, handler, Worker.layer({ concurrency: 1 }))
      const id = yield* Report.enqueue("new", { maxAttempts: 1, priority: 9 })
      yield* Task.run()
      expect(yield* Jobs.get(id)).toMatchObject({ state: "pending", attempt: 0, waitingOn: { _tag: "NoWorker" } })

      yield* startPeer(
        {},
        Report.toLayer(() => Effect.void),
        Worker.layer()
      )
      yield* reaches(id, "succeeded")
      expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
    }
  )
})
