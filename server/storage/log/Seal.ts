/** Puts committed events into pages, in an order that never changes. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Db from "../database/Db.ts"
import * as Stepwise from "../database/Stepwise.ts"
import * as Backlog from "./Backlog.ts"
import { committedSince, hasMoved, PAGE_SIZE } from "./Head.ts"

/** The most rows of the log in one step. Busy workers write fewer between two seals. */
export const SEAL_STEP = 100_000

interface Row {
  readonly sealed: number
  /** Whether nothing was sealed, because there is more to read than one step can. */
  readonly hasBacklog: boolean
  /** Whether another process was sealing, with a snapshot that may be older than this one. */
  readonly overtaken: boolean
}

/** One statement, so that a process that freezes holds no lock. It writes nothing when there is nothing to seal. */
const sealAtOnce = (db: Db.Db, size: number) => {
  const { now, schema, sql } = db
  const statement = sql<Row>`
    with head as materialized (select *, ${hasMoved(db)} as moved from ${schema}.log_head head),
    found as materialized (
      select event.*, position > foreign_until as is_new from head, lateral ${committedSince(db, size + 1)} event
      where not moved
    ), extent as materialized (
      select (select moved from head) or count(*) > ${size} as has_backlog, bool_or(is_new) as has_new from found
    ), wanted as materialized (select tx from head, extent where has_new and not has_backlog),
    locked as materialized (
      select greatest(sealed_at, ${now}) as at from ${schema}.log_head where tx = (select tx from wanted) for update skip locked
    ), page as materialized (
      select sum(size) as size, min(first) as first, max(last) as last, array_agg(tx) as txs, min(earliest) as earliest from (
        select nth, tx, sum(size) as size, min(position) as first, max(last) as last, min(at) as earliest from (
          select *, (sum(size) over (order by position) - size) / ${sql.literal(String(PAGE_SIZE))} as nth
          from found where is_new and exists (select from locked)
        ) numbered group by 1, 2
      ) by_transaction group by nth
    ), paged as (
      insert into ${schema}.log_pages (id, first, last, txs, earliest, sealed_at, check_at)
      select head.sealed + sum(size) over (order by first), first, last, txs, earliest, locked.at, ${now}
      from head, locked, page
    ), advanced as (
      update ${schema}.log_head set snapshot = pg_current_snapshot(), tx = pg_current_xact_id(), sealed_at = locked.at,
        sealed = sealed + (select sum(size) from page), highest = greatest(highest, (select max(last) from page))
      from locked returning sealed
    )
    select coalesce((select sealed from advanced), sealed)::float8 as sealed, has_backlog as "hasBacklog",
      exists (select from wanted) and not exists (select from locked) as overtaken
    from head, extent`
  return Effect.map(statement, Db.only)
}

/** `isWhole` says whether the pages have every event that had committed when the attempt began. */
const attempt = Effect.fnUntraced(function* (db: Db.Db, step: Stepwise.Step) {
  // The second backlog began after the first was sealed, so its snapshot has all that this call has to see.
  for (let backlogs = 0; ; backlogs++) {
    const { hasBacklog, overtaken, sealed } = yield* step((size) => sealAtOnce(db, size))
    if (backlogs === 2 || !hasBacklog) return { sealed, isWhole: backlogs === 2 || !overtaken }
    if (!(yield* Backlog.seal(db, step))) return { sealed, isWhole: false }
  }
})

/**
 * Seals what has committed, unless another process is sealing, and gives the last page's id. Call it outside any
 * transaction.
 */
export const seal = (db: Db.Db, step: Stepwise.Step): Effect.Effect<number, SqlError> =>
  Effect.map(attempt(db, step), ({ sealed }) => sealed)

/** `seal`, for a reader that has to see all that had committed when it asked. */
export const sealAll = (db: Db.Db, step: Stepwise.Step = Stepwise.make(SEAL_STEP)): Effect.Effect<number, SqlError> =>
  Effect.flatMap(attempt(db, step), ({ isWhole, sealed }) =>
    isWhole ? Effect.succeed(sealed) : Effect.delay(sealAll(db, step), 5)
  )
