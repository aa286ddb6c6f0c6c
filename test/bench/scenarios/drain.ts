import { setTimeout } from "node:timers/promises"
import type { Scenario } from "../Scenario.ts"

const CHUNK = 10_000

/** Enqueues jobs, then works them. The clock runs from the first enqueue until the last outcome is committed. */
export const drain =
  (options: {
    readonly jobs: number
    readonly inFlight: number
    readonly batched?: boolean
    readonly keyOf?: (n: number) => number
  }): Scenario["run"] =>
  async ({ database, open, scale }) => {
    const { inFlight, keyOf } = options
    const jobs = Math.ceil(options.jobs * scale)
    const system = await open({ keyed: keyOf !== undefined })
    const payloads = Array.from({ length: jobs }, (_, n) => (keyOf ? { n, key: `key-${keyOf(n)}` } : { n }))
    const wal = async () =>
      Number((await database.query<{ at: string }>("select pg_current_wal_insert_lsn() - '0/0' as at")).rows[0]?.at)
    const walBefore = await wal()

    const began = performance.now()
    if (options.batched) await system.enqueueBatch?.(payloads)
    else for (let from = 0; from < jobs; from += CHUNK) await system.enqueueAll(payloads.slice(from, from + CHUNK))
    const enqueued = performance.now()

    const seen = new Set<number>()
    const handled = Promise.withResolvers<void>()
    await system.work({ inFlight, handle: ({ n }) => (seen.add(n).size === jobs ? handled.resolve() : undefined) })
    await handled.promise
    while ((await database.query(system.unfinished)).rowCount !== 0) await setTimeout(2)
    const ended = performance.now()

    const rate = (millis: number) => (jobs / millis) * 1000
    const walBytes = (await wal()) - walBefore
    await system.close()
    return {
      "jobs/s": rate(ended - began),
      "enqueue/s": rate(enqueued - began),
      "drain/s": rate(ended - enqueued),
      "WAL B/job": walBytes / jobs
    }
  }
