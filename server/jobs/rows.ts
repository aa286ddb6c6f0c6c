/** The one mapping between a `Job` and its row, which is in `jobs` until it finishes and in `finished_jobs` after. */
import * as Str from "effect/String"
import type { Fragment, Statement } from "effect/sql/Statement"
import { isFinished, type Job } from "../../shared/job/State.ts"
import * as Db from "../database/Db.ts"

export type Table = "jobs" | "finished_jobs"

/** `fixed` fields never change after the first event. */
const fields = {
  id: "fixed",
  project: "fixed",
  type: "fixed",
  queue: "fixed",
  priority: "fixed",
  seq: "fixed",
  version: "value",
  state: "value",
  reason: "value",
  attempt: "value",
  maxAttempts: "value",
  run: "value",
  worker: "value",
  cancelRequested: "value",
  restart: "fixed",
  crashes: "value",
  lostRuns: "value",
  enqueuedAt: "fixed time",
  runAt: "time",
  startedAt: "time",
  finishedAt: "time",
  deadline: "time",
  tags: "value",
  traceId: "fixed",
  spawnedBy: "fixed",
  idempotencyKey: "value",
  uniqueKey: "fixed",
  uniqueUntil: "fixed time"
} as const satisfies Record<keyof Job, "value" | "time" | "fixed" | "fixed time">

const columns = Object.entries(fields).map(([field, kind]) => ({
  field: field as keyof Job,
  name: Str.camelToSnake(field),
  isTime: kind.endsWith("time"),
  isFixed: kind.startsWith("fixed")
}))
const changeable = columns.filter((column) => !column.isFixed)

const selectList = columns
  .map(({ field, isTime, name }) => {
    if (isTime) return `round(date_part('epoch', job.${name}) * 1000) as "${field}"`
    return `job.${name}${field === "seq" ? "::float8" : ""} as "${field}"`
  })
  .join(", ")

/** A select list that reads a row aliased `job` as a `Job`. */
export const selection = ({ sql }: Db.Db): Fragment => sql.literal(selectList)

/** The table that a job belongs in. */
export const tableOf = (job: Job): Table => (isFinished(job) ? "finished_jobs" : "jobs")

/** A table's qualified name. */
export const table = ({ schema, sql }: Db.Db, name: Table): Fragment => sql`${schema}.${sql.literal(name)}`

/** Both tables as one, for reading. */
export const all = ({ schema, sql }: Db.Db): Fragment =>
  sql`(select * from ${schema}.jobs union all select * from ${schema}.finished_jobs)`

/** Every column's name, with expressions in place of some. */
export const list = (db: Db.Db, replacing: Readonly<Record<string, Fragment>> = {}): Fragment =>
  db.sql.csv(columns.map(({ name }) => replacing[name] ?? name))

const records = (db: Db.Db, jobs: ReadonlyArray<Job>, sent: typeof columns) => {
  const rows = jobs.map((job) => {
    const row: Record<string, unknown> = { id: job.id }
    for (const { field, isTime, name } of sent) {
      const value = job[field]
      if (value !== null) row[name] = isTime ? Db.timestamp(Number(value)) : value
    }
    return row
  })
  return db.sql`json_populate_recordset(null::${db.schema}.jobs, ${JSON.stringify(rows)}::json)`
}

export const insert = (db: Db.Db, into: Table, jobs: ReadonlyArray<Job>): Statement<never> =>
  db.sql`insert into ${table(db, into)} select * from ${records(db, jobs, columns)}`

const assignments = changeable.map(({ name }) => `${name} = next.${name}`).join(", ")

export const update = (db: Db.Db, within: Table, jobs: ReadonlyArray<Job>): Statement<never> => db.sql`
  update ${table(db, within)} job set ${db.sql.literal(assignments)}
  from ${records(db, jobs, changeable)} next where job.id = next.id`

export const remove = (db: Db.Db, from: Table, ids: ReadonlyArray<string>): Statement<never> =>
  db.sql`delete from ${table(db, from)} where id = any(${ids}::uuid[])`
