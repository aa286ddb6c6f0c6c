/** The handlers of the routes on jobs. They hold no rule: each is a call of the Effect API. */
import * as Effect from "effect/Effect"
import { isBatch } from "../../../shared/flow/Batch.ts"
import { afterEvent, afterLine, type endpoints, EventCursor, lineOf } from "../../../shared/http/jobs.ts"
import * as Input from "../../../shared/Input.ts"
import type { JobInfo } from "../../../shared/job/Info.ts"
import * as Batches from "../../api/Batches.ts"
import * as Jobs from "../../api/Jobs.ts"
import type { Spoor } from "../../api/Spoor.ts"
import { answer } from "../answer.ts"
import { refuse, refuseFor } from "../errors.ts"
import { once } from "../once.ts"
import type { Handlers } from "./Handlers.ts"
import { follow } from "./follow.ts"
import { pageOf } from "./pages.ts"

const PAGE_SIZE = 1000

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
  get: ({ params }) => answer(Jobs.get(params.id)),
  asOf: ({ params }) => answer(Jobs.get(params.id, { asOf: params.version })),
  batch: ({ params }) => answer(Batches.get(params.id)),

  events: ({ params, query: { cursor = "0", limit = PAGE_SIZE }, request: { headers } }) =>
    headers.accept?.toLowerCase().includes("text/event-stream")
      ? Effect.fromResult(Input.read(EventCursor, "Last-Event-ID", headers["last-event-id"] || cursor)).pipe(
          Effect.catchCause(refuseFor),
          Effect.flatMap((after) => follow(params.id, Number(after)))
        )
      : Jobs.history(params.id, { after: Number(cursor), limit: limit + 1 }).pipe(
          Effect.map((events) => pageOf(events, limit, afterEvent)),
          answer
        ),

  logs: ({ params, query: { cursor, limit = PAGE_SIZE } }) =>
    Jobs.logs(params.id, { after: cursor === undefined ? undefined : lineOf(cursor), limit: limit + 1 }).pipe(
      Effect.map((lines) => pageOf(lines, limit, afterLine)),
      answer
    ),

  cancel: ({ params: { id }, request }) =>
    operate(
      id,
      once(request, Jobs.cancel(id)),
      ({ state }) => `The job has already finished, and its state is ${state}`
    ),

  retry: ({ params: { id }, request }) => operate(id, once(request, Jobs.retry(id)), whyNoRetry),

  restore: ({ params: { id }, request }) => operate(id, once(request, Jobs.retry(id, { restore: true })), whyNoRetry),

  runNow: ({ params: { id }, request }) =>
    operate(id, once(request, Jobs.runNow(id)), ({ state }) =>
      state === "scheduled"
        ? "The job's handler is in a sleep, which cannot be cut short"
        : `Only a scheduled job can be run now, and this job's state is ${state}`
    ),

  signal: ({ params: { id, name }, payload: { value = null, ...options }, request }) =>
    operate(id, once(request, Jobs.signal(id, name, value, options)), (job) =>
      isBatch(job) ? "A batch takes no signals" : `The job has already finished, and its state is ${job.state}`
    ),

  replay: ({ params, payload }) => answer(Effect.flatMap(Jobs.replay(params.id, payload), (id) => Jobs.get(id))),

  delete: ({ params, request }) =>
    Effect.flatMap(answer(once(request, Jobs.delete(params.id))), (isDeleted) =>
      isDeleted ? Effect.void : refuse("invalid_state", "A running job cannot be deleted. Cancel it first")
    )
}
