/** The global OpenTelemetry tracer, whoever registered it, as an Effect tracer. */
import * as OtelTracer from "@effect/opentelemetry/OtelTracer"
import * as Api from "@opentelemetry/api"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Hex from "effect/encoding/Hex"
import * as Option from "effect/Option"
import * as Tracer from "effect/Tracer"
import { SCOPE } from "./Instruments.ts"

const StandIn = Context.Reference("spoor/otel/StandIn", { defaultValue: () => false })
const marked = Context.make(StandIn, true)

/** A made-up parent span. Tracers have no other way to put a new span into a given trace. */
export const standIn = (traceId: string, spanId: string): Tracer.ExternalSpan =>
  Tracer.externalSpan({ traceId, spanId, annotations: marked })

let wanted: string | undefined

/** An id generator with which the SDK can start a root span in a given trace, without a stand-in parent. */
export const ids = {
  generateTraceId: (): string => wanted ?? Hex.random(32),
  generateSpanId: (): string => Hex.random(16)
}

/** Turns each span with a stand-in parent into a root, so that it is sampled as one and has no missing parent. */
const rooting = (tracer: Tracer.Tracer) =>
  Tracer.make({
    context: tracer.context,
    span: (options) => {
      const parent = Option.getOrUndefined(options.parent)
      if (parent === undefined || !Context.get(parent.annotations, StandIn)) return tracer.span(options)
      wanted = parent.traceId
      try {
        return tracer.span({ ...options, parent: Option.none(), root: true })
      } finally {
        wanted = undefined
      }
    }
  })

const bridges = new WeakMap<Api.Tracer, Tracer.Tracer>()

/**
 * Truncates start times to microseconds. Effect's clock has nanoseconds, the SDK's Zipkin exporter does not round a
 * span's start, and receivers refuse a whole batch for one fractional value.
 */
const bridge = (source: Api.Tracer) => {
  const tracer = Effect.runSync(Effect.provideService(OtelTracer.make, OtelTracer.OtelTracer, source))
  return Tracer.make({
    context: tracer.context,
    span: (options) => tracer.span({ ...options, startTime: options.startTime - (options.startTime % 1000n) })
  })
}

/** Declares that the global tracer takes its ids from `ids`. */
export const adoptGlobal = (): void => {
  const source = Api.trace.getTracer(SCOPE)
  bridges.set(source, rooting(bridge(source)))
}

/** The global tracer, if there is one. */
export const globalTracer = (): Tracer.Tracer | undefined => {
  const source = Api.trace.getTracer(SCOPE)
  if (source instanceof Api.ProxyTracer) return undefined
  if (!bridges.has(source)) bridges.set(source, bridge(source))
  return bridges.get(source)
}

/** The span that plain OpenTelemetry code has made active. */
export const activeSpan = (): Tracer.ExternalSpan | undefined => {
  const active = Api.trace.getActiveSpan()?.spanContext()
  if (active === undefined) return undefined
  const { spanId, traceFlags, traceId, traceState } = active
  return OtelTracer.makeExternalSpan({ traceId, spanId, traceFlags, traceState })
}
