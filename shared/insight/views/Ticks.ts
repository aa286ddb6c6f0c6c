/** A schedule's upcoming and recent ticks. */
import * as Result from "effect/Result"
import * as Cron from "../../features/schedules/Cron.ts"
import type { Event } from "../../features/schedules/Event.ts"
import type { ScheduleInfo } from "../../features/schedules/Info.ts"
import type { ScheduleView } from "./Info.ts"

const NEXT = 5
export const RECENT = 10

/** Only a cron expression or an interval can predict the ticks after the next one. */
export const nextRuns = ({ nextRunAt, timing }: Pick<ScheduleInfo, "nextRunAt" | "timing">): ReadonlyArray<Date> => {
  if (nextRunAt === null) return []
  const rule =
    timing._tag === "Cron"
      ? Result.getOrUndefined(Cron.stored(timing.expression, timing.timezone))
      : timing._tag === "Interval" && ((after: number) => after + timing.every)
  return [nextRunAt, ...(rule ? Cron.ticks(rule, +nextRunAt, NEXT - 1).map((tick) => new Date(tick)) : [])]
}

/** The outcomes of the latest ticks and triggers. `events` are newest first. */
export const recentRuns = (events: ReadonlyArray<Event & { readonly at: number }>): ScheduleView["recent"] => {
  const ends = events.filter((event) => event._tag === "Ended")
  const runs = events.flatMap((event): ScheduleView["recent"] => {
    if (event._tag === "Skipped") {
      return [{ at: new Date(event.tickAt), jobId: null, outcome: "skipped", reason: event.reason, ranFor: null }]
    }
    if (event._tag !== "Fired" && event._tag !== "Triggered") return []
    const { outcome = "unfinished", ranFor = null } = ends.find(({ jobId }) => jobId === event.jobId) ?? {}
    const at = new Date(event._tag === "Fired" ? event.tickAt : event.at)
    return [{ at, jobId: event.jobId, outcome, reason: null, ranFor }]
  })
  return runs.slice(0, RECENT)
}
