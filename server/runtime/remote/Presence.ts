/** A remote worker's identity, its lease, and its heartbeats with their reports. */
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Str from "effect/String"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import type { Action, Report } from "../../../shared/entries/http/Workers.ts"
import { printDetail } from "../../../shared/features/progress/Progress.ts"
import * as Id from "../../../shared/Id.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { keyOf, lose, type RunId } from "../worker/Failures.ts"
import * as OutputWriter from "../worker/OutputWriter.ts"
import type { Worker } from "../worker/Registration.ts"
import { type RemoteEnv, TIMEOUT } from "./RemoteEnv.ts"
import * as Runs from "./Runs.ts"

/** A request that this worker cannot make. */
export class Refused extends Data.TaggedError("RemoteWorkerRefused")<{
  readonly code: "worker_not_found" | "worker_mismatch" | "invalid_state"
  readonly message: string
}> {}

/** Who a request says that it is from. */
export interface Caller {
  readonly project: string
  readonly id: string
}

/** A worker's id may be any text. One that is not a UUID is hashed, with its project, into one. */
export const callerOf = (project: string, workerId: string): Caller => ({
  project,
  id: Id.parse(workerId) ?? derivedId([project, workerId])
})

/** The condition for a caller's row in `workers`. */
export const isCaller = ({ sql }: Db.Db, { id, project }: Caller): Fragment =>
  sql`id = ${id}::uuid and project = ${project} and remote`

export const notFound = (): Refused =>
  new Refused({
    code: "worker_not_found",
    message: "No such worker is registered. If it was silent for its lease, it has lost its jobs. Register again"
  })

/** A worker that has just been heard from. */
export interface Present extends Worker {
  /** How many runs it has, apart from those after the cursor. */
  readonly held: number
  /** Whether it has any after the cursor. */
  readonly hasUnsent: boolean
  /** That of its project's config. */
  readonly revision: number
}

/** The runs that a request shows a worker to have: those that it names, and those that it is about to be sent again. */
export interface KnownRuns {
  readonly named: ReadonlyArray<RunId>
  readonly cursor: string | undefined
}

/**
 * Renews a worker's lease, and those of the runs that it is known to have. A run that it has not mentioned for a whole
 * lease is lost, since the run may never have arrived. After an outage all runs are renewed, since the worker could not
 * report.
 */
export const renew: (env: RemoteEnv, caller: Caller, known: KnownRuns) => Effect.Effect<Present, Refused | SqlError> =
  Effect.fnUntraced(function* (env, caller, { cursor, named }) {
    const { heartbeats: db, store } = env
    const { now, schema, sql } = db
    const [found] = yield* sql<Present & { readonly expired: string }>`
      with worker as (
        update ${schema}.workers set grace_until = null, expires_at = greatest(expires_at, ${now} + lease)
        where ${isCaller(db, caller)} returning *
      ), kept as (
        update ${schema}.remote_runs held set expires_at = ${now} + worker.lease from worker
        where held.worker = worker.id and (
          (job, run) in (select * from ${Runs.table(db, named)}) or delivery > ${cursor ?? null}::bigint
          or (select expires_at <= ${now} from ${schema}.workers where id = worker.id)
        ) returning job, run
      )
      select id, project, name, "group", concurrency, capped, types, queues, ${Db.millis(db, "lease")} as lease, runs.*,
        ${revisionOf(db, caller.project)} as revision
      from worker, lateral (
        select count(*) filter (where not unsent)::integer as held, coalesce(bool_or(unsent), false) as "hasUnsent",
          coalesce(json_agg(json_build_object('id', job, 'run', run))
            filter (where held.expires_at <= ${now} and (job, run) not in (select * from kept)), '[]')::text as expired
        from ${schema}.remote_runs held, coalesce(delivery > ${cursor ?? null}::bigint, false) as unsent
        where held.worker = worker.id
      ) runs`
    if (found === undefined) return yield* notFound()
    const { expired, ...worker } = found
    yield* Runs.end(store, (JSON.parse(expired) as ReadonlyArray<RunId>).map(lose))
    return worker
  })

const linesSoFar = (db: Db.Db, { jobId, lease }: Report) =>
  Effect.map(
    db.sql<{ readonly line: number | null }>`
      select max(line) as line from ${db.schema}.job_logs where job = ${jobId}::uuid and run = ${lease}`,
    (rows) => rows[0]?.line ?? 0
  )

/** Stores the progress and the log lines in reports on runs that the caller is known to have. */
export const storeReports: (
  db: Db.Db,
  client: Client,
  reports: Iterable<readonly [Runs.RemoteRun, Report]>
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (db, client, reports) {
  const outputWriter = OutputWriter.make(db, client.limits, TIMEOUT)
  for (const [{ id, spec }, report] of reports) {
    const { lease, logOffset, progress } = report
    const lines = client.logs ? (report.logs ?? []) : []
    const logged = logOffset ?? (lines.length > 0 ? yield* linesSoFar(db, report) : 0)
    const key = Cipher.requireKey(client.store.keyring, yield* client.store.configs.recent(db, client.project), spec)
    const output = new OutputWriter.RunOutput(outputWriter, id, lease, logged, () => Result.getOrUndefined(key))
    const detail = printDetail(Result.isSuccess(key) ? report.detail : undefined)
    if (progress !== undefined) output.report(progress, Result.getOrUndefined(detail))
    if (Result.isFailure(detail) && client.logs) output.warnRemote(detail.failure)
    for (const line of lines) {
      const { level = "info", message } = Predicate.isString(line) ? { message: line } : line
      output.log(Str.capitalize(level), () => message)
    }
  }
  yield* outputWriter.flush(outputWriter.unwritten)
})

const actionFor = (run: Runs.RemoteRun | undefined): Action => {
  if (run === undefined) return "lost"
  if (run.cancelRequested) return "cancel"
  return run.left <= 0 ? "timeout" : "continue"
}

interface Instructions {
  /** One for each report. */
  readonly actions: ReadonlyArray<Action>
  /** What an operator has set. */
  readonly concurrency: number | undefined
}

/** Renews the worker's lease and those of the runs that it reports on, and says what to do about each. */
export const heartbeat: (
  env: RemoteEnv,
  client: Client,
  caller: Caller,
  reports: ReadonlyArray<Report>
) => Effect.Effect<Instructions, Refused | SqlError> = Effect.fnUntraced(
  function* (env: RemoteEnv, client: Client, caller: Caller, reports: ReadonlyArray<Report>) {
    const db = env.heartbeats
    const named = reports.flatMap(({ jobId, lease }) => (Id.parse(jobId) ? [{ id: jobId, run: lease }] : []))
    const worker = yield* renew(env, caller, { named, cursor: undefined })
    const config = yield* env.store.configs.at(db, caller.project, worker.revision)
    const concurrency = Slots.overrideOf(config, worker)?.concurrency
    if (reports.length === 0) return { actions: [], concurrency }
    const runs = yield* Runs.read(db, db.sql`held.worker = ${caller.id}::uuid`, { limit: 2 ** 30 })
    const byKey = new Map(runs.map((run) => [keyOf(run), run]))
    const runOf = ({ jobId, lease }: Report) => byKey.get(keyOf({ id: jobId.toLowerCase(), run: lease }))
    // One report for each run, so that a request costs no more than the worker has runs.
    const latest = new Map<Runs.RemoteRun, Report>()
    for (const report of reports) {
      const run = runOf(report)
      if (run !== undefined) latest.set(run, report)
    }
    yield* storeReports(db, client, latest)
    return { actions: reports.map((report) => actionFor(runOf(report))), concurrency }
  },
  (effect, env) => withTimeout(env.heartbeats, TIMEOUT, effect)
)
