import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Jobs, Spoor, Throttle, Worker } from "spoor"

const ChargeOrder = Job.make("ChargeOrder", {
  payload: Schema.Struct({ orderId: Schema.String }),
  queue: "billing",
  throttle: [
    Throttle.mutex("order", { key: (order) => order.orderId }),
    Throttle.slidingWindow("payments-api", { limit: 100, per: "1 second" })
  ]
})

const SendCode = Job.make("SendCode", {
  payload: Schema.Struct({ phone: Schema.String }),
  throttle: Throttle.slidingWindow("codes", { key: "phone", limit: 2, per: "1 hour", onLimit: "refuse" })
})

const requestCode = (phone: string) =>
  SendCode.enqueue({ phone }).pipe(
    Effect.as("sent"),
    Effect.catchTag("ThrottleRefused", () => Effect.succeed("try later"))
  )

const program = Effect.gen(function* () {
  yield* ChargeOrder.enqueue({ orderId: "A-17" })
  const second = yield* ChargeOrder.enqueue({ orderId: "A-17" })
  const { waitingOn } = yield* Effect.repeat(Jobs.get(second), { until: (job) => job.state === "throttled" })
  if (waitingOn?._tag === "Throttle")
    yield* Console.log(`Waits for ${waitingOn.kind} ${waitingOn.name}:${waitingOn.key}`)

  const answers = yield* Effect.replicateEffect(requestCode("555-0100"), 3)
  yield* Console.log(answers.join(", "))
})

// A charge never ends here, so the first keeps its order's mutex.
const Live = Worker.layer({ shutdownGrace: 0 }).pipe(
  Layer.provide(ChargeOrder.toLayer(() => Effect.never)),
  Layer.provideMerge(Spoor.layer()),
  Layer.provide(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
