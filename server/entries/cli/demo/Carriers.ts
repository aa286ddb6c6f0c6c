/** Tracking parcels. Each carrier has its own rate limit, so a busy one does not delay the others. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Schema from "effect/Schema"
import { Job, type Spoor, Throttle } from "../../../index.ts"

/** How many parcels each carrier has on the road. */
const PARCELS = { post: 7, express: 4, freight: 2, bicycle: 1 }

const STAGES = ["collected", "at the depot", "out for delivery", "delivered"] as const

const TrackParcel = Job.make("TrackParcel", {
  displayName: "Track a parcel",
  description: "Asks a carrier where a parcel is. Each carrier allows four questions in ten seconds.",
  payload: Schema.Struct({ carrier: Schema.String, parcel: Schema.Int }),
  success: Schema.Literals(STAGES),
  queue: "warehouse",
  unique: true,
  throttle: Throttle.slidingWindow("carrier-api", { key: "carrier", limit: 4, per: "10 seconds" })
})

const PollCarriers = Job.make("PollCarriers", {
  displayName: "Poll the carriers",
  description: "Has every parcel on the road tracked, three times a minute.",
  queue: "warehouse",
  schedule: { cron: "*/20 * * * * *", overlap: "skip" }
})

const parcels = Object.entries(PARCELS).flatMap(([carrier, count]) =>
  Array.from({ length: count }, (_, n) => ({ carrier, parcel: n + 1 }))
)

const track = TrackParcel.toLayer(() =>
  Effect.andThen(Effect.flatMap(Random.nextBetween(20, 300), Effect.sleep), Random.choice(STAGES))
)

const poll = PollCarriers.toLayer(() => Effect.asVoid(TrackParcel.enqueueAll(parcels)))

/** The handlers of both. */
export const handlers: Layer.Layer<never, never, Spoor> = Layer.merge(track, poll)
