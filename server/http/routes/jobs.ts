/** The handlers of the routes on jobs. They hold no rule: each is a call of the Effect API. */
import * as Effect from "effect/Effect"
import { isBatch } from "../../../shared/flow/Batch.ts"
import { afterEvent, afterLine, type endpoints, lineOf } from "../../../shared/http/jobs.ts"
import type { Page } from "../../../shared/http/wire.ts"
import type { JobInfo } from "../../../shared/job/Info.ts"
import * as Batches from "../../api/Batches.ts"
import * as Jobs from "../../api/Jobs.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import type { Spoor } from "../../api/Spoor.ts"
import { answer } from "../answer.ts"
import { refuse } from "../errors.ts"
import type { Handlers } from "./Handlers.ts"

const PAGE_SIZE = 1000

const pageOf = <A>(items: ReadonlyArray<A>, limit: number, cursorAfter: (item: A) => string): Page<A> => {
  const last = items.length > limit ? items[limit - 1] : undefined
  return { data: items.slice(0, limit), nextCursor: last === undefined ? null : cursorAfter(last) }
}

/** Gives the job as a command left it, or says why its state did not allow the command. */
const operate = <E>(id: string, command: Effect.Effect<boolean, E, Spoor>, why: (job: JobInfo) => string) =>
  answer(
    Effect.gen(function* () {
      const isDone = yield* command
      const job = yield* Jobs.get(id)
      return isDone ? job : yield* refuse("invalid_state", why(job))
    })
  )

const whyNoRetry = (job: JobInfo) => {
  if (isBatch(job)) return "The batch has no dead letter that can be retried"
  return job.state === "dead_letter" || job.state === "cancelled"
    ? "The job cannot be retried while an unfinished job has its unique key"
    : `Only a dead letter or a cancelled job can be retried, and this job's state is ${job.state}`
}

/** A handler for each of the endpoints. */
export const handlers: Handlers<typeof endpoints> = {
  list: ({ query }) => answer(Jobs.list(query)),
  counts: () => answer(Jobs.counts),
  types: () => answer(Effect.map(JobTypes.list, (data) => ({ data, nextCursor: null }))),
  get: ({ params }) => answer(Jobs.get(params.id)),
  batch: ({ params }) => answer(Batches.get(params.id)),

  events: ({ params, query: { cursor = "0", limit = PAGE_SIZE } }) =>
    Jobs.history(params.id, { after: Number(cursor), limit: limit + 1 }).pipe(
      Effect.map((events) => pageOf(events, limit, afterEvent)),
      answer
    ),

  logs: ({ params, query: { cursor, limit = PAGE_SIZE } }) =>
    Jobs.logs(params.id, { after: cursor === undefined ? undefined : lineOf(cursor), limit: limit + 1 }).pipe(
      Effect.map((lines) => pageOf(lines, limit, afterLine)),
      answer
    ),

  cancel: ({ params: { id } }) =>
    operate(id, Jobs.cancel(id), ({ state }) => `The job has already finished, and its state is ${state}`),

  retry: ({ params: { id } }) => operate(id, Jobs.retry(id), whyNoRetry),

  delete: ({ params }) =>
    Effect.flatMap(answer(Jobs.delete(params.id)), (isDeleted) =>
      isDeleted ? Effect.void : refuse("invalid_state", "A running job cannot be deleted. Cancel it first")
    )
}
