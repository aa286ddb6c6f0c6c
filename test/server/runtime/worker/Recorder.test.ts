import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Job, Jobs, Throttle, Worker } from "spoor"
import { holding, startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, reaches, scenario, story, tables, until, withSpoor } from "../../../support/spoor.ts"
import { twoPolls } from "./polls.ts"

const Task = Job.make("Task")
const Next = Job.make("Next")

const SUCCESS = /insert into \S+finished_jobs/

const times = (count: number) => Array.from({ length: count }, () => undefined)

const polling = { min: 20, max: 20 }

describe.concurrent("while a success is on its way to Postgres", () => {
  scenario("its slot is filled once, and no more handlers run than there are slots", function* () {
    const proxy = yield* startProxy()
    const held = holding(Next)
    const ids = [...(yield* Task.enqueueAll(times(3))), ...(yield* Next.enqueueAll(times(9)))]
    const stalled = proxy.stallBefore(SUCCESS)
    const quick = Task.toLayer(() => Effect.void)
    yield* startPeer({ url: proxy.url }, quick, held.layer, Worker.layer({ concurrency: 3, polling }))
    const link = yield* stalled

    yield* held.running(3)
    yield* twoPolls(proxy)
    expect(held.started).toHaveLength(3)
    yield* held.release
    yield* twoPolls(proxy)
    expect(yield* Jobs.counts()).toMatchObject({ processing: 6, pending: 6 })

    link.cut()
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 12)
    for (const id of ids) expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  })

  it.live.each([
    { name: "cannot restart", options: { restart: false } },
    { name: "holds a permit", options: { throttle: Throttle.mutex("mutex") } }
  ])("a job that $name keeps its slot", ({ options }) =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const held = holding(Next)
      yield* Task.enqueue(undefined, options)
      yield* Next.enqueue()
      const stalled = proxy.stallBefore(SUCCESS)
      const quick = Task.toLayer(() => Effect.void)
      yield* startPeer({ url: proxy.url }, quick, held.layer, Worker.layer({ concurrency: 1, polling }))
      const link = yield* stalled

      yield* twoPolls(proxy)
      expect(yield* Jobs.counts()).toMatchObject({ processing: 1, pending: 1 })
      link.resume()
      yield* held.running()
      yield* held.release
    }).pipe(withSpoor())
  )

  scenario("the next job can be cancelled, and a shutdown waits for both outcomes", function* () {
    const proxy = yield* startProxy()
    const held = holding(Next)
    const [first, next] = [yield* Task.enqueue(), yield* Next.enqueue()]
    const stalled = proxy.stallReplyTo(SUCCESS)
    const quick = Task.toLayer(() => Effect.void)
    const peer = yield* startPeer({ url: proxy.url }, quick, held.layer, Worker.layer({ concurrency: 1 }))
    const link = yield* stalled
    yield* held.running()
    yield* Jobs.cancel(next)
    yield* until(() => held.interrupted.length === 1)

    yield* Effect.all([peer.stop, Effect.sync(() => link.cut())], { concurrency: 2 })
    expect(yield* story(first)).toEqual(["Enqueued", "Started", "Succeeded"])
    expect(yield* Jobs.get(next)).toMatchObject({ state: "cancelled" })
  })
})

scenario("successes that Postgres keeps refusing stop the claims", function* () {
  const { schema, sql } = yield* tables
  const proxy = yield* startProxy()
  yield* sql`alter table ${schema}.finished_jobs add constraint closed check (false) not valid`
  const ids = yield* Task.enqueueAll(times(10))
  const quick = Task.toLayer(() => Effect.void)
  yield* startPeer({ url: proxy.url }, quick, Worker.layer({ concurrency: 2, polling }))

  yield* until(() => proxy.statements().filter((text) => SUCCESS.test(text)).length > 20)
  expect((yield* Jobs.counts()).processing).toBeLessThanOrEqual(4)
  yield* sql`alter table ${schema}.finished_jobs drop constraint closed`
  for (const id of ids) yield* reaches(id, "succeeded")
})
