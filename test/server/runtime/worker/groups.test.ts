/** How the groups of one worker share wake-ups. They poll only as they start, so a lost wake-up fails a test. */
import { expect } from "@effect/vitest"
import { Deferred, Effect, Layer } from "effect"
import { Job, Worker } from "spoor"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, listed, reaches, scenario } from "../../../support/spoor.ts"

const Task = Job.make("Task")

const GROUPS = 6

const worker = Worker.layer({
  lease: "1 hour",
  shutdownGrace: 0,
  groups: Object.fromEntries(
    Array.from({ length: GROUPS }, (_, n) => [`group-${n}`, { concurrency: 3, polling: { min: "1 hour" } } as const])
  )
})

scenario("one group claims for a job that any could take", function* () {
  const proxy = yield* startProxy()
  yield* startPeer(
    { url: proxy.url },
    Task.toLayer(() => Effect.void),
    worker
  )
  const claims = () => proxy.statements().filter((sql) => sql.includes("'Started'")).length
  yield* reaches(yield* Task.enqueue(), "succeeded")

  const [before, jobs] = [claims(), 10]
  for (let n = 0; n < jobs; n++) yield* reaches(yield* Task.enqueue(), "succeeded")
  expect(claims() - before).toBeGreaterThanOrEqual(jobs)
  expect(claims() - before).toBeLessThanOrEqual(3 * jobs)
})

scenario("one wake-up fills every group, and those that are full get the rest", function* () {
  const released = yield* Deferred.make<void>()
  const Quick = Job.make("Quick")
  yield* startPeer(
    {},
    Layer.merge(
      Task.toLayer(() => Deferred.await(released)),
      Quick.toLayer(() => Effect.void)
    ),
    worker
  )
  yield* reaches(yield* Quick.enqueue(), "succeeded")

  yield* Task.enqueueAll(Array.from({ length: 3 * GROUPS + 2 }, () => undefined))
  yield* eventually(listed({ state: "processing" }), (jobs) => jobs.length === 3 * GROUPS)
  const late = yield* Quick.enqueue()
  yield* Deferred.succeed(released, undefined)
  yield* reaches(late, "succeeded")
  yield* eventually(listed({ state: "succeeded" }), (jobs) => jobs.length === 3 * GROUPS + 4)
})

scenario("a group whose claim hangs keeps no new job from the others", function* () {
  const proxy = yield* startProxy()
  yield* startPeer(
    { url: proxy.url },
    Task.toLayer(() => Effect.void),
    worker
  )
  yield* reaches(yield* Task.enqueue(), "succeeded")

  const stalled = proxy.stallBefore(/'Started'/)
  yield* Task.enqueue()
  const link = yield* stalled
  yield* Effect.ensuring(
    reaches(yield* Task.enqueue(), "succeeded"),
    Effect.sync(() => link.resume())
  )
})
