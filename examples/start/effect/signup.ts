import { Console, Effect, Layer } from "effect"
import { Database, Spoor } from "spoor"
import { SendWelcome } from "./jobs.ts"

const program = Effect.gen(function* () {
  const id = yield* SendWelcome.enqueue({ to: "ada@example.com" })
  yield* Console.log(`Enqueued ${id}`)
  yield* Console.log(yield* SendWelcome.await(id))
})

const Live = Spoor.layer().pipe(Layer.provideMerge(Database.layer()))

await Effect.runPromise(Effect.provide(program, Live))
