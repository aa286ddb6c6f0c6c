/**
 * Moves flows on from some jobs and batches: counts and closes batches, and releases or cancels children. It waits for
 * no lock. What it cannot get at it leaves a note for, so it can neither deadlock nor queue behind a busy batch.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../shared/job/Batch.ts"
import * as Link from "../../shared/job/Link.ts"
import type { Command } from "../../shared/job/Command.ts"
import { isFinished, type Job } from "../../shared/job/State.ts"
import { apply, BATCH, changesOf, following } from "../jobs/execute.ts"
import { lock, type Locked } from "../jobs/lock.ts"
import type { Store } from "../jobs/Store.ts"
import * as Edges from "./edges.ts"
import * as Notes from "./notes.ts"
import * as Pins from "./pins.ts"

/** The kinds of edge that a parent in this state has an answer for. */
const answers = (parent: Job | undefined): ReadonlyArray<Link.Condition> => {
  if (parent === undefined || isFinished(parent)) return Link.Condition.literals
  return Batch.isOpen(parent) ? ["open"] : []
}

/** Tells some children what became of their parents. Gives whether any changed, and the parents that have more to tell. */
const tellChildren = Effect.fnUntraced(function* (store: Store, parents: ReadonlyMap<string, Job | undefined>) {
  const wanted = [...parents].flatMap(([parent, job]) => answers(job).map((link) => ({ parent, link })))
  const found = yield* Edges.from(store, wanted, BATCH)
  if (found.length === 0) return { moved: false, unfinished: [] }

  const locked = yield* lock(
    store,
    found.map(({ child }) => child),
    "skip"
  )
  const requests = found.flatMap(({ child, link, parent }) => {
    const hasRun = (locked.jobs.get(child)?.run ?? 0) > 0
    const verdict = link === "met" || link === "dropped" ? "unmet" : Link.judge(link, parents.get(parent), hasRun)
    if (verdict === "unmet") return []
    const command: Command =
      verdict === "met" ? { _tag: "Release", parent } : { _tag: "Abandon", parent, reason: verdict }
    return [{ id: child, command }]
  })
  const moved = changesOf(yield* apply(store, locked, requests)).length > 0
  const left = found.length === BATCH ? wanted : found.filter(({ child }) => locked.busy.has(child))
  return { moved, unfinished: [...new Set(left.map(({ parent }) => parent))] }
}, following)

/** Takes the notes on some jobs. A batch that seems empty is looked at again once nobody can add to it, or else is `held`. */
const collect = Effect.fnUntraced(function* (store: Store, locked: Locked, ids: ReadonlyArray<string>) {
  const noted = new Map(yield* Notes.collect(store, ids))
  const empty = ids.filter((id) => {
    const job = locked.jobs.get(id)
    return job !== undefined && Batch.isOpen(job) && noted.get(id)?.hasMembers !== true
  })
  if (empty.length === 0) return { noted, held: [] }
  const barred = yield* Pins.bar(store, empty)
  for (const [id, { hasMembers, tally }] of yield* Notes.collect(store, empty)) {
    const sofar = noted.get(id)?.tally ?? Batch.none
    noted.set(id, { tally: Batch.add(sofar, tally), hasMembers: hasMembers || !barred.has(id) })
  }
  return { noted, held: empty.filter((id) => !barred.has(id)) }
})

/** Moves on from those of an agenda's jobs that are locked. */
const proceed = Effect.fnUntraced(function* (store: Store, locked: Locked, agenda: Notes.Agenda) {
  const ids = [...agenda.keys()].filter((id) => !locked.busy.has(id))
  if (ids.length === 0) return { moved: false, later: Notes.about([]) }
  const { held, noted } = yield* collect(store, locked, ids)

  const requests = ids.flatMap((id): ReadonlyArray<{ id: string; command: Command }> => {
    const job = locked.jobs.get(id)
    if (job === undefined) return []
    if (!Batch.isBatch(job)) return [{ id, command: { _tag: "Watch" } }]
    const { hasMembers = false, tally = Batch.none } = noted.get(id) ?? {}
    return [{ id, command: { _tag: "Count", tally: Batch.add(tally, agenda.get(id) ?? Batch.none), hasMembers } }]
  })
  const changes = changesOf(yield* apply(store, locked, requests))

  // A batch that has just closed has come round again, through its reaction.
  const handled = new Set(
    changes.filter(({ after, before }) => after.state !== before.state).map(({ after }) => after.id)
  )
  const parents = new Map(ids.filter((id) => !handled.has(id)).map((id) => [id, locked.jobs.get(id)]))
  const { moved, unfinished } = yield* tellChildren(store, parents)
  return { moved: moved || changes.length > 0, later: Notes.about([...unfinished, ...held]) }
})

/** Follows changes that this transaction has made. */
export const advance: (store: Store, agenda: Notes.Agenda) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (store, agenda) {
    const locked = yield* lock(store, [...agenda.keys()], "skip")
    // First, since a busy batch may come free and be closed further down this very cascade.
    yield* Notes.leave(store, new Map([...agenda].filter(([id]) => locked.busy.has(id))))
    yield* Notes.leave(store, (yield* proceed(store, locked, agenda)).later)
  }
)

/**
 * Takes up the notes on some jobs, and gives whether it got anywhere. Those on a busy job stay as they are, and nobody
 * is woken for what is still out of reach.
 */
export const resume: (store: Store, ids: ReadonlyArray<string>) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(
  function* (store, ids) {
    const locked = yield* lock(store, ids, "skip")
    const { later, moved } = yield* proceed(store, locked, Notes.about(ids))
    yield* Notes.write(store, later)
    return moved || locked.busy.size + later.size < ids.length
  }
)
