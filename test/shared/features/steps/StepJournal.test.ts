import { describe, expect, it } from "vitest"
import type { Event, Recorded } from "../../../../shared/engine/jobs/Event.ts"
import * as StepJournal from "../../../../shared/features/steps/StepJournal.ts"
import * as Wait from "../../../../shared/features/steps/Wait.ts"
import { failure } from "../../engine/jobs/given.ts"

/** Each event is a millisecond after the one before, from 1. */
const journal = (...events: ReadonlyArray<Event>) =>
  StepJournal.of(events.map((event, n): Recorded => ({ ...event, version: n + 1, at: n + 1, position: n })))

const done = (name: string) => ({ _tag: "StepCompleted", run: 1, name, duration: 0, result: "null" }) as const
const sent = (value: string, more = {}) => ({ _tag: "SignalSent", name: "s", value, ...more }) as const
const receive = { name: "s", nth: 1 }
const awaited = (timeout: number) => ({ _tag: "SignalAwaited", run: 1, ...receive, timeout }) as const

describe("a retry by hand", () => {
  const timedOut = [awaited(0), { _tag: "SignalTimedOut", run: 1, ...receive }] as const
  const diesOf = (name: string) =>
    [
      { _tag: "Failed", run: 1, failure: { ...failure, name } },
      { _tag: "Retried", maxAttempts: 9 }
    ] as const

  it("waits anew for a signal only if the job died of that wait", () => {
    expect(journal(...timedOut, ...diesOf("SignalTimedOut"))).toMatchObject({ begun: { size: 0 }, ended: { size: 0 } })
    expect(journal(...timedOut, ...diesOf("MailDown")).ended.size).toBe(1)
    expect(journal(...timedOut, done("escalate"), ...diesOf("SignalTimedOut")).ended.size).toBe(2)
  })
})

describe("the first wait to be over", () => {
  const first = (now: number, waits: ReadonlyArray<Wait.Wait>, ...events: ReadonlyArray<Event>) => {
    const over = Wait.first(journal(...events), waits, { now, finished: new Map() })
    return over && (over.signal?.value ?? `${over.wait.name} at ${over.at}`)
  }

  it("is a signal that was sent by the timeout, however late anyone looks", () => {
    expect(first(99, [receive], awaited(1), sent("in time"))).toBe("in time")
    expect(first(99, [receive], awaited(0), sent("late"))).toBe("s at 1")
    expect(first(99, [receive], awaited(0), sent("delivered late", { sentAt: 1 }))).toBe("delivered late")
    expect(first(5, [receive], awaited(5))).toBeUndefined()
  })

  it("is the earlier of a sleep and a signal", () => {
    const nap = (duration: number) => ({ _tag: "SleepStarted", run: 1, name: "nap", duration }) as const
    expect(first(99, [receive, { name: "nap" }], nap(0), sent("x"))).toBe("nap at 1")
    expect(first(99, [{ name: "nap" }, receive], nap(9), sent("x"))).toBe("x")
  })
})

describe("the replayOrder", () => {
  const passing = (...stored: ReadonlyArray<string>) => {
    const replayOrder = StepJournal.replayOrder(journal(...stored.map(done)))
    return (keys: string, isIdle = false) =>
      replayOrder(
        keys.split(" ").map((key) => ({ key })),
        () => isIdle
      )
        .map(([{ key }, ending]) => (ending ? `stored ${key}` : key))
        .join(" ")
  }

  it("gives stored results in the order of the log, and starts nothing before them", () => {
    const pass = passing("b", "a")
    expect(["x a", "x a b", "x a", "x y"].map((keys) => pass(keys))).toEqual(["", "stored b", "stored a", "x y"])
  })

  it("goes past a step that the code no longer has, once the handler is idle", () => {
    const pass = passing("gone", "a", "b")
    expect([pass("a"), pass("a", true), pass("b"), pass("gone")]).toEqual(["", "stored a", "stored b", "stored gone"])
  })

  it("keeps the order of what follows a step that has to run again", () => {
    const pass = passing("b", "a")
    expect([pass("failed", true), pass("a"), pass("a b")]).toEqual(["failed", "", "stored b"])
  })
})
