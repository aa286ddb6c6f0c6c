/** Notes that a gate has to be looked at, now or later. Writing one takes no lock, so any transaction can. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"

export const outbox: Outbox.Outbox<{ readonly gate: string; readonly at: string }, "gate"> = {
  table: "gate_checks",
  columns: { gate: "text", at: "timestamptz" },
  key: ["gate"],
  dueAt: "at"
}

/** How soon to look again at a gate when someone else has its lock, or that of a job in its line. */
export const BUSY_PAUSE = 250

/** Schedules checks, by gate. One that is still to come, and no later, makes another needless. */
export const schedule = (
  store: Store,
  checks: ReadonlyMap<string, number>,
  now: number
): Effect.Effect<void, SqlError> => {
  if (checks.size === 0) return Effect.void
  const entries = Array.from(checks, ([gate, at]) => ({ gate, at: Db.timestamp(at) }))
  // As `not exists` it may be planned as a join that reads every later check.
  const clause = store.sql`where (
    select true from ${store.schema}.gate_checks planned
    where planned.gate = entry.gate and planned.at <= entry.at and planned.at > ${Db.timestamp(now)}::timestamptz limit 1
  ) is null`
  return Outbox.add(store, outbox, entries, { clause })
}
