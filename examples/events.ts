import { Console, Effect, Layer, Schedule, Schema, Stream } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Events, Job, Spoor, Worker } from "spoor"

const Charge = Job.make("Charge", {
  payload: Schema.Int,
  success: Schema.Struct({ receipt: Schema.String, cents: Schema.Int })
})

const Handlers = Charge.toLayer((cents, job) =>
  cents > 0 ? Effect.succeed({ receipt: `r-${cents}`, cents }) : job.failPermanently("Nothing to charge")
)

const Hooks = Layer.mergeAll(
  Charge.onSuccess("receipt", ({ payload, result }) => Console.log(`Receipt ${result.receipt} for ${payload} cents`)),
  Events.onDeadLetter("alert", ({ reason, type }) => Console.log(`Alert: ${type} is a dead letter (${reason})`))
)

const Revenue = Events.subscribe(
  "revenue",
  Effect.fn(function* ({ event, jobId }) {
    const sql = yield* SqlClient
    const { cents } = yield* Schema.decodeUnknownEffect(Schema.Struct({ cents: Schema.Int }))(event.result)
    yield* sql`insert into revenue (job, cents) values (${jobId}, ${cents})`
  }),
  { type: "Charge", events: "Succeeded" }
)

const Tables = Layer.effectDiscard(SqlClient.use((sql) => sql`create table revenue (job uuid, cents integer)`))

const hookCalls = Events.stream({ from: "start", queue: "@hooks", events: "Succeeded" })

const afterCalls = (count: number) => Stream.runDrain(Stream.take(hookCalls, count))

const program = Effect.gen(function* () {
  const sql = yield* SqlClient
  yield* Effect.andThen(Charge.enqueue(0), afterCalls(1))
  yield* Effect.andThen(Charge.enqueue(500), afterCalls(2))
  const rows = yield* Effect.repeat(sql<{ cents: number }>`select cents from revenue`, {
    until: (found) => found.length > 0,
    schedule: Schedule.spaced("50 millis")
  })
  yield* Console.log(`Revenue: ${rows[0]?.cents}`)
})

const Live = Layer.mergeAll(Worker.layer(), Handlers, Hooks, Revenue).pipe(
  Layer.provide(Tables),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
