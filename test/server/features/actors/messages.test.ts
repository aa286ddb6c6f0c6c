import { Effect, Layer, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Actor, Actors, Job, Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect, it } from "vitest"
import { startPeer } from "../../../support/peers.ts"
import {
  anotherApplication,
  collectLogs,
  listed,
  reaches,
  refusal,
  scenario,
  start,
  stateOf,
  until
} from "../../../support/spoor.ts"
import { prune } from "../../engine/jobs/internals.ts"
import { Account, accounts, Balance, Overdrawn, work } from "./bank.ts"

scenario("an actor exists once it gets a message, and takes its messages in order", function* () {
  yield* start(accounts)
  yield* work()
  const [a, b] = [Account.of("a"), Account.of("b")]
  expect(yield* a.state()).toEqual({ balance: 0 })
  const ids = yield* Effect.forEach([1, 2, 3, 4], (cents) => a.tell("deposit", cents))
  expect(yield* b.ask("deposit", 7)).toBe(7)
  expect(yield* Effect.forEach(ids, (id) => a.await("deposit", id))).toEqual([1, 3, 6, 10])
  expect(yield* a.state()).toEqual({ balance: 10 })
  expect((yield* Jobs.get(ids[0] ?? "")).type).toBe("Account.deposit")
})

scenario("ask fails with the declared error, and the dead letter changes nothing and is passed over", function* () {
  yield* start(accounts)
  yield* work()
  const a = Account.of("a")
  yield* a.tell("deposit", 5)
  expect(yield* Effect.flip(a.ask("withdraw", 8))).toEqual(new Overdrawn({ short: 3 }))
  expect(yield* a.ask("balance")).toBe(5)
})

scenario("drain runs messages, those that they send, and timers once they are due", function* () {
  yield* start(accounts)
  const [a, b] = [Account.of("a"), Account.of("b")]
  yield* a.tell("deposit", 100, { delay: "1 day" })
  const cancelled = yield* a.tell("deposit", 1000, { delay: "1 day" })
  yield* a.tell("transfer", { to: "b", cents: 3 })
  yield* TestSpoor.drain
  expect([yield* a.state(), yield* b.state()]).toEqual([{ balance: -3 }, { balance: 3 }])
  yield* Jobs.cancel(cancelled)
  yield* Effect.andThen(TestSpoor.advance("1 day"), TestSpoor.drain)
  expect(yield* a.state()).toEqual({ balance: 97 })
})

scenario("tell joins the caller's transaction, takes an idempotency key, and ask refuses to wait there", function* () {
  yield* start(accounts)
  const [sql, a] = [yield* SqlClient, Account.of("a")]
  yield* Effect.ignore(sql.withTransaction(Effect.andThen(a.tell("deposit", 100), Effect.fail("undo"))))
  const id = yield* sql.withTransaction(a.tell("deposit", 1, { idempotencyKey: "once" }))
  expect(yield* a.tell("deposit", 1, { idempotencyKey: "once", onDuplicate: "skip" })).toBe(id)
  expect(yield* refusal(sql.withTransaction(a.ask("deposit", 100)))).toMatch(/cannot wait inside a transaction/)
  expect(yield* refusal(sql.withTransaction(a.delete()))).toMatch(/inside a transaction/)
  yield* TestSpoor.drain
  expect(yield* a.state()).toEqual({ balance: 1 })
})

scenario("a unique key counts within one actor", function* () {
  const tell = (key: string) => Account.of(key).tell("deposit", 1, { unique: true })
  const [first, again, other] = [yield* tell("a"), yield* tell("a"), yield* tell("b")]
  expect(again).toBe(first)
  expect(other).not.toBe(first)
})

scenario("a message that is updated, retried or replayed stays with its actor", function* () {
  yield* start(accounts)
  const a = Account.of("a")
  const withdrawal = yield* a.tell("withdraw", 5)
  const deposit = yield* a.tell("deposit", 1)
  expect(yield* Jobs.update(deposit, { payload: 4 })).toBe(true)
  yield* TestSpoor.drain
  expect(yield* stateOf(withdrawal)).toBe("dead_letter")
  yield* Jobs.replay(deposit)
  yield* TestSpoor.drain
  yield* Jobs.retry(withdrawal)
  yield* TestSpoor.drain
  expect(yield* a.state()).toEqual({ balance: 3 })
})

scenario("with freeze a dead letter stops its key, and no other, until it is deleted", function* () {
  const Strict = Actor.make("Strict", {
    state: Schema.Int,
    initial: 0,
    freeze: true,
    messages: { add: { payload: Schema.Int, maxAttempts: 1 } }
  })
  yield* start(Strict.toLayer({ add: (n, actor) => (n < 0 ? Effect.fail("no") : actor.setState(actor.state + n)) }))
  const [a, b] = [Strict.of("a"), Strict.of("b")]
  const dead = yield* a.tell("add", -1)
  yield* Effect.all([a.tell("add", 1), b.tell("add", 2), TestSpoor.drain])
  expect([yield* a.state(), yield* b.state()]).toEqual([0, 2])
  yield* Effect.andThen(Jobs.delete(dead), TestSpoor.drain)
  expect(yield* a.state()).toBe(1)
})

scenario("a process without the code tells, asks, reads and lists by name", function* () {
  const elsewhere = yield* anotherApplication()
  expect(yield* refusal(elsewhere(Actors.tell("Account", "a", "deposit", 1)))).toMatch(/no worker has registered/)
  yield* start(accounts)
  yield* work()
  yield* Effect.forEach(["b", "a/2", "a/1"], (key) => Account.of(key).ask("deposit", 1))
  yield* elsewhere(Actors.tell("Account", "b", "deposit", 2))
  expect(yield* elsewhere(Actors.ask("Account", "b", "balance"))).toBe(3)
  expect(yield* Effect.flip(elsewhere(Actors.ask("Account", "b", "withdraw", 9)))).toMatchObject({ _tag: "JobDied" })
  expect(yield* elsewhere(Actors.get("Account", "b"))).toMatchObject({ version: 2, state: { balance: 3 } })
  expect(yield* Actors.get("Account", "nobody")).toMatchObject({ version: 0, hasState: false, changedAt: null })

  const keys = (page: Actors.Page) => page.data.map(({ key }) => key)
  const first = yield* Actors.list({ limit: 2 })
  const second = yield* Actors.list({ limit: 2, cursor: first.nextCursor ?? "" })
  expect([keys(first), keys(second), second.nextCursor]).toEqual([["a/1", "a/2"], ["b"], null])
  expect(keys(yield* Actors.list({ type: "Account", prefix: "a/" }))).toEqual(["a/1", "a/2"])
  expect(keys(yield* Actors.list({ type: "Acc" }))).toEqual([])
  yield* Actors.delete("Account", "a/1")
  expect(keys(yield* Actors.list())).toEqual(["a/2", "b"])
})

scenario("a message's type cannot be enqueued without a key", function* () {
  const early = yield* Jobs.enqueue("Account.deposit", 1)
  yield* start(accounts)
  yield* work()
  expect((yield* reaches(early, "dead_letter")).failure?.message).toMatch(/enqueued as a job, without a key/)
  expect(yield* refusal(Jobs.enqueue("Account.deposit", 1))).toMatch(/message of the actor Account, so it needs a key/)
  const Plain = Job.make("Account.deposit", { payload: Schema.Int })
  expect(yield* refusal(Plain.enqueue(1))).toMatch(/needs a key/)
})

scenario("a message is refused while a worker serves its type as a plain job", function* () {
  const Plain = Job.make("Account.balance")
  yield* start(Plain.toLayer(() => Effect.void))
  yield* work()
  yield* Plain.run()
  expect(yield* refusal(Account.of("a").tell("balance"))).toMatch(/Account.balance is a plain job type/)
})

scenario("a key is any text of up to 200 characters", function* () {
  yield* start(accounts)
  const keys = ["\x1F/%'\"\\ 🦊", "k".repeat(200)]
  yield* Effect.forEach(keys, (key) => Account.of(key).tell("deposit", 1))
  yield* TestSpoor.drain
  expect((yield* Actors.list()).data.map(({ key }) => key)).toEqual(keys)
  for (const key of ["", "k".repeat(201), "\0"])
    expect(yield* refusal(Account.of(key).tell("deposit", 1))).toMatch(/^key: Expected/)
  expect(yield* refusal(Account.of("a").tell("depost" as "deposit", 1))).toMatch(/has no "depost". It has deposit/)
  expect(yield* refusal(Account.of("a").tell("deposit", 1.5))).toMatch(/^payload/)
})

it("a mistake in a definition throws, and names the field", () => {
  const make = (options: object) => () =>
    Actor.make("A", { state: Balance, initial: { balance: 0 }, messages: { m: {} }, ...options })
  expect(make({ initial: { balance: "0" } })).toThrow(/^A.initial.balance/)
  expect(make({ state: {} })).toThrow(/^A.state: Expected a Schema/)
  expect(make({ messages: {} })).toThrow(/at least one message/)
  expect(make({ messages: { "a.b": {} } })).toThrow(/without a dot/)
  expect(make({ messages: { m: { retries: 2 } } })).toThrow(/A.m.retries: Unknown field/)
  expect(make({ messages: { m: { schedule: { every: "1 hour" } } } })).toThrow(/a schedule has no key/)
  expect(make({ expiresAfter: "soon" })).toThrow(/^A.expiresAfter/)
  expect(() => make({})().toLayer({} as never)).toThrow(/^A.toLayer.m: Missing/)
})

scenario("an actor with the longest key is unfrozen by name, and its dead letter stays", function* () {
  const messages = { fail: { maxAttempts: 1 }, pass: {} }
  const Frail = Actor.make("Frail", { state: Schema.Int, initial: 0, freeze: true, messages })
  yield* start(Frail.toLayer({ fail: () => Effect.die("no"), pass: () => Effect.void }))
  yield* work()
  const key = "k".repeat(200)
  const [dead, next] = [yield* Frail.of(key).tell("fail"), yield* Frail.of(key).tell("pass")]
  yield* reaches(dead, "dead_letter")
  yield* reaches(next, "throttled")
  expect([yield* Actors.unfreeze("Frail", "other"), yield* Actors.unfreeze("Frail", key)]).toEqual([false, true])
  yield* reaches(next, "succeeded")
  expect((yield* Jobs.get(dead)).state).toBe("dead_letter")
})

scenario("a worker with a plain handler under a message's name leaves the queued messages to others", function* () {
  const [lines, ran] = [[] as Array<string>, [] as Array<number>]
  const id = yield* Account.of("a").tell("deposit", 5)
  const Plain = Job.make("Account.deposit", { payload: Schema.Int })
  const plain = Plain.toLayer((cents) => Effect.sync(() => void ran.push(cents)))
  yield* startPeer(
    {},
    Worker.layer({ polling: { max: 25 } }).pipe(Layer.provide(plain), Layer.provide(collectLogs(lines)))
  )
  yield* until(() => ran.length > 0 || lines.some((line) => line.includes("lacks the actor Account")))
  expect(ran).toEqual([])
  yield* Effect.andThen(start(accounts), work())
  expect(yield* Account.of("a").await("deposit", id)).toBe(5)
})

scenario("a state outlives the retention of its messages", function* () {
  const messages = { add: { retention: { succeeded: { age: "1 minute" } } } } as const
  const Counter = Actor.make("Counter", { state: Schema.Int, initial: 0, messages })
  const a = Counter.of("a")
  yield* start(Counter.toLayer({ add: (_, actor) => actor.setState(actor.state + 1) }))
  const ids = yield* Effect.replicateEffect(a.tell("add"), 2)
  yield* Effect.all([TestSpoor.drain, TestSpoor.advance("1 hour"), prune])
  expect([yield* listed(), yield* a.state(), (yield* a.history()).map(({ jobId }) => jobId)]).toEqual([[], 2, ids])
})
