/** One run of a handler, from the stored payload to the outcome to record. */
import * as Cause from "effect/Cause"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import type { Latch } from "effect/Latch"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import type * as Command from "../../../shared/engine/jobs/Command.ts"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import { type InvalidInput, InvalidStep } from "../../../shared/Errors.ts"
import * as StepJournal from "../../../shared/features/steps/StepJournal.ts"
import * as Input from "../../../shared/Input.ts"
import type { Limits } from "../../../shared/Limits.ts"
import type { Run } from "../../engine/jobs/Claim.ts"
import type { JobContext, Tick } from "../../engine/jobs/CurrentJob.ts"
import * as Payload from "../../engine/jobs/Payload.ts"
import * as PropagatedContext from "../../engine/jobs/PropagatedContext.ts"
import type { Proposer } from "../../features/schedules/ProposeNext.ts"
import type { Coordinator } from "../../features/steps/Coordinator.ts"
import * as Failures from "./Failures.ts"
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
export interface RunEnvironment {
  readonly project: string
  readonly limits: Limits
  readonly propagated: PropagatedContext.Declared
  /** `work`, in whatever the job needs around it. */
  readonly perform: (attempt: Attempt, job: JobContext) => Effect.Effect<Ending, unknown>
  /** A coordinator for a run's durable calls, or the reason why it can have none. */
  readonly coordinate: (run: Run, handler: Fiber<unknown, unknown>) => Coordinator | string
  readonly proposeNext: (tick: Proposer, when: unknown) => ReturnType<Tick["proposeNext"]>
}

/** An outcome that a handler has asked for. `step` is the one that it asked in. */
export type Requested =
  | { readonly snooze: number }
  | { readonly retryIn: number | "never"; readonly error: unknown; readonly step: string | undefined }

/** What a request does to the handler that makes it. */
export const raise = (requested: Requested): Effect.Effect<never, unknown> =>
  "snooze" in requested ? Effect.interrupt : Effect.fail(requested.error)

/** All that a run needs. */
export interface Attempt {
  readonly environment: RunEnvironment
  readonly handler: Handler
  readonly run: Run
  /** It is kept here, not in the error, so that catching or mapping errors cannot lose it. */
  requested?: Requested
  /** Opens once a transactional job has its connection. */
  connected?: Latch
  /** The handler's, until it has ended. */
  fiber?: Fiber<unknown, unknown> | undefined
  /** Made by the handler's first durable call. */
  coordinator?: Coordinator
}

/** The wait that the job's own settings give. A retry function that is itself at fault must not lose the job. */
const backoff = ({ handler, run }: Attempt, error: unknown): Effect.Effect<number | "never"> => {
  const byPolicy = Failures.byPolicy(run)
  const { retry } = handler
  if (retry === undefined || run.spec.retry !== undefined) return byPolicy
  return Effect.suspend((): Effect.Effect<number | "never", InvalidInput> => {
    const delay = retry(run.attempt, error)
    return delay === false ? Effect.succeed("never") : Input.decode(Input.Delay, "retry", delay)
  }).pipe(
    Effect.catchCause((cause) =>
      Effect.andThen(Effect.logWarning("The retry function failed, so the standard backoff applies", cause), byPolicy)
    )
  )
}

const declaredError = ({ environment, handler }: Attempt, cause: Cause.Cause<unknown>) => {
  const error = Cause.findErrorOption(cause)
  const codec = handler.definition.error
  if (codec === undefined || Option.isNone(error)) return Effect.undefined
  return Effect.catchCause(
    Effect.suspend(() => codec.write("error", error.value, environment.limits)),
    () => Effect.undefined
  )
}

/**
 * A handler may wait after it has asked to fail, as for a child that undoes its work, and asks again when it is run from
 * its top. It cannot ask again in a step that has been stored, and a snooze is a wait itself.
 */
const asksAgain = (requested: Requested, { journal }: Coordinator) =>
  "error" in requested && (requested.step === undefined || StepJournal.valueOf(journal, requested.step) === undefined)

const WAITS_FIRST =
  "The handler asked to fail, and then went on to a durable wait. The job waits first, and fails when the handler asks again"

/** The outcome of a run that ended with `ending`. */
export const failed: (attempt: Attempt, ending: Cause.Cause<unknown>) => Effect.Effect<Command.Outcome> =
  Effect.fnUntraced(function* (attempt, ending) {
    const { coordinator, requested } = attempt
    const decided = coordinator?.outcome()
    if (decided !== undefined && (decided._tag !== "Suspend" || requested === undefined)) return decided
    if (decided && coordinator && requested && asksAgain(requested, coordinator))
      return yield* Effect.as(Effect.logWarning(WAITS_FIRST), decided)
    const cause =
      requested && "error" in requested && Cause.hasInterruptsOnly(ending) ? Cause.fail(requested.error) : ending
    const first = Cause.squash(cause)
    if (isA(Settled, first)) return first.outcome
    if (requested !== undefined && "snooze" in requested)
      return { _tag: "Snooze", run: attempt.run.run, delay: requested.snooze }
    return {
      _tag: "Fail",
      run: attempt.run.run,
      failure: Failure.fromCause(cause, attempt.environment.limits.errorBytes),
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
  const wait = backoff(attempt, new Cause.TimeoutError(failure.message))
  return Effect.map(wait, (retryIn) => ({ _tag: "Fail", run: run.run, failure, error: undefined, retryIn }))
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
    const { environment, handler, run } = attempt
    const { definition } = handler
    const payload = yield* Effect.mapErrorEager(
      definition.payload.read("payload", run.payload),
      unfit(run, "invalid_payload")
    )
    if (payload === undefined && run.payload !== "null" && !Payload.isEmpty(JSON.parse(run.payload)))
      yield* Effect.logWarning(
        `The job has a payload, but ${definition.type} takes none, so its handler does not get it`
      )
    const handling = Effect.scoped(
      Effect.withFiber((fiber) => {
        attempt.fiber = fiber
        return handler.run(payload, job)
      })
    )
    const value =
      run.spec.context === undefined
        ? yield* handling
        : yield* Effect.flatMap(
            Effect.mapError(
              PropagatedContext.restore(environment.propagated, run.spec.context),
              unfit(run, "invalid_payload")
            ),
            (propagated) => Effect.provideContext(handling, propagated)
          )
    // The handler, or its middleware, has caught what its own request threw.
    if (attempt.requested !== undefined) return yield* raise(attempt.requested)
    const result =
      definition.success &&
      (yield* Effect.mapError(
        definition.success.write("result", value, environment.limits),
        unfit(run, "invalid_result")
      ))
    return { _tag: "Succeed", run: run.run, result } satisfies Command.Outcome
  }
)
