/**
 * The table `remote_runs`, which stores what a local worker keeps in memory: when each run has to end, when it was last
 * reported, and the order of delivery. A row is written and removed in the same transaction as its run's events.
 */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import type { Run } from "../../engine/jobs/Claim.ts"
import { BATCH, execute, isBusy, type CommandResult } from "../../engine/jobs/Execute.ts"
import { payloadOf, specOf } from "../../engine/jobs/Find.ts"
import type { Needs, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { allowance, type EndRequest, type RunId } from "../worker/Failures.ts"

/** Keys as a table of `job` and `run`. */
export const table = ({ sql }: Db.Db, keys: ReadonlyArray<RunId>): Fragment =>
  sql`unnest(${keys.map(({ id }) => id)}::uuid[], ${keys.map(({ run }) => String(run))}::integer[]) as keys (job, run)`

/**
 * Serializes a worker's claims, so that each counts the runs of the last, and runs commit in the order of delivery. It
 * is an advisory lock, since heartbeats need the worker's row.
 */
export const lockWorker = (db: Db.Db, worker: string): Effect.Effect<void, SqlError> =>
  Locks.take(db, ["worker", worker])

/** Records runs in the transaction that starts them. */
export const record = (
  db: Db.Db,
  worker: { readonly id: string; readonly lease: number },
  runs: ReadonlyArray<Run>
): Effect.Effect<void, SqlError> => {
  if (runs.length === 0) return Effect.void
  const { now, schema, sql } = db
  const records = JSON.stringify(runs.map((run) => ({ job: run.id, run: run.run, allowance: allowance(run) })))
  const insert = sql`
    insert into ${schema}.remote_runs (job, run, worker, ends_at, expires_at)
    select job, run, ${worker.id}::uuid, ${now} + allowance * interval '1 millisecond', ${now} + ${Db.interval(db, worker.lease)}
    from json_to_recordset(${records}::json) as given (job uuid, run integer, allowance bigint)`
  return Effect.asVoid(insert)
}

/** A run that has not ended. */
export interface RemoteRun extends Run {
  readonly delivery: string
  /** The time until it has to end, which may be past. */
  readonly left: number
  readonly cancelRequested: boolean
}

/** The runs that match a condition on `held`, in the order that they were handed out. */
export const read = (
  db: Db.Db,
  where: Fragment,
  { limit, payloads = false }: { readonly limit: number; readonly payloads?: boolean }
): Effect.Effect<ReadonlyArray<RemoteRun>, SqlError> => {
  const { now, schema, sql } = db
  const payload = payloads ? payloadOf(db, sql`body`) : sql`''`
  const statement = sql<Omit<RemoteRun, "spec" | "gates"> & Needs & { readonly data: string }>`
    select id, held.run, attempt, max_attempts as "maxAttempts", ${Db.millis(db, "enqueued_at")} as "enqueuedAt",
      ${Db.millis(db, "deadline - started_at")} as "timeLeft", ${Db.millis(db, sql`ends_at - ${now}`)} as "left",
      cancel_requested as "cancelRequested", gates, held.delivery::text as delivery,
      ${specOf(db, sql`data`)} as data, ${payload} as payload
    from ${schema}.remote_runs held,
      lateral (select * from ${schema}.jobs where id = held.job and run = held.run and worker = held.worker limit 1) job,
      lateral ${Streams.first(db, sql`held.job`)} first
    where ${where} order by held.delivery limit ${limit}`
  return Effect.map(statement, (rows) =>
    rows.map(({ data, gates, ...run }) => ({ ...run, gates: gates ?? undefined, spec: JSON.parse(data) as JobSpec }))
  )
}

/** Removes the rows of these runs. */
export const forget = (db: Db.Db, keys: ReadonlyArray<RunId>): Effect.Effect<void, SqlError> =>
  Effect.asVoid(
    db.sql`delete from ${db.schema}.remote_runs held using ${table(db, keys)} where held.job = keys.job and held.run = keys.run`
  )

const endBatch = (store: Store, requests: ReadonlyArray<EndRequest>) => {
  const ended = (results: ReadonlyArray<CommandResult>) =>
    requests.flatMap(({ command: { run }, id }, n) => (isBusy(results[n]) ? [] : [{ id, run }]))
  const write = Effect.tap(execute(store, requests, "skip"), (results) => forget(store, ended(results)))
  return Transaction.atomically(store, write)
}

/** Records outcomes, and removes the rows of the runs that they end. */
export const end = (
  store: Store,
  requests: ReadonlyArray<EndRequest>
): Effect.Effect<ReadonlyArray<CommandResult>, SqlError> =>
  Effect.map(
    Effect.forEach(Arr.chunksOf(requests, BATCH), (batch) => endBatch(store, batch)),
    Arr.flatten
  )
