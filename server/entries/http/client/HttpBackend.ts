/** The HTTP back end of the worker loop: it polls for jobs, sends heartbeats and acks outcomes. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Latch from "effect/Latch"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import * as Struct from "effect/Struct"
import * as Backoff from "../../../../shared/engine/jobs/Backoff.ts"
import type { Outcome } from "../../../../shared/engine/jobs/Command.ts"
import type * as Failure from "../../../../shared/engine/jobs/Failure.ts"
import type { Assignment, Poll, Registration } from "../../../../shared/entries/http/Workers.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Limits from "../../../../shared/Limits.ts"
import type * as PropagatedContext from "../../../engine/jobs/PropagatedContext.ts"
import { Actor, type StopReason } from "../../../runtime/worker/Actor.ts"
import { type Ending, type RunEnvironment, work } from "../../../runtime/worker/Attempt.ts"
import type { Handlers } from "../../../runtime/worker/Handlers.ts"
import * as Loop from "../../../runtime/worker/Loop.ts"
import { WorkerGroup } from "../../../runtime/worker/WorkerGroup.ts"
import { inRealTime } from "../../../storage/database/Background.ts"
import { type ClientError, isTransient } from "./Errors.ts"
import { ackOf, reportsOf, runOf } from "./Messages.ts"
import type { Routes } from "./Routes.ts"
import { askedWait, type RetryOptions, RetryOverride } from "./Transport.ts"

type RequestError = ClientError | InvalidInput

export interface Options extends Loop.Options {
  readonly concurrency: number
  readonly order: Poll["order"]
  readonly propagated: PropagatedContext.Declared
  readonly handlers: Handlers
}

/** What can be asked of a remote worker that has started. */
export interface Controls {
  /** Waits until nothing that it serves is due or running, or until it has shut down. It waits through an outage. */
  readonly idle: () => Effect.Effect<void, ClientError | InvalidInput>
  /** Whether it is live and ready. It is ready from the reply to its first heartbeat. This sends no request. */
  readonly health: () => Effect.Effect<Loop.Health>
  /** Changes how many jobs it runs at once, and interrupts none. What an operator has set wins until that is undone. */
  readonly setConcurrency: (concurrency: number) => Effect.Effect<void, InvalidInput>
}

/** Less than the 30 seconds after which many proxies give up. */
const POLL_WAIT = 25_000

/** The heartbeat interval while jobs run. A cancel arrives in the reply to a heartbeat. */
const BUSY_HEARTBEAT = 1000

/** Caps `Retry-After`, because the plan's limit may be raised before that wait is over. */
const LONGEST_RETRY_AFTER = 60_000

/** The heartbeat actions that stop a run. Any other action, known or not, lets the run continue. */
const stops = new Map<string, StopReason>([
  ["cancel", "cancel"],
  ["timeout", "timeout"],
  ["lost", "lease_lost"]
])

const withRetries = (options: Partial<RetryOptions>) => Effect.provideService(RetryOverride, options)

/** Retries an ack without limit. Heartbeats keep the run's lease meanwhile. */
const untilRecorded = withRetries({
  retries: Infinity,
  maxRetryAfter: Infinity,
  backoff: { ...Backoff.standard, base: 100, max: 2000 }
})

/** Waits out `Retry-After`, and then fails with a `TimeoutError`, which the supervisor logs in one line. */
const honouringRetryAfter = <A>(request: Effect.Effect<A, RequestError>) =>
  Effect.catch(request, (error) =>
    Effect.andThen(
      Effect.sleep(error._tag === "InvalidInput" ? 0 : Math.min(askedWait(error), LONGEST_RETRY_AFTER)),
      Effect.fail(new Cause.TimeoutError(error.message))
    )
  )

/** Whether a request was refused for its content, so that a smaller one may be accepted. */
const isForContent = (error: RequestError) =>
  error._tag === "InvalidInput" || error.status === 400 || error.status === 413

/**
 * The outcome to send when the server has refused this one: it may not store the result or the declared error, or it
 * may be too old to know an error's `fields` and `causes`.
 */
const withoutValue = (outcome: Outcome, message: string): Outcome | undefined => {
  if (outcome._tag === "Fail" && (outcome.failure.fields ?? outcome.failure.causes) !== undefined) {
    // If the refusal names the declared error, keep the fields and causes, and drop only that error.
    if (outcome.error === undefined || !message.includes("error.data")) {
      return { ...outcome, failure: Struct.omit(outcome.failure, ["fields", "causes"]) }
    }
  }
  if (outcome._tag === "Fail" && outcome.error !== undefined) return { ...outcome, error: undefined }
  const failure: Failure.Failure = { kind: "invalid_result", name: "InvalidResult", message }
  return outcome._tag === "Succeed"
    ? { _tag: "Fail", run: outcome.run, failure, error: undefined, retryIn: "never" }
    : undefined
}

const remoteEnvironment = (project: string, propagated: PropagatedContext.Declared): RunEnvironment => ({
  project,
  // The server enforces the real limits.
  limits: Limits.widest,
  propagated,
  perform: work,
  coordinate: () => "on a remote worker, which has no database to keep it in",
  proposeNext: () =>
    Effect.fail(new InvalidInput({ message: "proposeNext cannot be used on a remote worker, which has no database" }))
})

/** Sends a heartbeat, and stops the runs that the reply says to stop. Gives whether the worker is still registered. */
const heartbeat = Effect.fnUntraced(
  function* (routes: Routes<"workers">, workerId: string, group: WorkerGroup<Cause.TimeoutError>) {
    const actors = [...group.actors]
    const reports = reportsOf(actors.map(({ output }) => output))
    const { concurrency, jobs } = yield* routes.heartbeat({
      payload: { workerId, jobs: reports.map(({ report }) => report) }
    })
    group.override(concurrency)
    for (const { arrived } of reports) arrived()
    for (const [n, { action }] of jobs.entries()) {
      const stop = stops.get(action)
      if (stop !== undefined) actors[n]?.tell(stop)
    }
    return true
  },
  // A proxy's 404 says nothing about the worker.
  Effect.catchTag("NotFound", (error) =>
    error.code === "worker_not_found" ? Effect.succeed(false) : Effect.fail(error)
  )
)

/** Sends an outcome until the server records or refuses it. Gives what was recorded, or `Lose` after a refusal. */
const ack = (routes: Routes<"workers">, workerId: string, actor: Actor, outcome: Ending): Effect.Effect<Ending> => {
  if (outcome === "recorded") return Effect.succeed(outcome)
  const { attempt, output } = actor
  const fields = ackOf(attempt, outcome)
  if (fields === undefined) return Effect.succeed(outcome)
  const send = Effect.gen(function* () {
    for (;;) {
      const [pending] = reportsOf([output])
      if (pending === undefined) return
      const { arrived, report } = pending
      if ((report.logs?.length ?? 0) === output.lines.length)
        return yield* routes.ack({ payload: { workerId, ...report, ...fields } })
      // Log lines that do not fit in the ack go first, in a heartbeat. If that fails, drop them and carry on.
      yield* Effect.ignore(routes.heartbeat({ payload: { workerId, jobs: [report] } }))
      arrived()
    }
  })
  return Effect.catch(Effect.as(untilRecorded(send), outcome), (error) => {
    const rest = isForContent(error) ? withoutValue(outcome, error.message) : undefined
    if (rest !== undefined) return ack(routes, workerId, actor, rest)
    const warning = `The outcome of run ${outcome.run} of job ${output.job} was refused: ${error.message}`
    return Effect.as(Effect.logWarning(warning), { _tag: "Lose", run: outcome.run } as const)
  })
}

/** A worker that the server does not know is about to register again, and so is not idle. */
const isIdle = (routes: Routes<"workers">, workerId: string) =>
  routes.checkIdle({ payload: { workerId } }).pipe(
    Effect.map(({ idle }) => idle),
    Effect.catch((error) =>
      error._tag !== "InvalidInput" && (isTransient(error) || error.code === "worker_not_found")
        ? Effect.succeed(false)
        : Effect.fail(error)
    )
  )

/** Registers a worker, and runs its jobs until the scope closes. */
export const run: (
  routes: Routes<"workers">,
  registration: Registration & { readonly workerId: string },
  options: Options
) => Effect.Effect<Controls, RequestError, Scope.Scope> = Effect.fnUntraced(function* (routes, registration, options) {
  const { propagated, handlers, lease, order } = options
  const { workerId } = registration
  const fork = yield* FiberSet.makeRuntime()
  const started = Latch.makeUnsafe()
  let { deployedAt } = registration
  /** Marks the last run received. The server resends later runs, or hands them back when the worker deregisters. */
  let cursor: string | undefined

  const register = Effect.gen(function* () {
    const payload = { ...registration, deployedAt, concurrency: group.declared }
    // Payload schemas are optional, so retry without them: an older server refuses them, and many can be too large.
    const jobTypes = payload.jobTypes?.map((type) =>
      Predicate.isString(type) ? type : Struct.omit(type, ["payloadSchema"])
    )
    const reply = yield* Effect.catchIf(routes.register({ payload }), isForContent, () =>
      routes.register({ payload: { ...payload, jobTypes } })
    )
    // Keep the first deploy time, so that registering again does not outrank a newer deploy.
    deployedAt = reply.deployedAt
    // While the lease holds, polls go on. An older cursor would have their runs sent twice, and a newer would skip some.
    if (group.lease.term() === undefined) cursor = reply.cursor
  })

  const spawn = (job: Assignment) => {
    const own = handlers.byType.get(job.type)
    if (own === undefined) return
    // A retry policy stored with the job overrides the type's retry function.
    const handler = job.retry === null ? own : { ...own, retry: undefined }
    const attempt = { environment: remoteEnvironment(job.project, propagated), handler, run: runOf(job) }
    group.start(new Actor(attempt, { limits: Limits.defaults }))
    started.openUnsafe()
  }

  const poll = Effect.fnUntraced(function* (capacity: number, mayStart: () => boolean) {
    const request = routes.poll({ payload: { workerId, capacity, cursor, order, wait: POLL_WAIT } })
    const reply = yield* withRetries({ retries: 0, timeout: POLL_WAIT + 15_000 })(request)
    if (!mayStart()) return
    reply.jobs.forEach(spawn)
    cursor = reply.cursor ?? cursor
  }, honouringRetryAfter)

  const group: WorkerGroup<Cause.TimeoutError> = new WorkerGroup(options, {
    // A shutdown does not wait for a long poll.
    claim: (slots, mayStart) => Effect.as(Effect.raceFirst(poll(slots, mayStart), group.stopped.await), true),
    maxBackoff: 5000,
    renew: (timeout) => honouringRetryAfter(withRetries({ retries: 0, timeout })(heartbeat(routes, workerId, group))),
    nextRenewal: Effect.suspend(() => {
      started.closeUnsafe()
      const soon = Effect.sleep(Math.min(BUSY_HEARTBEAT, lease / 3))
      if (group.actors.size > 0) return soon
      return Effect.raceFirst(Effect.sleep(lease / 3), Effect.andThen(started.await, soon))
    }),
    record: (actor, ending) =>
      void fork(
        Effect.map(ack(routes, workerId, actor, ending), (recorded) => {
          actor.retire(recorded)
          group.remove([actor])
        })
      )
  })

  yield* register
  const loop = Loop.make(options, [group], {
    register: honouringRetryAfter(register),
    withdraw: (timeout) => Effect.timeout(routes.register({ payload: { ...registration, jobTypes: [] } }), timeout),
    deregister: (timeout) => Effect.timeout(routes.deregister({ payload: { workerId, cursor } }), timeout)
  })
  yield* loop.start
  return {
    idle: () => inRealTime(loop.idle(isIdle(routes, workerId), 2000)),
    health: () => loop.health,
    setConcurrency: (concurrency) => loop.setConcurrency([group], concurrency)
  }
})
