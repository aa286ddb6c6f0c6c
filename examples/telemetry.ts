import { Effect, Layer, Schema } from "effect"
import { Database, Job, Spoor, Worker } from "spoor"
import { Otel } from "spoor/otel"

const Charge = Job.make("Charge", { payload: Schema.Struct({ orderId: Schema.String }), queue: "billing" })

const Handlers = Charge.toLayer(({ orderId }) => Effect.withSpan(Effect.log(`Charged ${orderId}`), "call the bank"))

// #region layer
const Live = Worker.layer().pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layer()),
  // Last in the list, so that it starts first and is flushed after the worker has drained.
  Layer.provideMerge(Otel.layer({ serviceName: "shop" }))
)

const checkout = Effect.withSpan(Charge.run({ orderId: "A-17" }), "checkout")
// #endregion

await Effect.runPromise(Effect.provide(checkout, Live))
