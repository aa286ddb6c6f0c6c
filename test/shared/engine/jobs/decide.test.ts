import { describe, it } from "vitest"
import type * as Command from "../../../../shared/engine/jobs/Command.ts"
import { MAX_CRASHES, MAX_TAGS } from "../../../../shared/engine/jobs/State.ts"
import { enqueued, failure, given, NOW } from "./given.ts"

const started = (run = 1, attempt = run) => ({ _tag: "Started", run, attempt, worker: "w" }) as const
const failed = (run = 1) => ({ _tag: "Failed", run, failure, retryAt: NOW }) as const
const lost = (run = 1) => ({ _tag: "Lost", run, worker: "w" }) as const
const dead = { _tag: "DeadLettered", reason: "attempts_exhausted" } as const
const cancelRequested = { _tag: "CancelRequested" } as const

const start = { _tag: "Start", worker: "w" } as const
const tick = { _tag: "Tick" } as const
const cancel = { _tag: "Cancel" } as const
const retry = { _tag: "Retry" } as const
const remove = { _tag: "Delete" } as const
const replace = { _tag: "Replace", by: "next" } as const
const tag = (...tags: Array<string>) => ({ _tag: "Tag", tags }) as const
const succeed = (run = 1) => ({ _tag: "Succeed", run, result: "42" }) as const
const snooze = (run = 1) => ({ _tag: "Snooze", run, delay: 5000 }) as const
const lose = (run = 1) => ({ _tag: "Lose", run }) as const
const handBack = (reason: "shutdown" | "claim_unseen" = "shutdown") => ({ _tag: "HandBack", run: 1, reason }) as const
const fail = (fields: Partial<Command.Of<"Fail">> = {}): Command.Command => {
  return { _tag: "Fail", run: 1, failure, error: undefined, retryIn: 5000, ...fields }
}

const jobThatIs = {
  scheduled: given(enqueued({ delay: 1000 })),
  pending: given(enqueued()),
  processing: given(enqueued(), started()),
  succeeded: given(enqueued(), started(), { _tag: "Succeeded", run: 1 }),
  dead_letter: given(enqueued({ maxAttempts: 1 }), started(), { _tag: "Failed", run: 1, failure }, dead),
  cancelled: given(enqueued(), { _tag: "Cancelled", reason: "requested" })
}
const atRest = ["scheduled", "pending"] as const
const finished = ["succeeded", "dead_letter", "cancelled"] as const
const outcomes = [succeed(), fail(), snooze(), handBack(), lose()]

describe("starting", () => {
  it("spends an attempt and gives a fencing number", () => {
    jobThatIs.pending.when(start).thenEmits(started()).leaving({ state: "processing", worker: "w", startedAt: NOW })
  })

  it.each(["scheduled", "processing", ...finished] as const)("is refused for a job that is %s", (state) => {
    jobThatIs[state].when(start).thenRefuses("invalid_state")
  })

  it("is too late from the deadline on", () => {
    const job = given(enqueued({ deadlineIn: 1000 }))
    job.when(start, NOW + 999).thenEmits("Started")
    job.when(start, NOW + 1000).thenEmits({ _tag: "DeadLettered", reason: "deadline" })
  })
})

describe("time passing", () => {
  it("makes a job due at its time and not before", () => {
    jobThatIs.scheduled.when(tick, NOW + 999).thenEmits()
    jobThatIs.scheduled
      .when(tick, NOW + 1000)
      .thenEmits("BecameDue")
      .leaving({ state: "pending", reason: null })
  })

  it.each([0, 500, 5000])("ends a job at its deadline, though it was delayed by %i ms", (delay) => {
    given(enqueued({ delay, deadline: NOW + 1000 }))
      .when(tick, NOW + 1000)
      .thenEmits({ _tag: "DeadLettered", reason: "deadline" })
      .leaving({ state: "dead_letter", attempt: 0 })
  })

  it("leaves a running or finished job alone, even past its deadline", () => {
    const first = enqueued({ deadlineIn: 1000 })
    given(first, started())
      .when(tick, NOW + 2000)
      .thenEmits()
    given(first, started(), { _tag: "Succeeded", run: 1 })
      .when(tick, NOW + 2000)
      .thenEmits()
  })
})

describe("a run that ends", () => {
  it("succeeds with its result", () => {
    jobThatIs.processing
      .when(succeed(), NOW + 7)
      .thenEmits({ _tag: "Succeeded", run: 1, result: "42" })
      .leaving({ state: "succeeded", finishedAt: NOW + 7, worker: null })
  })

  it("fails, and waits out its backoff", () => {
    jobThatIs.processing
      .when(fail({ error: "{}" }))
      .thenEmits({ _tag: "Failed", failure, error: "{}", retryAt: NOW + 5000 })
      .leaving({ state: "scheduled", reason: "backoff", runAt: NOW + 5000, attempt: 1, worker: null })
  })

  it("fails, and is pending at once when there is no backoff", () => {
    jobThatIs.processing
      .when(fail({ retryIn: 0 }))
      .thenEmits("Failed")
      .when(start)
      .thenEmits(started(2))
  })

  it("fails on the last attempt, and is a dead letter", () => {
    given(enqueued({ maxAttempts: 2 }), started(), failed(), started(2))
      .when(fail({ run: 2 }))
      .thenEmits("Failed", dead)
      .leaving({ state: "dead_letter", attempt: 2 })
  })

  it("fails for good with attempts left", () => {
    jobThatIs.processing
      .when(fail({ retryIn: "never" }))
      .thenEmits("Failed", { _tag: "DeadLettered", reason: "permanent_failure" })
  })

  it("fails, and does not wait for an attempt that would come too late", () => {
    const job = given(enqueued({ deadlineIn: 5000 }), started())
    job.when(fail({ retryIn: 4999 })).thenEmits("Failed")
    job.when(fail({ retryIn: 5000 })).thenEmits("Failed", { _tag: "DeadLettered", reason: "deadline" })
  })

  it("snoozes without spending its only attempt", () => {
    given(enqueued({ maxAttempts: 1 }), started())
      .when(snooze())
      .thenEmits({ _tag: "Snoozed", until: NOW + 5000 })
      .leaving({ state: "scheduled", reason: "snooze", attempt: 0 })
      .when(tick, NOW + 5000)
      .thenEmits("BecameDue")
      .when(start, NOW + 5000)
      .thenEmits(started(2, 1))
  })
})

describe("a run that is cut off", () => {
  it.each([handBack(), lose()])("by $_tag spends no attempt, and keeps its place in the queue", (outcome) => {
    given(enqueued({ maxAttempts: 1 }), started())
      .when(outcome, NOW + 9000)
      .thenEmits({ run: 1 })
      .leaving({ state: "pending", attempt: 0, worker: null, runAt: NOW })
  })

  it.each([handBack(), lose()])("by $_tag is a dead letter if it may not restart", (outcome) => {
    given(enqueued({ restart: false }), started())
      .when(outcome)
      .thenEmits({ run: 1 }, { _tag: "DeadLettered", reason: "cut_off" })
  })

  it("before its handler began may always restart", () => {
    given(enqueued({ restart: false }), started())
      .when(handBack("claim_unseen"))
      .thenEmits("HandedBack")
  })

  const crashes = (count: number) => Array.from({ length: count }, (_, n) => [started(n + 1, 1), lost(n + 1)]).flat()

  it("too often in a row is a dead letter", () => {
    given(enqueued(), ...crashes(MAX_CRASHES - 2), started(MAX_CRASHES - 1, 1))
      .when(lose(MAX_CRASHES - 1))
      .thenEmits("Lost")
      .when(start)
      .thenEmits("Started")
      .when(lose(MAX_CRASHES))
      .thenEmits("Lost", { _tag: "DeadLettered", reason: "crashed" })
  })

  it("is forgiven once a later run reports back", () => {
    const job = given(enqueued(), ...crashes(3), started(4, 1))
    job
      .when(fail({ run: 4 }))
      .thenEmits("Failed")
      .leaving({ crashes: 0 })
    job.when(snooze(4)).thenEmits("Snoozed").leaving({ crashes: 0 })
  })
})

describe("fencing", () => {
  it.each(outcomes)("refuses $_tag from a run that has already reported", (outcome) => {
    given(enqueued(), started(), failed()).when(outcome).thenRefuses("stale_run")
    given(enqueued(), started(), failed(), started(2)).when(outcome).thenRefuses("stale_run")
    jobThatIs.succeeded.when(outcome).thenRefuses("stale_run")
  })

  it.each([
    [succeed(), "succeeded"],
    [fail(), "failed"],
    [snooze(), "snoozed"]
  ] as const)("records once that a lost run reported %o, and lets the new run go on", (command, outcome) => {
    given(enqueued(), started(), lost(), started(2, 1))
      .when(command)
      .thenEmits({ _tag: "OutcomeRefused", run: 1, outcome })
      .leaving({ state: "processing", run: 2, worker: "w" })
      .when(command)
      .thenRefuses("stale_run")
  })

  it("does not count one loss twice", () => {
    given(enqueued(), started(), lost()).when(lose()).thenRefuses("stale_run")
  })
})

describe("cancelling", () => {
  it.each(atRest)("ends a job that is %s", (state) => {
    jobThatIs[state].when(cancel).thenEmits({ _tag: "Cancelled", reason: "requested" }).leaving({ state: "cancelled" })
  })

  it("asks a running job to stop, once", () => {
    jobThatIs.processing
      .when(cancel)
      .thenEmits("CancelRequested")
      .leaving({ state: "processing", cancelRequested: true })
      .when(cancel)
      .thenEmits()
  })

  it.each(finished)("is refused for a job that is %s", (state) => {
    jobThatIs[state].when(cancel).thenRefuses("invalid_state")
  })

  it.each([
    [fail(), ["Failed", "Cancelled"]],
    [snooze(), ["Cancelled"]],
    [handBack(), ["Cancelled"]],
    [lose(), ["Lost", "Cancelled"]]
  ] as const)("takes effect when the run ends with %o", (outcome, events) => {
    given(enqueued({ restart: false }), started(), cancelRequested)
      .when(outcome)
      .thenEmits(...events)
      .leaving({ state: "cancelled", cancelRequested: false, worker: null })
  })

  it("does not undo work that was done", () => {
    given(enqueued(), started(), cancelRequested)
      .when(succeed())
      .thenEmits("Succeeded")
      .leaving({ state: "succeeded", cancelRequested: false })
  })
})

describe("replacing", () => {
  it.each(atRest)("cancels a job that is %s, and names its successor", (state) => {
    jobThatIs[state].when(replace).thenEmits({ _tag: "Cancelled", reason: "replaced", replacedBy: "next" })
  })

  it.each(["processing", ...finished] as const)("is refused for a job that is %s", (state) => {
    jobThatIs[state].when(replace).thenRefuses("invalid_state")
  })
})

describe("a manual retry", () => {
  it("grants an exhausted job one further attempt", () => {
    jobThatIs.dead_letter
      .when(retry, NOW + 5)
      .thenEmits({ _tag: "Retried", maxAttempts: 2 })
      .leaving({ state: "pending", reason: null, finishedAt: null, runAt: NOW + 5 })
      .when(start, NOW + 5)
      .thenEmits(started(2))
      .when(fail({ run: 2 }), NOW + 5)
      .thenEmits("Failed", dead)
  })

  it("takes away no attempts that were left", () => {
    jobThatIs.cancelled.when(retry).thenEmits({ _tag: "Retried", maxAttempts: 3 })
  })

  it("lifts a deadline that has passed", () => {
    given(enqueued({ deadline: NOW }), { _tag: "DeadLettered", reason: "deadline" })
      .when(retry)
      .thenEmits("Retried")
      .when(start)
      .thenEmits("Started")
  })

  it.each([...atRest, "processing", "succeeded"] as const)("is refused for a job that is %s", (state) => {
    jobThatIs[state].when(retry).thenRefuses("invalid_state")
  })
})

describe("tagging", () => {
  it("adds only what is new, telling cases apart", () => {
    given(enqueued({ tags: ["a"] }))
      .when(tag("a", "A", "b", "b"))
      .thenEmits({ _tag: "Tagged", tags: ["A", "b"] })
      .leaving({ tags: ["a", "A", "b"] })
      .when(tag("b"))
      .thenEmits()
  })

  it.each([...atRest, "processing", ...finished] as const)("leaves a job %s", (state) => {
    jobThatIs[state].when(tag("a")).thenEmits("Tagged").leaving({ state })
  })

  it("stops at the limit", () => {
    given(enqueued({ tags: Array.from({ length: MAX_TAGS - 1 }, (_, n) => `${n}`) }))
      .when(tag("last"))
      .thenEmits("Tagged")
      .when(tag("more"))
      .thenRefuses("too_many_tags")
  })
})

describe("deleting", () => {
  it.each(finished)("hides a job that is %s", (state) => {
    jobThatIs[state].when(remove).thenEmits("Deleted").leaving({ state: "deleted" })
  })

  it("cancels an unfinished job first, and frees its idempotency key", () => {
    given(enqueued({ idempotencyKey: "k" }))
      .when(remove)
      .thenEmits("Cancelled", "Deleted")
      .leaving({ idempotencyKey: null })
  })

  it("is refused for a running job", () => {
    jobThatIs.processing.when(remove).thenRefuses("invalid_state")
  })
})
