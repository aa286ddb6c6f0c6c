import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { holding, startPeer } from "../../support/peers.ts"
import { startProxy } from "../../support/proxy.ts"
import { scratchFolder } from "../../support/servers.ts"
import { eventually, reaches, scenario, start, story, until, withSpoor } from "../../support/spoor.ts"
import { Blocking, Long, Planner, Quick, quick } from "./jobs.ts"
import { PATIENT, SHORT_LEASE, spawnWorker } from "./spawnWorker.ts"

const MINUTE = 60_000

describe.concurrent("a worker that outlives its lease", PATIENT, () => {
  scenario("by blocking the event loop has its outcome refused, and the log says why", function* () {
    const unblock = join(yield* scratchFolder, "unblock")
    const id = yield* Blocking.enqueue({ until: unblock })
    const child = yield* spawnWorker()
    yield* child.logged(`started ${id}`)
    yield* start(
      Blocking.toLayer(() => Effect.succeed("from the successor")),
      Worker.layer()
    )
    yield* reaches(id, "succeeded")

    writeFileSync(unblock, "")
    expect(yield* child.logged("refused")).toMatch(new RegExp(`Run 1 of job ${id} .*lease was lost`))
    expect(yield* Jobs.history(id)).toMatchObject([
      { _tag: "Enqueued" },
      { _tag: "Started", run: 1 },
      { _tag: "Lost", run: 1 },
      { _tag: "Started", run: 2 },
      { _tag: "Succeeded", run: 2 },
      { _tag: "OutcomeRefused", run: 1, outcome: "succeeded" }
    ])
    expect(yield* Blocking.await(id)).toBe("from the successor")
  })

  scenario("cannot end the run that has replaced its own, which has a higher fencing number", function* () {
    const unblock = join(yield* scratchFolder, "unblock")
    const id = yield* Blocking.enqueue({ until: unblock })
    yield* (yield* spawnWorker()).logged(`started ${id}`)
    const isRefused = eventually(story(id), (tags) => tags.includes("OutcomeRefused"))
    const successor = Blocking.toLayer((_, job) =>
      Effect.sync(() => writeFileSync(unblock, "")).pipe(
        Effect.andThen(isRefused),
        Effect.as(`run ${job.run}, attempt ${job.attempt}`)
      )
    )
    yield* start(successor, Worker.layer())

    expect(yield* Blocking.await(id)).toBe("run 2, attempt 1")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Lost", "Started", "OutcomeRefused", "Succeeded"])
  })

  scenario("by being suspended stops its old runs when it wakes, and goes back to work", function* () {
    const id = yield* Long.enqueue()
    const child = yield* spawnWorker()
    yield* child.logged(`started ${id}`)
    yield* child.suspend
    const held = holding(Long)
    yield* start(held.layer, Worker.layer())
    yield* held.running()

    yield* child.resume
    yield* child.logged(`finalized ${id}`)
    yield* reaches(yield* Quick.enqueue(), "succeeded")
    yield* held.release
    yield* reaches(id, "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Lost", "Started", "Succeeded"])
  })

  scenario("cut off from Postgres interrupts its own jobs, says so, and goes back to work later", function* () {
    const proxy = yield* startProxy()
    const held = holding(Long)
    const isolated = yield* startPeer({ url: proxy.url }, held.layer, quick, Worker.layer({ lease: SHORT_LEASE }))
    const id = yield* Long.enqueue()
    yield* held.running()
    const overlaps: Array<boolean> = []
    const successor = Long.toLayer(() => Effect.sync(() => void overlaps.push(held.interrupted.length === 0)))
    yield* start(successor, Worker.layer())

    proxy.stall()
    yield* reaches(id, "succeeded")
    expect(overlaps).toEqual([false])
    yield* isolated.logged("could not renew its lease")
    proxy.resume()
    yield* reaches(yield* Quick.enqueue(), "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Lost", "Started", "Succeeded"])
  })

  scenario("with nobody to take over runs the job again itself, with no attempt spent", function* () {
    const proxy = yield* startProxy()
    const held = holding(Long)
    yield* startPeer({ url: proxy.url }, held.layer, Worker.layer({ lease: SHORT_LEASE }))
    const id = yield* Long.enqueue(undefined, { maxAttempts: 1 })
    yield* held.running()

    proxy.refuse()
    yield* until(() => held.interrupted.length > 0)
    yield* held.release
    proxy.resume()
    expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
    expect(held.started).toEqual([id, id])
  })
})

describe.concurrent("a worker whose clock is five minutes off", PATIENT, () => {
  it.live.each([5, -5])("keeps leases, delays and deadlines by the database's clock (%i minutes)", (minutes) =>
    Effect.gen(function* () {
      const held = holding(Long)
      const neighbours = yield* Long.enqueue(undefined, { queue: "neighbour" })
      yield* startPeer({}, held.layer, Worker.layer({ queues: ["neighbour"] }))
      const own = yield* Long.enqueue(undefined, { deadline: "2 minutes", timeout: "2 minutes" })
      const notYet = yield* Quick.enqueue(undefined, { delay: "2 minutes" })
      const child = yield* spawnWorker({ clockOffset: minutes * MINUTE, queues: ["default"] })
      yield* child.logged(`started ${own}`)

      const { now, planned } = yield* Planner.run()
      expect(Math.round((now - Date.now()) / MINUTE)).toBe(minutes)
      const { enqueuedAt, runAt } = yield* Jobs.get(planned)
      expect(Math.abs(Number(yield* TestSpoor.now) - Number(enqueuedAt))).toBeLessThan(MINUTE)
      expect(Number(runAt) - Number(enqueuedAt)).toBe(60 * MINUTE)

      yield* reaches(yield* Quick.enqueue(undefined, { delay: SHORT_LEASE + 500 }), "succeeded")
      expect(yield* story(notYet)).toEqual(["Enqueued"])
      for (const id of [own, neighbours]) expect(yield* story(id)).toEqual(["Enqueued", "Started"])

      yield* child.kill
      yield* reaches(own, "pending")
      yield* held.release
    }).pipe(withSpoor())
  )
})
