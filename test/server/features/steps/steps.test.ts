import { Effect, Latch, Schema, Tracer } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Job, type JobContext, Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { reaches, scenario, start, story, tables, until } from "../../../support/spoor.ts"
import { execute } from "../../engine/jobs/internals.ts"
import { after, handle, Script, tally, times } from "./script.ts"

scenario("a retry gets the results of finished steps back as they were, and runs only the others", function* () {
  const { ran, step } = tally()
  const Rich = Schema.Struct({ at: Schema.Date, big: Schema.BigInt, text: Schema.String })
  const rich = { at: new Date(5), big: 2n ** 70n, text: "nul \0" }
  const seen: Array<unknown> = []
  yield* handle(function* (job) {
    seen.push(
      yield* job.step("rich", Rich, Effect.succeed(rich)),
      yield* job.step("void", Schema.Void, Effect.succeed(1))
    )
    for (const n of [1, 2]) yield* step(job, `loop ${n}`)
    const mendsItself = Effect.suspend(() => (ran.length < 4 ? Effect.fail("once") : Effect.void))
    yield* Effect.retry(step(job, "mends", mendsItself), { times: 1 })
    return yield* step(job, "flaky", job.attempt === 1 ? Effect.fail("down") : Effect.void)
  })
  const id = yield* Script.enqueue("")
  yield* TestSpoor.drain
  expect(yield* Script.await(id)).toBe("flaky")
  expect(ran).toEqual(["loop 1", "loop 2", "mends", "mends", "flaky", "flaky"])
  expect(seen).toEqual([rich, undefined, rich, undefined])
  expect((yield* Jobs.history(id)).filter(({ _tag }) => _tag === "StepFailed")).toMatchObject([
    { name: "mends" },
    { name: "flaky", failure: { message: "down" } }
  ])
})

scenario("concurrent steps share a commit, and those that finished are kept when a sibling fails", function* () {
  const { ran, step } = tally()
  const names = Array.from({ length: 20 }, (_, n) => `part ${n}`)
  yield* handle(function* (job) {
    const failing = Effect.andThen(
      until(() => ran.length >= 20),
      job.attempt === 1 ? Effect.fail("no") : Effect.void
    )
    const parts = Effect.forEach(names, (name) => step(job, name), { concurrency: "unbounded" })
    return (yield* Effect.all([parts, failing], { concurrency: 2 }))[0]
  })
  const id = yield* Script.enqueue("")
  yield* TestSpoor.drain
  expect([yield* Script.await(id), ran, (yield* Jobs.get(id)).attempt]).toEqual([names, names, 2])
  const { schema, sql } = yield* tables
  expect(yield* sql`select distinct tx::text from ${schema}.events where type = 'StepCompleted'`).toHaveLength(1)
})

scenario("a step's timeout is an event, stands while the attempt lasts, and is tried again by the next", function* () {
  let tries = 0
  const slow = Effect.suspend(() => (++tries === 1 ? Effect.never : Effect.succeed("done")))
  const seen: Array<string> = []
  yield* handle(function* (job) {
    const result = job.step("slow", Schema.String, slow, { timeout: 20 })
    seen.push(yield* Effect.catchTag(result, "StepTimedOut", (error) => Effect.succeed(error.message)))
    yield* job.sleep("nap", "1 hour")
    if (job.attempt === 1) yield* Effect.fail("again")
  })
  const id = yield* Script.enqueue("")
  yield* Effect.andThen(TestSpoor.drain, after("1 hour"))
  const message = 'Step "slow" reached its timeout of 20 ms'
  expect(seen).toEqual([message, message, "done"])
  expect((yield* Jobs.history(id))[2]).toMatchObject({ _tag: "StepTimedOut", name: "slow", timeout: 20 })
})

const nothing = (job: JobContext, name: string) => job.step(name, Schema.Void, Effect.void)

const misuses: Record<string, (job: JobContext) => Effect.Effect<unknown, unknown, SqlClient>> = {
  'The step name "a" is used twice in one run': (job) =>
    Effect.ignore(Effect.andThen(nothing(job, "a"), job.sleep("a", 1))),
  'What was stored for "a" no longer fits its schema: result.n: Expected string': (job) =>
    job.attempt === 1
      ? Effect.andThen(job.step("a", Schema.Json, Effect.succeed({ n: 1 })), Effect.fail("deploy"))
      : job.step("a", Schema.Struct({ n: Schema.String }), Effect.succeed({ n: "" })),
  'job.sleep("a") does not fit what an earlier run stored under that name: StepCompleted': (job) =>
    job.attempt === 1 ? Effect.andThen(nothing(job, "a"), Effect.fail("deploy")) : job.sleep("a", 1),
  'Step "a" gave something that cannot be stored: result: 202 bytes is over the limit of 100': (job) =>
    job.step("a", Schema.String, Effect.succeed("x".repeat(200))),
  'job.sleep("b") cannot be used inside another step, "a"': (job) => job.step("a", Schema.Void, job.sleep("b", 1)),
  'job.step("a") cannot be used inside a transaction': (job) =>
    SqlClient.use((sql) => sql.withTransaction(nothing(job, "a"))),
  "A job can have 3 steps": (job) => Effect.forEach(["a", "b", "c", "d"], (name) => nothing(job, name)),
  "job.step name: Expected 1 to 200 characters": (job) => nothing(job, ""),
  "job.sleep duration: Expected a duration": (job) => job.sleep("a", Number.NaN),
  "job.receive options.timeot: Unknown field": (job) => job.receive("a", Schema.Void, { timeot: 1 } as never),
  "job.step: Expected an Effect": (job) => job.step("a", Schema.Void, (() => Effect.void) as never),
  "job.step: Expected a Schema": (job) => job.step("a", Effect.void as never, Effect.void)
}

scenario(
  "misuse makes a dead letter at once, and says what was wrong",
  function* () {
    const Atomic = Job.make("Atomic", { payload: Schema.Int, transactional: true })
    const calls = (job: JobContext) => [nothing(job, "a"), job.sleep("a", 1), job.receive("a", Schema.Void)]
    yield* start(Atomic.toLayer((n, job) => calls(job)[n] ?? Effect.void))
    yield* handle(function* (job, message) {
      yield* misuses[message]?.(job) ?? Effect.void
    })
    const ids = [...(yield* Script.enqueueAll(Object.keys(misuses))), ...(yield* Atomic.enqueueAll([0, 1, 2]))]
    yield* TestSpoor.drain
    for (const [n, id] of ids.entries()) {
      const message = expect.stringContaining(Object.keys(misuses)[n] ?? "cannot be used in a transactional job")
      expect(yield* Jobs.get(id)).toMatchObject({
        endReason: "permanent_failure",
        failure: { name: "InvalidStep", message }
      })
    }
  },
  { limits: { steps: 3, payloadBytes: 100 } }
)

scenario("a run that has been superseded cannot record a step, and goes no further", function* () {
  const { ran, step } = tally()
  const latch = Latch.makeUnsafe()
  const ended: Array<number> = []
  yield* handle(function* (job) {
    yield* Effect.addFinalizer(() => Effect.sync(() => ended.push(job.run)))
    yield* Effect.catchCause(step(job, "first", job.run === 1 ? latch.await : Effect.void), () => Effect.void)
    yield* step(job, `second in run ${job.run}`)
  })
  yield* start(Worker.layer())
  const id = yield* Script.enqueue("")
  yield* until(() => ran.length === 1)
  yield* execute([{ id, command: { _tag: "Lose", run: 1 } }])
  yield* reaches(id, "succeeded")
  yield* Effect.andThen(
    latch.open,
    until(() => ended.length === 2)
  )
  expect(ran).toEqual(["first", "first", "second in run 2"])
  expect(yield* times(id, "StepCompleted")).toBe(2)
})

scenario("a cancel cuts a step off, unless it is uninterruptible, when its result is stored first", function* () {
  const { ran, step } = tally()
  const latch = Latch.makeUnsafe()
  yield* handle(function* (job) {
    const cut = step(job, "cut", Effect.ensuring(Effect.never, latch.open))
    yield* Effect.all([cut, Effect.uninterruptible(step(job, "kept", latch.await))], { concurrency: 2 })
  })
  yield* start(Worker.layer())
  const id = yield* Script.enqueue("")
  yield* until(() => ran.length === 2)
  yield* Effect.andThen(Jobs.cancel(id), reaches(id, "cancelled"))
  expect((yield* Jobs.history(id)).slice(2)).toMatchObject([
    {},
    { _tag: "StepCompleted", name: "kept" },
    { _tag: "Cancelled" }
  ])
})

scenario("a step that runs has a span inside that of its run", function* () {
  const spans: Array<Tracer.Span> = []
  const tracer = Tracer.make({
    span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] as Tracer.Span
  })
  const handler = handle(function* (job) {
    yield* job.step("charge", Schema.Void, Effect.withSpan(Effect.void, "gateway"))
    if (job.attempt === 1) yield* Effect.fail("again")
  })
  yield* Effect.withTracer(handler, tracer)
  yield* Effect.andThen(Script.enqueue(""), TestSpoor.drain)
  const parentOf = ({ parent }: Tracer.Span) =>
    parent._tag === "Some" && "name" in parent.value ? parent.value.name : null
  expect(spans.map((span) => [span.name, parentOf(span)])).toEqual([
    ["process default", null],
    ["step charge", "process default"],
    ["gateway", "step charge"],
    ["process default", null]
  ])
})

scenario("a first run does not read its history, and a plain job writes nothing more", function* () {
  const proxy = yield* startProxy()
  const handler = Script.toLayer((kind, job) => Effect.as(kind === "plain" ? Effect.void : nothing(job, "a"), null))
  yield* startPeer({ url: proxy.url }, handler, Worker.layer({ listen: false }))
  const reads = () => proxy.statements().filter((text) => text.includes("version > 1 order by")).length
  const [plain = "", stepped = ""] = yield* Script.enqueueAll(["plain", "stepped"])
  yield* Effect.forEach([plain, stepped], (id) => Script.await(id))
  expect([yield* story(plain), reads()]).toEqual([["Enqueued", "Started", "Succeeded"], 0])
  yield* Script.await(yield* Jobs.replay(stepped, { from: "a" }))
  expect(reads()).toBe(1)
})
