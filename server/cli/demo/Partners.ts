/** The outside systems that the shop deals with. They are simulated, faults included, so nothing leaves the machine. */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"

/** The payment gateway did not answer. Another attempt may work. */
export class GatewayTimeout extends Data.TaggedError("GatewayTimeout")<{ readonly message: string }> {}

/** The ledger refused the upload, as it always will. */
export class LedgerRejected extends Data.TaggedError("LedgerRejected")<{ readonly message: string }> {}

const latency = (least: number, most: number) => Effect.flatMap(Random.nextBetween(least, most), Effect.sleep)

const GATEWAY_FAULT_RATE = 0.3

/** A payment gateway. It charges once for each key, and gives the charge's reference. */
export class Payments extends Context.Service<
  Payments,
  { readonly charge: (key: string, cents: number) => Effect.Effect<string, GatewayTimeout> }
>()("spoor/demo/Payments") {}

/** A mail provider. */
export class Mail extends Context.Service<Mail, { readonly send: (subject: string) => Effect.Effect<void> }>()(
  "spoor/demo/Mail"
) {}

/** An accounting system. */
export class Ledger extends Context.Service<
  Ledger,
  { readonly upload: (cents: number) => Effect.Effect<void, LedgerRejected> }
>()("spoor/demo/Ledger") {}

/** An amount as the shop prints it. */
export const money = (cents: number): string =>
  (cents / 100).toLocaleString("en-US", { style: "currency", currency: "EUR" })

/** All three. */
export const layer: Layer.Layer<Payments | Mail | Ledger> = Layer.mergeAll(
  Layer.succeed(Payments, {
    charge: Effect.fnUntraced(function* (key: string, cents: number) {
      yield* Effect.log(`Charging ${money(cents)}`)
      yield* latency(200, 1200)
      if ((yield* Random.next) >= GATEWAY_FAULT_RATE) return `ch_${key}`
      return yield* new GatewayTimeout({ message: "The payment gateway answered 504" })
    })
  }),
  Layer.succeed(Mail, { send: (subject) => Effect.andThen(latency(100, 600), Effect.log(`Sent "${subject}"`)) }),
  Layer.succeed(Ledger, {
    upload: Effect.fnUntraced(function* (cents: number) {
      yield* Effect.log(`Uploading takings of ${money(cents)}`)
      yield* latency(300, 800)
      return yield* new LedgerRejected({ message: "The ledger's API key has been revoked" })
    })
  })
)
