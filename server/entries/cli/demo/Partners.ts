/** The outside systems that the shop deals with. They are simulated, faults included, so nothing leaves the machine. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import { Throttle } from "../../../index.ts"

/** The payment gateway did not answer. Another attempt may work. */
export class GatewayTimeout extends Data.TaggedError("GatewayTimeout")<{ readonly message: string }> {}

/** The ledger refused what it was sent. */
export class LedgerRejected extends Data.TaggedError("LedgerRejected")<{
  readonly message: string
  readonly status?: number
  readonly cause?: unknown
}> {}

/** What `fetch` throws when a host refuses at each of its addresses. */
const unreachable = () => {
  const refused = (address: string) =>
    Object.assign(new Error(`connect ECONNREFUSED ${address}:443`), { code: "ECONNREFUSED", address, port: 443 })
  return new TypeError("fetch failed", { cause: new AggregateError(["192.0.2.10", "192.0.2.11"].map(refused)) })
}

const latency = (least: number, most: number) => Effect.flatMap(Random.nextBetween(least, most), Effect.sleep)

const GATEWAY_FAULT_RATE = 0.3

/** The gateway is down for part of every two minutes, the first time soon after the shop opens. */
const OUTAGE = { every: 120_000, from: 12_000, to: 38_000 }

/** Leaves the gateway alone while it is down. */
export const gatewayCircuit: Throttle.Throttle = Throttle.circuitBreaker("payment-gateway", {
  failures: 4,
  openFor: "15 seconds"
})

/** What the mail provider allows, for all kinds of mail together. */
export const mailRate: Throttle.Throttle = Throttle.slidingWindow("mail-provider", { limit: 12, per: "10 seconds" })

/** A payment gateway. It charges once for each key, and gives the charge's reference. */
export class Payments extends Context.Service<
  Payments,
  { readonly charge: (key: string, cents: number) => Effect.Effect<string, GatewayTimeout> }
>()("spoor/demo/Payments") {}

/** A mail provider. */
export class Mail extends Context.Service<Mail, { readonly send: (subject: string) => Effect.Effect<void> }>()(
  "spoor/demo/Mail"
) {}

/** An accounting system. It refuses the first three attempts at each upload. */
export class Ledger extends Context.Service<
  Ledger,
  { readonly upload: (cents: number, attempt: number) => Effect.Effect<void, LedgerRejected> }
>()("spoor/demo/Ledger") {}

/** An amount as the shop prints it. */
export const money = (cents: number): string =>
  (cents / 100).toLocaleString("en-US", { style: "currency", currency: "EUR" })

const gateway = Effect.map(Clock.currentTimeMillis, (openedAt) => ({
  charge: Effect.fnUntraced(function* (key: string, cents: number) {
    yield* Effect.log(`Charging ${money(cents)}`)
    yield* latency(200, 1200)
    const phase = ((yield* Clock.currentTimeMillis) - openedAt) % OUTAGE.every
    const isDown = phase >= OUTAGE.from && phase < OUTAGE.to
    if (!isDown && (yield* Random.next) >= GATEWAY_FAULT_RATE) return `ch_${key}`
    return yield* new GatewayTimeout({ message: `The payment gateway ${isDown ? "did not answer" : "answered 504"}` })
  })
}))

/** All three. */
export const layer: Layer.Layer<Payments | Mail | Ledger> = Layer.mergeAll(
  Layer.effect(Payments, gateway),
  Layer.succeed(Mail, { send: (subject) => Effect.andThen(latency(100, 600), Effect.log(`Sent "${subject}"`)) }),
  Layer.succeed(Ledger, {
    upload: Effect.fnUntraced(function* (cents: number, attempt: number) {
      yield* Effect.log(`Uploading takings of ${money(cents)}`)
      yield* latency(300, 800)
      if (attempt < 3)
        return yield* new LedgerRejected({ message: "The ledger is locked for maintenance", status: 423 })
      if (attempt === 3) return yield* new LedgerRejected({ message: "The ledger is offline", cause: unreachable() })
    })
  })
)
