import type { Fragment } from "effect/sql/Statement"
import type { Db } from "../../storage/database/Db.ts"
import { appending } from "../../storage/log/append.ts"

interface Start {
  readonly project: string
  readonly worker: string
  /** A query for the `ctid`s of pending jobs that this statement has locked. */
  readonly places: Fragment
  /** Further columns of `started`. */
  readonly returning: string
  /** What a capability adds to the event, and to the update's assignments. */
  readonly also?: { readonly event: object; readonly set: Fragment }
}

/**
 * `decide` and `evolve` for `Start`, set-based, as queries for a `with` clause. `started` has the rows as they now are.
 * A row that changed after the snapshot is locked in its new version, which the update cannot see, and so is left out.
 */
export const starting = (db: Db, { also, places, project, returning, worker }: Start): Fragment => {
  const { now, schema, sql } = db
  const rest = JSON.stringify({ worker, ...also?.event }).slice(1)
  const event = (run: string, attempt: string) =>
    sql`('{"run":' || ${sql.literal(run)} || ',"attempt":' || ${sql.literal(attempt)} || ',' || ${rest}::text)::json`
  const logged = appending(db, "job", "Started", {
    from: sql`started`,
    stream: sql`id`,
    version: sql`version`,
    at: sql`started_at`,
    project: sql`${project}`,
    data: sql`case when run = 1 and attempt = 1 then (select ${event("1", "1")}) else ${event("run", "attempt")} end`
  })
  return sql`
    started as (
      update ${schema}.jobs set state = 'processing', version = version + 1, run = run + 1, attempt = attempt + 1,
        worker = ${worker}::uuid, started_at = greatest(${now}, run_at)
        ${also === undefined ? sql`` : sql`, ${also.set}`}
      where ctid = any(array(${places}))
      returning id, seq, version, priority, run, attempt, max_attempts, enqueued_at, run_at, started_at, deadline,
        ${sql.literal(returning)}
    ), logged as (${logged})`
}
