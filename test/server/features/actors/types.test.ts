/** These hold at compile time: `test/types.test.ts` runs the compiler on them. */
import { Context, Effect, type Layer, Schema } from "effect"
import { Actor, type AwaitError, CurrentJob, type EnqueueError, type Spoor, Throttle } from "spoor"
import * as Async from "spoor/promise"
import { expectTypeOf, it } from "vitest"
import { z } from "zod"

class SoldOut extends Schema.TaggedError<SoldOut>()("SoldOut", {}) {}
class Prices extends Context.Service<Prices, { readonly unit: number }>()("Prices") {}
class Clock extends Context.Service<Clock, { readonly hour: number }>()("Clock") {}

const Order = Schema.Struct({ buyer: Schema.String, count: Schema.Int })
const Stock = Actor.make("Stock", {
  state: Schema.Struct({ left: Schema.Int }),
  initial: { left: 0 },
  messages: {
    take: {
      payload: Order,
      success: Schema.Int,
      error: SoldOut,
      throttle: Throttle.mutex("buyer", { key: (order: typeof Order.Type) => order.buyer }),
      timeout: "5 seconds"
    },
    reset: {}
  }
})

it("a message's payload, reply and error are typed", () => {
  const stock = Stock.of("a")
  const order = { buyer: "b", count: 1 }
  expectTypeOf(stock.ask("take", order)).toEqualTypeOf<
    Effect.Effect<number, SoldOut | EnqueueError | AwaitError, Spoor>
  >()
  expectTypeOf(stock.ask("reset")).toEqualTypeOf<Effect.Effect<void, EnqueueError | AwaitError, Spoor>>()
  expectTypeOf(stock.tell("take", order)).toEqualTypeOf<Effect.Effect<string, EnqueueError, Spoor>>()
  expectTypeOf<Effect.Success<ReturnType<typeof stock.state>>>().toEqualTypeOf<{ readonly left: number }>()
  // @ts-expect-error -- There is no such message.
  void stock.tell("give", order)
  // @ts-expect-error -- The payload is missing.
  void stock.tell("take")
  // @ts-expect-error -- The payload is another message's.
  void stock.tell("reset", order)
})

it("the layer needs the services of all its handlers", () => {
  const layer = Stock.toLayer({
    take: Effect.fn(function* ({ count }, actor) {
      expectTypeOf(actor.state).toEqualTypeOf<{ readonly left: number }>()
      yield* Effect.all([CurrentJob, Effect.scope])
      return count * (yield* Prices).unit
    }),
    reset: (_, actor) => Clock.use(({ hour }) => actor.setState({ left: hour }))
  })
  expectTypeOf(layer).toEqualTypeOf<Layer.Layer<never, never, Spoor | Prices | Clock>>()
})

export const mistakes = (): ReadonlyArray<unknown> => [
  // @ts-expect-error -- A handler is missing.
  Stock.toLayer({ reset: () => Effect.void }),
  // @ts-expect-error -- The reply is of another type.
  Stock.toLayer({ take: () => Effect.succeed(""), reset: () => Effect.void }),
  // @ts-expect-error -- The initial state does not fit.
  Actor.make("A", { state: Schema.Int, initial: "", messages: { m: {} } }),
  // @ts-expect-error -- The setting is of another type.
  Actor.make("A", { state: Schema.Int, initial: 0, messages: { m: { maxAttempts: "3" } } }),
  // @ts-expect-error -- The initial state does not fit.
  Async.Actor.make("A", { state: z.int(), initial: "", messages: { m: {} } })
]

it("spoor/promise has the same types", () => {
  const Cart = Async.Actor.make("Cart", {
    state: z.object({ items: z.array(z.string()).default([]) }),
    initial: {},
    messages: {
      add: { payload: z.string(), success: z.int(), error: z.literal("full"), timeout: "5 seconds" },
      clear: {}
    }
  })
  Cart.handle({
    add: (item, actor) => {
      expectTypeOf([item, ...actor.state.items]).toEqualTypeOf<Array<string>>()
      // @ts-expect-error -- The state does not fit.
      actor.setState({ items: [1] })
      return 1
    },
    clear: (_, actor) => actor.deleteState()
  })
  const use = (spoor: Async.Spoor, caught: unknown) => {
    const cart = spoor.actor(Cart, "a")
    expectTypeOf(cart.ask("add", "tea")).toEqualTypeOf<Promise<number>>()
    expectTypeOf(cart.ask("clear")).toEqualTypeOf<Promise<void>>()
    expectTypeOf(cart.state()).toEqualTypeOf<Promise<{ items: Array<string> }>>()
    if (Cart.isFailure("add", caught)) expectTypeOf(caught.error).toEqualTypeOf<"full">()
    // @ts-expect-error -- The payload is of another type.
    void cart.tell("add", 1)
  }
  expectTypeOf(use).toBeFunction()
})
