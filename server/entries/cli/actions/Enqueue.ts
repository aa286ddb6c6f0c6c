/** `spoor jobs enqueue`. */
import * as Effect from "effect/Effect"
import { existsSync, fstatSync } from "node:fs"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import { refuseMasks } from "../../../engine/jobs/Masking.ts"
import * as Jobs from "../../api/Jobs.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import type { EnqueueOptions } from "../../api/Options.ts"
import { Misuse } from "../runtime/Failure.ts"
import { jsonLines, parsePayloads, readText } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

interface Options {
  readonly type: string
  readonly payload: string | undefined
  readonly file: string | undefined
  readonly each: boolean
  readonly options: EnqueueOptions
  readonly json: boolean
}

const refuse = (message: string) => new Misuse({ message })

/** A terminal and /dev/null are character devices. Neither is read for payloads unless `-` asks for it. */
const isStdinRedirected = () => !fstatSync(0).isCharacterDevice()

const fromArgument = (text: string, each: boolean) =>
  Effect.mapError(Effect.fromResult(parsePayloads("The argument", text, each)), (error) =>
    existsSync(text) ? refuse(`The payload is not JSON. To read it from a file, pass --file ${text}`) : error
  )

/** The payloads in an argument, a file or a pipe. Without any of them, it is one `null`. */
export const readPayloads = Effect.fnUntraced(function* ({
  each,
  file,
  payload
}: Pick<Options, "each" | "file" | "payload">): Effect.fn.Return<ReadonlyArray<unknown>, InvalidInput | Misuse> {
  if (payload !== undefined && file !== undefined) return yield* refuse("Give a payload or --file, not both")
  if (payload !== undefined && payload !== "-") return yield* fromArgument(payload, each)
  if (payload === undefined && file === undefined && !isStdinRedirected()) return [null]

  const { source, text } = yield* readText(file ?? "-")
  return yield* Effect.fromResult(parsePayloads(source, text, each))
})

/** All of the input is read and validated before any job is stored. */
export const enqueue: Target.Action<Options> = Effect.fnUntraced(function* (input, target) {
  const { json, options, type } = input
  if (options.delay !== undefined && options.runAt !== undefined)
    return yield* refuse("Give --delay or --run-at, not both")
  const payloads = yield* readPayloads(input)
  if ((options.idempotencyKey ?? options.id) !== undefined && payloads.length > 1) {
    const flag = options.id === undefined ? "--idempotency-key" : "--id"
    return yield* refuse(`${flag} names one job, but there are ${payloads.length} payloads`)
  }

  yield* Effect.gen(function* () {
    for (const payload of payloads) yield* refuseMasks("payload", payload)
    // Read first, so that nothing can fail once the jobs are stored.
    const isKnown = (yield* JobTypes.list()).some(({ name }) => name === type)
    const ids = yield* Jobs.enqueueAll(type, payloads, options)
    yield* Output.print(json ? jsonLines({ ids }) : ids)
    if (!isKnown) yield* Effect.logWarning(`No worker has registered the job type ${type}, so its jobs wait for one`)
    if (!input.each && payloads.length === 1 && Array.isArray(payloads[0])) {
      yield* Effect.logWarning("The array is the payload of one job. With --each, every element would be a job")
    }
  }).pipe(Target.provide(target))
})
