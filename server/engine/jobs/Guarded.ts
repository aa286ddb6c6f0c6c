/** Enqueues that are validated against stored data first: those with a key, and those that concern a guard. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Admission } from "../../../shared/engine/jobs/AdmitKeys.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import { IdempotencyConflict } from "../../../shared/Errors.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { insert } from "./Insert.ts"
import * as Keys from "./Keys.ts"
import type { Reservation, Guard, Rejection, Store } from "./Store.ts"

/** Why well-formed jobs were not stored. */
export type WriteError = IdempotencyConflict | Rejection | SqlError

/** The id that a request chose already belongs to something else. */
export class IdInUse extends IdempotencyConflict {
  override get message(): string {
    return `body.id: ${this.jobId} was used for something else. Each new request needs a new id`
  }
}

/** The guards that any of these jobs concern. */
export const guardsOf = (store: Store, config: ProjectConfig, jobs: ReadonlyArray<NewJob>): ReadonlyArray<Guard> =>
  store.capabilities.flatMap(({ guard }) => (guard && jobs.some((job) => guard.concerns(job, config)) ? [guard] : []))

/** Whether a job is in the log. If so, waits until it has reached any synchronous standby. */
export const wasStored: (store: Store, job: Pick<NewJob, "id"> | undefined) => Effect.Effect<boolean, SqlError> =
  Effect.fnUntraced(function* (store, job) {
    if (job === undefined) return false
    const isStored = (yield* Streams.existing(store, [job.id])).size > 0
    if (isStored) yield* Transaction.awaitReplication(store)
    return isStored
  })

/**
 * Stores new jobs, all or none, if their keys and the guards allow, and returns the id to report for each. The effect
 * is safe to run again if the commit's reply is lost. `earlier` is what a group's write, which may have committed,
 * decided for these jobs.
 */
export const insertGuarded = (
  store: Store,
  config: ProjectConfig,
  jobs: ReadonlyArray<NewJob>,
  earlier?: Admission
): Effect.Effect<ReadonlyArray<string>, WriteError> => {
  let tried = earlier
  const admit = Effect.gen(function* () {
    const admission = yield* Keys.admit(store, jobs)
    if (tried !== undefined && (yield* wasStored(store, tried.accepted[0]))) return Result.succeed(tried.ids)
    // Commit before reporting a duplicate, so that the first job has reached any synchronous standby.
    if (Result.isFailure(admission)) return Result.fail(admission.failure)
    const { accepted, ids } = (tried = admission.success)
    const guards = guardsOf(store, config, accepted)
    const records: Array<Reservation["record"]> = []
    for (const { validate } of guards) {
      const answer = yield* validate(store, accepted, config)
      if (answer === undefined) continue
      // Return a rejection instead of failing, so that what the guard recorded about it is committed.
      if (!("record" in answer)) return Result.fail(answer)
      records.push(answer.record)
    }
    const afterInsert = Effect.forEach(guards, (guard) => guard.afterInsert?.(store, accepted) ?? Effect.void)
    const writes = [...records, insert(store, accepted), afterInsert, Keys.replace(store, [tried])]
    yield* Transaction.uninterrupted(store, Effect.all(writes))
    return Result.succeed(ids)
  })
  return Effect.flatMap(Transaction.atomically(store, admit), (result) =>
    Effect.fromResult<ReadonlyArray<string>, IdempotencyConflict | Rejection>(result)
  )
}
