/** The span of one run. It lasts as long as the handler, but is held back until the outcome has been recorded. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as References from "effect/References"
import * as Result from "effect/Result"
import * as Tracer from "effect/Tracer"
import { remoteSpan, standIn, withBaggage } from "../../../otel/Bridge.ts"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import * as Tracing from "./Tracing.ts"

/** How a run ended, as the rules decided: a failure may or may not be retried. */
type Status =
  | "succeeded"
  | "retried"
  | "dead_letter"
  | "cancelled"
  | "suspended"
  | "handed_back"
  | "lost"
  /** The run failed, and the reply that said whether it is retried was lost. */
  | "failed"

type SpanEvent = readonly [name: string, attributes: Tracing.Attributes]

export interface Conclusion {
  readonly status: Status
  readonly events: ReadonlyArray<SpanEvent>
  /** Present if the span is an error. */
  readonly failure: Pick<Failure.Failure, "name" | "message" | "stack"> | undefined
}

/** The end of a run whose outcome was refused, or never written. */
const lost: Conclusion = {
  status: "lost",
  events: [],
  failure: { name: "Lost", message: "The run ended without its outcome being accepted" }
}

const completed: SpanEvent = ["completed", {}]

const failed = ({ kind, name }: Failure.Failure): SpanEvent => [
  "failed",
  { "error.type": name, "spoor.failure.kind": kind }
]

/** What the outcome alone says about a run's end. */
const ofOutcome = (outcome: Outcome | "recorded"): Conclusion => {
  if (outcome === "recorded" || outcome._tag === "Succeed") {
    return { status: "succeeded", events: [completed], failure: undefined }
  }
  if (outcome._tag === "Fail") return { status: "failed", events: [failed(outcome.failure)], failure: outcome.failure }
  if (outcome._tag === "Lose") return lost
  return { status: outcome._tag === "HandBack" ? "handed_back" : "suspended", events: [], failure: undefined }
}

const followedBy = (before: Conclusion, status: Status, ...event: SpanEvent): Conclusion => ({
  ...before,
  status,
  events: [...before.events, event]
})

const amend = (before: Conclusion, event: Event): Conclusion => {
  switch (event._tag) {
    case "OutcomeRefused":
      return lost
    case "Failed":
      return event.retryAt === undefined
        ? before
        : followedBy(before, "retried", "retried", { "spoor.job.retry_at": new Date(event.retryAt).toISOString() })
    case "Cancelled":
      return followedBy(before, "cancelled", "cancelled", { "spoor.job.reason": event.reason })
    case "DeadLettered":
      return {
        ...followedBy(before, "dead_letter", "dead_lettered", { "spoor.job.reason": event.reason }),
        failure: before.failure ?? { name: "DeadLettered", message: event.reason }
      }
    default:
      return before
  }
}

/** The end of a run that reported `outcome`, for which `events` were recorded. */
export const conclude = (outcome: Outcome | "recorded", events: ReadonlyArray<Event>): Conclusion =>
  events.reduce(amend, ofOutcome(outcome))

interface Run {
  readonly id: string
  readonly run: number
  readonly attempt: number
  readonly spec: JobSpec
}

export interface RunSpan {
  /** The handler's context, inside the span. */
  readonly context: Context.Context<never>
  /** Records the time at which the handler ended. */
  readonly stop: () => void
  /** Ends the span as of `stop`. */
  readonly close: (conclusion: Conclusion) => void
}

const begin = (project: string, run: Run) => {
  const { attempt, id, spec } = run
  const traceId = Trace.idOf(id, spec.traceId)
  const attributes = {
    ...Tracing.ofOperation("process", project),
    ...Tracing.ofJobs([run]),
    "messaging.message.id": id,
    "spoor.job.attempt": attempt,
    "spoor.job.run": run.run
  }
  const parent = spec.parentSpan
    ? remoteSpan({ traceId, ...spec.parentSpan }, spec.tracestate)
    : standIn(traceId, Trace.standInSpanId(id))
  return Effect.makeSpan(Tracing.nameOf(attributes), { kind: "consumer", attributes, parent })
}

const end = (span: Tracer.Span, { events, failure, status }: Conclusion, from: bigint, to: bigint) => {
  span.attribute("spoor.job.status", status)
  span.attribute("spoor.job.duration_ms", Number((to - from) / 1000n) / 1000)
  for (const [name, attributes] of events) span.event(name, to, attributes)
  if (failure === undefined) return span.end(to, Exit.void)
  span.attribute("error.type", failure.name)
  span.end(to, Exit.fail(Failure.toError(failure)))
}

/** Starts the span of a run, if there is a tracer. A tracer that throws loses the span, but never fails the job. */
export const open = (given: Context.Context<never>, project: string, run: Run): RunSpan | undefined => {
  const context = Tracing.traceable(given)
  const begun = context && Effect.runSyncExitWith(context)(begin(project, run))
  if (context === undefined || begun?._tag !== "Success") return undefined
  const span = begun.value
  const clock = Context.get(context, Clock.Clock)
  const from = clock.currentTimeNanosUnsafe()
  let to: bigint | undefined
  const stop = () => (to ??= clock.currentTimeNanosUnsafe())
  const annotations = Context.get(context, References.CurrentLogAnnotations)
  const { baggage } = run.spec
  const carrying =
    baggage === undefined
      ? context
      : Context.add(context, Tracer.Tracer, withBaggage(Context.get(context, Tracer.Tracer), baggage))
  return {
    context: carrying.pipe(
      Context.add(Tracer.ParentSpan, span),
      Context.add(References.CurrentLogAnnotations, { ...annotations, trace_id: span.traceId, span_id: span.spanId })
    ),
    stop,
    close: (conclusion) => void Result.try(() => end(span, conclusion, from, stop()))
  }
}
