import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Context, Effect, Fiber, Latch, Layer, Schema, Stream } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import {
  Database,
  Events,
  Job,
  Jobs,
  Meters,
  type Middleware,
  Projects,
  Queues,
  Schedules,
  Spoor,
  Throttles,
  Worker
} from "spoor"
import * as Plain from "spoor/promise"
import { divide } from "../../../../server/storage/database/Connections.ts"
import { sharedDatabase } from "../../../support/database.ts"
import { holding, startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { emptyDatabase } from "../../../support/servers.ts"
import {
  eventually,
  openTransaction,
  reaches,
  refusal,
  scenario,
  stateOf,
  story,
  tables,
  until,
  withSpoor
} from "../../../support/spoor.ts"
import { serve } from "../../entries/http/server.ts"

const Task = Job.make("Task", { maxAttempts: 1 })
const Payment = Job.make("Payment", { maxAttempts: 1, transactional: true })

const times = (count: number) => Array.from({ length: count }, () => undefined)

const succeed = (count: number) => eventually(Jobs.counts(), ({ succeeded }) => succeeded === count)

/** Lets none through until `count` have arrived. */
const barrier = (count: number) => {
  const all = Latch.makeUnsafe()
  return Effect.suspend(() => (--count === 0 ? Effect.asVoid(all.open) : all.await))
}

describe.concurrent("transactions that have the whole pool", () => {
  const calls = {
    "pause a queue": (id: string) => Queues.pause(id),
    "list and count": () => Effect.all([Queues.list(), Throttles.list(), Projects.list(), Jobs.estimate()]),
    "cancel in bulk": () => Jobs.cancelAll({ type: "Absent" }),
    "add to a meter": () => Meters.add("tokens", 1),
    "follow the log": () => Stream.runHead(Events.stream({ from: "start" }))
  }
  for (const [pool, url] of [
    ["Spoor's pool", databaseUrl],
    ["their own PgClient", undefined]
  ] as const) {
    scenario(`can each ${Object.keys(calls).join(", ")}, on ${pool}`, function* () {
      const together = barrier(10)
      const payment = Payment.toLayer((_, { id }) =>
        Effect.forEach(
          Object.values(calls),
          (call) => Effect.andThen(together, () => call(id) as Effect.Effect<unknown, unknown, Spoor>),
          { discard: true }
        )
      )
      yield* startPeer({ url }, payment, Worker.layer())
      yield* Payment.enqueueAll(times(10))
      yield* succeed(10)
    })
  }

  scenario("do not use up the timeout of a transactional job that waits for a connection", function* () {
    const Brief = Job.make("Brief", { maxAttempts: 1, transactional: true, timeout: "1 second" })
    const brief = Brief.toLayer(() => Effect.void)
    const Stuck = Job.make("Stuck", { maxAttempts: 1, transactional: true, timeout: "1 second" })
    const peer = yield* startPeer(
      { maxConnections: 1 },
      brief,
      Stuck.toLayer(() => Effect.never),
      Worker.layer()
    )
    const holder = yield* peer.run(openTransaction(Effect.void))
    const [id, stuck] = [yield* Brief.enqueue(), yield* Stuck.enqueue()]
    yield* reaches(id, "processing")
    yield* reaches(yield* Task.enqueue(undefined, { delay: 1500 }), "pending")
    yield* holder.commit
    yield* reaches(stuck, "dead_letter")
    yield* eventually(stateOf(id), (state) => state !== "processing")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  })

  scenario("are not held up by a call on the spare connection that waits for their lock", function* () {
    const peer = yield* startPeer({ url: databaseUrl, maxConnections: 1 })
    const { sql } = yield* tables
    const keyed = peer.run(Task.enqueue(undefined, { unique: { key: "one" } }))
    const own = yield* peer.run(SqlClient)
    const hasKey = Latch.makeUnsafe()
    const rival = yield* Effect.forkChild(hasKey.whenOpen(keyed))
    const first = yield* own.withTransaction(
      Effect.gen(function* () {
        const id = yield* keyed
        const [backend] = yield* own<{ pid: number }>`select pg_backend_pid() as pid`
        yield* hasKey.open
        const blocked = sql`select from pg_stat_activity where ${backend?.pid}::integer = any(pg_blocking_pids(pid))`
        yield* eventually(blocked, (rows) => rows.length > 0)
        yield* peer.run(Queues.pause("mail"))
        return id
      })
    )
    expect(yield* Fiber.join(rival)).toBe(first)
  })
})

describe.concurrent("enqueue middleware, while transactions have the whole pool,", () => {
  /** Makes `call` in an application whose middleware has a transaction of its own. Gives what that has seen. */
  const audited = Effect.fnUntraced(function* <E>(call: Effect.Effect<string, E, Spoor>) {
    const database = yield* Layer.build(Database.layer({ url: databaseUrl, maxConnections: 1 }))
    const sql = Context.get(database, SqlClient)
    const [entered, seen] = [Latch.makeUnsafe(), [] as Array<unknown>]
    const audit: Middleware = {
      enqueue: (next, request) =>
        Effect.gen(function* () {
          yield* entered.open
          yield* Effect.orDie(sql.withTransaction(sql`select`))
          seen.push(request)
          return yield* next
        })
    }
    const spoor = Spoor.layer({ schema: (yield* Spoor).schema, middleware: [audit] })
    const run = Effect.provideContext(
      Context.merge(database, yield* Effect.provide(Layer.build(Layer.fresh(spoor)), database))
    )
    const holder = yield* run(openTransaction(Effect.void))
    const calling = yield* Effect.forkChild(run(call))
    yield* entered.await
    yield* holder.commit
    expect(yield* stateOf(yield* Fiber.join(calling))).toBe("pending")
    return seen
  })
  const once = [{ type: "Task", project: "default", payloads: [null] }]

  scenario("can use a transaction around a schedule's trigger", function* () {
    yield* Schedules.set("yearly", { job: Task, cron: "@yearly" })
    expect(yield* audited(Schedules.trigger("yearly"))).toEqual(once)
  })

  scenario("can use a transaction around a replay", function* () {
    const id = yield* Task.enqueue()
    yield* Jobs.cancel(id)
    expect(yield* audited(Jobs.replay(id))).toEqual(once)
  })
})

describe("the cap on connections", () => {
  it("is divided in full, and leaves each use at least one", () => {
    for (let cap = 4; cap <= 40; cap++) {
      for (const asked of [1, 10, 50]) {
        const { application, leases, listeners, work } = divide(cap, asked)
        expect(application + work + leases + listeners + 1).toBe(cap)
        expect(Math.min(application, work, leases, asked - application + 1)).toBeGreaterThan(0)
      }
    }
    expect(divide(15)).toEqual({ application: 7, work: 4, leases: 2, listeners: 1 })
  })

  for (const connections of [4, 7]) {
    scenario(`of ${connections} holds for workers, groups, a server, subscribers and transactional jobs`, function* () {
      const proxy = yield* startProxy()
      const Long = Job.make("Long")
      const long = holding(Long)
      const seen = new Set<unknown>()
      const peer = yield* startPeer(
        { url: proxy.url, connections },
        long.layer,
        Task.toLayer((_, job) => job.step("one", Schema.Void, Effect.void)),
        Payment.toLayer(() => Effect.all([Queues.pause("other"), Task.enqueue(), Effect.sleep(50)], { discard: true })),
        Events.subscribe("audit", ({ jobId }) => Effect.sync(() => seen.add(jobId))),
        Worker.layer({ lease: "4 seconds", groups: { a: {}, b: {} } }),
        Worker.layer({ lease: "4 seconds" })
      )
      const server = yield* peer.run(serve({ chores: true }))
      const id = yield* Long.enqueue()
      yield* peer.run(Payment.enqueueAll(times(40)))
      const replies = yield* Effect.replicateEffect(server.get("/health/ready"), 10, { concurrency: 5 })
      yield* succeed(80)
      yield* until(() => seen.size >= 81)
      yield* long.release
      yield* reaches(id, "succeeded")

      expect(replies.map(({ status }) => status)).toEqual(times(10).map(() => 200))
      expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
      expect(peer.log).toEqual([])
      expect(proxy.mostOpen()).toBeLessThanOrEqual(connections)
    })
  }

  scenario("is 8 beside the application's pool for a default worker", function* () {
    const proxy = yield* startProxy()
    const payment = Payment.toLayer(() => Effect.asVoid(Queues.pause("other")))
    yield* startPeer({ url: proxy.url, maxConnections: 1 }, payment, Worker.layer())
    yield* Payment.enqueueAll(times(30))
    yield* succeed(30)
    expect(proxy.mostOpen()).toBeLessThanOrEqual(1 + 8)
  })

  it.live("that the database sets is lived with, though the pools ask for more", () =>
    Effect.gen(function* () {
      const url = new URL(yield* emptyDatabase)
      const name = url.pathname.slice(1)
      const admin = Context.get(yield* Layer.build(sharedDatabase()), SqlClient)
      yield* admin`create user ${admin(name)} password 'pw' connection limit 6`
      const owner = (role: string) => admin`alter database ${admin(name)} owner to ${admin(role)}`
      yield* Effect.acquireRelease(owner(name), () =>
        Effect.orDie(Effect.andThen(owner(url.username), admin`drop user ${admin(name)}`))
      )
      yield* Effect.gen(function* () {
        const sql = yield* SqlClient
        const payment = Payment.toLayer(() => Effect.asVoid(sql`select pg_sleep(0.02)`))
        yield* Layer.build(Layer.merge(payment, Worker.layer({ listen: false })))
        yield* Effect.replicateEffect(sql`select pg_sleep(0.1)`, 20, { concurrency: "unbounded" })
        yield* Payment.enqueueAll(times(30))
        yield* succeed(30)
      }).pipe(withSpoor({ url: Object.assign(new URL(url), { username: name, password: "pw" }).href }))
    })
  )

  scenario("can be given to Spoor.connect", function* () {
    const [proxy, { schema }] = [yield* startProxy(), yield* Spoor]
    const Mail = Plain.Job.make("Mail", { transactional: true })
    yield* Effect.promise(async () => {
      await using spoor = await Plain.Spoor.connect({ url: proxy.url, schema, connections: 5, ambient: false })
      await spoor.work([
        Mail.handle(async () => {
          await spoor.queues.pause("other")
        })
      ])
      const ids = await Promise.all(times(20).map(() => spoor.enqueue(Mail)))
      await Promise.all(ids.map((id) => spoor.await(Mail, id)))
    })
    expect(proxy.mostOpen()).toBeLessThanOrEqual(5)
  })

  it.effect("is refused below 4, from code or the environment", () =>
    Effect.gen(function* () {
      const built = (connections?: number) => refusal(Layer.build(Database.layer({ url: databaseUrl, connections })))
      expect(yield* built(3)).toMatch(/^Database.layer.connections: Expected a whole number from 4/)
      const environment = ConfigProvider.fromEnv({ env: { SPOOR_PG_CONNECTIONS: "few" } })
      expect(yield* Effect.provideService(built(), ConfigProvider.ConfigProvider, environment)).toMatch(
        /^SPOOR_PG_CONNECTIONS: Expected a whole number from 4/
      )
    })
  )
})
