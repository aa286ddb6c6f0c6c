import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Jobs, Queues, Spoor, Throttle, Worker } from "spoor"

const Export = Job.make("Export", { payload: Schema.Struct({ tenant: Schema.String }), queue: "exports" })

const Application = Spoor.layer({
  queues: {
    video: { concurrency: 4 }, // on all workers together
    mail: { throttle: Throttle.slidingWindow("mail-provider", { limit: 100, per: "1 second" }) },
    exports: { fair: { key: "tenant" } }
  },
  longJobs: { over: "1 hour", queue: "long" }
})

const Work = Worker.layer({
  groups: {
    quick: {
      concurrency: 20,
      queues: [
        { name: "billing", weight: 60 },
        { name: "mail", weight: 30 },
        { name: "default", weight: 10, concurrency: 5 } // at most 5 of the 20 slots
      ]
    },
    heavy: { concurrency: 1, queues: ["exports", "video", "long"], polling: { max: "10 seconds" } }
  }
})

const served: Array<string> = []
const Handlers = Export.toLayer(({ tenant }) => Effect.sync(() => void served.push(tenant)))

const program = Effect.gen(function* () {
  yield* Queues.pause("exports")
  yield* Export.enqueueAll(Array.from({ length: 1000 }, () => ({ tenant: "big" })))
  const id = yield* Export.enqueue({ tenant: "small" })
  yield* Console.log(`Waiting on: ${(yield* Jobs.get(id)).waitingOn?._tag}`)

  yield* Queues.resume("exports")
  yield* Export.await(id)
  yield* Console.log(`Among the first five of 1,001: ${served.slice(0, 5).includes("small")}`)
})

const Live = Work.pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(Application),
  Layer.provide(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
