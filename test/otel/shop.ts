/** Jobs for `spoor work`. It imports Spoor by path, since in a child `spoor` is the last build. */
import { trace } from "@opentelemetry/api"
import { Effect, Layer } from "effect"
import { Job, Retry } from "../../server/index.ts"

export const Order = Job.make("Order", { queue: "orders" })
export const Mail = Job.make("Mail", { queue: "mail", retry: Retry.delays([0]) })

/** As an instrumented library would make its span, which knows nothing of Effect. */
const callLibrary = Effect.promise(async () => {
  await Promise.resolve()
  trace.getTracer("library").startSpan("library call").end()
})

export const handlers = Layer.merge(
  Order.toLayer(() => Effect.withSpan(Effect.andThen(Effect.log("Packed"), Mail.run()), "pack")),
  Mail.toLayer((_, { attempt }) => (attempt === 1 ? Effect.fail(new RangeError("mailbox full")) : callLibrary))
)
