import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { Flow, Job, Jobs, Projects, Throttle } from "spoor"
import { TestSpoor } from "spoor/testing"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { startPeer } from "../../../support/peers.ts"
import { eventually, listed, reaches, scenario, start } from "../../../support/spoor.ts"
import { desk, expectShares, fill, Named, named, succeeded, Task, worker } from "../../engine/queues/desk.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { advanceTo } from "../schedules/steps.ts"
import { limit, midMonth, usage } from "./steps.ts"

const settlesAt = (processing: number, throttled: number) =>
  eventually(
    Jobs.counts(),
    (counts) => counts.pending === 0 && counts.processing === processing && counts.throttled === throttled
  )

const reason = Effect.gen(function* () {
  const [id = ""] = yield* listed({ state: "throttled" })
  return explain(yield* Jobs.get(id), +(yield* TestSpoor.now))
})

scenario("the cap on running jobs binds all workers, and jobs from before the plan", function* () {
  const runs = desk(0)
  yield* fill({ mail: 6, video: 6 })
  yield* startPeer({}, runs.layer, worker({ concurrency: 2 }))
  yield* runs.first(2)
  yield* Projects.update("default", { plan: "free" })
  yield* start(runs.layer, worker())
  yield* settlesAt(5, 7)
  expect(yield* reason).toBe("1st in line, since the project's plan limits how many jobs run at once.")
  expect((yield* usage).concurrency).toEqual({ used: 5, limit: 5 })

  yield* runs.finish(3)
  yield* settlesAt(5, 4)
  yield* limit({ concurrency: 7 })
  yield* settlesAt(7, 2)
  yield* Projects.update("default", { plan: "unlimited", restore: ["concurrency"] })
  yield* settlesAt(9, 0)
})

scenario("a remote worker is under the same cap", function* () {
  const api = yield* tenant(yield* serve(), "default", { limits: { concurrency: 2 } })
  yield* fill({ mail: 5 })
  const worker_id = "remote"
  yield* api.post("/v1/workers/register", { worker_id, job_types: ["Task"] })
  const poll = Effect.map(
    api.post("/v1/workers/poll", { worker_id, capacity: 5, wait_seconds: 20 }),
    ({ json }) => json.jobs as ReadonlyArray<{ id: string; lease: number }>
  )
  const [first, ...others] = yield* poll
  expect(others).toHaveLength(1)
  yield* settlesAt(2, 3)
  yield* api.post("/v1/workers/ack", { worker_id, job_id: first?.id, lease: first?.lease, status: "succeeded" })
  expect(yield* poll).toHaveLength(1)
  yield* settlesAt(2, 2)
})

scenario("a backlog that waits for its own workers, or its own mutex, holds none of the cap", function* () {
  const Locked = Job.make("Locked", { payload: Named, throttle: Throttle.mutex("lock") })
  const runs = desk(0)
  yield* midMonth
  yield* limit({ concurrency: 4 })
  yield* start(runs.layer, Locked.toLayer(runs.handle), worker({ queues: ["slow"], concurrency: 1 }))
  yield* start(worker({ queues: ["default"] }))
  yield* fill({ slow: 40 })
  yield* Locked.enqueueAll(named("locked", 10))
  yield* Flow.enqueue(Flow.batch(Flow.jobs(Task, named("member", 4))))
  yield* runs.first(4)
  expect(runs.held()).toEqual({ slow: 1, locked: 1, member: 2 })
  yield* runs.release
  yield* succeeded(54)
  expect((yield* usage).runsPerMonth).toMatchObject({ used: 54, limit: null })
})

scenario(
  "a fair queue stays fair under the cap",
  function* () {
    const runs = desk()
    yield* limit({ concurrency: 1 })
    yield* Task.enqueueAll([...named("large", 30), ...named("small", 4)], { queue: "fair" })
    yield* start(runs.layer, worker({ concurrency: 2 }))
    expectShares(yield* runs.first(12), { small: 4 }, 0)
  },
  { queues: { fair: { fair: { key: "name" } } } }
)

scenario("runs past the month's wait for the 1st or a higher plan, or go as overage", function* () {
  const { first, month } = yield* midMonth
  const runs = desk()
  yield* limit({ runsPerMonth: 3 })
  yield* start(runs.layer, worker())
  yield* startPeer({}, runs.layer, worker())
  const [ids = []] = yield* fill({ mail: 12 })
  yield* settlesAt(0, 9)
  expect(runs.started).toHaveLength(3)
  expect(yield* reaches(ids[11] ?? "", "throttled")).toMatchObject({ attempt: 0, waitingOn: { opensAt: first } })
  expect(yield* reason).toMatch(/^The project has used this month's runs; it waits 1\d d for the 1st/)

  yield* limit({ runsPerMonth: 4 })
  yield* settlesAt(0, 8)
  yield* advanceTo(first)
  yield* settlesAt(0, 4)
  expect(runs.started).toHaveLength(8)

  yield* limit({ overage: true })
  yield* settlesAt(0, 0)
  yield* runs.first(12)
  expect((yield* usage).runsPerMonth).toMatchObject({ used: 8, limit: 4, overage: 4 })
  expect((yield* Projects.usage("default", { month })).runsPerMonth).toEqual({
    used: 4,
    limit: 4,
    overage: 0,
    resetAt: first
  })
})
