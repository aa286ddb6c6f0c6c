import { Effect, Layer } from "effect"
import { Job, Jobs, JobTypes, Queues, Throttle, Worker, Workers } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { expiredPauses } from "../../../../server/engine/controls/Expiry.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { collectLogs, reaches, refusal, scenario, start, stateOf, store, tables } from "../../../support/spoor.ts"
import { spoor } from "../../entries/cli/terminal.ts"
import { expectError, serve } from "../../entries/http/server.ts"

const Mail = Job.make("Mail", { queue: "mail" })
const mail = Mail.toLayer(() => Effect.void)
const worker = Layer.provide(Worker.layer({ name: "web-1", polling: { max: 100 } }), mail)

const eventsOf = Effect.fnUntraced(function* (kind: string) {
  const { schema, sql } = yield* tables
  const rows = yield* sql<{ type: string }>`select type from ${schema}.events where kind = ${kind} order by position`
  return rows.map(({ type }) => type).filter((type) => type !== "Defined")
})

const due = Effect.flatMap(tables, ({ schema, sql }) =>
  Effect.map(sql<{ due: number }>`select due from ${schema}.backlog`, ([row]) => row?.due ?? 0)
)

describe("a pause with a time", () => {
  for (const [kind, name, pause] of [
    ["queue", "mail", Queues.pause],
    ["job_type", "Mail", JobTypes.pause],
    ["worker", "web-1", Workers.pause],
    ["group", "default", Workers.pauseGroup]
  ] as const) {
    scenario(`of a ${kind} says when it ends, and resumes by itself`, function* () {
      yield* pause(name, { for: "1 hour" })
      yield* start(worker)
      const job = yield* Jobs.get(yield* Mail.enqueue())
      const since = job.waitingOn?._tag === "Paused" ? +job.waitingOn.since : 0
      const until = new Date(since + 3_600_000)
      expect(job.waitingOn).toMatchObject({ _tag: "Paused", kind, name, until })
      expect(explain(job, since)).toContain("is paused for another 1 h")
      const lists = [...(yield* Queues.list()), ...(yield* JobTypes.list()), ...(yield* Workers.list())]
      expect(lists.filter(({ paused }) => paused)).toMatchObject([{ pausedUntil: until }])
      yield* TestSpoor.advance("1 hour")
      expect((yield* reaches(job.id, "succeeded")).startedAt?.getTime()).toBeGreaterThanOrEqual(+until)
      expect(yield* eventsOf(kind)).toEqual(["Paused", "Resumed"])
    })

    scenario(`of a ${kind} is not made from the index that forEach passes`, function* () {
      expect(yield* Effect.forEach(["other", name], pause)).toEqual([true, true])
      yield* start(worker)
      const { waitingOn } = yield* Jobs.get(yield* Mail.enqueue())
      expect(waitingOn).toMatchObject({ _tag: "Paused", name })
      expect(waitingOn).not.toHaveProperty("until")
    })
  }

  scenario("ends once, however many processes see that it has run out", function* () {
    yield* Queues.pause("mail", { for: "1 hour" })
    const expire = expiredPauses.run(yield* store, 10)
    expect(yield* expire).toBe(false)
    yield* TestSpoor.advance("1 hour")
    const ended = yield* Effect.all([expire, expire, expire], { concurrency: "unbounded" })
    expect([ended.filter(Boolean), yield* eventsOf("queue")]).toEqual([[true], ["Paused", "Resumed"]])
  })

  scenario(
    "that ran out with no process counts in the backlog, and a worker is not idle before its jobs",
    function* () {
      const throttle = Throttle.semaphore("two", { limit: 2 })
      const ids = yield* Mail.enqueueAll(Array.from({ length: 40 }), { throttle })
      yield* Queues.pause("mail", { for: "1 hour" })
      yield* JobTypes.pause("Mail", { for: "2 hours" })
      yield* TestSpoor.advance("1 hour")
      expect(yield* due).toBe(0)
      yield* TestSpoor.advance("1 hour")
      expect(yield* due).toBeGreaterThan(0)
      yield* Effect.provide(
        Worker.use((running) => running.idle()),
        worker
      )
      expect(new Set(yield* Effect.forEach(ids, stateOf))).toEqual(new Set(["succeeded"]))
    }
  )

  scenario("is replaced by a later pause, and refuses a wrong time", function* () {
    yield* start(mail)
    const id = yield* Mail.enqueue()
    yield* Queues.pause("mail", { for: "1 hour" })
    expect([yield* Queues.pause("mail"), yield* Queues.pause("mail")]).toEqual([true, false])
    yield* TestSpoor.advance("1 day")
    yield* TestSpoor.drain
    expect([yield* stateOf(id), yield* due]).toEqual(["pending", 0])
    for (const wrong of [Number.NaN, 0, -1])
      expect(yield* refusal(Queues.pause("mail", { for: wrong }))).toContain("options.for: Expected a duration")
  })

  scenario("warns of a bare number that looks like its length, and not of an index", function* () {
    const lines: Array<string> = []
    yield* Effect.provide(Effect.forEach(["a", "b"], Queues.pause), collectLogs(lines))
    expect(lines).toEqual([])
    // @ts-expect-error Only plain JavaScript can pass a number.
    yield* Effect.provide(Queues.pause("mail", 60_000), collectLogs(lines))
    expect(lines).toEqual([expect.stringContaining("pause(name, { for: 60000 })")])
  })

  scenario("can be given over HTTP and on the command line", function* () {
    const http = yield* serve()
    const minutesLeft = Effect.map(Effect.all([Queues.list(), TestSpoor.now]), ([[queue], now]) =>
      Math.round((Number(queue?.pausedUntil) - +now) / 60_000)
    )
    yield* http.post("/api/pause", { kind: "queue", name: "mail", for_seconds: 600 })
    expect(yield* minutesLeft).toBe(10)
    const ofSchedule = yield* http.post("/api/pause", { kind: "schedule", name: "a", for_seconds: 600 })
    expectError(ofSchedule, 400, "invalid_request", "for_seconds")
    expect((yield* spoor(["pause", "queue", "mail", "--for", "2h"])).stdout).toBe("Paused queue mail for 2 h\n")
    expect(yield* minutesLeft).toBe(120)
    expect((yield* spoor(["resume", "queue", "mail"])).stdout).toBe("Resumed queue mail\n")
    expect(yield* eventsOf("queue")).toEqual(["Paused", "Paused", "Resumed"])
  })
})
