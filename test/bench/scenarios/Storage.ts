/** What a finished job leaves in Postgres, and what it costs to remove. Sizes are of the whole schema. */
import assert from "node:assert/strict"
import { setTimeout } from "node:timers/promises"
import { Client } from "pg"
import { chunks } from "../payloads.ts"
import { type Bench, scaled, type Trial } from "../Scenario.ts"
import { PLANNED_FAILURE } from "../System.ts"
import { costOf, storedBytes, tablesOf } from "../Usage.ts"

interface Load {
  readonly jobs: number
  /** How many jobs each call enqueues. */
  readonly perEnqueue: number
  readonly inFlight: number
  /** One job in so many becomes a dead letter, which retention keeps. */
  readonly deadEvery?: number
}

const until = async (what: string, holds: () => Promise<boolean>) => {
  const deadline = performance.now() + 120_000
  while (!(await holds())) {
    assert.ok(performance.now() < deadline, `Gave up waiting until ${what}`)
    await setTimeout(100)
  }
}

/** On a connection of its own, since the CPU of the trial's is not counted. */
const vacuum = async (bench: Bench) => {
  const tables = (await tablesOf(bench)).map(({ name }) => name)
  const client = new Client(bench.url)
  await client.connect()
  const cost = await costOf(bench, () => client.query(`vacuum ${tables.join(", ")}`))
  await client.end()
  return cost
}

/** The indexes of a table that the jobs only passed through keep their peak size. That is free space, not data. */
const shrinkEmptyTables = async (bench: Bench) => {
  for (const { name } of await tablesOf(bench))
    if ((await bench.count(name)) === 0) await bench.database.query(`vacuum full ${name}`)
}

/**
 * No job is pruned within a minute of its end. This moves the schema's clock past that, as `spoor/testing` does. In a
 * baseline the clock may be named `now`.
 */
const passRetention = async ({ database }: Bench) => {
  for (const clock of ["clock", "now"]) {
    await database.query(`
      create or replace function spoor.${clock}() returns timestamptz language sql stable parallel safe
      return date_trunc('milliseconds', statement_timestamp(), 'UTC') + interval '25 hours'`)
  }
}

/** Takes empty jobs through their whole life: enqueue, run, count into the metrics, vacuum, prune, vacuum. */
export const storage =
  ({ deadEvery, inFlight, perEnqueue, ...load }: Load): Trial =>
  async (bench) => {
    const { connect, Job, payload } = await import("../systems/SpoorPromise.ts")
    const jobs = scaled(bench, load.jobs)
    const dead = deadEvery === undefined ? 0 : Math.ceil(jobs / deadEvery)
    const spoor = await connect(bench.url)
    const Bench = Job.make("bench", { payload, maxAttempts: 1 })
    const runs: Array<number> = []
    const handled = Promise.withResolvers<void>()
    const handler = Bench.handle(({ n }) => {
      if (runs.push(n) === jobs) handled.resolve()
      if (deadEvery !== undefined && n % deadEvery === 0) throw new Error(PLANNED_FAILURE)
    })
    // Or it would do a part of the vacuum that is measured, in some trials and not in others.
    for (const { name } of await tablesOf(bench))
      await bench.database.query(`alter table ${name} set (autovacuum_enabled = off)`)
    const empty = await storedBytes(bench)

    await bench.restartProfile()
    let took = NaN
    const life = await costOf(bench, async () => {
      const began = performance.now()
      for (const chunk of chunks(jobs, perEnqueue)) await spoor.enqueueAll(Bench, chunk)
      const worker = await spoor.work([handler], { concurrency: inFlight })
      await handled.promise
      took = performance.now() - began
      await until("the metrics have counted every job", async () => {
        const { total } = await spoor.metrics.summary()
        return total.succeeded === jobs - dead && total.deadLettered === dead
      })
      await worker.close()
    })
    assert.deepEqual([runs.length, new Set(runs).size], [jobs, jobs], "Every job runs once")
    const firstVacuum = await vacuum(bench)
    await shrinkEmptyTables(bench)
    const kept = (await storedBytes(bench)) - empty

    await passRetention(bench)
    const pruning = await costOf(bench, async () => {
      // A worker prunes as it starts.
      await spoor.work([handler])
      await until("only dead letters are left", async () => (await bench.count("spoor.finished_jobs")) === dead)
    })
    await spoor.close()
    const logged = await bench.count("(select distinct stream from spoor.events where kind = 'job') streams")
    assert.equal(logged, dead, "The log keeps only the dead letters")
    const secondVacuum = await vacuum(bench)
    await bench.database.query("vacuum full")

    return {
      "kept B/job": kept / jobs,
      "WAL B/job": life.wal / jobs,
      "Postgres µs/job": life.cpu / jobs,
      "jobs/s": (jobs / took) * 1000,
      "prune µs/job": pruning.cpu / jobs,
      "vacuum µs/job": (firstVacuum.cpu + secondVacuum.cpu) / jobs,
      "prune and vacuum WAL B/job": (firstVacuum.wal + pruning.wal + secondVacuum.wal) / jobs,
      "left B/job": ((await storedBytes(bench)) - empty) / jobs
    }
  }
