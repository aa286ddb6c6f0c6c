/** A worker for the order example, which kills itself just after the call that its last argument names. */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { Database, type JobContext, Spoor, Worker } from "spoor"
import { fulfil, Order } from "../../../examples/order.ts"

const [url, schema, fatal] = process.argv.slice(2)

const past = <A, E, R>(place: string, effect: Effect.Effect<A, E, R>) =>
  Effect.tap(effect, () => Effect.sync(() => place === fatal && process.kill(process.pid, "SIGKILL")))

const mortal = (job: JobContext): JobContext => ({
  ...job,
  step: (name, codec, effect, options) => past(name, job.step(name, codec, past(`unstored ${name}`, effect), options)),
  sleep: (name, duration) => past(name, job.sleep(name, duration)),
  receive: (name, codec, options) => past(name, job.receive(name, codec, options))
})

Worker.layer().pipe(
  Layer.provide(Order.toLayer((order, job) => fulfil(order, mortal(job)))),
  Layer.provide(Spoor.layer({ schema })),
  Layer.provide(Database.layer({ url })),
  Layer.launch,
  NodeRuntime.runMain
)
