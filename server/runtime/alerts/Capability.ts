/**
 * Alerts are checked and delivered by maintenance tasks, so they need no handler and no slot, and a server without a
 * worker does both. Their code is loaded when it is first due.
 */
import * as Effect from "effect/Effect"
import type { Fragment } from "effect/sql/Statement"
import type { Capability, MaintenanceTask } from "../../engine/jobs/Store.ts"
import { lane } from "../../features/alerts/Deliveries.ts"
import type { Db } from "../../storage/database/Db.ts"
import { lastGrewAt } from "../../storage/log/Head.ts"

/** The least time between a check and an early one. That is as often as an open dashboard asks. */
export const EARLY_GAP = 2000

/**
 * When a project that has not been checked since the log last grew gets an early check, or null if there is none. The
 * gap counts from any project's check, so more projects add no load, and an idle cluster has no early checks.
 */
export const earlyAt = (db: Db): Fragment => {
  const { schema, sql } = db
  const checked = sql`select checked_at from ${schema}.alert_checks where problem is null order by checked_at`
  return sql`case when (${checked} limit 1) < ${lastGrewAt(db)}
    then (${checked} desc limit 1) + ${sql.literal(`interval '${EARLY_GAP} ms'`)} end`
}

const checks: MaintenanceTask = {
  name: "alerts",
  rows: 1,
  due: (db) => db.sql`least((select due_at from ${db.schema}.alert_checks order by due_at limit 1), ${earlyAt(db)})`,
  run: (store) =>
    Effect.flatMap(
      Effect.promise(() => import("./Check.ts")),
      ({ checkNext }) => checkNext(store)
    )
}

const deliveries: MaintenanceTask = {
  name: "alert-delivery",
  rows: 20,
  due: ({ schema, sql }) => sql`(
    select run_at from ${schema}.jobs
    where project = ${lane.project} and type = ${lane.type} and queue = ${lane.queue} and state = 'pending'
    order by -priority, run_at limit 1)`,
  run: (store, size) =>
    Effect.flatMap(
      Effect.promise(() => import("./Deliver.ts")),
      ({ startDue }) => startDue(store, size)
    )
}

export const alerts: Capability = { task: [checks, deliveries] }
