/** The handlers of the routes on schedules. */
import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import * as Settings from "../../../../shared/engine/jobs/Settings.ts"
import type { endpoints, forDashboard, Recurring } from "../../../../shared/entries/http/Recurring.ts"
import * as Cron from "../../../../shared/features/schedules/Cron.ts"
import { ScheduleNotFound } from "../../../../shared/features/schedules/Errors.ts"
import type { ScheduleInfo } from "../../../../shared/features/schedules/Info.ts"
import * as Launch from "../../../features/schedules/Launch.ts"
import * as Jobs from "../../api/Jobs.ts"
import * as Schedules from "../../api/Schedules.ts"
import { withClient } from "../../api/Spoor.ts"
import { refuse } from "../request/Errors.ts"
import { type Handlers, pageOf } from "./Handlers.ts"

const names = Settings.namesIn("schedule")
const unset = { ...Record.map(Settings.fields(names), () => null), tags: [] }

/** A type error here means that `Recurring` lacks a field for one of a schedule's options. */
const optionsOf = (options: ScheduleInfo["options"]): Pick<Recurring, Settings.NameIn<"schedule">> => ({
  ...unset,
  ...Settings.pick(options, names)
})

const toRecurring = ({ options, timing, ...schedule }: ScheduleInfo): Recurring => ({
  ...schedule,
  cronExpression: timing._tag === "Cron" ? timing.expression : null,
  timezone: timing._tag === "Cron" ? timing.timezone : null,
  interval: timing._tag === "Interval" ? timing.every : null,
  enabled: schedule.status !== "paused",
  ...optionsOf(options)
})

const timingOf = (cron: string | undefined, every: number | undefined, timezone = "UTC") =>
  Effect.gen(function* () {
    if (cron !== undefined && every === undefined) return { cron, timezone }
    if (cron !== undefined || every === undefined) {
      return yield* refuse("invalid_request", "body: Give one of cron_expression and interval_seconds")
    }
    // An interval ignores the time zone, but forms send one anyway. Validate it, so that a typo is still reported.
    yield* Effect.fromResult(Cron.make("@daily", timezone))
    return { every }
  })

export const handlers: Handlers<typeof endpoints> = {
  setRecurring: ({ params, payload }) => {
    const { cronExpression, enabled, interval, timezone, type: job, ...rest } = payload
    const paused = enabled === undefined ? undefined : !enabled
    return timingOf(cronExpression, interval, timezone).pipe(
      Effect.flatMap((timing) => Schedules.set(params.id, { ...rest, ...timing, job, paused })),
      Effect.map(toRecurring)
    )
  },

  listRecurring: ({ query: { cursor, limit = 100 } }) =>
    Schedules.list({ after: cursor, limit: limit + 1 }).pipe(
      Effect.map((schedules) => pageOf(schedules.map(toRecurring), limit, ({ id }) => id))
    ),

  getRecurring: ({ params }) => Effect.map(Schedules.get(params.id), toRecurring),

  deleteRecurring: ({ params: { id } }) =>
    Schedules.remove(id).pipe(
      Effect.flatMap((wasThere) => (wasThere ? Effect.void : new ScheduleNotFound({ scheduleId: id })))
    ),

  triggerRecurring: ({ params, payload }) =>
    withClient((client) => Launch.trigger(client, params.id, payload.id?.toLowerCase())).pipe(
      Effect.flatMap((id) => Jobs.get(id))
    ),

  previewCron: ({ query: { expression, ...options } }) =>
    Effect.map(Schedules.preview(expression, options), (runs) => ({ runs }))
}

export const dashboardHandlers: Handlers<typeof forDashboard> = {
  deleteSchedule: ({ query, ...rest }) => handlers.deleteRecurring({ ...rest, params: query }),
  triggerSchedule: ({ query, ...rest }) => handlers.triggerRecurring({ ...rest, params: query })
}
