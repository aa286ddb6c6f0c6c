/** Counts new jobs against the day's quota, in the transaction that stores them. No claim or outcome needs its locks. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { QuotaExceeded, until } from "../../../../shared/features/projects/Errors.ts"
import * as Quota from "../../../../shared/features/projects/Quota.ts"
import type { ControlStore } from "../../../engine/controls/change.ts"
import { revisionOf } from "../../../engine/controls/Rulebooks.ts"
import { inRealTime } from "../../../storage/database/background.ts"
import * as Db from "../../../storage/database/Db.ts"
import * as Locks from "../../../storage/database/locks.ts"
import * as Entities from "../../../storage/log/Entities.ts"
import { kind } from "./stream.ts"

/** How long to wait for open transactions that hold the last of the room. Waiting for their locks could deadlock. */
const PAUSE = 20
const MAX_PAUSES = 250

/** A shard with this many events since its last snapshot is left to `reserve`, since only that writes a new one. */
export const MAX_TAIL = 256

/** Locks the shard with this name until the transaction ends, and holds if it was free. */
export const tryLock = (db: Db.Db, project: string, name: Fragment): Fragment =>
  db.sql`pg_try_advisory_xact_lock(${Locks.keyOf(db, ["quota", project], name)})`

const lock = (db: Db.Db, project: string, shards: ReadonlyArray<number>) =>
  db.sql<{ readonly shard: number; readonly locked: boolean }>`
    select shard, ${tryLock(db, project, db.sql`shard::text`)} as locked from unnest(${shards}::integer[]) as shard`

/** A project's shards, with its limit, at one instant. */
export interface Survey {
  readonly now: number
  readonly limit: number | null
  /** The shard to try first: one that is due a snapshot, or else one that is the same for as long as a connection lasts. */
  readonly first: number
  readonly entities: ReadonlyArray<Entities.Entity<Quota.Shard>>
  readonly used: ReadonlyArray<number>
  readonly total: number
}

export const survey: (store: ControlStore, project: string) => Effect.Effect<Survey, SqlError> = Effect.fnUntraced(
  function* (store, project) {
    const { now, pid, revision, stored } = Db.only(
      yield* store.sql<{ now: number; revision: number; pid: number; stored: string }>`
        select ${Db.millis(store, store.now)} as now, ${revisionOf(store, project)} as revision, pg_backend_pid() as pid, (
          select coalesce(json_agg(shard), '[]')::text from (
            select stream, project, kind, name, version, snapshot, state from ${store.schema}.entities
            where project = ${project} and kind = ${kind.kind}
          ) shard) as stored`
    )
    const found = JSON.parse(stored) as Survey["entities"]
    const entities = Array.from(
      { length: Quota.SHARDS },
      (_, n) => found.find(({ name }) => name === String(n)) ?? Entities.blank(kind, project, String(n))
    )
    const used = entities.map(({ state }) => Quota.usedBy(state, now))
    const due = entities.findIndex(({ snapshot, version }) => version - snapshot >= MAX_TAIL)
    const first = due === -1 ? pid : due
    const { limits } = yield* store.rulebooks.at(store, project, revision)
    return { now, first, entities, used, limit: limits.jobsPerDay, total: used.reduce((sum, part) => sum + part) }
  }
)

/** Room that is this transaction's to use. */
export interface Reservation {
  /** As it will be once the jobs are counted. */
  readonly quota: Quota.Quota
  readonly record: Effect.Effect<void, SqlError>
}

const reservation = (store: ControlStore, { entities, now }: Survey, counts: ReadonlyMap<number, number>) => {
  const changes = entities.map((entity, shard) => {
    const count = counts.get(shard)
    // Another transaction may have seen midnight first.
    const end = Math.max(entity.state.until, Quota.endOfDay(now))
    return { entity, events: count === undefined ? [] : [{ _tag: "Counted", count, until: end } as const] }
  })
  return Entities.record(store, kind, changes, now)
}

/** Locks shards that have room for `count` jobs, and writes nothing. It is `undefined` if there is no quota. */
export const reserve: (
  store: ControlStore,
  project: string,
  count: number,
  ifBusy: "wait" | "refuse"
) => Effect.Effect<Reservation | QuotaExceeded | undefined, SqlError> = Effect.fnUntraced(
  function* (store, project, count, ifBusy) {
    const [held, busy] = [new Set<number>(), new Set<number>()]
    for (let pauses = 0; ;) {
      const found = yield* survey(store, project)
      const { limit, now, total } = found
      if (limit === null) return undefined
      const refusal = (at: number) => new QuotaExceeded({ limit, used: total, requested: count, ...until(at, now) })
      const decision = Quota.decide({ ...found, limit, held, busy }, count)
      switch (decision._tag) {
        case "Refuse":
          return refusal(Quota.endOfDay(now))
        case "Count": {
          const quota = { limit, used: total + count, resetAt: new Date(Quota.endOfDay(now)) }
          return { quota, record: reservation(store, found, decision.counts) }
        }
        case "Lock":
          for (const { locked, shard } of yield* lock(store, project, decision.shards))
            (locked ? held : busy).add(shard)
          break
        case "Wait":
          if (ifBusy === "refuse" || ++pauses > MAX_PAUSES) return refusal(now + PAUSE * MAX_PAUSES)
          busy.clear()
          yield* inRealTime(Effect.sleep(PAUSE))
      }
    }
  }
)
