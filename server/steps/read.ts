/** What a run reads of its job. It is planned afresh, since it runs on the application's connections. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Event from "../../shared/job/Event.ts"
import type { Outlook } from "../../shared/step/Wait.ts"
import * as Db from "../database/Db.ts"
import * as Log from "../log/read.ts"

const recorded = (row: Log.Row) => Log.recorded<Event.Event>(row, Event.bodyField)

/** A job's events, but for the first. */
export const history = (db: Db.Db, id: string): Effect.Effect<ReadonlyArray<Event.Recorded>, SqlError> =>
  Effect.map(
    db.sql<Log.Row>`
      select ${Log.columns(db)}, body from ${db.schema}.events where stream = ${id} and version > 1 order by version`
      .unprepared,
    (rows) => rows.map(recorded)
  )

export interface Survey extends Outlook {
  /** Whether word is on its way to the job. */
  readonly hasNotes: boolean
  readonly events: ReadonlyArray<Event.Recorded>
}

/** Each row has how things stand, and an event unless there is none. */
interface Row extends Omit<Log.Row, "type">, Pick<Survey, "now" | "hasNotes"> {
  readonly type: string | null
  /** For each child: `null` while it is unfinished, and 0 if it is gone. */
  readonly ends: ReadonlyArray<number | null>
}

/** How things stand at one moment, with the events since a version. Waits have no use for the results of steps. */
export const survey = (
  db: Db.Db,
  id: string,
  version: number,
  children: ReadonlyArray<string>
): Effect.Effect<Survey, SqlError> => {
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
      ${ends} as ends, ${Log.columns(db)}, body
    from (select) always left join ${schema}.events
      on stream = ${id} and version > ${Math.max(1, version)} and type not in ('StepCompleted', 'ChildrenEnded')
    order by version`
  return Effect.map(statement.unprepared, (rows) => {
    const first = Db.only(rows)
    return {
      now: first.now,
      hasNotes: first.hasNotes,
      finished: new Map(first.ends.flatMap((at, n) => (at === null ? [] : [[children[n] ?? "", at]]))),
      events: rows.flatMap(({ type, ...row }) => (type === null ? [] : recorded({ ...row, type })))
    }
  })
}
