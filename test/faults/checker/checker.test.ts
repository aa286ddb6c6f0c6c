import { describe, expect, it } from "vitest"
import type { History, Limit } from "../History.ts"
import { banking, type Cast, given } from "./given.ts"
import { check } from "./index.ts"

const demands = { jobs: 10, faults: 1, kinds: ["kill"], ways: ["typed"] }

/** The violations of the property that has these words in it. */
const violations = (history: History, words: string) =>
  check(history, demands).find(({ property }) => property.includes(words))?.violations

const tick = (tickAt: number) => ({ schedule: { id: "clock", tickAt } })

const cast: Cast = {
  m: { type: "Locked" },
  n: { type: "Locked" },
  y: { type: "Pay" },
  z: { payload: { ref: "y.0/receipt" } },
  b: { type: "@batch", opened: true },
  x: { batches: ["b"] },
  c: { after: [{ id: "b", on: "success" }] },
  1: tick(10),
  2: tick(20),
  3: tick(30)
}

const script = `
  pStarted pSucceeded
  rStarted rFailed rStarted rLost rStarted rHandedBack rStarted rOutcomeRefused rSucceeded
  dStarted dFailed dStarted dFailed dDeadLettered:attempts_exhausted
  mStarted nThrottled:mutex mSucceeded nWoken nStarted nSnoozed:mutex nStarted@10 nSucceeded
  yStarted yLost yStarted zEnqueued ySucceeded zStarted zSucceeded
  sStarted sStepCompleted:first sSuspended sSignalSent:go sStarted sSignalReceived:go sSucceeded
  bEnqueued xStarted xSucceeded bCounted bSucceeded cReleased:b cStarted cSucceeded
  1Started@10 1Succeeded 2Started@20 2Succeeded 3Started@30 3Succeeded`

const setup = {
  limits: { Locked: [{ name: "mutex", kind: "slots", limit: 1 }] },
  schedules: { clock: 10 },
  paying: ["Pay"],
  copied: ["Pay", "Locked"]
} as const

const sound = given(script, cast, setup)

/** The sound history with other words in its script. */
const rewritten = (from: string, to: string, others: Cast = {}) =>
  given(script.replace(from, to), { ...cast, ...others }, setup)

const altered = (changes: Partial<History>): History => ({ ...sound, ...changes })
const withTables = (changes: Partial<History["tables"]>) => altered({ tables: { ...sound.tables, ...changes } })
const without = (id: string) => altered({ log: sound.log.filter(({ job }) => job !== id) })
const firstOrder = (changes: Partial<History["orders"][number]>) =>
  altered({ orders: sound.orders.map((order, n) => (n === 0 ? { ...order, ...changes } : order)) })
const recording = (...records: History["records"]) => altered({ records: [...sound.records, ...records] })
const unnoted = (job: string, what: string) =>
  altered({ records: sound.records.filter((record) => record.job !== job || record.what !== what) })
const resulting = (id: string, body: unknown) =>
  altered({
    log: sound.log.map((event) => (event.job === id && event.tag === "Succeeded" ? { ...event, body } : event))
  })

const { copies, hooked, payments } = sound.tables

const deposit = { type: "Account.deposit", payload: { a: "k", amount: 5 } }

/** For each property, histories that break it, and what the checker has to say of them. */
const broken: Record<string, Record<string, History>> = {
  "stored once": {
    "order p (typed, stored) has 0 of its 1 jobs": without("p"),
    "p.0 was stored 2 times": rewritten("pStarted", "qEnqueued pStarted", { q: { payload: { ref: "p.0" } } }),
    "order p (typed, rolled back) has 1 of its 1 jobs": firstOrder({ answer: "rolled back" }),
    "order p (typed, unknown) has 1 of its 2 jobs": firstOrder({ answer: "unknown", size: 2 }),
    "order p did not commit together with its jobs": firstOrder({ way: "in a transaction" }),
    "order p was given r, which is not its job": firstOrder({ ids: ["r"] })
  },
  "final state": {
    "p (T) never finished: its last event is Lost": rewritten("pSucceeded", "pLost"),
    "d (T) never finished: its last event is Retried": rewritten("mStarted", "dRetried mStarted"),
    "d (T) was DeadLettered (attempts_exhausted) without cause": rewritten("dFailed", "dLost"),
    "p (T) was DeadLettered (crashed) without cause": rewritten("pSucceeded", "pLost pDeadLettered:crashed"),
    "p (T) was Cancelled (replaced) without cause": rewritten("pStarted pSucceeded", "pCancelled:replaced"),
    "p (T) was Cancelled (requested) without cause": rewritten("pStarted pSucceeded", "pCancelled:requested")
  },
  "one outcome": {
    "r has a second outcome for run 2: Succeeded": rewritten("rLost", "rLost rSucceeded"),
    "r started again while run 2 had no outcome": rewritten("rLost", ""),
    "p started after it had finished": rewritten("pSucceeded", "pSucceeded pStarted pSucceeded"),
    "p finished twice": rewritten("pSucceeded", "pSucceeded pCancelled"),
    "p finished while run 1 had no outcome": rewritten("pSucceeded", "pCancelled"),
    "r had run 2 after run 0": altered({ log: sound.log.filter(({ data, job }) => job !== "r" || data.run !== 1) }),
    "n has version 3 out of turn": altered({ log: sound.log.filter(({ tag }) => tag !== "Throttled") }),
    "p began run 1 more than once": recording({ job: "p", run: 1, what: "began", at: 0 }),
    "p had a run 2 that the log does not know of": recording({ job: "p", run: 2, what: "began", at: 0 }),
    "p ran, but is not in the log": without("p"),
    "p succeeded, but run 1 never returned": unnoted("p", "returned"),
    "r spent an attempt on run 1, which did not fail": unnoted("r", "failed"),
    "r had its old payload in run 1": rewritten("rStarted", "rUpdated rStarted"),
    "r has the result of run 2": resulting("r", 2)
  },
  transactional: {
    "y paid in runs [1,2] and succeeded in [2]": withTables({ payments: [{ job: "y", run: 1 }, ...payments] }),
    "y paid in runs [1] and succeeded in [2]": withTables({ payments: [{ job: "y", run: 1 }] }),
    "y paid in runs [] and succeeded in [2]": withTables({ payments: [] }),
    "y paid, but is not in the log": without("y"),
    "y enqueued 0 receipts for 1 successes": without("z")
  },
  steps: {
    's has SignalReceived twice for "go"': rewritten("sSucceeded", "sSignalReceived:go sSucceeded"),
    "s received a signal that was not sent": rewritten("sSignalSent:go", ""),
    's took step "first" again after it was stored': recording({
      job: "s",
      run: 2,
      what: "stepped",
      step: "first",
      at: 0
    }),
    's stored step "first", which run 1 never took': unnoted("s", "stepped"),
    's went on with another result of step "first" than was stored': resulting("s", { first: 2 })
  },
  tick: {
    "clock fired twice for 20": rewritten("3Started", "4Enqueued@20 3Started", { 4: tick(20) }),
    "clock has a gap of 20 ms before 30": without("2"),
    "clock missed its first tick": without("1"),
    "clock stopped after 20": without("3"),
    "clock fired early for 20": rewritten("2Started@20", "2Started@19")
  },
  continuation: {
    "c was released twice": rewritten("cReleased:b", "cReleased:b cReleased:b"),
    "c was released too soon": rewritten("bSucceeded cReleased:b", "cReleased:b bSucceeded"),
    "c started before its parents": rewritten("cReleased:b", ""),
    "c was dropped for no reason": altered({
      log: sound.log.map((event) => (event.tag === "Released" ? { ...event, tag: "Cancelled" } : event))
    }),
    "x started outside its batch": rewritten("bEnqueued", "bEnqueued", { b: { type: "@batch" } }),
    "b closed early": rewritten("xSucceeded bCounted bSucceeded", "bSucceeded xSucceeded bCounted"),
    "b ended unlike its members": rewritten("bSucceeded", "bDeadLettered"),
    "b has a wrong tally": rewritten("bCounted", "bCounted bCounted")
  },
  "no throttle": {
    "mutex: allows 1, and had 2": rewritten("mSucceeded nWoken nStarted", "nWoken nStarted mSucceeded"),
    "2 jobs with one unique key were under way at once": given("aStarted aFailed bStarted", {
      a: { uniqueKey: "k" },
      b: { uniqueKey: "k" }
    })
  },
  "no slot": { '"mutex" is still held': altered({ held: ["mutex"] }) },
  "in the order sent": {
    "account k: b overtook a": banking("aEnqueued bStarted", { a: deposit, b: deposit })
  },
  "took effect once": {
    "account k has 0 versions for 1 successes": { ...banking("aStarted aSucceeded", { a: deposit }), actors: [] }
  },
  total: { "the accounts hold 205 in place of 200": banking("aStarted aSucceeded", { a: deposit }) },
  secrets: { "log has it in clear": altered({ traces: { secrets: [{ place: "log", text: "it" }], notes: [] } }) },
  "erased data": { "p was erased 0 times, for 1 requests": altered({ erased: ["p"] }) },
  followers: {
    "the stream got versions [2,3] of p, which has 3": altered({ streamed: sound.streamed.slice(1) }),
    "the stream got versions [1,2,3,3] of p, which has 3": altered({ streamed: [...sound.streamed, ["p", 3]] }),
    "the stream got versions [3,2,1] of p, which has 3": altered({ streamed: sound.streamed.toReversed() }),
    "the stream got events of p, which it should not have": without("p"),
    "the subscriber got versions [2,3] of m, which has 3": withTables({ copies: copies.slice(1) }),
    "the stream and the subscriber got the events in different orders": withTables({
      copies: copies.toSorted(([a], [b]) => a.localeCompare(b))
    }),
    "the hook took effect 0 times for y, which succeeded 1 times": withTables({ hooked: [] }),
    "the hook took effect 2 times for y, which succeeded 1 times": withTables({ hooked: [...hooked, ...hooked] })
  },
  pruning: {
    "p is kept, with 0 of its 3 events intact": altered({ pruning: { age: 0, until: 0, pruned: [], left: [] } })
  },
  "work resumed": {
    "ticks never resumed after the kill of worker that ended at 31": altered({
      blows: sound.blows.map((blow) => ({ ...blow, until: 31 }))
    })
  },
  verify: { "a difference": altered({ differences: ["a difference"] }) },
  deadlocked: { "a deadlock": altered({ incidents: ["a deadlock"] }) },
  "to the test": {
    "only 9 of 10 jobs were acknowledged": altered({ orders: sound.orders.slice(0, 9) }),
    "only 0 of 1 faults landed": altered({ blows: sound.blows.map((blow) => ({ ...blow, landed: false })) }),
    "no fault was: kill": altered({ blows: sound.blows.map((blow) => ({ ...blow, kind: "stall" })) }),
    "no order was: typed": altered({ orders: sound.orders.map((order) => ({ ...order, way: "by name" })) }),
    "no stepped job succeeded": without("s"),
    "no handed back job succeeded": rewritten("rHandedBack", "rLost"),
    "the limit of mutex was never reached": given(script, cast, {
      ...setup,
      limits: { Locked: [{ name: "mutex", kind: "slots", limit: 2 }] }
    })
  }
}

describe("the checker", () => {
  it("passes a sound history", () => {
    expect(check(sound, demands).flatMap((finding) => finding.violations)).toEqual([])
  })

  it("has broken histories here for each of its properties", () => {
    const isCovered = (property: string) => Object.keys(broken).some((words) => property.includes(words))
    expect(check(sound, demands).filter(({ property }) => !isCovered(property))).toEqual([])
  })

  for (const [words, histories] of Object.entries(broken)) {
    it.each(Object.entries(histories))("finds that %s", (violation, history) => {
      expect(violations(history, words)).toContain(violation)
    })
  }

  it.each<[Limit, string, string]>([
    [{ name: "mutex", kind: "slots", limit: 1 }, "aStarted aLost bStarted", "aStarted bStarted"],
    [
      { name: "strict", kind: "slots", limit: 1, strict: true },
      "aStarted aSucceeded bStarted",
      "aStarted aFailed bStarted"
    ],
    [{ name: "serial", kind: "serial" }, "aStarted aSucceeded bStarted", "aStarted aFailed bStarted"],
    [{ name: "fixed", kind: "fixed", limit: 1, per: 10 }, "aStarted@9 bStarted@10", "aStarted@10 bStarted@19"],
    [{ name: "sliding", kind: "sliding", limit: 1, per: 10 }, "aStarted@9 bStarted@19", "aStarted@9 bStarted@18"],
    [{ name: "share", kind: "dynamic", key: "a", limit: 2, max: 1, per: 10 }, "aStarted bStarted", "aStarted aStarted"],
    [
      { name: "capacity", kind: "dynamic", key: "a", limit: 2, max: 1, per: 10 },
      "aStarted bStarted cStarted@10",
      "aStarted bStarted cStarted@9"
    ],
    [{ name: "units", kind: "slots", limit: 3, hasCosts: true }, "aStarted dStarted", "dStarted eStarted"],
    [
      { name: "bucket", kind: "bucket", limit: 1, per: 10, burst: 2 },
      "dStarted eStarted aStarted@10",
      "dStarted eStarted aStarted@9"
    ],
    [
      { name: "tokens", kind: "bucket", limit: 1, per: 10, burst: 2, hasCosts: true },
      "dStarted eStarted@20",
      "dStarted eStarted@19"
    ],
    [
      { name: "held", kind: "slots", limit: 2 },
      "aStarted bStarted aSnoozed:held cStarted@10",
      "aStarted bStarted aSnoozed:held cStarted@9"
    ],
    [{ name: "open", kind: "circuit", openFor: 10 }, "aStarted aFailed bStarted@10", "aStarted aFailed bStarted@9"],
    [
      { name: "probe", kind: "circuit", openFor: 10 },
      "aStarted aFailed bStarted@10 bSucceeded@10 cStarted@10",
      "aStarted aFailed bStarted@10 cStarted@10"
    ]
  ])("tells a log that keeps %j from one that does not", (limit, ...scripts) => {
    const dear = { d: { payload: { cost: 2 } }, e: { payload: { cost: 2 } } }
    const found = scripts.map((words) => violations(given(words, dear, { limits: { T: [limit] } }), "no throttle"))
    expect(found).toEqual([[], [expect.stringContaining(limit.name)]])
  })

  describe("after a fault", () => {
    const blow = (target: string, at: number, until: number) => ({ kind: "cut", target, at, until, landed: true })
    const late = (words: string, ...others: History["blows"]) => {
      const history = given(words, { w: { type: "one" }, t: tick(0) }, { workers: ["one"], schedules: { clock: 10 } })
      return violations({ ...history, blows: [blow("two", 0, 1000), ...others] }, "work resumed")?.filter((line) =>
        line.includes("cut of two")
      )
    }
    const slow = "tEnqueued@1000 wEnqueued@1000 wSucceeded@21000"

    it("allows 15 seconds for a new job of each worker, and for a tick", () => {
      expect(late("tEnqueued@16000 wEnqueued@1000 wSucceeded@16000")).toEqual([])
      expect(late(slow)).toEqual(["one took 20000 ms to resume after the cut of two that ended at 1000"])
      expect(late("tEnqueued@16001 wEnqueued@1000 wSucceeded@1000")).toEqual([expect.stringMatching(/^ticks took/)])
    })

    it("does not take a job from before its end for a sign of life", () => {
      expect(late("tEnqueued@1000 wEnqueued@999 wSucceeded@2000")).toEqual([expect.stringMatching(/^one never/)])
    })

    it("leaves out the time of other faults that are in the way, and counts it once", () => {
      expect(late(slow, blow("postgres", 0, 4000), blow("one", 19_000, 30_000))).toEqual([])
      expect(late(slow, blow("postgres", 2000, 6000), blow("producer", 2000, 6000))).toHaveLength(1)
      expect(late(slow, blow("three", 2000, 20_000))).toHaveLength(1)
    })
  })

  it("finds two handlers inside a mutex although the log has them apart", () => {
    const records = sound.records.map((record) =>
      record.job === "n" && record.what === "began" ? { ...record, at: 0 } : record
    )
    expect(violations(altered({ records }), "no throttle")).toEqual(["mutex: allows 1, and had 2"])
  })
})
