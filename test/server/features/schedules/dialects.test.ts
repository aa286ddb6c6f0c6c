import { Effect } from "effect"
import { Job, Schedules } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { change, load } from "../../../../server/features/schedules/Stream.ts"
import { collectLogs, listed, scenario, store } from "../../../support/spoor.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"
import { advanceTo } from "./steps.ts"

const AWS = "0 12 * * ? *"

describe("a cron line of another dialect", () => {
  scenario("is refused wherever it is given", function* () {
    const refused = { _tag: "InvalidCron", message: expect.stringContaining("AWS") }
    expect(yield* Effect.flip(Schedules.set("a", { job: "Task", cron: AWS }))).toMatchObject(refused)
    expect(yield* Effect.flip(Schedules.preview(AWS))).toMatchObject(refused)
    expect(() => Job.make("Task", { schedule: { cron: AWS } })).toThrow("AWS")
    const http = yield* tenant(yield* serve(), "default")
    const reply = yield* http.put("/v1/recurring/a", { job_type: "Task", cron_expression: AWS })
    expectError(reply, 400, "invalid_cron_expression", "AWS")
  })

  scenario("goes on ticking if it is stored already", function* () {
    yield* Schedules.set("a", { job: "Task", cron: "@yearly" })
    const { spec } = (yield* load(yield* store, "default", "a", false)).state
    const timing = { _tag: "Cron", expression: AWS, timezone: "UTC" } as const
    yield* change(yield* store, "default", "a", () => (spec ? [{ _tag: "Set", spec: { ...spec, timing } }] : []))
    for (const count of [1, 2]) {
      const { nextRunAt } = yield* Schedules.get("a")
      expect(nextRunAt?.toISOString()).toMatch(/:12:00.000Z$/)
      yield* Effect.andThen(advanceTo(nextRunAt ?? new Date(0)), TestSpoor.drain)
      expect(yield* listed({ type: "Task" })).toHaveLength(count)
    }
  })

  scenario("is warned of where its weekday may be Quartz's", function* () {
    const lines: Array<string> = []
    const cron = "0 0 9 ? * 2"
    const handler = Job.make("Task", { schedule: { cron } }).toLayer(() => Effect.void)
    yield* Effect.all([
      Schedules.set("a", { job: "Task", cron }),
      Schedules.preview(cron),
      Effect.provide(TestSpoor.drain, handler)
    ]).pipe(Effect.provide(collectLogs(lines)))
    const warned = lines.flatMap((line) => /^Warn: (\S+): .*Quartz/.exec(line)?.[1] ?? [])
    expect(warned).toEqual(["schedule.cron", "cron", "Task.schedule.cron"])
  })
})
