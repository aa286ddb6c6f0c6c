/** Writes new jobs with a group commit: small enqueues that arrive during a write share the next one. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Order from "effect/Order"
import * as Result from "effect/Result"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Admission } from "../../../shared/engine/jobs/AdmitKeys.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import { inRealTime } from "../../storage/database/Background.ts"
import * as GroupCommit from "../../storage/database/GroupCommit.ts"
import * as Locks from "../../storage/database/Locks.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import { Author } from "../../storage/log/Append.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import { guardsOf, insertGuarded, wasStored, type WriteError } from "./Guarded.ts"
import { insert, prepare } from "./Insert.ts"
import * as Keys from "./Keys.ts"
import type { Guard, Store, StoredGroup } from "./Store.ts"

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
    jobs.some(Keys.isKeyed) || guardsOf(store, config, jobs).length > 0
      ? Effect.map(insertGuarded(store, config, jobs), (ids) => ({ ids }))
      : Effect.as(insert(store, jobs), receiptFor(jobs))

/** The most jobs of an enqueue that joins a group. A larger one would only delay the small ones. */
const MAX_SHARED = 100

/** 10 seconds, plus 1 ms a job and 1 ms a kilobyte. One hung connection must not block all of a process's enqueues. */
const timeoutFor = (jobs: ReadonlyArray<NewJob>): number =>
  jobs.reduce((millis, job) => millis + 1 + job.payload.length / 1000, 10_000)

/** Enough tries to get past a dropped connection. A longer outage is reported to the caller. */
const TRIES = 4

const retries = { while: isTransient, times: TRIES - 1, schedule: Schedule.exponential("20 millis", 4) }

const repeating = <A, E>(write: Effect.Effect<A, E>) => inRealTime(Effect.retry(write, retries))

const isRepeat = (error: unknown) =>
  isSqlError(error) && error.reason._tag === "UniqueViolation" && error.reason.constraint === "jobs_pkey"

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

/** Bypasses the group commit, and so may wait for any lock. */
const insertAlone = (store: Store, config: ProjectConfig, jobs: ReadonlyArray<NewJob>, earlier?: Admission): Reply => {
  const guarded = Effect.map(insertGuarded(store, config, jobs, earlier), (ids) => ({ ids }))
  return Effect.catchIf(repeating(guarded), isRepeat, () => guarded)
}

/** One caller's enqueue, waiting for the group commit. */
interface Request {
  readonly config: ProjectConfig
  readonly jobs: ReadonlyArray<NewJob>
  /** The guard that it has to pass, if any. */
  readonly guard: Guard | undefined
  readonly isKeyed: boolean
  /** Who cancels the jobs that it replaces, if it may replace any. */
  readonly author: string | undefined
  readonly arrivedAt: number
}

type Group = Arr.NonEmptyReadonlyArray<Request>

/** Stores a request whose group was rejected by its guard, or whose group's write failed. */
const retryAlone = (store: Store, { config, jobs }: Request): Reply =>
  // The group may have committed with its reply lost. A rejection may then be caused by these same jobs.
  Effect.catch(withTimeout(store, timeoutFor(jobs), insertAlone(store, config, jobs)), (error) =>
    Effect.flatMap(isSqlError(error) ? Effect.succeed(false) : wasStored(store, jobs[0]), (isStored) =>
      isStored ? Effect.succeed(receiptFor(jobs)) : Effect.fail(error)
    )
  )

/** Writes a group without keys, and returns a reply for each request. Replies run in their callers' fibers. */
const writeGroup = Effect.fnUntraced(function* (store: Store, requests: Group) {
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

/** Stores the admitted jobs of a group, and replaces those that they replace. Stores none if the guard refuses them. */
const storeAdmitted = Effect.fnUntraced(function* (
  store: Store,
  { author, config, guard }: Request,
  admissions: ReadonlyArray<Admission>
): Effect.fn.Return<StoredGroup | undefined, SqlError> {
  const all = admissions.flatMap(({ accepted }) => (guard === undefined ? accepted : prepare(store, accepted)))
  const stored =
    guard?.insertGroup === undefined || all.length === 0
      ? { at: yield* insert(store, all), notify: Effect.void }
      : yield* guard.insertGroup(store, all, config.project)
  if (stored !== undefined) yield* Effect.provideService(Keys.replace(store, admissions), Author, author)
  return stored
})

/**
 * `writeGroup` for requests with keys, in one transaction. That writes the keys' locks, so its commit also waits until
 * the job behind a duplicate has reached any synchronous standby. A request whose key stays busy goes to `waitForKey`.
 */
const writeKeyed = Effect.fnUntraced(function* (
  store: Store,
  requests: Group,
  patience: number,
  waitForKey: (request: Request) => Reply
) {
  const enqueues = requests.map(({ jobs }) => jobs)
  let decisions: ReadonlyArray<Keys.Decision> = []
  const decideAndStore = Effect.flatMap(Keys.admitGroup(store, enqueues, patience), (decided) => {
    decisions = decided
    return storeAdmitted(store, requests[0], Arr.getSuccesses(decided))
  })
  const attempt = withTimeout(store, timeoutFor(enqueues.flat()), Transaction.atomically(store, decideAndStore))
  const stored = yield* Effect.orElseSucceed(attempt, () => undefined)
  const replaced = new Set(Arr.getSuccesses(decisions).flatMap((one) => one.replaced.map(({ id }) => id)))

  return requests.map((request, n): Reply => {
    const { config, jobs } = request
    const decision = decisions[n]
    if (decision === undefined) return insertAlone(store, config, jobs)
    if (Result.isFailure(decision)) {
      const { failure } = decision
      if (failure === "key_busy") return waitForKey(request)
      return typeof failure === "string" || stored === undefined
        ? insertAlone(store, config, jobs)
        : Effect.fail(failure)
    }
    // A write that failed may have committed. The retry gets the decision, so that it recognizes its own jobs.
    if (stored === undefined) return insertAlone(store, config, jobs, decision.success)
    const { accepted, ids } = decision.success
    const isUnchanged = accepted.length === jobs.length && !ids.some((id) => replaced.has(id))
    const receipt = { ids, at: isUnchanged ? stored.at : undefined }
    return accepted.length === 0 ? Effect.succeed(receipt) : Effect.as(stored.notify, receipt)
  })
})

/** How many milliseconds a group waits for a busy key: on a request's first try, and on each later one. */
const PATIENCE = { first: 1, again: 100 }

/**
 * `writeKeyed` for requests that have met a busy key. A `lock_timeout` or `statement_timeout` ends their wait after as
 * long as it would if each went alone, with all of its tries.
 */
const writeWaiting = Effect.fnUntraced(function* (
  store: Store,
  requests: Group,
  waitForKey: (request: Request) => Reply
) {
  const limit = yield* Effect.orElseSucceed(withTimeout(store, timeoutFor([]), Locks.waitLimit(store)), () => undefined)
  // A request queues again behind those that arrived during its last try. It must not then replace their newer jobs.
  const inOrder = Arr.sortWith(requests, ({ arrivedAt }) => arrivedAt, Order.Number)
  const replies = yield* writeKeyed(store, inOrder, PATIENCE.again, (request) =>
    limit && elapsed() - request.arrivedAt >= TRIES * limit.millis ? Effect.fail(limit.error) : waitForKey(request)
  )
  const replyTo = new Map(Arr.zip(inOrder, replies))
  return requests.flatMap((request) => replyTo.get(request) ?? [])
})

/** About the most jobs in a group with keys, which holds all of their locks until it commits. */
const MAX_KEYED = 1000

/** Whether jobs with these guards can join a group commit. */
const canShare = (guards: ReadonlyArray<Guard>, config: ProjectConfig, jobs: ReadonlyArray<NewJob>) =>
  guards.length <= 1 &&
  jobs.length <= MAX_SHARED &&
  guards.every(({ concerns, insertGroup }) => insertGroup !== undefined && jobs.every((job) => concerns(job, config)))

export const make: (store: Store) => Effect.Effect<Enqueuer, never, Scope.Scope> = Effect.fnUntraced(function* (store) {
  const grouping: Omit<GroupCommit.Options<Request, Reply, SqlError>, "write"> = {
    // Only requests with keys need a transaction, so they are grouped apart. Guarded ones go by guard and project.
    keyOf: ({ author, config, guard, isKeyed }) => {
      const guarded = guard && [store.capabilities.findIndex((one) => one.guard === guard), config.project]
      return guarded || isKeyed ? JSON.stringify([isKeyed, author, guarded]) : ""
    },
    take: (requests) =>
      requests[0]?.isKeyed
        ? GroupCommit.takeUpTo(requests, MAX_KEYED, ({ jobs }) => jobs.length).length
        : requests.length
  }
  // A caller's transaction may hold a key for minutes. The requests that wait for one form groups of their own, so they
  // delay no others, and share a connection however many they are.
  const waitForKey = (request: Request): Reply => Effect.flatten(waiting.submit(request))
  const waiting = GroupCommit.make<Request, Reply, SqlError>(store, {
    ...grouping,
    write: (requests) => writeWaiting(store, requests, waitForKey)
  })
  const groups = GroupCommit.make<Request, Reply, SqlError>(store, {
    ...grouping,
    write: (requests) =>
      requests[0].isKeyed ? writeKeyed(store, requests, PATIENCE.first, waitForKey) : writeGroup(store, requests)
  })
  // A shutdown does not wait for `waiting`, which may take minutes.
  yield* Effect.addFinalizer(() => groups.flushed)

  return (config, jobs) =>
    Effect.withFiber((fiber) => {
      if (Transaction.isOpen(store, fiber.context)) return inTransaction(store)(config, jobs)
      const [guards, isKeyed] = [guardsOf(store, config, jobs), jobs.some(Keys.isKeyed)]
      if (canShare(guards, config, jobs)) {
        const author = jobs.some(({ replaces }) => replaces) ? fiber.getRef(Author) : undefined
        return Effect.flatten(groups.submit({ config, jobs, guard: guards[0], isKeyed, author, arrivedAt: elapsed() }))
      }
      if (isKeyed || guards.length > 0) return insertAlone(store, config, jobs)
      return Effect.map(insertOnce(store, jobs), (at) => receiptFor(jobs, at))
    })
})
