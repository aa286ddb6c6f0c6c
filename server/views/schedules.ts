import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Event } from "../../shared/schedule/Event.ts"
import type { ScheduleInfo } from "../../shared/schedule/Info.ts"
import type { ScheduleView } from "../../shared/view/Info.ts"
import { nextRuns, RECENT, recentRuns } from "../../shared/view/ticks.ts"
import type { Db } from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import * as Log from "../log/read.ts"
import { kind } from "../schedules/stream.ts"
import { groupBy } from "./groupBy.ts"

/** Some schedules, with their next runs and what came of their latest. */
export const scheduleViews: (
  db: Db,
  project: string,
  schedules: ReadonlyArray<ScheduleInfo>
) => Effect.Effect<ReadonlyArray<ScheduleView>, SqlError> = Effect.fnUntraced(function* (db, project, schedules) {
  const { schema, sql } = db
  const rows = yield* Transaction.sendOne(
    db,
    sql<Log.Row & { readonly id: string }>`
      select wanted.id, event.* from unnest(${schedules.map(({ id }) => id)}::text[]) as wanted (id), lateral (
        select stream from ${schema}.entities where project = ${project} and kind = ${kind.kind} and name = wanted.id limit 1
      ) schedule, lateral (
        select ${Log.columns(db)} from ${schema}.events events
        where events.stream = schedule.stream and type in ('Fired', 'Triggered', 'Skipped', 'Ended')
        order by version desc limit ${3 * RECENT}
      ) event`
  )
  const events = groupBy(rows, ({ id }) => id)
  return schedules.map((schedule) => ({
    ...schedule,
    nextRuns: nextRuns(schedule),
    recent: recentRuns((events.get(schedule.id) ?? []).map((row) => Log.recorded<Event>(row, {})))
  }))
})
