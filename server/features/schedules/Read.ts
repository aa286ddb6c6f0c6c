/** Reads schedules and their histories. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { HistoryEntry, shown } from "../../../shared/features/schedules/Event.ts"
import type { ScheduleInfo } from "../../../shared/features/schedules/Info.ts"
import type { Schedule } from "../../../shared/features/schedules/State.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type * as Db from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Payload from "./Payload.ts"
import { kind, type Stream } from "./Stream.ts"

const select = (db: Store, where: Fragment) =>
  Effect.map(Entities.select<Schedule>(db, where), (found) =>
    found.flatMap(({ name, project, state }) => Payload.show(db, project, name, state) ?? [])
  )

/** A page of a project's schedules, ordered by id. Only a removed schedule has an expiry. */
export const list = (
  db: Store,
  project: string,
  after: string,
  limit: number
): Effect.Effect<ReadonlyArray<ScheduleInfo>, SqlError> =>
  select(
    db,
    db.sql`project = ${project} and kind = ${kind.kind} and name > ${after} and expires_at is null order by name limit ${limit}`
  )

/** The most schedules that `halted` scans. */
const SCANNED = 20_000

/** Matching the stored text is far cheaper than parsing it. Users' strings cannot match: their quotes are escaped. */
const IS_HALTED = String.raw`"(paused|stalled)":\s*true|"(fault|pendingRule)":\s*\{`

/** Up to `limit` schedules that are paused, failing or waiting for code. The limit drops paused ones first. */
export const halted = (
  db: Store,
  project: string,
  limit: number
): Effect.Effect<ReadonlyArray<ScheduleInfo>, SqlError> => {
  const isOwn = db.sql`project = ${project} and kind = ${kind.kind}`
  return select(
    db,
    db.sql`${isOwn} and name = any(array(
      select name from (
        select name, state::text from ${db.schema}.entities where ${isOwn} and expires_at is null order by name limit ${SCANNED}
      ) schedule where state ~ ${IS_HALTED} order by state ~ '"paused":\\s*true', name limit ${limit}
    )) order by name`
  )
}

const decode = Schema.decodeUnknownEffect(Schema.Array(HistoryEntry))

/** A schedule's retained events before a version, newest first. */
export const history = (
  db: Db.Db,
  schedule: Stream,
  before: number,
  limit: number
): Effect.Effect<ReadonlyArray<HistoryEntry>, SqlError> =>
  Effect.flatMap(Entities.history(db, schedule, shown, before, limit), (events) => Effect.orDie(decode(events)))
