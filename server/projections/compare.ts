/** Folds the log and holds each job's row against the result, a range of ids at a time. */
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Event from "../../shared/job/Event.ts"
import { fold } from "../../shared/job/evolve.ts"
import type { Job } from "../../shared/job/State.ts"
import type * as Db from "../database/Db.ts"
import * as Rows from "../jobs/rows.ts"
import * as Log from "../log/read.ts"

/** A way in which a projection disagrees with the log. */
export interface Difference {
  readonly projection: string
  readonly id: string
  readonly problem: string
}

/** A condition on a column of ids. */
export type Within = (column: Fragment) => Fragment

const PAGE = 5000

/** The fold of each job's stream, and the streams that are damaged. Only a page of events is held at a time. */
export const foldJobs: (
  db: Db.Db,
  within: Within
) => Effect.Effect<{ readonly jobs: Map<string, Job>; readonly damaged: Set<string> }, SqlError> = Effect.fnUntraced(
  function* (db, within) {
    const { schema, sql } = db
    const jobs = new Map<string, Job>()
    const damaged = new Set<string>()
    let last: Log.Row | undefined
    do {
      const rest = last === undefined ? sql`true` : sql`(stream, version) > (${last.stream}::uuid, ${last.version})`
      const rows = yield* sql<Log.Row>`
        select ${Log.columns(db)} from ${schema}.events
        where ${within(sql`stream`)} and ${rest} and kind = 'job' order by stream, version limit ${PAGE}`.unprepared
      for (const row of rows) {
        const stream = { id: row.stream, project: row.project }
        const job = fold(stream, jobs.get(row.stream), Log.recorded<Event.Event>(row, Event.bodyField))
        if (job?.version === row.version) jobs.set(job.id, job)
        else damaged.add(row.stream)
      }
      last = rows[PAGE - 1]
    } while (last !== undefined)
    for (const id of damaged) jobs.delete(id)
    return { jobs, damaged }
  }
)

const mismatch = (expected: Job, row: Job) =>
  (Object.keys(expected) as Array<keyof Job>)
    .filter((field) => !Equal.equals(expected[field], row[field]))
    .map((field) => `${field} is ${JSON.stringify(row[field])}, but the log says ${JSON.stringify(expected[field])}`)
    .join("; ")

/** The differences among some jobs, and how many jobs there were. Needs a snapshot, or locks. */
export const compareJobs: (
  db: Db.Db,
  within: Within
) => Effect.Effect<{ readonly jobs: number; readonly differences: ReadonlyArray<Difference> }, SqlError> =
  Effect.fnUntraced(function* (db, within) {
    const { damaged, jobs } = yield* foldJobs(db, within)
    const differences: Array<Difference> = []
    const report = (id: string, problem: string) => differences.push({ projection: "jobs", id, problem })
    const absent = new Set(jobs.keys())

    for (const table of ["jobs", "finished_jobs"] as const) {
      const rows = yield* db.sql<Job>`
        select ${Rows.selection(db)} from ${Rows.table(db, table)} job where ${within(db.sql`id`)}`.unprepared
      for (const row of rows.filter(({ id }) => !damaged.has(id))) {
        const expected = jobs.get(row.id)
        absent.delete(row.id)
        if (expected === undefined) report(row.id, "has a row but no events")
        else if (Rows.tableOf(expected) !== table) report(row.id, `is in ${table}, but the log says ${expected.state}`)
        else if (mismatch(expected, row) !== "") report(row.id, mismatch(expected, row))
      }
    }
    for (const id of absent) report(id, "has events but no row")
    for (const id of damaged) differences.push({ projection: "events", id, problem: "has a gap in its events" })
    return { jobs: jobs.size + damaged.size, differences }
  })
