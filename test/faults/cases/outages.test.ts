import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { holding, startPeer } from "../../support/peers.ts"
import { startProxy } from "../../support/proxy.ts"
import { eventually, reaches, scenario, start, story, until } from "../../support/spoor.ts"
import { Long, Quick, quick } from "./jobs.ts"
import { PATIENT } from "./spawnWorker.ts"

const LEASE = 4000

/** A worker that finishes its job during an outage, which then outlasts its lease. */
const finishInOutage = Effect.fnUntraced(function* (begin: () => void) {
  const proxy = yield* startProxy()
  const held = holding(Long)
  const peer = yield* startPeer({ url: proxy.url }, held.layer)
  // With so short a lease a worker allows itself 5 seconds to register, which an overloaded machine can exceed.
  yield* Effect.retry(peer.run(start(Worker.layer({ lease: LEASE }))), { times: 5 })
  yield* Effect.addFinalizer(() => Effect.sync(proxy.resume))
  const id = yield* Long.enqueue()
  yield* held.running()

  const beganAt = Number(yield* TestSpoor.now)
  begin()
  proxy.refuse()
  yield* held.release
  yield* Effect.sleep(LEASE)
  yield* eventually(Jobs.get(id), (job) => job.worker?.name === null)

  const sparedUntil = Number(yield* TestSpoor.now) + LEASE
  // By the database's own record, since a slow machine can keep a worker away for longer than a lease.
  const lostEarly = Effect.map(Jobs.history(id), (events) =>
    events.filter((event) => event._tag === "Lost" && Number(event.at) > beganAt && Number(event.at) < sparedUntil)
  )
  return { id, comeBack: proxy.resume, lostEarly }
})

/** Waits until some worker has run its maintenance tasks, since only those make a delayed job due. */
const maintenanceDone = Effect.flatMap(Jobs.enqueue("Marker", null, { delay: 1 }), (id) => reaches(id, "pending"))

describe.concurrent("after an outage", PATIENT, () => {
  scenario("the outcome of a handler that returned during it is written, and the job does not run again", function* () {
    const proxy = yield* startProxy()
    const held = holding(Long)
    const peer = yield* startPeer({ url: proxy.url }, held.layer, Worker.layer())
    const id = yield* Long.enqueue()
    yield* held.running()

    proxy.refuse()
    yield* held.release
    yield* peer.logged("outcome writer failed")
    proxy.resume()
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
  })

  scenario("a worker that comes back later than another has not been declared dead", function* () {
    const proxy = yield* startProxy()
    yield* startPeer({ url: proxy.url }, quick, Worker.layer())
    const { comeBack, id, lostEarly } = yield* finishInOutage(proxy.refuse)

    proxy.resume()
    yield* maintenanceDone
    comeBack()
    yield* reaches(id, "succeeded")
    expect(yield* lostEarly).toEqual([])
  })

  scenario("nor has it by a worker that started only then", function* () {
    const { comeBack, id, lostEarly } = yield* finishInOutage(() => {})
    yield* startPeer({}, quick, Worker.layer())
    yield* maintenanceDone
    comeBack()
    yield* reaches(id, "succeeded")
    expect(yield* lostEarly).toEqual([])
  })

  scenario("a worker that does not come back is declared dead, one lease later", function* () {
    const proxy = yield* startProxy()
    yield* startPeer({ url: proxy.url }, quick, Worker.layer())
    const { id, lostEarly } = yield* finishInOutage(proxy.refuse)

    proxy.resume()
    yield* reaches(id, "pending")
    expect((yield* story(id)).at(-1)).toBe("Lost")
    expect(yield* lostEarly).toEqual([])
  })

  scenario("every part of a worker is back, having logged its trouble once and not on every try", function* () {
    const proxy = yield* startProxy()
    const held = holding(Long)
    const peer = yield* startPeer({ url: proxy.url }, held.layer, quick, Worker.layer({ polling: { max: 50 } }))
    const running = yield* Long.enqueue()
    yield* held.running()

    proxy.refuse()
    const delayed = yield* Quick.enqueue(undefined, { delay: "1 second" })
    yield* Jobs.cancel(running)
    yield* until(() => proxy.refusals() >= 20)
    const complaints = [...peer.log]
    proxy.resume()

    yield* reaches(delayed, "succeeded")
    yield* reaches(running, "cancelled")
    expect(complaints.length).toBeGreaterThan(0)
    expect(complaints.slice(10)).toEqual([])
    for (const line of complaints) expect(line).toMatch(/^Warn: [^\n]+$/)
  })
})
