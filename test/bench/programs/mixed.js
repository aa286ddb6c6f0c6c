/** An application that enqueues and runs every kind of work at a steady rate. No key is ever used for long. */
import { randomBytes } from "node:crypto"
import { setTimeout } from "node:timers/promises"
import pg from "pg"
import { z } from "zod"
import { connectionString } from "./application.js"

const TICK = 100
const PLANNED = "A planned failure"

/** The URL of `spoor/otel`, and of a server that accepts telemetry and alerts. */
const [otelEntry = "", sink = ""] = process.argv.slice(2)
Object.assign(process.env, {
  OTEL_EXPORTER_OTLP_ENDPOINT: sink,
  OTEL_TRACES_SAMPLER: "parentbased_traceidratio",
  OTEL_TRACES_SAMPLER_ARG: "0.01"
})
/** @type {typeof import("spoor/otel")} */
const { Otel } = await import(otelEntry)
await Otel.start()
/** @type {typeof import("spoor/promise")} */
const { Actor, Events, Flow, Job, Retry, Spoor, Throttle } = await import(process.env.BENCH_ENTRY ?? "")

let errors = 0
const report = (/** @type {unknown} */ error) => {
  errors++
  console.error(error)
}

const aMinute = /** @type {const} */ ({ age: "1 minute" })
const spoor = await Spoor.connect({
  url: connectionString,
  encryptionKeys: [randomBytes(32).toString("base64")],
  retention: { succeeded: aMinute, cancelled: aMinute, deadLetters: aMinute, batches: aMinute },
  logger: ({ level, message }) => {
    if (level === "debug" || level === "info" || message.includes(PLANNED)) return
    if (level === "error") report(message)
    else console.error(message)
  }
})
const pool = new pg.Pool({ connectionString, max: 4 }).on("error", report)

const payload = z.object({ n: z.number() })
const [key, per] = /** @type {const} */ (["n", "1 second"])
const retry = Retry.delays(["200 millis"])

const Plain = Job.make("Plain", { payload })
const Flaky = Job.make("Flaky", { payload, retry })
const Doomed = Job.make("Doomed", { payload, maxAttempts: 1 })
const Alarming = Job.make("Alarming", { payload, maxAttempts: 1 })
const Locked = Job.make("Locked", { payload, throttle: Throttle.mutex("mutex", { key }) })
const Serial = Job.make("Serial", { payload, throttle: Throttle.serial("serial", { key }) })
const Limited = Job.make("Limited", {
  payload,
  throttle: [
    Throttle.fixedWindow("fixed", { key, limit: 1, per }),
    Throttle.slidingWindow("sliding", { key, limit: 1, per }),
    Throttle.tokenBucket("bucket", { key, limit: 1, per }),
    Throttle.dynamicWindow("shared", { key, capacity: 1000, per })
  ]
})
const Tripping = Job.make("Tripping", {
  payload,
  retry,
  throttle: Throttle.circuitBreaker("circuit", { key, failures: 1, openFor: per })
})
const Holding = Job.make("Holding", { payload, throttle: Throttle.semaphore("partner", { key, limit: 2 }) })
const Durable = Job.make("Durable", { payload })
const Hooked = Job.make("Hooked", { payload })
const Reporting = Job.make("Reporting", { payload })
const Gathered = Job.make("Gathered", { payload })
const Threaded = Job.make("Threaded", { payload })
const Secret = Job.make("Secret", { payload, sensitive: true, throttle: Throttle.mutex("secret", { key }) })
const Transactional = Job.make("Transactional", { payload, transactional: true })
const Ticking = Job.make("Ticking", { schedule: { every: per } })
const Counter = Actor.make("Counter", {
  state: z.number(),
  initial: 0,
  expiresAfter: "10 seconds",
  messages: { add: { success: z.number() } }
})

const nothing = () => {}
const fail = () => Promise.reject(new Error(PLANNED))
/** @type {(payload: unknown, job: import("spoor/promise").JobContext) => Promise<void> | undefined} */
const failOnce = (_, job) => (job.attempt === 1 ? fail() : undefined)
/** @type {Set<string>} */
const held = new Set()

await spoor.work(
  [
    ...[Plain, Limited, Hooked, Secret].map((type) => type.handle(nothing)),
    ...[Locked, Serial].map((type) => type.handle(() => setTimeout(10))),
    ...[Flaky, Tripping].map((type) => type.handle(failOnce)),
    ...[Doomed, Alarming].map((type) => type.handle(fail)),
    Holding.handle((_, job) => {
      if (held.delete(job.id)) return
      held.add(job.id)
      job.holdThrottle("partner", per)
    }),
    Durable.handle(async ({ n }, job) => {
      await job.step("first", z.number(), () => n)
      await job.sleep("pause", "2 seconds")
      await job.receive("go", z.number())
      await job.child("last", Plain, { n })
    }),
    Reporting.handle(async ({ n }, job) => {
      job.log.info("Working on", n)
      job.progress(0.5, `Half of ${n}`)
      await setTimeout(500)
    }),
    Transactional.handle(async ({ n }, job) => {
      await job.query("select $1::integer", [n])
      await job.spoor.enqueue(Plain, { n })
    }),
    Gathered.handleMany(nothing, { size: 50, wait: per }),
    Threaded.handleInThread(new URL("thread.js", import.meta.url), { threads: 1 }),
    Ticking.handle(nothing),
    Counter.handle({
      add: (_, actor) => {
        actor.setState(actor.state + 1)
        return actor.state
      }
    }),
    Hooked.onSuccess("thank", nothing),
    Doomed.onDeadLetter("mourn", nothing),
    Events.subscribe("audit", nothing, { events: "DeadLettered" })
  ],
  { concurrency: 200 }
)
await spoor.alerts.set("alarm", {
  when: { deadLetters: { atLeast: 1, within: "5 seconds" }, type: "Alarming" },
  notify: { webhook: sink, secret: `whsec_${randomBytes(32).toString("base64")}` }
})

/** @type {(count: number, n: number) => Array<{ n: number }>} */
const copies = (count, n) => Array.from({ length: count }, () => ({ n }))

/**
 * How many times a second each thing is done. Each call has a new `n`, which is in all of its keys.
 * @type {ReadonlyArray<[perSecond: number, call: (n: number) => Promise<unknown>]>}
 */
const mix = [
  [2, (n) => spoor.enqueueAll(Plain, copies(500, n))],
  [5, (n) => spoor.enqueue(Plain, { n }, { tags: [`tag-${n}`] })],
  [4, (n) => spoor.enqueue(Plain, { n }, { delay: "5 seconds" })],
  [4, (n) => spoor.enqueue(Plain, { n }, { idempotencyKey: `once-${n}` })],
  [4, (n) => spoor.enqueue(Plain, { n }, { unique: { key: `unique-${n}` } })],
  [1, async (n) => spoor.jobs.cancel(await spoor.enqueue(Plain, { n }, { delay: "1 hour" }))],
  [1, (n) => spoor.run(Plain, { n })],
  [2, (n) => pool.query("select spoor.enqueue('Plain', $1::jsonb)", [{ n }])],
  [
    2,
    async (n) => {
      const transaction = await pool.connect()
      await transaction.query("begin")
      await spoor.enqueue(Plain, { n }, { transaction })
      await transaction.query(n % 10 === 0 ? "rollback" : "commit")
      transaction.release()
    }
  ],
  [1, (n) => spoor.enqueue(Transactional, { n })],
  [0.5, (n) => spoor.enqueueAll(Flaky, copies(10, n))],
  [1, (n) => spoor.enqueue(Doomed, { n })],
  [1 / 30, (n) => spoor.enqueue(Alarming, { n })],
  [1, (n) => spoor.enqueueAll(Locked, copies(2, n))],
  [1, (n) => spoor.enqueueAll(Serial, copies(2, n))],
  [1, (n) => spoor.enqueueAll(Limited, copies(2, n))],
  [1, (n) => spoor.enqueue(Tripping, { n })],
  [1, (n) => spoor.enqueue(Holding, { n })],
  [0.5, (n) => spoor.enqueueFlow(Flow.chain([Flow.batch(Flow.jobs(Plain, copies(20, n))), Flow.job(Plain, { n })]))],
  [1, async (n) => spoor.jobs.signal(await spoor.enqueue(Durable, { n }), "go", n)],
  [1, (n) => spoor.enqueue(Hooked, { n })],
  [
    0.5,
    async (n) => {
      for await (const _ of spoor.jobs.watch(await spoor.enqueue(Reporting, { n }))) continue
    }
  ],
  [1, (n) => spoor.enqueueAll(Gathered, copies(20, n))],
  [2, (n) => spoor.enqueue(Threaded, { n })],
  [2, (n) => spoor.enqueue(Secret, { n })],
  [1, (n) => spoor.actor(Counter, `told-${n}`).tell("add")],
  [1, (n) => spoor.actor(Counter, `asked-${n}`).ask("add")],
  [1, () => spoor.actor(Counter, "busy").tell("add")],
  [
    0.5,
    async (n) => {
      // A removed schedule is remembered for days, so these ids come round again.
      await spoor.schedules.set(`schedule-${n % 10}`, { job: Plain, payload: { n }, every: per })
      await setTimeout(1500)
      await spoor.schedules.remove(`schedule-${n % 10}`)
    }
  ]
]

// No call waits for another, so a slow Spoor does not lower the rate.
const began = performance.now()
for (const [index, [perSecond, call]] of mix.entries()) {
  let n = 0
  setInterval(() => {
    const due = ((performance.now() - began) / 1000) * perSecond - index / mix.length
    while (n < due) call(n++).catch(report)
  }, TICK)
}

process.on("disconnect", () => process.exit(0))
process.on("message", (message) => {
  if (message === "collect") globalThis.gc?.()
  const { heapTotal, heapUsed, rss } = process.memoryUsage()
  const { system, user } = process.cpuUsage()
  process.send?.({ rss, heapTotal, heapUsed, cpu: system + user, errors })
})
process.send?.({})
