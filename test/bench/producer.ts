/** Enqueues from a process of its own, so that a trial's memory is that of its worker alone. */
import { chunks } from "./payloads.ts"
import { open } from "./systems/spoor.ts"

const [jobs, when] = process.argv.slice(2)
const system = await open({ url: process.env.BENCH_URL ?? "", hasRows: async () => false, count: async () => 0 })
for (const chunk of chunks(Number(jobs)))
  await (when === "later" ? system.enqueueLater?.(chunk) : system.enqueueAll(chunk))
await system.close()
