import { describe } from "@effect/vitest"
import { Deferred, Effect, Fiber, Schema } from "effect"
import { randomUUID } from "node:crypto"
import { Flow, Job, Jobs, Retry, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import {
  anotherApplication,
  collectLogs,
  listed,
  openTransaction,
  reaches,
  refusal,
  scenario,
  start,
  stateOf,
  store,
  tables,
  until
} from "../../../support/spoor.ts"

const Echo = Job.make("Echo", { payload: Schema.String })
const Other = Job.make("Other", { payload: Schema.String })

describe("a chosen id", () => {
  scenario("makes its job once, however often and whenever it is given", function* () {
    const id = randomUUID()
    const same = Echo.enqueue("a", { id: id.toUpperCase() })
    expect(yield* Effect.all([same, same, same], { concurrency: 3 })).toEqual([id, id, id])
    yield* start(Echo.toLayer(() => Effect.void))
    yield* TestSpoor.drain
    const ids = [randomUUID(), id]
    expect(yield* Echo.enqueueAll(["b", "a"], (_, n) => ({ id: ids[n] }))).toEqual(ids)
    expect(yield* listed()).toEqual(ids.toReversed())
    expect(yield* stateOf(id)).toBe("succeeded")
  })

  scenario("is a conflict for another payload, type or project, and once its job is deleted", function* () {
    const id = yield* Echo.enqueue("a", { id: randomUUID() })
    const elsewhere = yield* anotherApplication({ project: "other" })
    const again = Echo.enqueue("a", { id })
    const tries = [Echo.enqueue("b", { id }), Other.enqueue("a", { id }), elsewhere(again)]
    for (const one of [...tries, Effect.andThen(Jobs.delete(id), again)]) {
      expect(yield* Effect.flip(one)).toMatchObject({
        _tag: "IdempotencyConflict",
        message: `options.id: ${id} was used for something else. Each new job needs a new id`
      })
    }
    expect(yield* elsewhere(listed())).toEqual([])
  })

  scenario("waits for a transaction that has it, and leaves the caller's usable", function* () {
    const { sql } = yield* tables
    const id = randomUUID()
    const open = yield* openTransaction(Echo.enqueue("a", { id }))
    const calls = Effect.all([Echo.enqueue("a", { id }), Effect.flip(Echo.enqueue("b", { id })), Other.enqueue("c")])
    const second = yield* Effect.forkChild(sql.withTransaction(calls))
    yield* open.blocksSomeone
    yield* open.commit
    const [same, , other] = yield* Fiber.join(second)
    expect(yield* listed()).toEqual([same, other])
  })

  scenario("is refused if malformed, shared, or in a flow", function* () {
    const id = randomUUID()
    expect(yield* refusal(Echo.enqueue("a", { id: "order-1" }))).toMatch(/^options.id: Expected a UUID/)
    expect(yield* refusal(Echo.enqueueAll(["a", "b"], { id }))).toMatch(/is given to two jobs/)
    expect(yield* refusal(Flow.enqueue(Flow.job(Echo, "a", { id } as never)))).toMatch(/^options.id: a job in a flow/)
  })
})

describe("onDuplicate", () => {
  scenario("gives the first job's id, also within one call and in a transaction", function* () {
    const { sql } = yield* tables
    const skip = (key: string) => ({ idempotencyKey: key, onDuplicate: "skip" as const })
    const a = yield* Echo.enqueue("a", skip("a"))
    const ids = yield* Echo.enqueueAll(["b", "a", "b", "c"], skip)
    expect(ids).toEqual([ids[0], a, ids[0], ids[3]])
    expect(yield* sql.withTransaction(Echo.enqueueAll(["c", "a"], skip))).toEqual([ids[3], a])
    expect(yield* listed()).toEqual([a, ids[0], ids[3]])
    expect(yield* Effect.flip(Echo.enqueue("a", { idempotencyKey: "a" }))).toMatchObject({ jobId: a })
    expect(yield* refusal(Echo.enqueue("a", { onDuplicate: "skip" }))).toMatch(/with idempotencyKey/)
  })
})

describe("a search by key", () => {
  scenario("finds and acts on the jobs of its project, finished or not", function* () {
    const key = " Order:17/é "
    const done = yield* Echo.enqueue("a", { unique: { key } })
    yield* Jobs.cancel(done)
    const waiting = yield* Other.enqueue("b", { unique: { key } })
    const once = yield* Echo.enqueue("c", { idempotencyKey: key })
    yield* (yield* anotherApplication({ project: "other" }))(
      Echo.enqueue("d", { unique: { key }, idempotencyKey: key })
    )
    yield* Echo.enqueueAll(Array.from({ length: 60 }, String), (_, n) => ({ unique: { key: `${key}${n}` } }))
    expect(yield* listed({ uniqueKey: key })).toEqual([done, waiting])
    expect(yield* listed({ idempotencyKey: key })).toEqual([once])
    expect(yield* listed({ anyKey: key })).toEqual([done, waiting, once])
    expect((yield* Jobs.get(done)).uniqueKey).toBe(key)
    expect(yield* Jobs.cancelAll({ uniqueKey: key })).toBe(1)
    expect(yield* Jobs.retryAll({ uniqueKey: key, type: "Echo" })).toBe(1)
    expect(yield* Jobs.deleteAll({ idempotencyKey: key })).toBe(1)
    expect(yield* listed({ anyKey: key, state: "pending" })).toEqual([done])
  })

  for (const [name, act, before, after] of [
    ["cancelAll", Jobs.cancelAll, "pending", ["cancelled"]],
    ["retryAll", Jobs.retryAll, "cancelled", ["pending"]],
    ["deleteAll", Jobs.deleteAll, "pending", []]
  ] as const) {
    scenario(`makes ${name} commit or roll back with the caller's transaction`, function* () {
      const id = yield* Echo.enqueue("a", { unique: { key: "u" }, idempotencyKey: "i" })
      if (before === "cancelled") yield* Jobs.cancel(id)
      const states = Effect.map(Jobs.list(), ({ data }) => data.map(({ state }) => state))
      const undone = yield* openTransaction(act({ uniqueKey: "u" }))
      yield* undone.rollback
      expect([undone.value, yield* states]).toEqual([1, [before]])
      const kept = yield* openTransaction(act({ idempotencyKey: "i" }))
      yield* kept.commit
      expect([kept.value, yield* states]).toEqual([1, after])
    })
  }

  scenario("cancels a job that the caller's transaction has itself enqueued", function* () {
    const enqueue = Echo.enqueue("a", { unique: { key: "u" } })
    const open = yield* openTransaction(Effect.andThen(enqueue, Jobs.cancelAll({ uniqueKey: "u" })))
    yield* open.commit
    expect([open.value, yield* listed({ state: "pending" })]).toEqual([1, []])
  })

  scenario("cancels a job that starts between the search and its lock", function* () {
    const id = yield* Echo.enqueue("a", { unique: { key: "u" } })
    const command = { _tag: "Start", worker: randomUUID() } as const
    const starting = yield* openTransaction(execute(yield* store, [{ id, command }]))
    const cancelling = yield* Effect.forkChild(Jobs.cancelAll({ uniqueKey: "u" }))
    yield* starting.blocksSomeone
    yield* starting.commit
    expect(yield* Fiber.join(cancelling)).toBe(1)
    expect(yield* Jobs.get(id)).toMatchObject({ state: "processing", cancelRequested: true })
  })

  scenario("is the only one whose changes join a transaction, and any other warns that it does not", function* () {
    const [id, lines] = [yield* Echo.enqueue("a"), new Array<string>()]
    const cancel = Effect.provide(Jobs.cancelAll({ type: "Echo" }), collectLogs(lines))
    yield* (yield* openTransaction(cancel)).rollback
    yield* cancel
    expect(yield* stateOf(id)).toBe("cancelled")
    expect(lines).toEqual([expect.stringContaining("cancelAll commits outside your transaction")])
  })

  scenario("finds and cancels a batch by its flow's idempotency key", function* () {
    const { id } = yield* Flow.enqueue(Flow.batch([Flow.job(Echo, "a")]), { idempotencyKey: "i" })
    expect([yield* listed({ idempotencyKey: "i" }), yield* listed({ anyKey: "i" })]).toEqual([[id], [id]])
    expect(yield* Jobs.cancelAll({ idempotencyKey: "i" })).toBe(1)
  })

  scenario("has an index in both tables", function* () {
    const { schema, sql } = yield* tables
    for (const table of ["jobs", "finished_jobs"]) {
      const explained = sql`explain select id from ${schema}.${sql(table)} where project = 'default' and unique_key = 'k'`
      const plan = yield* sql.withTransaction(Effect.andThen(sql`set local enable_seqscan = off`, explained))
      expect(JSON.stringify(plan)).toMatch(/Index Cond: \(\(project = [^"]* AND \(unique_key = /)
    }
  })
})

describe("unique while waiting", () => {
  const unique = { key: "page", while: "waiting" } as const
  const Sync = Job.make("Sync", { payload: Schema.String, unique, retry: Retry.delays(["1 hour"]) })

  /** Two workers, whose run of "first" lasts until it is told how to end. */
  const twoWorkers = Effect.gen(function* () {
    const ending = yield* Deferred.make<"succeed" | "fail" | "snooze">()
    const runs: Array<string> = []
    const handler = () =>
      Sync.toLayer(
        Effect.fnUntraced(function* (payload, job) {
          if (runs.push(payload) > 1) return
          const how = yield* Deferred.await(ending)
          if (how !== "succeed") yield* how === "fail" ? Effect.fail(new Error("No")) : job.snooze("1 hour")
        })
      )
    yield* start(handler(), Worker.layer())
    yield* (yield* anotherApplication())(start(handler(), Worker.layer()))
    const first = yield* Sync.enqueue("first")
    yield* until(() => runs.length === 1)
    return { first, runs, end: (how: "succeed" | "fail" | "snooze") => Deferred.succeed(ending, how) }
  })

  scenario("lets one job in behind a running one, which it names, and holds up no other key", function* () {
    const { end, first, runs } = yield* twoWorkers
    const next = yield* Sync.enqueue("next")
    expect(yield* Jobs.enqueueAll("Sync", ["third", "fourth"])).toEqual([next, next])
    expect(explain(yield* reaches(next, "throttled"), 0)).toBe(
      `Waiting for job ${first}, which has the same unique key, to end.`
    )
    yield* Sync.run("other", { unique: { key: "other" } })
    yield* end("succeed")
    yield* reaches(next, "succeeded")
    expect(runs).toEqual(["first", "other", "next"])
  })

  for (const how of ["fail", "snooze"] as const) {
    scenario(`keeps the next behind a job that is to run again after it did ${how}`, function* () {
      const { end, first, runs } = yield* twoWorkers
      const next = yield* Sync.enqueue("next")
      yield* reaches(next, "throttled")
      yield* end(how)
      yield* reaches(first, "scheduled")
      expect(yield* Sync.enqueue("third")).toBe(next)
      expect(yield* stateOf(next)).toBe("throttled")
      yield* Jobs.runNow(first)
      yield* reaches(next, "succeeded")
      expect(runs).toEqual(["first", "first", "next"])
    })
  }

  for (const state of ["dead_letter", "cancelled"] as const) {
    scenario(`lets the next go once the first is ${state}, which cannot then be retried past it`, function* () {
      yield* start(
        Sync.toLayer((_, job) => job.sleep("nap", "3 days")),
        Worker.layer()
      )
      const first = yield* Sync.enqueue("first", { deadline: "1 day" })
      yield* reaches(first, "scheduled")
      const next = yield* Sync.enqueue("next")
      expect(explain(yield* reaches(next, "throttled"), 0)).toBe(
        `Waiting for job ${first}, which has the same unique key and is scheduled between two runs, to end.`
      )
      yield* state === "cancelled" ? Jobs.cancel(first) : TestSpoor.advance("2 days")
      yield* reaches(first, state)
      expect((yield* reaches(next, "scheduled")).waitingOn).toMatchObject({ cause: "sleep" })
      expect(yield* Jobs.retry(first)).toBe(false)
    })
  }

  scenario("keeps the next behind a job whose run is lost", function* () {
    const { first, runs } = yield* twoWorkers
    const next = yield* Sync.enqueue("next", { priority: 9 })
    yield* reaches(next, "throttled")
    yield* execute(yield* store, [{ id: first, command: { _tag: "Lose", run: 1 } }])
    yield* reaches(next, "succeeded")
    expect(runs).toEqual(["first", "first", "next"])
  })

  scenario("with replace, runs only the newest, after the running one, which is not retried", function* () {
    const { end, first, runs } = yield* twoWorkers
    const replacing = { unique: { onConflict: "replace" } } as const
    const next = yield* Sync.enqueue("next", replacing)
    const last = yield* Sync.enqueue("last", replacing)
    yield* reaches(last, "throttled")
    yield* end("fail")
    yield* reaches(last, "succeeded")
    expect([yield* stateOf(first), yield* stateOf(next), runs]).toEqual(["cancelled", "cancelled", ["first", "last"]])
  })

  scenario("does not start a job before the commit of an edit that it stands for", function* () {
    const waiting = yield* Sync.enqueue("first")
    const open = yield* openTransaction(Sync.enqueue("edit"))
    expect(open.value).toBe(waiting)
    yield* start(
      Sync.toLayer(() => Effect.void),
      Worker.layer()
    )
    yield* Sync.run("later", { unique: { key: "other" } })
    expect(yield* stateOf(waiting)).toBe("pending")
    yield* open.commit
    yield* reaches(waiting, "succeeded")
  })

  scenario("lets a job in behind one that sleeps between its steps", function* () {
    yield* start(Sync.toLayer((_, job) => job.sleep("nap", "1 hour")))
    const first = yield* Sync.enqueue("first")
    yield* TestSpoor.drain
    const next = yield* Sync.enqueue("next")
    yield* TestSpoor.drain
    expect([yield* stateOf(first), yield* stateOf(next)]).toEqual(["scheduled", "throttled"])
  })
})
