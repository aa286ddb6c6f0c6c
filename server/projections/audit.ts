/** `verify` and `rebuild`. Both can run beside workers. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { announce } from "../jobs/announce.ts"
import { lock } from "../jobs/lock.ts"
import * as Rows from "../jobs/rows.ts"
import type { Store } from "../jobs/Store.ts"
import { compareJobs, type Difference, foldJobs, type Within } from "./compare.ts"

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

const RANGE = 2000
const MAX_EXAMPLES = 100

/** The next range of ids, short enough in all three tables whatever is missing from any of them. */
const nextRange = Effect.fnUntraced(function* ({ schema, sql }: Db.Db, after: string | undefined) {
  const past: Within = (column) => (after === undefined ? sql`true` : sql`${column} > ${after}::uuid`)
  const bound = (table: string, column: string) => sql`(
    select ${sql(column)} from ${schema}.${sql(table)} where ${past(sql`${sql(column)}`)}
    order by 1 offset ${RANGE} limit 1)`
  const { end } = Db.only(
    yield* sql<{ readonly end: string | null }>`
      select least(${bound("events", "stream")}, ${bound("jobs", "id")}, ${bound("finished_jobs", "id")}) as end`
      .unprepared
  )
  const within: Within = (column) => (end === null ? past(column) : sql`${past(column)} and ${column} <= ${end}::uuid`)
  return { end, within }
})

const walk = Effect.fnUntraced(function* (
  db: Db.Db,
  progress: Progress | undefined,
  repair: (differences: ReadonlyArray<Difference>) => Effect.Effect<number, SqlError>
) {
  let report: Report = { jobs: 0, differences: 0, repaired: 0, examples: [] }
  for (let after: string | null | undefined; after !== null;) {
    const range: Effect.Success<ReturnType<typeof nextRange>> = yield* nextRange(db, after)
    const { differences, jobs } = yield* Transaction.snapshot(db, compareJobs(db, range.within))
    report = {
      jobs: report.jobs + jobs,
      differences: report.differences + differences.length,
      repaired: report.repaired + (yield* repair(differences)),
      examples: [...report.examples, ...differences].slice(0, MAX_EXAMPLES)
    }
    if (progress !== undefined) yield* progress(report)
    after = range.end
  }
  return report
})

/** Folds these jobs again under their locks, since they may have moved on, and writes their rows anew. */
const rewrite = Effect.fnUntraced(function* (store: Store, ids: ReadonlyArray<string>) {
  yield* lock(store, ids, "wait")
  const { jobs } = yield* foldJobs(store, (column) => store.sql`${column} = any(${ids}::uuid[])`)
  for (const table of ["jobs", "finished_jobs"] as const) {
    const rows = [...jobs.values()].filter((job) => Rows.tableOf(job) === table)
    yield* Transaction.send(store, [Rows.remove(store, table, ids), Rows.insert(store, table, rows)])
  }
  yield* announce(store, [...jobs.values()])
})

/** Compares every projection with the fold of the log, and changes nothing. */
export const verify = (db: Db.Db, progress?: Progress): Effect.Effect<Report, SqlError> =>
  walk(db, progress, () => Effect.succeed(0))

/** Rewrites whatever differs from the fold of the log. */
export const rebuild = (store: Store, progress?: Progress): Effect.Effect<Report, SqlError> =>
  walk(store, progress, (differences) => {
    const ids = differences.filter(({ projection }) => projection === "jobs").map(({ id }) => id)
    return ids.length === 0
      ? Effect.succeed(0)
      : Effect.as(Transaction.atomically(store, rewrite(store, ids)), ids.length)
  })
