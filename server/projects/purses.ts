/** Counts new jobs against the day's quota, in the transaction that stores them. No claim or outcome needs its locks. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { QuotaExceeded, until } from "../../shared/project/Errors.ts"
import * as Quota from "../../shared/project/Quota.ts"
import type { Desk } from "../controls/change.ts"
import { revisionOf } from "../controls/Rulebooks.ts"
import { inRealTime } from "../database/background.ts"
import * as Db from "../database/Db.ts"
import * as Entities from "../log/Entities.ts"
import { purses as kind } from "./streams.ts"

/** How long to wait for open transactions that hold the last of the room. Waiting for their locks could deadlock. */
const PAUSE = 20
const MAX_PAUSES = 250

/** A purse with this many events since its snapshot is left to `reserve`, whose write takes the next. */
export const MAX_TAIL = 256

/** Locks the purse with this name until the transaction ends, and holds if it was free. */
export const tryLock = ({ schemaName, sql }: Db.Db, project: string, name: Fragment): Fragment =>
  sql`pg_try_advisory_xact_lock(hashtextextended(${`${schemaName} quota ${project} `} || ${name}, 0))`

const lock = (db: Db.Db, project: string, purses: ReadonlyArray<number>) =>
  db.sql<{ readonly purse: number; readonly locked: boolean }>`
    select purse, ${tryLock(db, project, db.sql`purse::text`)} as locked from unnest(${purses}::integer[]) as purse`

/** A project's purses, with its limit, at one instant. */
export interface Survey {
  readonly now: number
  readonly limit: number | null
  /** The purse to try first: one that is due a snapshot, or else one that is the same for as long as a connection lasts. */
  readonly first: number
  readonly entities: ReadonlyArray<Entities.Entity<Quota.Purse>>
  readonly used: ReadonlyArray<number>
  readonly total: number
}

export const survey: (desk: Desk, project: string) => Effect.Effect<Survey, SqlError> = Effect.fnUntraced(
  function* (desk, project) {
    const { now, pid, revision, stored } = Db.only(
      yield* desk.sql<{ now: number; revision: number; pid: number; stored: string }>`
        select ${Db.millis(desk, desk.now)} as now, ${revisionOf(desk, project)} as revision, pg_backend_pid() as pid, (
          select coalesce(json_agg(purse), '[]')::text from (
            select stream, project, kind, name, version, snapshot, state from ${desk.schema}.entities
            where project = ${project} and kind = ${kind.kind}
          ) purse) as stored`.unprepared
    )
    const found = JSON.parse(stored) as Survey["entities"]
    const entities = Array.from(
      { length: Quota.PURSES },
      (_, n) => found.find(({ name }) => name === String(n)) ?? Entities.blank(kind, project, String(n))
    )
    const used = entities.map(({ state }) => Quota.usedBy(state, now))
    const due = entities.findIndex(({ snapshot, version }) => version - snapshot >= MAX_TAIL)
    const first = due === -1 ? pid : due
    const { limits } = yield* desk.rulebooks.at(desk, project, revision)
    return { now, first, entities, used, limit: limits.jobsPerDay, total: used.reduce((sum, part) => sum + part) }
  }
)

/** Room that is this transaction's to use. */
export interface Reservation {
  /** As it will be once the jobs are counted. */
  readonly quota: Quota.Quota
  readonly record: Effect.Effect<void, SqlError>
}

const reservation = (desk: Desk, { entities, now }: Survey, counts: ReadonlyMap<number, number>) => {
  const changes = entities.map((entity, purse) => {
    const count = counts.get(purse)
    // Another transaction may have seen midnight first.
    const end = Math.max(entity.state.until, Quota.endOfDay(now))
    return { entity, events: count === undefined ? [] : [{ _tag: "Counted", count, until: end } as const] }
  })
  return Entities.record(desk, kind, changes, now)
}

/** Locks purses that have room for `count` jobs, and writes nothing. It is `undefined` if there is no quota. */
export const reserve: (
  desk: Desk,
  project: string,
  count: number,
  ifBusy: "wait" | "refuse"
) => Effect.Effect<Reservation | QuotaExceeded | undefined, SqlError> = Effect.fnUntraced(
  function* (desk, project, count, ifBusy) {
    const [held, busy] = [new Set<number>(), new Set<number>()]
    for (let pauses = 0; ;) {
      const found = yield* survey(desk, project)
      const { limit, now, total } = found
      if (limit === null) return undefined
      const refusal = (at: number) => new QuotaExceeded({ limit, used: total, requested: count, ...until(at, now) })
      const decision = Quota.decide({ ...found, limit, held, busy }, count)
      switch (decision._tag) {
        case "Refuse":
          return refusal(Quota.endOfDay(now))
        case "Count": {
          const quota = { limit, used: total + count, resetAt: new Date(Quota.endOfDay(now)) }
          return { quota, record: reservation(desk, found, decision.counts) }
        }
        case "Lock":
          for (const { locked, purse } of yield* lock(desk, project, decision.purses)) (locked ? held : busy).add(purse)
          break
        case "Wait":
          if (ifBusy === "refuse" || ++pauses > MAX_PAUSES) return refusal(now + PAUSE * MAX_PAUSES)
          busy.clear()
          yield* inRealTime(Effect.sleep(PAUSE))
      }
    }
  }
)
