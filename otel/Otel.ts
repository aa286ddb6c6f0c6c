import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as References from "effect/References"
import * as Schema from "effect/Schema"
import * as Tracer from "effect/Tracer"
import * as Input from "../shared/Input.ts"
import { globalTracer } from "./Bridge.ts"
import { hasTracer } from "./HasTracer.ts"
import { hasGlobalMeter } from "./Meter.ts"
import type { Options } from "./Sdk.ts"
import { signalsOf, variable } from "./Signals.ts"

export type { Options }

const Given = Schema.Struct({
  serviceName: Schema.optional(Schema.String),
  instrumentations: Schema.optional(Schema.Array(Schema.Unknown))
})

const hasSdk = () => globalTracer() !== undefined || hasGlobalMeter()

const NO_SDK = 'It needs @opentelemetry/sdk-node. In a bundle, mark "spoor" as external'

const loadSdk = Effect.tryPromise({ try: () => import("./Sdk.ts"), catch: String }).pipe(
  Effect.catch((reason) =>
    Effect.as(Effect.logWarning(`OpenTelemetry could not start: ${reason}. ${NO_SDK}`), undefined)
  )
)

/** Starts an SDK if the environment asks for one and none is running. Returns the loggers to add. */
const startSdk = Effect.fnUntraced(function* (options: Options, isTraced: boolean) {
  const asked = signalsOf(process.env)
  const signals = { ...asked, traces: asked.traces && !isTraced }
  const hasFile = variable(process.env, "OTEL_CONFIG_FILE") !== undefined
  if (hasSdk() || !(hasFile || Object.values(signals).includes(true))) return []
  const sdk = yield* loadSdk
  if (sdk === undefined || hasSdk()) return []
  yield* sdk.run(hasFile ? "file" : signals, options)
  return hasFile || signals.logs ? [yield* sdk.logger] : []
})

const layerOf = (caller: string, options: Options) =>
  Layer.effectContext(
    Effect.gen(function* () {
      yield* Effect.orDie(Input.decode(Given, caller, options))
      const isTraced = hasTracer(yield* Effect.context())
      const added = yield* startSdk(options, isTraced)
      const loggers = new Set([...(yield* References.CurrentLoggers), ...added])
      const services = added.length > 0 ? Context.make(References.CurrentLoggers, loggers) : Context.empty()
      const tracer = isTraced ? undefined : globalTracer()
      return tracer === undefined ? services : Context.add(services, Tracer.Tracer, tracer)
    })
  )

/**
 * Runs the OpenTelemetry SDK as the `OTEL_*` variables describe it, makes it Effect's tracer, and flushes it when the
 * layer is released. If no variable names an exporter or an endpoint, it loads and sends nothing. An SDK or an Effect
 * tracer that the application already has is kept.
 */
export const layer = (options: Options = {}): Layer.Layer<never> => layerOf("Otel.layer", options)

/** `layer` for plain async code. Call it before connecting to Spoor, and `close` last of all, which flushes. */
export const start = async (
  options: Options = {}
): Promise<AsyncDisposable & { readonly close: () => Promise<void> }> => {
  const runtime = ManagedRuntime.make(layerOf("Otel.start", options))
  await runtime.runPromise(Effect.void)
  const close = () => runtime.dispose()
  return { close, [Symbol.asyncDispose]: close }
}
