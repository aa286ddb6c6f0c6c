/** The shop's back office. Each of these is unique, so none piles up. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { Job, Jobs, Retry, type Spoor } from "../../../index.ts"
import { Ledger, Mail, mailRate, money } from "./Partners.ts"
import { Shop } from "./Shop.ts"

/** The slow one. */
export const BuildSalesReport = Job.make("BuildSalesReport", {
  displayName: "Build the sales report",
  description: "Takes 40 seconds, with progress and logs. Try cancelling it.",
  success: Schema.Struct({ units: Schema.Int, takings: Schema.String }),
  queue: "office",
  unique: true,
  schedule: { cron: "30 6 * * 1-5", timezone: "Europe/Berlin" }
})

/** The one that fails until it is retried by hand. */
export const SyncLedger = Job.make("SyncLedger", {
  displayName: "Sync the ledger",
  description: "Fails three times and ends as a dead letter, which a hook reports. Retry it, and it succeeds.",
  queue: "office",
  retry: Retry.delays(["1 second", "3 seconds"]),
  unique: true
})

/** The one that comes in bursts. Receipts share its rate limit, and go first. */
export const SendOffer = Job.make("SendOffer", {
  displayName: "Send an offer",
  description: "Mails one subscriber. Thirty are enqueued at once, and wait for the mail provider's rate limit.",
  payload: Schema.Struct({ subscriber: Schema.Int }),
  queue: "mail",
  priority: -2,
  throttle: mailRate,
  unique: true
})

/** The one that no worker serves. */
export const PrintCatalogue = Job.make("PrintCatalogue", { queue: "print-shop", unique: true })

/** Retention leaves dead letters alone and knows nothing of orders, so this keeps both bounded. */
export const TidyUp = Job.make("TidyUp", {
  displayName: "Tidy up",
  description: "Deletes old orders and old dead letters, and looks for empty shelves.",
  success: Schema.Struct({ orders: Schema.Int, deadLetters: Schema.Int }),
  queue: "office",
  unique: true,
  schedule: { every: "45 seconds" }
})

const REPORT_MILLIS = 40_000
const KEPT_ORDERS = 5000
const KEPT_DEAD_LETTERS = 25

const report = BuildSalesReport.toLayer(
  Effect.fnUntraced(
    function* (_, job) {
      const shop = yield* Shop
      const products = yield* shop.products
      yield* Effect.log(`Adding up ${products.length} products`)
      let [units, cents] = [0, 0]
      for (const [done, { name, sku }] of products.entries()) {
        yield* job.progress(done / products.length, `Product ${done + 1} of ${products.length}: ${name}`)
        yield* Effect.sleep(REPORT_MILLIS / products.length)
        const sales = yield* shop.salesOf(sku)
        yield* Effect.log(`${name}: ${sales.units} sold, for ${money(sales.cents)}`)
        units += sales.units
        cents += sales.cents
      }
      yield* job.progress(1)
      return { units, takings: money(cents) }
    },
    Effect.onInterrupt(() => Effect.logWarning("Stopped before the end, so the draft is discarded"))
  )
)

const sync = SyncLedger.toLayer(
  Effect.fnUntraced(function* (_, job) {
    const shop = yield* Shop
    const sales = yield* Effect.forEach(yield* shop.products, ({ sku }) => shop.salesOf(sku))
    yield* (yield* Ledger).upload(
      sales.reduce((sum, { cents }) => sum + cents, 0),
      job.attempt
    )
  })
)

const alarm = SyncLedger.onDeadLetter("TellTheAccountant", ({ failure }) =>
  Mail.use((mail) => mail.send(`The ledger was not synced: ${failure?.message ?? "no reason was given"}`))
)

const offer = SendOffer.toLayer(({ subscriber }) =>
  Mail.use((mail) => mail.send(`This week's offers, for subscriber ${subscriber}`))
)

const tidy = TidyUp.toLayer(
  Effect.fnUntraced(function* () {
    const shop = yield* Shop
    const old = (yield* Jobs.list({ state: "dead_letter", limit: 1000 })).data.slice(KEPT_DEAD_LETTERS)
    yield* Effect.forEach(old, ({ id }) => Jobs.delete(id))
    return { orders: yield* shop.keepOrders(KEPT_ORDERS), deadLetters: old.length }
  })
)

/** The hook, and the handlers of all but the catalogue. */
export const handlers: Layer.Layer<never, unknown, Spoor | Shop | Ledger | Mail> = Layer.mergeAll(
  report,
  sync,
  alarm,
  offer,
  tidy
)
