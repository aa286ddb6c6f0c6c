import { expect, it } from "@effect/vitest"
import { Cause, Effect, Fiber, Latch } from "effect"
import type { Db } from "../../../../server/storage/database/Db.ts"
import * as GroupCommit from "../../../../server/storage/database/GroupCommit.ts"
import { cannotConnect } from "../../../../server/storage/database/Transient.ts"
import { scenario, store } from "../../../support/spoor.ts"

const doubling = (db: Db, latch: Latch.Latch, writes: Array<string>) =>
  GroupCommit.make(db, {
    keyOf: (n: number) => (n < 100 ? "small" : "large"),
    take: () => 3,
    write: (items) => {
      writes.push(items.join())
      const results = items.includes(13) ? Effect.fail("unlucky") : Effect.succeed(items.map((n) => n * 2))
      return items[0] < 100 ? latch.whenOpen(results) : results
    }
  })

scenario("items that wait share a write, in order, and one that fails takes no other with it", function* () {
  const [latch, writes] = [Latch.makeUnsafe(), [] as Array<string>]
  const { flushed, submit, submitAll } = doubling(yield* store, latch, writes)
  const now = { startImmediately: true }
  const first = yield* Effect.forkChild(submit(1), now)
  expect(yield* submit(100)).toBe(200)

  const [several, unlucky, abandoned] = [
    yield* Effect.forkChild(submitAll([2, 3, 4, 5]), now),
    yield* Effect.forkChild(Effect.flip(submit(13)), now),
    yield* Effect.forkChild(submit(6), now)
  ]
  yield* Effect.all([Fiber.interrupt(abandoned), latch.open, flushed])
  expect(writes).toEqual(["1", "100", "2,3,4", "5,13,6", "5", "13", "6"])
  expect([yield* Fiber.join(first), yield* Fiber.join(several), yield* Fiber.join(unlucky)]).toEqual([
    2,
    [4, 6, 8, 10],
    "unlucky"
  ])
})

it.effect("after an outage, a queue writes again what was not written, and only that", () =>
  Effect.gen(function* () {
    const outage = cannotConnect(new Error("connection refused"))
    // The first try meets an outage. The second is refused, and meets another outage while it is being split.
    const errors = [outage, "refused", undefined, "refused", outage]
    const [groups, writes, refused] = [[], [], []] as [Array<string>, Array<string>, Array<number>]
    const queue = GroupCommit.makeQueue<number, unknown, unknown>({
      take: () => 4,
      beforeWrite: (group) => Effect.sync(() => void groups.push(group.join())),
      write: (group) => {
        writes.push(group.join())
        const error = errors.shift()
        return error === undefined ? Effect.void : Effect.fail(error)
      },
      onFailure: (group, cause) =>
        Cause.squash(cause) === outage ? Effect.failCause(cause) : Effect.sync(() => void refused.push(...group))
    })
    for (const item of [1, 2, 3, 4, 5]) queue.add(item)

    expect(yield* Effect.flip(queue.writeNext)).toBe(outage)
    expect(yield* Effect.flip(queue.writeNext)).toBe(outage)
    yield* queue.writeNext
    expect(groups).toEqual(["1,2,3,4", "1,2,3,4", "3,4,5"])
    expect(writes).toEqual(["1,2,3,4", "1,2,3,4", "1", "2", "3", "3,4,5"])
    expect([refused, queue.isEmpty()]).toEqual([[2], true])
  })
)
