import { Actor, Job, Spoor } from "spoor/promise"
import { z } from "zod"

// #region define
const Account = Actor.make("Account", {
  state: z.object({ balance: z.int() }),
  initial: { balance: 0 },
  messages: {
    deposit: { payload: z.int(), success: z.int() },
    transfer: { payload: z.object({ to: z.string(), cents: z.int() }), error: z.object({ short: z.int() }) }
  }
})

const accounts = Account.handle({
  deposit: (cents, actor) => {
    actor.setState({ balance: actor.state.balance + cents })
    return actor.state.balance
  },
  transfer: async ({ cents, to }, actor) => {
    const balance = actor.state.balance - cents
    if (balance < 0) actor.failPermanently({ short: -balance })
    // These two commit together, so no crash can lose or double the money.
    actor.setState({ balance })
    await actor.spoor.actor(Account, to).tell("deposit", cents)
  }
})
// #endregion

// #region ask
const PayRent = Job.make("PayRent", { payload: z.string(), success: z.string() })

const payRent = PayRent.handle(async (tenant, job) => {
  try {
    await job.spoor.actor(Account, tenant).ask("transfer", { to: "landlord", cents: 400 }, { step: "pay" })
    return "Paid"
  } catch (caught) {
    if (Account.isFailure("transfer", caught)) return `${caught.error.short} short`
    throw caught
  }
})
// #endregion

// #region use
const spoor = await Spoor.connect({ ambient: false })
await spoor.work([accounts])

const account = spoor.actor(Account, "a-17")
await account.tell("deposit", 5)
const balance = await account.ask("deposit", 500) // 505
// #endregion

console.log(`Balance: ${balance}`)
await spoor.work([payRent])
console.log(await spoor.run(PayRent, "a-17"), await spoor.run(PayRent, "a-17"))

// #region read
const now = await account.state()
const atFirst = await account.state({ asOf: 1 })
const changes = await account.history() // each has a version, a time, a message, its job's id and the state
// #endregion

console.log(`From ${atFirst.balance} to ${now.balance}: ${changes.map(({ message }) => message).join(", ")}`)
await spoor.close()
