/**
 * Alerts are checked and delivered by maintenance tasks, so they need no handler and no slot, and a server without a
 * worker does both. Their code is loaded when it is first due.
 */
import * as Effect from "effect/Effect"
import type { Capability, MaintenanceTask } from "../../engine/jobs/Store.ts"
import { lane } from "../../features/alerts/Deliveries.ts"

const checks: MaintenanceTask = {
  name: "alerts",
  rows: 1,
  due: ({ schema, sql }) => sql`(select due_at from ${schema}.alert_checks order by due_at limit 1)`,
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
