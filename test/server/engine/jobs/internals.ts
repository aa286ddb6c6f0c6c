/** All that the suites of jobs and projections need from below the public API. */
import { Effect, Result } from "effect"
import { claim } from "../../../../server/engine/jobs/Claim.ts"
import * as Execute from "../../../../server/engine/jobs/Execute.ts"
import * as Prune from "../../../../server/engine/jobs/Prune.ts"
import * as Rows from "../../../../server/engine/jobs/Rows.ts"
import type { Success } from "../../../../server/engine/jobs/Store.ts"
import * as Succeed from "../../../../server/engine/jobs/Succeed.ts"
import { start } from "../../../../server/features/throttles/Start.ts"
import type { Started } from "../../../../server/features/throttles/Uncontended.ts"
import { catchUp } from "../../../../server/insight/metrics/Buckets.ts"
import * as Audit from "../../../../server/insight/projections/Audit.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import * as Stepwise from "../../../../server/storage/database/Stepwise.ts"
import * as Log from "../../../../server/storage/log/Read.ts"
import type { Command } from "../../../../shared/engine/jobs/Command.ts"
import type * as Event from "../../../../shared/engine/jobs/Event.ts"
import { bodyField } from "../../../../shared/engine/jobs/Meaning.ts"
import type { Job } from "../../../../shared/engine/jobs/State.ts"
import { store } from "../../../support/spoor.ts"

export { tuning } from "../../../../server/storage/database/Planner.ts"

export const verify = (progress?: Audit.Progress) => Effect.flatMap(store, (db) => Audit.verify(db, progress))

export const rebuild = (progress?: Audit.Progress) => Effect.flatMap(store, (db) => Audit.rebuild(db, progress))

/** Brings the metrics up to date. */
export const countAll = Effect.flatMap(store, catchUp)

/** One round of retention, which does not have to wait for the metrics. It gives the number of jobs removed. */
export const prune = Effect.andThen(
  countAll,
  Effect.flatMap(store, (db) => Effect.tap(Prune.prune(db), Prune.sweepKeyLocks(db, Stepwise.make(100))))
)

/** Stops the database's clock at a time. */
export const setClock = (time: number) =>
  Effect.flatMap(store, ({ schema, sql }) => {
    const stop = (clock: string) =>
      sql`
        create or replace function ${schema}.${sql.literal(clock)}() returns timestamptz language sql stable
        return ${sql.literal(`timestamptz '${Db.timestamp(time)}'`)}`.unprepared
    return Effect.forEach(["clock", "clock_at_call"], stop, { discard: true })
  })

/** Sends commands down the one path, and gives the refusal of each, if any. */
export const execute = (requests: ReadonlyArray<{ readonly id: string; readonly command: Command }>) =>
  Effect.flatMap(store, (db) => Execute.execute(db, requests)).pipe(
    Effect.map((results) => results.map((result) => (Result.isFailure(result) ? result.failure : undefined)))
  )

/** The set-based success, which gives back those that it did not record. */
export const succeed = (runs: ReadonlyArray<Pick<Success, "id" | "run" | "result">>) => {
  const successes = runs.map((given) => ({ ...given, spec: {} as Success["spec"], given }))
  return Effect.flatMap(store, (db) => Succeed.succeed(db, successes)).pipe(
    Effect.map((recorded) => runs.filter((run) => !recorded.some(({ given }) => given === run)))
  )
}

/** The id of a worker that has a lease and does nothing by itself. */
export const hire = Effect.fnUntraced(function* (project: string, types: ReadonlyArray<string> = []) {
  const { now, schema, sql } = yield* store
  const id = crypto.randomUUID()
  yield* sql`
    insert into ${schema}.workers (id, project, name, "group", host, pid, concurrency, types, lease, started_at, expires_at)
    values (${id}, ${project}, 'idle', 'default', 'test', 1, 1, ${types}::text[], '1 hour', ${now}, ${now} + interval '1000 days')`
  return id
})

const timed = (job: Started) => ({ ...job, timeLeft: job.deadline && job.deadline - (job.startedAt ?? 0) })

/** The set-based claim, from the head of each lane. Gives the runs that it started. */
export const claimFrom = Effect.fnUntraced(function* (
  project: string,
  worker: string,
  lanes: ReadonlyArray<Pick<Job, "type" | "queue">>,
  slots: number
) {
  const db = yield* store
  const from = { rank: -(2 ** 31 - 1), runAt: 0, seq: 0 }
  const offered = lanes.map(({ queue, type }) => {
    return { type, queue, from, turn: 0, tier: 0, stride: 1, capacity: slots, depth: slots, needsRules: false }
  })
  const config = yield* db.configs.current(db, project)
  const request = { project, worker, revision: config.revision, lanes: offered, slots, suspects: true }
  const { candidates, runs } = yield* claim(db, request)
  const applicants = candidates.map(({ gates, id }) => ({ id, gates, first: undefined }))
  const started = applicants.length === 0 ? [] : yield* start(db, config, worker, applicants)
  return [...runs, ...(started === "stale" ? [] : started.map(timed))]
})

/** The rows of a project's jobs, oldest first. */
export const rowsOf = (project: string) =>
  Effect.flatMap(store, (db) => {
    return db.sql<Job>`select ${Rows.selection(db)} from ${Rows.all(db)} job where project = ${project} order by job.seq`
  })

/** A project's events past a position, in order. */
export const eventsOf = (project: string, after: number) =>
  Effect.flatMap(store, (db) => {
    return db.sql<Log.Row>`
      select ${Log.columns(db)}, body from ${db.schema}.events e
      where project = ${project} and kind = 'job' and e.position > ${String(after)}::bigint order by e.position`
  }).pipe(
    Effect.map((rows) => rows.map((row) => ({ id: row.stream, event: Log.recorded<Event.Event>(row, bodyField) })))
  )
