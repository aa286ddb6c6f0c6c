import { setTimeout } from "node:timers/promises"
import type { Bench, Trial } from "../Scenario.ts"
import { median } from "../statistics.ts"
import { storedBytes } from "../Usage.ts"
import { drain } from "./drain.ts"

const TICK = 50
const SAMPLE_EVERY = 5000

/** Seconds since the oldest event that the metrics have not counted was written. */
export const projectionLag = async ({ database }: Bench) => {
  const { rows } = await database.query<{ seconds: number }>(`
    select coalesce(extract(epoch from now() - least(
      (select earliest from spoor.log_pages where id >= page order by id limit 1),
      (select at from spoor.log where tx >= pg_snapshot_xmax(snapshot) order by tx limit 1)
    )), 0)::float8 as seconds
    from spoor.followers, spoor.log_head where name = '@metrics'`)
  return rows[0]?.seconds ?? NaN
}

/** Finds the peak rate, and then enqueues at half of it, steadily, beside a worker. Gives each fifth of the time. */
export const soak =
  ({ minutes }: { readonly minutes: number }): Trial =>
  async (bench) => {
    const rate = ((await drain({ jobs: 100_000, inFlight: 500 })({ ...bench, scale: 1 }))["jobs/s"] ?? NaN) / 2
    await bench.database.query("drop schema spoor cascade")
    const system = await bench.open({ shortRetention: true })
    let [sent, handled] = [0, 0]
    await system.work({ inFlight: 500, handle: () => void (handled += 1) })

    const [began, length] = [performance.now(), minutes * 60_000 * bench.scale]
    const elapsed = () => performance.now() - began
    const due = () => Math.floor((elapsed() / 1000) * rate)
    const produce = async () => {
      for (; elapsed() < length; await setTimeout(TICK)) {
        const payloads = Array.from({ length: Math.min(10_000, due() - sent) }, () => ({ n: sent++ }))
        await system.enqueueAll(payloads)
      }
    }
    const samples: Array<{ fifth: number; figures: Record<string, number> }> = []
    const observe = async () => {
      for (await setTimeout(SAMPLE_EVERY); elapsed() < length; await setTimeout(SAMPLE_EVERY)) {
        const fifth = Math.floor((5 * elapsed()) / length)
        const figures = {
          "memory MB": process.memoryUsage.rss() / 1e6,
          "heap MB": process.memoryUsage().heapTotal / 1e6,
          "backlog s": (due() - handled) / rate,
          "tables MB": (await storedBytes(bench)) / 1e6,
          "projection lag s": await projectionLag(bench)
        }
        samples.push({ fifth, figures })
      }
    }
    await Promise.all([produce(), observe()])
    const achieved = (handled / elapsed()) * 1000
    await system.close()

    const medians = Object.keys(samples[0]?.figures ?? {}).flatMap((name) =>
      [0, 1, 2, 3, 4].map((n) => {
        const values = samples.filter(({ fifth }) => fifth === n).map(({ figures }) => figures[name] ?? NaN)
        return [`${name}, fifth ${n + 1}`, median(values)] as const
      })
    )
    return { "jobs/s": achieved, "offered/s": rate, ...Object.fromEntries(medians) }
  }
