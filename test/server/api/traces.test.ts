import { Effect, Option, Schema, Tracer } from "effect"
import { Job, Jobs, Retry, Worker } from "spoor"
import { describe, expect } from "vitest"
import { anotherApplication, scenario, start } from "../../support/spoor.ts"

const traceId = "4bf92f3577b34da6a3ce929d0e0e4736"
const spanId = "00f067aa0ba902b7"

/** Enqueues a chain of that many more jobs, and gives the ids of them all. */
const Chain = Job.make("Chain", { payload: Schema.Number, success: Schema.Array(Schema.String) })

const working = Effect.suspend(() =>
  start(
    Chain.toLayer((more, job) =>
      Effect.map(more === 0 ? Effect.succeed([]) : Chain.run(more - 1), (ids) => [job.id, ...ids])
    ),
    Worker.layer()
  )
)

const jobsOf = <E, R>(chain: Effect.Effect<ReadonlyArray<string>, E, R>) =>
  Effect.flatMap(
    chain,
    Effect.forEach((id) => Jobs.get(id))
  )

const ownTrace = (id = "") => id.replaceAll("-", "")

/** A tracer that stands for one that exports. */
const recorder = () => {
  const spans: Array<Tracer.Span> = []
  const tracer = Tracer.make({
    span: (options) => {
      const span = new Tracer.NativeSpan(options)
      spans.push(span)
      return span
    }
  })
  const ofKind = (kind: Tracer.SpanKind) => spans.filter((span) => span.kind === kind)
  return { spans, ofKind, traced: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.withTracer(effect, tracer) }
}

const parentOf = (span: Tracer.Span | undefined) => span && Option.getOrUndefined(span.parent)?.spanId

describe("without a tracer", () => {
  scenario("a root job is its own trace, even inside a span that nothing exports", function* () {
    for (const id of yield* Effect.withSpan(Chain.enqueueAll([0, 0]), "request")) {
      expect(yield* Jobs.get(id)).toMatchObject({ traceId: ownTrace(id), spawnedBy: null })
    }
  })

  scenario("jobs enqueued by handlers inherit the trace, and name their spawner", function* () {
    yield* working
    const jobs = yield* jobsOf(Chain.run(2))
    const [root, child] = jobs.map((job) => job.id)
    expect(jobs).toMatchObject([null, root, child].map((spawnedBy) => ({ spawnedBy, traceId: ownTrace(root) })))
  })

  scenario("so do jobs enqueued by name, from a forked fiber", function* () {
    const Spawn = Job.make("Spawn", { success: Schema.Array(Schema.String) })
    yield* start(
      Spawn.toLayer(() => Effect.all([Jobs.enqueue("A"), Jobs.enqueue("B")], { concurrency: 2 })),
      Worker.layer()
    )
    const id = yield* Spawn.enqueue()
    const inherited = { spawnedBy: id, traceId: ownTrace(id) }
    expect(yield* jobsOf(Spawn.await(id))).toMatchObject([inherited, inherited])
  })

  scenario("a traceparent gives the trace, to descendants too", function* () {
    yield* working
    expect(yield* jobsOf(Chain.run(1, { traceparent: `00-${traceId}-${spanId}-01` }))).toMatchObject([
      { traceId },
      { traceId }
    ])
  })
})

describe("with a tracer", () => {
  scenario("a chain of jobs is one tree of spans under the enqueuer's", function* () {
    const { ofKind, spans, traced } = recorder()
    yield* traced(working)
    const jobs = yield* jobsOf(traced(Effect.withSpan(Chain.run(1), "request")))

    const request = spans.find((span) => span.name === "request")
    const [sends, runs] = [ofKind("producer"), ofKind("consumer")]
    const path = [request, sends[0], runs[0], sends[1], runs[1]]
    expect(path.slice(1).map(parentOf)).toEqual(path.slice(0, -1).map((span) => span?.spanId))
    expect([...jobs, ...path].map((member) => member?.traceId)).toEqual(Array(7).fill(request?.traceId))
  })

  scenario("a root job takes the trace of its enqueue span, though its worker has no tracer", function* () {
    const { ofKind, traced } = recorder()
    yield* (yield* anotherApplication())(working)
    const jobs = yield* jobsOf(traced(Chain.run(1)))
    const expected = { traceId: ofKind("producer")[0]?.traceId }
    expect(jobs).toMatchObject([expected, expected])
  })

  scenario("a traceparent wins over the enqueue span, with its sampling decision", function* () {
    const { ofKind, traced } = recorder()
    yield* traced(working)
    expect(yield* jobsOf(traced(Chain.run(0, { traceparent: `00-${traceId}-${spanId}-00` })))).toMatchObject([
      { traceId }
    ])
    expect(ofKind("consumer").map((span) => [span.traceId, parentOf(span), span.sampled])).toEqual([
      [traceId, spanId, false]
    ])
  })

  scenario("every attempt of a job that came without a span is in the job's own trace", function* () {
    const { ofKind, traced } = recorder()
    const Flaky = Job.make("Flaky", { retry: Retry.delays([0]) })
    yield* traced(
      start(
        Flaky.toLayer((_, job) => (job.attempt === 1 ? Effect.fail("no") : Effect.void)),
        Worker.layer()
      )
    )
    const id = yield* Flaky.enqueue()
    yield* Flaky.await(id)
    expect(ofKind("consumer")).toMatchObject(
      ["Failure", "Success"].map((_tag) => ({ traceId: ownTrace(id), status: { exit: { _tag } } }))
    )
  })

  scenario("a worker's own loops make no spans, and its jobs do not join the span that started it", function* () {
    const { spans, traced } = recorder()
    yield* traced(Effect.withSpan(working, "startup"))
    const [job] = yield* jobsOf(Chain.run(0))
    expect(spans.map((span) => span.name)).toEqual(["startup", "process default"])
    expect(spans[1]?.traceId).toBe(ownTrace(job?.id))
  })
})
