/** An order's way through the shop. Each job enqueues the next, so they share a trace. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type { SqlClient } from "effect/sql/SqlClient"
import { Actor, CurrentJob, Job, Message, Retry, type Spoor, Throttle } from "../../../index.ts"
import { Customer, customerOf, handlers as customers } from "./Customers.ts"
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
  description: "Marks it as shipped, in the transaction that records the job's success.",
  payload,
  queue: "warehouse",
  transactional: true,
  throttle: orderMutex
})

const Line = Schema.Struct({ orderId: Schema.Int, quantity: Schema.Int })

/** An actor for each product. Its messages run one at a time, so two orders cannot both take the last one. */
const Stock = Actor.make("Stock", {
  state: Schema.Struct({ onHand: Schema.Int, sold: Schema.Int, backorders: Schema.Array(Line) }),
  initial: { onHand: 4, sold: 0, backorders: [] },
  messages: {
    take: { description: "Ships a paid order, or keeps it for the next delivery.", payload: Line, queue: "warehouse" },
    deliver: {
      description: "A timer that fills the shelf. However many orders ask, only one is under way for each product.",
      queue: "warehouse",
      unique: true
    }
  }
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
const LOW_STOCK = 5

const FULL_STOCK = 20

/** Options that let the dashboard find all the jobs of an order. */
export const about = (orderId: number): { readonly tags: ReadonlyArray<string> } => ({ tags: [`order:${orderId}`] })

const findOrder = Effect.fnUntraced(function* (id: number) {
  const job = yield* CurrentJob
  return yield* Effect.catchTag((yield* Shop).order(id), "UnknownOrder", job.failPermanently)
})

const charge = ChargeOrder.toLayer(
  Effect.fnUntraced(function* ({ orderId }) {
    const order = yield* findOrder(orderId)
    // This may run again after a crash, so both the charge and the message have a key.
    const reference = yield* (yield* Payments).charge(`order_${orderId}`, order.cents)
    yield* (yield* Shop).markPaid(orderId)
    const options = { ...about(orderId), idempotencyKey: `ship:${orderId}` }
    yield* Stock.of(order.sku)
      .tell("take", { orderId, quantity: order.quantity }, options)
      .pipe(Effect.catchTag("IdempotencyConflict", () => Effect.log("Its shipping is already arranged")))
    return { charge: reference }
  })
)

const sendOff = ({ orderId }: typeof Line.Type) => ShipOrder.enqueue({ orderId }, about(orderId))

// Each message's new state commits with the jobs and the timer that it sends.
const stock = Stock.toLayer({
  take: Effect.fnUntraced(function* (line, actor) {
    const { backorders, onHand, sold } = actor.state
    if (line.quantity > onHand) yield* actor.setState({ onHand, sold, backorders: [...backorders, line] })
    else {
      yield* actor.setState({ onHand: onHand - line.quantity, sold: sold + line.quantity, backorders })
      yield* sendOff(line)
    }
    if (onHand - line.quantity < LOW_STOCK) yield* Stock.of(actor.key).tell("deliver", undefined, { delay: "1 minute" })
  }),
  deliver: Effect.fnUntraced(function* (_, actor) {
    const { backorders } = actor.state
    const sold = backorders.reduce((sum, { quantity }) => sum + quantity, actor.state.sold)
    yield* actor.setState({ onHand: FULL_STOCK, sold, backorders: [] })
    yield* Effect.forEach(backorders, sendOff)
  })
})

const ship = ShipOrder.toLayer(
  Effect.fnUntraced(function* ({ orderId }) {
    const { product, quantity } = yield* findOrder(orderId)
    yield* (yield* Shop).markShipped(orderId)
    yield* Effect.log(`Packed ${quantity} × ${product}`)
    yield* OrderShipped.publish({ orderId }, about(orderId))
    yield* AskForReview.enqueue({ orderId }, { ...about(orderId), delay: "2 minutes" })
  })
)

const receipt = SendReceipt.toLayer(
  Effect.fnUntraced(function* ({ orderId }) {
    const { cents } = yield* findOrder(orderId)
    yield* (yield* Mail).send(`Your receipt for order ${orderId}: ${money(cents)}`)
  })
)

const points = AwardPoints.toLayer(
  Effect.fnUntraced(function* ({ orderId }) {
    const earned = { points: Math.floor((yield* findOrder(orderId)).cents / 100) }
    const options = { ...about(orderId), idempotencyKey: `points:${orderId}` }
    yield* Customer.of(customerOf(orderId))
      .tell("earn", earned, options)
      .pipe(Effect.catchTag("IdempotencyConflict", () => Effect.void))
    return earned
  })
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
  stock,
  customers,
  receipt,
  points,
  review,
  engrave
)
