/** What a remote worker says about its runs, and what it is told. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { SqlError } from "effect/sql/SqlError"
import * as Str from "effect/String"
import type { Action, Report } from "../../../shared/entries/http/workers.ts"
import * as Id from "../../../shared/Id.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Db } from "../../storage/database/Db.ts"
import { within } from "../../storage/database/within.ts"
import { keyOf } from "../worker/failures.ts"
import * as OutputWriter from "../worker/OutputWriter.ts"
import { type Caller, type Refused, renew } from "./presence.ts"
import { type RemoteEnv, TIMEOUT } from "./RemoteEnv.ts"
import * as Runs from "./runs.ts"

const linesSoFar = (db: Db, { jobId, lease }: Report) =>
  Effect.map(
    db.sql<{ readonly line: number | null }>`
      select max(line) as line from ${db.schema}.job_logs where job = ${jobId}::uuid and run = ${lease}`,
    (rows) => rows[0]?.line ?? 0
  )

/** Stores the progress and the log lines in reports on runs that the caller is known to have. */
export const storeReports: (db: Db, client: Client, reports: ReadonlyArray<Report>) => Effect.Effect<void, SqlError> =
  Effect.fnUntraced(function* (db, client, reports) {
    const outputWriter = OutputWriter.make(db, client.limits, TIMEOUT)
    for (const report of reports) {
      const { jobId, lease, logOffset, progress } = report
      const lines = client.logs ? (report.logs ?? []) : []
      const logged = logOffset ?? (lines.length > 0 ? yield* linesSoFar(db, report) : 0)
      const output = new OutputWriter.RunOutput(outputWriter, jobId, lease, logged)
      if (progress !== undefined) output.report(progress)
      for (const line of lines) {
        const { level = "info", message } = Predicate.isString(line) ? { message: line } : line
        output.log(Str.capitalize(level), () => message)
      }
    }
    yield* outputWriter.flush(outputWriter.unwritten)
  })

const actionFor = (run: Runs.Held | undefined): Action => {
  if (run === undefined) return "lost"
  if (run.cancelRequested) return "cancel"
  return run.left <= 0 ? "timeout" : "continue"
}

/** Renews the worker's lease and those of the runs that it reports on, and says what to do about each. */
export const heartbeat: (
  env: RemoteEnv,
  client: Client,
  caller: Caller,
  reports: ReadonlyArray<Report>
) => Effect.Effect<ReadonlyArray<Action>, Refused | SqlError> = Effect.fnUntraced(
  function* (env: RemoteEnv, client: Client, caller: Caller, reports: ReadonlyArray<Report>) {
    const db = env.heartbeats
    const named = reports.flatMap(({ jobId, lease }) => (Id.parse(jobId) ? [{ id: jobId, run: lease }] : []))
    yield* renew(env, caller, { named, cursor: undefined })
    if (reports.length === 0) return []
    const runs = yield* Runs.read(db, db.sql`held.worker = ${caller.id}::uuid`, { limit: 2 ** 30 })
    const byKey = new Map(runs.map((run) => [keyOf(run), run]))
    const runOf = ({ jobId, lease }: Report) => byKey.get(keyOf({ id: jobId.toLowerCase(), run: lease }))
    // One report for each run, so that a request costs no more than the worker has runs.
    yield* storeReports(db, client, [
      ...new Map(reports.filter(runOf).map((report) => [runOf(report), report])).values()
    ])
    return reports.map((report) => actionFor(runOf(report)))
  },
  (effect, env) => within(env.heartbeats, TIMEOUT, effect)
)
