import { Console, Effect, Layer, Schema } from "effect"
import { Database, Job, Meters, Projects, Spoor, Worker } from "spoor"

const askModel = (text: string) => Effect.succeed({ tokens: text.length })

// #region meter
const Summarise = Job.make("Summarise", { payload: Schema.String })

const Summariser = Summarise.toLayer(
  Effect.fn(function* (text) {
    yield* Meters.check("tokens") // fails with MeterExhausted if the month's are used up
    const answer = yield* askModel(text)
    yield* Meters.add("tokens", answer.tokens)
  })
)
// #endregion

const program = Effect.gen(function* () {
  // #region create
  yield* Projects.create("acme", { plan: "starter" })
  const { key } = yield* Projects.createKey("acme", { name: "web shop" })
  // #endregion
  yield* Console.log(`${key.slice(0, 11)}…`)

  // #region plans
  yield* Projects.setPlans({
    ...Projects.standardPlans,
    team: { jobsPerDay: 50_000, concurrency: 50, timeout: "10 minutes", meters: { tokens: 2_000_000 } }
  })
  yield* Projects.update("acme", { plan: "team", limits: { jobsPerDay: 1 } })
  // #endregion

  yield* Summarise.run("A long story")
  yield* Console.log((yield* Effect.flip(Summarise.enqueue("Another")))._tag)
  for (const { limit, name, used } of (yield* Projects.usage("acme")).meters)
    yield* Console.log(`${used} of ${limit} ${name}`)
})

const Live = Worker.layer().pipe(
  Layer.provide(Summariser),
  Layer.provideMerge(Spoor.layer({ project: "acme" })),
  Layer.provide(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
