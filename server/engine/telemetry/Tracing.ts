/** Spoor's spans: which tracer gets them, their attributes, and the span of an enqueue. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"
import { activeBaggage, activeSpan, globalTracer, tracestateOf } from "../../../otel/Bridge.ts"
import { hasTracer } from "../../../otel/HasTracer.ts"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import type { JobContext } from "../jobs/CurrentJob.ts"

/** Attributes follow OpenTelemetry's conventions for messaging. */
export type Attributes = Record<string, string | number>

/** How a job came to run. */
const kindOf = ({ after, batches, delay, message, runAt, schedule }: JobSpec) => {
  if (schedule !== undefined) return "recurring"
  if (message !== undefined) return "subscriber"
  if (after?.some(({ on }) => on !== "open") === true) return "continuation"
  if (batches !== undefined) return "batch_member"
  return (delay ?? 0) > 0 || runAt !== undefined ? "delayed" : "immediate"
}

export const ofOperation = (operation: "send" | "process", project: string): Attributes => ({
  "messaging.system": "spoor",
  "messaging.system.name": "spoor",
  "messaging.operation.name": operation,
  "messaging.operation.type": operation,
  "spoor.project": project
})

/** What all of these jobs have in common. */
export const ofJobs = (jobs: ReadonlyArray<{ readonly spec: JobSpec }>): Attributes => {
  const common = (name: string, read: (spec: JobSpec) => string) => {
    const value = jobs[0] && read(jobs[0].spec)
    return value !== undefined && jobs.every(({ spec }) => read(spec) === value) && { [name]: value }
  }
  return {
    ...common("messaging.destination.name", ({ queue }) => queue),
    ...common("spoor.job.type", ({ type }) => type),
    ...common("spoor.job.kind", kindOf)
  }
}

/** The operation, and then its destination, if it has just one. */
export const nameOf = (attributes: Attributes): string =>
  [attributes["messaging.operation.name"], attributes["messaging.destination.name"] ?? []].flat().join(" ")

/** The context to make spans in: with its own tracer, or else OpenTelemetry's. `undefined` if there is neither. */
export const traceable = <R>(context: Context.Context<R>): Context.Context<R> | undefined => {
  if (!Context.get(context, References.TracerEnabled)) return undefined
  if (hasTracer(context)) return context
  const tracer = globalTracer()
  // A span of the default tracer is exported nowhere, and would hide the one that OpenTelemetry has active.
  return tracer && (Context.add(Context.omit(Tracer.ParentSpan)(context), Tracer.Tracer, tracer) as Context.Context<R>)
}

/** Keeps Spoor's own statements out of the application's traces. */
export const untraced = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiber(({ cache, context }) =>
    cache.tracerEnabled && hasTracer(context) ? Effect.withTracerEnabled(effect, false) : effect
  )

/**
 * What a new job takes along from the code that enqueues it, which may be the handler of `job`. Spoor's own loops have
 * tracing off, and so ignore the baggage that was active when they were started.
 */
export const carriedIn = (context: Context.Context<never>, job: JobContext | undefined): Trace.Headers => {
  const active = activeBaggage()
  const baggage = active !== undefined && Context.get(context, References.TracerEnabled) ? active : job?.baggage
  return Trace.carried({ baggage, tracestate: job?.tracestate })
}

/** The call that makes some jobs. */
export interface Call {
  readonly project: string
  /** The job type, the message, or `flow`. */
  readonly subject: string
  /** The trace of the job whose handler makes the call. Its children stay in it, whatever span is current. */
  readonly spawnerTrace: string | undefined
}

/** Makes a span the parent of jobs that have no `traceparent`. Jobs that shared a spec object still share one. */
const under = (span: Tracer.Span, jobs: ReadonlyArray<NewJob>) => {
  const { sampled, spanId, traceId } = span
  const place = { traceId, parentSpan: { spanId, sampled }, ...Trace.carried({ tracestate: tracestateOf(span) }) }
  const joined = new Map<JobSpec, JobSpec>()
  return jobs.map((job) => {
    if (job.spec.parentSpan !== undefined) return job
    const spec = joined.get(job.spec) ?? { ...job.spec, ...place }
    joined.set(job.spec, spec)
    return { ...job, spec }
  })
}

/** An async handler's enqueue runs in a new fiber, which has no parent span. OpenTelemetry still knows the active one. */
const parentIn = (context: Context.Context<never>, trace: string | undefined) => {
  if (trace === undefined || Context.getOrUndefined(context, Tracer.ParentSpan) !== undefined) return undefined
  const active = activeSpan()
  return active?.traceId === trace ? active : undefined
}

/** Writes jobs inside a producer span, if there is a tracer. Their runs take that span as their parent. */
export const sending = <A extends { readonly ids: ReadonlyArray<string> }, E>(
  { project, subject, spawnerTrace }: Call,
  jobs: ReadonlyArray<NewJob>,
  write: (jobs: ReadonlyArray<NewJob>) => Effect.Effect<A, E>
): Effect.Effect<A, E> =>
  Effect.withFiber((fiber) => {
    const context = traceable(fiber.context)
    if (context === undefined) return write(jobs)
    const runnable = jobs.filter(({ spec }) => !isBatch(spec))
    const attributes = {
      ...ofOperation("send", project),
      ...ofJobs(runnable),
      ...(jobs.length > 1 && { "messaging.batch.message_count": runnable.length }),
      "spoor.subject": subject
    }
    const options = { kind: "producer", attributes, parent: parentIn(context, spawnerTrace) } as const
    const send = Effect.useSpan(nameOf(attributes), options, (span) =>
      untraced(write((spawnerTrace ?? span.traceId) === span.traceId ? under(span, jobs) : jobs)).pipe(
        // The id is known only after the write, since another job may have the unique key.
        Effect.tap(({ ids }) => Effect.sync(() => ids.length === 1 && span.attribute("messaging.message.id", ids[0])))
      )
    )
    return Effect.updateContext(send, () => context)
  })
