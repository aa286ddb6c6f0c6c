/** `handleInThread`: its options, what its handler gets, and its layer. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { availableParallelism } from "node:os"
import { pathToFileURL } from "node:url"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import type { JobContext, Tick } from "../../engine/jobs/CurrentJob.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import { Registry } from "./Handler.ts"
import type { Optional } from "./Optional.ts"
import type { HandlerRegistry } from "./Spoor.ts"

/** The options of `handleInThread`. */
export type ThreadOptions = Optional<{
  /** The most threads for this type. Default: the number of cores, or on a remote worker one for each slot. */
  threads: number
  /** The cap on each thread's JavaScript heap, in megabytes. Buffers are outside it. Default: Node's own limit. */
  maxHeapMb: number
  /** How long a thread is kept without a job. Default 1 minute. */
  idleTimeout: Duration.Input
}>

type Data = {
  [Key in keyof JobContext as JobContext[Key] extends (...args: never) => unknown ? never : Key]: JobContext[Key]
}

/** The second argument of a handler that runs in a thread. */
export interface ThreadContext extends Omit<Data, "schedule"> {
  /** `null` unless a schedule made the job. */
  readonly schedule: Omit<Tick, "proposeNext"> | null
  /** Never aborted, since a cancel or a timeout ends the whole thread. It is for code that other handlers share. */
  readonly signal: AbortSignal
  /** Reports progress from 0 to 1, also from within a busy loop. */
  readonly progress: (...report: Parameters<JobContext["progress"]>) => void
  /** Logs a line, which is also stored with the job. */
  readonly log: Readonly<Record<"debug" | "info" | "warn" | "error", (...parts: ReadonlyArray<unknown>) => void>>
  /** Throws, and makes the job a dead letter with `error`, whatever attempts are left, even if that is caught. */
  readonly failPermanently: (error: unknown) => never
  /** Throws, and fails the attempt with `error` and this wait before the next, even if that is caught. */
  readonly retryAfter: (delay: Duration.Input, error: unknown) => never
  /** Throws, to end this run and start the job again after `delay`, without spending an attempt, even if it is caught. */
  readonly snooze: (delay: Duration.Input) => never
  /** Throws as `snooze` does, and closes the job's key of a throttle on every worker, for a duration or until a time. */
  readonly holdThrottle: (name: string, delay: Duration.Input | Date | Input.IsoText) => never
}

/** The slots of the remote worker that builds a layer. Its server times a run from the claim, so each slot needs a thread. */
export const RemoteSlots: Context.Reference<number | undefined> = Context.Reference<number | undefined>(
  "spoor/RemoteSlots",
  { defaultValue: () => undefined }
)

const Module = Schema.declare(
  (input): input is string | URL =>
    input instanceof URL ? input.protocol === "file:" : typeof input === "string" && input !== "",
  { expected: 'a path or a file: URL, such as new URL("./handler.js", import.meta.url)' }
)

const MOST_THREADS = 10_000

const Options = Schema.Struct({
  threads: Schema.optional(Input.int(1, MOST_THREADS)),
  maxHeapMb: Schema.optional(Input.int(16, 1_000_000)),
  idleTimeout: Schema.optional(Input.Period)
})

/** Throws if the arguments are invalid, so that the mistake shows when the user's module loads. */
export const threadLayer = (
  definition: Definition,
  module: string | URL,
  given: ThreadOptions = {}
): Layer.Layer<never, InvalidInput, HandlerRegistry> => {
  const root = `${definition.type}.handleInThread`
  const location = String(Result.getOrThrow(Input.read(Module, root, module)))
  const url = location.startsWith("file:") ? location : pathToFileURL(location).href
  const { idleTimeout = 60_000, maxHeapMb, threads } = Result.getOrThrow(Input.read(Options, root, given))
  if (definition.transactional)
    throw new InvalidInput({ message: `${root}: A transactional job cannot run in a thread, which has no connection` })

  return Layer.effectDiscard(
    Effect.gen(function* () {
      const slots = yield* RemoteSlots
      if (threads !== undefined && slots !== undefined && threads < slots) {
        const message = `${root}.threads: A remote worker needs a thread for each of its ${slots} slots. Lower its concurrency instead`
        return yield* new InvalidInput({ message })
      }
      // Loaded here, so that a process without threads does not pay for it.
      const { make } = yield* Effect.promise(() => import("../../runtime/worker/ThreadPool.ts"))
      // A remote worker's slots are its only limit, since they can be raised. Threads are started as jobs need them.
      const byDefault = slots === undefined ? availableParallelism() : MOST_THREADS
      const options = { url, idleTimeout, maxHeapMb, threads: threads ?? byDefault }
      const handle = yield* make(definition, options)
      yield* Registry.use((add) => add(definition, handle, options.threads))
    })
  )
}
