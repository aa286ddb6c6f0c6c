/** An actor type for the tests, and a worker for it. */
import { Effect, Schema } from "effect"
import { Actor, Worker } from "spoor"
import { start } from "../../../support/spoor.ts"

export class Overdrawn extends Schema.TaggedError<Overdrawn>()("Overdrawn", { short: Schema.Int }) {}

export const Balance = Schema.Struct({ balance: Schema.Int })

export const Account = Actor.make("Account", {
  state: Balance,
  initial: { balance: 0 },
  messages: {
    deposit: { payload: Schema.Int, success: Schema.Int },
    withdraw: { payload: Schema.Int, error: Overdrawn, maxAttempts: 1 },
    transfer: { payload: Schema.Struct({ to: Schema.String, cents: Schema.Int }) },
    balance: { success: Schema.Int }
  }
})

export const accounts = Account.toLayer({
  deposit: (cents, actor) =>
    Effect.map(actor.setState({ balance: actor.state.balance + cents }), () => actor.state.balance),
  withdraw: Effect.fnUntraced(function* (cents, actor) {
    yield* actor.setState({ balance: actor.state.balance - cents })
    if (actor.state.balance < 0) return yield* new Overdrawn({ short: -actor.state.balance })
  }),
  transfer: Effect.fnUntraced(function* ({ cents, to }, actor) {
    yield* actor.setState({ balance: actor.state.balance - cents })
    yield* Account.of(to).tell("deposit", cents)
  }),
  balance: (_, actor) => Effect.succeed(actor.state.balance)
})

export const work = (concurrency = 8) => start(Worker.layer({ concurrency, polling: { max: 25 } }))
