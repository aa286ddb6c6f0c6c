import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const spoor = await Spoor.connect({ ambient: false })

// #region erase
const SendReceipt = Job.make("SendReceipt", { payload: z.object({ to: z.email() }) })

const id = await spoor.enqueue(SendReceipt, { to: "ada@example.com" }, { tags: ["customer:17"] })

const erased = await spoor.jobs.erase({ tag: "customer:17" }, { by: "request 2041" })
// #endregion

const { payload, state } = await spoor.jobs.get(id)
console.log(`Erased ${erased} job: ${state}, with the payload ${JSON.stringify(payload)}`)
await spoor.close()
