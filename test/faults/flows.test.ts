import { describe, expect, it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fc from "fast-check"
import { join } from "node:path"
import { Database, Flow, Job, Jobs, Spoor, Throttle } from "spoor"
import { spawnProgram } from "../support/children.ts"
import { databaseUrl } from "../support/postgres.ts"
import { eventually, tables, withSpoor } from "../support/spoor.ts"
import { type Entry, faultsIn } from "./flowsChecker.ts"
import { PATIENT } from "./spawnWorker.ts"

const FLOWS = 40
const KILLS = [8, 20, 32]
const seed = Number(process.env.TEST_SEED ?? 4)

const Act = Job.make("Act", { payload: Schema.String, maxAttempts: 1 })

const { flow } = fc.letrec<{ flow: Flow.Flow }>((tie) => ({
  flow: fc.oneof(
    { maxDepth: 3, depthSize: "xlarge" },
    fc.constantFrom("succeed", "succeed", "succeed", "fail", "add").map((fate) => Flow.job(Act, fate)),
    fc.array(tie("flow"), { maxLength: 4 }).map((members) => Flow.batch(members)),
    fc
      .tuple(tie("flow"), tie("flow"), fc.constantFrom("success", "success", "failure", "any"))
      .map(([first, next, on]) => Flow.followedBy(next, { on })(first))
  )
}))

/** Something done to one of the latest jobs that can take it, perhaps in the application's transaction. */
const meddling = fc.record({
  kind: fc.constantFrom("retry", "restore", "restore", "cancel"),
  pick: fc.nat(5),
  isGuest: fc.boolean()
})

const rounds = await fc.sample(
  fc.record({ flow, isHeld: fc.boolean(), meddlings: fc.array(meddling, { minLength: 1, maxLength: 3 }) }),
  { seed, numRuns: FLOWS }
)

const keepWorker = Effect.fnUntraced(function* (url: string) {
  const { schema } = yield* Spoor
  const spawn = spawnProgram(join(import.meta.dirname, "flowsProgram.ts"), { args: [url, schema] })
  const first = yield* spawn
  yield* Effect.forkScoped(
    Effect.andThen(first.exited, Effect.forever(Effect.scoped(Effect.flatMap(spawn, (child) => child.exited))))
  )
  yield* first.logged("ready")
})

const meddle = Effect.fnUntraced(function* ({ isGuest, kind, pick }: (typeof rounds)[number]["meddlings"][number]) {
  const { schema, sql } = yield* tables
  const able =
    kind === "cancel" ? sql`${schema}.jobs where tags is null` : sql`${schema}.finished_jobs where state <> 'succeeded'`
  for (const { id } of yield* sql<{ id: string }>`select id from ${able} order by seq desc offset ${pick} limit 1`) {
    const act = kind === "cancel" ? Jobs.cancel(id) : Jobs.retry(id, { restore: kind === "restore" })
    yield* isGuest ? sql.withTransaction(act) : act
  }
})

const runFlows = Effect.fnUntraced(function* (url: string) {
  const { schema, sql } = yield* tables
  const throttle = Throttle.semaphore("flows", { limit: 3 })
  // The tag keeps cancels away, so that each of these does kill a worker.
  const spared = { tags: ["kill"] }
  const killing = Flow.batch([Flow.job(Act, "kill", spared), Flow.job(Act, "succeed")], spared)
  yield* Effect.replicateEffect(keepWorker(url), 3, { concurrency: 3 })
  for (const [n, round] of rounds.entries()) {
    if (KILLS.includes(n)) yield* Flow.enqueue(killing.pipe(Flow.followedBy(Flow.job(Act, "succeed"))))
    const enqueue = Flow.enqueue(round.flow, round.isHeld ? { throttle } : {})
    yield* n % 3 === 0 ? sql.withTransaction(enqueue) : enqueue
    yield* Effect.forEach(round.meddlings, meddle, { concurrency: "unbounded" })
    // Keeps the workers close behind, so that the meddling meets flows that are moving.
    yield* eventually(sql`select from ${schema}.jobs where state = 'pending'`, (rows) => rows.length < 6, "90 seconds")
  }
  const left = sql`select id, state from ${schema}.jobs union all select job, 'note' from ${schema}.flow_notes limit 20`
  yield* eventually(left, (rows) => rows.length === 0, "120 seconds")
  return yield* sql<Entry>`select stream as job, type as tag, data from ${schema}.events where kind = 'job' order by position`
})

describe("flows under kills, retries and cancels", PATIENT, () => {
  it.live("keep their order and their counts, strand nothing and never deadlock", () =>
    Effect.gen(function* () {
      // Other suites deadlock on purpose, so the count needs a database of its own.
      const sql = yield* SqlClient
      const name = `flows_${crypto.randomUUID().slice(-12)}`
      yield* Effect.acquireRelease(sql`create database ${sql(name)}`, () =>
        Effect.orDie(sql`drop database ${sql(name)} with (force)`)
      )
      const { href: url } = Object.assign(new URL(databaseUrl), { pathname: name })

      const log = yield* withSpoor({ url })(runFlows(url))
      expect(faultsIn(log)).toEqual([])
      // A connection reports its counts as it ends.
      yield* eventually(sql`select from pg_stat_activity where datname = ${name}`, (rows) => rows.length === 0)
      expect(
        yield* sql`select deadlocks::integer, xact_commit > ${FLOWS} as counted from pg_stat_database where datname = ${name}`
      ).toEqual([{ deadlocks: 0, counted: true }])

      const count = (tag: string) => log.filter((entry) => entry.tag === tag).length
      expect(count("Lost")).toBeGreaterThanOrEqual(KILLS.length)
      for (const tag of ["Released", "Opened", "Retried", "Cancelled"]) expect(count(tag)).toBeGreaterThan(5)
    }).pipe(Effect.scoped, Effect.provide(Database.layer({ url: databaseUrl })))
  )
})

describe("the checker", () => {
  /** A batch, its member, and a continuation. */
  const begun: ReadonlyArray<Entry> = [
    { job: "b", tag: "Enqueued", data: { type: "@batch", opened: true } },
    { job: "m", tag: "Enqueued", data: { batches: ["b"] } },
    { job: "c", tag: "Enqueued", data: { after: [{ id: "b", on: "success" }] } }
  ]
  const data = { Counted: { succeeded: 1 }, Released: { parent: "b" } } as Record<string, Entry["data"]>
  const logOf = (script: string) => [
    ...begun,
    ...script.split(" ").map((word) => ({ job: word.slice(0, 1), tag: word.slice(1), data: data[word.slice(1)] ?? {} }))
  ]

  it.each([
    ["mSucceeded bCounted bSucceeded cReleased cStarted cSucceeded", []],
    ["bSucceeded mSucceeded bCounted cReleased cSucceeded", ["b closed early"]],
    ["mSucceeded bSucceeded cReleased cSucceeded", ["b has a wrong tally"]],
    ["mSucceeded bCounted bDeadLettered cCancelled", ["b ended unlike its members"]],
    ["mSucceeded bCounted cReleased bSucceeded cSucceeded", ["c was released too soon"]],
    ["mSucceeded bCounted bSucceeded cReleased cReleased cSucceeded", ["c was released twice"]],
    ["mSucceeded bCounted bSucceeded cStarted cSucceeded", ["c started before its parents"]],
    ["mSucceeded bCounted bSucceeded", ["c never ended"]]
  ])("reads %s", (script, faults) => {
    expect(faultsIn(logOf(script))).toEqual(faults)
  })
})
