import * as Text from "../Text.ts"
import * as Failure from "./Failure.ts"
import type { JobSummary, WaitingOn } from "./Info.ts"

const lastFailure = (job: JobSummary) =>
  job.failure === null ? "" : ` (${Text.clip(Failure.summary(job.failure).split("\n", 1).join(""), 160)})`

const wait = (job: JobSummary, on: WaitingOn, now: number): string => {
  switch (on._tag) {
    case "Time": {
      const left = Text.span(Math.max(0, on.until.getTime() - now))
      if (on.cause === "delay") return `Scheduled to run in ${left}`
      if (on.cause === "snooze") return `Snoozed by its handler for another ${left}`
      return `Attempt ${job.attempt} of ${job.maxAttempts} failed${lastFailure(job)}; the next is in ${left}`
    }
    case "FreeSlot":
      return on.alone
        ? "Its workers keep dying, so it waits for one that runs no other such job"
        : `Waiting for a free slot; queue ${job.queue} has ${Text.plural(on.workers, "worker")} for it`
    case "NoWorker":
      return `No running worker handles ${job.type} in queue ${job.queue}`
  }
}

const end = (job: JobSummary): string => {
  switch (job.endReason) {
    case null:
      return `Succeeded on attempt ${job.attempt}`
    case "attempts_exhausted":
      return `Failed after ${Text.plural(job.attempt, "attempt")}${lastFailure(job)}`
    case "permanent_failure":
      return `Failed for good on attempt ${job.attempt}${lastFailure(job)}`
    case "deadline":
      return `Could not finish before its deadline${lastFailure(job)}`
    case "crashed":
      return "Its worker died every time that it ran"
    case "cut_off":
      return "Its worker stopped in the middle of a run, and it may not be restarted"
    case "requested":
      return "Cancelled on request"
    case "replaced":
      return "Replaced by a newer job with the same unique key"
  }
}

const run = (job: JobSummary, now: number) => {
  const worker = job.worker?.name ?? "a worker that has gone silent"
  if (job.cancelRequested) return `Asked to stop; waiting for ${worker} to confirm`
  const elapsed = Text.span(Math.max(0, now - (job.startedAt?.getTime() ?? now)))
  return `Running attempt ${job.attempt} of ${job.maxAttempts} on ${worker} for ${elapsed}`
}

/** One sentence on why a job is where it is. */
export const explain = (job: JobSummary, now: number): string =>
  `${job.waitingOn !== null ? wait(job, job.waitingOn, now) : job.state === "processing" ? run(job, now) : end(job)}.`
