import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import type * as Rule from "../../../../shared/engine/throttles/Rule.ts"
import * as EnqueueLimit from "../../../../shared/features/throttles/EnqueueLimit.ts"
import * as Kinds from "../../../../shared/features/throttles/Kinds.ts"
import * as DynamicWindow from "../../../../shared/features/throttles/kinds/DynamicWindow.ts"
import * as Window from "../../../../shared/features/throttles/kinds/Window.ts"
import * as Usage from "../../../../shared/features/throttles/Usage.ts"

const SEEDED = { seed: 1, numRuns: 300 }

const capacityOf = (rule: Window.Window, usage: Usage.Usage, now: number) =>
  Kinds.of(rule).capacity(rule, { usage, holders: 0, first: null, firstUnkeyed: null, share: 0 }, now)

const spend = (rule: Window.Window, usage: Usage.Usage, key: string, count: number, now: number) =>
  count === 0 ? usage : Usage.evolve(usage, Window.spend(rule, usage, key, count, now), now)

const int = (min: number, max: number) => fc.integer({ min, max })
const arrivals = fc.array(fc.record({ gap: int(0, 12), count: int(1, 5) }), { maxLength: 60, size: "max" })

/** The naive models keep every start, and count those that matter at a time. */
const models = {
  FixedWindow: (at: number, now: number, per: number) => Math.floor(at / per) === Math.floor(now / per),
  SlidingWindow: (at: number, now: number, per: number) => now - at < per
}

describe.each(["FixedWindow", "SlidingWindow"] as const)("a %s", (_tag) => {
  const rules = fc
    .record({ limit: int(1, 8), per: int(1, 30) })
    .map((rule) => ({ _tag, onLimit: "wait" as const, ...rule }))
  const free = ({ limit, per }: Window.Window, starts: ReadonlyArray<number>, now: number) =>
    limit - starts.filter((at) => models[_tag](at, now, per)).length
  const firstTimeWith = (capacity: number, rule: Window.Window, starts: ReadonlyArray<number>, now: number) =>
    Array.from({ length: rule.per + 1 }, (_, n) => now + n).find((time) => free(rule, starts, time) >= capacity) ?? null

  it("has the capacity of a naive model, and opens when that does", async () => {
    await fc.assert(
      fc.property(rules, arrivals, (rule, steps) => {
        let [usage, now] = [Usage.initial, 1000]
        const starts: Array<number> = []
        for (const { count, gap } of steps) {
          now += gap
          const { available, opensAt } = capacityOf(rule, usage, now)
          expect([available, opensAt]).toEqual([
            free(rule, starts, now),
            firstTimeWith(available + 1, rule, starts, now)
          ])
          usage = spend(rule, usage, "", Math.min(count, available), now)
          starts.push(...Array<number>(Math.min(count, available)).fill(now))
          expect(free(rule, starts, Usage.expiry(usage))).toBe(rule.limit)
        }
      }),
      SEEDED
    )
  })

  it("refuses what a naive model would, until the time that it gives", async () => {
    await fc.assert(
      fc.property(rules, arrivals, (rule, steps) => {
        let [usage, now] = [Usage.initial, 1000]
        const accepted: Array<number> = []
        for (const { count, gap } of steps) {
          now += gap
          const { events, refusal } = EnqueueLimit.decide({ rule, key: "", count }, usage, undefined, now)
          const resetAt = firstTimeWith(count, rule, accepted, now)
          expect(refusal?.resetAt).toBe(resetAt === now ? undefined : resetAt)
          if (refusal === undefined) accepted.push(...Array<number>(count).fill(now))
          for (const event of events) usage = Usage.evolve(usage, event, now)
        }
      }),
      SEEDED
    )
  })
})

it("a sliding window with a large limit stays small, and no span holds more than the limit", () => {
  const rule = { _tag: "SlidingWindow", limit: 1500, per: 10_000, onLimit: "wait" } as const
  let usage = Usage.initial
  const starts: Array<number> = []
  for (let now = 0; now < 30_000; now += 5) {
    if (capacityOf(rule, usage, now).available === 0) continue
    usage = spend(rule, usage, "", 1, now)
    starts.push(now)
  }
  expect(starts.filter((at, n) => (starts[n + rule.limit] ?? Infinity) - at < rule.per)).toEqual([])
  expect(starts).toHaveLength(3 * rule.limit)
  expect(usage.spent.length).toBeLessThanOrEqual(1025)
})

describe("a dynamic window", () => {
  const dynamic = (limit: number, min: number, max: number, per = 20) =>
    ({ _tag: "DynamicWindow", limit, min, max, per, onLimit: "wait" }) as const
  const sharesAmong = (rule: Rule.Of<"DynamicWindow">, keys: number) => [
    ...DynamicWindow.shares(
      rule,
      Usage.initial,
      Array.from({ length: keys }, (_, n) => String(n)),
      0
    ).values()
  ]
  const rules = fc
    .tuple(int(1, 6), int(0, 10), int(0, 20), int(1, 30))
    .map(([min, more, spare, per]) => dynamic(min + spare, min, min + more, per))

  it.each([
    [1, [20]],
    [2, [10, 10]],
    [3, [7, 7, 6]],
    [10, Array<number>(10).fill(2)],
    [11, [...Array<number>(10).fill(2), 0]]
  ])("of 20, from 2 to 20, divides itself among %i keys", (keys, shares) => {
    expect(sharesAmong(dynamic(20, 2, 20), keys)).toEqual(shares)
  })

  it("divides as dealing one start at a time would", async () => {
    await fc.assert(
      fc.property(rules, int(1, 12), (rule, keys) => {
        const hands = Array<number>(keys).fill(0)
        const seated = Math.min(keys, Math.floor(rule.limit / rule.min))
        for (let n = 0; n < rule.limit; n++) {
          const seat = (hands[n % seated] ?? 0) < rule.max ? n % seated : seated
          if (seat < keys) hands[seat] = (hands[seat] ?? 0) + 1
        }
        expect(sharesAmong(rule, keys)).toEqual(hands)
      }),
      SEEDED
    )
  })

  it("never exceeds its capacity or a key's maximum, and wastes nothing, as keys come and go", async () => {
    const steps = fc.array(
      fc.record({ gap: int(0, 8), key: fc.constantFrom("a", "b", "c", "d", "e"), count: int(1, 9) }),
      { maxLength: 40, size: "max" }
    )
    await fc.assert(
      fc.property(rules, steps, (rule, all) => {
        let [usage, now] = [Usage.initial, 1000]
        const waiting = new Map<string, number>()
        const starts: Array<{ key: string; at: number }> = []
        const used = (key?: string) =>
          starts.filter((start) => now - start.at < rule.per && (key ?? start.key) === start.key).length
        for (const step of all) {
          now += step.gap
          waiting.set(step.key, (waiting.get(step.key) ?? 0) + step.count)
          for (let before = -1; before !== starts.length;) {
            before = starts.length
            for (const [key, share] of DynamicWindow.shares(rule, usage, [...waiting.keys()], now)) {
              const [count, left] = [Math.min(share, waiting.get(key) ?? 0), (waiting.get(key) ?? 0) - share]
              usage = spend(rule, usage, key, count, now)
              starts.push(...Array.from({ length: count }, () => ({ key, at: now })))
              if (left > 0) waiting.set(key, left)
              else waiting.delete(key)
            }
          }
          expect(used()).toBeLessThanOrEqual(rule.limit)
          expect(
            Math.max(
              ...starts
                .map(({ key }) => key)
                .filter((key, n, keys) => keys.indexOf(key) === n)
                .map(used)
            )
          ).toBeLessThanOrEqual(rule.max)
          expect([...waiting.keys()].filter((key) => used() < rule.limit && used(key) < rule.max)).toEqual([])
        }
      }),
      SEEDED
    )
  })
})
