import pg from "pg"
import { Job, Spoor } from "spoor/promise"
import { DataSource, EntitySchema } from "typeorm"
import { z } from "zod"

const url = process.env.DATABASE_URL ?? "postgres://localhost/postgres"
const Order = new EntitySchema<{ id: string; paid: boolean }>({
  name: "typeorm_orders",
  columns: { id: { type: "text", primary: true }, paid: { type: "boolean", default: false } }
})
const dataSource = await new DataSource({ type: "postgres", url, entities: [Order], synchronize: true }).initialize()
const spoor = await Spoor.connect({ url, ambient: false })

// #region enqueue
const Charge = Job.make("Charge", { payload: z.object({ orderId: z.string() }), transactional: true })

const id = await dataSource.transaction(async (manager) => {
  await manager.save(Order, { id: "A-17" })
  return spoor.enqueue(Charge, { orderId: "A-17" }, { transaction: manager })
})
// #endregion

// #region handler
const charging = Charge.handle(async ({ orderId }, job) => {
  const client = await job.pool(pg).connect()
  const { manager } = Object.assign(dataSource.createQueryRunner(), { connect: async () => client })
  await manager.save(Order, { id: orderId, paid: true })
})
// #endregion

await spoor.work([charging])
await spoor.await(Charge, id)
console.log(JSON.stringify(await dataSource.manager.find(Order)))

await spoor.close()
await dataSource.destroy()
