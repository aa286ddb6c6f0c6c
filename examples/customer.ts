import { randomBytes } from "node:crypto"
import { Actor } from "spoor/promise"
import { TestConnection } from "spoor/testing"
import { z } from "zod"

// #region sensitive
const Customer = Actor.make("Customer", {
  state: z.object({ plan: z.string(), email: z.email().nullable() }),
  initial: { plan: "free", email: null },
  // Operators see { "plan": "free", "email": "[sensitive]" }.
  sensitive: ["email"],
  messages: { setEmail: { payload: z.email() } }
})

const customers = Customer.handle({
  setEmail: (email, actor) => actor.setState({ ...actor.state, email })
})
// #endregion

const encryptionKeys = [randomBytes(32).toString("base64")]
const spoor = await TestConnection.connect({ url: process.env.TEST_DATABASE_URL, encryptionKeys, ambient: false })
await spoor.handle([customers])

const customer = spoor.actor(Customer, "c-42")
await customer.tell("setEmail", "ada@example.com")
await spoor.drain()
console.log(`Mail goes to ${(await customer.state()).email}`)

// #region erase
const messages = await spoor.actor(Customer, "c-42").erase({ by: "ticket 4711" })
const [entry] = await spoor.actors.audit("Customer", "c-42")
// #endregion

console.log(`Erased ${messages} message, for ${entry?.by}`)
console.log(`Left: ${(await customer.state()).email}`)
await spoor.close()
