import { Effect } from "effect"
import { Jobs, Throttle } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect, onTestFinished, vi } from "vitest"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { listed, scenario, story, tables } from "../../../support/spoor.ts"
import { prune } from "../../engine/jobs/internals.ts"
import { breeze, keyed, puppet } from "./puppets.ts"

const HOUR = 3_600_000

const toNextHour = Effect.flatMap(TestSpoor.now, (now) => TestSpoor.advance(HOUR - (+now % HOUR)))

scenario("a fixed window allows each key its limit, and begins again on the hour", function* () {
  const Call = puppet("Call", { throttle: Throttle.fixedWindow("w", { key: "key", limit: 2, per: "1 hour" }) })
  const { counts } = yield* breeze(Call)
  yield* toNextHour
  yield* TestSpoor.advance("50 minutes")
  const ids = yield* Call.enqueueAll(keyed("baaaaa"))
  expect(yield* counts).toEqual({ a: 2, b: 1 })
  const opensAt = new Date(Math.ceil(+(yield* TestSpoor.now) / HOUR) * HOUR)
  expect((yield* Jobs.get(ids[5] ?? "")).waitingOn).toMatchObject({ kind: "fixed_window", opensAt, position: 3 })
  yield* TestSpoor.advance("10 minutes")
  expect(yield* counts).toEqual({ a: 4, b: 1 })
})

scenario("a start is logged in the window that counted it, after the clock has stepped back", function* () {
  const Call = puppet("Call", { throttle: Throttle.fixedWindow("w", { limit: 1, per: "1 hour" }) })
  const [{ counts }, { schema, sql }] = [yield* breeze(Call), yield* tables]
  yield* Effect.andThen(toNextHour, TestSpoor.advance("10 minutes"))
  const id = yield* Call.enqueue({ key: "a" })
  yield* sql`update ${schema}.test_clock set ahead = ahead - interval '30 minutes'`
  expect(yield* counts).toEqual({ a: 1 })
  expect(Number((yield* Jobs.get(id)).startedAt)).toBeLessThanOrEqual(+(yield* TestSpoor.now))
})

describe("a sliding window", () => {
  scenario("makes room as each start ages, not all at once", function* () {
    const Call = puppet("Call", { throttle: Throttle.slidingWindow("w", { limit: 3, per: "1 hour" }) })
    const { counts } = yield* breeze(Call)
    yield* Call.enqueue({ key: "a" })
    yield* counts
    yield* TestSpoor.advance("40 minutes")
    yield* Call.enqueueAll(keyed("a".repeat(8)))
    for (const [minutes, total] of [
      [19, 3],
      [1, 4],
      [38, 4],
      [2, 6],
      [20, 7]
    ] as const) {
      yield* counts
      yield* TestSpoor.advance(minutes * 60_000)
      expect(yield* counts).toEqual({ a: total })
    }
  })

  scenario("goes by the database's clock, whichever way the worker's is five minutes off", function* () {
    const Call = puppet("Call", { throttle: Throttle.slidingWindow("w", { limit: 1, per: "2 minutes" }) })
    const realNow = Date.now
    const clock = vi.spyOn(Date, "now")
    onTestFinished(() => clock.mockRestore())
    const putOff = (minutes: number) => clock.mockImplementation(() => realNow() + minutes * 60_000)

    putOff(-5)
    const { counts } = yield* breeze(Call)
    yield* Call.enqueueAll(keyed("ab"))
    expect(yield* counts).toEqual({ a: 1 })
    putOff(5)
    yield* Call.enqueue({ key: "c" })
    yield* TestSpoor.advance("1 minute")
    expect(yield* counts).toEqual({ a: 1 })
    putOff(-5)
    yield* TestSpoor.advance("1 minute")
    expect(yield* counts).toEqual({ a: 1, b: 1 })
  })

  scenario("of 30 days opens no sooner, though the job that filled it has been pruned", function* () {
    const Call = puppet("Call", { throttle: Throttle.slidingWindow("w", { limit: 1, per: "30 days" }) })
    const { counts } = yield* breeze(Call)
    const [first = "", second = ""] = yield* Call.enqueueAll(keyed("ab"))
    yield* counts
    const startedAt = Number((yield* Jobs.get(first)).startedAt)
    yield* TestSpoor.advance("29 days")
    yield* prune
    expect(yield* listed()).toEqual([second])
    yield* Call.enqueue({ key: "c" })
    expect(yield* counts).toEqual({ a: 1 })
    const job = yield* Jobs.get(second)
    expect(job.waitingOn).toMatchObject({ opensAt: new Date(startedAt + 720 * HOUR) })
    expect(explain(job, startedAt + 719 * HOUR)).toMatch(/^1st in line for sliding window w, which opens in 1 ?h/)
    yield* TestSpoor.advance("1 day")
    expect(yield* counts).toEqual({ a: 1, b: 1 })
    expect(yield* story(second)).toEqual(["Enqueued", "Throttled", "Woken", "Started", "Succeeded"])
  })
})

describe("a dynamic window", () => {
  const dynamic = (options: { capacity: number; limit?: number; min?: number; max?: number }) =>
    puppet("Call", { throttle: Throttle.dynamicWindow("w", { key: "key", per: "1 hour", ...options }) })
  const backlog = (keys: string, each: number) => keyed(keys.replaceAll(/./g, (key) => key.repeat(each)))

  const tenOfTwo = Array<number>(10).fill(2)
  for (const [keys, shares] of [
    ["a", [20]],
    ["ab", [10, 10]],
    ["abc", [7, 7, 6]],
    ["abcdefghij", tenOfTwo],
    ["abcdefghijk", tenOfTwo]
  ] as const) {
    scenario(`of 20, from 2 to 20, gives ${keys.length} busy keys ${shares.join(", ")}`, function* () {
      const Call = dynamic({ capacity: 20, min: 2, max: 20 })
      const { counts } = yield* breeze(Call)
      yield* Call.enqueueAll(backlog(keys, keys.length > 3 ? 5 : 25))
      expect(yield* counts).toEqual(Object.fromEntries(shares.map((share, n) => [keys[n], share])))
    })
  }

  scenario("gives others what a key does not use, and lets a key that waited in", function* () {
    const Call = dynamic({ capacity: 6, min: 3 })
    const { counts } = yield* breeze(Call)
    yield* Call.enqueueAll(keyed("abbbbbb"))
    expect(yield* counts).toEqual({ a: 1, b: 5 })
    yield* Call.enqueueAll(keyed("cc"))
    yield* counts
    yield* TestSpoor.advance("1 hour")
    expect(yield* counts).toEqual({ a: 1, b: 6, c: 2 })
  })

  scenario("lets in a key that has waited for a whole window, although another never runs out of jobs", function* () {
    const Call = dynamic({ capacity: 2, min: 2 })
    const { counts, keys } = yield* breeze(Call)
    const enqueue = (more: string) => Effect.andThen(Call.enqueueAll(keyed(more)), counts)
    const halfHour = (more: string) => Effect.all([TestSpoor.advance("30 minutes"), counts, enqueue(more)])
    // From here on, one of the two starts of `a` is always in the window.
    yield* halfHour("a")
    yield* halfHour("aa")
    yield* enqueue("ba")
    for (let n = 0; n < 5; n++) yield* halfHour("a")
    expect(keys.join("")).toBe("aaabaaa")
  })

  scenario("with a fixed limit gives no key more, and all of them no more than the capacity", function* () {
    const Call = dynamic({ capacity: 8, limit: 3 })
    const { counts } = yield* breeze(Call)
    yield* Call.enqueueAll(backlog("a", 5))
    expect(yield* counts).toEqual({ a: 3 })
    yield* Call.enqueueAll(backlog("bcd", 5))
    expect(yield* counts).toEqual({ a: 3, b: 3, c: 2 })
  })

  scenario("keeps no share for keys whose jobs no worker would take", function* () {
    const Call = dynamic({ capacity: 2 })
    const { counts } = yield* breeze(Call)
    yield* Call.enqueueAll(keyed("ab"), { queue: "unserved" })
    yield* Call.enqueueAll(keyed("ccc"))
    expect(yield* counts).toEqual({ c: 2 })
  })
})
