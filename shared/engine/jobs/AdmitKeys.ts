/** What idempotency keys and unique keys do to a set of new jobs. */
import * as Option from "effect/Option"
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

/** A unique key counts within its project and job type, so that two types never swallow each other's jobs. */
export const uniqueScope = (
  project: string,
  { type, uniqueKey }: { readonly type: string; readonly uniqueKey?: string | null | undefined }
): string => JSON.stringify([project, type, uniqueKey])

const idempotencyScope = (project: string, key: string | null) => JSON.stringify([project, key])

/**
 * Checks the jobs of several enqueues against the `stored` jobs that share a key with them. Each enqueue sees what the
 * ones before it have added, as if it ran after them. Within one enqueue, the idempotency keys differ.
 */
export const admitEach = (
  enqueues: ReadonlyArray<ReadonlyArray<NewJob>>,
  stored: ReadonlyArray<Job>,
  now: number
): ReadonlyArray<Result.Result<Admission, IdempotencyConflict>> => {
  const idempotent = new Map(stored.map((job) => [idempotencyScope(job.project, job.idempotencyKey), job.id]))
  const holders = new Map<string, ReadonlyArray<Holder>>()
  for (const job of stored.toSorted((a, b) => a.seq - b.seq)) {
    if (isFinished(job) || !holdsUniqueKey(job, now)) continue
    const scope = uniqueScope(job.project, job)
    holders.set(scope, [...(holders.get(scope) ?? []), { id: job.id, running: job.state === "processing" }])
  }

  return enqueues.map((jobs) => {
    // Conflicts come first, since an enqueue that has one must take no key.
    for (const { project, spec } of jobs) {
      const key = spec.idempotencyKey
      const jobId = key === undefined ? undefined : idempotent.get(idempotencyScope(project, key))
      if (key !== undefined && jobId !== undefined) return Result.fail(new IdempotencyConflict({ key, jobId }))
    }

    const ids: Array<string> = []
    const accepted: Array<NewJob> = []
    const replaced: Array<Replacement> = []
    const replacedWhileRunning: Array<Replacement> = []
    for (const job of jobs) {
      const { project, spec } = job
      if (spec.uniqueKey !== undefined) {
        const scope = uniqueScope(project, spec)
        const present = holders.get(scope) ?? []
        const newest = present.at(-1)
        if (newest !== undefined && !job.replaces) {
          ids.push(newest.id)
          continue
        }
        for (const { id, running } of present) (running ? replacedWhileRunning : replaced).push({ id, by: job.id })
        holders.set(scope, [{ id: job.id, running: false }])
      }
      if (spec.idempotencyKey !== undefined) idempotent.set(idempotencyScope(project, spec.idempotencyKey), job.id)
      ids.push(job.id)
      accepted.push(job)
    }
    return Result.succeed({ ids, accepted, replaced, replacedWhileRunning })
  })
}

/** `admitEach` for one enqueue. */
export const admitKeys = (
  jobs: ReadonlyArray<NewJob>,
  stored: ReadonlyArray<Job>,
  now: number
): Result.Result<Admission, IdempotencyConflict> =>
  Option.getOrThrow(Option.fromUndefinedOr(admitEach([jobs], stored, now)[0]))
