/** What idempotency keys and unique keys do to a set of new jobs. */
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import { IdempotencyConflict } from "../../Errors.ts"
import { MASK } from "../../Text.ts"
import * as ThrottleKey from "../throttles/ThrottleKey.ts"
import type { Hash, NewJob } from "./NewJob.ts"
import { holdsUniqueKey, isFinished, type Job } from "./State.ts"

/** A job, and the newer one with its unique key that takes its place. */
export interface Replacement {
  readonly id: string
  readonly by: string
}

export interface Admission {
  /** For each new job, the id to return: its own, or that of the existing job that it duplicates. */
  readonly ids: ReadonlyArray<string>
  readonly accepted: ReadonlyArray<NewJob>
  /** Waiting jobs to cancel. They may be among the accepted. */
  readonly replaced: ReadonlyArray<Replacement>
  /** Running jobs that may finish their run, but get no other. */
  readonly replacedWhileRunning: ReadonlyArray<Replacement>
}

/** A job's key as an error may show it. */
export const shownKey = ({ sensitive }: NewJob["spec"], key: string): string => (sensitive === undefined ? key : MASK)

interface Holder {
  readonly id: string
  readonly running: boolean
  /** It has begun its work, and holds the mutex that a job which is unique only while waiting would wait for. */
  readonly yields: boolean
}

const isMutex = ({ name }: ThrottleKey.ThrottleKey) => name === ThrottleKey.builtIn.unique

const mutexOf = ({ gates }: Job) => gates?.map(ThrottleKey.parse).find(isMutex)?.key ?? undefined

/** Whether a new job is unique only while it waits. Such jobs are under a mutex of their unique key. */
export const isUniqueWhileWaiting = ({ spec }: Pick<NewJob, "spec">): boolean => spec.throttles?.some(isMutex) ?? false

/** A retry starts afresh, and so sees what a newer job would. A job with stored steps does not. */
const toHolder = (job: Job): Holder => {
  const running = job.state === "processing"
  return { id: job.id, running, yields: mutexOf(job) !== undefined && (running || job.entries !== null) }
}

/** An unfinished job's mutex may come from the other form of the unique key. A new job then has to take that one. */
const underMutex = (job: NewJob, key: string | undefined): NewJob => {
  const { throttles = [] } = job.spec
  const own = throttles.find(isMutex)
  if (key === undefined || own === undefined || own.key === key) return job
  return { ...job, spec: { ...job.spec, throttles: throttles.map((one) => (one === own ? { ...one, key } : one)) } }
}

/** A key is the same in clear and hashed, so with a `hash` keys are compared by their hashes. */
const comparable = (project: string, key: string | null | undefined, hash: Hash | undefined) =>
  key == null || hash === undefined ? key : hash(project, key)

/** A unique key counts within its project and job type, so that two types never swallow each other's jobs. */
export const uniqueScope = (
  project: string,
  { type, uniqueKey }: { readonly type: string; readonly uniqueKey?: string | null | undefined },
  hash?: Hash
): string => JSON.stringify([project, type, comparable(project, uniqueKey, hash)])

/**
 * Checks the jobs of several enqueues against the `stored` jobs that share a key with them. Each enqueue sees what the
 * ones before it have added, as if it ran after them. Within one enqueue, only a job that skips duplicates may
 * repeat an idempotency key.
 */
export const admitEach = (
  enqueues: ReadonlyArray<ReadonlyArray<NewJob>>,
  stored: ReadonlyArray<Job>,
  now: number,
  hash?: Hash
): ReadonlyArray<Result.Result<Admission, IdempotencyConflict>> => {
  const idempotencyScope = (project: string, key: string | null) =>
    JSON.stringify([project, comparable(project, key, hash)])
  const mutexes = new Map<string, string>()
  const idempotent = new Map(stored.map((job) => [idempotencyScope(job.project, job.idempotencyKey), job.id]))
  const holders = new Map<string, ReadonlyArray<Holder>>()
  for (const job of stored.toSorted((a, b) => a.seq - b.seq)) {
    if (isFinished(job)) continue
    const [scope, mutex] = [uniqueScope(job.project, job, hash), mutexOf(job)]
    if (mutex !== undefined) mutexes.set(scope, mutex)
    if (holdsUniqueKey(job, now)) holders.set(scope, [...(holders.get(scope) ?? []), toHolder(job)])
  }

  return enqueues.map((jobs) => {
    // Conflicts come first, since an enqueue that has one must take no key.
    for (const { project, skipsDuplicate, spec } of jobs) {
      const key = skipsDuplicate ? undefined : spec.idempotencyKey
      const jobId = key === undefined ? undefined : idempotent.get(idempotencyScope(project, key))
      if (key === undefined || jobId === undefined) continue
      return Result.fail(new IdempotencyConflict({ key: shownKey(spec, key), jobId }))
    }

    const ids: Array<string> = []
    const accepted: Array<NewJob> = []
    const replaced: Array<Replacement> = []
    const replacedWhileRunning: Array<Replacement> = []
    for (const job of jobs) {
      const { project, spec } = job
      const once = spec.idempotencyKey === undefined ? undefined : idempotencyScope(project, spec.idempotencyKey)
      const first = once === undefined ? undefined : idempotent.get(once)
      if (first !== undefined) {
        ids.push(first)
        continue
      }
      const scope = spec.uniqueKey === undefined ? undefined : uniqueScope(project, spec, hash)
      if (scope !== undefined) {
        const present = holders.get(scope) ?? []
        const newest = present.findLast(({ yields }) => !(yields && isUniqueWhileWaiting(job)))
        if (newest !== undefined && !job.replaces) {
          ids.push(newest.id)
          continue
        }
        for (const { id, running } of job.replaces ? present : [])
          (running ? replacedWhileRunning : replaced).push({ id, by: job.id })
        holders.set(scope, [...(job.replaces ? [] : present), { id: job.id, running: false, yields: false }])
      }
      if (once !== undefined) idempotent.set(once, job.id)
      ids.push(job.id)
      accepted.push(scope === undefined ? job : underMutex(job, mutexes.get(scope)))
    }
    return Result.succeed({ ids, accepted, replaced, replacedWhileRunning })
  })
}

/** `admitEach` for one enqueue. */
export const admitKeys = (
  jobs: ReadonlyArray<NewJob>,
  stored: ReadonlyArray<Job>,
  now: number,
  hash?: Hash
): Result.Result<Admission, IdempotencyConflict> =>
  Option.getOrThrow(Option.fromUndefinedOr(admitEach([jobs], stored, now, hash)[0]))
