/** What jobs that fall due or fail cost, in statements and in rows read. */
import { Effect, Schema } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Job, Retry, Worker } from "spoor"
import { expect } from "vitest"
import { promote } from "../../../../server/engine/jobs/Promote.ts"
import { fold } from "../../../../server/insight/metrics/Fold.ts"
import type { Wakeup } from "../../../../server/storage/log/Wakeups.ts"
import * as Tally from "../../../../shared/insight/metrics/Tally.ts"
import { openTransaction, reaches, scenario, start, store } from "../../../support/spoor.ts"
import { claimFrom, execute, hire, rowsOf, setClock } from "./internals.ts"

const Work = Job.make("Work", { payload: Schema.Int, retry: Retry.delays([0]) })
const numbers = (length: number) => Array.from({ length }, (_, n) => n)
const NOW = Date.UTC(2040, 0)

/** Adds the text of each statement that `effect` sends to `sent`. */
const noting = <A, E, R>(sent: Array<string>, effect: Effect.Effect<A, E, R>) =>
  Effect.provideService(effect, CurrentTransformer, (statement) =>
    Effect.sync(() => (sent.push(statement.compile()[0]), statement))
  )

scenario(
  "plain jobs fall due in one statement, which skips a locked row and wakes each lane at its head",
  function* () {
    const db = yield* store
    yield* setClock(NOW)
    const locked = yield* Work.enqueue(0, { delay: 1 })
    yield* Work.enqueueAll(numbers(100), { delay: 2 })
    yield* Work.enqueue(0, { delay: 4, priority: 1 })
    yield* Work.enqueue(0, { delay: 3, queue: "other" })
    yield* setClock(NOW + 5)
    const holder = yield* openTransaction(db.sql`select from ${db.schema}.jobs where id = ${locked}::uuid for update`)
    const [sent, heard]: [Array<string>, Array<Wakeup>] = [[], []]
    yield* db.wakeups.subscribe((wakeup) => heard.push(wakeup))

    expect(yield* noting(sent, promote(db, 1000))).toBe(true)
    expect(sent).toHaveLength(1)
    const lane = { _tag: "Ready", project: "default", type: "Work" }
    expect(new Set(heard)).toEqual(
      new Set([
        { ...lane, queue: "default", priority: 1, runAt: NOW + 4 },
        { ...lane, queue: "other", priority: 0, runAt: NOW + 3 }
      ])
    )
    expect((yield* rowsOf("default")).filter(({ state }) => state !== "pending")).toMatchObject([{ id: locked }])

    expect(yield* promote(db, 1000)).toBe(false)
    yield* holder.commit
    expect(yield* promote(db, 1)).toBe(true)
  }
)

scenario("a worker looks up no throttle keys for the failure of a plain job", function* () {
  const sent: Array<string> = []
  const handler = Work.toLayer((_, job) => (job.attempt === 1 ? Effect.die("no") : Effect.void))
  yield* noting(sent, start(handler, Worker.layer()))
  yield* reaches(yield* Work.enqueue(0), "succeeded")
  expect(sent.filter((text) => text.includes("json_populate_record("))).toHaveLength(1)
  expect(sent.filter((text) => text.includes("mayEnd"))).toEqual([])
})

scenario("jobs that failed together are measured once, and count as many", function* () {
  const [db, worker] = [yield* store, yield* hire("default", [Work.type])]
  yield* setClock(NOW)
  yield* Work.enqueueAll(numbers(20))
  const runs = yield* claimFrom("default", worker, [{ type: Work.type, queue: "default" }], 20)
  yield* setClock(NOW + 7)
  const failure = { kind: "error", name: "Error", message: "no" } as const
  yield* execute(
    runs.map(({ id, run }) => ({ id, command: { _tag: "Fail", run, failure, error: undefined, retryIn: 0 } }))
  )
  const ranges = runs.map(({ id }) => ({ id, project: "default", first: 3, last: 3 }))
  const [alone, together] = [yield* fold(db, ranges.slice(0, 1)), yield* fold(db, ranges.slice(5))]
  expect(together).toHaveLength(alone.length)
  expect(Tally.sum(together.map(({ tally }) => tally))).toMatchObject({ failed: 15, "run.sum": 15 * 7 })
})
