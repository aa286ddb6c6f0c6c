import { describe, expect, it } from "vitest"
import type { Event } from "../../../../shared/engine/jobs/Event.ts"
import * as Link from "../../../../shared/engine/jobs/Link.ts"
import { enqueued, jobAfter } from "./given.ts"

const cancelled = (reason: "requested" | "parent_failed" | "not_needed"): Event => ({ _tag: "Cancelled", reason })
const succeeded: Event = { _tag: "Succeeded", run: 1 }
const dead: Event = { _tag: "DeadLettered", reason: "attempts_exhausted" }
const deleted: Event = { _tag: "Deleted" }

describe("a parent", () => {
  it.each<[string, ReadonlyArray<Event> | undefined, string]>([
    ["is unfinished", [], "unmet unmet unmet unmet"],
    ["is an open batch", [{ _tag: "Opened" }], "unmet unmet unmet met"],
    ["succeeded", [succeeded], "met not_needed met parent_failed"],
    ["is a dead letter", [dead], "parent_failed met met parent_failed"],
    ["was cancelled", [cancelled("requested")], "parent_failed not_needed met parent_failed"],
    ["was not needed", [cancelled("not_needed")], "not_needed not_needed met not_needed"],
    ["was deleted", [succeeded, deleted], "parent_failed not_needed met parent_failed"],
    ["is gone", undefined, "parent_failed not_needed met met"]
  ])("that %s answers success, failure, any and open", (_, events, expected) => {
    const parent = events && jobAfter(enqueued(), ...events)
    expect(Link.Condition.literals.map((on) => Link.judge(on, parent)).join(" ")).toBe(expected)
  })

  it("that is a deleted batch lets a member that has run be retried", () => {
    expect(Link.judge("open", jobAfter(enqueued(), dead, deleted), true)).toBe("met")
  })
})

describe("the edges of a child", () => {
  const [a, b, batch] = ["a".repeat(36), "b".repeat(36), "c".repeat(36)]
  const child = enqueued({
    after: [
      { id: a, on: "success" },
      { id: b, on: "any" },
      { id: batch, on: "open" }
    ],
    batches: [batch]
  })
  const released = (...parents: ReadonlyArray<string>) => parents.map((parent): Event => ({ _tag: "Released", parent }))

  it.each<[string, ReadonlyArray<Event>, string]>([
    ["is new", [], "a:success b:any c:open"],
    ["has heard from some", released(a, batch), "a:met b:any"],
    ["was dropped", [...released(b), cancelled("parent_failed")], "b:met a:dropped c:dropped"],
    ["was cancelled on request", [...released(b), cancelled("requested")], ""],
    ["succeeded", [...released(a, b, batch), succeeded], ""],
    ["is a dead letter", [...released(a, b, batch), dead], "a:met b:met"],
    ["is retried", [...released(a, b, batch), dead, { _tag: "Retried", maxAttempts: 4 }], "a:met b:met c:open"]
  ])("that %s", (_, events, expected) => {
    const edges = Link.edges(jobAfter(child, ...events))
    expect(edges.map(({ link, parent }) => `${parent[0]}:${link}`).join(" ")).toBe(expected)
  })
})
