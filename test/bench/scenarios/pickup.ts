/** The time from the call of `enqueue` to the start of the handler, on an idle worker. */
import { setTimeout } from "node:timers/promises"
import { chunks } from "../payloads.ts"
import type { Trial } from "../Scenario.ts"
import { percentile } from "../statistics.ts"

const WARM_UP = 100

/** Long enough for the worker to have recorded the last job and gone idle. */
const PAUSE = 10

/**
 * Unless `oneClient`, the producer and the worker are separate clients, so the news has to travel through the server. With `parked`, each
 * job has a mutex, and so many others wait behind another that is held.
 */
export const pickup =
  ({ parked, ...options }: { readonly samples: number; readonly parked?: number; readonly oneClient?: true }): Trial =>
  async ({ open, scale }) => {
    const keyed = parked !== undefined
    const worker = await open({ keyed })
    const producer = options.oneClient ? worker : await open({ keyed })
    const holder = Promise.withResolvers<void>()
    let started = Promise.withResolvers<number>()
    await worker.work({
      inFlight: 10,
      handle: ({ key }) => (key === "key-0" ? holder.promise : started.resolve(performance.now()))
    })
    for (const backlog of chunks(Math.ceil((parked ?? 0) * scale), parked, () => 0)) await producer.enqueueAll(backlog)

    const times: Array<number> = []
    for (let n = 0; n < WARM_UP + options.samples * scale; n++) {
      await setTimeout(PAUSE)
      started = Promise.withResolvers()
      const began = performance.now()
      await producer.enqueue(keyed ? { n, key: "free" } : { n })
      if (n >= WARM_UP) times.push((await started.promise) - began)
      else await started.promise
    }
    holder.resolve()
    for (const system of new Set([producer, worker])) await system.close()
    return { "p50 ms": percentile(times, 50), "p99 ms": percentile(times, 99) }
  }
