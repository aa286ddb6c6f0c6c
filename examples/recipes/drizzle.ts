import { eq } from "drizzle-orm"
import { drizzle } from "drizzle-orm/node-postgres"
import { boolean, pgTable, text } from "drizzle-orm/pg-core"
import pg from "pg"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const url = process.env.DATABASE_URL ?? "postgres://localhost/postgres"
const orders = pgTable("drizzle_orders", { id: text().primaryKey(), paid: boolean().notNull().default(false) })
const db = drizzle(url)
await db.execute("create table if not exists drizzle_orders (id text primary key, paid boolean not null default false)")
const spoor = await Spoor.connect({ url, ambient: false })

// #region enqueue
const Charge = Job.make("Charge", { payload: z.object({ orderId: z.string() }), transactional: true })

const id = await db.transaction(async (tx) => {
  await tx.insert(orders).values({ id: "A-17" })
  return spoor.enqueue(Charge, { orderId: "A-17" }, { transaction: tx })
})
// #endregion

// #region handler
const charging = Charge.handle(async ({ orderId }, job) => {
  const tx = drizzle(job.pool(pg))
  await tx.update(orders).set({ paid: true }).where(eq(orders.id, orderId))
})
// #endregion

await spoor.work([charging])
await spoor.await(Charge, id)
console.log(JSON.stringify(await db.select().from(orders)))

await spoor.close()
await db.$client.end()
