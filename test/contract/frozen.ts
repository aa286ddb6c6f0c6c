/** Loads the databases in contract/databases. */
import { Effect } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fs from "node:fs"
import { join } from "node:path"
import { FROZEN_SCHEMA } from "./application.ts"
import { schemaName } from "./schema.ts"

/** Loads a file into a new schema, and gives its name. Postgres splits the text into statements, as `psql` would. */
export const restore = Effect.fnUntraced(function* (file: string) {
  const [sql, schema] = [yield* SqlClient, yield* schemaName]
  const text = fs.readFileSync(join(import.meta.dirname, "../../contract/databases", file), "utf8")
  const body = text
    .replaceAll(FROZEN_SCHEMA, schema)
    .replace(/^begin;$/m, "")
    .replace(/commit;\n$/, "")
  yield* sql.unsafe(`do $run$ begin execute $script$${body}$script$; end $run$`).unprepared
  // Its workers are long dead, even if this machine's clock is behind the one that it was frozen by.
  yield* sql`update ${sql(schema)}.workers set expires_at = least(expires_at, now() - interval '1 second')`
  return schema
})
