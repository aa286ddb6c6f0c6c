/** These tests count statements over a span of time. A slow machine can only lower the count. */
import { describe, expect } from "@effect/vitest"
import { type Duration, Effect } from "effect"
import { Job, Jobs, Schedules, Worker } from "spoor"
import { holding, startPeer } from "../../../support/peers.ts"
import { type Proxy, startProxy } from "../../../support/proxy.ts"
import { eventually, reaches, scenario } from "../../../support/spoor.ts"

const Task = Job.make("Task")
const handler = Task.toLayer(() => Effect.void)

/** The statements that go through the proxy in a span of time, and how many that is a second. */
const watch = Effect.fnUntraced(function* (proxy: Proxy, span: Duration.Input) {
  const seen = proxy.links.map((link) => link.statements.length)
  const began = performance.now()
  yield* Effect.sleep(span)
  const statements = proxy.links.flatMap((link, n) => link.statements.slice(seen[n]))
  const listing = statements.map((sql) => sql.replaceAll(/\s+/g, " ").slice(0, 100)).join("\n")
  return { rate: statements.length / ((performance.now() - began) / 1000), listing }
})

describe.concurrent("an idle worker", () => {
  scenario("runs at most 2 statements a second, with jobs finished, scheduled and meant for others", function* () {
    const proxy = yield* startProxy()
    yield* Task.enqueue(undefined, { delay: "30 days" })
    yield* Jobs.enqueue("Unhandled")
    yield* Schedules.set("monthly", { job: Task, every: "30 days" })
    yield* startPeer({ url: proxy.url }, handler, Worker.layer())
    yield* Task.run()
    yield* Effect.sleep("3 seconds")

    // As long as the slowest of its maintenance tasks takes to come round.
    const { listing, rate } = yield* watch(proxy, "15 seconds")
    expect(rate, `Sent:\n${listing}`).toBeLessThanOrEqual(2)
    expect(rate).toBeGreaterThan(0)
  })

  scenario("is woken by LISTEN for a job from another process, and for a delay that runs out", function* () {
    yield* startPeer({}, handler, Worker.layer({ polling: { min: "1 hour" }, lease: "1 hour" }))
    for (let round = 0; round < 5; round++) yield* reaches(yield* Task.enqueue(), "succeeded")
    yield* reaches(yield* Task.enqueue(undefined, { delay: "200 millis" }), "succeeded")
  })

  scenario("finds both by polling where it may not LISTEN", function* () {
    const proxy = yield* startProxy()
    yield* startPeer({ url: proxy.url }, handler, Worker.layer({ listen: false, polling: { max: 100 } }))
    for (let round = 0; round < 5; round++) yield* reaches(yield* Task.enqueue(), "succeeded")
    yield* reaches(yield* Task.enqueue(undefined, { delay: "200 millis" }), "succeeded")
    expect(proxy.statements().filter((sql) => /^listen/i.test(sql))).toEqual([])
  })

  scenario("backs off from the floor of its polling", function* () {
    const proxy = yield* startProxy()
    yield* startPeer({ url: proxy.url }, handler, Worker.layer({ listen: false, polling: { min: 5, max: 1000 } }))
    yield* Task.run()
    yield* Effect.sleep("2 seconds")
    // At the floor it would be 200.
    const { listing, rate } = yield* watch(proxy, "3 seconds")
    expect(rate, `Sent:\n${listing}`).toBeLessThan(15)
  })

  scenario("backs off no further than the ceiling", function* () {
    const proxy = yield* startProxy()
    yield* startPeer({ url: proxy.url }, handler, Worker.layer({ listen: false, polling: { min: 1, max: 50 } }))
    // Only a poll asks for pending jobs. Doubling without end would take days to get this far.
    const polls = Effect.sync(() => proxy.statements().filter((sql) => sql.includes("'pending'")).length)
    yield* eventually(polls, (count) => count >= 40)
  })
})

describe.concurrent("a worker whose jobs are all waiting on something", () => {
  scenario("renews one lease for all of them", function* () {
    const proxy = yield* startProxy()
    const held = holding(Task)
    yield* Task.enqueueAll(Array.from({ length: 300 }, () => undefined))
    yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ concurrency: 300, lease: "3 seconds" }))
    yield* held.running(300)

    const { listing, rate } = yield* watch(proxy, "3500 millis")
    expect(rate, `Sent:\n${listing}`).toBeLessThan(20)
    yield* held.release
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 300)
    expect(held.started).toHaveLength(300)
  })
})
