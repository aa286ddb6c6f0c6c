/** The dashboard's view of batches. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import type { Job, State } from "../../../shared/engine/jobs/State.ts"
import type { BatchView, Brief } from "../../../shared/insight/views/Info.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { withDeleted } from "../../features/flows/Members.ts"
import type { Db } from "../../storage/database/Db.ts"
import { following } from "./Relatives.ts"

/** A page's open batches share a budget of unfinished members to count. Each may count at least `LEAST`. */
const [BUDGET, LEAST] = [20_000, 200]

interface Row {
  readonly id: string
  readonly counts: string
  readonly unfinished: number
  readonly memberType: string | null
}

/**
 * An ended member is counted first in an outbox entry and later in its batch's row. One statement reads both, and the
 * unfinished members, so that no member is missed or counted twice.
 */
const membersOf = ({ schema, sql }: Db, batches: ReadonlyArray<Job>, most: number) => {
  const isMember = sql`batches is not null and batches[cardinality(batches)] = batch.id`
  return sql<Row>`
    select batch.id, (
      select coalesce(json_agg(members), '[]')::text from (
        select members from ${schema}.jobs where id = batch.id
        union all select members from ${schema}.finished_jobs where id = batch.id
        union all select tally from ${schema}.flow_notes where job = batch.id
      ) counts
    ) as counts,
    (select count(*)::integer from (select from ${schema}.jobs where ${isMember} order by seq limit ${most + 1}) job) as unfinished,
    coalesce(
      (select type from ${schema}.jobs where ${isMember} order by seq limit 1),
      (select type from ${schema}.finished_jobs where ${isMember} order by state desc, seq desc limit 1)
    ) as "memberType"
    from unnest(${batches.map(({ id }) => id)}::uuid[]) as batch (id)`
}

const brief = ({ id, state, type }: Job): Brief => ({ id, type, state: state as State })

/** Some batches, with their members counted and their continuations. */
export const batchViews: (
  store: Store,
  batches: ReadonlyArray<Job>
) => Effect.Effect<ReadonlyArray<BatchView>, SqlError> = Effect.fnUntraced(function* (store, batches) {
  const open = batches.filter(({ finishedAt }) => finishedAt === null).length
  const most = Math.max(LEAST, Math.floor(BUDGET / Math.max(1, open)))
  const [counted, continuations] = yield* store.sql.batch([
    membersOf(store, batches, most),
    following(store, batches, { jobs: 100, members: false }, 5)
  ])
  const views = (yield* describe(store, batches)).flatMap((summary) =>
    counted
      .filter(({ id }) => id === summary.id)
      .map(({ memberType, counts, unfinished: seen }) => {
        const rows = JSON.parse(counts) as ReadonlyArray<ReadonlyArray<number> | null>
        const [ended, unfinished] = [rows.map(Batch.fromRow).reduce(Batch.add, Batch.none), Math.min(seen, most)]
        const total = Batch.toRow(ended).reduce((sum, count) => sum + count, unfinished)
        return {
          ...summary,
          members: { ...ended, unfinished, total },
          isCounted: seen <= most,
          memberType,
          continuations: continuations.filter(({ origin }) => origin === summary.id).map(brief)
        }
      })
  )
  return yield* withDeleted(store, views)
})
