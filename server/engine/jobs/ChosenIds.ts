/** Enqueues whose caller chose the ids. One can be repeated any number of times, and stores each job once. */
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import { IdempotencyConflict, type InvalidInput } from "../../../shared/Errors.ts"
import * as Json from "../../../shared/Json.ts"
import { inRealTime } from "../../storage/database/Background.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as Cipher from "./Cipher.ts"
import type { Client } from "./Client.ts"
import type { Enqueuer } from "./Enqueuer.ts"
import { findAll } from "./Find.ts"

/** Its message does not say which job has the id, since that may be in another project. */
class IdTaken extends IdempotencyConflict {
  override get message(): string {
    return `options.id: ${this.jobId} was used for something else. Each new job needs a new id`
  }
}

/** The first of these jobs that the project has not stored under its id, with the same type and, if it is not erased, payload. */
export const firstUnlike = Effect.fnUntraced(function* (
  { project, store }: Client,
  jobs: ReadonlyArray<NewJob>
): Effect.fn.Return<NewJob | undefined, InvalidInput | SqlError> {
  if (jobs.length === 0) return undefined
  const ids = jobs.map((job) => job.id)
  const rows = yield* store.sql<Log.Row>`
    select stream, type, data::text as data, body from ${Streams.firstOfEach(store, ids)} event
    where project = ${project} and type in ${Streams.tags(store, "Enqueued")}`
  const stored = new Map(rows.map((row) => [row.stream, Log.jobFields<"Enqueued">(row)]))
  for (const job of jobs) {
    const first = stored.get(job.id)
    if (first?.type !== job.spec.type) return job
    const payload = yield* Effect.fromResult(Cipher.decryptPayload(store.keyring, job, first.payload))
    if (Json.canonical(payload) === Json.canonical(job.payload)) continue
    const [row] = yield* findAll(store, [job.id])
    if (row?.erasedAt == null) return job
  }
  return undefined
})

/** A request over HTTP takes no lock on its id, and so may store it first. The next try then finds its job. */
const isWorthRepeating = (error: unknown) =>
  isSqlError(error) && (isTransient(error) || error.reason._tag === "UniqueViolation")

const retries = { while: isWorthRepeating, times: 3, schedule: Schedule.exponential("20 millis", 4) }

/** Stores the jobs whose ids are new. It locks the ids and looks first, since a collision would abort the transaction. */
export const enqueueOnce =
  (client: Client): Enqueuer =>
  (config, jobs) => {
    const { store } = client
    const ids = jobs.map(({ id }) => id)
    const locks = ids.map((id) => ["id", id] as const)
    const write = Effect.gen(function* () {
      yield* Locks.takeRows(store, locks)
      const taken = yield* Streams.existing(store, ids)
      const repeated = jobs.filter(({ id }) => taken.has(id))
      // A deleted job keeps its id until it is pruned, and will never run.
      const deleted = (yield* findAll(store, [...taken])).find(({ state }) => state === "deleted")
      const unlike = deleted ?? (yield* firstUnlike(client, repeated))
      if (unlike !== undefined) return Effect.fail(new IdTaken({ key: unlike.id, jobId: unlike.id }))
      const fresh = jobs.filter(({ id }) => !taken.has(id))
      // A refusal is reported after the commit, which keeps what a guard has recorded of it.
      return yield* Effect.matchEffect(client.enqueuer(config, fresh), {
        onFailure: (error) => (isSqlError(error) ? Effect.fail(error) : Effect.succeed(Effect.fail(error))),
        onSuccess: (receipt) => {
          const given = new Map(fresh.map(({ id }, n) => [id, receipt.ids[n]]))
          return Effect.succeed(Effect.succeed({ ids: ids.map((id) => given.get(id) ?? id) }))
        }
      })
    })
    const once: Effect.Effect<ReturnType<Enqueuer>, InvalidInput | SqlError> = Transaction.atomically(store, write)
    return Effect.withFiber((fiber) =>
      Effect.flatten(Transaction.isOpen(store, fiber.context) ? once : inRealTime(Effect.retry(once, retries)))
    )
  }
