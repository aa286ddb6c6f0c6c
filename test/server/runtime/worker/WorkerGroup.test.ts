import { expect, it } from "@effect/vitest"
import { Effect, Scheduler } from "effect"
import { getHeapStatistics, setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"
import { type Actor, Actors } from "../../../../server/runtime/worker/Actor.ts"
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

it("has exactly the actors that have not been removed, whichever go first", () => {
  const [group, other] = [idleGroup(), idleGroup()]
  const actors = Array.from({ length: 7 }, (_, n) => ({ since: n }) as Actor)
  const stranger = {} as Actor
  other.actors.add(stranger)
  const vacated = new Actors("vacatedIndex")
  for (const actor of actors) group.actors.add(actor).add(actor)
  for (const actor of actors.toReversed()) vacated.add(actor)

  const left = new Set(actors)
  for (const actor of [3, 0, 6, 3, 5, 1, 2, 4].flatMap((n) => actors[n] ?? [])) {
    group.remove([stranger, actor])
    left.delete(actor)
    expect(new Set(group.actors)).toEqual(left)
    expect(actors.filter((one) => group.actors.has(one))).toEqual([...left])
    expect(group.actors.size).toBe(left.size)
  }
  expect([...other.actors]).toEqual([stranger])
  expect(actors.filter((actor) => vacated.has(actor))).toEqual(actors)
})

it("frees a removed actor without a full collection, even once the group is in the old generation", () => {
  setFlagsFromString("--expose-gc")
  const collect = runInNewContext("gc") as (options: { type: "major" | "minor" }) => void
  const usedAfter = (type: "major" | "minor") => {
    collect({ type })
    collect({ type })
    return getHeapStatistics().used_heap_size
  }
  const group = idleGroup()
  const runFiftyOf8KB = () => {
    for (let n = 0; n < 50; n++) group.actors.add(Object.assign({} as Actor, { ballast: Array.from({ length: 1000 }) }))
    group.remove(group.actors)
  }

  const before = usedAfter("major")
  for (let round = 0; round < 20; round++) {
    runFiftyOf8KB()
    collect({ type: "minor" })
  }
  expect(usedAfter("minor") - before).toBeLessThan(1_000_000)
})
