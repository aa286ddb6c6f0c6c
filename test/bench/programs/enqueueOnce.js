/** Imports a system, connects and enqueues one job, as a serverless function does. The schema is already there. */
import { connect, connectionString } from "./application.js"

/**
 * Each gives the function that disconnects.
 *
 * @type {Record<string, () => Promise<() => unknown>>}
 */
const systems = {
  "spoor/promise": async () => {
    const { Bench, spoor } = await connect()
    await spoor.enqueue(Bench, { n: 0 })
    return () => spoor.close()
  },
  "graphile-worker": async () => {
    const { makeWorkerUtils } = await import("graphile-worker")
    const utils = await makeWorkerUtils({ connectionString })
    await utils.addJob("bench", { n: 0 })
    return () => utils.release()
  },
  "pg-boss": async () => {
    const { PgBoss } = await import("pg-boss")
    // A process that only sends needs none of these, and each costs statements at the start.
    const boss = new PgBoss({ connectionString, migrate: false, supervise: false, schedule: false })
    await boss.start()
    await boss.send("bench", { n: 0 })
    return () => boss.stop()
  }
}

const began = performance.now()
const close = await systems[process.argv[2] ?? ""]?.()
const figures = { ms: performance.now() - began, "resident MB": process.memoryUsage.rss() / 1e6 }
await close?.()
process.send?.(figures, () => process.exit(0))
