/** The step that takes finished jobs' data out of every table. Erasing and retention both end here. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Erasure from "../../../shared/features/privacy/Erasure.ts"
import type { EraseReason } from "../../../shared/features/privacy/JobPart.ts"
import { apply, changesOf, following, lock, type Locked } from "../../engine/jobs/Execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { untraced } from "../../engine/telemetry/Tracing.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { rewrite } from "../../storage/log/Rewrite.ts"
import { forget } from "../throttles/Forget.ts"

/** The most jobs in one transaction. */
export const STEP = 200

/** Locks the rows that are free, and none of the jobs' throttle keys, which other jobs need meanwhile. */
export const lockAlone = (store: Store, ids: ReadonlyArray<string>): Effect.Effect<Locked, SqlError> =>
  following(lock(store, ids, "skip"))

/**
 * Erases those of some locked jobs that are finished, and gives them. It does not ask who still needs their data, nor
 * follow it to other jobs.
 */
export const dropLocked = Effect.fnUntraced(function* (
  store: Store,
  locked: Locked,
  ids: ReadonlyArray<string>,
  reason: EraseReason
): Effect.fn.Return<ReadonlyArray<Job>, SqlError> {
  const { schema, sql } = store
  const requests = ids.map((id) => ({ id, command: { _tag: "Erase", reason } as const }))
  const changes = changesOf(yield* apply(store, locked, requests))
  const erased = new Map(changes.map(({ after }) => [after.id, after]))
  if (erased.size === 0) return []

  // The events also have the keys that a job had before an update.
  const throttleKeys = new Set<string>()
  yield* rewrite(store, [...erased.keys()], (event, id) => {
    const project = erased.get(id)?.project ?? ""
    for (const one of Erasure.throttleKeysIn(event)) if (one.key) throttleKeys.add(ThrottleKey.id(project, one))
    return Erasure.blank(event)
  })
  yield* forget(store, [...throttleKeys])

  // A write of logs or progress pins its jobs, so none has been in flight since the rewrite.
  yield* sql.batch(
    ["job_logs", "job_progress", "step_notes", "erasures"].map(
      (table) => sql`delete from ${schema}.${sql(table)} where job = any(${[...erased.keys()]}::uuid[])`
    )
  )
  return [...erased.values()]
})

/** `dropLocked` in a transaction of its own, for those of the jobs that it can lock. */
export const drop = (
  store: Store,
  ids: ReadonlyArray<string>,
  reason: EraseReason
): Effect.Effect<ReadonlyArray<Job>, SqlError> => {
  const both = Effect.flatMap(lockAlone(store, ids), (locked) => dropLocked(store, locked, ids, reason))
  return untraced(Transaction.atomically(store, both))
}
