import { once } from "node:events"
import { Job, Spoor } from "spoor/promise"

const SendMail = Job.make("SendMail", { queue: "mail" })
const sendMail = SendMail.handle(async () => console.log("Sent"))

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([sendMail], {
  queues: ["mail"],
  concurrency: 20,
  healthPort: Number(process.env.HEALTH_PORT ?? 8080),
  healthHost: process.env.HEALTH_HOST
})

await once(process, "SIGTERM")
await spoor.close()
