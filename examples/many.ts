import { Job, Spoor, Throttle } from "spoor/promise"
import { z } from "zod"

const SendMail = Job.make("SendMail", { payload: z.object({ to: z.string() }) })

// Stands for a provider's bulk endpoint, which answers for each message.
const provider = async (addresses: Array<string>, signal: AbortSignal) => {
  signal.throwIfAborted()
  console.log(`One request for ${addresses.length}`)
  return addresses.map((address) => ({ accepted: address.includes("@") }))
}

const sending = SendMail.handleMany(
  async (items, call) => {
    const addresses = items.map(({ payload }) => payload.to)
    const answers = await provider(addresses, call.signal)
    return items.map(({ job }, n) => (answers[n]?.accepted ? undefined : job.failPermanently(new Error("Refused"))))
  },
  { size: 100, wait: "2 seconds", throttle: Throttle.slidingWindow("mail-api", { limit: 5, per: "1 second" }) }
)

const spoor = await Spoor.connect({ ambient: false })
const mails = Array.from({ length: 250 }, (_, n) => ({ to: n === 7 ? "nobody" : `reader${n}@example.com` }))
await spoor.enqueueAll(SendMail, mails)

const worker = await spoor.work([sending])
await worker.idle()
const { data } = await spoor.jobs.list({ type: "SendMail", state: "dead_letter" })
console.log(`${data.length} refused`)

await spoor.close()
