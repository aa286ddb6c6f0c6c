import { execFile } from "node:child_process"
import { setTimeout } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import type { Bench, Trial } from "../Scenario.ts"
import { median } from "../statistics.ts"
import { followerLag } from "../Usage.ts"
import { workOff } from "./drain.ts"

const WARM_UP = 10_000

const producer = fileURLToPath(new URL("../producer.ts", import.meta.url))

const produce = (jobs: number, when: "now" | "later") =>
  promisify(execFile)(process.execPath, [producer, String(jobs), when])

/** Leaves nothing of the setting up to be paid for by what is measured. It also has the worker's code compiled. */
const settle = async (bench: Bench) => {
  await produce(WARM_UP, "now")
  const system = await bench.open()
  await workOff(system, WARM_UP, 500)
  while ((await followerLag(bench)) > 0) await setTimeout(200)
  await system.close()
  await bench.database.query("vacuum")
  await bench.database.query("checkpoint")
}

/** Drains a backlog that another process has enqueued. `later` jobs of the same type and queue are due tomorrow. */
export const backlog =
  (options: { readonly jobs: number; readonly later: number }): Trial =>
  async (bench) => {
    const [jobs, later] = [Math.ceil(options.jobs * bench.scale), Math.ceil(options.later * bench.scale)]
    if (later > 0) await produce(later, "later")
    await settle(bench)
    await produce(jobs, "now")
    await bench.database.query("analyze")

    const system = await bench.open()
    const memory = [process.memoryUsage.rss() / 1e6]
    const sampler = setInterval(() => memory.push(process.memoryUsage.rss() / 1e6), 100)
    const began = performance.now()
    await workOff(system, jobs, 500)
    const took = performance.now() - began
    clearInterval(sampler)
    await system.close()

    const quarter = (n: number) => median(memory.slice((memory.length * (n - 1)) / 4, (memory.length * n) / 4))
    return {
      "drain/s": (jobs / took) * 1000,
      "peak MB": Math.max(...memory),
      "second quarter MB": quarter(2),
      "last quarter MB": quarter(4)
    }
  }
