import { Cause, Effect, Latch, Schema } from "effect"
import { type JobContext, Jobs, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import {
  eventually,
  openTransaction,
  reaches,
  refusal,
  scenario,
  start,
  stateOf,
  story,
  tables,
  until
} from "../../../support/spoor.ts"
import { after, handle, Script, tally, times } from "./script.ts"

scenario("a sleep ends the run whatever is caught, runs its finalizers, and spends no attempt or time", function* () {
  const { ran, step } = tally()
  const closed: Array<boolean> = []
  yield* handle(function* (job) {
    yield* Effect.addFinalizer(() => Effect.sync(() => closed.push(job.isSuspending())))
    yield* step(job, "before")
    yield* job.sleep("month", "30 days").pipe(
      Effect.onError(() => Effect.ignore(step(job, "compensation"))),
      Effect.catchCause(() => step(job, "fallback")),
      Effect.uninterruptible
    )
    return yield* step(job, "after")
  })
  const id = yield* Script.enqueue("", { maxAttempts: 1, timeout: "1 minute", restart: false })
  yield* Effect.andThen(TestSpoor.drain, after("29 days"))
  expect(yield* Jobs.get(id)).toMatchObject({
    state: "scheduled",
    attempt: 0,
    worker: null,
    waitingOn: { cause: "sleep" }
  })
  yield* after("1 day")
  expect([yield* Script.await(id), ran, closed]).toEqual(["after", ["before", "after"], [true, false]])
  expect((yield* story(id)).join(" ")).toBe(
    "Enqueued Started StepCompleted SleepStarted Suspended BecameDue Started SleepEnded StepCompleted Succeeded"
  )
})

scenario("a suspended job frees its mutex, keeps its serial group, and is not skipped as it wakes", function* () {
  const { ran, step } = tally()
  yield* handle(function* (job, name) {
    yield* step(job, name)
    if (name.endsWith("sleeper")) yield* job.receive("go", Schema.Null)
    yield* step(job, `${name} again`)
  })
  const kinds = {
    mutex: Throttle.mutex("mutex"),
    serial: Throttle.serial("serial"),
    window: Throttle.slidingWindow("window", { limit: 2, per: "1 hour", onLimit: "skip" })
  }
  const sleepers = yield* Effect.forEach(Object.entries(kinds), ([kind, throttle]) =>
    Effect.tap(Script.enqueue(`${kind} sleeper`, { throttle }), Script.enqueue(`${kind} next`, { throttle }))
  )
  yield* TestSpoor.drain
  expect(ran.filter((name) => name.endsWith("next")).toSorted()).toEqual(["mutex next", "window next"])

  yield* Effect.andThen(
    Effect.forEach(sleepers, (id) => Jobs.signal(id, "go")),
    TestSpoor.drain
  )
  expect(ran.indexOf("serial next")).toBeGreaterThan(ran.indexOf("serial sleeper again"))
  expect(yield* Jobs.get(sleepers[2] ?? "")).toMatchObject({ waitingOn: { cause: "postponed" } })
  yield* after("2 hours")
  expect(yield* Effect.forEach(sleepers, stateOf)).toEqual(["succeeded", "succeeded", "succeeded"])
})

scenario("a suspended job can be cancelled, retried and reach its deadline", function* () {
  const { ran, step } = tally()
  yield* handle(function* (job, name) {
    yield* step(job, name)
    return yield* job.receive("go", Schema.String)
  })
  const [cancelled, late] = [yield* Script.enqueue("cancelled"), yield* Script.enqueue("late", { deadline: "1 hour" })]
  yield* TestSpoor.drain
  expect(yield* Jobs.get(late)).toMatchObject({
    state: "waiting",
    waitingOn: { _tag: "Signal", names: ["go"], until: null }
  })
  yield* Effect.andThen(Jobs.cancel(cancelled), after("1 hour"))
  expect(yield* Jobs.get(late)).toMatchObject({ state: "dead_letter", endReason: "deadline" })
  expect([yield* stateOf(cancelled), yield* Jobs.signal(cancelled, "go", "unheard")]).toEqual(["cancelled", false])
  yield* Effect.all([Jobs.retry(cancelled), Jobs.signal(cancelled, "go", "heard"), TestSpoor.drain])
  expect([yield* Script.await(cancelled), ran]).toEqual(["heard", ["cancelled", "late"]])
})

scenario("a job is suspended only once every branch waits, and a wait can end while others work", function* () {
  const { ran, step } = tally()
  const [inStep, outside] = [Latch.makeUnsafe(), Latch.makeUnsafe()]
  yield* handle(function* (job) {
    const working = Effect.all([step(job, "long", inStep.await), outside.await, step(job, "late")])
    const listening = Effect.flatMap(job.receive("early", Schema.String), (name) => step(job, name))
    yield* Effect.all([job.sleep("nap", "1 hour"), working, listening], { concurrency: "unbounded" })
  })
  yield* start(Worker.layer())
  const id = yield* Script.enqueue("")
  yield* eventually(times(id, "SleepStarted"), (count) => count === 1)
  yield* Jobs.signal(id, "early", "heard")
  yield* until(() => ran.includes("heard"))
  yield* inStep.open
  yield* eventually(times(id, "StepCompleted"), (count) => count === 2)
  // Long enough for a director that saw only steps to have suspended the job.
  yield* Effect.andThen(Effect.sleep(60), outside.open)
  yield* reaches(id, "scheduled")
  expect([ran, yield* times(id, "Started")]).toEqual([["long", "heard", "late"], 1])
})

scenario("a branch that never comes to rest outside a step does not keep a job on its worker", function* () {
  yield* handle(function* (job) {
    yield* Effect.timeout(job.sleep("nap", "1 hour"), "1 day")
  })
  yield* start(Worker.layer())
  const id = yield* Script.enqueue("", { timeout: "2 seconds", maxAttempts: 20 })
  yield* reaches(id, "scheduled")
  expect(yield* Jobs.logs(id)).toMatchObject([{ level: "warn", message: expect.stringContaining("outside any step") }])
})

scenario("a step or a receive that is interrupted as it is being stored gives its value to the next try", function* () {
  const { ran, step } = tally()
  const late = Latch.makeUnsafe()
  let interruptions = 0
  const impatient = <A, E>(call: Effect.Effect<A, E>) =>
    Effect.raceFirst(call, Effect.andThen(late.await, Effect.fail("late"))).pipe(
      Effect.catch(() =>
        Effect.andThen(
          Effect.sync(() => (late.closeUnsafe(), interruptions++)),
          call
        )
      )
    )
  yield* handle(function* (job) {
    const word = job.receive("word", Schema.String)
    return [yield* impatient(step(job, "charge")), yield* impatient(word), yield* word]
  })
  const id = yield* Script.enqueue("")
  yield* Effect.all([Jobs.signal(id, "word", "a"), Jobs.signal(id, "word", "b")])
  // Each of the first two writes is held up until its call has been interrupted.
  const { schema, sql } = yield* tables
  const key = (tag: string) => sql`hashtext(${id + tag})`
  yield* sql`
    create function ${schema}.hold() returns trigger language plpgsql
    as 'begin perform pg_advisory_xact_lock(hashtext(new.stream || new.type)); return new; end'`
  yield* sql`create trigger hold before insert on ${schema}.log for each row execute function ${schema}.hold()`
  const holds = yield* Effect.forEach(["StepCompleted", "SignalReceived"], (tag) =>
    openTransaction(sql`select from pg_advisory_xact_lock(${key(tag)})`)
  )
  yield* start(Worker.layer())
  for (const [n, hold] of holds.entries())
    yield* Effect.all([hold.blocksSomeone, late.open, until(() => interruptions > n), hold.commit])
  expect([yield* Script.await(id), ran]).toEqual([["charge", "a", "b"], ["charge"]])
})

scenario(
  "a job that is being suspended at a shutdown is not cut off, and takes no step once its run is over",
  function* () {
    const kept: Array<JobContext> = []
    yield* handle(function* (job, name) {
      kept.push(job)
      if (name === "plain") return
      yield* Effect.ensuring(job.sleep("nap", "1 hour"), Effect.sleep(200))
    })
    yield* Effect.andThen(Script.enqueue("plain"), TestSpoor.drain)
    const refused = yield* Effect.forEach(kept, (job) => Effect.flip(Effect.sandbox(job.sleep("late", 1))))
    expect(refused.map(Cause.squash)).toMatchObject([
      { message: expect.stringContaining("after its handler has ended") }
    ])

    const id = yield* Script.enqueue("", { restart: false })
    yield* Effect.scoped(
      Effect.andThen(
        start(Worker.layer({ shutdownGrace: 0 })),
        until(() => kept[1]?.isSuspending() === true)
      )
    )
    expect(yield* stateOf(id)).toBe("scheduled")
  }
)

scenario("a race goes to what happened first, stays decided, and its losers take and run nothing", function* () {
  const { ran, step } = tally()
  yield* handle(function* (job) {
    const quicker = yield* Effect.race(step(job, "slow", Effect.never), step(job, "quick"))
    const first = yield* Effect.race(
      job.receive("answer", Schema.String),
      Effect.as(job.sleep("limit", "1 hour"), "none")
    )
    yield* job.sleep("later", "1 day")
    return [quicker, first, yield* job.receive("answer", Schema.String)]
  })
  const [early = "", late = ""] = yield* Script.enqueueAll(["", ""])
  yield* Effect.all([TestSpoor.drain, Jobs.signal(early, "answer", "a"), TestSpoor.advance("2 hours")])
  yield* Effect.all([
    Jobs.signal(early, "answer", "b"),
    Jobs.signal(late, "answer", "a"),
    TestSpoor.drain,
    after("1 day")
  ])
  expect(yield* Script.await(early)).toEqual(["quick", "a", "b"])
  expect(yield* Script.await(late)).toEqual(["quick", "none", "a"])
  expect(ran).toEqual(["slow", "quick", "slow", "quick"])
})

scenario("signals are kept, come in order and once each across retries, and a misfit is set aside", function* () {
  yield* handle(function* (job) {
    const numbers = []
    while (numbers.length < 4) {
      numbers.push(yield* job.receive("number", Schema.Int))
      if (numbers.length === job.attempt && job.attempt < 3) yield* Effect.fail("again")
    }
    return numbers
  })
  const id = yield* Script.enqueue("")
  yield* Jobs.signal(id, "other", { text: "nul \0" })
  yield* Effect.forEach([1, "two", 2], (value) => Jobs.signal(id, "number", value))
  const three = Jobs.signal(id, "number", 3, { idempotencyKey: "third" })
  yield* Effect.all([TestSpoor.drain, three, three, Jobs.signal(id, "number", 4), TestSpoor.drain])
  expect(yield* Jobs.get(id)).toMatchObject({ result: [1, 2, 3, 4], attempt: 3, mailbox: ["other"] })
  expect((yield* Jobs.history(id)).filter(({ _tag }) => _tag === "SignalRejected")).toMatchObject([
    { message: "signal: Expected number" }
  ])
  expect([yield* three, yield* Jobs.signal(id, "number", 5)]).toEqual([true, false])
})

scenario("signals keep their order on later runs, although a timer interrupted an earlier receive", function* () {
  yield* handle(function* (job, timer) {
    const word = job.receive("word", Schema.String)
    const hasTimer = job.run === 1 || timer === "on every run"
    const first = yield* hasTimer ? Effect.orElseSucceed(Effect.timeout(word, 200), () => "none") : word
    yield* job.step("send", Schema.Boolean, Effect.orDie(Jobs.signal(job.id, "word", "a")))
    const second = yield* word
    yield* job.sleep("nap", "1 hour")
    return [first, second, yield* word]
  })
  const [again, once] = [
    yield* Script.enqueue("on every run"),
    yield* Script.enqueue("on the first run", { timeout: "3 seconds", maxAttempts: 20 })
  ]
  yield* TestSpoor.drain
  for (const id of [again, once]) for (const word of ["b", "c"]) yield* Jobs.signal(id, "word", word)
  yield* after("1 hour")
  expect(yield* Script.await(again)).toEqual(["none", "a", "b"])
  expect(yield* Script.await(once)).toEqual(["a", "b", "c"])
})

scenario("a receive times out once and for all, unless the job died of that and is retried by hand", function* () {
  yield* handle(function* (job) {
    return yield* job.receive("approval", Schema.String, { timeout: "3 days" })
  })
  const id = yield* Script.enqueue("")
  yield* Effect.andThen(TestSpoor.drain, after("71 hours"))
  expect(yield* Jobs.get(id)).toMatchObject({ waitingOn: { _tag: "Signal", until: expect.any(Date) } })
  yield* after("1 hour")
  expect(yield* Jobs.get(id)).toMatchObject({ state: "dead_letter", attempt: 3, failure: { name: "SignalTimedOut" } })
  yield* Effect.all([Jobs.retry(id), after("1 day"), Jobs.signal(id, "approval", "at last"), TestSpoor.drain])
  expect([yield* Script.await(id), yield* times(id, "SignalTimedOut")]).toEqual(["at last", 1])
})

scenario(
  "a signal in a transaction holds up no worker, and arrives with the commit, in order and in time",
  function* () {
    yield* handle(function* (job) {
      return yield* Effect.replicateEffect(job.receive("word", Schema.String, { timeout: "1 hour" }), 3)
    })
    const id = yield* Script.enqueue("")
    const send = (word: string) => Jobs.signal(id, "word", word, { idempotencyKey: word })
    const open = (word: string) => openTransaction(send(word))
    const [kept, twin, undone] = yield* Effect.all([open("a"), open("a"), open("undone")])
    yield* TestSpoor.drain
    expect(yield* stateOf(id)).toBe("waiting")
    yield* Effect.all([kept.commit, twin.commit, undone.rollback, send("b"), TestSpoor.drain])
    yield* (yield* openTransaction(send("c"))).commit
    // No worker was there to deliver it before the timeout.
    yield* after("2 hours")
    expect(yield* Script.await(id)).toEqual(["a", "b", "c"])
  }
)

scenario(
  "a mailbox has a limit, which never keeps out what the job waits for, and bad signals are refused",
  function* () {
    yield* handle(function* (job) {
      return yield* job.receive("go", Schema.String)
    })
    const id = yield* Script.enqueue("")
    const noise = Jobs.signal(id, "noise")
    const full = { _tag: "MailboxFull", message: `The mailbox of job ${id} is at its limit of 2 waiting signals` }
    const guest = yield* openTransaction(Effect.all([noise, noise, Effect.flip(noise)]))
    expect(guest.value).toMatchObject([true, true, full])
    yield* guest.commit
    expect(yield* Effect.flip(noise)).toMatchObject(full)
    expect(yield* refusal(Jobs.signal(id, "go", { at: new Date() }))).toContain("signal.at")
    expect(yield* refusal(Jobs.signal(id, ""))).toContain("signal name")
    expect(yield* Effect.flip(Jobs.signal("nobody", "go"))).toMatchObject({ _tag: "JobNotFound" })
    yield* Effect.all([TestSpoor.drain, Jobs.signal(id, "go", "through"), TestSpoor.drain])
    expect(yield* Script.await(id)).toBe("through")
  },
  { limits: { signals: 2 } }
)

scenario("a signal that comes as the job is being suspended wakes it", function* () {
  yield* handle(function* (job) {
    yield* Effect.addFinalizer(() =>
      Effect.ignore(job.isSuspending() ? Jobs.signal(job.id, "go", "just then") : Effect.void)
    )
    return yield* job.receive("go", Schema.String)
  })
  const id = yield* Effect.tap(Script.enqueue(""), TestSpoor.drain)
  expect((yield* story(id)).join(" ")).toBe(
    "Enqueued Started SignalSent Suspended Resumed Started SignalReceived Succeeded"
  )
})
