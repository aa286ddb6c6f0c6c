import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { Alerts, Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { eventually, scenario, start, tables } from "../../../support/spoor.ts"
import { receiver, secret, storyOf } from "../../features/alerts/support.ts"
import { checkout, folderWith, json, launch, refusal, spoor } from "./terminal.ts"

describe("spoor alerts", () => {
  scenario("sets an alert that spoor serve sends, and that outlives a kill during its request", function* () {
    const to = yield* receiver((response, nth) => nth > 1 && response.end())
    const server = yield* launch(["serve", "--port", "0", "--no-auth"])
    const address = yield* server.says("stdout", /http:\/\/127\.0\.0\.1:\d+(?=\n)/)
    yield* Jobs.enqueue("Mail")
    const input = JSON.stringify({ when: { concern: "Unserved", job_type: "Mail" }, notify: to.notify })
    const { stdout } = yield* spoor(["alerts", "set", "no-worker", "-"], { input })
    expect(stdout).toContain(`The concern Unserved for jobs of type Mail  webhook ${to.url}`)
    yield* Effect.all([to.has(1), server.signal("SIGKILL"), server.ended])
    expect(to.requests[0]?.message.data.url).toContain(`${address}/jobs?type=Mail`)

    const { schema, sql } = yield* tables
    yield* sql`update ${schema}.workers set expires_at = '2000-01-01', grace_until = '2000-01-01'`
    yield* Effect.andThen(start(Worker.layer()), to.has(2))
    expect(to.requests[1]?.headers["webhook-id"]).toBe(to.requests[0]?.headers["webhook-id"])
    yield* eventually(
      Alerts.history("no-worker"),
      ([last]) => last?._tag === "Notified" && last.delivery?.state === "succeeded"
    )
    expect(yield* storyOf("no-worker")).toEqual(["Defined", "Fired", "firing"])

    expect(yield* json(["alerts", "silence", "no-worker", "--for", "2h"])).toMatchObject({
      state: "firing",
      silenced_until: expect.any(String)
    })
    expect((yield* spoor(["alerts", "history", "no-worker"])).stdout).toContain("The firing message: delivered")
    expect(yield* refusal(["alerts", "set", "a", "-"], { input: secret })).toBe("Standard input is not JSON")
  })

  scenario("are checked by spoor work --once after its jobs, and sent before it exits", function* () {
    const to = yield* receiver((response) => setTimeout(() => response.end(), 2500))
    yield* Alerts.set("dead", { when: { deadLetters: { atLeast: 1, within: "1 hour" } }, notify: to.notify })
    yield* Effect.andThen(TestSpoor.drain, Jobs.enqueue("Mail", null, { maxAttempts: 1 }))
    const cwd = folderWith({
      "jobs.mjs": `
        import { Job } from "${pathToFileURL(join(checkout, "server/entries/promise/index.ts")).href}"
        export const mail = Job.make("Mail").handle(() => Promise.reject(new Error("no")))`
    })
    expect((yield* spoor(["work", "jobs.mjs", "--once"], { cwd })).code).toBe(0)
    expect((yield* Alerts.history("dead"))[0]).toMatchObject({ kind: "firing", delivery: { state: "succeeded" } })
  })
})
