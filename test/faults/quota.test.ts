import { expect } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { Jobs } from "spoor"
import { limit, midMonth, usage } from "../server/projects/steps.ts"
import { startPeer } from "../support/peers.ts"
import { startProxy } from "../support/proxy.ts"
import { listed, scenario } from "../support/spoor.ts"
import { Quick } from "./jobs.ts"

scenario("jobs that use the last of the quota, and whose reply is lost, are stored and counted once", function* () {
  yield* midMonth
  yield* limit({ jobsPerDay: 3 })
  const proxy = yield* startProxy()
  const peer = yield* startPeer({ url: proxy.url })
  const stalled = yield* proxy.stallOnceCommitted(Effect.map(Jobs.counts, ({ pending }) => pending > 0))
  const enqueuing = yield* Effect.forkChild(peer.run(Effect.replicateEffect(Quick.enqueue(), 3, { concurrency: 3 })))
  yield* stalled
  proxy.cut()
  proxy.resume()

  expect(new Set(yield* Fiber.join(enqueuing))).toEqual(new Set(yield* listed()))
  expect((yield* usage).jobsPerDay.used).toBe(3)
})
