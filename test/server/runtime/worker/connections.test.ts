import { describe, expect, it } from "@effect/vitest"
import { Effect, Latch, Layer, Redacted } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Job, Jobs, Worker } from "spoor"
import { tuning } from "../../../../server/storage/database/Planner.ts"
import { connector } from "../../../../server/storage/database/Session.ts"
import { holding, startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { emptyDatabase } from "../../../support/servers.ts"
import { eventually, reaches, scenario, story, tables, until, withSpoor } from "../../../support/spoor.ts"

const Task = Job.make("Task")
const Other = Job.make("Other")
const other = Other.toLayer(() => Effect.void)

describe.concurrent("a worker's own connections", () => {
  scenario(
    "carry claims, outcomes, logs, cancels and the lease while handlers use up the application's pool",
    function* () {
      const latch = Latch.makeUnsafe()
      let hogs = 0
      const hog = Task.toLayer(() =>
        SqlClient.use((sql) =>
          sql.withTransaction(
            Effect.andThen(
              Effect.sync(() => hogs++),
              latch.await
            )
          )
        )
      )
      const talker = Other.toLayer(() => Effect.log("still here"))
      yield* startPeer(
        { maxConnections: 2 },
        Layer.mergeAll(hog, talker, Worker.layer({ lease: "3 seconds", shutdownGrace: 0 }))
      )
      const [first = "", second = ""] = yield* Task.enqueueAll([undefined, undefined])
      yield* until(() => hogs === 2)

      const pastTheLease = yield* Other.enqueue(undefined, { delay: "4 seconds" })
      yield* reaches(pastTheLease, "succeeded")
      expect(yield* Jobs.logs(pastTheLease)).toMatchObject([{ message: "still here" }])
      yield* Jobs.cancel(first)
      yield* reaches(first, "cancelled")
      yield* latch.open
      yield* reaches(second, "succeeded")
      expect(yield* story(second)).toEqual(["Enqueued", "Started", "Succeeded"])
    }
  )

  scenario("let more transactional jobs run than the application's pool has connections", function* () {
    const Parent = Job.make("Parent", { transactional: true })
    const parent = Parent.toLayer((_, job) => Effect.all([job.progress(1), Other.enqueue()], { discard: true }))
    yield* startPeer({ maxConnections: 1 }, parent, other, Worker.layer({ concurrency: 10 }))
    yield* Parent.enqueueAll(Array.from({ length: 20 }, () => undefined))
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 40)
  })

  scenario("keep the lease while a migration has the jobs' tables locked", function* () {
    const { schema, sql } = yield* tables
    const held = holding(Task)
    const Chatty = Job.make("Chatty")
    const chatty = Chatty.toLayer(() => Effect.repeat(Effect.delay(Effect.log("busy"), 100), { times: 15 }))
    const peer = yield* startPeer({}, held.layer, chatty, Worker.layer({ lease: "3 seconds" }))
    const id = yield* Task.enqueue()
    yield* held.running()
    yield* reaches(yield* Chatty.enqueue(), "processing")

    const lock = sql`lock table ${schema}.jobs, ${schema}.finished_jobs, ${schema}.events`
    // A claim can deadlock with the lock, which takes its tables one by one.
    yield* Effect.retry(sql.withTransaction(Effect.andThen(lock, Effect.sleep("8 seconds"))), { times: 3 })
    yield* held.release
    yield* reaches(id, "succeeded")
    expect(peer.log.filter((line) => line.includes("lease"))).toEqual([])
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  })
})

describe("a busy worker's connections", () => {
  scenario("are few however many jobs run, and are closed with the worker", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url, maxConnections: 1 }, other, Worker.layer({ concurrency: 200 }))
    yield* Other.enqueueAll(Array.from({ length: 1000 }, () => undefined))
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 1000)
    const open = () => proxy.links.filter((link) => link.isOpen).length
    expect(open()).toBeLessThanOrEqual(12)

    yield* peer.stop
    yield* until(() => open() === 0)
  })

  it.live("work where transactions are serializable by default", () =>
    Effect.gen(function* () {
      const url = new URL(yield* emptyDatabase)
      const strictly = Effect.flatMap(
        SqlClient,
        (sql) => sql`alter database ${sql(url.pathname.slice(1))} set default_transaction_isolation = serializable`
      )
      yield* Effect.gen(function* () {
        yield* strictly
        const runs: Array<string> = []
        const handler = Task.toLayer((_, job) => Effect.sync(() => void runs.push(job.id)))
        const peers = yield* Effect.forEach([1, 2], () => startPeer({ url: url.href }, handler, Worker.layer()))
        yield* Task.enqueueAll(Array.from({ length: 500 }, () => undefined))

        yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 500)
        expect(runs).toHaveLength(500)
        expect(peers.flatMap((peer) => peer.log)).toEqual([])
      }).pipe(withSpoor({ url: url.href }))
    })
  )

  it.live("do not pass for tuned under a stricter isolation, as behind a pooler that ignores their settings", () =>
    Effect.gen(function* () {
      const connect = connector({ url: Redacted.make(databaseUrl) })
      const isTuned = (isolation: string) =>
        Effect.map(
          connect({ startupParameters: { ...tuning, default_transaction_isolation: isolation } }),
          (session) => session.isTuned
        )
      expect([yield* isTuned("read committed"), yield* isTuned("repeatable read")]).toEqual([true, false])
    })
  )
})
