import { Console, Effect, Layer, Schema } from "effect"
import { Batches, Database, Flow, Job, Message, Spoor, Worker } from "spoor"

const Fetch = Job.make("Fetch", { payload: Schema.String, success: Schema.Array(Schema.Int) })
const Sum = Job.make("Sum", { payload: Schema.Array(Schema.Int), success: Schema.Int })

// Sum's payload is Fetch's result. If the two did not fit, this would not compile.
const total = (page: string) => Flow.job(Fetch, page).pipe(Flow.andThen(Sum))

const Resize = Job.make("Resize", { payload: Schema.String })
const Notify = Job.make("Notify", { payload: Schema.String })

const makeAlbum = (photos: ReadonlyArray<string>) =>
  Flow.enqueue(Flow.batch(Flow.jobs(Resize, photos)).pipe(Flow.followedBy(Flow.job(Notify, "The album is ready"))))

const Compare = Job.make("Compare", { success: Schema.Int })

const comparison = Flow.graph(
  { before: total("2029"), after: total("2030"), compare: Flow.job(Compare, undefined) },
  { compare: ["before", "after"] }
)

const comparing = Compare.toLayer(
  Effect.fn(function* () {
    return (yield* Flow.result(Sum, "after")) - (yield* Flow.result(Sum, "before"))
  })
)

const OrderPlaced = Message.make("OrderPlaced", { payload: Schema.Struct({ order: Schema.Int }) })

const SendReceipt = OrderPlaced.subscriber("SendReceipt", { queue: "mail", maxAttempts: 10 })
const sending = SendReceipt.toLayer(({ order }) => Console.log(`Receipt for order ${order}`))

const publish = OrderPlaced.publish({ order: 1042 })

const Handlers = Layer.mergeAll(
  Fetch.toLayer((page) => Effect.succeed(page.split("").map(Number))),
  Sum.toLayer((numbers) => Effect.succeed(numbers.reduce((sum, number) => sum + number, 0))),
  Resize.toLayer(() => Effect.void),
  Notify.toLayer((text) => Console.log(text)),
  comparing,
  sending
)

const program = Effect.gen(function* () {
  yield* Console.log(`Total: ${yield* Sum.await((yield* Flow.enqueue(total("123"))).id)}`)

  const { id, ids } = yield* makeAlbum(["a.jpg", "b.jpg", "c.jpg"])
  yield* Notify.await(id)
  const { members } = yield* Batches.get(ids[0] ?? "")
  yield* Console.log(`${members.succeeded} of ${members.total} resized`)

  yield* Console.log(`Difference: ${yield* Compare.await((yield* Flow.enqueue(comparison)).id)}`)
  yield* SendReceipt.await((yield* publish).SendReceipt ?? "")
})

const Live = Worker.layer().pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
