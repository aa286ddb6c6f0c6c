import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { Worker, type WorkerOptions } from "spoor"
import { startPeer } from "../../support/peers.ts"
import { startProxy } from "../../support/proxy.ts"
import { reaches, scenario, until } from "../../support/spoor.ts"
import { Quick, quick } from "./jobs.ts"

const runOne = Effect.flatMap(Quick.enqueue(), (id) => reaches(id, "succeeded"))

/** A worker whose LISTEN connection alone goes through a proxy. */
const listening = Effect.fnUntraced(function* (options: WorkerOptions) {
  const proxy = yield* startProxy()
  const peer = yield* startPeer({}, quick, Worker.layer({ ...options, listen: proxy.url }))
  yield* Effect.addFinalizer(() => Effect.sync(proxy.cut))
  const listened = (count: number) =>
    until(() => proxy.statements().filter((sql) => /^listen/i.test(sql)).length >= count)
  yield* listened(1)
  yield* runOne
  return { listened, peer, proxy }
})

const neverPolling = { polling: { min: "1 hour" } } as const

describe.concurrent("the LISTEN connection", () => {
  scenario("is replaced when it is killed, and what was enqueued in the gap is found", function* () {
    const { peer, proxy } = yield* listening(neverPolling)
    proxy.refuse()
    yield* peer.logged("listener failed")
    const inTheGap = yield* Quick.enqueue()
    yield* until(() => proxy.refusals() >= 2)
    proxy.resume()

    yield* reaches(inTheGap, "succeeded")
    yield* peer.logged("listener works again")
    yield* runOne
  })

  scenario("is replaced when it goes silent without closing", function* () {
    const { listened, peer, proxy } = yield* listening({ ...neverPolling, lease: "2 seconds" })
    const [silent] = proxy.links
    silent?.stall()
    const inTheGap = yield* Quick.enqueue()

    yield* listened(2)
    yield* reaches(inTheGap, "succeeded")
    yield* peer.logged("listener works again")
    yield* until(() => silent?.isOpen === false)
  })

  scenario("is tried again with backoff and one warning, while polling covers the gap", function* () {
    const { peer, proxy } = yield* listening({ polling: { max: 100 } })
    const began = performance.now()
    proxy.refuse()
    yield* until(() => proxy.refusals() >= 5)
    // A slow machine can only make this longer.
    expect(performance.now() - began).toBeGreaterThan(1000)

    yield* runOne
    expect(peer.log).toEqual([expect.stringMatching(/^Warn: .*listener failed.*polling/)])
  })

  scenario("is left alone while it is merely quiet", function* () {
    const { peer, proxy } = yield* listening({ lease: "3 seconds" })
    yield* Quick.run(undefined, { delay: "7 seconds" })
    expect(proxy.links).toHaveLength(1)
    expect(peer.log).toEqual([])
  })
})
