/**
 * How a schedule hears that its job has ended. The outcome's transaction only leaves a note, so that recording an
 * outcome never waits for a schedule's lock, and holds none.
 */
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { SqlError } from "effect/sql/SqlError"
import type { Command } from "../../../shared/features/schedules/Decide.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Reaction, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"

interface Entry {
  readonly job: string
  readonly project: string
  readonly schedule: string | null
  readonly outcome: string
  readonly ran_for: number
  readonly at: string
}

export const outbox: Outbox.Outbox<Entry, "project" | "schedule"> = {
  table: "schedule_notes",
  columns: { job: "uuid", project: "text", schedule: "text", outcome: "text", ran_for: "float8", at: "timestamptz" },
  key: ["project", "schedule"],
  batch: { order: "at, job", limit: 1000 }
}

/** Leaves a note for each scheduled job among some changes that has just ended. */
export const note =
  (store: Store): Reaction =>
  (changes, now) => {
    const ended = changes.filter(
      ({ after, before }) => after.schedule !== null && after.finishedAt !== null && before.finishedAt === null
    )
    const notes = ended.map(({ after: { id, project, schedule, startedAt, state } }) => ({
      job: id,
      project,
      schedule,
      outcome: state === "deleted" ? "cancelled" : state,
      ran_for: Math.max(0, now - (startedAt ?? now)),
      at: Db.timestamp(now)
    }))
    return Outbox.add(store, outbox, notes)
  }

type End = Extract<Command, { readonly _tag: "End" }>

/** Takes a schedule's oldest notes, in order, as commands. */
export const take: (db: Db.Db, project: string, id: string) => Effect.Effect<ReadonlyArray<End>, SqlError> =
  Effect.fnUntraced(function* (db, project, id) {
    const notes = yield* db.sql<Omit<End, "_tag" | "random">>`
      with taken as (${Outbox.taking(db, outbox, { project: [project], schedule: [id] })})
      select job as "jobId", outcome, ran_for as "ranFor", ${Db.millis(db, "at")} as at from taken order by at, job`
    const random = yield* Random.next
    return notes.map((one) => ({ ...one, _tag: "End", random }))
  })
