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

/** A parent that never existed. No tracer's interface has another way to put a span into a given trace. */
export const standIn = (traceId: string, spanId: string): Tracer.ExternalSpan =>
  Tracer.externalSpan({ traceId, spanId, annotations: marked })

let wanted: string | undefined

/** An SDK that takes its ids from here can begin a given trace, and so needs no stand-in. */
export const ids = {
  generateTraceId: (): string => wanted ?? Hex.random(32),
  generateSpanId: (): string => Hex.random(16)
}

/**
 * Makes a root of each span that has a stand-in, so that the sampler decides on it, and no viewer reports a missing
 * parent.
 */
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
 * Effect's clock has nanoseconds. The SDK's Zipkin exporter rounds every time to a microsecond but a span's start, and
 * receivers refuse a whole batch over one fraction.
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
