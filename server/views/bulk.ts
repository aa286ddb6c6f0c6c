/** Actions on all the jobs that a search matches, a step at a time. A step's cursor is all that there is to remember. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../shared/Errors.ts"
import { isBatch } from "../../shared/job/Batch.ts"
import type { Command } from "../../shared/job/Command.ts"
import type { Job } from "../../shared/job/State.ts"
import * as Count from "../../shared/view/Count.ts"
import type { Action, Selection, Step } from "../../shared/view/Search.ts"
import { statesFor } from "../../shared/view/states.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { retry } from "../flows/retry.ts"
import { apply, changesOf } from "../jobs/execute.ts"
import { lock } from "../jobs/lock.ts"
import * as Filter from "../jobs/search/Filter.ts"
import { placeAt } from "../jobs/search/list.ts"
import { walk } from "../jobs/search/walk.ts"
import type { Store } from "../jobs/Store.ts"
import { byState, THOROUGH } from "./count.ts"

/** The most jobs in one step. */
const STEP = 200

const commands: Readonly<Record<Action, Command>> = {
  retry: { _tag: "Retry" },
  cancel: { _tag: "Cancel" },
  delete: { _tag: "Delete" },
  run_now: { _tag: "Hasten" }
}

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
 * Holds for a job whose enqueue the snapshot saw and, if it has finished, its end. A time would not do, since a job is
 * stamped before it commits. An event from a transaction that is yet to come was restored from another cluster.
 */
const isInSnapshot = ({ schema, sql }: Db.Db, snapshot: string) => sql`(
  select pg_visible_in_snapshot(tx, ${snapshot}::text::pg_snapshot) or tx >= pg_snapshot_xmax(pg_current_snapshot())
  from ${schema}.events where stream = job.id and version = case when job.finished_at is null then 1 else job.version end)`

/** How many jobs an action would apply to, and the cursor of its first step. */
export const select = (store: Store, action: Action, search: Filter.Search): Effect.Effect<Selection, SqlError> =>
  Effect.zipWith(firstCursor(store), byState(store, eligible(action, search), THOROUGH), (cursor, counts) => ({
    cursor,
    count: Count.sum(Object.values(counts))
  }))

/** Gives a command to those of some jobs that are still in one of these states. */
const command = (store: Store, jobs: ReadonlyArray<Job>, given: Command, states: ReadonlyArray<string>) => {
  const ids = jobs.map(({ id }) => id)
  const change = Effect.flatMap(lock(store, ids, "wait"), (locked) => {
    const still = ids.filter((id) => states.includes(locked.jobs.get(id)?.state ?? ""))
    return apply(
      store,
      locked,
      still.map((id) => ({ id, command: given }))
    )
  })
  return ids.length === 0
    ? Effect.succeed(0)
    : Effect.map(Transaction.atomically(store, change), (verdicts) => changesOf(verdicts).length)
}

/** A retry has to look beyond a job that has a unique key or is part of a batch. */
const affectsOthers = (job: Job) => job.uniqueKey !== null || job.batches !== null || isBatch(job)

/** Applies an action to the next jobs. Without a cursor it begins now. */
export const step: (
  store: Store,
  action: Action,
  search: Filter.Search,
  cursor: string | undefined
) => Effect.Effect<Step, InvalidInput | SqlError> = Effect.fnUntraced(function* (store, action, given, cursor) {
  const search = eligible(action, given)
  const { before, snapshot } = yield* readCursor(cursor ?? (yield* firstCursor(store)))
  const { jobs, next } = yield* walk(store, search, { before, limit: STEP, also: isInSnapshot(store, snapshot) })

  const apart = action === "retry" ? jobs.filter(affectsOthers) : []
  const together = jobs.filter((job) => !apart.includes(job))
  let changed = yield* command(store, together, commands[action], search.state)
  for (const job of apart) changed += Math.min(1, yield* retry(store, job, isBatch(job)))
  return { changed, skipped: jobs.length - changed, nextCursor: next ? `${snapshot}@${next.join("-")}` : null }
})

/** Takes every step, and gives how many jobs were changed. */
export const run: (
  store: Store,
  action: Action,
  search: Filter.Search
) => Effect.Effect<number, InvalidInput | SqlError> = Effect.fnUntraced(function* (store, action, search) {
  let total = 0
  for (let cursor: string | null | undefined; cursor !== null;) {
    const { changed, nextCursor }: Step = yield* step(store, action, search, cursor)
    total += changed
    cursor = nextCursor
  }
  return total
})
