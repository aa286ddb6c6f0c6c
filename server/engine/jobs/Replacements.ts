/**
 * Jobs that `unique` has replaced while they ran. The enqueue leaves an outbox entry, since the caller's transaction must
 * not lock a running job's row. The entry is read as the run ends, so that the job does not run again. The task
 * `replaced-jobs` deletes it afterwards.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Replacement } from "../../../shared/engine/jobs/AdmitKeys.ts"
import { isOutcome } from "../../../shared/engine/jobs/Command.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Outbox from "./Outbox.ts"
import type { Change, Request, Store } from "./Store.ts"

/** The id of each replaced job's successor. */
export type Successors = ReadonlyMap<string, string>

const none: Successors = new Map()

export const outbox: Outbox.Outbox<{ readonly job: string; readonly successor: string }, "job"> = {
  table: "replacements",
  columns: { job: "uuid", successor: "uuid" },
  key: ["job"]
}

/** Adds entries. A job that is replaced again keeps its first successor. */
export const add = (store: Store, replacements: ReadonlyArray<Replacement>): Effect.Effect<void, SqlError> => {
  const entries = replacements.map(({ by, id }) => ({ job: id, successor: by }))
  return Outbox.add(store, outbox, entries, { clause: store.sql`on conflict do nothing` })
}

/** The successors of those of these jobs that have an entry. */
export const read = (db: Db, ids: ReadonlyArray<string>): Effect.Effect<Successors, SqlError> => {
  if (ids.length === 0) return Effect.succeed(none)
  const entries = db.sql<{ readonly job: string; readonly successor: string }>`
    select job, successor from ${db.schema}.replacements where job = any(${ids}::uuid[])`
  return Effect.map(entries, (rows) => new Map(rows.map((row) => [row.job, row.successor])))
}

/** Adds the successor to the outcomes of replaced jobs. It runs no query unless a job with a unique key ends a run. */
export const nameSuccessors = (
  db: Db,
  jobs: ReadonlyMap<string, Job>,
  requests: ReadonlyArray<Request>
): Effect.Effect<ReadonlyArray<Request>, SqlError> => {
  const ending = requests.flatMap(({ command, id }) =>
    isOutcome(command) && jobs.get(id)?.uniqueKey != null ? id : []
  )
  if (ending.length === 0) return Effect.succeed(requests)
  return Effect.map(read(db, ending), (successors) =>
    requests.map((request) => {
      const [{ command }, successor] = [request, successors.get(request.id)]
      return isOutcome(command) && successor !== undefined
        ? { ...request, command: { ...command, successor } }
        : request
    })
  )
}

/** Deletes the entries of jobs that this transaction has locked, or that are gone. */
export const remove = (db: Db, ids: ReadonlyArray<string>): Effect.Effect<void, SqlError> =>
  ids.length === 0 ? Effect.void : Effect.asVoid(Outbox.taking(db, outbox, { job: ids }))

/** Deletes the entries of retried jobs. A stale entry from the last run would cancel the retry. */
export const forgetRetried = (db: Db, changes: ReadonlyArray<Change>): Effect.Effect<void, SqlError> => {
  const retried = changes.flatMap(({ after, before }) =>
    after.uniqueKey !== null && isFinished(before) && !isFinished(after) ? after.id : []
  )
  return remove(db, retried)
}
