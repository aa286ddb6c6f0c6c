import knex from "knex"
import pg from "pg"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const url = process.env.DATABASE_URL ?? "postgres://localhost/postgres"
const db = knex({ client: "pg", connection: url })
await db.raw("create table if not exists knex_orders (id text primary key, paid boolean not null default false)")
const spoor = await Spoor.connect({ url, ambient: false })

// #region enqueue
const Charge = Job.make("Charge", { payload: z.object({ orderId: z.string() }), transactional: true })

const id = await db.transaction(async (trx) => {
  await trx("knex_orders").insert({ id: "A-17" })
  return spoor.enqueue(Charge, { orderId: "A-17" }, { transaction: trx })
})
// #endregion

// #region handler
const charging = Charge.handle(async ({ orderId }, job) => {
  const trx = knex({ client: "pg", connectionPool: job.pool(pg) })
  await trx("knex_orders").where({ id: orderId }).update({ paid: true })
})
// #endregion

await spoor.work([charging])
await spoor.await(Charge, id)
console.log(JSON.stringify(await db("knex_orders")))

await spoor.close()
await db.destroy()
