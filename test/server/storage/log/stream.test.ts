import { describe, expect } from "@effect/vitest"
import { Deferred, Effect, Fiber, Random, Schema, Stream } from "effect"
import { Events, Job, Jobs, Spoor } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { lags } from "../../../../server/storage/log/Followers.ts"
import { startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import {
  anotherApplication,
  eventually,
  openTransaction,
  refusal,
  scenario,
  start,
  store,
  tables
} from "../../../support/spoor.ts"
import { brief, readAll, times, watch } from "./reading.ts"

const Task = Job.make("Task")
const Echo = Job.make("Echo", { payload: Schema.String, success: Schema.String, queue: "echoes" })

describe("a follower", () => {
  scenario("sees B without waiting for A, whose transaction began first, and then A", function* () {
    const { has, seen } = yield* watch()
    const { sql } = yield* tables
    yield* openTransaction(sql`select pg_current_xact_id()::text`)
    const a = yield* openTransaction(Task.enqueue())
    const undone = yield* openTransaction(Task.enqueue())
    const b = yield* Task.enqueue()
    yield* has(1)
    yield* undone.rollback
    yield* a.commit
    yield* has(2)

    expect(seen.map(({ jobId }) => jobId)).toEqual([b, a.value])
    expect(yield* readAll()).toEqual(seen)
    expect(yield* readAll({ from: seen[0]?.cursor })).toEqual([seen[1]])
  })

  scenario("has a job's events in order, when the later one's transaction is the older", function* () {
    const { sql } = yield* tables
    const id = yield* Task.enqueue()
    const [began, tagged] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    const older = yield* Effect.all([
      sql`select pg_current_xact_id()::text`,
      Deferred.succeed(began, undefined),
      Deferred.await(tagged),
      Jobs.cancel(id)
    ]).pipe(sql.withTransaction, Effect.forkScoped)
    yield* Effect.all([
      Deferred.await(began),
      Jobs.tag(id, ["a"]),
      Deferred.succeed(tagged, undefined),
      Fiber.join(older)
    ])

    expect((yield* readAll()).map(({ event }) => event._tag)).toEqual(["Enqueued", "Tagged", "Cancelled"])
  })

  scenario(
    "in each of three processes gets every event once, in one order, from overlapping transactions",
    function* () {
      const { schema, sql } = yield* tables
      const shared = yield* Task.enqueueAll(times(3))
      const watchers = yield* Effect.forEach([1, 2, 3], () => Effect.flatMap(anotherApplication(), (as) => as(watch())))
      const write = Effect.gen(function* () {
        yield* Task.enqueueAll(times(yield* Random.nextIntBetween(1, 20)))
        yield* Effect.sleep(yield* Random.nextIntBetween(0, 40))
        yield* Jobs.tag(shared[yield* Random.nextIntBetween(0, 2)] ?? "", [crypto.randomUUID()])
        if ((yield* Random.next) < 0.2) yield* Effect.fail("roll back")
      })
      yield* Effect.replicateEffect(Effect.ignore(sql.withTransaction(write)), 90, { concurrency: 6 }).pipe(
        Random.withSeed(1)
      )

      const stored = yield* sql<{
        key: string
      }>`select stream || ' ' || version as key from ${schema}.events where kind = 'job'`
      const all = yield* readAll()
      expect(all.map(({ event, jobId }) => `${jobId} ${event.version}`).toSorted()).toEqual(
        stored.map(({ key }) => key).toSorted()
      )
      for (const id of shared) {
        const versions = all.filter(({ jobId }) => jobId === id).map(({ event }) => event.version)
        expect(versions).toEqual(versions.map((_, n) => n + 1))
      }
      for (const { has } of watchers) expect(yield* has(all.length)).toEqual(all)
    }
  )

  scenario("goes on from any cursor, in a transaction of many pages and among large payloads", function* () {
    const ids = [
      ...(yield* Task.enqueueAll(times(2500))),
      ...(yield* Echo.enqueueAll(times(9).map(() => "x".repeat(1e6))))
    ]
    const chunks = yield* Stream.runCollect(Stream.chunks(Events.stream({ from: "start", live: false })))
    const all = chunks.flat()

    expect(all.map(({ jobId }) => jobId)).toEqual(ids)
    expect(Math.max(...chunks.map((chunk) => JSON.stringify(chunk).length))).toBeLessThan(6e6)
    for (const n of [999, 1000, 2503, 2508])
      expect(brief(yield* readAll({ from: all[n]?.cursor }))).toEqual(brief(all.slice(n + 1)))
  })

  scenario(
    "does not read what a transaction that is still open has written",
    function* () {
      const db = yield* store
      const fetched = Effect.map(
        db.sql<{
          n: number
        }>`select pg_stat_get_xact_tuples_returned(${`${db.schemaName}.log_by_transaction`}::regclass)::integer as n`,
        ([row]) => row?.n ?? 0
      )
      const cost = Transaction.atomically(
        db,
        Effect.map(Effect.all([fetched, lags(db), fetched]), ([before, , after]) => after - before)
      )
      const open = yield* openTransaction(Task.enqueueAll(times(200)))
      yield* Task.enqueue()
      const unsealed = yield* cost
      yield* Effect.andThen(readAll(), Task.enqueue())
      expect([unsealed, yield* cost].map((rows) => rows > 0 && rows < 10)).toEqual([true, true])
      yield* open.commit
      expect(yield* readAll()).toHaveLength(202)
    },
    { url: databaseUrl }
  )

  scenario("is not refused where the server's default isolation is stricter", function* () {
    const url = new URL(databaseUrl)
    url.searchParams.set("options", "-c default_transaction_isolation=serializable")
    const { run } = yield* startPeer({ url: url.href })
    const round = Effect.flatMap(Task.enqueue(), (jobId) => Effect.map(readAll({ jobId }), ({ length }) => length))
    expect(new Set(yield* run(Effect.replicateEffect(round, 40, { concurrency: 8 })))).toEqual(new Set([1]))
  })

  scenario("waits out a lost connection", function* () {
    const proxy = yield* startProxy()
    const { has } = yield* (yield* startPeer({ url: proxy.url })).run(watch())
    const first = yield* Task.enqueue()
    yield* has(1)
    proxy.cut()
    const second = yield* Task.enqueue()
    expect((yield* has(2)).map(({ jobId }) => jobId)).toEqual([first, second])
  })
})

describe("Events.stream", () => {
  scenario("gives the project's events that match, with their jobs and values", function* () {
    yield* start(
      Echo.toLayer((text) => Effect.succeed(text)),
      Task.toLayer(() => Effect.void)
    )
    const [echo, task] = [yield* Echo.enqueue("a\0b"), yield* Task.enqueue()]
    const elsewhere = yield* Task.enqueue().pipe(Spoor.withProject("other"))
    yield* TestSpoor.drain

    expect(yield* readAll({ events: "Succeeded", queue: "echoes" })).toEqual([
      {
        cursor: expect.any(String),
        jobId: echo,
        type: "Echo",
        queue: "echoes",
        traceId: (yield* Jobs.get(echo)).traceId,
        event: { _tag: "Succeeded", run: 1, result: "a\0b", version: 3, at: expect.any(Date) }
      }
    ])
    expect(brief(yield* readAll({ type: ["Task", "Other"], events: ["Enqueued", "Started"] }))).toEqual([
      [task, "Enqueued"],
      [task, "Started"]
    ])
    expect((yield* readAll({ jobId: echo })).map(({ event }) => event)).toEqual(yield* Jobs.history(echo))
    expect(yield* readAll({ jobId: elsewhere })).toEqual([])
    expect(brief(yield* readAll().pipe(Spoor.withProject("other")))).toEqual([[elsewhere, "Enqueued"]])
  })

  scenario("begins now unless it is told otherwise", function* () {
    const before = yield* Task.enqueue()
    const { seen } = yield* watch({ from: undefined })
    yield* eventually(Task.enqueue(), () => seen.length > 0)
    expect(seen.map(({ jobId }) => jobId)).not.toContain(before)
  })

  scenario("names what is wrong with its options", function* () {
    const refused = (options: object) => refusal(readAll(options))
    expect(yield* refused({ events: "Succeded" })).toMatch(/^options\.events.*Expected one of Enqueued, /)
    expect(yield* refused({ from: "yesterday" })).toContain("Expected the cursor of an event")
    expect(yield* refused({ from: "5000-1" })).toBe("options.from: the cursor is of another log")
    expect(yield* refused({ typ: "Task" })).toBe("options.typ: Unknown field. Did you mean type?")
  })
})
