/** Counts the members of batches, for the API and the dashboard. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import * as Db from "../../storage/database/Db.ts"

/** Counts a batch's members by outcome in one snapshot, including the counts that are still in the outbox. */
export const countMembers = (db: Db.Db, id: string): Effect.Effect<Batch.Members, SqlError> => {
  const { schema, sql } = db
  const statement = sql<{ readonly counts: ReadonlyArray<number> | null; readonly unfinished: number }>`
    select members as counts, (
      select count(*)::integer from ${schema}.jobs where batches is not null and batches[cardinality(batches)] = ${id}
    ) as unfinished from ${Rows.all(db)} job where id = ${id}
    union all select tally, 0 from ${schema}.flow_notes where job = ${id}`
  return Effect.map(statement, (rows) => {
    const counts = rows.map((row) => Batch.fromRow(row.counts)).reduce(Batch.add, Batch.none)
    const unfinished = rows.reduce((sum, row) => sum + row.unfinished, 0)
    return { ...counts, unfinished, total: Batch.toRow(counts).reduce((sum, count) => sum + count, unfinished) }
  })
}

/** How many of a batch's dead letters are counted to find out whether any has been deleted. */
const MOST_DEAD = 2000

/**
 * Splits a batch's failed members into kept and deleted. The stored counts have both as failed, or else deleting a
 * failed member would make the batch succeed.
 */
export const withDeleted = <A extends { readonly id: string; readonly members: Batch.Members }>(
  db: Db.Db,
  batches: ReadonlyArray<A>
): Effect.Effect<ReadonlyArray<A & { readonly members: Batch.KeptMembers }>, SqlError> => {
  const ids = batches.filter(({ members }) => members.failed > 0).map(({ id }) => id)
  if (ids.length === 0) return Effect.succeed(batches)
  const statement = db.sql<{ readonly id: string; readonly kept: number }>`
    select batch.id, (select count(*)::integer from (
      select from ${db.schema}.finished_jobs
      where batches is not null and batches[cardinality(batches)] = batch.id and state = 'dead_letter'
      order by seq limit ${MOST_DEAD}) job) as kept
    from unnest(${ids}::uuid[]) as batch (id)`
  return Effect.map(statement, (rows) =>
    batches.map((batch) => {
      const { id, members } = batch
      const kept = rows.find((row) => row.id === id)?.kept ?? MOST_DEAD
      if (kept >= Math.min(members.failed, MOST_DEAD)) return batch
      return { ...batch, members: { ...members, failed: kept, deleted: members.failed - kept } }
    })
  )
}

/** `countMembers`, with deleted dead letters counted separately. */
export const countKept = (db: Db.Db, id: string): Effect.Effect<Batch.KeptMembers, SqlError> =>
  countMembers(db, id).pipe(
    Effect.flatMap((members) => withDeleted(db, [{ id, members }])),
    Effect.map((batches) => Db.only(batches).members)
  )
