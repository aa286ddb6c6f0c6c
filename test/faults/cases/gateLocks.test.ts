/** The locks on throttle keys: when their holder freezes, and when the server's lock table is small. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { readFileSync } from "node:fs"
import { Jobs, Throttle, Throttles, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Locks from "../../../server/storage/database/Locks.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { keyed, puppet } from "../../server/features/throttles/puppets.ts"
import { describeWithProgram } from "../../support/programs.ts"
import { startProxy } from "../../support/proxy.ts"
import { systemPostgres } from "../../support/servers.ts"
import { programs } from "../../support/settings/shares.ts"
import {
  collectLogs,
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  stateOf,
  store,
  until,
  withSpoor
} from "../../support/spoor.ts"
import { Locked, locked, Quick, quick } from "./jobs.ts"
import { PATIENT, spawnWorker } from "./spawnWorker.ts"

/** Takes the locks that a worker does for these keys, and keeps them for as long as the test likes. */
const freeze = Effect.fnUntraced(function* (name: string, ...keys: ReadonlyArray<string>) {
  const db = yield* store
  const locks = keys.map(
    (key) => ({ name: ["gate", ThrottleKey.id("default", { name, key })], essential: true }) as const
  )
  return yield* openTransaction(
    Locks.tryAll(db, [{ name: ["rules", "default"], shared: true, essential: true }, ...locks])
  )
})

/** Starts a worker whose runs of this type wait for `finish` if their key is `a`, and then fail if they are to. */
const serve = Effect.fnUntraced(function* (type: ReturnType<typeof puppet>, concurrency: number, fails = false) {
  const { promise, resolve } = Promise.withResolvers<void>()
  const held = Effect.andThen(
    Effect.promise(() => promise),
    fails ? Effect.fail("no") : Effect.void
  )
  const handler = type.toLayer(({ key }) => (key === "a" ? held : Effect.void))
  yield* start(Layer.provide(Worker.layer({ concurrency, polling: { max: 250 } }), [handler, quick]))
  return { finish: Effect.sync(() => resolve()) }
})

describe.concurrent("a frozen holder of a key's lock", PATIENT, () => {
  scenario("that is a stopped worker keeps back no job without that key", function* () {
    const proxy = yield* startProxy()
    const child = yield* spawnWorker({ url: proxy.url, lease: "1 minute" })
    yield* child.logged("ready")
    const db = yield* store
    // Maintenance takes such locks too, and may be caught instead, so this goes on until the job's key is held.
    const catchHolding = Effect.gen(function* () {
      const key = crypto.randomUUID()
      const stalled = proxy.stallReplyTo((sql, link) => link.isInTransaction && sql.includes("take_locks"))
      const stuck = yield* Locked.enqueue({ key })
      const link = yield* stalled
      yield* child.suspend
      yield* until(() => readFileSync(`/proc/${child.pid}/status`, "utf8").includes("(stopped)"))
      link.server.resume()
      const session = db.sql`client_port = ${link.server.localPort} and state = 'idle in transaction'`
      yield* eventually(db.sql`select from pg_stat_activity where ${session}`, (rows) => rows.length > 0)
      const lock = Locks.keyOf(db, ["gate", ThrottleKey.id("default", { name: "account", key })])
      const holders = db.sql`
        select from pg_locks join pg_stat_activity using (pid)
        where locktype = 'advisory' and granted and (classid::bigint << 32 | objid::bigint) = ${lock} and ${session}`
      const isHeld = (yield* holders).length > 0 && (yield* stateOf(stuck)) === "pending"
      if (!isHeld) yield* child.resume
      return { holders, isHeld, stuck }
    })
    const { holders, stuck } = yield* Effect.repeat(catchHolding, { until: ({ isHeld }) => isHeld })

    yield* start(quick, locked, Worker.layer())
    yield* reaches(yield* Quick.enqueue(), "succeeded")
    yield* reaches(yield* Locked.enqueue({ key: "b" }), "succeeded")
    expect(yield* holders).toHaveLength(1)
    expect(yield* stateOf(stuck)).toBe("pending")
    // Postgres ends the frozen transaction.
    yield* reaches(stuck, "succeeded")
  })

  scenario("keeps no timer from firing, however many jobs of that key fall due first", function* () {
    const Work = puppet("Work", { throttle: Throttle.semaphore("s", { key: "key", limit: 1000 }) })
    yield* (yield* serve(Work, 50)).finish
    const frozen = yield* freeze("s", "a")
    yield* Work.enqueueAll(keyed("a".repeat(600)), { delay: "1 minute" })
    const other = yield* Work.enqueue({ key: "b" }, { delay: "2 minutes", queue: "other" })
    yield* TestSpoor.advance("2 minutes")
    yield* reaches(other, "succeeded")
    expect(yield* listed({ state: "succeeded" })).toEqual([other])
    yield* frozen.rollback
    yield* eventually(listed({ state: "succeeded" }), (ids) => ids.length === 601)
  })

  scenario("keeps no outcome from being recorded, and the key's next job starts after it", function* () {
    const Work = puppet("Work", { throttle: Throttle.mutex("m", { key: "key" }) })
    const { finish } = yield* serve(Work, 2)
    const [first = "", second = ""] = yield* Work.enqueueAll(keyed("aa"))
    yield* Effect.andThen(reaches(first, "processing"), reaches(second, "throttled"))
    const frozen = yield* freeze("m", "a")
    yield* finish
    yield* reaches(first, "succeeded")
    yield* frozen.rollback
    yield* reaches(second, "succeeded")
  })

  scenario("delays the outcomes that a circuit counts, which keep no slot meanwhile", function* () {
    const Call = puppet("Call", { throttle: Throttle.circuitBreaker("c", { key: "key", failures: 2 }), maxAttempts: 1 })
    const { finish } = yield* serve(Call, 2, true)
    const calls = yield* Call.enqueueAll(keyed("aa"))
    yield* Effect.forEach(calls, (id) => reaches(id, "processing"))
    const frozen = yield* freeze("c", "a")
    yield* finish
    yield* reaches(yield* Quick.enqueue(), "succeeded")
    yield* reaches(yield* Call.enqueue({ key: "b" }), "succeeded")
    expect(yield* listed({ state: "processing" })).toEqual(calls)
    yield* frozen.rollback
    yield* Effect.forEach(calls, (id) => reaches(id, "dead_letter"))
    expect((yield* Throttles.get("c", "a")).circuit).toBe("open")
  })

  scenario("keeps no changed limit from the other keys", function* () {
    const Work = puppet("Work", { throttle: Throttle.semaphore("s", { key: "key", limit: 1 }) })
    yield* (yield* serve(Work, 2)).finish
    yield* Throttles.set("s", { limit: 0 })
    const [a = "", b = ""] = yield* Work.enqueueAll(keyed("ab"))
    yield* Effect.andThen(reaches(a, "throttled"), reaches(b, "throttled"))
    const frozen = yield* freeze("s", "a")
    yield* Throttles.set("s", { limit: 1 })
    yield* reaches(b, "succeeded")
    expect((yield* Jobs.get(a)).waitingOn).toMatchObject({ _tag: "Throttle", name: "s", key: "a" })
    yield* frozen.rollback
    yield* reaches(a, "succeeded")
  })
})

describeWithProgram(programs.postgres15, "a small lock table", (initdb) => {
  const Wide = puppet("Wide", {
    throttle: Array.from({ length: 16 }, (_, n) => Throttle.mutex(`m${n}`, { key: "key" }))
  })
  const small = systemPostgres(initdb, "max_connections=25")

  it.live("is not filled by 500 delayed jobs with 16 keys each", () =>
    Effect.flatMap(small, ({ log, urlOf }) =>
      Effect.gen(function* () {
        const payloads = Array.from({ length: 500 }, (_, n) => ({ key: String(n) }))
        yield* Wide.enqueueAll(payloads, { delay: "1 minute" })
        yield* serve(Wide, 500)
        yield* TestSpoor.advance("1 minute")
        yield* eventually(listed({ state: "succeeded" }), (ids) => ids.length === 500)
        expect(log.filter((line) => line.includes("out of shared memory"))).toEqual([])
      }).pipe(withSpoor({ url: urlOf("postgres") }))
    )
  )

  it.live("makes a large claim take many transactions, which together may last longer than one is waited for", () =>
    Effect.flatMap(small, ({ urlOf }) =>
      Effect.gen(function* () {
        const [{ schema, sql }, lines] = [yield* store, [] as Array<string>]
        yield* sql`create function ${schema}.slowly() returns trigger language plpgsql as 'begin perform pg_sleep(0.5); return null; end'`
        yield* sql`create trigger slowly after insert on ${schema}.permits execute function ${schema}.slowly()`
        yield* Wide.enqueueAll(Array.from({ length: 140 }, (_, n) => ({ key: String(n) })))
        yield* start(
          Layer.provide(Worker.layer({ concurrency: 500, lease: "10 seconds" }), [
            Wide.toLayer(() => Effect.void),
            collectLogs(lines)
          ])
        )
        yield* eventually(listed({ state: "succeeded" }), (ids) => ids.length === 140)
        expect(lines.filter((line) => line.includes("dispatcher failed"))).toEqual([])
      }).pipe(withSpoor({ url: urlOf("postgres") }))
    )
  )

  it.live("gets smaller transactions after it has refused one", () =>
    Effect.flatMap(small, ({ urlOf }) =>
      Effect.gen(function* () {
        const db = yield* store
        const take = (count: number) =>
          Locks.tryAll(
            db,
            Array.from({ length: count }, (_, n) => ({ name: ["gate", String(n)] }) as const)
          )
        yield* take(1)
        expect(Locks.budget(db)).toBe(200)

        const hog = db.sql.unsafe(`do $$ declare n integer := 0; begin
          loop perform pg_advisory_lock(n); n := n + 1; end loop;
        exception when out_of_memory then
          perform pg_advisory_unlock(key) from generate_series(0, 149) as key;
        end $$`)
        yield* openTransaction(hog)
        expect((yield* Effect.flip(take(200))).reason.cause).toMatchObject({ code: "53200" })
        expect(Locks.budget(db)).toBe(100)
        expect(yield* take(100)).toEqual([])
        expect(Locks.budget(db)).toBeGreaterThan(100)
      }).pipe(withSpoor({ url: urlOf("postgres") }))
    )
  )
})
