/** Spoor through `spoor/promise`, with a Zod schema, as most applications use it. */
import { randomBytes } from "node:crypto"
import { z } from "zod"
import { loadPromiseEntry } from "../Package.ts"
import { type Open, PLANNED_FAILURE } from "../System.ts"

const { IdempotencyConflict, Job, Retry, Spoor, Throttle } = await loadPromiseEntry()

export { Job, Throttle }

export const payload = z.object({ n: z.number(), key: z.string().exactOptional() })

/** Spoor formats a line for each failed run. The planned ones are not printed, since no peer prints its own. */
export const connect = (url: string, options: { readonly encryptionKeys?: string } = {}) =>
  Spoor.connect({
    url,
    ...options,
    logger: ({ message }) => {
      if (!message.includes(PLANNED_FAILURE)) console.error(message)
    }
  })

const KEY = randomBytes(32).toString("base64")

export const open: Open = async ({ count, deduplication, encrypted, hasRows, keyed, perCall, retries, url }) => {
  const Bench = Job.make("bench", {
    payload,
    throttle: keyed ? Throttle.mutex("key", { key: "key" }) : [],
    ...(encrypted && { sensitive: true }),
    ...(retries && { retry: Retry.delays([0]) })
  })
  const spoor = await connect(url, encrypted ? { encryptionKeys: KEY } : {})
  return {
    enqueue: (one) => spoor.enqueue(Bench, one),
    enqueueAll: (payloads) => spoor.enqueueAll(Bench, payloads),
    enqueueAt: (payloads, runAt) => spoor.enqueueAll(Bench, payloads, { runAt }),
    enqueueIn: (transaction, one) => spoor.enqueue(Bench, one, { transaction }),
    enqueueOnce: (one, key) =>
      deduplication === "unique"
        ? spoor.enqueue(Bench, one, { unique: { key } })
        : spoor.enqueue(Bench, one, { idempotencyKey: key }).catch((error: unknown) => {
            if (!(error instanceof IdempotencyConflict)) throw error
          }),
    work: ({ handle, inFlight }) => {
      if (perCall === undefined) return spoor.work([Bench.handle(handle)], { concurrency: inFlight })
      const handler = Bench.handleMany((items) => items.forEach((item) => void handle(item.payload)), { size: perCall })
      return spoor.work([handler], { concurrency: inFlight / perCall })
    },
    isRecording: () => hasRows("select from spoor.jobs where state = 'processing'"),
    unfinished: () => count("spoor.jobs"),
    close: () => spoor.close()
  }
}
