import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fc from "fast-check"
import { join } from "node:path"
import { Database, Jobs, Spoor } from "spoor"
import { spawnProgram } from "../support/children.ts"
import { databaseUrl } from "../support/postgres.ts"
import { eventually, reaches, scenario, story, tables, withSpoor } from "../support/spoor.ts"
import { PATIENT } from "./spawnWorker.ts"
import { type Entry, faultsIn } from "./throttlesChecker.ts"
import { type Limit, mix, type Payload, types } from "./throttlesMix.ts"

const JOBS = 240
const KILLS = [40, 110, 180]

/** Starts a worker process, and another whenever it dies. */
const keepWorker = Effect.fnUntraced(function* (url: string) {
  const { schema } = yield* Spoor
  const spawn = spawnProgram(join(import.meta.dirname, "throttlesProgram.ts"), { args: [url, schema] })
  const first = yield* spawn
  yield* Effect.forkScoped(
    Effect.andThen(first.exited, Effect.forever(Effect.scoped(Effect.flatMap(spawn, (child) => child.exited))))
  )
  yield* first.logged("ready")
})

const readLog = Effect.flatMap(
  tables,
  ({ schema, sql }) => sql<Entry>`
  select e.stream as job, e.type as tag, (extract(epoch from e.at) * 1000)::float8 as at,
    first.data->>'type' as type, first.body::json as payload
  from ${schema}.events e join ${schema}.events first on first.stream = e.stream and first.version = 1
  where e.kind = 'job' order by e.position`
)

const key = fc.constantFrom("1", "2", "3", "4")
const plan = await fc.sample(
  fc.record({
    type: fc.constantFrom(...types),
    a: key,
    b: key,
    fate: fc.constantFrom("succeed", "succeed", "succeed", "fail"),
    priority: fc.constantFrom(0, 0, 1),
    way: fc.constantFrom("typed", "typed", "by name", "in a transaction"),
    isCancelled: fc.constantFrom(true, ...Array<boolean>(11).fill(false))
  }),
  { seed: 3, numRuns: JOBS }
)

const runMix = Effect.fnUntraced(function* (url: string) {
  const { schema, sql } = yield* tables
  yield* Effect.replicateEffect(keepWorker(url), 3, { concurrency: 3 })
  for (const [n, { a, b, fate, isCancelled, priority, type, way }] of plan.entries()) {
    const payload: Payload = { a, b, fate: KILLS.includes(n) ? "kill" : fate }
    const enqueue =
      way === "by name" ? Jobs.enqueue(type.type, payload, { priority }) : type.enqueue(payload, { priority })
    const id = yield* way === "in a transaction" ? sql.withTransaction(enqueue) : enqueue
    if (isCancelled && payload.fate !== "kill") yield* n % 2 ? Jobs.cancel(id) : sql.withTransaction(Jobs.cancel(id))
  }
  const unfinished = sql`select type, state, gates, holds, line from ${schema}.jobs order by seq limit 20`
  yield* eventually(unfinished, (rows) => rows.length === 0, "150 seconds")
  // The permits are also held to the log, as after every test.
  expect(yield* sql`select gate from ${schema}.permits`).toEqual([])
  return yield* readLog
})

/** Other suites deadlock on purpose, so the count needs a database of its own. */
const ownDatabase = Effect.gen(function* () {
  const sql = yield* SqlClient
  const name = `throttles_${crypto.randomUUID().slice(-12)}`
  yield* Effect.acquireRelease(sql`create database ${sql(name)}`, () =>
    Effect.orDie(sql`drop database ${sql(name)} with (force)`)
  )
  const url = new URL(databaseUrl)
  url.pathname = name
  // A connection reports its counts as it ends.
  const deadlocks = Effect.andThen(
    eventually(sql`select from pg_stat_activity where datname = ${name}`, (rows) => rows.length === 0),
    sql`select deadlocks::integer, xact_commit > ${JOBS} as counted from pg_stat_database where datname = ${name}`
  )
  return { url: url.href, deadlocks }
})

describe("throttles under kills", PATIENT, () => {
  it.live("hold every limit across three worker processes, strand nothing and never deadlock", () =>
    Effect.gen(function* () {
      const { deadlocks, url } = yield* ownDatabase
      const log = yield* withSpoor({ url })(runMix(url))
      expect(faultsIn(log, mix)).toEqual({ broken: [], stranded: [] })
      expect(yield* deadlocks).toEqual([{ deadlocks: 0, counted: true }])

      const jobsWith = (tag: string) => new Set(log.filter((entry) => entry.tag === tag).map(({ job }) => job)).size
      expect(jobsWith("Enqueued")).toBe(JOBS)
      expect(jobsWith("Lost")).toBeGreaterThanOrEqual(KILLS.length)
      expect(jobsWith("Woken")).toBeGreaterThan(JOBS / 4)

      // The limits were reached: the same log breaks each of them if it is one lower.
      const lower = (limit: Limit) =>
        "limit" in limit && limit.limit > 1 ? { ...limit, limit: limit.limit - 1 } : limit
      const stricter = Object.fromEntries(Object.entries(mix).map(([type, limits]) => [type, limits.map(lower)]))
      expect(faultsIn(log, stricter).broken).toEqual(expect.arrayContaining(["pool:", "api:"]))
    }).pipe(Effect.scoped, Effect.provide(Database.layer({ url: databaseUrl })))
  )

  scenario("do not leave a circuit half open when its probe kills its worker", function* () {
    yield* keepWorker(databaseUrl)
    const call = (fate: Payload["fate"]) => Jobs.enqueue("Call", { a: "", b: "", fate }, { maxAttempts: 1 })
    yield* reaches(yield* call("fail"), "dead_letter")
    const [probe, next] = [yield* call("kill"), yield* call("succeed")]
    yield* eventually(Jobs.get(next), (job) => job.state === "succeeded", "90 seconds")
    expect((yield* story(probe)).filter((tag) => /Started|Lost|Succeeded/.test(tag))).toEqual([
      "Started",
      "Lost",
      "Started",
      "Succeeded"
    ])
    expect(faultsIn(yield* readLog, mix)).toEqual({ broken: [], stranded: [] })
  })
})

describe("the checker", () => {
  /** Each word is a job, what happens to it (it is Enqueued, Started, Failed or Done), and perhaps a time. */
  const logOf = (script: string) =>
    script.split(" ").map(([job = "", letter = "", ...time]): Entry => {
      const tag = { E: "Enqueued", S: "Started", F: "Failed", D: "Succeeded" }[letter] ?? ""
      return { job, tag, at: Number(time.join("")), type: "T", payload: { a: job, b: "", fate: "succeed" } }
    })

  it.each<[Limit, string, string]>([
    [{ name: "mutex", kind: "slots", limit: 1 }, "aS aF bS", "aS bS"],
    [{ name: "strict", kind: "slots", limit: 1, strict: true }, "aS aF aS aD bS", "aS aF bS"],
    [{ name: "serial", kind: "serial" }, "aE bE aS aD bS", "aE bE aS aF bS"],
    [{ name: "fixed", kind: "fixed", limit: 1, per: 10 }, "aS9 bS10", "aS10 bS19"],
    [{ name: "sliding", kind: "sliding", limit: 1, per: 10 }, "aS9 bS19", "aS9 bS18"],
    [{ name: "share", kind: "dynamic", key: "a", limit: 2, max: 1, per: 10 }, "aS bS", "aS aS"],
    [{ name: "capacity", kind: "dynamic", key: "a", limit: 2, max: 1, per: 10 }, "aS bS cS10", "aS bS cS9"],
    [{ name: "open", kind: "circuit", openFor: 10 }, "aS aF bS10", "aS aF bS9"],
    [{ name: "probe", kind: "circuit", openFor: 10 }, "aS aF bS10 bD10 cS10", "aS aF bS10 cS10"]
  ])("tells a log that keeps %j from one that does not", (limit, good, bad) => {
    expect([good, bad].map((script) => faultsIn(logOf(script), { T: [limit] }).broken.length)).toEqual([0, 1])
  })

  it("finds a job that never finished", () => {
    expect(faultsIn(logOf("aE bE aS aD"), {}).stranded).toEqual(["b"])
  })
})
