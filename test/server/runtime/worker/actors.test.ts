import { describe, expect, it } from "@effect/vitest"
import { Effect, Latch, Layer, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Job, Jobs, Retry, Worker } from "spoor"
import { STREAMS } from "../../../support/log.ts"
import { holding, startPeer } from "../../../support/peers.ts"
import { collectLogs, reaches, scenario, start, story, tables, until, withSpoor } from "../../../support/spoor.ts"

const Task = Job.make("Task")
const Other = Job.make("Other")
const other = Other.toLayer(() => Effect.void)

/** A handler that runs until it is interrupted, and whose finalizer then waits for the test. */
const lingering = () => {
  const steps: Array<string> = []
  const step = (name: string) => Effect.sync(() => void steps.push(name))
  const latch = Latch.makeUnsafe()
  const finalizer = Effect.all([step("finalizing"), latch.await, step("finalized")])
  return {
    steps,
    layer: Task.toLayer(() =>
      Effect.all([Effect.addFinalizer(() => finalizer), step("running"), Effect.never], { discard: true })
    ),
    reached: (name: string) => until(() => steps.includes(name)),
    finish: latch.open
  }
}

describe("an actor", () => {
  scenario("touches no other by failing, dying, throwing, timing out or interrupting itself", function* () {
    const faults: Record<string, () => Effect.Effect<void, unknown>> = {
      fails: () => Effect.fail("no\0pe"),
      dies: () => Effect.die(undefined),
      throws: () => JSON.parse("{") as never,
      hangs: () => Effect.never,
      interrupts: () => Effect.interrupt,
      finalizes: () => Effect.ensuring(Effect.void, Effect.die("in a finalizer"))
    }
    const Faulty = Job.make("Faulty", { payload: Schema.String, maxAttempts: 1, timeout: "200 millis" })
    const held = holding(Task)
    yield* start(
      held.layer,
      Faulty.toLayer((name) => faults[name]?.() ?? Effect.void),
      Worker.layer()
    )
    const neighbours = yield* Task.enqueueAll([undefined, undefined])
    yield* held.running(2)

    for (const id of yield* Faulty.enqueueAll(Object.keys(faults))) {
      yield* reaches(id, "dead_letter")
      expect(yield* story(id)).toEqual(["Enqueued", "Started", "Failed", "DeadLettered"])
    }
    yield* held.release
    for (const id of neighbours) yield* reaches(id, "succeeded")
    expect(held.started).toHaveLength(2)
    expect(held.interrupted).toEqual([])
  })

  scenario("keeps its job and its slot after a timeout, until its finalizers have run", function* () {
    const run = lingering()
    yield* start(run.layer, other, Worker.layer({ concurrency: 1 }))
    const id = yield* Task.enqueue(undefined, { timeout: "50 millis", maxAttempts: 1 })
    yield* run.reached("finalizing")
    const next = yield* Other.enqueue()
    expect(yield* Jobs.counts()).toMatchObject({ processing: 1, pending: 1 })

    yield* run.finish
    expect(yield* reaches(id, "dead_letter")).toMatchObject({ failure: { kind: "timeout" } })
    yield* reaches(next, "succeeded")
  })

  scenario("has its outcome recorded once a lock on its job goes, and holds up no other meanwhile", function* () {
    const sql = yield* SqlClient
    const held = holding(Task)
    yield* startPeer({}, held.layer, Worker.layer())
    const [locked = "", free = ""] = yield* Task.enqueueAll([undefined, undefined])
    yield* held.running(2)

    yield* sql.withTransaction(Effect.all([Jobs.tag(locked, ["held"]), held.release, reaches(free, "succeeded")]))
    yield* reaches(locked, "succeeded")
    expect(yield* story(locked)).toEqual(["Enqueued", "Started", "Tagged", "Succeeded"])
  })

  scenario("whose outcome Postgres refuses keeps it, says so, and holds up no other", function* () {
    const { schema, sql } = yield* tables
    const held = holding(Task)
    const peer = yield* startPeer({}, held.layer, Worker.layer())
    const [first = "", refused = "", last = ""] = yield* Task.enqueueAll([undefined, undefined, undefined])
    yield* held.running(3)
    const isAllowed = sql.literal(`'${refused}' <> all(${STREAMS}) or type <> 'Succeeded'`)
    yield* sql`alter table ${schema}.log add constraint refusal check (${isAllowed})`

    yield* held.release
    for (const id of [first, last]) yield* reaches(id, "succeeded")
    yield* peer.logged(`${refused} could not be recorded`)
    yield* sql`alter table ${schema}.log drop constraint refusal`
    yield* reaches(refused, "succeeded")
    expect(held.started).toHaveLength(3)
    expect(peer.log).toHaveLength(1)
  })
})

describe.concurrent("a cancel from another process", () => {
  it.live.each([true, false])("interrupts the job, which ends once its finalizers have run (listen: %s)", (listen) =>
    Effect.gen(function* () {
      const run = lingering()
      const id = yield* Task.enqueue()
      // However seldom it polls for work.
      yield* startPeer({}, run.layer, Worker.layer({ listen, polling: { min: "1 hour" }, lease: "1 hour" }))
      yield* run.reached("running")

      expect(yield* Jobs.cancel(id)).toBe(true)
      yield* run.reached("finalizing")
      expect(yield* Jobs.get(id)).toMatchObject({ state: "processing", cancelRequested: true })
      yield* run.finish

      yield* reaches(id, "cancelled")
      expect(run.steps).toEqual(["running", "finalizing", "finalized"])
      expect(yield* story(id)).toEqual(["Enqueued", "Started", "CancelRequested", "Cancelled"])
    }).pipe(withSpoor())
  )

  scenario("stops only that job, and not its next run after a retry", function* () {
    const held = holding(Task)
    yield* startPeer({}, held.layer, other, Worker.layer())
    const [id = "", neighbour = ""] = yield* Task.enqueueAll([undefined, undefined])
    yield* held.running(2)
    yield* Jobs.cancel(id)
    yield* reaches(id, "cancelled")

    yield* Jobs.retry(id)
    yield* held.running(3)
    yield* Other.run()
    yield* held.release
    for (const job of [id, neighbour]) yield* reaches(job, "succeeded")
    expect(held.interrupted).toEqual([id])
  })

  scenario("does nothing if its transaction rolls back", function* () {
    const sql = yield* SqlClient
    const held = holding(Task)
    yield* startPeer({}, held.layer, other, Worker.layer())
    const id = yield* Task.enqueue()
    yield* held.running()

    yield* Effect.flip(sql.withTransaction(Effect.andThen(Jobs.cancel(id), Effect.fail("changed my mind"))))
    yield* Other.run()
    yield* held.release
    yield* reaches(id, "succeeded")
    expect(held.interrupted).toEqual([])
  })

  scenario("ends every job that it races a claim for", function* () {
    const held = holding(Task)
    yield* startPeer({}, held.layer, Worker.layer({ concurrency: 8 }))
    const ids = yield* Task.enqueueAll(Array.from({ length: 60 }, () => undefined))
    expect(yield* Effect.forEach(ids, Jobs.cancel, { concurrency: 4 })).not.toContain(false)

    for (const id of ids) yield* reaches(id, "cancelled")
    expect(held.interrupted.toSorted()).toEqual(held.started.toSorted())
  })
})

scenario("a worker logs each failure on one line, and says when it was the last", function* () {
  const lines: Array<string> = []
  const handlers = [Task.toLayer(() => Effect.fail(new Error("no\nway"))), other] as const
  yield* start(...handlers, Layer.provide(Worker.layer(), collectLogs(lines)))
  yield* Other.run()
  yield* Effect.flip(Task.run(undefined, { maxAttempts: 2, retry: Retry.delays([0]) }))
  yield* until(() => lines.length >= 2)
  expect(lines).toEqual([
    'Warn: Job "Task" failed on attempt 1 of 2: "Error: no\\nway"',
    'Error: Job "Task" failed on attempt 2 of 2, and is a dead letter: "Error: no\\nway"'
  ])
})
