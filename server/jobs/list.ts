import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../shared/flow/Batch.ts"
import * as Input from "../../shared/Input.ts"
import { type Job, State } from "../../shared/job/State.ts"
import * as Db from "../database/Db.ts"
import * as Rows from "./rows.ts"

const optional = Schema.optional

/** Which jobs to list. */
export const Query = Schema.Struct({
  state: optional(Schema.ArrayEnsure(State)),
  type: optional(Input.JobType),
  queue: optional(Input.QueueName),
  tag: optional(Input.Key),
  batch: optional(Schema.String.check(Schema.isGUID({ message: "Expected the id of a batch" }))),
  createdAfter: optional(Input.Time),
  createdBefore: optional(Input.Time),
  limit: optional(Input.int(1, 1000)),
  cursor: optional(
    Schema.String.check(Schema.isPattern(/^\d{1,15}$/, { message: "Expected the cursor that the page before gave" }))
  )
})
export type Query = typeof Query.Type

const FINAL: ReadonlyArray<State> = ["succeeded", "dead_letter", "cancelled"]

const conditions = ({ sql }: Db.Db, project: string, query: Query) => {
  const when = <A>(value: A | undefined, condition: (value: A) => ReturnType<typeof sql.literal>) =>
    value === undefined ? [] : [condition(value)]
  return sql.and([
    sql`project = ${project}`,
    // Batches are listed only when asked for, or as members of another.
    ...(query.type === undefined && query.batch === undefined ? [sql`type <> ${Batch.TYPE}`] : []),
    ...when(query.type, (type) => sql`type = ${type}`),
    ...when(query.batch, (id) => sql`batches is not null and batches[cardinality(batches)] = ${id}::uuid`),
    ...when(query.queue, (queue) => sql`queue = ${queue}`),
    ...when(query.tag, (tag) => sql`tags @> array[${tag}::text]`),
    ...when(query.createdAfter, (time) => sql`enqueued_at > ${Db.timestamp(time)}::timestamptz`),
    ...when(query.createdBefore, (time) => sql`enqueued_at < ${Db.timestamp(time)}::timestamptz`),
    ...when(query.cursor, (seq) => sql`seq < ${seq}::bigint`)
  ])
}

/** A page of jobs, newest first. */
export const list = (
  db: Db.Db,
  project: string,
  query: Query
): Effect.Effect<{ readonly jobs: ReadonlyArray<Job>; readonly nextCursor: string | null }, SqlError> => {
  const { sql } = db
  const limit = query.limit ?? 50
  const states = [...new Set(query.state ?? State.literals)]
  const newest = (table: Rows.Table, state: ReturnType<typeof sql.literal>) => sql`(
    select * from ${Rows.table(db, table)} where ${state} and ${conditions(db, project, query)}
    order by seq desc limit ${limit + 1})`
  // A branch for each final state, so that each reads its index in order and stops early.
  const branches = [
    newest(
      "jobs",
      sql.in(
        "state",
        states.filter((state) => !FINAL.includes(state))
      )
    ),
    ...states.filter((state) => FINAL.includes(state)).map((state) => newest("finished_jobs", sql`state = ${state}`))
  ]
  return Effect.map(
    sql<Job>`
      select ${Rows.selection(db)} from (${sql.join(" union all ", false)(branches)}) job
      order by job.seq desc limit ${limit + 1}`.unprepared,
    (rows) => ({ jobs: rows.slice(0, limit), nextCursor: rows.length > limit ? String(rows[limit - 1]?.seq) : null })
  )
}

/** How many of a project's jobs are in each state. */
export const count = (db: Db.Db, project: string): Effect.Effect<Record<State, number>, SqlError> =>
  Effect.map(
    db.sql<{ readonly state: string; readonly count: number }>`
      select state, count(*)::float8 as count from ${Rows.all(db)} job where project = ${project} and type <> ${Batch.TYPE} group by state`
      .unprepared,
    (rows) => {
      const counts = State.literals.map((state) => [state, rows.find((row) => row.state === state)?.count ?? 0])
      return Object.fromEntries(counts) as Record<State, number>
    }
  )

/** How many unfinished jobs each queue has, and how many of them are running. */
export const countByQueue = (
  db: Db.Db,
  project: string
): Effect.Effect<ReadonlyMap<string, { readonly depth: number; readonly running: number }>, SqlError> =>
  Effect.map(
    db.sql<{ readonly queue: string; readonly depth: number; readonly running: number }>`
      select queue, count(*)::integer as depth, count(*) filter (where state = 'processing')::integer as running
      from ${db.schema}.jobs where project = ${project} and type <> ${Batch.TYPE} group by queue`.unprepared,
    (rows) => new Map(rows.map(({ queue, ...counts }) => [queue, counts]))
  )
