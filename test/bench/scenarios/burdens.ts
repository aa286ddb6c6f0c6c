/** What a database in use has in it besides the jobs that are measured. */
import { setTimeout } from "node:timers/promises"
import { Client } from "pg"
import type { Trial } from "../Scenario.ts"
import { chunks } from "./drain.ts"
import { projectionLag } from "./soak.ts"

/** A transaction from before the first enqueue, so that no dead row or index entry can be removed. */
export const withOldSnapshot =
  (trial: Trial): Trial =>
  async (bench) => {
    const holder = new Client(bench.url)
    await holder.connect()
    await holder.query("begin isolation level repeatable read; select pg_current_xact_id()")
    const figures = await trial(bench)
    await holder.end()
    return figures
  }

/** Jobs of the same type and queue that are due tomorrow, at a higher priority. */
export const withJobsForLater =
  (jobs: number, trial: Trial): Trial =>
  async (bench) => {
    const system = await bench.open()
    for (const chunk of chunks(Math.ceil(jobs * bench.scale))) await system.enqueueLater?.(chunk)
    // The trial is to pay for their being there, and not for their arrival.
    await system.work({ inFlight: 1, handle: () => {} })
    while ((await projectionLag(bench)) > 0) await setTimeout(200)
    await bench.database.query("vacuum analyze")
    await bench.database.query("checkpoint")
    await system.close()
    return trial(bench)
  }
