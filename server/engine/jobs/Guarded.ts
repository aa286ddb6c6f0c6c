/** Enqueues that have to look at other jobs first: those with a key, and those that concern a capability's guard. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Admission } from "../../../shared/engine/jobs/AdmitKeys.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import { IdempotencyConflict } from "../../../shared/Errors.ts"
import { awaitReplication } from "../../storage/database/Transaction.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { insert } from "./Insert.ts"
import * as Keys from "./Keys.ts"
import type { Reservation, Guard, Rejection, Store } from "./Store.ts"

/** Why jobs that were well formed were not stored. */
export type WriteError = IdempotencyConflict | Rejection | SqlError

/** The id that a request chose is that of something else. */
export class IdInUse extends IdempotencyConflict {
  override get message(): string {
    return `body.id: ${this.jobId} was used for something else. Each new request needs a new id`
  }
}

/** The guards that any of these jobs concern. */
export const guardsOf = (store: Store, config: ProjectConfig, jobs: ReadonlyArray<NewJob>): ReadonlyArray<Guard> =>
  store.capabilities.flatMap(({ guard }) => (guard && jobs.some((job) => guard.concerns(job, config)) ? [guard] : []))

/** Whether a job with this id is in the log, and as safe there as any commit. */
export const wasStored: (store: Store, job: Pick<NewJob, "id"> | undefined) => Effect.Effect<boolean, SqlError> =
  Effect.fnUntraced(function* (store, job) {
    if (job === undefined) return false
    const isStored = (yield* Streams.existing(store, [job.id])).size > 0
    if (isStored) yield* awaitReplication(store)
    return isStored
  })

/**
 * Stores new jobs, all or none, as their keys and the guards allow, and gives the id that stands for each. If the
 * commit's reply is lost, the same effect can be run again.
 */
export const insertGuarded = (
  store: Store,
  config: ProjectConfig,
  jobs: ReadonlyArray<NewJob>
): Effect.Effect<ReadonlyArray<string>, WriteError> => {
  let tried: Admission | undefined
  const admit = Effect.gen(function* () {
    const admission = yield* Keys.admit(store, jobs)
    if (tried !== undefined && (yield* wasStored(store, tried.accepted[0]))) return Result.succeed(tried.ids)
    // A conflict vouches for the first job, so the locks are committed, which does what `confirm` does.
    if (Result.isFailure(admission)) return Result.fail(admission.failure)
    const { accepted, ids } = (tried = admission.success)
    const guards = guardsOf(store, config, accepted)
    const records: Array<Reservation["record"]> = []
    for (const { validate } of guards) {
      const verdict = yield* validate(store, accepted, config)
      if (verdict === undefined) continue
      // A refusal is a result here, not a failure, so that its notice is committed.
      if (!("record" in verdict)) return Result.fail(verdict)
      records.push(verdict.record)
    }
    const afterInsert = Effect.forEach(guards, (guard) => guard.afterInsert?.(store, accepted) ?? Effect.void)
    const writes = [...records, insert(store, accepted), afterInsert, Keys.replace(store, tried)]
    yield* Transaction.uninterrupted(store, Effect.all(writes))
    return Result.succeed(ids)
  })
  return Effect.flatMap(Transaction.atomically(store, admit), (result) =>
    Effect.fromResult<ReadonlyArray<string>, IdempotencyConflict | Rejection>(result)
  )
}
