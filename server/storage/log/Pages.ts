/** Reading the log by its pages. A page's id is the number of events in it and in all before it. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Cursor } from "../../../shared/storage/log/Entry.ts"
import * as Db from "../database/Db.ts"
import * as Stepwise from "../database/Stepwise.ts"

/** The events from a cursor to the end of a page. */
export interface Span {
  readonly from: Cursor
  readonly to: number
}

/** About `size` events from a cursor on, and none past the page `head`. Pages that were swept away take up no room. */
export const spanFrom = (db: Db.Db, from: Cursor, head: number, size: number): Effect.Effect<Span, SqlError> => {
  if (head - from.page < size) return Effect.succeed({ from, to: head })
  const { schema, sql } = db
  const last = sql<{ readonly id: number | null }>`
    select max(id)::float8 as id from ${schema}.log_pages
    where id < (select min(id) from ${schema}.log_pages where id >= ${String(from.page)}::bigint) + ${size}`
  return Effect.map(last, (rows) => ({ from, to: Math.min(head, Db.only(rows).id ?? head) }))
}

/** The events of a span, with their `page`. By page and position they are in order. */
export const eventsIn = ({ schema, sql }: Db.Db, { from, to }: Span): Fragment => {
  const first = sql`${String(from.page)}::bigint`
  return sql`(
    select page.id as page, paged.* from ${schema}.log_pages page, lateral (
      select * from ${schema}.events where tx = any(page.txs) and position <= page.last
        and position >= greatest(page.first, case when page.id = ${first} then ${String(from.position)}::bigint + 1 end)
      offset 0
    ) paged where page.id between ${first} and ${String(to)}::bigint
  )`
}

/** Removes the pages whose events have all been pruned. The others are looked at again when they are twice as old. */
export const sweep = (db: Db.Db, step: Stepwise.Step): Effect.Effect<void, SqlError> => {
  const { now, schema, sql } = db
  const batch = (size: number) => sql<{ readonly checked: number }>`
    with due as materialized (
      select ctid as place, (
        select true from ${schema}.events where tx = any(page.txs) and position between page.first and page.last limit 1
      ) is null as is_empty
      from ${schema}.log_pages page where check_at < ${now} - interval '1 minute'
      order by check_at limit ${size} for update skip locked
    ), removed as (
      delete from ${schema}.log_pages where ctid = any(array(select place from due where is_empty))
    ), kept as (
      update ${schema}.log_pages set check_at = ${now} + greatest(${now} - earliest, interval '0')
      where ctid = any(array(select place from due where not is_empty))
    )
    select count(*)::integer as checked from due`
  return Stepwise.repeat(step, (size) => Effect.map(batch(size), (rows) => Db.only(rows).checked === size))
}
