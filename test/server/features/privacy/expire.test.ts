import { type Duration, Effect, Layer, Schema } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Batches, Events, Flow, Job, Jobs, Throttle, Throttles, Worker } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { Job as AsyncJob } from "spoor/promise"
import { TestSpoor } from "spoor/testing"
import { expect, it } from "vitest"
import * as Prune from "../../../../server/engine/jobs/Prune.ts"
import * as Stepwise from "../../../../server/storage/database/Stepwise.ts"
import { lags } from "../../../../server/storage/log/Followers.ts"
import { tablesWith } from "../../../support/dump.ts"
import { listed, scenario, start, stateOf, store } from "../../../support/spoor.ts"
import { genericPlans, type Plan } from "../../engine/jobs/genericPlan.ts"
import { countAll, prune } from "../../engine/jobs/internals.ts"
import { serve, tenant } from "../../entries/http/server.ts"

type Options = Job.Options<typeof Schema.String, typeof Schema.String, typeof Schema.Never>

/** A type whose jobs echo their payload, and die of one that begins with "bad". */
const echo = (name: string, options: Options = {}) => {
  const type = Job.make(name, { payload: Schema.String, success: Schema.String, maxAttempts: 1, ...options })
  const handler = type.toLayer((text) =>
    Effect.andThen(Effect.log(text), text.startsWith("bad") ? Effect.fail(text) : Effect.succeed(text))
  )
  const drain = Effect.provide(TestSpoor.drain, handler)
  return { type, handler, drain, ended: (text = "ok") => Effect.tap(type.enqueue(text), drain) }
}

const keptAfter = (duration: Duration.Input) =>
  TestSpoor.advance(duration).pipe(Effect.andThen(prune), Effect.andThen(listed()))

const Plain = echo("Plain")

scenario("a type's rule overrides the project's in both directions, for its state alone", function* () {
  const Brief = echo("Brief", { retention: { succeeded: { age: "1 hour" } } })
  const Long = echo("Long", { retention: { succeeded: { age: "30 days" } } })
  const [, plain, long] = yield* Effect.all([Brief.ended(), Plain.ended(), Long.ended()])
  const cancelled = yield* Effect.tap(Brief.type.enqueue("ok"), Jobs.cancel)
  expect(yield* keptAfter("59 minutes")).toHaveLength(4)
  expect(yield* keptAfter("1 minute")).toEqual([plain, long, cancelled])
  expect(yield* keptAfter("29 days")).toEqual([long])
  expect(yield* keptAfter("1 day")).toEqual([])
})

scenario("a type's age counts from the end of a job, in every queue", function* () {
  const Brief = echo("Brief", { retention: { succeeded: { age: "1 hour" } } })
  const late = yield* Brief.type.enqueue("ok", { delay: "5 hours" })
  yield* Effect.andThen(Brief.type.enqueue("ok", { queue: "other" }), Brief.ended())
  yield* Effect.andThen(TestSpoor.advance("5 hours"), Brief.drain)
  expect(yield* keptAfter("59 minutes")).toEqual([late])
  expect(yield* keptAfter("1 minute")).toEqual([])
})

scenario(
  "a type's count is of that type, whose jobs the project's count leaves out",
  function* () {
    const Few = echo("Few", { retention: { succeeded: { count: 2 } } })
    const late = yield* Few.type.enqueue("ok", { delay: "1 minute", queue: "other" })
    const plain = yield* Effect.replicateEffect(Plain.ended(), 4)
    const few = yield* Effect.replicateEffect(Few.ended(), 3)
    yield* Effect.andThen(TestSpoor.advance("1 minute"), Few.drain)
    expect(yield* keptAfter("2 minutes")).toEqual([late, ...plain.slice(1), ...few.slice(2)])
    expect(yield* keptAfter("2 hours")).toEqual([])
  },
  { retention: { succeeded: { count: 3, age: "2 hours" } } }
)

scenario(
  "dead letters go by the project's rule, or their type's",
  function* () {
    const Kept = echo("Kept", { retention: { deadLetters: { age: "90 days" } } })
    const [plain, kept] = yield* Effect.all([Plain.ended("bad-plain"), Kept.ended("bad-kept")])
    expect(yield* keptAfter("6 days")).toEqual([plain, kept])
    expect(yield* keptAfter("1 day")).toEqual([kept])
    expect(yield* tablesWith("bad-plain")).toEqual([])
    expect(yield* keptAfter("83 days")).toEqual([])
  },
  { retention: { deadLetters: { age: "7 days" } } }
)

scenario("a count alone gives dead letters no age", function* () {
  const Few = echo("Few", { retention: { deadLetters: { count: 1 } } })
  const [plain, , last] = yield* Effect.all([Plain.ended("bad"), Few.ended("bad"), Few.ended("bad")])
  expect(yield* keptAfter("5000 days")).toEqual([plain, last])
})

scenario("a dead letter stays while it freezes a group", function* () {
  const throttle = Throttle.serial("ledger", { freeze: true })
  const Entry = echo("Entry", { throttle, retention: { deadLetters: { age: 0 } } })
  const [dead, behind] = [yield* Entry.ended("bad"), yield* Entry.ended()]
  expect(yield* keptAfter("1 day")).toEqual([dead, behind])
  expect(yield* Effect.andThen(Entry.drain, Effect.forEach([dead, behind], stateOf))).toEqual([
    "dead_letter",
    "throttled"
  ])
  expect(yield* Jobs.get(dead)).toMatchObject({ payload: "bad" })
  yield* Effect.andThen(Throttles.unfreeze("ledger"), Entry.drain)
  expect(yield* keptAfter("1 minute")).toEqual([behind])
})

scenario("a dead letter stays while its batch can retry it, or a child waits", function* () {
  const Work = echo("Work", { retention: { deadLetters: { age: 0 } } })
  const batch = yield* Flow.enqueue(Flow.batch([Flow.job(Work.type, "bad")]))
  const parent = yield* Work.type.enqueue("bad")
  const child = yield* Jobs.enqueue("Unhandled", null, { after: { id: parent, on: "failure" } })
  yield* Effect.andThen(Work.drain, keptAfter("6 days"))
  expect(yield* Jobs.get(parent)).toMatchObject({ payload: "bad" })
  expect(yield* Batches.retryFailed(batch.id)).toBe(1)
  yield* Effect.andThen(Work.drain, Jobs.cancel(child))
  expect(yield* Effect.andThen(keptAfter("8 days"), keptAfter(0))).toEqual([])
})

const atOnce = { retention: { succeeded: { age: 0 }, deadLetters: { age: 0 } } }

scenario("at age 0 the data goes after ten seconds, and the row after a minute", function* () {
  const Secret = echo("Secret", atOnce)
  const options = { id: crypto.randomUUID(), tags: ["marker"], baggage: "user=marker" }
  const id = yield* Effect.tap(Secret.type.enqueue("marker", options), Secret.drain)
  yield* keptAfter("5 seconds")
  expect(yield* Secret.type.await(id)).toBe("marker")
  expect(yield* keptAfter("5 seconds")).toEqual([id])
  expect(yield* tablesWith("marker")).toEqual([])
  expect(yield* Secret.type.enqueue("marker", options)).toBe(id)
  expect(yield* stateOf(id)).toBe("succeeded")
  expect(yield* keptAfter("50 seconds")).toEqual([])
})

scenario("at age 0 an idempotency key still holds for a minute", function* () {
  const Secret = echo("Secret", atOnce)
  const enqueue = Secret.type.enqueue("marker", { idempotencyKey: "key" })
  yield* Effect.all([enqueue, Secret.drain, keptAfter("50 seconds")])
  expect(yield* Effect.flip(enqueue)).toMatchObject({ _tag: "IdempotencyConflict" })
  yield* keptAfter("10 seconds")
  expect(yield* tablesWith("marker")).toEqual([])
})

scenario(
  "a project's age of 0 leaves results for a minute, as in 0.1.0",
  function* () {
    const id = yield* Effect.tap(Plain.ended("marker"), keptAfter("50 seconds"))
    expect(yield* Plain.type.await(id)).toBe("marker")
  },
  { retention: { succeeded: { age: 0 } } }
)

scenario("at age 0 a continuation still gets its parent's result", function* () {
  const Secret = echo("Secret", atOnce)
  const { id } = yield* Flow.enqueue(Flow.job(Secret.type, "marker").pipe(Flow.andThen(Plain.type)))
  yield* Effect.all([Secret.drain, keptAfter("30 seconds"), Plain.drain])
  expect(yield* Plain.type.await(id)).toBe("marker")
})

scenario("at age 0 a cancelled continuation is never retried without its payload", function* () {
  const Secret = echo("Secret", atOnce)
  const { id } = yield* Flow.enqueue(Flow.job(Secret.type, "marker").pipe(Flow.andThen(Plain.type)))
  yield* Effect.all([Secret.drain, Jobs.cancel(id), keptAfter("30 seconds"), Jobs.retry(id), Plain.drain])
  expect(yield* Jobs.get(id)).toMatchObject({ state: "succeeded", result: "marker" })
  yield* keptAfter("1 second")
  expect((yield* Jobs.list({ type: "Secret" })).data).toMatchObject([{ erasedAt: expect.any(Date) }])
})

scenario("at age 0 a continuation's hook that is behind still gets the payload", function* () {
  const Secret = echo("Secret", atOnce)
  const seen: Array<string> = []
  const hook = Plain.type.onSuccess("late", ({ payload }) => Effect.sync(() => seen.push(payload)))
  const withHook = Effect.provide(TestSpoor.drain, hook)
  yield* Effect.all([withHook, Flow.enqueue(Flow.job(Secret.type, "marker").pipe(Flow.andThen(Plain.type)))])
  yield* Effect.all([Secret.drain, withHook, TestSpoor.advance("20 seconds"), withHook, Plain.drain])
  yield* Effect.all([keptAfter("1 second"), withHook])
  expect(seen).toEqual(["marker"])
})

scenario("at age 0 a subscriber that retention gives up on is told when the data goes, once", function* () {
  const Secret = echo("Secret", atOnce)
  yield* Effect.provide(
    TestSpoor.drain,
    Events.subscribe("away", () => Effect.void, { retain: "5 seconds" })
  )
  const passed = Effect.map(lags(yield* store), (all) => all.find(({ name }) => name === "away")?.passed)
  yield* Effect.all([Secret.ended("marker"), keptAfter("20 seconds")])
  expect([yield* tablesWith("marker"), yield* passed]).toEqual([[], 1])
  expect([yield* keptAfter("1 minute"), yield* passed]).toEqual([[], 1])
})

for (const age of [0, 600_000]) {
  scenario(`at age ${age} a hook gets its copy, which then goes with the job`, function* () {
    const Secret = echo("Secret", { retention: { succeeded: { age } } })
    const seen: Array<string> = []
    let isBroken = true
    const hook = Secret.type.onSuccess(
      "receipt",
      ({ payload }) => (isBroken ? Effect.fail("no") : Effect.sync(() => seen.push(payload))),
      { maxAttempts: 1 }
    )
    const drain = Effect.provide(TestSpoor.drain, Layer.merge(hook, Secret.handler))
    yield* drain
    const id = yield* Secret.ended("marker")
    // The hook has not read the event, and then its job is a dead letter.
    yield* Effect.all([keptAfter("20 minutes"), drain, keptAfter("20 minutes")])
    expect(yield* Jobs.get(id)).toMatchObject({ payload: "marker" })
    const [call = ""] = yield* listed({ state: "dead_letter" })
    isBroken = false
    yield* Effect.all([Jobs.retry(call), drain, keptAfter(0)])
    expect(seen).toEqual(["marker"])
    expect(yield* tablesWith("marker")).toEqual([])
  })
}

scenario("a remote worker's rules are stored, shown and pruned by", function* () {
  const http = yield* serve()
  const { as, key, post } = yield* tenant(http, "shop")
  const Brief = echo("Brief", { retention: { succeeded: { age: "1 hour", count: 5 } } })
  const remote = Layer.provide(RemoteWorker.layer(Brief.handler), SpoorClient.layer({ url: http.url, key }))
  const done = Effect.flatMap(Jobs.enqueue("Brief", "ok"), (id) =>
    Plain.drain.pipe(Effect.andThen(Brief.type.await(id)))
  )
  yield* Effect.scoped(Effect.andThen(start(remote), as(done)))
  const shown = yield* http.get("/api/dashboard/retention?job_type=Brief&project=shop")
  expect(shown.json.data).toEqual([
    { state: "succeeded", age_seconds: 3600, count: 5, own: true },
    { state: "cancelled", age_seconds: 86_400, count: null, own: false },
    { state: "dead_letter", age_seconds: null, count: null, own: false }
  ])
  expect(yield* Effect.andThen(keptAfter("1 hour"), as(listed()))).toEqual([])
  const job_types = [{ name: "Bad", retention: { dead_letters: { age_seconds: -1 } } }]
  expect((yield* post("/v1/workers/register", { job_types })).text).toContain("retention.dead_letters.age_seconds")
})

it.each([
  [{ batches: {} }, "retention.batches"],
  [{ succeeded: { age: -1 } }, "retention.succeeded.age"],
  [{ deadLetters: { count: 100_001 } }, "retention.deadLetters.count"]
])("both APIs refuse %j", (retention, field) => {
  expect(() => Job.make("Bad", { retention: retention as never })).toThrow(field)
  expect(() => AsyncJob.make("Bad", { retention: retention as never })).toThrow(field)
})

/** One round in steps of `size`, which gives its statements about finished jobs. */
const statementsOf = Effect.fnUntraced(function* (size: number) {
  const sent: Array<readonly [string, ReadonlyArray<unknown>]> = []
  yield* countAll
  yield* Effect.provideService(Prune.prune(yield* store, Stepwise.make(size)), CurrentTransformer, (statement) =>
    Effect.sync(() => (sent.push(statement.compile()), statement))
  )
  return sent.filter(([text]) => text.includes("finished_jobs"))
})

scenario("without rules, a round with nothing to remove is one statement", function* () {
  yield* Effect.all([Plain.ended(), Plain.ended("bad"), start(Plain.handler, Worker.layer())])
  expect(yield* statementsOf(1000)).toHaveLength(1)
})

const nodesOf = (plan: Plan): ReadonlyArray<Plan> => [plan, ...(plan.Plans ?? []).flatMap(nodesOf)]

scenario("with many types, each is walked by index in steps, and what is kept long is not read", function* () {
  const types = Array.from({ length: 12 }, (_, n) =>
    echo(`T${n}`, { retention: { succeeded: n % 2 ? { age: "90 days" } : { age: 0, count: 1 } } })
  )
  // Plans are made while the table is small and has no statistics, and are kept as it grows.
  const { schema, sql } = yield* store
  yield* sql`alter table ${schema}.finished_jobs set (autovacuum_enabled = off)`
  for (const { type } of types) yield* type.enqueueAll(Array<string>(7).fill("ok"))
  // With these, the index of lanes has outgrown its first page and the index by end has not, so that looks cheaper.
  yield* Plain.type.enqueueAll(Array<string>(80).fill("ok"))
  yield* Effect.provide(TestSpoor.drain, Layer.mergeAll(Plain.handler, ...types.map(({ handler }) => handler)))
  yield* TestSpoor.advance("2 days")
  const sent = yield* statementsOf(3)
  expect(yield* listed()).toHaveLength(6 * 7)
  const walks = new Map(
    sent.filter(([text]) => /order by (enqueued|finished)_at|starts_with|order by type, queue/.test(text))
  )
  for (const [text, { length }] of walks) {
    const scans = (yield* genericPlans(text, length))
      .flatMap(nodesOf)
      .filter((node) => node["Relation Name"] === "finished_jobs")
    for (const scan of text.includes("job.queue = ") ? scans : [])
      if (scan["Index Name"] !== "finished_jobs_pkey") expect(scan["Index Cond"]).toMatch(/type = .*queue = /)
    for (const scan of text.includes("order by type, queue") ? scans : [])
      expect(scan["Index Name"]).toBe("finished_jobs_listed")
    expect(scans.filter((scan) => scan["Index Cond"] === undefined)).toEqual([])
  }
  expect(walks.size).toBeGreaterThan(4)
  // The projects, and the lanes three at a time.
  expect(yield* statementsOf(3)).toHaveLength(1 + 3)
})

scenario(
  "a project's count passes other types' jobs in bounded steps, without sorting them all",
  function* () {
    const Long = echo("Long", { retention: { succeeded: { age: "90 days" } } })
    const [, second] = [yield* Plain.ended(), yield* Plain.ended()]
    yield* Effect.andThen(Long.type.enqueueAll(Array<string>(45).fill("ok")), Long.drain)
    yield* TestSpoor.advance("2 minutes")
    const counting = (yield* statementsOf(1)).filter(([text]) => text.includes("window newer"))
    expect(yield* listed({ type: "Plain" })).toEqual([second])
    expect(counting).toHaveLength(3)
    for (const [text, { length }] of new Map(counting)) {
      const nodes = (yield* genericPlans(text, length)).flatMap(nodesOf)
      expect(nodes.flatMap((node) => node["Index Name"] ?? [])).toEqual(["finished_jobs_aging"])
      expect(nodes.map((node) => node["Node Type"])).not.toContain("Sort")
    }
  },
  { retention: { succeeded: { count: 1 } } }
)
