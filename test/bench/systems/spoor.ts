import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Schema from "effect/Schema"
import * as Scope from "effect/Scope"
import { Database, Flow, Job, Spoor, Throttle, Worker } from "../shipped.ts"
import type { Open } from "../System.ts"

const payload = Schema.Struct({ n: Schema.Number, key: Schema.optionalKey(Schema.String) })

export const open: Open = async ({ hasRows, keyed, shortRetention, url }) => {
  const Bench = Job.make("bench", { payload, throttle: keyed ? Throttle.mutex("key", { key: "key" }) : [] })
  const runtime = ManagedRuntime.make(
    Spoor.layer(shortRetention ? { retention: { succeeded: { age: "1 minute" } } } : {}).pipe(
      Layer.provide(Database.layer({ url })),
      Layer.provideMerge(Layer.succeed(Logger.LogToStderr, true))
    )
  )
  await runtime.context()
  return {
    enqueue: (one) => runtime.runPromise(Bench.enqueue(one)),
    enqueueLater: (payloads) => runtime.runPromise(Bench.enqueueAll(payloads, { delay: "1 day", priority: 10 })),
    enqueueAll: (payloads) => runtime.runPromise(Bench.enqueueAll(payloads)),
    enqueueBatch: (payloads) => runtime.runPromise(Flow.enqueue(Flow.batch(Flow.jobs(Bench, payloads)))),
    work: ({ handle, inFlight }) => {
      const handler = Bench.toLayer((job) => {
        const pending = handle(job)
        return pending ? Effect.promise(() => pending) : Effect.void
      })
      const worker = Layer.provide(Worker.layer({ concurrency: inFlight }), handler)
      return runtime.runPromise(Scope.provide(Layer.build(worker), runtime.scope))
    },
    isRecording: () => hasRows("select from spoor.jobs where state = 'processing'"),
    close: () => runtime.dispose()
  }
}
