/** Jobs' rows, and their stakes at gates. */
import * as Effect from "effect/Effect"
import * as Event from "../../shared/job/Event.ts"
import { fold } from "../../shared/job/evolve.ts"
import type { Job } from "../../shared/job/State.ts"
import { type Stake, stakes } from "../../shared/throttle/Grip.ts"
import type * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { announce } from "../jobs/announce.ts"
import { lock } from "../jobs/lock.ts"
import * as Rows from "../jobs/rows.ts"
import * as Log from "../log/read.ts"
import * as Stakes from "../throttles/stakes.ts"
import { foldStreams, type Within } from "./foldStreams.ts"
import { type Difference, gaps, mismatch, type Projection } from "./Projection.ts"

const TABLES = ["jobs", "finished_jobs"] as const

const foldJobs = (db: Db.Db, within: Within) =>
  foldStreams<Job>(db, { kinds: ["job"], within }, (job, row) => {
    const event = Log.recorded<Event.Event>({ ...row, body: "null" }, Event.bodyField)
    return Event.isEvent(event) ? fold({ id: row.stream, project: row.project }, job, event) : undefined
  })

const compareRows = Effect.fnUntraced(function* (db: Db.Db, within: Within, jobs: ReadonlyMap<string, Job>) {
  const problems: Array<readonly [id: string, problem: string]> = []
  const absent = new Set(jobs.keys())
  for (const table of TABLES) {
    const rows = yield* db.sql<Job>`
      select ${Rows.selection(db)} from ${Rows.table(db, table)} job where ${within(db.sql`id`)}`.unprepared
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

const compareStakes = Effect.fnUntraced(function* (db: Db.Db, within: Within, jobs: ReadonlyMap<string, Job>) {
  const rows = yield* db.sql<Stake>`
    select gate, job, seq::float8 as seq, held from ${db.schema}.stakes where ${within(db.sql`job`)}`.unprepared
  const index = (all: ReadonlyArray<Stake>) =>
    new Map(all.map((one) => [JSON.stringify([one.gate, one.job, one.seq, one.held]), one]))
  const [stored, expected] = [index(rows), index([...jobs.values()].flatMap(stakes))]
  const only = (these: typeof stored, those: typeof stored, problem: string) =>
    [...these].flatMap(([key, { gate, job }]): ReadonlyArray<Difference> =>
      those.has(key)
        ? []
        : [{ projection: "stakes", id: job, problem: `${problem} at ${gate.split("\x1F").slice(1).join(":")}` }]
    )
  return [
    ...only(stored, expected, "has a stake that the log does not give it"),
    ...only(expected, stored, "lacks its stake")
  ]
})

export const jobs: Projection = {
  compare: Effect.fnUntraced(function* (db, within) {
    const { damaged, states } = yield* foldJobs(db, within)
    const found = [...(yield* compareRows(db, within, states)), ...(yield* compareStakes(db, within, states))]
    return {
      jobs: states.size + damaged.size,
      differences: [...found.filter(({ id }) => !damaged.has(id)), ...gaps(damaged)]
    }
  }),

  rewrite: Effect.fnUntraced(function* (store, ids) {
    const { schema, sql } = store
    yield* lock(store, ids, "wait")
    const folded = [...(yield* foldJobs(store, (column) => sql`${column} = any(${ids}::uuid[])`)).states.values()]
    for (const table of TABLES) {
      const rows = folded.filter((job) => Rows.tableOf(job) === table)
      yield* Transaction.send(store, [Rows.remove(store, table, ids), Rows.insert(store, table, rows)])
    }
    yield* Transaction.send(store, [
      sql`delete from ${schema}.stakes where job = any(${ids}::uuid[])`,
      Stakes.insert(store, folded.flatMap(stakes))
    ])
    yield* announce(store, folded)
  })
}
