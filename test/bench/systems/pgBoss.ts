import { PgBoss } from "pg-boss"
import type { Open, Payload } from "../System.ts"

export const open: Open = async ({ hasRows, keyed, url: connectionString }) => {
  const boss = new PgBoss({ connectionString, useListenNotify: true })
  boss.on("error", console.error)
  await boss.start()
  await boss.createQueue("bench", { notify: true })
  return {
    enqueue: (data) => boss.send("bench", data),
    enqueueAll: (payloads) =>
      boss.insert(
        "bench",
        payloads.map((data) => ({ data, ...(data.key !== undefined && { group: { id: data.key } }) }))
      ),
    work: ({ handle, inFlight }) =>
      boss.work<Payload>(
        "bench",
        {
          batchSize: inFlight,
          burstWhenBatchFull: true,
          pollingIntervalSeconds: 0.5,
          notifyPollingIntervalSeconds: 0.5,
          ...(keyed && { groupConcurrency: 1 })
        },
        (jobs) => Promise.all(jobs.map(async (job) => handle(job.data))).then(() => undefined)
      ),
    isRecording: () => hasRows("select from pgboss.job where name = 'bench' and state < 'completed'"),
    close: () => boss.stop()
  }
}
