/** The Node SDK. It takes long to load, so this file is imported only when there is something to send. */
import * as OtelLogger from "@effect/opentelemetry/OtelLogger"
import * as Api from "@opentelemetry/api"
import * as Resources from "@opentelemetry/resources"
import { NodeSDK, type NodeSDKConfiguration, startNodeSdk } from "@opentelemetry/sdk-node"
import * as Effect from "effect/Effect"
import type { Logger } from "effect/Logger"
import type * as Scope from "effect/Scope"
import { adoptGlobal, ids } from "./Bridge.ts"
import { messageOf, reportFaults } from "./Faults.ts"
import { type Signals, variable } from "./Signals.ts"

/** What code can add to the environment's settings. */
export interface Options {
  /** The `service.name`, unless `OTEL_SERVICE_NAME` or `OTEL_RESOURCE_ATTRIBUTES` gives one. */
  readonly serviceName?: string | undefined
  /** Instrumentations to register, such as those for `node:http` or `pg`. */
  readonly instrumentations?: NodeSDKConfiguration["instrumentations"] | undefined
}

/** The longest that a collector can hold up the end of a process. */
const FLUSH_WITHIN = "5 seconds"

/** The SDK's detectors, without the process detector: a command line can hold a payload or a password. */
const resourceDetectors = [
  Resources.serviceInstanceIdDetector,
  Resources.hostDetector,
  Resources.osDetector,
  Resources.resourceAttributesEnvDetector,
  Resources.serviceNameEnvDetector
]

const fromVariables = ({ logs, metrics, traces }: Signals, { instrumentations = [], serviceName }: Options) => {
  const named = Resources.resourceFromAttributes(serviceName === undefined ? {} : { "service.name": serviceName })
  const sdk = new NodeSDK({
    instrumentations,
    idGenerator: ids,
    resource: Resources.defaultResource().merge(named),
    ...(variable(process.env, "OTEL_NODE_RESOURCE_DETECTORS") === undefined && { resourceDetectors }),
    ...(!traces && { spanProcessors: [] }),
    ...(!metrics && { metricReaders: [] }),
    ...(!logs && { logRecordProcessors: [] })
  })
  sdk.start()
  if (traces) adoptGlobal()
  return sdk
}

const stop = (sdk: Pick<NodeSDK, "shutdown">) =>
  Effect.tryPromise({ try: () => sdk.shutdown(), catch: messageOf }).pipe(
    Effect.interruptible,
    Effect.timeoutOrElse({ duration: FLUSH_WITHIN, orElse: () => Effect.fail(`no answer in ${FLUSH_WITHIN}`) }),
    Effect.catch((reason) =>
      Effect.logWarning(`OpenTelemetry: the last of the telemetry could not be sent: ${reason}`)
    ),
    Effect.ensuring(
      Effect.sync(() => {
        for (const api of [Api.trace, Api.metrics, Api.logs, Api.propagation, Api.context, Api.diag]) api.disable()
      })
    )
  )

/** Runs an SDK until the scope closes, and then flushes it. Invalid settings only cause a warning. */
export const run = (signals: Signals | "file", options: Options): Effect.Effect<void, never, Scope.Scope> => {
  const acquire = (start: () => Pick<NodeSDK, "shutdown">) =>
    Effect.acquireRelease(Effect.try({ try: start, catch: String }), stop).pipe(
      Effect.asVoid,
      Effect.catch((reason) => Effect.logWarning(`OpenTelemetry could not start: ${reason}`))
    )
  // Only `startNodeSdk` reads a configuration file. It accepts no id generator, and logs its own faults.
  if (signals === "file") return acquire(() => startNodeSdk({ instrumentations: options.instrumentations ?? [] }))
  return Effect.andThen(
    reportFaults,
    acquire(() => fromVariables(signals, options))
  )
}

/** A logger that hands Effect's log entries to the SDK. */
export const logger: Effect.Effect<Logger<unknown, void>> = Effect.suspend(() =>
  Effect.provideService(
    OtelLogger.make,
    OtelLogger.OtelLoggerProvider,
    // `OtelLogger` is typed for the SDK's provider, but uses only the API's methods.
    Api.logs.getLoggerProvider() as OtelLogger.OtelLoggerProvider["Service"]
  )
)
