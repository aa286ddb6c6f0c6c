/**
 * The skip scan, or loose index scan: it finds the first row for each value of an index's leading columns by one probe
 * of the index, however many rows have that value. Postgres has no such plan for `distinct`, so a recursive query
 * does it.
 */
import type { Fragment } from "effect/sql/Statement"
import type { Db } from "./Db.ts"

export interface SkipScan {
  /** The columns to give of each row that is found. */
  readonly select: string
  /** A table, with an alias if `where` needs one. */
  readonly from: Fragment
  /** It has to fix the columns that the index has before `key`, and to imply the condition of a partial index. */
  readonly where?: Fragment
  /** The columns or expressions of the index whose distinct values are wanted. */
  readonly key: ReadonlyArray<string>
  /** A value of `key`, after which to begin. */
  readonly after?: Fragment
  /** The columns that the index has after `key`. They say which row of a value is the first, and pick the index. */
  readonly thenBy?: string
}

/**
 * A subquery for the first row of each value of `key`, in the order of the index. It may refer to the query around it.
 * A probe is made only when its row is asked for, so a `limit` outside bounds the work.
 *
 * Select its columns by name, since it also has those of the key, as `key_0` and so on.
 */
export const skipScan = ({ sql }: Db, { after, from, key, select, thenBy, where = sql`true` }: SkipScan): Fragment => {
  const list = (items: ReadonlyArray<string>) => sql.literal(items.join(", "))
  const columns = list([select, ...key.map((column, n) => `${column} as key_${n}`)])
  const order = list(thenBy === undefined ? key : [...key, thenBy])
  const isLater = sql`(${list(key)}) > (${list(key.map((_, n) => `previous.key_${n}`))})`
  const first = (condition: Fragment) =>
    sql`(select ${columns} from ${from} where ${condition} order by ${order} limit 1)`
  return sql`(
    with recursive previous as (
      ${first(after === undefined ? where : sql`${where} and (${list(key)}) > (${after})`)}
      union all
      select next.* from previous, lateral ${first(sql`${where} and ${isLater}`)} next
    ) select * from previous)`
}
