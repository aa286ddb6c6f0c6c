/**
 * Moves flows on from some jobs and batches: counts and closes batches, and releases or cancels children. It waits for
 * no lock. It leaves a note for each job that is locked, so it can neither deadlock nor queue behind a busy batch.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import * as Link from "../../../shared/engine/jobs/Link.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { cancels, cascade } from "../../../shared/features/flows/Cascade.ts"
import { apply, BATCH, changesOf, following, lock, type Locked } from "../../engine/jobs/Execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as Edges from "./Edges.ts"
import * as FlowOutbox from "./FlowOutbox.ts"

/** How many jobs down a chain are cancelled together. A level at a time would take several round trips for each job. */
const LOOK_AHEAD = BATCH / 2

/** The kinds of edge that a parent in this state settles. */
const settledLinks = (parent: Job | undefined): ReadonlyArray<Link.Condition> => {
  if (parent === undefined || isFinished(parent)) return Link.Condition.literals
  return Batch.isOpen(parent) ? ["open"] : []
}

/** Releases or cancels some children of these parents. Gives whether any changed, and the parents that have more. */
const settleChildren = Effect.fnUntraced(function* (store: Store, parents: ReadonlyMap<string, Job | undefined>) {
  const wanted = [...parents].flatMap(([parent, job]) => settledLinks(job).map((link) => ({ parent, link })))
  const found = yield* Edges.from(store, wanted, BATCH)
  if (found.length === 0) return { moved: false, unfinished: [] }

  const doomed = found.filter((edge) => cancels(edge, parents)).map(({ child }) => child)
  const edges = [...found, ...(yield* Edges.below(store, doomed, ["success", "failure"], LOOK_AHEAD - found.length))]
  const locked = yield* lock(store, [...new Set(edges.map(({ child }) => child))], "skip")
  const requests = cascade(edges, parents, locked.jobs, locked.now)
  const moved = changesOf(yield* apply(store, locked, requests)).length > 0
  const left = found.length === BATCH ? wanted : found.filter(({ child }) => locked.busy.has(child))
  return { moved, unfinished: [...new Set(left.map(({ parent }) => parent))] }
}, following)

/**
 * Takes the notes on some jobs. A batch that seems empty is looked at again once nobody can add to it, or else is
 * `held`.
 */
const collect = Effect.fnUntraced(function* (store: Store, locked: Locked, ids: ReadonlyArray<string>) {
  const noted = new Map(yield* FlowOutbox.collect(store, ids))
  const empty = ids.filter((id) => {
    const job = locked.jobs.get(id)
    return job !== undefined && Batch.isOpen(job) && noted.get(id)?.hasMembers !== true
  })
  if (empty.length === 0) return { noted, held: [] }
  const closable = yield* Streams.lockToClose(store, empty)
  for (const [id, { hasMembers, tally }] of yield* FlowOutbox.collect(store, empty)) {
    const sofar = noted.get(id)?.tally ?? Batch.none
    noted.set(id, { tally: Batch.add(sofar, tally), hasMembers: hasMembers || !closable.has(id) })
  }
  return { noted, held: empty.filter((id) => !closable.has(id)) }
})

/** Those of some batches that a cancel has ended before. Their rows do not tell, once a retry has opened them again. */
const cancelledBefore = (store: Store, ids: ReadonlyArray<string>) => {
  const read = store.sql<{ readonly id: string }>`
    select id from unnest(${ids}::uuid[]) as id where (
      select true from ${Streams.history(store, store.sql`id`)} event
      where type in ${Streams.tags(store, "Cancelled")} and data ->> 'reason' = 'requested' limit 1)`
  return ids.length === 0 ? Effect.succeed([]) : read
}

/** Does the work for those of an agenda's jobs that this transaction has locked. `later` is what it could not do. */
const proceed = Effect.fnUntraced(function* (store: Store, locked: Locked, agenda: FlowOutbox.Agenda) {
  const ids = [...agenda.keys()].filter((id) => !locked.busy.has(id))
  if (ids.length === 0) return { moved: false, later: FlowOutbox.about([]) }
  const { held, noted } = yield* collect(store, locked, ids)
  const newsOf = (id: string) => Batch.add(noted.get(id)?.tally ?? Batch.none, agenda.get(id) ?? Batch.none)
  const closesWithCancelled = (job: Job | undefined) =>
    job !== undefined &&
    Batch.isOpen(job) &&
    noted.get(job.id)?.hasMembers !== true &&
    Batch.fromRow(job.members).cancelled + newsOf(job.id).cancelled > 0
  const cancelled = yield* cancelledBefore(
    store,
    ids.filter((id) => closesWithCancelled(locked.jobs.get(id)))
  )

  const requests = ids.flatMap((id): ReadonlyArray<{ id: string; command: Command }> => {
    const job = locked.jobs.get(id)
    if (job === undefined) return []
    if (!Batch.isBatch(job)) return [{ id, command: { _tag: "Watch" } }]
    const [hasMembers, wasCancelled] = [noted.get(id)?.hasMembers === true, cancelled.some((one) => one.id === id)]
    return [{ id, command: { _tag: "Count", tally: newsOf(id), hasMembers, wasCancelled } }]
  })
  const changes = changesOf(yield* apply(store, locked, requests))

  // The children of a batch that has just closed were seen to by the reaction to that.
  const handled = new Set(
    changes.filter(({ after, before }) => after.state !== before.state).map(({ after }) => after.id)
  )
  const parents = new Map(ids.filter((id) => !handled.has(id)).map((id) => [id, locked.jobs.get(id)]))
  const { moved, unfinished } = yield* settleChildren(store, parents)
  return { moved: moved || changes.length > 0, later: FlowOutbox.about([...unfinished, ...held]) }
})

/** Follows changes that this transaction has made. */
export const advance: (store: Store, agenda: FlowOutbox.Agenda) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (store, agenda) {
    const locked = yield* lock(store, [...agenda.keys()], "skip")
    // First, since a busy batch may come free and be closed further down this very cascade.
    yield* FlowOutbox.leave(store, new Map([...agenda].filter(([id]) => locked.busy.has(id))))
    yield* FlowOutbox.leave(store, (yield* proceed(store, locked, agenda)).later)
  }
)

/**
 * Acts on the notes on some jobs, and gives whether it made progress. Those on a locked job stay. What is left is noted
 * without a wake-up, or the chore would spin on it.
 */
export const resume: (store: Store, ids: ReadonlyArray<string>) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(
  function* (store, ids) {
    const locked = yield* lock(store, ids, "skip")
    const { later, moved } = yield* proceed(store, locked, FlowOutbox.about(ids))
    yield* FlowOutbox.leave(store, later, { wake: false })
    return moved || locked.busy.size + later.size < ids.length
  }
)
