import { createPostgresBackend, type Job, Queue, Worker } from "bullmq"
import type { Open, Options, Payload, System } from "../System.ts"
import { redisPort } from "./redis.ts"

type Processor = (job: Job<Payload>) => Promise<void>

const drive = async (
  { deduplication }: Options,
  queue: Pick<Queue, "add" | "addBulk" | "getActiveCount" | "getJobCountByTypes" | "waitUntilReady" | "close">,
  startWorker: (processor: Processor, concurrency: number) => Pick<Worker, "close">
): Promise<System> => {
  await queue.waitUntilReady()
  let worker: Pick<Worker, "close"> | undefined
  return {
    enqueue: (data) => queue.add("bench", data),
    enqueueAll: (payloads) => queue.addBulk(payloads.map((data) => ({ name: "bench", data }))),
    // A job's id holds for as long as the job is kept, and a deduplication id until it has finished.
    enqueueOnce: (data, id) =>
      queue.add("bench", data, deduplication === "unique" ? { deduplication: { id } } : { jobId: id }),
    work: async ({ handle, inFlight }) => (worker = startWorker(async (job) => handle(job.data), inFlight)),
    isRecording: async () => (await queue.getActiveCount()) > 0,
    unfinished: () => queue.getJobCountByTypes("waiting", "delayed", "active"),
    close: () => Promise.all([worker?.close(), queue.close()])
  }
}

export const onRedis: Open = async (options) => {
  const connection = { host: "127.0.0.1", port: await redisPort() }
  return drive(
    options,
    new Queue("bench", { connection }),
    (processor, concurrency) => new Worker("bench", processor, { connection, concurrency })
  )
}

export const onPostgres: Open = (options) => {
  // Larger pools are slower on two cores, both to enqueue and to drain.
  const connection = { connectionString: options.url, migrate: true, max: 4 }
  return drive(
    options,
    new Queue("bench", { connection }, createPostgresBackend),
    (processor, concurrency) => new Worker("bench", processor, { connection, concurrency }, createPostgresBackend)
  )
}
