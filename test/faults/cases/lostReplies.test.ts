import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Schema } from "effect"
import { Batches, type EnqueueOptions, Flow, Job, type JobContext, Jobs, Retry, Worker } from "spoor"
import { limit, midMonth, usage } from "../../server/features/projects/steps.ts"
import { holding, startPeer } from "../../support/peers.ts"
import { type Proxy, startProxy } from "../../support/proxy.ts"
import { eventually, listed, reaches, scenario, start, story, until, withSpoor } from "../../support/spoor.ts"
import { Long, Quick, quick } from "./jobs.ts"

const times = (count: number) => Array.from({ length: count }, () => undefined)

/** Runs `act`, and breaks the connection between the commit that makes `committed` true and its reply. */
const losingReply = Effect.fnUntraced(function* <A, E, R, E2, R2>(
  proxy: Proxy,
  committed: Effect.Effect<boolean, E2, R2>,
  act: Effect.Effect<A, E, R>
) {
  const stalled = yield* proxy.stallOnceCommitted(committed)
  const acting = yield* Effect.forkChild(act)
  yield* stalled
  proxy.cut()
  proxy.resume()
  return yield* Fiber.join(acting)
})

const has = (id: string, tag: string) => Effect.map(story(id), (tags) => tags.some((found) => found === tag))

describe.concurrent("a claim whose reply is lost", () => {
  scenario("is handed back and run once, with no attempt spent, even where restart is false", function* () {
    const proxy = yield* startProxy()
    const held = holding(Long)
    yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ lease: "1 hour" }))
    const running = yield* Long.enqueue()
    yield* held.running()

    const isClaimed = Effect.map(Jobs.counts(), (counts) => counts.processing > 1)
    const id = yield* losingReply(proxy, isClaimed, Long.enqueue(undefined, { maxAttempts: 1, restart: false }))
    yield* held.running(2)
    yield* held.release

    expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "HandedBack", "Started", "Succeeded"])
    expect(held.started).toEqual([running, id])
    expect(held.interrupted).toEqual([])
  })

  scenario("on a connection that stays silent is given up on, and the job runs", function* () {
    const proxy = yield* startProxy()
    yield* startPeer({ url: proxy.url }, quick, Worker.layer({ lease: "10 seconds" }))
    const stalled = proxy.stallBefore(/'Started'/)
    const id = yield* Quick.enqueue()
    const link = yield* stalled
    link.server.pause()
    link.resume()

    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "HandedBack", "Started", "Succeeded"])
  })

  scenario("and which reaches Postgres only after the worker gave up on it, strands no job", function* () {
    const proxy = yield* startProxy()
    const held = holding(Long)
    yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ concurrency: 1, lease: "5 seconds" }))
    const stalled = proxy.stallBefore(/'Started'/)
    const [, stranded = ""] = yield* Long.enqueueAll(times(2))
    const link = yield* stalled
    yield* held.running()

    link.resume()
    yield* eventually(story(stranded), (tags) => tags.includes("Started"))
    yield* held.release
    expect(yield* reaches(stranded, "succeeded")).toMatchObject({ attempt: 1 })
    expect(held.started).toHaveLength(2)
  })
})

describe.concurrent("a claim that starts jobs, and then cannot read an updated payload", () => {
  const Echo = Job.make("Echo", { payload: Schema.String })
  const readsPayloads = /as job \(id, source\)/

  // A worker also reconciles once in each lease, and waits half of it for a reply.
  for (const [fault, lease] of [
    ["dropReplyTo", "1 hour"],
    ["stallBefore", "10 seconds"]
  ] as const) {
    scenario(`hands them back, and each runs once with its own payload: ${fault}`, function* () {
      const proxy = yield* startProxy()
      const ids = yield* Echo.enqueueAll(["old", "plain"], { maxAttempts: 1, restart: false })
      yield* Jobs.update(ids[0] ?? "", { payload: "new" })
      const seen: Array<string> = []
      const handler = Echo.toLayer((payload) => Effect.sync(() => void seen.push(payload)))
      const sprung = proxy[fault](readsPayloads)
      yield* startPeer({ url: proxy.url }, handler, Worker.layer({ lease }))
      const link = yield* sprung

      for (const id of ids) {
        expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
        expect((yield* story(id)).slice(-4)).toEqual(["Started", "HandedBack", "Started", "Succeeded"])
      }
      expect(seen.toSorted()).toEqual(["new", "plain"])
      link.cut()
    })
  }
})

describe.concurrent("an enqueue whose reply is lost", () => {
  const isStored = Effect.map(Jobs.counts(), (counts) => counts.pending > 0)
  const cases: ReadonlyArray<{ kind: string; count: number; options: EnqueueOptions }> = [
    { kind: "one job", count: 1, options: {} },
    { kind: "a bulk of several statements", count: 5001, options: {} },
    { kind: "an idempotency key", count: 1, options: { idempotencyKey: "order-7" } },
    { kind: "a chosen id", count: 1, options: { id: crypto.randomUUID() } },
    { kind: "a chosen id and a key", count: 1, options: { id: crypto.randomUUID(), idempotencyKey: "order-7" } },
    { kind: "a unique key that replaces", count: 1, options: { unique: { onConflict: "replace" } } }
  ]

  it.live.each(cases)("succeeds, and stores its jobs once: $kind", ({ count, options }) =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const peer = yield* startPeer({ url: proxy.url })
      const ids = yield* losingReply(proxy, isStored, peer.run(Quick.enqueueAll(times(count), options)))

      expect(ids).toHaveLength(count)
      expect(yield* Jobs.counts()).toMatchObject({ pending: count, cancelled: 0 })
      expect(yield* story(ids.at(-1) ?? "")).toEqual(["Enqueued"])
    }).pipe(withSpoor())
  )

  it.live.each([{}, { idempotencyKey: "order-7" }])("stores a flow, which runs once: %j", (options) =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const peer = yield* startPeer({ url: proxy.url })
      const one = Flow.job(Quick, undefined)
      const flow = Flow.batch([one, Flow.batch([])]).pipe(Flow.followedBy(one))
      const { id, ids } = yield* losingReply(proxy, isStored, peer.run(Flow.enqueue(flow, options)))

      yield* Effect.andThen(start(quick, Worker.layer()), Quick.await(id))
      expect((yield* Jobs.list()).data).toHaveLength(2)
      expect((yield* Batches.get(ids[0] ?? "")).members).toMatchObject({ succeeded: 2, total: 2 })
      expect(yield* story(id)).toEqual(["Enqueued", "Released", "Started", "Succeeded"])
    }).pipe(withSpoor())
  )

  scenario("stores and counts once the jobs that use the last of the quota", function* () {
    yield* midMonth
    yield* limit({ jobsPerDay: 3 })
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    const enqueue = Effect.replicateEffect(Quick.enqueue(), 3, { concurrency: 3 })

    expect(new Set(yield* losingReply(proxy, isStored, peer.run(enqueue)))).toEqual(new Set(yield* listed()))
    expect((yield* usage).jobsPerDay.used).toBe(3)
  })

  scenario("does not store again a job that has finished meanwhile", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    yield* start(quick, Worker.layer({ polling: { max: 20 } }))
    const stalled = yield* proxy.stallOnceCommitted(Effect.map(Jobs.list(), ({ data }) => data.length > 0))
    const enqueuing = yield* Effect.forkChild(peer.run(Quick.enqueue(undefined, { unique: true })))
    yield* stalled
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 1)
    proxy.cut()
    proxy.resume()

    const id = yield* Fiber.join(enqueuing)
    expect((yield* Jobs.list()).data).toMatchObject([{ id, state: "succeeded" }])
  })

  scenario("on a connection that stays silent does not hold up later enqueues for ever", function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    yield* Effect.addFinalizer(() => Effect.sync(proxy.cut))
    const stalled = proxy.stallBefore(/insert/i)
    yield* Effect.forkDetach(peer.run(Long.enqueue()))
    yield* stalled

    const id = yield* Effect.timeout(peer.run(Quick.enqueue()), "40 seconds")
    expect(yield* story(id)).toEqual(["Enqueued"])
  })
})

describe.concurrent("an outcome whose reply is lost", () => {
  const cases = [
    { tag: "Succeeded", end: () => Effect.void },
    { tag: "Failed", end: () => Effect.fail("declined") },
    { tag: "Snoozed", end: (job: JobContext) => job.snooze("1 hour") }
  ]

  it.live.each(cases)("is recorded once, and frees its slot: $tag", ({ end, tag }) =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const id = yield* Long.enqueue(undefined, { retry: Retry.delays(["1 hour"]) })
      const handler = Long.toLayer((_, job) => end(job))
      const peer = yield* startPeer({ url: proxy.url }, quick, Worker.layer({ concurrency: 1 }))
      yield* losingReply(proxy, has(id, tag), peer.run(start(handler)))

      yield* reaches(yield* Quick.enqueue(), "succeeded")
      expect(yield* story(id)).toEqual(["Enqueued", "Started", tag])
    }).pipe(withSpoor())
  )

  scenario("is not taken for that of the job's next run", function* () {
    const proxy = yield* startProxy()
    const id = yield* Long.enqueue(undefined, { retry: Retry.delays([0]) })
    const stalled = yield* proxy.stallOnceCommitted(has(id, "Failed"))
    yield* startPeer(
      { url: proxy.url },
      Long.toLayer(() => Effect.fail("once")),
      quick,
      Worker.layer({ concurrency: 1 })
    )
    yield* stalled
    const held = holding(Long)
    yield* start(held.layer, Worker.layer())
    yield* held.running()

    proxy.cut()
    proxy.resume()
    yield* reaches(yield* Quick.enqueue(), "succeeded")
    yield* held.release
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Failed", "Started", "Succeeded"])
  })
})

describe.concurrent("a connection that goes silent", () => {
  scenario("as a transaction begins is hung up on, so that it is not lost to the pool", function* () {
    const proxy = yield* startProxy()
    const held = holding(Long)
    const id = yield* Long.enqueue()
    yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ lease: "10 seconds" }))
    yield* Effect.addFinalizer(() => Effect.sync(proxy.cut))
    yield* held.running()

    const stalled = proxy.stallBefore(/^begin/i)
    yield* Jobs.cancel(id)
    const link = yield* stalled
    yield* reaches(id, "cancelled")
    yield* until(() => !link.isOpen)
  })
})
