/** Asks from handlers, which are steps, and the circles that they could close. */
import { Effect, Latch, Layer, Schema } from "effect"
import { Actor, type CurrentJob, Job, type JobContext, Jobs, Retry, type Spoor, Throttle } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { derivedId } from "../../../../server/storage/database/DerivedId.ts"
import {
  collectLogs,
  eventually,
  listed,
  reaches,
  scenario,
  start,
  stateOf,
  story,
  until
} from "../../../support/spoor.ts"
import { Account, accounts, Overdrawn, work } from "./bank.ts"

const TO_A = `Account.deposit:${derivedId(["a"]).slice(-12)}`

scenario("an ask holds no slot, and is sent once however often its handler runs", function* () {
  const Pay = Job.make("Pay", { success: Schema.Array(Schema.Int), retry: Retry.delays([0]) })
  const pay = Effect.fnUntraced(function* (_: void, { attempt }: { attempt: number }) {
    const a = Account.of("a")
    const balances = [yield* a.ask("deposit", 5), yield* a.ask("deposit", 5)]
    const refused = yield* Effect.flip(a.ask("withdraw", 11, { step: "too much" }))
    if (attempt === 1) yield* Effect.fail("not yet")
    return [...balances, refused instanceof Overdrawn ? refused.short : 0]
  })
  yield* Effect.andThen(start(accounts, Pay.toLayer(pay)), work(1))
  const id = yield* Pay.enqueue()
  expect(yield* Pay.await(id)).toEqual([5, 10, 1])
  expect(yield* Account.of("a").state()).toEqual({ balance: 10 })
  const steps = (yield* Jobs.history(id)).flatMap((event) => (event._tag === "ChildrenStarted" ? event.name : []))
  expect(steps).toEqual([`${TO_A}#1`, `${TO_A}#2`, "too much"])
  expect(yield* story(id)).toContain("Suspended")
})

scenario("an ask that was refused and tried again is still sent once", function* () {
  const full = Throttle.fixedWindow("full", { limit: 0, per: "1 day", onLimit: "refuse" })
  const Pay = Job.make("Pay")
  const pay = Pay.toLayer((_, { run }) => {
    const first = Account.of("a").ask("deposit", 5, run === 1 ? { throttle: full } : {})
    return Effect.asVoid(Effect.catchTag(first, "ThrottleRefused", () => Account.of("a").ask("deposit", 5)))
  })
  yield* Effect.all([start(accounts, pay), Pay.enqueue(), TestSpoor.drain])
  expect(yield* Account.of("a").state()).toEqual({ balance: 5 })
})

scenario("cancelling a job cancels the message that it asked, unless that is detached", function* () {
  const Pay = Job.make("Pay", { payload: Schema.Boolean })
  yield* start(Pay.toLayer((detached) => Effect.asVoid(Account.of("a").ask("balance", undefined, { detached }))))
  const ids = yield* Pay.enqueueAll([false, true])
  yield* Effect.all([TestSpoor.drain, Effect.forEach(ids, Jobs.cancel), TestSpoor.drain])
  expect(yield* Effect.forEach(yield* listed({ type: "Account.balance" }), stateOf)).toEqual(["cancelled", "pending"])
})

/** The keys to ask, one after another. `child`, `children` and `step` say how to make the next ask. */
const Route = Schema.Array(Schema.String)
const Relay = Actor.make("Relay", {
  state: Schema.Null,
  initial: null,
  messages: { pass: { payload: Route, success: Schema.String } }
})
const Helper = Job.make("Helper", { payload: Route, success: Schema.String })

const relays = (onStart: (key: string) => Effect.Effect<void> = () => Effect.void) => {
  const follow = (
    [next, ...rest]: ReadonlyArray<string>,
    job: JobContext
  ): Effect.Effect<string, unknown, Spoor | CurrentJob> => {
    if (next === undefined) return Effect.succeed("arrived")
    if (next === "child") return Helper.child("help", rest)
    if (next === "children") return Effect.map(Helper.children("help", [[], rest]), (replies) => replies.join())
    if (next === "step") return job.step("s", Schema.String, Relay.of(rest[0] ?? "").ask("pass", rest.slice(1)))
    return Relay.of(next).ask("pass", rest)
  }
  const replying: typeof follow = (route, job) =>
    Effect.catchDefect(follow(route, job), (defect) => Effect.succeed(String(defect)))
  return start(
    Relay.toLayer({ pass: (route, actor) => Effect.andThen(onStart(actor.key), replying(route, actor)) }),
    Helper.toLayer(replying)
  )
}

scenario("a chain of asks that is no circle gets its reply, and leaves nothing in the way of the next", function* () {
  yield* Effect.andThen(relays(), work(2))
  expect(yield* Relay.of("a").ask("pass", ["b", "child", "step", "c"])).toBe("arrived")
  expect(yield* Relay.of("c").ask("pass", ["b", "a"])).toBe("arrived")
})

scenario("an actor that asks itself, or closes a circle, is refused at once", function* () {
  yield* Effect.andThen(relays(), work())
  const ask = (...route: ReadonlyArray<string>) => Relay.of("a").ask("pass", route)
  for (const route of [["a"], ["step", "a"], ["child", "child", "a"], ["children", "a"]])
    expect(yield* ask(...route)).toMatch(/InvalidStep: Relay "a" cannot ask itself/)
  for (const route of [
    ["b", "c", "a"],
    ["child", "b", "step", "c", "child", "a"]
  ])
    expect(yield* ask(...route)).toMatch(/InvalidStep: Relay "c" cannot ask Relay "a", which is waiting for it/)
})

for (const keys of [
  ["a", "b"],
  ["a", "b", "c", "d"]
]) {
  scenario(`of ${keys.length} messages that ask each other's actors at the same moment, one is refused`, function* () {
    const [go, started] = [yield* Latch.make(), new Set<string>()]
    yield* Effect.andThen(
      relays((key) => (started.add(key), go.await)),
      work()
    )
    const ids = yield* Effect.forEach(keys, (key, n) => Relay.of(key).tell("pass", [keys.at(n - 1) ?? ""]))
    yield* Effect.andThen(
      until(() => started.size === keys.length),
      go.open
    )
    const replies = yield* Effect.forEach(ids, (id, n) => Relay.of(keys[n] ?? "").await("pass", id))
    expect(replies.filter((reply) => reply !== "arrived")).toEqual([expect.stringMatching(/is waiting for it/)])
  })
}

scenario("a circle that is not caught makes a dead letter without a retry", function* () {
  const Vain = Actor.make("Vain", { state: Schema.Null, initial: null, messages: { admire: {} } })
  yield* Effect.andThen(start(Vain.toLayer({ admire: (_, { key }) => Vain.of(key).ask("admire") })), work())
  const dead = yield* reaches(yield* Vain.of("a").tell("admire"), "dead_letter")
  expect([dead.attempt, dead.failure?.name, yield* listed()]).toEqual([1, "InvalidStep", [dead.id]])
})

scenario("an ask that alone makes its handler run again says so once, unless it is named", function* () {
  const [lines, a] = [[] as Array<string>, Account.of("a")]
  const [Unaware, Named, Durable] = [Job.make("Unaware"), Job.make("Named"), Job.make("Durable")]
  const handlers = Layer.mergeAll(
    Unaware.toLayer(() => Effect.asVoid(a.ask("balance"))),
    Named.toLayer(() => Effect.asVoid(a.ask("balance", undefined, { step: "look" }))),
    Durable.toLayer((_, job) =>
      Effect.asVoid(Effect.andThen(job.step("mail", Schema.Void, Effect.void), a.ask("balance")))
    )
  )
  yield* start(accounts, Layer.provide(handlers, collectLogs(lines)))
  yield* Effect.all([Unaware.enqueue(), Unaware.enqueue(), Named.enqueue(), Durable.enqueue(), TestSpoor.drain])
  expect(lines).toEqual([expect.stringMatching(/^Warn: Unaware asks Account.balance, .* runs again from the top/)])
})

scenario("an await that would close a circle is refused, and one for a finished message is not", function* () {
  const messages = { wait: { payload: Schema.String, maxAttempts: 1, timeout: "3 seconds" }, noop: {} } as const
  const Waiter = Actor.make("Waiter", { state: Schema.Null, initial: null, messages })
  const [a, b] = [Waiter.of("a"), Waiter.of("b")]
  const [finished, ofA, ofB] = [yield* a.tell("noop"), crypto.randomUUID(), crypto.randomUUID()]
  const waits = yield* Effect.forEach([finished, ofA, ofB], (id) => a.tell("wait", id))
  const other = yield* b.tell("wait", ofA)
  yield* Effect.all([a.tell("noop", undefined, { id: ofA }), b.tell("noop", undefined, { id: ofB })])
  const layer = Waiter.toLayer({
    wait: (id) => Waiter.of(id === ofB ? "b" : "a").await("noop", id),
    noop: () => Effect.void
  })
  yield* Effect.andThen(start(layer), work())
  yield* Effect.all([a.await("noop", ofA), b.await("noop", ofB)])
  const ends = yield* Effect.forEach([...waits, other], (id) => Effect.map(Jobs.get(id), (job) => job.failure?.message))
  expect(ends.slice(0, 2)).toEqual([undefined, expect.stringMatching(/^Waiter "a" cannot await itself/)])
  expect(ends.slice(2).filter(Boolean)).toEqual([expect.stringMatching(/cannot await Waiter ".", which is waiting/)])
})

scenario("a circle through run names the message that holds it up, and ends at the waiter's timeout", function* () {
  const [Outer, Inner] = [Job.make("Outer", { timeout: "2 seconds", maxAttempts: 1 }), Job.make("Inner")]
  const messages = { begin: { maxAttempts: 1 }, back: {} }
  const Loop = Actor.make("Loop", { state: Schema.Null, initial: null, messages })
  yield* start(
    Loop.toLayer({ begin: () => Outer.child("outer"), back: () => Effect.void }),
    Outer.toLayer(() => Inner.run()),
    Inner.toLayer(() => Loop.of("a").ask("back"))
  )
  const [id] = yield* Effect.all([Loop.of("a").tell("begin"), work()])
  const [back = ""] = yield* eventually(listed({ type: "Loop.back", state: "throttled" }), (ids) => ids.length > 0)
  expect((yield* Jobs.get(back)).waitingOn).toMatchObject({ name: "@mailbox", holders: [{ id }] })
  yield* Effect.all([reaches(id, "dead_letter"), reaches(back, "succeeded")])
})
