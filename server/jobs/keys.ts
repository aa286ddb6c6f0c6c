/** Enqueues and retries that have to look at other jobs first: those with a key, a parent, a quota, or a throttle that refuses. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import { IdempotencyConflict } from "../../shared/Errors.ts"
import { type Admission, admitKeys, type NewJob } from "../../shared/job/admitKeys.ts"
import { holdsUniqueKey, type Job } from "../../shared/job/State.ts"
import { inRealTime } from "../database/background.ts"
import { confirm } from "../database/confirm.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { execute } from "./execute.ts"
import { insert } from "./insert.ts"
import * as Rows from "./rows.ts"
import type { Consent, Objection, Store } from "./Store.ts"

/** Why jobs that were well formed were not stored. */
export type WriteError = IdempotencyConflict | Objection | SqlError

/** The id that a request chose is that of something else. */
export class IdInUse extends IdempotencyConflict {
  override get message(): string {
    return `body.id: ${this.jobId} was used for something else. Each new request needs a new id`
  }
}

interface Keys {
  readonly project: string
  readonly type: string
  readonly idempotencyKey?: string | undefined
  readonly uniqueKey?: string | undefined
}

/**
 * Locks keys, then reads the jobs that have them. The lock is an upsert because that has no limit on the number of
 * keys, and makes a `repeatable read` caller fail rather than miss a rival. No claim or outcome touches these rows.
 */
const lockKeys = (store: Store, keys: ReadonlyArray<Keys>) => {
  const { now, schema, sql } = store
  const wanted = sql`json_to_recordset(${JSON.stringify(keys)}::json)
    as wanted (project text, type text, "idempotencyKey" text, "uniqueKey" text)`
  return Transaction.send(store, [
    sql`
      insert into ${schema}.key_locks (key, locked_at)
      select distinct left(encode(sha256(convert_to(name::text, 'UTF8')), 'hex'), 32)::uuid, ${now}
      from ${wanted}, lateral (
        select array[project, "idempotencyKey"] where "idempotencyKey" is not null
        union all select array[project, type, "uniqueKey"] where "uniqueKey" is not null
      ) as key (name)
      order by 1
      on conflict (key) do update set locked_at = excluded.locked_at`,
    sql<Job>`
      select distinct on (job.id) ${Rows.selection(store)} from ${wanted}, lateral (
        select * from ${Rows.all(store)} job where project = wanted.project and idempotency_key = "idempotencyKey"
        union all
        select * from ${schema}.jobs where project = wanted.project and type = wanted.type and unique_key = "uniqueKey"
      ) job`,
    Db.selectNow(store)
  ]).pipe(Effect.map(([, stored, clock]) => ({ stored, now: Db.only(clock).now })))
}

const isKeyed = ({ terms }: NewJob) => terms.idempotencyKey !== undefined || terms.uniqueKey !== undefined

/** Whether storing a job depends on other jobs, apart from how many there have been today. */
export const isEntangled = (job: NewJob): boolean =>
  isKeyed(job) ||
  job.screens !== undefined ||
  job.terms.after !== undefined ||
  job.terms.batches !== undefined ||
  job.terms.opened === true

/** Whether storing a job depends on other jobs. */
export const isGuarded = (job: NewJob): boolean => job.metered === true || isEntangled(job)

const keysOf = ({ project, terms: { idempotencyKey, type, uniqueKey } }: NewJob): Keys => ({
  project,
  type,
  idempotencyKey,
  uniqueKey
})

/** How long an application's transaction looks for a job to come free, before it lets Postgres wait and find deadlocks. */
const politely = { schedule: Schedule.spaced("10 millis"), times: 500 }

/**
 * Those of these jobs that are not running. Waiting for a row's lock could end with holding that of a job that has just
 * started, which an application's transaction must not; so there the rows are locked only while they are free.
 */
const atRest = Effect.fnUntraced(function* (store: Store, ids: ReadonlyArray<string>) {
  if (ids.length === 0 || !Transaction.isForeign(store, yield* Effect.context())) return new Set(ids)
  const resting = store.sql`select id from ${store.schema}.jobs where id = any(${ids}::uuid[]) and state <> 'processing'`
  const look = store.sql<{ readonly id: string; readonly locked: boolean }>`
    select id, id in (${resting} for update skip locked) as locked from (${resting}) job`.unprepared
  const rows = yield* inRealTime(
    Effect.repeat(look, { ...politely, until: (found) => found.every(({ locked }) => locked) })
  )
  return new Set(rows.map(({ id }) => id))
})

const replace = Effect.fnUntraced(function* (store: Store, replaced: Admission["replaced"]) {
  const resting = yield* atRest(
    store,
    replaced.map(({ id }) => id)
  )
  // The rules refuse to replace a job that has started meanwhile, and the new one follows it.
  yield* execute(
    store,
    replaced.flatMap(({ by, id }) => (resting.has(id) ? [{ id, command: { _tag: "Replace", by } as const }] : []))
  )
})

/** Whether a job with this id is in the log, and as safe there as any commit. */
export const wasStored: (store: Store, job: Pick<NewJob, "id"> | undefined) => Effect.Effect<boolean, SqlError> =
  Effect.fnUntraced(function* (store, job) {
    if (job === undefined) return false
    const rows = yield* store.sql`select from ${store.schema}.events where stream = ${job.id} and version = 1`
      .unprepared
    if (rows.length > 0) yield* confirm(store)
    return rows.length > 0
  })

/**
 * Stores new jobs, all or none, as their keys and the capabilities allow, and gives the id that stands for each. If
 * the commit's reply is lost, the same effect can be run again.
 */
export const insertGuarded = (
  store: Store,
  jobs: ReadonlyArray<NewJob>
): Effect.Effect<ReadonlyArray<string>, WriteError> => {
  let tried: Admission | undefined
  const admit = Effect.gen(function* () {
    const keys = jobs.filter(isKeyed).map(keysOf)
    const { now, stored } = keys.length > 0 ? yield* lockKeys(store, keys) : { now: 0, stored: [] }
    if (tried !== undefined && (yield* wasStored(store, tried.accepted[0]))) return Result.succeed(tried.ids)
    const admission = admitKeys(jobs, stored, now)
    // A conflict vouches for the first job, so the locks are committed, which does what `confirm` does.
    if (Result.isFailure(admission)) return Result.fail(admission.failure)
    const { accepted, ids, replaced } = (tried = admission.success)
    const records: Array<Consent["record"]> = []
    for (const capability of store.capabilities) {
      const verdict = capability.screen && (yield* capability.screen(store, accepted))
      if (verdict === undefined) continue
      // A refusal is a result here, not a failure, so that its notice is committed.
      if (!("record" in verdict)) return Result.fail(verdict)
      records.push(verdict.record)
    }
    const afterInsert = Effect.forEach(
      store.capabilities,
      (capability) => capability.afterInsert?.(store, accepted) ?? Effect.void
    )
    yield* Transaction.uninterrupted(
      store,
      Effect.all([...records, insert(store, accepted), afterInsert, replace(store, replaced)])
    )
    return Result.succeed(ids)
  })
  return Effect.flatMap(Transaction.atomically(store, admit), (result) =>
    Effect.fromResult<ReadonlyArray<string>, IdempotencyConflict | Objection>(result)
  )
}

/** Whether another unfinished job holds the unique key that this one would. The key stays locked. */
export const hasRival = (store: Store, job: Job): Effect.Effect<boolean, SqlError> =>
  job.uniqueKey === null
    ? Effect.succeed(false)
    : Effect.map(
        lockKeys(store, [{ project: job.project, type: job.type, uniqueKey: job.uniqueKey }]),
        ({ now, stored }) =>
          holdsUniqueKey(job, now) && stored.some((other) => other.id !== job.id && holdsUniqueKey(other, now))
      )
