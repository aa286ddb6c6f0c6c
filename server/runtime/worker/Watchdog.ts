/**
 * Warns of handlers that block the event loop. A late timer shows that the loop was blocked, and an async hook that
 * times each callback shows whose run it was. The hook costs a little for every callback in the process, so it has a
 * budget: a busy process does without it until a block has been seen. The start of a run is always timed.
 */
import * as Effect from "effect/Effect"
import { createHook, executionAsyncResource } from "node:async_hooks"
import * as timers from "node:timers"
import * as Text from "../../../shared/Text.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import type { Handler } from "./Handlers.ts"

/** Read as the module loads, since a test runner's fake timers replace them. */
const { setImmediate, setTimeout } = timers

const PULSE = 250
const TOO_LONG = 1000
const BETWEEN_WARNINGS = 600_000
/** The callbacks that the hook may time in each pulse, how far it may get ahead of that, and how long it then rests. */
const BUDGET = 2000
const BURST = 20_000
const REST = 60_000
/** How long the hook has no budget after a block that it missed. */
const SEARCH = 600_000

/** One run. A socket or a timer that it has made may outlive it, and is then nobody's. */
export interface Watched {
  handler: Handler | undefined
}

const OWNER = Symbol("spoor/owner")
type Resource = { [OWNER]?: Watched | undefined }

/** Whose callbacks are on the call stack, innermost last. */
const stack: Array<{ readonly run: Watched; readonly handler: Handler } | undefined> = []
/** Each handler's time on the loop since the last pulse. */
const spent = new Map<Handler, number>()
const warnedAt = new WeakMap<Handler["definition"], number>()
let running = 0
let callbacks = 0
let chargedUntil = 0
let restUntil = 0
let searchUntil = 0
let isPulsing = false
let isTiming = false
let wasSuspended = false

const charge = () => {
  const [handler, now] = [stack.at(-1)?.handler, elapsed()]
  if (handler !== undefined) spent.set(handler, (spent.get(handler) ?? 0) + now - chargedUntil)
  chargedUntil = now
}

const enter = (run: Watched | undefined) => {
  charge()
  callbacks++
  stack.push(run?.handler && { run, handler: run.handler })
}

const leave = () => {
  charge()
  stack.pop()
}

const hook = createHook({
  init: (_id, _type, _trigger, resource: Resource) => void (resource[OWNER] = stack.at(-1)?.run),
  before: () => enter((executionAsyncResource() as Resource)[OWNER]),
  after: leave
})

const setTiming = (isOn: boolean) => {
  if (isOn !== isTiming) hook[isOn ? "enable" : "disable"]()
  isTiming = isOn
}

const warn = (millis: number, { context, definition }: Handler) => {
  if (millis < TOO_LONG || elapsed() - (warnedAt.get(definition) ?? -Infinity) < BETWEEN_WARNINGS) return
  // A debugger's breakpoint looks like a block.
  if (process.features.inspector && process.getBuiltinModule("node:inspector").url() !== undefined) return
  warnedAt.set(definition, elapsed())
  Effect.runForkWith(context)(
    Effect.logWarning(
      `A handler of ${JSON.stringify(definition.type)} blocked the event loop for about ${Text.span(Math.round(millis / 100) * 100)}, ` +
        "which holds up other jobs, timeouts and the worker's lease. Run it in a thread, with handleInThread"
    )
  )
}

const resumed = () => void (wasSuspended = true)

const pulse = (since: number) => {
  const now = elapsed()
  if (now - since > TOO_LONG && !wasSuspended) {
    spent.forEach(warn)
    if (!isTiming) searchUntil = now + SEARCH
  }
  if (isTiming && callbacks > BURST) restUntil = now + REST
  spent.clear()
  stack.length = 0
  callbacks = isTiming ? Math.min(BURST, Math.max(0, callbacks - BUDGET)) : 0
  wasSuspended = false
  if (running > 0) return nextPulse()
  isPulsing = false
  setTiming(false)
  process.off("SIGCONT", resumed)
}

const nextPulse = () => {
  const now = elapsed()
  setTiming(now >= restUntil || now < searchUntil)
  // Signals are delivered between timers and immediates.
  setTimeout(() => setImmediate(pulse, now), PULSE).unref()
}

/** Calls `begin`, which starts a run of `handler`, and has to pass what it gets to `ended` when the run is over. */
export const watch = (handler: Handler, begin: (run: Watched) => void): void => {
  if (!isPulsing) {
    isPulsing = true
    process.on("SIGCONT", resumed)
    nextPulse()
  }
  const run = { handler }
  running++
  enter(run)
  try {
    begin(run)
  } finally {
    leave()
  }
}

export const ended = (run: Watched): void => {
  run.handler = undefined
  running--
}
