/**
 * Counts new jobs against the daily quota, in the transaction that stores them. Claims and outcomes never take these
 * locks.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../../shared/engine/controls/ProjectConfig.ts"
import type { NewJob } from "../../../../shared/engine/jobs/NewJob.ts"
import { QuotaExceeded, until } from "../../../../shared/features/projects/Errors.ts"
import * as Quota from "../../../../shared/features/projects/Quota.ts"
import type { ControlStore } from "../../../engine/controls/Change.ts"
import { revisionOf } from "../../../engine/controls/ProjectConfigs.ts"
import { insert, insertIf } from "../../../engine/jobs/Insert.ts"
import type { Store } from "../../../engine/jobs/Store.ts"
import { inRealTime } from "../../../storage/database/Background.ts"
import * as Db from "../../../storage/database/Db.ts"
import * as Locks from "../../../storage/database/Locks.ts"
import * as Transaction from "../../../storage/database/Transaction.ts"
import { appending } from "../../../storage/log/Append.ts"
import * as Entities from "../../../storage/log/Entities.ts"

/**
 * The stream of one shard, named by its number. Its old events are pruned, but its row stays, so the pruner never
 * blocks a writer.
 */
export const kind: Entities.Kind<Quota.Shard, Quota.Event> = {
  kind: "quota",
  initial: Quota.initial,
  evolve: Quota.evolve,
  expiry: () => null
}

/** How to poll while open transactions hold the last of the quota. Blocking on their locks could deadlock. */
const PAUSE = 20
const MAX_PAUSES = 250

/** A shard with this many events since its last snapshot is left to `reserve`, since only that writes a new one. */
const MAX_TAIL = 256

/** Tries to lock a shard until the transaction ends. True if it got the lock. */
const tryLock = (db: Db.Db, project: string, name: Fragment): Fragment =>
  db.sql`pg_try_advisory_xact_lock(${Locks.keyOf(db, ["quota", project], name)})`

const lock = (db: Db.Db, project: string, shards: ReadonlyArray<number>) =>
  db.sql<{ readonly shard: number; readonly locked: boolean }>`
    select shard, ${tryLock(db, project, db.sql`shard::text`)} as locked from unnest(${shards}::integer[]) as shard`

/** A project's shards, with its limit, at one instant. */
export interface Shards {
  readonly now: number
  readonly limit: number | null
  /** The shard to try first: one that is due a snapshot, or else one fixed by the connection's process id. */
  readonly first: number
  readonly entities: ReadonlyArray<Entities.Entity<Quota.Shard>>
  readonly used: ReadonlyArray<number>
  readonly total: number
}

export const loadShards: (store: ControlStore, project: string) => Effect.Effect<Shards, SqlError> = Effect.fnUntraced(
  function* (store, project) {
    const { now, pid, revision, stored } = Db.only(
      yield* store.sql<{ now: number; revision: number; pid: number; stored: string }>`
        select ${Db.millis(store, store.now)} as now, ${revisionOf(store, project)} as revision, pg_backend_pid() as pid, (
          select coalesce(json_agg(shard), '[]')::text from (
            select stream, project, kind, name, version, snapshot, state from ${store.schema}.entities
            where project = ${project} and kind = ${kind.kind}
          ) shard) as stored`
    )
    const found = JSON.parse(stored) as Shards["entities"]
    const entities = Array.from(
      { length: Quota.SHARDS },
      (_, n) => found.find(({ name }) => name === String(n)) ?? Entities.blank(kind, project, String(n))
    )
    const used = entities.map(({ state }) => Quota.usedBy(state, now))
    const due = entities.findIndex(({ snapshot, version }) => version - snapshot >= MAX_TAIL)
    const first = due === -1 ? pid : due
    const { limits } = yield* store.configs.at(store, project, revision)
    return { now, first, entities, used, limit: limits.jobsPerDay, total: used.reduce((sum, part) => sum + part) }
  }
)

/** Quota that this transaction has locked for its jobs. `record` counts them. */
export interface Reservation {
  /** The quota once the jobs are counted. */
  readonly quota: Quota.Quota
  readonly record: Effect.Effect<void, SqlError>
}

const reservation = (store: ControlStore, { entities, now }: Shards, counts: ReadonlyMap<number, number>) => {
  const changes = entities.map((entity, shard) => {
    const count = counts.get(shard)
    // Another transaction may have seen midnight first.
    const end = Math.max(entity.state.until, Quota.endOfDay(now))
    return { entity, events: count === undefined ? [] : [{ _tag: "Counted", count, until: end } as const] }
  })
  return Entities.record(store, kind, changes, now)
}

/** Locks shards with capacity for `count` jobs, and writes nothing. Returns `undefined` if there is no quota. */
export const reserve: (
  store: ControlStore,
  project: string,
  count: number,
  ifBusy: "wait" | "refuse"
) => Effect.Effect<Reservation | QuotaExceeded | undefined, SqlError> = Effect.fnUntraced(
  function* (store, project, count, ifBusy) {
    const [held, busy] = [new Set<number>(), new Set<number>()]
    for (let pauses = 0; ;) {
      const found = yield* loadShards(store, project)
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

/**
 * The common case of `Quota.decide` and `evolve` in SQL: one unlocked shard, already used today, has capacity for all
 * `count` jobs. Otherwise nothing is counted. This is a precondition for `insertIf`, and its value is the day's total.
 */
const countJobs = (db: Db.Db, { project, revision }: ProjectConfig, limit: number, count: number): Fragment => {
  const { now, schema, sql } = db
  const shares = Array.from({ length: Quota.SHARDS }, (_, shard) => Quota.share(limit, shard))
  const appended = appending<Quota.Event>(db, kind.kind, "Counted", {
    from: sql`counted`,
    stream: sql`stream`,
    version: sql`version`,
    at: now,
    project: sql`${project}`,
    data: sql`json_build_object('count', ${count}::integer, 'until', until, 'name', name)`
  })
  return sql`
    today as materialized (
      select stream, name, version, version - snapshot as tail, (${shares}::integer[])[name::integer + 1] as share,
        (state ->> 'used')::integer as used, (state ->> 'until')::bigint as until
      from ${schema}.entities
      where project = ${project} and kind = ${kind.kind} and (state ->> 'until')::bigint > ${Db.millis(db, now)}
    ), shard as materialized (
      select * from (
        select * from today
        where used + ${count}::bigint <= share and tail < ${MAX_TAIL} and not exists (select from today where used > share)
          and ${revisionOf(db, project)} = ${String(revision)}::float8
        offset 0
      ) fitting where ${tryLock(db, project, sql`name`)} limit 1
    ), counted as (
      update ${schema}.entities entity
      set version = shard.version + 1, state = json_build_object('used', used + ${count}::integer, 'until', until)
      from shard where entity.stream = shard.stream and entity.version = shard.version
      returning entity.stream, entity.version, entity.name, until
    ), appended as (${appended}),
    precondition as (select ((select sum(used) from today) + ${count}::integer)::float8 as value from counted)`
}

interface Counted {
  readonly at: number | undefined
  readonly quota: Quota.Quota
}

const inTransaction = Effect.fnUntraced(
  function* (store: Store, jobs: ReadonlyArray<NewJob>, project: string) {
    const found = yield* reserve(store, project, jobs.length, "refuse")
    if (found === undefined || found instanceof QuotaExceeded) return undefined
    yield* found.record
    return { at: yield* insert(store, jobs), quota: found.quota }
  },
  (effect, store) => Transaction.atomically(store, effect)
)

/**
 * Counts and stores a group of jobs, in one statement where possible. Stores none if the unlocked shards lack the
 * capacity for them all.
 */
export const insertCounted = Effect.fnUntraced(function* (
  store: Store,
  jobs: ReadonlyArray<NewJob>,
  project: string
): Effect.fn.Return<Counted | undefined, SqlError> {
  const config = yield* store.configs.recent(store, project)
  const limit = config.limits.jobsPerDay
  const written =
    limit === null ? undefined : yield* insertIf(store, jobs, countJobs(store, config, limit, jobs.length))
  if (limit === null || written === undefined) return yield* inTransaction(store, jobs, project)
  return { at: written.now, quota: { limit, used: written.value, resetAt: new Date(Quota.endOfDay(written.now)) } }
})
