/**
 * SQL that tells from the row of `log_head` which events are sealed into pages.
 *
 * Positions are taken before the commit, so an event can appear behind any position that has been read. So each seal
 * stores its snapshot, and the next finds what has committed since, without waiting for open transactions. Only sealing
 * depends on what transaction ids mean: to a reader of pages they are just keys.
 *
 * `foreign_until` is the last position that was written in another cluster, before a restore.
 */
import type { Fragment } from "effect/sql/Statement"
import type { Db } from "../database/Db.ts"
import { LAST, SIZE } from "./Layout.ts"

/** A page has at most so many events, and then the rest of its last row: no row is split between pages. */
export const PAGE_SIZE = 1000

/** What sealing reads of a row of the log. */
export const EXTENT: string = `tx, position, ${LAST} as last, ${SIZE} as size, at`

export const thisCluster = ({ sql }: Db): Fragment => sql`(select system_identifier from pg_control_system())`

/**
 * True for a row with the columns `tx` and `cluster` that was written in another cluster. Clusters that were cloned
 * from one image share an identifier, but a restored row also has a new `xmin`.
 */
export const hasMoved = (db: Db, alias: "head" | "backlog" = "head"): Fragment => {
  const row = db.sql.literal(alias)
  return db.sql`(${row}.xmin <> ${row}.tx::xid or ${row}.cluster <> ${thisCluster(db)})`
}

/**
 * The ranges of transaction ids, from `low` to just before `high`, that ended between the snapshot of `head` and a later
 * one. They step around the transactions that are still open, or each poll would read all that a large one has written.
 */
export const endedBy = ({ sql }: Db, snapshot: Fragment): Fragment => sql`(
  select low, high::text::xid8 as high from (
    select ended as low, ended::text::bigint + 1 as high from pg_snapshot_xip(head.snapshot) as ended
    where pg_visible_in_snapshot(ended, ${snapshot})
    union all
    select coalesce(((lag(open) over (order by open))::text::bigint + 1)::text::xid8, pg_snapshot_xmax(head.snapshot)),
      open::text::bigint
    from (select pg_snapshot_xip(${snapshot}) union all select pg_snapshot_xmax(${snapshot})) as edge (open)
    where open >= pg_snapshot_xmax(head.snapshot)
  ) ended
)`

/**
 * Up to `limit` rows of the transactions that have committed since a `head` that has not moved, the older transactions
 * first. Those past `head.foreign_until` are in no page yet. The others are another cluster's, which used the same ids.
 */
export const committedSince = (db: Db, limit: number): Fragment => db.sql`(
  select event.* from ${endedBy(db, db.sql`pg_current_snapshot()`)} range, lateral (
    select ${db.sql.literal(EXTENT)} from ${db.schema}.log where tx >= low and tx < high offset 0
  ) event limit ${limit}
)`

/** True for an event that is known to be in a page. */
export const isSealed = (db: Db, alias: string): Fragment => {
  const { schema, sql } = db
  const event = sql.literal(alias)
  const head = sql`from ${schema}.log_head head where one and not ${hasMoved(db)}`
  return sql`(
    ${event}.position <= (select foreign_until ${head}) or pg_visible_in_snapshot(${event}.tx, (select snapshot ${head}))
  )`
}

/** When events were last put into a page, or null. It stands still while nothing is written. */
export const lastGrewAt = ({ schema, sql }: Db): Fragment =>
  sql`(select sealed_at from ${schema}.log_pages order by id desc limit 1)`
