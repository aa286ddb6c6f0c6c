/** `verify` and `rebuild`. Both can run beside workers. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { revise } from "../controls/change.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import type { Store } from "../jobs/Store.ts"
import { entities } from "./entities.ts"
import type { Within } from "./foldStreams.ts"
import { jobs } from "./jobs.ts"
import * as Metrics from "./metrics.ts"
import type { Difference, Projection } from "./Projection.ts"

/** What an audit has found so far, or in all. */
export interface Report {
  /** How many jobs were checked. */
  readonly jobs: number
  /** How many differences were found. */
  readonly differences: number
  /** How many of them were mended. A gap in the log cannot be. */
  readonly repaired: number
  /** The first hundred differences. */
  readonly examples: ReadonlyArray<Difference>
}

/** Hears the report after each range of jobs. */
export type Progress = (report: Report) => Effect.Effect<void>

const projections: ReadonlyArray<Projection> = [jobs, entities]

const RANGE = 2000
const MAX_EXAMPLES = 100

/** The next range of ids, short enough in every table whatever is missing from any of them. */
const nextRange = Effect.fnUntraced(function* ({ schema, sql }: Db.Db, after: string | undefined) {
  const past: Within = (column) => (after === undefined ? sql`true` : sql`${column} > ${after}::uuid`)
  const bound = (table: string, column: string) => sql`(
    select ${sql(column)} from ${schema}.${sql(table)} where ${past(sql`${sql(column)}`)}
    order by 1 offset ${RANGE} limit 1)`
  const { end } = Db.only(
    yield* sql<{ readonly end: string | null }>`
      select least(${bound("events", "stream")}, ${bound("jobs", "id")}, ${bound("finished_jobs", "id")},
        ${bound("entities", "stream")}) as end`.unprepared
  )
  const within: Within = (column) => (end === null ? past(column) : sql`${past(column)} and ${column} <= ${end}::uuid`)
  return { end, within }
})

const withFindings = (report: Report, differences: ReadonlyArray<Difference>, repaired: number): Report => ({
  ...report,
  differences: report.differences + differences.length,
  repaired: report.repaired + repaired,
  examples: [...report.examples, ...differences].slice(0, MAX_EXAMPLES)
})

const walk = Effect.fnUntraced(function* (
  db: Db.Db,
  progress: Progress | undefined,
  repair: (projection: Projection, differences: ReadonlyArray<Difference>) => Effect.Effect<number, SqlError>
) {
  let report: Report = { jobs: 0, differences: 0, repaired: 0, examples: [] }
  for (let after: string | null | undefined; after !== null;) {
    const range: Effect.Success<ReturnType<typeof nextRange>> = yield* nextRange(db, after)
    for (const projection of projections) {
      const { differences, jobs: checked } = yield* Transaction.snapshot(db, projection.compare(db, range.within))
      report = withFindings(
        { ...report, jobs: report.jobs + checked },
        differences,
        yield* repair(projection, differences)
      )
    }
    if (progress !== undefined) yield* progress(report)
    after = range.end
  }
  return report
})

/** Compares every projection with the fold of the log, and changes nothing. */
export const verify = (db: Db.Db, progress?: Progress): Effect.Effect<Report, SqlError> =>
  Effect.flatMap(
    walk(db, progress, () => Effect.succeed(0)),
    (report) => Effect.map(Metrics.compare(db, report.differences === 0), (found) => withFindings(report, found, 0))
  )

/** Rewrites whatever differs from the fold of the log. */
export const rebuild: (store: Store, progress?: Progress) => Effect.Effect<Report, SqlError> = Effect.fnUntraced(
  function* (store, progress) {
    const { schema, sql } = store
    // A row that is missing has no lock to keep two rebuilds apart.
    const alone = sql`select 1 from pg_advisory_xact_lock(hashtextextended(${`spoor rebuild ${store.schemaName}`}, 0))`
    const report = yield* walk(store, progress, (projection, differences) => {
      const mendable = differences.filter((difference) => difference.projection !== "events")
      const ids = [...new Set(mendable.map(({ id }) => id))]
      return ids.length === 0
        ? Effect.succeed(0)
        : Effect.as(
            Transaction.atomically(store, Effect.andThen(alone, projection.rewrite(store, ids))),
            mendable.length
          )
    })
    // What is cached, and when parked jobs are next looked at, follow from the rows that may just have changed.
    const projects = yield* sql<{ readonly project: string }>`
      select project from ${schema}.entities union select project from ${schema}.jobs where state = 'throttled'`
    for (const { project } of projects) yield* revise(store, project)
    // Last, since the metrics read jobs' rows.
    const mended = yield* Metrics.rewrite(store, report.differences === report.repaired)
    return withFindings(report, mended, mended.length)
  }
)
