import { Context, Effect, Schema } from "effect"
import { Flow, Job, Jobs, Retry, Spoor, Throttle } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { listed, refusal, scenario, start } from "../../../support/spoor.ts"
import { after, handle, Script, tally } from "./script.ts"

const Locale = Context.Reference("Locale", { defaultValue: () => "none" })

scenario(
  "a replay is a new, linked job with the original's settings, and its payload or another",
  function* () {
    yield* handle(function* (_, payload) {
      return `${payload} in ${yield* Locale}`
    })
    const settings = { queue: "mail", priority: 3, maxAttempts: 7, tags: ["vip"], timeout: 5000 }
    const options = {
      ...settings,
      retry: Retry.exponential(5),
      throttle: Throttle.mutex("account", { key: () => "a" })
    }
    const id = yield* Effect.provideService(Script.enqueue("first", options), Locale, "de")
    expect(yield* Effect.flip(Jobs.replay(id))).toMatchObject({
      _tag: "ReplayRefused",
      message: expect.stringContaining("it is pending")
    })
    yield* TestSpoor.drain
    const [same, edited] = [yield* Jobs.replay(id), yield* Jobs.replay(id, { payload: "second", idempotencyKey: "k" })]
    expect(yield* Effect.flip(Jobs.replay(id, { idempotencyKey: "k" }))).toMatchObject({ jobId: edited })
    yield* TestSpoor.drain
    expect(yield* Jobs.get(same)).toMatchObject({ ...settings, result: "first in de", replayOf: { id, from: null } })
    expect(yield* Script.await(edited)).toBe("second in de")
    expect((yield* Jobs.history(edited))[0]).toMatchObject({
      throttles: [{ name: "account", key: "a" }],
      retry: options.retry
    })
    expect((yield* Jobs.history(id)).slice(-2)).toMatchObject([{ as: same }, { as: edited }])
  },
  { context: { locale: Spoor.carry(Locale, Schema.String) } }
)

scenario("a replay is refused by a throttle that its original's call brought", function* () {
  yield* handle(function* () {})
  const throttle = Throttle.slidingWindow("mail", { limit: 1, per: "1 hour", onLimit: "refuse" })
  const id = yield* Script.enqueue("first", { throttle })
  yield* TestSpoor.drain
  expect(yield* Effect.flip(Jobs.replay(id))).toMatchObject({ _tag: "ThrottleRefused", throttle: "mail" })
  yield* TestSpoor.advance("1 hour")
  expect(yield* Jobs.get(yield* Jobs.replay(id))).toMatchObject({ replayOf: { id } })
})

scenario("a replay keeps a unique key unique, and takes a chained job's payload from its parent", function* () {
  const Echo = Job.make("Echo", { payload: Schema.String, success: Schema.String })
  yield* start(Echo.toLayer(Effect.succeed))
  const unique = yield* Echo.enqueue("a", { unique: true })
  const chained = yield* Flow.enqueue(Flow.job(Echo, "passed on").pipe(Flow.andThen(Echo)))
  yield* TestSpoor.drain
  const first = yield* Jobs.replay(unique)
  expect((yield* Effect.flip(Jobs.replay(unique))).message).toContain(`job ${first} has its unique key`)
  expect(yield* Jobs.get(yield* Jobs.replay(chained.id))).toMatchObject({
    payload: "passed on",
    parents: [chained.ids[0]]
  })
})

const Mail = Job.make("Mail", { payload: Schema.Struct({ to: Schema.String }) })

scenario("a replay with another payload follows the path of a throttle that its enqueue gave", function* () {
  const throttle = Throttle.slidingWindow<{ to: string }>("daily", {
    key: "to",
    limit: 1,
    per: "1 day",
    onLimit: "refuse"
  })
  const [id = ""] = yield* Mail.enqueueAll([{ to: "a" }, { to: "b" }], { throttle })
  yield* Jobs.cancel(id)
  expect(yield* Effect.flip(Jobs.replay(id, { payload: { to: "b" } }))).toMatchObject({ _tag: "ThrottleRefused" })
  expect(yield* refusal(Jobs.replay(id, { payload: {} }))).toContain("throttle daily (payload.to) is missing")
  const replayed = yield* Jobs.replay(id, { payload: { to: "c" } })
  expect((yield* Jobs.history(replayed))[0]).toMatchObject({ throttles: [{ name: "daily", key: "c" }] })
})

scenario("a replay with another payload keeps a unique key that was named, and no other", function* () {
  const named = yield* Mail.enqueue({ to: "a" }, { unique: { key: "page" } })
  const digested = yield* Mail.enqueue({ to: "a" }, { unique: true })
  yield* Jobs.cancelAll({ type: "Mail" })
  const edit = (id: string) => Jobs.replay(id, { payload: { to: "b" } })
  expect((yield* Jobs.get(yield* edit(named))).uniqueKey).toBe("page")
  expect(yield* edit(digested)).toBe(yield* Mail.enqueue({ to: "b" }, { unique: true }))
})

scenario("a replay from a step keeps every kind of result before it, even from the step that failed", function* () {
  const { ran, step } = tally()
  let isBroken = true
  yield* handle(function* (job, payload) {
    if (payload === "child") return "born"
    const before = [
      yield* step(job, "reserve"),
      yield* job.receive("approval", Schema.String),
      yield* Script.child("kid", "child")
    ]
    yield* job.sleep("rest", "1 day")
    return [...before, yield* step(job, "ship", isBroken ? Effect.fail("no van") : Effect.void)]
  })
  const id = yield* Script.enqueue("", { maxAttempts: 1 })
  yield* Effect.all([Jobs.signal(id, "approval", "yes"), TestSpoor.drain, after("1 day")])
  expect(yield* refusal(Jobs.replay(id, { from: "shop" }))).toBe(
    'options.from: the job has no step "shop". It has reserve, approval, kid, rest, ship'
  )
  isBroken = false
  const again = yield* Effect.tap(Jobs.replay(id, { from: "ship" }), TestSpoor.drain)
  expect(yield* Jobs.get(again)).toMatchObject({
    result: ["reserve", "yes", "born", "ship"],
    replayOf: { id, from: "ship" }
  })
  const anew = yield* Effect.tap(Jobs.replay(again, { from: "approval" }), TestSpoor.drain)
  expect(yield* Jobs.get(anew)).toMatchObject({ waitingOn: { _tag: "Signal" } })
  expect([ran, yield* listed({ state: "succeeded" })]).toEqual([["reserve", "ship", "ship"], [again]])
})

scenario("asOf gives the job as each of its events left it", function* () {
  yield* handle(function* (job) {
    if (job.attempt === 1) yield* Effect.fail("again")
    return yield* job.receive("go", Schema.String)
  })
  const id = yield* Effect.tap(Script.enqueue("input"), TestSpoor.drain)
  const waiting = yield* Jobs.get(id)
  yield* Effect.andThen(Jobs.signal(id, "go", "output"), TestSpoor.drain)
  const past = yield* Effect.forEach(yield* Jobs.history(id), ({ version }) => Jobs.get(id, { asOf: version }))
  expect(past.map(({ state }) => state).join(" ")).toBe(
    "pending processing pending processing waiting waiting pending processing processing succeeded"
  )
  expect(past[0]).toMatchObject({ payload: "input", result: null, failure: null, attempt: 0 })
  expect([past[4], past[5]?.mailbox, past.at(-1)]).toEqual([waiting, ["go"], yield* Jobs.get(id)])
  expect(yield* refusal(Jobs.get(id, { asOf: 11 }))).toBe("options.asOf: the job has only 10 events")
  expect(yield* refusal(Jobs.get(id, { asOf: 0 }))).toContain("options.asOf")
})
