/**
 * Idempotency keys and unique keys, and the replacement of a job by a newer one with its unique key.
 *
 * A running job is replaced through an outbox entry, since the caller's transaction must not lock its row. The entry is
 * read as the run ends, so that the job does not run again. The task `replaced-jobs` deletes it afterwards.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import {
  type Admission,
  admitEach,
  admitKeys,
  isUniqueWhileWaiting,
  type Replacement,
  uniqueScope
} from "../../../shared/engine/jobs/AdmitKeys.ts"
import { isOutcome } from "../../../shared/engine/jobs/Command.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import { holdsUniqueKey, isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import type { IdempotencyConflict, InvalidInput } from "../../../shared/Errors.ts"
import { inRealTime } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { areKeysInUse } from "../controls/HashKey.ts"
import { noKeys } from "./Cipher.ts"
import { apply, BATCH, execute, lock } from "./Execute.ts"
import { findAll } from "./Find.ts"
import {
  clearFormsOf,
  type Hash,
  hashFor,
  inBothForms,
  inDoubt,
  type Keys,
  needingKeys,
  onlyHashed
} from "./KeyForms.ts"
import * as Outbox from "./Outbox.ts"
import * as Rows from "./Rows.ts"
import type { Capability, Change, Request, Store } from "./Store.ts"

const lockNamesOf = (keys: ReadonlyArray<Keys>) => keys.filter(({ isSecret }) => !isSecret).flatMap(lockNames)

const lockNames = ({ idempotencyKey, project, type, uniqueKey }: Keys): ReadonlyArray<Locks.Row> => [
  ...(idempotencyKey === undefined ? [] : [["idempotency", project, idempotencyKey] as const]),
  ...(uniqueKey === undefined ? [] : [["unique", project, type, uniqueKey] as const])
]

/** Without a holder there is still one row, for `inUse`. */
type Row = (Job | { readonly id: null }) & { readonly inUse: boolean }

/** The jobs that have these keys, and whether encryption keys are in use. A replaced job no longer holds its unique key. */
const selectHolders = (store: Store, keys: ReadonlyArray<Keys>) => {
  const { schema, sql } = store
  const wanted = sql`json_to_recordset(${JSON.stringify(keys)}::json)
    as wanted (project text, type text, "idempotencyKey" text, "uniqueKey" text)`
  return sql<Row>`
    select holder.*, "inUse" from (select ${areKeysInUse(store)} as "inUse") keys left join (
    select distinct on (job.id) ${Rows.selection(store)} from ${wanted}, lateral (
      select * from ${Rows.all(store)} job where project = wanted.project and idempotency_key = "idempotencyKey"
      union all
      select * from ${schema}.jobs where project = wanted.project and type = wanted.type and unique_key = "uniqueKey"
        and (select true from ${schema}.replacements where replacements.job = jobs.id) is null
    ) job) holder on true`
}

const toHolders = (rows: ReadonlyArray<Row>) => ({
  stored: rows.flatMap((row): Job | [] => (row.id === null ? [] : row)),
  inUse: rows[0]?.inUse === true
})

const holdersOf = (store: Store, keys: ReadonlyArray<Keys>) => Effect.map(selectHolders(store, keys), toHolders)

/** Locks the keys in `locked`, then reads the jobs that have `keys`. */
const readKeys = (store: Store, keys: ReadonlyArray<Keys>, locked: ReadonlyArray<Keys> = keys) => {
  const read = store.sql.batch([
    Locks.rows(store, lockNamesOf(locked)),
    selectHolders(store, keys),
    Db.selectNow(store)
  ])
  return Effect.map(read, ([, rows, clock]) => ({ ...toHolders(rows), now: Db.only(clock).now }))
}

/** Adds the clear forms of the `hashed` among some keys. It looks for them under the locks, so that it misses none. */
const withClearForms = (
  store: Store,
  hash: Hash,
  hashed: ReturnType<typeof onlyHashed>,
  keys: ReadonlyArray<Keys>,
  locked: ReadonlyArray<Keys> = keys
) =>
  hashed.length === 0
    ? Effect.succeed(keys)
    : Effect.andThen(
        Locks.rows(store, lockNamesOf(locked)),
        Effect.map(clearFormsOf(store, hash, hashed), (clear) => [...keys, ...clear])
      )

/** The new jobs whose duplicates this process could miss, for lack of encryption keys. */
const uncheckable = (store: Store, jobs: ReadonlyArray<NewJob>, inUse: boolean) =>
  inUse && store.keyring === undefined ? needingKeys(store, jobs) : Effect.succeed(new Set<NewJob>())

export const isKeyed = ({ spec }: NewJob): boolean => spec.idempotencyKey !== undefined || spec.uniqueKey !== undefined

const keysOf = (jobs: ReadonlyArray<NewJob>, hash: Hash): ReadonlyArray<Keys> =>
  jobs
    .filter(isKeyed)
    .flatMap(({ clearKeys, project, spec: { idempotencyKey, type, uniqueKey } }) =>
      inBothForms(hash, { project, type, idempotencyKey, uniqueKey }, clearKeys)
    )

/**
 * Locks the waiting jobs that would keep out one that is unique while waiting. Otherwise such a job could start before
 * the caller's transaction commits, and miss the edit that the new job was for. Gives `stored` as it is by then.
 */
const holdWaiting = (
  store: Store,
  jobs: ReadonlyArray<NewJob>,
  keys: ReadonlyArray<Keys>,
  stored: ReadonlyArray<Job>,
  hash: Hash
) => {
  const scopes = new Set(jobs.filter(isUniqueWhileWaiting).map(({ project, spec }) => uniqueScope(project, spec, hash)))
  const waiting = stored.filter(
    (job) => !isFinished(job) && job.state !== "processing" && scopes.has(uniqueScope(job.project, job, hash))
  )
  const ids = waiting.map(({ id }) => id)
  return Effect.flatMap(atRest(store, ids), () =>
    ids.length === 0 ? Effect.succeed(stored) : Effect.map(holdersOf(store, keys), (again) => again.stored)
  )
}

/** Locks the keys of new jobs, and decides which of them are stored, and which stored jobs they replace. */
export const admit = Effect.fnUntraced(function* (
  store: Store,
  jobs: ReadonlyArray<NewJob>
): Effect.fn.Return<Result.Result<Admission, IdempotencyConflict | InvalidInput>, SqlError> {
  if (!jobs.some(isKeyed)) return admitKeys(jobs, [], 0)
  const hash = yield* hashFor(store, jobs)
  const given = jobs.map(({ clearKeys, project, spec }) => ({
    project,
    type: spec.type,
    uniqueKey: (clearKeys ?? spec).uniqueKey
  }))
  const keys = yield* withClearForms(store, hash, onlyHashed(hash, given), keysOf(jobs, hash))
  const { inUse, now, stored } = yield* readKeys(store, keys)
  const [refused] = yield* uncheckable(store, jobs, inUse)
  if (refused !== undefined) return Result.fail(noKeys(refused.spec.type))
  return admitKeys(jobs, yield* holdWaiting(store, jobs, keys, stored, hash), now, hash)
})

/** Reads the keys of new jobs without a lock. Gives what `admit` would say now, if `earlier` jobs were stored first. */
export const peek = Effect.fnUntraced(function* (
  store: Store,
  jobs: ReadonlyArray<NewJob>
): Effect.fn.Return<(earlier: ReadonlyArray<NewJob>) => Result.Result<Admission, IdempotencyConflict>, SqlError> {
  const hash = yield* hashFor(store, jobs)
  const { now, stored } = yield* readKeys(store, keysOf(jobs, hash), [])
  const keys = new Set(jobs.flatMap(({ spec }) => [spec.idempotencyKey ?? [], spec.uniqueKey ?? []].flat()))
  const isRival = ({ spec }: NewJob) => keys.has(spec.idempotencyKey ?? "") || keys.has(spec.uniqueKey ?? "")
  return (earlier) => Db.only(admitEach([earlier.filter(isRival), jobs], stored, now, hash).slice(1))
})

/** The unique keys that these jobs would take from others. */
const replacedScopes = (jobs: ReadonlyArray<NewJob>, hash: Hash) =>
  jobs.filter(({ replaces }) => replaces).map(({ project, spec }) => uniqueScope(project, spec, hash))

/** Locks the `stored` jobs that new ones may replace, and returns the unique keys of those that it had to skip. */
const lockReplaced = Effect.fnUntraced(function* (
  store: Store,
  jobs: ReadonlyArray<NewJob>,
  stored: ReadonlyArray<Job>,
  hash: Hash
) {
  const scopes = new Set(replacedScopes(jobs, hash))
  const holders = stored.filter((job) => !isFinished(job) && scopes.has(uniqueScope(job.project, job, hash)))
  if (holders.length === 0) return new Set<string>()
  const ids = holders.map(({ id }) => id)
  const { busy } = yield* lock(store, ids, "skip")
  return new Set(holders.filter(({ id }) => busy.has(id)).map((job) => uniqueScope(job.project, job, hash)))
})

/**
 * The result of one enqueue of a group, unless another transaction holds its key or the job that it would replace, or
 * this process cannot check its keys.
 */
export type Decision = Result.Result<Admission, IdempotencyConflict | "key_busy" | "job_busy" | "unchecked">

/** `admit` for the enqueues of a group, in order. It waits for keys only as long as `Locks.tryRows` does. */
export const admitGroup = Effect.fnUntraced(function* (
  store: Store,
  enqueues: ReadonlyArray<ReadonlyArray<NewJob>>,
  patience: number
): Effect.fn.Return<ReadonlyArray<Decision>, SqlError> {
  const hash = yield* hashFor(store, enqueues.flat())
  const keys = keysOf(enqueues.flat(), hash)
  const { isMissed, now } = yield* Locks.tryRows(store, lockNamesOf(keys), patience)
  // Sent by itself it is prepared, and planning it costs more than a round trip.
  const { inUse, stored } = yield* holdersOf(store, keys)
  const unchecked = yield* uncheckable(store, enqueues.flat(), inUse)
  const lacksKey = (jobs: ReadonlyArray<NewJob>) => lockNamesOf(keysOf(jobs, hash)).some(isMissed)
  const withKeys = new Set(enqueues.filter((jobs) => !lacksKey(jobs)))
  const skipped = yield* lockReplaced(store, [...withKeys].flat(), stored, hash)
  const obstacles = enqueues.map((jobs) => {
    if (jobs.some((job) => unchecked.has(job))) return "unchecked"
    if (!withKeys.has(jobs)) return "key_busy"
    return replacedScopes(jobs, hash).some((scope) => skipped.has(scope)) ? "job_busy" : undefined
  })
  const free = enqueues.map((jobs, n) => (obstacles[n] === undefined ? jobs : []))
  return admitEach(free, stored, now, hash).map((result, n) => (obstacles[n] ? Result.fail(obstacles[n]) : result))
})

/**
 * The finished jobs that cannot be retried because their unique key is taken, by an unfinished job or by an earlier one
 * in the list. With `lock`, the keys stay locked until the transaction ends. A job that an update has given another key
 * since it was read counts too, since that key has not been checked. So does one whose key this process cannot compare.
 */
export const rivalled = Effect.fnUntraced(function* (
  store: Store,
  jobs: ReadonlyArray<Job>,
  how: "lock" | "peek"
): Effect.fn.Return<ReadonlySet<Job>, SqlError> {
  const hash = yield* hashFor(store, jobs)
  const keys = jobs.flatMap(({ project, type, uniqueKey }) =>
    uniqueKey === null ? [] : inBothForms(hash, { project, type, uniqueKey })
  )
  if (keys.length === 0) return new Set()
  const locked = how === "lock" ? keys : []
  const all = yield* withClearForms(store, hash, onlyHashed(hash, jobs), keys, locked)
  const { inUse, now, stored } = yield* readKeys(store, all, locked)
  const keyOf = (job: Job) => uniqueScope(job.project, job, hash)
  const holding = (job: Job) => holdsUniqueKey(job, now)
  const holders = new Map<string, string>()
  for (const job of [...stored, ...jobs].filter(holding)) if (!holders.has(keyOf(job))) holders.set(keyOf(job), job.id)
  const current = yield* findAll(store, how === "lock" ? jobs.filter(holding).map(({ id }) => id) : [])
  const moved = new Set(current.filter((job) => holders.get(keyOf(job)) !== job.id).map(({ id }) => id))
  const taken = jobs.filter((job) => moved.has(job.id) || (holding(job) && holders.get(keyOf(job)) !== job.id))
  return new Set([...taken, ...(inUse && hash === undefined ? yield* inDoubt(store, jobs.filter(holding)) : [])])
})

/** Locks a job's unique key and the one that it is to have instead, and gives whether another job holds the latter. */
export const isTaken = Effect.fnUntraced(function* (
  store: Store,
  job: Job,
  uniqueKey: string,
  clear?: NewJob["clearKeys"]
): Effect.fn.Return<boolean, SqlError> {
  const [{ project, type }, hash] = [job, yield* hashFor(store, [job])]
  const wanted = inBothForms(hash, { project, type, uniqueKey }, clear)
  const own = inBothForms(hash, { project, type, uniqueKey: job.uniqueKey ?? undefined })
  const { now, stored } = yield* readKeys(store, wanted, [...wanted, ...own])
  return holdsUniqueKey(job, now) && stored.some((other) => other.id !== job.id && holdsUniqueKey(other, now))
})

interface Entry {
  readonly job: string
  readonly successor: string
}

const outbox: Outbox.Outbox<Entry, "job"> = {
  table: "replacements",
  columns: { job: "uuid", successor: "uuid" },
  key: ["job"]
}

const readEntries = ({ schema, sql }: Db.Db, ids: ReadonlyArray<string>) =>
  sql<Entry>`select job, successor from ${schema}.replacements where job = any(${ids}::uuid[])`

/** Deletes the entries of jobs that this transaction has locked, or that are gone. */
const removeEntries = (db: Db.Db, ids: ReadonlyArray<string>) =>
  ids.length === 0 ? Effect.void : Effect.asVoid(Outbox.taking(db, outbox, { job: ids }))

/** How long a caller's transaction polls for a locked job. After that it waits in Postgres, which detects deadlocks. */
const polling = { schedule: Schedule.spaced("10 millis"), times: 500 }

/**
 * The jobs among `ids` that are not running. A caller's transaction must not lock a running job, and a row that it
 * waited for may have started meanwhile. So it polls with `skip locked` instead of waiting.
 */
export const atRest = Effect.fnUntraced(function* (
  store: Store,
  ids: ReadonlyArray<string>
): Effect.fn.Return<ReadonlySet<string>, SqlError> {
  if (ids.length === 0 || !Transaction.isCallers(store, yield* Effect.context())) return new Set(ids)
  const resting = store.sql`select id from ${store.schema}.jobs where id = any(${ids}::uuid[]) and state <> 'processing'`
  const look = store.sql<{ readonly id: string; readonly locked: boolean }>`
    select id, id in (${resting} for update skip locked) as locked from (${resting}) job`
  const rows = yield* inRealTime(
    Effect.repeat(look, { ...polling, until: (found) => found.every(({ locked }) => locked) })
  )
  return new Set(rows.map(({ id }) => id))
})

const toRequest = ({ by, id }: Replacement) => ({ id, command: { _tag: "Replace", by } as const })

/** Cancels the waiting jobs that new ones replace, and adds an outbox entry for each running one. */
export const replace = Effect.fnUntraced(function* (
  store: Store,
  admissions: ReadonlyArray<Admission>
): Effect.fn.Return<void, SqlError> {
  // Any of them may have started, or ended its run, since it was read.
  const all = admissions.flatMap(({ replaced, replacedWhileRunning }) => [...replaced, ...replacedWhileRunning])
  const ids = all.map(({ id }) => id)
  const resting = yield* atRest(store, ids)
  const results = yield* execute(store, all.filter(({ id }) => resting.has(id)).map(toRequest))
  const cancelled = new Set(results.flatMap((result) => (Result.isSuccess(result) ? result.success.after.id : [])))
  const entries = all.filter(({ id }) => !cancelled.has(id)).map(({ by, id }) => ({ job: id, successor: by }))
  // A job that is replaced again keeps its first successor.
  yield* Outbox.add(store, outbox, entries, { clause: store.sql`on conflict do nothing` })
})

/** Adds the successor to the outcomes of replaced jobs. It runs no query unless a job with a unique key ends a run. */
const nameSuccessors = (db: Db.Db, jobs: ReadonlyMap<string, Job>, requests: ReadonlyArray<Request>) => {
  const ending = requests.flatMap(({ command, id }) =>
    isOutcome(command) && jobs.get(id)?.uniqueKey != null ? id : []
  )
  if (ending.length === 0) return Effect.succeed(requests)
  return Effect.map(readEntries(db, ending), (entries) => {
    const successors = new Map(entries.map(({ job, successor }) => [job, successor]))
    return requests.map((request): Request => {
      const [{ command }, successor] = [request, successors.get(request.id)]
      return isOutcome(command) && successor !== undefined
        ? { ...request, command: { ...command, successor } }
        : request
    })
  })
}

/** Deletes the entries of retried jobs. A stale entry from the last run would cancel the retry. */
const forgetRetried = (db: Db.Db, changes: ReadonlyArray<Change>) => {
  const retried = changes.flatMap(({ after, before }) =>
    after.uniqueKey !== null && isFinished(before) && !isFinished(after) ? after.id : []
  )
  return removeEntries(db, retried)
}

/** Cancels the replaced jobs that are waiting, and deletes the entries of all that are no longer running. */
const clear = Effect.fnUntraced(
  function* (store: Store, ids: ReadonlyArray<string>) {
    const running = yield* store.sql<Pick<Job, "id">>`
      select id from ${store.schema}.jobs where id = any(${ids}::uuid[]) and state = 'processing'`
    const stopped = ids.filter((id) => !running.some((job) => job.id === id))
    if (stopped.length === 0) return false
    const locked = yield* lock(store, stopped, "skip")
    const over = stopped.filter((id) => !locked.busy.has(id) && locked.jobs.get(id)?.state !== "processing")
    if (over.length === 0) return false
    const requests = (yield* readEntries(store, over)).map(({ job, successor }) =>
      toRequest({ id: job, by: successor })
    )
    yield* apply(store, locked, requests)
    yield* removeEntries(store, over)
    return true
  },
  (effect, store) => Transaction.atomically(store, effect)
)

/** Keeps a job that was replaced while it ran from running again. */
export const uniqueKeys: Capability = {
  amend: nameSuccessors,
  join: (store) => Effect.succeed({ react: (changes) => forgetRetried(store, changes) }),
  // A run's end misses its entry if the caller's transaction has not committed yet, or if the worker is of an older
  // version. This task then cancels the job.
  task: {
    name: "replaced-jobs",
    rows: BATCH,
    due: (db) => {
      const hasEnded = db.sql`(select state from ${db.schema}.jobs where id = entry.job) is distinct from 'processing'`
      return Outbox.due(db, outbox, hasEnded)
    },
    run: (store, size) => Outbox.sweep(store, outbox, size, (ids) => clear(store, ids))
  }
}
