import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../shared/job/Batch.ts"
import type * as Db from "../database/Db.ts"
import * as Rows from "../jobs/rows.ts"

/** A batch's members by outcome, as of one moment, with what has only been noted so far. */
export const countMembers = (db: Db.Db, id: string): Effect.Effect<Batch.Members, SqlError> => {
  const { schema, sql } = db
  const statement = sql<{ readonly tally: ReadonlyArray<number> | null; readonly unfinished: number }>`
    select members as tally, (
      select count(*)::integer from ${schema}.jobs where batches is not null and batches[cardinality(batches)] = ${id}
    ) as unfinished from ${Rows.all(db)} job where id = ${id}
    union all select tally, 0 from ${schema}.flow_notes where job = ${id}`
  return Effect.map(statement.unprepared, (rows) => {
    const tally = rows.map((row) => Batch.fromRow(row.tally)).reduce(Batch.add, Batch.none)
    const unfinished = rows.reduce((sum, row) => sum + row.unfinished, 0)
    return { ...tally, unfinished, total: Batch.toRow(tally).reduce((sum, count) => sum + count, unfinished) }
  })
}
