/** The handlers of the routes that make jobs. */
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import type * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import type { ProjectConfig } from "../../../../shared/engine/controls/ProjectConfig.ts"
import { initial } from "../../../../shared/engine/jobs/Evolve.ts"
import { JobInfo } from "../../../../shared/engine/jobs/Info.ts"
import * as Trace from "../../../../shared/engine/jobs/Trace.ts"
import type { endpoints, RequestFields, StoredFlow } from "../../../../shared/entries/http/Enqueue.ts"
import { printer } from "../../../../shared/entries/http/Printer.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import type { Shape } from "../../../../shared/features/flows/Plan.ts"
import * as Input from "../../../../shared/Input.ts"
import type { Client } from "../../../engine/jobs/Client.ts"
import * as Definition from "../../../engine/jobs/Definition.ts"
import { describeNew, fromEnqueued } from "../../../engine/jobs/Describe.ts"
import { definitionIn, type Enqueued, enqueueTogether } from "../../../engine/jobs/Enqueue.ts"
import { find } from "../../../engine/jobs/Find.ts"
import { Viewer } from "../../../engine/jobs/Masking.ts"
import { mayWaitForCall } from "../../../features/calls/Capability.ts"
import { enqueueFlow, type Work } from "../../../features/flows/Enqueue.ts"
import * as Db from "../../../storage/database/Db.ts"
import * as Jobs from "../../api/Jobs.ts"
import type { EnqueueOptions } from "../../api/Options.ts"
import { host, type Spoor } from "../../api/Spoor.ts"
import * as Resend from "../enqueue/Resend.ts"
import { optionsOf, type Reader, reader, traceOf, withoutUndefined } from "../enqueue/Shape.ts"
import { refuse } from "../request/Errors.ts"
import type { Handlers } from "./Handlers.ts"

/** How stale the project config may be, so that a burst of requests shares one read. */
const FRESH_MILLIS = 50

/** Refuses a parent that will never succeed. The job would be cancelled at once, which is probably a mistake. */
const refuseDeadParent = ({ project, store }: Client, id: string) =>
  Effect.flatMap(find(store, project, id), ({ state }) =>
    state === "dead_letter" || state === "cancelled"
      ? refuse("parent_terminal", `The parent will not succeed, since its state is ${state}`, { jobId: id })
      : Effect.void
  )

/** What a request stores its jobs with, so that sending it again stores no more. */
interface Prepared {
  readonly config: ProjectConfig
  readonly client: Client
  readonly id: string | undefined
  readonly options: EnqueueOptions
}

export const prepare = Effect.fnUntraced(function* (
  request: HttpServerRequest,
  body: RequestFields
): Effect.fn.Return<Prepared, unknown, Spoor> {
  const { client: own } = yield* host
  const [id, after] = [body.id?.toLowerCase(), body.parentJobId]
  const isResend = id !== undefined && (yield* Resend.isTaken(own, id))
  if (after !== undefined && !isResend) yield* refuseDeadParent(own, after)

  const client = id === undefined ? own : Resend.clientFor(own, id, isResend)
  const config = yield* own.store.configs.recent(own.store, own.project, FRESH_MILLIS)
  const trace = yield* traceOf(request, body)
  return { config, client, id, options: { after, ...trace, idempotencyKey: body.idempotencyKey } }
})

/** Describes a newly inserted job without reading it back, unless it needs the read to name its throttle or its call. */
const infoOfWritten = (
  config: ProjectConfig,
  { at, jobs: [job] }: Enqueued,
  payload: Schema.Json
): JobInfo | undefined => {
  if (at === undefined || job === undefined) return undefined
  const row = initial(job, { ...job.spec, _tag: "Enqueued", payload: job.payload }, at, 0)
  return row.state === "throttled" || mayWaitForCall(config, row.type)
    ? undefined
    : { ...describeNew(config, row), ...fromEnqueued(job.spec), payload, result: null, mailbox: [] }
}

const createFlow = Effect.fnUntraced(function* (
  request: HttpServerRequest,
  body: RequestFields,
  read: (reader: Reader) => Result.Result<Shape<Work>, InvalidInput>
) {
  const { config, client, id, options } = yield* prepare(request, body)
  const shape = yield* Effect.fromResult(read(reader(config)))
  const nextId = id === undefined ? undefined : Resend.idSequence(client.project, id, shape)
  const { jobs, ...flow } = yield* enqueueFlow(client, shape, options, [], nextId)
  const first = Db.only(jobs.slice(0, 1))
  return { ...flow, traceId: Trace.idOf(first.id, first.spec.traceId) } satisfies StoredFlow
})

/** This is the busiest route, so it prints its reply without validating it. */
const print = printer(JobInfo)

export const handlers: Handlers<typeof endpoints> = {
  createJob: Effect.fnUntraced(function* ({ payload: body, request }) {
    const type = yield* Input.decode(Definition.Name, "body.job_type", body.type)
    const { config, client, id, options } = yield* prepare(request, body)
    const payload = body.payload ?? null
    const enqueueRequest = {
      definition: definitionIn(config, type),
      payloads: [payload],
      options: withoutUndefined({ ...optionsOf(body), ...options }),
      ids: id === undefined ? undefined : [id]
    }
    const enqueued = yield* enqueueTogether(client, type, [enqueueRequest])
    const written = (yield* Viewer) === undefined ? infoOfWritten(config, enqueued, payload) : undefined
    const job = written ?? (yield* Jobs.get(Db.only(enqueued.ids)))
    return Response.text(print(job), { status: 201, contentType: "application/json" })
  }),

  createBatch: ({ payload, request }) =>
    createFlow(request, payload, ({ batch }) => batch("body.jobs", payload.jobs, payload.tags)),

  createChain: ({ payload, request }) => createFlow(request, payload, ({ chain }) => chain("body.jobs", payload.jobs)),

  createFlow: ({ payload, request }) => createFlow(request, payload, ({ graph }) => graph("body.nodes", payload.nodes))
}
