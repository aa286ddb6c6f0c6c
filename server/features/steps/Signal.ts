/** Puts a signal in a job's mailbox. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { type InvalidInput, JobNotFound, MailboxFull } from "../../../shared/Errors.ts"
import { type Of, rejection } from "../../../shared/features/steps/JobPart.ts"
import * as HashKey from "../../engine/controls/HashKey.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import { find } from "../../engine/jobs/Find.ts"
import { lacksKey } from "../../engine/jobs/HashedKeys.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { Author } from "../../storage/log/Append.ts"
import * as StepOutbox from "./StepOutbox.ts"

type Signal = Of<"SignalSent">

const isRepeat = ({ store }: Client, id: string, { idempotencyKey }: Signal) =>
  idempotencyKey === undefined ? Effect.succeed(false) : StepOutbox.hasKey(store, id, idempotencyKey)

/** A signal whose key is hashed if it is encrypted, or `undefined` if the job has had that key in its other form. */
const withStoredKey = Effect.fnUntraced(function* (client: Client, job: Job, signal: Signal, isEncrypted: boolean) {
  const clear = signal.idempotencyKey
  if (clear === undefined) return signal
  const hashed = (yield* HashKey.ofProject(client.store, client.project))?.(client.project, clear)
  if (hashed === undefined) return isEncrypted ? yield* lacksKey(job.type) : signal
  if (yield* StepOutbox.hasKey(client.store, job.id, isEncrypted ? clear : hashed)) return undefined
  return isEncrypted ? { ...signal, idempotencyKey: hashed } : signal
})

const directly = Effect.fnUntraced(function* (client: Client, id: string, signal: Signal) {
  const { limits, project, store } = client
  yield* StepOutbox.deliver(store, [id], "wait")
  if (yield* isRepeat(client, id, signal)) return undefined
  const command = { _tag: "Signal", signal, limit: limits.signals } as const
  const result = Db.only(yield* execute(store, [{ id, project, command }]))
  return Result.isFailure(result) ? result.failure : undefined
})

/** Sends through the outbox. Locking the job's row would make its worker wait for the caller's transaction. */
const viaOutbox = Effect.fnUntraced(function* (client: Client, id: string, signal: Signal) {
  const { limits, project, store } = client
  if (yield* isRepeat(client, id, signal)) return undefined
  const job = yield* find(store, project, id)
  const { enRoute, now } = Db.only(
    yield* store.sql<{ readonly enRoute: number; readonly now: number }>`
      select count(*)::integer as "enRoute", ${Db.millis(store, store.now)} as now
      from ${store.schema}.step_notes where job = ${id}`
  )
  const rejected = rejection(job, signal.name, limits.signals, enRoute)
  if (rejected !== undefined) return rejected
  const by = yield* Author
  yield* StepOutbox.add(store, [
    { id, command: { _tag: "Signal", signal: { ...signal, sentAt: now, ...(by && { by }) } } }
  ])
  return undefined
})

/** Returns `false` if the job has finished, unless the signal is a duplicate of one that it was sent. */
export const send: (
  client: Client,
  jobId: string,
  signal: Signal
) => Effect.Effect<boolean, JobNotFound | MailboxFull | InvalidInput | SqlError> = Effect.fnUntraced(
  function* (client, jobId, given) {
    const { limits, project, store } = client
    const job = yield* find(store, project, jobId)
    const { id } = job
    const key = yield* Effect.fromResult(
      Cipher.requireKey(store.keyring, yield* store.configs.recent(store, project), job)
    )
    const keyed = yield* withStoredKey(client, job, given, key !== undefined)
    if (keyed === undefined) return true
    const signal = key ? { ...Cipher.encryptEvent(key, id, keyed), ...Cipher.keyIfNew(job, key) } : keyed
    const isCallers = Transaction.isCallers(store, yield* Effect.context())
    const rejected = yield* Transaction.atomically(store, (isCallers ? viaOutbox : directly)(client, id, signal))
    if (rejected === "not_found") return yield* new JobNotFound({ jobId })
    if (rejected === "mailbox_full") return yield* new MailboxFull({ jobId: id, limit: limits.signals })
    return rejected === undefined
  }
)
