/**
 * Runs the jobs that deliver messages. The runs of one step belong to a worker of their own, whose lease outlasts their
 * timeout and is never renewed. So if the process dies, recovery takes them back like any others.
 */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Random from "effect/Random"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import { hostname } from "node:os"
import * as Backoff from "../../../shared/engine/jobs/Backoff.ts"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { Message } from "../../../shared/features/alerts/Message.ts"
import { newId } from "../../engine/jobs/Enqueue.ts"
import { changesOf, execute } from "../../engine/jobs/Execute.ts"
import { payloadsOf } from "../../engine/jobs/Find.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { lane, type Secrets, secretsOf, settings, sweepSecrets } from "../../features/alerts/Deliveries.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { throughOutages } from "../../storage/database/Transient.ts"
import { upsert } from "../worker/Registration.ts"
import { type Refusal, send } from "./Send.ts"

const LEASE = 2 * settings.timeout

/** How long the requests in flight get at shutdown, and how long their hand-back then gets. */
const GRACE = 2000

const QUERY_TIMEOUT = 5000

interface Started {
  readonly job: Job
  readonly payload: string
  readonly about: Message["data"]
  readonly secrets: Secrets | undefined
}

const start = Effect.fnUntraced(function* (store: Store, worker: string, size: number) {
  const { project, queue, type } = lane
  const due = yield* store.sql<Pick<Job, "id">>`
    select id from ${store.schema}.jobs where project = ${project} and type = ${type} and queue = ${queue} and state = 'pending'
    order by -priority, run_at, seq limit ${size} for update skip locked`
  const starts = due.map(({ id }) => ({ id, command: { _tag: "Start", worker } as const }))
  const changed = changesOf(yield* execute(store, starts, "skip")).map(({ after }) => after)
  const jobs = changed.filter(({ state }) => state === "processing")
  if (jobs.length === 0) return []
  const identity = { id: worker, project, name: queue, group: "default", host: hostname(), pid: process.pid }
  const work = { types: [type], queues: [queue], concurrency: size, capped: true, lease: LEASE }
  yield* upsert(store, { ...identity, ...work }, "local")
  const payloads = yield* payloadsOf(store, jobs)
  return yield* Effect.forEach(jobs, (job) => {
    const payload = payloads.get(job.id) ?? "null"
    const about = (JSON.parse(payload) as Message).data
    const found = secretsOf(store, { project: about.project, name: about.alert })
    return Effect.map(found, (secrets): Started => ({ job, payload, about, secrets }))
  })
})

const NO_DESTINATION: Refusal = { message: "The alert's URL is not stored. Set the alert again" }

const attempt = Effect.fnUntraced(function* ({ about, job, payload, secrets }: Started): Effect.fn.Return<Outcome> {
  const { id, run } = job
  const refusal = secrets === undefined ? NO_DESTINATION : yield* send(secrets, id, payload, settings.timeout)
  if (refusal === undefined) return { _tag: "Succeed", run, result: undefined }
  const { message, retryIn: asked = 0 } = refusal
  if (job.attempt === 1) yield* Effect.logWarning(`Alert ${JSON.stringify(about.alert)} was not delivered: ${message}`)
  const backoff = Backoff.delay(settings.retry, job.attempt, yield* Random.next)
  const failure = { kind: "error", name: "DeliveryFailed", message } as const
  return { _tag: "Fail", run, failure, error: undefined, retryIn: asked === "never" ? asked : Math.max(asked, backoff) }
})

const deliver = Effect.fnUntraced(function* (store: Store, started: Started) {
  const command = yield* attempt(started)
  const record = withTimeout(store, QUERY_TIMEOUT, execute(store, [{ id: started.job.id, command }]))
  yield* Effect.ignore(Effect.retry(record, throughOutages))
  // The next message may have been waiting for this one.
  store.wakeups.send([{ _tag: "Due", at: 0 }])
})

/** Retention leaves dead letters for an operator to delete, and no operator can reach these. */
const deleteOldFailures = Effect.fnUntraced(function* (store: Store) {
  const old = yield* store.sql<Pick<Job, "id">>`
    select id from ${store.schema}.finished_jobs
    where project = ${lane.project} and state = 'dead_letter' and finished_at < ${store.now} - interval '30 days'
    order by finished_at limit 100`
  const deletions = old.map(({ id }) => ({ id, command: { _tag: "Delete" } as const }))
  yield* execute(store, deletions, "skip")
})

/** Hands back the runs that have no outcome, and removes the worker. If that fails, recovery does both. */
const leave = (store: Store, worker: string) => {
  const { schema, sql } = store
  const leaving = Effect.gen(function* () {
    const left = yield* sql<Job>`select id, run from ${schema}.jobs where state = 'processing' and worker = ${worker}`
    yield* execute(
      store,
      left.map(({ id, run }) => ({ id, command: { _tag: "HandBack", run, reason: "shutdown" } }))
    )
    yield* sql`delete from ${schema}.workers where id = ${worker}`
    yield* Effect.andThen(sweepSecrets(store), deleteOldFailures(store))
  })
  return Effect.ignore(withTimeout(store, GRACE, Effect.interruptible(leaving)))
}

/** Starts up to `size` due messages, which are then sent in the scope. Gives whether it started any. */
export const startDue: (store: Store, size: number) => Effect.Effect<boolean, SqlError, Scope.Scope> =
  Effect.fnUntraced(function* (store, size) {
    const worker = newId()
    const started = yield* Transaction.atomically(store, start(store, worker, size))
    if (started.length === 0) return false
    const all = Effect.forEach(started, (one) => deliver(store, one), { concurrency: "unbounded", discard: true })
    const sending = Effect.acquireUseRelease(
      Effect.forkDetach(Effect.interruptible(all)),
      Fiber.await,
      // A short-lived worker would otherwise cut off every message that it starts.
      (fiber) =>
        Effect.timeoutOption(Effect.interruptible(Fiber.await(fiber)), GRACE).pipe(
          Effect.andThen(Fiber.interrupt(fiber)),
          Effect.andThen(leave(store, worker))
        )
    )
    yield* Effect.forkScoped(sending, { startImmediately: true })
    return true
  })
