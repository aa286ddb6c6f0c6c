/** The `jobs` and `finished_jobs` projections, and the tables that capabilities derive from them. */
import * as Effect from "effect/Effect"
import * as Event from "../../../shared/engine/jobs/Event.ts"
import { fold } from "../../../shared/engine/jobs/Evolve.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as Json from "../../../shared/Json.ts"
import { announce, lock } from "../../engine/jobs/Execute.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { DerivedTable, Store } from "../../engine/jobs/Store.ts"
import type * as Db from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Scan from "../../storage/log/Scan.ts"
import { type Difference, foldStreams, gaps, mismatch, type Projection } from "./Projection.ts"

const TABLES = ["jobs", "finished_jobs"] as const

const step = (job: Job | undefined, row: Log.Row) => {
  const event = Log.jobEvent({ ...row, body: "null" })
  return Event.isEvent(event) ? fold({ id: row.stream, project: row.project }, job, event) : undefined
}

/** The rows that a range of jobs should have, and the jobs whose events are damaged. */
const foldJobs = Effect.fnUntraced(function* (db: Db.Db, range: Scan.Range) {
  const { damaged, scanned, states } = yield* foldStreams((visit) => Scan.jobs(db, range, visit), step)
  const rows = new Map<string, Rows.Stored>()
  for (const [id, job] of states) {
    const head = scanned.heads.get(id)
    if (head === undefined || scanned.broken.has(id)) damaged.add(id)
    else rows.set(id, { ...job, head })
  }
  return { states: rows, damaged }
})

const compareRows = Effect.fnUntraced(function* (
  db: Db.Db,
  within: Scan.Within,
  jobs: ReadonlyMap<string, Rows.Stored>
) {
  const problems: Array<readonly [id: string, problem: string]> = []
  const absent = new Set(jobs.keys())
  for (const table of TABLES) {
    const rows = yield* db.sql<Rows.Stored>`
      select ${Rows.selection(db)}, head::float8 as head from ${Rows.table(db, table)} job where ${within(db.sql`id`)}`
    for (const row of rows) {
      const expected = jobs.get(row.id)
      absent.delete(row.id)
      if (expected === undefined) problems.push([row.id, "has a row but no events"])
      else if (Rows.tableOf(expected) !== table)
        problems.push([row.id, `is in ${table}, but the log says ${expected.state}`])
      else if (mismatch(expected, row) !== "") problems.push([row.id, mismatch(expected, row)])
    }
  }
  for (const id of absent) problems.push([id, "has events but no row"])
  return problems.map(([id, problem]): Difference => ({ projection: "jobs", id, problem }))
})

const derivedTables = ({ capabilities }: Store) => capabilities.flatMap(({ tables }) => tables ?? [])

const asText = (row: object) => Json.canonical(JSON.stringify(row))

const compareDerived = Effect.fnUntraced(function* (
  { schema, sql }: Db.Db,
  { columns, name, owner, rowsOf }: DerivedTable,
  within: Scan.Within,
  jobs: ReadonlyMap<string, Job>
) {
  const rows = yield* sql<Record<string, unknown>>`
    select ${sql.literal(columns)} from ${schema}.${sql(name)} where ${within(sql`${sql(owner)}`)}`
  const stored = new Map(rows.map((row) => [asText(row), String(row[owner])]))
  const expected = new Map([...jobs].flatMap(([id, job]) => rowsOf(job).map((row) => [asText(row), id] as const)))
  const only = (these: typeof stored, those: typeof stored, problem: string) =>
    [...these].flatMap(([text, id]): ReadonlyArray<Difference> =>
      those.has(text) ? [] : [{ projection: name, id, problem: `${problem} ${text}` }]
    )
  return [
    ...only(stored, expected, "has a row that the log does not give it:"),
    ...only(expected, stored, "lacks the row")
  ]
})

export const jobs: Projection = {
  compare: Effect.fnUntraced(function* (db, range) {
    const { within } = range
    const { damaged, states } = yield* foldJobs(db, range)
    const found = [
      ...(yield* compareRows(db, within, states)),
      ...(yield* Effect.forEach(derivedTables(db), (table) => compareDerived(db, table, within, states))).flat()
    ]
    return {
      jobs: states.size + damaged.size,
      differences: [...found.filter(({ id }) => !damaged.has(id)), ...gaps(damaged)]
    }
  }),

  rewrite: Effect.fnUntraced(function* (store, ids, strays) {
    const { schema, sql } = store
    yield* lock(store, ids, "wait")
    const wanted = new Set(ids)
    const within: Scan.Within = (column) => sql`${column} = any(${ids}::uuid[])`
    const { states } = yield* foldJobs(store, { within, strays: strays.filter(({ id }) => wanted.has(id)) })
    const folded = [...states.values()]
    for (const table of TABLES) {
      const rows = folded.filter((job) => Rows.tableOf(job) === table)
      yield* sql.batch([Rows.remove(store, table, ids), Rows.insert(store, table, rows)])
    }
    for (const { name, owner, restore } of derivedTables(store)) {
      yield* sql`delete from ${schema}.${sql(name)} where ${sql(owner)} = any(${ids}::uuid[])`
      yield* restore(store, folded)
    }
    yield* announce(store, folded)
  })
}
