import { Effect, Fiber } from "effect"
import { Jobs, type Spoor, Throttle } from "spoor"
import { describe, expect } from "vitest"
import { openTransaction, reaches, scenario, stateOf } from "../../../support/spoor.ts"
import { keyed, perform, puppet, running, settled } from "./puppets.ts"

const throttle = [Throttle.mutex("m", { key: "key" }), Throttle.slidingWindow("w", { limit: 100, per: "1 hour" })]
const Work = puppet("Work", { throttle })

describe("an open transaction of the application's", () => {
  scenario(
    "that has enqueued holds up no job of the same throttle keys, and its own run after the commit",
    function* () {
      const Step = puppet("Step", { throttle: [...throttle, Throttle.serial("s")] })
      const { succeed } = yield* perform(Step)
      const open = yield* openTransaction(Step.enqueueAll(keyed("a".repeat(40))))
      yield* succeed(yield* Step.enqueue({ key: "a" }))
      yield* open.commit
      yield* succeed(open.value[0])
      expect(yield* running).toEqual([open.value[1]])
    }
  )

  const unique = { key: "u", onConflict: "replace" } as const
  for (const change of ["cancelled", "replaced"]) {
    const changing = (id: string): Effect.Effect<void, unknown, Spoor> =>
      change === "cancelled"
        ? Effect.asVoid(Jobs.cancel(id))
        : Effect.asVoid(Work.enqueue({ key: "z" }, { unique, delay: "1 day" }))

    for (const ending of ["commit", "rollback"] as const) {
      scenario(`that has ${change} a parked job holds up no claim, and strands nothing on ${ending}`, function* () {
        const { succeed } = yield* perform(Work)
        const [holder, second = ""] = yield* Work.enqueueAll(keyed("aa"))
        const changed = yield* Work.enqueue({ key: "a" }, { unique })
        const last = yield* Work.enqueue({ key: "a" })
        yield* settled
        const open = yield* openTransaction(changing(changed))
        yield* succeed(holder)
        yield* succeed(second)
        yield* succeed(yield* Work.enqueue({ key: "b" }))
        yield* open[ending]
        const next = ending === "commit" ? last : changed
        yield* reaches(next, "processing")
        expect(yield* running).toEqual([next])
      })
    }
  }

  scenario("holds up no claim through a cancel that has to wait for it", function* () {
    const { succeed } = yield* perform(Work)
    const [holder, second, parked = ""] = yield* Work.enqueueAll(keyed("aaa"))
    yield* settled
    const open = yield* openTransaction(Jobs.tag(parked, ["seen"]))
    const cancel = yield* Effect.forkScoped(Jobs.cancel(parked))
    yield* open.blocksSomeone
    yield* Effect.ensuring(Effect.timeout(succeed(holder), "10 seconds"), Effect.orDie(open.commit))
    yield* Fiber.join(cancel)
    expect([yield* running, yield* stateOf(parked)]).toEqual([[second], "cancelled"])
  })

  scenario("frees a strict slot with its commit, when it has cancelled the holder between attempts", function* () {
    const Strict = puppet("Strict", { throttle: Throttle.mutex("strict", { strict: true }) })
    const { fail } = yield* perform(Strict)
    const [holder = "", next] = yield* Strict.enqueueAll(keyed("aa"))
    yield* fail(holder)
    const open = yield* openTransaction(Jobs.cancel(holder))
    expect(yield* running).toEqual([])
    yield* open.commit
    expect(yield* running).toEqual([next])
  })
})

scenario("a transactional job frees its slot and closes its circuit with its own commit", function* () {
  const breaker = Throttle.circuitBreaker("c", { failures: 1, spread: 0, openFor: 1 })
  const Pay = puppet("Pay", { throttle: [...throttle, breaker], transactional: true, maxAttempts: 1 })
  const { fail, succeed } = yield* perform(Pay)
  const [failing, probe, next = ""] = yield* Pay.enqueueAll(keyed("aaa"))
  yield* fail(failing)
  yield* succeed(probe)
  yield* reaches(next, "processing")
  yield* reaches(yield* Pay.enqueue({ key: "b" }), "processing")
})
