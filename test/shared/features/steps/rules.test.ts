import { describe, expect, it } from "vitest"
import type { Event } from "../../../../shared/engine/jobs/Event.ts"
import { ownWait } from "../../../../shared/engine/jobs/Explain.ts"
import { edges } from "../../../../shared/engine/jobs/Link.ts"
import { enqueued, given, jobAfter, NOW } from "../../engine/jobs/given.ts"

const started = { _tag: "Started", run: 1, attempt: 1, worker: "w" } as const
const completed = { _tag: "StepCompleted", run: 1, name: "a", duration: 1, result: "1" } as const
const lost = { _tag: "Lost", run: 1, worker: "w" } as const
const sent = (name: string) => ({ _tag: "SignalSent", name, value: "null" }) as const
const child = "00000000-0000-0000-0000-000000000001"
const launched = { _tag: "ChildrenStarted", run: 1, name: "c", type: "T", child, count: 1, ids: "[]" } as const
const running = (...more: ReadonlyArray<Event>) => given(enqueued(), started, ...more)

describe("an entry", () => {
  const record = (ordinal: number) => ({ _tag: "Record", entry: completed, ordinal }) as const

  it("is written once however often it is sent, and never past a gap", () => {
    running()
      .when(record(1))
      .thenEmits(completed)
      .when(record(1))
      .thenEmits()
      .when(record(3))
      .thenRefuses("invalid_state")
  })

  it("is refused from a run that has ended or been superseded", () => {
    running(lost).when(record(1)).thenRefuses("stale_run")
    running(lost, { ...started, run: 2 })
      .when(record(1))
      .thenRefuses("stale_run")
  })

  it("clears the job's crashes if it is a result", () => {
    expect(jobAfter(enqueued(), started, lost, { ...started, run: 2 }, { ...completed, run: 2 }).crashes).toBe(0)
  })
})

describe("a suspension", () => {
  const suspend = { _tag: "Suspend", run: 1 } as const
  const listening = { ...suspend, signals: ["go"], until: NOW + 10, children: [child] }
  const away = () => running(launched).when(listening).thenEmits("Suspended")
  const woken = { state: "pending", listening: null, wakeAt: null, awaiting: null } as const

  it("spends no attempt, and is a sleep if it waits for time alone", () => {
    const until = (time: number) =>
      running()
        .when({ ...suspend, until: time })
        .thenEmits("Suspended")
    until(NOW + 10).leaving({ state: "scheduled", reason: "sleep", runAt: NOW + 10, attempt: 0, worker: null })
    until(NOW).leaving({ state: "pending" })
  })

  it("ends with the first of its signal, its time and its child", () => {
    away()
      .when({ _tag: "Signal", signal: sent("go"), limit: 1 })
      .thenEmits("SignalSent", "Resumed")
      .leaving(woken)
    away()
      .when({ _tag: "Tick" }, NOW + 10)
      .thenEmits("Resumed")
      .leaving(woken)
    away().when({ _tag: "Release", parent: child }).thenEmits("Released").leaving(woken)
    away()
      .when({ _tag: "Tick" }, NOW + 9)
      .thenEmits()
      .when({ _tag: "Signal", signal: sent("other"), limit: 1 })
      .thenEmits("SignalSent")
  })

  it("gives way to a signal that is there, and to a cancel", () => {
    running(sent("go")).when(listening).thenEmits("Suspended", "Resumed").leaving(woken)
    running({ _tag: "CancelRequested" }).when(listening).thenEmits({ _tag: "Cancelled", run: 1 })
    running(lost).when(listening).thenEmits({ _tag: "OutcomeRefused", outcome: "suspended" })
  })

  it("is not taken up again by a retry, whose run looks for itself", () => {
    away().when({ _tag: "Cancel" }).thenEmits("Cancelled").when({ _tag: "Retry" }).thenEmits("Retried").leaving(woken)
  })

  it("has a reason", () => {
    const reason = (fields: object) => ownWait(jobAfter(enqueued(), started, { _tag: "Suspended", run: 1, ...fields }))
    expect(reason({ signals: ["a", "b"], until: NOW + 1 })).toEqual({
      _tag: "Signal",
      names: ["a", "b"],
      until: new Date(NOW + 1)
    })
    expect(reason({ children: [child] })).toEqual({ _tag: "Children", count: 1, ids: [child], until: null })
  })
})

it("a signal that was accepted in a transaction is stored whatever has happened since", () => {
  const ended = running(sent("a"), { _tag: "DeadLettered", reason: "crashed" })
  ended.when({ _tag: "Signal", signal: sent("b"), limit: 5 }).thenRefuses("invalid_state")
  ended
    .when({ _tag: "Signal", signal: sent("b") })
    .thenEmits("SignalSent")
    .leaving({ mailbox: ["a", "b"] })
})

it("a job holds on to its children until it has read their success, or has ended for good", () => {
  const held = (...events: ReadonlyArray<Event>) =>
    edges(jobAfter(enqueued(), started, launched, ...events)).map(({ link }) => link)
  const ended = (failed: number) => ({ ...launched, _tag: "ChildrenEnded", failed, outcomes: "[]" }) as const
  expect([held(), held({ _tag: "Suspended", run: 1, children: [child] }), held(ended(0))]).toEqual([
    ["met"],
    ["any"],
    []
  ])
  expect(held(ended(1), { _tag: "DeadLettered", reason: "crashed" })).toEqual(["met"])
  expect(held({ _tag: "Succeeded", run: 1 })).toEqual([])
})
