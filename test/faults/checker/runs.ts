/** Checks that each run has one outcome, and that it agrees with the handler's own records. */
import type { History } from "../History.ts"
import { ENDS_JOB, endsRun, type Job, type Jobs, tagged, type Violations } from "./Job.ts"

function* inTurn({ events, id }: Job): Violations {
  let latest = 0
  let isRunning = false
  let isFinished = false
  for (const [n, event] of events.entries()) {
    const { data, tag, version } = event
    if (version !== (events[n - 1]?.version ?? 0) + 1) yield `${id} has version ${version} out of turn`
    if (tag === "Started") {
      if (isRunning) yield `${id} started again while run ${latest} had no outcome`
      if (isFinished) yield `${id} started after it had finished`
      if (data.run !== latest + 1) yield `${id} had run ${data.run} after run ${latest}`
      latest = data.run ?? 0
      isRunning = true
    } else if (endsRun(event)) {
      if (!isRunning || data.run !== latest) yield `${id} has a second outcome for run ${data.run}: ${tag}`
      else isRunning = false
    }
    if (ENDS_JOB.has(tag) && isFinished) yield `${id} finished twice`
    if (ENDS_JOB.has(tag) && isRunning) yield `${id} finished while run ${latest} had no outcome`
    if (ENDS_JOB.has(tag) || tag === "Retried") isFinished = tag !== "Retried"
  }
}

function* asRecorded(job: Job, isTransactional: boolean): Violations {
  const { events, id, records } = job
  const recorded = (what: string, run: number | undefined) =>
    records.filter((one) => one.what === what && one.run === run)
  const started = new Set(tagged(job, "Started").map(({ data }) => data.run))
  for (const run of new Set(records.map((record) => record.run))) {
    if (!started.has(run)) yield `${id} had a run ${run} that the log does not know of`
    if (recorded("began", run).length > 1) yield `${id} began run ${run} more than once`
  }
  for (const { body, data, tag } of events) {
    const { run } = data
    if (tag === "Succeeded" && recorded("returned", run).length === 0)
      yield `${id} succeeded, but run ${run} never returned`
    if (tag === "Succeeded" && typeof body === "number" && body !== run) yield `${id} has the result of run ${body}`
    // A transaction can fail around a handler that does not, but one that never began is an outage.
    if (tag === "Failed" && recorded(isTransactional ? "began" : "failed", run).length === 0) {
      yield `${id} spent an attempt on run ${run}, which did not fail`
    }
  }
}

/** An update stops a job from failing, so a later run that fails had the old payload. */
function* asUpdated({ events, id, records }: Job): Violations {
  const since = events.findIndex(({ tag }) => tag === "Updated")
  for (const { data, tag } of since === -1 ? [] : events.slice(since)) {
    if (tag === "Started" && records.some(({ run, what }) => run === data.run && what === "failed"))
      yield `${id} had its old payload in run ${data.run}`
  }
}

export function* runs({ records, setup }: History, jobs: Jobs): Violations {
  // A message that sends with a key commits in a transaction of its own too.
  const isTransactional = ({ payload, type }: Job) =>
    setup.paying.includes(type) || type === `${setup.bank?.actor}.settle` || payload.isKeyed === true
  for (const job of jobs.values()) {
    yield* inTurn(job)
    yield* asUpdated(job)
    // Batches have no handler, and hooks keep no records.
    if (!job.type.startsWith("@")) yield* asRecorded(job, isTransactional(job))
  }
  for (const id of new Set(records.map(({ job }) => job))) if (!jobs.has(id)) yield `${id} ran, but is not in the log`
}
