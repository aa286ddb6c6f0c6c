/** A worker process for flows. Its arguments are the database's URL and the schema. */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { Database, Flow, Job, Spoor, Worker } from "../../server/index.ts"

const [url, schema] = process.argv.slice(2)

const Act = Job.make("Act", { payload: Schema.String, maxAttempts: 1 })

const acting = Act.toLayer(
  Effect.fnUntraced(function* (fate, { attempt, batches, run }) {
    yield* Effect.sleep(15)
    if (fate === "add" && batches.length > 0) yield* Flow.addToBatch(Flow.jobs(Act, ["succeed", "succeed"]))
    if (fate === "kill" && run === 1) process.kill(process.pid, "SIGKILL")
    if (fate === "fail" && attempt === 1) yield* Effect.fail("no")
  })
)

Layer.effectDiscard(Console.log("ready")).pipe(
  Layer.provide(Worker.layer({ concurrency: 6, lease: 3000 })),
  Layer.provide(acting),
  Layer.provide(Spoor.layer({ schema })),
  Layer.provide(Database.layer({ url, maxConnections: 2 })),
  Layer.launch,
  NodeRuntime.runMain
)
