import { describe, expect, it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { InvalidCron, InvalidTimeZone, Job, Jobs, Schedules, Spoor } from "spoor"
import { TestSpoor } from "spoor/testing"
import { rebuild, verify } from "../../../../server/insight/projections/Audit.ts"
import * as Entities from "../../../../server/storage/log/Entities.ts"
import {
  expectVerified,
  listed,
  openTransaction,
  refusal,
  scenario,
  start,
  store,
  tables
} from "../../../support/spoor.ts"
import { countAll } from "../../engine/jobs/internals.ts"
import { pass, told } from "./steps.ts"

const Task = Job.make("Task")
const Digest = Job.make("Digest", { payload: Schema.Struct({ since: Schema.Date, note: Schema.String }) })
const hourly = { job: Task, every: "1 hour" } as const
const tagOf = <A, E extends { _tag: string }, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.map(Effect.flip(effect), ({ _tag }) => _tag)

describe("Schedules", () => {
  scenario("are set, changed, paused, resumed and removed by id", function* () {
    const { nextRunAt } = yield* Schedules.set("a", hourly)
    yield* TestSpoor.advance("10 minutes")
    expect(yield* Schedules.set("a", hourly)).toMatchObject({ nextRunAt, status: "active", declared: false })
    expect(yield* Schedules.set("a", { ...hourly, priority: 2 })).toMatchObject({ nextRunAt, options: { priority: 2 } })

    expect([yield* Schedules.pause("a"), yield* Schedules.pause("a")]).toEqual([true, false])
    expect(yield* Schedules.set("a", { job: Task, every: "2 hours" })).toMatchObject({
      status: "paused",
      nextRunAt: null
    })
    yield* pass("5 hours")
    expect([yield* Schedules.resume("a"), yield* Schedules.resume("a")]).toEqual([true, false])
    yield* TestSpoor.drain
    expect(yield* listed()).toEqual([])
    yield* pass("1 hour")
    expect(yield* told("a")).toEqual(["Defined", "Defined", "Paused", "Defined", "Resumed", "Fired"])

    expect([yield* Schedules.remove("a"), yield* Schedules.remove("a")]).toEqual([true, false])
    yield* pass("5 hours")
    expect(yield* listed()).toHaveLength(1)
    for (const call of [Schedules.get, Schedules.pause, Schedules.resume, Schedules.trigger, Schedules.history]) {
      expect(yield* tagOf<unknown, { _tag: string }, Spoor>(call("a"))).toBe("ScheduleNotFound")
    }
  })

  scenario("keep text and typed payloads as they are", function* () {
    const [id, payload] = ["'; --\"é😀", { since: new Date(5), note: "\0\ud800\\u0000" }]
    const seen: Array<unknown> = []
    yield* start(Digest.toLayer((given, job) => Effect.sync(() => void seen.push([job.schedule?.id, given]))))
    yield* Schedules.set(id, { job: Digest, payload, every: "1 hour" })
    yield* pass("1 hour")
    expect(seen).toEqual([[id, payload]])
  })

  scenario("are listed by page, each project's apart, and fired for all", function* () {
    for (const id of ["c", "a", "gone", "b"]) yield* Schedules.set(id, { ...hourly, paused: true })
    yield* Schedules.remove("gone")
    const inOther = Spoor.withProject("other")
    yield* inOther(Schedules.set("a", hourly))
    expect(yield* Schedules.list()).toMatchObject([{ id: "a" }, { id: "b" }, { id: "c" }])
    expect(yield* Schedules.list({ after: "a", limit: 1 })).toMatchObject([{ id: "b" }])
    yield* pass("1 hour")
    expect([(yield* listed()).length, (yield* inOther(listed())).length]).toEqual([0, 1])
  })

  scenario("are triggered without moving the next run, and not into an overlap", function* () {
    const { nextRunAt } = yield* Schedules.set("a", { ...hourly, overlap: "skip" })
    const jobId = yield* Schedules.trigger("a")
    expect(yield* Jobs.get(jobId)).toMatchObject({ schedule: "a" })
    expect(yield* Effect.flip(Schedules.trigger("a"))).toMatchObject({ _tag: "ScheduleBusy", jobId })
    const seen: Array<unknown> = []
    yield* start(
      Task.toLayer((_, { schedule }) =>
        Effect.map(schedule!.proposeNext("1 minute"), (moved) => void seen.push(schedule?.triggered, moved))
      )
    )
    yield* TestSpoor.drain
    expect(seen).toEqual([true, null])
    expect(yield* Schedules.get("a")).toMatchObject({ nextRunAt })
    expect(yield* told("a")).toEqual(["Defined", "Triggered", "succeeded"])
  })

  scenario("commit and roll back with the application's transaction", function* () {
    const open = yield* openTransaction(Effect.andThen(Schedules.set("a", hourly), Schedules.trigger("a")))
    yield* open.rollback
    expect([yield* Schedules.list(), yield* listed()]).toEqual([[], []])
  })

  scenario("can be created by many at once", function* () {
    yield* Effect.replicateEffect(Schedules.set("a", hourly), 8, { concurrency: "unbounded" })
    expect(yield* told("a")).toEqual(["Defined"])
  })

  scenario("refuse what is wrong, and store nothing", function* () {
    expect(yield* tagOf(Schedules.set("a", { job: Task, cron: "0 0 30 2 *" }))).toBe("InvalidCron")
    expect(yield* tagOf(Schedules.set("a", { job: Task, cron: "@daily", timezone: "Paris" }))).toBe("InvalidTimeZone")
    expect(yield* refusal(Schedules.set("", hourly))).toContain("schedule id")
    expect(yield* refusal(Schedules.set("a", { ...hourly, job: "" }))).toContain("schedule.job")
    // @ts-expect-error The job takes a payload.
    expect(yield* refusal(Schedules.set("a", { job: Digest, cron: "@daily" }))).toContain("schedule.payload")
    // @ts-expect-error A rule is code.
    expect(yield* refusal(Schedules.set("a", { job: Task, next: () => null }))).toContain("Job.make")
    expect(yield* Schedules.list()).toEqual([])
  })

  it("are checked as a job is defined", () => {
    expect(() => Job.make("A", { schedule: { cron: "61 * * * *" } })).toThrow(InvalidCron)
    expect(() => Job.make("A", { schedule: { cron: "@daily", timezone: "Paris" } })).toThrow(InvalidTimeZone)
  })

  scenario("have a preview, by the database's clock unless it is told from when", function* () {
    const from = new Date("2026-03-28T12:00Z")
    expect(yield* Schedules.preview("30 2 * * *", { timezone: "Europe/Paris", from, count: 2 })).toEqual([
      new Date("2026-03-29T01:30Z"),
      new Date("2026-03-30T00:30Z")
    ])
    yield* TestSpoor.advance("4000 days")
    const [first] = yield* Schedules.preview("@yearly")
    expect(first?.getUTCFullYear()).toBe((yield* TestSpoor.now).getUTCFullYear() + 1)
    expect(yield* refusal(Schedules.preview("@daily", { count: 0 }))).toContain("options.count")
  })

  scenario(
    "use their own queue, else their job's, else the one for scheduled jobs",
    function* () {
      const Billed = Job.make("Billed", { queue: "billing" })
      yield* start(
        Billed.toLayer(() => Effect.void),
        Task.toLayer(() => Effect.void)
      )
      yield* TestSpoor.drain
      const queues = []
      for (const options of [
        { job: Billed, queue: "own" },
        { job: Billed },
        { job: "Billed" },
        { job: Task },
        { job: "Task" }
      ]) {
        yield* Schedules.set("a", { ...options, cron: "@daily" })
        queues.push((yield* Jobs.get(yield* Schedules.trigger("a"))).queue)
      }
      expect(queues).toEqual(["own", "billing", "billing", "cron", "cron"])
    },
    { schedules: { queue: "cron" }, defaults: { queue: "general" } }
  )
})

describe("a schedule's stream", () => {
  scenario("is cut short as it grows, keeps its recent history, and goes once it is long removed", function* () {
    const { schema, sql } = yield* tables
    const kept = Effect.map(sql`select from ${schema}.events where kind = 'schedule'`, (rows) => rows.length)
    const prune = Effect.all([TestSpoor.advance("2 minutes"), countAll, Entities.prune(yield* store)])
    yield* Schedules.set("a", { job: Task, every: "1 hour", missed: "all", maxCatchUp: 700 })
    yield* pass("700 hours")
    yield* pass("700 hours")
    yield* prune
    expect(yield* kept).toBe(769)
    const [newest, second] = yield* Schedules.history("a")
    expect(yield* Schedules.history("a", { before: newest?.version, limit: 1 })).toEqual([second])
    yield* expectVerified

    yield* Schedules.remove("a")
    yield* TestSpoor.advance("30 days")
    yield* prune
    expect(yield* kept).toBe(0)
  })

  scenario("is checked by verify and mended by rebuild", function* () {
    const { schema, sql } = yield* tables
    for (const id of ["lost", "asleep"]) yield* Schedules.set(id, hourly)
    yield* sql`delete from ${schema}.entities where name = 'lost'`
    yield* sql`update ${schema}.entities set due_at = null where name = 'asleep'`
    expect(yield* verify(yield* store)).toMatchObject({ differences: 2 })
    yield* rebuild(yield* store)
    yield* pass("1 hour")
    expect(yield* listed()).toHaveLength(2)
  })
})
