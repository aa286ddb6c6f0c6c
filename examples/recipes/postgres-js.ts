import postgres from "postgres"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const url = process.env.DATABASE_URL ?? "postgres://localhost/postgres"
const sql = postgres(url)
await sql`create table if not exists postgres_orders (id text primary key, paid boolean not null default false)`
const spoor = await Spoor.connect({ url, ambient: false })

// #region enqueue
const Charge = Job.make("Charge", { payload: z.object({ orderId: z.string() }), transactional: true })

const id = await sql.begin(async (tx) => {
  await tx`insert into postgres_orders (id) values (${"A-17"})`
  return spoor.enqueue(Charge, { orderId: "A-17" }, { transaction: tx })
})
// #endregion

// #region handler
const charging = Charge.handle(async ({ orderId }, job) => {
  await job.query("update postgres_orders set paid = true where id = $1", [orderId])
})
// #endregion

await spoor.work([charging])
await spoor.await(Charge, id)
console.log(JSON.stringify(await sql`select * from postgres_orders`))

await spoor.close()
await sql.end()
