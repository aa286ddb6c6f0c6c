/** Callers that need the project config at the same time share one read of it. */
import { Deferred, Effect, Fiber } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { expect } from "vitest"
import { revise } from "../../../../server/engine/controls/Change.ts"
import * as ProjectConfigs from "../../../../server/engine/controls/ProjectConfigs.ts"
import { openTransaction, scenario, store } from "../../../support/spoor.ts"
import { Account } from "../../features/actors/bank.ts"

/** Counts the statements that read a config or its revision, and holds each back until `gate` ends. */
const watch = (gate: Effect.Effect<void> = Effect.void) => {
  const seen = { reads: 0 }
  const watching = Effect.provideService(CurrentTransformer, (statement) => {
    if (!/^\s*select coalesce\(\(select revision/.test(statement.compile()[0])) return Effect.succeed(statement)
    seen.reads++
    return Effect.as(gate, statement)
  })
  return { seen, watching }
}

/** An empty cache, and a reader of it whose statement is held back until `release`. */
const heldRead = Effect.gen(function* () {
  const [db, configs, gate] = [yield* store, ProjectConfigs.make(), yield* Deferred.make<void>()]
  const { seen, watching } = watch(Deferred.await(gate))
  const read = configs.recent(db, "default")
  const startRead = Effect.forkChild(watching(read), { startImmediately: true })
  return { db, configs, seen, read, startRead, first: yield* startRead, release: Deferred.succeed(gate, undefined) }
})

for (const [condition, prepare] of [
  ["has been changed", Effect.flatMap(store, (db) => revise(db, "default"))],
  ["is too old", Effect.flatMap(store, (db) => Effect.andThen(db.configs.current(db, "default"), Effect.sleep(2050)))]
] as const) {
  scenario(`messages that are sent together read a config that ${condition} once, and keep their order`, function* () {
    const { seen, watching } = watch()
    yield* prepare
    const tells = Array.from({ length: 100 }, (_, n) => Account.of("a").tell("deposit", n))
    const ids = yield* watching(Effect.all(tells, { concurrency: "unbounded" }))
    expect(seen.reads).toBe(1)
    const { schema, sql } = yield* store
    expect((yield* sql<{ id: string }>`select id from ${schema}.jobs order by seq`).map(({ id }) => id)).toEqual(ids)
  })
}

scenario("a reader that is interrupted leaves the read to the others", function* () {
  const { first, release, seen, startRead } = yield* heldRead
  const second = yield* startRead
  yield* Effect.andThen(Fiber.interrupt(first), release)
  expect(yield* Fiber.join(second)).toMatchObject({ project: "default" })
  expect(seen.reads).toBe(1)
})

scenario("a reader that comes after a change does not share a read from before it", function* () {
  const { configs, release, seen, startRead } = yield* heldRead
  configs.forget("default")
  const second = yield* startRead
  yield* Effect.andThen(release, Fiber.join(second))
  expect(seen.reads).toBe(2)
})

scenario("a reader in a transaction reads for itself, and so sees what that has changed", function* () {
  const { db, read, release } = yield* heldRead
  const { revision } = yield* db.configs.current(db, "default")
  const open = yield* openTransaction(Effect.andThen(revise(db, "default"), read))
  expect(open.value.revision).toBe(revision + 1)
  yield* Effect.andThen(open.rollback, release)
})

scenario("a shared read that hangs fails nobody", function* () {
  const { read } = yield* heldRead
  expect(yield* read).toMatchObject({ project: "default" })
})
