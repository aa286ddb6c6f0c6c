import { describe, expect } from "@effect/vitest"
import { ConfigProvider, Context, Effect, Exit, Fiber, Layer, Scope } from "effect"
import { Job, Worker, type WorkerOptions } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { holding, startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, openTransaction, refusal, scenario, start, tables } from "../../../support/spoor.ts"
import { bearer, clientOf, listening, serve, tenant } from "../../entries/http/server.ts"
import { refuseAbove } from "../maintenance/refusing.ts"

const Task = Job.make("Task")
const task = Task.toLayer(() => Effect.void)
const onLoopback = { healthPort: 0, healthHost: "127.0.0.1" }

const startWorker = (options?: WorkerOptions) => Effect.map(Layer.build(Worker.layer(options)), Context.get(Worker))

const portOf = Effect.fnUntraced(function* (peer: Effect.Success<ReturnType<typeof startPeer>>) {
  const lines = yield* peer.logged("Health checks are on 127.0.0.1 port")
  const client = clientOf(`http://127.0.0.1:${/Health checks .* port (\d+)/.exec(lines.join("\n"))?.[1]}`)
  const probes = Effect.forEach(["live", "ready"], (probe) =>
    Effect.map(client.get(`/health/${probe}`), ({ status }) => status)
  )
  return { ...client, probes }
})

describe.concurrent("a worker's health", () => {
  scenario("is live but not ready while it starts and while it drains", function* () {
    const held = holding(Task)
    const peer = yield* startPeer({}, held.layer)
    const { schema, sql } = yield* tables
    const lock = yield* openTransaction(sql`lock table ${schema}.workers`)
    const scope = yield* Scope.fork(yield* Effect.scope)
    const starting = yield* Effect.forkScoped(peer.run(Scope.provide(startWorker(onLoopback), scope)))
    const port = yield* portOf(peer)
    expect(yield* port.probes).toEqual([200, 503])

    yield* lock.commit
    const worker = yield* Fiber.join(starting)
    expect(yield* port.probes).toEqual([200, 200])
    yield* Task.enqueue()
    yield* held.running()
    expect((yield* port.get("/metrics")).text).toMatch(/^spoor_\w+_started_total\{.*type="Task".*\} 1$/m)
    expect((yield* port.get("/api/jobs")).status).toBe(404)

    const closing = yield* Effect.forkScoped(Scope.close(scope, Exit.void))
    yield* eventually(port.probes, ([, ready]) => ready === 503)
    expect(yield* port.probes).toEqual([200, 503])
    yield* Effect.andThen(held.release, Fiber.join(closing))
    expect(yield* worker.health()).toEqual({ live: false, ready: false })
    expect(Exit.isFailure(yield* Effect.exit(port.probes))).toBe(true)
  })

  for (const [fault, lease] of [
    ["refuse", "1 hour"],
    ["stall", "3 seconds"]
  ] as const) {
    scenario(`is live but not ready while connections ${fault}, and recovers`, function* () {
      const proxy = yield* startProxy()
      const peer = yield* startPeer({ url: proxy.url }, task)
      const worker = yield* peer.run(startWorker({ lease, polling: { max: 250 } }))
      expect(yield* worker.health()).toEqual({ live: true, ready: true })
      proxy[fault]()
      expect(yield* eventually(worker.health(), ({ ready }) => !ready)).toEqual({ live: true, ready: false })
      proxy.resume()
      yield* eventually(worker.health(), ({ ready }) => ready)
    })
  }

  scenario("is live but not ready while the database is read-only, and recovers", function* () {
    yield* start(task)
    const worker = yield* startWorker({ lease: "3 seconds" })
    const mend = yield* refuseAbove("workers", "update", -1, "read_only_sql_transaction")
    expect(yield* eventually(worker.health(), ({ ready }) => !ready)).toEqual({ live: true, ready: false })
    yield* mend
    yield* eventually(worker.health(), ({ ready }) => ready)
  })

  scenario("is served by a remote worker too, without metrics", function* () {
    const { key, url } = yield* tenant(yield* serve(), "default")
    const remote = Layer.provide(RemoteWorker.layer(task, onLoopback), SpoorClient.layer({ url, key }))
    const port = yield* portOf(yield* startPeer({}, remote))
    expect(yield* eventually(port.probes, ([, ready]) => ready === 200)).toEqual([200, 200])
    expect((yield* port.get("/metrics")).status).toBe(404)
  })

  scenario("costs no statement to probe", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url }, task, Worker.layer(onLoopback))
    const port = yield* portOf(peer)
    // From here on, a probe that sent a statement would get no answer.
    proxy.stall()
    expect(yield* port.probes).toEqual([200, 200])
    proxy.resume()
  })

  scenario("has metrics that ask for SPOOR_METRICS_TOKEN, if that is set", function* () {
    const token = "a-token-for-the-scraper"
    const variables = ConfigProvider.layer(ConfigProvider.fromUnknown({ SPOOR_METRICS_TOKEN: token }))
    const port = yield* portOf(yield* startPeer({}, task, Layer.provide(Worker.layer(onLoopback), variables)))
    const replies = yield* Effect.forEach([{}, bearer("another"), bearer(token)], (sent) => port.get("/metrics", sent))
    expect(replies.map(({ status }) => status)).toEqual([401, 401, 200])
    expect(yield* port.probes).toEqual([200, 200])
  })

  scenario("refuses a port that is taken, or is none", function* () {
    const healthPort = Number(new URL(yield* listening(() => {})).port)
    expect(yield* refusal(startWorker({ ...onLoopback, healthPort }))).toBe(
      `Cannot listen on 127.0.0.1 port ${healthPort}: the port is already in use. Choose another with healthPort`
    )
    expect(yield* refusal(startWorker({ ...onLoopback, healthPort: 65_536 }))).toContain("Worker.layer.healthPort")
  })
})
