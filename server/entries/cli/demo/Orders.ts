/** An order's way through the shop. Each job enqueues the next, so they share a trace. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type { SqlClient } from "effect/sql/SqlClient"
import { CurrentJob, Job, Message, Retry, type Spoor, Throttle } from "../../../index.ts"
import { gatewayCircuit, Mail, mailRate, money, Payments } from "./Partners.ts"
import { Shop } from "./Shop.ts"

const payload = Schema.Struct({ orderId: Schema.Int })

/** An order is not shipped while the job that charged it is still running. */
const orderMutex = Throttle.mutex("order", { key: "orderId" })

/** The flaky one. */
export const ChargeOrder = Job.make("ChargeOrder", {
  displayName: "Charge an order",
  description: "Takes the payment, through a gateway that times out on three calls in ten and is sometimes down.",
  payload,
  success: Schema.Struct({ charge: Schema.String }),
  queue: "billing",
  maxAttempts: 4,
  timeout: "10 seconds",
  retry: Retry.exponential("3 seconds"),
  throttle: [orderMutex, gatewayCircuit]
})

const ShipOrder = Job.make("ShipOrder", {
  displayName: "Ship an order",
  description: "Takes the goods out of stock, in the transaction that records the job's success.",
  payload,
  success: Schema.Struct({ stockLeft: Schema.Int }),
  queue: "warehouse",
  transactional: true,
  throttle: orderMutex
})

/** The unique one. */
export const Restock = Job.make("Restock", {
  displayName: "Restock a product",
  description: "Fills a shelf. However many orders ask, only one is under way for each product.",
  payload: Schema.Struct({ sku: Schema.String }),
  queue: "warehouse",
  unique: true
})

/** The warehouse publishes it without knowing who listens. */
const OrderShipped = Message.make("OrderShipped", { payload })

const SendReceipt = OrderShipped.subscriber("SendReceipt", {
  displayName: "Send a receipt",
  description: "One of two subscribers to the message OrderShipped.",
  queue: "mail",
  throttle: mailRate
})

const AwardPoints = OrderShipped.subscriber("AwardPoints", {
  displayName: "Award loyalty points",
  description: "One of two subscribers to the message OrderShipped.",
  success: Schema.Struct({ points: Schema.Int }),
  queue: "office"
})

const AskForReview = Job.make("AskForReview", {
  displayName: "Ask for a review",
  payload,
  queue: "mail",
  priority: -1,
  throttle: mailRate
})

/** Below this a product is restocked. */
export const LOW_STOCK = 5

const FULL_STOCK = 60

/** Options that let the dashboard find all the jobs of an order. */
export const about = (orderId: number): { readonly tags: ReadonlyArray<string> } => ({ tags: [`order:${orderId}`] })

const findOrder = Effect.fnUntraced(function* (id: number) {
  const job = yield* CurrentJob
  return yield* Effect.catchTag((yield* Shop).order(id), "UnknownOrder", job.failPermanently)
})

const charge = ChargeOrder.toLayer(
  Effect.fnUntraced(function* ({ orderId }) {
    const order = yield* findOrder(orderId)
    // This may run again after a crash, so both the charge and the next job have a key.
    const reference = yield* (yield* Payments).charge(`order_${orderId}`, order.cents)
    yield* (yield* Shop).markPaid(orderId)
    yield* ShipOrder.enqueue({ orderId }, { ...about(orderId), idempotencyKey: `ship:${orderId}` }).pipe(
      Effect.catchTag("IdempotencyConflict", () => Effect.log("Its shipping is already arranged"))
    )
    return { charge: reference }
  })
)

const ship = ShipOrder.toLayer(
  Effect.fnUntraced(function* ({ orderId }, job) {
    const shop = yield* Shop
    const { product, quantity, sku } = yield* findOrder(orderId)
    const stockLeft = yield* shop.takeStock(sku, quantity)
    if (stockLeft === undefined) {
      yield* Effect.logWarning(`${product} is out of stock`)
      return yield* job.snooze("20 seconds")
    }
    yield* shop.markShipped(orderId)
    yield* Effect.log(`Packed ${quantity} × ${product}`)
    yield* OrderShipped.publish({ orderId }, about(orderId))
    yield* AskForReview.enqueue({ orderId }, { ...about(orderId), delay: "2 minutes" })
    if (stockLeft < LOW_STOCK) yield* Restock.enqueue({ sku }, { delay: "30 seconds" })
    return { stockLeft }
  })
)

const restock = Restock.toLayer(({ sku }) => Shop.use((shop) => shop.fillStock(sku, FULL_STOCK)))

const receipt = SendReceipt.toLayer(
  Effect.fnUntraced(function* ({ orderId }) {
    const { cents } = yield* findOrder(orderId)
    yield* (yield* Mail).send(`Your receipt for order ${orderId}: ${money(cents)}`)
  })
)

const points = AwardPoints.toLayer(({ orderId }) =>
  Effect.map(findOrder(orderId), ({ cents }) => ({ points: Math.floor(cents / 100) }))
)

const review = AskForReview.toLayer(
  Effect.fnUntraced(function* ({ orderId }) {
    const { product } = yield* findOrder(orderId)
    yield* (yield* Mail).send(`${product}: how do you like it?`)
  })
)

/** An engraved order is one durable handler, which waits for its customer to approve a proof. */
export const EngraveOrder = Job.make("EngraveOrder", {
  displayName: "Engrave an order",
  description: 'Sends a proof, and waits for the signal "approval". Then it charges, lets the lacquer dry, and ships.',
  payload,
  success: Schema.Literals(["shipped", "lapsed"]),
  queue: "warehouse",
  maxAttempts: 8,
  retry: Retry.exponential("3 seconds")
})

const engrave = EngraveOrder.toLayer(
  Effect.fnUntraced(function* ({ orderId }, job) {
    const [shop, mail, payments] = [yield* Shop, yield* Mail, yield* Payments]
    const { cents, product } = yield* Effect.catchTag(shop.order(orderId), "UnknownOrder", job.failPermanently)
    yield* job.step("send proof", Schema.Void, mail.send(`A proof of your engraved ${product}`))
    if (!(yield* Effect.isSuccess(job.receive("approval", Schema.Json, { timeout: "10 minutes" })))) return "lapsed"
    yield* job.step("charge", Schema.String, payments.charge(`order_${orderId}`, cents), { timeout: "10 seconds" })
    yield* job.sleep("let the lacquer dry", "20 seconds")
    yield* job.step("ship", Schema.Void, shop.markShipped(orderId))
    return "shipped"
  })
)

export const handlers: Layer.Layer<never, never, Spoor | SqlClient | Shop | Payments | Mail> = Layer.mergeAll(
  charge,
  ship,
  restock,
  receipt,
  points,
  review,
  engrave
)
