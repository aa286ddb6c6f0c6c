/** What throttled jobs cost, in statements and events. */
import { Deferred, Effect, Fiber } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Projects, Queues, Spoor, Throttle, Throttles } from "spoor"
import { describe, expect } from "vitest"
import { apply, lockRows } from "../../../../server/engine/jobs/Execute.ts"
import { succeedAll } from "../../../../server/engine/jobs/Succeed.ts"
import { lockKeys } from "../../../../server/features/throttles/Locks.ts"
import { checks } from "../../../../server/features/throttles/Maintenance.ts"
import { start } from "../../../../server/features/throttles/Start.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { eventually, openTransaction, scenario, store } from "../../../support/spoor.ts"
import { eventsOf, hire, rowsOf } from "../../engine/jobs/internals.ts"
import { claimApplicants } from "./applicants.ts"
import { send, sendAll } from "./messages.ts"
import { keyed, puppet } from "./puppets.ts"

const counted = Effect.fnUntraced(function* <A, E>(effect: Effect.Effect<A, E>) {
  let statements = 0
  const result = yield* Effect.provideService(effect, CurrentTransformer, (statement) => {
    statements++
    return Effect.succeed(statement)
  })
  return { result, statements }
})

/** Claims the first pending jobs, and gives an effect that admits them and counts its statements. */
const admission = Effect.fnUntraced(function* (project: string, worker: string, slots: number) {
  const db = yield* store
  const { applicants, config, specs } = yield* claimApplicants(project, worker, slots)
  return Effect.map(counted(start(db, config, worker, applicants)), ({ result, statements }) => {
    const started = result === "stale" ? expect.unreachable() : result
    const runs = [...specs.values()]
      .slice(0, 1)
      .flatMap((spec) =>
        started.map(({ gates, id, run }) => ({ id, run, gates: gates ?? undefined, spec, result: undefined }))
      )
    return { runs, statements }
  })
})

scenario(
  "a busy semaphore admits its woken jobs in one write, and a worker that lost them skips the rules",
  function* () {
    const db = yield* store
    const worker = yield* hire("default", ["Work"])
    yield* puppet("Work", { throttle: Throttle.semaphore("busy", { limit: 2 }) }).enqueueAll(keyed("abcdef"))
    const first = yield* yield* admission("default", worker, 6)
    expect(first.runs).toHaveLength(2)

    const ending = yield* counted(succeedAll(db, first.runs.slice(1), () => Effect.void))
    expect(ending.statements).toBeLessThanOrEqual(9)

    const admit = yield* admission("default", worker, 6)
    const [winner, loser] = [yield* admit, yield* admit]
    expect([winner.runs.length, loser.runs.length]).toEqual([1, 0])
    expect(winner.statements).toBeLessThanOrEqual(5)
    expect(loser.statements).toBeLessThanOrEqual(2)
  }
)

scenario("jobs with a mutex each start in two statements a batch, and end in one", function* () {
  const db = yield* store
  const worker = yield* hire("default", ["Work"])
  yield* puppet("Work", { throttle: Throttle.mutex("each", { key: "key" }) }).enqueueAll(keyed("abcdef"))
  const { runs, statements } = yield* yield* admission("default", worker, 6)
  expect([runs.length, statements]).toEqual([6, 2])
  expect((yield* counted(succeedAll(db, runs, () => Effect.void))).statements).toBe(1)
  expect((yield* rowsOf("default")).map(({ state }) => state)).toEqual(runs.map(() => "succeeded"))
})

scenario("the first jobs of serial groups and mailboxes start in one statement, and end in one", function* () {
  const db = yield* store
  const worker = yield* hire("default", ["Work"])
  yield* puppet("Work", { throttle: Throttle.serial("each", { key: "key" }) }).enqueueAll(keyed("abc"))
  for (const key of "abc") yield* send("Work", key)
  const { runs, statements } = yield* yield* admission("default", worker, 6)
  expect([runs.length, statements]).toEqual([6, 1])
  expect((yield* counted(succeedAll(db, runs, () => Effect.void))).statements).toBe(1)
  expect((yield* rowsOf("default")).map(({ state }) => state)).toEqual(runs.map(() => "succeeded"))
})

scenario("a start that has waited for its mailbox sees the message that started meanwhile", function* () {
  const worker = yield* hire("default", ["Work"])
  const sending = yield* openTransaction(send("Work", "a"))
  yield* send("Work", "a")
  const starting = yield* openTransaction(Transaction.adopt(yield* admission("default", worker, 1)))
  expect(starting.value.runs).toHaveLength(1)
  yield* sending.commit

  // The earlier message is the first of its mailbox, which looks free until the other start commits.
  const rival = yield* Effect.forkScoped(yield* admission("default", worker, 1))
  yield* Effect.raceFirst(starting.blocksSomeone, Fiber.await(rival))
  yield* starting.commit
  expect((yield* Fiber.join(rival)).runs).toEqual([])
})

scenario("a start that has waited for its mailbox is not logged before the end that it waited for", function* () {
  const db = yield* store
  const worker = yield* hire("default", ["Work"])
  yield* sendAll("Work", "a", 2)
  const { runs } = yield* yield* admission("default", worker, 1)
  const key = new Map([[yield* db.configs.current(db, "default"), new Set(runs[0]?.gates)]])
  const admit = yield* admission("default", worker, 1)

  const [hasKey, mayEnd] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
  const end = succeedAll(db, runs, () => Effect.void)
  const ending = Effect.all([lockKeys(db, key), Deferred.succeed(hasKey, undefined), Deferred.await(mayEnd), end])
  yield* Effect.forkChild(Transaction.atomically(db, ending))
  yield* Deferred.await(hasKey)
  const next = yield* Effect.forkChild(admit)
  const waiting = db.sql`
    select from pg_stat_activity
    where wait_event = 'advisory' and strpos(query, ${db.schemaName}) > 0 and query_start < now() - interval '2 ms'`
  yield* eventually(waiting, (rows) => rows.length > 0 || next.pollUnsafe() !== undefined)
  yield* Deferred.succeed(mayEnd, undefined)
  // On a slow machine it gives up waiting, and the message stays pending.
  if ((yield* Fiber.join(next)).runs.length === 0) yield* eventually(admit, (again) => again.runs.length > 0)

  const [first, second] = yield* rowsOf("default")
  expect(second?.startedAt).toBeGreaterThanOrEqual(first?.finishedAt ?? NaN)
})

scenario("a start that has waited for its mailbox sees the cap that its queue got meanwhile", function* () {
  const db = yield* store
  const worker = yield* hire("default", ["Work"])
  yield* send("Work", "a")
  const { applicants, config } = yield* claimApplicants("default", worker, 1)
  const key = new Map([[config, new Set(applicants[0]?.gates)]])
  const holder = yield* openTransaction(lockKeys(db, key))
  const next = yield* Effect.forkChild(start(db, config, worker, applicants))
  yield* Effect.raceFirst(holder.blocksSomeone, Fiber.await(next))
  yield* Queues.setConcurrency("default", 0)
  yield* holder.commit
  yield* Fiber.join(next)
  expect(yield* rowsOf("default")).toMatchObject([{ state: "pending" }])
})

scenario("a message's start and end read no more rows in a long mailbox than in a short one", function* () {
  const db = yield* store
  const worker = yield* hire("default", ["Work"])
  const read = Effect.map(
    db.sql<{ readonly rows: number }>`
      select sum(seq_tup_read + idx_tup_fetch)::float8 as rows from pg_stat_xact_user_tables where schemaname = ${db.schemaName}`,
    ([found]) => found?.rows ?? NaN
  )
  const next = Effect.gen(function* () {
    const admit = yield* admission("default", worker, 100)
    const handle = Effect.flatMap(admit, ({ runs }) => succeedAll(db, runs, () => Effect.void))
    const [before, , after] = yield* Transaction.atomically(db, Effect.all([read, handle, read]))
    return after - before
  })
  // The first rounds park the pending messages.
  const later = Effect.andThen(Effect.replicateEffect(next, 2), next)

  yield* send("Work", "a", { delay: "1 day" })
  yield* sendAll("Work", "a", 40)
  const short = yield* later
  yield* sendAll("Work", "a", 1000, { delay: "1 day" })
  yield* sendAll("Work", "a", 1000)
  expect(yield* later).toBeLessThanOrEqual(short)
  expect(short).toBeGreaterThan(0)
  expect((yield* rowsOf("default")).filter(({ state }) => state === "succeeded")).toHaveLength(6)
})

scenario("an enqueue parks its jobs at a plan only if the workers can fill it", function* () {
  const db = yield* store
  const parkedAmong = Effect.fnUntraced(function* (project: string, workers: number) {
    for (let n = 0; n < workers; n++) yield* hire(project, ["Work"])
    yield* Projects.create(project, { plan: "business", limits: { concurrency: 2 } })
    yield* db.configs.current(db, project)
    yield* puppet("Work")
      .enqueueAll(keyed("a".repeat(40)))
      .pipe(Spoor.withProject(project))
    return (yield* rowsOf(project)).filter(({ state }) => state === "throttled").length
  })
  expect([yield* parkedAmong("roomy", 2), yield* parkedAmong("tight", 3)]).toEqual([0, 8])

  const { runs } = yield* yield* admission("roomy", yield* hire("roomy", ["Work"]), 2)
  yield* succeedAll(db, runs, () => Effect.void)
  const events = (yield* eventsOf("roomy", 0)).filter(({ id }) => id === runs[0]?.id)
  expect(events).toHaveLength(3)
})

scenario(
  "a success does not deadlock with a holder of its key that waits for its row, nor lose the wake-up",
  function* () {
    const db = yield* store
    const worker = yield* hire("default", ["Work"])
    yield* puppet("Work", { throttle: Throttle.mutex("one") }).enqueueAll(keyed("ab"))
    const { runs } = yield* yield* admission("default", worker, 2)
    const [config, ids] = [yield* db.configs.current(db, "default"), runs.map(({ id }) => id)]
    const states = Effect.map(rowsOf("default"), (jobs) => jobs.map(({ state }) => state))

    const hasKey = yield* Deferred.make<void>()
    const holding = Effect.gen(function* () {
      yield* lockKeys(db, new Map([[config, new Set(runs[0]?.gates)]]))
      yield* Deferred.succeed(hasKey, undefined)
      const free = db.sql`select from ${db.schema}.jobs where id = ${ids[0]}::uuid for update skip locked`
      // The probe is rolled back, so that it keeps no lock on the row.
      const probe = Effect.flip(db.sql.withTransaction(Effect.flatMap(free, Effect.fail)))
      yield* eventually(probe, (rows) => Array.isArray(rows) && rows.length === 0)
      yield* lockRows(db, ids, "wait")
    })
    const holder = yield* Effect.forkChild(Transaction.atomically(db, holding))
    yield* Deferred.await(hasKey)
    const ending = Effect.andThen(
      succeedAll(db, runs, () => Effect.void),
      states
    )
    yield* eventually(ending, ([first]) => first === "succeeded")
    yield* Fiber.join(holder)

    expect(yield* states).toEqual(["succeeded", "throttled"])
    yield* checks.run(db, 10)
    expect(yield* states).toEqual(["succeeded", "pending"])
  }
)

scenario("a start under a config that has changed starts nothing", function* () {
  const worker = yield* hire("default", ["Work"])
  yield* puppet("Work", { throttle: Throttle.semaphore("few", { limit: 2 }) }).enqueueAll(keyed("a"))
  const { applicants, config } = yield* claimApplicants("default", worker, 1)
  yield* Throttles.set("few", { limit: 0 })
  expect(yield* start(yield* store, config, worker, applicants)).toBe("stale")
  expect(yield* rowsOf("default")).toMatchObject([{ state: "pending" }])
})

describe("a success that expects to wake nobody", () => {
  /** One job runs, and nothing has been parked yet. `park` is what another process does to the next job. */
  const setUp = Effect.gen(function* () {
    const db = yield* store
    const worker = yield* hire("default", ["Work"])
    const [, id = ""] = yield* puppet("Work", { throttle: Throttle.mutex("one") }).enqueueAll(keyed("ab"))
    const { runs } = yield* yield* admission("default", worker, 1)
    const lockKey = lockKeys(db, new Map([[yield* db.configs.current(db, "default"), new Set(runs[0]?.gates)]]))
    const park = Effect.flatMap(lockRows(db, [id], "wait"), (locked) =>
      apply(db, locked, [{ id, command: { _tag: "Park", gate: { name: "one", key: "" } } }])
    )
    const states = Effect.map(rowsOf("default"), (jobs) => jobs.map(({ state }) => state))
    return { db, lockKey, park, states, end: succeedAll(db, runs, () => Effect.void) }
  })

  scenario("wakes a job that was parked before it", function* () {
    const { db, end, park, states } = yield* setUp
    yield* Transaction.atomically(db, park)
    yield* end
    expect(yield* states).toEqual(["succeeded", "pending"])
  })

  // Under this default, the look for parked jobs would have the snapshot from before the wait for the key.
  const strict = new URL(databaseUrl)
  strict.searchParams.set("options", "-c default_transaction_isolation=serializable")

  for (const [holder, options] of [
    ["commits while it waits for the key", {}],
    ["commits while it waits, where the default isolation is stricter", { url: strict.href }],
    ["keeps the key until it has given up", {}]
  ] as const) {
    scenario(
      `leaves a check for a job whose parking ${holder}`,
      function* () {
        const { db, end, lockKey, park, states } = yield* setUp
        const [isParked, mayCommit] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
        const parking = Effect.all([lockKey, park, Deferred.succeed(isParked, undefined), Deferred.await(mayCommit)])
        const parker = yield* Effect.forkChild(Transaction.atomically(db, parking))
        yield* Deferred.await(isParked)
        const ending = yield* Effect.forkChild(end)
        const waiting = db.sql`
        select from pg_stat_activity where wait_event = 'advisory' and strpos(query, ${db.schemaName}) > 0`
        if (holder.startsWith("keeps")) yield* Fiber.join(ending)
        else yield* eventually(waiting, (rows) => rows.length > 0 || ending.pollUnsafe() !== undefined)
        yield* Deferred.succeed(mayCommit, undefined)
        yield* Effect.andThen(Fiber.join(parker), Fiber.join(ending))

        expect(yield* states).toEqual(["succeeded", "throttled"])
        yield* checks.run(db, 10)
        expect(yield* states).toEqual(["succeeded", "pending"])
      },
      options
    )
  }
})
