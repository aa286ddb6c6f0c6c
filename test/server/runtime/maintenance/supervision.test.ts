import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Latch } from "effect"
import { Events, Flow, Job, Jobs, Metrics, Schedules, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Maintenance from "../../../../server/runtime/maintenance/Maintenance.ts"
import * as Supervisor from "../../../../server/runtime/maintenance/Supervisor.ts"
import type { Step } from "../../../../server/storage/database/Stepwise.ts"
import { holding, startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import {
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  store,
  story,
  tables,
  until
} from "../../../support/spoor.ts"
import { scraped } from "../../engine/telemetry/exposition.ts"
import { operator } from "../../insight/views/operator.ts"
import { times } from "../../storage/log/reading.ts"
import { refuseAbove } from "./refusing.ts"

const Task = Job.make("Task")
const Limited = Job.make("Limited", { throttle: Throttle.slidingWindow("w", { limit: 1, per: "300 millis" }) })
const working = [Task.toLayer(() => Effect.void), Limited.toLayer(() => Effect.void), Worker.layer()] as const

/** What the overview says of maintenance, as a process that does none serves it. */
const overview = Effect.map(operator, (client) =>
  Effect.map(client.concerns(), ({ data }) => data.filter((concern) => concern._tag === "FailingMaintenance"))
)

/** A delayed job runs, a batch opens and closes, a schedule ticks, and the metrics count. */
const othersGoOn = Effect.gen(function* () {
  const { succeeded: before } = (yield* Metrics.summary()).total
  yield* reaches(yield* Task.enqueue(undefined, { delay: 50 }), "succeeded")
  yield* reaches((yield* Flow.enqueue(Flow.batch([Flow.job(Task, undefined)]))).id, "succeeded")
  yield* Schedules.set("often", { job: Task, every: "1 second" })
  yield* eventually(Schedules.history("often"), (events) => events.some(({ _tag }) => _tag === "Fired"))
  yield* eventually(Metrics.summary(), ({ total }) => total.succeeded >= before + 2)
})

describe.concurrent("a maintenance task that keeps failing", () => {
  scenario("stops no other, and is named with its reason until it works again", function* () {
    const failing = yield* overview
    const mend = yield* refuseAbove("gate_checks", "delete", 0)
    const peer = yield* startPeer({}, ...working)
    yield* Limited.enqueueAll(times(3))

    const reason = "too many rows of gate_checks"
    expect(yield* eventually(failing, ({ length }) => length > 0)).toEqual([
      { _tag: "FailingMaintenance", task: "throttles", reason, host: expect.any(String), since: expect.any(Date) }
    ])
    const gauge = Effect.map(scraped, (all) => all[`spoor_maintenance_failing{task="throttles",reason="${reason}"}`])
    yield* eventually(gauge, (value) => value === 1)
    yield* othersGoOn
    const counted = yield* peer.run(scraped)
    expect(counted[`spoor_maintenance_failed_total{task="throttles"}`]).toBeGreaterThan(1)
    expect(counted[`spoor_maintenance_failed_total{task="flows"}`]).toBe(0)

    yield* mend
    yield* eventually(listed({ type: "Limited", state: "succeeded" }), ({ length }) => length === 3)
    yield* eventually(failing, ({ length }) => length === 0)
    yield* eventually(gauge, (value) => value === 0)
    expect(peer.log.filter((line) => line.includes('"throttles"'))).toEqual([
      `Warn: Spoor's maintenance task "throttles" failed and will keep trying: ${reason}`,
      expect.stringMatching(/^Info: Spoor's maintenance task "throttles" works again, after \d+ failures$/)
    ])
  })

  scenario("stops no other when it cannot even tell whether it is due", function* () {
    const { schema, sql } = yield* tables
    const peer = yield* startPeer({}, ...working)
    yield* sql`alter table ${schema}.step_notes rename to elsewhere`
    yield* peer.logged(`"steps" failed and will keep trying: relation`)
    yield* othersGoOn
    yield* sql`alter table ${schema}.elsewhere rename to step_notes`
    yield* peer.logged(`"steps" works again`)
  })

  scenario(
    "stops no other when it hangs, with another that does",
    function* () {
      const { schema, sql } = yield* tables
      const failing = yield* overview
      const locked = yield* openTransaction(
        sql`lock ${schema}.step_notes, ${schema}.key_locks in access exclusive mode`
      )
      const peer = yield* startPeer({}, ...working)
      expect(yield* eventually(failing, ({ length }) => length > 1)).toMatchObject([
        { task: "key-retention", reason: "no answer from Postgres in 5 s" },
        { task: "steps", reason: "no answer from Postgres in 5 s" }
      ])
      yield* reaches(yield* Task.enqueue(undefined, { delay: 50 }), "succeeded")
      yield* eventually(Metrics.summary(), ({ total }) => total.succeeded === 1)

      yield* locked.rollback
      yield* Effect.andThen(peer.logged(`"steps" works again`), peer.logged(`"key-retention" works again`))
    },
    { url: databaseUrl }
  )

  scenario("is not shown once its steps work again, however long the rest of its round takes", function* () {
    const db = yield* store
    const failing = yield* overview
    const persist = (yield* Supervisor.make(db)).runner({ name: "long", rows: 1, isUrgent: false })
    let isBroken = true
    // Each try begins with steps that work, and that must not pass for a recovery.
    const round = Effect.fnUntraced(function* (step: Step) {
      const working = step(() => Effect.void)
      yield* Effect.replicateEffect(working, 30)
      if (isBroken) yield* step(() => db.sql`select 1 / 0`)
      yield* Effect.andThen(Effect.replicateEffect(working, 100), Effect.never)
    })
    yield* Effect.forkScoped(persist(round))
    expect(yield* eventually(failing, ({ length }) => length > 0)).toMatchObject([{ reason: "division by zero" }])
    isBroken = false
    yield* eventually(failing, ({ length }) => length === 0)
  })

  scenario("is not shown once its process has stopped, or has been silent for a while", function* () {
    const failing = yield* overview
    yield* refuseAbove("metric_buckets", "insert", 0)
    yield* Task.enqueue()
    const first = yield* startPeer({}, ...working)
    yield* eventually(failing, (all) => all[0]?.task === "metrics")
    yield* first.stop
    yield* eventually(failing, ({ length }) => length === 0, "10 seconds")

    const proxy = yield* startProxy()
    yield* startPeer({ url: proxy.url }, ...working)
    yield* eventually(failing, ({ length }) => length === 1)
    yield* Effect.sync(() => (proxy.refuse(), proxy.cut()))
    yield* eventually(Effect.andThen(TestSpoor.advance("20 seconds"), failing), ({ length }) => length === 0)
  })
})

describe.concurrent("maintenance", () => {
  scenario("takes two steps at once, of which one at most is of a task that no job waits for", function* () {
    const { runner } = yield* Supervisor.make(yield* store)
    const released = Latch.makeUnsafe()
    const begun: Array<string> = []
    const rounds = yield* Effect.forEach(["slow 1", "slow 2", "urgent 1", "urgent 2"], (name) => {
      const work = Effect.suspend(() => (begun.push(name), released.await))
      const persist = runner({ name, rows: 1, isUrgent: name.startsWith("urgent") })
      return Effect.forkScoped(
        persist((step) => step(() => work)),
        { startImmediately: true }
      )
    })
    expect(begun).toEqual(["slow 1", "urgent 1"])
    yield* Effect.andThen(released.open, Fiber.joinAll(rounds))
    expect(begun).toHaveLength(4)
  })

  scenario("lets a step go on for as long as Postgres answers its statements", function* () {
    const db = yield* store
    const persist = (yield* Supervisor.make(db)).runner({ name: "slow", rows: 1, isUrgent: true })
    let tries = 0
    const slow = Effect.replicateEffect(db.sql`select from pg_sleep(0.5)`, Supervisor.SILENCE / 500 + 3)
    yield* persist((step) => step(() => (tries++ === 0 ? Effect.asVoid(slow) : Effect.void)))
    expect(tries).toBe(1)
  })

  scenario("gives workers time to renew their leases after the database has been read-only", function* () {
    const { schema, sql } = yield* tables
    const held = holding(Task)
    yield* startPeer({}, held.layer, Worker.layer({ lease: "1 hour" }))
    const id = yield* Effect.tap(Task.enqueue(), held.running())
    const peer = yield* startPeer({})
    yield* peer.run(Effect.flatMap(store, (own) => Maintenance.run(own, 100)))
    const lapse = sql`update ${schema}.workers set expires_at = ${schema}.clock(), lease = '1 second'`
    const mend = yield* refuseAbove("workers", "update", -1, "read_only_sql_transaction")
    yield* sql.withTransaction(Effect.andThen(sql`set local session_replication_role = replica`, lapse))
    yield* peer.logged(`"recovery" failed`)

    const mendedAt = yield* TestSpoor.now
    yield* mend
    yield* eventually(story(id), (tags) => tags.includes("Lost"))
    const lost = (yield* Jobs.history(id)).find(({ _tag }) => _tag === "Lost")
    expect(Number(lost?.at) - Number(mendedAt)).toBeGreaterThanOrEqual(1000)
    yield* held.release
  })

  scenario("of a subscriber gives up on a connection that has gone silent", function* () {
    const proxy = yield* startProxy()
    const stalled = proxy.stallBefore(/pg_try_advisory_xact_lock/)
    const seen: Array<string> = []
    const subscriber = Events.subscribe("seen", ({ jobId }) => Effect.sync(() => seen.push(jobId)), {
      timeout: "1 hour"
    })
    yield* Effect.all([Task.enqueue(), startPeer({ url: proxy.url }, subscriber), stalled])
    yield* until(() => seen.length === 1)
  })
})
