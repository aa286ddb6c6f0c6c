import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Terms } from "../../shared/job/Settings.ts"
import type { Job } from "../../shared/job/State.ts"
import * as Transaction from "../database/Transaction.ts"
import type { Run } from "./claim.ts"
import { execute } from "./execute.ts"
import type { Store } from "./Store.ts"

/** What each of these jobs was enqueued with. */
export const readEnqueued = (
  store: Store,
  ids: ReadonlyArray<string>
): Effect.Effect<Map<string, Pick<Run, "terms" | "payload">>, SqlError> =>
  Effect.map(
    Transaction.send(store, [
      store.sql<{ readonly id: string; readonly data: string; readonly payload: string }>`
        select stream as id, data::text as data, body as payload from ${store.schema}.events
        where stream = any(${ids}::uuid[]) and version = 1`
    ]),
    ([rows]) => new Map(rows.map(({ data, id, payload }) => [id, { terms: JSON.parse(data) as Terms, payload }]))
  )

/** The run of a job that has just been started. */
export const runOf = (job: Job, enqueued: Pick<Run, "terms" | "payload">): Run => ({
  id: job.id,
  run: job.run,
  attempt: job.attempt,
  maxAttempts: job.maxAttempts,
  enqueuedAt: job.enqueuedAt,
  timeLeft: job.deadline === null ? null : job.deadline - (job.startedAt ?? 0),
  ...enqueued
})

/** Starts jobs through the rules, where the claim could not. Those that another worker took first are left out. */
export const start: (
  store: Store,
  worker: string,
  ids: ReadonlyArray<string>
) => Effect.Effect<ReadonlyArray<Run>, SqlError> = Effect.fnUntraced(function* (store, worker, ids) {
  const enqueued = yield* readEnqueued(store, ids)
  const requests = ids.map((id) => ({ id, command: { _tag: "Start", worker } as const }))
  return (yield* execute(store, requests, "skip")).flatMap((verdict) => {
    const job = Result.getOrUndefined(verdict)?.after
    const first = job?.state === "processing" ? enqueued.get(job.id) : undefined
    return job !== undefined && first !== undefined ? [runOf(job, first)] : []
  })
})
