import { expect } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Job, Jobs, Retry, Spoor, Worker } from "spoor"
import { holding, startPeer } from "../../support/peers.ts"
import { databaseUrl } from "../../support/postgres.ts"
import { describeWithProgram } from "../../support/programs.ts"
import { startPgBouncer } from "../../support/servers.ts"
import { eventually, reaches, scenario, start } from "../../support/spoor.ts"
import { createLedger, Long, paying, Payment, payments, Quick, quick } from "./jobs.ts"

const times = (count: number) => Array.from({ length: count }, () => undefined)

const Flaky = Job.make("Flaky", { retry: Retry.delays(["20 millis"]) })
const flaky = Flaky.toLayer((_, job) => (job.attempt === 1 ? Effect.fail("first time") : Effect.log("second time")))

describeWithProgram("pgbouncer", "behind PgBouncer in transaction mode", (program) => {
  const pooled = Effect.map(startPgBouncer(program), (url) => ({ url, prepare: false }))

  scenario("every kind of job is enqueued, run and cancelled, without LISTEN and without a complaint", function* () {
    const database = yield* pooled
    const held = holding(Long)
    const worker = Worker.layer({ listen: false, concurrency: 3, polling: { max: 100 } })
    const peers = yield* Effect.forEach([1, 2], () => startPeer(database, quick, flaky, paying, held.layer, worker))
    const client = yield* startPeer(database)
    yield* createLedger

    yield* Effect.gen(function* () {
      const sql = yield* SqlClient
      const cancelled = yield* Long.enqueue()
      yield* held.running()
      yield* Jobs.cancel(cancelled)
      yield* Effect.forEach(times(30), () => Quick.enqueue(), { concurrency: 10 })
      yield* sql.withTransaction(Payment.enqueueAll(times(30)))
      const [retried = ""] = yield* Flaky.enqueueAll(times(30), (_, n) => ({ idempotencyKey: `flaky ${n}` }))
      yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 90 && counts.cancelled === 1)
      expect(yield* Jobs.logs(retried)).toMatchObject([{ message: "second time" }])
    }).pipe(client.run)

    expect(yield* payments).toHaveLength(30)
    for (const peer of peers) yield* peer.stop
    expect(peers.flatMap((peer) => peer.log).filter((line) => !/(first|second) time/.test(line))).toEqual([])
  })

  scenario("a schema is migrated, and no setting or lock is left on the server's connections", function* () {
    const database = yield* pooled
    const schema = `${(yield* Spoor).schema}_pooled`
    const direct = yield* SqlClient
    yield* Effect.addFinalizer(() => Effect.orDie(direct`drop schema if exists ${direct(schema)} cascade`))

    yield* Effect.gen(function* () {
      const sql = yield* SqlClient
      yield* Effect.scoped(Effect.andThen(start(flaky, Worker.layer({ listen: false })), Flaky.run()))
      // The isolation level keeps its source, but each transaction takes its value afresh from the default.
      const leftovers = sql`
          select name from pg_settings where source = 'session' and name not in ('application_name', 'transaction_isolation')
          union all select locktype from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()`
      expect((yield* Effect.forEach(times(8), () => leftovers)).flat()).toEqual([])
    }).pipe(Effect.provide(Layer.provideMerge(Spoor.layer({ schema }), Database.layer(database))))
  })

  scenario("LISTEN works on a URL of its own", function* () {
    const database = yield* pooled
    const peer = yield* startPeer(database, quick, Worker.layer({ listen: databaseUrl, polling: { min: "1 hour" } }))
    const client = yield* startPeer(database)
    for (let round = 0; round < 3; round++) yield* reaches(yield* client.run(Quick.enqueue()), "succeeded")
    expect(peer.log).toEqual([])
  })

  scenario("a worker that was left to LISTEN through it says what to set, and works by polling", function* () {
    const peer = yield* startPeer(yield* pooled, quick, Worker.layer({ lease: "2 seconds" }))
    yield* peer.logged("set `listen`")
    yield* reaches(yield* Quick.enqueue(), "succeeded")
  })
})
