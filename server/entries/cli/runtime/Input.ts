import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { readFile } from "node:fs/promises"
import { buffer } from "node:stream/consumers"
import { InvalidInput } from "../../../../shared/Errors.ts"
import { decode } from "../../../../shared/Unicode.ts"
import { systemFault } from "./Failure.ts"

/** The text of a file in UTF-8 or UTF-16, and what to call it in a message. The path `-` is standard input. */
export const readText: (
  path: string
) => Effect.Effect<{ readonly source: string; readonly text: string }, InvalidInput> = Effect.fnUntraced(
  function* (path) {
    const source = path === "-" ? "Standard input" : path
    const bytes = yield* Effect.tryPromise({
      try: () => (path === "-" ? buffer(process.stdin) : readFile(path)),
      catch: (error) => new InvalidInput({ message: `${source} cannot be read: ${systemFault(error)}` })
    })
    return { source, text: yield* Effect.fromResult(decode(source, bytes)) }
  }
)

const UNITS: ReadonlyArray<readonly [RegExp, (amount: number) => Duration.Duration]> = [
  [/^(ms|millis?|milliseconds?)$/, Duration.millis],
  [/^(s|secs?|seconds?)$/, Duration.seconds],
  [/^(m|mins?|minutes?)$/, Duration.minutes],
  [/^(h|hours?)$/, Duration.hours],
  [/^(d|days?)$/, Duration.days],
  [/^(w|weeks?)$/, Duration.weeks]
]

/** A duration with its unit. */
export const readDuration = (text: string): Option.Option<Duration.Duration> => {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/.exec(text.trim()) ?? []
  return Option.fromUndefinedOr(UNITS.find(([names]) => names.test(unit))?.[1](Number(amount)))
}
