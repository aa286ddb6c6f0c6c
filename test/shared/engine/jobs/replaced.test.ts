import { Result } from "effect"
import { describe, expect, it } from "vitest"
import type { Outcome } from "../../../../shared/engine/jobs/Command.ts"
import { decide } from "../../../../shared/engine/jobs/Decide.ts"
import type { Event } from "../../../../shared/engine/jobs/Event.ts"
import { enqueued, failure, jobAfter, NOW } from "./given.ts"

const started = { _tag: "Started", run: 1, attempt: 1, worker: "w" } as const
const replaced = { _tag: "Cancelled", reason: "replaced", replacedBy: "next" }
const fail = { _tag: "Fail", run: 1, failure, error: undefined, retryIn: 0 } as const
const failed = { _tag: "Failed", run: 1, failure }

const ending = (outcome: Outcome, ...more: ReadonlyArray<Event>) =>
  Result.getOrThrow(decide(jobAfter(enqueued(), started, ...more), { ...outcome, successor: "next" }, NOW))

describe("a running job that has a successor", () => {
  it.each<[string, Outcome, ReadonlyArray<object>]>([
    ["fails", fail, [failed, replaced]],
    ["fails for good", { ...fail, retryIn: "never" }, [failed, replaced]],
    ["is lost", { _tag: "Lose", run: 1 }, [{ _tag: "Lost", run: 1, worker: "w" }, replaced]],
    ["is handed back", { _tag: "HandBack", run: 1, reason: "shutdown" }, [{ ...replaced, run: 1 }]],
    ["snoozes", { _tag: "Snooze", run: 1, delay: 1 }, [{ ...replaced, run: 1 }]],
    ["suspends", { _tag: "Suspend", run: 1, until: NOW + 1 }, [{ ...replaced, run: 1 }]]
  ])("is cancelled when it %s", (_, outcome, events) => expect(ending(outcome)).toEqual(events))

  it("may succeed", () => {
    expect(ending({ _tag: "Succeed", run: 1, result: undefined })).toEqual([{ _tag: "Succeeded", run: 1 }])
  })

  it("is cancelled on request, if there was one", () => {
    expect(ending(fail, { _tag: "CancelRequested" })).toEqual([failed, { _tag: "Cancelled", reason: "requested" }])
  })
})
