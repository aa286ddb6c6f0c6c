/**
 * Holds a thread to a cap on its heap. Node's `resourceLimits` cannot do that safely: at the limit it allows 16 MB more
 * for the thread to end, and V8 aborts the whole process if one allocation or one `JSON.parse` needs more. So V8's limit
 * is set far above the cap, and the main thread checks the heap through the in-process inspector, which opens no port
 * and reaches a thread even in a busy loop.
 */
import * as timers from "node:timers"
import { isMainThread, type Worker } from "node:worker_threads"

/** Read as the module loads, since a test runner's fake timers replace them. */
const { clearInterval, setInterval } = timers

/** How far V8's own limit is above the cap. Memory that is not used costs nothing. */
export const HEADROOM_MB = 4096

const INTERVAL = 20

/**
 * Runs in the thread, and gives whether its heap is over the cap. Like V8, it leaves out young objects, and collects
 * garbage before it decides. A sampling profile is the one call that collects at once, without a flag for the process.
 */
const check = (capMb: number) => `(() => {
  const isOver = () => ${capMb} * 2 ** 20 < process.getBuiltinModule("node:v8").getHeapSpaceStatistics()
    .reduce((sum, space) => sum + (space.space_name === "new_space" ? 0 : space.space_used_size), 0)
  if (!isOver()) return false
  const session = new (process.getBuiltinModule("node:inspector").Session)()
  session.connect()
  session.post("HeapProfiler.startSampling")
  session.post("HeapProfiler.stopSampling")
  session.disconnect()
  return isOver()
})()`

export interface Capped {
  readonly worker: Worker
  /** The thread's unique name. The inspector's ids of threads are not their `threadId`s. */
  readonly name: string
  readonly isBusy: () => boolean
  readonly exceeded: () => void
}

/** Checks the thread whenever it is busy, until it exits. */
export const enforce = (capMb: number, { exceeded, isBusy, name, worker }: Capped): void => {
  const session = new (process.getBuiltinModule("node:inspector").Session)()
  if (isMainThread) session.connect()
  else session.connectToMainThread()
  const message = JSON.stringify({ id: 1, method: "Runtime.evaluate", params: { expression: check(capMb) } })
  let own: string | undefined
  let isChecking = false

  // The inspector calls its listeners in the middle of other code, so they leave their work to a microtask.
  session.on("NodeWorker.attachedToWorker", ({ params: { sessionId, workerInfo } }) => {
    if (workerInfo.title.endsWith(name)) own = sessionId
    else queueMicrotask(() => session.post("NodeWorker.detach", { sessionId }))
  })
  session.on("NodeWorker.receivedMessageFromWorker", ({ params }) => {
    const reply = JSON.parse(params.message) as { result?: { result?: { value?: unknown } } }
    if (reply.result?.result?.value === true) queueMicrotask(exceeded)
    else isChecking = false
  })
  session.post("NodeWorker.enable", { waitForDebuggerOnStart: false })

  const timer = setInterval(() => {
    if (own === undefined || isChecking || !isBusy()) return
    isChecking = true
    session.post("NodeWorker.sendMessageToWorker", { sessionId: own, message })
  }, INTERVAL).unref()
  worker.once("exit", () => {
    clearInterval(timer)
    queueMicrotask(() => session.disconnect())
  })
}
