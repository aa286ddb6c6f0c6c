/**
 * What a handler's thread runs. The thread gets it as the text of its functions, so that it needs no file of the package
 * and survives an application's bundler. That sets two rules. The functions use nothing but their arguments and globals.
 * Inner functions are methods or anonymous, since a bundler that keeps names wraps any other in a helper of its own.
 */
import type { AsyncLocalStorage } from "node:async_hooks"
import type { MessagePort } from "node:worker_threads"
import * as ThreadValues from "./ThreadValues.ts"

/**
 * How a method of the job's context works in a thread. A `report` is passed on, and of many in quick succession only
 * some. A `request` is passed on and throws. A method that is `refused` fails the job.
 */
export type Crossing = "report" | "request" | "refused"

export interface Setup {
  readonly url: string
  readonly port: MessagePort
  /** The number of calls that the main thread has yet to carry out. */
  readonly backlog: Int32Array
  readonly methods: Readonly<Record<string, Crossing>>
  readonly hasResult: boolean
}

export interface Task {
  readonly payload: ThreadValues.Packed
  /** The data of the job's context. */
  readonly fields: { readonly id: string; readonly schedule: object | null }
}

export type Message =
  | { readonly _tag: "Ready"; readonly heapLimit: number }
  | { readonly _tag: "Call"; readonly method: string; readonly args: ThreadValues.Packed }
  | { readonly _tag: "Returned" | "Threw" | "Crashed"; readonly value: ThreadValues.Packed }
  /** The handler has thrown what its last request threw. */
  | { readonly _tag: "Requested" }
  /** The handler has done what cannot work in a thread, on any attempt. */
  | { readonly _tag: "Refused"; readonly message: string }
  /** An uncaught error that is not the running job's. `job` is the one that left it behind, if that is known. */
  | { readonly _tag: "Stray"; readonly job: string | undefined; readonly value: ThreadValues.Packed }

interface Run {
  readonly id: string
  /** The last report that was passed on, and a later one that was not. */
  sent?: { readonly at: number; readonly fraction: number; readonly words: unknown }
  unsent?: readonly [string, ReadonlyArray<unknown>] | undefined
  requested?: { readonly thrown: unknown }
}

const main = async (
  { backlog, hasResult, methods, port, url }: Setup,
  values: ThreadValues.Values,
  owner: AsyncLocalStorage<Run>,
  heapLimit: number,
  load: (url: string) => Promise<{ readonly default?: { readonly default?: unknown } }>
) => {
  const MAX_BACKLOG = 100
  let current: Run | undefined

  const thread = {
    post(message: Message) {
      port.postMessage(message)
    },

    /** Blocks while the main thread is behind, so that a loop that logs cannot flood it. */
    call(run: Run, method: string, args: ReadonlyArray<unknown>) {
      if (run !== current) return
      while (Atomics.load(backlog, 0) >= MAX_BACKLOG) Atomics.wait(backlog, 0, MAX_BACKLOG, 100)
      thread.post({ _tag: "Call", method, args: values.approximate(args) })
      Atomics.add(backlog, 0, 1)
    },

    end(run: Run, message: Message) {
      if (run.unsent) thread.call(run, ...run.unsent)
      if (run !== current) return
      current = undefined
      thread.post(message)
    },

    /** A report's detail without its numbers. A busy thread runs no timer, so new words cannot wait for a later report. */
    wordsOf(detail: unknown) {
      try {
        return detail === undefined ? detail : JSON.stringify(detail).replaceAll(/[\d.]+/g, "")
      } catch {
        return null
      }
    },

    report(run: Run, method: string, args: ReadonlyArray<unknown>) {
      const [at, fraction] = [performance.now(), typeof args[0] === "number" ? args[0] : Number.NaN]
      const [{ sent }, words] = [run, thread.wordsOf(args[1])]
      const isNews = !sent || at - sent.at >= 100 || Math.abs(fraction - sent.fraction) >= 0.001 || words !== sent.words
      run.unsent = isNews ? undefined : [method, args]
      if (!isNews) return
      run.sent = { at, fraction, words }
      thread.call(run, method, args)
    },

    request(run: Run, method: string, args: ReadonlyArray<unknown>): never {
      thread.call(run, method, args)
      run.requested = { thrown: args.find((arg) => arg instanceof Error) ?? new Error(`job.${method} ends the run`) }
      throw run.requested.thrown
    },

    refused(run: Run, method: string): never {
      const message = `job.${method} cannot be used in a thread. Use it in an ordinary handler, which can run this job as a child`
      thread.end(run, { _tag: "Refused", message })
      throw new Error(message)
    },

    contextOf(run: Run, fields: Task["fields"]) {
      const levels = ["debug", "info", "warn", "error"].map(
        (level) => [level, (...parts: Array<unknown>) => thread.call(run, "log", [level, ...parts])] as const
      )
      const calls = Object.entries(methods).map(
        ([method, crossing]) => [method, (...args: Array<unknown>) => thread[crossing](run, method, args)] as const
      )
      const job = {
        ...fields,
        ...Object.fromEntries(calls),
        log: Object.fromEntries(levels),
        signal: new AbortController().signal,
        schedule: fields.schedule && {
          ...fields.schedule,
          proposeNext() {
            thread.refused(run, "schedule.proposeNext")
          }
        },
        isSuspending() {
          return false
        }
      }
      // Not enumerable, so that the context can be logged or spread.
      return Object.defineProperty(job, "spoor", {
        get() {
          thread.refused(run, "spoor")
        }
      })
    },

    returned(run: Run, value: unknown) {
      try {
        if ("~effect/Effect" in Object(value))
          throw new Error("The handler gave an Effect, which a thread does not run")
        thread.end(run, { _tag: "Returned", value: values.exact("result", hasResult ? value : undefined) })
      } catch (error) {
        current = undefined
        thread.post({ _tag: "Refused", message: (error as Error).message })
      }
    },

    async perform(run: Run, handler: (payload: unknown, job: object) => unknown, { fields, payload }: Task) {
      current = run
      try {
        const value = await handler(values.unpack(payload), thread.contextOf(run, fields))
        if (run.requested) thread.end(run, { _tag: "Requested" })
        else thread.returned(run, value)
      } catch (error) {
        const isRequested = run.requested !== undefined && run.requested.thrown === error
        thread.end(run, isRequested ? { _tag: "Requested" } : { _tag: "Threw", value: values.approximate(error) })
      }
    },

    /** What an earlier job has left behind, such as a timer, must not fail the one that runs. */
    uncaught(error: unknown) {
      const [run, value] = [owner.getStore() ?? current, values.approximate(error)]
      if (run !== undefined && run === current) thread.end(run, { _tag: "Crashed", value })
      else thread.post({ _tag: "Stray", job: run?.id, value })
    }
  }

  const exported = (await load(url)).default
  // A module that was compiled to CommonJS has its default export one level down.
  const handler = typeof exported === "function" ? exported : exported?.default
  if (typeof handler !== "function") throw new Error("Its default export is not a function")

  process.on("uncaughtException", (error) => thread.uncaught(error))
  const exit = process.exit.bind(process)
  process.exit = (code) => {
    if (current !== undefined && (owner.getStore() ?? current) === current) return exit(code)
    throw new Error("process.exit was called")
  }
  port.on("message", (task: Task) => {
    const run = { id: task.fields.id }
    void owner.run(run, () => thread.perform(run, handler as () => unknown, task))
  })
  thread.post({ _tag: "Ready", heapLimit })
}

/** A module, since loaders such as tsx do not see the imports of a thread that is started with `eval`. */
export const url: URL = new URL(
  `data:text/javascript,${encodeURIComponent(`
    import { AsyncLocalStorage } from "node:async_hooks"
    import { getHeapStatistics } from "node:v8"
    import { workerData } from "node:worker_threads"
    const values = (${String(ThreadValues.make)})()
    const heapLimit = getHeapStatistics().heap_size_limit
    await (${String(main)})(workerData, values, new AsyncLocalStorage(), heapLimit, (url) => import(url))
    //# sourceURL=spoor:thread`)}`
)
