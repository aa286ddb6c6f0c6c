/** Converts between the remote worker protocol's messages and an actor's runs, outputs and outcomes. */
import type * as Schema from "effect/Schema"
import * as Str from "effect/String"
import type { Outcome } from "../../../../shared/engine/jobs/Command.ts"
import * as Trace from "../../../../shared/engine/jobs/Trace.ts"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import type { Ack, Assignment, Report } from "../../../../shared/entries/http/Workers.ts"
import * as Text from "../../../../shared/Text.ts"
import type { Run } from "../../../engine/jobs/Claim.ts"
import type { Attempt } from "../../../runtime/worker/Attempt.ts"
import type { RunOutput } from "../../../runtime/worker/OutputWriter.ts"

export const runOf = (job: Assignment): Run => {
  const { attempt, batches, context, id, maxAttempts, parents, priority, queue, schedule, timeout, type } = job
  const propagated = Object.entries(context).map(([name, value]) => [name, JSON.stringify(value)] as const)
  return {
    id,
    attempt,
    maxAttempts,
    run: job.lease,
    enqueuedAt: job.enqueuedAt.getTime(),
    timeLeft: job.limitedBy === "timeout" ? null : job.timeLeft,
    payload: JSON.stringify(job.payload),
    // Only the server needs to know which of each throttle's keys the job has.
    gates: job.throttles?.map((name) => ThrottleKey.id(job.project, { name, key: null })),
    spec: {
      type,
      queue,
      priority,
      maxAttempts,
      timeout,
      batches,
      ...Trace.toStored(id, job.traceparent),
      ...Trace.carried(job),
      after: parents.map((parent) => ({ ...parent, on: "any" })),
      ...(schedule && {
        schedule: { id: schedule.id, tickAt: +schedule.tickAt, ...(schedule.triggered && { triggered: true }) }
      }),
      ...(propagated.length > 0 && { context: Object.fromEntries(propagated) })
    }
  }
}

/** A run's progress and logs. Call `arrived` once the server has them, to clear them from the run's buffer. */
interface PendingReport {
  readonly report: Report
  readonly arrived: () => void
}

/** The log lines that one request carries at most, in bytes. */
const MAX_LOG_BYTES = 256 * 1024

/** A report for each output. They share one budget for log lines, and lines beyond it wait for the next request. */
export const reportsOf = (outputs: ReadonlyArray<RunOutput>): ReadonlyArray<PendingReport> => {
  let bytesLeft = MAX_LOG_BYTES
  return outputs.map((output) => {
    const beyond = output.lines.findIndex(({ message }) => (bytesLeft -= Text.byteLength(message) + 40) < 0)
    const [lines, { detail, progress }] = [output.lines.slice(0, beyond === -1 ? undefined : beyond), output]
    const logs = lines.map(({ level, message }) => ({ level: Str.toLowerCase(level as "Info"), message }))
    const first = lines[0]?.line
    return {
      report: {
        jobId: output.job,
        lease: output.run,
        progress,
        ...(progress !== undefined && detail !== undefined && { detail: parse(detail) }),
        ...(first !== undefined && { logs, logOffset: first - 1 })
      },
      arrived: () => output.stored({ lines, progress, detail })
    }
  })
}

const parse = (text: string | undefined) => (text === undefined ? undefined : (JSON.parse(text) as Schema.Json))

/** Whether the job's code chose the retry delay. If not, the server computes it, since it may know newer policies. */
const isChosen = ({ handler, requested }: Attempt, wait: number) =>
  handler.retry !== undefined || (requested !== undefined && "retryIn" in requested && requested.retryIn === wait)

/** The ack for an outcome. A run that has lost its lease sends none. */
export const ackOf = (attempt: Attempt, outcome: Outcome): Omit<Ack, "workerId" | keyof Report> | undefined => {
  switch (outcome._tag) {
    case "Succeed":
      return { status: "succeeded", result: parse(outcome.result) }
    case "Fail": {
      const { error, failure, notCountedBy, retryIn } = outcome
      const next = retryIn === "never" ? { retry: false } : isChosen(attempt, retryIn) && { retryAfter: retryIn }
      return {
        status: "failed",
        error: { ...failure, data: parse(error) },
        ...(notCountedBy && { notCountedBy }),
        ...next
      }
    }
    case "Snooze": {
      const { delay, hold } = outcome
      if (hold === undefined) return { status: "snoozed", retryAfter: delay }
      const length = "until" in hold ? { holdUntil: new Date(hold.until) } : { retryAfter: hold.delay }
      return { status: "snoozed", holdThrottle: hold.name, ...length }
    }
    case "HandBack":
      return { status: "stopped", reason: outcome.reason === "outage" ? "outage" : "shutdown" }
    default:
      return undefined
  }
}
