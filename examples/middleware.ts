import { Console, Context, Effect, Layer, Schema } from "effect"
import { Database, EnqueueRefused, Job, type Middleware, Spoor, Worker } from "spoor"

const announce: Middleware = {
  handler: (next, _payload, job) =>
    Effect.onExit(next, (exit) => Console.log(`${job.type} attempt ${job.attempt}: ${exit._tag}`))
}

const noRefunds: Middleware<{ readonly cents: number }> = {
  enqueue: (next, { payloads }) =>
    payloads.some(({ cents }) => cents < 0) ? new EnqueueRefused({ message: "A refund has no receipt" }) : next
}

const PrintReceipt = Job.make("PrintReceipt", {
  payload: Schema.Struct({ cents: Schema.Int }),
  success: Schema.String,
  middleware: [noRefunds]
})

// #region context
const Locale = Context.Reference("Locale", { defaultValue: () => "en-US" })

const SpoorLive = Spoor.layer({
  middleware: [announce],
  context: { locale: Spoor.carry(Locale, Schema.String) }
})

const Handlers = PrintReceipt.toLayer(
  Effect.fn(function* ({ cents }) {
    return `Total: ${(cents / 100).toLocaleString(yield* Locale)}`
  })
)

const inGerman = PrintReceipt.run({ cents: 123_456 }).pipe(Effect.provideService(Locale, "de-DE"))
// #endregion

const program = Effect.gen(function* () {
  yield* Console.log(yield* PrintReceipt.run({ cents: 123_456 }))
  yield* Console.log(yield* inGerman)
  yield* PrintReceipt.enqueue({ cents: -500 }).pipe(
    Effect.catchTag("EnqueueRefused", ({ message }) => Console.log(`Refused: ${message}`))
  )
})

const Live = Worker.layer().pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(SpoorLive),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
