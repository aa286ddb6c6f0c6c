import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, type JobContext, Jobs, Spoor, Worker } from "spoor"

const reserve = (order: string) => Effect.as(Console.log(`Reserving ${order}`), "shelf 12")
const charge = (order: string, key: string) => Effect.as(Console.log(`Charging ${order}`), `ch_${key}`)
const ship = (order: string, from: string) => Effect.as(Console.log(`Shipping ${order}`), `parcel from ${from}`)

// #region order
export const Order = Job.make("Order", { payload: Schema.String, success: Schema.String })

const Approval = Schema.Struct({ by: Schema.String })

export const fulfil = Effect.fn(function* (order: string, job: JobContext) {
  const shelf = yield* job.step("reserve", Schema.String, reserve(order))
  // A step that is cut off runs again, so the gateway is given a key that stays the same.
  const receipt = yield* job.step("charge", Schema.String, charge(order, order), { timeout: "30 seconds" })
  const { by } = yield* job.receive("approval", Approval, { timeout: "3 days" })
  yield* job.sleep("time to cancel", "1 second")
  const parcel = yield* job.step("ship", Schema.String, ship(order, shelf))
  return `${parcel}, paid with ${receipt}, approved by ${by}`
})
// #endregion

const approve = (id: string) => Jobs.signal(id, "approval", { by: "finance" })

const shipAgain = (id: string) => Jobs.replay(id, { from: "ship" })

const asEnqueued = (id: string) => Jobs.get(id, { asOf: 1 })

const program = Effect.gen(function* () {
  const id = yield* Order.enqueue("A-17")
  yield* approve(id)
  yield* Console.log(yield* Order.await(id))
  yield* Order.await(yield* shipAgain(id))
  yield* Console.log(`At first, it was ${(yield* asEnqueued(id)).state}`)
})

const Live = Worker.layer().pipe(
  Layer.provide(Order.toLayer(fulfil)),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

if (import.meta.main) await Effect.runPromise(Effect.provide(program, Live))
