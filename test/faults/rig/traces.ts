/** Searches for users' values where someone with access to the database's host would look. */
import { Effect } from "effect"
import type { SqlClient } from "effect/sql/SqlClient"
import * as fs from "node:fs"
import { spawnCommand } from "../../support/children.ts"
import { setup } from "../application/setup.ts"
import type { Trace } from "../History.ts"

/** A value is its word, and the `ref` of its job. */
const patternOf = (word: string) => `${word}[0-9]+[.][0-9]+`

const inTables = Effect.fnUntraced(function* (sql: SqlClient, word: string) {
  const tables = yield* sql<{ name: string }>`select tablename::text as name from pg_tables where schemaname = 'spoor'`
  const found = yield* Effect.forEach(
    tables,
    ({ name }) => sql<Trace>`
      select distinct ${name}::text as place, (regexp_matches(whole::text, ${patternOf(word)}::text, 'g'))[1] as text
      from spoor.${sql(name)} whole`
  )
  return found.flat()
})

/** Postgres's files include the write-ahead log, so they also have rows that are long gone. It gives no `ref`. */
const inFiles = Effect.fnUntraced(function* (word: string) {
  const places = fs.readdirSync(".").filter((name) => /^postgres-|\.log$/.test(name))
  const grep = yield* spawnCommand("grep", ["-rlsF", word, ...places])
  // It exits with 2 if a file has gone meanwhile.
  if (![0, 1, 2].includes(Number(yield* grep.exited))) yield* Effect.die(new Error(`grep failed: ${grep.log.join()}`))
  return grep.log.map((place): Trace => ({ place, text: word }))
}, Effect.scoped)

/** The files come first, since a slow search of the tables would put its own pattern into Postgres's log. */
export const findTraces = Effect.fnUntraced(function* (sql: SqlClient) {
  const { note, secret } = setup.privacy
  const find = (word: string) =>
    Effect.zipWith(inFiles(word), inTables(sql, word), (files, tables) => [...files, ...tables])
  return { secrets: yield* find(secret), notes: yield* find(note) }
})
