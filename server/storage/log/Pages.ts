/** Reading the log by its pages. A page's id is the number of events in it and in all before it. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Cursor } from "../../../shared/storage/log/Entry.ts"
import * as Db from "../database/Db.ts"
import * as Stepwise from "../database/Stepwise.ts"
import { merged, STREAMS, unpacked } from "./Layout.ts"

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
    select (
      select id from ${schema}.log_pages
      where id < (select id from ${schema}.log_pages where id >= ${String(from.page)}::bigint order by id limit 1) + ${size}
      order by id desc limit 1
    )::float8 as id`
  return Effect.map(last, (rows) => ({ from, to: Math.min(head, Db.only(rows).id ?? head) }))
}

/** The rows of a span's pages as `log`, each beside its `page`. */
const rowsIn = ({ schema, sql }: Db.Db, { from, to }: Span) => sql`
  (select * from ${schema}.log_pages where id between ${String(from.page)}::bigint and ${String(to)}::bigint) page, lateral (
    select * from ${schema}.log where tx = any(page.txs) and position between page.first and page.last offset 0
  ) log`

/** The events of a span, with their `page`. By page and position they are in order. */
export const eventsIn = (db: Db.Db, span: Span): Fragment => db.sql`(
  select page.id as page, event.* from ${rowsIn(db, span)}, lateral ${unpacked(db)} event
  where page.id > ${String(span.from.page)}::bigint or event.position > ${String(span.from.position)}::bigint
)`

/**
 * The events of a span that begins with a whole page, in groups that have an array of `streams` and share the other
 * columns. That is far less to read than each event. `data` may lack users' data, or have that of any one of the group.
 */
export const groupsIn = (db: Db.Db, span: Span): Fragment => db.sql`(
  select array_remove(${db.sql.literal(STREAMS)}, null) as streams, version, at, project, kind, type,
    ${db.sql.literal(merged("data", "(case when version > 1 then (array_remove(extras, null))[1] end)"))} as data
  from ${rowsIn(db, span)}
)`

/** Removes the pages whose events have all been pruned. The others are looked at again when they are twice as old. */
export const sweep = (db: Db.Db, step: Stepwise.Step): Effect.Effect<void, SqlError> => {
  const { now, schema, sql } = db
  const batch = (size: number) => sql<{ readonly checked: number }>`
    with due as materialized (
      select ctid as place, (
        select true from ${schema}.log where tx = any(page.txs) and position between page.first and page.last limit 1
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
