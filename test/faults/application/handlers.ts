/** Handlers that do what their payload says, and write down what they did. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { SqlClient } from "effect/sql/SqlClient"
import {
  type ActorContext,
  Events,
  Flow,
  type ManyItem,
  type JobContext,
  Retry,
  Throttle
} from "../../../server/index.ts"
import type { Balance, Payload } from "../History.ts"
import {
  Account,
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
  Secret,
  Slow,
  throttled,
  Wide,
  Wire
} from "./jobs.ts"
import * as Records from "./records.ts"
import { setup } from "./setup.ts"

type Handler<P, A, R, Context> = (payload: P, job: Context) => Effect.Effect<A, unknown, R>

const record = (...args: Parameters<typeof Records.record>) => Effect.sync(() => Records.record(...args))

const recorded =
  <P, A, R, Context extends JobContext = JobContext>(handler: Handler<P, A, R, Context>): Handler<P, A, R, Context> =>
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

const obeyAll = (items: ReadonlyArray<ManyItem<Payload>>) =>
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
    job.step(name, Schema.Int, Effect.andThen(record(job, "stepped", { step: name }), obey(work, job)))
  const first = yield* step("first", { ...payload, fails: 0 })
  yield* job.sleep("rest", 200)
  yield* job.receive("go", Schema.Null)
  yield* Part.children("children", [{ ref: `${payload.ref}/left` }, { ref: `${payload.ref}/right` }])
  return { first, last: yield* step("last", payload) }
})

const confide = Effect.fnUntraced(function* (payload: Payload, job: JobContext) {
  const { secret = "" } = payload
  yield* record(job, "saw", { saw: secret, worker: process.env.WORKER ?? "" })
  yield* job.progress(0.5, secret)
  yield* Effect.mapError(obey(payload, job), () => new Error(`${secret} failed as ordered`))
  return secret
})

type OfAccount = ActorContext<Balance & { readonly terms: string }>

/** It changes the state before it fails, so a failed attempt has something to undo. */
const book = Effect.fnUntraced(function* (payload: Payload, account: OfAccount, change: number) {
  const { key, state } = account
  yield* record(account, "saw", { saw: `${key} ${state.balance} ${state.last}` })
  const reply = { balance: state.balance + change, last: payload.ref }
  yield* account.setState({ ...state, ...reply })
  return yield* Effect.as(obey(payload, account), reply)
})

const transfer = Effect.fnUntraced(function* (payload: Payload, account: OfAccount) {
  const { amount = 0, asks, b = "", clearsIn: delay, fails = 0, isKeyed, ref } = payload
  const payee = Account.of(b)
  if (asks) yield* payee.ask("deposit", { ref: `${ref}/asked`, a: b })
  const deposit = {
    ref: `${ref}/deposit`,
    a: b,
    amount,
    fails: Math.min(1, fails),
    ...(delay !== undefined && { delay })
  }
  yield* payee.tell("deposit", deposit, { delay, idempotencyKey: isKeyed ? deposit.ref : undefined })
  return yield* book(payload, account, -amount)
})

const wire = Effect.fnUntraced(function* (payload: Payload, job: JobContext) {
  const { a = "", amount = 0, b = "", fails = 0, ref } = payload
  const there = yield* Account.of(a).ask("transfer", { ref: `${ref}/there`, a, b, amount, fails })
  const back = yield* Account.of(b).ask("transfer", { ref: `${ref}/back`, a: b, b: a, amount: 1 })
  return yield* Effect.as(obey(payload, job), { there, back })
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
  Secret.toLayer(recorded(confide)),
  Account.toLayer({
    deposit: recorded((payload: Payload, account: OfAccount) => book(payload, account, payload.amount ?? 0)),
    transfer: recorded(transfer),
    settle: recorded(transfer)
  }),
  Wire.toLayer(recorded(wire)),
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
