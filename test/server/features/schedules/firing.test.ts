import { describe, expect } from "@effect/vitest"
import { Effect, Layer, Schema } from "effect"
import { Job, Jobs, Retry, Schedules, Throttle, type Tick, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { holding } from "../../../support/peers.ts"
import {
  anotherApplication,
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  store,
  tables
} from "../../../support/spoor.ts"
import { advanceTo, pass, told } from "./steps.ts"

const HOUR = 3_600_000
const Task = Job.make("Task")
const hourly = { every: "1 hour" } as const
const idle = (job: Pick<typeof Task, "toLayer">) => job.toLayer(() => Effect.void)
const hourLater = (last: Date) => new Date(+last + HOUR)

/** Starts a deploy's worker, lets it do what is due, and stops it. */
const deploy = (at: number, ...jobs: ReadonlyArray<Pick<typeof Task, "toLayer">>) =>
  Effect.gen(function* () {
    const as = yield* anotherApplication({ deployedAt: new Date(at) })
    yield* as(Effect.andThen(start(Layer.empty, ...jobs.map(idle)), TestSpoor.drain))
  }).pipe(Effect.scoped)

describe("a tick's job", () => {
  scenario("knows its tick, has its type's settings, and is a trace of its own", function* () {
    const Report = Job.make("Report", {
      payload: Schema.Struct({ kind: Schema.String }),
      maxAttempts: 7,
      schedule: [{ ...hourly, name: "sales", payload: { kind: "sales" }, missed: "all", tags: ["cron"] }]
    })
    const ticks: Array<Tick | null> = []
    yield* start(Report.toLayer((_, job) => Effect.sync(() => void ticks.push(job.schedule))))
    yield* Effect.withSpan(pass("2 hours"), "request")

    const { lastRun, nextRunAt } = yield* Schedules.get("Report:sales")
    const ago = (hours: number) => ({ id: "Report:sales", tickAt: new Date(Number(nextRunAt) - hours * HOUR) })
    expect(ticks).toMatchObject([ago(2), { ...ago(1), triggered: false }])
    const jobs = yield* TestSpoor.enqueued(Report)
    for (const job of jobs) {
      const traceId = job.id.replaceAll("-", "")
      expect(job).toMatchObject({ maxAttempts: 7, tags: ["cron"], payload: { kind: "sales" }, traceId })
    }
    expect(lastRun).toEqual({ jobId: jobs[1]?.id, tickAt: ago(1).tickAt, outcome: "succeeded" })
    expect((yield* Jobs.history(lastRun!.jobId))[0]).toMatchObject({ schedule: ago(1) })

    yield* Report.enqueue({ kind: "by hand" })
    yield* TestSpoor.drain
    expect(ticks[2]).toBeNull()
  })

  scenario("obeys its type's mutex", function* () {
    const Locked = Job.make("Locked", { throttle: Throttle.mutex("one") })
    const held = holding(Locked)
    yield* start(held.layer, Worker.layer())
    yield* Locked.enqueue()
    yield* held.running()
    yield* Schedules.set("a", { job: "Locked", ...hourly })
    yield* TestSpoor.advance("1 hour")
    const { lastRun } = yield* eventually(Schedules.get("a"), (found) => found.lastRun !== null)
    yield* reaches(lastRun!.jobId, "throttled")
    yield* held.release
    yield* eventually(told("a"), (events) => events.includes("succeeded"))
  })

  scenario("is skipped for a refusing throttle or a unique key, and the schedule goes on", function* () {
    const throttle = Throttle.slidingWindow("scarce", { limit: 1, per: "90 minutes", onLimit: "refuse" })
    const Scarce = Job.make("Scarce", { throttle, schedule: hourly })
    const Single = Job.make("Single", { unique: true, schedule: hourly })
    yield* start(idle(Scarce), idle(Single))
    yield* Single.enqueue(undefined, { delay: "90 minutes" })
    for (const wait of ["1 hour", "40 minutes", "20 minutes", "1 hour"] as const) yield* pass(wait)
    expect(yield* told("Scarce")).toEqual(["Defined", "Fired", "succeeded", "throttled", "Fired", "succeeded"])
    expect(yield* told("Single")).toEqual(["Defined", "duplicate", "Fired", "succeeded", "Fired", "succeeded"])
  })

  scenario("is skipped while an earlier one is unfinished, also one that was retried by hand", function* () {
    yield* Schedules.set("a", { job: Task, ...hourly, overlap: "skip" })
    yield* pass("1 hour")
    const [first = ""] = yield* listed()
    yield* Effect.andThen(Jobs.cancel(first), Jobs.retry(first))
    yield* pass("1 hour")
    yield* Jobs.cancel(first)
    yield* pass("1 hour")
    expect(yield* told("a")).toEqual(["Defined", "Fired", "cancelled", "overlap", "cancelled", "Fired"])
  })

  scenario("can propose the next run, within bounds", function* () {
    const Poll = Job.make("Poll", { schedule: { ...hourly, max: "3 hours" } })
    yield* start(Poll.toLayer((_, job) => Effect.asVoid(job.schedule!.proposeNext("1 day"))))
    yield* pass("1 hour")
    yield* pass("170 minutes")
    expect(yield* listed()).toHaveLength(1)
    yield* pass("10 minutes")
    expect(yield* listed()).toHaveLength(2)
  })
})

describe("a declared schedule", () => {
  scenario("is not moved by a deploy every day", function* () {
    const Weekly = Job.make("Weekly", { schedule: { every: "7 days" } })
    yield* deploy(0, Weekly)
    const { nextRunAt } = yield* Schedules.get("Weekly")
    for (let day = 1; day <= 7; day++) yield* Effect.andThen(TestSpoor.advance("1 day"), deploy(day, Weekly))
    expect(yield* told("Weekly")).toEqual(["Defined", "Fired", "succeeded"])
    expect(yield* Schedules.get("Weekly")).toMatchObject({ lastRun: { tickAt: nextRunAt } })
  })

  scenario("runs once at 03:30 when 02:30 is skipped, with a restart at 03:10", function* () {
    const Nightly = Job.make("Nightly", { schedule: { cron: "30 2 * * *", timezone: "America/New_York" } })
    yield* advanceTo(new Date("2060-03-13T17:00Z"))
    yield* deploy(1, Nightly)
    for (const [n, time] of ["07:10", "07:31", "09:00"].entries()) {
      yield* Effect.andThen(advanceTo(new Date(`2060-03-14T${time}Z`)), deploy(2 + n, Nightly))
    }
    expect(yield* told("Nightly")).toEqual(["Defined", "Fired", "succeeded"])
    expect(yield* Schedules.get("Nightly")).toMatchObject({ lastRun: { tickAt: new Date("2060-03-14T07:30Z") } })
  })

  scenario("stops when a newer deploy drops it, whatever an older one says", function* () {
    const Before = Job.make("Task", { schedule: [hourly, { ...hourly, name: "kept" }] })
    yield* Schedules.set("Task:by-hand", { job: Task, ...hourly })
    yield* deploy(1, Before)
    yield* deploy(2, Job.make("Task", { schedule: { ...hourly, name: "kept" } }))
    yield* deploy(1, Before)
    yield* deploy(3, Job.make("Unrelated"))
    expect(yield* Schedules.list()).toMatchObject([{ id: "Task:by-hand" }, { id: "Task:kept" }])
  })

  scenario("leaves one job waiting when its job type is gone, and goes on if that comes back", function* () {
    const Gone = Job.make("Gone", { schedule: { ...hourly, missed: "all" } })
    yield* deploy(1, Gone)
    for (let hour = 0; hour < 3; hour++) yield* pass("1 hour")
    expect(yield* listed()).toHaveLength(1)
    expect(yield* Schedules.get("Gone")).toMatchObject({ status: "waiting_for_code" })
    yield* deploy(1, Gone)
    expect(yield* listed({ state: "succeeded" })).toHaveLength(3)
  })

  scenario("with a custom rule waits, in plain sight, for a process that has the code", function* () {
    const Custom = Job.make("Custom", { schedule: { next: hourLater } })
    yield* deploy(1, Custom)
    yield* pass("1 hour")
    expect(yield* listed()).toHaveLength(1)
    expect(yield* Schedules.get("Custom")).toMatchObject({ status: "waiting_for_code", nextRunAt: null })
    yield* deploy(2, Custom)
    const { lastRun, nextRunAt } = yield* Schedules.get("Custom")
    expect(nextRunAt).toEqual(hourLater(lastRun!.tickAt))
  })
})

describe("one bad schedule stops no other", () => {
  scenario("if its rule throws", function* () {
    let isBroken = true
    const next = () => {
      if (isBroken) throw new Error("no calendar\0")
      return null
    }
    yield* start(idle(Job.make("Bad", { schedule: { next } })), idle(Job.make("Good", { schedule: hourly })))
    yield* pass("1 hour")
    expect(yield* Schedules.get("Bad")).toMatchObject({ status: "failing", problem: "Its rule threw: no calendar�" })
    expect(yield* listed({ type: "Good" })).toHaveLength(1)
    isBroken = false
    yield* pass("10 minutes")
    expect(yield* Schedules.get("Bad")).toMatchObject({ status: "finished", problem: null })
  })

  scenario("if Postgres refuses its job, and its tick is not lost", function* () {
    const { schema, sql } = yield* tables
    yield* sql`alter table ${schema}.jobs add constraint picky check (type <> 'Bad')`
    const { nextRunAt } = yield* Schedules.set("bad", { job: "Bad", ...hourly })
    yield* Schedules.set("good", { job: "Good", ...hourly })
    yield* pass("1 hour")
    expect(yield* Schedules.get("bad")).toMatchObject({ status: "failing", problem: expect.stringContaining("picky") })
    expect(yield* listed()).toHaveLength(1)
    yield* sql`alter table ${schema}.jobs drop constraint picky`
    yield* pass("10 minutes")
    expect(yield* Schedules.get("bad")).toMatchObject({ status: "active", lastRun: { tickAt: nextRunAt } })
  })

  scenario("if a long transaction holds it, or its job's unique key", function* () {
    const Single = Job.make("Single", { unique: true, schedule: hourly })
    yield* start(idle(Single), idle(Task), Worker.layer())
    yield* eventually(Schedules.list(), (all) => all.length === 1)
    for (const id of ["held", "good"]) yield* Schedules.set(id, { job: Task, ...hourly })
    const open = yield* openTransaction(Effect.andThen(Single.enqueue(), Schedules.pause("held")))
    yield* TestSpoor.advance("1 hour")
    yield* eventually(told("good"), (events) => events.includes("succeeded"))
    expect(yield* Schedules.get("Single")).toMatchObject({ status: "failing" })
    yield* open.rollback
    for (const id of ["held", "Single"]) yield* eventually(told(id), (events) => events.includes("succeeded"))
  })

  const many = Array.from({ length: 50 }, (_, n) => `held ${n}`)
  const lockMany = Effect.flatMap(tables, ({ schema, sql }) =>
    openTransaction(sql`select from ${schema}.entities where kind = 'schedule' and name like '%held%' for update`)
  )
  const oneStep = Effect.flatMap(store, (db) =>
    db.capabilities
      .flatMap(({ task }) => task ?? [])
      .find(({ name }) => name === "schedules")!
      .run(db, many.length)
  )

  scenario("if a long transaction locks a whole step of schedules whose jobs have ended", function* () {
    for (const id of [...many, "last"]) {
      yield* Effect.andThen(Schedules.set(id, { job: Task, ...hourly }), Schedules.trigger(id))
    }
    const open = yield* lockMany
    yield* Effect.forEach(yield* listed(), (id) => Jobs.cancel(id))
    yield* oneStep
    expect(yield* told("last")).toContain("cancelled")
    yield* open.rollback
  })

  scenario("if a long transaction locks a whole step of schedules that wait for their custom rules", function* () {
    const Custom = Job.make("Custom", { schedule: [...many, "last"].map((name) => ({ name, next: hourLater })) })
    yield* Effect.andThen(start(idle(Custom)), TestSpoor.advance(0))
    const open = yield* lockMany
    yield* oneStep
    expect(yield* Schedules.get("Custom:last")).toMatchObject({ status: "active" })
    yield* open.rollback
  })
})

describe("a continuous job", () => {
  scenario("starts again after any outcome, more slowly after failures, until it is paused", function* () {
    const schedule = { continuous: true, rest: "1 hour", backoff: Retry.delays(["2 hours", "4 hours"]) } as const
    const Loop = Job.make("Loop", { maxAttempts: 1, schedule })
    let runs = 0
    yield* start(Loop.toLayer(() => ([2, 3].includes(++runs) ? Effect.fail("down") : Effect.void)))
    yield* TestSpoor.drain
    const waits = []
    for (let round = 0; round < 4; round++) {
      const { nextRunAt } = yield* Schedules.get("Loop")
      waits.push(Math.round((Number(nextRunAt) - Number(yield* TestSpoor.now)) / HOUR))
      yield* Effect.andThen(advanceTo(nextRunAt!), TestSpoor.drain)
    }
    expect([runs, waits]).toEqual([5, [1, 2, 4, 1]])
    yield* Schedules.pause("Loop")
    yield* pass("1 day")
    expect(runs).toBe(5)
    yield* Effect.andThen(Schedules.resume("Loop"), TestSpoor.drain)
    expect(runs).toBe(6)
  })

  scenario("has one job at a time, and is woken, not polled, to replace one that is cancelled", function* () {
    const held = holding(Task)
    yield* start(held.layer, Worker.layer({ polling: { min: "1 hour" }, lease: "1 hour" }))
    const loop = Schedules.set("loop", { job: Task, continuous: true, rest: 0 })
    yield* loop
    const [first = ""] = yield* held.running()
    yield* Effect.andThen(Schedules.remove("loop"), loop)
    yield* eventually(told("loop"), (events) => events.includes("overlap"))
    yield* Jobs.cancel(first)
    yield* held.running(2)
    expect((yield* told("loop")).slice(-3)).toEqual(["overlap", "cancelled", "Fired"])
    yield* Effect.andThen(Schedules.pause("loop"), held.release)
  })
})
