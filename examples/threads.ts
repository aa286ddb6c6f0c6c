import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const CountPrimes = Job.make("CountPrimes", { payload: z.object({ below: z.int() }), success: z.int() })

const counting = CountPrimes.handleInThread(new URL("./countPrimes.ts", import.meta.url), { threads: 2 })

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([counting])

console.log(await spoor.run(CountPrimes, { below: 1_000_000 }))

// The timeout ends the thread in the middle of its loop.
const endless = spoor.run(CountPrimes, { below: 1e15 }, { timeout: "200 millis", maxAttempts: 1 })
console.log(await endless.catch(() => "Out of time"))

await spoor.close()
