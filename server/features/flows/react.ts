/** What flows do about changes to jobs, in the same transaction where they can. */
import * as Effect from "effect/Effect"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Link from "../../../shared/engine/jobs/Link.ts"
import { isFinished } from "../../../shared/engine/jobs/State.ts"
import { execute } from "../../engine/jobs/execute.ts"
import { mustDefer } from "../../engine/jobs/Outbox.ts"
import { type Change, type Reaction, type Store } from "../../engine/jobs/Store.ts"
import { advance } from "./advance.ts"
import { projectEdges } from "./edges.ts"
import * as Notes from "./notes.ts"

const agendaOf = (changes: ReadonlyArray<Change>) => {
  const agenda: Notes.Agenda = new Map()
  for (const { after, before } of changes) {
    const [batch, difference] = [Batch.of(after), Batch.difference(before, after)]
    if (batch !== undefined && difference !== undefined) Notes.put(agenda, batch, difference)

    const hasEnded = isFinished(after) && !isFinished(before)
    const hasOpened = Batch.isOpen(after) && !Batch.isOpen(before)
    if (hasOpened || (hasEnded && (after.watched || Batch.isBatch(after)))) Notes.put(agenda, after.id)

    // A job that waits again, after a retry or a run, has to hear where those that it waits for stand now.
    if ((isFinished(before) || before.state === "processing") && !isFinished(after))
      for (const link of after.awaiting ?? []) Notes.put(agenda, Link.decode(link).id)
  }
  return agenda
}

export const reaction = (store: Store): Reaction =>
  Effect.fnUntraced(function* (changes) {
    yield* projectEdges(store, changes)
    const agenda = agendaOf(changes)
    const openable = changes
      .map(({ after }) => after)
      .filter((job) => Batch.isBatch(job) && job.state === "pending" && job.gates === null)
    if (agenda.size + openable.length === 0) return

    if (yield* mustDefer(store, agenda.size)) return yield* Notes.leave(store, agenda)
    if (agenda.size > 0) yield* advance(store, agenda)
    yield* execute(
      store,
      openable.map(({ id }) => ({ id, command: { _tag: "Start", worker: id } })),
      "skip"
    )
  })
