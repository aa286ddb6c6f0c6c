import { Effect, Latch, Result } from "effect"
import { Jobs, Throttle, Throttles, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import {
  anotherApplication,
  eventually,
  listed,
  reaches,
  scenario,
  start,
  stateOf,
  story,
  tables
} from "../../../support/spoor.ts"
import { execute } from "../../engine/jobs/internals.ts"
import { breeze, keyed, pass, perform, puppet, running, settled, worker } from "./puppets.ts"

const mutex = Throttle.mutex("m", { key: "key" })
const Locked = puppet("Locked", { throttle: mutex })

/** The transaction that wrote a job's event. */
const commitOf = Effect.fnUntraced(function* (id: string, type: string) {
  const { schema, sql } = yield* tables
  const rows = yield* sql<{ tx: string }>`select tx::text from ${schema}.events where stream = ${id} and type = ${type}`
  expect(rows).toHaveLength(1)
  return rows[0]?.tx
})

describe("a mutex", () => {
  scenario("runs one job of a key at a time, across job types, and other keys beside it", function* () {
    const Sibling = puppet("Sibling", { throttle: Throttle.mutex("m", { key: ({ key }) => key }) })
    const { succeed } = yield* perform(Locked, Sibling)
    const [a1, b1] = yield* Locked.enqueueAll(keyed("ab"))
    const a2 = yield* Sibling.enqueue({ key: "a" })
    expect(yield* running).toEqual([a1, b1])
    yield* succeed(a1)
    expect(yield* running).toEqual([b1, a2])
  })

  scenario("parks a job, which spends nothing, writes nothing, and starts in order of priority and age", function* () {
    const { succeed } = yield* perform(Locked)
    const [first, second, third, last = ""] = yield* Locked.enqueueAll(keyed("aaaa"))
    yield* settled
    const urgent = yield* Locked.enqueue({ key: "a" }, { priority: 1 })
    for (const id of [first, urgent, second, third]) {
      yield* pass("1 hour")
      expect(yield* running).toEqual([id])
      expect(yield* Jobs.get(last)).toMatchObject({ state: "throttled", attempt: 0, worker: null, version: 2 })
      yield* succeed(id)
    }
    expect(yield* story(last)).toEqual(["Enqueued", "Throttled", "Woken", "Started"])
  })

  scenario("says who holds it, and a job's position in the wait queue", function* () {
    yield* perform(Locked)
    const [holder, , third = ""] = yield* Locked.enqueueAll(keyed("aaa"))
    yield* settled
    const job = yield* Jobs.get(third)
    const holders = [{ id: holder, state: "processing" }]
    expect(job.waitingOn).toMatchObject({ _tag: "Throttle", name: "m", key: "a", kind: "mutex", position: 2, holders })
    expect(explain(job, +(yield* TestSpoor.now))).toMatch(`2nd in line for mutex m:a, held by job ${holder} for`)
    expect(yield* Throttles.get("m", "a")).toMatchObject({ available: 0, waiting: 2, holders })
    expect(yield* Throttles.get("m", "b")).toMatchObject({ available: 1, waiting: 0, holders: [] })
  })

  scenario("can be looked up by any key that a job can have", function* () {
    yield* perform(Locked)
    const key = " a\n\x1F'b "
    const id = yield* Locked.enqueue({ key })
    yield* settled
    expect(yield* Throttles.get("m", key)).toMatchObject({ key, holders: [{ id }] })
  })

  scenario("does not let a backlog on one key delay another", function* () {
    const [holder] = yield* Locked.enqueueAll(keyed("a".repeat(2000)))
    const other = yield* Locked.enqueue({ key: "b" })
    // No worker has run yet, and all but a few are out of a claim's way already, however many there are.
    expect((yield* listed({ state: "pending" })).indexOf(other)).toSatisfy((ahead: number) => ahead > 0 && ahead < 50)
    yield* perform(Locked)
    expect(yield* running).toEqual([holder, other])
    expect(yield* story(other)).toEqual(["Enqueued", "Started"])
  })

  scenario("works off a backlog that was parked as it was enqueued, in order", function* () {
    const Numbered = puppet("Numbered", { throttle: Throttle.mutex("one") })
    const { counts, keys } = yield* breeze(Numbered)
    const payloads = Array.from({ length: 40 }, (_, n) => ({ key: String(n) }))
    yield* Numbered.enqueueAll(payloads)
    yield* counts
    expect(keys).toEqual(payloads.map(({ key }) => key))
  })

  for (const ending of ["Cancelled", "Failed"] as const) {
    const cause = ending === "Cancelled" ? "is cancelled by a process without its code" : "times out"
    scenario(`is freed with the end of a holder that ${cause}, and not while that is stopping`, function* () {
      const [isStopping, mayStop] = [Latch.makeUnsafe(), Latch.makeUnsafe()]
      yield* start(
        Locked.toLayer(() => Effect.ensuring(Effect.never, Effect.andThen(isStopping.open, mayStop.await))),
        worker
      )
      const [holder = "", next = ""] = yield* Locked.enqueueAll(keyed("aa"), (_, n) =>
        n === 0 && ending === "Failed" ? { timeout: 100 } : {}
      )
      yield* reaches(holder, "processing")
      if (ending === "Cancelled") yield* (yield* anotherApplication())(Jobs.cancel(holder))
      yield* isStopping.await
      expect(yield* running).toEqual([holder])
      yield* mayStop.open
      yield* reaches(next, "processing")
      expect(yield* commitOf(next, "Woken")).toBe(yield* commitOf(holder, ending))
    })
  }

  scenario("is kept by a holder whose worker is gone, and freed as its run is given up for lost", function* () {
    const proxy = yield* startProxy()
    const hang = Locked.toLayer(() => Effect.never)
    yield* startPeer({ url: proxy.url }, hang, Worker.layer({ name: "gone", lease: "1 hour", shutdownGrace: 0 }))
    const [holder = "", next = ""] = yield* Locked.enqueueAll(keyed("aa"), { restart: false })
    yield* reaches(holder, "processing")
    proxy.refuse()
    yield* perform(Locked)
    expect(yield* running).toEqual([holder])

    const { schema, sql } = yield* tables
    yield* sql`update ${schema}.workers set expires_at = '2000-01-01', grace_until = '2000-01-01' where name = 'gone'`
    yield* reaches(next, "processing")
    expect(yield* commitOf(next, "Woken")).toBe(yield* commitOf(holder, "Lost"))
    proxy.resume()
  })

  scenario("is not freed by a run that was given up as lost", function* () {
    yield* perform(Locked)
    const [holder = "", next = ""] = yield* Locked.enqueueAll(keyed("aa"), (_, n) => ({ restart: n > 0 }))
    const third = yield* Locked.enqueue({ key: "a" })
    yield* settled
    yield* execute([{ id: holder, command: { _tag: "Lose", run: 1 } }])
    expect(yield* running).toEqual([next])
    yield* execute([{ id: holder, command: { _tag: "Succeed", run: 1, result: undefined } }])
    expect(yield* running).toEqual([next])
    expect(yield* story(third)).toEqual(["Enqueued", "Throttled"])
  })

  scenario("is not held up by a job that no worker would take", function* () {
    const { succeed } = yield* perform(Locked)
    yield* Locked.enqueue({ key: "a" }, { queue: "unserved" })
    const [first, second] = yield* Locked.enqueueAll(keyed("aa"))
    yield* succeed(first)
    expect(yield* running).toEqual([second])
  })

  scenario("lets a parked job be cancelled, or miss its deadline", function* () {
    const { succeed } = yield* perform(Locked)
    const [holder, cancelled = ""] = yield* Locked.enqueueAll(keyed("aa"))
    const late = yield* Locked.enqueue({ key: "a" }, { deadline: "1 minute" })
    const last = yield* Locked.enqueue({ key: "a" })
    yield* settled
    yield* Jobs.cancel(cancelled)
    yield* pass("2 minutes")
    yield* reaches(late, "dead_letter")
    yield* succeed(holder)
    expect(yield* running).toEqual([last])
  })
})

describe("a slot between attempts", () => {
  scenario("is given up", function* () {
    const { fail } = yield* perform(Locked)
    const [first = "", second] = yield* Locked.enqueueAll(keyed("aa"))
    yield* fail(first)
    yield* pass("1 minute")
    expect(yield* running).toEqual([second])
    expect(yield* stateOf(first)).toBe("throttled")
  })

  scenario("is kept in strict mode, until the job is a dead letter", function* () {
    const Strict = puppet("Strict", { throttle: Throttle.mutex("m", { strict: true }), maxAttempts: 2 })
    const { fail } = yield* perform(Strict)
    const [first, second = ""] = yield* Strict.enqueueAll(keyed("aa"))
    yield* fail(first)
    expect(yield* running).toEqual([])
    expect((yield* Jobs.get(second)).waitingOn).toMatchObject({ holders: [{ id: first, state: "scheduled" }] })
    yield* pass("1 minute")
    expect(yield* running).toEqual([first])
    yield* fail(first)
    expect(yield* running).toEqual([second])
  })
})

describe("several at a time", () => {
  for (const [name, options] of [
    ["a semaphore", { throttle: Throttle.semaphore("s", { limit: 2 }) }],
    ["a job type's concurrency", { concurrency: 2 }]
  ] as const) {
    scenario(`${name} runs as many as its limit`, function* () {
      const Capped = puppet("Capped", options)
      const { succeed } = yield* perform(Capped)
      const [a, b, c] = yield* Capped.enqueueAll(keyed("abcd"))
      expect(yield* running).toEqual([a, b])
      yield* succeed(b)
      expect(yield* running).toEqual([a, c])
    })
  }
})

describe("a job with several throttles", () => {
  const [left, right] = [Throttle.mutex("left"), Throttle.mutex("right")]
  const Plain = puppet("Plain")

  scenario("takes all or none", function* () {
    const { succeed } = yield* perform(Plain)
    const holder = yield* Plain.enqueue({ key: "" }, { throttle: right })
    const both = yield* Plain.enqueue({ key: "" }, { throttle: [left, right] })
    yield* settled
    const passer = yield* Plain.enqueue({ key: "" }, { throttle: left })
    expect(yield* running).toEqual([holder, passer])
    yield* succeed(holder)
    expect(yield* running).toEqual([passer])
    yield* succeed(passer)
    expect(yield* running).toEqual([both])
  })

  scenario("does not send its whole backlog back and forth between two busy throttle keys", function* () {
    const { succeed } = yield* perform(Plain)
    // At the backlog's own priority, these could not keep both keys busy: its first job would get its turn.
    const hold = (throttle: typeof left) => Effect.tap(Plain.enqueue({ key: "" }, { throttle, priority: 1 }), settled)
    const holders = [yield* hold(left), yield* hold(right)]
    const backlog = yield* Plain.enqueueAll(keyed("x".repeat(10)), { throttle: [left, right] })
    yield* settled
    for (const n of [0, 1, 0, 1]) {
      yield* succeed(holders[n])
      holders[n] = yield* hold(n === 0 ? left : right)
    }
    for (const id of backlog.slice(1)) expect(yield* story(id)).toEqual(["Enqueued", "Throttled"])
    for (const id of holders) yield* succeed(id)
    for (const id of backlog) {
      expect(yield* running).toEqual([id])
      yield* succeed(id)
    }
  })

  scenario("is woken at one throttle key while an older job waits for the slot that it keeps at another", function* () {
    const throttle = [
      Throttle.mutex("kept", { strict: true }),
      Throttle.slidingWindow("w", { limit: 1, per: "1 hour" })
    ]
    const Strict = puppet("Strict", { throttle })
    const { fail, succeed } = yield* perform(Strict)
    const older = yield* Strict.enqueue({ key: "" }, { delay: "30 seconds" })
    const keeper = yield* Strict.enqueue({ key: "" })
    yield* fail(keeper)
    yield* pass("1 minute")
    yield* pass("1 hour")
    expect(yield* running).toEqual([keeper])
    yield* succeed(keeper)
    yield* pass("1 hour")
    expect(yield* running).toEqual([older])
  })

  for (const way of ["typed", "by name"]) {
    scenario(`can hold two keys of one throttle, enqueued ${way}`, function* () {
      const Transfer = puppet("Transfer", {
        throttle: [
          Throttle.mutex("account", { key: ({ key }) => key }),
          Throttle.mutex("account", { key: ({ other = "" }) => other })
        ]
      })
      const { succeed } = yield* perform(Transfer)
      const payloads = ["ab", "ba", "cc", "bd"].map(([key = "", other]) => ({ key, other }))
      const [ab, ba, cc, bd] = yield* way === "typed"
        ? Transfer.enqueueAll(payloads)
        : Jobs.enqueueAll("Transfer", payloads)
      expect(yield* running).toEqual([ab, cc])
      yield* succeed(ab)
      expect(yield* running).toEqual([ba, cc])
      yield* succeed(ba)
      expect(yield* running).toEqual([cc, bd])
    })
  }
})

describe("a job that was enqueued without its code", () => {
  const ByCode = puppet("ByCode", {
    throttle: Throttle.mutex("m", { key: ({ key }) => (key === "bad" ? Result.getOrThrow(Result.fail("no")) : key) })
  })

  for (const type of [Locked, ByCode]) {
    scenario(`obeys the mutex of ${type.type}, whether or not that was known yet`, function* () {
      const byName = yield* anotherApplication()
      const [a1, a2] = yield* byName(Jobs.enqueueAll(type.type, keyed("aa")))
      const { succeed } = yield* perform(type)
      const [, b] = yield* byName(Jobs.enqueueAll(type.type, keyed("ab")))
      expect(yield* running).toEqual([a1, b])
      yield* succeed(a1)
      expect(yield* running).toEqual([a2, b])
    })
  }

  scenario("is a dead letter if its key cannot be worked out, and its neighbour runs", function* () {
    yield* perform(ByCode)
    const [bad = "", good] = yield* Jobs.enqueueAll("ByCode", [{ key: "bad" }, { key: "good" }])
    expect(yield* running).toEqual([good])
    expect(yield* Jobs.get(bad)).toMatchObject({ state: "dead_letter", endReason: "rejected", attempt: 0 })
  })

  scenario("obeys a throttle that a later deploy has added", function* () {
    const old = yield* anotherApplication()
    const [first] = yield* old(puppet("Locked").enqueueAll(keyed("aaa")))
    yield* perform(Locked)
    expect(yield* running).toEqual([first])
    yield* eventually(listed({ state: "throttled" }), (ids) => ids.length === 2)
  })
})
