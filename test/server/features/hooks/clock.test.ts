import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { Events, Job, Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"
import { prune } from "../../../../server/engine/jobs/Prune.ts"
import { startPeer } from "../../../support/peers.ts"
import { listed, openTransaction, scenario, store, tables } from "../../../support/spoor.ts"
import { countAll } from "../../engine/jobs/internals.ts"
import { times } from "../../storage/log/reading.ts"

const Task = Job.make("Task")

const stepBack = (by: string) =>
  Effect.flatMap(
    tables,
    ({ schema, sql }) => sql`update ${schema}.test_clock set ahead = ahead - ${by}::text::interval`
  )

/** A subscriber from now, and the jobs that it has seen enqueued. */
const newcomer = () => {
  const seen: Array<string> = []
  const layer = Events.subscribe("seen", ({ jobId }) => Effect.sync(() => seen.push(jobId)), {
    from: "now",
    events: "Enqueued",
    type: "Task"
  })
  return { seen, layer }
}

describe("when the database's clock steps back", () => {
  scenario("a new subscriber and a new hook miss nothing, and see nothing from before they began", function* () {
    const { layer, seen } = newcomer()
    const called: Array<string> = []
    const hook = Task.onSuccess("called", ({ jobId }) => Effect.sync(() => called.push(jobId)))
    // Events from before: sealed, unsealed and uncommitted, and all with a time that is later than the start.
    yield* Effect.andThen(Task.enqueue(undefined, { delay: "1 day" }), countAll)
    yield* Task.enqueue(undefined, { delay: "1 day" })
    const open = yield* openTransaction(Task.enqueue(undefined, { delay: "1 day" }))
    yield* stepBack("1 minute")

    const { run } = yield* startPeer(
      {},
      layer,
      hook,
      Task.toLayer(() => Effect.void)
    )
    const ids = [...(yield* Task.enqueueAll(times(2)))]
    yield* Effect.all([run(TestSpoor.drain), open.commit, stepBack("20 seconds")])
    ids.push(...(yield* Task.enqueueAll(times(10))))
    yield* run(TestSpoor.drain)
    expect([seen, called.toSorted()]).toEqual([ids, ids.toSorted()])
  })

  scenario(
    "retention keeps what is in no page yet, however old it looks",
    function* () {
      yield* Effect.andThen(Task.enqueueAll(times(1000), { delay: "1 day" }), stepBack("1 hour"))
      const id = yield* Effect.tap(Task.enqueue(), Jobs.cancel)
      yield* TestSpoor.advance("30 minutes")
      expect(yield* prune(yield* store)).toBe(0)
      expect(yield* listed({ state: "cancelled" })).toEqual([id])
      yield* countAll
      expect(yield* prune(yield* store)).toBe(1)
    },
    { retention: { cancelled: { age: "1 minute" } } }
  )
})

scenario("a subscriber that version 0.1.0 added goes on skipping by the time that it stored", function* () {
  const { schema, sql } = yield* tables
  const { layer, seen } = newcomer()
  yield* Effect.andThen(Task.enqueue(), TestSpoor.advance("1 second"))
  yield* sql`insert into ${schema}.followers (project, name, since, retain) values ('default', 'seen', ${schema}.clock(), '1 day')`
  const id = yield* Task.enqueue()
  yield* (yield* startPeer({}, layer)).run(TestSpoor.drain)
  expect(seen).toEqual([id])
})
