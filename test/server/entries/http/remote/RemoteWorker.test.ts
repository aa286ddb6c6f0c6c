import { Cause, Context, Effect, Exit, Layer, Result, Schema, Scope } from "effect"
import { Job, Jobs, JobTypes, Retry, Schedules, Spoor, Throttle, Throttles, Workers } from "spoor"
import { RemoteWorker, type RemoteWorkerOptions, SpoorClient } from "spoor/http"
import { describe, expect, it } from "vitest"
import { definitionOf as codeOf } from "../../../../../server/entries/api/JobType.ts"
import { declarationOf, definitionOf } from "../../../../../server/entries/http/request/Declarations.ts"
import { Declaration } from "../../../../../shared/entries/http/Declaration.ts"
import { anotherApplication, eventually, reaches, refusal, scenario, story, until } from "../../../../support/spoor.ts"
import { operator } from "../../../insight/views/operator.ts"
import { serve, tenant } from "../server.ts"
import { startRelay } from "./relay.ts"

const open = Effect.gen(function* () {
  const api = yield* tenant(yield* serve(), "default")
  const relay = yield* startRelay(api.url)
  const client = SpoorClient.layer({ url: relay.url, key: api.key })
  const work = <E>(handlers: Layer.Layer<never, E, Spoor | SpoorClient>, options?: RemoteWorkerOptions) =>
    Layer.build(Layer.provide(RemoteWorker.layer(handlers, options), client)).pipe(
      // As in a program without a database that was never type-checked.
      Effect.updateContext(
        (context: Context.Context<Spoor | Scope.Scope>) => Context.omit(Spoor)(context) as typeof context
      )
    )
  return { relay, work }
})

class Declined extends Schema.TaggedError<Declined>()("Declined", { code: Schema.String }) {}

const Locale = Context.Reference("test/Locale", { defaultValue: () => "en" })
const context = { locale: Spoor.carry(Locale, Schema.String) }

const failureOf = (id: string) =>
  Effect.andThen(
    reaches(id, "dead_letter"),
    Effect.map(Jobs.history(id), (events) =>
      events.flatMap((event) => (event._tag === "Failed" ? [event.failure] : []))
    )
  )

describe("RemoteWorker", () => {
  scenario(
    "runs the layers that a local worker does, and loses nothing with a reply",
    function* () {
      const { relay, work } = yield* open
      const Charge = Job.make("Charge", {
        payload: Schema.Struct({ order: Schema.String, cents: Schema.BigInt }),
        success: Schema.Struct({ cents: Schema.BigInt, locale: Schema.String }),
        error: Declined,
        retry: (_, error) => (error instanceof Declined ? false : 0),
        throttle: Throttle.mutex("order", { key: "order" })
      })
      const runs: Array<number> = []
      const charging = Charge.toLayer(
        Effect.fn(function* ({ cents, order }, job) {
          if (order === "bad") return yield* new Declined({ code: "expired" })
          runs.push(job.run)
          if (job.run === 1) return yield* job.snooze(0)
          if (job.run === 2) return yield* Effect.fail("Busy")
          for (let n = 0; n < 40; n++) yield* Effect.logWarning(String(n).padEnd(10_000))
          yield* job.progress(0.25)
          yield* SpoorClient.use((client) => client.enqueue("Receipt"))
          return { cents: cents + 1n, locale: yield* Locale }
        })
      )
      const Misfit = Job.make("Misfit", { payload: Schema.String, success: Schema.String, maxAttempts: 1 })
      const misfitting = Misfit.toLayer((kind, job) => {
        if (kind === "step") return job.step("a", Schema.String, Effect.die("It ran"))
        if (kind === "enqueue") return Misfit.enqueue("step")
        return kind === "large" ? Effect.succeed("x".repeat(2 ** 20)) : Effect.never
      })
      relay.next("/v1/workers/poll", "lose the reply")
      relay.next("/v1/workers/ack", "lose the reply", { status: 503 })
      yield* work(Layer.merge(charging, misfitting), { context })

      const id = yield* Effect.provideService(Charge.enqueue({ order: "a", cents: 2n ** 60n }), Locale, "de")
      expect([yield* Charge.await(id), runs]).toEqual([{ cents: 2n ** 60n + 1n, locale: "de" }, [1, 2, 3]])
      const job = yield* Jobs.get(id)
      expect(job).toMatchObject({ attempt: 2, progress: 0.25 })
      expect((yield* Jobs.logs(id)).map(({ message }) => Number(message))).toEqual(
        Array.from({ length: 40 }, (_, n) => n)
      )
      expect((yield* Jobs.list({ type: "Receipt" })).data).toMatchObject([{ traceId: job.traceId }])
      expect(yield* Effect.flip(Charge.run({ order: "bad", cents: 1n }))).toEqual(new Declined({ code: "expired" }))
      expect(yield* Throttles.list()).toMatchObject([{ name: "order", kind: "mutex" }])

      const ids = yield* Misfit.enqueueAll(["step", "enqueue", "large", "slow"], (kind) =>
        kind === "slow" ? { timeout: 20 } : {}
      )
      expect((yield* Effect.forEach(ids, failureOf)).flat()).toMatchObject([
        { name: "InvalidStep", message: expect.stringContaining("on a remote worker") },
        { message: expect.stringContaining("A remote worker has no database") },
        { kind: "invalid_result", message: expect.stringContaining("over the limit") },
        { kind: "timeout", message: "The attempt reached its timeout of 20 ms" }
      ])
    },
    { context }
  )

  scenario("stops a job for a cancel, for a lease that it cannot renew, and for a shutdown", function* () {
    const { relay, work } = yield* open
    const Permit = Job.make("Hold")
    const running = new Set<string>()
    const holding = Permit.toLayer((_, { id }) =>
      Effect.acquireUseRelease(
        Effect.sync(() => running.add(id)),
        () => Effect.never,
        () => Effect.sync(() => running.delete(id))
      )
    )
    const scope = yield* Scope.fork(yield* Effect.scope)
    yield* Scope.provide(work(holding, { concurrency: 1, lease: "1500 millis", shutdownGrace: 0 }), scope)

    const [cancelled = "", id = ""] = yield* Permit.enqueueAll([undefined, undefined])
    yield* until(() => running.has(cancelled))
    yield* Jobs.cancel(cancelled)
    yield* reaches(cancelled, "cancelled")
    yield* until(() => running.has(id))
    expect([...running]).toEqual([id])

    relay.state.isDown = true
    yield* until(() => running.size === 0)
    yield* eventually(Workers.list(), (workers) => workers.length === 0)
    relay.state.isDown = false
    yield* until(() => running.has(id))

    yield* Scope.close(scope, Exit.void)
    expect([yield* Jobs.get(id), yield* Workers.list()]).toMatchObject([{ state: "pending", attempt: 0 }, []])
    expect((yield* story(id)).join(" ")).toMatch(/Lost .*Started HandedBack$/)
  })

  scenario("keeps mutexes exact beside others, in a fair queue that its jobs have no place in yet", function* () {
    const { work } = yield* open
    const Post = Job.make("Post", {
      payload: Schema.Struct({ key: Schema.Int }),
      throttle: Throttle.mutex("key", { key: "key" })
    })
    const [holders, ran] = [new Set<number>(), new Set<string>()]
    let overlaps = 0
    const posting = Post.toLayer(
      Effect.fn(function* ({ key }, job) {
        if (holders.has(key) || ran.has(job.id)) overlaps++
        holders.add(key)
        yield* Effect.sleep(1)
        holders.delete(key)
        ran.add(job.id)
      })
    )
    const ids = yield* Jobs.enqueueAll(
      "Post",
      Array.from({ length: 60 }, (_, n) => ({ key: n % 6 }))
    )
    yield* anotherApplication({ queues: { default: { fair: { key: "key" } } } })
    yield* Effect.all([work(posting, { concurrency: 3 }), work(posting, { concurrency: 5 })])
    yield* eventually(Jobs.counts(), ({ succeeded }) => succeeded === ids.length)
    expect([overlaps, ran]).toEqual([0, new Set(ids)])
  })

  scenario("refuses proposeNext, and keeps to a job's stored backoff", function* () {
    const { work } = yield* open
    const Poll = Job.make("Poll", { retry: Retry.delays(["1 hour"], { jitter: 0 }) })
    yield* work(Poll.toLayer((_, job) => Effect.asVoid(job.schedule!.proposeNext("1 minute"))))
    const { nextRunAt } = yield* Schedules.set("daily", { job: Poll, every: "1 day" })
    const id = yield* Schedules.trigger("daily")
    yield* reaches(id, "scheduled")
    const failed = (yield* Jobs.history(id)).find((event) => event._tag === "Failed")
    expect(failed).toMatchObject({
      failure: { name: "InvalidInput", message: expect.stringContaining("proposeNext cannot be used on a remote") },
      retryAt: new Date(Number(failed?.at) + 3_600_000)
    })
    expect(yield* Schedules.get("daily")).toMatchObject({ nextRunAt })
  })

  scenario("registers its payloads' schemas, and goes without them where the server refuses them", function* () {
    const { relay, work } = yield* open
    const api = yield* operator
    const registered = (type: string) =>
      work(Job.make(type, { payload: Schema.Boolean }).toLayer(() => Effect.void)).pipe(
        Effect.andThen(eventually(JobTypes.list(), (types) => types.some(({ name }) => name === type))),
        Effect.andThen(api.payloadSchema({ query: { type } }))
      )
    expect(yield* registered("New")).toEqual({ text: '{"type":"boolean"}' })
    for (const status of [400, 413]) {
      relay.next("/v1/workers/register", { status })
      expect(yield* registered(`Refused${status}`)).toEqual({ text: null })
    }
  })

  scenario("refuses at its start what it could not keep to", function* () {
    const { work } = yield* open
    const refused = (options: Parameters<typeof Job.make>[1]) =>
      refusal(work(Job.make("A", options).toLayer(() => Effect.void)))
    expect(yield* refused({ throttle: Throttle.mutex("a", { key: () => "a" }) })).toContain("Give it as a path")
    expect(yield* refused({ transactional: true })).toContain("cannot run a transactional job")
    const hooked = yield* Effect.exit(work(Job.make("A").onSuccess("a", () => Effect.void)))
    expect(Exit.isFailure(hooked) && Cause.pretty(hooked.cause)).toContain("no hooks or subscribers")
    expect(yield* refusal(work(Layer.empty))).toContain("toLayer")
    expect([yield* JobTypes.list(), yield* Workers.list()]).toEqual([[], []])
  })
})

describe("a job type's declaration", () => {
  const common = { key: "a.b", onLimit: "skip" } as const
  it.each([Retry.exponential(1500, { factor: 3 }), Retry.linear("1 minute"), Retry.delays([1, 2], { jitter: 0.5 })])(
    "gives the server the settings that the code has: $_tag",
    (retry) => {
      const code = codeOf(
        Job.make("A", {
          retry,
          displayName: "The A",
          queue: "q",
          priority: -1,
          maxAttempts: 9,
          timeout: 1234,
          deadline: "1 day",
          restart: false,
          tags: ["t"],
          unique: { onConflict: "replace", expiresAfter: "1 hour" },
          concurrency: 2,
          autoPause: 3,
          throttle: [
            Throttle.mutex("a", { strict: true }),
            Throttle.semaphore("b", { limit: 2, ...common }),
            Throttle.serial("c", { freeze: true }),
            Throttle.fixedWindow("d", { limit: 1, per: 10 }),
            Throttle.slidingWindow("e", { limit: 1, per: "30 days" }),
            Throttle.dynamicWindow("f", { capacity: 9, per: 1000, min: 2, max: 4, ...common }),
            Throttle.circuitBreaker("g", { failures: 2, within: 5000 })
          ]
        })
      )
      const json = JSON.stringify(Schema.encodeSync(Declaration)(Result.getOrThrow(declarationOf(code, {}))))
      const { payload: _, ...served } = definitionOf(Schema.decodeUnknownSync(Declaration)(JSON.parse(json)))
      expect(code).toMatchObject(served)
      expect(served.throttles).toHaveLength(7)
      expect(served.declared).toEqual(code.declared)
    }
  )
})
