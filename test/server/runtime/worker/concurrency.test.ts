import { describe, expect } from "@effect/vitest"
import { Context, Effect, Layer, Queue } from "effect"
import { Job, Jobs, Worker, type WorkerOptions, Workers } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { startPeer } from "../../../support/peers.ts"
import { eventually, refusal, scenario, start, tables } from "../../../support/spoor.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { operator } from "../../insight/views/operator.ts"
import { times } from "../../storage/log/reading.ts"

const Task = Job.make("Task")

/** A backlog whose runs end one at a time, when the test says. */
const backlog = Effect.gen(function* () {
  const passes = yield* Queue.unbounded<void>()
  const seen = { started: 0, ended: 0 }
  yield* Task.enqueueAll(times(20))
  return {
    layer: Task.toLayer(() =>
      Effect.sync(() => seen.started++).pipe(
        Effect.andThen(Queue.take(passes)),
        Effect.map(() => seen.ended++),
        Effect.asVoid
      )
    ),
    end: (count: number) => Queue.offerAll(passes, times(count)),
    /** Waits for these counts, and checks that they stay. */
    settlesAt: Effect.fnUntraced(function* (started: number, ended: number) {
      yield* eventually(Effect.succeed(seen), (now) => now.started >= started && now.ended >= ended, "8 seconds")
      yield* Effect.sleep(200)
      expect(seen).toEqual({ started, ended })
    })
  }
})

const startWorker = (options: WorkerOptions) =>
  Effect.map(Layer.build(Worker.layer({ shutdownGrace: 0, ...options })), Context.get(Worker))

const registered = Effect.map(Workers.list(), (all) =>
  Object.fromEntries(all.map(({ concurrency, group }) => [group, concurrency]))
)

const local = Effect.fnUntraced(function* (handlers: Effect.Success<typeof backlog>["layer"]) {
  return yield* (yield* startPeer({}, handlers)).run(startWorker({ name: "w1", concurrency: 1 }))
})

const remote = Effect.fnUntraced(function* (handlers: Effect.Success<typeof backlog>["layer"]) {
  const { key, url } = yield* tenant(yield* serve(), "default", { plan: "pro" })
  const layer = RemoteWorker.layer(handlers, { name: "w1", concurrency: 1, shutdownGrace: 0 })
  return Context.get(yield* Layer.build(Layer.provide(layer, SpoorClient.layer({ url, key }))), RemoteWorker)
})

describe.concurrent.each([
  ["a local", local],
  ["a remote", remote]
] as const)("the concurrency of %s worker", (_, startOne) => {
  scenario("goes up at once, and down without interrupting a job", function* () {
    const jobs = yield* backlog
    const worker = yield* startOne(jobs.layer)
    yield* jobs.settlesAt(1, 0)
    expect(yield* worker.health()).toEqual({ live: true, ready: true })
    yield* worker.setConcurrency(4)
    expect(yield* registered).toEqual({ default: 4 })
    yield* jobs.settlesAt(4, 0)

    yield* worker.setConcurrency(2)
    yield* jobs.end(2)
    yield* jobs.settlesAt(4, 2)
    yield* jobs.end(1)
    yield* jobs.settlesAt(5, 3)
    for (const bad of [0, 1.5, 100_001, NaN])
      expect(yield* refusal(worker.setConcurrency(bad))).toMatch(/^concurrency: /)
  })

  scenario("is the operator's until that is undone, and then the latest that the code gave", function* () {
    const [jobs, client] = [yield* backlog, yield* operator]
    const worker = yield* startOne(jobs.layer)
    const payload = { kind: "worker", name: worker.id } as const
    yield* client.setConcurrency({ payload: { ...payload, concurrency: 3 } })
    yield* jobs.settlesAt(3, 0)
    yield* worker.setConcurrency(6)
    yield* jobs.settlesAt(3, 0)
    expect((yield* client.workerViews()).data).toMatchObject([
      { concurrency: 3, declaredConcurrency: 6, overriddenAs: payload }
    ])

    expect((yield* Jobs.list({ state: "pending", limit: 1 })).data).toMatchObject([
      { waitingOn: { _tag: "FreeSlot", overridden: { ...payload, workerName: "w1", concurrency: 3 } } }
    ])

    yield* client.setConcurrency({ payload: { ...payload, concurrency: 1 } })
    yield* jobs.end(3)
    yield* jobs.settlesAt(4, 3)
    yield* client.restoreConcurrency({ payload })
    yield* jobs.settlesAt(9, 3)

    const { schema, sql } = yield* tables
    const events = yield* sql<{ readonly by: string | null }>`
      select data::json ->> 'by' as by from ${schema}.events where type = 'Overridden'`
    expect(events).toEqual(Array.from({ length: 3 }, () => ({ by: expect.any(String) })))
  })
})

describe.concurrent("the concurrency of a worker with groups", () => {
  const groups = { fast: { concurrency: 1 }, slow: { concurrency: 2 } }

  scenario("is changed for one group, or for each", function* () {
    yield* start(Task.toLayer(() => Effect.void))
    const worker = yield* startWorker({ groups })
    yield* worker.setConcurrency(5, "slow")
    expect(yield* registered).toEqual({ fast: 1, slow: 5 })
    yield* worker.setConcurrency(3)
    expect(yield* registered).toEqual({ fast: 3, slow: 3 })
    expect(yield* refusal(worker.setConcurrency(3, "fats"))).toBe(
      "group: Expected one of this worker's groups: fast, slow"
    )
  })

  scenario("follows the narrowest override, also one from before it started", function* () {
    const jobs = yield* backlog
    yield* Workers.setGroupConcurrency("fast", 4)
    yield* start(jobs.layer)
    const worker = yield* startWorker({ name: "w1", groups })
    yield* jobs.settlesAt(6, 0)
    yield* Workers.setConcurrency("w1", 5)
    expect(yield* Workers.setConcurrency(worker.id, 7)).toBe(true)
    expect(yield* Workers.setConcurrency(worker.id, 7)).toBe(false)
    expect(yield* registered).toEqual({ fast: 7, slow: 5 })
    yield* eventually(Jobs.counts(), ({ processing }) => processing === 12)
    expect(yield* refusal(Workers.setConcurrency("w1", 0))).toMatch(/^concurrency: /)
  })
})
