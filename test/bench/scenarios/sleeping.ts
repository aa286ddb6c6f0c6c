import { setTimeout } from "node:timers/promises"
import type { Trial } from "../Scenario.ts"
import { Database, Effect, Job, Layer, ManagedRuntime, Spoor, Worker } from "../shipped.ts"
import { heapUsed } from "../Usage.ts"
import { drain } from "./drain.ts"

const IN_FLIGHT = 500
const CHUNK = 10_000

const Sleeper = Job.make("sleeper")

/** Drains plain jobs before and after a worker has put many others to sleep, and weighs that worker's heap. */
export const sleeping =
  (options: { readonly sleepers: number; readonly jobs: number }): Trial =>
  async (bench) => {
    const { database, scale } = bench
    const runtime = ManagedRuntime.make(
      Worker.layer({ concurrency: IN_FLIGHT }).pipe(
        Layer.provide(Sleeper.toLayer((_, job) => job.sleep("rest", "30 days"))),
        Layer.provideMerge(Spoor.layer()),
        Layer.provide(Database.layer({ url: bench.url }))
      )
    )
    const putToSleep = async (count: number) => {
      for (let left = count; left > 0; left -= CHUNK)
        await runtime.runPromise(Effect.asVoid(Sleeper.enqueueAll(Array.from<void>({ length: Math.min(left, CHUNK) }))))
      const awake =
        "select from spoor.jobs where state = 'pending' union all select from spoor.jobs where state = 'processing' limit 1"
      while ((await database.query(awake)).rowCount !== 0) await setTimeout(200)
    }
    const rate = async (jobs: number) => {
      await database.query("vacuum analyze spoor.jobs")
      await database.query("checkpoint")
      return (await drain({ jobs, inFlight: IN_FLIGHT })(bench))["jobs/s"] ?? NaN
    }

    const sleepers = Math.ceil(options.sleepers * scale)
    // These only warm the process up, so that its heap has the code and the buffers that it will keep.
    await putToSleep(Math.ceil(sleepers / 50))
    await rate(options.jobs / 10)
    const alone = await rate(options.jobs)

    const [before, began] = [await heapUsed(), performance.now()]
    await putToSleep(sleepers)
    const took = performance.now() - began
    const grown = (await heapUsed()) - before
    const beside = await rate(options.jobs)
    await runtime.dispose()
    return {
      "beside / alone": beside / alone,
      "alone/s": alone,
      "beside/s": beside,
      "heap growth MB": grown / 1e6,
      "put to sleep/s": (sleepers / took) * 1000
    }
  }
