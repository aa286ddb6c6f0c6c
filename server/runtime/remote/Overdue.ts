/** Ends the remote runs that have passed their timeout or their job's deadline, whatever their workers say. */
import * as Effect from "effect/Effect"
import { BATCH, isBusy } from "../../engine/jobs/Execute.ts"
import type { Capability, MaintenanceTask, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { byPolicy, type RunId, tooLong } from "../worker/Failures.ts"
import * as Runs from "./Runs.ts"

/** A worker knows the time limit too, and gets this long to stop by itself while the run still has its permits. */
const GRACE = 2000

const endOverdue = Effect.fnUntraced(function* (store: Store, size: number) {
  const { now, schema, sql } = store
  const due = yield* sql<RunId>`
    select job as id, run from ${schema}.remote_runs where ends_at <= ${now} - ${Db.interval(store, GRACE)}
    order by ends_at limit ${size}`
  const runs = yield* Runs.read(store, sql`(held.job, held.run) in (select * from ${Runs.table(store, due)})`, {
    limit: size
  })
  const requests = yield* Effect.forEach(runs, (run) =>
    Effect.map(byPolicy(run), (retryIn) => ({
      id: run.id,
      command: { _tag: "Fail", run: run.run, failure: tooLong(run), error: undefined, retryIn } as const
    }))
  )
  const results = yield* Runs.end(store, requests)
  // A row whose run has ended in some other way would be due for ever.
  const stray = due.filter((key) => !runs.some(({ id, run }) => id === key.id && run === key.run))
  if (stray.length > 0) yield* Runs.forget(store, stray)
  return stray.length > 0 || !results.every(isBusy)
})

const overdue: MaintenanceTask = {
  name: "remote-runs",
  rows: BATCH,
  due: (db) =>
    db.sql`(select ends_at from ${db.schema}.remote_runs order by ends_at limit 1) + ${Db.interval(db, GRACE)}`,
  run: endOverdue
}

/** A remote worker cannot be interrupted, so a maintenance task ends its overdue runs. */
export const remoteWorkers: Capability = { task: overdue }
