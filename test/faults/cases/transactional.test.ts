import { describe, expect, it } from "@effect/vitest"
import { Effect, Latch } from "effect"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { Jobs, Worker } from "spoor"
import { startPeer } from "../../support/peers.ts"
import { type Link, startProxy } from "../../support/proxy.ts"
import { scratchFolder } from "../../support/servers.ts"
import { eventually, reaches, scenario, start, story, tables, until, withSpoor } from "../../support/spoor.ts"
import { createLedger, pay, paying, Payment, payments, Quick, quick, SlowPayment } from "./jobs.ts"
import { PATIENT, SHORT_LEASE, spawnWorker } from "./spawnWorker.ts"

const hasPaid = (link: Link) => link.statements.some((sql) => sql.includes("ledger"))
const afterHandler = (_: string, link: Link) => hasPaid(link)
const atCommit = (sql: string, link: Link) => hasPaid(link) && /^commit/i.test(sql)

const setUp = Effect.gen(function* () {
  yield* createLedger
  return { proxy: yield* startProxy(), id: yield* Payment.enqueue(undefined, { maxAttempts: 1 }) }
})

describe.concurrent("a transactional job takes effect exactly once", PATIENT, () => {
  const moments = [
    { moment: "after its own SQL", match: afterHandler },
    { moment: "just before its commit", match: atCommit }
  ]

  it.live.each(moments)("when its worker is killed $moment", ({ match }) =>
    Effect.gen(function* () {
      const { id, proxy } = yield* setUp
      const stalled = proxy.stallBefore(match)
      const child = yield* spawnWorker({ url: proxy.url })
      yield* stalled
      yield* child.kill
      proxy.refuse()
      expect(yield* payments).toEqual([])

      yield* start(paying, Worker.layer())
      yield* reaches(id, "succeeded")
      expect(yield* payments).toEqual([{ job: id, run: 2 }])
    }).pipe(withSpoor())
  )

  scenario(
    "when its worker is killed with the commit on its way, which lands after the lease has run out",
    function* () {
      const { id, proxy } = yield* setUp
      const stalled = proxy.stallBefore(atCommit)
      const child = yield* spawnWorker({ url: proxy.url })
      const link = yield* stalled
      yield* child.kill
      yield* start(paying, quick, Worker.layer())
      yield* Quick.run(undefined, { delay: SHORT_LEASE + 500 })

      link.resume()
      yield* reaches(id, "succeeded")
      expect(yield* payments).toHaveLength(1)
    }
  )

  scenario("when its worker is killed just after its commit", function* () {
    const { id, proxy } = yield* setUp
    const committed = yield* proxy.stallOnceCommitted(Effect.map(payments, (rows) => rows.length > 0))
    const child = yield* spawnWorker({ url: proxy.url })
    yield* committed
    yield* child.kill

    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
    expect(yield* payments).toEqual([{ job: id, run: 1 }])
  })

  scenario("when the reply to its commit is lost", function* () {
    const { id, proxy } = yield* setUp
    const dropped = proxy.dropReplyTo(atCommit)
    yield* startPeer({ url: proxy.url }, paying, quick, Worker.layer({ concurrency: 1 }))
    yield* dropped

    yield* reaches(yield* Quick.enqueue(), "succeeded")
    expect(yield* story(id)).toEqual(["Enqueued", "Started", "Succeeded"])
    expect(yield* payments).toEqual([{ job: id, run: 1 }])
  })

  it.live.each(moments)("when the database goes away $moment, on its last attempt", ({ match }) =>
    Effect.gen(function* () {
      const { id, proxy } = yield* setUp
      const stalled = proxy.stallBefore(match)
      yield* startPeer({ url: proxy.url }, paying, Worker.layer())
      yield* stalled
      proxy.cut()

      expect(yield* eventually(Jobs.get(id), (job) => job.finishedAt !== null)).toMatchObject({ state: "succeeded" })
      expect(yield* payments).toEqual([{ job: id, run: 2 }])
    }).pipe(withSpoor())
  )

  scenario("when the database went away while its handler was busy elsewhere, on its last attempt", function* () {
    const { id, proxy } = yield* setUp
    const latch = Latch.makeUnsafe()
    let paid = false
    const slow = Payment.toLayer((_, job) =>
      Effect.all([pay(job), Effect.sync(() => (paid = true)), latch.await], { discard: true })
    )
    yield* startPeer({ url: proxy.url }, slow, quick, Worker.layer())
    yield* until(() => paid)
    proxy.cut()
    yield* Quick.run()
    yield* latch.open

    expect(yield* eventually(Jobs.get(id), (job) => job.finishedAt !== null)).toMatchObject({ state: "succeeded" })
    expect(yield* payments).toEqual([{ job: id, run: 2 }])
  })

  scenario("when a run that was given up for lost comes back to commit", function* () {
    yield* createLedger
    const unblock = join(yield* scratchFolder, "unblock")
    const id = yield* SlowPayment.enqueue({ until: unblock })
    const child = yield* spawnWorker()
    yield* child.logged(`started ${id}`)
    yield* start(
      SlowPayment.toLayer((_, job) => pay(job)),
      Worker.layer()
    )
    yield* reaches(id, "succeeded")

    writeFileSync(unblock, "")
    yield* child.signal("SIGTERM")
    yield* child.exited
    expect(yield* payments).toEqual([{ job: id, run: 2 }])
  })

  scenario("when a run commits before its worker has noticed that it was given up for lost", function* () {
    const { schema, sql } = yield* tables
    yield* createLedger
    const id = yield* Payment.enqueue()
    const latch = Latch.makeUnsafe()
    const slow = Payment.toLayer((_, job) => Effect.andThen(pay(job), latch.await))
    const unaware = yield* startPeer({}, slow, Worker.layer({ concurrency: 1, lease: "1 hour" }))
    yield* reaches(id, "processing")
    // What a worker finds after its host was suspended, and its clocks stood still.
    yield* sql`delete from ${schema}.workers`
    yield* start(paying, Worker.layer())
    yield* reaches(id, "succeeded")

    yield* latch.open
    yield* unaware.logged("refused")
    expect(yield* payments).toEqual([{ job: id, run: 2 }])
  })
})

describe.concurrent("a transactional job that can never commit", PATIENT, () => {
  const causes = [
    // As when the server limits idle transactions, and the handler waits longer than that for another service.
    { cause: "Postgres ends its idle transaction", setting: "set local idle_in_transaction_session_timeout = 1" },
    { cause: "its transaction is read-only", setting: "set transaction read only" }
  ]

  it.live.each(causes)("becomes a dead letter instead of running for ever: $cause", ({ setting }) =>
    Effect.gen(function* () {
      const { sql } = yield* tables
      let runs = 0
      const doomed = Payment.toLayer(() =>
        sql.unsafe(setting).pipe(
          Effect.map(() => runs++),
          Effect.andThen(Effect.sleep(50))
        )
      )
      yield* start(doomed, Worker.layer({ shutdownGrace: 0 }))
      const id = yield* Payment.enqueue(undefined, { maxAttempts: 1 })

      const job = yield* eventually(Jobs.get(id), ({ finishedAt }) => finishedAt !== null || runs > 25)
      expect(job).toMatchObject({ state: "dead_letter" })
    }).pipe(withSpoor())
  )
})
