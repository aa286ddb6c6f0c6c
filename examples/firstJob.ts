import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Spoor, Worker } from "spoor"

const Greet = Job.make("Greet", {
  payload: Schema.Struct({ name: Schema.String }),
  success: Schema.String
})

const Handlers = Greet.toLayer(({ name }) => Effect.succeed(`Hello, ${name}!`))

const Live = Worker.layer().pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layer())
)

const program = Effect.gen(function* () {
  const id = yield* Greet.enqueue({ name: "world" })
  yield* Console.log(yield* Greet.await(id))
})

await Effect.runPromise(Effect.provide(program, Live))
