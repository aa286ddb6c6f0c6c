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

// #region create
const signUp = Effect.gen(function* () {
  yield* Projects.create("acme", { plan: "starter" })
  const { key } = yield* Projects.createKey("acme", { name: "web shop" })
  return key
})
// #endregion

// #region plans
const upgrade = Effect.gen(function* () {
  yield* Projects.setPlans({
    ...Projects.standardPlans,
    team: { jobsPerDay: 50_000, concurrency: 50, timeout: "10 minutes", meters: { tokens: 2_000_000 } }
  })
  yield* Projects.update("acme", { plan: "team", limits: { concurrency: 80 } })
})
// #endregion

const program = Effect.gen(function* () {
  yield* Console.log(`${(yield* signUp).slice(0, 11)}…`)
  yield* upgrade
  yield* Summarise.run("A long story")
  for (const { limit, name, used } of (yield* Projects.usage("acme")).meters)
    yield* Console.log(`${used} of ${limit} ${name}`)
})

const Live = Worker.layer().pipe(
  Layer.provide(Summariser),
  Layer.provideMerge(Spoor.layer({ project: "acme" })),
  Layer.provide(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
