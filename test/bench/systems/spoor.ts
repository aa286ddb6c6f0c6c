import {
  Database,
  Effect,
  Flow,
  Job,
  Layer,
  Logger,
  ManagedRuntime,
  Schema,
  Scope,
  Spoor,
  Throttle,
  Worker
} from "../shipped.ts"
import type { Open } from "../System.ts"

const payload = Schema.Struct({ n: Schema.Number, key: Schema.optionalKey(Schema.String) })

export const open: Open = async ({ count, hasRows, keyed, url }) => {
  const Bench = Job.make("bench", { payload, throttle: keyed ? Throttle.mutex("key", { key: "key" }) : [] })
  const runtime = ManagedRuntime.make(
    Spoor.layer().pipe(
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
    unfinished: () => count("spoor.jobs"),
    close: () => runtime.dispose()
  }
}
