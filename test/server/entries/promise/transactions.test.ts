import { Effect } from "effect"
import { Flow, IdempotencyConflict, InvalidInput, Job, Retry, Throttle, ThrottleRefused } from "spoor/promise"
import { describe, expect, it, vi } from "vitest"
import { z } from "zod"
import { startProxy } from "../../../support/proxy.ts"
import { connect } from "./connect.ts"

const Mail = Job.make("Mail", { payload: z.object({ to: z.string() }), success: z.string() })

describe("an enqueue in the application's pg transaction", () => {
  it("commits or rolls back with it, and wakes workers at the commit", async () => {
    const { begin, pool, spoor } = await connect()
    // Without a wake-up, this worker would not look again before the test timed out.
    await spoor.work([Mail.handle(({ to }) => to)], { polling: { min: "1 hour", max: "1 hour" } })
    const count = async () => (await spoor.jobs.list()).data.length

    const dropped = await begin()
    await spoor.enqueue(Mail, { to: "dropped" }, { transaction: dropped })
    await dropped.query("rollback")

    const transaction = await begin()
    const id = await spoor.enqueue(Mail, { to: "a" }, { transaction, tags: ["it's", '"{a,b}"'] })
    const inside = spoor.with({ transaction })
    await inside.enqueueAll(Mail, [{ to: "b" }, { to: "c" }], ({ to }) => ({
      throttle: Throttle.serial("mail"),
      idempotencyKey: to
    }))
    const flow = await inside.enqueueFlow(Flow.batch([Flow.job(Mail, { to: "d" })]), { after: id })
    await inside.schedules.set("digest", { job: Mail, payload: { to: "e" }, every: "1 day" })
    expect((await inside.jobs.get(id)).tags).toEqual(["it's", '"{a,b}"'])
    await expect(inside.await(Mail, id)).rejects.toThrow("cannot wait inside a transaction")
    expect([await count(), await spoor.schedules.list()]).toEqual([0, []])

    await transaction.query("commit")
    expect(await spoor.await(Mail, id)).toBe("a")
    expect(await spoor.batches.await(flow.id)).toMatchObject({ state: "succeeded" })
    expect([await count(), (await spoor.schedules.get("digest")).id]).toEqual([4, "digest"])

    for (const wrong of [pool, transaction]) {
      const refused = spoor.enqueue(Mail, { to: "x" }, { transaction: wrong })
      await expect(refused).rejects.toThrow("No transaction is open on it")
    }
    // @ts-expect-error A misspelt option must not enqueue outside the transaction.
    await expect(spoor.enqueue(Mail, { to: "x" }, { transacton: transaction })).rejects.toThrow(InvalidInput)
    expect(await count()).toBe(4)
  })

  it("is one short statement with text parameters, or two on another driver if nothing was written before it", async () => {
    const { begin, spoor } = await connect()
    const client = await begin()
    const sent: Array<{ text: string; values: Array<unknown> }> = []
    const transaction = {
      query: (text: string, values: Array<unknown>) => {
        // The config is read whenever its cached copy is old.
        if (!text.includes("rulebooks")) sent.push({ text, values })
        return client.query(text, values)
      }
    }
    const listing = "select name, setting from pg_settings where name not like 'plpgsql.%'"
    const settings = async () => (await client.query<object>(listing)).rows
    const before = await settings()
    await spoor.enqueue(Mail, { to: "reads the config" })

    await spoor.enqueue(Mail, { to: "a" }, { transaction })
    expect(sent.splice(0)).toHaveLength(2)
    await spoor.enqueue(Mail, { to: "b" }, { transaction })
    expect(sent).toHaveLength(1)
    expect(sent[0]?.text.length).toBeLessThan(100)
    expect(new Set(sent[0]?.values.map((value) => typeof value))).toEqual(new Set(["string"]))
    expect(await settings()).toEqual(before)
    await client.query("commit")
    expect((await spoor.jobs.list()).data).toHaveLength(3)
  })

  it("is one statement on a pg client in any case, and is refused behind a rollback that is under way", async () => {
    const { begin, spoor } = await connect()
    const transaction = await begin()
    await spoor.enqueue(Mail, { to: "reads the config" })
    const query = vi.spyOn(transaction, "query")
    await spoor.enqueue(Mail, { to: "a" }, { transaction })
    expect(query.mock.calls.filter(([text]) => !text.includes("rulebooks"))).toHaveLength(1)

    const rollback = transaction.query("select pg_sleep(0.1); rollback")
    await expect(spoor.enqueue(Mail, { to: "b" }, { transaction })).rejects.toThrow("No transaction is open on it")
    await rollback
    expect((await spoor.jobs.list()).data).toHaveLength(1)
  })

  it("is refused in a query's callback, if a rollback is queued behind that query", async () => {
    const { begin, spoor } = await connect()
    const transaction = await begin()
    await spoor.enqueue(Mail, { to: "reads the config" })
    const late = new Promise((resolve) =>
      transaction.query("select 1", () => resolve(spoor.enqueue(Mail, { to: "a" }, { transaction })))
    )
    const rollback = transaction.query("rollback")
    await expect(late).rejects.toThrow("No transaction is open on it")
    await rollback
    expect((await spoor.jobs.list()).data).toHaveLength(1)
  })

  it("stores nothing if the transaction ends while the call is under way", async () => {
    const { begin, pool, spoor } = await connect()
    for (const options of [{}, { idempotencyKey: "k" }]) {
      const client = await begin()
      const transaction = {
        query: async (text: string, values: Array<unknown>) => {
          if (values.some((value) => String(value).includes("too late"))) await client.query("rollback")
          return client.query(text, values)
        }
      }
      const late = spoor.enqueue(Mail, { to: "too late" }, { ...options, transaction })
      await expect(late).rejects.toThrow("No transaction is open on it")
    }
    await expect(spoor.enqueueAll(Mail, [], { transaction: pool })).rejects.toThrow(InvalidInput)
    expect((await spoor.jobs.list()).data).toEqual([])
  })

  it("shares one poll with all other open ones, and notifies only after a commit", () =>
    Effect.gen(function* () {
      const proxy = yield* startProxy()
      const sent = (name: string) => proxy.statements().filter((sql) => sql.includes(name)).length
      yield* Effect.promise(async () => {
        const { begin, spoor } = await connect({ url: proxy.url })
        const clients = await Promise.all(Array.from({ length: 8 }, () => begin()))
        for (const transaction of clients) await spoor.enqueue(Mail, { to: "a" }, { transaction })
        for (const client of clients.slice(0, 4)) await client.query("rollback")
        proxy.forget()
        await expect.poll(() => sent("pg_xact_status"), { timeout: 10_000 }).toBeGreaterThan(2)
        expect(sent("pg_notify")).toBe(0)

        const link = await Effect.runPromise(proxy.stallBefore(/pg_xact_status/))
        for (const client of clients.slice(4)) await client.query("commit")
        proxy.forget()
        link.resume()
        await expect.poll(() => sent("pg_notify"), { timeout: 10_000 }).toBeGreaterThan(0)
        await spoor.close()
        expect(sent("pg_xact_status")).toBe(0)
      })
    }).pipe(Effect.scoped, Effect.runPromise))

  it("keeps keys and limits exact against rivals, and gives pg's own errors", async () => {
    const { begin, pool, spoor } = await connect()
    const [first, second] = [await begin(), await begin()]
    const payload = { to: "a" }
    const twins = await Promise.all(
      [1, 2].map(() => spoor.enqueue(Mail, payload, { transaction: first, unique: true }))
    )
    expect(twins[0]).toBe(twins[1])

    const throttle = Throttle.fixedWindow("codes", { limit: 1, per: "36500 days", onLimit: "refuse" })
    const keyed = await spoor.enqueue(Mail, payload, { transaction: first, idempotencyKey: "k", throttle })
    const rival = spoor.enqueue(Mail, payload, { transaction: second, unique: true })
    const waiting = "select from pg_stat_activity where query like '%key_locks%' and wait_event_type = 'Lock'"
    await expect.poll(async () => (await pool.query(waiting)).rowCount).toBeGreaterThan(0)
    await first.query("commit")
    expect(await rival).toBe(twins[0])

    const inSecond = spoor.with({ transaction: second })
    await expect(inSecond.enqueue(Mail, payload, { idempotencyKey: "k" })).rejects.toEqual(
      new IdempotencyConflict({ key: "k", jobId: keyed })
    )
    await expect(inSecond.enqueue(Mail, payload, { throttle })).rejects.toThrow(ThrottleRefused)
    const replacing = await inSecond.enqueue(Mail, payload, { unique: { onConflict: "replace" } })
    expect(await inSecond.jobs.cancel(keyed)).toBe(true)
    expect((await second.query("commit")).command).toBe("COMMIT")
    expect((await spoor.jobs.list({ state: "pending" })).data.map(({ id }) => id)).toEqual([replacing])

    const stale = await begin("begin isolation level repeatable read")
    await stale.query("select 1")
    await spoor.enqueue(Mail, payload, { idempotencyKey: "late" })
    const late = spoor.enqueue(Mail, payload, { transaction: stale, idempotencyKey: "late" })
    await expect(late).rejects.toMatchObject({ code: "40001" })
  })
})

it.each([false, true])("job.query gets none of Spoor's settings (transactional: %s)", async (transactional) => {
  const { spoor } = await connect()
  const Ask = Job.make("Ask", { transactional })
  const seen: Array<unknown> = []
  const handler = Ask.handle(async (_, job) => {
    await job.spoor.enqueue(Mail, { to: "a" }, { idempotencyKey: "a" })
    seen.push(...(await job.query("show enable_seqscan")).rows)
  })
  await spoor.work([handler])
  await spoor.run(Ask)
  expect(seen).toEqual([{ enable_seqscan: "on" }])
})

describe("a transactional job", () => {
  it("commits its SQL and its enqueues with its success", async () => {
    const { pool, schema, spoor } = await connect()
    await pool.query(`create table ${schema}.credits (attempt integer)`)
    const Grant = Job.make("Grant", { transactional: true, retry: Retry.delays([0]) })
    const handler = Grant.handle(async (_, job) => {
      await job.query(`insert into ${schema}.credits values ($1)`, [job.attempt])
      await spoor.enqueue(Mail, { to: `attempt ${job.attempt}` })
      if (job.attempt === 1) throw new Error("Rolled back")
    })
    await spoor.work([handler])
    await spoor.run(Grant)
    expect((await pool.query(`select attempt from ${schema}.credits`)).rows).toEqual([{ attempt: 2 }])
    expect((await spoor.jobs.list({ type: "Mail" })).data).toHaveLength(1)
  })
})
