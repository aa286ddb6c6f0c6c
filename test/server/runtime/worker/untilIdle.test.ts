import { describe, expect } from "@effect/vitest"
import { Context, Effect, Exit, Fiber, Layer, Scope } from "effect"
import { Flow, Job, Jobs, Queues, Schedules, Throttle, Worker, type WorkerOptions, Workers } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { TestSpoor } from "spoor/testing"
import { holding, startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, openTransaction, reaches, scenario, start, stateOf, tables } from "../../../support/spoor.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { times } from "../../storage/log/reading.ts"
import { refuseAbove } from "../maintenance/refusing.ts"

const Task = Job.make("Task")
const task = Task.toLayer(() => Effect.void)

const startWorker = (options?: WorkerOptions) => Effect.map(Layer.build(Worker.layer(options)), Context.get(Worker))

const untilIdle = (options?: WorkerOptions) => Effect.flatMap(startWorker(options), (worker) => worker.idle())

/** Starts the wait, and checks that it lasts. A slow machine can only make this check pass. */
const staysBusy = Effect.fnUntraced(function* (worker: Worker["Service"]) {
  const waiting = yield* Effect.forkScoped(worker.idle())
  yield* Effect.sleep(400)
  expect(waiting.pollUnsafe()).toBeUndefined()
  return Fiber.join(waiting)
})

describe.concurrent("worker.idle() waits", () => {
  scenario("for retries without a delay, spawned jobs, continuations and batches", function* () {
    const Flaky = Job.make("Flaky", { retry: () => 0 })
    const flaky = Flaky.toLayer((_, { attempt }) =>
      attempt < 3 ? Effect.fail("again") : Effect.asVoid(Task.enqueue())
    )
    yield* start(task, flaky)
    const worker = yield* startWorker({ concurrency: 2 })
    for (let round = 1; round <= 4; round++) {
      yield* Flow.enqueue(Flow.batch(Flow.jobs(Flaky, times(2))).pipe(Flow.followedBy(Flow.job(Task, undefined))))
      yield* worker.idle()
      const { data } = yield* Jobs.list({ type: "Task" })
      expect(data.map(({ state }) => state)).toEqual(Array.from({ length: 3 * round }, () => "succeeded"))
    }
  })

  scenario("for a hook's job, and for what that enqueues", function* () {
    const Receipt = Job.make("Receipt")
    let receipts = 0
    const receipt = Receipt.toLayer(() => Effect.asVoid(Effect.sync(() => receipts++)))
    yield* start(
      task,
      receipt,
      Task.onSuccess("receipt", () => Receipt.enqueue())
    )
    const worker = yield* startWorker({ queues: ["default"] })
    for (let round = 1; round <= 3; round++) {
      yield* Task.enqueue()
      yield* worker.idle()
      expect(receipts).toBe(round)
    }
  })

  scenario("for delayed jobs and ticks that fell due while no worker ran", function* () {
    yield* Task.enqueue(undefined, { delay: "1 hour" })
    yield* Schedules.set("hourly", { job: Task, every: "1 hour" })
    yield* TestSpoor.advance("1 hour")
    yield* start(task)
    yield* untilIdle()
    expect(yield* Jobs.counts()).toMatchObject({ succeeded: 2, pending: 0, scheduled: 0 })
  })

  scenario("for an outcome that cannot be recorded yet", function* () {
    const held = holding(Task)
    const id = yield* Task.enqueue()
    yield* start(held.layer)
    const worker = yield* startWorker()
    yield* held.running()
    const { schema, sql } = yield* tables
    const lock = yield* openTransaction(sql`select from ${schema}.jobs for update`)
    yield* held.release
    const idle = yield* staysBusy(worker)
    yield* Effect.andThen(lock.commit, idle)
    expect(yield* stateOf(id)).toBe("succeeded")
  })

  scenario("for a throttle that opens within seconds", function* () {
    const Paced = Job.make("Paced", { throttle: Throttle.slidingWindow("pace", { limit: 1, per: "300 millis" }) })
    yield* start(Paced.toLayer(() => Effect.void))
    yield* Paced.enqueueAll(times(4))
    yield* untilIdle()
    expect(yield* Jobs.counts()).toMatchObject({ succeeded: 4 })
  })

  scenario("for the job of a worker whose lease has run out", function* () {
    const [held, proxy] = [holding(Task), yield* startProxy()]
    const id = yield* Task.enqueue()
    const peer = yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ lease: 1000, shutdownGrace: 0 }))
    yield* held.running()
    proxy.refuse()
    yield* peer.logged("could not renew its lease")
    // Its last renewal may have been stored without the reply getting through.
    const { schema, sql } = yield* tables
    yield* eventually(
      sql`select from ${schema}.workers where expires_at > ${schema}.clock()`,
      (rows) => rows.length === 0
    )
    yield* start(task)
    yield* untilIdle()
    expect(yield* stateOf(id)).toBe("succeeded")
    proxy.resume()
  })

  scenario("on a remote worker, for due jobs and what follows them", function* () {
    const { key, url } = yield* tenant(yield* serve(), "default", { plan: "pro" })
    yield* Task.enqueue(undefined, { delay: "1 day" })
    yield* Jobs.enqueue("Unhandled")
    yield* Flow.enqueue(Flow.batch(Flow.jobs(Task, times(3))).pipe(Flow.followedBy(Flow.job(Task, undefined))))
    const layer = Layer.provide(RemoteWorker.layer(task, { concurrency: 1 }), SpoorClient.layer({ url, key }))
    yield* Context.get(yield* Layer.build(layer), RemoteWorker).idle()
    expect((yield* Jobs.list({ type: "Task", state: "succeeded" })).data).toHaveLength(4)
  })

  scenario("for jobs that were enqueued from SQL, before it started and since", function* () {
    const { schema, sql } = yield* tables
    const enqueue = sql`select ${schema}.enqueue('Task') from generate_series(1, 3)`
    yield* enqueue
    yield* start(task)
    const worker = yield* startWorker()
    for (const succeeded of [3, 6, 9]) {
      yield* worker.idle()
      expect(yield* Jobs.counts()).toMatchObject({ succeeded })
      yield* enqueue
    }
  })

  scenario("through an outage", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url }, task)
    const worker = yield* peer.run(startWorker())
    proxy.refuse()
    const id = yield* Task.enqueue()
    const idle = yield* staysBusy(worker)
    proxy.resume()
    yield* idle
    expect(yield* stateOf(id)).toBe("succeeded")
  })
})

describe.concurrent("worker.idle() does not wait", () => {
  scenario("for later jobs, pauses, other types and queues, or a throttle that stays shut", function* () {
    const Daily = Job.make("Daily", { throttle: Throttle.slidingWindow("quota", { limit: 1, per: "1 day" }) })
    yield* start(
      task,
      Daily.toLayer(() => Effect.void)
    )
    yield* Queues.pause("paused")
    yield* Queues.setConcurrency("shut", 0)
    for (const queue of ["paused", "shut", "other"]) yield* Task.enqueue(undefined, { queue })
    yield* Task.enqueue(undefined, { delay: "1 day" })
    yield* Jobs.enqueue("Unhandled")
    yield* Daily.enqueueAll(times(2))
    const worker = yield* startWorker({ queues: ["default", "paused", "shut"] })
    yield* worker.idle()
    expect(yield* Jobs.counts()).toMatchObject({ succeeded: 1, pending: 3, scheduled: 1, throttled: 2 })

    yield* Workers.pause(worker.id)
    const id = yield* Task.enqueue()
    yield* worker.idle()
    expect(yield* stateOf(id)).toBe("pending")
  })

  scenario("for a job on another worker, or one behind that job's mutex", function* () {
    const Locked = Job.make("Locked", { throttle: Throttle.mutex("lock") })
    const held = holding(Locked)
    yield* Locked.enqueueAll(times(2))
    yield* startPeer({}, held.layer, Worker.layer())
    yield* held.running()
    yield* start(Locked.toLayer(() => Effect.void))
    yield* untilIdle()
    expect(yield* Jobs.counts()).toMatchObject({ processing: 1, throttled: 1 })
    yield* held.release
  })

  scenario("for maintenance that keeps failing", function* () {
    const Paced = Job.make("Paced", { throttle: Throttle.slidingWindow("pace", { limit: 1, per: "300 millis" }) })
    yield* refuseAbove("gate_checks", "delete", 0)
    yield* refuseAbove("metric_buckets", "insert", 0)
    yield* start(Paced.toLayer(() => Effect.void))
    yield* Paced.enqueueAll(times(20))
    yield* untilIdle()
    expect((yield* Jobs.counts()).throttled).toBeGreaterThan(0)
  })

  scenario("for a worker that has shut down", function* () {
    const held = holding(Task)
    const id = yield* Task.enqueue()
    yield* start(held.layer)
    const scope = yield* Scope.fork(yield* Effect.scope)
    const worker = yield* Scope.provide(startWorker({ shutdownGrace: 0 }), scope)
    const idle = yield* staysBusy(worker)
    yield* Scope.close(scope, Exit.void)
    yield* Effect.andThen(idle, worker.idle())
    yield* reaches(id, "pending")
  })
})
