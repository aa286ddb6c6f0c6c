/** An operator's action on jobs: which jobs it applies to, why it leaves the others, and what it reports. */
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { isBatch } from "../../engine/jobs/Batch.ts"
import type { Command } from "../../engine/jobs/Command.ts"
import { decide } from "../../engine/jobs/Decide.ts"
import type { JobSummary } from "../../engine/jobs/Info.ts"
import { isFinished, type Job, type State } from "../../engine/jobs/State.ts"
import { Count } from "./Count.ts"
import type { Action } from "./Search.ts"

// Why a job's state did not allow a command, as the HTTP API and the command line say it.

type Why = (job: Pick<JobSummary, "endReason" | "erasedAt" | "finishedAt" | "uniqueKey" | "state" | "type">) => string

const ERASED = "The job has been erased, and cannot run without its data"

export const whyNoCancel: Why = ({ state }) => `The job has already finished, and its state is ${state}`

export const whyNoSignal: Why = (job) => (isBatch(job) ? "A batch takes no signals" : whyNoCancel(job))

export const whyNoRetry: Why = (job) => {
  if (isBatch(job)) return "The batch has no dead letter that can be retried"
  if (job.erasedAt) return ERASED
  if (job.endReason === "duplicate") return "A duplicate cannot be retried. Retry the job that has its key"
  return job.state === "dead_letter" || job.state === "cancelled"
    ? "The job cannot be retried while an unfinished job has its unique key"
    : `Only a dead letter or a cancelled job can be retried, and this job's state is ${job.state}`
}

export const whyNoUpdate: Why = (job) => {
  if (isBatch(job)) return "A batch cannot be changed, though its members can"
  if (job.erasedAt) return ERASED
  if (job.state === "processing") return "A running job cannot be changed"
  if (job.state === "succeeded") return "A job that has succeeded cannot be changed"
  if (job.finishedAt !== null) return "A finished job cannot be rescheduled. Retry it first"
  const causes = [
    ...(job.uniqueKey === null ? [] : ["another job has the unique key of the new payload"]),
    "it was running",
    "its handler is in a sleep or a wait, which cannot be rescheduled"
  ]
  return `The job was not changed: ${causes.join(", or ")}`
}

export const whyNoRunNow: Why = ({ state }) =>
  state === "scheduled"
    ? "The job's handler is in a sleep, which cannot be cut short"
    : `Only a scheduled job can be run now, and this job's state is ${state}`

// Sets of states that the server and the dashboard have to agree on.

type States = ReadonlyArray<State>

/** The states of jobs that are ready to run, and wait only for a worker, a pause or a limit. */
export const DUE: States = ["pending", "throttled"]

const NOT_STARTED: States = ["scheduled", "waiting", "throttled", "pending"]

export const UNFINISHED: States = [...NOT_STARTED, "processing"]

/** The states that each action applies to. */
export const statesFor: Readonly<Record<Action, States>> = {
  retry: ["dead_letter", "cancelled"],
  cancel: UNFINISHED,
  delete: [...NOT_STARTED, "succeeded", "dead_letter", "cancelled"],
  run_now: ["scheduled"],
  erase: [...UNFINISHED, "succeeded", "dead_letter", "cancelled"]
}

const optional = Schema.optionalKey

/** Erasing takes several commands, and is not here. */
export const commands: Readonly<Record<Exclude<Action, "erase">, Command>> = {
  retry: { _tag: "Retry" },
  cancel: { _tag: "Cancel" },
  delete: { _tag: "Delete" },
  run_now: { _tag: "Hasten" }
}

/** A job as an operator saw it. `finishedAt` reveals whether it has since been retried and ended again. */
export type Seen = Pick<Job, "id" | "state" | "finishedAt">

/** Why an action left a job alone. The first six say what has become of it since it was seen. */
export const Reason = Schema.Literals([
  "deleted",
  "succeeded",
  "retried",
  "ended",
  "started",
  "changed",
  "unique_key",
  "parent_failed",
  "no_dead_letter",
  "asleep",
  "stopping",
  "running",
  "state",
  "erased"
])
export type Reason = typeof Reason.Type

/** How many jobs were left for each reason. */
export const Left = Schema.Array(Schema.Struct({ reason: Reason, count: Schema.Int }))
export type Left = typeof Left.Type

/** Adds up the counts of each reason. */
export const sumLeft = (left: Left): Left =>
  Reason.literals
    .map((reason) => ({ reason, count: left.reduce((sum, one) => sum + (one.reason === reason ? one.count : 0), 0) }))
    .filter(({ count }) => count > 0)

/** Counts jobs by the reason that each was left for. */
export const leftFor = (reasons: ReadonlyArray<Reason>): Left =>
  sumLeft(reasons.map((reason) => ({ reason, count: 1 })))

/** How a job has changed since it was seen. Going from one wait to another, or from a run to a wait, is no change. */
export const movedSince = (seen: Seen, job: Job | undefined): Reason | undefined => {
  if (job === undefined || job.state === "deleted") return "deleted"
  if (job.state === "succeeded" && seen.state !== "succeeded") return "succeeded"
  if (seen.finishedAt !== null) {
    return job.state === seen.state && job.finishedAt === seen.finishedAt ? undefined : "retried"
  }
  if (isFinished(job)) return "ended"
  return job.state === "processing" && seen.state !== "processing" ? "started" : undefined
}

/** Why `decide` would leave a job unchanged. A batch's retry is not judged here, since it depends on the members. */
export const whyLeft = (action: Action, job: Job): Reason | undefined => {
  if (action === "retry" && isBatch(job)) return undefined
  if (job.erasedAt !== null && action !== "delete") return "erased"
  if (action === "erase") return undefined
  const decision = decide(job, commands[action], 0)
  if (Result.isSuccess(decision)) return decision.success.length === 0 ? "stopping" : undefined
  if (action === "run_now" && job.reason === "sleep") return "asleep"
  return action === "delete" ? "running" : "state"
}

/** What an action would do now. Steps that begin at `cursor` touch no job that has come into the selection since. */
export const Selection = Schema.Struct({
  count: Count,
  cursor: Schema.String,
  left: Left,
  /** The jobs that were cancelled because of these, and that a retry can restore. */
  restorable: Count,
  /** The jobs that a retry cannot restore, since they also follow another job that did not succeed. */
  blocked: Schema.Int
})
export type Selection = typeof Selection.Type

/** The result of one step. A batch's retry counts its members. Optional fields are omitted when zero or empty. */
export const Step = Schema.Struct({
  changed: Schema.Int,
  /** How many of the changed jobs have yet to stop: running jobs and open batches that were asked to cancel. */
  stopping: optional(Schema.Int),
  restored: optional(Schema.Int),
  skipped: Schema.Int,
  left: optional(Left),
  nextCursor: Schema.NullOr(Schema.String)
})
export type Step = typeof Step.Type
