import * as Api from "@opentelemetry/api"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import * as Text from "../shared/Text.ts"
import { variable } from "./signals.ts"

const QUIET_FOR = 60_000
const MAX_BYTES = 500

/** The SDK reports a failed export as the JSON of its error, stack and all. */
const messageOf = (report: unknown) => {
  const text = Predicate.isError(report) ? report.message : String(report)
  const field = (name: string) => new RegExp(`"${name}":"((?:[^"\\\\]|\\\\.)+)"`).exec(text)?.[1]
  return Text.clip(field("message") ?? field("code") ?? text, MAX_BYTES)
}

const ignore = () => {}

/**
 * Logs the SDK's warnings and errors, of which it would otherwise say nothing. A collector that is down causes one with
 * every export, so there is at most one a minute. `OTEL_LOG_LEVEL` asks for the SDK's own output instead.
 */
export const reportFaults: Effect.Effect<void, never, Scope.Scope> = Effect.gen(function* () {
  if (variable(process.env, "OTEL_LOG_LEVEL") !== undefined) return
  const log = Effect.runForkWith(yield* Effect.context())
  let last = -Infinity
  const warn = (...parts: ReadonlyArray<unknown>) => {
    if (performance.now() - last < QUIET_FOR) return
    last = performance.now()
    log(Effect.logWarning(`OpenTelemetry: ${parts.map(messageOf).join(" ")}`))
  }
  const logger = { error: warn, warn, info: ignore, debug: ignore, verbose: ignore }
  Api.diag.setLogger(logger, { logLevel: Api.DiagLogLevel.WARN, suppressOverrideMessage: true })
  yield* Effect.addFinalizer(() => Effect.sync(() => Api.diag.disable()))
})
