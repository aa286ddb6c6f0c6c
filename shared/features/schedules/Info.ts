/** A schedule as the API, the command line and the dashboard show it. */
import * as Schema from "effect/Schema"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import { Outcome } from "./Event.ts"
import { Shown, type Spec } from "./Spec.ts"
import type { Schedule } from "./State.ts"

const nullable = Schema.NullOr

/**
 * Why a schedule is or is not ticking. It is `waiting_for_code` while no worker has its custom rule or its declared job
 * type, and `finished` once its rule has given `null`.
 */
const Status = Schema.Literals(["active", "paused", "failing", "waiting_for_code", "finished"])

/** A schedule, with its status and its next and latest runs. */
export const ScheduleInfo = Schema.Struct({
  id: described(Schema.String, "The schedule's id, which whoever sets it chooses."),
  ...Shown.fields,
  payload: Field.payload,
  /** Whether it comes from the `schedule` option of its job type. */
  declared: described(Schema.Boolean, "Whether it comes from its job type's code."),
  status: described(Status, "Why it is or is not ticking."),
  problem: described(nullable(Schema.String), "What went wrong, while it is failing."),
  /** `null` while it is paused or the time is not known, as when a continuous job is running. */
  nextRunAt: described(nullable(Schema.Date), "It is null while the schedule is paused or the time is not known."),
  lastRun: described(
    nullable(
      Schema.Struct({
        tickAt: described(Schema.Date, "The time of the tick."),
        jobId: Field.jobId,
        outcome: described(nullable(Outcome), "How it ended. It is null until then.")
      })
    ),
    "The latest tick that made a job."
  )
})
export type ScheduleInfo = typeof ScheduleInfo.Type

const statusOf = ({ fault, nextAt, paused, pendingRule, stalled }: Schedule, { timing }: Spec): typeof Status.Type => {
  if (paused) return "paused"
  if (fault !== null) return "failing"
  if (stalled || pendingRule !== null) return "waiting_for_code"
  return nextAt === null && timing._tag === "Custom" ? "finished" : "active"
}

/** `undefined` for a schedule that has been removed, or never was. */
export const describe = (id: string, schedule: Schedule): ScheduleInfo | undefined => {
  const { declaredBy, fault, last, nextAt, paused, spec } = schedule
  if (spec === null) return undefined
  return {
    id,
    ...spec,
    timing: spec.timing._tag === "Custom" ? { _tag: "Custom" } : spec.timing,
    payload: JSON.parse(spec.payload) as Schema.Json,
    declared: declaredBy !== null,
    status: statusOf(schedule, spec),
    problem: fault?.message ?? null,
    nextRunAt: paused || nextAt === null ? null : new Date(nextAt),
    lastRun: last && { ...last, tickAt: new Date(last.tickAt) }
  }
}
