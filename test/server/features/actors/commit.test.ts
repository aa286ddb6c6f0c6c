/** A message takes effect once: its state and its sends commit with its success, or not at all. */
import { Effect, Fiber, Latch, Layer, Option, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Actor, type ActorContext, Flow, Job, Jobs, Retry, type Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import {
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  stateOf,
  story,
  tables,
  until
} from "../../../support/spoor.ts"
import { limit } from "../projects/steps.ts"
import { Account, accounts, work } from "./bank.ts"

const Mail = Job.make("Mail", { payload: Schema.String })
const mail = (text: string) => Mail.enqueue(text)
const mails = Effect.map(TestSpoor.enqueued(Mail), (jobs) => jobs.map(({ payload }) => payload))

const Notes = Schema.mutable(Schema.Array(Schema.String))
type Act = (actor: ActorContext<Array<string>>) => Effect.Effect<unknown, unknown, Spoor>

/** An actor type whose one message adds its payload to the state, and then does what the test says. */
const notebook = (
  act: Act,
  options: Omit<Job.Options<Job.Codec, Job.Codec, Job.Codec>, "payload" | "success" | "error"> = {}
) => {
  const note = { payload: Schema.String, maxAttempts: 1, ...options }
  const Notebook = Actor.make("Notebook", { state: Notes, initial: [], messages: { note } })
  const layer = Notebook.toLayer({
    note: (text, actor) => Effect.asVoid(Effect.andThen(actor.setState([...actor.state, text]), () => act(actor)))
  })
  return { layer, a: Notebook.of("a"), b: Notebook.of("b") }
}

const twice = { maxAttempts: 2, retry: Retry.delays([0]) }

/** The ways in which a success is recorded. */
const ways: Record<string, { send?: (text: string) => ReturnType<Act>; options: object }> = {
  "in one statement, since it sends nothing": { options: {} },
  "with the others": { send: mail, options: {} },
  "alone, for a send with a key": { send: (text: string) => Mail.enqueue(text, { unique: true }), options: {} },
  "in its own transaction": { send: mail, options: { transactional: true } }
}

describe.each(Object.entries(ways))("a message that commits %s", (_, { options, ...way }) => {
  const { send = () => Effect.void } = way
  const sent = (...texts: ReadonlyArray<string>) => (way.send ? texts : [])

  scenario("shows nothing before its success, and nothing of an attempt that failed", function* () {
    const [seen, go] = [[] as Array<number>, yield* Latch.make()]
    const { a, layer } = notebook(
      Effect.fnUntraced(function* ({ attempt, state }) {
        yield* send(`attempt ${attempt}`)
        seen.push(state.length)
        yield* attempt === 1 ? Effect.fail("not yet") : go.await
      }),
      { ...options, ...twice }
    )
    yield* Effect.andThen(start(layer), work())
    const id = yield* a.tell("note", "x")
    yield* until(() => seen.length === 2)
    expect([seen, yield* a.state(), yield* mails]).toEqual([[1, 1], [], []])
    yield* Effect.andThen(go.open, a.await("note", id))
    expect([yield* a.state(), yield* mails]).toEqual([["x"], sent("attempt 2")])
  })

  scenario("writes nothing from a run that has lost its lease", function* () {
    const { schema, sql } = yield* tables
    const superseded = yield* Latch.make()
    let runs = 0
    const { a, layer } = notebook(
      ({ run }) =>
        Effect.andThen(++runs === 1 ? Effect.uninterruptible(superseded.await) : Effect.void, send(`run ${run}`)),
      options
    )
    yield* start(Layer.provide(Worker.layer(), layer))
    const id = yield* a.tell("note", "x")
    yield* until(() => runs === 1)
    yield* sql`delete from ${schema}.workers`
    yield* start(Worker.layer({ polling: { max: "1 second" } }))
    yield* a.await("note", id)
    yield* superseded.open
    yield* eventually(story(id), (events) => events.includes("OutcomeRefused"))
    expect([(yield* a.history()).length, yield* a.state(), yield* mails]).toEqual([1, ["x"], sent("run 2")])
  })

  scenario("applies nothing twice when the reply to its commit is lost", function* () {
    const proxy = yield* startProxy()
    const { a, layer } = notebook(({ state }) => send(state.join()), options)
    const wroteState = (statements: ReadonlyArray<string>) =>
      statements
        .slice(statements.findLastIndex((sql) => /^begin/i.test(sql)))
        .some((sql) => /insert into \S+entities/.test(sql))
    const { run } = yield* startPeer({ url: proxy.url })
    yield* run(Layer.build(Layer.provide(Worker.layer({ polling: { max: 25 } }), layer)))
    yield* a.ask("note", "x")
    const dropped = proxy.dropReplyTo((sql, link) =>
      link.isInTransaction ? /^commit/i.test(sql) && wroteState(link.statements) : wroteState([sql])
    )
    const id = yield* a.tell("note", "y")
    yield* dropped
    yield* a.ask("note", "z")
    expect([yield* a.state(), yield* mails]).toEqual([["x", "y", "z"], sent("x", "x,y", "x,y,z")])
    expect((yield* story(id)).filter((tag) => tag === "Started")).toHaveLength(1)
  })

  for (const [ending, state] of [
    ["cancelled", "cancelled"],
    ["timed out", "dead_letter"]
  ] as const) {
    scenario(`leaves nothing if it is ${ending}, and takes effect once when it is retried by hand`, function* () {
      let runs = 0
      const { a, layer } = notebook(
        ({ run }) => Effect.andThen(send(`run ${run}`), () => (++runs === 1 ? Effect.never : Effect.void)),
        { ...options, ...(ending === "timed out" && { timeout: 1000 }) }
      )
      yield* Effect.andThen(start(layer), work())
      const id = yield* a.tell("note", "x")
      yield* until(() => runs === 1)
      if (ending === "cancelled") yield* Jobs.cancel(id)
      yield* reaches(id, state)
      expect([yield* a.state(), yield* mails]).toEqual([[], []])
      yield* Effect.andThen(Jobs.retry(id), a.await("note", id))
      yield* Effect.ignore(Jobs.retry(id))
      yield* a.ask("note", "y")
      expect([yield* a.state(), yield* mails]).toEqual([["x", "y"], sent("run 2", "run 1")])
    })
  }

  scenario("runs again, without an attempt, if its state is deleted meanwhile", function* () {
    const [go, seen] = [yield* Latch.make(true), [] as Array<string>]
    const { a, layer } = notebook(
      ({ state }) => Effect.andThen(send(state.join()), () => (seen.push(state.join()), go.await)),
      options
    )
    yield* Effect.andThen(start(layer), work())
    yield* Effect.andThen(a.ask("note", "old"), go.close)
    const id = yield* a.tell("note", "new")
    yield* until(() => seen.length === 2)
    expect(yield* a.delete()).toBe(true)
    yield* Effect.andThen(go.open, a.await("note", id))
    expect([yield* a.state(), yield* mails]).toEqual([["new"], sent("old", "new")])
  })
})

scenario("a message that others wait for commits by the rules, and releases them", function* () {
  yield* start(accounts)
  const id = yield* Account.of("a").tell("transfer", { to: "b", cents: 4 })
  const follower = yield* Mail.enqueue("done", { after: id })
  yield* TestSpoor.drain
  expect([yield* Account.of("b").state(), yield* stateOf(follower)]).toEqual([{ balance: 4 }, "pending"])
})

scenario("a flow, a job with a chosen id and one that follows it wait for the commit too", function* () {
  const id = crypto.randomUUID()
  const { a, layer } = notebook(
    Effect.fnUntraced(function* ({ attempt }) {
      yield* Mail.enqueue(`chosen ${attempt}`, { id })
      yield* Mail.enqueue(`chosen ${attempt}`, { id })
      yield* Flow.enqueue(Flow.batch(Flow.jobs(Mail, [`member ${attempt}`])), { after: id })
      if (attempt === 1) yield* Effect.fail("not yet")
    }),
    twice
  )
  yield* Effect.all([start(layer), a.tell("note", "x"), TestSpoor.drain])
  expect(yield* mails).toEqual(["chosen 2", "member 2"])
})

const full = Throttle.fixedWindow("full", { limit: 0, per: "1 day", onLimit: "refuse" })

scenario("a send that is refused fails its own attempt with that error, and no other", function* () {
  const Notebook = Actor.make("Notebook", { state: Schema.Int, initial: 0, messages: { send: { maxAttempts: 1 } } })
  const options = { duplicate: { idempotencyKey: "taken" }, limited: { throttle: full }, fine: {} }
  const [go, arrived] = [yield* Latch.make(), new Set<string>()]
  const send = Effect.fnUntraced(function* (_: void, { key, setState }: ActorContext<number>) {
    yield* Effect.all([setState(1), Mail.enqueue(`before ${key}`), Mail.enqueue(key, options[key as "fine"])])
    arrived.add(key)
    yield* go.await
  })
  yield* Effect.andThen(start(Notebook.toLayer({ send })), work())
  const all = Object.keys(options).map((key) => Notebook.of(key))
  const [duplicate = "", limited = "", fine = ""] = yield* Effect.forEach(all, (one) => one.tell("send"))
  yield* Effect.andThen(
    until(() => arrived.size === 3),
    Effect.andThen(Mail.enqueue("first", { idempotencyKey: "taken" }), go.open)
  )
  expect((yield* reaches(duplicate, "dead_letter")).failure?.name).toBe("IdempotencyConflict")
  expect((yield* reaches(limited, "dead_letter")).failure?.name).toBe("ThrottleRefused")
  yield* reaches(fine, "succeeded")
  expect(yield* Effect.forEach(all, (one) => one.state())).toEqual([0, 0, 1])
  expect(yield* mails).toEqual(["first", "before fine", "fine"])
})

scenario("a send that the quota refuses at the commit fails its attempt, and leaves no state", function* () {
  const { a, layer } = notebook(() => Effect.all([mail("within"), mail("beyond")]))
  yield* limit({ jobsPerDay: 2 })
  const [, id] = yield* Effect.all([start(layer), a.tell("note", "x"), TestSpoor.drain])
  expect([(yield* Jobs.get(id)).failure?.name, yield* a.state(), yield* mails]).toEqual(["QuotaExceeded", [], []])
})

scenario("a duplicate send gets the first job's id, or a conflict that the handler can catch", function* () {
  const first = yield* Mail.enqueue("first", { idempotencyKey: "taken" })
  const { a, layer } = notebook(
    Effect.fnUntraced(function* ({ setState }) {
      const skipped = yield* Mail.enqueue("again", { idempotencyKey: "taken", onDuplicate: "skip" })
      const conflict = yield* Effect.flip(Mail.enqueue("again", { idempotencyKey: "taken" }))
      const twins = yield* Effect.replicateEffect(Mail.enqueue("twin", { unique: true }), 2)
      yield* setState([skipped, conflict._tag, ...twins])
    })
  )
  yield* Effect.all([start(layer), a.tell("note", "x"), TestSpoor.drain])
  const twin = (yield* listed({ type: "Mail" })).find((id) => id !== first)
  expect([yield* a.state(), yield* mails]).toEqual([
    [first, "IdempotencyConflict", twin, twin],
    ["first", "twin"]
  ])
})

for (const keepsId of [true, false]) {
  scenario(
    `a send that becomes a duplicate ${keepsId ? "reruns a message that keeps its id" : "is just skipped"}`,
    function* () {
      const [go, send] = [yield* Latch.make(), Mail.enqueue("twin", { unique: true })]
      let runs = 0
      const { a, layer } = notebook(
        Effect.fnUntraced(function* ({ setState }) {
          const [, id] = yield* Effect.all([mail("beside"), send])
          if (keepsId) yield* setState([id])
          runs++
          yield* go.await
        })
      )
      yield* Effect.andThen(start(layer), work())
      const id = yield* a.tell("note", "x")
      yield* until(() => runs === 1)
      const first = yield* send
      yield* Effect.andThen(go.open, a.await("note", id))
      expect([runs, yield* a.state(), yield* mails]).toEqual([
        keepsId ? 2 : 1,
        [keepsId ? first : "x"],
        ["twin", "beside"]
      ])
    }
  )
}

scenario("a send that outlives its failed handler is refused", function* () {
  const [go, late] = [yield* Latch.make(), [] as Array<Fiber.Fiber<unknown, unknown>>]
  const { a, layer } = notebook(() =>
    Effect.flatMap(
      Effect.forkDetach(Effect.andThen(go.await, mail("late"))),
      (fiber) => (late.push(fiber), Effect.fail("no"))
    )
  )
  yield* Effect.all([start(layer), a.tell("note", "x"), TestSpoor.drain, go.open])
  expect(String(yield* Effect.exit(Fiber.joinAll(late)))).toMatch(/Mail was sent after its handler had ended/)
  expect(yield* mails).toEqual([])
})

scenario("a handler's own transaction can send in a step, or within that of a transactional message", function* () {
  const sql = yield* SqlClient
  const inStep = notebook((actor) => actor.step("s", Schema.String, sql.withTransaction(mail("step"))))
  const nested = notebook(() => sql.withTransaction(mail("nested")), { transactional: true })
  for (const { a, layer } of [inStep, nested])
    yield* Effect.provide(Effect.andThen(a.tell("note", "x"), TestSpoor.drain), layer)
  expect(yield* mails).toEqual(["step", "nested"])
})

scenario("a send whose key a caller's transaction holds delays only its own message", function* () {
  const open = yield* openTransaction(Mail.enqueue("held", { idempotencyKey: "held" }))
  const { a, b, layer } = notebook(({ key }) => Mail.enqueue(key, key === "a" ? { idempotencyKey: "held" } : {}))
  yield* Effect.andThen(start(layer), work())
  const id = yield* a.tell("note", "x")
  yield* open.blocksSomeone
  yield* b.ask("note", "y")
  yield* Effect.andThen(open.rollback, a.await("note", id))
  expect(yield* mails).toEqual(["b", "a"])
})

scenario("a change in place is never stored, and reaches no later message or actor", function* () {
  const Notebook = Actor.make("Notebook", {
    state: Notes,
    initial: [],
    messages: { scribble: { success: Notes }, setAndScribble: {} }
  })
  const layer = Notebook.toLayer({
    scribble: (_, { state }) => Effect.sync(() => (state.push("scribble"), state)),
    setAndScribble: (_, actor) => Effect.map(actor.setState(["set"]), () => void actor.state.push("scribble"))
  })
  yield* Effect.andThen(start(layer), work())
  const a = Notebook.of("a")
  expect([yield* a.ask("scribble"), yield* a.ask("scribble")]).toEqual([["scribble"], ["scribble"]])
  yield* a.ask("setAndScribble")
  expect([yield* a.ask("scribble"), yield* a.state()]).toEqual([["set", "scribble"], ["set"]])
})

scenario("middleware that calls the handler again does not keep what its failed call did", function* () {
  let calls = 0
  const { a, layer } = notebook(
    () => Effect.andThen(Mail.enqueue(`call ${++calls}`), calls === 1 ? Effect.fail("no") : Effect.void),
    {
      middleware: [{ handler: (next) => Effect.retry(next, { times: 1 }) }]
    }
  )
  yield* Effect.all([start(layer), a.tell("note", "x"), TestSpoor.drain])
  expect([yield* a.state(), yield* mails]).toEqual([["x"], ["call 2"]])
})

scenario("a handler that resumes from the top changes its state and sends once", function* () {
  const { a, layer } = notebook((actor) => Effect.andThen(Mail.enqueue("once"), actor.sleep("nap", "1 hour")))
  yield* Effect.all([start(layer), a.tell("note", "x"), a.tell("note", "y"), TestSpoor.drain])
  expect([yield* a.state(), yield* mails]).toEqual([[], []])
  yield* Effect.andThen(TestSpoor.advance("1 hour"), TestSpoor.drain)
  expect([yield* a.state(), yield* mails]).toEqual([["x"], ["once"]])
})

const mistakes: Record<string, readonly [Act, RegExp]> = {
  "setState in a step": [(actor) => actor.step("s", Schema.Void, actor.setState([])), /setState inside the step "s"/],
  "a send in a step": [(actor) => actor.step("s", Schema.String, Mail.enqueue("")), /Sending Mail inside the step "s"/],
  "a send in the handler's own transaction": [
    () => Effect.flatMap(Effect.serviceOption(SqlClient), (sql) => Option.getOrThrow(sql).withTransaction(mail(""))),
    /Sending Mail in a transaction that the handler has opened/
  ],
  "awaiting a send": [() => Mail.run(""), /is stored only when this message succeeds/],
  "a state that does not fit": [(actor) => actor.setState([1 as never]), /^state\[0\]: Expected string/],
  "a state that is too large": [(actor) => actor.setState(["x".repeat(2000)]), /^state: .* over the limit of 1024/]
}

for (const [mistake, [act, message]] of Object.entries(mistakes)) {
  scenario(
    `${mistake} is refused, and not retried`,
    function* () {
      const { a, layer } = notebook(act, twice)
      const [, id] = yield* Effect.all([start(layer), a.tell("note", "x"), TestSpoor.drain])
      const { attempt, failure, state } = yield* Jobs.get(id)
      expect([state, attempt, yield* a.state(), yield* mails]).toEqual(["dead_letter", 1, [], []])
      expect(failure?.message).toMatch(message)
    },
    { limits: { payloadBytes: 1024 } }
  )
}

scenario("the messages of one claim share the read of their states, and a write", function* () {
  const proxy = yield* startProxy()
  const keys = Array.from({ length: 12 }, (_, n) => `k${n}`)
  yield* Effect.forEach(keys, (key) => Account.of(key).tell("deposit", 1))
  const { run } = yield* startPeer({ url: proxy.url })
  yield* run(start(accounts))
  yield* run(start(Worker.layer({ concurrency: 12 })))
  yield* eventually(listed({ state: "succeeded" }), (ids) => ids.length === 12)
  const count = (pattern: RegExp) => proxy.statements().filter((sql) => pattern.test(sql)).length
  expect(count(/wanted \(id, name\)[^]*limit 1\s+\) entity/)).toBe(1)
  expect(count(/wanted \(id, name\)[^]*limit 1 for update/)).toBeLessThanOrEqual(3)
})

scenario("an outage while a message reads its state costs it no attempt", function* () {
  const proxy = yield* startProxy()
  const { a, layer } = notebook(() => Effect.void)
  yield* startPeer({ url: proxy.url }, Layer.provide(Worker.layer({ polling: { max: 25 } }), layer))
  yield* a.ask("note", "x")
  const dropped = proxy.dropReplyTo(/wanted \(id, name\)/)
  const id = yield* a.tell("note", "y")
  yield* Effect.all([dropped, a.await("note", id)])
  expect([yield* story(id), yield* a.state()]).toEqual([expect.arrayContaining(["Snoozed"]), ["x", "y"]])
})

scenario("transfers between accounts on two workers conserve the total, and each changes a state once", function* () {
  yield* startPeer({}, Layer.provide(Worker.layer({ polling: { max: 25 } }), accounts))
  yield* Effect.andThen(start(accounts), work())
  const keys = ["a", "b", "c", "d", "e"]
  const transfers = Array.from({ length: 100 }, (_, n) => ({
    from: keys[n % 5] ?? "",
    to: keys[(n * n) % 5] ?? "",
    cents: n + 1
  }))
  yield* Effect.forEach(transfers, ({ from, ...rest }) => Account.of(from).tell("transfer", rest), { concurrency: 10 })
  const ids = yield* eventually(listed({ state: "succeeded" }), (all) => all.length === 200)
  const balanceOf = (key: string) =>
    transfers.reduce((sum, { cents, from, to }) => sum + (to === key ? cents : 0) - (from === key ? cents : 0), 0)
  expect(yield* Effect.forEach(keys, (key) => Account.of(key).state())).toEqual(
    keys.map((key) => ({ balance: balanceOf(key) }))
  )
  const changes = yield* Effect.forEach(keys, (key) => Account.of(key).history())
  expect(
    changes
      .flat()
      .flatMap(({ jobId }) => jobId ?? [])
      .toSorted()
  ).toEqual(ids.toSorted())
})
