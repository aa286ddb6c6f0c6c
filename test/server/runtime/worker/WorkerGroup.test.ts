import { expect, it } from "@effect/vitest"
import { Effect, Scheduler } from "effect"
import type { Actor } from "../../../../server/runtime/worker/Actor.ts"
import { WorkerGroup } from "../../../../server/runtime/worker/WorkerGroup.ts"

const idleGroup = () =>
  new WorkerGroup(
    { name: "worker", lease: 30_000, concurrency: 2 },
    { claim: () => Effect.never, renew: () => Effect.never, nextRenewal: Effect.never, record: () => {} }
  )

it.live("a drain sees its last actor go while another drain begins, wherever its fiber yields", () =>
  Effect.gen(function* () {
    for (let operations = 3; operations <= 12; operations++) {
      const group = idleGroup()
      const [leaving, staying] = [{} as Actor, {} as Actor]
      group.actors.add(leaving).add(staying)

      const drain = group.awaitRemoved((actor) => actor === leaving)
      const first = Effect.runFork(Effect.provideService(drain, Scheduler.MaxOpsBeforeYield, operations))
      group.remove([leaving])
      const second = Effect.runFork(group.awaitRemoved((actor) => actor === staying))

      for (let turn = 0; turn < 100; turn++) yield* Effect.yieldNow
      expect([first.pollUnsafe()?._tag, second.pollUnsafe()], `yielding after ${operations}`).toEqual([
        "Success",
        undefined
      ])
      group.remove([staying])
    }
  })
)
