import { Console, Effect, Layer, Schedule, Schema } from "effect"
import { Job, Throttle } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"

// #region worker
const Resize = Job.make("Resize", {
  payload: Schema.Struct({ album: Schema.String, width: Schema.Int }),
  success: Schema.String,
  throttle: Throttle.semaphore("album", { limit: 2, key: "album" })
})

const Handlers = Resize.toLayer(({ album, width }) => Effect.succeed(`${album}-${width}.jpg`))

const Live = RemoteWorker.layer(Handlers, { concurrency: 4 }).pipe(
  Layer.provideMerge(SpoorClient.layer()) // SPOOR_URL and SPOOR_API_KEY
)
// #endregion

// #region client
const resize = Effect.gen(function* () {
  const client = yield* SpoorClient
  const job = yield* client.enqueue(Resize, { album: "coast", width: 800 }, { idempotencyKey: "coast-800" })
  return job.id
}).pipe(Effect.catchTag("Conflict", ({ jobId }) => Effect.fromNullishOr(jobId)))
// #endregion

const program = Effect.gen(function* () {
  const client = yield* SpoorClient
  const [id, again] = [yield* resize, yield* resize]
  const { result } = yield* Effect.repeat(client.get(id), {
    until: ({ state }) => state === "succeeded",
    schedule: Schedule.spaced("100 millis")
  })
  yield* Console.log(
    `One job: ${id === again}. Cancelled: ${yield* client.cancel(id)}. Result: ${JSON.stringify(result)}`
  )
})

await Effect.runPromise(Effect.provide(program, Live))
