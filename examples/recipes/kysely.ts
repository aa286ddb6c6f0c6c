import { type Generated, Kysely, PostgresDialect, sql } from "kysely"
import pg from "pg"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const url = process.env.DATABASE_URL ?? "postgres://localhost/postgres"

interface Tables {
  kysely_orders: { id: string; paid: Generated<boolean> }
}

const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }) })
await sql`create table if not exists kysely_orders (id text primary key, paid boolean not null default false)`.execute(
  db
)
const spoor = await Spoor.connect({ url, ambient: false })

// #region enqueue
const Charge = Job.make("Charge", { payload: z.object({ orderId: z.string() }), transactional: true })

const id = await db.transaction().execute(async (trx) => {
  await trx.insertInto("kysely_orders").values({ id: "A-17" }).execute()
  return spoor.enqueue(Charge, { orderId: "A-17" }, { transaction: trx })
})
// #endregion

// #region handler
const charging = Charge.handle(async ({ orderId }, job) => {
  const trx = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: job.pool(pg) }) })
  await trx.updateTable("kysely_orders").set({ paid: true }).where("id", "=", orderId).execute()
})
// #endregion

await spoor.work([charging])
await spoor.await(Charge, id)
console.log(JSON.stringify(await db.selectFrom("kysely_orders").selectAll().execute()))

await spoor.close()
await db.destroy()
