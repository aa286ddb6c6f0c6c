// #region start
import { Job, Spoor, Throttle } from "spoor/promise"
import { z } from "zod"

const Charge = Job.make("Charge", {
  payload: z.object({ orderId: z.string(), cents: z.int() }),
  success: z.object({ receipt: z.string() }),
  error: z.object({ code: z.string() }),
  throttle: Throttle.mutex("order", { key: (order) => order.orderId })
})

const charging = Charge.handle(async ({ orderId, cents }, job) => {
  if (cents > 10_000) job.failPermanently({ code: "over_limit" })
  job.log.debug("Charging", cents)
  return { receipt: `R-${orderId}` }
})

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([charging], { concurrency: 20 })

const { receipt } = await spoor.run(Charge, { orderId: "1", cents: 995 })
console.log(receipt)
// #endregion

// #region errors
try {
  await spoor.run(Charge, { orderId: "2", cents: 99_500 }, { signal: AbortSignal.timeout(30_000) })
} catch (error) {
  if (!Charge.isFailure(error)) throw error
  console.log(`Declined: ${error.error.code}`)
}
// #endregion

const { default: pg } = await import("pg")
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
await pool.query("create table if not exists orders (id text)")

// #region transaction
const placeOrder = async (orderId: string) => {
  const client = await pool.connect()
  try {
    await client.query("begin")
    await client.query("insert into orders (id) values ($1)", [orderId])
    const id = await spoor.enqueue(Charge, { orderId, cents: 995 }, { transaction: client })
    await client.query("commit")
    return id
  } catch (error) {
    await client.query("rollback") // Then there is no job either.
    throw error
  } finally {
    client.release()
  }
}
// #endregion

console.log((await spoor.await(Charge, await placeOrder("3"))).receipt)

const Fulfil = Job.make("Fulfil", { payload: z.object({ orderId: z.string() }), success: z.string() })

const fulfilling = Fulfil.handle(async ({ orderId }, job) => {
  const shelf = await job.step("reserve", z.string(), async () => "B-7")
  const approver = await job.receive("approval", z.string(), { timeout: "3 days" })
  const { receipt } = await job.child("charge", Charge, { orderId, cents: 995 })
  return `${receipt} from ${shelf}, approved by ${approver}`
})

await spoor.work([fulfilling])
const id = await spoor.enqueue(Fulfil, { orderId: "4" })
await spoor.jobs.signal(id, "approval", "Ada")
console.log(await spoor.await(Fulfil, id))

// #region calls
const Renew = Job.make("Renew", { payload: z.object({ orderId: z.string() }), transactional: true })

const renewing = Renew.handle(async ({ orderId }, job) => {
  await job.query("insert into orders (id) values ($1)", [orderId])
  await job.spoor.enqueue(Charge, { orderId, cents: 995 }) // Both commit with the job's success.
})
// #endregion

await spoor.work([renewing])
await spoor.run(Renew, { orderId: "5" })

await pool.end()
await spoor.close()
