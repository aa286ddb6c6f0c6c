/**
 * The outbox that tells a schedule that one of its jobs has ended. Recording an outcome only adds an entry, so it never
 * takes a schedule's lock.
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

/** Adds an outbox entry for each scheduled job that has just ended. */
export const reaction =
  (store: Store): Reaction =>
  (changes, now) => {
    const ended = changes.filter(
      ({ after, before }) => after.schedule !== null && after.finishedAt !== null && before.finishedAt === null
    )
    const entries = ended.map(({ after: { id, project, schedule, startedAt, state } }) => ({
      job: id,
      project,
      schedule,
      outcome: state === "deleted" ? "cancelled" : state,
      ran_for: Math.max(0, now - (startedAt ?? now)),
      at: Db.timestamp(now)
    }))
    return Outbox.add(store, outbox, entries)
  }

type End = Extract<Command, { readonly _tag: "End" }>

/** Takes a schedule's oldest outbox entries, in order, as commands. */
export const take: (db: Db.Db, project: string, id: string) => Effect.Effect<ReadonlyArray<End>, SqlError> =
  Effect.fnUntraced(function* (db, project, id) {
    const entries = yield* db.sql<Omit<End, "_tag" | "random">>`
      with taken as (${Outbox.taking(db, outbox, { project: [project], schedule: [id] })})
      select job as "jobId", outcome, ran_for as "ranFor", ${Db.millis(db, "at")} as at from taken order by at, job`
    const random = yield* Random.next
    return entries.map((one) => ({ ...one, _tag: "End", random }))
  })
