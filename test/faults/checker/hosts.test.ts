/** The checks of a run that prunes and steps the database's clock, and of threads and calls. */
import { describe, expect, it } from "vitest"
import type { History, Limit, Pruning } from "../History.ts"
import { given } from "./given.ts"
import { check } from "./index.ts"

const violations = (history: History, words: string) =>
  check(history, { jobs: 0, faults: 0, kinds: [], ways: [] }).find(({ property }) => property.includes(words))
    ?.violations

/**
 * The times of the history become the machine's, and the database's clock steps by `by` at `at`. The transactions of
 * the job `early` begin at 0.
 */
const stepped = (history: History, at: number, by: number, early?: string): History => ({
  ...history,
  clockSteps: [{ at, until: at, by, reached: at }],
  log: history.log.map((event) => ({
    ...event,
    at: event.at + (event.at > at ? by : 0),
    began: event.job === early ? 0 : event.at,
    written: event.at
  }))
})

describe("across a step of the clock", () => {
  const found = (limit: Limit, script: string, by: number, early?: string) =>
    violations(stepped(given(script, {}, { limits: { T: [limit] } }), 100, by, early), "no throttle")

  describe.each<Limit>([
    { name: "fixed", kind: "fixed", limit: 1, per: 10 },
    { name: "sliding", kind: "sliding", limit: 1, per: 10 },
    { name: "dynamic", kind: "dynamic", limit: 1, max: 5, per: 10 },
    { name: "bucket", kind: "bucket", limit: 1, per: 10, burst: 1 }
  ])("a $kind limit", (limit) => {
    const broken = [expect.stringContaining("allows 1, and had 2")]

    it("may give again the starts of a time that comes again", () => {
      expect(found(limit, "aStarted@60 bStarted@110", -50)).toEqual([])
    })

    it("holds before a step back, and after it", () => {
      expect(found(limit, "aStarted@60 bStarted@61", -50)).toEqual(broken)
      expect(found(limit, "aStarted@110 bStarted@111", -50)).toEqual(broken)
    })

    it("holds through a step on", () => {
      expect(found(limit, "aStarted@95 bStarted@101", 1)).toEqual(limit.kind === "fixed" ? [] : broken)
      expect(found(limit, "aStarted@110 bStarted@111", 10, "a")).toEqual(broken)
    })

    it("leaves out only a start whose transaction was open during a step back", () => {
      expect(found(limit, "aStarted@110 bStarted@111", -50, "a")).toEqual([])
      expect(found(limit, "aStarted@60 bStarted@61", -50, "a")).toEqual(broken)
    })
  })

  it("slots hold whatever the clock does", () => {
    expect(found({ name: "mutex", kind: "slots", limit: 1 }, "aStarted@60 bStarted@110", -50, "b")).toHaveLength(1)
  })

  it.each<[Limit, string]>([
    [{ name: "held", kind: "slots", limit: 2 }, "Snoozed:held"],
    [{ name: "open", kind: "circuit", openFor: 10 }, "Failed"]
  ])("%j stays closed, unless its time had come before the step back", (limit, closing) => {
    expect(found(limit, `aStarted a${closing}@90 bStarted@110`, -50)).toEqual([])
    expect(found(limit, `aStarted a${closing}@91 bStarted@110`, -50)).toHaveLength(1)
    expect(found(limit, `aStarted a${closing}@110 bStarted@111`, -50)).toHaveLength(1)
  })

  it("a tick is early unless its time had come while its transaction was open", () => {
    const history = given("tEnqueued@110", { t: { schedule: { id: "s", tickAt: 90 } } }, { schedules: { s: 10 } })
    expect(violations(stepped(history, 100, -50), "tick")).toContain("s fired early for 90")
    expect(violations(stepped(history, 100, -50, "t"), "tick")).not.toContain("s fired early for 90")
  })

  it("the time to resume is the machine's", () => {
    const tick = (at: number) => given(`tEnqueued@${at}`, { t: { schedule: { id: "s", tickAt: 0 } } })
    expect(violations(stepped(tick(1000), 100, 60_000), "resumed")).toEqual([])
    expect(violations(stepped(tick(16_000), 100, -5000), "resumed")).toEqual([expect.stringMatching(/took 16000/)])
  })
})

describe("with pruning", () => {
  const history = given("pStarted pSucceeded@10 qStarted qSucceeded@10 dDeadLettered uStarted", {
    q: { type: "Plain" }
  })
  const whole = Object.entries({ q: 3, d: 2, u: 2 }).map(([job, events]) => ({ job, events, intact: events }))
  const gone = (job: string, at: number = 70) => ({ job, at, written: at })
  const pruned = (changes: Partial<Pruning>): History => ({
    ...history,
    pruning: { age: 60, until: 100, pruned: [gone("p")], left: whole, ...changes }
  })

  it("the checker passes a sound history", () => {
    expect(violations(pruned({}), "pruning")).toEqual([])
    expect(violations(pruned({}), "to the test")).not.toContain("no job was pruned")
  })

  it.each<[string, Partial<Pruning>]>([
    ["p was pruned 59 ms after its end", { pruned: [gone("p", 69)] }],
    ["p was pruned, and left 1 events behind", { left: [...whole, { job: "p", events: 1, intact: 1 }] }],
    ["u was pruned before it had finished", { pruned: [gone("u")] }],
    ["d was pruned as a dead letter", { pruned: [gone("d")] }],
    ["p is kept, with 0 of its 3 events intact", { pruned: [] }],
    ["q is kept, with 2 of its 3 events intact", { left: [{ job: "q", events: 3, intact: 2 }] }],
    ["q was never pruned", { until: 200_000 }]
  ])("the checker finds that %s", (violation, changes) => {
    expect(violations(pruned(changes), "pruning")).toContain(violation)
  })

  it("the checker finds that no job was pruned", () => {
    expect(violations(pruned({ pruned: [] }), "to the test")).toContain("no job was pruned")
  })
})

it("the checker finds that no handler ran in a thread", () => {
  const history = given("aStarted aSucceeded", {}, { threaded: ["T"] })
  const records = history.records.map((record) => ({ ...record, inThread: true }))
  expect(violations(history, "to the test")).toContain("no threaded T job succeeded")
  expect(violations({ ...history, records }, "to the test")).not.toContain("no threaded T job succeeded")
})

it("the checker finds that no call had several jobs", () => {
  const history = given(
    "aStarted bStarted aSucceeded bSucceeded",
    {},
    { calls: { T: { size: 2, key: "a", atOnce: 2 } } }
  )
  const gaps = (callOf: (job: string) => string) => {
    const log = history.log.map((event) => ({ ...event, data: { ...event.data, call: callOf(event.job) } }))
    return violations({ ...history, log }, "to the test")
  }
  expect(gaps((job) => job)).toContain("no call of T had several jobs")
  expect(gaps(() => "one")).not.toContain("no call of T had several jobs")
})
