/**
 * Warns of handlers that block the event loop. Once the loop turns again, nothing shows who held it, and to time every
 * callback would slow every job. So a thread watches the loop's pulse, and while that is missing it interrupts the
 * main thread through the in-process inspector, which opens no port, to sample whose async context is running.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { AsyncLocalStorage } from "node:async_hooks"
import * as timers from "node:timers"
import { isMainThread, Worker } from "node:worker_threads"
import * as Text from "../../../shared/Text.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import type { Handler } from "./Handlers.ts"

/** Read as the module loads, since a test runner's fake timers replace them. */
const { clearInterval, setInterval } = timers

const PULSE = 200
const SAMPLE = 250
/** How long a handler may block. It is counted in samples, of which a suspended process takes none. */
const TOO_LONG = 1000
const BETWEEN_WARNINGS = 600_000
/** The thread ends when no job has run for this long. */
const IDLE = 30_000

const PROGRAM = `
  import { Session } from "node:inspector"
  import { workerData } from "node:worker_threads"
  const { expression, pulse } = workerData
  let seen
  setInterval(() => {
    const last = seen
    seen = Atomics.load(pulse, 0)
    if (seen !== last) return
    const session = new Session()
    session.connectToMainThread()
    session.post("Runtime.evaluate", { expression })
    session.disconnect()
  }, ${SAMPLE})`

const current = new AsyncLocalStorage<Handler>()
const blocked = new Map<Handler, number>()
const warnedAt = new WeakMap<Handler["definition"], number>()
let running = 0
/** The time since a job last ran, or `undefined` while there is no thread. */
let idleFor: number | undefined

const sample = () => {
  const handler = current.getStore()
  // A debugger's breakpoint stops the pulse too.
  if (handler === undefined || process.getBuiltinModule("node:inspector").url() !== undefined) return
  blocked.set(handler, (blocked.get(handler) ?? 0) + SAMPLE)
}

const warn = (millis: number, { context, definition }: Handler) => {
  if (millis < TOO_LONG || elapsed() - (warnedAt.get(definition) ?? -Infinity) < BETWEEN_WARNINGS) return
  warnedAt.set(definition, elapsed())
  Effect.runForkWith(context)(
    Effect.logWarning(
      `A handler of ${JSON.stringify(definition.type)} blocked the event loop for about ${Text.span(millis)}, ` +
        "which holds up other jobs, timeouts and the worker's lease. Run it in a thread, with handleInThread"
    )
  )
}

const start = () => {
  // Each copy of the package has a name of its own.
  const name = `spoor/watchdog/${crypto.randomUUID()}`
  const pulse = new Int32Array(new SharedArrayBuffer(4))
  const workerData = { pulse, expression: `globalThis[Symbol.for("${name}")]?.()` }
  const program = new URL(`data:text/javascript,${encodeURIComponent(PROGRAM)}`)
  // Without `execArgv` and `env`, it would load the application's preloads. If it fails, only the warning is lost.
  const thread = new Worker(program, { workerData, execArgv: [], env: {} }).on("error", () => {})
  thread.unref()
  Reflect.set(globalThis, Symbol.for(name), sample)
  const timer = setInterval(() => {
    Atomics.add(pulse, 0, 1)
    blocked.forEach(warn)
    blocked.clear()
    idleFor = running > 0 ? 0 : (idleFor ?? 0) + PULSE
    if (idleFor < IDLE) return
    idleFor = undefined
    clearInterval(timer)
    Reflect.deleteProperty(globalThis, Symbol.for(name))
    void thread.terminate()
  }, PULSE).unref()
}

/** Calls `begin`, and blames `handler` for whatever blocks in its async context. Call `ended` when the run is over. */
export const watch = (handler: Handler, begin: () => void): void => {
  // Node's permission model may forbid threads.
  if (idleFor === undefined && isMainThread) Result.try(start)
  idleFor = 0
  running++
  current.run(handler, begin)
}

export const ended = (): void => void (running -= 1)
