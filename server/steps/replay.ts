/** Runs a finished job again as a new one. It comes in as any job does by name, so every limit and quota applies. */
import * as Effect from "effect/Effect"
import { JobNotFound, ReplayRefused } from "../../shared/Errors.ts"
import { isBatch } from "../../shared/flow/Batch.ts"
import type { NewJob } from "../../shared/job/admitKeys.ts"
import type * as Event from "../../shared/job/Event.ts"
import { isFinished, type Job } from "../../shared/job/State.ts"
import { inherit } from "../../shared/step/inherit.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import { enqueueByName } from "../jobs/byName.ts"
import type { Client } from "../jobs/Client.ts"
import type { EnqueueError } from "../jobs/enqueue.ts"
import { execute, type Request } from "../jobs/execute.ts"
import { find, latest, payloadsOf } from "../jobs/find.ts"
import { eventsAfter } from "./read.ts"

export interface Options {
  readonly payload?: unknown
  readonly from?: string | undefined
  readonly idempotencyKey?: string | undefined
}

type Enqueued = Event.Of<"Enqueued">

/**
 * What no option by name can give. A throttle of the original's own call keeps its key, since the function that worked
 * it out is gone; those of the type and the queue have been worked out again.
 */
const inheriting = (job: NewJob, original: Enqueued, replayOf: NonNullable<Enqueued["replayOf"]>): NewJob => {
  const { throttles = [] } = job.terms
  const own = original.throttles?.filter(
    ({ name }) => !name.startsWith("@") && !throttles.some((one) => one.name === name)
  )
  const more = { ...(original.context && { context: original.context }), replayOf }
  return { ...job, terms: { ...job.terms, ...more, ...(own?.length && { throttles: [...throttles, ...own] }) } }
}

const settingsOf = (job: Job, { maxAttempts, retry, timeout }: Enqueued, isEdited: boolean) => ({
  queue: job.queue,
  priority: job.priority,
  restart: job.restart,
  tags: job.tags ?? undefined,
  maxAttempts,
  timeout,
  retry,
  unique: job.uniqueKey === null ? false : { onConflict: "skip", key: isEdited ? undefined : job.uniqueKey }
})

/** Gives the new job's id. */
export const replay: (
  client: Client,
  jobId: string,
  options: Options
) => Effect.Effect<string, ReplayRefused | EnqueueError> = Effect.fnUntraced(function* (client, jobId, options) {
  const { from, idempotencyKey } = options
  const { project, store } = client
  const job = yield* find(store, project, jobId)
  const refuse = (reason: string) => new ReplayRefused({ jobId: job.id, message: `Cannot replay ${job.id}: ${reason}` })
  if (isBatch(job)) return yield* refuse("it is a batch")
  if (!isFinished(job)) return yield* refuse(`it is ${job.state}, and has to finish first`)
  const original = yield* latest(store, job, "Enqueued")
  if (original === undefined) return yield* new JobNotFound({ jobId })

  const isEdited = options.payload !== undefined
  if (
    !isEdited &&
    job.source !== null &&
    (yield* latest(store, { ...job, id: job.source, version: 2 ** 31 - 1 }, "Succeeded")) === undefined
  )
    return yield* refuse("its payload is the result of a job that has none, or is no longer kept. Give it a payload")
  const payload: unknown = isEdited
    ? options.payload
    : JSON.parse((yield* payloadsOf(store, [job])).get(job.id) ?? "null")
  const kept =
    from === undefined
      ? undefined
      : yield* Effect.fromResult(inherit(yield* eventsAfter(store, job.id, 1, "all"), from))

  let drafted: string | undefined
  const enqueuer: Client["enqueuer"] = (jobs) => {
    drafted = jobs[0]?.id
    return client.enqueuer(jobs.map((one) => inheriting(one, original, { id: job.id, ...(from && { from }) })))
  }
  const settings = { ...settingsOf(job, original, isEdited), idempotencyKey }
  const write = Effect.gen(function* () {
    const id = Db.only(yield* enqueueByName({ ...client, enqueuer }, job.type, [payload], settings))
    if (id !== drafted) return yield* refuse(`job ${id} has its unique key, and is unfinished`)
    const noted: Request = { id: job.id, command: { _tag: "NoteReplay", as: id } }
    yield* execute(store, kept === undefined ? [noted] : [noted, { id, command: kept }])
    return id
  })
  return yield* Transaction.atomically(store, Transaction.whole(store, write))
})
