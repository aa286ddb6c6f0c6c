/** Keeping the shop's search index up to date. Its API takes many changes in one request, and few requests. */
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Schema from "effect/Schema"
import { Job, type Spoor, Throttle } from "../../../index.ts"

const IndexPage = Job.make("IndexPage", {
  displayName: "Index a page",
  description: "Waits for other pages of its language, so that up to eight go to the search service in one call.",
  payload: Schema.Struct({ language: Schema.String, page: Schema.Int }),
  queue: "office"
})

/** Changes a few pages. English ones fill their calls, and German ones go when their wait is over. */
export const changePages: Effect.Effect<unknown, unknown, Spoor> = Effect.flatMap(
  Random.nextIntBetween(1, 500),
  (page) => IndexPage.enqueueAll(["en", "en", "en", "de"].map((language, n) => ({ language, page: page + n })))
)

export const handlers: Layer.Layer<never, unknown, Spoor> = IndexPage.handleMany(
  Effect.fnUntraced(function* (items) {
    yield* Effect.sleep("400 millis")
    for (const { job } of items) yield* job.within(Effect.log(`Indexed in a call of ${items.length}`))
  }),
  {
    size: 8,
    wait: "20 seconds",
    key: "language",
    throttle: Throttle.slidingWindow("search-api", { limit: 2, per: "10 seconds" })
  }
)
