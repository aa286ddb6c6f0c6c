import * as PgClient from "@effect/sql-pg/PgClient"
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Latch, Layer, Redacted, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { SqlError, UnknownError } from "effect/sql/SqlError"
import { Database, Job, Jobs, Queues, Spoor, Worker } from "spoor"
import { host } from "../../../../server/entries/api/Spoor.ts"
import { Pool } from "../../../../server/storage/database/Pool.ts"
import * as Session from "../../../../server/storage/database/Session.ts"
import { withTimeout } from "../../../../server/storage/database/Timeout.ts"
import { isDisconnected, isReadOnly, isTransient } from "../../../../server/storage/database/Transient.ts"
import { sharedDatabase } from "../../../support/database.ts"
import { startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { emptyDatabase } from "../../../support/servers.ts"
import {
  eventually,
  openTransaction,
  reaches,
  scenario,
  store,
  story,
  tables,
  until,
  withSpoor
} from "../../../support/spoor.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"

const Task = Job.make("Task", { maxAttempts: 1 })
const Payment = Job.make("Payment", { maxAttempts: 1, transactional: true })

const task = Task.toLayer(() => Effect.void)
const backend = SqlClient.use((sql) => sql`select pg_backend_pid()`.values).pipe(Effect.map((rows) => rows[0]?.[0]))
const admin = Effect.map(Layer.build(sharedDatabase()), Context.get(SqlClient))

/** As in a failover: the sessions end, and new ones are read-only for as long as they last. */
const failover = Effect.fnUntraced(function* (url: string) {
  const [sql, name] = [yield* admin, new URL(url).pathname.slice(1)]
  yield* sql`alter database ${sql(name)} set default_transaction_read_only = on`
  yield* sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = ${name}`
  return { end: sql`alter database ${sql(name)} reset default_transaction_read_only` }
})

const pools: Record<string, (url: string) => Layer.Layer<PgClient.PgClient | SqlClient, unknown>> = {
  "Spoor's pool": (url: string) => Database.layer({ url }),
  "the application's own PgClient": (url: string) => PgClient.layer({ url: Redacted.make(url) })
}

describe.concurrent("after a read-only spell", () => {
  for (const [name, pool] of Object.entries(pools)) {
    it.live(`enqueues, operators' calls and jobs go on, with ${name}`, () =>
      Effect.flatMap(emptyDatabase, (url) =>
        Effect.gen(function* () {
          const { schema } = yield* Spoor
          const base = Layer.provideMerge(Spoor.layer({ schema }), Layer.fresh(pool(url)))
          const application = yield* Layer.build(Layer.provideMerge(Layer.merge(task, Worker.layer()), base))
          const run = Effect.provideContext(application)
          const spell = yield* failover(url)
          const reads = Effect.replicateEffect(Effect.ignore(Jobs.counts()), 10, { concurrency: "unbounded" })
          yield* run(reads)
          expect(isReadOnly(yield* Effect.flip(run(Task.enqueue())))).toBe(true)
          yield* run(reads)
          yield* spell.end

          const ids = yield* run(Effect.replicateEffect(Task.enqueue(), 10, { concurrency: "unbounded" }))
          yield* run(Effect.forEach(ids, Queues.pause, { concurrency: "unbounded" }))
          for (const id of ids) yield* reaches(id, "succeeded")
        }).pipe(withSpoor({ url }))
      )
    )

    it.live(`a transactional job that got a read-only connection has spent no attempt, with ${name}`, () =>
      Effect.flatMap(emptyDatabase, (url) =>
        Effect.gen(function* () {
          const { schema, sql } = yield* tables
          yield* sql`create table ${schema}.paid (id text)`
          const payment = Payment.toLayer((_, { id }) =>
            Effect.flatMap(tables, (own) => Effect.asVoid(own.sql`insert into ${own.schema}.paid values (${id})`))
          )
          const base = Layer.provideMerge(Spoor.layer({ schema: (yield* Spoor).schema }), Layer.fresh(pool(url)))
          const run = Effect.provideContext(
            yield* Layer.build(Layer.provideMerge(Layer.merge(payment, Worker.layer()), base))
          )
          const spoil = SqlClient.use((own) => own`set default_transaction_read_only = on`)
          yield* run(Effect.replicateEffect(spoil, 10, { concurrency: "unbounded" }))

          const id = yield* Payment.enqueue()
          yield* reaches(id, "succeeded")
          expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
          expect(yield* sql`select id from ${schema}.paid`).toEqual([{ id }])
        }).pipe(withSpoor({ url }))
      )
    )
  }
})

describe.concurrent("a transaction whose connection is lost as it rolls back", () => {
  for (const [name, pool] of Object.entries(pools)) {
    scenario(`fails with its own error and no defect, with ${name}`, function* () {
      const proxy = yield* startProxy()
      const base = Layer.provideMerge(Spoor.layer({ schema: (yield* Spoor).schema }), Layer.fresh(pool(proxy.url)))
      const { sql } = yield* Effect.provideContext(store, yield* Layer.build(base))
      const cutOnRollback = Effect.andThen(
        Effect.sync(() => proxy.stall()),
        Effect.forkScoped(
          Effect.delay(
            Effect.sync(() => (proxy.cut(), proxy.resume())),
            200
          )
        )
      )
      const error = yield* Effect.flip(sql.withTransaction(Effect.tapError(sql`select 1 / 0`, () => cutOnRollback)))
      expect(error).toMatchObject({ reason: { cause: { code: "22012" } } })
    })
  }
})

describe.concurrent("while a pooler turns connections away", () => {
  for (const code of ["XX000", "28P01", "3D000"]) {
    scenario(`with ${code}, a finished step and its job's outcome wait`, function* () {
      const proxy = yield* startProxy()
      const latch = Latch.makeUnsafe()
      let charges = 0
      const charge = Effect.andThen(
        Effect.sync(() => ++charges),
        latch.await
      )
      const durable = Task.toLayer((_, job) => job.step("charge", Schema.Void, charge))
      yield* startPeer({ url: proxy.url }, durable, Worker.layer())
      const id = yield* Task.enqueue()
      yield* until(() => charges === 1)

      proxy.turnAway(code)
      proxy.cut()
      yield* latch.open
      yield* until(() => proxy.refusals() > 20)
      proxy.resume()
      yield* reaches(id, "succeeded")
      expect(yield* story(id)).toEqual(["Enqueued", "Started", "StepCompleted", "Succeeded"])
    })
  }

  scenario("HTTP gives 503, and a server's first remote worker is served afterwards", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    const server = yield* tenant(yield* peer.run(serve()), "acme")
    const register = server.post("/v1/workers/register", { name: "remote", job_types: ["Task"] })
    expect((yield* server.get("/v1/jobs")).status).toBe(200)

    proxy.turnAway()
    expectError(yield* register, 503, "unavailable")
    proxy.cut()
    expectError(yield* server.post("/v1/jobs", { job_type: "Task" }), 503, "unavailable")
    proxy.resume()
    expect((yield* register).status).toBe(200)
  })

  scenario("a transactional job waits for its connection", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer(
      { url: proxy.url },
      Payment.toLayer(() => Effect.void),
      task,
      Worker.layer()
    )
    yield* reaches(yield* Task.enqueue(), "succeeded")
    proxy.turnAway()
    // Only the application's pool is left with no connection.
    const sql = yield* peer.run(PgClient.PgClient)
    const ended = Effect.ignore(sql`select pg_terminate_backend(pg_backend_pid())`)
    yield* eventually(Effect.andThen(ended, sql.poolStats), ({ idle, used }) => idle + used === 0)

    const id = yield* Payment.enqueue()
    yield* reaches(id, "processing")
    const before = proxy.refusals()
    yield* until(() => proxy.refusals() > before + 4)
    proxy.resume()
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  })

  scenario("the connections that are open serve every caller", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    proxy.turnAway("53300")
    const backends = yield* peer.run(Effect.replicateEffect(backend, 50, { concurrency: "unbounded" }))
    expect(backends).toHaveLength(50)
    expect(proxy.refusals()).toBeGreaterThan(0)
  })

  scenario("a worker does not conclude that the pooler refuses its settings", function* () {
    const proxy = yield* startProxy()
    const { client, connections } = yield* (yield* startPeer({ url: proxy.url })).run(host)
    const pools = connections.forWorker(client.store.schemaName, 1)
    proxy.turnAway()
    expect(isTransient(yield* Effect.flip(pools))).toBe(true)
    proxy.resume()
    expect((yield* pools).work.tuned).toBe(true)
  })
})

describe.concurrent("a connection", () => {
  scenario("that a transactional job loses in mid-statement costs it no attempt", function* () {
    const payment = Payment.toLayer((_, { run }) =>
      SqlClient.use((sql) => (run === 1 ? sql`select pg_terminate_backend(pg_backend_pid())` : sql`select`)).pipe(
        Effect.mapError(() => new Error("Could not pay")),
        Effect.asVoid
      )
    )
    yield* startPeer({ url: databaseUrl }, Layer.merge(payment, Worker.layer()))
    const id = yield* Payment.enqueue()
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Lost", "Started", "Succeeded"])
  })

  it.live("that goes silent in a commit is closed, and no other caller's is", () =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const peer = yield* startPeer({ url: proxy.url })
      const { sql, ...db } = (yield* peer.run(host)).client.store
      const bystander = yield* peer.run(openTransaction(Effect.void))
      const stalled = proxy.stallBefore(/^commit/i)
      expect(isDisconnected(yield* Effect.flip(withTimeout(db, 2000, sql.withTransaction(sql`select`))))).toBe(true)
      const link = yield* stalled
      yield* until(() => link.client.readableEnded)
      yield* bystander.commit
    }).pipe(withSpoor())
  )

  scenario("that has gone silent takes the idle ones with it", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    const { store } = (yield* peer.run(host)).client
    yield* Effect.replicateEffect(store.sql`select pg_sleep(0.2)`, 5, { concurrency: "unbounded" })
    yield* eventually(
      peer.run(PgClient.PgClient.use((sql) => sql.poolStats)),
      ({ acquiring, used }) => acquiring + used === 0
    )
    for (const link of proxy.links) link.stall()
    yield* Effect.flip(withTimeout(store, 200, store.sql`select`))
    expect(yield* withTimeout(store, 20_000, store.sql`select 1`.values)).toEqual([[1]])
  })

  it.live("that was left in a failed transaction is not lent again", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient
      yield* sql`begin`
      yield* Effect.flip(sql`select 1 / 0`)
      yield* Effect.flip(sql`select 1`)
      expect(yield* sql`select 1`.values).toEqual([[1]])
    }).pipe(Effect.provide(Database.layer({ url: databaseUrl, maxConnections: 1 })))
  )

  it.live("has a lifetime of its own, and is replaced after it but never while in use", () =>
    Effect.gen(function* () {
      const open = Session.connector({ url: Redacted.make(databaseUrl) })()
      const lifetimes = (yield* Effect.replicateEffect(open, 2)).map(({ lifetime }) => lifetime / 60_000)
      expect(new Set(lifetimes.filter((minutes) => minutes >= 20 && minutes <= 40)).size).toBe(2)

      const pool = new Pool(Effect.map(open, (session) => ({ ...session, lifetime: 200 })))
      yield* Effect.acquireRelease(pool.resize(1), () => pool.resize(0))
      const first = yield* pool.use((session) => Effect.as(session.connection.query("select pg_sleep(0.3)"), session))
      expect(yield* pool.use((session) => Effect.succeed(session === first))).toBe(false)
      expect(first.socket.destroyed).toBe(true)
    })
  )

  it("that Postgres ends for a transaction's timeout, or a pooler with any code, counts as lost", () => {
    const lost = (fields: object) =>
      isDisconnected(new SqlError({ reason: new UnknownError({ cause: Object.assign(new Error(), fields) }) }))
    expect([{ code: "25P04" }, { code: "XX000", severity: "FATAL" }, { code: "XX000" }].map(lost)).toEqual([
      true,
      true,
      false
    ])
  })
})
