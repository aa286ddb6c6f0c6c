/** Connections whose packets are dropped without a word, as by a firewall that has forgotten them. */
import { PgClient } from "@effect/sql-pg/PgClient"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Context, Effect, Exit, Fiber, Layer, Scope } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Job, Spoor, Worker } from "spoor"
import * as Connections from "../../../../server/storage/database/Connections.ts"
import { Pool } from "../../../../server/storage/database/Pool.ts"
import * as Silence from "../../../../server/storage/database/Silence.ts"
import { reasonOf } from "../../../../server/storage/database/Supervise.ts"
import * as Target from "../../../../server/storage/database/Target.ts"
import { isDisconnected } from "../../../../server/storage/database/Transient.ts"
import { sharedDatabase } from "../../../support/database.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { reaches, scenario, story } from "../../../support/spoor.ts"

const Payment = Job.make("Payment", { maxAttempts: 1, transactional: true })

const clientOf = <E>(layer: Layer.Layer<SqlClient, E>) => Effect.map(Layer.build(layer), Context.get(SqlClient))

const first = <E>(rows: Effect.Effect<ReadonlyArray<ReadonlyArray<unknown>>, E>) =>
  Effect.map(rows, ([row]) => row?.[0])

const backendOf = (sql: SqlClient) => first(sql`select pg_backend_pid()`.values)

/** As Postgres does when its keepalives go unanswered. */
const giveUpOn = (pid: unknown) =>
  Effect.flatMap(clientOf(sharedDatabase()), (sql) => sql`select pg_terminate_backend(${pid}::integer, 5000)`)

describe.concurrent("a silent connection", () => {
  it.live("is given up by Postgres within a minute, unless its settings say otherwise", () =>
    Effect.gen(function* () {
      const patience = (url: string) =>
        Effect.flatMap(clientOf(Database.layer({ url })), (sql) =>
          first(
            sql`
              select current_setting('tcp_keepalives_idle')::integer
                + current_setting('tcp_keepalives_interval')::integer * current_setting('tcp_keepalives_count')::integer`
              .values
          )
        )
      expect(yield* patience(databaseUrl)).toBe(60)
      const own = new URL(databaseUrl)
      own.searchParams.set("options", "-ctcp_keepalives_idle=600")
      expect(yield* patience(own.href)).toBeGreaterThan(600)
    })
  )

  it.live("fails its statement once its session has ended, while a slow statement goes on", () =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const sql = yield* clientOf(Database.layer({ url: proxy.url, connections: 6 }))
      const holder = yield* clientOf(Database.layer({ url: databaseUrl, maxConnections: 1 }))
      const key = yield* backendOf(holder)
      yield* holder`select pg_advisory_lock(24, ${key}::integer)::text`
      const slow = yield* Effect.forkChild(sql`select pg_advisory_xact_lock(24, ${key}::integer)::text`, {
        startImmediately: true
      })

      const pid = yield* backendOf(sql)
      const stalled = proxy.stallBefore(/unheard/)
      const unheard = yield* Effect.forkChild(Effect.flip(sql`select 'unheard'`))
      yield* Effect.andThen(stalled, giveUpOn(pid))
      expect(isDisconnected(yield* Fiber.join(unheard))).toBe(true)

      yield* holder`select pg_advisory_unlock_all()::text`
      expect(yield* Fiber.join(slow)).toHaveLength(1)
      expect(yield* backendOf(sql)).not.toBe(pid)
    })
  )

  it.live("is still looked for after a worker has stopped and taken its pool away from a look", () =>
    Effect.gen(function* () {
      const { connect } = yield* Target.fromUrl(databaseUrl, {})
      const [pool, gone] = [new Pool(connect()), new Pool(connect())]
      yield* Effect.acquireRelease(pool.resize(1), () => pool.resize(0))
      yield* pool.get
      let looks = 0
      const watching = Silence.watch([pool], (f) => (++looks === 1 ? gone.use(f) : Effect.never))
      const fiber = yield* Effect.forkChild(watching)
      yield* Effect.repeat(Effect.sleep(100), { until: () => looks > 1 || fiber.pollUnsafe() !== undefined })
      expect(looks).toBe(2)
    })
  )

  it.live("does not keep the database's layer from closing", () =>
    Effect.gen(function* () {
      const [proxy, scope] = [yield* startProxy(), Scope.makeUnsafe()]
      const sql = yield* Scope.provide(clientOf(Database.layer({ url: proxy.url })), scope)
      const pid = yield* backendOf(sql)
      const stalled = proxy.stallBefore(/unheard/)
      const unheard = yield* Effect.forkDetach(Effect.flip(sql`select 'unheard'`))
      yield* Effect.andThen(stalled, giveUpOn(pid))
      yield* Fiber.join(yield* Effect.forkDetach(Scope.close(scope, Exit.void)))
      expect(isDisconnected(yield* Fiber.join(unheard))).toBe(true)
    })
  )

  it.live("that is still opening keeps a worker from renewing its lease for no more than 10 seconds", () =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const sql = Context.get(yield* Layer.build(Database.layer({ url: proxy.url })), PgClient)
      const { leases } = yield* (yield* Connections.of(sql)).forWorker("spoor", 1)
      for (const pool of leases.pools) pool.closeIdle(0)
      yield* Effect.forkChild(proxy.stallBefore(/pg_is_in_recovery/))
      expect(reasonOf(Cause.fail(yield* Effect.flip(leases.sql`select 1`)))).toContain("no answer in 10 s")
      expect(yield* leases.sql`select 1`).toHaveLength(1)
    })
  )

  it.live("is not looked for in one that only listens", () =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const sql = Context.get(yield* Layer.build(Database.layer({ url: proxy.url })), PgClient)
      yield* sql.listen("quiet")
      const before = proxy.statements()
      // Past the first look that could have it.
      yield* Effect.sleep("17 seconds")
      expect(proxy.statements()).toEqual(before)
    })
  )

  scenario("does not keep a transactional job from beginning, which its timeout would never end", function* () {
    const [proxy, { schema }] = [yield* startProxy(), yield* Spoor]
    const base = Layer.provideMerge(Spoor.layer({ schema }), Database.layer({ url: proxy.url, connections: 5 }))
    const worker = Layer.merge(
      Payment.toLayer(() => Effect.void),
      Worker.layer()
    )
    const pid = yield* backendOf(yield* clientOf(Layer.fresh(Layer.provideMerge(worker, base))))
    const stalled = proxy.stallBefore(/show transaction_read_only/)
    const id = yield* Payment.enqueue()
    yield* Effect.andThen(stalled, giveUpOn(pid))
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  })
})
