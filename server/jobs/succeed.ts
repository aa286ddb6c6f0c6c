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

/** `decide` and `evolve` for `Succeed`, set-based. It returns the successes that it did not record. */
export const statement = (db: Db.Db, successes: ReadonlyArray<Success>): Statement<{ readonly n: number }> => {
  const { now, schema, sql } = db
  const records = JSON.stringify(successes.map(({ id, result, run }, n) => ({ n, id, run, result })))
  const succeeded = Rows.list(db, {
    state: sql`'succeeded'`,
    version: sql`version + 1`,
    finished_at: now,
    worker: sql`null`,
    cancel_requested: sql`false`,
    crashes: sql`0`
  })
  return sql`
    with outcome as materialized (
      select given.*, (
        select ctid from ${schema}.jobs job
        where job.id = given.id and job.run = given.run and worker is not null and gates is null
          and batches is null and parents is null and children is null and not watched and schedule is null
        for update skip locked
      ) as locked
      from json_to_recordset(${records}::json) as given (n integer, id uuid, run integer, result text)
    ), ended as (
      delete from ${schema}.jobs job using outcome where job.ctid = outcome.locked returning job.*, n, result
    ), logged as (
      insert into ${schema}.events (stream, version, at, project, kind, type, data, body)
      select id, version + 1, ${now}, project, 'job', 'Succeeded', ('{"run":' || run || '}')::json, result from ended
    ), moved as (
      insert into ${schema}.finished_jobs (${Rows.list(db)}) select ${succeeded} from ended
    )
    select n from outcome where n not in (select n from ended)`
}

/** Records successes in one statement, and gives back those that have to go through `execute`. */
export const succeed = <S extends Success>(
  db: Db.Db,
  successes: ReadonlyArray<S>
): Effect.Effect<ReadonlyArray<S>, SqlError> =>
  successes.length === 0
    ? Effect.succeed([])
    : Effect.map(Transaction.sendOne(db, statement(db, successes)), (left) =>
        left.flatMap(({ n }) => successes[n] ?? [])
      )
