/**
 * The outbox of flows. An entry says that a job or batch has to be checked, and comes from a transaction that could not
 * or must not lock it. The `tally` column holds what to add to a batch's member counts.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Store } from "../../engine/jobs/Store.ts"

/** Jobs and batches to check, by id, each with what to add to its member counts. */
export type Agenda = Map<string, Batch.MemberCounts>

export const put = (agenda: Agenda, id: string, counts: Batch.MemberCounts = Batch.none): void =>
  void agenda.set(id, Batch.add(agenda.get(id) ?? Batch.none, counts))

/** An agenda that changes no member counts. */
export const about = (ids: ReadonlyArray<string>): Agenda => new Map(ids.map((id) => [id, Batch.none]))

/** The most entries that are taken at once for one job. */
export const MAX_ENTRIES = 2000

export const outbox: Outbox.Outbox<{ readonly job: string; readonly tally: ReadonlyArray<number> }, "job"> = {
  table: "flow_notes",
  columns: { job: "uuid", tally: "integer[]" },
  key: ["job"],
  // `id + 0` keeps the planner from reading every job's entries in the order of their ids.
  batch: { order: "id + 0", limit: MAX_ENTRIES }
}

export const add = (store: Store, agenda: Agenda, options?: Outbox.AddOptions): Effect.Effect<void, SqlError> => {
  const entries = Array.from(agenda, ([job, counts]) => ({ job, tally: Batch.toRow(counts) }))
  return Outbox.add(store, outbox, entries, options)
}

export interface Collected {
  /** The sum of each job's entries. */
  readonly counts: Agenda
  /** The batches that have unfinished members. */
  readonly hasMembers: ReadonlySet<string>
}

/**
 * Takes the entries of locked jobs. One statement means one snapshot, so a member that is seen as finished has its
 * entry seen too. Members are searched from the newest, to avoid the dead index entries of finished ones. A batch that
 * may have more entries counts as having members, so that it stays open.
 */
export const collect = (store: Store, ids: ReadonlyArray<string>): Effect.Effect<Collected, SqlError> => {
  const { schema, sql } = store
  const statement = sql<{
    readonly id: string
    readonly counts: ReadonlyArray<number> | null
    readonly hasMembers: boolean | null
  }>`
    with taken as (${Outbox.taking(store, outbox, { job: ids })})
    select job as id, tally as counts, null as "hasMembers" from taken
    union all
    select job, null, true from taken group by job having count(*) = ${MAX_ENTRIES}
    union all
    select wanted.id, null, (
      select true from ${schema}.jobs where batches is not null and batches[cardinality(batches)] = wanted.id
      order by seq desc limit 1
    ) from unnest(${ids}::uuid[]) as wanted (id)`
  return Effect.map(statement, (rows) => {
    const counts: Agenda = new Map()
    for (const row of rows) if (row.counts !== null) put(counts, row.id, Batch.fromRow(row.counts))
    return { counts, hasMembers: new Set(rows.filter((row) => row.hasMembers).map(({ id }) => id)) }
  })
}
