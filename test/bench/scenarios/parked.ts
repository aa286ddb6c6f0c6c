import { setTimeout } from "node:timers/promises"
import { median } from "../median.ts"
import type { Scenario } from "../Scenario.ts"

const WARM_UP = 100

/** The median time from enqueue to the handler's start, before and after a backlog is parked behind one held mutex. */
export const parked =
  (options: { readonly backlog: number; readonly samples: number }): Scenario["run"] =>
  async ({ open, scale }) => {
    const system = await open({ keyed: true })
    const holder = Promise.withResolvers<void>()
    let started = Promise.withResolvers<number>()
    await system.work({
      inFlight: 10,
      handle: ({ key }) => (key === "held" ? holder.promise : started.resolve(performance.now()))
    })

    const pickup = async (samples: number) => {
      const times: Array<number> = []
      for (let n = 0; n < samples; n++) {
        // Long enough for the worker to have recorded the last job and gone idle.
        await setTimeout(20)
        started = Promise.withResolvers()
        const began = performance.now()
        await system.enqueueAll([{ n, key: "free" }])
        times.push((await started.promise) - began)
      }
      return median(times)
    }

    await pickup(WARM_UP)
    const idle = await pickup(options.samples)
    await system.enqueueAll(Array.from({ length: Math.ceil(options.backlog * scale) }, (_, n) => ({ n, key: "held" })))
    const first = await pickup(1)
    const behind = await pickup(options.samples)
    holder.resolve()
    await system.close()
    return { "parked / idle": behind / idle, "idle ms": idle, "parked ms": behind, "first after the enqueue ms": first }
  }
