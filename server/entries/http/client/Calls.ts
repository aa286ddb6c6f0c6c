/** The client's calls on jobs. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as Tracer from "effect/Tracer"
import { activeSpan, tracestateOf } from "../../../../otel/Bridge.ts"
import { hasTracer } from "../../../../otel/HasTracer.ts"
import type { JobInfo } from "../../../../shared/engine/jobs/Info.ts"
import * as Settings from "../../../../shared/engine/jobs/Settings.ts"
import type { State } from "../../../../shared/engine/jobs/State.ts"
import * as Trace from "../../../../shared/engine/jobs/Trace.ts"
import type { Part, RequestFields, StoredFlow } from "../../../../shared/entries/http/Enqueue.ts"
import { Time } from "../../../../shared/entries/http/Wire.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Limits from "../../../../shared/Limits.ts"
import { CurrentJob } from "../../../engine/jobs/CurrentJob.ts"
import * as Definition from "../../../engine/jobs/Definition.ts"
import { carriedIn } from "../../../engine/telemetry/Tracing.ts"
import type * as Jobs from "../../api/Jobs.ts"
import { definitionOf } from "../../api/JobType.ts"
import type * as JobType from "../../api/JobType.ts"
import type { Optional } from "../../api/Optional.ts"
import type { OptionsIn } from "../../api/Options.ts"
import type { ClientError } from "./Errors.ts"
import type { Routes } from "./Routes.ts"

/** A call of the client. It fails with `InvalidInput` if the request is invalid, before anything is sent. */
export type Call<A> = Effect.Effect<A, ClientError | InvalidInput>

/** The options of an enqueue over HTTP. The client chooses `id` and the trace context unless they are given. */
export type EnqueueOptions = RequestFields &
  Omit<OptionsIn<"http">, "idempotencyKey" | "runAt"> &
  Optional<{
    /** As text, it is ISO 8601 with a zone. */
    runAt: Date | string
  }>

export interface Calls {
  /** Stores a job, and gives it. A job type's schema checks and encodes the payload; with a name, the payload is JSON. */
  readonly enqueue: {
    <Payload extends JobType.Codec>(
      job: JobType.Job<Payload>,
      payload: JobType.Input<Payload>,
      options?: EnqueueOptions
    ): Call<JobInfo>
    (type: string, payload?: Schema.Json, options?: EnqueueOptions): Call<JobInfo>
  }
  /** Stores jobs side by side, all or none. */
  readonly enqueueBatch: (
    jobs: ReadonlyArray<Part>,
    options?: RequestFields & Pick<EnqueueOptions, "tags">
  ) => Call<StoredFlow>
  /** Stores jobs that each start once the one before has succeeded. */
  readonly enqueueChain: (jobs: ReadonlyArray<Part>, options?: RequestFields) => Call<StoredFlow>
  /** Stores a graph of named parts. */
  readonly enqueueFlow: (nodes: Readonly<Record<string, Part>>, options?: RequestFields) => Call<StoredFlow>
  readonly get: (id: string) => Call<JobInfo>
  /** Jobs, newest first. With `event`, `throttle` or `payloadText`, a page that is not the last can be short. */
  readonly list: (
    query?: Pick<Jobs.Query, "state" | "type" | "queue" | "tag" | "batch" | "limit" | "cursor"> &
      Pick<Jobs.Query, "event" | "throttle" | "throttleKey" | "throttleRole" | "payloadText"> &
      Pick<Jobs.Query, "uniqueKey" | "idempotencyKey"> &
      Optional<{
        createdAfter: Date | string
        createdBefore: Date | string
        eventAfter: Date | string
        eventBefore: Date | string
      }>
  ) => Call<Jobs.Page>
  /** `false` if the job has finished. */
  readonly cancel: (id: string) => Call<boolean>
  /** `false` unless the job is a dead letter or cancelled. */
  readonly retry: (id: string) => Call<boolean>
  /** Changes a job. `false` if its state does not allow that. */
  readonly update: (
    id: string,
    changes: Omit<Jobs.Changes, "payload" | "runAt"> & Optional<{ payload: Schema.Json; runAt: Date | string }>
  ) => Call<boolean>
  /** Leaves a signal for `job.receive`. `false` if the job has finished. */
  readonly signal: (
    id: string,
    name: string,
    value?: Schema.Json,
    options?: Pick<RequestFields, "idempotencyKey">
  ) => Call<boolean>
  /** Hides a job, whose data stays until retention removes it. `false` while the job is running. */
  readonly delete: (id: string) => Call<boolean>
  /** Erases the data of the jobs that match, as `Jobs.erase` does. Its count lacks those of a reply that was lost. */
  readonly erase: (
    filter: Pick<Jobs.Filter, "state" | "id" | "type" | "queue" | "tag" | "batch" | "uniqueKey" | "idempotencyKey"> &
      Optional<{ createdAfter: Date | string; createdBefore: Date | string }>
  ) => Call<number>
}

/** The trace context of the current span if spans are exported, or else that of the job whose handler is calling. */
const currentTrace = Effect.map(Effect.context(), (context): Settings.OfTrace => {
  const span = (hasTracer(context) ? Context.getOrUndefined(context, Tracer.ParentSpan) : undefined) ?? activeSpan()
  const job = Context.getOrUndefined(context, CurrentJob)
  const { baggage, tracestate } = carriedIn(context, job)
  if (span === undefined) return { traceparent: job && Trace.toTraceparent(job.id, job), tracestate, baggage }
  const state = tracestateOf(span) ?? (span.traceId === job?.traceId ? tracestate : undefined)
  const traceparent = Trace.toTraceparent("", { traceId: span.traceId, parentSpan: span })
  return { traceparent, ...Trace.carried({ tracestate: state, baggage }) }
})

export const traced = <Options extends RequestFields>(options: Options): Effect.Effect<Options> =>
  Effect.map(currentTrace, ({ baggage, ...place }) => ({
    ...options,
    ...(options.traceparent === undefined && { ...place, tracestate: options.tracestate ?? place.tracestate }),
    baggage: options.baggage ?? baggage
  }))

export const dateOf = (root: string, time: Date | string | undefined): Effect.Effect<Date | undefined, InvalidInput> =>
  Predicate.isString(time) ? Input.decode(Time, root, time) : Effect.succeed(time)

/** The definition's own settings are sent along, since no worker may have registered them yet. */
const bodyOf = Effect.fnUntraced(function* (job: string | object, given: unknown, options: EnqueueOptions) {
  const definition = Predicate.isString(job) ? Definition.byName(job, {}, "open") : definitionOf(job)
  const { declared, payload: codec, type } = definition
  const value = yield* codec.accept("payload", Predicate.isString(job) ? (given ?? null) : given)
  const payload = JSON.parse(yield* codec.write("payload", value, Limits.widest)) as Schema.Json
  const rest = Settings.over(options, Settings.pick(declared, Settings.namesIn("http")))
  const timeout = yield* Input.decode(Schema.UndefinedOr(Input.Period), "options.timeout", rest.timeout)
  const tags = declared.tags ? [...declared.tags, ...(options.tags ?? [])] : options.tags
  const runAt = yield* dateOf("options.runAt", rest.runAt)
  return yield* traced({ ...rest, type, payload, tags, runAt, timeout })
})

const allowed = (call: Call<unknown>) => Effect.catchTag(Effect.as(call, true), "Conflict", () => Effect.succeed(false))

/** Only `invalid_state` means that the job has finished. Other conflicts, such as a full mailbox, stay errors. */
const delivered = (call: Call<unknown>) =>
  Effect.catchTag(Effect.as(call, true), "Conflict", (error) =>
    error.code === "invalid_state" ? Effect.succeed(false) : Effect.fail(error)
  )

export const make = (routes: Routes<"project">): Calls => ({
  enqueue: (job: string | object, given?: unknown, options: EnqueueOptions = {}) =>
    Effect.flatMap(bodyOf(job, given, options), (payload) => routes.createJob({ payload })),
  enqueueBatch: (jobs, options = {}) =>
    Effect.flatMap(traced({ ...options, jobs }), (payload) => routes.createBatch({ payload })),
  enqueueChain: (jobs, options = {}) =>
    Effect.flatMap(traced({ ...options, jobs }), (payload) => routes.createChain({ payload })),
  enqueueFlow: (nodes, options = {}) =>
    Effect.flatMap(traced({ ...options, nodes }), (payload) => routes.createFlow({ payload })),
  get: (id) => routes.getJob({ params: { id } }),
  list: Effect.fnUntraced(function* ({ event, state, ...query } = {}) {
    const createdAfter = yield* dateOf("query.createdAfter", query.createdAfter)
    const createdBefore = yield* dateOf("query.createdBefore", query.createdBefore)
    const eventAfter = yield* dateOf("query.eventAfter", query.eventAfter)
    const eventBefore = yield* dateOf("query.eventBefore", query.eventBefore)
    const times = { createdAfter, createdBefore, eventAfter, eventBefore }
    const states = state && ([state].flat() as ReadonlyArray<State>)
    return yield* routes.listJobs({ query: { ...query, ...times, event: event && [event].flat(), state: states } })
  }),
  cancel: (id) => allowed(routes.cancelJob({ params: { id } })),
  retry: (id) => allowed(routes.retryJob({ params: { id } })),
  update: Effect.fnUntraced(function* (id, changes) {
    const runAt = yield* dateOf("changes.runAt", changes.runAt)
    const delay = yield* Input.decode(Schema.UndefinedOr(Input.Delay), "changes.delay", changes.delay)
    return yield* allowed(routes.updateJob({ params: { id }, payload: { ...changes, runAt, delay } }))
  }),
  signal: (id, name, value = null, options) =>
    delivered(routes.signalJob({ params: { id, name }, payload: { ...options, value } })),
  delete: (id) => allowed(routes.deleteJob({ params: { id } })),
  erase: Effect.fnUntraced(function* ({ id, state, ...rest }) {
    const filter = {
      ...rest,
      id: id === undefined ? id : [id].flat(),
      state: state === undefined ? state : [state].flat(),
      createdAfter: yield* dateOf("filter.createdAfter", rest.createdAfter),
      createdBefore: yield* dateOf("filter.createdBefore", rest.createdBefore)
    }
    let last = yield* routes.eraseJobs({ payload: filter })
    let total = last.erased
    while (last.nextCursor !== null) {
      last = yield* routes.eraseJobs({ payload: { ...filter, cursor: last.nextCursor } })
      total += last.erased
    }
    return total
  })
})
