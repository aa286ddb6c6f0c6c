import { describe, expect, it } from "vitest"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import type { Event } from "../../../../shared/engine/jobs/Event.ts"
import { evolve } from "../../../../shared/engine/jobs/Evolve.ts"
import { enqueued, given, jobAfter, NOW } from "./given.ts"

const unopened = enqueued({ type: Batch.TYPE })
const open = enqueued({ type: Batch.TYPE, opened: true })
const retried: Event = { _tag: "Retried", maxAttempts: 1 }
const dead: Event = { _tag: "DeadLettered", reason: "members_failed" }

const count = (counts: Partial<Batch.MemberCounts>, hasMembers: boolean) =>
  ({ _tag: "Count", counts: { ...Batch.none, ...counts }, hasMembers }) as const

describe("a batch", () => {
  it("opens where a job would start, once", () => {
    const start = { _tag: "Start", worker: "" } as const
    given(unopened)
      .when(start)
      .thenEmits("Opened")
      .leaving({ state: "waiting", reason: "members", attempt: 0 })
      .when(start)
      .thenRefuses("invalid_state")
  })

  it("writes nothing when there is nothing to count", () => {
    given(open).when(count({}, true)).thenEmits()
  })

  it("succeeds with its last member, although some were not needed", () => {
    given(open)
      .when(count({ succeeded: 2 }, true))
      .thenEmits("Counted")
      .when(count({ skipped: 1 }, false))
      .thenEmits("Counted", "Succeeded")
      .leaving({ members: [2, 0, 0, 1] })
  })

  it.each(["failed", "cancelled"])("remembers a member that is %s", (outcome) => {
    given(open)
      .when(count({ [outcome]: 1 }, true))
      .thenEmits("Counted")
      .when(count({ succeeded: 1 }, false))
      .thenEmits("Counted", dead)
  })

  it("does not close before it has opened", () => {
    given(unopened)
      .when(count({ cancelled: 1 }, false))
      .thenEmits("Counted")
  })

  it("is cancelled at once before it opens, and with its last member afterwards", () => {
    given(unopened).when({ _tag: "Cancel" }).thenEmits("Cancelled")
    given(open)
      .when({ _tag: "Cancel" })
      .thenEmits("CancelRequested")
      .when(count({ succeeded: 1 }, false))
      .thenEmits("Counted", "Cancelled")
  })

  it("cannot be deleted or reopened while it is open", () => {
    given(open).when({ _tag: "Delete" }).thenRefuses("invalid_state")
    given(open).when({ _tag: "Reopen" }).thenRefuses("invalid_state")
  })

  it("that has ended is reopened by no count, and has to take its turn again", () => {
    given(open, dead)
      .when(count({ failed: -1 }, true))
      .thenEmits("Counted")
      .when({ _tag: "Reopen" })
      .thenEmits("Retried")
      .leaving({ state: "pending", finishedAt: null })
  })
})

describe("a member's change", () => {
  it.each<[string, ReadonlyArray<Event>, Event, Partial<Batch.MemberCounts> | undefined]>([
    ["succeeding", [], { _tag: "Succeeded", run: 1 }, { succeeded: 1 }],
    ["dying", [], dead, { failed: 1 }],
    ["being dropped", [], { _tag: "Cancelled", reason: "parent_failed" }, { cancelled: 1 }],
    ["not being needed", [], { _tag: "Cancelled", reason: "not_needed" }, { skipped: 1 }],
    ["being retried", [dead], retried, { failed: -1 }],
    ["being deleted once it has ended", [dead], { _tag: "Deleted" }, undefined],
    ["being tagged", [], { _tag: "Tagged", tags: ["x"] }, undefined]
  ])("counts as it should for %s", (_, past, event, expected) => {
    const before = jobAfter(enqueued(), ...past)
    expect(Batch.difference(before, evolve(before, event, NOW))).toEqual(expected && { ...Batch.none, ...expected })
  })
})

describe("a continuation", () => {
  const child = enqueued({
    after: [
      { id: "a", on: "success" },
      { id: "b", on: "any" }
    ],
    delay: 500
  })
  const release = (parent: string) => ({ _tag: "Release", parent }) as const

  it("is released by each parent once, and counts its delay from the last", () => {
    const half = given(child).when(release("a")).thenEmits("Released").leaving({ state: "waiting" })
    half.when(release("a")).thenRefuses("invalid_state")
    half
      .when(release("b"), NOW + 9000)
      .thenEmits("Released")
      .leaving({ state: "scheduled", runAt: NOW + 9500 })
  })

  it("that was dropped hears nothing more, and after a retry waits for what it lacked", () => {
    const dropped = given(child, { _tag: "Released", parent: "b" })
      .when({ _tag: "Abandon", parent: "a", reason: "parent_failed" })
      .thenEmits({ _tag: "Cancelled", reason: "parent_failed", parent: "a" })
    dropped.when(release("a")).thenRefuses("invalid_state")
    dropped
      .when({ _tag: "Retry" })
      .thenEmits("Retried")
      .leaving({ state: "waiting", awaiting: ["a:success"] })
  })
})
