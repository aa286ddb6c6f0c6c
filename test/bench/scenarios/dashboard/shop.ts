/** A schema to look at: 1,000 finished jobs and 90 waiting ones for each copy, and a batch with another 10. */
import { Effect, Layer, Schedule, Schema } from "effect"
import { host } from "../../../../server/entries/api/Spoor.ts"
import { Flow, Job, Jobs, Schedules, Throttle, Worker } from "../../../../server/index.ts"
import { catchUp } from "../../../../server/insight/metrics/Buckets.ts"
import { TIERS } from "../../../../shared/insight/metrics/Bucket.ts"
import { multiply } from "../../../support/copies.ts"

const payload = Schema.Struct({
  order: Schema.Struct({ id: Schema.Number, customer: Schema.String }),
  fails: Schema.Boolean
})
const orders = (count: number, failing = 0) =>
  Array.from({ length: count }, (_, id) => ({ order: { id, customer: `customer-${id % 7}` }, fails: id < failing }))

const define = (name: string, n: number, throttle: Array<Throttle.Throttle> = []) =>
  Job.make(name, { payload, queue: ["billing", "mail", "media", "default"][n % 4], maxAttempts: 1, throttle })

/** How many of a thousand finished jobs each type has. */
const SHARES = [500, 200, 100, 60, 40, 30, 20, 15, 10, 5, 5]
const types = SHARES.map((share, n) => ({ job: define(`Type${n}`, n), share }))
const Limited = define("Limited", 1, [Throttle.semaphore("partner", { key: "order.customer", limit: 0 })])
const Long = define("Long", 2)
const Rare = define("Rare", 2, [Throttle.circuitBreaker("gateway", { failures: 1, openFor: "1 day" })])

const handle = ({ fails, order }: typeof payload.Type) =>
  fails ? Effect.fail(new RangeError(`Order ${order.id} was ${order.id % 2 ? "declined" : "too large"}`)) : Effect.void

const handlers = Layer.mergeAll(
  Limited.toLayer(handle),
  Rare.toLayer(handle),
  ...types.map(({ job }) => job.toLayer(handle))
)

const settled = Effect.repeat(Jobs.counts(), {
  until: ({ pending, processing, waiting }) => pending + processing + waiting === 0,
  schedule: Schedule.spaced(50)
})

const batchOf = (size: number) => {
  const Member = types[3]?.job ?? Rare
  return Flow.batch(Flow.jobs(Member, orders(size))).pipe(Flow.followedBy(Flow.jobs(Member, orders(1))))
}

/** Gives every bucket that is kept the tallies of the real ones. */
const fillMetrics = Effect.flatMap(host, ({ client: { store } }) =>
  Effect.forEach(
    TIERS,
    ({ keep, width }) => store.sql`
      insert into ${store.schema}.metric_buckets (at, width, project, kind, name, queue, tally)
      select at - step::bigint * width * interval '1 millisecond', width, project, kind, name, queue, tally
      from ${store.schema}.metric_buckets, generate_series(1, ${keep / width - 1}::integer) as step where width = ${width}
      on conflict do nothing`
  )
)

const newestBatch = Effect.map(Jobs.list({ type: "@batch", limit: 1 }), ({ data }) => data[0])

/**
 * Gives the ids of a job, of the waiting batch, and of a trace of `traced` jobs. A worker runs 50 jobs until the scope
 * closes.
 */
export const fill = Effect.fnUntraced(function* (copies: number, traced: number) {
  const { store } = (yield* host).client
  yield* Effect.gen(function* () {
    yield* Layer.build(Layer.provide(Worker.layer({ concurrency: 100 }), handlers))
    for (const { job, share } of types) {
      yield* job.enqueueAll(orders(share, Math.ceil(share / 100)), { tags: share === 20 ? ["order"] : [] })
    }
    yield* Effect.forEach(yield* Rare.enqueueAll(orders(15), { delay: "2 days" }), Jobs.cancel)
    yield* Limited.enqueueAll(orders(20))
    for (let n = 0; n < 60; n++) yield* Flow.enqueue(batchOf(5))
    for (let n = 0; n < 20; n++) {
      yield* Schedules.set(`schedule-${n}`, { job: "Type1", payload: orders(1)[0], cron: `${n} 3 1 1 *` })
      yield* Effect.replicateEffect(Schedules.trigger(`schedule-${n}`), 10)
    }
    yield* Flow.enqueue(batchOf(traced))
    yield* settled
  }).pipe(Effect.scoped)
  const trace = (yield* newestBatch)?.traceId ?? ""

  for (const { job } of types.slice(0, 5)) {
    yield* job.enqueueAll(orders(10))
    yield* job.enqueueAll(orders(4), { delay: "2 days" })
  }
  yield* Effect.andThen(catchUp(store), fillMetrics)
  yield* multiply(store, copies - 1)
  const job = yield* Rare.enqueue({ order: { id: -1, customer: "new" }, fails: false })
  yield* Flow.enqueue(batchOf(10 * copies))
  yield* Long.enqueueAll(orders(50))
  yield* Layer.build(
    Layer.provide(
      Worker.layer({ concurrency: 50, shutdownGrace: 0 }),
      Long.toLayer(() => Effect.never)
    )
  )
  yield* catchUp(store)
  yield* store.direct`vacuum analyze ${store.schema}.jobs, ${store.schema}.finished_jobs, ${store.schema}.metric_buckets`
    .unprepared
  yield* store.sql`analyze ${store.schema}.log`.unprepared
  return { job, batch: (yield* newestBatch)?.id ?? "", trace }
})
