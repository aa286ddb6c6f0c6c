import { describe, expect, it } from "vitest"
import { fold } from "../../../../shared/engine/jobs/Evolve.ts"
import { enqueued, jobAfter, NOW } from "./given.ts"

describe("a new job", () => {
  it.each([{}, { delay: 0 }, { runAt: NOW }, { runAt: NOW - 5000 }])(
    "with %j is pending, and jumps no queue",
    (spec) => {
      expect(jobAfter(enqueued(spec))).toMatchObject({ state: "pending", reason: null, runAt: NOW, attempt: 0 })
    }
  )

  it.each([{ delay: 1 }, { runAt: NOW + 1 }])("with %j is scheduled", (spec) => {
    expect(jobAfter(enqueued(spec))).toMatchObject({ state: "scheduled", reason: "delay", runAt: NOW + 1 })
  })

  it("counts its deadline and its key's life from the enqueue, not from when it is due", () => {
    expect(jobAfter(enqueued({ delay: 100, deadlineIn: 200, uniqueKey: "k", uniqueFor: 300 }))).toMatchObject({
      deadline: NOW + 200,
      uniqueUntil: NOW + 300
    })
  })
})

describe("fold", () => {
  const stream = { id: "job", project: "shop" }
  const tagged = { _tag: "Tagged", tags: ["a"], version: 2, at: NOW + 1, position: 9 } as const

  it("takes a job's order from its first event, and counts the rest", () => {
    const first = fold(stream, undefined, { ...enqueued(), version: 1, at: NOW, position: 7 })
    expect(fold(stream, first, tagged)).toMatchObject({ ...stream, seq: 7, version: 2, enqueuedAt: NOW, tags: ["a"] })
  })

  it("makes nothing of a stream without its first event", () => {
    expect(fold(stream, undefined, tagged)).toBeUndefined()
  })
})
