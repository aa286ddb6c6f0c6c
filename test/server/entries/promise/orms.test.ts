import { drizzle as drizzleOnProxy } from "drizzle-orm/sqlite-proxy"
import knex from "knex"
import pg from "pg"
import postgres from "postgres"
import {
  type AnyTransaction,
  Flow,
  IdempotencyConflict,
  InvalidInput,
  Job,
  Message,
  Spoor,
  Throttle,
  ThrottleRefused
} from "spoor/promise"
import { describe, expect, it, onTestFinished } from "vitest"
import { z } from "zod"
import { controlOf, withJsonRows } from "../../../../server/entries/promise/SqlText.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { connect } from "./connect.ts"
import { libraries } from "./libraries.ts"
import { otherDatabase } from "./otherDatabase.ts"

const Note = z.object({ snake_case: z.string(), camelCase: z.array(z.int()) })
const Mail = Job.make("Mail", { payload: Note, success: Note })
const Placed = Message.make("Placed", { payload: Note })
const Notify = Placed.subscriber("Notify")

const note = { snake_case: `it's $1 ? \\? "{a,b}" :name \\ é`, camelCase: [1] }
const undo = new Error("Undo")
const once = Throttle.fixedWindow("once", { limit: 1, per: "36500 days", onLimit: "refuse" })

/** Each kind of write. `earlier` are jobs that have been committed. */
const writeAll = async (spoor: Spoor, [cancelled = "", signalled = ""]: ReadonlyArray<string>) => {
  const id = await spoor.enqueue(Mail, note, { tags: ["it's", '"{a,b}"?'], priority: 3 })
  const keyed = await spoor.enqueue(Mail, note, { idempotencyKey: "k?", throttle: once, runAt: new Date("2100-01-01") })
  const conflict = new IdempotencyConflict({ key: "k?", jobId: keyed })
  await expect(spoor.enqueue(Mail, note, { idempotencyKey: "k?" })).rejects.toEqual(conflict)
  await expect(spoor.enqueue(Mail, note, { throttle: once })).rejects.toThrow(ThrottleRefused)
  const twins = await Promise.all([1, 2].map(() => spoor.enqueue(Mail, note, { unique: true, delay: "1 day" })))
  expect(twins[0]).toBe(twins[1])
  await spoor.enqueue(Mail, note, { unique: { onConflict: "replace" }, delay: "1 day" })
  await spoor.enqueueAll(Mail, [note, note], { throttle: Throttle.serial("mail") })
  const flow = await spoor.enqueueFlow(Flow.batch([Flow.job(Mail, note)]), { after: id })
  expect(Object.keys(await spoor.publish(Placed, note))).toEqual(["Notify"])
  expect(await spoor.jobs.cancel(cancelled)).toBe(true)
  expect(await spoor.jobs.signal(signalled, "go", note)).toBe(true)
  expect(await spoor.jobs.update(signalled, { payload: note, priority: 2, delay: "2 days" })).toBe(true)
  await spoor.jobs.tag(signalled, ["a?"])
  await spoor.schedules.set("digest", { job: Mail, payload: note, every: "1 day" })
  await spoor.queues.pause("other")
  await spoor.meters.add("tokens", 2)
  return { id, flow: flow.id }
}

const readAll = async (spoor: Spoor, { flow, id }: { flow: string; id: string }) => ({
  job: await spoor.jobs.get(id),
  history: await spoor.jobs.history(id),
  logs: await spoor.jobs.logs(id),
  list: await spoor.jobs.list(),
  counts: await spoor.jobs.counts(),
  deadLetters: await spoor.jobs.deadLetters(),
  batch: await spoor.batches.get(flow),
  schedules: await spoor.schedules.list(),
  ticks: await spoor.schedules.history("digest"),
  throttles: await spoor.throttles.list(),
  queues: await spoor.queues.list(),
  types: await spoor.jobTypes.list(),
  workers: await spoor.workers.list(),
  estimate: await spoor.jobs.estimate({ type: "Mail" }),
  batches: await spoor.batches.list(),
  projects: await spoor.projects.list(),
  meter: await spoor.meters.get("tokens")
})

describe.each(Object.entries(libraries))("a transaction of %s", (_, open) => {
  it("takes every call, commits or rolls back, and wakes workers", async () => {
    const { spoor } = await connect()
    const { transact } = await open()
    await (await spoor.work([Notify.handle(() => {})])).close()
    const earlier = await spoor.enqueueAll(Mail, [note, note], { delay: "1 day" })
    const stored = async () => ({
      jobs: (await spoor.jobs.list()).data.map(({ id, state, tags }) => ({ id, state, tags })),
      schedules: await spoor.schedules.list()
    })
    const before = await stored()

    const undone = transact(async (transaction) => {
      await writeAll(spoor.with({ transaction }), earlier)
      throw undo
    })
    await expect(undone).rejects.toBe(undo)
    expect(await stored()).toEqual(before)

    // Without a wake-up, this worker would not look again before the test timed out.
    const handler = Mail.handle((payload, job) => (job.log.info("Sent"), payload))
    const worker = await spoor.work([handler], { polling: { min: "1 hour", max: "1 hour" } })
    const made = await transact(async (transaction) => {
      const ids = await writeAll(spoor.with({ transaction }), earlier)
      expect(await stored()).toEqual(before)
      return ids
    })
    expect(await spoor.await(Mail, made.id)).toEqual(note)
    await spoor.batches.await(made.flow)
    await worker.close()
    expect((await spoor.jobs.get(earlier[0] ?? "")).state).toBe("cancelled")
    expect(await spoor.schedules.get("digest")).toMatchObject({ payload: note })

    const read = await transact((transaction) => readAll(spoor.with({ transaction }), made))
    expect(read).toEqual(await readAll(spoor, made))
  })

  it("rolls back with a savepoint, gives the library's error, and is refused as a pool or once ended", async () => {
    const { pool, schema, spoor } = await connect()
    const { roots, transact } = await open()
    const enqueue = (transaction: unknown, options = {}) =>
      spoor.enqueue(Mail, note, { ...options, transaction: transaction as AnyTransaction })

    const { ended } = await transact(async (transaction, nest) => {
      await nest((inner) => enqueue(inner, { tags: ["kept"] }))
      const undone = nest(async (inner) => {
        await enqueue(inner, { idempotencyKey: "k" })
        throw undo
      })
      await expect(undone).rejects.toBe(undo)
      await enqueue(transaction, { idempotencyKey: "k", tags: ["kept"] })
      const misplaced = spoor.jobs.list({ transaction } as never)
      await expect(misplaced).rejects.toThrow("takes no transaction")
      return { ended: transaction }
    })
    for (const options of [{}, { idempotencyKey: "other" }]) {
      await expect(enqueue(ended, options)).rejects.toThrow(/transaction/i)
      for (const root of roots) await expect(enqueue(root, options)).rejects.toThrow("No transaction is open on it")
    }
    expect((await spoor.jobs.list()).data.map(({ tags }) => tags)).toEqual([["kept"], ["kept"]])

    await pool.query(`alter table ${schema}.jobs add constraint nothing_new check (false) not valid`)
    const error = await transact(enqueue).catch((thrown: unknown) => thrown)
    expect(error).not.toHaveProperty("_tag")
    expect(error).toMatchObject({ code: expect.stringMatching(/^(23514|P2010)$/) })
  })
})

describe("another transaction", () => {
  it("is refused with the list, if it is of another library or dialect", async () => {
    const { spoor } = await connect()
    const others = [
      {},
      "tx",
      { commit() {}, rollback() {} },
      { query: async () => [[], []] },
      knex({ client: "mysql2" }),
      drizzleOnProxy(async () => ({ rows: [] }))
    ]
    for (const other of others) {
      const refused = spoor.enqueue(Mail, note, { transaction: other as never })
      await expect(refused).rejects.toThrow(InvalidInput)
      await expect(refused).rejects.toThrow("pg, Drizzle, Prisma, Kysely, Knex, TypeORM or postgres.js")
    }
    expect((await spoor.jobs.list()).data).toEqual([])
  })

  it("is refused in another database, although that has Spoor's schema", async () => {
    const { schema, spoor } = await connect()
    const url = await otherDatabase()
    await using other = await Spoor.connect({ url, schema })
    const transaction = new pg.Client(url)
    await transaction.connect()
    onTestFinished(() => transaction.end())
    await spoor.enqueue(Mail, note)
    await transaction.query("begin")
    for (const options of [{}, { unique: true }])
      await expect(spoor.enqueue(Mail, note, { ...options, transaction })).rejects.toThrow("open in another database")
    await transaction.query("commit")
    expect((await other.jobs.list()).data).toEqual([])
  })

  it("works through a query method that hides postgres.js", async () => {
    const { spoor } = await connect()
    const sql = postgres(databaseUrl)
    onTestFinished(() => sql.end())
    await sql.begin(async (tx) => {
      const query = async (text: string, values: Array<unknown>) => ({ rows: await tx.unsafe(text, values as never) })
      await spoor.enqueue(Mail, note, { unique: true, transaction: { query } })
      await spoor.with({ transaction: { query } }).schedules.set("digest", { job: Mail, payload: note, every: "1 day" })
    })
    expect(await spoor.schedules.get("digest")).toMatchObject({ payload: note })
  })
})

describe("a statement's text", () => {
  it.each([
    ["select 1 as a -- )", [{ a: 1 }]],
    ["(select 1 as a) union all (select 2)", [{ a: 1 }, { a: 2 }]],
    [`with w (")") as (insert into t values (e'\\')') returning a), v as (select ')') table w`, [{ ")": "')" }]],
    ["with recursive w as (select $$)$$ as a) /* ) */ insert into t table w returning a", [{ a: ")" }]],
    ["with w as (delete from t returning a) insert into t select 'returning' from w", undefined],
    ["savepoint one", undefined]
  ])("%s gives its rows as JSON", async (text, rows) => {
    const client = await (await connect()).begin("begin; create temporary table t (a text) on commit drop")
    const wrapped = withJsonRows(text)
    const result = wrapped === undefined ? undefined : await client.query<{ to_json: string }>(wrapped)
    expect(result?.rows.map((row) => JSON.parse(row.to_json) as unknown)).toEqual(rows)
  })

  it.each([
    [" /* why */ ; COMMIT WORK;", "commit"],
    ["-- why\nend", "commit"],
    ["abort", "rollback"],
    ["start transaction", "begin"],
    ["prepare transaction 'a'", "prepare"],
    ["prepare a as select 1", undefined],
    ["ROLLBACK TRANSACTION TO SAVEPOINT a", undefined],
    ["select 'commit'", undefined]
  ])("%j is the command %s", (text, command) => expect(controlOf(text)?.command).toBe(command))
})
