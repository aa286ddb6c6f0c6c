/** Writes new jobs. Small enqueues that arrive while a write is in flight share the next one. */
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
import { awaitReplication } from "../../storage/database/Transaction.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import { guardsOf, insertGuarded, wasStored, type WriteError } from "./Guarded.ts"
import { insert, prepare } from "./Insert.ts"
import { isKeyed } from "./Keys.ts"
import type { Guard, Store } from "./Store.ts"

/** What came of storing some jobs. */
export interface Receipt {
  /** The id that stands for each: its own, or that of the job which has its unique key. */
  readonly ids: ReadonlyArray<string>
  /** The time, if one plain statement of this call's stored them as they are. Their rows then follow without a read. */
  readonly at?: number | undefined
}

type Reply = Effect.Effect<Receipt, WriteError>

/** Stores jobs, all or none. `book` is the rulebook that they were drafted under. */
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

/** A larger enqueue fills a statement by itself, and would only hold up the small ones. */
const MAX_SHARED = 100

/** One silent connection must not hold up every enqueue of a process. It allows a millisecond a job, and one a kilobyte. */
const timeoutFor = (jobs: ReadonlyArray<NewJob>): number =>
  jobs.reduce((millis, job) => millis + 1 + job.payload.length / 1000, 10_000)

/** Enough to get past a dropped connection. An outage is the caller's to hear of. */
const repeating = <A, E>(write: Effect.Effect<A, E>) =>
  inRealTime(Effect.retry(write, { while: isTransient, times: 3, schedule: Schedule.exponential("20 millis", 4) }))

const isRepeat = (error: unknown) =>
  isSqlError(error) && error.reason._tag === "UniqueViolation" && /^(events|jobs)_pkey$/.test(error.reason.constraint)

const write = (store: Store, jobs: ReadonlyArray<NewJob>) =>
  repeating(withTimeout(store, timeoutFor(jobs), insert(store, jobs)))

/** A write can commit and its reply be lost. The ids are made before it, so the repeat collides, which is the proof. */
const insertOnce = (store: Store, jobs: ReadonlyArray<NewJob>) =>
  Effect.catchIf(write(store, jobs), isRepeat, () =>
    Effect.map(repeating(withTimeout(store, timeoutFor(jobs), awaitReplication(store))), () => {
      store.wakeups.send([Wakeups.unknown])
      return undefined
    })
  )

/** A key may be held by a long transaction, so an enqueue that has to be screened waits alone. */
const insertScreened = (store: Store, config: ProjectConfig, jobs: ReadonlyArray<NewJob>): Reply => {
  const guarded = Effect.map(insertGuarded(store, config, jobs), (ids) => ({ ids }))
  return Effect.catchIf(repeating(guarded), isRepeat, () => guarded)
}

/** One caller's enqueue, as it waits for the group commit. */
interface Request {
  readonly config: ProjectConfig
  readonly jobs: ReadonlyArray<NewJob>
  /** The guard that it has to pass, if any. */
  readonly guard: Guard | undefined
}

/** For a request whose group did not pass its guard as a whole, or was not known to be stored. */
const retryAlone = (store: Store, { config, jobs }: Request): Reply =>
  // The group may have committed with its reply lost, and these very jobs have used up what the guard allows.
  Effect.catch(withTimeout(store, timeoutFor(jobs), insertScreened(store, config, jobs)), (error) =>
    Effect.flatMap(isSqlError(error) ? Effect.succeed(false) : wasStored(store, jobs[0]), (isStored) =>
      isStored ? Effect.succeed(receiptFor(jobs)) : Effect.fail(error)
    )
  )

/** Writes a group, and gives a reply for each request. A reply runs in its caller's fiber, so it holds up no group. */
const writeGroup = Effect.fnUntraced(function* (store: Store, requests: Arr.NonEmptyReadonlyArray<Request>) {
  const [{ config, guard }] = requests
  if (guard?.insertGroup === undefined) {
    const all = requests.flatMap(({ jobs }) => jobs)
    // A collision proves nothing of a group, since one caller may have sent its id twice. Then each is written alone.
    const at = yield* (requests.length > 1 ? write : insertOnce)(store, all)
    return requests.map(({ jobs }): Reply => Effect.succeed(receiptFor(jobs, at)))
  }
  // Request by request, because a receipt with a time promises that a single job was stored as it was given.
  const all = requests.flatMap(({ jobs }) => prepare(store, jobs))
  const attempt = withTimeout(store, timeoutFor(all), guard.insertGroup(store, all, config.project))
  const stored = yield* Effect.orElseSucceed(attempt, () => undefined)
  return requests.map((request): Reply =>
    stored === undefined ? retryAlone(store, request) : Effect.as(stored.notify, receiptFor(request.jobs, stored.at))
  )
})

/** Whether jobs that have to pass these guards can do so in a group. */
const canShare = (guards: ReadonlyArray<Guard>, config: ProjectConfig, jobs: ReadonlyArray<NewJob>) =>
  guards.length <= 1 &&
  jobs.length <= MAX_SHARED &&
  guards.every(({ concerns, insertGroup }) => insertGroup !== undefined && jobs.every((job) => concerns(job, config)))

export const make: (store: Store) => Effect.Effect<Enqueuer, never, Scope.Scope> = Effect.fnUntraced(function* (store) {
  const groups = GroupCommit.make(store, {
    // Those that have a guard are grouped by that and by their project.
    keyOf: ({ config, guard }: Request) =>
      guard === undefined ? "" : `${store.capabilities.findIndex((one) => one.guard === guard)} ${config.project}`,
    write: (requests) => writeGroup(store, requests)
  })
  yield* Effect.addFinalizer(() => groups.flushed)

  return (config, jobs) =>
    Effect.withFiber((fiber) => {
      if (Transaction.isOpen(store, fiber.context)) return inTransaction(store)(config, jobs)
      if (jobs.some(isKeyed)) return insertScreened(store, config, jobs)
      const guards = guardsOf(store, config, jobs)
      if (canShare(guards, config, jobs)) return Effect.flatten(groups.submit({ config, jobs, guard: guards[0] }))
      if (guards.length > 0) return insertScreened(store, config, jobs)
      return Effect.map(insertOnce(store, jobs), (at) => receiptFor(jobs, at))
    })
})
