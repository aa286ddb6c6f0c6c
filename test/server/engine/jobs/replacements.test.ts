import { Effect, Fiber, Latch, Schema } from "effect"
import { Job, Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { failure } from "../../../shared/engine/jobs/given.ts"
import {
  eventually,
  openTransaction,
  reaches,
  scenario,
  start,
  stateOf,
  store,
  story,
  tables
} from "../../../support/spoor.ts"
import { claimFrom, hire } from "./internals.ts"

const Sync = Job.make("Sync", { payload: Schema.Int, unique: { key: "k", onConflict: "replace" }, retry: () => 0 })

const noEntries = Effect.flatMap(tables, ({ schema, sql }) =>
  eventually(sql`select from ${schema}.replacements`, (rows) => rows.length === 0)
)

/** Starts version 1, whose first run fails once `fail` is called. Every other run applies its version. */
const firstIsRunning = Effect.gen(function* () {
  const applied: Array<number> = []
  const failing = yield* Latch.make()
  const handler = Sync.toLayer((version, job) =>
    version === 1 && job.attempt === 1
      ? Effect.andThen(failing.await, Effect.fail("no"))
      : Effect.sync(() => void applied.push(version))
  )
  yield* start(handler, Worker.layer())
  const { id } = yield* reaches(yield* Sync.enqueue(1), "processing")
  return { applied, id, fail: failing.open }
})

/** Starts a job on a worker that is only a row, so that no maintenance runs. Gives a way to fail its run. */
const onPuppet = Effect.gen(function* () {
  const id = yield* Sync.enqueue(1)
  yield* claimFrom("default", yield* hire("default"), [{ type: "Sync", queue: "default" }], 1)
  const command = { _tag: "Fail", run: 1, failure, error: undefined, retryIn: 60_000 } as const
  return { id, fail: execute(yield* store, [{ id, command }], "skip") }
})

const drained = Effect.provide(
  TestSpoor.drain,
  Sync.toLayer(() => Effect.void)
)

describe("a job that is replaced while it runs", () => {
  scenario("is not retried after its successor has run, even if that has been deleted", function* () {
    const { applied, fail, id } = yield* firstIsRunning
    const successor = yield* Sync.enqueue(3)
    yield* Sync.await(successor)
    yield* Jobs.delete(successor)
    yield* fail
    expect(yield* Effect.exit(Sync.await(id))).toMatchObject({ _tag: "Failure" })
    expect(applied).toEqual([3])
    expect((yield* Jobs.history(id)).slice(2)).toMatchObject([
      { _tag: "Failed", failure: { message: "no" } },
      { _tag: "Cancelled", reason: "replaced", replacedBy: successor }
    ])
    yield* noEntries
  })

  scenario("from the caller's transaction is not retried either", function* () {
    const { applied, fail, id } = yield* firstIsRunning
    const open = yield* openTransaction(Sync.enqueue(3))
    yield* Effect.andThen(open.commit, Sync.await(open.value))
    yield* fail
    expect(yield* reaches(id, "cancelled")).toMatchObject({ endReason: "replaced" })
    expect(applied).toEqual([3])
  })

  scenario("is retried if that transaction rolls back, and is not held up by it", function* () {
    const { applied, fail, id } = yield* firstIsRunning
    const open = yield* openTransaction(Sync.enqueue(3))
    yield* Effect.andThen(fail, Sync.await(id))
    yield* open.rollback
    expect(applied).toEqual([1])
  })

  scenario("is cancelled after the commit, if its run failed before it", function* () {
    const { fail, id } = yield* onPuppet
    const open = yield* openTransaction(Sync.enqueue(3))
    yield* fail
    expect(yield* stateOf(id)).toBe("scheduled")
    yield* Effect.andThen(open.commit, drained)
    expect(yield* Jobs.get(id)).toMatchObject({ state: "cancelled", endReason: "replaced" })
    yield* noEntries
  })

  scenario("is cancelled if its run ends just as the successor is enqueued", function* () {
    const { fail, id } = yield* onPuppet
    const ending = yield* openTransaction(fail)
    const enqueue = yield* Effect.forkChild(Sync.enqueue(3))
    yield* Effect.andThen(ending.blocksSomeone, ending.commit)
    yield* Fiber.join(enqueue)
    expect(yield* stateOf(id)).toBe("cancelled")
  })

  scenario("keeps no new job out, since it may never do the work", function* () {
    const { id } = yield* onPuppet
    yield* Jobs.cancel(yield* Sync.enqueue(3))
    expect(yield* Sync.enqueue(4, { unique: { onConflict: "skip" } })).not.toBe(id)
  })

  scenario("can be retried by hand once its successor has finished", function* () {
    const { fail, id } = yield* onPuppet
    const successor = yield* Sync.enqueue(3)
    yield* fail
    expect(yield* Jobs.retry(id)).toBe(false)
    yield* Jobs.cancel(successor)
    expect(yield* Jobs.retry(id)).toBe(true)
    yield* drained
    expect((yield* story(id)).slice(2)).toEqual(["Failed", "Cancelled", "Retried", "Started", "Succeeded"])
  })
})
