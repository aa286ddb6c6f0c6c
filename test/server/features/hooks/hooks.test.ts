import { describe, expect } from "@effect/vitest"
import { Context, Effect, Schema } from "effect"
import { CurrentJob, Events, Flow, Job, Jobs, Queues, Retry, Spoor, Worker, Workers } from "spoor"
import { TestSpoor } from "spoor/testing"
import { startPeer } from "../../../support/peers.ts"
import { listed, reaches, refusal, scenario, start, story, until } from "../../../support/spoor.ts"
import { execute, claimFrom, hire } from "../../engine/jobs/internals.ts"

class Declined extends Schema.TaggedError<Declined>()("Declined", { code: Schema.String }) {}

const Charge = Job.make("Charge", {
  payload: Schema.Struct({ cents: Schema.BigInt }),
  success: Schema.Date,
  error: Declined,
  queue: "billing",
  maxAttempts: 2,
  retry: Retry.delays([0])
})
const Task = Job.make("Task")

const PAID_AT = new Date(5000)
const charging = Charge.toLayer(({ cents }) => (cents > 0n ? Effect.succeed(PAID_AT) : new Declined({ code: "no" })))

const recorder = () => {
  const calls: Record<string, Array<{ at: Date }>> = {}
  return { calls, as: (name: string) => (call: { at: Date }) => Effect.sync(() => (calls[name] ??= []).push(call)) }
}

describe("hooks", () => {
  scenario("of a job type get its values typed, and global ones get JSON, for every type but batches", function* () {
    const { as, calls } = recorder()
    yield* start(
      charging,
      Task.toLayer(() => Effect.void),
      Charge.onSuccess("one", as("success")),
      Charge.onSuccess("two", as("second")),
      Charge.onRetry("one", as("retry")),
      Charge.onDeadLetter("one", as("dead")),
      Events.onSuccess("one", as("any success")),
      Events.onDeadLetter("one", as("any dead"))
    )
    const [paid, declined] = yield* Charge.enqueueAll([{ cents: 5n }, { cents: 0n }])
    yield* TestSpoor.drain
    yield* Effect.andThen(Flow.enqueue(Flow.batch([Flow.job(Task, undefined)])), TestSpoor.drain)

    const about = { type: "Charge", queue: "billing", at: expect.any(Date) }
    const success = { ...about, jobId: paid, attempt: 1, payload: { cents: 5n }, result: PAID_AT }
    const trouble = {
      ...about,
      jobId: declined,
      payload: { cents: 0n },
      failure: expect.objectContaining({ name: "Declined" })
    }
    const dead = { ...trouble, attempt: 2, reason: "attempts_exhausted", error: new Declined({ code: "no" }) }
    expect(calls).toEqual({
      success: [success],
      second: [success],
      retry: [{ ...trouble, attempt: 1, retryAt: expect.any(Date), error: expect.any(Declined) }],
      dead: [dead],
      "any success": [
        { ...success, payload: { cents: "5" }, result: PAID_AT.toISOString() },
        expect.objectContaining({ type: "Task", payload: null, result: null })
      ],
      "any dead": [{ ...dead, payload: { cents: "0" }, error: { _tag: "Declined", code: "no" } }]
    })
  })

  scenario("that fail or hang change nothing of the job, hold up no other call, and can be retried", function* () {
    const { as, calls } = recorder()
    let isBroken = true
    const broken = (call: { at: Date; payload: { cents: bigint } }) =>
      isBroken && call.payload.cents === 1n ? Effect.die("broken") : as("mended")(call)
    yield* start(
      charging,
      Charge.onSuccess("broken", broken, { maxAttempts: 2, retry: Retry.delays([0]) }),
      Charge.onSuccess("hanging", () => Effect.never, { maxAttempts: 1, timeout: 20 }),
      Charge.onSuccess("sound", as("sound")),
      Events.onDeadLetter("alert", as("alert"))
    )
    const [first = "", second] = yield* Charge.enqueueAll([{ cents: 1n }, { cents: 2n }])
    yield* TestSpoor.drain
    expect(calls).toMatchObject({ sound: [{ jobId: first }, { jobId: second }], mended: [{ jobId: second }] })
    expect(calls.alert).toBeUndefined()
    expect(yield* story(first)).toEqual(["Enqueued", "Started", "Succeeded"])

    const [call = ""] = yield* listed({ type: "@Charge.onSuccess:broken", state: "dead_letter" })
    expect(yield* Jobs.get(call)).toMatchObject({
      attempt: 2,
      spawnedBy: first,
      traceId: (yield* Jobs.get(first)).traceId
    })
    // The call has all that it needs, so it outlives the job.
    yield* Effect.all([TestSpoor.advance("2 days"), TestSpoor.drain])
    expect(yield* listed({ type: "Charge" })).toEqual([])
    isBroken = false
    yield* Effect.andThen(Jobs.retry(call), TestSpoor.drain)
    expect(calls.mended).toMatchObject([{ jobId: second }, { jobId: first, result: PAID_AT }])
  })

  scenario("fire for runs that were lost and deadlines that passed while no process had them", function* () {
    const { as, calls } = recorder()
    const hooks = [Task.onRetry("r", as("retry")), Task.onDeadLetter("d", as("dead"))]
    yield* Jobs.enqueue("Task", null, { deadline: 1 })
    yield* Effect.all([TestSpoor.advance("1 second"), TestSpoor.drain, TestSpoor.advance("1 second")])
    yield* (yield* startPeer({}, ...hooks)).stop

    const [again, once] = [yield* Task.enqueue(), yield* Task.enqueue(undefined, { restart: false })]
    const runs = yield* claimFrom("default", yield* hire("default"), [{ type: "Task", queue: "default" }], 2)
    yield* execute(runs.map(({ id, run }) => ({ id, command: { _tag: "Lose", run } })))
    const late = yield* Task.enqueue(undefined, { deadline: "1 minute" })
    yield* TestSpoor.advance("1 hour")
    yield* (yield* startPeer({}, ...hooks)).run(TestSpoor.drain)

    // Hooks run in any order, so the calls are put in the order of their events.
    calls.dead?.sort((a, b) => +a.at - +b.at)
    expect(calls).toMatchObject({
      retry: [{ jobId: again, attempt: 1, failure: null }],
      dead: [
        { jobId: once, reason: "cut_off", failure: null },
        { jobId: late, reason: "deadline", attempt: 0 }
      ]
    })
  })

  const Locale = Context.Reference("Locale", { defaultValue: () => "en" })

  scenario(
    "run on a worker that lists its queues, with the enqueuer's context, though built after the job has ended",
    function* () {
      yield* start(charging, Worker.layer({ queues: ["billing"], order: "strict" }))
      const id = yield* Charge.enqueue({ cents: 1n }).pipe(Effect.provideService(Locale, "de"))
      yield* Effect.andThen(reaches(id, "succeeded"), Queues.pause("billing"))
      const seen: Array<unknown> = []
      yield* start(
        Charge.onSuccess("late", () => Effect.map(Effect.all([Locale, CurrentJob]), (both) => seen.push(...both)))
      )

      yield* until(() => seen.length > 0)
      expect(seen).toMatchObject(["de", { type: "@Charge.onSuccess:late", maxAttempts: 10 }])
      expect(yield* Workers.list()).toMatchObject([{ queues: ["billing"] }])
    },
    { context: { locale: Spoor.carry(Locale, Schema.String) } }
  )

  scenario(
    "get a payload and a result that are too large for one row",
    function* () {
      const Large = Job.make("Large", { payload: Schema.String, success: Schema.String })
      const sizes: Array<number> = []
      yield* start(
        Large.toLayer(Effect.succeed),
        Large.onSuccess("size", ({ payload, result }) => Effect.sync(() => sizes.push(payload.length, result.length)))
      )
      yield* Effect.andThen(Large.enqueue("x".repeat(9e6)), TestSpoor.drain)
      expect(sizes).toEqual([9e6, 9e6])
    },
    { limits: { payloadBytes: 1e7 } }
  )

  scenario("name what is wrong with their arguments", function* () {
    const nothing = () => Effect.void
    expect(yield* refusal(Jobs.enqueue("@Task.onRetry:a"))).toBe("job type: This name is reserved")
    expect(yield* refusal(start(Task.onSuccess(nothing as never, nothing)))).toMatch(/^Task\.onSuccess: name: Expected/)
    expect(yield* refusal(start(Events.onRetry("a", nothing, { queue: "q" } as never)))).toContain(
      "options.queue: Unknown"
    )
    expect(yield* refusal(start(Events.onRetry("a", nothing, { maxAttempts: 0 })))).toMatch(/^onRetry\.maxAttempts: /)
    expect(yield* refusal(start(Task.onRetry("a", nothing), Task.onRetry("a", nothing)))).toContain("@Task.onRetry:a")
  })
})
