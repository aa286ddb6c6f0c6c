import { it } from "@effect/vitest"
import { Effect, Exit, type Fiber, Schema, Scope } from "effect"
import { CurrentTransformer, type Statement } from "effect/sql/Statement"
import { Job, Jobs, Worker } from "spoor"
import { expect } from "vitest"
import type { Run } from "../../../../server/engine/jobs/Claim.ts"
import { Actor } from "../../../../server/runtime/worker/Actor.ts"
import type { Attempt } from "../../../../server/runtime/worker/Attempt.ts"
import * as Starter from "../../../../server/runtime/worker/Starter.ts"
import { WorkerGroup } from "../../../../server/runtime/worker/WorkerGroup.ts"
import * as Limits from "../../../../shared/Limits.ts"
import { scenario, start, story, until } from "../../../support/spoor.ts"

const Work = Job.make("Work", { payload: Schema.Int })
const numbers = (length: number) => Array.from({ length }, (_, n) => n)
const isClaim = (statement: Statement<unknown>) => statement.compile()[0].includes("'Started'")

scenario("the next claim is made before the handlers of a large one start, which still start in order", function* () {
  yield* Work.enqueueAll(numbers(2 * Starter.LARGE))
  const seen: Array<number | "claim"> = []
  const handler = Work.toLayer((n) => Effect.sync(() => void seen.push(n)))
  const worker = start(handler, Worker.layer({ concurrency: 2 * Starter.LARGE }))
  yield* Effect.provideService(worker, CurrentTransformer, (statement) =>
    Effect.sync(() => (isClaim(statement) && seen.push("claim"), statement))
  )
  yield* until(() => seen.includes(2 * Starter.LARGE - 1))
  expect(seen.slice(0, 3)).toEqual(["claim", "claim", 0])
  expect(seen.filter((one) => one !== "claim")).toEqual(numbers(2 * Starter.LARGE))
})

/** A group that has been given a large claim, with actors that only note their start. */
const holdingLargeClaim = (mayStart: (started: ReadonlyArray<number>) => boolean) => {
  const group = new WorkerGroup(
    { name: "worker", lease: 30_000, concurrency: 100 },
    { claim: () => Effect.never, renew: () => Effect.never, nextRenewal: Effect.never, record: () => {} }
  )
  const [started, dropped] = [[] as Array<number>, { count: 0 }]
  const starter = Starter.make(group, () => dropped.count++)
  const runs = numbers(Starter.LARGE).map((run) => ({ run }) as Run)
  const take = starter.forClaim({ runs, candidates: [] }, () => mayStart(started))
  for (const run of runs) {
    const actor = new Actor({ run, environment: {} } as Attempt, { limits: Limits.defaults })
    take(Object.assign(actor, { start: () => started.push(run.run) }))
  }
  return { dropped, group, started, starter }
}

it.live("an actor that is told to stop while it is held back never starts, and gives up its slot", () =>
  Effect.gen(function* () {
    const { dropped, group, started, starter } = holdingLargeClaim(() => true)
    expect([group.actors.size, started]).toEqual([Starter.LARGE, []])
    group.tell("cancel", ({ attempt }) => attempt.run.run === 0)
    yield* starter.step
    expect([group.actors.size, dropped.count]).toEqual([Starter.LARGE - 1, 1])
    expect(started).toEqual(numbers(Starter.LARGE).slice(1))
  })
)

it.live("no more actors start once the lease is lost", () =>
  Effect.gen(function* () {
    const { group, started, starter } = holdingLargeClaim(({ length }) => length < 2)
    yield* starter.step
    expect([group.actors.size, started]).toEqual([2, [0, 1]])
  })
)

it("actors that are held back start before those of the next claim", () => {
  const { started, starter } = holdingLargeClaim(() => true)
  starter.forClaim({ runs: [], candidates: [] }, () => true)
  expect(started).toEqual(numbers(Starter.LARGE))
})

scenario("a worker that stops while it holds back a claim hands the jobs back", function* () {
  const ids = yield* Work.enqueueAll(numbers(Starter.LARGE), { restart: false })
  const scope = yield* Scope.fork(yield* Effect.scope)
  const seen: Array<number> = []
  yield* start(Work.toLayer((n) => Effect.sync(() => void seen.push(n))))
  let [claims, closing] = [0, undefined as Fiber.Fiber<void> | undefined]
  const worker = Scope.provide(start(Worker.layer({ concurrency: 2 * Starter.LARGE })), scope)
  yield* Effect.provideService(worker, CurrentTransformer, (statement) =>
    Effect.sync(() => {
      if (isClaim(statement) && ++claims === 2) closing = Effect.runFork(Scope.close(scope, Exit.void))
      return statement
    })
  )
  yield* until(() => closing?.pollUnsafe() !== undefined)
  expect(seen).toEqual([])
  expect(yield* Jobs.counts()).toMatchObject({ pending: Starter.LARGE })
  expect(yield* story(ids[0] ?? "")).toEqual(["Enqueued", "Started", "HandedBack"])
})
