/** Retention waits for followers, each for as long as its `retain`. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Text from "../../../shared/Text.ts"
import * as Db from "../database/Db.ts"
import { oldestUnread } from "./followers.ts"

/** The time from which a project's events have to be kept. The project `''` has only the followers of all projects. */
export const horizon = (db: Db.Db, project: string): Fragment => db.sql`(
  select coalesce(min(greatest(coalesce(${oldestUnread(db)}, 'infinity'), ${db.now} - retain)), 'infinity')
  from ${db.schema}.followers follower where project in ('', ${project})
)`

/**
 * Notes that jobs are being removed whose last events were at these times, and warns of followers that had not read
 * them.
 */
export const pass = Effect.fnUntraced(function* (
  db: Db.Db,
  project: string,
  times: ReadonlyArray<number>
): Effect.fn.Return<void, SqlError> {
  const { schema, sql } = db
  const passed = yield* sql<{ readonly name: string; readonly jobs: number }>`
    with unread as materialized (
      select project, name, ${Db.millis(db, oldestUnread(db))} as since from ${schema}.followers follower
      where project in ('', ${project})
    )
    update ${schema}.followers follower set passed = passed + missed.jobs from (
      select project, name, count(*)::integer as jobs from unread, unnest(${times}::float8[]) as at
      where at >= since group by project, name
    ) missed where (follower.project, follower.name) = (missed.project, missed.name) returning follower.name, jobs`
  for (const { jobs, name } of passed) {
    yield* Effect.logWarning(
      `Retention has stopped waiting for ${JSON.stringify(name)}, and removed ${Text.plural(jobs, "job")} whose events it had not read`
    )
  }
})
