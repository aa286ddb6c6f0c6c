/** The handlers of the routes on jobs. Each calls the Effect API, which has the rules. */
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { JobInfo } from "../../../../shared/engine/jobs/Info.ts"
import {
  afterEvent,
  afterLine,
  type endpoints,
  EventCursor,
  type forDashboard,
  lineOf,
  UNINDEXED
} from "../../../../shared/entries/http/Jobs.ts"
import * as Input from "../../../../shared/Input.ts"
import {
  whyNoCancel,
  whyNoRetry,
  whyNoRunNow,
  whyNoSignal,
  whyNoUpdate
} from "../../../../shared/insight/views/Action.ts"
import * as Batches from "../../api/Batches.ts"
import { searchJobs } from "../../api/Dashboard.ts"
import * as Jobs from "../../api/Jobs.ts"
import { reveal } from "../../api/Reveal.ts"
import type { Spoor } from "../../api/Spoor.ts"
import { requireReveal } from "../access/Guards.ts"
import { refuse } from "../request/Errors.ts"
import { acceptsStream, follow } from "./Follow.ts"
import { type Handlers, LARGEST_PAGE, oncePerCall, pageOf } from "./Handlers.ts"

/** Gives the job as a command left it, or says why its state did not allow the command. */
const operate = Effect.fnUntraced(function* (
  { params: { id }, request }: { readonly params: { readonly id: string }; readonly request: HttpServerRequest },
  command: (id: string) => Effect.Effect<boolean, unknown, Spoor>,
  whyNot: (job: JobInfo) => string
) {
  const isDone = yield* oncePerCall(request, command(id))
  const job = yield* Jobs.get(id)
  return isDone ? job : yield* refuse("invalid_state", whyNot(job))
})

export const handlers: Handlers<typeof endpoints> = {
  listJobs: ({ query }) => (UNINDEXED.some((name) => query[name] !== undefined) ? searchJobs(query) : Jobs.list(query)),
  countJobs: ({ query }) => Jobs.estimate(query),
  getJob: ({ params }) => Jobs.get(params.id),
  getJobVersion: ({ params }) => Jobs.get(params.id, { asOf: params.version }),
  getBatch: ({ params }) => Batches.get(params.id),

  listJobEvents: ({ params, query: { cursor = "0", limit = LARGEST_PAGE }, request }) =>
    acceptsStream(request)
      ? Input.decode(EventCursor, "Last-Event-ID", request.headers["last-event-id"] || cursor).pipe(
          Effect.flatMap((after) => follow(params.id, Number(after)))
        )
      : Jobs.history(params.id, { after: Number(cursor), limit: limit + 1 }).pipe(
          Effect.map((events) => pageOf(events, limit, afterEvent))
        ),

  listJobLogs: ({ params, query: { cursor, limit = LARGEST_PAGE } }) =>
    Jobs.logs(params.id, { after: cursor === undefined ? undefined : lineOf(cursor), limit: limit + 1 }).pipe(
      Effect.map((lines) => pageOf(lines, limit, afterLine))
    ),

  cancelJob: (call) => operate(call, Jobs.cancel, whyNoCancel),
  retryJob: ({ payload, ...call }) => operate(call, (id) => Jobs.retry(id, payload), whyNoRetry),
  runJobNow: (call) => operate(call, Jobs.runNow, whyNoRunNow),
  updateJob: ({ payload, ...call }) => operate(call, (id) => Jobs.update(id, payload), whyNoUpdate),

  signalJob: ({ payload: { value = null, ...options }, ...call }) =>
    operate(call, (id) => Jobs.signal(id, call.params.name, value, options), whyNoSignal),

  replayJob: ({ params, payload }) => Effect.flatMap(Jobs.replay(params.id, payload), (id) => Jobs.get(id)),

  deleteJob: ({ params, request }) =>
    Effect.flatMap(oncePerCall(request, Jobs.delete(params.id)), (isDeleted) =>
      isDeleted ? Effect.void : refuse("invalid_state", "A running job cannot be deleted. Cancel it first")
    )
}

export const dashboardHandlers: Handlers<typeof forDashboard> = {
  reveal: ({ params, payload }) =>
    requireReveal("see a sensitive value").pipe(
      Effect.andThen(reveal(params.id, payload)),
      Effect.map((value) => ({ value }))
    ),
  sendSignal: ({ params, query, ...rest }) => handlers.signalJob({ ...rest, params: { ...params, ...query } })
}
