import { Job, Spoor, Throttle, ThrottleRefused } from "spoor/promise"
import { z } from "zod"

// #region define
const ChargeOrder = Job.make("ChargeOrder", {
  payload: z.object({ orderId: z.string() }),
  queue: "billing",
  throttle: [
    Throttle.mutex("order", { key: (order) => order.orderId }),
    Throttle.slidingWindow("payments-api", { limit: 100, per: "1 second" })
  ]
})
// #endregion

// #region limits
const spoor = await Spoor.connect({
  ambient: false,
  queues: {
    video: { concurrency: 4 }, // on all workers together
    mail: { throttle: Throttle.slidingWindow("mail-provider", { limit: 100, per: "1 second" }) },
    exports: { fair: { key: "tenant" } }
  },
  longJobs: { over: "1 hour", queue: "long" }
})
// #endregion

const handlers = [ChargeOrder.handle(({ orderId }) => console.log(`Charged ${orderId}`))]

// #region groups
await spoor.work(handlers, {
  groups: {
    quick: {
      concurrency: 20,
      queues: [
        { name: "billing", weight: 60 },
        { name: "mail", weight: 30 },
        { name: "default", weight: 10, concurrency: 5 } // at most 5 of the 20 slots
      ]
    },
    heavy: { concurrency: 1, queues: ["exports", "video", "long"] }
  }
})
// #endregion

// #region refuse
const SendCode = Job.make("SendCode", {
  payload: z.object({ phone: z.string() }),
  throttle: Throttle.slidingWindow("codes", { key: "phone", limit: 2, per: "1 hour", onLimit: "refuse" })
})

const requestCode = async (phone: string) => {
  try {
    await spoor.enqueue(SendCode, { phone })
    return "sent"
  } catch (error) {
    if (error instanceof ThrottleRefused) return "try later"
    throw error
  }
}
// #endregion

await spoor.run(ChargeOrder, { orderId: "A-17" })
for (let n = 1; n <= 3; n++) console.log(`Code ${n}: ${await requestCode("555-0100")}`)
await spoor.close()
