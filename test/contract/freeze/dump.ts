/** A schema's rows and sequences as plain SQL, which needs no `pg_dump` to write and no `psql` to read. */
import { Effect } from "effect"
import { SqlClient } from "effect/sql/SqlClient"

/** What would tell of the machine that it was made on, or be taken for a real key. */
const anonymous: Readonly<Record<string, string>> = {
  "workers.host": "'localhost'",
  "lost_workers.host": "'localhost'",
  "secrets.key": "repeat('0', 64)",
  "alert_destinations.url": "'http://alerts.invalid/'"
}

/** Replaces every row, since a migration may have inserted some. Run it in one snapshot. */
export const dumpData = Effect.fnUntraced(function* (schema: string) {
  const sql = yield* SqlClient
  // A table comes after those that it refers to.
  const tables = yield* sql<{ name: string; columns: ReadonlyArray<string> }>`
    select relname::text as name, array(
      select quote_ident(attname) from pg_attribute where attrelid = class.oid and attnum > 0 and not attisdropped order by attnum
    ) as columns
    from pg_class class where relnamespace = ${schema}::text::regnamespace and relkind = 'r' and relname <> 'test_clock'
    order by exists (select from pg_constraint where conrelid = class.oid and contype = 'f'), relname`
  const statements: Array<string> = []
  for (const { columns, name } of tables) {
    const values = columns.map((column) => `quote_nullable(${anonymous[`${name}.${column}`] ?? column}::text)`)
    const rows = yield* sql.unsafe<{ row: string }>(
      `select concat_ws(', ', ${values.join()}) as row from ${schema}.${name} order by 1`
    )
    statements.push(`delete from ${schema}.${name}`)
    if (rows.length === 0) continue
    const list = rows.map(({ row }) => `(${row})`).join(",\n")
    statements.push(`insert into ${schema}.${name} (${columns.join(", ")}) overriding system value values\n${list}`)
  }
  const sequences = yield* sql<{ name: string; next: string }>`
    select sequencename::text as name, (last_value + 1)::text as next from pg_sequences
    where schemaname = ${schema} and last_value is not null order by 1`
  for (const { name, next } of sequences) statements.push(`alter sequence ${schema}.${name} restart with ${next}`)
  return statements.map((statement) => `${statement};\n`).join("\n")
})
