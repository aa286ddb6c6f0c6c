import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Layer, Logger, Schema } from "effect"
import { Actor, Actors, Job, Jobs, Spoor, Worker } from "spoor"
import * as Async from "spoor/promise"
import { TestConnection, TestSpoor } from "spoor/testing"
import { z } from "zod"
import { databaseUrl } from "../../../support/postgres.ts"
import { listed, reaches, refusal, scenario, start, stateOf, story, tables, withSpoor } from "../../../support/spoor.ts"

const Mail = Job.make("Mail", {
  payload: Schema.Struct({
    to: Schema.String,
    sendBy: Schema.optional(Schema.Date),
    cc: Schema.optional(Schema.Array(Schema.String))
  })
})
const Countdown = Job.make("Countdown", { payload: Schema.Number })

const sending = () => Mail.toLayer(() => Effect.void)

/** The message of the assertion that `effect` has to fail. */
const complaint = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.catchDefect(Effect.as(effect, "passed"), (defect) => Effect.succeed(String(defect)))

describe("TestSpoor.layer", () => {
  it.effect("brings its own Postgres, whatever DATABASE_URL says", () =>
    Effect.gen(function* () {
      const id = yield* Mail.enqueue({ to: "ada" })
      yield* TestSpoor.drain
      expect(yield* stateOf(id)).toBe("succeeded")
    }).pipe(
      Effect.provide(sending().pipe(Layer.provideMerge(TestSpoor.layer()), Layer.provideMerge(Logger.layer([])))),
      Effect.provideService(
        ConfigProvider.ConfigProvider,
        ConfigProvider.fromEnv({ env: { DATABASE_URL: "not a URL", NODE_ENV: "production" } })
      )
    )
  )

  scenario("keeps its jobs and its clock to itself, and drops its schema, also after a failure", function* () {
    const { sql } = yield* tables
    const before = yield* TestSpoor.now
    const failure = yield* Effect.gen(function* () {
      yield* Mail.enqueue({ to: "ada" })
      yield* TestSpoor.advance("1 day")
      return yield* Effect.fail({ schema: (yield* Spoor).schema })
    }).pipe(Effect.provide(TestSpoor.layer({ url: databaseUrl })), Effect.flip)

    const schema = "schema" in failure ? failure.schema : yield* Effect.die(failure)
    expect(yield* sql`select from pg_namespace where nspname = ${schema}`).toEqual([])
    expect(yield* listed()).toEqual([])
    expect(+(yield* TestSpoor.now) - +before).toBeLessThan(3_600_000)
  })

  it.effect("lets a worker and `run` work under Effect's test clock", () =>
    Effect.gen(function* () {
      yield* start(sending(), Worker.layer())
      const id = yield* Mail.enqueue({ to: "ada" }, { delay: "1 day" })
      yield* Mail.run({ to: "bob" })
      yield* TestSpoor.advance("1 day")
      yield* Mail.await(id)
      expect(yield* stateOf(id)).toBe("succeeded")
    }).pipe(withSpoor())
  )
})

describe("advance", () => {
  scenario("adds up, and dates what happens next", function* () {
    const before = yield* TestSpoor.now
    yield* Effect.all([TestSpoor.advance("400 days"), TestSpoor.advance("1 hour")])
    const { enqueuedAt } = yield* Jobs.get(yield* Mail.enqueue({ to: "ada" }))
    expect(Math.floor((+enqueuedAt - +before) / 3_600_000)).toBe(400 * 24 + 1)
  })

  scenario("does not go back", function* () {
    for (const duration of [-1, "soon"])
      expect(yield* refusal(TestSpoor.advance(duration as never))).toMatch(/^duration: /)
  })

  scenario("costs a running worker neither its lease nor its jobs", function* () {
    yield* start(
      Mail.toLayer(() => Effect.never),
      Countdown.toLayer(() => Effect.void),
      Worker.layer({ shutdownGrace: 0 })
    )
    const { id } = yield* reaches(yield* Mail.enqueue({ to: "ada" }), "processing")
    const later = yield* Countdown.enqueue(0, { delay: "1 day" })
    yield* TestSpoor.advance("1 day")
    yield* Countdown.await(later)
    expect(yield* story(id)).toEqual(["Enqueued", "Started"])
  })
})

describe("drain", () => {
  scenario("runs jobs one at a time, with those that they enqueue", function* () {
    const seen: Array<number> = []
    yield* start(
      Countdown.toLayer(
        Effect.fnUntraced(function* (n) {
          seen.push(n)
          if (n % 10 > 0) yield* Countdown.enqueue(n - 1)
          seen.push(n)
        })
      )
    )
    yield* Countdown.enqueueAll([12, 21])
    yield* TestSpoor.drain
    expect(seen).toEqual([12, 21, 11, 20, 10].flatMap((n) => [n, n]))
  })

  scenario("leaves what is not due or has no handler, and leaves no worker behind", function* () {
    yield* start(sending())
    const ids = [yield* Mail.enqueue({ to: "ada" }, { delay: "1 hour" }), yield* Countdown.enqueue(0)]
    yield* TestSpoor.drain
    expect(yield* Effect.forEach(ids, stateOf)).toEqual(["scheduled", "pending"])
    expect((yield* Jobs.get(yield* Mail.enqueue({ to: "bob" }))).waitingOn).toEqual({ _tag: "NoWorker" })
  })

  scenario("follows Spoor.withProject", function* () {
    yield* start(Countdown.toLayer((n) => (n > 0 ? Countdown.enqueue(n - 1) : Effect.void)))
    const ours = yield* Countdown.enqueue(0)
    const theirs = yield* Spoor.withProject("shop")(
      Effect.all([Countdown.enqueue(1), TestSpoor.drain]).pipe(Effect.andThen(TestSpoor.enqueued(Countdown)))
    )
    expect(theirs).toMatchObject([{ state: "succeeded" }, { state: "succeeded" }])
    expect(yield* listed({ state: "pending" })).toEqual([ours])
  })
})

describe("assertions", () => {
  const sendBy = new Date(86_400_000)
  const mails = Effect.all([
    Mail.enqueue({ to: "ada", sendBy, cc: ["x", "y"] }),
    Countdown.enqueue(1),
    Effect.tap(Mail.enqueue({ to: "bob" }, { queue: "slow" }), Jobs.cancel)
  ])

  scenario("enqueued gives one type's jobs in any state, oldest first, decoded", function* () {
    const [ada, , bob] = yield* mails
    expect(yield* TestSpoor.enqueued(Mail)).toMatchObject([
      { id: ada, state: "pending", payload: { to: "ada", sendBy } },
      { id: bob, state: "cancelled", payload: { to: "bob" } }
    ])
    const Ping = Job.make("Ping")
    expect(yield* TestSpoor.enqueued(Ping)).toEqual([])
    yield* Ping.enqueueAll(Array.from<void>({ length: 60 }))
    expect(yield* TestSpoor.enqueued(Ping)).toHaveLength(60)
  })

  scenario("assertEnqueued gives the job that has the given fields", function* () {
    const [ada, one, bob] = yield* mails
    expect((yield* TestSpoor.assertEnqueued(Mail)).id).toBe(ada)
    expect((yield* TestSpoor.assertEnqueued(Mail, { payload: { sendBy: new Date(+sendBy), cc: ["x", "y"] } })).id).toBe(
      ada
    )
    expect((yield* TestSpoor.assertEnqueued(Mail, { queue: "slow", payload: { to: "bob" } })).id).toBe(bob)
    expect((yield* TestSpoor.assertEnqueued(Countdown, { payload: 1 })).id).toBe(one)
  })

  scenario("assertEnqueued fails unless one job has them all, and shows what there is", function* () {
    yield* mails
    const misses = [
      { payload: { to: "eve" } },
      { payload: { to: "ada" }, queue: "slow" },
      { payload: { sendBy: new Date(0) } },
      { payload: { cc: ["x"] } }
    ]
    for (const match of misses) {
      expect(yield* complaint(TestSpoor.assertEnqueued(Mail, match))).toMatch(
        /^AssertionError.*Expected a Mail job[^]*ada[^]*bob/
      )
      yield* TestSpoor.assertNotEnqueued(Mail, match)
    }
  })

  scenario("assertEnqueued shows the field that did not match", function* () {
    yield* Countdown.enqueue(1, { priority: 4711 })
    expect(yield* complaint(TestSpoor.assertEnqueued(Countdown, { priority: 2 }))).toContain("4711")
  })

  scenario("assertNotEnqueued fails, and shows the job, if one matches", function* () {
    yield* TestSpoor.assertNotEnqueued(Mail)
    yield* mails
    expect(yield* complaint(TestSpoor.assertNotEnqueued(Mail, { queue: "slow" }))).toMatch(
      /Expected no Mail job[^]*bob/
    )
    expect(yield* refusal(TestSpoor.assertNotEnqueued(Mail, { queu: "slow" } as never))).toMatch("match.queu: Unknown")
  })
})

describe("a test's ask", () => {
  const messages = { add: { payload: Schema.Int, success: Schema.Int } }
  const Sum = Actor.make("Sum", { state: Schema.Int, initial: 0, messages })
  const Relay = Job.make("Relay", { success: Schema.Int })

  scenario(
    "drains, also beside another and by name, and a handler's does not",
    function* () {
      yield* start(
        Sum.toLayer({ add: (n, { setState, state }) => Effect.as(setState(state + n), state + n) }),
        Relay.toLayer(() => Sum.of("a").ask("add", 10))
      )
      const asks = ["a", "b", "c"].map((key, n) => Sum.of(key).ask("add", n + 1))
      expect(yield* Effect.timeout(Effect.all(asks, { concurrency: "unbounded" }), "10 seconds")).toEqual([1, 2, 3])
      const relayed = yield* Relay.enqueue()
      expect(yield* Actors.ask("Sum", "b", "add", 5)).toBe(7)
      expect(yield* Jobs.get(relayed)).toMatchObject({ state: "succeeded", result: 11 })
    },
    { url: databaseUrl }
  )

  it("drains in async code", async () => {
    await using spoor = await TestConnection.connect({ url: databaseUrl })
    const Echo = Async.Actor.make("Echo", {
      state: z.null(),
      initial: null,
      messages: { say: { success: z.string() } }
    })
    await spoor.handle([Echo.handle({ say: (_, { key }) => key })])
    expect(await spoor.actor(Echo, "hi").ask("say", undefined, { signal: AbortSignal.timeout(10_000) })).toBe("hi")
  })
})
