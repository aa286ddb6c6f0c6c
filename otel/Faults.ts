/** Reports the SDK's own warnings and errors through Effect's logger. */
import * as Api from "@opentelemetry/api"
import * as Effect from "effect/Effect"
import { constVoid as ignore } from "effect/Function"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import * as Text from "../shared/Text.ts"
import { variable } from "./Signals.ts"

const QUIET_FOR = 60_000
/** The most kinds of warning, and of error, that are logged within `QUIET_FOR`. */
const MAX_KINDS = 10
const MAX_BYTES = 500

/** The SDK reports a failed export as the JSON of its error, stack and all. */
export const messageOf = (report: unknown): string => {
  const text = Predicate.isError(report) ? report.message : String(report)
  const field = (name: string) => new RegExp(`"${name}":"((?:[^"\\\\]|\\\\.)+)"`).exec(text)?.[1]
  return Text.clip(field("message") ?? field("code") ?? text, MAX_BYTES)
}

/** A message without its ids and counts, which vary between repeats. Three digits are kept, as an HTTP status. */
const kindOf = (message: string) => message.replaceAll(/\b(?!\d{3}\b)[a-f]*\d[\da-f]*\b/g, "").slice(0, 100)

/** Passes on each kind of report at most once in `QUIET_FOR`. */
const sparingly = (write: (message: string) => void) => {
  const loggedAt = new Map<string, number>()
  return (...parts: ReadonlyArray<unknown>) => {
    const now = performance.now()
    for (const [kind, time] of loggedAt) if (now - time >= QUIET_FOR) loggedAt.delete(kind)
    const message = parts.map(messageOf).join(" ")
    if (loggedAt.size >= MAX_KINDS || loggedAt.has(kindOf(message))) return
    loggedAt.set(kindOf(message), now)
    write(message)
  }
}

/**
 * Logs the SDK's warnings and errors, which it drops by default. An unreachable collector fails every export, so each
 * kind is logged once a minute. Errors have their own allowance, so that warnings cannot hide a failed export. With
 * `OTEL_LOG_LEVEL` set, the SDK does its own logging instead.
 */
export const reportFaults: Effect.Effect<void, never, Scope.Scope> = Effect.gen(function* () {
  if (variable(process.env, "OTEL_LOG_LEVEL") !== undefined) return
  const log = Effect.runForkWith(yield* Effect.context())
  const write = (message: string) => void log(Effect.logWarning(`OpenTelemetry: ${message}`))
  const logger = { error: sparingly(write), warn: sparingly(write), info: ignore, debug: ignore, verbose: ignore }
  Api.diag.setLogger(logger, { logLevel: Api.DiagLogLevel.WARN, suppressOverrideMessage: true })
  yield* Effect.addFinalizer(() => Effect.sync(() => Api.diag.disable()))
})
