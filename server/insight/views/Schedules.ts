import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Event } from "../../../shared/features/schedules/Event.ts"
import type { ScheduleInfo } from "../../../shared/features/schedules/Info.ts"
import type { ScheduleView } from "../../../shared/insight/views/Info.ts"
import { nextRuns, RECENT, recentRuns } from "../../../shared/insight/views/Ticks.ts"
import { kind } from "../../features/schedules/Stream.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { groupBy } from "./Lanes.ts"

/** Adds to each schedule its next runs, and the outcomes of its latest. */
export const scheduleViews: (
  db: Db,
  project: string,
  schedules: ReadonlyArray<ScheduleInfo>
) => Effect.Effect<ReadonlyArray<ScheduleView>, SqlError> = Effect.fnUntraced(function* (db, project, schedules) {
  const { schema, sql } = db
  const rows = yield* sql<Log.Row & { readonly id: string }>`
    select wanted.id, event.* from unnest(${schedules.map(({ id }) => id)}::text[]) as wanted (id), lateral (
      select stream from ${schema}.entities where project = ${project} and kind = ${kind.kind} and name = wanted.id limit 1
    ) schedule, lateral (
      select ${Log.columns(db)} from ${Streams.ofEntity(db, sql`schedule.stream`)} event
      where type in ${Streams.tags<Event>(db, "Fired", "Triggered", "Skipped", "Ended")}
      order by version desc limit ${3 * RECENT}
    ) event`
  const events = groupBy(rows, ({ id }) => id)
  return schedules.map((schedule) => ({
    ...schedule,
    nextRuns: nextRuns(schedule),
    recent: recentRuns((events.get(schedule.id) ?? []).map((row) => Log.recorded<Event>(row, {})))
  }))
})
