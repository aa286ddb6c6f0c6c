/**
 * The outbox of steps: commands from a transaction that could not or must not lock the job, namely a signal from the
 * caller's transaction and the cancel of a child. They are executed in order, and before any later signal. They are
 * stored as JSON, so the shapes of these two commands are a stored format.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Of } from "../../../shared/engine/jobs/Command.ts"
import { apply, following, type IfLocked, lock } from "../../engine/jobs/Execute.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { Request, Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Streams from "../../storage/log/Streams.ts"

export interface StepRequest extends Request {
  readonly command: Of<"Signal" | "Cancel">
}

const keyOf = ({ command }: StepRequest) => (command._tag === "Signal" ? command.signal.idempotencyKey : undefined)

interface Entry {
  readonly job: string
  readonly idempotency_key: string | undefined
  readonly command: string
}

export const outbox: Outbox.Outbox<Entry, "job"> = {
  table: "step_notes",
  columns: { job: "uuid", idempotency_key: "text", command: "text" },
  key: ["job"]
}

const toEntry = (request: StepRequest) => ({
  job: request.id,
  idempotency_key: keyOf(request),
  command: JSON.stringify(request.command)
})

export const add = (store: Store, requests: ReadonlyArray<StepRequest>): Effect.Effect<void, SqlError> =>
  Outbox.add(store, outbox, requests.map(toEntry))

/** Whether a job has had a signal with this key, or has one on its way. */
export const hasKey = (store: Store, id: string, key: string): Effect.Effect<boolean, SqlError> =>
  Effect.map(
    store.sql`
      select from ${store.schema}.step_notes where job = ${id} and idempotency_key = ${key}
      union all
      select from ${Streams.history(store, id)} event
      where case when type in ${Streams.tags(store, "SignalSent")} then data ->> 'idempotencyKey' = ${key} end`,
    (rows) => rows.length > 0
  )

/** Executes the outbox entries of the jobs that it can lock, and returns whether there were any. */
export const deliver = Effect.fnUntraced(
  function* (store: Store, ids: ReadonlyArray<string>, ifLocked: IfLocked): Effect.fn.Return<boolean, SqlError> {
    const locked = yield* lock(store, ids, ifLocked)
    const taking = Outbox.taking(store, outbox, { job: ids.filter((id) => !locked.busy.has(id)) })
    const taken = yield* store.sql<Pick<Entry, "job" | "command">>`
      with taken as (${taking}) select job, command from taken order by id`
    // Deduplicate again, since concurrent transactions could not see each other's idempotency keys.
    const seen = new Set<string>()
    const requests: Array<StepRequest> = []
    for (const { command, job } of taken) {
      const request = { id: job, command: JSON.parse(command) as StepRequest["command"] }
      const key = keyOf(request)
      if (key === undefined || !(seen.has(job + key) || (yield* hasKey(store, job, key)))) requests.push(request)
      if (key !== undefined) seen.add(job + key)
    }
    yield* following(apply(store, locked, requests))
    return taken.length > 0
  },
  (effect, store) => Transaction.atomically(store, effect)
)
