import { Job, Spoor, Throttle } from "spoor/promise"
import { z } from "zod"

// #region define
const Summarise = Job.make("Summarise", {
  payload: z.object({ text: z.string() }),
  throttle: Throttle.tokenBucket("model-tokens", {
    limit: 60_000,
    per: "1 hour",
    burst: 10_000,
    cost: ({ text }) => text.length / 4
  })
})
// #endregion

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([Summarise.handle(() => undefined)])

const page = { text: "word ".repeat(6400) }
await spoor.enqueue(Summarise, page)
const second = await spoor.enqueue(Summarise, page)
for await (const { state } of spoor.jobs.watch(second)) if (state === "throttled") break
const { waitingOn } = await spoor.jobs.get(second)
if (waitingOn?._tag === "Throttle") console.log(`Costs ${waitingOn.cost}, with ${waitingOn.available} left`)

await spoor.enqueue(Summarise, { text: page.text.repeat(2) }).catch((error: unknown) => console.log(String(error)))
await spoor.close()
