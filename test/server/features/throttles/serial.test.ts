import { Jobs, Throttle, Throttles } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { anotherApplication, reaches, scenario, stateOf, store } from "../../../support/spoor.ts"
import { keyed, pass, perform, puppet, running, settled } from "./puppets.ts"

const Step = puppet("Step", { throttle: Throttle.serial("s", { key: ({ key }) => key }), maxAttempts: 2 })

describe("a serial group", () => {
  scenario("runs in the order enqueued, whatever the priorities, beside other groups", function* () {
    const ids = yield* Step.enqueueAll(keyed("aaaa"), (_, n) => ({ priority: n }))
    const other = yield* Step.enqueue({ key: "b" })
    const { succeed } = yield* perform(Step)
    for (const id of ids) {
      expect(yield* running).toEqual([id, other])
      yield* succeed(id)
    }
  })

  scenario("lets nothing overtake a retry, and goes on after a dead letter", function* () {
    const { fail } = yield* perform(Step)
    const [first, second] = yield* Step.enqueueAll(keyed("aa"))
    yield* fail(first)
    expect(yield* running).toEqual([])
    yield* pass("1 minute")
    expect(yield* running).toEqual([first])
    yield* fail(first)
    expect(yield* running).toEqual([second])
  })

  scenario("waits for a delayed job, says so, and goes on if that is cancelled", function* () {
    yield* perform(Step)
    const delayed = yield* Step.enqueue({ key: "a" }, { delay: "1 day" })
    const next = yield* Step.enqueue({ key: "a" })
    expect(yield* running).toEqual([])
    expect(explain(yield* Jobs.get(next), 0)).toBe(`1st in line for serial group s:a, behind job ${delayed}.`)
    yield* Jobs.cancel(delayed)
    expect(yield* running).toEqual([next])
  })

  scenario("gives a job that is retried by hand its old place, after the one that is running", function* () {
    const { succeed } = yield* perform(Step)
    const [first = "", second, third] = yield* Step.enqueueAll(keyed("aaa"))
    yield* settled
    yield* Jobs.cancel(first)
    yield* reaches(first, "cancelled")
    yield* settled
    yield* Jobs.retry(first)
    for (const id of [second, first, third]) {
      expect(yield* running).toEqual([id])
      yield* succeed(id)
    }
  })

  scenario("keeps its order when jobs enqueued by name are mixed with typed ones", function* () {
    const { succeed } = yield* perform(Step)
    const byName = yield* anotherApplication()
    const ids = []
    for (const priority of [0, 1, 2]) {
      ids.push(yield* byName(Jobs.enqueue("Step", { key: "a" }, { priority })))
      ids.push(yield* Step.enqueue({ key: "a" }, { priority: priority + 5 }))
    }
    for (const id of ids) {
      yield* reaches(id, "processing")
      expect(yield* running).toEqual([id])
      yield* succeed(id)
    }
  })

  scenario("gives a delayed job of unknown key its place when it is due", function* () {
    yield* perform(Step)
    yield* Jobs.enqueue("Step", { key: "a" }, { queue: "unserved", delay: "1 hour" })
    yield* pass("1 hour")
    yield* Step.enqueue({ key: "a" })
    expect(yield* running).toEqual([])
  })

  scenario("starts no job while it is held, though the job that held it is gone", function* () {
    const db = yield* store
    yield* perform(Step)
    const holder = yield* Step.enqueue({ key: "a" })
    yield* reaches(holder, "processing")
    yield* execute(db, [
      { id: holder, command: { _tag: "Snooze", run: 1, delay: 0, hold: { name: "s", delay: 3_600_000 } } }
    ])
    yield* Jobs.cancel(holder)
    const next = yield* Step.enqueue({ key: "a" })
    expect(yield* running).toEqual([])
    yield* pass("1 hour")
    expect(yield* running).toEqual([next])
  })

  scenario("goes on once a job of unknown key is out of the way", function* () {
    yield* perform(Step)
    const unknown = yield* Jobs.enqueue("Step", { key: "b" }, { queue: "unserved" })
    const typed = yield* Step.enqueue({ key: "a" })
    expect(yield* running).toEqual([])
    yield* Jobs.cancel(unknown)
    yield* reaches(typed, "processing")
  })

  scenario("keeps its order behind a cap that goes by priority", function* () {
    const Capped = puppet("Capped", { throttle: [Throttle.mutex("cap"), Throttle.serial("s", { key: "key" })] })
    const ids = yield* Capped.enqueueAll(keyed("aaaa"), (_, n) => ({ priority: n }))
    const { succeed } = yield* perform(Capped)
    for (const id of ids) {
      expect(yield* running).toEqual([id])
      yield* succeed(id)
    }
  })
})

describe("a frozen group", () => {
  const Frail = puppet("Frail", { throttle: Throttle.serial("s", { key: "key", freeze: true }), maxAttempts: 1 })

  function* frozen() {
    const worker = yield* perform(Frail)
    const [dead = "", next = ""] = yield* Frail.enqueueAll(keyed("aa"))
    yield* worker.fail(dead)
    yield* pass("30 days")
    expect(yield* running).toEqual([])
    return { ...worker, dead, next }
  }

  scenario("names its dead letter, and runs that first when it is retried", function* () {
    const { dead, next, succeed } = yield* frozen()
    expect(explain(yield* Jobs.get(next), +(yield* TestSpoor.now))).toContain(`frozen by dead letter ${dead}`)
    yield* Jobs.retry(dead)
    expect(yield* running).toEqual([dead])
    yield* succeed(dead)
    expect(yield* running).toEqual([next])
  })

  scenario("is not frozen again by a job that reached its deadline while it waited", function* () {
    const { dead, next, succeed } = yield* frozen()
    const [late, last] = [yield* Frail.enqueue({ key: "a" }, { deadline: 60_000 }), yield* Frail.enqueue({ key: "a" })]
    yield* pass("1 hour")
    yield* reaches(late, "dead_letter")
    yield* Jobs.delete(dead)
    yield* succeed(next)
    expect(yield* running).toEqual([last])
  })

  scenario("goes on when its dead letter is deleted", function* () {
    const { dead, next } = yield* frozen()
    yield* Jobs.delete(dead)
    expect(yield* running).toEqual([next])
  })

  scenario("goes on when it is unfrozen, and the dead letter stays", function* () {
    const { dead, next } = yield* frozen()
    expect(yield* Throttles.unfreeze("s", "b")).toBe(false)
    expect(yield* Throttles.unfreeze("s", "a")).toBe(true)
    expect(yield* running).toEqual([next])
    expect(yield* stateOf(dead)).toBe("dead_letter")
    expect(yield* Throttles.unfreeze("s", "a")).toBe(false)
  })
})
