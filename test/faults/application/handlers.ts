/** Handlers that do what their payload says, and write down what they did. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { SqlClient } from "effect/sql/SqlClient"
import { Events, Flow, type Item, type JobContext, Retry, Throttle } from "../../../server/index.ts"
import type { Payload } from "../History.ts"
import {
  Bulk,
  Crunch,
  Debounced,
  Flaky,
  Grow,
  Journey,
  Part,
  Pay,
  Plain,
  probes,
  Pulse,
  Second,
  Slow,
  throttled,
  Wide
} from "./jobs.ts"
import * as Records from "./records.ts"
import { setup } from "./setup.ts"

type Handler<P, A, R> = (payload: P, job: JobContext) => Effect.Effect<A, unknown, R>

const record = (...args: Parameters<typeof Records.record>) => Effect.sync(() => Records.record(...args))

const recorded =
  <P, A, R>(handler: Handler<P, A, R>): Handler<P, A, R> =>
  (payload, job) =>
    Effect.onExit(
      Effect.andThen(record(job, "began"), () => handler(payload, job)),
      (exit) => record(job, Exit.isSuccess(exit) ? "returned" : Exit.hasInterrupts(exit) ? "interrupted" : "failed")
    )

const obey = Effect.fnUntraced(function* ({ fails = 0, holds, takes = 0 }: Payload, job: JobContext) {
  if (takes > 0) yield* Effect.sleep(takes)
  if (holds !== undefined && job.run === 1) yield* job.holdThrottle(holds, 400)
  if (job.attempt <= fails) yield* Effect.fail("as ordered")
  return job.run
})

const obeyAll = (items: ReadonlyArray<Item<Payload>>) =>
  Effect.forEach(
    items,
    ({ job, payload }) =>
      Effect.orElseSucceed(recorded(obey)(payload, job as unknown as JobContext), () => new Error("as ordered")),
    { concurrency: "unbounded" }
  )

const pay = Effect.fnUntraced(function* (payload: Payload, job: JobContext) {
  const sql = yield* SqlClient
  yield* sql`insert into payments values (${job.id}, ${job.run})`
  yield* Plain.enqueue({ ref: `${payload.ref}/receipt` })
  return yield* obey(payload, job)
})

const grow = Effect.fnUntraced(function* (payload: Payload, job: JobContext) {
  if (job.batches.length > 0) yield* Flow.addToBatch(Flow.job(Part, { ref: `${payload.ref}/added` }))
  return yield* obey(payload, job)
})

/** Each step's result is the run that took it, so the job's result shows whether later runs were given what was stored. */
const travel = Effect.fnUntraced(function* (payload: Payload, job: JobContext) {
  const step = (name: string, work: Payload) =>
    job.step(name, Schema.Int, Effect.andThen(record(job, "stepped", name), obey(work, job)))
  const first = yield* step("first", { ...payload, fails: 0 })
  yield* job.sleep("rest", 200)
  yield* job.receive("go", Schema.Null)
  yield* Part.children("children", [{ ref: `${payload.ref}/left` }, { ref: `${payload.ref}/right` }])
  return { first, last: yield* step("last", payload) }
})

const { Charge, Remote, ...limited } = throttled

/** What a worker with the database runs. */
export const local = Layer.mergeAll(
  Plain.toLayer(recorded(() => Effect.void)),
  ...probes.filter(({ type }) => type === process.env.WORKER).map((type) => type.toLayer(recorded(() => Effect.void))),
  ...[Pulse, Second].map((type) => type.toLayer(recorded(() => Effect.void))),
  ...[Slow, Flaky, Debounced, Part, Wide, ...Object.values(limited)].map((type) => type.toLayer(recorded(obey))),
  ...[Pay, Charge].map((type) => type.toLayer(recorded(pay))),
  Bulk.handleMany(obeyAll, {
    size: setup.calls.Bulk.size,
    wait: 200,
    key: setup.calls.Bulk.key,
    throttle: Throttle.semaphore("bulk-calls", { limit: setup.calls.Bulk.atOnce })
  }),
  Crunch.handleInThread(new URL("./inThread.ts", import.meta.url), { threads: 2 }),
  Grow.toLayer(recorded(grow)),
  Journey.toLayer(recorded(travel)),
  Pay.onSuccess("count", ({ jobId }) => SqlClient.use((sql) => sql`insert into hooked values (${jobId})`), {
    transactional: true,
    retry: Retry.delays([100])
  }),
  Events.subscribe(
    "copier",
    ({ event, jobId }) => SqlClient.use((sql) => sql`insert into copies values (${jobId}, ${event.version})`),
    { type: setup.copied, timeout: "3 seconds" }
  )
)

/** What it runs through an API server. */
export const remote = Remote.toLayer(recorded(obey))
