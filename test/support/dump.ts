/** Searches all that the test's schema holds, as someone would search a dump of it. */
import { Effect } from "effect"
import { store } from "./spoor.ts"

/** Every row that has the text, as `table: row`. Choose a text that needs no escape in JSON or in an array. */
export const rowsWith = Effect.fnUntraced(function* (text: string) {
  const { schema, schemaName, unpinned: sql } = yield* store
  const names = yield* sql<{ name: string }>`
    select tablename::text as name from pg_tables where schemaname = ${schemaName} order by 1`
  const each = names.map(
    ({ name }) => sql`select ${name}::text || ': ' || whole::text as line from ${schema}.${sql(name)} whole`
  )
  const rows = yield* sql<{ line: string }>`
    select line from (${sql.join(" union all ", false)(each)}) dump where strpos(line, ${text}) > 0`
  return rows.map(({ line }) => line)
})

/** The names of the tables that have the text anywhere, in order. */
export const tablesWith = (text: string) =>
  Effect.map(rowsWith(text), (rows) => [...new Set(rows.map((row) => row.slice(0, row.indexOf(":"))))].toSorted())
