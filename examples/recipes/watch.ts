import { setTimeout } from "node:timers/promises"
import { Job, Spoor } from "spoor/promise"

const Export = Job.make("Export", { unique: true })

const exporting = Export.handle(async (_, job) => {
  console.log(`Exporting, on attempt ${job.attempt}`)
  await setTimeout(60_000, undefined, { signal: job.signal })
})

// #region signals
const spoor = await Spoor.connect({ ambient: false })
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void spoor.close())

await spoor.work([exporting], { shutdownGrace: "1 second" })
// #endregion

await spoor.enqueue(Export)
