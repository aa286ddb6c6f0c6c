/** `verify` and `rebuild`, which compare the projections with the log, range by range. Workers may keep running. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { SchemaMismatch } from "../../../shared/Errors.ts"
import { revise } from "../../engine/controls/Change.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Migrate from "../../storage/database/Migrate.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Scan from "../../storage/log/Scan.ts"
import { entities } from "./Entities.ts"
import { jobs } from "./Jobs.ts"
import * as Metrics from "./Metrics.ts"
import { add, type Difference, empty, type Projection, type Report } from "./Projection.ts"

export type { Report }

/** Receives the report after each range of jobs. */
export type Progress = (report: Report) => Effect.Effect<void>

const projections: ReadonlyArray<Projection> = [jobs, entities]

const RANGE = 2000

/** The end of the next range of ids, at `most` or before. It has at most `RANGE` rows in each table. */
const nextEnd = (db: Db.Db, after: string | undefined, most: string | null) => {
  const { schema, sql } = db
  const past = Scan.between(db, after, null)
  const bound = (table: string, column: string) => sql`(
    select ${sql(column)} from ${schema}.${sql(table)} where ${past(sql`${sql(column)}`)}
    order by 1 offset ${RANGE} limit 1)`
  const statement = sql<{ readonly end: string | null }>`
    select least(${most}::uuid, ${Scan.idAfter(db, past, RANGE)}, ${bound("jobs", "id")}, ${bound("finished_jobs", "id")},
      ${bound("entities", "stream")}) as end`
  return Effect.map(statement, (rows) => Db.only(rows).end)
}

type Repair = (
  projection: Projection,
  differences: ReadonlyArray<Difference>,
  range: Scan.Range
) => Effect.Effect<number, SqlError>

const walk = Effect.fnUntraced(function* (store: Store, progress: Progress | undefined, repair: Repair) {
  const db = Db.withFreePlanner(store)
  // Data from a newer Spoor would look like damage, and a rebuild would remove it.
  yield* Migrate.checkKnown(db)
  let report = empty
  for (let after: string | null | undefined; after !== null;) {
    // A job's row leads to its events, so the log is first searched for those to which no row leads.
    const found: Scan.Strays = yield* Scan.findStrays(store, after)
    let { strays: left } = found
    do {
      const end: string | null = yield* nextEnd(db, after, left[RANGE]?.id ?? found.end)
      const strays = Arr.takeWhile(left, ({ id }) => end === null || id <= end)
      const range = { within: Scan.between(db, after, end), strays }
      for (const projection of projections) {
        const { differences, jobs: checked } = yield* Transaction.snapshot(db, projection.compare(db, range))
        const repaired = yield* repair(projection, differences, range)
        report = add({ ...report, jobs: report.jobs + checked }, differences, repaired)
      }
      if (progress !== undefined) yield* progress(report)
      left = left.slice(strays.length)
      after = end
    } while (after !== null && after !== found.end)
  }
  return report
})

/** Compares every projection with the fold of the log, and changes nothing. */
export const verify = (db: Store, progress?: Progress): Effect.Effect<Report, SchemaMismatch | SqlError> =>
  Effect.flatMap(
    walk(db, progress, () => Effect.succeed(0)),
    (report) => Metrics.compare(db, report)
  )

const rewriteIn =
  (store: Store): Repair =>
  (projection, differences, { strays }) => {
    const repairable = differences.filter((difference) => difference.projection !== "events")
    if (repairable.length === 0) return Effect.succeed(0)
    const ids = [...new Set(repairable.map(({ id }) => id))]
    // A missing row cannot be locked, so an advisory lock keeps two rebuilds apart.
    const locked = Effect.andThen(Locks.take(store, ["rebuild"]), projection.rewrite(store, ids, strays))
    return Effect.as(Transaction.atomically(store, locked), repairable.length)
  }

/** Rewrites whatever differs from the fold of the log. */
export const rebuild: (store: Store, progress?: Progress) => Effect.Effect<Report, SchemaMismatch | SqlError> =
  Effect.fnUntraced(function* (store, progress) {
    const report = yield* walk(store, progress, rewriteIn(store))
    // The repaired rows may invalidate cached project configs, and the times at which throttles are next checked.
    const projects = yield* Db.withFreePlanner(store).sql<{ readonly project: string }>`
      select project from ${store.schema}.entities union select project from ${store.schema}.jobs where state = 'throttled'`
    for (const { project } of projects) yield* revise(store, project)
    // Metrics come last, because counting reads the jobs' rows.
    return yield* Metrics.rewrite(store, report)
  })
