import { Deferred, Effect, Result } from "effect"
import { Jobs, Throttle, Throttles } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { explain } from "../../../shared/job/explain.ts"
import {
  anotherApplication,
  eventually,
  listed,
  reaches,
  scenario,
  start,
  stateOf,
  story
} from "../../support/spoor.ts"
import { execute } from "../jobs/internals.ts"
import { breeze, keyed, pass, perform, puppet, running, settled, worker } from "./puppets.ts"

const mutex = Throttle.mutex("m", { key: "key" })
const Locked = puppet("Locked", { throttle: mutex })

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

  scenario("says who holds it, and where in line a job is", function* () {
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
    yield* perform(Locked)
    const [holder] = yield* Locked.enqueueAll(keyed("a".repeat(2000)))
    const other = yield* Locked.enqueue({ key: "b" })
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

  scenario("is freed when a cancelled holder has stopped, and not before", function* () {
    const mayStop = yield* Deferred.make<void>()
    yield* start(
      Locked.toLayer(() => Effect.ensuring(Effect.never, Deferred.await(mayStop))),
      worker
    )
    const [holder = "", next = ""] = yield* Locked.enqueueAll(keyed("aa"))
    yield* reaches(holder, "processing")
    yield* (yield* anotherApplication())(Jobs.cancel(holder))
    expect(yield* running).toEqual([holder])
    yield* Deferred.succeed(mayStop, undefined)
    yield* reaches(next, "processing")
    const [ended, woken] = [(yield* Jobs.history(holder)).at(-1), (yield* Jobs.history(next)).at(-2)]
    expect([ended?._tag, woken?._tag]).toEqual(["Cancelled", "Woken"])
  })

  scenario("is freed when its holder times out", function* () {
    yield* perform(Locked)
    const holder = yield* Locked.enqueue({ key: "a" }, { timeout: 100 })
    yield* reaches(yield* Locked.enqueue({ key: "a" }), "processing")
    expect(yield* stateOf(holder)).toBe("scheduled")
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

  scenario("does not send its whole backlog back and forth between two busy gates", function* () {
    const { succeed } = yield* perform(Plain)
    const hold = (throttle: typeof left) => Effect.tap(Plain.enqueue({ key: "" }, { throttle }), settled)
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

  scenario("is woken at one gate while an older job waits for the slot that it keeps at another", function* () {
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
