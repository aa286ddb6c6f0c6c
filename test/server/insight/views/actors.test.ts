/** Actors and their mailboxes, as the dashboard reads them. */
import { expect, it } from "@effect/vitest"
import { Effect, Latch, Schema, SchemaGetter } from "effect"
import { Actor, Actors, Alerts, Job, Jobs, Throttle, Throttles } from "spoor"
import { TestSpoor } from "spoor/testing"
import { actorsNamed, actorViews, mailboxView, stuckActors } from "../../../../server/insight/views/Actors.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import * as Mailbox from "../../../../shared/features/throttles/Mailbox.ts"
import { multiply } from "../../../support/copies.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { reaches, scenario, start, store } from "../../../support/spoor.ts"
import { serve } from "../../entries/http/server.ts"
import { Account, accounts, work } from "../../features/actors/bank.ts"
import { exact, operator } from "./operator.ts"

const messages = { add: { payload: Schema.Int, maxAttempts: 1 } }
const cartOf = (name: string) => Actor.make(name, { state: Schema.Int, initial: 0, freeze: true, messages })
const Cart = cartOf("Cart")
const carts = Cart.toLayer({ add: (n, actor) => (n < 0 ? Effect.fail("no") : actor.setState(actor.state + n)) })
const upTo = (count: number) => Array.from({ length: count }, (_, n) => n)

scenario("an erased actor is not listed as a type", function* () {
  const api = yield* operator
  yield* start(accounts)
  yield* Effect.andThen(Account.of("a").tell("deposit", 1), TestSpoor.drain)
  yield* Account.of("a").erase()
  expect(yield* api.actorViews({ query: {} })).toMatchObject({ types: ["Account"], data: [] })
})

scenario("the list has every actor with a state, a message or a timer, once and in order", function* () {
  const api = yield* operator
  yield* start(accounts)
  const keys = upTo(60).map((n) => `k${String(n).padStart(2, "0")}`)
  yield* Effect.forEach([...keys, "gone"], (key) => Account.of(key).tell("deposit", 1))
  yield* TestSpoor.drain
  yield* Account.of("gone").delete()
  yield* Effect.forEach(["k49", "k49", "new"], (key) => Account.of(key).tell("deposit", 1))
  yield* Effect.forEach(["k49", "later"], (key) => Account.of(key).tell("deposit", 1, { delay: "1 day" }))
  // No worker has registered these, and their names sort differently once they are escaped.
  yield* cartOf("A/b").of("x/😀").tell("add", 1)
  yield* cartOf("Account-2").of("k1").tell("add", 1, { delay: "1 day" })

  const names = ({ data }: { data: ReadonlyArray<{ type: string; key: string }> }) =>
    data.map(({ key, type }) => `${type} ${key}`)
  const first = yield* api.actorViews({ query: {} })
  const second = yield* api.actorViews({ query: { cursor: first.nextCursor ?? "" } })
  expect([first.types, first.data.length, second.nextCursor]).toEqual([["A/b", "Account", "Account-2"], 50, null])
  expect([...names(first), ...names(second)]).toEqual([
    "A/b x/😀",
    ...[...keys, "later", "new"].map((key) => `Account ${key}`),
    "Account-2 k1"
  ])
  expect((yield* api.actorViews({ query: { type: "Account", only: "busy" } })).data).toMatchObject([
    { key: "k49", version: 1, hasState: true, waiting: exact(2), timers: exact(1), holder: null },
    { key: "later", version: 0, hasState: false, waiting: exact(0), timers: exact(1) },
    { key: "new", changedAt: null, waiting: exact(1) }
  ])
  expect(names(yield* api.actorViews({ query: { prefix: "k1" } }))).toEqual([
    ...keys.slice(10, 20).map((key) => `Account ${key}`),
    "Account-2 k1"
  ])

  for (const text of ['Account "new"', "Account/new", "Account new", "new"])
    expect((yield* api.findNamed({ query: { text } })).actors).toEqual([{ type: "Account", key: "new" }])
  expect((yield* api.findNamed({ query: { text: "gone" } })).actors).toEqual([])
  expect((yield* api.findNamed({ query: { text: "nt-2" } })).actors).toEqual([{ type: "Account-2", key: null }])
  expect(yield* Effect.flip(api.mailboxView({ query: { type: "Account", key: "a", cursor: "x" } }))).toMatchObject({
    code: "invalid_request"
  })
})

scenario("a mailbox is paged in the order that its messages then run", function* () {
  const api = yield* operator
  const ran: Array<string> = []
  yield* start(Cart.toLayer({ add: (_, { id }) => Effect.sync(() => void ran.push(id)) }))
  yield* TestSpoor.drain
  const later = yield* Cart.of("a").tell("add", 0, { delay: "1 day" })
  for (const n of upTo(45)) {
    yield* Cart.of("a").tell("add", n, n % 3 === 0 ? { delay: 5000 + (n % 2) * 20_000 } : { priority: n })
    yield* TestSpoor.advance("1 second")
  }
  const listed: Array<string> = []
  let cursor: string | undefined
  do {
    const page = yield* api.mailboxView({ query: { type: "Cart", key: "a", cursor } })
    listed.push(...page.data.map(({ id }) => id))
    cursor = page.nextCursor ?? undefined
  } while (cursor !== undefined)

  yield* TestSpoor.advance("1 minute")
  expect(yield* api.mailboxView({ query: { type: "Cart", key: "a", only: "timers" } })).toMatchObject({
    data: [{ id: later }],
    actor: { waiting: exact(45), timers: exact(1) },
    accepts: ["add"]
  })
  yield* Effect.andThen(TestSpoor.advance("1 day"), TestSpoor.drain)
  expect([listed.length, listed]).toEqual([46, ran])
})

scenario("a frozen actor and a stopped one are concerns, and an alert tells of them without their keys", function* () {
  const api = yield* operator
  const concerns = Effect.map(api.concerns(), ({ data }) => data.filter(({ _tag }) => _tag.endsWith("Actor")))
  yield* Effect.scoped(Effect.all([start(carts), Cart.of("bob@old").tell("add", 1), TestSpoor.drain]))
  const Strict = Actor.make("Cart", { state: Schema.Array(Schema.Int), initial: [], freeze: true, messages })
  const Notify = Job.make("Notify", { payload: Alerts.Message })
  const told: Array<string> = []
  yield* start(
    Strict.toLayer({ add: () => Effect.fail("no") }),
    Notify.toLayer((message) => Effect.sync(() => void told.push(JSON.stringify(message))))
  )
  const [dead, , stopped] = yield* Effect.forEach(["ada@new", "ada@new", "bob@old"], (key) =>
    Strict.of(key).tell("add", 1)
  )
  yield* TestSpoor.drain
  expect(yield* concerns).toEqual([
    { _tag: "FrozenActor", actor: "Cart", key: "ada@new", type: "Cart.add", jobId: dead, waiting: exact(1) },
    {
      _tag: "StoppedActor",
      actor: "Cart",
      key: "bob@old",
      type: "Cart.add",
      jobId: stopped,
      waiting: exact(0),
      misfit: "state",
      missingKey: null
    }
  ])
  expect((yield* api.actorViews({ query: { only: "stuck" } })).data).toMatchObject([
    { holder: { id: dead } },
    { misfit: "state" }
  ])

  const when = { concern: ["FrozenActor", "StoppedActor"], type: "Cart.add" } as const
  yield* Alerts.set("actors", { when, notify: { job: Notify } })
  yield* TestSpoor.drain
  expect(told.join()).toMatch(/An actor of type Cart is frozen.*is stopped, since its state cannot be read/)
  expect(told.join()).not.toMatch(/@new|@old/)

  yield* Effect.all([Actors.unfreeze("Cart", "ada@new"), Jobs.cancel(stopped ?? "")])
  expect(yield* concerns).toEqual([])
})

scenario(
  "an actor stays stopped while its message looks again, and no longer once its handler is at work",
  function* () {
    const api = yield* operator
    const stopped = Effect.map(api.concerns(), ({ data }) => data.filter(({ _tag }) => _tag === "StoppedActor").length)
    yield* Effect.scoped(Effect.all([start(carts), Cart.of("a").tell("add", 1), TestSpoor.drain]))
    const [reading, handling] = [Latch.makeUnsafe(true), Latch.makeUnsafe()]
    const slowly = SchemaGetter.transformEffect((stored: Schema.Json) => Effect.as(reading.await, stored))
    const state = Schema.Json.pipe(
      Schema.decodeTo(Schema.Literal("new"), { decode: slowly as never, encode: SchemaGetter.passthrough() })
    )
    const Strict = Actor.make("Cart", { state, initial: "new", messages })
    yield* start(Strict.toLayer({ add: () => handling.await }))
    const id = yield* Strict.of("a").tell("add", 1)
    yield* Effect.andThen(TestSpoor.drain, Jobs.runNow(id))
    expect([(yield* Jobs.get(id)).state, yield* stopped]).toEqual(["pending", 1])

    yield* Effect.all([reading.close, work(), reaches(id, "processing")])
    expect(yield* stopped).toBe(1)
    yield* Effect.all([reading.open, reaches(id, "scheduled"), Cart.of("a").delete()])
    yield* Effect.andThen(Jobs.runNow(id), reaches(id, "processing"))
    yield* TestSpoor.advance("6 seconds")
    expect(yield* stopped).toBe(0)
    yield* handling.open
  }
)

scenario("a frozen actor or group is found behind any number of busy ones", function* () {
  const [api, { schema, sql }] = [yield* operator, yield* store]
  const throttle = Throttle.serial("ledger", { key: (key: string) => key, freeze: true })
  const Post = Job.make("Post", { payload: Schema.String, throttle, maxAttempts: 1 })
  yield* start(
    carts,
    Post.toLayer(() => Effect.fail("no"))
  )
  const [, jobId] = yield* Effect.all([Cart.of("z").tell("add", -1), Post.enqueue("z"), TestSpoor.drain])
  const busy = yield* Jobs.enqueue("Busy", null)
  yield* sql`insert into ${schema}.permits (gate, held, seq, job)
    select left(gate, -1) || n, true, n, ${busy}::uuid from ${schema}.permits, generate_series(1, 6000) n where held`
  const [concerns, stuck] = [yield* api.concerns(), yield* api.actorViews({ query: { only: "stuck" } })]
  yield* sql`delete from ${schema}.permits where job = ${busy}`
  expect(concerns.data.filter(({ _tag }) => _tag.startsWith("Frozen"))).toMatchObject([{ key: "z" }, { key: "z" }])
  expect(stuck.data).toMatchObject([{ key: "z" }])

  const unfreeze = (one: string) => Throttles.unfreeze("ledger", "z", { jobId: one })
  expect([yield* unfreeze(busy), yield* unfreeze(jobId)]).toEqual([false, true])
})

scenario("an unfreeze that names its dead letter, or is sent twice, does not pass over the next one", function* () {
  const http = yield* serve()
  yield* start(carts)
  const [first, , last = ""] = yield* Effect.replicateEffect(Cart.of("a").tell("add", -1), 3)
  const unfreeze = (body: object, headers = {}) =>
    Effect.andThen(
      TestSpoor.drain,
      http.post("/api/actors/unfreeze", { actor_type: "Cart", key: "a", ...body }, headers)
    )
  const replies = yield* Effect.all([
    Effect.replicateEffect(unfreeze({ job_id: first }), 2),
    Effect.replicateEffect(unfreeze({}, { "x-call-id": "one" }), 2)
  ])
  expect(replies.flat().map(({ json }) => json.changed)).toEqual([true, false, true, true])
  expect(yield* Actors.unfreeze("Cart", "a", { jobId: last })).toBe(true)
})

scenario("the messages of an actor with the longest type and key are listed as jobs", function* () {
  const address = { actor: "/".repeat(100), key: "k".repeat(200) }
  const id = yield* cartOf(address.actor).of(address.key).tell("add", 1)
  const { key, name } = Mailbox.keyOf(address)
  const query = { throttle: name, throttleKey: key, throttleRole: "subject" } as const
  expect((yield* (yield* operator).searchJobs({ query })).data).toMatchObject([{ id }])
})

scenario("a read-only operator can reveal a state if they may, and change nothing", function* () {
  yield* Effect.all([start(carts), Cart.of("a").tell("add", 7), TestSpoor.drain])
  const http = yield* serve({ authorize: () => ({ readOnly: true, reveal: true }) })
  const address = { actor_type: "Cart", key: "a" }
  expect((yield* http.post("/api/dashboard/actors/reveal", address)).json).toEqual({ value: 7 })
  expect((yield* http.post("/api/actors/erase", address)).status).toBe(403)
})

// The copies have no events of their own, so this is no `scenario`, which would verify them.
it.live("no view reads the idle actors, or the whole of a long mailbox", () =>
  Effect.gen(function* () {
    const db = yield* store
    const { schema, sql } = db
    yield* start(carts)
    yield* Effect.andThen(Cart.of("idle").tell("add", 1), TestSpoor.drain)
    yield* Effect.forEach(upTo(100), (n) => Cart.of("hot").tell("add", n, n % 2 === 0 ? { delay: "1 day" } : {}))
    yield* multiply(db, 199)
    yield* sql`insert into ${schema}.permits (gate, held, seq, job)
      select gates[1], false, seq, id from ${schema}.jobs where state = 'pending' on conflict do nothing`
    yield* sql`insert into ${schema}.entities
      select (json_populate_record(entity, json_build_object('name', name || n, 'stream', gen_random_uuid()))).*
      from ${schema}.entities entity, generate_series(1, 20000) n where kind = 'actor'`
    yield* sql`analyze ${schema}.jobs, ${schema}.permits, ${schema}.entities`
    const config = yield* db.configs.current(db, "default")

    const read = Effect.map(
      sql<{ readonly rows: number }>`
        select sum(pg_stat_get_xact_tuples_returned(oid))::float8 as rows from pg_class
        where relnamespace = (select oid from pg_namespace where nspname = ${db.schemaName})`,
      ([found]) => found?.rows ?? NaN
    )
    const within = <A, E>(most: number, view: Effect.Effect<A, E>) =>
      Effect.map(Transaction.atomically(db, Effect.all([read, view, read])), ([before, value, after]) => {
        expect(after - before).toBeLessThan(most)
        return value
      })
    const many = { value: 1000, precision: "at_least" }
    const { data } = yield* within(3000, actorViews(db, config, {}))
    expect([data.length, data[0]]).toMatchObject([50, { key: "hot", waiting: many, timers: many }])
    expect((yield* within(100, actorViews(db, config, { prefix: "idle19999" }))).data).toHaveLength(1)
    expect((yield* within(3000, actorViews(db, config, { only: "busy" }))).data).toHaveLength(1)
    expect((yield* within(3000, mailboxView(db, config, { type: "Cart", key: "hot" }))).data).toHaveLength(20)
    expect(yield* within(100, actorsNamed(db, config, "Cart idle777"))).toHaveLength(1)
    expect(yield* within(100, stuckActors(db, config, 20))).toEqual([])
  }).pipe(Effect.scoped, Effect.provide(TestSpoor.layer({ url: databaseUrl })))
)
