import { Effect } from "effect"
import { Jobs, Throttle, Throttles } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { findConcerns } from "../../../../server/insight/views/Concerns.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { reaches, scenario, store } from "../../../support/spoor.ts"
import { execute } from "../../engine/jobs/internals.ts"
import { keyed, pass, perform, puppet, running, settled } from "./puppets.ts"

const circuit = Effect.map(Throttles.get("c", "a"), (gate) => gate.circuit)

function* breaker(options: Omit<NonNullable<Parameters<typeof Throttle.circuitBreaker>[1]>, "key"> = {}) {
  const Call = puppet("Call", { throttle: Throttle.circuitBreaker("c", { key: "key", ...options }), maxAttempts: 1 })
  const worker = yield* perform(Call)
  const once = (outcome: "succeed" | "fail") => Effect.flatMap(Call.enqueue({ key: "a" }), worker[outcome])
  return { ...worker, Call, once }
}

function* opened(backlog: number) {
  const made = yield* breaker({ failures: 1, openFor: "1 hour", spread: "1000 hours" })
  yield* made.once("fail")
  const ids = yield* made.Call.enqueueAll(keyed("a".repeat(backlog)))
  expect(yield* running).toEqual([])
  return { ...made, ids }
}

describe("a circuit breaker", () => {
  scenario("opens on three failures in a row, for a minute, and for that key only", function* () {
    const { Call, once } = yield* breaker()
    for (const outcome of ["fail", "fail", "succeed", "fail", "fail"] as const) yield* once(outcome)
    expect(yield* circuit).toBe("closed")
    const last = yield* Call.enqueue({ key: "a" }, { timeout: 1 })
    const { finishedAt } = yield* reaches(last, "dead_letter")
    const [held = "", other] = yield* Call.enqueueAll(keyed("ab"))
    expect(yield* running).toEqual([other])
    const job = yield* Jobs.get(held)
    expect(job.waitingOn).toMatchObject({ circuit: "open", opensAt: new Date(Number(finishedAt) + 60_000) })
    expect(explain(job, Number(finishedAt))).toContain("circuit breaker c:a, which lets a probe through in 1")
  })

  scenario("that is open is a concern, however many other keys have had a failure", function* () {
    const { Call, fail, once } = yield* breaker({ failures: 2 })
    yield* once("fail")
    const db = yield* store
    const { schema, sql } = db
    yield* sql`insert into ${schema}.entities
      select (json_populate_record(entity, json_build_object('name', name || n, 'stream', gen_random_uuid()))).*
      from ${schema}.entities entity, generate_series(1, 6000) n where kind = 'gate'`
    for (const id of yield* Call.enqueueAll(keyed("zz"))) yield* fail(id)
    const found = yield* findConcerns(db, yield* db.configs.current(db, "default"), ["OpenCircuit"])
    expect(found.flat()).toMatchObject([{ _tag: "OpenCircuit", name: "c", key: "z" }])
    yield* sql`delete from ${schema}.entities where kind = 'gate' and name ~ 'a[0-9]+$'`
  })

  scenario("with a window counts failures within it, whatever succeeds between", function* () {
    const { once } = yield* breaker({ failures: 2, within: "10 minutes" })
    yield* once("fail")
    yield* pass("10 minutes")
    yield* once("fail")
    yield* once("succeed")
    expect(yield* circuit).toBe("closed")
    yield* once("fail")
    expect(yield* circuit).toBe("open")
  })

  scenario("lets exactly one probe through, and opens again if that fails", function* () {
    const { Call, fail, ids } = yield* opened(3)
    yield* pass("1 hour")
    const late = yield* Call.enqueue({ key: "a" }, { priority: 9 })
    expect(yield* running).toEqual([ids[0]])
    expect(explain(yield* Jobs.get(late), 0)).toContain(`which job ${ids[0]} is probing`)
    yield* fail(ids[0])
    expect([yield* circuit, yield* running]).toEqual(["open", []])
    yield* pass("1 hour")
    expect(yield* running).toEqual([late])
  })

  scenario("releases its backlog with jitter when the probe succeeds", function* () {
    const { ids, succeed } = yield* opened(11)
    yield* pass("1 hour")
    yield* succeed(ids[0])
    const now = +(yield* TestSpoor.now)
    const times = (yield* Effect.forEach(ids.slice(1), Jobs.get)).map((job) => +job.runAt - now)
    expect(new Set(times).size).toBeGreaterThan(5)
    expect(Math.max(...times)).toBeLessThanOrEqual(1000 * 3_600_000)
    yield* pass("1000 hours")
    expect([yield* circuit, yield* running]).toEqual(["closed", ids.slice(1)])
  })

  scenario("opens again when its probe's worker is lost, and probes again later", function* () {
    const [probe = ""] = (yield* opened(2)).ids
    yield* pass("1 hour")
    yield* execute([{ id: probe, command: { _tag: "Lose", run: 1 } }])
    expect([yield* running, yield* circuit]).toEqual([[], "open"])
    yield* pass("1 hour")
    expect(yield* running).toEqual([probe])
  })

  scenario("takes another probe when one is cancelled", function* () {
    const [probe = "", next] = (yield* opened(3)).ids
    yield* pass("1 hour")
    yield* Jobs.cancel(probe)
    yield* reaches(probe, "cancelled")
    expect(yield* running).toEqual([next])
  })

  scenario("is not closed by a run that began before it opened, but by a reset", function* () {
    const { Call, fail, succeed } = yield* breaker({ failures: 1, spread: 0 })
    const [slow, failing] = yield* Call.enqueueAll(keyed("aa"))
    yield* fail(failing)
    yield* succeed(slow)
    const held = yield* Call.enqueue({ key: "a" })
    yield* settled
    expect(yield* circuit).toBe("open")
    expect([yield* Throttles.reset("c", "a"), yield* Throttles.reset("c", "a")]).toEqual([true, false])
    expect(yield* running).toEqual([held])
  })
})
