import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Latch, Layer } from "effect"
import { Job, Jobs, Worker } from "spoor"
import { holding, startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, reaches, scenario, start, story, until } from "../../../support/spoor.ts"

const Task = Job.make("Task")
const Other = Job.make("Other")

describe.concurrent("shutdown", () => {
  scenario("claims no more, and lets running jobs finish within the grace period", function* () {
    const held = holding(Task)
    const peer = yield* startPeer({}, held.layer, Worker.layer({ concurrency: 1, shutdownGrace: "1 hour" }))
    const [running = "", next = ""] = yield* Task.enqueueAll([undefined, undefined])
    yield* held.running()

    const stopping = yield* Effect.forkChild(peer.stop, { startImmediately: true })
    expect(yield* Jobs.get(running)).toMatchObject({ state: "processing" })
    yield* held.release
    yield* Fiber.join(stopping)

    expect(yield* story(running)).toEqual(["Enqueued", "Started", "Succeeded"])
    expect(yield* story(next)).toEqual(["Enqueued"])
    expect(yield* Jobs.get(next)).toMatchObject({ waitingOn: { _tag: "NoWorker" } })
    expect(peer.log).toEqual([])
  })

  scenario("drains too when the program is interrupted, as it is by a signal", function* () {
    const held = holding(Task)
    const program = yield* Effect.forkChild(Layer.launch(Layer.provide(Worker.layer(), held.layer)))
    const id = yield* Task.enqueue()
    yield* held.running()

    const stopping = yield* Effect.forkChild(Fiber.interrupt(program), { startImmediately: true })
    yield* Jobs.get(id)
    yield* held.release
    yield* Fiber.join(stopping)
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  })

  scenario(
    "hands back what outlasts the grace period, with no attempt spent, and wakes another worker for it",
    function* () {
      const held = holding(Task)
      const leaving = yield* startPeer({}, held.layer, Worker.layer({ lease: "1 hour", shutdownGrace: "50 millis" }))
      const ids = yield* Task.enqueueAll([undefined, undefined, undefined], { maxAttempts: 1 })
      yield* held.running(3)
      yield* startPeer(
        {},
        Task.toLayer(() => Effect.void),
        Worker.layer({ polling: { min: "1 hour" } })
      )
      yield* leaving.stop

      expect(held.interrupted.toSorted()).toEqual(ids.toSorted())
      for (const id of ids) {
        expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
        expect(yield* story(id)).toEqual(["Enqueued", "Started", "HandedBack", "Started", "Succeeded"])
      }
    }
  )

  scenario("never counts as a crash, however often it cuts a job short", function* () {
    const held = holding(Task)
    const id = yield* Task.enqueue(undefined, { maxAttempts: 1 })
    for (let deploys = 1; deploys <= 6; deploys++) {
      yield* Effect.scoped(Effect.andThen(start(held.layer, Worker.layer({ shutdownGrace: 0 })), held.running(deploys)))
    }
    expect(yield* Jobs.get(id)).toMatchObject({ state: "pending", attempt: 0 })
  })

  scenario("makes a dead letter of a job that may not be restarted", function* () {
    const held = holding(Task)
    const peer = yield* startPeer({}, held.layer, Worker.layer({ shutdownGrace: 0 }))
    const id = yield* Task.enqueue(undefined, { restart: false })
    yield* held.running()
    yield* peer.stop
    expect(yield* Jobs.get(id)).toMatchObject({ state: "dead_letter", endReason: "cut_off" })
  })

  scenario("spends no attempt on a job whose finalizer dies", function* () {
    let began = false
    const handler = Task.toLayer(() =>
      Effect.addFinalizer(() => Effect.die("socket already closed")).pipe(
        Effect.map(() => (began = true)),
        Effect.andThen(Effect.never)
      )
    )
    const peer = yield* startPeer({}, handler, Worker.layer({ shutdownGrace: 0 }))
    const id = yield* Task.enqueue(undefined, { maxAttempts: 1 })
    yield* until(() => began)
    yield* peer.stop
    expect(yield* Jobs.get(id)).toMatchObject({ state: "pending", attempt: 0 })
  })

  scenario("keeps the lease, and obeys a cancel, while it drains", function* () {
    const held = holding(Task)
    const peer = yield* startPeer({}, held.layer, Worker.layer({ lease: "3 seconds", shutdownGrace: "1 hour" }))
    const id = yield* Task.enqueue()
    yield* held.running()
    yield* start(
      Other.toLayer(() => Effect.void),
      Worker.layer()
    )
    const stopping = yield* Effect.forkChild(peer.stop, { startImmediately: true })

    yield* Other.run(undefined, { delay: "4 seconds" })
    yield* Jobs.cancel(id)
    yield* Fiber.join(stopping)
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "CancelRequested", "Cancelled"])
  })

  scenario("gives up on a handler that cannot be interrupted, says so, and leaves the job to the lease", function* () {
    const latch = Latch.makeUnsafe()
    yield* Effect.addFinalizer(() => latch.open)
    let began = false
    const stubborn = Task.toLayer(() =>
      Effect.uninterruptible(
        Effect.andThen(
          Effect.sync(() => (began = true)),
          latch.await
        )
      )
    )
    const peer = yield* startPeer({}, stubborn, Worker.layer({ lease: "3 seconds", shutdownGrace: 0 }))
    const id = yield* Task.enqueue()
    yield* until(() => began)
    yield* start(
      Task.toLayer(() => Effect.void),
      Worker.layer()
    )

    yield* peer.stop
    yield* peer.logged("leaving jobs behind")
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Lost", "Started", "Succeeded"])
  })

  scenario("ends, with finalizers run, while Postgres is silent", function* () {
    const proxy = yield* startProxy()
    const held = holding(Task)
    const peer = yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ shutdownGrace: 0 }))
    yield* Effect.addFinalizer(() => Effect.sync(proxy.refuse))
    const id = yield* Task.enqueue()
    yield* held.running()

    proxy.stall()
    const stopping = yield* Effect.forkDetach(peer.stop)
    yield* eventually(
      Effect.sync(() => stopping.pollUnsafe()),
      (exit) => exit !== undefined
    )
    expect(held.interrupted).toEqual([id])
  })

  scenario("starts no handler afterwards for a claim that answers late", function* () {
    const proxy = yield* startProxy()
    const held = holding(Task)
    const peer = yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ shutdownGrace: 0 }))
    const claimed = yield* proxy.stallOnceCommitted(Effect.map(Jobs.counts(), (counts) => counts.processing > 0))
    yield* Task.enqueue()
    yield* claimed

    const stopping = yield* Effect.forkChild(peer.stop)
    // Longer than a shutdown waits for a claim.
    yield* Effect.timeoutOption(Fiber.await(stopping), "6 seconds")
    proxy.resume()
    yield* Fiber.join(stopping)
    expect(held.interrupted).toEqual(held.started)
  })
})

describe.concurrent("shutdown in the middle of a backlog", () => {
  scenario("leaves nothing processing, and runs nothing twice", function* () {
    let runs = 0
    const handler = Task.toLayer(() => Effect.sync(() => runs++).pipe(Effect.asVoid))
    yield* Task.enqueueAll(Array.from({ length: 3000 }, () => undefined))
    for (let deploys = 0; deploys < 5; deploys++) {
      const peer = yield* startPeer({}, handler, Worker.layer({ concurrency: 20 }))
      const before = runs
      yield* until(() => runs > before || runs === 3000)
      yield* peer.stop
      expect(yield* Jobs.counts()).toMatchObject({ processing: 0, succeeded: runs })
    }
  })
})
