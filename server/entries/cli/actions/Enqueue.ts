import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { existsSync, fstatSync } from "node:fs"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Json from "../../../../shared/Json.ts"
import * as Limits from "../../../../shared/Limits.ts"
import { LINE_END } from "../../../../shared/Unicode.ts"
import * as Jobs from "../../api/Jobs.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import type { EnqueueOptions } from "../../api/Options.ts"
import { Misuse } from "../runtime/Failure.ts"
import { readText } from "../runtime/Input.ts"
import * as Output from "../runtime/Output.ts"
import type { Action } from "../runtime/Target.ts"
import * as Target from "../runtime/Target.ts"

// Payloads from a file as people save it: JSON or NDJSON, with any line ending.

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
export const parse = (source: string, text: string, each: boolean): Read<ReadonlyArray<unknown>> =>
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

interface Options {
  readonly type: string
  readonly payload: string | undefined
  readonly file: string | undefined
  readonly each: boolean
  readonly options: EnqueueOptions
  readonly json: boolean
}

const refuse = (message: string) => new Misuse({ message })

/** A terminal and /dev/null are both devices, and neither is a way to hand over payloads unasked. */
const isStdinRedirected = () => !fstatSync(0).isCharacterDevice()

const fromArgument = (text: string, each: boolean) =>
  Effect.mapError(Effect.fromResult(parse("The argument", text, each)), (error) =>
    existsSync(text) ? refuse(`The payload is not JSON. To read it from a file, pass --file ${text}`) : error
  )

const readPayloads = Effect.fnUntraced(function* ({ each, file, payload }: Options) {
  if (payload !== undefined && file !== undefined) return yield* refuse("Give a payload or --file, not both")
  if (payload !== undefined && payload !== "-") return yield* fromArgument(payload, each)
  if (payload === undefined && file === undefined && !isStdinRedirected()) return [null]

  const { source, text } = yield* readText(file ?? "-")
  return yield* Effect.fromResult(parse(source, text, each))
})

/** `spoor jobs enqueue`. All of the input is read and checked before any job is stored. */
export const enqueue: Action<Options> = Effect.fnUntraced(function* (input, target) {
  const { json, options, type } = input
  if (options.delay !== undefined && options.runAt !== undefined)
    return yield* refuse("Give --delay or --run-at, not both")
  const payloads = yield* readPayloads(input)
  if (options.idempotencyKey !== undefined && payloads.length > 1) {
    return yield* refuse(`--idempotency-key names one job, but there are ${payloads.length} payloads`)
  }

  yield* Effect.gen(function* () {
    // Read first, so that nothing can fail once the jobs are stored.
    const isKnown = (yield* JobTypes.list()).some(({ name }) => name === type)
    const ids = yield* Jobs.enqueueAll(type, payloads, options)
    yield* Output.print(json ? Output.json({ ids }) : ids)
    if (!isKnown) yield* Effect.logWarning(`No worker has registered the job type ${type}, so its jobs wait for one`)
    if (!input.each && payloads.length === 1 && Array.isArray(payloads[0])) {
      yield* Effect.logWarning("The array is the payload of one job. With --each, every element would be a job")
    }
  }).pipe(Target.provide(target))
})
