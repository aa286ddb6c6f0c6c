/** A wholesale order fans out into a batch of parcels, and a continuation books the courier. */
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Schema from "effect/Schema"
import { Flow, Job, type Spoor, Throttle } from "../../../index.ts"
import { about } from "./Orders.ts"
import { Shop } from "./Shop.ts"

class BoxTorn extends Data.TaggedError("BoxTorn")<{ readonly message: string }> {}

export const TakeWholesaleOrder = Job.make("TakeWholesaleOrder", {
  displayName: "Take a wholesale order",
  description: "Splits an order into parcels. A torn one fails until it is retried.",
  payload: Schema.Struct({ orderId: Schema.Int, parcels: Schema.Int, torn: Schema.NullOr(Schema.Int) }),
  queue: "warehouse",
  transactional: true
})

const PackParcel = Job.make("PackParcel", {
  displayName: "Pack a parcel",
  description: "One of a wholesale order's batch. The goods come from the supplier's pallet, not from stock.",
  payload: Schema.Struct({ orderId: Schema.Int, parcel: Schema.Int, isTorn: Schema.Boolean }),
  queue: "warehouse",
  throttle: Throttle.semaphore("packing-benches", { limit: 2 })
})

const BookCourier = Job.make("BookCourier", {
  displayName: "Book a courier",
  description: "Runs once every parcel of a wholesale order has been packed.",
  payload: Schema.Struct({ orderId: Schema.Int }),
  queue: "warehouse"
})

/** The packers take a parcel every two seconds. */
const take = TakeWholesaleOrder.toLayer(({ orderId, parcels: count, torn }) => {
  const parcels = Array.from({ length: count }, (_, n) => ({ orderId, parcel: n + 1, isTorn: n + 1 === torn }))
  const packing = Flow.jobs(PackParcel, parcels, (_, n) => ({ ...about(orderId), delay: n * 2000 }))
  const courier = Flow.job(BookCourier, { orderId }, about(orderId))
  return Effect.asVoid(Flow.enqueue(Flow.batch(packing, about(orderId)).pipe(Flow.followedBy(courier))))
})

const pack = PackParcel.toLayer(
  Effect.fnUntraced(function* ({ isTorn, parcel }, job) {
    if (isTorn && job.attempt === 1)
      return yield* job.failPermanently(new BoxTorn({ message: `The box of parcel ${parcel} has torn` }))
    yield* Effect.flatMap(Random.nextBetween(20, 200), Effect.sleep)
    yield* Effect.log(`Parcel ${parcel} weighs ${yield* Random.nextIntBetween(4, 19)} kg`)
  })
)

const book = BookCourier.toLayer(({ orderId }) => Shop.use((shop) => shop.markShipped(orderId)))

/** The handlers of all three. */
export const handlers: Layer.Layer<never, never, Spoor | Shop> = Layer.mergeAll(take, pack, book)
