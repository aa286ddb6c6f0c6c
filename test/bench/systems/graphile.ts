import { Logger, makeWorkerUtils, run, type Runner, type RunnerOptions } from "graphile-worker"
import type { Open, Payload } from "../System.ts"

const logger = new Logger(() => () => {})

const using =
  (settings: (inFlight: number) => RunnerOptions, pool: Pick<RunnerOptions, "maxPoolSize">): Open =>
  async ({ count, hasRows, url: connectionString }) => {
    const common = { connectionString, logger, ...pool }
    const utils = await makeWorkerUtils(common)
    await utils.migrate()
    let runner: Runner | undefined
    return {
      enqueue: (payload) => utils.addJob("bench", payload),
      enqueueAll: (payloads) => utils.addJobs(payloads.map((payload) => ({ identifier: "bench", payload }))),
      enqueueAt: (payloads, runAt) =>
        utils.addJobs(payloads.map((payload) => ({ identifier: "bench", payload, runAt }))),
      // Its SQL function is its API for transactions. With a name, the statement is planned only once.
      enqueueIn: (client, payload) =>
        client.query({ name: "add", text: "select from graphile_worker.add_job('bench', $1)", values: [payload] }),
      // The one mode that keeps the first job. It stands for both kinds of key, since a finished job is deleted.
      enqueueOnce: (payload, jobKey) => utils.addJob("bench", payload, { jobKey, jobKeyMode: "unsafe_dedupe" }),
      work: async ({ handle, inFlight }) => {
        const taskList = { bench: (payload: unknown) => handle(payload as Payload) }
        runner = await run({ ...common, ...settings(inFlight), taskList, noHandleSignals: true })
      },
      isRecording: () => hasRows("select from graphile_worker._private_jobs"),
      unfinished: () => count("graphile_worker._private_jobs"),
      close: async () => {
        await runner?.stop()
        await utils.release()
      }
    }
  }

/** The local queue holds the jobs in flight; more than a few workers to empty it only slow it down. */
const WORKERS = 24

export const tuned = using(
  (size) => ({
    concurrency: Math.min(size, WORKERS),
    preset: { worker: { localQueue: { size }, completeJobBatchDelay: 0, failJobBatchDelay: 0 } }
  }),
  { maxPoolSize: WORKERS }
)

export const untuned = using((concurrency) => ({ concurrency }), {})
