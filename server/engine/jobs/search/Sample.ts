/**
 * Estimates counts by stratified sampling: one page from each of many equal stretches of a table, since jobs enqueued
 * together are stored together. The page's offset varies, so that periodic work cannot bias the sample.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import * as Db from "../../../storage/database/Db.ts"
import * as Rows from "../Rows.ts"
import * as Filter from "./Filter.ts"

const ROWS_PER_PAGE = 40

/**
 * A subquery for about `size` rows of a table, each with its `page` and the number of rows that it `stands_for`. The
 * choice of pages is deterministic, so the estimate for an unchanged queue does not jitter.
 */
export const sampleRows = (db: Db.Db, table: Rows.Table, size: number): Fragment => db.sql`(
  select job.*, page, step as stands_for from (
    select pages, greatest(1, ceil(pages / ${String(size / ROWS_PER_PAGE)}::float8))::bigint as step from (
      select pg_relation_size(${`${Db.quote(db.schemaName)}.${table}`}::regclass) / current_setting('block_size')::integer as pages
    ) size offset 0
  ) size, generate_series(0, pages - 1, step) as stretch, lateral (
    select stretch + (hashint8(stretch) & 2147483647) % step as page
  ) chosen, lateral (
    select * from ${Rows.table(db, table)}
    where ctid >= format('(%s,0)', page)::tid and ctid < format('(%s,0)', page + 1)::tid offset 0
  ) job)`

/** How many rows `sample` reads. */
const SIZE = 10_000

/** One group of a sample. */
export interface Sampled {
  /** How many such jobs the whole table would have. */
  readonly estimate: number
  /** How many of the pages had any. */
  readonly pages: number
}

/** Whether an estimate comes from enough pages to be shown. */
export const isSound = ({ pages }: Sampled): boolean => pages >= 8

/**
 * Estimates the rows, aliased `job`, that meet `where`, grouped by `columns`. `gate` is the throttle key that a job
 * waits at. Returns no rows for a table that is small enough to count.
 */
export const sample = <Column extends "state" | "type" | "queue" | "gate">(
  db: Db.Db,
  table: Rows.Table,
  columns: ReadonlyArray<Column>,
  where: Fragment
): Statement<Sampled & Readonly<Record<Column, string>>> => {
  const { sql } = db
  const groups = sql.literal(columns.join())
  return sql`
    select ${groups}, sum(estimate)::float8 as estimate, count(*)::integer as pages from (
      select ${groups}, sum(stands_for) as estimate
      from (select *, gates[line + 1] as gate from ${sampleRows(db, table, SIZE)} job where stands_for > 1) job
      where ${where} group by page, ${groups}
    ) page group by ${groups}`
}

/** `sample` for the jobs that a search matches. A search by id, or one that needs their events, gives none. */
export const sampleMatches = <Column extends "state" | "type" | "queue">(
  db: Db.Db,
  search: Filter.Search,
  columns: ReadonlyArray<Column>
): Effect.Effect<ReadonlyArray<Sampled & Readonly<Record<Column, string>>>, SqlError> => {
  const tables = new Set(Filter.statesOf(search).map((state) => (Filter.isFinal(state) ? "finished_jobs" : "jobs")))
  if (tables.size === 0 || search.id !== undefined || Filter.onEvents(db, search).length > 0) return Effect.succeed([])
  const statements = [...tables].map((table) => sample(db, table, columns, db.sql.and(Filter.onRow(db, search))))
  return Effect.map(db.sql.batch(statements), (found) => found.flat())
}
