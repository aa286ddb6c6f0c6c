import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import type * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import * as Rows from "./rows.ts"

/** A run that ended well. */
export interface Success {
  readonly id: string
  readonly run: number
  readonly result: string | undefined
}

/** Values by job id, for a statement to look up. */
const byId = ({ sql }: Db.Db, successes: ReadonlyArray<Success>, field: "run" | "result") => {
  // As text, since an object with thousands of keys that are each used once is slow to build.
  const entries = successes.flatMap(({ id, [field]: value }) => (value === undefined ? [] : `"${id}":${JSON.stringify(value)}`))
  return sql`((select ${`{${entries.join()}}`}::jsonb) ->> id::text)`
}

/**
 * `decide` and `evolve` for `Succeed`, set-based. It returns the jobs that it did not end. Rows are found by `ctid = any`,
 * since a join on `ctid` asks the kernel for the table's size once a row.
 */
export const statement = (db: Db.Db, successes: ReadonlyArray<Success>): Statement<{ readonly id: string }> => {
  const { now, schema, sql } = db
  const ids = sql`(select ids from given)`
  const succeeded = Rows.list(db, {
    state: sql`'succeeded'`,
    version: sql`version + 1`,
    finished_at: now,
    worker: sql`null`,
    cancel_requested: sql`false`,
    crashes: sql`0`
  })
  return sql`
    with given as materialized (select ${`{${successes.map(({ id }) => id).join()}}`}::text::uuid[] as ids), ended as (
      delete from ${schema}.jobs where ctid = any(array(
        select ctid from ${schema}.jobs
        where id = any(${ids}::uuid[]) and run = ${byId(db, successes, "run")}::integer and worker is not null and gates is null
          and batches is null and parents is null and children is null and not watched and schedule is null
        for update skip locked
      )) returning *
    ), logged as (
      insert into ${schema}.events (stream, version, at, project, kind, type, data, body)
      select id, version + 1, ${now}, project, 'job', 'Succeeded', ('{"run":' || run || '}')::json, ${byId(db, successes, "result")}
      from ended
    ), moved as (
      insert into ${schema}.finished_jobs (${Rows.list(db)}) select ${succeeded} from ended
    )
    select id from unnest(${ids}) as id
    where (select count(*) from ended) < cardinality(${ids}) and id not in (select id from ended)`
}

/** Records successes in one statement, and gives back those that have to go through `execute`. */
export const succeed = <S extends Success>(
  db: Db.Db,
  successes: ReadonlyArray<S>
): Effect.Effect<ReadonlyArray<S>, SqlError> => {
  if (successes.length === 0) return Effect.succeed([])
  // A run that was lost can report back together with its successor. The statement takes one for each job.
  const sent = new Map(successes.map((success) => [success.id, success]))
  return Effect.map(Transaction.sendOne(db, statement(db, [...sent.values()])), (rows) => {
    for (const { id } of rows) sent.delete(id)
    return successes.filter((success) => sent.get(success.id) !== success)
  })
}
