import { Effect, Fiber, Schema } from "effect"
import { Job, Jobs, Retry, Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { unpack } from "../../../support/log.ts"
import {
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  stateOf,
  tables
} from "../../../support/spoor.ts"
import { execute, rebuild, rowsOf, verify } from "../../engine/jobs/internals.ts"

const Work = Job.make("Work", { payload: Schema.Boolean, maxAttempts: 2, retry: Retry.delays([0]) })

const handler = () => Work.toLayer((isGood) => (isGood ? Effect.log("done") : Effect.fail("no")))
const many = (count: number) => Work.enqueueAll(Array<boolean>(count).fill(true))

/** Jobs in every state that lasts without a worker, with every option that a row holds. */
const sample = Effect.gen(function* () {
  const traceparent = `00-${"a".repeat(32)}-${"b".repeat(16)}-01`
  const succeeded = yield* Work.enqueue(true, { idempotencyKey: "k", tags: ["a"], traceparent })
  const dead = yield* Work.enqueue(false, { restart: false })
  yield* Effect.provide(TestSpoor.drain, handler())
  yield* Jobs.delete(yield* Work.enqueue(true))
  const scheduled = yield* Work.enqueue(true, { delay: "1 hour", deadline: "1 day", unique: { expiresAfter: "1 day" } })
  const pending = yield* Effect.tap(Work.enqueue(true, { priority: 3 }), (id) => Jobs.tag(id, ["b"]))
  const elsewhere = yield* Spoor.withProject("other")(Work.enqueue(true))
  return { succeeded, dead, scheduled, pending, elsewhere }
})

const rows = Effect.all([rowsOf("default"), rowsOf("other")])

/** Runs SQL in which `@` stands for the schema and `$1` for a job's id. */
const damage = Effect.fnUntraced(function* (statement: string, id?: string) {
  const { sql } = yield* tables
  yield* sql.unsafe(statement.replaceAll("@", `"${(yield* Spoor).schema}"`).replaceAll("$1", `'${id}'`))
})

const truncate = damage("truncate @.jobs, @.finished_jobs")

scenario("verify finds nothing in an empty or a sound log, and rebuild has nothing to do", function* () {
  expect(yield* verify()).toEqual({ jobs: 0, differences: 0, repaired: 0, examples: [] })
  yield* sample
  expect(yield* verify()).toEqual({ jobs: 6, differences: 0, repaired: 0, examples: [] })
  expect(yield* rebuild()).toEqual({ jobs: 6, differences: 0, repaired: 0, examples: [] })
})

scenario("verify names each kind of damage to a row and leaves it, and rebuild mends it", function* () {
  const { dead, elsewhere, pending, scheduled, succeeded } = yield* sample
  const sound = yield* rows
  const stray = crypto.randomUUID()
  const move =
    "with gone as (delete from @.jobs where id = $1 returning *) insert into @.finished_jobs select * from gone"
  const copy = `insert into @.jobs select (jsonb_populate_record(job, jsonb_build_object('id', $1))).* from @.jobs job limit 1`
  const cases = [
    [
      pending,
      "update @.jobs set state = 'scheduled' where id = $1",
      `state is "scheduled", but the log says "pending"`
    ],
    [pending, "update @.jobs set tags = '{c}', version = 9 where id = $1", /version is 9.*tags is \["c"\]/],
    [scheduled, "update @.jobs set run_at = run_at + '1 ms' where id = $1", "runAt"],
    [elsewhere, "update @.jobs set project = 'default' where id = $1", "project"],
    [succeeded, "update @.finished_jobs set idempotency_key = null where id = $1", "idempotencyKey"],
    [dead, "update @.finished_jobs set state = 'succeeded' where id = $1", "dead_letter"],
    [pending, "delete from @.jobs where id = $1", "no row"],
    [dead, "delete from @.finished_jobs where id = $1", "no row"],
    [pending, move, "is in finished_jobs"],
    [succeeded, "insert into @.jobs select * from @.finished_jobs where id = $1", "is in jobs"],
    [stray, copy, "no events"]
  ] as const

  for (const [id, statement, problem] of cases) {
    yield* damage(statement, id)
    const damaged = yield* rows
    const found = { differences: 1, examples: [{ projection: "jobs", id, problem: expect.stringMatching(problem) }] }
    expect(yield* verify()).toMatchObject({ ...found, repaired: 0 })
    expect(yield* rows).toEqual(damaged)
    expect(yield* rebuild()).toMatchObject({ ...found, repaired: 1 })
    expect(yield* rows).toEqual(sound)
  }
})

scenario("verify compares every column", function* () {
  const { schema, sql } = yield* tables
  const id = yield* Work.enqueue(true)
  const wrong: Record<string, string> = {
    uuid: crypto.randomUUID(),
    timestamptz: "2001-01-01",
    int4: "77",
    int8: "77",
    float8: "77",
    _uuid: `{${crypto.randomUUID()}}`,
    text: "wrong"
  }
  const columns = yield* sql<{ name: string; type: string }>`
    select column_name::text as name, udt_name::text as type from information_schema.columns
    where table_schema = ${(yield* Spoor).schema} and table_name = 'jobs' and column_name <> 'id'`
  expect(columns.length).toBeGreaterThan(20)
  for (const { name, type } of columns) {
    const value = type === "bool" ? `not ${name}` : `'${wrong[type] ?? "{7}"}'`
    yield* sql`update ${schema}.jobs set ${sql(name)} = ${sql.literal(value)}`
    expect({ name, ...(yield* rebuild()) }).toMatchObject({ name, repaired: 1, examples: [{ id }] })
  }
})

describe("damage to the log itself", () => {
  const cases = {
    "a missing first event": "delete from @.log where stream = $1 and version = 1",
    "a missing event in the middle": "delete from @.log where stream = $1 and version = 3",
    "an event that cannot be read": "update @.log set data = 'null' where stream = $1 and version = 2",
    "an event that lacks its fields": "update @.log set data = '{}' where stream = $1 and version = 1",
    "an event of no known type": "update @.log set type = 'Mangled' where stream = $1 and version = 6"
  }
  for (const [title, statement] of Object.entries(cases)) {
    scenario(`such as ${title} is reported, costs the job no row, and stops no other repair`, function* () {
      const { dead, pending } = yield* sample
      const sound = yield* rows
      yield* Effect.andThen(unpack, damage(statement, dead))
      yield* damage("delete from @.jobs where id = $1", pending)

      expect(yield* rebuild()).toMatchObject({ differences: 2, repaired: 1 })
      expect(yield* verify()).toMatchObject({ examples: [{ projection: "events", id: dead }] })
      expect(yield* rows).toEqual(sound)
      yield* damage(
        "with gone as (delete from @.log where stream = $1) delete from @.finished_jobs where id = $1",
        dead
      )
      yield* rebuild()
    })
  }
})

describe("rebuild", () => {
  scenario("brings everything back from truncated tables, and the jobs carry on", function* () {
    const { pending, scheduled, succeeded } = yield* sample
    const sound = yield* rows
    yield* truncate
    expect(yield* rebuild()).toMatchObject({ jobs: 6, differences: 6, repaired: 6 })
    expect(yield* rows).toEqual(sound)
    expect(yield* Jobs.logs(succeeded)).toMatchObject([{ message: "done" }])
    expect(yield* Effect.flip(Work.enqueue(true, { idempotencyKey: "k" }))).toMatchObject({ jobId: succeeded })

    yield* TestSpoor.advance("1 hour")
    yield* Effect.provide(TestSpoor.drain, handler())
    expect(yield* Effect.forEach([pending, scheduled], stateOf)).toEqual(["succeeded", "succeeded"])
  })

  scenario("works through a large log in parts, with progress and a bounded report", function* () {
    yield* many(4500)
    yield* truncate
    const progress: Array<number> = []
    const report = yield* rebuild(({ jobs }) => Effect.sync(() => progress.push(jobs)))
    expect(report).toMatchObject({ jobs: 4500, differences: 4500, repaired: 4500 })
    expect(report.examples).toHaveLength(100)
    expect(progress.at(-1)).toBe(4500)
    expect(progress.map((jobs, n) => jobs - (progress[n - 1] ?? 0)).filter((part) => part <= 0 || part > 2500)).toEqual(
      []
    )
  })

  scenario("folds one job whose history is longer than a page", function* () {
    const id = yield* Work.enqueue(true)
    yield* execute(Array.from({ length: 5200 }, (_, n) => ({ id, command: { _tag: n % 2 ? "Retry" : "Cancel" } })))
    yield* truncate
    expect(yield* rebuild()).toMatchObject({ jobs: 1, repaired: 1 })
    expect(yield* Jobs.get(id)).toMatchObject({ state: "pending", version: 5201 })
  })

  scenario("keeps a change that commits while it is at work", function* () {
    const id = yield* Work.enqueue(true)
    yield* damage("update @.jobs set priority = 9")
    const cancel = yield* openTransaction(Jobs.cancel(id))
    const rebuilding = yield* Effect.forkChild(rebuild())
    yield* Effect.andThen(cancel.blocksSomeone, cancel.commit)
    yield* Fiber.join(rebuilding)
    expect(yield* Jobs.get(id)).toMatchObject({ state: "cancelled", priority: 0 })
  })

  scenario("can run twice at once", function* () {
    const ids = yield* many(3)
    yield* truncate
    const first = yield* openTransaction(rebuild())
    const second = yield* Effect.forkChild(rebuild())
    yield* Effect.andThen(first.blocksSomeone, first.commit)
    yield* Fiber.join(second)
    expect(yield* listed()).toEqual(ids)
  })
})

describe("beside a running worker", () => {
  scenario("verify raises no false alarm, and rebuild makes no job run twice", function* () {
    const runs: Array<string> = []
    const ids = yield* many(400)
    yield* damage("update @.jobs set tags = '{wrong}'")
    yield* start(
      Work.toLayer((_, { id }) => Effect.sync(() => runs.push(id))),
      Worker.layer({ concurrency: 2 })
    )
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded > 0)

    expect(yield* rebuild()).toMatchObject({ repaired: 400 })
    const audit = Effect.map(Effect.zip(verify(), Jobs.counts()), ([report, counts]) => {
      expect(report).toMatchObject({ jobs: 400, examples: [] })
      return counts.succeeded
    })
    yield* eventually(audit, (succeeded) => succeeded === 400)
    expect(runs.toSorted()).toEqual(ids.toSorted())
  })

  scenario("jobs whose rows are truncated in mid-run all finish after a rebuild", function* () {
    const ids = yield* many(200)
    yield* start(handler(), Worker.layer({ concurrency: 2, lease: "2 seconds" }))
    yield* reaches(ids[0] ?? "", "succeeded")
    // The truncate can be picked as a deadlock's victim.
    yield* Effect.retry(truncate, { times: 5 })
    yield* rebuild()
    yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 200)
  })
})
