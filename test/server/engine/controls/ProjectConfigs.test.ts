/** Callers that need the project config at the same time share one read of it. */
import { Deferred, Effect, Fiber, Schema } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Actors, Job, Jobs, Message, Throttle } from "spoor"
import { expect } from "vitest"
import { revise } from "../../../../server/engine/controls/Change.ts"
import * as ProjectConfigs from "../../../../server/engine/controls/ProjectConfigs.ts"
import { openTransaction, scenario, start, store } from "../../../support/spoor.ts"
import { Account, accounts, work } from "../../features/actors/bank.ts"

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
  const release = Deferred.succeed(gate, undefined)
  return { db, configs, seen, watching, read, startRead, first: yield* startRead, release }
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

const Posted = Message.make("Posted", { payload: Schema.Int })

/** The ids of the jobs that concurrent calls make, and the order in which they were stored. */
const together = Effect.fnUntraced(function* <E, R>(call: (n: number) => Effect.Effect<string, E, R>) {
  const { schema, sql } = yield* store
  const ids = yield* Effect.forEach([...Array(100).keys()], call, { concurrency: "unbounded" })
  const stored = yield* sql<{ id: string }>`select id from ${schema}.jobs where id = any(${ids}::uuid[]) order by seq`
  return { ids, stored: stored.map(({ id }) => id) }
})

scenario("jobs and messages that are sent together by name share their reads, and keep their order", function* () {
  const subscriber = Posted.subscriber("Index", {}).toLayer(() => Effect.void)
  yield* Effect.scoped(Effect.andThen(start(accounts, subscriber), work()))
  for (const send of [
    (n: number) => Jobs.enqueue("Unknown", n),
    (n: number) => Actors.tell("Account", "a", "deposit", n),
    (n: number) => Effect.map(Posted.publish(n), ({ Index }) => String(Index))
  ]) {
    const { seen, watching } = watch()
    yield* Effect.flatMap(store, (db) => db.configs.current(db, "default"))
    const { ids, stored } = yield* watching(together(send))
    expect(stored).toEqual(ids)
    expect(seen.reads).toBe(2)
  }
})

scenario("a call by name does not share a read from before it", function* () {
  const { configs, db, release, seen, watching } = yield* heldRead
  const second = yield* Effect.forkChild(watching(configs.inTurn(db, "default")), { startImmediately: true })
  yield* Effect.andThen(release, Fiber.join(second))
  expect(seen.reads).toBe(2)
})

scenario("the first jobs of a sensitive type register it once, and keep their order", function* () {
  const Visit = Job.make("Visit", {
    payload: Schema.Struct({ patient: Schema.String, n: Schema.Int }),
    sensitive: ["patient"],
    throttle: Throttle.serial("patient", { key: "patient" })
  })
  let marks = 0
  const counting = Effect.provideService(CurrentTransformer, (statement) => {
    if (/insert into \S+\.hashed_throttles/.test(statement.compile()[0])) marks++
    return Effect.succeed(statement)
  })
  const { ids, stored } = yield* counting(together((n) => Visit.enqueue({ patient: "Ada", n })))
  expect(stored).toEqual(ids)
  expect(marks).toBe(1)
})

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
