/** A handler's second argument, for async code. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { IsoText } from "../../../shared/Input.ts"
import type * as EffectApi from "../../engine/jobs/CurrentJob.ts"
import * as Flow from "../api/Flow.ts"
import type { Spoor } from "../api/Spoor.ts"
import type { Caller } from "./Caller.ts"
import { type Durable, durable, innermost } from "./Durable.ts"
import { type Pg, poolIn } from "./JobPool.ts"
import { type JobType, type Output, type Schema, toEffectJob } from "./JobType.ts"
import { runWith, unwrap } from "./Promised.ts"
import { queryIn, type CountingQuery } from "./Query.ts"

type SharedField =
  | "id"
  | "type"
  | "queue"
  | "project"
  | "attempt"
  | "maxAttempts"
  | "run"
  | "enqueuedAt"
  | "traceId"
  | "tracestate"
  | "baggage"
  | "parents"
  | "batches"
  | "isSuspending"

/** The tick of a schedule that a job was made for. */
export interface Tick extends Omit<EffectApi.Tick, "proposeNext"> {
  /** Moves the next run of an interval, within the schedule's `min` and `max`, and gives where it now is. */
  readonly proposeNext: (when: Duration.Input | Date | IsoText) => Promise<Date | null>
}

/** What a handler knows about its run, and what it can tell Spoor. */
export interface JobContext extends Durable, Pick<EffectApi.JobContext, SharedField> {
  /** Aborted by a cancel, a timeout, a lost lease, a shutdown or a suspension. Pass it on to whatever the handler waits for. */
  readonly signal: AbortSignal
  /** `null` unless a schedule made the job. */
  readonly schedule: Tick | null
  /**
   * Reports progress from 0 to 1, with up to 1,024 bytes of JSON as its `detail`. It only sets a field, which is stored
   * each second. A wrong value logs a warning.
   */
  readonly progress: (fraction: number, detail?: unknown) => void
  /** Logs a line, which is also stored with the job. */
  readonly log: Readonly<Record<"debug" | "info" | "warn" | "error", (...parts: ReadonlyArray<unknown>) => void>>
  /** Throws `error` and makes the job a dead letter, whatever attempts are left, even if it is caught. */
  readonly failPermanently: (error: unknown) => never
  /** Throws `error` and names the wait before the next attempt, even if it is caught. */
  readonly retryAfter: (delay: Duration.Input, error: unknown) => never
  /** Throws, to end this run and start the job again after `delay`, without spending an attempt, even if it is caught. */
  readonly snooze: (delay: Duration.Input) => never
  /**
   * Closes the job's key of a throttle on every worker, for a duration or until a time, as a partner's `Retry-After`
   * asks. Like `snooze`, it throws, to end this run without spending an attempt. A hold lasts at most 31 days.
   */
  readonly holdThrottle: (name: string, delay: Duration.Input | Date | IsoText) => never
  /** Runs SQL on Spoor's database. In a `transactional` job it commits with the job's success, or not at all. */
  readonly query: CountingQuery
  /**
   * A `pg` pool for an ORM, whose one connection is the transaction of a `transactional` job. Pass it the module `pg`.
   * A transaction that is begun on it is a savepoint.
   */
  readonly pool: <Pool>(pg: Pg<Pool>) => Pool
  /** Adds a flow to the batch that the job is in. The batch then waits for that too. */
  readonly addToBatch: (flow: Flow.Flow, options?: Flow.Options) => Promise<Flow.Enqueued>
  /** The result of the job's one parent of a type, or of the one that has this `name` in the graph. */
  readonly resultOf: <Success extends Schema>(type: JobType<Schema, Success>, name?: string) => Promise<Output<Success>>
  /** The results of all the job's parents of a type. */
  readonly resultsOf: <Success extends Schema>(
    type: JobType<Schema, Success>,
    name?: string
  ) => Promise<ReadonlyArray<Output<Success>>>
}

/** Makes `job.spoor`. Spoor.ts declares that field and provides this service, which avoids an import cycle. */
export class Bind extends Context.Service<Bind, (caller: Caller) => JobContext["spoor"]>()("spoor/promise/Bind") {}

/** A connection whose calls belong to `caller`. */
export const connectionOf = (caller: Caller): JobContext["spoor"] => Context.getUnsafe(caller.context, Bind)(caller)

/** Every run makes one, so it is a single literal: a spread in it would be most of its cost. */
export const contextOf = (job: EffectApi.JobContext, signal: AbortSignal, caller: Caller): JobContext => {
  const context = caller.context as Context.Context<Spoor | EffectApi.CurrentJob>
  const run = <A>(effect: Effect.Effect<A, unknown, Spoor | EffectApi.CurrentJob>) => runWith(context, effect, signal)
  const now = <A>(effect: Effect.Effect<A, unknown>) => unwrap(Effect.runSyncExitWith(innermost(job, context))(effect))
  const { schedule } = job
  const { child, children, childrenSettled, receive, sleep, step } = durable(job, signal, context)
  return {
    id: job.id,
    type: job.type,
    queue: job.queue,
    project: job.project,
    attempt: job.attempt,
    maxAttempts: job.maxAttempts,
    run: job.run,
    enqueuedAt: job.enqueuedAt,
    traceId: job.traceId,
    tracestate: job.tracestate,
    baggage: job.baggage,
    parents: job.parents,
    batches: job.batches,
    isSuspending: job.isSuspending,
    step,
    sleep,
    receive,
    child,
    children,
    childrenSettled,
    signal,
    spoor: connectionOf(caller),
    schedule: schedule && { ...schedule, proposeNext: (when) => run(schedule.proposeNext(when)) },
    progress: (fraction, detail) => now(job.progress(fraction, detail)),
    log: {
      debug: (...parts) => now(Effect.logDebug(...parts)),
      info: (...parts) => now(Effect.logInfo(...parts)),
      warn: (...parts) => now(Effect.logWarning(...parts)),
      error: (...parts) => now(Effect.logError(...parts))
    },
    failPermanently: (error) => now(job.failPermanently(error)),
    retryAfter: (delay, error) => now(job.retryAfter(delay, error)),
    snooze: (delay) => now(job.snooze(delay)),
    holdThrottle: (name, delay) => now(job.holdThrottle(name, delay)),
    query: queryIn(caller, signal),
    pool: (pg) => poolIn(caller, signal, pg),
    addToBatch: (flow, options) => caller.join("job.addToBatch", () => run(Flow.addToBatch(flow, options))),
    resultOf: (parent, name) => run(Flow.result(toEffectJob(parent), name)),
    resultsOf: (parent, name) => run(Flow.results(toEffectJob(parent), name))
  }
}
