import { describe, expect } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { type AlertMessage, Alerts, Job, Jobs, Projects, Queues, Schedules, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { rebuild } from "../../../../server/insight/projections/Audit.ts"
import { checkNext } from "../../../../server/runtime/alerts/Check.ts"
import { sealAll } from "../../../../server/storage/log/Seal.ts"
import { openTransaction, reaches, refusal, scenario, start, store, tables } from "../../../support/spoor.ts"
import { doom, Doomed, doomed, pass, secret, stateOf, storyOf } from "./support.ts"

const notify = { job: "Page" }
const textsOf = (name: string) => Effect.map(Alerts.get(name), ({ findings }) => findings.map(({ text }) => text))

describe("a condition", () => {
  scenario("on dead letters counts those in its scope and its window, and does not flap", function* () {
    yield* start(doomed)
    const deadLetters = { atLeast: 4, within: "1 hour" } as const
    yield* Alerts.set("all", { when: { deadLetters }, notify })
    yield* Alerts.set("type", { when: { deadLetters, type: "Other" }, notify })
    yield* Alerts.set("queue", { when: { deadLetters, queue: "other" }, notify })
    const [first = ""] = yield* doom(3)
    yield* Effect.andThen(TestSpoor.drain, pass(20))
    expect(yield* stateOf("all")).toBe("ok")
    yield* Effect.all([doom(1), TestSpoor.drain, pass(20)])
    expect((yield* Alerts.list()).map(({ state }) => state)).toEqual(["firing", "ok", "ok"])

    yield* Effect.andThen(Jobs.delete(first), pass(120))
    expect(yield* stateOf("all")).toBe("firing")
    yield* pass(3600)
    expect(yield* storyOf("all")).toEqual(["Defined", "Fired", "firing", "Resolved", "resolved"])
  })

  scenario("on dead letters sees a burst that is over before the next check, and no trickle", function* () {
    yield* start(doomed)
    yield* Alerts.set("burst", { when: { deadLetters: { atLeast: 3, within: "5 seconds" } }, notify })
    yield* Alerts.set("trickle", { when: { deadLetters: { atLeast: 4, within: "5 seconds" } }, notify })
    yield* TestSpoor.drain
    yield* Effect.scoped(
      Effect.gen(function* () {
        const { schema, sql } = yield* tables
        const lock = yield* openTransaction(sql`select from ${schema}.alert_checks for update`)
        yield* start(Worker.layer())
        for (const count of [3, 1]) {
          for (const id of yield* doom(count)) yield* reaches(id, "dead_letter")
          yield* TestSpoor.advance("8 seconds")
        }
        yield* lock.commit
      })
    )
    yield* pass(5)
    expect((yield* Alerts.history("burst")).find(({ _tag }) => _tag === "Fired")).toMatchObject({
      findings: [{ text: "3 dead letters within 5 s" }]
    })
    yield* Effect.andThen(pass(20), pass(20))
    expect(yield* storyOf("burst")).toEqual(["Defined", "Fired", "firing", "Resolved", "resolved"])
    expect(yield* storyOf("trickle")).toEqual(["Defined"])
  })

  scenario("is checked early once the log has grown, and when a wait reaches its limit", function* () {
    const db = yield* store
    const checksAfter = (seconds: number) =>
      Effect.andThen(Effect.andThen(TestSpoor.advance({ seconds }), sealAll(db)), checkNext(db))
    yield* Alerts.set("slow", { when: { waitOver: "10 seconds" }, notify })
    yield* TestSpoor.drain
    expect(yield* checksAfter(2)).toBe(false)
    yield* Jobs.enqueue("Unhandled")
    expect([yield* checksAfter(1), yield* checksAfter(2), yield* stateOf("slow")]).toEqual([true, false, "ok"])
    expect([yield* checksAfter(8), yield* stateOf("slow")]).toEqual([true, "firing"])
  })

  scenario("on waiting sees a paused queue, and not a job that is for later", function* () {
    yield* Queues.pause("mail")
    yield* Jobs.enqueue("Mail", null, { queue: "mail" })
    yield* Jobs.enqueue("Later", null, { queue: "mail", delay: "1 day" })
    yield* Alerts.set("mail", { when: { waitOver: "5 minutes", queue: "mail" }, notify })
    yield* Alerts.set("later", { when: { waitOver: "5 minutes", type: "Later" }, notify })
    yield* pass(240)
    expect(yield* stateOf("mail")).toBe("ok")
    yield* pass(120)
    expect(yield* textsOf("mail")).toEqual(["A job in queue mail has been due for 6 min without starting"])
    expect(yield* stateOf("later")).toBe("ok")
  })

  scenario("on the failure rate needs enough runs", function* () {
    const Fine = Job.make("Fine")
    yield* start(
      doomed,
      Fine.toLayer(() => Effect.void)
    )
    const failureRate = { over: 0.5, within: "10 minutes" } as const
    yield* Alerts.set("all", { when: { failureRate }, notify })
    yield* Alerts.set("fine", { when: { failureRate: { ...failureRate, minRuns: 1 }, type: "Fine" }, notify })
    yield* Effect.all([doom(3), Fine.enqueue(), TestSpoor.drain, pass(20)])
    expect(yield* stateOf("all")).toBe("ok")
    yield* Effect.all([Fine.enqueue(), TestSpoor.drain, pass(20)])
    expect(yield* textsOf("all")).toEqual(["60% of 5 runs failed in the last 10 min"])
    expect(yield* stateOf("fine")).toBe("ok")
    yield* pass(700)
    expect(yield* stateOf("all")).toBe("ok")
  })

  scenario("on schedules finds one that failed, did not start, skipped or is not there", function* () {
    const Flaky = Job.make("Flaky", { maxAttempts: 1, payload: Schema.Boolean })
    yield* start(Flaky.toLayer((fails) => (fails ? Effect.die("no") : Effect.void)))
    const every = "1 hour"
    yield* Schedules.set("fails", { job: Flaky, payload: true, every })
    yield* Schedules.set("fine", { job: Flaky, payload: false, every })
    yield* Schedules.set("skips", { job: Flaky, payload: false, every, missed: "skip" })
    yield* Schedules.set("unserved", { job: "Nobody", every })
    yield* Alerts.set("any", { when: { missedSchedule: true }, notify })
    for (const id of ["fails", "fine", "typo"]) yield* Alerts.set(id, { when: { missedSchedule: id }, notify })
    yield* TestSpoor.drain
    expect((yield* Alerts.list()).map(({ state }) => state)).toEqual(["ok", "ok", "ok", "ok"])

    yield* Effect.all([pass(5400), pass(90), pass(20)])
    expect(yield* textsOf("any")).toEqual(
      expect.arrayContaining([
        "Schedule fails did not succeed",
        "Schedule skips skipped a run",
        "Schedule unserved has a job that has not started"
      ])
    )
    expect(yield* textsOf("any")).toHaveLength(3)
    expect(yield* textsOf("typo")).toEqual(["Schedule typo does not exist"])
    expect([yield* stateOf("fails"), yield* stateOf("fine")]).toEqual(["firing", "ok"])

    yield* Schedules.set("fails", { job: Flaky, payload: false, every })
    yield* Effect.all([Schedules.trigger("fails"), TestSpoor.drain, pass(90)])
    expect(yield* stateOf("fails")).toBe("ok")
  })

  scenario("on concerns reports each once, also beyond the 20 that the overview shows", function* () {
    for (let n = 10; n < 35; n++) yield* Queues.pause(`q${n}`)
    yield* Alerts.set("any", { when: { concern: ["Paused", "Unserved"] }, notify })
    yield* Alerts.set("last", { when: { concern: "Paused", queue: "q34" }, notify })
    yield* Alerts.set("circuits", { when: { concern: ["OpenCircuit"] }, notify })
    yield* TestSpoor.drain
    expect(yield* textsOf("last")).toEqual(["Queue q34 is paused"])
    expect(yield* stateOf("circuits")).toBe("ok")
    // The messages' own jobs are then a concern, since no worker has their type.
    yield* Effect.all([pass(60), Queues.resume("q10"), pass(60), Queues.pause("q10"), pass(60)])
    expect(yield* storyOf("any")).toEqual(["Defined", "Fired", "firing", "Widened", "updated"])
  })

  scenario("on concerns sees a throttle that is on hold", function* () {
    const Call = Job.make("Call", { throttle: Throttle.mutex("api") })
    yield* start(Call.toLayer((_, job) => job.holdThrottle("api", "1 hour")))
    yield* Alerts.set("held", { when: { concern: "HeldKey" }, notify })
    yield* Effect.andThen(Call.enqueue(), TestSpoor.drain)
    expect(yield* textsOf("held")).toContain("Throttle api is on hold")
  })

  scenario("that cannot be checked says so, and stops no other project's", function* () {
    const { schema, sql } = yield* tables
    const rule = { when: { concern: "Paused" }, notify } as const
    yield* Alerts.set("broken", rule)
    yield* Spoor.withProject("other")(Effect.andThen(Queues.pause("mail"), Alerts.set("paused", rule)))
    yield* sql`update ${schema}.alert_checks set held_at = 'null' where project = 'default'`
    yield* TestSpoor.drain
    expect((yield* Alerts.get("broken")).problem).toContain("It cannot be checked")
    expect(yield* Spoor.withProject("other")(stateOf("paused"))).toBe("firing")
    yield* TestSpoor.advance("1 day")
    expect((yield* Alerts.get("broken")).problem).toContain("has not been checked for 24 h")
  })
})

describe("a rule", () => {
  scenario("that is set again, by many at once, changes nothing, and comes back with a rebuild", function* () {
    const when = { concern: ["Paused", "Backlog"] } as const
    const set = (key: string) => Alerts.set("a", { when, notify: { webhook: "http://127.0.0.1:1/x", secret: key } })
    yield* Effect.replicateEffect(set(secret), 5, { concurrency: 5 })
    expect(yield* storyOf("a")).toEqual(["Defined"])
    const before = yield* set(secret.replace("YS", "Yi"))
    expect(yield* storyOf("a")).toEqual(["Defined", "Defined"])

    const { schema, sql } = yield* tables
    yield* sql`delete from ${schema}.entities where kind = 'alert'`
    yield* rebuild(yield* store)
    expect(yield* Alerts.list()).toEqual([before])
    expect([yield* Alerts.remove("a"), yield* Alerts.remove("a")]).toEqual([true, false])
    expect(yield* sql`select from ${schema}.alert_checks union all select from ${schema}.alert_destinations`).toEqual(
      []
    )
  })

  scenario("with wrong options is refused by its field, and the error quotes no secret", function* () {
    const when = { waitOver: "1 minute" }
    const cases: ReadonlyArray<readonly [unknown, string]> = [
      [{ when: {}, notify }, "alert.when: Give exactly one of deadLetters,"],
      [{ when: { ...when, concern: true }, notify }, "alert.when: Give exactly one"],
      [{ when: { waitOvr: 1 }, notify }, "alert.when.waitOvr: Unknown field. Did you mean waitOver?"],
      [{ when: { deadLetters: { atLeast: 0, within: 5000 } }, notify }, "alert.when.deadLetters.atLeast: "],
      [{ when: { deadLetters: { atLeast: 1, within: "8 days" } }, notify }, "alert.when.deadLetters.within: "],
      [{ when: { failureRate: { over: 10, within: 5000 } }, notify }, "alert.when.failureRate.over: "],
      [{ when: { concern: "FiringAlert" }, notify }, "alert.when.concern: "],
      [{ when: { concern: "Backlog", type: "A" }, notify }, "alert.when.type: The concern Backlog names no type"],
      [{ when, notify: "https://x.test/hush" }, "alert.notify: "],
      [{ when, notify: { slack: "ftp://x.test/hush" } }, "alert.notify.slack: "],
      [{ when, notify: { slak: "https://x.test/hush" } }, "alert.notify.slak: "],
      [{ when, notify: { webhook: "https://x.test/hush" } }, "alert.notify.secret: "],
      [{ when, notify: { webhook: "https://x.test", secret: "hush" } }, "alert.notify.secret: Expected whsec_"],
      [{ when, notify: { ...notify, slack: "https://x.test/hush" } }, "alert.notify: Give exactly one"],
      [{ when, notify: { job: "@batch" } }, "alert.notify.job: "]
    ]
    for (const [options, expected] of cases) {
      const message = yield* refusal(Alerts.set("a", options as Alerts.Options))
      expect(message).toContain(expected)
      expect(message).not.toContain("hush")
    }
    expect(yield* refusal(Alerts.silence("a", { for: "31 days" }))).toContain("options.for: ")
    expect(yield* Effect.flip(Alerts.silence("a", { for: "1 day" }))).toMatchObject({ _tag: "AlertNotFound" })

    const set = (name: string) => Alerts.set(name, { when: { waitOver: "1 minute" }, notify })
    for (let n = 0; n < 100; n++) yield* set(`a${n}`)
    expect(yield* refusal(set("more"))).toContain("at most 100 alerts")
    yield* set("a0")
  })
})

describe("a job as the destination", () => {
  scenario("gets the messages in order, past a paused queue and a spent quota", function* () {
    const seen: Array<AlertMessage["type"]> = []
    const Page = Job.make("Page", { payload: Alerts.Message })
    yield* start(
      Page.toLayer(({ type }, { attempt }) =>
        type === "alert.firing" && attempt === 1 ? Effect.die("busy") : Effect.sync(() => void seen.push(type))
      )
    )
    yield* Projects.create("default", { limits: { jobsPerDay: 0 } })
    yield* Queues.pause("default")
    yield* Alerts.set("paused", { when: { concern: "Paused" }, notify: { job: Page } })
    yield* Effect.all([TestSpoor.drain, Alerts.remove("paused"), TestSpoor.drain])
    expect(seen).toEqual([])
    yield* pass(30)
    expect(seen).toEqual(["alert.firing", "alert.resolved"])
  })

  scenario("does not wait behind the backlog that it is about", function* () {
    const seen: Array<string> = []
    const [Page, Mail] = [Job.make("Page", { payload: Alerts.Message }), Job.make("Mail")]
    const note = (type: string) => () => Effect.sync(() => void seen.push(type))
    yield* Effect.all([Queues.pause("default"), Mail.enqueueAll(Array.from({ length: 20 }, () => undefined))])
    yield* Alerts.set("slow", { when: { waitOver: "1 minute" }, notify: { job: Page } })
    yield* Effect.all([pass(90), Queues.resume("default")])
    yield* Effect.andThen(start(Page.toLayer(note("Page")), Mail.toLayer(note("Mail"))), TestSpoor.drain)
    expect(seen.slice(0, 2)).toContain("Page")
  })

  scenario("that fails shows as a problem, and keeps no alert firing", function* () {
    const Page = Job.make("Page", { payload: Alerts.Message, maxAttempts: 1 })
    yield* start(
      doomed,
      Page.toLayer(() => Effect.die("The pager is off"))
    )
    yield* Alerts.set("dead", { when: { deadLetters: { atLeast: 1, within: "1 hour" } }, notify: { job: Page } })
    const id = yield* Doomed.enqueue()
    yield* Effect.all([TestSpoor.drain, pass(20), Jobs.delete(id), pass(90), pass(90)])
    expect(yield* storyOf("dead")).toEqual(["Defined", "Fired", "firing", "Resolved", "resolved"])
    expect((yield* Alerts.get("dead")).problem).toBe("A message was not delivered: The pager is off")
  })
})
