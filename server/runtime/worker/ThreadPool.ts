/** Runs a job type's handler in a pool of worker threads, one job to a thread at a time. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Pool from "effect/Pool"
import * as Predicate from "effect/Predicate"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import * as Struct from "effect/Struct"
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import { inRealTime, realTime, unrefClock } from "../../storage/database/Background.ts"
import type { Handler } from "./Handlers.ts"
import * as HeapCap from "./HeapCap.ts"
import * as ThreadProgram from "./ThreadProgram.ts"
import * as ThreadValues from "./ThreadValues.ts"
import * as Timeout from "./Timeout.ts"

export interface Options {
  readonly url: string
  readonly threads: number
  readonly maxHeapMb: number | undefined
  readonly idleTimeout: number
}

type Method = { [Key in keyof JobContext]-?: JobContext[Key] extends (...args: never) => unknown ? Key : never }

/** The compiler asks for each new method of the context here. Its data crosses without being listed. */
const methods: Record<Exclude<Method[keyof JobContext], "isSuspending">, ThreadProgram.Crossing> = {
  progress: "report",
  failPermanently: "request",
  retryAfter: "request",
  snooze: "request",
  holdThrottle: "request",
  step: "refused",
  sleep: "refused",
  receive: "refused"
}

/** The methods that only `spoor/promise` has. All need the database. */
const promiseMethods = ["child", "children", "childrenSettled", "query", "pool", "addToBatch", "resultOf", "resultsOf"]

const logs = { debug: Effect.logDebug, info: Effect.logInfo, warn: Effect.logWarning, error: Effect.logError }

/** Loading is outside a job's timeout, so it needs a limit of its own. */
const LOAD_TIMEOUT = "1 minute"

/** What V8 adds to its limit for young objects, at most. */
const YOUNG_HEAP_MB = 200

const OUT_OF_MEMORY = "ERR_WORKER_OUT_OF_MEMORY"

const values = ThreadValues.make()

class ThreadCrashed extends Error {
  override readonly name = "ThreadCrashed"
}

type Stray = Extract<ThreadProgram.Message, { readonly _tag: "Stray" }>
type Exited = { readonly _tag: "Exited"; readonly code: number; readonly error: unknown }

interface Thread {
  readonly inbox: Queue.Queue<Exclude<ThreadProgram.Message, Stray> | Exited>
  readonly send: (task: ThreadProgram.Task) => void
  /** Says that one of its calls has been carried out. */
  readonly acknowledge: () => void
  /** Ends it, even in a busy loop, and waits until it has ended. */
  readonly terminate: Effect.Effect<unknown>
  /** Known once it has loaded the module. */
  heapLimit?: number
  isBorrowed: boolean
  /** Set once it has crashed or had an uncaught error, after which its state cannot be trusted. */
  isSpoilt: boolean
}

const spawn = Effect.fnUntraced(function* (
  { success }: Definition,
  { maxHeapMb, url }: Options,
  spoilt: (thread: Thread, stray?: Stray) => void
) {
  const inbox: Thread["inbox"] = yield* Queue.unbounded<Exclude<ThreadProgram.Message, Stray> | Exited>()
  // A channel of its own, since the user's module may use `parentPort`.
  const { port1: port, port2 } = new MessageChannel()
  const backlog = new Int32Array(new SharedArrayBuffer(4))
  const all = { ...methods, ...Object.fromEntries(promiseMethods.map((one) => [one, "refused" as const])) }
  const name = `spoor-${crypto.randomUUID()}`
  const worker = new Worker(ThreadProgram.url, {
    name,
    workerData: { url, port: port2, backlog, methods: all, hasResult: !!success } satisfies ThreadProgram.Setup,
    transferList: [port2],
    resourceLimits: maxHeapMb === undefined ? {} : { maxOldGenerationSizeMb: maxHeapMb + HeapCap.HEADROOM_MB }
  })
  const thread: Thread = {
    inbox,
    send: (task) => port.postMessage(task),
    acknowledge: () => {
      Atomics.sub(backlog, 0, 1)
      Atomics.notify(backlog, 0)
    },
    terminate: Effect.promise(() => worker.terminate()),
    isBorrowed: false,
    isSpoilt: false
  }
  const receive = (message: ThreadProgram.Message) =>
    message._tag === "Stray" ? spoilt(thread, message) : void Queue.offerUnsafe(inbox, message)
  let error: unknown
  port.on("message", receive).unref()
  worker.on("error", (thrown) => (error = thrown)).unref()
  worker.on("exit", (code) => {
    // Its last log lines may still be in the channel.
    for (let left; (left = receiveMessageOnPort(port));) receive(left.message as ThreadProgram.Message)
    spoilt(thread)
    Queue.offerUnsafe(inbox, { _tag: "Exited", code, error })
  })
  const exceeded = () => {
    error = Object.assign(new Error("The thread ran out of memory"), { code: OUT_OF_MEMORY })
    spoilt(thread)
    void worker.terminate()
  }
  if (maxHeapMb !== undefined) HeapCap.enforce(maxHeapMb, { worker, name, exceeded, isBusy: () => thread.isBorrowed })
  return thread
})

const reasonOf = (error: unknown) => (Predicate.isError(error) ? error.message : String(error))

const crashOf = ({ code, error }: Exited, { maxHeapMb }: Options) => {
  if (Predicate.hasProperty(error, "code") && error.code === OUT_OF_MEMORY)
    return new ThreadCrashed(`The thread ran out of memory${maxHeapMb ? `: its maxHeapMb is ${maxHeapMb}` : ""}`)
  return error === undefined
    ? new ThreadCrashed(`The thread exited with code ${code}`)
    : new ThreadCrashed("The thread crashed", { cause: error })
}

/** Waits until a new thread has loaded the module. */
const load = Effect.fnUntraced(function* ({ type }: Definition, options: Options, thread: Thread) {
  const first = yield* inRealTime(
    Effect.timeoutOrElse(Queue.take(thread.inbox), { duration: LOAD_TIMEOUT, orElse: () => Effect.undefined })
  )
  if (first?._tag === "Ready") return void (thread.heapLimit = first.heapLimit)
  const why = first?._tag === "Exited" ? reasonOf(first.error ?? crashOf(first, options)) : `It took ${LOAD_TIMEOUT}`
  // Node names the importer, whose URL is the whole program.
  const message = `${type}.handleInThread: Cannot load ${options.url}. ${why.replace(/ imported from data:.*/s, "")}`
  return yield* new InvalidInput({ message })
})

const tagOf = (error: unknown) => (Predicate.isObject(error) ? (error._tag ?? error.name) : undefined)

/** Gives a declared error its class again. The tags must match, or any error with the right fields would become one. */
const reviveError = ({ error: codec }: Definition, error: unknown): Effect.Effect<unknown> => {
  if (codec?.revive === undefined || !Predicate.isObject(error) || tagOf(error) === undefined)
    return Effect.succeed(error)
  return Effect.map(codec.revive({ message: error.message, cause: error.cause, ...error }), (revived) => {
    if (!Predicate.isError(revived) || tagOf(revived) !== tagOf(error)) return error
    for (const key of ["stack", "cause"].filter((one) => error[one] !== undefined))
      if (!Object.keys(revived).includes(key)) Object.defineProperty(revived, key, { value: error[key] })
    return revived
  })
}

/** Carries out a call that the handler has made on its context. */
const call = Effect.fnUntraced(function* (definition: Definition, job: JobContext, method: string, args: unknown[]) {
  if (method === "log") return yield* logs[args[0] as keyof typeof logs](...args.slice(1))
  const revived = yield* Effect.forEach(args, (arg) => reviveError(definition, arg))
  yield* (job[method as keyof typeof methods] as (...args: unknown[]) => Effect.Effect<unknown, unknown>)(...revived)
})

const fieldsOf = (job: JobContext): ThreadProgram.Task["fields"] => ({
  ...Object.fromEntries(Object.entries(job).filter(([, value]) => !Predicate.isFunction(value))),
  id: job.id,
  schedule: job.schedule && Struct.omit(job.schedule, ["proposeNext"])
})

/** Starts a first thread, so that a module that cannot be loaded fails here. Gives the handler. */
export const make: (
  definition: Definition,
  options: Options
) => Effect.Effect<Handler["run"], InvalidInput, Scope.Scope> = Effect.fnUntraced(function* (definition, options) {
  const { type } = definition
  const fork = Effect.runForkWith(yield* Effect.provideContext(Effect.context(), realTime))

  const spoilt = (thread: Thread, stray?: Stray) => {
    if (stray !== undefined && !thread.isSpoilt) {
      const when = stray.job === undefined ? "between jobs" : `from job ${stray.job}, which had already ended`
      const warning = `A thread of ${JSON.stringify(type)} is replaced after an uncaught error ${when}:`
      fork(Effect.logWarning(warning, values.unpack(stray.value)))
    }
    thread.isSpoilt = true
    if (!thread.isBorrowed) fork(Pool.invalidate(pool, thread))
  }

  const pool: Pool.Pool<Thread> = yield* Pool.makeWithTTL({
    acquire: Effect.acquireRelease(spawn(definition, options, spoilt), (thread) => thread.terminate),
    min: 0,
    max: options.threads,
    timeToLive: options.idleTimeout
  }).pipe(Effect.provideService(Clock.Clock, unrefClock), Effect.provideContext(realTime))

  /** A thread that is ready. When the scope closes it is ended, unless `release` has said that it is idle. */
  const borrow = Effect.gen(function* () {
    const thread = yield* Pool.get(pool)
    let isIdle = false
    // The pool replaces a thread as soon as it is invalidated, so end it first.
    const retire = Effect.andThen(thread.terminate, Pool.invalidate(pool, thread))
    yield* Effect.acquireRelease(
      Effect.sync(() => (thread.isBorrowed = true)),
      () => (isIdle && !thread.isSpoilt ? Effect.sync(() => (thread.isBorrowed = false)) : retire)
    )
    if (thread.heapLimit === undefined) yield* load(definition, options, thread)
    return { thread, release: () => void (isIdle = true) }
  })

  const run = Effect.fnUntraced(function* (given: unknown, job: JobContext) {
    const refuse = (message: string) => job.failPermanently(new InvalidInput({ message }))
    const payload = yield* Effect.catch(
      Effect.try({ try: () => values.exact("payload", given), catch: reasonOf }),
      refuse
    )
    const { release, thread } = yield* Effect.acquireUseRelease(
      Effect.sync(() => Timeout.pause(job)),
      () => borrow,
      (resume) => Effect.sync(resume)
    )
    thread.send({ payload, fields: fieldsOf(job) })
    // A request ends the run only when the handler has ended, so that its `finally` blocks run.
    let requested: Exit.Exit<unknown, unknown> = Exit.void
    for (;;) {
      const message = yield* Queue.take(thread.inbox)
      switch (message._tag) {
        case "Call": {
          const exit = yield* Effect.exit(call(definition, job, message.method, values.unpack(message.args) as []))
          if (Exit.isFailure(exit)) requested = exit
          thread.acknowledge()
          break
        }
        case "Returned": {
          release()
          const result = values.unpack(message.value)
          return yield* definition.success?.revive?.(result) ?? Effect.succeed(result)
        }
        case "Threw":
          release()
          return yield* Effect.flatMap(reviveError(definition, values.unpack(message.value)), Effect.fail)
        case "Requested":
          release()
          return yield* requested
        case "Refused":
          return yield* refuse(message.message)
        case "Crashed": {
          const cause = values.unpack(message.value)
          return yield* Effect.fail(new ThreadCrashed("The thread had an uncaught error", { cause }))
        }
        case "Exited":
          return yield* Effect.fail(crashOf(message, options))
        case "Ready":
      }
    }
  }, Effect.scoped)

  const { thread } = yield* Effect.scoped(Effect.tap(borrow, ({ release }) => Effect.sync(release)))
  const [limit, cap] = [Number(thread.heapLimit) / 2 ** 20 - YOUNG_HEAP_MB, options.maxHeapMb]
  if (cap !== undefined && limit < Math.min(4 * cap, HeapCap.HEADROOM_MB))
    yield* Effect.logWarning(
      `The room above the maxHeapMb of ${JSON.stringify(type)} is overridden by Node's --max-old-space-size, ` +
        "so a large allocation may end the process. Raise the flag, or leave it out"
    )
  return run
})
