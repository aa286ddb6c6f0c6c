/** Prints what each kind of handler finds in an `AsyncLocalStorage` that all of them write to with `enterWith`. */
import { Effect, Layer } from "effect"
import { HttpServer } from "effect/http/HttpServer"
import { AsyncLocalStorage } from "node:async_hooks"
import { RemoteWorker, SpoorClient } from "../../../../server/entries/http/index.ts"
import * as Serve from "../../../../server/entries/http/Serve.ts"
import * as Plain from "../../../../server/entries/promise/index.ts"
import { Database, Events, Job, Projects, Spoor, Worker } from "../../../../server/index.ts"

const RUNS = 10
const schema = process.argv[2]
const tenant = new AsyncLocalStorage<string>()
const found = new Map<string, Array<string>>()

const visit = (kind: string) => {
  found.set(kind, [...(found.get(kind) ?? []), tenant.getStore() ?? "nothing"])
  tenant.enterWith(`what ${kind} left`)
}
const visiting = (kind: string) => () => Effect.sync(() => visit(kind))
const payloads = Array.from({ length: RUNS }, () => undefined)

const visited = async (...kinds: Array<string>) => {
  while (kinds.some((kind) => (found.get(kind)?.length ?? 0) < RUNS)) await new Promise((go) => setTimeout(go, 10))
  for (const kind of kinds) console.log(`${kind}: ${[...new Set(found.get(kind))].join(", ")}`)
}

const [Async, Wrapped] = [
  Plain.Job.make("Async"),
  Plain.Job.make("Wrapped", { middleware: [{ handler: (next) => (visit("async middleware"), next()) }] })
]
const spoor = await Plain.Spoor.connect({ schema })
await spoor.enqueueAll(Async, payloads)
await spoor.enqueueAll(Wrapped, payloads)
await tenant.run("a request", () =>
  spoor.work([
    Async.handle(() => visit("async handler")),
    Wrapped.handle(async (_, job) => {
      await job.query("select")
      visit("within its middleware")
    }),
    Async.onSuccess("visit", () => visit("async hook")),
    Plain.Events.subscribe("async", () => visit("async subscriber"), { type: "Async", events: "Enqueued" })
  ])
)
await visited("async handler", "async middleware", "within its middleware", "async hook", "async subscriber")
await spoor.close()

const [Local, Remote] = [Job.make("Local"), Job.make("Remote")]
await Effect.gen(function* () {
  yield* Effect.all([Local.enqueueAll(payloads), Remote.enqueueAll(payloads)])
  const server = Serve.layer({ host: "127.0.0.1", port: 0 }, "no-auth")
  const { address } = yield* Effect.provide(HttpServer, yield* Layer.build(server))
  yield* Projects.create("default")
  const { key } = yield* Projects.createKey("default")
  const client = SpoorClient.layer({ url: `http://127.0.0.1:${"port" in address ? address.port : 0}`, key })
  yield* Layer.build(
    Layer.mergeAll(
      Local.toLayer(visiting("handler")),
      Local.onSuccess("visit", visiting("hook")),
      Events.subscribe("effect", visiting("subscriber"), { type: "Local", events: "Enqueued" }),
      Worker.layer(),
      Layer.provide(RemoteWorker.layer(Remote.toLayer(visiting("remote handler"))), client)
    )
  )
  yield* Effect.promise(() => visited("handler", "hook", "subscriber", "remote handler"))
}).pipe(Effect.scoped, Effect.provide(Layer.provideMerge(Spoor.layer({ schema }), Database.layer())), Effect.runPromise)
