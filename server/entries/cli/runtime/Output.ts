/** What a command writes: data on standard output, and all else on standard error. Control characters are escaped in both. */
import * as Cause from "effect/Cause"
import { displayWidth } from "effect/cli/CliOutput"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import * as Formatter from "effect/Formatter"
import * as Logger from "effect/Logger"
import * as Predicate from "effect/Predicate"
import * as References from "effect/References"
import { hasTracer } from "../../../../otel/HasTracer.ts"
import { CommandFailed, systemFault } from "./Failure.ts"

/** What a terminal would act on, and what would break a line or reorder it. */
const UNSAFE = /[\p{Control}\p{Bidi_Control}\u2028\u2029]/gu

const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" }

/** Text as one harmless line. The escapes are JSON's, so a line of JSON keeps its value. */
export const escape = (text: string): string =>
  text.replace(UNSAFE, (found) => SHORT[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`)

const write = (stream: NodeJS.WriteStream, text: string) =>
  Effect.callback<void, Error>((resume) => {
    stream.write(text, (error) => resume(error ? Effect.fail(error) : Effect.void))
  })

const isReaderGone = (error: Error) =>
  Predicate.hasProperty(error, "code") && ["EPIPE", "ECONNRESET", "ERR_STREAM_DESTROYED"].includes(String(error.code))

/** Writes lines to standard output, and gives whether anyone is still reading it. */
export const offer = (lines: ReadonlyArray<string>): Effect.Effect<boolean, CommandFailed> =>
  Effect.catch(Effect.as(write(process.stdout, lines.map((line) => `${escape(line)}\n`).join("")), true), (error) =>
    isReaderGone(error)
      ? Effect.succeed(false)
      : new CommandFailed({ message: `Cannot write the output: ${systemFault(error)}` })
  )

/** Writes lines to standard output. */
export const print = (lines: ReadonlyArray<string>): Effect.Effect<void, CommandFailed> => Effect.asVoid(offer(lines))

/** A time in a table, to the second. */
export const time = (date: Date | null): string => (date === null ? "-" : `${date.toISOString().slice(0, 19)}Z`)

/** Writes a line to standard error. */
export const note = (line: string): Effect.Effect<void> => Effect.ignore(write(process.stderr, `${escape(line)}\n`))

/** Waits until all that was written has left the process. */
export const flush: Effect.Effect<void> = Effect.forEach(
  [process.stdout, process.stderr],
  (stream) => Effect.ignore(write(stream, "")),
  { discard: true }
)

/** Rows as lines, with their columns aligned. */
export const table = (rows: ReadonlyArray<ReadonlyArray<string>>): ReadonlyArray<string> => {
  const cells = rows.map((row) => row.map(escape))
  const widths: Array<number> = []
  for (const row of cells) {
    row.slice(0, -1).forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 0, displayWidth(cell))))
  }
  const pad = (cell: string, n: number) => cell + " ".repeat(n in widths ? (widths[n] ?? 0) - displayWidth(cell) : 0)
  return cells.map((row) => row.map(pad).join("  ").trimEnd())
}

const show = (value: unknown) => (Predicate.isString(value) ? value : Formatter.format(value))

/** The ids of the current span. They override a job's annotations, which name the span of the whole run. */
const idsOf = ({ cache: { span, tracerEnabled }, context }: Fiber<unknown, unknown>) =>
  span !== undefined && tracerEnabled && hasTracer(context) && { trace_id: span.traceId, span_id: span.spanId }

/** One line on standard error for each entry. A logged cause follows indented, so that it cannot pass for an entry. */
export const logger: Logger.Logger<unknown, void> = Logger.make(({ cause, date, fiber, logLevel, message }) => {
  const annotations = Object.entries({ ...fiber.getRef(References.CurrentLogAnnotations), ...idsOf(fiber) })
  const entry = [
    date.toISOString(),
    logLevel.toUpperCase(),
    ...[message].flat().map(show),
    ...annotations.map(([name, value]) => `${name}=${show(value)}`)
  ]
  const trace = cause.reasons.length === 0 ? [] : Cause.pretty(cause).split("\n")
  process.stderr.write([entry.join(" "), ...trace.map((line) => `  ${line}`)].map(escape).join("\n") + "\n")
})
