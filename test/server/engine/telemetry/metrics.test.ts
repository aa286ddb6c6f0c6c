import { Effect, Schema } from "effect"
import { Flow, Job, Jobs, Retry, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { census } from "../../../../server/engine/telemetry/Census.ts"
import { MAX_NAMES } from "../../../../server/engine/telemetry/Gauges.ts"
import { MAX_LANES } from "../../../../server/engine/telemetry/Meters.ts"
import { holding, startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, openTransaction, reaches, scenario, start, store } from "../../../support/spoor.ts"
import { scraped } from "./exposition.ts"

const range = (length: number) => Array.from({ length }, (_, n) => n)

/** Waits for these samples. A reading of the gauges is used again for a moment, and counts follow their commit. */
const shows = (expected: Record<string, number>) =>
  eventually(scraped, (samples) => Object.entries(expected).every(([series, value]) => samples[series] === value))

const lane = (type: string, rest = "") => `{queue="default",type="${type}"${rest}}`

describe("the figures of a process", () => {
  scenario("count each way that a job starts and ends, once", function* () {
    const payload = Schema.Literals(["succeed", "retry", "fail"])
    const options = { payload, maxAttempts: 2, retry: Retry.delays([0]) }
    const types = [
      Job.make("Plain", options),
      Job.make("Gated", { ...options, throttle: Throttle.mutex("m") }),
      Job.make("Transactional", { ...options, transactional: true })
    ]
    for (const Type of types) {
      yield* start(
        Type.toLayer((plan, { attempt }) =>
          plan === "succeed" || (plan === "retry" && attempt === 2) ? Effect.void : Effect.fail("no")
        )
      )
      yield* Type.enqueueAll(payload.literals)
      yield* Flow.enqueue(Flow.batch([Flow.job(Type, "succeed")]))
      yield* Jobs.cancel(yield* Type.enqueue("succeed"))
      yield* Type.enqueue("succeed", { delay: "1 hour", deadline: "1 minute" })
    }
    yield* TestSpoor.advance("10 minutes")
    yield* TestSpoor.drain

    const samples = yield* scraped
    for (const { type } of types) {
      expect(samples).toMatchObject({
        [`spoor_job_enqueued_total${lane(type)}`]: 6,
        [`spoor_job_started_total${lane(type)}`]: 6,
        [`spoor_job_failed_total${lane(type)}`]: 3,
        [`spoor_job_completed_total${lane(type, ',status="succeeded"')}`]: 3,
        [`spoor_job_completed_total${lane(type, ',status="dead_letter"')}`]: 2,
        [`spoor_job_completed_total${lane(type, ',status="cancelled"')}`]: 1,
        [`spoor_job_active${lane(type)}`]: 0,
        [`spoor_job_duration_count${lane(type)}`]: 6,
        [`spoor_job_duration_bucket${lane(type, ',le="60"')}`]: 6,
        // The first attempts waited ten minutes, and the retries did not.
        [`spoor_job_wait_bucket${lane(type, ',le="300"')}`]: 2,
        [`spoor_job_wait_bucket${lane(type, ',le="900"')}`]: 6
      })
    }
    expect(Object.keys(samples).join()).not.toContain("@batch")
  })

  scenario("leave out what is rolled back, not yet committed, or refused as a duplicate", function* () {
    const Ping = Job.make("Ping")
    const [enqueued, cancelled] = [
      `spoor_job_enqueued_total${lane("Ping")}`,
      `spoor_job_completed_total${lane("Ping", ',status="cancelled"')}`
    ]
    const id = yield* Ping.enqueue(undefined, { unique: true })
    yield* Ping.enqueue(undefined, { unique: true })
    const both = Effect.andThen(Ping.enqueue(), Jobs.cancel(id))

    yield* (yield* openTransaction(both)).rollback
    const open = yield* openTransaction(both)
    expect(yield* scraped).toMatchObject({ [enqueued]: 1, [cancelled]: 0 })
    yield* open.commit
    expect(yield* scraped).toMatchObject({ [enqueued]: 2, [cancelled]: 1 })
  })
})

describe("the figures of the cluster", () => {
  scenario("show queues, throttles and circuits, and go back to 0", function* () {
    const Permit = Job.make("Hold", { throttle: Throttle.mutex("door") })
    const breaker = Throttle.circuitBreaker("bank", { key: "key", failures: 1, openFor: "1 hour" })
    const Call = Job.make("Call", { payload: Schema.Struct({ key: Schema.String }), throttle: breaker, maxAttempts: 1 })
    const held = holding(Permit)
    const idle = yield* Jobs.enqueue("Unserved", null, { queue: "idle" })
    yield* Spoor.withProject("other")(Jobs.enqueue("Unserved", null, { queue: "idle", delay: "1 day" }))
    yield* TestSpoor.advance("10 minutes")
    yield* start(
      held.layer,
      Call.toLayer(() => Effect.fail("down")),
      Worker.layer()
    )
    yield* Permit.enqueueAll([undefined, undefined, undefined])
    for (const id of yield* Call.enqueueAll([{ key: "a" }, { key: "b" }])) yield* reaches(id, "dead_letter")

    const samples = yield* shows({
      spoor_database_up: 1,
      [`spoor_job_active${lane("Hold")}`]: 1,
      'spoor_queue_depth{queue="idle",state="pending"}': 1,
      'spoor_queue_depth{queue="idle",state="scheduled"}': 1,
      'spoor_queue_depth{queue="default",state="processing"}': 1,
      'spoor_queue_depth{queue="default",state="throttled"}': 2,
      'spoor_throttle_waiting{throttle="door"}': 2,
      'spoor_circuit_state{throttle="bank",state="open"}': 2,
      'spoor_circuit_state{throttle="bank",state="half_open"}': 0
    })
    expect(Math.floor((samples['spoor_queue_oldest_age{queue="idle"}'] ?? 0) / 300)).toBe(2)

    yield* held.release
    yield* Jobs.cancel(idle)
    yield* shows({
      [`spoor_job_active${lane("Hold")}`]: 0,
      'spoor_queue_depth{queue="idle",state="pending"}': 0,
      'spoor_queue_oldest_age{queue="idle"}': 0,
      'spoor_throttle_waiting{throttle="door"}': 0
    })
    yield* TestSpoor.advance("2 hours")
    yield* shows({
      'spoor_circuit_state{throttle="bank",state="open"}': 0,
      'spoor_circuit_state{throttle="bank",state="half_open"}': 2
    })
  })

  scenario("are estimated past a limit, but the oldest job of a small queue is still found", function* () {
    const Bulk = Job.make("Bulk", { payload: Schema.Int })
    yield* Bulk.enqueueAll(range(3000))
    yield* Bulk.enqueue(0, { queue: "small", priority: -5 })
    yield* Bulk.enqueueAll(range(3000))
    yield* TestSpoor.advance("1 hour")
    yield* Bulk.enqueue(0, { queue: "small" })

    const { groups, heads } = yield* census(yield* store, 3000)
    const estimate = groups.find(({ queue }) => queue === "default")?.count
    expect(estimate).toBeGreaterThan(4500)
    expect(estimate).toBeLessThan(7500)
    const sparse = yield* census(yield* store, 1)
    expect(sparse.groups).toEqual([])
    for (const found of [heads, sparse.heads]) {
      expect(Math.max(...found.filter(({ queue }) => queue === "small").map(({ age }) => age))).toBeGreaterThanOrEqual(
        3600
      )
    }
  })

  scenario("are left out while the database is silent, and the process's own still come", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    yield* peer.run(Jobs.enqueue("Ping"))
    proxy.stall()
    const samples = yield* peer.run(scraped)
    proxy.cut()
    proxy.resume()
    expect(samples).toMatchObject({ spoor_database_up: 0, [`spoor_job_enqueued_total${lane("Ping")}`]: 1 })
    expect(Object.keys(samples).join()).not.toContain("spoor_queue")
  })
})

describe("the number of series", () => {
  scenario("does not grow with keys, projects or error texts", function* () {
    const throttle = [
      Throttle.mutex("user", { key: "key" }),
      Throttle.circuitBreaker("api", { key: "key", failures: 1 })
    ]
    const Call = Job.make("Call", { payload: Schema.Struct({ key: Schema.String }), throttle, maxAttempts: 1 })
    yield* start(Call.toLayer(({ key }) => Effect.fail(`No luck with ${key}`)))
    const seriesAfter = Effect.fnUntraced(function* (keys: ReadonlyArray<string>, total: number) {
      yield* Call.enqueueAll(
        keys.map((key) => ({ key })),
        ({ key }) => ({ idempotencyKey: key, tags: [key] })
      )
      yield* TestSpoor.drain
      for (const key of keys.slice(0, 3)) yield* Spoor.withProject(key)(Call.enqueue({ key }))
      return Object.keys(yield* shows({ 'spoor_circuit_state{throttle="api",state="open"}': total }))
    })
    const few = yield* seriesAfter(["first"], 1)
    const keys = range(30).map((n) => `key-${n}`)
    expect(yield* seriesAfter(keys, 31)).toEqual(few)
  })

  scenario("stops growing with names, and the totals stay right", function* () {
    const total = MAX_LANES + 50
    yield* Job.make("Ping", { payload: Schema.Int }).enqueueAll(range(total), (n) => ({ queue: `q${n}` }))
    const samples = yield* shows({
      'spoor_job_enqueued_total{queue="@other",type="@other"}': total - MAX_LANES,
      'spoor_queue_depth{queue="@other",state="pending"}': total - MAX_NAMES
    })
    const seriesOf = (name: string) => Object.keys(samples).filter((series) => series.startsWith(name))
    expect(seriesOf("spoor_job_enqueued_total")).toHaveLength(MAX_LANES + 1)
    expect(seriesOf("spoor_queue_depth")).toHaveLength(MAX_NAMES + 1)
  })
})
