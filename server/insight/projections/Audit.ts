/** `verify` and `rebuild`, which compare the projections with the log, range by range. Workers may keep running. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { SchemaMismatch } from "../../../shared/Errors.ts"
import { revise } from "../../engine/controls/Change.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Migrate from "../../storage/database/Migrate.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { entities } from "./Entities.ts"
import { jobs } from "./Jobs.ts"
import * as Metrics from "./Metrics.ts"
import { add, type Difference, empty, type Projection, type Report } from "./Projection.ts"

export type { Report }

/** Receives the report after each range of jobs. */
export type Progress = (report: Report) => Effect.Effect<void>

const projections: ReadonlyArray<Projection> = [jobs, entities]

const RANGE = 2000

/** The next range of ids. It has at most `RANGE` rows in each table, even if another table has lost its rows. */
const nextRange = Effect.fnUntraced(function* (db: Db.Db, after: string | undefined) {
  const { schema, sql } = db
  const past: Streams.Within = (column) => (after === undefined ? sql`true` : sql`${column} > ${after}::uuid`)
  const bound = (table: string, column: string) => sql`(
    select ${sql(column)} from ${schema}.${sql(table)} where ${past(sql`${sql(column)}`)}
    order by 1 offset ${RANGE} limit 1)`
  const { end } = Db.only(
    yield* sql<{ readonly end: string | null }>`
      select least(${Streams.idAfter(db, past, RANGE)}, ${bound("jobs", "id")}, ${bound("finished_jobs", "id")},
        ${bound("entities", "stream")}) as end`
  )
  const within: Streams.Within = (column) =>
    end === null ? past(column) : sql`${past(column)} and ${column} <= ${end}::uuid`
  return { end, within }
})

const walk = Effect.fnUntraced(function* (
  db: Store,
  progress: Progress | undefined,
  repair: (projection: Projection, differences: ReadonlyArray<Difference>) => Effect.Effect<number, SqlError>
) {
  // Data from a newer Spoor would look like damage, and a rebuild would remove it.
  yield* Migrate.checkKnown(db)
  let report = empty
  for (let after: string | null | undefined; after !== null;) {
    const range: Effect.Success<ReturnType<typeof nextRange>> = yield* nextRange(db, after)
    for (const projection of projections) {
      const { differences, jobs: checked } = yield* Transaction.snapshot(db, projection.compare(db, range.within))
      report = add({ ...report, jobs: report.jobs + checked }, differences, yield* repair(projection, differences))
    }
    if (progress !== undefined) yield* progress(report)
    after = range.end
  }
  return report
})

/** Compares every projection with the fold of the log, and changes nothing. */
export const verify = (db: Store, progress?: Progress): Effect.Effect<Report, SchemaMismatch | SqlError> =>
  Effect.flatMap(
    walk(Db.withFreePlanner(db), progress, () => Effect.succeed(0)),
    (report) => Metrics.compare(db, report)
  )

const rewrite = (store: Store, projection: Projection, differences: ReadonlyArray<Difference>) => {
  const repairable = differences.filter((difference) => difference.projection !== "events")
  if (repairable.length === 0) return Effect.succeed(0)
  const ids = [...new Set(repairable.map(({ id }) => id))]
  // A missing row cannot be locked, so an advisory lock keeps two rebuilds apart.
  const locked = Effect.andThen(Locks.take(store, ["rebuild"]), projection.rewrite(store, ids))
  return Effect.as(Transaction.atomically(store, locked), repairable.length)
}

/** Rewrites whatever differs from the fold of the log. */
export const rebuild: (store: Store, progress?: Progress) => Effect.Effect<Report, SchemaMismatch | SqlError> =
  Effect.fnUntraced(function* (store, progress) {
    const free = Db.withFreePlanner(store)
    const report = yield* walk(free, progress, (projection, differences) => rewrite(store, projection, differences))
    // The repaired rows may invalidate cached project configs, and the times at which throttles are next checked.
    const projects = yield* free.sql<{ readonly project: string }>`
      select project from ${store.schema}.entities union select project from ${store.schema}.jobs where state = 'throttled'`
    for (const { project } of projects) yield* revise(store, project)
    // Metrics come last, because counting reads the jobs' rows.
    return yield* Metrics.rewrite(store, report)
  })
