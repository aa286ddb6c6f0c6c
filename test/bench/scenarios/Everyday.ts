/** Workers as applications run them: with retries, delays, a distant database, a plan, and memory to pay for. */
import assert from "node:assert/strict"
import { setTimeout } from "node:timers/promises"
import { Client } from "pg"
import { runProgram } from "../Package.ts"
import { chunks } from "../payloads.ts"
import { startRelay } from "../Relay.ts"
import { type Bench, scaled, type Trial } from "../Scenario.ts"
import { median } from "../statistics.ts"
import { supporting, type System } from "../System.ts"
import { drain, workOff } from "./drain.ts"

interface Load {
  readonly jobs: number
  readonly inFlight: number
}

/** Works off what has been enqueued, closes the system, and gives the jobs a second. */
const drainRate = async (bench: Bench, system: System, { inFlight, jobs }: Load, failures = 0) => {
  await bench.database.query("analyze")
  await bench.restartProfile()
  const began = performance.now()
  await workOff(system, jobs, inFlight, failures)
  const took = performance.now() - began
  assert.equal(await system.unfinished(), 0, "Every job finishes")
  await system.close()
  return (jobs / took) * 1000
}

/** Each job throws at its first run, and is retried with no delay. */
export const failingOnce =
  (load: Load): Trial =>
  async (bench) => {
    // In whole batches, since after a short one pg-boss sleeps until its next poll.
    const jobs = scaled(bench, load.jobs / load.inFlight) * load.inFlight
    const system = await bench.open({ retries: true })
    for (const chunk of chunks(jobs)) await system.enqueueAll(chunk)
    return { "drain/s": await drainRate(bench, system, { ...load, jobs }, 1) }
  }

/** Far longer than the enqueue of a thousand jobs takes, so that each is stored as delayed. */
const DELAY = 1000

/** The worker starts once all of the jobs have fallen due. */
export const fallingDue =
  (load: Load): Trial =>
  async (bench) => {
    const jobs = scaled(bench, load.jobs)
    const system = supporting(await bench.open(), "enqueueAt")
    for (const chunk of chunks(jobs, 1000)) {
      const runAt = new Date(Date.now() + DELAY)
      await system.enqueueAt(chunk, runAt)
      assert.ok(Date.now() < runAt.getTime(), "Every job is stored before it is due")
    }
    await setTimeout(DELAY)
    return { "drain/s": await drainRate(bench, system, { ...load, jobs }) }
  }

const roundTrip = async (url: string) => {
  const client = new Client(url)
  await client.connect()
  const times = []
  while (times.length < 50) {
    const began = performance.now()
    await client.query("select")
    times.push(performance.now() - began)
  }
  await client.end()
  return median(times)
}

/** The system reaches Postgres through a relay that adds `delay` milliseconds each way. */
export const distant =
  (load: Load & { readonly delay: number }): Trial =>
  async (bench) => {
    const jobs = scaled(bench, load.jobs)
    const relay = await startRelay(bench.url, load.delay)
    const trip = await roundTrip(relay.url)
    assert.ok(trip >= 2 * load.delay, "The relay delays both ways")
    const system = await bench.open({ url: relay.url })
    for (const chunk of chunks(jobs)) await system.enqueueAll(chunk)
    const before = await relay.statements()
    const rate = await drainRate(bench, system, { ...load, jobs })
    return { "drain/s": rate, "statements/job": ((await relay.statements()) - before) / jobs, "round trip ms": trip }
  }

/** Drains in a project that has every limit on runs, none of which holds a job back. */
export const underPlan =
  (load: Load): Trial =>
  async (bench) => {
    const spoor = await (await import("../systems/SpoorPromise.ts")).connect(bench.url)
    const limits = { concurrency: load.inFlight, jobsPerDay: 1e9, runsPerMonth: 1e9 }
    await spoor.projects.create("default", { plan: "business", limits })
    const runs = async () => (await spoor.projects.usage("default")).runsPerMonth.used ?? 0

    // Here and not through `warm`, so that it is the code for plans that gets compiled.
    await drain({ ...load, jobs: 10_000 })(bench)
    const before = await runs()
    const figures = await drain(load)(bench)
    assert.equal((await runs()) - before, scaled(bench, load.jobs), "The plan counts every run")
    await spoor.close()
    return figures
  }

/** The resident memory of a process that does nothing but work these jobs off. */
export const workerMemory =
  (load: Load): Trial =>
  async (bench) => {
    const jobs = scaled(bench, load.jobs)
    const system = await bench.open()
    for (const chunk of chunks(jobs)) await system.enqueueAll(chunk)
    await bench.restartProfile()
    const figures = await runProgram("worker", String(jobs), String(load.inFlight))
    assert.equal(await system.unfinished(), 0, "Every job finishes")
    await system.close()
    return figures
  }
