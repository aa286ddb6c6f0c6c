/** The one path of every change to a job: lock, decide, append and project, react. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import type { Refusal } from "../../../shared/engine/jobs/Core.ts"
import { decide } from "../../../shared/engine/jobs/Decide.ts"
import { evolve } from "../../../shared/engine/jobs/Evolve.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { movedSince, type Reason, type Seen } from "../../../shared/insight/views/Action.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { Author } from "../../storage/log/Append.ts"
import { afterCommit, type Wakeup } from "../../storage/log/Wakeups.ts"
import * as Count from "../telemetry/Count.ts"
import { untraced } from "../telemetry/Tracing.ts"
import * as Rows from "./Rows.ts"
import { type Capability, type Change, Depth, type Joined, type Reaction, type Request, type Store } from "./Store.ts"

function* wakeupsFor(jobs: Iterable<Job>): Iterable<Wakeup> {
  for (const job of jobs) {
    if (isFinished(job)) continue
    const { deadline, priority, project, queue, runAt, state, type } = job
    if (isBatch(job)) {
      if (state === "pending" || job.cancelRequested) yield { _tag: "Due", at: 0 }
      continue
    }
    if (state === "pending") yield { _tag: "Ready", project, type, queue, priority, runAt }
    if (state === "scheduled") yield { _tag: "Due", at: runAt }
    if (job.wakeAt !== null) yield { _tag: "Due", at: job.wakeAt }
    if (state !== "processing" && deadline !== null) yield { _tag: "Due", at: deadline }
    if (job.cancelRequested) yield { _tag: "Stop", job: job.id, run: job.run }
  }
}

/** After the commit, wakes the workers and maintenance tasks that have to act on these jobs. */
export const announce = (store: Store, jobs: Iterable<Job>): Effect.Effect<void> => afterCommit(store, wakeupsFor(jobs))

/** Whether to wait for a locked row. Workers skip it, since a caller's transaction may hold it for long. */
export type IfLocked = "wait" | "skip"

/** Jobs that this transaction has locked, and the time after locking them. */
export interface Locked {
  readonly jobs: Map<string, Job>
  /** Jobs that exist, but were skipped because of a lock. */
  readonly busy: ReadonlySet<string>
  readonly now: number
  /** The capabilities' reactions to changes of these jobs. */
  readonly reactions: ReadonlyArray<Reaction>
}

const lockIn = (store: Store, table: Rows.Table, ids: ReadonlyArray<string>, ifLocked: IfLocked) => store.sql<Job>`
  select ${Rows.selection(store)} from ${Rows.table(store, table)} job where id = any(${ids}::uuid[])
  order by id for update ${store.sql.literal(ifLocked === "skip" ? "skip locked" : "")}`

/** Locks jobs in whichever table they are in. No capability reacts to changes made under these locks. */
export const lockRows: (
  store: Store,
  ids: ReadonlyArray<string>,
  ifLocked: IfLocked
) => Effect.Effect<Locked, SqlError> = Effect.fnUntraced(function* (store, ids, ifLocked) {
  const [unfinished, clock] = yield* store.sql.batch([lockIn(store, "jobs", ids, ifLocked), Db.selectNow(store)])
  const jobs = new Map(unfinished.map((job) => [job.id, job]))
  let { now } = Db.only(clock)
  let missing = ids.filter((id) => !jobs.has(id))

  // A row can move between the tables from one statement to the next, so look until it is locked or gone.
  for (let table: Rows.Table = "finished_jobs"; missing.length > 0;) {
    const [found, existing, later] = yield* store.sql.batch([
      lockIn(store, table, missing, ifLocked),
      store.sql<Pick<Job, "id">>`select id from ${Rows.all(store)} job where id = any(${missing}::uuid[])`,
      Db.selectNow(store)
    ])
    for (const job of found) jobs.set(job.id, job)
    now = Db.only(later).now
    missing = existing.map((job) => job.id).filter((id) => !jobs.has(id))
    if (ifLocked === "skip") break
    table = table === "jobs" ? "finished_jobs" : "jobs"
  }
  return { jobs, busy: new Set(missing), now, reactions: [] }
})

/**
 * Takes the capabilities' locks, then locks the jobs. `joined` is a capability whose locks the caller already holds.
 * `requests` are the commands for these jobs, if they are known already.
 */
export const lock: (
  store: Store,
  ids: ReadonlyArray<string>,
  ifLocked: IfLocked,
  joined?: { readonly capability: Capability; readonly reaction: Reaction },
  requests?: ReadonlyArray<Request>
) => Effect.Effect<Locked, SqlError> = Effect.fnUntraced(function* (store, ids, ifLocked, joined, requests) {
  const needy = requests?.filter(({ hasNoNeeds }) => !hasNoNeeds).map(({ id }) => id) ?? ids
  const parts: Array<Joined> = []
  for (const capability of store.capabilities) {
    if (capability === joined?.capability) parts.push({ react: joined.reaction })
    else if (capability.join) parts.push(yield* capability.join(store, needy, ifLocked, requests))
  }
  const busy = new Set(parts.flatMap((part) => part.busy ?? []))
  const free = ids.filter((id) => !busy.has(id))
  const rows = yield* lockRows(store, free, ifLocked)
  return { ...rows, busy: new Set([...busy, ...rows.busy]), reactions: parts.map(({ react }) => react) }
})

export type CommandResult = Result.Result<Change, Refusal | "not_found" | "busy">

const judge = ({ busy, jobs, now }: Locked, { command, id, project }: Request): CommandResult => {
  const before = jobs.get(id)
  if (before === undefined) return Result.fail(busy.has(id) ? "busy" : "not_found")
  // A deleted job has its data until it is pruned, so it can still be erased.
  const isHidden = before.state === "deleted" && command._tag !== "Erase"
  if (isHidden || before.project !== (project ?? before.project)) return Result.fail("not_found")
  return Result.map(decide(before, command, now), (events) => {
    const after = events.reduce((job, event) => evolve(job, event, now), before)
    jobs.set(id, after)
    return { before, after, events }
  })
}

/** One change for each job, however many commands it was given. */
const merge = (results: ReadonlyArray<CommandResult>) => {
  const changes = new Map<string, Change>()
  for (const change of changesOf(results)) {
    const { after, events } = change
    const earlier = changes.get(after.id)
    changes.set(after.id, earlier ? { ...earlier, after, events: [...earlier.events, ...events] } : change)
  }
  return [...changes.values()]
}

const signed = (change: Change, by: string | undefined) =>
  by === undefined ? change : { ...change, events: change.events.map((event) => ({ ...event, by })) }

/** Raises `Depth` for work that runs while rows are already locked. */
export const following = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.updateService(effect, Depth, (depth) => depth + 1)

/** Carries out requests, in order, on jobs that this transaction has locked. */
export const apply: (
  store: Store,
  locked: Locked,
  requests: ReadonlyArray<Request>
) => Effect.Effect<ReadonlyArray<CommandResult>, SqlError> = Effect.fnUntraced(function* (store, locked, requests) {
  let amended = requests
  for (const { amend } of store.capabilities) if (amend) amended = yield* amend(store, locked.jobs, amended)
  const results = amended.map((request) => judge(locked, request))
  const changes = merge(results)
  if (changes.length === 0) return results
  // Only the top-level command has an author. Reactions to it are Spoor's own.
  const by = (yield* Depth) === 0 ? yield* Author : undefined
  yield* store.sql.batch(
    Rows.record(
      store,
      changes.map((change) => signed(change, by)),
      locked.now
    )
  )
  const changed = changes.map(({ after }) => after)
  yield* announce(store, changed)
  yield* Count.changed(store, changes, locked.now)
  for (const react of locked.reactions) yield* following(react(changes, locked.now))
  return results
})

/** Carries out requests in one transaction. Each has its own result, and a refusal does not stop the others. */
export const execute = (
  store: Store,
  requests: ReadonlyArray<Request>,
  ifLocked: IfLocked = "wait"
): Effect.Effect<ReadonlyArray<CommandResult>, SqlError> => {
  if (requests.length === 0) return Effect.succeed([])
  const ids = requests.map((request) => request.id)
  const change = Effect.flatMap(lock(store, ids, ifLocked, undefined, requests), (locked) =>
    Transaction.uninterrupted(store, apply(store, locked, requests))
  )
  return untraced(Transaction.atomically(store, change))
}

/** Whether the command was skipped, because the job's row or another lock that it needs was held. */
export const isBusy = (result: CommandResult | undefined): boolean =>
  result !== undefined && Result.isFailure(result) && result.failure === "busy"

/** The changes of the commands that caused events. */
export const changesOf = (results: ReadonlyArray<CommandResult>): ReadonlyArray<Change> =>
  results.flatMap((result) => (Result.isSuccess(result) && result.success.events.length > 0 ? [result.success] : []))

/** The most jobs in one transaction of a worker's. */
export const BATCH = 500

/** Carries out a worker's requests in transactions of `BATCH` jobs, and skips the jobs that are locked. */
export const executeInBatches = (
  store: Store,
  requests: ReadonlyArray<Request>
): Effect.Effect<ReadonlyArray<CommandResult>, SqlError> =>
  Effect.map(
    Effect.forEach(Arr.chunksOf(requests, BATCH), (some) => execute(store, some, "skip")),
    (results) => results.flat()
  )

export interface BulkResult {
  /** The jobs that were changed, as they are afterwards. */
  readonly changed: ReadonlyArray<Job>
  /** Why each of the others was left unchanged. */
  readonly left: ReadonlyArray<Reason>
}

/** Runs a command on jobs that were read earlier. Skips those that have changed since, or that `whyNot` rejects. */
export const executeAsSeen = (
  store: Store,
  seen: ReadonlyArray<Seen>,
  command: Command,
  whyNot: (job: Job) => Reason | undefined
): Effect.Effect<BulkResult, SqlError> => {
  if (seen.length === 0) return Effect.succeed({ changed: [], left: [] })
  const change = Effect.gen(function* () {
    const ids = seen.map(({ id }) => id)
    const locked = yield* lock(store, ids, "wait")
    const reasons = seen.map((one) => {
      const job = locked.jobs.get(one.id)
      return movedSince(one, job) ?? (job && whyNot(job))
    })
    const requests = ids.filter((_, n) => reasons[n] === undefined).map((id) => ({ id, command }))
    const changes = changesOf(yield* Transaction.uninterrupted(store, apply(store, locked, requests)))
    return { changed: changes.map(({ after }) => after), left: reasons.filter((reason) => reason !== undefined) }
  })
  return untraced(Transaction.atomically(store, change))
}
