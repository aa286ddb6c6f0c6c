import { Effect, Fiber, Layer, Schema, SchemaAST } from "effect"
import { Job, Jobs, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect, it } from "vitest"
import { Options } from "../../../../server/features/sql/Request.ts"
import { describeSqlError } from "../../../../server/storage/database/Diagnose.ts"
import { copyFunctionGrants } from "../../../../server/storage/database/migrations/0002/grants.ts"
import { OPTIONS } from "../../../../server/storage/database/migrations/0002/sqlEnqueue.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import {
  anotherApplication,
  eventually,
  listed,
  openTransaction,
  reaches,
  scenario,
  start,
  tables
} from "../../../support/spoor.ts"
import { serve } from "../../entries/http/server.ts"
import { limit } from "../projects/steps.ts"
import { drain, register, request } from "./calls.ts"

const Any = Job.make("Any", { payload: Schema.Json })

const left = Effect.flatMap(tables, ({ schema, sql }) => sql`select from ${schema}.enqueue_requests`)

/** Calls the function with arguments that are written in SQL. */
const call = Effect.fnUntraced(function* (args: string, rest: string = "") {
  const { schema, sql } = yield* tables
  const rows = yield* sql<{ id: string }>`select ${schema}.enqueue(${sql.literal(args)}) as id ${sql.literal(rest)}`
  return rows.map(({ id }) => id)
})

const get = (args: string, rest?: string) => Effect.flatMap(call(args, rest), ([id = ""]) => Jobs.get(id))

it("knows the same options in SQL as in the schema that reads them", () => {
  const sent = SchemaAST.toEncoded(Options.ast)
  expect(SchemaAST.isObjects(sent) && sent.propertySignatures.map(({ name }) => String(name)).toSorted()).toEqual(
    OPTIONS
  )
})

scenario(
  "a job has its type's settings and the call's options, and exists only if the transaction commits",
  function* () {
    yield* register(Job.make("Mail", { queue: "mail", maxAttempts: 7, tags: ["a"], deadline: "1 day" }))
    const undone = yield* openTransaction(request("Mail"))
    yield* undone.rollback
    const calledAt = +(yield* TestSpoor.now)
    const id = yield* request("Mail", null, {
      priority: 3,
      timeout_seconds: 1.5,
      tags: ["b"],
      delay_seconds: 3600,
      queue: null
    })
    yield* TestSpoor.advance("40 minutes")
    const job = yield* Jobs.get(id)
    expect(job).toMatchObject({
      state: "scheduled",
      queue: "mail",
      maxAttempts: 7,
      priority: 3,
      timeout: 1500,
      tags: ["a", "b"]
    })
    expect([job.runAt, job.deadline].map((time) => Math.round((Number(time) - calledAt) / 60_000))).toEqual([60, 1440])
    expect(id).toMatch(/^.{14}7.{4}[89ab]/)
    expect(yield* listed()).toEqual([id])
  }
)

scenario("takes json, jsonb and text in any mix, under any search path, and rounds no number", function* () {
  const from = "from (select 9007199254740993 as id, 2.50 as price, 'a\"1e999' as note) item"
  for (const payload of ["to_jsonb(item)", "row_to_json(item)", "to_json(item)::text"]) {
    for (const options of ["", `, '{}'`, ", json_build_object('priority', 0)", ", jsonb_build_object('priority', 0)"]) {
      const job = yield* get(`'Any', ${payload}${options}`, from)
      expect(job.payload).toEqual({ id: "9007199254740993", price: 2.5, note: 'a"1e999' })
    }
  }
  const { sql } = yield* tables
  const [id = ""] = yield* sql.withTransaction(
    Effect.andThen(sql`set local search_path = ''`, call("'Any', project => 'acme'"))
  )
  expect(yield* Effect.flip(Jobs.get(id))).toMatchObject({ _tag: "JobNotFound" })
  expect(yield* Spoor.withProject("acme")(Jobs.get(id))).toMatchObject({ payload: null })
})

scenario("refuses at once what is malformed", function* () {
  for (const [args, message] of Object.entries({
    null: "job_type: Expected 1 to 500 characters",
    "repeat('😀', 251)": "job_type: Expected 1 to 500 characters",
    "'@batch'": "job_type: This name is reserved",
    "'@Any.onSuccess:x'": "job_type: This name is reserved",
    "'Any', null::jsonb": "payload: Expected JSON, and got NULL",
    "'Any', 'hello'": "invalid input syntax for type json",
    "'Any', to_json(repeat('x', 1048576))": "payload: 1048578 bytes is over the limit of 1048576",
    "'Any', '1', '[]'": "options: Expected a JSON object",
    [`'Any', '1', '{"maxAttempts": 1}'`]: "options.maxAttempts: Unknown field. The options are baggage, delay_seconds",
    [`'Any', '1', '{"id": "7"}'`]: "options.id: Expected a UUID",
    "'Any', project => ''": "project: Expected 1 to 100 characters"
  })) {
    const error = yield* Effect.flip(call(args))
    expect(describeSqlError(error)).toContain(message)
  }
  expect(yield* left).toHaveLength(0)
})

scenario("only a role that was granted the function may call it, and it needs no right to a table", function* () {
  const { schema, sql } = yield* tables
  const role = sql(`sql_${crypto.randomUUID().slice(0, 8)}`)
  yield* Effect.acquireRelease(sql`create role ${role}`, () =>
    Effect.orDie(Effect.andThen(sql`drop owned by ${role}`, sql`drop role ${role}`))
  )
  const asRole = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
    sql.withTransaction(Effect.andThen(sql`set local role ${role}`, effect))
  yield* sql`grant usage on schema ${schema} to ${role}`
  yield* sql`grant execute on function ${schema}.clock to ${role}`
  // A migration passes on the right to call functions, but not this one.
  yield* sql.withTransaction(
    Effect.andThen(
      sql`alter function ${schema}.enqueue(text, text, text, text) cost 101`,
      sql.unsafe(copyFunctionGrants((yield* Spoor).schema))
    )
  )
  yield* sql`grant select on ${schema}.backlog, ${schema}.test_clock to ${role}`
  for (const args of ["'Any'", "'Any', '1'::jsonb"])
    expect(describeSqlError(yield* Effect.flip(asRole(call(args))))).toContain("permission denied for function enqueue")
  yield* sql`grant execute on function ${schema}.enqueue(text, text, text, text) to ${role}`
  yield* asRole(call("'Any', '1'::jsonb"))
  expect(yield* asRole(sql`select due from ${schema}.backlog`)).toEqual([{ due: 1 }])
  expect(yield* drain(Any)).toEqual([1])
})

scenario("the id works before any worker has seen the request", function* () {
  expect((yield* Jobs.get(yield* request("Any", 1))).waitingOn).toEqual({ _tag: "NoWorker" })
  expect(yield* Jobs.cancel(yield* request("Any", 2))).toBe(true)
  const inTransaction = yield* request("Any", 3)
  const open = yield* openTransaction(Jobs.get(inTransaction))
  yield* request("Any", 4)
  expect((yield* TestSpoor.enqueued(Any)).map(({ payload }) => payload)).toEqual([1, 2, 3, 4])
  yield* open.rollback
  const waiting = yield* Effect.forkChild(Any.await(yield* request("Any", 5)))
  expect(yield* drain(Any)).toEqual([1, 3, 4, 5])
  yield* Fiber.join(waiting)
})

scenario("a commit wakes a worker that would not poll for an hour", function* () {
  const polling = { min: "1 hour", max: "1 hour" } as const
  yield* start(
    Layer.provide(
      Worker.layer({ polling }),
      Any.toLayer(() => Effect.void)
    )
  )
  const { schema, sql } = yield* tables
  for (const n of [1, 2, 3]) {
    yield* request("Any", n)
    yield* eventually(sql`select from ${schema}.finished_jobs`, (rows) => rows.length === n, "5 seconds")
  }
})

scenario("a request that is refused later is a dead letter with the reason, and spares the others", function* () {
  const window = Throttle.slidingWindow("w", { key: "key", limit: 2, per: "1 hour", onLimit: "refuse" })
  const Mail = Job.make("Mail", { payload: Schema.Struct({ key: Schema.String }), throttle: window })
  yield* register(Mail)
  const self = crypto.randomUUID()
  const bad = {
    "options.priority": yield* request("Mail", { key: "p" }, { priority: "high", queue: "mail" }),
    "options.run_at": yield* request("Mail", { key: "r" }, { run_at: "tomorrow" }),
    "not both": yield* request("Mail", { key: "r" }, { run_at: "2030-01-01T00:00:00Z", delay_seconds: 1 }),
    "wait for itself": yield* request("Mail", { key: "s" }, { id: self, parent_job_id: self }),
    "nested deeper": (yield* call("'Mail', repeat('[', 3000) || repeat(']', 3000)"))[0] ?? "",
    "00000000": yield* request("Mail", { key: "n" }, { parent_job_id: "00000000-0000-4000-8000-000000000000" }),
    key: yield* request("Mail", {})
  }
  const ids = yield* Effect.forEach("aaabaab".split(""), (key) => request("Mail", { key }))
  expect((yield* drain(Mail)).map(({ key }) => key).join("")).toBe("aabb")
  for (const [reason, id] of [
    ...Object.entries(bad),
    ...[2, 4, 5].map((n) => ["Throttle w is at", ids[n] ?? ""] as const)
  ]) {
    const job = yield* Jobs.get(id)
    expect(job).toMatchObject({ state: "dead_letter", endReason: "rejected" })
    expect(job.failure?.message).toContain(reason)
  }
  yield* Jobs.retry(bad["options.priority"])
  expect(yield* drain(Mail)).toEqual([{ key: "p" }])
  expect(yield* Jobs.get(bad["options.priority"])).toMatchObject({ state: "succeeded", queue: "mail" })
})

scenario("a payload that does not fit its schema is a dead letter that says so", function* () {
  const id = yield* request("Count", "seven")
  expect(yield* drain(Job.make("Count", { payload: Schema.Int }))).toEqual([])
  expect(yield* Jobs.get(id)).toMatchObject({ state: "dead_letter", attempt: 1, failure: { kind: "invalid_payload" } })
})

scenario("the dashboard finds a request's project, and `spoor serve` makes jobs with no worker", function* () {
  const [id] = yield* call("'Any', project => 'acme'")
  expect((yield* (yield* serve()).get(`/api/dashboard/jobs/${id}/project`)).json).toEqual({ project: "acme" })
  yield* serve({ chores: true })
  const later = yield* request("Any")
  yield* eventually(listed(), (ids) => ids.includes(later))
})

scenario("a quota admits the first requests, and refuses the rest", function* () {
  yield* limit({ jobsPerDay: 5 })
  const ids = yield* call("'Any', to_json(n)", "from generate_series(1, 40) n")
  expect(yield* drain(Any)).toEqual([1, 2, 3, 4, 5])
  expect(yield* listed({ state: "dead_letter", error: "QuotaExceeded" })).toEqual(ids.slice(5))
})

scenario("a duplicate is cancelled, and names the job that has its key", function* () {
  const Sync = Job.make("Sync", { payload: Schema.Int, unique: true })
  yield* register(Sync)
  const stored = yield* Any.enqueue(0, { idempotencyKey: "old" })
  const old = yield* request("Any", 1, { idempotency_key: "old" })
  const skipped = yield* request("Any", 1, { idempotency_key: "old", on_duplicate: "skip" })
  const [first, second] = yield* call(`'Any', '2', '{"idempotency_key": "new"}'`, "from generate_series(1, 2)")
  const [unique, again] = yield* call("'Sync', '3'", "from generate_series(1, 2)")
  for (const [id = "", jobId] of [
    [old, stored],
    [skipped, stored],
    [second, first],
    [again, unique]
  ]) {
    const job = yield* Jobs.get(id)
    expect(job).toMatchObject({ state: "cancelled", endReason: "duplicate", failure: { fields: { jobId } } })
    expect(explain(job, 0)).toContain(`Skipped as a duplicate. Job ${jobId} has its`)
    expect(yield* Jobs.retry(id)).toBe(false)
  }
  expect(yield* Jobs.retryAll({ state: "cancelled" })).toBe(0)
  expect(yield* listed({ failing: true })).toEqual([])
  expect(yield* listed({ state: "pending" })).toEqual([stored, first, unique])
})

scenario("a chosen id makes one job, and its use for something else is a dead letter", function* () {
  const id = crypto.randomUUID()
  expect([yield* request("Any", 1, { id }), yield* request("Any", 1, { id })]).toEqual([id, id])
  expect(yield* drain(Any)).toEqual([1])
  yield* request("Any", 1, { id })
  yield* request("Any", 2, { id })
  expect((yield* TestSpoor.enqueued(Any)).map(({ failure, payload }) => [payload, failure?.name])).toEqual([
    [1, undefined],
    [2, "IdempotencyConflict"]
  ])
})

scenario("a repeat of an erased job's request does not bring its payload back", function* () {
  const id = yield* request("Any", "private", { id: crypto.randomUUID() })
  yield* drain(Any)
  yield* Jobs.erase({ id })
  yield* request("Any", "private", { id })
  yield* request("Other", 1, { id })
  yield* Effect.flatMap(request("Plain"), Jobs.get)
  expect(yield* listed({ type: "Any" })).toEqual([id])
  expect(yield* listed({ type: "Other", state: "dead_letter" })).toHaveLength(1)
})

scenario("the id of a deleted job is refused, since that job will never run", function* () {
  const id = yield* request("Any", 1, { id: crypto.randomUUID() })
  yield* Jobs.cancel(id)
  yield* Jobs.delete(id)
  yield* request("Any", 1, { id })
  expect(yield* TestSpoor.enqueued(Any)).toMatchObject([{ payload: 1, failure: { name: "IdempotencyConflict" } }])
})

scenario("no odd value stops the requests behind it, or the backlog", function* () {
  const odd = [
    "[".repeat(5000) + "]".repeat(5000),
    "9e131071",
    "-9e131071",
    "1e15",
    '""',
    '"\\u001f"',
    '{"__proto__":1}'
  ]
  const options = OPTIONS.filter((name) => name !== "id").flatMap((name) => odd.map((value) => `{"${name}":${value}}`))
  const payloads = ['"\\u0000"', '"\\ud800"', '\r\n{"a":1,"a":2}\t', "1e999", "-0", '{"__proto__":{"a":1}}']
  const { schema, sql } = yield* tables
  yield* sql`select ${schema}.enqueue('Any', '1', given) from unnest(${options}::text[]) as given`
  yield* sql`select ${schema}.enqueue('Any', given) from unnest(${payloads}::text[]) as given`
  const count = options.length + payloads.length
  expect(yield* sql`select sum(due)::integer as due from ${schema}.backlog`).toEqual([{ due: count }])
  expect(yield* TestSpoor.enqueued(Any)).toHaveLength(count)
})

scenario("an enqueue in code can follow requests whose jobs have yet to be made", function* () {
  const first = yield* request("Any", "first")
  yield* Any.enqueue("child", { after: first, priority: 9 })
  expect(yield* drain(Any)).toEqual(["first", "child"])
  const second = yield* request("Any", "second")
  yield* (yield* tables).sql.withTransaction(Any.enqueue("other", { after: second, priority: 9 }))
  expect(yield* drain(Any)).toEqual(["second", "other"])
})

scenario("a request can follow another that is taken with it", function* () {
  const parent = yield* request("Any", "parent")
  yield* request("Any", "child", { parent_job_id: parent, priority: 9 })
  expect(yield* drain(Any)).toEqual(["parent", "child"])
})

for (const [lock, settings] of Object.entries({
  "unique key": { unique: true },
  "enqueue limit": { throttle: Throttle.slidingWindow("w", { limit: 9, per: "1 hour", onLimit: "refuse" }) }
})) {
  scenario(`a locked ${lock} holds up only the requests that have to follow`, function* () {
    const Sync = Job.make("Sync", { payload: Schema.Int, ...settings })
    yield* register(Sync)
    const { sql } = yield* tables
    const open = yield* openTransaction(Sync.enqueue(1))
    const held = yield* sql.withTransaction(Effect.all([request("Sync", 1), request("Any", "behind")]))
    const free = yield* request("Any", "free")
    yield* Jobs.get(free)
    expect(yield* listed()).toEqual([free])
    yield* open.rollback
    yield* Jobs.get(held[1])
    expect(yield* listed({ state: "pending" })).toEqual([free, ...held])
  })
}

const Unique = Job.make("Unique", { payload: Schema.Int, unique: true })

scenario("a read of a held request fails with the reason, even in the holder, and an await waits it out", function* () {
  yield* register(Unique)
  const id = yield* request("Unique", 1)
  const read = Effect.andThen(Unique.enqueue(1), Effect.flip(Jobs.get(id)))
  const open = yield* openTransaction(read)
  expect(open.value).toMatchObject({ _tag: "SqlError", isRetryable: true })
  expect(open.value.message).toContain("waits for an open transaction")
  const waiting = yield* Effect.forkChild(Unique.await(id))
  for (const _ of [1, 2]) yield* Effect.flip(Jobs.get(id))
  yield* open.rollback
  expect(yield* drain(Unique)).toEqual([1])
  yield* Fiber.join(waiting)
})

scenario("a request waits for a parent that is far back in a held transaction", function* () {
  yield* register(Unique)
  const open = yield* openTransaction(Unique.enqueue(1))
  const ids = yield* call("case n when 1 then 'Unique' else 'Any' end, to_json(n)", "from generate_series(1, 501) n")
  const child = yield* request("Any", "child", { parent_job_id: ids.at(-1) })
  yield* Jobs.get(yield* request("Any", "free"))
  yield* open.rollback
  expect(yield* Jobs.get(child)).toMatchObject({ state: "waiting" })
})

scenario("a bulk insert is taken in steps, once and in order, by rivals whose connections are killed", function* () {
  const { schema, sql } = yield* tables
  yield* sql`create sequence ${schema}.steps`
  // Every other step dies as it commits.
  yield* sql.unsafe(`create function ${(yield* Spoor).schema}.die() returns trigger language plpgsql as $$ begin
    if nextval(tg_table_schema || '.steps') % 2 = 1 then perform pg_terminate_backend(pg_backend_pid()), pg_sleep(1); end if;
    return null; end $$`)
  yield* sql`create trigger die after delete on ${schema}.enqueue_requests execute function ${schema}.die()`
  const ids = yield* call("'Any', to_json(n)", "from generate_series(1, 1200) n")
  const read = Effect.retry(Jobs.get(ids.at(-1) ?? ""), { while: ({ _tag }) => _tag === "SqlError" })
  yield* Effect.all([read, (yield* anotherApplication())(read)], { concurrency: 2 })
  const stored = yield* sql<{ id: string }>`select id from ${schema}.jobs order by seq`
  expect(stored.map(({ id }) => id)).toEqual(ids)
  expect(yield* sql`select last_value::integer as steps from ${schema}.steps`).toEqual([{ steps: 6 }])
  expect(yield* left).toHaveLength(0)
})

scenario("a serial group runs in the order of the calls", function* () {
  const Post = Job.make("Post", { payload: Schema.Int, throttle: Throttle.serial("ledger") })
  yield* register(Post)
  const ids = yield* call("'Post', to_json(n)", "from generate_series(1, 40) n")
  const seen: Array<number> = []
  yield* start(
    Layer.provide(
      Worker.layer({ concurrency: 10 }),
      Post.toLayer((n) => Effect.sync(() => void seen.push(n)))
    )
  )
  yield* reaches(ids.at(-1) ?? "", "succeeded")
  expect(seen).toEqual(ids.map((_, n) => n + 1))
})
