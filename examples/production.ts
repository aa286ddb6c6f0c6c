import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { Config, Effect, Layer } from "effect"
import { Database, Spoor, Worker } from "spoor"
import { Handlers } from "./handlers.ts"

const main = Effect.gen(function* () {
  const SpoorLive = Spoor.layer({
    deployedAt: yield* Config.Date("BUILT_AT"),
    retention: { succeeded: { age: "7 days", count: 100_000 } }
  })
  return yield* Worker.layer({ concurrency: 20 }).pipe(
    Layer.provide(Handlers),
    Layer.provide(SpoorLive),
    Layer.provide(Database.layer()),
    Layer.launch
  )
})

// On SIGINT or SIGTERM, this releases the layers, which drains the worker.
NodeRuntime.runMain(main)
