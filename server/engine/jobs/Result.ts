/** What `await` gives for a job. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { explain } from "../../../shared/engine/jobs/Explain.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { InvalidInput, JobCancelled, JobDied, JobNotFound, JobTimedOut } from "../../../shared/Errors.ts"
import { inRealTime } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isLockTimeout, throughOutages } from "../../storage/database/Transient.ts"
import { untraced } from "../telemetry/Tracing.ts"
import * as Cipher from "./Cipher.ts"
import type { Client } from "./Client.ts"
import type { Definition } from "./Definition.ts"
import { describe } from "./Describe.ts"
import { find, latest, resultOf } from "./Find.ts"
import * as Rows from "./Rows.ts"
import type { Store } from "./Store.ts"

/** Why there is no result, apart from the job's declared error. */
export type AwaitError = JobCancelled | JobTimedOut | JobDied | JobNotFound | InvalidInput | SqlError

const errors = { JobCancelled, JobTimedOut, JobDied }

/** Why a job gave no result. `error` is its declared error, as JSON. */
export interface Failed {
  readonly id: string
  readonly failure: keyof typeof errors | "JobNotFound"
  readonly message?: string
  readonly error?: unknown
  readonly erased?: true
}

/** How a job ended, as JSON. A parent keeps these for its children, so the shape is a stored format. */
export type Outcome = { readonly id: string; readonly result: unknown } | Failed

const decrypt = ({ keyring }: Store, { id }: Job, role: "result" | "error", text: string) =>
  Effect.fromResult(Cipher.decrypt(keyring, { owner: id, role }, text))

/** The outcome of a job whose own has been erased. */
export const erased = (id: string): Failed => ({ id, failure: "JobNotFound", erased: true })

const failureOf = Effect.fnUntraced(function* (db: Store, job: Job): Effect.fn.Return<Failed, InvalidInput | SqlError> {
  if (job.erasedAt !== null) return erased(job.id)
  const summary = Db.only(yield* describe(db, [job]))
  const common = { id: job.id, message: `Job ${job.id}: ${explain(summary, yield* Clock.currentTimeMillis)}` }
  if (job.state === "cancelled") return { ...common, failure: "JobCancelled" }
  if (job.reason === "deadline") return { ...common, failure: "JobTimedOut" }
  const hasFailed = job.reason === "attempts_exhausted" || job.reason === "permanent_failure"
  const failed = hasFailed ? yield* latest(db, job, "Failed") : undefined
  if (failed?.failure.kind === "timeout") return { ...common, failure: "JobTimedOut" }
  return {
    ...common,
    failure: "JobDied",
    ...(failed?.error !== undefined && { error: JSON.parse(yield* decrypt(db, job, "error", failed.error)) as unknown })
  }
})

/** Fails with a job's declared error, or else with an `AwaitError`. */
export const raise = (
  definition: Definition,
  { error, failure, id, message = "", ...rest }: Failed
): Effect.Effect<never, unknown> => {
  if (failure === "JobNotFound") return new JobNotFound({ jobId: id, ...rest })
  const otherwise = new errors[failure]({ jobId: id, message })
  if (definition.error === undefined || error === undefined) return otherwise
  return Effect.flatMap(
    Effect.mapError(definition.error.read("error", JSON.stringify(error)), () => otherwise),
    Effect.fail
  )
}

/** How some jobs ended, in order, unless the job or batch `whole` is unfinished. */
export const outcomesOf: (
  db: Store,
  ids: ReadonlyArray<string>,
  whole: string
) => Effect.Effect<ReadonlyArray<Outcome> | undefined, InvalidInput | SqlError> = Effect.fnUntraced(
  function* (db, ids, whole) {
    const rows = yield* db.sql<Job & { readonly result: string }>`
    select ${Rows.selection(db)}, ${resultOf(db, db.sql`job.id`)} as result from ${Rows.all(db)} job
    where id = any(${[whole, ...ids]}::uuid[]) and state <> 'deleted'`
    const jobs = new Map(rows.map((job) => [job.id, job]))
    if (jobs.get(whole)?.finishedAt === null) return undefined
    return yield* Effect.forEach(ids, (id): Effect.Effect<Outcome, InvalidInput | SqlError> => {
      const job = jobs.get(id)
      if (job === undefined) return Effect.succeed({ id, failure: "JobNotFound" })
      return job.state === "succeeded" && job.erasedAt === null
        ? Effect.map(decrypt(db, job, "result", job.result), (text) => ({ id, result: JSON.parse(text) as unknown }))
        : failureOf(db, job)
    })
  }
)

/** Waits for a job to finish. Refuses to wait inside a transaction, where an uncommitted job would never start. */
export const finished: (client: Client, job: Job) => Effect.Effect<Job, JobNotFound | InvalidInput | SqlError> =
  Effect.fnUntraced(function* ({ awaiter, store }, first) {
    let job = first
    if (!isFinished(job)) yield* outsideTransaction(store, "await")
    while (!isFinished(job)) {
      yield* awaiter.finished(job.id)
      job = yield* inRealTime(Effect.retry(find(store, job.project, job.id), throughOutages))
    }
    return job
  })

/** Fails inside a transaction, where waiting for a job could block for ever. */
export const outsideTransaction = (db: Db.Db, call: string): Effect.Effect<void, InvalidInput> =>
  Effect.withFiber((fiber) =>
    Transaction.isOpen(db, fiber.context)
      ? Effect.fail(
          new InvalidInput({ message: `${call} cannot wait inside a transaction. Enqueue in it, and await after it.` })
        )
      : Effect.void
  )

/** Waits for a job to finish, and decodes its result or its error. */
const awaitResult = Effect.fnUntraced(function* (client: Client, definition: Definition, found: Job) {
  const [db, job] = [client.store, yield* finished(client, found)]
  if (job.state !== "succeeded" || job.erasedAt !== null) return yield* raise(definition, yield* failureOf(db, job))
  if (definition.success === undefined) return undefined
  const succeeded = yield* latest(db, job, "Succeeded")
  if (succeeded === undefined) return yield* new JobNotFound({ jobId: job.id })
  // It may have been erased since its row was read.
  if (succeeded.result === undefined && (yield* find(db, job.project, job.id)).erasedAt !== null)
    return yield* raise(definition, erased(job.id))
  return yield* definition.success.read("result", yield* decrypt(db, job, "result", succeeded.result ?? "null"))
})

/** Waits for a job to finish, and gives its result or fails with its declared error or an `AwaitError`. */
export const result: (client: Client, definition: Definition, id: string) => Effect.Effect<unknown, unknown> =
  Effect.fnUntraced(function* (client, definition, id) {
    // A job that is yet to be stored may be held up by another transaction.
    const job = yield* inRealTime(
      Effect.retry(find(client.store, client.project, id), { ...throughOutages, while: isLockTimeout })
    )
    if (job.type !== definition.type) {
      return yield* new InvalidInput({ message: `Job ${job.id} is of type ${job.type}, not ${definition.type}` })
    }
    return yield* awaitResult(client, definition, job)
  }, untraced)

/** The results of a job's parents of one type. Waits for a parent that has been retried meanwhile. */
export const resultsOfParents: (
  client: Client,
  definition: Definition,
  ids: ReadonlyArray<string>
) => Effect.Effect<ReadonlyArray<unknown>, unknown> = Effect.fnUntraced(function* (client, definition, ids) {
  const parents = yield* Effect.forEach(ids, (id) => find(client.store, client.project, id))
  const ofType = parents.filter(({ type }) => type === definition.type)
  return yield* Effect.forEach(ofType, (parent) => awaitResult(client, definition, parent))
})
