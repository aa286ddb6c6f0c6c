import { Console, Effect, Layer, Schema } from "effect"
import { Actor, Database, Job, Spoor, Worker } from "spoor"

// #region define
class Overdrawn extends Schema.TaggedError<Overdrawn>()("Overdrawn", { short: Schema.Int }) {}

const Account = Actor.make("Account", {
  state: Schema.Struct({ balance: Schema.Int }),
  initial: { balance: 0 },
  messages: {
    deposit: { payload: Schema.Int, success: Schema.Int },
    transfer: { payload: Schema.Struct({ to: Schema.String, cents: Schema.Int }), error: Overdrawn }
  }
})

const accounts = Account.toLayer({
  deposit: Effect.fn(function* (cents, actor) {
    yield* actor.setState({ balance: actor.state.balance + cents })
    return actor.state.balance
  }),
  transfer: Effect.fn(function* ({ cents, to }, actor) {
    const balance = actor.state.balance - cents
    if (balance < 0) return yield* actor.failPermanently(new Overdrawn({ short: -balance }))
    // These two commit together, so no crash can lose or double the money.
    yield* actor.setState({ balance })
    yield* Account.of(to).tell("deposit", cents)
  })
})
// #endregion

const PayRent = Job.make("PayRent", { payload: Schema.String, success: Schema.String })

const payRent = PayRent.toLayer((tenant) =>
  Account.of(tenant)
    .ask("transfer", { to: "landlord", cents: 400 }, { step: "pay" })
    .pipe(
      Effect.as("Paid"),
      Effect.catchTag("Overdrawn", ({ short }) => Effect.succeed(`${short} short`))
    )
)

const account = Account.of("a-17")

const payIn = Effect.gen(function* () {
  yield* account.tell("deposit", 5)
  return yield* account.ask("deposit", 500) // 505
})

const statement = Effect.gen(function* () {
  const now = yield* account.state()
  const atFirst = yield* account.state({ asOf: 1 })
  const changes = yield* account.history()
  return `From ${atFirst.balance} to ${now.balance}: ${changes.map(({ message }) => message).join(", ")}`
})

const program = Effect.gen(function* () {
  yield* Console.log(`Balance: ${yield* payIn}`)
  yield* Console.log(yield* PayRent.run("a-17"), yield* PayRent.run("a-17"))
  yield* Console.log(yield* statement)
})

const Live = Worker.layer({ concurrency: 1 }).pipe(
  Layer.provide([accounts, payRent]),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
