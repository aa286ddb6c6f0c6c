import { type Job, type JobResult, PgBoss } from "pg-boss"
import type { Open, Payload } from "../System.ts"

const UNFINISHED = "pgboss.job where name = 'bench' and state < 'completed'"

const using =
  (notify: boolean): Open =>
  async ({ count, deduplication, hasRows, keyed, retries, url: connectionString }) => {
    const boss = new PgBoss({ connectionString, useListenNotify: notify })
    boss.on("error", console.error)
    await boss.start()
    // `exclusive` allows one unfinished job for each `singletonKey`. Retries have no delay by default.
    await boss.createQueue("bench", { notify, ...(deduplication === "unique" && { policy: "exclusive" }) })
    return {
      enqueue: (data) => boss.send("bench", data),
      enqueueAll: (payloads) =>
        boss.insert(
          "bench",
          payloads.map((data) => ({ data, ...(data.key !== undefined && { group: { id: data.key } }) }))
        ),
      enqueueAt: (payloads, startAfter) =>
        boss.insert(
          "bench",
          payloads.map((data) => ({ data, startAfter }))
        ),
      enqueueIn: (client, data) =>
        boss.send("bench", data, { db: { executeSql: (text, values) => client.query(text, values) } }),
      // A job's id is the one key that holds for as long as the job is kept, and it needs no further index.
      enqueueOnce: (data, key) =>
        boss.send("bench", data, deduplication === "unique" ? { singletonKey: key } : { id: key }),
      work: ({ handle, inFlight }) => {
        const options = {
          batchSize: inFlight,
          burstWhenBatchFull: true,
          pollingIntervalSeconds: 0.5,
          notifyPollingIntervalSeconds: 0.5,
          ...(keyed && { groupConcurrency: 1 })
        }
        const run = async (job: Job<Payload>) => handle(job.data)
        if (!retries)
          return boss.work<Payload>("bench", options, (jobs) => Promise.all(jobs.map(run)).then(() => undefined))
        // Without `perJobResults`, one job that throws fails its whole batch.
        const resultOf = (job: Job<Payload>) =>
          run(job).then(
            (): JobResult => ({ id: job.id, status: "completed" }),
            (output: unknown): JobResult => ({ id: job.id, status: "failed", output })
          )
        return boss.work("bench", { ...options, perJobResults: true }, (jobs: Array<Job<Payload>>) =>
          Promise.all(jobs.map(resultOf))
        )
      },
      isRecording: () => hasRows(`select from ${UNFINISHED}`),
      unfinished: () => count(UNFINISHED),
      close: () => boss.stop()
    }
  }

export const notifying = using(true)

/** Its best for single enqueues, at the price of latency: transactions that notify commit one at a time. */
export const polling = using(false)
