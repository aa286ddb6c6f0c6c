/** What keeps the shop busy: a trickle of orders, and the office's rounds. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type * as Scope from "effect/Scope"
import { SqlClient } from "effect/sql/SqlClient"
import { Jobs, Queues, Schedules, type Spoor } from "../../../index.ts"
import { supervise } from "../../../storage/database/Supervise.ts"
import { archiveQuarter, postEntries } from "./Books.ts"
import { describeProducts } from "./Copy.ts"
import { BuildSalesReport, PrintCatalogue, SendOffer, SyncLedger } from "./Office.ts"
import { about, ChargeOrder, EngraveOrder } from "./Orders.ts"
import { changePages } from "./Search.ts"
import { Shop } from "./Shop.ts"
import { TakeWholesaleOrder } from "./Wholesale.ts"

/** Orders some of any product. The order and its job are stored together or not at all. */
const order = Effect.fnUntraced(function* <E>(
  quantity: number,
  enqueue: (orderId: number) => Effect.Effect<string, E, Spoor>
) {
  const shop = yield* Shop
  const { sku } = yield* Random.choice(yield* shop.products)
  return yield* (yield* SqlClient).withTransaction(Effect.flatMap(shop.placeOrder(sku, quantity), enqueue))
})

const placeOrder = Effect.flatMap(Random.nextIntBetween(1, 3), (quantity) =>
  order(quantity, (orderId) => ChargeOrder.enqueue({ orderId }, about(orderId)))
)

const placeWholesaleOrder = Effect.fnUntraced(function* (isUnlucky: boolean) {
  const parcels = yield* Random.nextIntBetween(6, 12)
  const torn = isUnlucky ? yield* Random.nextIntBetween(1, parcels) : null
  yield* order(parcels, (orderId) => TakeWholesaleOrder.enqueue({ orderId, parcels, torn }, about(orderId)))
})

/** Half of the customers approve their proofs. The other orders wait for whoever runs the demo to signal them. */
const placeEngravedOrder = Effect.gen(function* () {
  const id = yield* order(1, (orderId) => EngraveOrder.enqueue({ orderId }, about(orderId)))
  yield* Effect.sleep("20 seconds")
  // Whoever runs the demo may have deleted it.
  if (yield* Random.nextBoolean) yield* Effect.catchTag(Jobs.signal(id, "approval"), "JobNotFound", () => Effect.void)
})

const OPENING_ORDERS = 6

const subscribers = Array.from({ length: 30 }, (_, n) => ({ subscriber: n + 1 }))

/** Repeats an effect until the scope closes. */
export const every = <E, R>(
  name: string,
  pause: Duration.Input,
  effect: Effect.Effect<unknown, E, R>
): Effect.Effect<unknown, never, R | Scope.Scope> =>
  Effect.forkScoped(supervise(name, Effect.andThen(effect, Effect.sleep(pause))))

/** Starts the traffic, until the scope closes. The first page that anyone opens already has jobs on it. */
export const start: Effect.Effect<void, unknown, Spoor | SqlClient | Shop | Scope.Scope> = Effect.gen(function* () {
  yield* Effect.replicateEffect(placeOrder, OPENING_ORDERS)
  yield* Effect.all([Queues.pause("archive"), archiveQuarter, PrintCatalogue.enqueue()])
  yield* Schedules.set("year-end-sync", {
    job: SyncLedger,
    cron: "0 23 31 12 *",
    timezone: "Europe/Berlin",
    paused: true
  })
  yield* every("demo books", "20 seconds", postEntries)
  yield* every("demo search", "5 seconds", changePages)
  yield* every("demo shop", "3 seconds", placeOrder)
  yield* every("demo wholesale", "30 seconds", placeWholesaleOrder(false))
  yield* every("demo torn parcel", "5 minutes", placeWholesaleOrder(true))
  yield* every("demo engraving", "20 seconds", placeEngravedOrder)
  yield* every("demo report", "1 minute", BuildSalesReport.enqueue())
  yield* every("demo offers", "1 minute", SendOffer.enqueueAll(subscribers))
  yield* every("demo descriptions", "1 minute", describeProducts)
  yield* every("demo ledger", "3 minutes", SyncLedger.enqueue())
})
