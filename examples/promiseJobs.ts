import { EnqueueRefused, Job, type Middleware, Retry, Spoor } from "spoor/promise"
import { z } from "zod"

const spoor = await Spoor.connect({ ambient: false })

// #region retries
const Charge = Job.make("Charge", {
  payload: z.object({ card: z.string() }),
  success: z.string(),
  maxAttempts: 5,
  retry: Retry.exponential("50 millis", { max: "1 minute" })
})

const charging = Charge.handle(async ({ card }, job) => {
  if (card === "expired") job.failPermanently(new Error("The card has expired"))
  if (job.attempt === 1) throw new Error("The gateway timed out")
  if (job.attempt === 2) job.retryAfter("200 millis", new Error("The gateway is busy"))
  return `Charged on attempt ${job.attempt}`
})
// #endregion

await spoor.work([charging])
console.log(await spoor.run(Charge, { card: "valid" }))

const expired = await spoor.enqueue(Charge, { card: "expired" })
await spoor.await(Charge, expired).catch(async () => {
  const { attempt, failure } = await spoor.jobs.get(expired)
  console.log(`Gave up on attempt ${attempt}: ${failure?.message}`)
})

// #region keys
const SendInvoice = Job.make("SendInvoice", { payload: z.object({ number: z.int() }) })

const sendOnce = (number: number) =>
  spoor.enqueue(SendInvoice, { number }, { idempotencyKey: `invoice:${number}`, onDuplicate: "skip" })

const Reindex = Job.make("Reindex", { payload: z.object({ page: z.string() }), unique: true })

// Stores nothing while this page has an unfinished job.
const reindex = (page: string) => spoor.enqueue(Reindex, { page })
// #endregion

console.log(`Idempotent: ${(await sendOnce(1042)) === (await sendOnce(1042))}`)
console.log(`Unique: ${(await reindex("home")) === (await reindex("home"))}`)

// #region middleware
const announce: Middleware = {
  handler: (next, _payload, job) => {
    console.log(`${job.type} attempt ${job.attempt}`)
    return next()
  }
}

const noRefunds: Middleware<{ cents: number }> = {
  enqueue: (next, { payloads }) => {
    if (payloads.some(({ cents }) => cents < 0)) throw new EnqueueRefused({ message: "A refund has no receipt" })
    return next()
  }
}

const PrintReceipt = Job.make("PrintReceipt", {
  payload: z.object({ cents: z.int() }),
  middleware: [announce, noRefunds]
})
// #endregion

await spoor.work([PrintReceipt.handle(({ cents }) => console.log(`Total: ${cents}`))])
await spoor.run(PrintReceipt, { cents: 995 })
await spoor.enqueue(PrintReceipt, { cents: -500 }).catch((error: unknown) => {
  if (error instanceof EnqueueRefused) console.log(`Refused: ${error.message}`)
})
await spoor.close()
