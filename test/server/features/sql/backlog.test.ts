/** Each test reads the view while no worker runs. */
import { Effect, Layer, Schema } from "effect"
import { Flow, Job, Jobs, JobTypes, Queues, Schedules, Spoor, Throttle, Throttles, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import * as Db from "../../../../server/storage/database/Db.ts"
import * as Seal from "../../../../server/storage/log/Seal.ts"
import { openTransaction, reaches, scenario, start, tables } from "../../../support/spoor.ts"
import { drain, register, request } from "./calls.ts"

const Task = Job.make("Task", { payload: Schema.Json })
const Mail = Job.make("Mail", { queue: "mail" })

/** By queue, how many are due and how many run. */
const backlog = Effect.gen(function* () {
  const { schema, sql } = yield* tables
  const rows = yield* sql<{
    queue: string
    due: number
    running: number
  }>`select * from ${schema}.backlog where project = 'default'`
  return Object.fromEntries(rows.map(({ due, queue, running }) => [queue, [due, running]]))
})

scenario("counts pending jobs, and delayed ones once their time has passed, unless they are paused", function* () {
  expect(yield* backlog).toEqual({})
  yield* Task.enqueueAll([1, 2], { queue: "mail" })
  yield* Task.enqueue(3, { delay: "1 hour" })
  yield* Task.enqueue(4, { delay: "1 day", deadline: "90 minutes", queue: "late" })
  expect(yield* backlog).toEqual({ mail: [2, 0] })
  yield* TestSpoor.advance("2 hours")
  expect(yield* backlog).toEqual({ mail: [2, 0], default: [1, 0], late: [1, 0] })
  const { schema, sql } = yield* tables
  const ages = yield* sql`select round(oldest_due_seconds / 60) as minutes from ${schema}.backlog order by queue`
  expect(ages).toEqual([{ minutes: 60 }, { minutes: 30 }, { minutes: 120 }])
  yield* Queues.pause("mail")
  expect(yield* backlog).toEqual({ default: [1, 0], late: [1, 0] })
  yield* JobTypes.pause("Task")
  expect(yield* backlog).toEqual({})
})

scenario(
  "counts requests and due schedules in the queues that their jobs then get",
  function* () {
    yield* register(Mail)
    yield* register(Job.make("Plain"))
    yield* Effect.all([request("Mail"), request("Mail", null, { queue: "bulk" }), request("Unknown")])
    const id = yield* request("Plain", null, { timeout_seconds: 7200 })
    const expected = { mail: [1, 0], bulk: [1, 0], default: [1, 0], slow: [1, 0] }
    expect(yield* backlog).toEqual(expected)
    yield* Jobs.get(id)
    expect(yield* backlog).toEqual(expected)
    yield* Jobs.cancelAll({ state: "pending" })

    yield* Schedules.set("digest", { job: Mail, every: "1 hour" })
    expect(yield* backlog).toEqual({})
    yield* TestSpoor.advance("61 minutes")
    expect(yield* backlog).toEqual({ mail: [1, 0] })
    yield* Schedules.pause("digest")
    expect(yield* backlog).toEqual({})
  },
  { longJobs: { over: "1 hour", queue: "slow" } }
)

scenario("counts a schedule whose custom rule has to be asked for its next tick", function* () {
  const next = (last: Date) => new Date(+last + 3_600_000)
  const Custom = Job.make("Custom", { queue: "custom", schedule: { next } })
  yield* drain(Custom)
  expect(yield* backlog).toEqual({})
  yield* TestSpoor.advance("61 minutes")
  expect(yield* backlog).toEqual({ custom: [1, 0] })
  // This worker fires the tick, but lacks the rule.
  yield* drain(Task)
  expect(yield* backlog).toEqual({ custom: [2, 0] })
  expect(yield* drain(Custom)).toHaveLength(1)
  expect(yield* backlog).toEqual({})
})

scenario("counts a continuous schedule once its job has ended, and again after its rest", function* () {
  yield* register(Mail)
  yield* Schedules.set("loop", { job: Mail, continuous: true, rest: "1 hour" })
  expect(yield* backlog).toEqual({ mail: [1, 0] })
  yield* drain(Task)
  expect(yield* backlog).toEqual({ mail: [1, 0] })
  expect(yield* Jobs.cancelAll({ state: "pending" })).toBe(1)
  expect(yield* backlog).toEqual({ mail: [1, 0] })
  yield* drain(Task)
  expect(yield* backlog).toEqual({})
  yield* TestSpoor.advance("61 minutes")
  expect(yield* backlog).toEqual({ mail: [1, 0] })
})

scenario("counts a hook that has an unread event to be called for", function* () {
  let calls = 0
  const hook = Mail.onDeadLetter("page", () => Effect.sync(() => calls++))
  yield* Effect.provide(TestSpoor.drain, hook)
  yield* Task.enqueue(1, { delay: "1 day" })
  expect(yield* backlog).toEqual({})
  yield* Jobs.get(yield* request("Mail", null, { priority: "high" }))
  expect(yield* backlog).toEqual({ "@hooks": [1, 0] })
  yield* Seal.sealAll(Db.make((yield* tables).sql, (yield* Spoor).schema))
  expect(yield* backlog).toEqual({ "@hooks": [1, 0] })
  yield* Effect.provide(TestSpoor.drain, hook)
  expect([calls, yield* backlog]).toEqual([1, {}])
})

scenario("a run is due once its worker's lease has expired", function* () {
  yield* start(
    Layer.provide(
      Worker.layer({ shutdownGrace: 0, lease: "5 minutes" }),
      Task.toLayer(() => Effect.never)
    )
  )
  yield* reaches(yield* Task.enqueue(1), "processing")
  expect(yield* backlog).toEqual({ default: [0, 1] })
  const { schema, sql } = yield* tables
  const expire = sql`update ${schema}.workers set expires_at = expires_at - interval '1 hour'`
  const open = yield* openTransaction(Effect.andThen(expire, backlog))
  expect(open.value).toEqual({ default: [1, 0] })
  yield* open.rollback
})

scenario("counts a sleep or a wait that is over, and a signal that has yet to be delivered", function* () {
  const handler = Task.toLayer((how, job) =>
    how === "sleep" ? job.sleep("nap", "1 hour") : Effect.ignore(job.receive("go", Schema.Json, { timeout: "2 hours" }))
  )
  const [, , signalled = ""] = yield* Task.enqueueAll(["sleep", "wait", "wait"])
  yield* Effect.provide(TestSpoor.drain, handler)
  expect(yield* backlog).toEqual({})
  yield* (yield* tables).sql.withTransaction(Jobs.signal(signalled, "go"))
  for (const due of [1, 2, 3]) {
    expect(yield* backlog).toEqual({ default: [due, 0] })
    yield* TestSpoor.advance("61 minutes")
  }
  yield* Effect.provide(TestSpoor.drain, handler)
  expect(yield* backlog).toEqual({})
})

scenario("counts throttled jobs once their window opens, even if maintenance has passed them over", function* () {
  const Call = Job.make("Call", {
    payload: Schema.Int,
    queue: "calls",
    throttle: Throttle.slidingWindow("w", { limit: 2, per: "1 hour" })
  })
  yield* Call.enqueueAll([1, 2, 3, 4, 5])
  expect(yield* drain(Call)).toEqual([1, 2])
  expect(yield* backlog).toEqual({})
  yield* TestSpoor.advance("2 hours")
  expect(yield* backlog).toEqual({ calls: [2, 0] })
  // This worker does not serve them, so it leaves them parked.
  yield* drain(Task)
  expect(yield* backlog).toEqual({ calls: [2, 0] })
  yield* Throttles.set("w", { limit: 0 })
  expect(yield* backlog).toEqual({})
})

scenario("does not count the jobs behind a serial group's first, while that waits for a retry", function* () {
  const Post = Job.make("Post", { payload: Schema.Int, throttle: Throttle.serial("ledger"), retry: () => "1 hour" })
  yield* Post.enqueueAll([1, 2, 3])
  yield* Effect.provide(
    TestSpoor.drain,
    Post.toLayer(() => Effect.die("down"))
  )
  expect(yield* backlog).toEqual({})
  yield* TestSpoor.advance("2 hours")
  expect(yield* backlog).toEqual({ default: [1, 0] })
})

scenario("counts a batch that has to open, and a child whose parent has ended, in their own queues", function* () {
  const parent = yield* Task.enqueue(0)
  yield* drain(Task)
  yield* (yield* tables).sql.withTransaction(Task.enqueue(1, { after: parent, queue: "child" }))
  expect(yield* backlog).toEqual({ child: [1, 0] })
  yield* drain(Task)
  yield* Flow.enqueue(Flow.batch(Flow.jobs(Task, [2, 3], { queue: "members" }), { throttle: Throttle.mutex("one") }))
  expect(yield* backlog).toEqual({ members: [1, 0] })
  expect(yield* drain(Task)).toEqual([2, 3])
  expect(yield* backlog).toEqual({})
})

scenario("reads none of the jobs for tomorrow", function* () {
  const { schema, sql } = yield* tables
  yield* Task.enqueueAll(
    Array.from({ length: 10_000 }, (_, n) => n),
    { delay: "1 day" }
  )
  yield* Task.enqueue(0)
  yield* sql`analyze ${schema}.jobs`
  const count = sql<{ read: number }>`
    select (seq_tup_read + idx_tup_fetch)::integer as read from pg_stat_xact_user_tables
    where relid = ${`${(yield* Spoor).schema}.jobs`}::text::regclass`
  const [[before], found, [after]] = yield* sql.withTransaction(Effect.all([count, backlog, count]))
  expect(found).toEqual({ default: [1, 0] })
  expect(Number(after?.read) - Number(before?.read)).toBeLessThan(20)
})

scenario("is not compiled on each read", function* () {
  const { schema, sql } = yield* tables
  const plan = yield* sql`explain select * from ${schema}.backlog`
  const cost = Number(/cost=[\d.]+\.\.([\d.]+)/.exec(JSON.stringify(plan))?.[1])
  // The default of `jit_above_cost`.
  expect(cost).toBeLessThan(100_000)
  const settings = yield* sql`
    select unnest(proconfig) as setting from pg_proc where oid = ${`${(yield* Spoor).schema}.read_backlog`}::text::regproc`
  expect(settings).toContainEqual({ setting: "jit=off" })
})
