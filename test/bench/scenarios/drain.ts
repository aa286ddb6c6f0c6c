import assert from "node:assert/strict"
import { cpus } from "node:os"
import { setTimeout } from "node:timers/promises"
import { chunks } from "../payloads.ts"
import type { Bench, Trial } from "../Scenario.ts"
import { PLANNED_FAILURE, type System } from "../System.ts"
import { walBytes } from "../Usage.ts"

export interface Load {
  readonly jobs: number
  readonly inFlight: number
  /** As the members of one batch. */
  readonly batched?: boolean
  /** Through `handleMany`, with this size. */
  readonly perCall?: number
  readonly encrypted?: boolean
  readonly keyOf?: (n: number) => number
}

/** Works until each of the jobs numbered below `jobs` has thrown `failures` times and succeeded, and that is committed. */
export const workOff = async (system: System, jobs: number, inFlight: number, failures = 0) => {
  const runs = new Uint8Array(jobs)
  const handled = Promise.withResolvers<void>()
  let left = jobs
  await system.work({
    inFlight,
    handle: ({ n }) => {
      const earlier = runs[n] ?? 0
      runs[n] = earlier + 1
      if (earlier < failures) throw new Error(PLANNED_FAILURE)
      if (earlier === failures && --left === 0) handled.resolve()
    }
  })
  await handled.promise
  while (await system.isRecording()) await setTimeout(2)
  assert.ok(
    runs.every((count) => count === failures + 1),
    "No job runs again after its success"
  )
}

/** What has been used so far: bytes of WAL, and microseconds of CPU by this process and by the whole machine. */
const usage = async (bench: Bench) => {
  const wal = await walBytes(bench)
  const { system, user } = process.cpuUsage()
  const machine = cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys + times.irq, 0) * 1000
  return { wal, own: system + user, machine }
}

/** Enqueues jobs, then works them. The clock runs from the first enqueue until the last outcome is committed. */
export const drain =
  ({ batched, encrypted, inFlight, keyOf, perCall, ...load }: Load): Trial =>
  async (bench) => {
    const jobs = Math.ceil(load.jobs * bench.scale)
    const system = await bench.open({ keyed: keyOf !== undefined, encrypted, perCall })
    await bench.restartProfile()
    const before = await usage(bench)

    const began = performance.now()
    for (const chunk of chunks(jobs, batched ? jobs : undefined, keyOf))
      await (batched ? system.enqueueBatch?.(chunk) : system.enqueueAll(chunk))
    const enqueuing = performance.now() - began
    // Off the clock. Without statistics the peers' claims get plans that cost them up to half of their rate.
    await bench.database.query("analyze")
    const enqueued = performance.now()
    await workOff(system, jobs, inFlight)
    const draining = performance.now() - enqueued

    const after = await usage(bench)
    await system.close()
    const rate = (millis: number) => (jobs / millis) * 1000
    const own = after.own - before.own
    return {
      "jobs/s": rate(enqueuing + draining),
      "enqueue/s": rate(enqueuing),
      "drain/s": rate(draining),
      "WAL B/job": (after.wal - before.wal) / jobs,
      "Node µs/job": own / jobs,
      "server µs/job": (after.machine - before.machine - own) / jobs
    }
  }

/** For comparing Spoor with itself, where a short trial would otherwise pay more for compiling than a long one. */
export const warm =
  (trial: Trial, load: Partial<Load> = {}): Trial =>
  async (bench) => {
    await drain({ inFlight: 500, ...load, jobs: 10_000 })(bench)
    return trial(bench)
  }
