/** Each limit's control, over HTTP and on the command line. Both call the Effect API. */
import { describe, expect } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { Job, Jobs, JobTypes, Projects, Queues, Throttle, Throttles } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Operator from "../../../../server/entries/api/Operator.ts"
import { collectLogs, scenario, start, stateOf } from "../../../support/spoor.ts"
import { refusal, spoor } from "../cli/terminal.ts"
import { expectError, serve } from "./server.ts"

const Send = Job.make("Send", {
  payload: Schema.Struct({ to: Schema.String }),
  concurrency: 4,
  throttle: Throttle.dynamicWindow("rate", { key: "to", capacity: 10, limit: 2, per: "1 hour" })
})
const send = Send.toLayer(() => Effect.void)

const Call = Job.make("Call", {
  payload: Schema.Boolean,
  maxAttempts: 1,
  throttle: Throttle.circuitBreaker("api", { failures: 1, openFor: "1 hour" })
})

const ruleInForce = Effect.map(Throttles.list(), ([throttle]) => throttle?.rule)

describe("the controls of limits", () => {
  scenario("cap a job type and a queue, lift the caps, and restore them", function* () {
    const http = yield* serve()
    yield* start(send)
    const id = yield* Send.enqueue({ to: "a" })
    for (const subject of [
      { kind: "job_type", name: "Send" },
      { kind: "queue", name: "default" }
    ]) {
      const set = Effect.map(http.post("/api/concurrency/set", { ...subject, concurrency: 0 }), ({ json }) => json)
      expect([yield* set, yield* set]).toEqual([{ changed: true }, { changed: false }])
      yield* TestSpoor.drain
      expect(yield* stateOf(id)).toBe("throttled")
      if (subject.kind === "job_type") yield* http.post("/api/concurrency/set", { ...subject, concurrency: null })
      else yield* http.post("/api/concurrency/restore", subject)
    }
    yield* TestSpoor.drain
    expect([yield* stateOf(id), yield* JobTypes.list()]).toMatchObject(["succeeded", [{ concurrency: null }]])
    yield* http.post("/api/concurrency/restore", { kind: "job_type", name: "Send" })
    expect(yield* JobTypes.list()).toMatchObject([{ concurrency: 4 }])
    expectError(
      yield* http.post("/api/concurrency/set", { kind: "queue", name: "a" }),
      400,
      "invalid_request",
      "concurrency"
    )
  })

  scenario("change a key's share of a dynamic window", function* () {
    const http = yield* serve()
    yield* start(send)
    yield* Send.enqueueAll(Array.from({ length: 6 }, () => ({ to: "a" })))
    const succeeded = Effect.andThen(
      TestSpoor.drain,
      Effect.map(Jobs.counts(), (counts) => counts.succeeded)
    )
    expect(yield* succeeded).toBe(2)
    yield* http.post("/api/throttles/set", { name: "rate", max: 5 })
    expect(yield* succeeded).toBe(5)

    expectError(yield* http.post("/api/throttles/set", { name: "rate", min: 6 }), 400, "invalid_request", "which is 5")
    yield* Throttles.set("rate", { max: 1 })
    expect(yield* ruleInForce).toMatchObject({ limit: 10, min: 1, max: 1 })
    yield* http.post("/api/throttles/remove", { name: "rate" })
    expect([yield* succeeded, yield* ruleInForce]).toEqual([6, null])
  })

  scenario(
    "refuse a circuit of 0 failures, read a stored one as 1, and release a circuit's jobs at once",
    function* () {
      const http = yield* serve()
      yield* start(Call.toLayer((works) => (works ? Effect.void : Effect.fail("no"))))
      yield* Effect.andThen(Call.enqueue(false), TestSpoor.drain)
      yield* Effect.andThen(Call.enqueueAll([true, true, true]), TestSpoor.drain)

      expectError(
        yield* http.post("/api/throttles/set", { name: "api", limit: 0 }),
        400,
        "invalid_request",
        "at least 1 failure"
      )
      expectError(yield* http.post("/api/throttles/set", { name: "api", max: 1 }), 400, "invalid_request", "has no max")
      yield* Operator.send("throttle", "api", { _tag: "Override", changes: { limit: 0 } })
      expect(yield* ruleInForce).toMatchObject({ limit: 1 })

      yield* http.post("/api/throttles/reset", { name: "api", spread_seconds: 0 })
      yield* TestSpoor.drain
      expect(yield* Jobs.counts()).toMatchObject({ succeeded: 3 })
    }
  )

  scenario("override a project's limits, and warn of a plan that does not exist", function* () {
    const http = yield* serve()
    const patch = (body: object) => http.call("PATCH", "/api/projects/acme", body)
    const limits = { jobs_per_day: null, timeout_seconds: 1.5, meters: { tokens: 7 } }
    const created = yield* http.post("/api/projects", { name: "acme", plan: "free", limits })
    expect([created.json.overrides, created.json.warning]).toEqual([limits, undefined])
    const changed = yield* patch({ limits: { concurrency: 2 }, restore: ["timeout_seconds", "meters"] })
    expect(changed.json.overrides).toEqual({ jobs_per_day: null, concurrency: 2 })
    expectError(yield* patch({ limits: { jobsPerDay: 1 } }), 400, "invalid_request", "jobsPerDay")
    expectError(yield* patch({ limits: { meters: { tokens: -1 } } }), 400, "invalid_request", "tokens")
    expectError(yield* patch({ restore: ["everything"] }), 400, "invalid_request", "restore")

    const warning = 'No plan is named "Pro", so the limits are those of free. Did you mean "pro"?'
    expect(yield* patch({ plan: "Pro" })).toMatchObject({ status: 200, json: { plan: "Pro", warning } })
    const lines: Array<string> = []
    yield* Effect.provide(Projects.create("beta", { plan: "Pro" }), collectLogs(lines))
    expect(lines).toEqual([`Warn: Project beta: ${warning}`])
  })

  scenario("are on the command line", function* () {
    yield* Effect.andThen(start(send), TestSpoor.drain)
    const said = yield* Effect.all(
      [
        Effect.map(spoor(["limits", "set", "throttle", "rate", "--max", "4", "--per", "2m"]), ({ stdout }) => stdout),
        Effect.map(spoor(["limits", "set", "queue", "mail", "--limit", "3"]), ({ stdout }) => stdout),
        Effect.map(spoor(["limits", "remove", "job-type", "Send"]), ({ stdout }) => stdout),
        refusal(["limits", "set", "queue", "mail", "--max", "3"], { code: 2 })
      ],
      { concurrency: 2 }
    )
    expect(said).toEqual([
      "Changed the limit of throttle rate\n",
      "Changed the limit of queue mail\n",
      "Lifted the limit of job type Send\n",
      "--per, --burst, --min and --max are only for a throttle"
    ])
    expect(yield* ruleInForce).toMatchObject({ max: 4, per: 120_000 })
    expect([yield* Queues.list(), yield* JobTypes.list()]).toMatchObject([
      [{ concurrency: 3 }],
      [{ concurrency: null }]
    ])
    yield* spoor(["limits", "restore", "job-type", "Send"])
    expect(yield* JobTypes.list()).toMatchObject([{ concurrency: 4 }])
  })
})
