/** Enqueues and retries that have to look at other jobs first: those with an idempotency key or a unique key. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { IdempotencyConflict } from "../../shared/Errors.ts"
import { type Admission, admitKeys, type NewJob } from "../../shared/job/admitKeys.ts"
import { holdsUniqueKey, type Job } from "../../shared/job/State.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { execute } from "./execute.ts"
import { insert } from "./insert.ts"
import * as Rows from "./rows.ts"
import type { Store } from "./Store.ts"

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

/** Whether a job has a key of either kind. */
export const isKeyed = ({ terms }: NewJob): boolean =>
  terms.idempotencyKey !== undefined || terms.uniqueKey !== undefined

const keysOf = ({ project, terms: { idempotencyKey, type, uniqueKey } }: NewJob): Keys => ({
  project,
  type,
  idempotencyKey,
  uniqueKey
})

const wasStored = ({ schema, sql }: Store, job: NewJob | undefined) =>
  job === undefined
    ? Effect.succeed(false)
    : Effect.map(sql`select from ${schema}.events where stream = ${job.id} and version = 1`, (rows) => rows.length > 0)

/**
 * Stores new jobs, all or none, as their keys allow, and gives the id that stands for each. If the commit's reply is
 * lost, the same effect can be run again.
 */
export const insertKeyed = (
  store: Store,
  jobs: ReadonlyArray<NewJob>
): Effect.Effect<ReadonlyArray<string>, IdempotencyConflict | SqlError> => {
  let tried: Admission | undefined
  const admit = Effect.gen(function* () {
    const { now, stored } = yield* lockKeys(store, jobs.filter(isKeyed).map(keysOf))
    if (tried !== undefined && (yield* wasStored(store, tried.accepted[0]))) return tried.ids
    tried = yield* Effect.fromResult(admitKeys(jobs, stored, now))
    // The rules refuse to replace a job that has started meanwhile, and the new one follows it.
    const requests = tried.replaced.map(({ by, id }) => ({ id, command: { _tag: "Replace", by } as const }))
    yield* Transaction.whole(store, Effect.andThen(insert(store, tried.accepted), execute(store, requests)))
    return tried.ids
  })
  return Transaction.atomically(store, admit)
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
