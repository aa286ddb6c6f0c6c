import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { Batches, Flow, Job, Jobs, Spoor, Throttle, Throttles, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { prune } from "../../../../server/engine/jobs/Prune.ts"
import { MAX_ENTRIES } from "../../../../server/features/flows/FlowOutbox.ts"
import * as Stepwise from "../../../../server/storage/database/Stepwise.ts"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import { startPeer } from "../../../support/peers.ts"
import { eventually, listed, scenario, start, store, tables } from "../../../support/spoor.ts"
import { countAll } from "../../engine/jobs/internals.ts"
import { settled } from "../../features/throttles/puppets.ts"
import { times } from "../../storage/log/reading.ts"
import { refuseAbove } from "./refusing.ts"

const Task = Job.make("Task")

describe.concurrent("where Postgres refuses large statements", () => {
  scenario("delayed jobs start, without a warning", function* () {
    yield* Task.enqueueAll(times(300), { delay: "1 hour" })
    yield* Effect.andThen(TestSpoor.advance("1 hour"), refuseAbove("events", "insert", 40))
    const peer = yield* startPeer(
      {},
      Task.toLayer(() => Effect.void),
      Worker.layer()
    )
    yield* eventually(Jobs.counts(), ({ succeeded }) => succeeded === 300)
    expect(peer.log).toEqual([])
  })

  scenario("a changed limit wakes the jobs at every key", function* () {
    const Keyed = Job.make("Keyed", { throttle: Throttle.semaphore("m", { limit: 1, key: () => crypto.randomUUID() }) })
    yield* startPeer(
      {},
      Keyed.toLayer(() => Effect.void),
      Worker.layer()
    )
    yield* Effect.andThen(Throttles.set("m", { limit: 0 }), Keyed.enqueueAll(times(120)))
    yield* Effect.andThen(
      eventually(Jobs.counts(), ({ throttled }) => throttled === 120),
      settled
    )
    yield* Effect.andThen(refuseAbove("gate_checks", "insert", 25), Throttles.set("m", { limit: 1 }))
    yield* eventually(Jobs.counts(), ({ succeeded }) => succeeded === 120)
  })

  scenario("a batch closes with the counts of all its outbox entries", function* () {
    const { schema, sql } = yield* tables
    const { id, ids } = yield* Flow.enqueue(Flow.batch(Flow.jobs(Task, times(3), { delay: "1 day" })))
    yield* TestSpoor.drain
    yield* refuseAbove("flow_notes", "delete", MAX_ENTRIES)
    const idleNotes = sql`
      insert into ${schema}.flow_notes (job, tally)
      select ${id}, ${Batch.toRow(Batch.none)}::integer[] from generate_series(1, ${2 * MAX_ENTRIES}::integer)`
    yield* sql.withTransaction(Effect.andThen(idleNotes, Effect.forEach(ids.slice(1), Jobs.cancel)))
    yield* TestSpoor.drain
    expect(yield* Batches.get(id)).toMatchObject({ state: "dead_letter", members: { cancelled: 3, total: 3 } })
  })

  scenario("all that has outlived its use is removed", function* () {
    const { schema, sql } = yield* tables
    const Keyed = Job.make("Keyed", {
      throttle: Throttle.slidingWindow("w", { limit: 1, per: "1 second", key: () => crypto.randomUUID() })
    })
    yield* start(Keyed.toLayer(() => Effect.void))
    for (let n = 0; n < 12; n++) {
      yield* Keyed.enqueue(undefined, { idempotencyKey: `key ${n}` })
      yield* Effect.andThen(TestSpoor.advance("10 seconds"), countAll)
    }
    yield* TestSpoor.drain
    const limited = ["finished_jobs", "entities", "key_locks", "log_pages", "metric_buckets"]
    const counts = Effect.forEach(limited, (table) =>
      Effect.map(sql`select from ${schema}.${sql(table)}`, ({ length }) => length)
    )
    const before = yield* counts
    for (const table of limited) yield* refuseAbove(table, "delete", 3)

    yield* Effect.andThen(TestSpoor.advance("40 days"), TestSpoor.drain)
    const removed = (yield* counts).map((count, n) => (before[n] ?? 0) - count)
    expect(Math.min(...removed)).toBeGreaterThanOrEqual(11)
    expect(yield* listed()).toEqual([])
  })

  scenario(
    "a count of jobs is kept exactly, in every project, by the smallest steps",
    function* () {
      const projects = ["default", "other", "third"]
      const ids = yield* Task.enqueueAll(times(60))
      yield* Effect.forEach(ids, Jobs.cancel)
      for (const project of projects.slice(1))
        yield* Effect.flatMap(Task.enqueue(), Jobs.cancel).pipe(Spoor.withProject(project))
      yield* Effect.andThen(TestSpoor.advance("2 days"), countAll)
      expect(yield* prune(yield* store, Stepwise.make(1))).toBe(17)
      expect(yield* listed()).toEqual(ids.slice(15))
    },
    { retention: { cancelled: { age: "1 week", count: 45 } } }
  )
})
