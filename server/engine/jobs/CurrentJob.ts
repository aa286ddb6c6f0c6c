import * as Context from "effect/Context"
import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput, SignalTimedOut, StepTimedOut } from "../../../shared/Errors.ts"
import type { IsoText } from "../../../shared/Input.ts"

/** The tick of a schedule that a job was made for. */
export interface Tick {
  /** The schedule's id. */
  readonly id: string
  /** When the tick was due, however late the job runs. */
  readonly tickAt: Date
  /** Whether the job comes from `Schedules.trigger`, at `tickAt`. */
  readonly triggered: boolean
  /**
   * Moves an interval's next run to a time, or to a duration from now, within the schedule's `min` and `max`. Returns
   * the new time. Returns `null` and moves nothing unless this job is for the latest tick of an interval.
   */
  readonly proposeNext: (
    when: Duration.Input | Date | DateTime.DateTime | IsoText
  ) => Effect.Effect<Date | null, InvalidInput | SqlError>
}

/**
 * Calls whose outcomes are stored. Each time that the job resumes, its handler runs from the top and these calls return
 * their stored outcomes. Misuse, such as using a name twice, is an `InvalidStep` defect.
 */
export interface Durable {
  /**
   * Runs `effect` and stores its result, which later runs get without running it. A step that fails, or is cut off before
   * its result has been stored, runs again.
   */
  readonly step: <A, E, R>(
    name: string,
    schema: Schema.ConstraintCodec<A, unknown>,
    effect: Effect.Effect<NoInfer<A>, E, R>,
    options?: { readonly timeout?: Duration.Input | undefined }
  ) => Effect.Effect<A, E | StepTimedOut, R>
  /** Suspends the job for a time. It holds no worker meanwhile, and spends no attempt. */
  readonly sleep: (name: string, duration: Duration.Input) => Effect.Effect<void>
  /** Takes the oldest signal of this name, and suspends the job until there is one. It may be called many times. */
  readonly receive: <A>(
    name: string,
    schema: Schema.ConstraintCodec<A, unknown>,
    options?: { readonly timeout?: Duration.Input | undefined }
  ) => Effect.Effect<A, SignalTimedOut>
}

/** What a handler knows about its run, and what it can tell Spoor. */
export interface JobContext extends Durable {
  readonly id: string
  readonly type: string
  readonly queue: string
  readonly project: string
  /** Counts from 1. Crashes, shutdowns, snoozes and suspensions do not add to it. */
  readonly attempt: number
  readonly maxAttempts: number
  /** The fencing number. It grows with every start, so an outside system can refuse a run that has been superseded. */
  readonly run: number
  readonly enqueuedAt: Date
  readonly traceId: string
  /** The W3C `tracestate` header that it was enqueued with, if any. */
  readonly tracestate?: string | undefined
  /** The W3C `baggage` header that it was enqueued with, if any. With a tracer, it is also OpenTelemetry's active baggage. */
  readonly baggage?: string | undefined
  /** The jobs and batches that it follows. `name` is the one that a parent has in a graph. */
  readonly parents: ReadonlyArray<{ readonly id: string; readonly name?: string }>
  /** The batches that it is in, the outermost first. */
  readonly batches: ReadonlyArray<string>
  /** `null` unless a schedule made the job. */
  readonly schedule: Tick | null
  /**
   * Reports progress from 0 to 1, with up to 1,024 bytes of JSON as its `detail`. It only sets a field, which is stored
   * each second. A wrong value logs a warning.
   */
  readonly progress: (fraction: number, detail?: unknown) => Effect.Effect<void>
  /** Fails with `error` and makes the job a dead letter, whatever attempts are left, even if the error is caught. */
  readonly failPermanently: (error: unknown) => Effect.Effect<never, unknown>
  /** Fails with `error` and names the wait before the next attempt, even if the error is caught. */
  readonly retryAfter: (delay: Duration.Input, error: unknown) => Effect.Effect<never, unknown>
  /** Interrupts this run and starts the job again after `delay`, without spending an attempt. */
  readonly snooze: (delay: Duration.Input) => Effect.Effect<never, unknown>
  /**
   * Closes the job's key of a throttle on every worker, for a duration or until a time, as a partner's `Retry-After`
   * asks. Like `snooze`, it interrupts this run without spending an attempt. A hold lasts at most 31 days.
   */
  readonly holdThrottle: (
    name: string,
    delay: Duration.Input | Date | DateTime.DateTime | IsoText
  ) => Effect.Effect<never, unknown>
  /** Whether the run is being interrupted only to wait. A finalizer that undoes work should then leave it alone. */
  readonly isSuspending: () => boolean
}

/** The running job, for code that a handler calls. It is also the handler's second argument. */
export class CurrentJob extends Context.Service<CurrentJob, JobContext>()("spoor/CurrentJob") {}
