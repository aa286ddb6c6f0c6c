/** What a run reads of its job. It is planned afresh, since it runs on the application's connections. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Event from "../../shared/job/Event.ts"
import type { Outlook } from "../../shared/step/Wait.ts"
import * as Db from "../database/Db.ts"
import * as Log from "../log/read.ts"

/** A job's events after a version. Its waits have no use for the results of steps, which may be large. */
export const eventsAfter = (
  db: Db.Db,
  id: string,
  version: number,
  purpose: "all" | "waits"
): Effect.Effect<ReadonlyArray<Event.Recorded>, SqlError> =>
  Effect.map(
    db.sql<Log.Row>`
      select ${Log.columns(db)}, case when ${purpose === "all"} or type <> 'StepCompleted' then body end as body
      from ${db.schema}.events where stream = ${id} and version > ${Math.max(1, version)} order by version`.unprepared,
    (rows) => rows.map((row) => Log.recorded<Event.Event>(row, Event.bodyField))
  )

interface Row {
  readonly now: number
  readonly hasNotes: boolean
  /** For each child: `null` while it is unfinished, and 0 if it is gone. */
  readonly ends: ReadonlyArray<number | null>
}

/** The time, when some children ended, and whether word is on its way to a job. */
export const survey = (
  db: Db.Db,
  id: string,
  children: ReadonlyArray<string>
): Effect.Effect<Outlook & Pick<Row, "hasNotes">, SqlError> => {
  const { now, schema, sql } = db
  const ends =
    children.length === 0
      ? sql`'{}'::float8[]`
      : sql`array(
          select case when not exists (select from ${schema}.jobs where id = child)
            then coalesce((select ${Db.millis(db, "finished_at")} from ${schema}.finished_jobs where id = child), 0) end
          from unnest(${children}::uuid[]) with ordinality as given (child, n) order by n)`
  const statement = sql<Row>`
    select ${Db.millis(db, now)} as now, exists (select from ${schema}.step_notes where job = ${id}) as "hasNotes",
      ${ends} as ends`
  return Effect.map(statement.unprepared, (rows) => {
    const { ends: times, ...rest } = Db.only(rows)
    return { ...rest, finished: new Map(times.flatMap((at, n) => (at === null ? [] : [[children[n] ?? "", at]]))) }
  })
}
