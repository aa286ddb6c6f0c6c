/** Payloads from a file as people save it: JSON or NDJSON, in UTF-8 or UTF-16, with any line ending. */
import * as Result from "effect/Result"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Json from "../../../shared/Json.ts"
import * as Limits from "../../../shared/Limits.ts"

type Read<A> = Result.Result<A, InvalidInput>

const refuse = (message: string) => Result.fail(new InvalidInput({ message }))

const LINE_END = /\r\n?|\n/

/** JSON begins with an ASCII character, so even without a byte-order mark its first bytes tell the encoding. */
const encodingOf = ([a, b, c, d]: Uint8Array) => {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32"
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le"
  return (a === 0xfe && b === 0xff) || a === 0 ? "utf-16be" : "utf-8"
}

/** The least length up to `most` that `fails`, given that every greater one does too. */
const firstFailing = (most: number, fails: (length: number) => boolean) => {
  let [low, high] = [1, most]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (fails(middle)) high = middle
    else low = middle + 1
  }
  return high
}

/** The text in these bytes. A legacy code page cannot be told from another, so it is refused. */
export const decode = (source: string, bytes: Uint8Array): Read<string> => {
  const encoding = encodingOf(bytes)
  if (encoding === "utf-32") return refuse(`${source}: not UTF-8 or UTF-16. Save it as UTF-8.`)
  const prefix = (length: number, stream: boolean) =>
    Result.try(() => new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, length), { stream }))
  return Result.orElse(prefix(bytes.length, false), () => {
    const good = firstFailing(bytes.length, (length) => Result.isFailure(prefix(length, true))) - 1
    const line = Result.getOrElse(prefix(good, true), () => "").split(LINE_END).length
    return refuse(`${source} line ${line}: not valid ${encoding.toUpperCase()}. Save it as UTF-8.`)
  })
}

const isJson = (text: string) => Result.isSuccess(Result.try((): unknown => JSON.parse(text)))

/** Whether no ending could make `text` JSON. V8 gives a position for only some mistakes, so lines are tried instead. */
const isBeyondMending = (text: string) =>
  Result.match(
    Result.try((): unknown => JSON.parse(text)),
    {
      onSuccess: () => false,
      onFailure: (error) => !new RegExp(`end of JSON input|in JSON at position ${text.length}\\b`).test(String(error))
    }
  )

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
  if (isNdjson) return filled

  const length = whole.trimEnd().split("\n").length
  const line = firstFailing(length, (count) => isBeyondMending(`${lines.slice(0, count).join("\n")}\n`))
  return [{ place: at(line), text: whole }]
}

const withinLimits = (root: string, payload: unknown): Read<unknown> =>
  Result.map(Json.stringify(root, payload, Limits.defaults), () => payload)

const payloadsOf = (text: string, each: boolean): Read<ReadonlyArray<unknown>> =>
  Result.flatMap(Json.parse("payload", text), (value) => {
    if (!each) return Result.all([withinLimits("payload", value)])
    if (!Array.isArray(value)) return refuse("--each needs a JSON array")
    return Result.all(value.map((element: unknown, n) => withinLimits(`payload[${n}]`, element)))
  })

/** V8 counts lines within the piece, which would contradict the line that is named. */
const placed = (place: string, { message }: InvalidInput) =>
  new InvalidInput({ message: `${place}: ${message.replace(/ \(line \d+ column \d+\)/, "")}` })

/**
 * One payload for a JSON document and one for each line of NDJSON, or with `each`, one for each of their elements.
 * Messages begin with `source`, and name the line.
 */
export const parse = (source: string, text: string, each: boolean): Read<ReadonlyArray<unknown>> =>
  Result.all(
    split(source, text).map(({ place, text }) =>
      Result.mapError(payloadsOf(text, each), (error) => placed(place, error))
    )
  ).pipe(
    Result.map((payloads) => payloads.flat()),
    Result.flatMap((payloads) => (payloads.length > 0 ? Result.succeed(payloads) : refuse(`${source} has no payload`)))
  )
