import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Jobs, Retry, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { holding, startPeer } from "../support/peers.ts"
import { databaseUrl } from "../support/postgres.ts"
import { startProxy } from "../support/proxy.ts"
import { privatePostgres } from "../support/servers.ts"
import { eventually, reaches, scenario, story, tables, until, withSpoor } from "../support/spoor.ts"
import { createLedger, Long, paying, Payment, payments, Quick, quick } from "./jobs.ts"
import { PATIENT } from "./spawnWorker.ts"

const LEASE = 4000

/** A worker that finishes its job during an outage, which then outlasts its lease. */
const finishInOutage = Effect.fnUntraced(function* (begin: () => void) {
  const proxy = yield* startProxy()
  const held = holding(Long)
  yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ lease: LEASE }))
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

/** Waits until some worker has done its chores, since only those make a delayed job due. */
const choresDone = Effect.flatMap(Jobs.enqueue("Marker", null, { delay: 1 }), (id) => reaches(id, "pending"))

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
    yield* choresDone
    comeBack()
    yield* reaches(id, "succeeded")
    expect(yield* lostEarly).toEqual([])
  })

  scenario("nor has it by a worker that started only then", function* () {
    const { comeBack, id, lostEarly } = yield* finishInOutage(() => {})
    yield* startPeer({}, quick, Worker.layer())
    yield* choresDone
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

// Apart from the tests above, whose short leases need the event loop.
describe("busy workers lose nothing, and repeat no transactional effect", PATIENT, () => {
  const times = (count: number) => Array.from({ length: count }, () => undefined)

  const workThrough = Effect.fnUntraced(function* <E>(url: string, fault: Effect.Effect<unknown, E>) {
    yield* createLedger
    const paid = yield* Payment.enqueueAll(times(200), { maxAttempts: 10, retry: Retry.delays([0]) })
    yield* Quick.enqueueAll(times(200), { maxAttempts: 1, queue: "plain" })
    for (let n = 0; n < 2; n++) yield* startPeer({ url }, paying, quick, Worker.layer({ concurrency: 4 }))

    const succeeded = Effect.orElseSucceed(
      Effect.map(Jobs.counts, (counts) => counts.succeeded),
      () => 0
    )
    for (const progress of [30, 150]) {
      yield* eventually(succeeded, (count) => count >= progress, "1 minute")
      yield* fault
    }
    yield* eventually(succeeded, (count) => count === 400, "2 minutes")
    expect((yield* payments).map((row) => row.job).toSorted()).toEqual(paid.toSorted())
  })

  it.live("through immediate restarts of Postgres", () =>
    Effect.flatMap(privatePostgres, ({ restart, url }) => workThrough(url, restart).pipe(withSpoor({ url })))
  )

  scenario("when their backends are killed", function* () {
    const { sql } = yield* tables
    const name = crypto.randomUUID()
    const url = new URL(databaseUrl)
    url.searchParams.set("application_name", name)
    const kill = sql`select pg_terminate_backend(pid) from pg_stat_activity where application_name = ${name}`
    yield* workThrough(
      url.href,
      Effect.map(kill, (killed) => expect(killed).not.toEqual([]))
    )
  })
})
