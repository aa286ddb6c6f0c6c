import { expect, it } from "@effect/vitest"
import { Effect, Fiber, Logger, Schema } from "effect"
import { join } from "node:path"
import { Database, Flow, Job, Jobs, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { Patience } from "../../../../server/features/privacy/Erase.ts"
import { lockKeysOf } from "../../../../server/features/throttles/Locks.ts"
import { rebalance } from "../../../../server/features/throttles/Rebalance.ts"
import { rebuild } from "../../../../server/insight/projections/Audit.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import { State } from "../../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import { restore } from "../../../contract/frozen.ts"
import { spawnProgram } from "../../../support/children.ts"
import { rowsWith, tablesWith } from "../../../support/dump.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import {
  anotherApplication,
  eventually,
  expectVerified,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  store,
  story,
  tables
} from "../../../support/spoor.ts"
import { prune } from "../../engine/jobs/internals.ts"
import { pass, perform, puppet, settled } from "../throttles/puppets.ts"

const MARK = "zq7marker"
const text = { payload: Schema.String, success: Schema.String }
const expectNoTrace = Effect.map(rowsWith(MARK), (rows) => expect(rows).toEqual([]))
const expectRebuilt = Effect.flatMap(store, (db) => Effect.all([expectVerified, rebuild(db), expectVerified]))

const spawn = Effect.fnUntraced(function* (role: string) {
  const args = [(yield* Spoor).schema, role]
  return yield* spawnProgram(join(import.meta.dirname, "erasing.ts"), { args, env: { DATABASE_URL: databaseUrl } })
})

scenario("a job that is being parked at a throttle key while that is forgotten still starts in time", function* () {
  const Call = puppet("Call", { throttle: Throttle.slidingWindow("w", { limit: 1, per: "1 hour", key: "key" }) })
  const [db, { succeed }] = [yield* store, yield* perform(Call)]
  const [first = "", second = ""] = yield* Call.enqueueAll([{ key: "a" }, { key: "a" }])
  yield* Effect.all([succeed(first), Jobs.cancel(second), settled])

  // The window's opening has a check already, so parking the third job adds none.
  const keys = [ThrottleKey.id("default", { name: "w", key: "a" })]
  const parking = yield* openTransaction(
    Effect.gen(function* () {
      const [id, config] = [yield* Call.enqueue({ key: "a" }), yield* db.configs.current(db, "default")]
      yield* lockKeysOf(db, config, keys, (key) => [key])
      yield* rebalance(db, config, keys, yield* Db.now(db))
      return id
    })
  )
  yield* Effect.andThen(Jobs.erase({ id: first }), parking.commit)
  yield* reaches(parking.value, "throttled")
  yield* pass("1 hour")
  yield* reaches(parking.value, "processing")
})

scenario("a repeat finishes what a killed eraser began, while the worker is stopped", function* () {
  const [id, kept] = [yield* Jobs.enqueue("Chatty", MARK), yield* Jobs.enqueue("Other", "kept")]
  const worker = yield* spawn("work")
  yield* eventually(Jobs.logs(id), (lines) => lines.length > 0)
  yield* worker.suspend
  const eraser = yield* spawn("erase")
  yield* Effect.andThen(
    eventually(story(id), (tags) => tags.includes("CancelRequested")),
    eraser.kill
  )
  // The run ends, so the filter no longer matches it.
  yield* Effect.andThen(
    worker.resume,
    eventually(listed({ state: "cancelled" }), (ids) => ids.length > 0)
  )
  expect(yield* Jobs.erase({ state: "throttled" })).toBe(0)
  expect(yield* Jobs.erase({ state: "processing" })).toBe(1)
  yield* expectNoTrace

  const next = yield* Jobs.enqueue("Chatty", MARK)
  yield* Effect.andThen(
    eventually(Jobs.logs(next), (lines) => lines.length > 0),
    worker.suspend
  )
  expect(yield* Effect.provideService(Jobs.erase({ id: next }), Patience, { run: 200, step: 15_000 })).toBe(1)
  // What it had not written when it stopped goes before the lines of a later job.
  const last = yield* Jobs.enqueue("Chatty", "kept")
  yield* Effect.andThen(
    worker.resume,
    eventually(Jobs.logs(last), (lines) => lines.length > 0)
  )
  yield* Effect.all([worker.kill, expectNoTrace, expectRebuilt])
  expect(yield* Jobs.get(kept)).toMatchObject({ state: "pending", payload: "kept" })
})

scenario("two erasers beside a worker and the pruner leave the neighbours whole, and in order", function* () {
  const [ran, hooked]: [Array<string>, Array<string>] = [[], []]
  const Entry = Job.make("Entry", {
    ...text,
    throttle: Throttle.serial("order", { key: (name: string) => name.at(-1) ?? "" })
  })
  const Brief = Job.make("Brief", { ...text, retention: { succeeded: { age: 0 } } })
  const echo = (name: string) => Effect.as(Effect.log(name), name)
  yield* start(Brief.toLayer(echo))
  yield* Brief.enqueueAll(Array<string>(60).fill(MARK), { tags: ["user"] })
  yield* Effect.andThen(TestSpoor.drain, TestSpoor.advance("20 seconds"))
  const names = Array.from({ length: 120 }, (_, n) => `${n % 2 === 0 ? MARK : "kept"} ${n} ${n % 3}`)
  const kept = names.filter((name) => name.startsWith("kept"))
  const members = names.map((name) => Flow.job(Entry, name, { tags: kept.includes(name) ? [] : ["user"] }))
  const batch = yield* Flow.enqueue(Flow.batch(members))
  yield* start(
    Entry.toLayer((name) => (ran.push(name), echo(name))),
    Entry.onSuccess("hook", ({ payload }) => Effect.sync(() => hooked.push(payload))),
    Worker.layer()
  )
  yield* eventually(
    Effect.sync(() => ran.length),
    (count) => count > 10
  )
  const erase = Jobs.erase({ tag: "user" })
  const pruning = yield* Effect.forkScoped(Effect.replicateEffect(prune, 3))
  yield* Effect.all([erase, (yield* anotherApplication())(erase), Fiber.join(pruning)], { concurrency: "unbounded" })
  yield* eventually(
    Effect.sync(() => kept.every((name) => hooked.includes(name))),
    Boolean
  )
  yield* eventually(Jobs.get(batch.id), ({ finishedAt }) => finishedAt !== null)
  yield* expectNoTrace
  for (const key of "012") {
    const isOfKey = (name: string) => name.startsWith("kept") && name.endsWith(key)
    expect(ran.filter(isOfKey)).toEqual(kept.filter(isOfKey))
  }
  expect(ran.filter((name) => !names.includes(name))).toEqual([])
})

scenario(
  "encrypted jobs are erased, and expire, in a process that has no key",
  function* () {
    const Secret = Job.make("Secret", { ...text, sensitive: true, retention: { succeeded: { age: 0 } } })
    yield* start(
      Secret.toLayer(Effect.succeed),
      Secret.onSuccess("hook", () => Effect.void)
    )
    const [id = ""] = yield* Secret.enqueueAll([MARK, MARK])
    yield* TestSpoor.drain
    const { schema, sql } = yield* tables
    const withData = sql`select from ${schema}.events where kind = 'job' and body <> 'null'`
    expect(yield* withData).toHaveLength(6)
    expect(yield* tablesWith(MARK)).toEqual([])
    const withoutKeys = yield* anotherApplication()
    expect(yield* withoutKeys(Jobs.erase({ id }))).toBe(1)
    yield* Effect.andThen(TestSpoor.advance("20 seconds"), withoutKeys(prune))
    expect(yield* withData).toEqual([])
    yield* expectRebuilt
  },
  { encryptionKeys: [Buffer.alloc(32, 7).toString("base64")] }
)

it.live("every job of a database from 0.1.0 can be erased", () =>
  Effect.gen(function* () {
    const eraseAll = Effect.gen(function* () {
      const { schema, sql } = yield* tables
      const withData = sql`select type, body from ${schema}.events where kind = 'job' and project = 'default' and body not in ('null', '[]')
          and type <> 'ChildrenStarted'`
      const all = sql<{ id: string }>`
        select id from ${schema}.jobs where project = 'default' union all select id from ${schema}.finished_jobs where project = 'default'`
      expect((yield* withData).length).toBeGreaterThan(20)
      yield* Jobs.erase({ state: State.literals })
      yield* Effect.forEach(yield* all, ({ id }) => Jobs.erase({ id }))
      expect(yield* withData).toEqual([])
      yield* expectRebuilt
    })
    const layer = Spoor.layer({ schema: yield* restore("0.1.0.sql") })
    yield* eraseAll.pipe(Effect.provideService(Patience, { run: 100, step: 5000 }), Effect.provide(layer))
  }).pipe(Effect.scoped, Effect.provide([Database.layer({ url: databaseUrl }), Logger.layer([])]))
)

/** Why each table has none of an erased job's data. erase.test.ts plants a marker in those that erasing changes. */
const reasons = {
  "erasing rewrites or deletes the job's part": [
    "entities",
    "enqueue_requests",
    "finished_jobs",
    "followers",
    "gate_checks",
    "gate_reviews",
    "job_logs",
    "job_progress",
    "log",
    "step_notes"
  ],
  "a job has no row here once it is finished and erased": ["erasures", "jobs", "permits"],
  "only ids, digests, numbers and times": [
    "actor_asks",
    "edges",
    "flow_notes",
    "follower_origins",
    "key_locks",
    "log_backlog",
    "log_drafts",
    "log_head",
    "log_pages",
    "receipts",
    "remote_runs",
    "replacements",
    "rulebooks"
  ],
  "only names from the code or the configuration, and counts": [
    "alert_checks",
    "alert_destinations",
    "dashboard_address",
    "encryption_keys",
    "hashed_throttles",
    "lost_workers",
    "metric_buckets",
    "requests",
    "retention",
    "schedule_notes",
    "secrets",
    "spoor_migrations",
    "test_clock",
    "workers"
  ],
  "the errors of Spoor's own statements, without their parameters": ["maintenance_failures"],
  "an actor's key, which belongs to the actor and not to a message": ["actor_expiries"]
}

scenario("every table has a reason why it holds none of an erased job's data", function* () {
  const { schemaName, unpinned: sql } = yield* store
  const found = yield* sql<{
    name: string
  }>`select tablename::text as name from pg_tables where schemaname = ${schemaName}`
  expect(found.map(({ name }) => name).toSorted()).toEqual(Object.values(reasons).flat().toSorted())
})
