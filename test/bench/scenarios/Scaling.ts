/** What a job costs Postgres as the queues, job types, projects and worker groups multiply. */
import assert from "node:assert/strict"
import { setTimeout } from "node:timers/promises"
import { startRelay } from "../Relay.ts"
import { type Bench, scaled, type Trial } from "../Scenario.ts"
import { costOf } from "../Usage.ts"

const range = (length: number) => Array.from({ length }, (_, n) => n)

/** Notes the jobs that handlers have run, to compare with what was stored. */
const trackRuns = (bench: Bench, jobs: number) => {
  const runs: Array<number> = []
  const all = Promise.withResolvers<void>()
  return {
    all: all.promise,
    count: () => runs.length,
    note: (n: number) => {
      if (runs.push(n) === jobs) all.resolve()
    },
    /** For when the workers have been closed. */
    check: async () => {
      assert.ok(runs.length > 0, "Some job runs")
      assert.equal(new Set(runs).size, runs.length, "No job runs twice")
      assert.equal(await bench.count("spoor.finished_jobs where state = 'succeeded'"), runs.length)
      assert.equal(await bench.count("spoor.jobs"), jobs - runs.length)
    }
  }
}

interface Spread {
  readonly jobs: number
  /** The drain is cut off after this long, since a slow one would take many minutes. */
  readonly seconds: number
  readonly queues?: number
  readonly types?: number
  readonly projects?: number
}

/**
 * Deals jobs out evenly, and counts Postgres's CPU from their enqueue to their end. A worker serves one project, so each
 * project has its own, with the default 10 in flight. They are started first, off the clock.
 */
export const spread =
  (options: Spread): Trial =>
  async (bench) => {
    const { connect, Job, payload } = await import("../systems/SpoorPromise.ts")
    const size = (full = 1) => Math.min(full, scaled(bench, full))
    const [jobs, queues] = [scaled(bench, options.jobs), size(options.queues)]
    const spoor = await connect(bench.url)
    const types = range(size(options.types)).map((n) => Job.make(`bench-${n}`, { payload }))
    const projects = range(size(options.projects)).map((n) => spoor.with({ project: `project-${n}` }))

    const runs = trackRuns(bench, jobs)
    const handlers = types.map((type) => type.handle(({ n }) => runs.note(n)))
    // A listener for each would use up the server's connections. Workers hear of their own client's jobs without one.
    for (const project of projects) await project.work(handlers, { listen: false })

    const destinations = projects.flatMap((project) => types.map((type) => ({ project, type })))
    const shares = Map.groupBy(range(jobs), (n) => n % destinations.length)
    let ran = 0
    await bench.restartProfile()
    const { cpu } = await costOf(bench, async () => {
      await Promise.all(
        destinations.map(({ project, type }, index) => {
          const payloads = (shares.get(index) ?? []).map((n) => ({ n }))
          return project.enqueueAll(type, payloads, ({ n }) => ({ queue: `queue-${n % queues}` }))
        })
      )
      await Promise.race([runs.all, setTimeout(options.seconds * 1000)])
      ran = runs.count()
    })
    await spoor.close()
    await runs.check()
    return { "Postgres µs/job": cpu / ran, "share run": ran / jobs }
  }

/** What it costs to count starts. The limit is never reached, since waiting for it would be all that is timed. */
export const rateLimited =
  (options: { readonly jobs: number; readonly kind: "slidingWindow" | "tokenBucket" }): Trial =>
  async (bench) => {
    const { connect, Job, payload, Throttle } = await import("../systems/SpoorPromise.ts")
    const jobs = scaled(bench, options.jobs)
    const spoor = await connect(bench.url)
    const throttle = Throttle[options.kind]<{ n: number }>("rate", {
      key: ({ n }) => n % 10,
      limit: jobs,
      per: "1 hour"
    })
    const Bench = Job.make("bench", { payload, throttle })
    await spoor.enqueueAll(
      Bench,
      range(jobs).map((n) => ({ n }))
    )

    const runs = trackRuns(bench, jobs)
    await bench.restartProfile()
    const began = performance.now()
    const { cpu } = await costOf(bench, async () => {
      await spoor.work([Bench.handle(({ n }) => runs.note(n))], { concurrency: 100 })
      await runs.all
    })
    const took = performance.now() - began
    await spoor.close()
    await runs.check()
    return { "jobs/s": (jobs / took) * 1000, "Postgres µs/job": cpu / jobs }
  }

const PERMITS = 5

/** How long a job holds its permit, in milliseconds. */
const HOLD = 5

/** Counts on the wire what a worker sends while its groups, of 10 slots each, compete for one semaphore. */
export const busySemaphore =
  (options: { readonly jobs: number; readonly groups: number }): Trial =>
  async (bench) => {
    const { connect, Job, payload, Throttle } = await import("../systems/SpoorPromise.ts")
    const jobs = scaled(bench, options.jobs)
    const relay = await startRelay(bench.url)
    const spoor = await connect(relay.url)
    const Bench = Job.make("bench", { payload, throttle: Throttle.semaphore("busy", { limit: PERMITS }) })

    const runs = trackRuns(bench, jobs)
    let [running, mostRunning] = [0, 0]
    const handler = Bench.handle(async ({ n }) => {
      mostRunning = Math.max(mostRunning, ++running)
      await setTimeout(HOLD)
      running--
      runs.note(n)
    })
    await spoor.work([handler], { groups: Object.fromEntries(range(options.groups).map((n) => [`group-${n}`, {}])) })

    await bench.restartProfile()
    const [before, began] = [await relay.statements(), performance.now()]
    const payloads = range(jobs).map((n) => ({ n }))
    await spoor.enqueueAll(Bench, payloads)
    await runs.all
    const [took, statements] = [performance.now() - began, (await relay.statements()) - before]
    await spoor.close()
    await runs.check()
    assert.ok(mostRunning <= PERMITS, "The limit holds")
    return { "statements/job": statements / jobs, "jobs/s": (jobs / took) * 1000 }
  }
