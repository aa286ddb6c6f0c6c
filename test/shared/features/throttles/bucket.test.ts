import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import type { Of } from "../../../../shared/engine/throttles/Rule.ts"
import * as Kinds from "../../../../shared/features/throttles/Kinds.ts"
import * as Usage from "../../../../shared/features/throttles/Usage.ts"

type Bucket = Of<"TokenBucket">

const NOW = Date.UTC(2030, 0)

const bucket = (limit: number, per: number, burst: number): Bucket => ({
  _tag: "TokenBucket",
  limit,
  per,
  burst,
  onLimit: "wait"
})

const capacity = (rule: Bucket, usage: Usage.Usage, now: number, units?: number) =>
  Kinds.of(rule).capacity(rule, { usage, holders: 0, first: null, firstUnkeyed: null, share: 0 }, now, units)

const spend = (rule: Bucket, usage: Usage.Usage, count: number, now: number) => {
  const { meter } = Kinds.of(rule)
  const events = meter?.counts === "starts" ? meter.spend(rule, usage, { key: "", count }, now) : expect.unreachable()
  return events.reduce((all, event) => Usage.evolve(all, event, now), usage)
}

const rules = fc
  .tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 997 }), fc.integer({ min: 1, max: 30 }))
  .map((figures) => bucket(...figures))

/** Steps of the clock, some of them backwards, each with a job that starts if it fits. */
const tries = fc.array(fc.tuple(fc.integer({ min: -100, max: 300 }), fc.integer({ min: 1, max: 12 })), {
  maxLength: 60,
  size: "max"
})

/** Starts are timed by the time that has really passed. A stream is pruned as soon as it may be. */
const play = (
  rule: Bucket,
  steps: ReadonlyArray<readonly [number, number]>,
  from = { usage: Usage.initial, now: NOW }
) => {
  let { now, usage } = from
  let elapsed = 0
  const starts: Array<{ at: number; cost: number }> = []
  for (const [step, cost] of steps) {
    now += step
    elapsed += Math.max(0, step)
    if (Usage.expiry(usage) <= now) usage = Usage.initial
    if (capacity(rule, usage, now).available < cost) continue
    usage = spend(rule, usage, cost, now)
    starts.push({ at: elapsed, cost })
  }
  return { starts, usage, now }
}

describe("a token bucket", () => {
  it("lets no interval see more than its burst and its rate, whatever the clock and the rule did before", async () => {
    await fc.assert(
      fc.property(rules, tries, rules, tries, (earlier, before, rule, steps) => {
        const { starts } = play(rule, steps, play(earlier, before))
        const excesses = starts.flatMap((first, n) => {
          let total = 0
          return starts
            .slice(n)
            .filter(({ at, cost }) => ((total += cost) - rule.burst) * rule.per > (at - first.at) * rule.limit)
        })
        expect(excesses).toEqual([])
      }),
      { seed: 1, numRuns: 500 }
    )
  })

  it("opens for a job at the first millisecond at which it fits", async () => {
    await fc.assert(
      fc.property(rules, tries, rules, fc.nat(), (earlier, steps, rule, pick) => {
        const { now, usage } = play(earlier, steps)
        const units = 1 + (pick % rule.burst)
        const { available, opensAt } = capacity(rule, usage, now, units)
        expect(opensAt === null).toBe(available >= units)
        if (opensAt === null) return
        expect(capacity(rule, usage, opensAt - 1).available).toBeLessThan(units)
        expect(capacity(rule, usage, opensAt).available).toBeGreaterThanOrEqual(units)
      }),
      { seed: 1, numRuns: 500 }
    )
  })

  it.each([
    [7, 1000, 2, 1],
    [2 ** 31 - 1, 365 * 86_400_000 + 1, 2 ** 31 - 1, 999_983]
  ])("does not drift at %d per %d ms", (limit, per, burst, cost) => {
    const rule = bucket(limit, per, burst)
    let [now, usage] = [NOW, spend(rule, Usage.initial, burst, NOW)]
    for (let n = 0; n < 7000; n++) {
      now = capacity(rule, usage, now, cost).opensAt ?? now
      usage = spend(rule, usage, cost, now)
    }
    expect(BigInt(now - NOW)).toBe((7000n * BigInt(cost) * BigInt(per) + BigInt(limit - 1)) / BigInt(limit))
  })

  it("neither gains nor loses when the clock steps back", () => {
    const rule = bucket(1, 1000, 10)
    const usage = spend(rule, spend(rule, Usage.initial, 6, NOW), 1, NOW - 5000)
    const left = [-5000, 0, 999, 1000].map((after) => capacity(rule, usage, NOW + after).available)
    expect(left).toEqual([3, 3, 3, 4])
  })

  it("follows a new limit at once, and has nothing at a limit of 0", () => {
    const usage = spend(bucket(1, 3_600_000, 10), Usage.initial, 10, NOW)
    expect(capacity(bucket(5, 1000, 10), usage, NOW + 1000).available).toBe(5)
    expect(capacity(bucket(1, 1000, 2), usage, NOW)).toMatchObject({ available: 0, opensAt: NOW + 1000 })
    expect(capacity(bucket(0, 1000, 10), Usage.initial, NOW)).toMatchObject({ available: 0, opensAt: null })
  })
})
