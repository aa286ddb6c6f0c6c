/** How steps join the life of jobs. They take no lock of their own, and refuse no job. */
import * as Effect from "effect/Effect"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { boundChildren } from "../../../shared/features/steps/JobPart.ts"
import { BATCH, changesOf, execute, executeInBatches, isBusy } from "../../engine/jobs/Execute.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Capability, MaintenanceTask, Reaction, Store } from "../../engine/jobs/Store.ts"
import { amend } from "./Outcomes.ts"
import * as StepOutbox from "./StepOutbox.ts"

const isCancelled = ({ state }: Job) => state === "cancelled" || state === "deleted"

const cancel = Effect.fnUntraced(function* (store: Store, ids: ReadonlyArray<string>) {
  const requests = ids.map((id): StepOutbox.StepRequest => ({ id, command: { _tag: "Cancel" } }))
  if (yield* Outbox.mustDefer(store, ids.length)) return yield* StepOutbox.add(store, requests)
  const results = yield* execute(store, requests, "skip")
  const busy = requests.filter((_, n) => isBusy(results[n]))
  yield* StepOutbox.add(store, busy)
})

/** Cancelling a job cancels its children. A dead letter's children go on, since a retry will need them. */
const reaction =
  (store: Store): Reaction =>
  (changes) => {
    const ids = changes.flatMap(({ after, before }) =>
      after.children !== null && isCancelled(after) && !isFinished(before) ? boundChildren(after) : []
    )
    return ids.length === 0 ? Effect.void : cancel(store, ids)
  }

/** Delivers outbox entries, and wakes the suspended jobs whose wait has timed out. */
const task: MaintenanceTask = {
  name: "steps",
  rows: BATCH,
  due: (db) => db.sql`least(
    (select wake_at from ${db.schema}.jobs where wake_at is not null order by wake_at limit 1),
    ${Outbox.due(db, StepOutbox.outbox)})`,

  run: Effect.fnUntraced(function* (store: Store, size: number) {
    const hadEntries = yield* Outbox.sweep(store, StepOutbox.outbox, size, (ids) =>
      StepOutbox.deliver(store, ids, "skip")
    )
    const due = yield* store.sql<Pick<Job, "id">>`
      select id from ${store.schema}.jobs where wake_at <= ${store.now}
      order by wake_at limit ${size} for update skip locked`
    const ticks = due.map(({ id }) => ({ id, command: { _tag: "Tick" } as const }))
    return changesOf(yield* executeInBatches(store, ticks)).length > 0 || hadEntries
  })
}

export const steps: Capability = {
  join: (store) => Effect.succeed({ react: reaction(store) }),
  amend,
  ties: [{ absent: "children is null" }],
  task
}
