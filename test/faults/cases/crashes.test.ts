import { describe, expect } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Jobs, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { holding, startPeer } from "../../support/peers.ts"
import { eventually, reaches, scenario, start, story } from "../../support/spoor.ts"
import { Brief, Fatal, Long, Quick, quick } from "./jobs.ts"
import { PATIENT, SHORT_LEASE, spawnWorker } from "./spawnWorker.ts"

const finishing = Long.toLayer(() => Effect.void)

const startedInChild = Effect.fnUntraced(function* (
  ids: ReadonlyArray<string>,
  options?: Parameters<typeof spawnWorker>[0]
) {
  const child = yield* spawnWorker(options)
  for (const id of ids) yield* child.logged(`started ${id}`)
  return child
})

const timeOf = (id: string, tag: string) =>
  Effect.map(Jobs.history(id), (events) => Number(events.find((event) => event._tag === tag)?.at))

describe.concurrent("a worker that is killed", PATIENT, () => {
  scenario("loses its jobs to another within about a lease, with no attempt spent", function* () {
    const ids = yield* Long.enqueueAll([undefined, undefined, undefined], { maxAttempts: 1 })
    const child = yield* startedInChild(ids)
    const survivor = yield* startPeer({}, finishing, Worker.layer())
    yield* child.kill
    const killedAt = Number(yield* TestSpoor.now)

    for (const id of ids) {
      expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
      expect(yield* Jobs.history(id)).toMatchObject([
        { _tag: "Enqueued" },
        { _tag: "Started", run: 1, attempt: 1 },
        { _tag: "Lost", run: 1 },
        { _tag: "Started", run: 2, attempt: 1 },
        { _tag: "Succeeded", run: 2 }
      ])
      expect((yield* timeOf(id, "Lost")) - killedAt).toBeLessThan(3 * SHORT_LEASE)
    }
    yield* survivor.logged("Recovered 3 jobs")
  })

  scenario("has its jobs recovered by a process that has no handler for them", function* () {
    const id = yield* Long.enqueue()
    yield* (yield* startedInChild([id])).kill
    yield* start(quick, Worker.layer())

    expect(yield* reaches(id, "pending")).toMatchObject({ attempt: 0, worker: null, waitingOn: { _tag: "NoWorker" } })
  })

  scenario("loses a job that was locked when its lease ran out as soon as the lock goes", function* () {
    const [locked = "", free = ""] = yield* Long.enqueueAll([undefined, undefined])
    const child = yield* startedInChild([locked, free])
    yield* startPeer({}, finishing, Worker.layer())
    const sql = yield* SqlClient
    yield* sql.withTransaction(Effect.all([Jobs.tag(locked, ["held"]), child.kill, reaches(free, "succeeded")]))
    const freedAt = Number(yield* TestSpoor.now)

    yield* reaches(locked, "succeeded")
    expect((yield* timeOf(locked, "Lost")) - freedAt).toBeLessThan(2 * SHORT_LEASE)
  })

  scenario(
    "leaves dead letters where restart is false, by the call or by default, and they can be retried",
    function* () {
      const cautious = yield* startPeer({ defaults: { restart: false } })
      const byCall = yield* Long.enqueue(undefined, { restart: false })
      const byDefault = yield* cautious.run(Long.enqueue())
      const exempt = yield* cautious.run(Long.enqueue(undefined, { restart: true }))
      yield* (yield* startedInChild([byCall, byDefault, exempt])).kill
      yield* start(finishing, Worker.layer())

      yield* reaches(exempt, "succeeded")
      for (const id of [byCall, byDefault]) {
        expect(yield* reaches(id, "dead_letter")).toMatchObject({ endReason: "cut_off" })
        expect(yield* story(id)).toEqual(["Enqueued", "Started", "Lost", "DeadLettered"])
      }
      expect(yield* Effect.flip(Long.await(byCall))).toMatchObject({ _tag: "JobDied" })
      expect(yield* Jobs.retry(byCall)).toBe(true)
      yield* reaches(byCall, "succeeded")
    }
  )

  scenario(
    "cannot confirm a cancel, so the job is cancelled when the lease runs out and does not run again",
    function* () {
      const id = yield* Long.enqueue()
      yield* (yield* startedInChild([id])).kill
      expect(yield* Jobs.cancel(id)).toBe(true)
      expect(yield* Jobs.get(id)).toMatchObject({ state: "processing", cancelRequested: true })
      yield* start(finishing, Worker.layer())

      yield* reaches(id, "cancelled")
      expect(yield* story(id)).toEqual(["Enqueued", "Started", "CancelRequested", "Lost", "Cancelled"])
    }
  )

  scenario("while it runs a circuit's probe does not leave the circuit half open", function* () {
    const options = { maxAttempts: 1, throttle: Throttle.circuitBreaker("partner", { failures: 1, openFor: 200 }) }
    const failing = yield* startPeer(
      {},
      Long.toLayer(() => Effect.fail("down")),
      Worker.layer()
    )
    yield* reaches(yield* Long.enqueue(undefined, options), "dead_letter")
    yield* failing.stop
    const [probe = "", next = ""] = yield* Long.enqueueAll([undefined, undefined], options)
    yield* (yield* startedInChild([probe])).kill
    yield* start(finishing, Worker.layer())

    yield* reaches(next, "succeeded")
    const runs = (yield* story(probe)).filter((tag) => /Started|Lost|Succeeded/.test(tag))
    expect(runs).toEqual(["Started", "Lost", "Started", "Succeeded"])
    expect(yield* timeOf(next, "Started")).toBeGreaterThanOrEqual(yield* timeOf(probe, "Succeeded"))
  })

  scenario("again and again by one handler makes that job a dead letter, and its neighbours finish", function* () {
    const before = yield* Brief.enqueueAll([undefined, undefined])
    const fatal = yield* Fatal.enqueue()
    const after = yield* Brief.enqueueAll([undefined, undefined])
    const restarting = Effect.flatMap(spawnWorker({ lease: "1500 millis" }), (child) => child.exited)
    const supervisor = yield* Effect.forkChild(Effect.forever(restarting))

    const dead = yield* eventually(Jobs.get(fatal), (job) => job.state === "dead_letter", "200 seconds")
    expect(dead).toMatchObject({ endReason: "crashed" })
    expect((yield* story(fatal)).filter((tag) => tag === "Lost")).toHaveLength(5)
    for (const id of [...before, ...after]) {
      expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
      expect(yield* story(id)).toContain("Lost")
    }
    yield* Fiber.interrupt(supervisor)
  })

  scenario("twice has its jobs run apart from each other, but beside ordinary jobs", function* () {
    const ids = yield* Long.enqueueAll([undefined, undefined])
    yield* (yield* startedInChild(ids)).kill
    yield* (yield* startedInChild(ids)).kill
    const held = holding(Long)
    yield* start(held.layer, quick, Worker.layer())

    yield* held.running()
    yield* Quick.run()
    const waiting = ids.filter((id) => !held.started.includes(id))
    expect(yield* Effect.forEach(waiting, Jobs.get)).toMatchObject([
      { state: "pending", waitingOn: { _tag: "FreeSlot", alone: true } }
    ])
    yield* held.release
    for (const id of ids) yield* reaches(id, "succeeded")
  })
})

describe.concurrent("a worker that is sent SIGTERM", PATIENT, () => {
  scenario("runs finalizers, and leaves a job with one attempt pending at once, with no attempt spent", function* () {
    const id = yield* Long.enqueue(undefined, { maxAttempts: 1 })
    const child = yield* startedInChild([id], { lease: "1 hour", shutdownGrace: "100 millis" })
    yield* child.signal("SIGTERM")
    yield* child.exited

    expect(child.log.toSorted()).toEqual([`finalized ${id}`, "ready", `started ${id}`])
    expect(yield* Jobs.get(id)).toMatchObject({ state: "pending", attempt: 0, waitingOn: { _tag: "NoWorker" } })
    yield* start(finishing, Worker.layer())
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "HandedBack", "Started", "Succeeded"])
  })
})
