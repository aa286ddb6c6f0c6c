/**
 * Advances flows after some jobs have changed: counts and closes batches, and releases or cancels children. A locked
 * job gets an outbox entry instead of being waited for, so this can neither deadlock nor queue behind a busy batch.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Link from "../../../shared/engine/jobs/Link.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { cancels, cascade } from "../../../shared/features/flows/Cascade.ts"
import { apply, BATCH, changesOf, following, lock, type Locked } from "../../engine/jobs/Execute.ts"
import type { Request, Store } from "../../engine/jobs/Store.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as Edges from "./Edges.ts"
import * as FlowOutbox from "./FlowOutbox.ts"

/** How many jobs down a chain are cancelled together. A level at a time would take several round trips for each job. */
const LOOK_AHEAD = BATCH / 2

/** The kinds of edge that are decided once the parent is in this state. */
const decidedLinks = (parent: Job | undefined): ReadonlyArray<Link.Condition> => {
  if (parent === undefined || isFinished(parent)) return Link.Condition.literals
  return Batch.isOpen(parent) ? ["open"] : []
}

/** Releases or cancels some children of these parents. Returns whether any changed, and the parents with more to do. */
const advanceChildren = Effect.fnUntraced(function* (store: Store, parents: ReadonlyMap<string, Job | undefined>) {
  const wanted = [...parents].flatMap(([parent, job]) => decidedLinks(job).map((link) => ({ parent, link })))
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
 * Takes the outbox entries of some jobs. A batch that seems empty is read again under the lock that keeps new members
 * out. If that lock is taken, the batch stays open and is `deferred`.
 */
const collect = Effect.fnUntraced(function* (store: Store, locked: Locked, ids: ReadonlyArray<string>) {
  const { counts, hasMembers } = yield* FlowOutbox.collect(store, ids)
  const empty = ids.filter((id) => {
    const job = locked.jobs.get(id)
    return job !== undefined && Batch.isOpen(job) && !hasMembers.has(id)
  })
  if (empty.length === 0) return { counts, hasMembers, deferred: [] }
  const closable = yield* Streams.lockToClose(store, empty)
  const again = yield* FlowOutbox.collect(store, empty)
  const deferred = empty.filter((id) => !closable.has(id))
  for (const [id, more] of again.counts) FlowOutbox.put(counts, id, more)
  return { counts, hasMembers: new Set([...hasMembers, ...again.hasMembers, ...deferred]), deferred }
})

/** Finds the batches that were once cancelled. Only the log shows that after a retry has reopened them. */
const cancelledBefore = (store: Store, ids: ReadonlyArray<string>) => store.sql<{ readonly id: string }>`
  select id from unnest(${ids}::uuid[]) as id where (
    select true from ${Streams.history(store, store.sql`id`)} event
    where type in ${Streams.tags(store, "Cancelled")} and data ->> 'reason' = 'requested' limit 1)`

/** Processes the agenda's jobs that this transaction has locked. `later` is the work that remains. */
const proceed = Effect.fnUntraced(function* (store: Store, locked: Locked, agenda: FlowOutbox.Agenda) {
  const ids = [...agenda.keys()].filter((id) => !locked.busy.has(id))
  if (ids.length === 0) return { moved: false, later: FlowOutbox.about([]) }
  const { counts, deferred, hasMembers } = yield* collect(store, locked, ids)
  const addedTo = (id: string) => Batch.add(counts.get(id) ?? Batch.none, agenda.get(id) ?? Batch.none)
  const jobs = ids.flatMap((id) => locked.jobs.get(id) ?? [])
  const closingWithCancelled = jobs
    .filter((job) => Batch.isOpen(job) && !hasMembers.has(job.id))
    .flatMap(({ id, members }) => (Batch.fromRow(members).cancelled + addedTo(id).cancelled > 0 ? id : []))
  const cancelled = closingWithCancelled.length === 0 ? [] : yield* cancelledBefore(store, closingWithCancelled)

  const requests = jobs.map((job): Request => {
    const { id } = job
    if (!Batch.isBatch(job)) return { id, command: { _tag: "Watch" } }
    const wasCancelled = cancelled.some((one) => one.id === id)
    return { id, command: { _tag: "Count", counts: addedTo(id), hasMembers: hasMembers.has(id), wasCancelled } }
  })
  const changes = changesOf(yield* apply(store, locked, requests))

  // A batch that has just closed has had its children handled by the reaction to that change.
  const handled = new Set(
    changes.filter(({ after, before }) => after.state !== before.state).map(({ after }) => after.id)
  )
  const parents = new Map(ids.filter((id) => !handled.has(id)).map((id) => [id, locked.jobs.get(id)]))
  const { moved, unfinished } = yield* advanceChildren(store, parents)
  return { moved: moved || changes.length > 0, later: FlowOutbox.about([...unfinished, ...deferred]) }
})

/** Advances flows after changes that this transaction has made. */
export const advance: (store: Store, agenda: FlowOutbox.Agenda) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (store, agenda) {
    const locked = yield* lock(store, [...agenda.keys()], "skip")
    // Add these entries first: a busy batch may be unlocked, and then closed, later in this same cascade.
    yield* FlowOutbox.add(store, new Map([...agenda].filter(([id]) => locked.busy.has(id))))
    yield* FlowOutbox.add(store, (yield* proceed(store, locked, agenda)).later)
  }
)

/**
 * Processes the outbox entries of the jobs that it can lock, and returns whether it made progress. Remaining work is
 * put back without a wake-up, or the maintenance task would spin on it.
 */
export const resume: (store: Store, ids: ReadonlyArray<string>) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(
  function* (store, ids) {
    const locked = yield* lock(store, ids, "skip")
    const { later, moved } = yield* proceed(store, locked, FlowOutbox.about(ids))
    yield* FlowOutbox.add(store, later, { wake: false })
    return moved || locked.busy.size + later.size < ids.length
  }
)
