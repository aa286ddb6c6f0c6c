/** A job's trace context as the W3C `traceparent` header that a remote worker gets. */
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"

/** A job without a parent span gets a stand-in, as a local run does. */
export const traceparentOf = (jobId: string, spec: Pick<JobSpec, "traceId" | "parentSpan">): string => {
  const { sampled, spanId } = spec.parentSpan ?? { spanId: Trace.standInSpanId(jobId), sampled: true }
  return `00-${Trace.idOf(jobId, spec.traceId)}-${spanId}-${sampled ? "01" : "00"}`
}

/** The inverse of `traceparentOf`. */
export const placeOf = (jobId: string, traceparent: string): Pick<JobSpec, "traceId" | "parentSpan"> => {
  const { parent, traceId } = Trace.fromTraceparent(traceparent)
  const isStandIn = traceparent === traceparentOf(jobId, { traceId })
  return { traceId, ...(parent && !isStandIn && { parentSpan: parent }) }
}
