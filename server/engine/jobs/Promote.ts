/** Makes due jobs pending, and turns those past their deadline into dead letters. */
import * as Effect from "effect/Effect"
import type { Statement } from "effect/sql/Statement"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as Db from "../../storage/database/Db.ts"
import { continuingEach } from "../../storage/log/Append.ts"
import { afterCommit } from "../../storage/log/Wakeups.ts"
import { changesOf, executeInBatches } from "./Execute.ts"
import * as Rows from "./Rows.ts"
import type { MaintenanceTask, Store } from "./Store.ts"

/** The first promoted job of a lane and priority (no `id`), or a job that is left to the rules. */
interface Row extends Pick<Job, "project" | "type" | "queue" | "priority" | "runAt"> {
  readonly id: string | null
}

/** A condition that all a due job gets from the rules is `BecameDue`, and that no capability reacts to that. */
const isPlain = ({ capabilities, now, sql }: Store) => {
  const fields = new Set<string>(capabilities.flatMap(({ claim }) => claim?.needs ?? []))
  const needs = Rows.columns.filter(({ field }) => fields.has(field))
  return sql.and([
    sql`(deadline is null or deadline > ${now})`,
    `wake_at is null and type <> '${Batch.TYPE}'`,
    ...needs.map(({ name }) => `${name} is null`)
  ])
}

/**
 * `decide` and `evolve` for the `Tick` of plain jobs, set-based. The others' locks end with the statement, and only
 * serve to skip the rows that someone else has locked. A row that changed after the snapshot is also left to the rules.
 */
const statement = (db: Store, size: number): Statement<Row> => {
  const { now, schema, sql } = db
  const isPicked = sql`ctid = any(array(select place from due where is_plain))`
  const { head, queries } = continuingEach(db, "BecameDue", {
    from: sql`${schema}.jobs where ${isPicked}`,
    most: size,
    at: now,
    project: sql`project`,
    data: sql`'{}'::text`
  })
  return sql<Row>`
    with due as materialized (
      select ctid as place, id, ${isPlain(db)} as is_plain from ${schema}.jobs
      where state = 'scheduled' and run_at <= ${now} order by run_at limit ${size} for update skip locked
    ), expired as materialized (
      select id from ${schema}.jobs where deadline <= ${now} and state <> 'processing'
      order by deadline limit ${size} for update skip locked
    ), ${queries},
    promoted as (
      update ${schema}.jobs set state = 'pending', reason = null, version = version + 1, head = ${sql.literal(head)}
      where ${isPicked} returning id, project, type, queue, priority, run_at
    )
    select null::uuid as id, project, type, queue, priority, ${Db.millis(db, "min(run_at)")} as "runAt"
    from promoted group by project, type, queue, priority
    union all
    select id, null, null, null, null, null from (
      select id from due
      where (select count(*) from promoted) < (select count(*) from due) and id not in (select id from promoted)
      union all select id from expired
    ) rest`
}

/** Takes up to `size` jobs of each kind, the earliest first, and gives whether it changed any. */
export const promote: MaintenanceTask["run"] = Effect.fnUntraced(function* (store, size) {
  const rows = yield* statement(store, size)
  const ready = rows.flatMap(({ id, ...first }) => (id === null ? [{ _tag: "Ready", ...first } as const] : []))
  yield* afterCommit(store, ready)
  const ticks = rows.flatMap(({ id }) => (id === null ? [] : [{ id, command: { _tag: "Tick" } as const }]))
  return changesOf(yield* executeInBatches(store, ticks)).length > 0 || ready.length > 0
})
