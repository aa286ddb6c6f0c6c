/** What idempotency keys and unique keys do to a set of new jobs. */
import * as Result from "effect/Result"
import { IdempotencyConflict } from "../../Errors.ts"
import type { NewJob } from "./NewJob.ts"
import { holdsUniqueKey, isFinished, type Job } from "./State.ts"

/** A job, and the newer one with its unique key that takes its place. */
export interface Replacement {
  readonly id: string
  readonly by: string
}

export interface Admission {
  /** For each new job, the id to return: its own, or that of the existing job with its unique key. */
  readonly ids: ReadonlyArray<string>
  readonly accepted: ReadonlyArray<NewJob>
  /** Waiting jobs to cancel. They may be among the accepted. */
  readonly replaced: ReadonlyArray<Replacement>
  /** Running jobs that may finish their run, but get no other. */
  readonly replacedWhileRunning: ReadonlyArray<Replacement>
}

interface Holder {
  readonly id: string
  readonly running: boolean
}

/** A unique key counts within its job type, so that two types never swallow each other's jobs. */
const uniqueScope = (type: string, key: string): string => JSON.stringify([type, key])

/** Checks new jobs, in order, against the `stored` jobs that share a key with them. Their idempotency keys differ. */
export const admitKeys = (
  jobs: ReadonlyArray<NewJob>,
  stored: ReadonlyArray<Job>,
  now: number
): Result.Result<Admission, IdempotencyConflict> => {
  const idempotent = new Map(stored.map((job) => [job.idempotencyKey, job.id]))
  const holders = new Map<string, ReadonlyArray<Holder>>()
  for (const job of stored.toSorted((a, b) => a.seq - b.seq)) {
    if (job.uniqueKey === null || isFinished(job) || !holdsUniqueKey(job, now)) continue
    const scope = uniqueScope(job.type, job.uniqueKey)
    holders.set(scope, [...(holders.get(scope) ?? []), { id: job.id, running: job.state === "processing" }])
  }

  const ids: Array<string> = []
  const accepted: Array<NewJob> = []
  const replaced: Array<Replacement> = []
  const replacedWhileRunning: Array<Replacement> = []
  for (const job of jobs) {
    const { idempotencyKey: key, type, uniqueKey } = job.spec
    const first = key === undefined ? undefined : idempotent.get(key)
    if (key !== undefined && first !== undefined) return Result.fail(new IdempotencyConflict({ key, jobId: first }))

    if (uniqueKey !== undefined) {
      const scope = uniqueScope(type, uniqueKey)
      const present = holders.get(scope) ?? []
      const newest = present.at(-1)
      if (newest !== undefined && !job.replaces) {
        ids.push(newest.id)
        continue
      }
      for (const { id, running } of present) (running ? replacedWhileRunning : replaced).push({ id, by: job.id })
      holders.set(scope, [{ id: job.id, running: false }])
    }

    ids.push(job.id)
    accepted.push(job)
  }
  return Result.succeed({ ids, accepted, replaced, replacedWhileRunning })
}
