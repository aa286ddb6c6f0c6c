/**
 * Notices hot reload, under which a development server evaluates an application's modules again and leaves running
 * whatever they had started. A program may make two connections or two handlers on purpose, so a repeat alone proves
 * nothing. It counts as a reload only if the call stack shows that the calling code was evaluated again. Under
 * `NODE_ENV=production` no stack is read.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type * as Scope from "effect/Scope"

type Stack = ReadonlyArray<NodeJS.CallSite>

/** The calls that one evaluation of the application has made under one name. */
export interface Generation {
  isStale: boolean
  readonly calls: Array<{ readonly kind: string; readonly stack: Stack }>
}

interface Connection {
  readonly generation: Generation
  readonly onReload: () => void
}

/** These bound the stacks that are kept for a program that makes job types without end. */
const MAX_NAMES = 2000
const MAX_CALLS = 8

// On `globalThis`, since a reload may evaluate Spoor's own modules again too.
const key = Symbol.for("spoor/Reload/1")
const shared = globalThis as { [key]?: { generations: Map<string, Generation>; open: Set<Connection> } }
const { generations, open } = (shared[key] ??= { generations: new Map(), open: new Set() })

const fileOf = (frame: NodeJS.CallSite) => frame.getScriptNameOrSourceURL() ?? ""

/** The caller's frames. There are none if `Error` is frozen. */
const capture = (): Stack => {
  const before = { prepareStackTrace: Reflect.get(Error, "prepareStackTrace"), stackTraceLimit: Error.stackTraceLimit }
  const frames = Result.try(() => {
    Object.assign(Error, { prepareStackTrace: (_: Error, stack: Stack) => stack, stackTraceLimit: 20 })
    try {
      const holder: { readonly stack?: Stack } = {}
      Error.captureStackTrace(holder)
      return holder.stack?.filter((frame) => !frame.isAsync() && fileOf(frame) !== "")
    } finally {
      Object.assign(Error, before)
    }
  })
  return Result.getOrUndefined(frames) ?? []
}

/** Whether two frames are in different versions of one file: it was edited, or imported with another query. */
const isEdited = (a: NodeJS.CallSite, b: NodeJS.CallSite) =>
  fileOf(a).split("?")[0] === fileOf(b).split("?")[0] &&
  (fileOf(a) !== fileOf(b) || a.getScriptHash() !== b.getScriptHash())

/** Vite and webpack run modules with `eval`, and run an unchanged one again when one of its imports has changed. */
const evalPath = (stack: Stack) =>
  stack.flatMap((frame) => (frame.isEval() ? [`${fileOf(frame)}:${frame.getPosition()}`] : [])).join()

const isReload = (earlier: Stack, now: Stack) =>
  earlier.some((a) => now.some((b) => isEdited(a, b))) || (evalPath(now) !== "" && evalPath(now) === evalPath(earlier))

/** Records a call, and gives the generation that it belongs to. A reload makes the one before stale. */
const record = (name: string, kind: string): Generation => {
  if (process.env.NODE_ENV === "production") return { isStale: false, calls: [] }
  const stack = capture()
  let generation = generations.get(name)
  if (generation?.calls.some((call) => call.kind === kind && isReload(call.stack, stack))) {
    generation.isStale = true
    generation = undefined
    for (const { onReload } of open) onReload()
  }
  generation ??= { isStale: false, calls: [] }
  if (generation.calls.length < MAX_CALLS) generation.calls.push({ kind, stack })
  if (generations.size < MAX_NAMES || generations.has(name)) generations.set(name, generation)
  return generation
}

const jobsOf = (type: string) => `A job of ${JSON.stringify(type)}`

/** Records that the caller has made a job type. */
export const typeMade = (type: string): void => void record(jobsOf(type), "type")

const staleHandler = (subject: string) =>
  `${subject} is running on a handler from before a hot reload. Keep the worker on globalThis, ` +
  "and close it before the reloaded module starts the next one, or restart the process"

export type Check = <A, E, R>(call: () => Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>

/**
 * Records that the caller has made the handler of `subject`. Each call of the handler goes through the result, which
 * warns the first time after a reload has replaced it.
 */
export const handlerMade = (subject: string): Check => {
  const generation = record(subject, "handler")
  let hasWarned = false
  return (call) => {
    if (!generation.isStale || hasWarned) return call()
    hasWarned = true
    return Effect.andThen(Effect.logWarning(staleHandler(subject)), call)
  }
}

/** `handlerMade` for a job type's handler. */
export const warnIfStale = <Payload, Job, A, E, R>(
  type: string,
  handle: (payload: Payload, job: Job) => Effect.Effect<A, E, R>
): typeof handle => {
  const check = handlerMade(jobsOf(type))
  return (payload, job) => check(() => handle(payload, job))
}

const pilingUp = (count: number) =>
  `${count} connections to Spoor from before a hot reload are still open. Keep one on globalThis, as in ` +
  "globalThis.spoor ??= Spoor.connect(), or close the old one when the module reloads"

/**
 * Records that the caller is making a connection. The result counts it as open until the scope closes, and warns if
 * reloads have left others open. One may still be draining, so that takes two.
 */
export const connectionMade = (): ((onReload: () => void) => Effect.Effect<void, never, Scope.Scope>) => {
  const generation = record("connection", "connection")
  return Effect.fnUntraced(function* (onReload) {
    const stale = [...open].filter((other) => other.generation.isStale && other.generation !== generation).length
    const connection = { generation, onReload }
    open.add(connection)
    yield* Effect.addFinalizer(() => Effect.sync(() => open.delete(connection)))
    if (stale > 1) yield* Effect.logWarning(pilingUp(stale))
  })
}
