import { Logger, makeWorkerUtils, run, type Runner } from "graphile-worker"
import type { Open, Payload } from "../System.ts"

const logger = new Logger(() => () => {})

/** The local queue holds the jobs in flight; more than a few workers to empty it only slow it down. */
const WORKERS = 24

export const open: Open = async (connectionString) => {
  const utils = await makeWorkerUtils({ connectionString, logger })
  await utils.migrate()
  let runner: Runner | undefined
  return {
    enqueueAll: (payloads) => utils.addJobs(payloads.map((payload) => ({ identifier: "bench", payload }))),
    work: async ({ handle, inFlight }) => {
      runner = await run({
        connectionString,
        logger,
        noHandleSignals: true,
        concurrency: WORKERS,
        maxPoolSize: WORKERS,
        taskList: { bench: (payload) => handle(payload as Payload) },
        preset: { worker: { localQueue: { size: inFlight }, completeJobBatchDelay: 0, failJobBatchDelay: 0 } }
      })
    },
    unfinished: "select from graphile_worker._private_jobs limit 1",
    close: async () => {
      await runner?.stop()
      await utils.release()
    }
  }
}
