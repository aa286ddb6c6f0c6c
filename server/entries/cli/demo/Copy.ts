/** Product descriptions, from a language model whose provider sells tokens by the minute. */
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Schema from "effect/Schema"
import { Job, type Spoor, Throttle } from "../../../index.ts"

const WriteDescription = Job.make("WriteDescription", {
  displayName: "Write description",
  description: "Takes its tokens from the model's bucket. A long text keeps its place while the bucket fills.",
  payload: Schema.Struct({ tokens: Schema.Int }),
  queue: "office",
  throttle: Throttle.tokenBucket("language-model", { limit: 12_000, per: "1 minute", burst: 4000, cost: "tokens" })
})

export const handlers: Layer.Layer<never, never, Spoor> = WriteDescription.toLayer(({ tokens }) =>
  Effect.andThen(Effect.sleep(tokens / 4), Effect.log(`Wrote a text of ${tokens} tokens`))
)

/** One long text among short ones, which together cost more than a burst. */
export const describeProducts: Effect.Effect<unknown, unknown, Spoor> = Effect.flatMap(
  Effect.replicateEffect(Random.nextIntBetween(300, 900), 10),
  (sizes) => WriteDescription.enqueueAll(sizes.with(5, 3500).map((tokens) => ({ tokens })))
)
