import * as fc from "fast-check"
import { expect, it } from "vitest"
import * as Bucket from "../../../../shared/insight/metrics/Bucket.ts"
import { ofJob } from "../../../../shared/insight/metrics/Measure.ts"
import * as Tally from "../../../../shared/insight/metrics/Tally.ts"

const millis = fc.integer({ min: 0, max: 30 }).chain((power) => fc.integer({ min: 0, max: 2 ** power }))

it("gives the exact mean, and each percentile within a fifth", async () => {
  const property = fc.property(fc.array(millis, { minLength: 1, maxLength: 300, size: "max" }), (all) => {
    const spread = Tally.spread(Tally.sum(all.map((time) => Tally.times("run", Tally.binOf(time), 1, time))), "run")
    const sorted = all.toSorted((a, b) => a - b)
    expect(spread?.mean).toBe(all.reduce((sum, time) => sum + time) / all.length)
    for (const [name, fraction] of [
      ["p50", 0.5],
      ["p95", 0.95],
      ["p99", 0.99]
    ] as const) {
      const exact = sorted[Math.ceil(fraction * all.length) - 1] ?? Number.NaN
      expect(Math.abs(Number(spread?.[name]) - exact)).toBeLessThanOrEqual(exact / 5)
    }
  })
  await fc.assert(property, { seed: 1 })
})

it("lets the log lower a number only where it has every event", () => {
  const [stored, logged] = [
    { succeeded: 5, lost: 1, peak: 9 },
    { succeeded: 3, failed: 2, peak: 4 }
  ]
  expect(Bucket.mended(stored, logged, true)).toEqual({ succeeded: 3, failed: 2, peak: 9 })
  expect(Bucket.mended(stored, logged, false)).toEqual({ succeeded: 5, lost: 1, failed: 2, peak: 9 })
})

it("has a run of ten days fill every bucket that it crosses and that is kept", () => {
  const [from, to] = [1e12 + 1234, 1e12 + 10 * 86_400_000]
  const spec = { type: "A", queue: "q", priority: 0, maxAttempts: 1, timeout: 1, payload: "" }
  const events = [
    { _tag: "Enqueued", ...spec, throttles: [{ name: "pool", key: "" }], at: from, version: 1, position: 1 },
    { _tag: "Started", run: 1, attempt: 1, worker: "", at: from, version: 2, position: 2 },
    { _tag: "Succeeded", run: 1, at: to, version: 3, position: 3 }
  ] as const
  const buckets = [...Bucket.fill(new Map(), ofJob("p", events, 1), to).values()].filter(
    ({ kind }) => kind === "throttle"
  )
  for (const { at, tally, width } of buckets) expect(tally.held).toBe(Math.min(to, at + width) - Math.max(from, at))
  expect(buckets.length).toBeGreaterThan(720 + 576 + 192 + 40)
})
