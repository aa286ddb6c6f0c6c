import { Actor, Job } from "spoor/promise"
import { TestConnection } from "spoor/testing"
import { z } from "zod"

const Remind = Job.make("Remind", { payload: z.object({ customer: z.string(), items: z.array(z.string()) }) })

// #region cart
const Cart = Actor.make("Cart", {
  state: z.object({ items: z.array(z.string()), timer: z.string().nullable() }),
  initial: { items: [], timer: null },
  // An earlier version stored only the list of items.
  migrate: (stored) => ({ items: z.array(z.string()).parse(stored), timer: null }),
  expiresAfter: "30 days",
  messages: { add: { payload: z.string() }, remind: {}, checkOut: {} }
})

const carts = Cart.handle({
  add: async (item, actor) => {
    const timer = await actor.spoor.actor(Cart, actor.key).tell("remind", undefined, { delay: "1 day" })
    actor.setState({ items: [...actor.state.items, item], timer })
  },
  remind: async (_, actor) => {
    // Only the latest timer counts.
    if (actor.id !== actor.state.timer) return
    await actor.spoor.enqueue(Remind, { customer: actor.key, items: actor.state.items })
  },
  checkOut: (_, actor) => actor.deleteState()
})
// #endregion

const spoor = await TestConnection.connect({ url: process.env.TEST_DATABASE_URL, ambient: false })
await spoor.handle([
  carts,
  Remind.handle(({ customer, items }) => console.log(`Reminding ${customer} of ${items.join()}`))
])

// #region test
const cart = spoor.actor(Cart, "ada")
await cart.tell("add", "tea")
await cart.tell("add", "milk")
await spoor.drain()

await spoor.advance("1 day")
await spoor.drain() // Reminding ada of tea,milk
// #endregion

await spoor.advance("31 days")
await spoor.drain()
console.log(`A month later: ${(await cart.state()).items.length} items`)
await spoor.close()
