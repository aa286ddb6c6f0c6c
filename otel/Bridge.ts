/** The global OpenTelemetry tracer, whoever registered it, as an Effect tracer. */
import * as OtelTracer from "@effect/opentelemetry/OtelTracer"
import * as Api from "@opentelemetry/api"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Hex from "effect/encoding/Hex"
import * as Option from "effect/Option"
import * as Tracer from "effect/Tracer"
import { unescape } from "node:querystring"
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

/** A span of another process, with its W3C `tracestate`. */
export const remoteSpan = (
  { sampled, ...place }: Pick<Tracer.ExternalSpan, "traceId" | "spanId" | "sampled">,
  traceState: string | undefined
): Tracer.ExternalSpan =>
  OtelTracer.makeExternalSpan({ ...place, traceFlags: Api.TraceFlags[sampled ? "SAMPLED" : "NONE"], traceState })

/** A span's W3C `tracestate`. Only OpenTelemetry's spans have one. */
export const tracestateOf = (span: Tracer.AnySpan): string | undefined => {
  const own = (span as { readonly span?: Partial<Api.Span> }).span?.spanContext?.().traceState
  return (own ?? Context.getOrUndefined(span.annotations, OtelTracer.OtelTraceState))?.serialize() || undefined
}

/** The header of each baggage that was read from one, so that it is passed on unchanged. */
const headers = new WeakMap<Api.Baggage, string>()

/** Percent-encodes text. `Buffer` replaces a lone surrogate, at which `encodeURIComponent` would throw. */
const encode = (text: string) => encodeURIComponent(Buffer.from(text).toString())

/** OpenTelemetry's active baggage, as a W3C header. */
export const activeBaggage = (): string | undefined => {
  const baggage = Api.propagation.getActiveBaggage()
  if (baggage === undefined) return undefined
  const member = ([key, { metadata, value }]: [string, Api.BaggageEntry]) =>
    `${encode(key)}=${encode(value)}${metadata === undefined ? "" : `;${metadata.toString()}`}`
  return headers.get(baggage) ?? baggage.getAllEntries().map(member).join(",")
}

/** Reads a valid `baggage` header. */
const baggageOf = (header: string) => {
  const entries = header.split(",").map((member): [string, Api.BaggageEntry] => {
    const [pair = "", ...properties] = member.split(";")
    const at = pair.indexOf("=")
    const metadata = properties.length > 0 && { metadata: Api.baggageEntryMetadataFromString(properties.join(";")) }
    return [unescape(pair.slice(0, at).trim()), { value: unescape(pair.slice(at + 1).trim()), ...metadata }]
  })
  const baggage = Api.propagation.createBaggage(Object.fromEntries(entries))
  headers.set(baggage, header)
  return baggage
}

/** Marks the contexts that derive from the one in which a run's baggage was made active. */
const INSTALLED = Api.createContextKey("spoor/otel/baggage")

/** A tracer under which a `baggage` header is OpenTelemetry's active baggage, until some code sets another. */
export const withBaggage = (tracer: Tracer.Tracer, header: string): Tracer.Tracer => {
  const baggage = baggageOf(header)
  return Tracer.make({
    span: (options) => tracer.span(options),
    context: (primitive, fiber) => {
      const evaluate = () =>
        tracer.context ? tracer.context(primitive, fiber) : primitive["~effect/Effect/evaluate"](fiber)
      const active = Api.context.active()
      if (active.getValue(INSTALLED) === baggage) return evaluate()
      return Api.context.with(Api.propagation.setBaggage(active, baggage).setValue(INSTALLED, baggage), evaluate)
    }
  })
}
