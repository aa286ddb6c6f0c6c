import { Flow, IdempotencyConflict, InvalidInput, Job, Retry, Throttle, ThrottleRefused } from "spoor/promise"
import { describe, expect, it } from "vitest"
import { z } from "zod"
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
