import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { IS_LISTED } from "../../engine/jobs/search/Scan.ts"
import type { Db } from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"

/** The names of the projects that were created, or have jobs, workers or settings. One probe of an index finds each. */
export const projectNames = (db: Db): Effect.Effect<ReadonlyArray<string>, SqlError> => {
  const { schema, sql } = db
  const inUse = (table: string, condition = "true") => {
    const [from, where] = [sql`${schema}.${sql.literal(table)}`, sql`${sql.literal(condition)} and project > ''`]
    return sql`select name from ${skipScan(db, { select: "project as name", from, where, key: ["project"] })} found`
  }
  const sources = [
    inUse("jobs", IS_LISTED),
    inUse("jobs", "state = 'pending'"),
    inUse("finished_jobs"),
    inUse("entities")
  ]
  return Effect.map(
    sql<{ readonly name: string }>`${sql.join(" union ", false)(sources)} union select project from ${schema}.workers`,
    (rows) => rows.map(({ name }) => name)
  )
}
