/** How continuations and batches join the life of jobs. */
import * as Effect from "effect/Effect"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Link from "../../../shared/engine/jobs/Link.ts"
import { isFinished } from "../../../shared/engine/jobs/State.ts"
import { execute, following } from "../../engine/jobs/Execute.ts"
import { mustDefer } from "../../engine/jobs/Outbox.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Capability, Change, DerivedTable, Reaction, Store, Tie } from "../../engine/jobs/Store.ts"
import { succeed, tiedOnlyBy } from "../../engine/jobs/Succeed.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { advance } from "./Advance.ts"
import { afterInsert, isLinked, validate } from "./Attach.ts"
import * as Edges from "./Edges.ts"
import * as FlowOutbox from "./FlowOutbox.ts"
import { task } from "./Maintenance.ts"

// The reaction to changes of jobs.

const agendaOf = (changes: ReadonlyArray<Change>) => {
  const agenda: FlowOutbox.Agenda = new Map()
  for (const { after, before } of changes) {
    const [batch, difference] = [Batch.of(after), Batch.difference(before, after)]
    if (batch !== undefined && difference !== undefined) FlowOutbox.put(agenda, batch, difference)

    const hasEnded = isFinished(after) && !isFinished(before)
    const hasOpened = Batch.isOpen(after) && !Batch.isOpen(before)
    if (hasOpened || (hasEnded && (after.watched || Batch.isBatch(after)))) FlowOutbox.put(agenda, after.id)

    // A job that waits again, after a retry or a suspension, has to recheck the jobs that it waits for.
    if ((isFinished(before) || before.state === "processing") && !isFinished(after))
      for (const link of after.awaiting ?? []) FlowOutbox.put(agenda, Link.decode(link).id)
  }
  return agenda
}

const reaction = (store: Store): Reaction =>
  Effect.fnUntraced(function* (changes) {
    yield* Edges.project(store, changes)
    const agenda = agendaOf(changes)
    const openable = changes
      .map(({ after }) => after)
      .filter((job) => Batch.isBatch(job) && job.state === "pending" && job.gates === null)
    if (agenda.size + openable.length === 0) return

    if (yield* mustDefer(store, agenda.size)) return yield* FlowOutbox.add(store, agenda)
    if (agenda.size > 0) yield* advance(store, agenda)
    const starts = openable.map(({ id }) => ({ id, command: { _tag: "Start", worker: id } as const }))
    yield* execute(store, starts, "skip")
  })

// The fast path for a member's success, when only its batch depends on it.

/** A member's end is counted by its batch. */
const member: Tie = { absent: "batches is null", isKnown: ({ spec }) => spec.batches !== undefined }

const succeedMembers: NonNullable<Capability["succeed"]> = (store, successes) => {
  const members = tiedOnlyBy(store, successes, member)
  if (members.length === 0) return Effect.succeed([])
  const counted = Effect.tap(succeed(store, members, { tie: member }), (ended) => {
    const agenda: FlowOutbox.Agenda = new Map()
    for (const batch of ended.flatMap(({ spec }) => spec.batches?.at(-1) ?? []))
      FlowOutbox.put(agenda, batch, { ...Batch.none, succeeded: 1 })
    return agenda.size === 0 ? Effect.void : following(advance(store, agenda))
  })
  return Transaction.atomically(store, counted)
}

// The rest of the capability: claims, pruning and `rebuild`.

/** No member starts once a batch around it is being cancelled. */
const isInNoCancelledBatch = ({ schema, sql }: Db) =>
  sql`(batches is null or not batches && array(select id from ${schema}.jobs where cancel_requested))`

/** A job's end releases the jobs that wait for it, and drops its edges to its own parents. */
const linked: Tie = {
  absent: "not watched and parents is null",
  isKnown: ({ spec }) => (spec.after ?? spec.watched) !== undefined
}

/**
 * True for a finished job that must not be pruned yet: a child waits for it or may want its result, the handler that
 * started its batch has yet to read it, or a retry in its unfinished batch would restore it. A member that is a dead
 * letter, or a failed nested batch, is kept as long as the batch around it, whose retry runs it again.
 */
const isNeeded = (db: Db) => db.sql`
  (select true from ${db.schema}.edges where parent = job.id and link <> 'dropped' limit 1) is not null
  or case when job.batches is not null and job.spawned_by is not null then (
    select true from ${db.schema}.edges where child = job.spawned_by and parent = job.batches[1]) is not null else false end
  or case when job.batches is not null and job.reason in ('parent_failed', 'members_failed')
    then (select true from ${db.schema}.jobs outermost where outermost.id = job.batches[1]) is not null else false end
  or case when job.batches is not null and job.state = 'dead_letter' then (
    select true from ${Rows.all(db)} around where around.id = job.batches[cardinality(job.batches)] limit 1
  ) is not null else false end`

const edges: DerivedTable = {
  name: "edges",
  owner: "child",
  columns: "parent, link, child",
  rowsOf: Link.edges,
  restore: Effect.fnUntraced(function* (store, jobs) {
    yield* store.sql.batch(Edges.insert(store, jobs.flatMap(Link.edges)))
    // A parent may have ended, or a batch emptied, while these rows were wrong.
    const agenda = jobs.flatMap((job) => [
      ...(job.awaiting ?? []).map((link) => Link.decode(link).id),
      ...(Batch.isOpen(job) ? [job.id] : [])
    ])
    yield* FlowOutbox.add(store, FlowOutbox.about(agenda))
  })
}

export const flows: Capability = {
  join: (store) => Effect.succeed({ react: reaction(store) }),
  // Pins hold a batch open.
  insert: { needsOwnPin: Batch.isBatch },
  claim: { where: isInNoCancelledBatch },
  ties: [member, linked],
  succeed: succeedMembers,
  prune: {
    keeps: isNeeded,
    remove: Edges.removeOf,
    ownRule: { type: Batch.TYPE, name: "batches" }
  },
  tables: [edges],
  guard: { concerns: isLinked, validate, afterInsert },
  task
}
