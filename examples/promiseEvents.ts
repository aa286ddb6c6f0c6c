// #region hook
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const Charge = Job.make("Charge", { payload: z.int(), success: z.string() })

const spoor = await Spoor.connect({ ambient: false })
const worker = await spoor.work([
  Charge.handle(async (cents) => `r-${cents}`),
  Charge.onSuccess("receipt", async ({ payload, result }) => console.log(`Receipt ${result} for ${payload} cents`))
])
// #endregion

await spoor.run(Charge, 500)
await worker.idle()
await spoor.close()
