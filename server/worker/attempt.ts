/** One run of a handler, from the stored payload to the outcome to record. */
import * as Cause from "effect/Cause"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import { type InvalidInput, InvalidStep } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
import type * as Command from "../../shared/job/Command.ts"
import * as Failure from "../../shared/job/Failure.ts"
import type { Limits } from "../../shared/Limits.ts"
import * as Carried from "../jobs/Carried.ts"
import type { Run } from "../jobs/claim.ts"
import type { JobContext, Tick } from "../jobs/CurrentJob.ts"
import type { Proposer } from "../schedules/proposeNext.ts"
import type { Coordinator } from "../steps/Coordinator.ts"
import * as Failures from "./failures.ts"
import type { Handler } from "./Handlers.ts"

/** Ends a run early with an outcome that is already settled. */
export class Settled extends Data.TaggedClass("SettledRun")<{ readonly outcome: Command.Outcome }> {}

/** A handler can fail with a value that throws at any touch, such as a revoked proxy. */
const isA = <A>(kind: new (fields: never) => A, value: unknown): value is A =>
  Result.getOrElse(
    Result.try(() => value instanceof kind),
    () => false
  )

/** An outcome to record, or word that the run has recorded its own. */
export type Ending = Command.Outcome | "recorded"

/** What a run takes from the worker that it is on, which may or may not have a database. */
export interface Site {
  readonly project: string
  readonly limits: Limits
  readonly carried: Carried.Declared
  /** `work`, in whatever the job needs around it. */
  readonly perform: (attempt: Attempt, job: JobContext) => Effect.Effect<Ending, unknown>
  /** A coordinator for a run's durable calls, or the reason why it can have none. */
  readonly coordinate: (run: Run, handler: Fiber<unknown, unknown>) => Coordinator | string
  readonly proposeNext: (tick: Proposer, when: unknown) => ReturnType<Tick["proposeNext"]>
}

/** All that a run needs. */
export interface Attempt {
  readonly site: Site
  readonly handler: Handler
  readonly run: Run
  /** What the handler has asked for. It is kept here, not in the error, so that mapping errors cannot lose it. */
  requested?: { readonly retryIn: number | "never" } | { readonly snooze: number }
  /** The handler's, until it has ended. */
  fiber?: Fiber<unknown, unknown> | undefined
  /** Made by the handler's first durable call. */
  coordinator?: Coordinator
}

/** The wait that the job's own settings give. A retry function that is itself at fault must not lose the job. */
const backoff = ({ handler, run }: Attempt, error: unknown): Effect.Effect<number | "never"> => {
  const byPolicy = Failures.byPolicy(run)
  const { retry } = handler
  if (retry === undefined || run.terms.retry !== undefined) return byPolicy
  return Effect.suspend((): Effect.Effect<number | "never", InvalidInput> => {
    const delay = retry(run.attempt, error)
    return delay === false ? Effect.succeed("never") : Input.decode(Input.Delay, "retry", delay)
  }).pipe(
    Effect.catchCause((cause) =>
      Effect.andThen(Effect.logWarning("The retry function failed, so the standard backoff applies", cause), byPolicy)
    )
  )
}

const declaredError = ({ site, handler }: Attempt, cause: Cause.Cause<unknown>) => {
  const error = Cause.findErrorOption(cause)
  const codec = handler.definition.error
  if (codec === undefined || Option.isNone(error)) return Effect.undefined
  return Effect.catchCause(
    Effect.suspend(() => codec.write("error", error.value, site.limits)),
    () => Effect.undefined
  )
}

/** The outcome of a run that ended with `cause`. */
export const failed: (attempt: Attempt, cause: Cause.Cause<unknown>) => Effect.Effect<Command.Outcome> =
  Effect.fnUntraced(function* (attempt, cause) {
    const { coordinator, requested } = attempt
    const decided = coordinator?.outcome()
    if (decided !== undefined) return decided
    const first = Cause.squash(cause)
    if (isA(Settled, first)) return first.outcome
    if (requested !== undefined && "snooze" in requested)
      return { _tag: "Snooze", run: attempt.run.run, delay: requested.snooze }
    return {
      _tag: "Fail",
      run: attempt.run.run,
      failure: Failure.fromCause(cause, attempt.site.limits.errorBytes),
      error: yield* declaredError(attempt, cause),
      retryIn: requested?.retryIn ?? (isA(InvalidStep, first) ? "never" : yield* backoff(attempt, first))
    }
  })

/** The outcome of a run that took too long. A wait for the database to store a step is not held against it. */
export const timedOut = (attempt: Attempt): Effect.Effect<Command.Outcome> => {
  const { coordinator, run } = attempt
  if (coordinator?.isStalled()) return Effect.succeed({ _tag: "HandBack", run: run.run, reason: "outage" })
  const decided = coordinator?.outcome()
  if (decided !== undefined) return Effect.succeed(decided)
  const failure = Failures.tooLong(run)
  return Effect.map(backoff(attempt, new Cause.TimeoutError(failure.message)), (retryIn) => {
    return { _tag: "Fail", run: run.run, failure, error: undefined, retryIn }
  })
}

const names = { invalid_payload: "InvalidPayload", invalid_result: "InvalidResult" }

/** Running the same code again would find the same fault, and after a bad result would repeat the work. */
const unfit = (run: Run, kind: keyof typeof names) => (error: InvalidInput) => {
  const failure = { kind, name: names[kind], message: error.message }
  return new Settled({ outcome: { _tag: "Fail", run: run.run, failure, error: undefined, retryIn: "never" } })
}

/** Runs the handler. Its failures are the effect's; `failed` makes an outcome of them. */
export const work: (attempt: Attempt, job: JobContext) => Effect.Effect<Command.Outcome, unknown> = Effect.fnUntraced(
  function* (attempt, job) {
    const { site, handler, run } = attempt
    const { definition } = handler
    const payload = yield* Effect.mapErrorEager(
      definition.payload.read("payload", run.payload),
      unfit(run, "invalid_payload")
    )
    const handling = Effect.scoped(
      Effect.withFiber((fiber) => {
        attempt.fiber = fiber
        return handler.run(payload, job)
      })
    )
    const value =
      run.terms.context === undefined
        ? yield* handling
        : yield* Effect.flatMap(
            Effect.mapError(Carried.restore(site.carried, run.terms.context), unfit(run, "invalid_payload")),
            (carried) => Effect.provideContext(handling, carried)
          )
    const result =
      definition.success &&
      (yield* Effect.mapError(definition.success.write("result", value, site.limits), unfit(run, "invalid_result")))
    return { _tag: "Succeed", run: run.run, result } satisfies Command.Outcome
  }
)
