import { Effect } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Flow, Jobs, Projects, Spoor, Throttle } from "spoor"
import { expect } from "vitest"
import { succeedAll } from "../../../../server/engine/jobs/Succeed.ts"
import { rebalance } from "../../../../server/features/throttles/Rebalance.ts"
import { start } from "../../../../server/features/throttles/Start.ts"
import * as WaitQueue from "../../../../server/features/throttles/WaitQueue.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import { scenario, store, tables } from "../../../support/spoor.ts"
import { genericPlans, type Plan } from "../../engine/jobs/genericPlan.ts"
import { hire } from "../../engine/jobs/internals.ts"
import { claimApplicants } from "./applicants.ts"
import { keyed, pass, perform, puppet, settled } from "./puppets.ts"

const GROWING = ["jobs", "finished_jobs", "permits", "gate_checks", "entities"]

/** What a scan of each index has to be narrowed by. Any other reads more than its throttle key's rows. */
const NARROWED: Record<string, RegExp> = {
  jobs_pkey: /\(id = /,
  finished_jobs_pkey: /\(id = /,
  jobs_lined: /\(gates\[\(line \+ 1\)\] (=|>=|>) /,
  jobs_parked: /\(gates\[\(line \+ 1\)\] = /,
  jobs_members: /\(batches\[cardinality\(batches\)\] = /,
  jobs_twinned: /hash_array_extended\(gates, .*\) = /,
  jobs_timers: /\(gates\[1\] = /,
  permits_pkey: /\(gate (=|>=) /,
  gate_checks_by_gate: /\(gate = /,
  entities_pkey: /\(stream = /,
  entities_project_kind_name_key: /\(name = /
}

const scansOf = (plan: Plan): Array<Plan> => [
  ...(/(Seq|Index|Only|Heap) Scan$/.test(plan["Node Type"]) && GROWING.includes(plan["Relation Name"] ?? "")
    ? [plan]
    : []),
  ...(plan.Plans ?? []).flatMap(scansOf)
]

const explain = (text: string, parameters: number) =>
  Effect.map(genericPlans(text, parameters), (plans) => plans.flatMap(scansOf))

const [key, per] = ["key", "1 hour"] as const

const Work = puppet("Work", {
  throttle: [
    Throttle.mutex("mutex", { key }),
    Throttle.serial("serial", { key }),
    Throttle.semaphore("refusing", { limit: 9, onLimit: "refuse" }),
    Throttle.slidingWindow("sliding", { key, per, limit: 1 }),
    Throttle.dynamicWindow("dynamic", { key, per, capacity: 9 }),
    Throttle.circuitBreaker("circuit")
  ]
})

/** It starts and ends by the set-based statements. */
const Mutex = puppet("Mutex", { throttle: Throttle.mutex("alone", { key }) })

const traffic = Effect.gen(function* () {
  const [first, second = "", third = ""] = yield* Work.enqueueAll(keyed("aaa"))
  const { fail, succeed } = yield* perform(Work)
  yield* Jobs.get(second)
  yield* succeed(first)
  yield* Jobs.cancel(third)
  yield* pass("1 hour")
  yield* fail(second)

  const [alone] = yield* Mutex.enqueueAll(keyed("a"))
  yield* (yield* perform(Mutex)).succeed(alone)

  // A turn is kept at `b` for a job that waits for a batch.
  const [a, b] = [Throttle.mutex("a"), Throttle.mutex("b")]
  yield* Effect.andThen(Flow.enqueue(Flow.batch([Flow.job(Mutex, { key: "a" })], { throttle: a })), settled)
  yield* Effect.andThen(Mutex.enqueue({ key: "b" }, { throttle: [a, b], priority: 1 }), settled)
  yield* Effect.andThen(Mutex.enqueue({ key: "c" }, { throttle: b }), settled)
})

/** What a statement about a throttle key does. The maintenance tasks' queries for due work read the first entries of an index. */
const OF_GATES = {
  "uses permits": /\.permits\b/,
  "reads a line": /\bline is (not )?null/,
  "finds a gate's checks": /\.gate_checks\b.*\bgate = /s,
  "reads a gate's state": /\.entities\s+where project = \$\d+ and kind = \$\d+ and name = /,
  "locks jobs in order": /order by id for update/
}

const isOfGates = (text: string) =>
  Object.values(OF_GATES).some((pattern) => pattern.test(text)) && !text.includes("'Enqueued'")

scenario("the statements of throttles find their rows by index, though planned for empty tables", function* () {
  const { schema, sql } = yield* tables
  const analyseEmpty = Effect.forEach(GROWING, (name) =>
    Effect.andThen(
      sql`alter table ${schema}.${sql(name)} set (autovacuum_enabled = false)`,
      sql`vacuum analyze ${schema}.${sql(name)}`
    )
  )
  yield* analyseEmpty
  const statements = new Map<string, number>()
  yield* Effect.provideService(Effect.scoped(traffic), CurrentTransformer, (statement) => {
    const [text, parameters] = statement.compile()
    if (isOfGates(text)) statements.set(text, parameters.length)
    return Effect.succeed(statement)
  })

  const missing = Object.entries(OF_GATES).filter(
    ([, pattern]) => ![...statements.keys()].some((text) => pattern.test(text))
  )
  expect(missing).toEqual([])

  const used = new Set<string>()
  const wholesale = []
  for (const [text, parameters] of statements) {
    for (const { "Index Cond": condition = "", "Index Name": index = "" } of yield* explain(text, parameters)) {
      used.add(index)
      if (NARROWED[index]?.test(condition) !== true) wholesale.push({ index, condition, text: text.slice(0, 200) })
    }
  }
  expect(wholesale).toEqual([])
  expect([...used].toSorted()).toEqual(Object.keys(NARROWED).toSorted())
})

/** Runs an effect in a transaction. Gives how many rows of `jobs` it read, and its result. */
const countingRows = Effect.fnUntraced(function* <A, E>(effect: Effect.Effect<A, E>) {
  const db = yield* store
  const fetched = Effect.map(
    db.sql<{ rows: number }>`
      select (seq_tup_read + idx_tup_fetch)::float8 as rows from pg_stat_xact_user_tables
      where schemaname = ${db.schemaName} and relname = 'jobs'`,
    ([table]) => Number(table?.rows)
  )
  const [before, result, after] = yield* Transaction.atomically(db, Effect.all([fetched, effect, fetched]))
  return [after - before, result] as const
})

scenario("a throttle key with capacity does not read through a backlog that waits for another key", function* () {
  const Capped = puppet("Capped", { throttle: Throttle.slidingWindow("w", { per, limit: 10 }), concurrency: 1 })
  yield* perform(Capped)
  yield* Capped.enqueueAll(keyed("a".repeat(1000)))
  yield* settled
  const db = yield* store
  const config = yield* db.configs.current(db, "default")
  const look = rebalance(db, config, [ThrottleKey.id("default", { name: "w", key: "" })], Date.now())
  const [rows] = yield* countingRows(look)
  expect(rows).toBeGreaterThan(0)
  expect(rows).toBeLessThan(200)
})

scenario("a window with ample capacity reads only the jobs that it offers, and none as a run ends", function* () {
  const [db, keys] = [yield* store, "abcdefghij"]
  const worker = yield* hire("default", ["Work"])
  const throttle = Throttle.slidingWindow("w", { key: "key", per, limit: 5000 })
  yield* puppet("Work", { throttle }).enqueueAll(keyed(keys.repeat(250)))
  const { applicants, config, specs } = yield* claimApplicants("default", worker, 10)
  const started = yield* start(db, config, worker, applicants)
  const pending = db.sql`select count(*)::integer as count from ${db.schema}.jobs where state = 'pending'`
  expect(yield* pending).toEqual([{ count: 1000 }])

  const throttleKeys = keyed(keys).map(({ key }) => ThrottleKey.id("default", { name: "w", key }))
  expect((yield* countingRows(rebalance(db, config, throttleKeys, Date.now())))[0]).toBeLessThan(1200)

  const runs = (started === "stale" ? [] : started).map(({ gates, id, run }) => {
    return { id, run, gates: gates ?? undefined, spec: specs.get(id) ?? expect.unreachable(), result: undefined }
  })
  const [rows] = yield* countingRows(succeedAll(db, runs, () => Effect.void))
  expect([runs.length, (yield* Jobs.get(runs[0]?.id ?? "")).state]).toEqual([10, "succeeded"])
  expect(rows).toBeLessThan(100)
})

scenario("a start under a plan does not read through a backlog that no worker is free for", function* () {
  const [db, project] = [yield* store, "shop"]
  const worker = yield* hire(project, ["Work"])
  yield* Projects.create(project, { plan: "business", limits: { concurrency: 5 } })
  yield* db.configs.current(db, project)
  const backlog = puppet("Unserved").enqueueAll(keyed("a".repeat(6000)))
  yield* Spoor.withProject(project)(Effect.andThen(backlog, puppet("Work").enqueue({ key: "a" })))

  const { applicants, config } = yield* claimApplicants(project, worker, 1)
  const [rows, started] = yield* countingRows(start(db, config, worker, applicants))
  expect(started).toMatchObject([{ id: applicants[0]?.id }])
  expect(rows).toBeLessThan(4000)

  yield* hire(project, ["Unserved"])
  const served = yield* Effect.andThen(
    db.sql`update ${db.schema}.rulebooks set revision = revision + 1`,
    db.configs.current(db, project)
  )
  const key = ThrottleKey.ofPlan(project)
  const [few, fronts] = yield* countingRows(WaitQueue.fronts(db, served, [{ key, parked: 3, pending: 3 }]))
  expect(fronts.get(key)).toHaveLength(3)
  expect(few).toBeLessThan(20)
})

scenario("a job behind such a backlog is not overtaken", function* () {
  const [db, project] = [yield* store, "shop"]
  const worker = yield* hire(project, ["Work"])
  yield* Projects.create(project, { plan: "business", limits: { concurrency: 1 } })
  const config = yield* db.configs.current(db, project)
  // An enqueue of so few parks none.
  const some = puppet("Unserved").enqueueAll(keyed("a".repeat(32)))
  const work = Effect.andThen(Effect.replicateEffect(some, 64), puppet("Work").enqueueAll(keyed("ab")))
  const [first, second] = yield* Spoor.withProject(project)(work)

  const { applicants } = yield* claimApplicants(project, worker, 2)
  expect(applicants).toMatchObject([{ id: first }, { id: second }])
  const key = ThrottleKey.ofPlan(project)
  const fronts = yield* WaitQueue.fronts(db, config, [{ key, parked: 1, pending: 3 }])
  expect(fronts.get(key)).toMatchObject([{ id: first }, { id: second }])
  expect(yield* start(db, config, worker, applicants.slice(1))).toEqual([])
  expect(yield* start(db, config, worker, applicants.slice(0, 1))).toMatchObject([{ id: first }])
})
