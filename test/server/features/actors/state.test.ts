/** A state's history, its schema's changes, and its end. */
import { Effect, Latch, Layer, Schema } from "effect"
import { Actor, Actors, Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import * as Stream from "../../../../server/features/actors/Stream.ts"
import * as Entities from "../../../../server/storage/log/Entities.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import * as State from "../../../../shared/features/actors/State.ts"
import { eventually, reaches, refusal, scenario, start, store, tables, until } from "../../../support/spoor.ts"
import { countAll, rebuild, verify } from "../../engine/jobs/internals.ts"
import { Account, accounts, work } from "./bank.ts"

const pass = (time: Parameters<typeof TestSpoor.advance>[0]) => Effect.andThen(TestSpoor.advance(time), TestSpoor.drain)

const events = Effect.flatMap(
  tables,
  ({ schema, sql }) => sql<{ type: string; size: number }>`
    select type, length(data::text) as size from ${schema}.log where kind = 'actor' order by version`
)

scenario(
  "each change is a version that names its message, and a message that changes nothing makes none",
  function* () {
    yield* start(accounts)
    const a = Account.of("a")
    const ids = yield* Effect.forEach([0, 1, 0, 2, 3], (cents) => a.tell("deposit", cents))
    yield* Effect.andThen(a.tell("balance"), TestSpoor.drain)
    expect(yield* a.history()).toMatchObject([
      { version: 1, kind: "changed", message: "deposit", jobId: ids[1], state: { balance: 1 } },
      { version: 2, jobId: ids[3], state: { balance: 3 } },
      { version: 3, jobId: ids[4], state: { balance: 6 } }
    ])
    expect(yield* a.history({ limit: 1 })).toMatchObject([{ version: 3 }])
    expect(yield* a.history({ after: 1, limit: 1 })).toMatchObject([{ version: 2 }])
    expect(yield* a.state({ asOf: 2 })).toEqual({ balance: 3 })
    expect(yield* refusal(a.state({ asOf: 4 }))).toBe('options.asOf: Account "a" has the versions from 1 to 3')

    yield* Effect.andThen(Jobs.deleteAll({ state: "succeeded" }), pass("1 hour"))
    expect([yield* a.state(), yield* a.state({ asOf: 1 })]).toEqual([{ balance: 6 }, { balance: 1 }])
  }
)

scenario("a small change of a large state costs the log little", function* () {
  const Chat = Actor.make("Chat", {
    state: Schema.Struct({ turns: Schema.Int, lines: Schema.Array(Schema.String) }),
    initial: { turns: 0, lines: Array.from({ length: 2000 }, (_, n) => `line ${n} \0 "🦊"`) },
    messages: { say: { payload: Schema.String } }
  })
  yield* start(
    Chat.toLayer({
      say: (line, { setState, state }) => setState({ turns: state.turns + 1, lines: [...state.lines.slice(1), line] })
    })
  )
  const chat = Chat.of("a")
  yield* Effect.forEach(["🦊", "🦋", "three"], (line) => chat.tell("say", line))
  yield* TestSpoor.drain
  const [whole, ...patches] = yield* events
  expect(whole?.size).toBeGreaterThan(40_000)
  expect(patches.map(({ size, type }) => [type, size < 400])).toEqual([
    ["Patched", true],
    ["Patched", true]
  ])
  expect((yield* chat.state({ asOf: 2 })).lines.slice(-3)).toEqual(['line 1999 \0 "🦊"', "🦊", "🦋"])
})

/** Makes many versions at once, as messages would. */
const changeMany = Effect.fnUntraced(function* (count: number, history: number) {
  const db = yield* store
  const entity = (yield* Stream.load(db, "default", [{ actor: "Account", key: "a" }], false))({
    actor: "Account",
    key: "a"
  })
  const [now, all] = [+(yield* TestSpoor.now), [] as Array<State.Event>]
  for (let { state, version } = entity; all.length < count; version++) {
    const text = JSON.stringify({ balance: version + 1, padding: "p".repeat(100) })
    const made = State.change({ state, version }, { text, history, origin: { job: "j", message: "deposit" } }, now)
    state = made.reduce((before, event) => State.evolve(before, event, now), state)
    all.push(...made)
  }
  yield* Entities.record(db, Stream.kind, [{ entity, events: all }], now)
})

scenario("old versions are pruned, and then the actor costs retention nothing", function* () {
  const { schema, sql } = yield* tables
  const a = Account.of("a")
  yield* changeMany(800, 100)
  expect(yield* refusal(a.state({ asOf: 511 }))).toMatch(/has the versions from 512 to 800/)
  const walked = sql`select from ${schema}.entities where snapshot > pruned`
  const prune = Effect.andThen(countAll, Effect.flatMap(store, Entities.prune))
  yield* prune
  expect([(yield* events).length, (yield* walked).length]).toEqual([800, 1])
  yield* Effect.all([TestSpoor.advance("2 minutes"), prune, prune])
  expect([(yield* events).length, (yield* walked).length]).toEqual([289, 0])
  for (const asOf of [512, 513, 767, 768, 799]) expect(yield* a.state({ asOf })).toEqual({ balance: asOf })
  expect((yield* a.history({ after: 0, limit: 1000 })).map(({ version }) => version)).toHaveLength(289)

  yield* changeMany(256, 100)
  yield* Effect.all([TestSpoor.advance("2 minutes"), prune])
  expect(yield* Actors.get("Account", "a")).toMatchObject({ oldestVersion: 768, version: 1056 })
  expect(yield* events).toHaveLength(289)
})

scenario("verify finds a state that differs from its events, and rebuild restores it", function* () {
  const { schema, sql } = yield* tables
  yield* changeMany(3, 100)
  yield* sql`update ${schema}.entities set state = replace(state::text, ':3,', ':9,')::json where kind = 'actor'`
  expect((yield* verify()).differences).toBe(1)
  yield* rebuild()
  expect(yield* Account.of("a").state()).toEqual({ balance: 3 })
})

scenario("deleting a state removes its history, and at last its rows", function* () {
  const { schema, sql } = yield* tables
  yield* start(accounts)
  const [a, b] = [Account.of("a"), Account.of("b")]
  yield* Effect.all([a.tell("deposit", 1), b.tell("deposit", 1), TestSpoor.drain])
  expect([yield* a.delete(), yield* a.delete(), yield* b.delete()]).toEqual([true, false, true])
  expect(yield* a.state()).toEqual({ balance: 0 })
  expect(yield* refusal(a.state({ asOf: 1 }))).toMatch(/from 2 to 2/)
  yield* Effect.all([b.tell("deposit", 5), TestSpoor.drain, pass("2 minutes")])
  expect(yield* b.history()).toMatchObject([{ kind: "deleted", state: null }, { state: { balance: 5 } }])
  expect(yield* sql`select name from ${schema}.entities where kind = 'actor'`).toEqual([{ name: "Account/b" }])
  expect(yield* events).toHaveLength(2)
})

const sessions = (expiresAfter: "1 hour" | "1 day" | undefined, wait: Effect.Effect<void> = Effect.void) => {
  const Session = Actor.make("Session", {
    state: Schema.Int,
    initial: 0,
    expiresAfter,
    messages: { add: {}, peek: {}, close: {} }
  })
  const layer = Session.toLayer({
    add: (_, actor) => Effect.andThen(wait, actor.setState(actor.state + 1)),
    peek: () => Effect.void,
    close: (_, actor) => actor.deleteState()
  })
  return { layer, of: (key: string) => Session.of(key) }
}

scenario("a message can delete its actor's state", function* () {
  const { layer, of } = sessions(undefined)
  const [, , id] = yield* Effect.all([start(layer), of("a").tell("add"), of("a").tell("close")])
  yield* TestSpoor.drain
  expect(yield* of("a").history()).toMatchObject([{ kind: "deleted", message: "close", jobId: id }])
})

scenario("a state expires when idle: any message counts as activity, and a timer keeps it", function* () {
  const { layer, of } = sessions("1 hour")
  const all = ["idle", "read", "timer"].map(of)
  const states = Effect.forEach(all, (one) => one.state())
  yield* Effect.all([start(layer), Effect.forEach(all, (one) => one.tell("add")), TestSpoor.drain])
  yield* of("timer").tell("add", undefined, { delay: "150 minutes" })
  yield* Effect.all([pass("40 minutes"), of("read").tell("peek"), TestSpoor.drain, pass("40 minutes")])
  expect(yield* states).toEqual([0, 1, 1])
  expect(yield* of("idle").history()).toMatchObject([{ kind: "expired", message: null }])
  yield* pass("80 minutes")
  expect(yield* states).toEqual([0, 0, 2])
  yield* pass("61 minutes")
  expect(yield* states).toEqual([0, 0, 0])
})

scenario("a message that waits for another job keeps its actor's state", function* () {
  const { layer, of } = sessions("1 hour")
  yield* Effect.all([start(layer), of("a").tell("add"), TestSpoor.drain])
  const parent = yield* of("b").tell("add", undefined, { delay: "3 hours" })
  yield* Effect.all([of("a").tell("add", undefined, { after: parent }), pass("150 minutes")])
  expect(yield* of("a").state()).toBe(1)
})

scenario("verify finds an actor whose expiry time is lost, and rebuild starts its idle time anew", function* () {
  const { schema, sql } = yield* tables
  const { layer, of } = sessions("1 hour")
  yield* Effect.provide(Effect.andThen(of("older").tell("add"), TestSpoor.drain), sessions(undefined).layer)
  yield* Effect.all([start(layer), of("a").tell("add"), TestSpoor.drain])
  yield* Effect.andThen(sql`delete from ${schema}.actor_expiries`, pass("2 hours"))
  expect((yield* verify()).examples).toMatchObject([{ problem: expect.stringMatching(/Session\/a\) should expire/) }])
  yield* Effect.andThen(rebuild(), pass("59 minutes"))
  expect(yield* of("a").state()).toBe(1)
  yield* pass("2 minutes")
  expect(yield* of("a").state()).toBe(0)
})

scenario("a state does not expire under a running message", function* () {
  const { schema, sql } = yield* tables
  const go = yield* Latch.make(true)
  let runs = 0
  const { layer, of } = sessions(
    "1 hour",
    Effect.suspend(() => (runs++, go.await))
  )
  yield* Effect.all([start(layer), work(), of("a").ask("add"), go.close])
  const id = yield* of("a").tell("add")
  yield* until(() => runs === 2)
  yield* sql`update ${schema}.actor_expiries set active_at = active_at - '2 hours'::interval, due_at = active_at`
  yield* eventually(
    sql`select from ${schema}.actor_expiries where due_at > ${schema}.clock()`,
    (rows) => rows.length > 0
  )
  yield* Effect.andThen(go.open, of("a").await("add", id))
  expect([runs, yield* of("a").state()]).toEqual([2, 2])
})

for (const [later, after] of [
  ["1 day", 0],
  [undefined, 1]
] as const) {
  scenario(`a deploy that sets expiresAfter to ${later} covers the actors that are idle already`, function* () {
    const { layer, of } = sessions("1 hour")
    yield* of("a").tell("add")
    yield* Effect.provide(TestSpoor.drain, layer)
    yield* Effect.all([start(sessions(later).layer), TestSpoor.drain, pass("2 hours")])
    expect(yield* of("a").state()).toBe(1)
    yield* pass("1 day")
    expect(yield* of("a").state()).toBe(after)
  })
}

const renamed = (migrate?: (stored: unknown) => { cents: number }) => {
  const Renamed = Actor.make("Account", {
    state: Schema.Struct({ cents: Schema.Int }),
    initial: { cents: 0 },
    migrate,
    messages: { deposit: { payload: Schema.Int, maxAttempts: 1 } }
  })
  const layer = Renamed.toLayer({ deposit: (cents, actor) => actor.setState({ cents: actor.state.cents + cents }) })
  return { layer, old: Renamed.of("old"), fresh: Renamed.of("fresh") }
}

scenario("a state that does not fit stops its key alone, and goes on after a deploy with migrate", function* () {
  yield* Account.of("old").tell("deposit", 4242)
  yield* Effect.provide(TestSpoor.drain, accounts)

  const { fresh, layer, old } = renamed()
  const [first] = yield* Effect.all([old.tell("deposit", 1), old.tell("deposit", 2), fresh.tell("deposit", 3)])
  yield* Effect.provide(Effect.all([TestSpoor.drain, pass("1 hour"), pass("1 hour"), pass("1 hour")]), layer)
  const stopped = yield* Jobs.get(first)
  expect(stopped).toMatchObject({ attempt: 0, waitingOn: { _tag: "ActorState", key: "old", field: "state.cents" } })
  expect(explain(stopped, 0)).toMatch(/^Account "old" is stopped, since state.cents does not fit/)
  expect(yield* fresh.state()).toEqual({ cents: 3 })
  expect(yield* refusal(old.state())).toMatch(/^The state of Account "old" does not fit its schema: state.cents/)

  const throwing = renamed((stored) => {
    throw new Error(JSON.stringify(stored))
  })
  yield* Effect.provide(TestSpoor.drain, throwing.layer)
  const still = yield* Jobs.get(first)
  expect([still.version > stopped.version, still.waitingOn]).toMatchObject([true, { field: "state.cents" }])
  expect(JSON.stringify(yield* Jobs.history(first))).not.toContain("balance")

  const mended = renamed((stored) => ({ cents: (stored as { balance: number }).balance }))
  expect(yield* mended.old.state()).toEqual({ cents: 4242 })
  yield* Effect.andThen(Layer.build(mended.layer), TestSpoor.drain)
  yield* reaches(first, "succeeded")
  expect((yield* Actors.get("Account", "old")).state).toEqual({ cents: 4245 })
})
