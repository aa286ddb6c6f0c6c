import { PrismaPg } from "@prisma/adapter-pg"
import pg from "pg"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"
import { PrismaClient } from "./generated/client.ts"

const url = process.env.DATABASE_URL ?? "postgres://localhost/postgres"
const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) })
await prisma.$executeRaw`create table if not exists prisma_orders (id text primary key, paid boolean not null default false)`
const spoor = await Spoor.connect({ url, ambient: false })

// #region enqueue
const Charge = Job.make("Charge", { payload: z.object({ orderId: z.string() }), transactional: true })

const id = await prisma.$transaction(async (tx) => {
  await tx.order.create({ data: { id: "A-17" } })
  return spoor.enqueue(Charge, { orderId: "A-17" }, { transaction: tx })
})
// #endregion

// #region handler
const charging = Charge.handle(async ({ orderId }, job) => {
  const tx = new PrismaClient({ adapter: new PrismaPg(job.pool(pg)) })
  try {
    await tx.order.update({ where: { id: orderId }, data: { paid: true } })
  } finally {
    await tx.$disconnect()
  }
})
// #endregion

await spoor.work([charging])
await spoor.await(Charge, id)
console.log(JSON.stringify(await prisma.order.findMany()))

await spoor.close()
await prisma.$disconnect()
