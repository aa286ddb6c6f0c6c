import { expect, it } from "vitest"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import type { JobSummary } from "../../../../shared/engine/jobs/Info.ts"
import { NOW } from "./given.ts"

const job: JobSummary = {
  id: "job",
  type: "Charge",
  queue: "billing",
  priority: 0,
  state: "pending",
  waitingOn: null,
  endReason: null,
  cancelRequested: false,
  attempt: 2,
  maxAttempts: 5,
  version: 1,
  progress: null,
  failure: { kind: "error", name: "Declined", message: "no funds\nsecond line" },
  worker: null,
  tags: [],
  traceId: "trace",
  spawnedBy: null,
  schedule: null,
  parents: [],
  batch: null,
  idempotencyKey: null,
  uniqueKey: null,
  enqueuedAt: new Date(0),
  runAt: new Date(0),
  startedAt: new Date(NOW - 12_000),
  finishedAt: null,
  deadline: null
}

const until = new Date(NOW + 90_000)
const running = { state: "processing", worker: { id: "w", name: "web-1" } } as const

it.each<[Partial<JobSummary>, string]>([
  [{ waitingOn: { _tag: "Time", until, cause: "delay" } }, "Scheduled to run in 1.5 min"],
  [{ waitingOn: { _tag: "Time", until, cause: "sleep" } }, "Sleeping for another 1.5 min"],
  [{ waitingOn: { _tag: "Signal", names: ["yes", "no"], until } }, "the signal yes or no, for up to 1.5 min"],
  [{ waitingOn: { _tag: "Children", count: 1, ids: ["a"], until: null } }, "the jobs that it has started."],
  [{ state: "pending" }, "Ready to run"],
  [{ waitingOn: { _tag: "Time", until: new Date(0), cause: "delay" } }, "in 0 ms"],
  [{ waitingOn: { _tag: "Time", until, cause: "snooze" } }, "Snoozed"],
  [{ waitingOn: { _tag: "Time", until, cause: "backoff" } }, "Attempt 2 of 5 failed (Declined: no funds); the next"],
  [{ waitingOn: { _tag: "FreeSlot", workers: 2, alone: false } }, "queue billing has 2 workers"],
  [{ waitingOn: { _tag: "FreeSlot", workers: 2, alone: true } }, "keep dying"],
  [{ waitingOn: { _tag: "NoWorker" } }, "No running worker handles Charge in queue billing"],
  [running, "Running attempt 2 of 5 on web-1 for 12 s"],
  [{ ...running, cancelRequested: true }, "waiting for web-1"],
  [{ ...running, worker: { id: "w", name: null } }, "gone silent"],
  [{ state: "succeeded" }, "Succeeded on attempt 2"],
  [{ state: "dead_letter", endReason: "attempts_exhausted" }, "Failed after 2 attempts (Declined: no funds)"],
  [{ state: "dead_letter", endReason: "permanent_failure" }, "Failed for good"],
  [{ state: "dead_letter", endReason: "deadline", failure: null }, "before its deadline."],
  [{ state: "dead_letter", endReason: "crashed" }, "worker died"],
  [{ state: "dead_letter", endReason: "cut_off" }, "may not be restarted"],
  [{ state: "cancelled", endReason: "requested" }, "Cancelled on request"],
  [{ state: "cancelled", endReason: "replaced" }, "Replaced by a newer job"]
])("explains %j in one sentence", (fields, words) => {
  const sentence = explain({ ...job, ...fields }, NOW)
  expect(sentence).toContain(words)
  expect(sentence).toMatch(/^[A-Z].*\.$/)
})
