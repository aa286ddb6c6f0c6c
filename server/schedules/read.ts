import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { HistoryEntry, shown } from "../../shared/schedule/Event.ts"
import { describe, type ScheduleInfo } from "../../shared/schedule/Info.ts"
import type { Schedule } from "../../shared/schedule/State.ts"
import type * as Db from "../database/Db.ts"
import * as Entities from "../log/Entities.ts"
import * as Log from "../log/read.ts"
import { kind, type Stream } from "./stream.ts"

/** A project's schedules by id, after a given one. Only a removed schedule has a time to expire. */
export const list = (
  db: Db.Db,
  project: string,
  after: string,
  limit: number
): Effect.Effect<ReadonlyArray<ScheduleInfo>, SqlError> =>
  Effect.map(
    Entities.select<Schedule>(
      db,
      db.sql`project = ${project} and kind = ${kind.kind} and name > ${after} and expires_at is null order by name limit ${limit}`
    ),
    (found) => found.flatMap(({ name, state }) => describe(name, state) ?? [])
  )

const decode = Schema.decodeUnknownEffect(Schema.Array(HistoryEntry))

/** What is kept of a schedule's events before a version, newest first. */
export const history = (
  db: Db.Db,
  { stream }: Stream,
  before: number,
  limit: number
): Effect.Effect<ReadonlyArray<HistoryEntry>, SqlError> =>
  Effect.flatMap(
    db.sql<Log.Row>`
      select ${Log.columns(db)} from ${db.schema}.events
      where stream = ${stream} and version < ${before} and type = any(${shown}::text[]) order by version desc limit ${limit}`
      .unprepared,
    (rows) => Effect.orDie(decode(rows.map((row) => Log.recorded(row, {}))))
  )
