/**
 * A worker process named `WORKER`, with a remote worker beside it. `DATABASE_URL`, `SPOOR_URL` and `SPOOR_API_KEY` say
 * where to.
 */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import { RemoteWorker } from "../../../server/entries/http/client/RemoteWorker.ts"
import { SpoorClient } from "../../../server/entries/http/client/SpoorClient.ts"
import { Database, Spoor, Worker } from "../../../server/index.ts"
import { local, remote } from "./handlers.ts"
import { LEASE } from "./setup.ts"

const options = { lease: LEASE, shutdownGrace: 200 }

const Local = Worker.layer({ ...options, concurrency: 300 }).pipe(
  Layer.provide(local),
  Layer.provide(Spoor.layer()),
  Layer.provide(Database.layer({ connections: 8 }))
)

const Remote = Layer.provide(RemoteWorker.layer(remote, { ...options, concurrency: 8 }), SpoorClient.layer())

// A remote worker does not start while its server is away, which must not keep the other from working.
const keepRemote = Effect.retry(Layer.launch(Remote), {
  while: ({ _tag }) => _tag === "RequestFailed",
  schedule: Schedule.spaced(500)
})

NodeRuntime.runMain(Effect.provide(Effect.andThen(Console.log("Ready"), keepRemote), Local))
