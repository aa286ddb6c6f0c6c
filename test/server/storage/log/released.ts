/** How version 0.1.0 seals the log. Its processes run beside today's during a deploy, so this copy never changes. */
import * as Effect from "effect/Effect"
import type { Fragment, Statement } from "effect/sql/Statement"
import * as Db from "../../../../server/storage/database/Db.ts"

const PAGE_SIZE = 1000

const hasMoved = ({ sql }: Db.Db): Fragment =>
  sql`(head.xmin <> head.tx::xid or head.cluster <> (select system_identifier from pg_control_system()))`

const unsealed = ({ schema, sql }: Db.Db): Fragment => sql`(
  select event.* from (
    select ended as low, ended::text::bigint + 1 as high from pg_snapshot_xip(head.snapshot) as ended
    where pg_visible_in_snapshot(ended, pg_current_snapshot())
    union all
    select coalesce(((lag(open) over (order by open))::text::bigint + 1)::text::xid8, pg_snapshot_xmax(head.snapshot)),
      open::text::bigint
    from (select pg_snapshot_xip(pg_current_snapshot()) union all select pg_snapshot_xmax(pg_current_snapshot())) as edge (open)
    where open >= pg_snapshot_xmax(head.snapshot)
  ) gap, lateral (
    select tx, position, at from ${schema}.events
    where tx >= low and tx < high::text::xid8 and position > head.foreign_until offset 0
  ) event
)`

interface Search {
  readonly when: Fragment
  readonly foreignUntil: Fragment
  readonly events: Fragment
}

const usual = (db: Db.Db): Search => ({
  when: db.sql`not moved and exists ${unsealed(db)}`,
  foreignUntil: db.sql`head.foreign_until`,
  events: db.sql`select *, 0 as era from ${unsealed(db)} event`
})

const afterMove = ({ schema, sql }: Db.Db): Search => ({
  when: sql`moved`,
  foreignUntil: sql`greatest(head.foreign_until, (
    select max(position) from ${schema}.events where not pg_visible_in_snapshot(tx, pg_current_snapshot())
  ))`,
  events: sql`
    select tx, position, at, (position > head.highest)::integer + (position > locked.foreign_until)::integer as era
    from ${schema}.events
    where position > head.highest or (position > head.foreign_until and not pg_visible_in_snapshot(tx, head.snapshot))`
})

interface Row {
  readonly moved: boolean
  readonly sealed: number
  readonly overtaken: boolean
}

const statement = (db: Db.Db, search: Search = usual(db)): Statement<Row> => {
  const { now, schema, sql } = db
  return sql<Row>`
    with head as materialized (select *, ${hasMoved(db)} as moved from ${schema}.log_head head),
    wanted as materialized (select tx from head where ${search.when}),
    locked as materialized (
      select (select ${search.foreignUntil} from head) as foreign_until from ${schema}.log_head
      where tx = (select tx from wanted) for update skip locked
    ), page as materialized (
      select sum(size) as size, min(first) as first, max(last) as last, array_agg(tx) as txs, min(earliest) as earliest from (
        select era, position / ${sql.literal(String(PAGE_SIZE))} as nth, event.tx, count(*) as size, min(position) as first,
          max(position) as last, min(at) as earliest
        from locked, head, lateral (${search.events}) event group by 1, 2, 3
      ) by_transaction group by era, nth
    ), paged as (
      insert into ${schema}.log_pages (id, first, last, txs, earliest, sealed_at, check_at)
      select head.sealed + sum(size) over (order by first), first, last, txs, earliest, ${now}, ${now} from head, page
    ), advanced as (
      update ${schema}.log_head set snapshot = pg_current_snapshot(), tx = pg_current_xact_id(), sealed_at = ${now},
        cluster = (select system_identifier from pg_control_system()), foreign_until = locked.foreign_until,
        sealed = sealed + coalesce((select sum(size) from page), 0), highest = greatest(highest, (select max(last) from page))
      from locked returning sealed
    )
    select moved, coalesce((select sealed from advanced), sealed)::float8 as sealed,
      exists (select from wanted) and not exists (select from locked) as overtaken
    from head`
}

export const sealAsReleased = Effect.fnUntraced(function* (db: Db.Db) {
  const row = Db.only((yield* db.sql.batch([statement(db)]))[0])
  if (!row.moved) return row
  const again = Db.only(yield* statement(db, afterMove(db)).unprepared)
  return { ...again, overtaken: again.overtaken || !again.moved }
})
