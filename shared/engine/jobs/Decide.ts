/** The rules of a job's life. Every way into Spoor ends here. */
import * as Actors from "../../features/actors/JobPart.ts"
import * as Flows from "../../features/flows/JobPart.ts"
import * as Privacy from "../../features/privacy/JobPart.ts"
import * as Steps from "../../features/steps/JobPart.ts"
import * as Throttles from "../../features/throttles/JobPart.ts"
import * as Batch from "./Batch.ts"
import type * as Command from "./Command.ts"
import { type ByTag, type Decision as DecisionOf, emit, refuse, ruleFor } from "./Core.ts"
import type { Event, Of } from "./Event.ts"
import { type DeathReason, isFinished, type Job, MAX_CRASHES, MAX_TAGS } from "./State.ts"

type Decision = DecisionOf<Event>

const cancelled = { _tag: "Cancelled", reason: "requested" } as const
const replaced = (by: string) => ({ _tag: "Cancelled", reason: "replaced", replacedBy: by }) as const
const dead = (reason: DeathReason): Event => ({ _tag: "DeadLettered", reason })

const isTooLate = (job: Job, time: number) => job.deadline !== null && job.deadline <= time
const isAtRest = (job: Job) => !isFinished(job) && job.state !== "processing" && !Batch.isOpen(job)

const start = (job: Job, { call, holds, worker }: Command.Of<"Start">, now: number): Decision => {
  if (job.state !== "pending") return refuse("invalid_state")
  if (Batch.isBatch(job)) return emit({ _tag: "Opened", ...(holds && { holds }) })
  if (isTooLate(job, now)) return emit(dead("deadline"))
  const [run, attempt] = [job.run + 1, job.attempt + 1]
  return emit({ _tag: "Started", run, attempt, worker, ...(call && { call }), ...(holds && { holds }) })
}

/** Applies what has fallen due. The deadline of a running job is watched by its own worker. */
const tick = (job: Job, _: Command.Of<"Tick">, now: number): Decision => {
  if (isAtRest(job) && isTooLate(job, now)) return emit(dead("deadline"))
  if (job.wakeAt !== null && job.wakeAt <= now) return emit({ _tag: "Resumed" })
  return job.state === "scheduled" && job.runAt <= now ? emit({ _tag: "BecameDue" }) : emit()
}

const failedBy = ({ error, failure, notCountedBy, run }: Command.Of<"Fail">) =>
  ({
    _tag: "Failed",
    run,
    failure,
    ...(error !== undefined && { error }),
    ...(notCountedBy && { notCountedBy })
  }) as const

const fail = (job: Job, outcome: Command.Of<"Fail">, now: number): Decision => {
  const [failed, { retryIn }] = [failedBy(outcome), outcome]
  if (isTooLate(job, now)) return emit(failed, dead("deadline"))
  if (retryIn === "never") return emit(failed, dead("permanent_failure"))
  if (job.attempt >= job.maxAttempts) return emit(failed, dead("attempts_exhausted"))
  if (isTooLate(job, now + retryIn)) return emit(failed, dead("deadline"))
  return emit({ ...failed, retryAt: now + retryIn })
}

/** A shutdown leaves a run half done just as a crash does, so `restart: false` covers both. */
const handBack = (job: Job, { reason, run }: Command.Of<"HandBack">): Decision => {
  const handedBack: Event = { _tag: "HandedBack", run, reason }
  return job.restart || reason === "claim_unseen" ? emit(handedBack) : emit(handedBack, dead("cut_off"))
}

const lose = (job: Job, worker: string): Decision => {
  const lost: Event = { _tag: "Lost", run: job.run, worker }
  if (!job.restart) return emit(lost, dead("cut_off"))
  return job.crashes + 1 >= MAX_CRASHES ? emit(lost, dead("crashed")) : emit(lost)
}

const reported = { Succeed: "succeeded", Fail: "failed", Snooze: "snoozed", Suspend: "suspended" } as const

/** Records the report of a lost run. Any other stale outcome repeats a write that succeeded, and is refused. */
const refuseStale = (job: Job, { _tag, run }: Command.Outcome): Decision =>
  _tag !== "HandBack" && _tag !== "Lose" && job.lostRuns?.includes(run) === true
    ? emit({ _tag: "OutcomeRefused", run, outcome: reported[_tag] })
    : refuse("stale_run")

/** Ends the unsuccessful run of a job that was cancelled or replaced while it ran. */
const endForGood = (outcome: Command.Outcome, worker: string, end: Of<"Cancelled">): Decision => {
  const { run } = outcome
  if (outcome._tag === "Fail") return emit(failedBy(outcome), end)
  return outcome._tag === "Lose" ? emit({ _tag: "Lost", run, worker }, end) : emit({ ...end, run })
}

const endRun = (job: Job, outcome: Command.Ending, now: number): Decision => {
  if (job.worker === null || job.run !== outcome.run) return refuseStale(job, outcome)
  // A success counts, even if the job was cancelled or replaced during the run.
  if (outcome._tag === "Succeed") {
    return emit({ _tag: "Succeeded", run: job.run, ...(outcome.result !== undefined && { result: outcome.result }) })
  }
  if (job.cancelRequested) return endForGood(outcome, job.worker, cancelled)
  if (outcome.successor !== undefined) return endForGood(outcome, job.worker, replaced(outcome.successor))
  switch (outcome._tag) {
    case "Fail":
      return fail(job, outcome, now)
    case "Snooze":
      return emit({
        _tag: "Snoozed",
        run: job.run,
        until: now + outcome.delay,
        ...Actors.snoozed(outcome),
        ...Throttles.held(job, outcome.hold, now)
      })
    case "Suspend":
      return Steps.suspend(job, outcome)
    case "HandBack":
      return handBack(job, outcome)
    case "Lose":
      return lose(job, job.worker)
  }
}

/** A running job is only asked to stop, and ends once its finalizers have run. An open batch ends with its members. */
const cancel = (job: Job, { batch }: Command.Of<"Cancel">): Decision => {
  const cause = batch === undefined ? {} : { batch }
  if (isFinished(job)) return refuse("invalid_state")
  if (isAtRest(job)) return emit({ ...cancelled, ...cause })
  return job.cancelRequested ? emit() : emit({ _tag: "CancelRequested", ...cause })
}

const replace = (job: Job, { by }: Command.Of<"Replace">): Decision =>
  isAtRest(job) ? emit(replaced(by)) : refuse("invalid_state")

/** A duplicate only records an answer. Running it would repeat the work that its key was to prevent. */
const retry = (job: Job): Decision =>
  job.state === "dead_letter" || (job.state === "cancelled" && job.reason !== "duplicate")
    ? emit({ _tag: "Retried", maxAttempts: Math.max(job.maxAttempts, job.attempt + 1) })
    : refuse("invalid_state")

/** A sleep ends at the time that its step has recorded, so a handler that was woken early would only sleep again. */
const hasten = (job: Job): Decision =>
  job.state === "scheduled" && job.reason !== "sleep" ? emit({ _tag: "Hastened" }) : refuse("invalid_state")

/** Whether a job's state allows these changes. A durable job's steps have recorded when its waits end. */
export const isUpdatable = (job: Job, { delay, runAt }: Pick<Command.Changes, "delay" | "runAt">): boolean => {
  if (job.erasedAt !== null) return false
  if (Batch.isBatch(job) || job.state === "processing" || job.state === "succeeded") return false
  return (runAt ?? delay) === undefined || !(isFinished(job) || job.reason === "sleep" || Steps.isSuspended(job))
}

const update = (job: Job, { changes, version }: Command.Of<"Update">, now: number): Decision => {
  if (job.version !== version || !isUpdatable(job, changes)) return refuse("invalid_state")
  const { delay, ...fields } = changes
  const runAt = delay === undefined ? fields.runAt : now + delay
  return emit({
    _tag: "Updated",
    ...fields,
    ...(fields.payload !== undefined && { hasPayload: true as const }),
    ...(runAt !== undefined && { runAt: Math.max(now, runAt) })
  })
}

const tag = (job: Job, command: Command.Of<"Tag">): Decision => {
  const present = job.tags ?? []
  const tags = [...new Set(command.tags)].filter((name) => !present.includes(name))
  if (present.length + tags.length > MAX_TAGS) return refuse("too_many_tags")
  return tags.length > 0 ? emit({ _tag: "Tagged", tags }) : emit()
}

const remove = (job: Job): Decision => {
  if (!isFinished(job) && !isAtRest(job)) return refuse("invalid_state")
  return isFinished(job) ? emit({ _tag: "Deleted" }) : emit(cancelled, { _tag: "Deleted" })
}

const rules: ByTag<Job, Command.Command, Decision> = {
  Start: start,
  Tick: tick,
  Hasten: hasten,
  Update: update,
  Succeed: endRun,
  Fail: endRun,
  Snooze: endRun,
  Suspend: endRun,
  HandBack: endRun,
  Lose: endRun,
  Cancel: cancel,
  Replace: replace,
  Retry: retry,
  Tag: tag,
  Delete: remove,
  ...Throttles.decide,
  ...Flows.decide,
  ...Steps.decide,
  ...Privacy.decide
}

/** What `command` does to `job` at the time `now`. */
export const decide = (job: Job, command: Command.Command, now: number): Decision =>
  Privacy.forbids(job, command) ? refuse("erased") : ruleFor(rules, command._tag)(job, command, now)
