/** An actor for each customer. Parts of its state are sensitive, so the dashboard masks them until they are revealed. */
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { Actor, type Spoor } from "../../../index.ts"

const NAMES = ["Ada Okafor", "Bruno Lind", "Chen Wei", "Dara Novak", "Emil Haas"] as const

/** The key of the customer who placed an order. It is a number, since a key is never masked. */
export const customerOf = (orderId: number): string => `c-${101 + (orderId % NAMES.length)}`

const contactOf = (key: string) => {
  const name = NAMES[Number(key.slice(2)) - 101] ?? "A Guest"
  return { name, email: `${name.toLowerCase().replace(" ", ".")}@example.com` }
}

export const Customer = Actor.make("Customer", {
  state: Schema.Struct({ name: Schema.String, email: Schema.String, orders: Schema.Int, points: Schema.Int }),
  initial: { name: "", email: "", orders: 0, points: 0 },
  sensitive: ["name", "email"],
  messages: {
    earn: {
      description: "Adds an order's loyalty points.",
      payload: Schema.Struct({ points: Schema.Int }),
      queue: "office"
    }
  }
})

export const handlers: Layer.Layer<never, never, Spoor> = Customer.toLayer({
  earn: Effect.fnUntraced(function* ({ points }, actor) {
    const { state } = actor
    yield* actor.setState({ ...contactOf(actor.key), orders: state.orders + 1, points: state.points + points })
  })
})
