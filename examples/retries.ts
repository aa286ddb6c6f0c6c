import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Jobs, Retry, Spoor, Worker } from "spoor"

class CardDeclined extends Schema.TaggedError<CardDeclined>()("CardDeclined", { code: Schema.String }) {}

const Charge = Job.make("Charge", {
  payload: Schema.Struct({ card: Schema.String }),
  success: Schema.String,
  error: CardDeclined,
  maxAttempts: 5,
  retry: Retry.exponential("50 millis", { max: "1 minute" })
})

const Handlers = Charge.toLayer(
  Effect.fn(function* ({ card }, job) {
    if (card === "expired") return yield* job.failPermanently(new CardDeclined({ code: "expired_card" }))
    if (job.attempt === 1) return yield* Effect.fail(new Error("The gateway timed out"))
    if (job.attempt === 2) return yield* job.retryAfter("200 millis", new Error("The gateway is busy"))
    return `Charged on attempt ${job.attempt}`
  })
)

const charge = (card: string) =>
  Charge.run({ card }).pipe(Effect.catchTag("CardDeclined", ({ code }) => Effect.succeed(`Declined: ${code}`)))

const program = Effect.gen(function* () {
  yield* Console.log(yield* charge("valid"))
  yield* Console.log(yield* charge("expired"))

  const { data: deadLetters } = yield* Jobs.list({ state: "dead_letter" })
  for (const { id } of deadLetters) {
    yield* Jobs.retry(id)
    yield* Effect.ignore(Charge.await(id))
    yield* Console.log((yield* Jobs.history(id)).map((event) => event._tag).join(" "))
  }
})

const Live = Worker.layer().pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
