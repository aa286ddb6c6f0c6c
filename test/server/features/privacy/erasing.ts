/** Erases the running jobs of a schema or, with "work", runs jobs that log their payload until they are stopped. */
import { Effect, Layer, Schema } from "effect"
import { Database, Job, Jobs, Spoor, Worker } from "../../../../server/index.ts"

const [schema, role] = process.argv.slice(2)

const handler = Job.make("Chatty", { payload: Schema.String }).toLayer((text, job) =>
  Effect.forever(Effect.all([Effect.log(text), job.progress(0.5, text), Effect.sleep(100)]))
)
const work = Effect.asVoid(Layer.launch(Layer.provide(Worker.layer(), handler)))
const erase = Effect.asVoid(Jobs.erase({ state: "processing" }))
const main = role === "work" ? Effect.orDie(work) : Effect.orDie(erase)

await Effect.runPromise(Effect.provide(main, Layer.provideMerge(Spoor.layer({ schema }), Database.layer())))
