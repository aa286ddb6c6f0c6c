/** Puts a signal in a job's mailbox. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { JobNotFound, MailboxFull } from "../../../shared/Errors.ts"
import { rejection } from "../../../shared/features/steps/JobPart.ts"
import type * as Event from "../../../shared/features/steps/JobPart.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import { find } from "../../engine/jobs/Find.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { Author } from "../../storage/log/Append.ts"
import * as StepOutbox from "./StepOutbox.ts"

type Signal = Event.Of<"SignalSent">

const isRepeat = ({ store }: Client, id: string, { idempotencyKey }: Signal) =>
  idempotencyKey === undefined ? Effect.succeed(false) : StepOutbox.hasKey(store, id, idempotencyKey)

const directly = Effect.fnUntraced(function* (client: Client, id: string, signal: Signal) {
  const { limits, project, store } = client
  yield* StepOutbox.deliver(store, [id], "wait")
  if (yield* isRepeat(client, id, signal)) return undefined
  const command = { _tag: "Signal", signal, limit: limits.signals } as const
  const verdict = Db.only(yield* execute(store, [{ id, project, command }]))
  return Result.isFailure(verdict) ? verdict.failure : undefined
})

/** The job's row is not locked, since its worker would have to wait for the application's commit. */
const byNote = Effect.fnUntraced(function* (client: Client, id: string, signal: Signal) {
  const { limits, project, store } = client
  if (yield* isRepeat(client, id, signal)) return undefined
  const job = yield* find(store, project, id)
  const { enRoute, now } = Db.only(
    yield* store.sql<{ readonly enRoute: number; readonly now: number }>`
      select count(*)::integer as "enRoute", ${Db.millis(store, store.now)} as now
      from ${store.schema}.step_notes where job = ${id}`
  )
  const refusal = rejection(job, signal.name, limits.signals, enRoute)
  if (refusal !== undefined) return refusal
  const by = yield* Author
  yield* StepOutbox.leave(store, [
    { id, command: { _tag: "Signal", signal: { ...signal, sentAt: now, ...(by && { by }) } } }
  ])
  return undefined
})

/** Gives `false` if the job has finished, unless it had the signal before. */
export const send: (
  client: Client,
  jobId: string,
  signal: Signal
) => Effect.Effect<boolean, JobNotFound | MailboxFull | SqlError> = Effect.fnUntraced(
  function* (client, jobId, signal) {
    const { limits, project, store } = client
    const { id } = yield* find(store, project, jobId)
    const isCallers = Transaction.isCallers(store, yield* Effect.context())
    const refusal = yield* Transaction.atomically(store, (isCallers ? byNote : directly)(client, id, signal))
    if (refusal === "not_found") return yield* new JobNotFound({ jobId })
    if (refusal === "mailbox_full") return yield* new MailboxFull({ jobId: id, limit: limits.signals })
    return refusal === undefined
  }
)
