// #region batch
import { Flow, Job, Message, Spoor } from "spoor/promise"
import { z } from "zod"

const Resize = Job.make("Resize", { payload: z.string() })
const Notify = Job.make("Notify", { payload: z.string() })

const spoor = await Spoor.connect({ ambient: false })

const resizing = Flow.batch(Flow.jobs(Resize, ["beach.jpg", "hills.jpg"]))
const { id } = await spoor.enqueueFlow(Flow.chain([resizing, Flow.job(Notify, "The album is ready")]))
// #endregion

// #region chain
const Fetch = Job.make("Fetch", { payload: z.string(), success: z.array(z.int()) })
const Sum = Job.make("Sum", { payload: z.array(z.int()), success: z.int() })

// Sum's payload is Fetch's result. If the two did not fit, this would not compile.
const total = (page: string) => Flow.job(Fetch, page).pipe(Flow.andThen(Sum))
// #endregion

// #region graph
const Compare = Job.make("Compare", { success: z.int() })

const comparison = Flow.graph(
  { old: total("2029"), new: total("2030"), compare: Flow.job(Compare, undefined) },
  { compare: ["old", "new"] }
)

const comparing = Compare.handle(async (_, job) => (await job.resultOf(Sum, "new")) - (await job.resultOf(Sum, "old")))
// #endregion

// #region message
const OrderPlaced = Message.make("OrderPlaced", { payload: z.object({ order: z.int() }) })

const SendReceipt = OrderPlaced.subscriber("SendReceipt", { queue: "mail", maxAttempts: 10 })
const sending = SendReceipt.handle(async ({ order }) => console.log(`Receipt for order ${order}`))

const announce = (order: number) => spoor.publish(OrderPlaced, { order })
// #endregion

const worker = await spoor.work([
  Resize.handle(async () => console.log("Resized a photo")),
  Notify.handle(async (text) => console.log(text)),
  Fetch.handle((page) => page.split("").map(Number)),
  Sum.handle((numbers) => numbers.reduce((sum, number) => sum + number, 0)),
  comparing,
  sending
])
await spoor.await(Notify, id)
console.log(`Difference: ${await spoor.await(Compare, (await spoor.enqueueFlow(comparison)).id)}`)
await announce(1042)
await worker.idle()
await spoor.close()
