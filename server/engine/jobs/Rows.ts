/**
 * The one mapping between a `Job` and its row, which is in `jobs` until it finishes and in `finished_jobs` after. A row
 * also has `head`, which is no part of the `Job`: the log finds the job's events by it.
 */
import type { Fragment, Statement } from "effect/sql/Statement"
import * as Str from "effect/String"
import * as Struct from "effect/Struct"
import type * as Core from "../../../shared/engine/jobs/Core.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import { bodyField } from "../../../shared/engine/jobs/Meaning.ts"
import { columns as declared, isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import * as Db from "../../storage/database/Db.ts"
import { continuing, type Sequel } from "../../storage/log/Append.ts"

export type Table = "jobs" | "finished_jobs"

export type Column = Core.Column & { readonly field: keyof Job; readonly name: string }

export const columns: ReadonlyArray<Column> = Struct.keys(declared).map((field) => ({
  ...declared[field],
  field,
  name: Str.camelToSnake(field)
}))

const changeable = columns.filter((column) => !column.fixed)

const selectList = columns
  .map(({ field, name, type }) => {
    if (type === "timestamptz") return `round(date_part('epoch', job.${name}) * 1000) as "${field}"`
    return `job.${name}${type === "bigint" ? "::float8" : ""} as "${field}"`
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

/**
 * The finished jobs, aliased `job`, for a query that reads them in the order of the index of lanes. Without statistics the
 * planner expects one row, and would read from the smaller index by end and sort. The series has one row but is taken
 * for a thousand, which makes that sort look dear.
 */
export const finishedByLane = ({ schema, sql }: Db.Db): Fragment =>
  sql`${schema}.finished_jobs job, generate_series(1, (select 1)) as once`

/** A condition that a row aliased `job` has a tag, in the form that the index of tags serves. */
export const hasTag = ({ schema, sql }: Db.Db, tag: Fragment): Fragment =>
  sql`${schema}.tag_hashes(job.tags) @> ${schema}.tag_hashes(array[${tag}]) and job.tags @> array[${tag}]`

/** The name of every column of a `Job`, with SQL in place of some. */
export const list = (db: Db.Db, replacing: Readonly<Record<string, string>> = {}): Fragment =>
  db.sql.literal(columns.map(({ name }) => replacing[name] ?? name).join(", "))

const toRecord = (job: Job, sent: ReadonlyArray<Column>) =>
  Object.fromEntries(
    sent.map(({ field, name, type }) => [
      name,
      type === "timestamptz" && job[field] !== null ? Db.timestamp(Number(job[field])) : job[field]
    ])
  )

/** A job with the `head` of its row. */
export type Stored = Job & { readonly head: number }

export const insert = (db: Db.Db, into: Table, jobs: ReadonlyArray<Stored>): Statement<never> => {
  const records = jobs.map((job) => ({ ...toRecord(job, columns), head: job.head }))
  return db.sql`
    insert into ${table(db, into)} select * from json_populate_recordset(null::${db.schema}.jobs, ${JSON.stringify(records)}::json)`
}

const isSame = (a: Job[keyof Job], b: Job[keyof Job]) =>
  a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, n) => item === b[n]))

/** Jobs that change in the same columns, between the same tables. Adjacent ones with equal values form a series. */
interface Group {
  readonly from: Table
  readonly to: Table
  readonly changed: ReadonlyArray<Column>
  readonly series: Array<{ readonly sample: Job; readonly ids: Array<string> }>
  readonly sequels: Array<Sequel>
}

const write = (db: Db.Db, { changed, from, sequels, series, to }: Group, at: number): Statement<never> => {
  const { schema, sql } = db
  const records = JSON.stringify(series.map(({ ids, sample }) => ({ ids, set: toRecord(sample, changed) })))
  // Each row is looked up in a subquery of its own. A join would scan the table whenever it was last analysed as empty.
  const next = sql`(
    select (select ctid from ${table(db, from)} where id = member) as place, ${sql.csv(changed.map(({ name }) => `next.${name}`))}
    from json_to_recordset(${records}::json) as series (ids uuid[], set json),
      json_populate_record(null::${schema}.jobs, series.set) next, unnest(series.ids) as member
    offset 0
  ) next`
  const { head, queries } = continuing(db, { table: table(db, from), bodyFields: bodyField, at }, sequels)
  if (from === to) {
    const assignments = sql.csv([...changed.map(({ name }) => `${name} = next.${name}`), `head = ${head}`])
    return sql`with ${queries} update ${table(db, from)} job set ${assignments} from ${next} where job.ctid = next.place`
  }
  const values = sql.csv([
    ...columns.map((column) => `${changed.includes(column) ? "next" : "job"}.${column.name}`),
    head
  ])
  return sql`
    with ${queries},
    moved as (delete from ${table(db, from)} job using ${next} where job.ctid = next.place returning ${values})
    insert into ${table(db, to)} (${list(db)}, head) select * from moved`
}

/**
 * The statements that append the events of locked jobs, and bring their rows up to date. Only what has changed is sent,
 * and what many jobs share is sent once.
 */
export const record = (
  db: Db.Db,
  changes: ReadonlyArray<{ readonly before: Job; readonly after: Job; readonly events: ReadonlyArray<Event> }>,
  at: number
): ReadonlyArray<Statement<never>> => {
  const groups = new Map<number, Group>()
  for (const { after, before, events } of changes) {
    const changed = changeable.filter(({ field }) => !isSame(before[field], after[field]))
    const shape = changed.reduce(
      (bits, column) => bits + 2 ** (2 + changeable.indexOf(column)),
      +isFinished(before) + 2 * +isFinished(after)
    )
    const group = groups.get(shape) ?? { from: tableOf(before), to: tableOf(after), changed, series: [], sequels: [] }
    groups.set(shape, group)
    const { id, project, version } = before
    group.sequels.push({ stream: id, project, version, events })
    const last = group.series.at(-1)
    if (last !== undefined && changed.every(({ field }) => isSame(last.sample[field], after[field]))) last.ids.push(id)
    else group.series.push({ sample: after, ids: [id] })
  }
  return [...groups.values()].map((group) => write(db, group, at))
}

export const remove = (db: Db.Db, from: Table, ids: ReadonlyArray<string>): Statement<never> =>
  db.sql`delete from ${table(db, from)} where id = any(${ids}::uuid[])`
