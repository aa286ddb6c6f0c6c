import { expect } from "@effect/vitest"
import { Effect, Result } from "effect"
import { createHash } from "node:crypto"
import { Flow, Job, Jobs, Meters, Projects, Schedules, Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { host } from "../../../../server/entries/api/Spoor.ts"
import { trigger } from "../../../../server/features/schedules/Launch.ts"
import { rebuild } from "../../../../server/insight/projections/Audit.ts"
import {
  anotherApplication,
  collectLogs,
  listed,
  refusal,
  scenario,
  start,
  store,
  tables
} from "../../../support/spoor.ts"
import { advanceTo, pass, told } from "../schedules/steps.ts"
import { limit, midMonth, usage } from "./steps.ts"

const Task = Job.make("Task")

/** Runs them all at once, and gives how many succeeded. */
const race = <A, E, R>(count: number, f: (n: number) => Effect.Effect<A, E, R>) =>
  Effect.map(
    Effect.forEach(Array(count).keys(), (n) => Effect.result(f(n)), { concurrency: "unbounded" }),
    (results) => results.filter(Result.isSuccess).length
  )

scenario("projects and plans are stored for every process, and can be rebuilt from the log", function* () {
  yield* midMonth
  const other = yield* anotherApplication()
  const limits = Effect.map(other(Projects.usage("acme")), (found) => found.limits)
  yield* Projects.create("acme", { plan: "gold", limits: { timeout: "1 minute", keys: 4 } })
  expect(yield* limits).toMatchObject({ jobsPerDay: 1000, timeout: 60_000, keys: 4 })

  const plans = { ...Projects.standardPlans, gold: { jobsPerDay: 7, keys: 2 } }
  expect([yield* Projects.setPlans(plans), yield* other(Projects.setPlans(plans))]).toEqual([true, false])
  yield* Projects.update("acme", { restore: ["keys"] })
  yield* Projects.createKey("acme")
  yield* Spoor.withProject("acme")(Effect.andThen(Task.enqueue(), Meters.add("tokens", 5)))
  const before = yield* Projects.usage("acme")
  expect(yield* limits).toMatchObject({ jobsPerDay: 7, timeout: 60_000, keys: 2, concurrency: null })

  const { schema, sql } = yield* tables
  yield* sql`delete from ${schema}.entities`
  yield* rebuild(yield* store)
  expect(yield* Projects.usage("acme")).toEqual(before)
  expect(yield* Projects.list()).toMatchObject([
    { name: "acme", plan: "gold", overrides: { timeout: 60_000 } },
    { name: "default", plan: "unlimited", createdAt: null }
  ])

  expect(yield* Effect.flip(Projects.create("acme"))).toMatchObject({ _tag: "ProjectExists" })
  expect(yield* Effect.flip(Projects.createKey("acne"))).toMatchObject({ _tag: "ProjectNotFound" })
  expect(yield* refusal(limit({ jobPerDay: 1 } as never))).toBe(
    "options.limits.jobPerDay: Unknown field. Did you mean jobsPerDay?"
  )
  expect(yield* refusal(Projects.setPlans({ unlimited: { keys: 1 } }))).toMatch(/reserved/)
})

scenario("keys are stored as hashes, and no more are active than the plan allows", function* () {
  yield* Projects.create("acme", { plan: "starter" })
  const { hint, id, key } = yield* Projects.createKey("acme", { name: "web" })
  expect([key, hint]).toEqual([expect.stringMatching(/^sp_live_sk_\w{64}$/), `sp_live_sk_…${key.slice(-4)}`])
  const { schema, sql } = yield* tables
  const stored = JSON.stringify(yield* sql`select data::text, body from ${schema}.events`)
  expect(stored).toContain(createHash("sha256").update(key).digest("hex"))
  expect(stored).not.toContain(key.slice(11, 30))

  expect(yield* race(6, () => Projects.createKey("acme"))).toBe(2)
  expect(yield* Effect.flip(Projects.createKey("acme"))).toMatchObject({ _tag: "PlanLimitExceeded", limit: "keys" })
  expect(yield* Effect.flip(Projects.revokeKey("default", id))).toMatchObject({ _tag: "KeyNotFound" })
  yield* Projects.updateKey("acme", id, { name: "leaked" })
  const revoked = yield* Projects.revokeKey("acme", key)
  expect(revoked).toMatchObject({ id, name: "leaked", revokedAt: expect.any(Date) })
  expect(yield* Projects.revokeKey("acme", id)).toEqual(revoked)
  yield* Projects.createKey("acme")
  expect([(yield* Projects.keys("acme")).length, (yield* Projects.usage("acme")).keys]).toEqual([
    4,
    { used: 3, limit: 3 }
  ])
})

scenario("a plan caps timeouts and flows", function* () {
  yield* limit({ timeout: "1 minute", flowNodes: 2 })
  const timeoutOf = (timeout?: number) => Effect.flatMap(Task.enqueue(undefined, { timeout }), Jobs.get)
  expect(yield* Effect.forEach([undefined, 5000, 90_000], timeoutOf)).toMatchObject(
    [60_000, 5000, 60_000].map((timeout) => ({ timeout }))
  )
  const one = Flow.job(Task, undefined)
  expect(yield* Effect.flip(Flow.enqueue(Flow.chain([one, one, one])))).toMatchObject({
    _tag: "PlanLimitExceeded",
    message: "The flow has 3 nodes, and the plan allows 2"
  })
  expect(yield* listed()).toHaveLength(3)
})

scenario("a plan limits schedules, whether they are set, declared, or there already", function* () {
  yield* Schedules.set("early", { job: Task, every: "40 seconds" })
  yield* Projects.update("default", { plan: "free" })
  for (let tick = 0; tick < 3; tick++) yield* pass("40 seconds")
  expect(yield* told("early")).toEqual(["Defined", "Fired", "too_soon", "Fired"])

  const set = (id: string) => Schedules.set(id, { job: Task, every: "1 hour" })
  expect(yield* race(8, (n) => set(String(n)))).toBe(4)
  expect(yield* set("early")).toMatchObject({ timing: { min: 60_000 } })
  expect(yield* Effect.flip(set("more"))).toMatchObject({ limit: "schedules" })
  const { client } = yield* host
  const id = crypto.randomUUID()
  expect([yield* trigger(client, "early", id), yield* trigger(client, "early", id)]).toEqual([id, id])
  yield* Schedules.remove("early")
  expect(yield* Effect.flip(Schedules.set("quick", { job: Task, cron: "*/10 * * * * *" }))).toMatchObject({
    message: "The schedule has ticks 10 s apart, and the plan's shortest interval is 1 min"
  })

  const lines: Array<string> = []
  const Declared = Job.make("Declared", { schedule: ["a", "b"].map((name) => ({ name, every: "1 day" as const })) })
  yield* Effect.provide(Effect.andThen(start(Declared.toLayer(() => Effect.void)), TestSpoor.drain), collectLogs(lines))
  expect(lines).toContain('Error: Schedule "Declared:b" is not set: The plan allows 5 schedules. Remove one first')
  expect((yield* usage).schedules).toEqual({ used: 5, limit: 5 })
})

scenario("a meter is exact, is the handler's project's, outlasts a rollback and begins again on the 1st", function* () {
  const { first, month } = yield* midMonth
  yield* Projects.create("acme", { limits: { meters: { tokens: 100 } } })
  const asAcme = Spoor.withProject("acme")
  expect(yield* race(8, () => asAcme(Meters.take("tokens", 30)))).toBe(3)

  const Ask = Job.make("Ask", { transactional: true, maxAttempts: 1 })
  const spend = Effect.all([Meters.check("tokens"), Meters.add("tokens", 2 ** 32), Effect.fail("no answer")])
  yield* asAcme(
    start(
      Ask.toLayer(() => spend),
      Worker.layer()
    )
  )
  yield* Effect.flip(asAcme(Ask.run()))
  const spent = { name: "tokens", used: 2 ** 32 + 90, limit: 100, remaining: 0, resetAt: first }
  expect(yield* asAcme(Meters.get("tokens"))).toEqual(spent)
  expect(yield* Effect.flip(asAcme(Meters.check("tokens")))).toMatchObject({ _tag: "MeterExhausted", resetAt: first })
  expect(yield* Meters.take("tokens", 1000)).toMatchObject({ used: 1000, limit: null })
  expect(yield* refusal(Meters.add("tokens", -1))).toMatch(/^amount: /)

  yield* advanceTo(first)
  expect(yield* asAcme(Meters.take("tokens", 100))).toMatchObject({ used: 100, remaining: 0 })
  expect((yield* Projects.usage("acme", { month })).meters).toEqual([spent])
})
