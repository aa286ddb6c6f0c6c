/** Writes new jobs with a group commit: small enqueues that arrive during a write share the next one. */
import type * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { isSqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import { inRealTime } from "../../storage/database/Background.ts"
import * as GroupCommit from "../../storage/database/GroupCommit.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import { guardsOf, insertGuarded, wasStored, type WriteError } from "./Guarded.ts"
import { insert, prepare } from "./Insert.ts"
import { isKeyed } from "./Keys.ts"
import type { Guard, Store } from "./Store.ts"

/** The result of storing some jobs. */
export interface Receipt {
  /** For each job, its own id, or that of the existing job with its unique key. */
  readonly ids: ReadonlyArray<string>
  /** The time of the enqueue, if one statement stored the jobs unchanged. Their rows can then be derived, not read. */
  readonly at?: number | undefined
}

type Reply = Effect.Effect<Receipt, WriteError>

/** Stores jobs, all or none. `config` is the one that they were drafted with. */
export type Enqueuer = (config: ProjectConfig, jobs: ReadonlyArray<NewJob>) => Reply

/** The receipt for jobs that have all been stored under their own ids. */
export const receiptFor = (jobs: ReadonlyArray<NewJob>, at?: number): Receipt => ({ ids: jobs.map(({ id }) => id), at })

/** Stores jobs in the transaction that is open. */
export const inTransaction =
  (store: Store): Enqueuer =>
  (config, jobs) =>
    jobs.some(isKeyed) || guardsOf(store, config, jobs).length > 0
      ? Effect.map(insertGuarded(store, config, jobs), (ids) => ({ ids }))
      : Effect.as(insert(store, jobs), receiptFor(jobs))

/** The most jobs of an enqueue that joins a group. A larger one would only delay the small ones. */
const MAX_SHARED = 100

/** 10 seconds, plus 1 ms a job and 1 ms a kilobyte. One hung connection must not block all of a process's enqueues. */
const timeoutFor = (jobs: ReadonlyArray<NewJob>): number =>
  jobs.reduce((millis, job) => millis + 1 + job.payload.length / 1000, 10_000)

/** Retries enough to get past a dropped connection. A longer outage is reported to the caller. */
const repeating = <A, E>(write: Effect.Effect<A, E>) =>
  inRealTime(Effect.retry(write, { while: isTransient, times: 3, schedule: Schedule.exponential("20 millis", 4) }))

const isRepeat = (error: unknown) =>
  isSqlError(error) && error.reason._tag === "UniqueViolation" && /^(events|jobs)_pkey$/.test(error.reason.constraint)

const write = (store: Store, jobs: ReadonlyArray<NewJob>) =>
  repeating(withTimeout(store, timeoutFor(jobs), insert(store, jobs)))

/** A write can commit and its reply be lost. The retry then collides on the ids, which proves that they are stored. */
const insertOnce = (store: Store, jobs: ReadonlyArray<NewJob>) =>
  Effect.catchIf(write(store, jobs), isRepeat, () =>
    Effect.map(repeating(withTimeout(store, timeoutFor(jobs), Transaction.awaitReplication(store))), () => {
      store.wakeups.send([Wakeups.unknown])
      return undefined
    })
  )

/** Bypasses the group commit, because a long transaction may hold a key's lock and would block the whole group. */
const insertAlone = (store: Store, config: ProjectConfig, jobs: ReadonlyArray<NewJob>): Reply => {
  const guarded = Effect.map(insertGuarded(store, config, jobs), (ids) => ({ ids }))
  return Effect.catchIf(repeating(guarded), isRepeat, () => guarded)
}

/** One caller's enqueue, waiting for the group commit. */
interface Request {
  readonly config: ProjectConfig
  readonly jobs: ReadonlyArray<NewJob>
  /** The guard that it has to pass, if any. */
  readonly guard: Guard | undefined
}

/** Stores a request whose group was rejected by its guard, or whose group's write failed. */
const retryAlone = (store: Store, { config, jobs }: Request): Reply =>
  // The group may have committed with its reply lost. A rejection may then be caused by these same jobs.
  Effect.catch(withTimeout(store, timeoutFor(jobs), insertAlone(store, config, jobs)), (error) =>
    Effect.flatMap(isSqlError(error) ? Effect.succeed(false) : wasStored(store, jobs[0]), (isStored) =>
      isStored ? Effect.succeed(receiptFor(jobs)) : Effect.fail(error)
    )
  )

/** Writes a group, and returns a reply for each request. Replies run in their callers' fibers, and block no group. */
const writeGroup = Effect.fnUntraced(function* (store: Store, requests: Arr.NonEmptyReadonlyArray<Request>) {
  const [{ config, guard }] = requests
  if (guard?.insertGroup === undefined) {
    const all = requests.flatMap(({ jobs }) => jobs)
    // A collision in a group may be one caller's repeated id, so it fails the write. Each request is then retried
    // alone.
    const at = yield* (requests.length > 1 ? write : insertOnce)(store, all)
    return requests.map(({ jobs }): Reply => Effect.succeed(receiptFor(jobs, at)))
  }
  // Prepare each request separately: a receipt with a time promises that a single job was stored unchanged.
  const all = requests.flatMap(({ jobs }) => prepare(store, jobs))
  const attempt = withTimeout(store, timeoutFor(all), guard.insertGroup(store, all, config.project))
  const stored = yield* Effect.orElseSucceed(attempt, () => undefined)
  return requests.map((request): Reply =>
    stored === undefined ? retryAlone(store, request) : Effect.as(stored.notify, receiptFor(request.jobs, stored.at))
  )
})

/** Whether jobs with these guards can join a group commit. */
const canShare = (guards: ReadonlyArray<Guard>, config: ProjectConfig, jobs: ReadonlyArray<NewJob>) =>
  guards.length <= 1 &&
  jobs.length <= MAX_SHARED &&
  guards.every(({ concerns, insertGroup }) => insertGroup !== undefined && jobs.every((job) => concerns(job, config)))

export const make: (store: Store) => Effect.Effect<Enqueuer, never, Scope.Scope> = Effect.fnUntraced(function* (store) {
  const groups = GroupCommit.make(store, {
    // Guarded requests are grouped by guard and project.
    keyOf: ({ config, guard }: Request) =>
      guard === undefined ? "" : `${store.capabilities.findIndex((one) => one.guard === guard)} ${config.project}`,
    write: (requests) => writeGroup(store, requests)
  })
  yield* Effect.addFinalizer(() => groups.flushed)

  return (config, jobs) =>
    Effect.withFiber((fiber) => {
      if (Transaction.isOpen(store, fiber.context)) return inTransaction(store)(config, jobs)
      if (jobs.some(isKeyed)) return insertAlone(store, config, jobs)
      const guards = guardsOf(store, config, jobs)
      if (canShare(guards, config, jobs)) return Effect.flatten(groups.submit({ config, jobs, guard: guards[0] }))
      if (guards.length > 0) return insertAlone(store, config, jobs)
      return Effect.map(insertOnce(store, jobs), (at) => receiptFor(jobs, at))
    })
})
