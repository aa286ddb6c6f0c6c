import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Jobs, Spoor, Worker } from "spoor"

const SendReset = Job.make("SendReset", {
  payload: Schema.Struct({
    userId: Schema.Int,
    email: Schema.String,
    token: Schema.RedactedFromValue(Schema.String)
  }),
  sensitive: ["email"],
  maxAttempts: 1
})

const Handlers = SendReset.toLayer(({ email }) => Effect.fail(new Error(`No mailbox at ${email}`)))

const program = Effect.gen(function* () {
  const id = yield* SendReset.enqueue({ userId: 7, email: "ada@example.com", token: "r-5f1c" })
  yield* Effect.ignore(SendReset.await(id))
  const { failure, payload } = yield* Jobs.get(id)
  yield* Console.log(`The application reads ${JSON.stringify(payload)}`)
  yield* Console.log(`The failure says: ${failure?.message}`)
})

const Main = Worker.layer().pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Main))
