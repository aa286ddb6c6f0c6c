/**
 * Bulk actions, on jobs that an operator has seen or on all that a search matches. A search is worked through in steps,
 * and the cursor holds all the state between them.
 */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import {
  commands,
  leftFor,
  movedSince,
  type Reason,
  type Seen,
  type Selection,
  statesFor,
  type Step,
  UNFINISHED,
  whyLeft
} from "../../../shared/insight/views/Action.ts"
import * as Count from "../../../shared/insight/views/Count.ts"
import type { Action } from "../../../shared/insight/views/Search.ts"
import { executeAsSeen } from "../../engine/jobs/Execute.ts"
import { findAll } from "../../engine/jobs/Find.ts"
import * as Filter from "../../engine/jobs/search/Filter.ts"
import { placeAt } from "../../engine/jobs/search/List.ts"
import { type Walk, walk } from "../../engine/jobs/search/Walk.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Retry from "../../features/flows/Retry.ts"
import { erase } from "../../features/privacy/Erase.ts"
import * as Db from "../../storage/database/Db.ts"
import { once } from "../../storage/database/Receipts.ts"
import { Author } from "../../storage/log/Append.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { byState, THOROUGH } from "./Count.ts"

/** The most jobs in one step. */
const STEP = 200

/** The most matches that a preview examines one by one. Beyond that it only counts. */
const PREVIEWED = 1000

const eligible = (action: Action, search: Filter.Search) => ({
  ...search,
  state: Filter.statesOf(search).filter((state) => statesFor[action].includes(state))
})

/** A cursor is a Postgres snapshot, followed after the first step by `@` and a place in the list. */
const firstCursor = (db: Db.Db) =>
  Effect.map(
    db.sql<{ readonly text: string }>`select pg_current_snapshot()::text as text`,
    (rows) => Db.only(rows).text
  )

const readCursor = (cursor: string) => {
  const [, snapshot = "", place] =
    /^(\d{1,15}:\d{1,15}:(?:\d{1,15}(?:,\d{1,15})*)?)(?:@(\d{1,14}-\d{1,15}))?$/.exec(cursor) ?? []
  const [first = 0, end = 0, ...open] = snapshot.split(/[:,]/).filter(Boolean).map(Number)
  const isSnapshot = first > 0 && first <= end && open.every((id, n) => id >= (open[n - 1] ?? first) && id < end)
  return isSnapshot
    ? Effect.succeed({ snapshot, before: place === undefined ? undefined : placeAt(place) })
    : Effect.fail(new InvalidInput({ message: "cursor: Expected the cursor that the selection or a step gave" }))
}

/**
 * Whether the snapshot sees an event. An event with a future transaction id was restored from another cluster, and
 * counts as seen.
 */
const isVisible = ({ sql }: Db.Db, snapshot: string) =>
  sql`(pg_visible_in_snapshot(tx, ${snapshot}::text::pg_snapshot) or tx >= pg_snapshot_xmax(pg_current_snapshot()))`

/**
 * True if the snapshot sees the job's enqueue or, for a finished job, its end. Comparing times would not do, since a
 * job is timestamped before it commits.
 */
const isInSnapshot = (db: Db.Db, snapshot: string) => {
  const isDeciding = db.sql`version = case when job.finished_at is null then 1 else job.version end`
  return db.sql`(select ${isVisible(db, snapshot)} from ${Streams.newest(db, db.sql`job.id`, isDeciding, 1)} event)`
}

/**
 * True if the job already matched the search at the snapshot. In general any later event may have made it match. For a
 * search of all unfinished states, only the `entersSearch` events can.
 */
const wasCounted = (db: Db.Db, snapshot: string, search: Filter.Search) => {
  const { sql } = db
  const isSteady =
    UNFINISHED.every((state) => search.state?.includes(state)) &&
    (search.failing ?? search.error ?? search.event ?? search.throttle) === undefined
  const moves = isSteady
    ? sql`type in ${Streams.tags(db, ...Meaning.having("entersSearch"))}`
    : sql`version = job.version`
  return sql`(select ${isVisible(db, snapshot)} from ${Streams.newest(db, sql`job.id`, moves, 1)} event)`
}

/** Splits items into those to act on, and the reasons for leaving the others. */
const sift = <A>(items: ReadonlyArray<A>, why: (item: A) => Reason | undefined) => ({
  kept: items.filter((item) => why(item) === undefined),
  left: items.flatMap((item) => why(item) ?? [])
})

/**
 * Loads the jobs that have not changed since they were seen. A batch to retry may have changed, because the snapshot
 * decides which of its members are retried. So may a job to erase, which is erased in any state.
 */
const stillAsSeen = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  project: string,
  given: ReadonlyArray<Seen>
) {
  const seen = new Map(given.map((one) => [one.id.toLowerCase(), one]))
  const found = yield* findAll(store, [...seen.keys()])
  const rows = new Map(found.filter((job) => job.project === project).map((job) => [job.id, job]))
  const { kept, left } = sift([...seen], ([id, one]) => {
    const job = rows.get(id)
    const moved = action === "erase" && job ? undefined : movedSince(one, job)
    return moved !== "deleted" && action === "retry" && job && Batch.isBatch(job) ? undefined : moved
  })
  return { jobs: kept.flatMap(([id]) => rows.get(id) ?? []), left }
})

/** Counts the results of a retry. A job that a failed parent will cancel again counts as left, not as retried. */
const countRetry = Effect.fnUntraced(function* (store: Store, given: ReadonlyArray<Job>, outcome: Retry.Outcome) {
  const again = yield* Retry.cancelledAgain(store, outcome)
  const why = ({ id }: Retry.Reached) => (again.has(id) ? "parent_failed" : undefined)
  const retried = sift(outcome.retried, why)
  const restored = sift(
    outcome.restored.filter((job) => !Batch.isBatch(job)),
    why
  )
  const reached = new Set(outcome.retried.flatMap(({ batches, id }) => [id, ...(batches ?? [])]))
  const empty = outcome.left.length > 0 ? [] : given.filter((job) => Batch.isBatch(job) && !reached.has(job.id))
  return {
    changed: retried.kept.length,
    matched: given.filter(({ id }) => reached.has(id)).length,
    restored: restored.kept.length,
    blocked: restored.left.length,
    left: [...outcome.left, ...retried.left, ...empty.map((): Reason => "no_dead_letter")]
  }
})

/** What an action would do to these jobs. `moved` has the reasons for the jobs that were already ruled out. */
const preview = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  jobs: ReadonlyArray<Job>,
  moved: ReadonlyArray<Reason> = []
): Effect.fn.Return<Omit<Selection, "cursor">, SqlError> {
  const { kept, left } = sift(jobs, (job) => whyLeft(action, job))
  const ruledOut = [...moved, ...left]
  if (action !== "retry") {
    return { count: Count.exactly(kept.length), left: leftFor(ruledOut), restorable: Count.exactly(0), blocked: 0 }
  }
  const outcome = yield* Retry.preview(store, kept)
  const counted = yield* countRetry(store, kept, outcome)
  const precision = outcome.isCut ? "at_least" : "exact"
  return {
    count: { value: counted.changed, precision: kept.some(Batch.isBatch) ? precision : "exact" },
    left: leftFor([...ruledOut, ...counted.left]),
    // A unique key may come free before the retry is confirmed, and the blocked job's continuations were not read.
    restorable: {
      value: counted.restored,
      precision: counted.changed === 0 && outcome.left.length > 0 ? "at_least" : precision
    },
    blocked: counted.blocked
  }
})

/** What an action would do to all that a search matches, and the cursor of its first step. */
export const select: (store: Store, action: Action, search: Filter.Search) => Effect.Effect<Selection, SqlError> =
  Effect.fnUntraced(function* (store, action, given) {
    const search = eligible(action, given)
    const cursor = yield* firstCursor(store)
    const { jobs, next } = yield* walk(store, search, { before: undefined, limit: PREVIEWED })
    const first = yield* preview(store, action, jobs)
    if (next === undefined) return { ...first, cursor }
    const count = Count.sum(Object.values(yield* byState(store, search, THOROUGH)))
    return { cursor, count, left: [], restorable: { ...first.restorable, precision: "at_least" }, blocked: 0 }
  })

/** What an action would do to some jobs that someone has seen. */
export const selectSeen: (
  store: Store,
  action: Action,
  project: string,
  seen: ReadonlyArray<Seen>
) => Effect.Effect<Selection, SqlError> = Effect.fnUntraced(function* (store, action, project, seen) {
  const cursor = yield* firstCursor(store)
  const { jobs, left } = yield* stillAsSeen(store, action, project, seen)
  return { ...(yield* preview(store, action, jobs, left)), cursor }
})

export interface Options {
  /** Whether a retry also restores the jobs that were cancelled because of these. By default, only for a batch. */
  readonly restore?: boolean | undefined
  /** Makes a step safe to send again. */
  readonly callId?: string | undefined
  /** Whether an operator has confirmed the count at the cursor. If so, only the jobs in that count are touched. */
  readonly isConfirmed?: boolean | undefined
}

interface Done {
  readonly changed: number
  /** How many of the given jobs were acted on, with a batch as one. */
  readonly matched: number
  readonly stopping?: number
  readonly restored?: number
  readonly left: ReadonlyArray<Reason>
}

/** Applies an action, in one transaction unless it is to erase. It skips jobs that changed since they were read, or are not in `states`. */
const act = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  jobs: ReadonlyArray<Job>,
  { states, ...options }: Retry.Options & { readonly states?: ReadonlyArray<string> }
): Effect.fn.Return<Done, InvalidInput | SqlError> {
  if (action === "retry") return yield* countRetry(store, jobs, yield* Retry.retry(store, jobs, options))
  if (action === "erase") {
    const { kept, left } = sift(jobs, (job) => whyLeft(action, job))
    const ids = kept.map(({ id }) => id)
    const changed = kept[0] === undefined ? 0 : yield* erase(store, kept[0].project, ids)
    return { changed, matched: changed, left }
  }
  const { changed, left } = yield* executeAsSeen(store, jobs, commands[action], (job) =>
    states?.includes(job.state) === false ? "changed" : whyLeft(action, job)
  )
  const stopping = action === "cancel" ? Arr.countBy(changed, (job) => !isFinished(job)) : 0
  return { changed: changed.length, matched: changed.length, stopping, left }
})

type Progress = Done & Pick<Step, "nextCursor">

const report = ({ changed, left, nextCursor, restored = 0, stopping = 0 }: Progress): Step => ({
  changed,
  ...(stopping > 0 && { stopping }),
  ...(restored > 0 && { restored }),
  skipped: left.length,
  ...(left.length > 0 && { left: leftFor(left) }),
  nextCursor
})

/**
 * Makes a step idempotent. Callers choose their own ids, so the receipt's key includes the author and the request.
 * Erasing gets no receipt: it is safe to repeat, and cannot run inside the receipt's transaction.
 */
const withReceipt = (
  store: Store,
  action: Action,
  callId: string | undefined,
  name: ReadonlyArray<unknown>,
  change: Effect.Effect<Step, InvalidInput | SqlError>
) =>
  callId === undefined || action === "erase"
    ? change
    : Author.use((by) => once(store, [by ?? "", callId, JSON.stringify(name)], change))

/** Applies an action to the jobs that have not changed since they were seen. `cursor` comes from `selectSeen`. */
export const actOnSeen = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  project: string,
  seen: ReadonlyArray<Seen>,
  { callId, cursor, restore }: Options & { readonly cursor?: string | undefined }
): Effect.fn.Return<Step, InvalidInput | SqlError> {
  const only = cursor === undefined ? undefined : isInSnapshot(store, (yield* readCursor(cursor)).snapshot)
  const change = Effect.gen(function* () {
    const { jobs, left } = yield* stillAsSeen(store, action, project, seen)
    const done = yield* act(store, action, jobs, { only, restore })
    return report({ ...done, left: [...left, ...done.left], nextCursor: null })
  })
  return yield* withReceipt(store, action, callId, [project, action, seen], change)
})

const actOnNext = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  given: Filter.Search,
  { before, snapshot }: Effect.Success<ReturnType<typeof readCursor>>,
  { isConfirmed, restore }: Options
) {
  const search = eligible(action, given)
  const only = isInSnapshot(store, snapshot)
  const also = isConfirmed ? wasCounted(store, snapshot, search) : only
  // One batch may have any number of members to retry.
  const limit = action === "retry" && search.type === Batch.TYPE ? 1 : STEP
  const { jobs, next } = yield* walk(store, search, { before, limit, also })
  const done = yield* act(store, action, jobs, { only, restore, states: search.state })
  return { ...done, nextCursor: next ? `${snapshot}@${next.join("-")}` : null }
})

/** Applies an action to the next jobs that a search matches. Without a cursor it begins now. */
export const step = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  search: Filter.Search,
  cursor: string | undefined,
  options: Options = {}
): Effect.fn.Return<Step, InvalidInput | SqlError> {
  const place = yield* readCursor(cursor ?? (yield* firstCursor(store)))
  const change = Effect.map(actOnNext(store, action, search, place, options), report)
  return yield* withReceipt(store, action, options.callId, [action, search, cursor], change)
})

/** A filter that is empty by mistake must not match every job. */
export const refuseUnfiltered = (search: Filter.Search): Effect.Effect<void, InvalidInput> =>
  Filter.criteriaOf(search).length > 0
    ? Effect.void
    : Effect.fail(new InvalidInput({ message: "filter: Give at least one filter. For every job, name the states" }))

/** Runs all the steps, and returns how many of the matching jobs were changed. */
export const run = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  search: Filter.Search,
  options: Pick<Options, "restore"> = {}
): Effect.fn.Return<number, InvalidInput | SqlError> {
  yield* refuseUnfiltered(search)
  let total = 0
  for (let cursor: string | null = yield* firstCursor(store); cursor !== null;) {
    const next: Progress = yield* actOnNext(store, action, search, yield* readCursor(cursor), options)
    total += next.matched
    cursor = next.nextCursor
  }
  return total
})

/**
 * `run` for a search by key, which may be in the caller's transaction. It takes no snapshot, since that would hide the
 * jobs of the transaction itself. The caller means the key's jobs whatever their state, so a step is repeated if one
 * of them started or ended between its search and its locks.
 */
export const runByKey = Effect.fnUntraced(function* (
  store: Store,
  action: Action,
  given: Filter.Search,
  { restore }: Pick<Options, "restore"> = {}
): Effect.fn.Return<number, InvalidInput | SqlError> {
  const search = eligible(action, given)
  let total = 0
  for (let before: Walk["next"]; ;) {
    const { jobs, next }: Walk = yield* walk(store, search, { before, limit: STEP })
    const { left, matched } = yield* act(store, action, jobs, { restore, states: search.state })
    total += matched
    if (left.some((why) => why === "started" || why === "ended" || why === "succeeded")) continue
    if (next === undefined) return total
    before = next
  }
})
