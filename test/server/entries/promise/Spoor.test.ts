import {
  DatabaseUnavailable,
  EnqueueRefused,
  Flow,
  InvalidInput,
  Job,
  JobCancelled,
  JobDied,
  JobFailed,
  JobNotFound,
  JobTimedOut,
  Message,
  type Middleware,
  Retry,
  Spoor,
  Throttle
} from "spoor/promise"
import { describe, expect, expectTypeOf, it } from "vitest"
import { z } from "zod"
import { aborted, connect } from "./connect.ts"

const Double = Job.make("Double", { payload: z.number(), success: z.number() })
const doubling = Double.handle((n) => n * 2)

const caught = (promise: Promise<unknown>) => promise.catch((error: unknown) => error)

describe("spoor/promise", () => {
  it("runs typed jobs, and rejects with ordinary errors", async () => {
    const { lines, spoor } = await connect()
    const Charge = Job.make("Charge", {
      payload: z.object({ order: z.string().toUpperCase(), euros: z.number().transform((n) => n * 100) }),
      success: z.object({ cents: z.number(), at: z.coerce.date() }),
      error: z.object({ code: z.string() }),
      retry: Retry.delays(["1 hour"]),
      throttle: Throttle.mutex("order", { key: (charge) => charge.order })
    })
    const at = new Date(0)
    let children = 0
    const charging = Charge.handle(async ({ euros, order }, job) => {
      if (order === "DECLINED") job.failPermanently(Object.assign(new Error("No"), { code: "expired" }))
      if (order === "BROKEN") job.failPermanently("Out of paper")
      if (job.run === 1) job.snooze(0)
      if (job.run === 2) job.retryAfter(0, new Error("Busy"))
      job.progress(0.5)
      job.log.warn("Charged", { euros })
      children += await spoor.run(Double, 1)
      return { cents: euros, at }
    })
    await spoor.work([charging, doubling])

    const id = await spoor.enqueue(Charge, { order: "a-1", euros: 2 })
    const result = await spoor.await(Charge, id)
    expectTypeOf(result).toEqualTypeOf<{ cents: number; at: Date }>()
    expect([result, children]).toEqual([{ cents: 200, at }, 2])
    const job = await spoor.jobs.get(id)
    expect(job).toMatchObject({ attempt: 2, progress: 0.5 })
    expect(await spoor.jobs.history(id)).toContainEqual(
      expect.objectContaining({ throttles: [{ name: "order", key: "A-1" }] })
    )
    expect(await spoor.jobs.logs(id)).toMatchObject([{ level: "warn", message: 'Charged {"euros":200}' }])
    expect(lines).toContain('warn: Charged {"euros":200}')
    expect((await spoor.jobs.list({ event: "failed", payloadText: '"order": "a-1"' })).data).toMatchObject([{ id }])
    expect((await spoor.jobs.list({ type: "Double" })).data).toMatchObject([{ spawnedBy: id, traceId: job.traceId }])

    const declined = await caught(spoor.run(Charge, { order: "declined", euros: 1 }))
    expect(Charge.isFailure(declined) && declined.error.code).toBe("expired")
    expect(Double.isFailure(declined)).toBe(false)
    const errors = [
      declined,
      await caught(spoor.run(Charge, { order: "broken", euros: 1 })),
      // @ts-expect-error The payload lacks a field.
      await caught(spoor.enqueue(Charge, { order: "a" })),
      await caught(spoor.with({ project: "other" }).jobs.get(id))
    ]
    expect(errors.map((error) => error instanceof Error && error.constructor)).toEqual([
      JobFailed,
      JobDied,
      InvalidInput,
      JobNotFound
    ])
    expect(errors.map(String)).toEqual([
      'JobFailed: Charge failed with {"code":"expired"}',
      expect.stringContaining("Out of paper"),
      expect.stringContaining("payload.euros"),
      expect.stringContaining(id)
    ])
  })

  it("aborts a handler's signal, and holds its slot until it has settled or had its grace", async () => {
    const { lines, spoor } = await connect()
    const Permit = Job.make("Hold", { payload: z.enum(["slow", "next", "deaf"]), maxAttempts: 1, concurrency: 1 })
    const seen: Array<string> = []
    const release = Promise.withResolvers<void>()
    const holding = Permit.handle(async (kind, { signal }) => {
      seen.push(kind)
      if (kind === "deaf") await new Promise(() => {})
      if (kind !== "slow") return
      await aborted(signal)
      seen.push("aborted")
      await release.promise
      seen.push("cleaned up")
    })
    const patient = await spoor.work([holding])
    const [slow = "", next = ""] = await spoor.enqueueAll(Permit, ["slow", "next"])
    await expect.poll(() => seen).toEqual(["slow"])

    const controller = new AbortController()
    const waiting = caught(spoor.await(Permit, slow, { signal: controller.signal }))
    controller.abort(new Error("Enough"))
    expect(await waiting).toEqual(new Error("Enough"))
    await expect(spoor.enqueue(Permit, "next", { signal: controller.signal })).rejects.toThrow("Enough")

    await spoor.jobs.cancel(slow)
    await expect.poll(() => seen).toEqual(["slow", "aborted"])
    expect((await spoor.jobs.get(slow)).state).toBe("processing")
    release.resolve()
    await expect(spoor.await(Permit, slow)).rejects.toThrow(JobCancelled)
    await spoor.await(Permit, next)
    expect(seen).toEqual(["slow", "aborted", "cleaned up", "next"])

    await patient.close()
    await spoor.work([holding], { abortGrace: 10 })
    await expect(spoor.run(Permit, "deaf", { timeout: 10 })).rejects.toThrow(JobTimedOut)
    expect(lines).toContainEqual(expect.stringContaining("still running 10 ms after its signal was aborted"))
  })

  it("has flows, messages, schedules, middleware, the operator's calls and the dashboard", async () => {
    const trail: Array<string> = []
    const audit: Middleware = {
      enqueue: (next, { payloads }) => {
        if (payloads.includes(13)) throw new EnqueueRefused({ message: "Unlucky" })
        return next()
      },
      handler: async (next, _, job) => {
        const result = await next()
        if (job.type === "Sum") trail.push(`Sum gave ${String(result)}`)
        return result
      }
    }
    const { spoor } = await connect({ middleware: [audit] })
    const Sum = Job.make("Sum", { success: z.number(), schedule: { cron: "@yearly" } })
    const summing = Sum.handle(async (_, job) => (await job.resultsOf(Double)).reduce((a, b) => a + b, 0))
    const Placed = Message.make("Placed", { payload: z.object({ order: z.string() }) })
    const Receipt = Placed.subscriber("Receipt", { success: z.string() })
    const worker = await spoor.work([doubling, summing, Receipt.handle(({ order }) => order)], { name: "one" })

    const chain = Flow.job(Double, 1).pipe(Flow.andThen(Double))
    const { nodes } = await spoor.enqueueFlow(
      Flow.graph({ chain, other: Flow.job(Double, 5), sum: Flow.job(Sum, undefined) }, { sum: ["chain", "other"] })
    )
    expect([await spoor.await(Sum, nodes.sum ?? ""), trail]).toEqual([14, ["Sum gave 14"]])
    await expect(spoor.enqueue(Double, 13)).rejects.toThrow(EnqueueRefused)

    const { Receipt: receipt = "" } = await spoor.publish(Placed, { order: "A" })
    expect(await spoor.subscribers(Placed)).toEqual(["Receipt"])
    expect([await spoor.await(Receipt, receipt), await spoor.unsubscribe(Placed, "Receipt")]).toEqual(["A", true])
    expect(await spoor.await(Sum, await spoor.schedules.trigger("Sum"))).toBe(0)

    expect([await spoor.queues.pause("default"), await spoor.jobTypes.setConcurrency("Sum", 1)]).toEqual([true, true])
    expect(await spoor.queues.list()).toMatchObject([{ name: "default", paused: true }])
    expect(await spoor.workers.list()).toMatchObject([
      { id: worker.id, name: "one", types: ["Double", "Sum", "Receipt"] }
    ])
    const dashboard = await spoor.dashboard({ authorize: ({ headers }) => headers.user === "ada", prefix: "/ops" })
    const visit = (user: string) =>
      dashboard.fetch(new Request("http://localhost/ops/api/queues", { headers: { user } }))
    expect([await (await visit("ada")).json(), (await visit("eve")).ok]).toMatchObject([
      { data: [{ paused: true }] },
      false
    ])
    await expect(spoor.throttles.get("none")).rejects.toThrow("No throttle is named")
  })

  it("drains its workers as it closes, and then refuses calls", async () => {
    const { pool, schema, spoor } = await connect()
    const Slow = Job.make("Slow")
    const [started, closing] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()]
    const slow = Slow.handle(async () => {
      started.resolve()
      await closing.promise
      await spoor.enqueue(Double, 1)
    })
    await spoor.work([slow])
    await spoor.enqueue(Slow)
    await started.promise
    const waiting = caught(spoor.run(Double, 2))
    const closed = spoor.close()
    await expect(spoor.work([doubling])).rejects.toThrow(DatabaseUnavailable)
    closing.resolve()
    await closed

    expect(await waiting).toBeInstanceOf(DatabaseUnavailable)
    await expect(spoor.jobs.counts()).rejects.toThrow("has been closed")
    const { rows } = await pool.query(
      `select type from ${schema}.jobs union all select id::text from ${schema}.workers`
    )
    expect(rows).toEqual([{ type: "Double" }, { type: "Double" }])
  })

  it("says what to write instead of the Effect API's calls, and of other usual mistakes", async () => {
    const { begin, spoor } = await connect()
    const untyped = (value: object) => value as Record<"enqueue" | "publish", () => void>
    expect(() => untyped(Double).enqueue()).toThrow("In spoor/promise, write spoor.enqueue(Double, payload)")
    expect(() => untyped(Message.make("Paid")).publish()).toThrow("write spoor.publish(Paid, payload)")
    await expect(spoor.enqueue("Double" as never, 1)).rejects.toThrow("write spoor.jobs.enqueue(name, payload)")
    await expect(spoor.work(doubling as never)).rejects.toThrow("handlers: Expected an array of handlers, such as [")
    const id = spoor.enqueue(Double, 1)
    await expect(spoor.await(Double, id as never)).rejects.toThrow("got a promise. Await it first")
    const cancel = spoor.jobs.cancel as (id: string, options: object) => Promise<boolean>
    await expect(cancel(await id, { transaction: await begin() })).rejects.toThrow("through spoor.with({ transaction")
    expect(await spoor.jobs.get(await id)).toMatchObject({ state: "pending" })
  })

  it("names mistakes in options", async () => {
    // @ts-expect-error A type is not a schema.
    expect(() => Job.make("A", { payload: String })).toThrow("A.payload: Expected a Standard Schema")
    // @ts-expect-error The option is misspelt.
    expect(() => Job.make("A", { queu: "a" })).toThrow("A.queu: Unknown field")
    // @ts-expect-error The result is of another type.
    Double.handle(() => "2")
    await expect(Spoor.connect({ url: "postgres://a", embedded: {} })).rejects.toThrow("Give url or embedded, not both")
    // @ts-expect-error The option is misspelt.
    await expect(Spoor.connect({ ulr: "postgres://a" })).rejects.toThrow("Spoor.connect.ulr: Unknown field")
    // @ts-expect-error The URL is an option.
    await expect(Spoor.connect("postgres://a")).rejects.toThrow("Spoor.connect: Expected object, such as { url }")
    await expect(Spoor.connect({ url: "nonsense" })).rejects.toThrow(DatabaseUnavailable)
  })
})
