import { Effect } from "effect"
import { Throttle, Throttles } from "spoor"
import { expect } from "vitest"
import { ofKeys } from "../../../../server/features/throttles/Usage.ts"
import * as Entities from "../../../../server/storage/log/Entities.ts"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import { expectVerified, scenario, store, tables } from "../../../support/spoor.ts"
import { prune, rebuild, verify } from "../../engine/jobs/internals.ts"
import { breeze, keyed, leftovers, pass, perform, puppet, running } from "./puppets.ts"

const pruneAll = Effect.andThen(prune, Effect.flatMap(store, Entities.prune))
const [key, per] = ["key", "1 hour"] as const

scenario("idle keys leave no rows", function* () {
  const Work = puppet("Work", {
    throttle: [
      Throttle.mutex("mutex", { key, strict: true }),
      Throttle.serial("serial", { key }),
      Throttle.fixedWindow("fixed", { key, per, limit: 9, onLimit: "refuse" }),
      Throttle.slidingWindow("sliding", { key, per, limit: 1 }),
      Throttle.dynamicWindow("dynamic", { key, per, capacity: 9 }),
      Throttle.circuitBreaker("circuit", { key })
    ]
  })
  const { counts } = yield* breeze(Work)
  yield* Work.enqueueAll(keyed("aabb"))
  yield* Effect.flip(Work.enqueueAll(keyed("c".repeat(10))))
  expect(yield* counts).toEqual({ a: 1, b: 1 })
  expect(Object.values((yield* leftovers) ?? {})).not.toContain(0)
  yield* pass("1 hour")
  expect(yield* counts).toEqual({ a: 2, b: 2 })
  yield* pass("62 minutes")
  yield* pruneAll
  expect(yield* leftovers).toEqual({ permits: 0, checks: 0, locks: 0, entities: 0, events: 0 })
})

scenario("verify finds damaged permits and counts, and after a rebuild the limits hold again", function* () {
  const Locked = puppet("Locked", { throttle: Throttle.mutex("m") })
  const Call = puppet("Call", { throttle: Throttle.slidingWindow("w", { per, limit: 1 }) })
  const { succeed } = yield* perform(Locked, Call)
  const [holder, next] = yield* Locked.enqueueAll(keyed("aa"))
  yield* succeed(yield* Call.enqueue({ key }))
  const { schema, sql } = yield* tables
  yield* sql`update ${schema}.permits set gate = gate || 'stray'`
  yield* sql`delete from ${schema}.entities where kind = 'gate'`

  const found = (yield* verify()).examples.map(({ projection }) => projection)
  expect(found.toSorted()).toEqual(["entities", "permits", "permits"])
  yield* rebuild()
  yield* Effect.all([Locked.enqueue({ key }), Call.enqueue({ key })])
  expect(yield* running).toEqual([holder])
  yield* succeed(holder)
  expect(yield* running).toEqual([next])
})

scenario("a rebuild wakes the jobs behind a slot that had leaked", function* () {
  const Locked = puppet("Locked", { throttle: Throttle.mutex("m") })
  yield* perform(Locked)
  const { schema, sql } = yield* tables
  const gate = ThrottleKey.id("default", { name: "m", key: "" })
  yield* sql`insert into ${schema}.permits (gate, held, seq, job) values (${gate}, true, 0, gen_random_uuid())`
  const id = yield* Locked.enqueue({ key })
  expect(yield* running).toEqual([])
  yield* rebuild()
  expect(yield* running).toEqual([id])
})

scenario("a long stream is cut behind a snapshot, and rebuilds to the same count", function* () {
  const Call = puppet("Call", { throttle: Throttle.slidingWindow("w", { limit: 1000, per: "30 days" }) })
  const { counts } = yield* breeze(Call)
  yield* Call.enqueue({ key: "a" })
  yield* counts
  // As 300 starts in as many transactions would.
  const db = yield* store
  const name = ThrottleKey.id("default", { name: "w", key: "" })
  const entity = (yield* Entities.load(db, ofKeys, { project: "default", names: [name], lock: false }))(name)
  const until = entity.state.spent[0]?.[0] ?? 0
  const events = Array.from({ length: 300 }, () => ({ _tag: "Spent", count: 1, until }) as const)
  yield* Entities.record(db, ofKeys, [{ entity, events }], entity.state.changedAt)
  yield* Call.enqueue({ key: "a" })
  yield* counts

  yield* pass("2 days")
  yield* pruneAll
  expect(yield* leftovers).toMatchObject({ events: 2 })
  yield* expectVerified
  yield* db.sql`delete from ${db.schema}.entities where kind = 'gate'`
  yield* rebuild()
  expect(yield* Throttles.get("w")).toMatchObject({ available: 1000 - 302 })
})
