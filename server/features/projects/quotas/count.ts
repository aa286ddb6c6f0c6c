/** Counts a group of enqueues against the quota, in the statement that stores them where that can be done. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Rulebook } from "../../../../shared/engine/controls/Rulebook.ts"
import type { NewJob } from "../../../../shared/engine/jobs/NewJob.ts"
import { QuotaExceeded } from "../../../../shared/features/projects/Errors.ts"
import * as Quota from "../../../../shared/features/projects/Quota.ts"
import { revisionOf } from "../../../engine/controls/Rulebooks.ts"
import { insert, insertIf } from "../../../engine/jobs/insert.ts"
import type { Store } from "../../../engine/jobs/Store.ts"
import * as Db from "../../../storage/database/Db.ts"
import * as Transaction from "../../../storage/database/Transaction.ts"
import { appending } from "../../../storage/log/append.ts"
import { MAX_TAIL, reserve, tryLock } from "./shards.ts"
import { kind } from "./stream.ts"

/**
 * The common case of `Quota.decide` and `evolve`, set-based: one free shard that is in use today has room for all of
 * `count`. Otherwise nothing is counted. It is a precondition for `insertIf`, whose value is the day's total.
 */
const countJobs = (db: Db.Db, { project, revision }: Rulebook, limit: number, count: number): Fragment => {
  const { now, schema, sql } = db
  const shares = Array.from({ length: Quota.SHARDS }, (_, shard) => Quota.share(limit, shard))
  const noted = appending<Quota.Event>(db, kind.kind, "Counted", {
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
    ), noted as (${noted}),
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

/** Counts and stores all of the jobs, or none if the shards that are free have no room for them all. */
export const insertCounted = Effect.fnUntraced(function* (
  store: Store,
  jobs: ReadonlyArray<NewJob>,
  project: string
): Effect.fn.Return<Counted | undefined, SqlError> {
  const book = yield* store.rulebooks.recent(store, project)
  const limit = book.limits.jobsPerDay
  const written = limit === null ? undefined : yield* insertIf(store, jobs, countJobs(store, book, limit, jobs.length))
  if (limit === null || written === undefined) return yield* inTransaction(store, jobs, project)
  return { at: written.now, quota: { limit, used: written.value, resetAt: new Date(Quota.endOfDay(written.now)) } }
})
