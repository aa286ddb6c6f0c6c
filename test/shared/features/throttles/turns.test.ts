import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import * as KeptTurn from "../../../../shared/features/throttles/KeptTurn.ts"
import { enqueued, jobAfter, NOW } from "../../engine/jobs/given.ts"
import { costly, type Mix, mix, RULES, type Work } from "./mixes.ts"
import { play } from "./Model.ts"

const HOUR = 3_600_000

const work = (needs: Work["needs"], seconds: number, ...members: ReadonlyArray<Work>): Work => ({
  needs,
  seconds,
  failures: 0,
  ...(members.length > 0 && { members })
})

const contested = (target: Work, ...streams: ReadonlyArray<Work>): Mix => ({ target, priority: 0, streams })

describe("a job with several throttles, among endless backlogs", () => {
  it("finishes, and nothing deadlocks, in any mix of mutexes, windows, strict slots and batches", async () => {
    await fc.assert(
      fc.property(mix, fc.nat(), (one, seed) => {
        expect(play(one, { seed, keepsTurns: true, horizon: 6 * HOUR })).toBeLessThan(Infinity)
      }),
      { seed: 1, numRuns: 200 }
    )
  })

  // The lengths are such that two rivals do not end at the same instant.
  const starving: Record<string, Mix> = {
    "two mutexes": contested(work(["a", "b"], 1), work(["a"], 11), work(["b"], 13.001)),
    "runs that outlast the first turns": contested(work(["a", "b"], 1), work(["a"], 601), work(["b"], 607)),
    "two windows": contested(work(["sliding", "fixed"], 1), work(["sliding"], 1), work(["fixed"], 1)),
    "batches at both": contested(work(["a", "b"], 1), work(["a"], 0, work([], 101)), work(["b"], 0, work([], 103.001))),
    "batches whose members need its window": contested(
      work(["a", "sliding"], 1),
      work(["a"], 0, work(["sliding"], 2), work([], 10.001)),
      work(["sliding"], 1)
    ),
    "batches within batches": contested(
      work(["a", "b"], 1),
      work(["c"], 0, work(["a"], 0, work([], 101)), work(["a"], 0, work([], 101))),
      work(["pair"], 0, work(["b"], 0, work([], 103.001)))
    )
  }
  it.each(Object.entries(starving))("needs its turn kept against %s", (_, one) => {
    expect(play(one, { seed: 1, keepsTurns: false, horizon: 3 * HOUR })).toBe(Infinity)
    expect(play(one, { seed: 1, keepsTurns: true, horizon: 3 * HOUR })).toBeLessThan(Infinity)
  })
})

describe("a dear job, among endless backlogs of cheap ones", () => {
  const dear = (needs: Work["needs"]): Work => ({ ...work(needs, 1), cost: 10 })

  it("finishes, and breaks no limit, in any mix of costs", async () => {
    await fc.assert(
      fc.property(costly, fc.nat(), (one, seed) => {
        expect(play(one, { seed, keepsTurns: true, horizon: 6 * HOUR })).toBeLessThan(Infinity)
      }),
      { seed: 1, numRuns: 100 }
    )
  })

  it.each(["units", "tokens", "quota"] as const)("is not overtaken at %s", (name) => {
    const one = contested(dear([name]), work([name], 3), work([name], 5.001))
    expect(play(one, { seed: 1, keepsTurns: false, horizon: HOUR })).toBeLessThan(60_000)
  })

  it("lets the members of the batches that have its slots go first, and no others", () => {
    const batches = work(["units"], 0, work(["units"], 7), work(["units"], 11.001))
    expect(play(contested(dear(["units"]), batches), { seed: 1, keepsTurns: true, horizon: HOUR })).toBeLessThan(60_000)
  })

  it("needs its whole cost kept when it has two throttles", () => {
    const one = contested(dear(["units", "tokens"]), work(["units"], 11), work(["units"], 13.001), work(["tokens"], 1))
    expect(play(one, { seed: 1, keepsTurns: false, horizon: HOUR / 4 })).toBe(Infinity)
    expect(play(one, { seed: 1, keepsTurns: true, horizon: HOUR / 4 })).toBeLessThan(Infinity)
  })
})

describe("a job that is turned away", () => {
  const [a, b] = [
    { name: "a", key: "" },
    { name: "b", key: "" }
  ] as const
  const [idOfA, idOfB] = [ThrottleKey.id("default", a), ThrottleKey.id("default", b)]
  const job = jobAfter(enqueued({ throttles: [a, b], line: 1 }))
  const stops = [
    { gate: a, at: 0 },
    { gate: b, at: 1 }
  ]
  const keptUntil = (holder: Partial<KeptTurn.Holder>, past: ReadonlyArray<KeptTurn.Stop>) => {
    const latestHolder = {
      id: "holder",
      rank: 0,
      runAt: NOW,
      seq: 2,
      isRunning: true,
      startedAt: NOW,
      gates: [idOfA],
      cost: 1,
      ...holder
    }
    return KeptTurn.keptUntil(job, { id: idOfA, rule: RULES.a, latestHolder }, past, NOW)
  }

  it("has its turn kept at once by a holder of lower priority, unless that holds all the same throttle keys", () => {
    expect(keptUntil({ rank: 1 }, [])).toBe(NOW + 30_000)
    expect(keptUntil({ rank: 1, gates: [idOfA, idOfB] }, [])).toBeUndefined()
  })

  it("has its turn kept by a younger holder once it is sent back, and never by an earlier one", () => {
    expect(keptUntil({}, [])).toBeUndefined()
    expect(keptUntil({}, stops)).toBe(NOW + 30_000)
    expect(keptUntil({ seq: 0 }, stops)).toBeUndefined()
    expect(keptUntil({ rank: -1 }, stops)).toBeUndefined()
  })

  it("does not prolong a turn, and gets one four times as long after it has lapsed", () => {
    const kept = (until: number) => [30_000, 10].map((before) => ({ gate: a, at: until - before, keptUntil: until }))
    expect(keptUntil({}, kept(NOW + 5))).toBe(NOW + 5)
    expect(keptUntil({}, kept(NOW))).toBe(NOW + 120_000)
  })
})
