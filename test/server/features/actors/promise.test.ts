/** Actors from `spoor/promise`. */
import { Actor, InvalidStep, Job, Retry } from "spoor/promise"
import { TestConnection } from "spoor/testing"
import { expect, it, onTestFinished } from "vitest"
import { z } from "zod"
import { databaseUrl } from "../../../support/postgres.ts"
import { newKey } from "../../../support/spoor.ts"
import { connect } from "../../entries/promise/connect.ts"

const Account = Actor.make("Account", {
  state: z.object({ balance: z.int() }),
  initial: { balance: 0 },
  messages: {
    deposit: { payload: z.int(), success: z.int() },
    withdraw: { payload: z.int(), error: z.object({ short: z.int() }), maxAttempts: 1 }
  }
})

const accounts = Account.handle({
  deposit: async (cents, actor) => {
    actor.setState({ balance: actor.state.balance + cents })
    return actor.state.balance
  },
  withdraw: (cents, actor) => {
    if (cents > actor.state.balance) actor.failPermanently({ short: cents - actor.state.balance })
    actor.setState({ balance: actor.state.balance - cents })
  }
})

it("tells, asks, reads and deletes", async () => {
  const { begin, spoor } = await connect()
  await spoor.work([accounts])
  const account = spoor.actor(Account, "a-17")
  const transaction = await begin()
  const id = await account.tell("deposit", 5, { transaction })
  await expect(account.ask("deposit", 1, { transaction })).rejects.toThrow(/cannot wait inside a transaction/)
  expect(await account.ask("deposit", 500)).toBe(500)
  await transaction.query("commit")
  expect(await account.await("deposit", id)).toBe(505)

  const caught = await account.ask("withdraw", 600).catch((error: unknown) => error)
  expect([Account.isFailure("withdraw", caught) && caught.error, Account.isFailure("deposit", caught)]).toEqual([
    { short: 95 },
    false
  ])
  expect([await account.state({ asOf: 1 }), (await account.history()).length]).toEqual([{ balance: 500 }, 2])
  expect(await account.state({ project: "other" })).toEqual({ balance: 0 })
  expect(await spoor.actors.ask("Account", "a-17", "deposit", 1)).toBe(506)
  expect([await account.delete(), await account.state()]).toEqual([true, { balance: 0 }])
  expect(() => spoor.actor("Account" as never, "a")).toThrow(/Expected an actor type/)
})

it("an ask in a handler suspends it, and no catch or finally sees that", async () => {
  const { spoor } = await connect()
  const seen: Array<unknown> = []
  const Pay = Job.make("Pay", { success: z.array(z.json()) })
  const pay = Pay.handle(async (_, job) => {
    try {
      return await Promise.all([
        job.spoor.actor(Account, "a").ask("deposit", 1),
        spoor.actor(Account, "b").ask("deposit", 2),
        job.spoor.actors.ask("Account", "c", "deposit", 3) as Promise<number>
      ])
    } finally {
      seen.push(job.isSuspending())
    }
  })
  await spoor.work([accounts, pay], { concurrency: 1 })
  expect(await spoor.run(Pay)).toEqual([1, 2, 3])
  expect(seen).toEqual([false])
})

it("what a handler sends by any connection commits with it, and is refused in a step", async () => {
  const lines: Array<string> = []
  const spoor = await TestConnection.connect({ url: databaseUrl, logger: ({ message }) => void lines.push(message) })
  onTestFinished(() => spoor.close())
  const Mail = Job.make("Mail", { payload: z.string() })
  const Till = Actor.make("Till", {
    state: z.int().refine(async (n) => n >= 0),
    initial: 0,
    messages: { sell: { retry: Retry.delays([0]) } }
  })
  const refusals: Array<unknown> = []
  const till = Till.handle({
    sell: async (_, actor) => {
      actor.setState(actor.state + 1)
      await actor.spoor.actor(Account, "a").tell("deposit", 1)
      await spoor.enqueue(Mail, `attempt ${actor.attempt}`)
      if (actor.attempt === 1) throw new Error("not yet")
      for (const act of [() => actor.spoor.enqueue(Mail, "lost"), () => actor.setState(9)])
        await actor.step("s", z.unknown(), act).catch((error: unknown) => refusals.push(error))
    }
  })
  await spoor.handle([accounts, till])
  await spoor.actor(Till, "t").tell("sell")
  await spoor.drain()
  expect([await spoor.actor(Till, "t").state(), await spoor.actor(Account, "a").state()]).toEqual([1, { balance: 1 }])
  expect(await spoor.enqueued(Mail)).toMatchObject([{ payload: "attempt 2" }])
  expect(lines.filter((line) => line.includes("async context"))).toHaveLength(1)
  expect(refusals).toEqual([expect.any(InvalidStep), expect.any(InvalidStep)])
})

it("a conversation with steps and asks takes each turn once, and a replay from a step takes another", async () => {
  const spoor = await TestConnection.connect({ url: databaseUrl, logger: () => {} })
  onTestFinished(() => spoor.close())
  const Notify = Job.make("Notify", { payload: z.string() })
  const Chat = Actor.make("Chat", {
    state: z.array(z.string()),
    initial: [],
    messages: { say: { payload: z.string(), retry: Retry.delays([0]) } }
  })
  let thoughts = 0
  const chats = Chat.handle({
    say: async (text, actor) => {
      actor.setState([...actor.state, text])
      await actor.spoor.enqueue(Notify, text)
      const answer = await actor.step("think", z.string(), () => `answer ${++thoughts}`)
      await actor.spoor.actor(Account, "tokens").ask("deposit", 1, { step: "bill" })
      if (actor.attempt === 1) throw new Error("not yet")
      actor.setState([...actor.state, answer])
    }
  })
  await spoor.handle([accounts, chats])
  const chat = spoor.actor(Chat, "ada")
  const first = await chat.tell("say", "hi")
  await chat.tell("say", "bye")
  await spoor.drain()
  await spoor.jobs.replay(first, { from: "bill" })
  await spoor.drain()
  expect(await chat.state()).toEqual(["hi", "answer 1", "bye", "answer 2", "hi", "answer 1"])
  expect((await spoor.enqueued(Notify)).map(({ payload }) => payload)).toEqual(["hi", "bye", "hi"])
  expect(await spoor.actor(Account, "tokens").state()).toEqual({ balance: 3 })
})

it("stores a sensitive state encrypted, keeps it out of a failure, and erases it", async () => {
  const { pool, schema, spoor } = await connect({ encryptionKeys: [newKey()] })
  const Login = Actor.make("Login", {
    state: z.object({ token: z.string() }),
    initial: { token: "" },
    sensitive: ["token"],
    messages: { set: { payload: z.string() }, crash: { sensitive: false, maxAttempts: 1 } }
  })
  const logins = Login.handle({
    set: (token, actor) => actor.setState({ token }),
    crash: (_, { state }) => Promise.reject(new Error(`Cannot use ${state.token}`))
  })
  await spoor.work([logins])
  const login = spoor.actor(Login, "ada")
  await login.ask("set", "hush-hush")
  await expect(login.ask("crash")).rejects.toThrow("Cannot use [sensitive]")
  const { rows } = await pool.query(`select state::text from ${schema}.entities where kind = 'actor'`)
  expect([await login.state(), rows]).toEqual([
    { token: "hush-hush" },
    [{ state: expect.stringContaining("$encrypted") }]
  ])

  expect([await login.erase({ project: "other" }), await login.erase({ by: "ops" })]).toEqual([0, 2])
  expect([await login.state(), await spoor.actors.audit("Login", "ada")]).toMatchObject([
    { token: "" },
    [{ by: "ops" }]
  ])
})
