/**
 * The JSON that commands read from files and print for `--json`. Only actions import this module, so `--help` does not
 * load the text decoder or the wire format.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { readFile } from "node:fs/promises"
import { buffer } from "node:stream/consumers"
import { page, wire } from "../../../../shared/entries/http/Wire.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Json from "../../../../shared/Json.ts"
import * as Limits from "../../../../shared/Limits.ts"
import { decode, LINE_END } from "../../../../shared/Unicode.ts"
import { systemFault } from "./Failure.ts"

/** A value as lines of indented JSON. */
export const jsonLines = (value: unknown): ReadonlyArray<string> => JSON.stringify(value, undefined, 2).split("\n")

const encode = <A>(schema: Schema.Codec<A, unknown>, value: A) =>
  jsonLines(Schema.encodeSync(Schema.toCodecJson(schema))(value))

/** A value as lines of JSON, in the form that the HTTP API gives it. */
export const asJson = <A>(schema: Schema.Codec<A, unknown>, value: A): ReadonlyArray<string> =>
  encode(wire(schema), value)

/** A page of a list. Without a cursor it is the last. */
export const listAsJson = <A>(
  item: Schema.Codec<A, unknown>,
  data: ReadonlyArray<A>,
  nextCursor: string | null = null
): ReadonlyArray<string> => encode(page(item), { data, nextCursor })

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

type Read<A> = Result.Result<A, InvalidInput>

const isJson = (text: string) => Result.isSuccess(Result.try((): unknown => JSON.parse(text)))

/** Whether `text` is JSON, or could be if it went on. */
const isJsonPrefix = (text: string) =>
  Result.match(
    Result.try((): unknown => JSON.parse(text)),
    {
      onSuccess: () => true,
      onFailure: (error) => new RegExp(`end of JSON input|in JSON at position ${text.length}\\b`).test(String(error))
    }
  )

/** The line of a document's first syntax error, by bisection: V8 gives a position for only some errors. */
const lineOfError = (text: string) => {
  const lines = text.trimEnd().split("\n")
  let [low, high] = [1, lines.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isJsonPrefix(`${lines.slice(0, middle).join("\n")}\n`)) low = middle + 1
    else high = middle
  }
  return high
}

/** A payload's text, and where it came from. */
interface Piece {
  readonly place: string
  readonly text: string
}

const split = (source: string, text: string): ReadonlyArray<Piece> => {
  // Files that were joined with `cat` have a byte-order mark at each seam.
  const lines = text.split(LINE_END).map((line) => line.replace(/^\uFEFF/, ""))
  const whole = lines.join("\n")
  if (isJson(whole)) return [{ place: source, text: whole }]

  const at = (line: number) => (lines.length === 1 ? source : `${source} line ${line}`)
  const filled = lines.flatMap((line, n) => (line.trim() === "" ? [] : [{ place: at(n + 1), text: line }]))
  const last = filled.at(-1)?.text ?? ""
  const isNdjson = isJson(filled[0]?.text ?? "null") || (last.startsWith("{") && isJson(last))
  return isNdjson ? filled : [{ place: at(lineOfError(whole)), text: whole }]
}

const withinLimits = (root: string, payload: unknown): Read<unknown> =>
  Result.map(Json.stringify(root, payload, Limits.defaults), () => payload)

const payloadsOf = (text: string, each: boolean): Read<ReadonlyArray<unknown>> =>
  Result.flatMap(Json.parse("payload", text), (value) => {
    if (!each) return Result.all([withinLimits("payload", value)])
    if (!Array.isArray(value)) return Input.refuse("--each needs a JSON array")
    return Result.all(value.map((element: unknown, n) => withinLimits(`payload[${n}]`, element)))
  })

/** V8 counts lines within the piece, which would contradict the line that is named. */
const placed = (place: string, { message }: InvalidInput) =>
  new InvalidInput({ message: `${place}: ${message.replace(/ \(line \d+ column \d+\)/, "")}` })

/**
 * One payload for a JSON document and one for each line of NDJSON, or with `each`, one for each of their elements.
 * Messages begin with `source`, and name the line.
 */
export const parsePayloads = (source: string, text: string, each: boolean): Read<ReadonlyArray<unknown>> =>
  Result.all(
    split(source, text).map(({ place, text }) =>
      Result.mapError(payloadsOf(text, each), (error) => placed(place, error))
    )
  ).pipe(
    Result.map((payloads) => payloads.flat()),
    Result.flatMap((payloads) =>
      payloads.length > 0 ? Result.succeed(payloads) : Input.refuse(`${source} has no payload`)
    )
  )
