/**
 * Erases jobs on request: stops them, follows their data to the jobs that have it too, and drops it.
 *
 * An erased job has no tag or key left to be found by. So its copies go first, and it goes last, in a transaction that
 * has found no copy left and keeps new ones from being made. Work that is cut off can then simply be repeated.
 */
import * as Arr from "effect/Array"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Text from "../../../shared/Text.ts"
import { apply, lock } from "../../engine/jobs/Execute.ts"
import { findAll } from "../../engine/jobs/Find.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { untraced } from "../../engine/telemetry/Tracing.ts"
import { backOff, elapsed } from "../../storage/database/Supervise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { lockTimeout } from "../../storage/database/Transient.ts"
import * as Followers from "../../storage/log/Followers.ts"
import * as Rewrite from "../../storage/log/Rewrite.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as Copies from "./Copies.ts"
import { dropLocked, lockAlone, STEP } from "./Drop.ts"

/** How long a cancelled run has to end before it is given up as lost, and how long a step goes on without progress. */
export const Patience: Context.Reference<{ readonly run: number; readonly step: number }> = Context.Reference(
  "spoor/privacy/Patience",
  { defaultValue: () => ({ run: 5000, step: 15_000 }) }
)

/** The job whose handler is erasing. It is left out, since cancelling it would stop the erasure. */
export const Eraser: Context.Reference<string | undefined> = Context.Reference<string | undefined>(
  "spoor/privacy/Eraser",
  { defaultValue: () => undefined }
)

const LONGEST_PAUSE = 250

/** A subscriber's error may quote any job's data. One that is still stuck stores it again at its next try. */
const NO_ERROR_TEXT = "The text of its error was removed when a job was erased"

const idsOf = (jobs: ReadonlyArray<Job>) => jobs.map(({ id }) => id)

/** A lost run is fenced off: nothing that it reports is stored. */
const stop = ({ cancelRequested, run, state }: Job, isOverdue: boolean): Command =>
  isOverdue && cancelRequested && state === "processing" ? { _tag: "Lose", run } : { _tag: "Cancel" }

/**
 * Cancels the unfinished jobs, and records them in `erasures` for `begun`. It is a transaction of its own, since it
 * locks their throttle keys.
 */
const cancel = Effect.fnUntraced(
  function* (store: Store, ids: ReadonlyArray<string>, isOverdue: boolean, request: string | undefined) {
    const locked = yield* lock(store, ids, "skip")
    const unfinished = [...locked.jobs.values()].filter((job) => !isFinished(job))
    yield* apply(
      store,
      locked,
      unfinished.map((job) => ({ id: job.id, command: stop(job, isOverdue) }))
    )
    if (request === undefined) return
    yield* store.sql`
      insert into ${store.schema}.erasures select unnest(${idsOf(unfinished)}::uuid[]), ${request}::uuid on conflict do nothing`
  },
  (effect, store) => untraced(Transaction.atomically(store, effect))
)

/** Erases the jobs that have ended and have no copies. Gives the rest, and their copies. */
const attempt = Effect.fnUntraced(
  function* (store: Store, jobs: ReadonlyArray<Job>) {
    const parents = yield* Copies.parentsOf(store, jobs)
    const locked = yield* lockAlone(store, [...new Set([...idsOf(jobs), ...parents.values()].flat())])
    const current = jobs.flatMap(({ id }) => locked.jobs.get(id) ?? [])
    const holdersOf = (id: string) => parents.get(id) ?? []
    const withHolders = (id: string) => [id, ...holdersOf(id)]
    const ended = idsOf(current.filter(isFinished))
    // From here on no hook fires for these jobs, and no line is added to their logs.
    const closed = yield* Streams.lockToClose(store, ended.flatMap(withHolders))
    const isHeld = (id: string) => locked.busy.has(id) || (locked.jobs.has(id) && !closed.has(id))

    const eraser = yield* Eraser
    const copies = (yield* Copies.of(store, idsOf(jobs), { replays: true })).filter(({ copy }) => copy !== eraser)
    const copied = new Set(copies.map(({ original }) => original))
    const ready = ended.filter((id) => !copied.has(id) && !withHolders(id).some(isHeld))
    const holders = [...new Set(ready.flatMap(holdersOf))]
    // Both rewrites' locks at once, which keeps their order.
    if (holders.length > 0) yield* Rewrite.lock(store, [...ready, ...holders])
    yield* Copies.removeOutcomes(store, holders, new Set(ready))
    const dropped = idsOf(yield* dropLocked(store, locked, ready, "requested"))
    const isDone = ({ erasedAt, id }: Job) => (erasedAt === null ? dropped : ready).includes(id)
    const busy = jobs.filter(({ id }) => locked.busy.has(id))
    return {
      copies: [...new Set(copies.map(({ copy }) => copy))],
      rest: [...current.filter((job) => !isDone(job)), ...busy]
    }
  },
  (effect, store) => untraced(Transaction.atomically(store, effect))
)

/** The jobs that an earlier try of a request has cancelled and not erased. They may no longer match its filter. */
export const begun = ({ schema, sql }: Store, request: string): Effect.Effect<ReadonlyArray<string>, SqlError> =>
  Effect.map(sql<{ readonly job: string }>`select job from ${schema}.erasures where request = ${request}`, (rows) =>
    rows.map(({ job }) => job)
  )

const stalled = (left: ReadonlyArray<Job>) =>
  lockTimeout(
    `${Text.plural(left.length, "job")}, such as ${left[0]?.id}, could not be erased yet. An open transaction or a frozen process has a lock, or a batch waits for a running member. Erase again to finish`
  )

/** Erases some jobs after their copies, and gives the jobs as they were. */
const eraseWithCopies: (
  store: Store,
  ids: ReadonlyArray<string>,
  request?: string
) => Effect.Effect<ReadonlyArray<Job>, InvalidInput | SqlError> = Effect.fnUntraced(function* (store, ids, request) {
  const [patience, eraser] = [yield* Patience, yield* Eraser]
  const others = ids.filter((id) => id !== eraser)
  if (others.length < ids.length) yield* Effect.logWarning("A job cannot erase itself, so it has been left out")
  // One that retention has erased may still have copies.
  const wanted = yield* findAll(store, others)
  let [left, progressAt, cancelledAt] = [wanted, elapsed(), Infinity]
  for (let round = 0; left.length > 0; round++) {
    const unfinished = idsOf(left.filter((job) => !isFinished(job)))
    if (unfinished.length > 0) yield* cancel(store, unfinished, elapsed() > cancelledAt + patience.run, request)
    const { copies, rest } = yield* attempt(store, left)
    for (const some of Arr.chunksOf(copies, STEP)) yield* eraseWithCopies(store, some)
    if (rest.some(({ cancelRequested }) => cancelRequested)) cancelledAt = Math.min(cancelledAt, elapsed())
    if (copies.length > 0 || rest.length < left.length) progressAt = elapsed()
    else if (elapsed() > progressAt + patience.step) return yield* stalled(rest)
    else yield* backOff(round - 2, LONGEST_PAUSE)
    left = rest
  }
  return wanted
})

/**
 * Erases up to `STEP` jobs of a project and their copies, and gives how many of them were not erased before. It commits
 * as it goes, so call it outside any transaction. `request` is the id under which `begun` finds what it leaves half done.
 */
export const erase = Effect.fnUntraced(function* (
  store: Store,
  project: string,
  ids: ReadonlyArray<string>,
  request?: string
): Effect.fn.Return<number, InvalidInput | SqlError> {
  const wanted = yield* eraseWithCopies(store, ids, request)
  if (wanted.length > 0) yield* Followers.replaceErrors(store, project, NO_ERROR_TEXT)
  return Arr.countBy(wanted, ({ erasedAt }) => erasedAt === null)
})
