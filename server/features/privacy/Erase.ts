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
import * as Locks from "../../storage/database/Locks.ts"
import { backOff, elapsed } from "../../storage/database/Supervise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { lockTimeout } from "../../storage/database/Transient.ts"
import * as Rewrite from "../../storage/log/Rewrite.ts"
import * as Copies from "./Copies.ts"
import { drop } from "./Drop.ts"

/** The most jobs in one transaction. */
export const STEP = 200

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

const idsOf = (jobs: ReadonlyArray<Job>) => jobs.map(({ id }) => id)

/** A lost run is fenced off: nothing that it reports is stored. */
const stop = ({ cancelRequested, run, state }: Job, isOverdue: boolean): Command =>
  isOverdue && cancelRequested && state === "processing" ? { _tag: "Lose", run } : { _tag: "Cancel" }

/** Cancels the unfinished jobs, and erases those that have ended and have no copies. Gives the rest, and their copies. */
const attempt = Effect.fnUntraced(
  function* (store: Store, project: string, jobs: ReadonlyArray<Job>, isOverdue: boolean) {
    if ((yield* Locks.tryAll(store, [{ name: ["hooks", project] }])).length > 0) return { copies: [], rest: jobs }
    const parents = yield* Copies.parentsOf(store, jobs)
    const locked = yield* lock(store, [...new Set([...idsOf(jobs), ...parents.values()].flat())], "skip")
    const current = () => jobs.flatMap(({ id }) => locked.jobs.get(id) ?? [])
    const unfinished = current().filter((job) => !isFinished(job))
    yield* apply(
      store,
      locked,
      unfinished.map((job) => ({ id: job.id, command: stop(job, isOverdue) }))
    )

    const eraser = yield* Eraser
    const copies = (yield* Copies.of(store, idsOf(jobs))).filter(({ copy }) => copy !== eraser)
    const copied = new Set(copies.map(({ original }) => original))
    const holdersOf = (id: string) => parents.get(id) ?? []
    const ready = idsOf(current().filter(isFinished)).filter(
      (id) => !copied.has(id) && !holdersOf(id).some((parent) => locked.busy.has(parent))
    )
    const holders = [...new Set(ready.flatMap(holdersOf))]
    // Both rewrites' locks at once, which keeps their order.
    if (holders.length > 0) yield* Rewrite.lock(store, [...ready, ...holders])
    yield* Copies.removeOutcomes(store, holders, new Set(ready))
    const dropped = ready.length > 0 ? idsOf(yield* drop(store, ready, "requested")) : []
    const isDone = ({ erasedAt, id }: Job) => (erasedAt === null ? dropped : ready).includes(id)
    const busy = jobs.filter(({ id }) => locked.busy.has(id))
    return {
      copies: [...new Set(copies.map(({ copy }) => copy))],
      rest: [...current().filter((job) => !isDone(job)), ...busy]
    }
  },
  (effect, store) => untraced(Transaction.atomically(store, effect))
)

const stalled = (left: ReadonlyArray<Job>) =>
  lockTimeout(
    `${Text.plural(left.length, "job")}, such as ${left[0]?.id}, could not be erased yet. An open transaction or a frozen process has a lock, or a batch waits for a running member. Erase again to finish`
  )

/**
 * Erases up to `STEP` jobs of a project and their copies, and gives how many of them were not erased before. It commits
 * as it goes, so call it outside any transaction.
 */
export const erase: (
  store: Store,
  project: string,
  ids: ReadonlyArray<string>
) => Effect.Effect<number, InvalidInput | SqlError> = Effect.fnUntraced(function* (store, project, ids) {
  const [patience, eraser] = [yield* Patience, yield* Eraser]
  const others = ids.filter((id) => id !== eraser)
  if (others.length < ids.length) yield* Effect.logWarning("A job cannot erase itself, so it has been left out")
  // One that retention has erased may still have copies.
  const wanted = yield* findAll(store, others)
  let [left, progressAt, cancelledAt] = [wanted, elapsed(), Infinity]
  for (let round = 0; left.length > 0; round++) {
    const { copies, rest } = yield* attempt(store, project, left, elapsed() > cancelledAt + patience.run)
    for (const some of Arr.chunksOf(copies, STEP)) yield* erase(store, project, some)
    if (rest.some(({ cancelRequested }) => cancelRequested)) cancelledAt = Math.min(cancelledAt, elapsed())
    if (copies.length > 0 || rest.length < left.length) progressAt = elapsed()
    else if (elapsed() > progressAt + patience.step) return yield* stalled(rest)
    else yield* backOff(round - 2, LONGEST_PAUSE)
    left = rest
  }
  return Arr.countBy(wanted, ({ erasedAt }) => erasedAt === null)
})
