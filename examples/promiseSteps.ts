import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

/** Stands for a call to another system. */
const call = async (text: string, answer: string) => {
  console.log(text)
  return answer
}

const charge = (order: string, { key }: { key: string }) => call(`Charging ${order}`, `ch_${key}`)
const ship = (order: string) => call(`Shipping ${order}`, "Parcel 12")

// #region order
const Order = Job.make("Order", { payload: z.string(), success: z.string() })

const fulfilling = Order.handle(async (order, job) => {
  // A step that is cut off runs again, so the gateway gets an idempotency key.
  const receipt = await job.step("charge", z.string(), () => charge(order, { key: order }))
  const { by } = await job.receive("approval", z.object({ by: z.string() }), { timeout: "3 days" })
  await job.sleep("time to cancel", "1 second")
  const parcel = await job.step("ship", z.string(), () => ship(order))
  return `${parcel}, paid with ${receipt}, approved by ${by}`
})
// #endregion

// #region children
const CountWords = Job.make("CountWords", { payload: z.string(), success: z.int() })
const CountBook = Job.make("CountBook", { payload: z.array(z.string()), success: z.int() })

const countingBook = CountBook.handle(async (pages, job) => {
  const counts = await job.children("count", CountWords, pages)
  return counts.reduce((sum, count) => sum + count, 0)
})
// #endregion

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([fulfilling, countingBook, CountWords.handle((page) => page.split(" ").length)])

const id = await spoor.enqueue(Order, "A-17")

// #region signal
await spoor.jobs.signal(id, "approval", { by: "finance" })
// #endregion

console.log(await spoor.await(Order, id))

const again = await spoor.jobs.replay(id, { from: "ship" }) // Ships again, and does not charge again.

await spoor.await(Order, again)
console.log(`${await spoor.run(CountBook, ["three more words", "and two"])} words`)
await spoor.close()
