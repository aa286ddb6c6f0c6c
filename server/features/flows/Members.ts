/** Counts the members of batches, for the API and the dashboard. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import * as Db from "../../storage/database/Db.ts"

/** What `parse` needs of the batch `job`, as JSON text. It includes the counts that are still in the outbox. */
export const selectCounts = ({ schema, sql }: Db.Db): Fragment => sql`json_build_object(
  'finished', array(
    select to_json(job.members) union all select to_json(tally) from ${schema}.flow_notes note where note.job = job.id),
  'unfinished', (
    select count(*) from ${schema}.jobs member
    where member.batches is not null and member.batches[cardinality(member.batches)] = job.id)
)::text`

interface Counts {
  readonly finished?: ReadonlyArray<ReadonlyArray<number> | null>
  readonly unfinished?: number
}

export const parse = (text: string = "{}"): Batch.Members => {
  const { finished = [], unfinished = 0 } = JSON.parse(text) as Counts
  const counts = finished.map(Batch.fromRow).reduce(Batch.add, Batch.none)
  return { ...counts, unfinished, total: Batch.toRow(counts).reduce((sum, count) => sum + count, unfinished) }
}

/** Counts a batch's members by outcome, in one snapshot. */
export const countMembers = (db: Db.Db, id: string): Effect.Effect<Batch.Members, SqlError> =>
  Effect.map(
    db.sql<{
      readonly members: string
    }>`select ${selectCounts(db)} as members from ${Rows.all(db)} job where id = ${id}`,
    ([row]) => parse(row?.members)
  )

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
