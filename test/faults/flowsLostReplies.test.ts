import { expect, it } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { Batches, Flow, Jobs, Worker } from "spoor"
import { startPeer } from "../support/peers.ts"
import { startProxy } from "../support/proxy.ts"
import { start, story, withSpoor } from "../support/spoor.ts"
import { Quick, quick } from "./jobs.ts"

it.live.each([{}, { idempotencyKey: "order-7" }])("a flow whose reply is lost is stored and run once: %j", (options) =>
  Effect.gen(function* () {
    const proxy = yield* startProxy()
    const peer = yield* startPeer({ url: proxy.url })
    const one = Flow.job(Quick, undefined)
    const flow = Flow.batch([one, Flow.batch([])]).pipe(Flow.followedBy(one))
    const stalled = yield* proxy.stallOnceCommitted(Effect.map(Jobs.counts, ({ pending }) => pending > 0))
    const enqueuing = yield* Effect.forkChild(peer.run(Flow.enqueue(flow, options)))
    yield* stalled
    proxy.cut()
    proxy.resume()
    const { id, ids } = yield* Fiber.join(enqueuing)

    yield* Effect.andThen(start(quick, Worker.layer()), Quick.await(id))
    expect((yield* Jobs.list()).data).toHaveLength(2)
    expect((yield* Batches.get(ids[0] ?? "")).members).toMatchObject({ succeeded: 2, total: 2 })
    expect(yield* story(id)).toEqual(["Enqueued", "Released", "Started", "Succeeded"])
  }).pipe(withSpoor())
)
