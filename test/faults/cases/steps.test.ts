import { expect, it } from "@effect/vitest"
import { Console, Effect, Latch, Layer, Schema } from "effect"
import { join } from "node:path"
import { Job, Jobs, Spoor, Worker } from "spoor"
import { fulfil, Order } from "../../../examples/order.ts"
import { spawnProgram } from "../../support/children.ts"
import { startPeer } from "../../support/peers.ts"
import { databaseUrl } from "../../support/postgres.ts"
import { startProxy } from "../../support/proxy.ts"
import { listed, scenario, start, story, tables, until, withSpoor } from "../../support/spoor.ts"
import { PATIENT } from "./spawnWorker.ts"

const count = (tags: ReadonlyArray<string>, tag: string) => tags.filter((one) => one === tag).length

it.live(
  "an order whose worker is killed at every step boundary in turn runs each recorded step once, to the same result",
  () =>
    Effect.gen(function* () {
      const { schema, sql } = yield* tables
      const place = Effect.tap(Order.enqueue("A-17"), (id) => Jobs.signal(id, "approval", { by: "finance" }))
      const id = yield* place
      const fatal = ["reserve", "unstored charge", "charge", "approval", "time to cancel", "ship"]
      const done: Array<string> = []
      for (const boundary of fatal) {
        const args = [databaseUrl, (yield* Spoor).schema, boundary]
        const worker = yield* spawnProgram(join(import.meta.dirname, "orderProgram.ts"), { args })
        expect({ end: yield* worker.exited, log: worker.log }).toMatchObject({ end: "SIGKILL" })
        done.push(...worker.log.filter((line) => line.endsWith("A-17")))
        // Its lease runs out, without the wait.
        yield* sql`delete from ${schema}.workers`
      }

      const undisturbed = yield* place
      yield* start(
        Layer.provide(Order.toLayer(fulfil), Layer.succeed(Console.Console, { ...console, log: () => {} })),
        Worker.layer()
      )
      expect(yield* Order.await(id)).toBe(yield* Order.await(undisturbed))
      // The first charge was cut off before its result was stored.
      expect(done).toEqual(["Reserving A-17", "Charging A-17", "Charging A-17", "Shipping A-17"])
      const tags = yield* story(id)
      expect(["Lost", "StepCompleted", "SignalReceived", "SleepEnded"].map((tag) => count(tags, tag))).toEqual([
        6, 3, 1, 1
      ])
      expect(yield* Jobs.get(id)).toMatchObject({ attempt: 1, mailbox: [] })
    }).pipe(withSpoor()),
  PATIENT
)

const Parent = Job.make("Parent", { success: Schema.Array(Schema.Int), maxAttempts: 1 })
const Double = Job.make("Double", { payload: Schema.Int, success: Schema.Int })

scenario("a step, a signal and children whose replies are lost each take effect once", function* () {
  const proxy = yield* startProxy()
  let ran = 0
  const parent = Parent.toLayer(
    Effect.fnUntraced(function* (_, job) {
      const first = yield* job.step(
        "first",
        Schema.Int,
        Effect.sync(() => ++ran)
      )
      return yield* Double.children("double", [first, yield* job.receive("number", Schema.Int)])
    })
  )
  const id = yield* Parent.enqueue()
  yield* Effect.forEach([5, 6], (n) => Jobs.signal(id, "number", n))
  const stallAt = (tag: string) => proxy.stallOnceCommitted(Effect.map(story(id), (tags) => count(tags, tag) > 0))

  let stalled = yield* stallAt("StepCompleted")
  yield* Effect.forkChild(startPeer({ url: proxy.url }, parent, Worker.layer({ listen: false })))
  for (const next of ["SignalReceived", "ChildrenStarted", "Succeeded"]) {
    yield* stalled
    if (next !== "Succeeded") stalled = yield* stallAt(next)
    proxy.cut()
    proxy.resume()
  }
  yield* start(
    Double.toLayer((n) => Effect.succeed(n * 2)),
    Worker.layer()
  )
  expect(yield* Parent.await(id)).toEqual([2, 10])
  const tags = yield* story(id)
  expect(["StepCompleted", "SignalReceived", "ChildrenStarted"].map((tag) => count(tags, tag))).toEqual([1, 1, 1])
  expect(yield* listed({ type: "Double" })).toHaveLength(2)
  expect(yield* Jobs.get(id)).toMatchObject({ attempt: 1, mailbox: ["number"] })
})

scenario("a step that ends during an outage is stored after it, and spends no attempt", function* () {
  const proxy = yield* startProxy()
  const latch = Latch.makeUnsafe()
  let ran = 0
  const work = Effect.andThen(
    Effect.sync(() => ran++),
    Effect.as(latch.await, [7])
  )
  const parent = Parent.toLayer((_, job) => job.step("work", Schema.Array(Schema.Int), work))
  yield* startPeer({ url: proxy.url }, parent, Worker.layer({ listen: false }))
  const id = yield* Parent.enqueue()
  yield* until(() => ran === 1)
  proxy.refuse()
  yield* latch.open
  yield* until(() => proxy.refusals() > 5)
  proxy.resume()
  expect(yield* Parent.await(id)).toEqual([7])
  expect(yield* story(id)).toEqual(["Enqueued", "Started", "StepCompleted", "Succeeded"])
})
