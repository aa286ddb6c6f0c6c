/** Sending prices to a marketplace, which sometimes answers 429, and does not list every product. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Schema from "effect/Schema"
import { Job, JobTypes, type Spoor, Throttle } from "../../../index.ts"

class Refused extends Schema.TaggedError<Refused>()("Refused", { status: Schema.Int, message: Schema.String }) {}

const SendPrice = Job.make("SendPrice", {
  displayName: "Send a price",
  description: "After a 429, all prices for that country wait. A 404 does not count against the circuit breaker.",
  payload: Schema.Struct({ country: Schema.String, listing: Schema.Int }),
  error: Refused,
  queue: "office",
  unique: true,
  throttle: [
    Throttle.semaphore("marketplace", { key: "country", limit: 2 }),
    Throttle.circuitBreaker("marketplace-up", { counts: (error: Refused) => error.status >= 500 })
  ]
})

const UpdatePrices = Job.make("UpdatePrices", {
  displayName: "Update the prices",
  description: "Sends the prices once a minute. Every tenth minute, it pauses that for the marketplace's upkeep.",
  queue: "office",
  schedule: { cron: "* * * * *", overlap: "skip" }
})

const listings = ["de", "fr"].flatMap((country) => Array.from({ length: 6 }, (_, n) => ({ country, listing: n + 1 })))

const send = SendPrice.toLayer(
  Effect.fnUntraced(function* (_, job) {
    yield* Effect.flatMap(Random.nextBetween(20, 200), Effect.sleep)
    const luck = yield* Random.next
    if (luck < 0.12) return yield* job.holdThrottle("marketplace", "20 seconds")
    if (luck < 0.2 && job.attempt === 1) return yield* new Refused({ status: 404, message: "It is not listed yet" })
  })
)

const update = UpdatePrices.toLayer(
  Effect.fnUntraced(function* (_, { schedule }) {
    if ((schedule?.tickAt.getUTCMinutes() ?? 0) % 10 === 5) yield* JobTypes.pause("SendPrice", { for: "30 seconds" })
    yield* SendPrice.enqueueAll(listings)
  })
)

/** The handlers of both. */
export const handlers: Layer.Layer<never, never, Spoor> = Layer.merge(send, update)
