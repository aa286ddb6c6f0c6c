import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Spoor, Worker } from "spoor"

// #region type
const SendResetLink = Job.make("SendResetLink", {
  payload: Schema.Struct({ email: Schema.String, token: Schema.String }),
  success: Schema.String,
  retention: { succeeded: { age: 0 }, cancelled: { age: 0 }, deadLetters: { age: "3 days" } }
})
// #endregion

// #region project
const SpoorLive = Spoor.layer({ retention: { deadLetters: { age: "30 days" } } })
// #endregion

const Live = Worker.layer().pipe(
  Layer.provide(SendResetLink.toLayer(() => Effect.succeed("sent"))),
  Layer.provideMerge(SpoorLive),
  Layer.provide(Database.layer())
)

const program = Effect.flatMap(SendResetLink.run({ email: "ada@example.com", token: "f3a9" }), Console.log)

await Effect.runPromise(Effect.provide(program, Live))
