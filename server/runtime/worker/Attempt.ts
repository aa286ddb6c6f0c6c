/** One run of a handler, from the stored payload to the outcome to record. */
import * as Cause from "effect/Cause"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type * as Command from "../../../shared/engine/jobs/Command.ts"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import type * as Hold from "../../../shared/engine/throttles/Hold.ts"
import { type InvalidInput, InvalidStep } from "../../../shared/Errors.ts"
import * as Scrub from "../../../shared/features/privacy/Scrub.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as StepJournal from "../../../shared/features/steps/StepJournal.ts"
import type * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as Input from "../../../shared/Input.ts"
import type { Limits } from "../../../shared/Limits.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Run } from "../../engine/jobs/Claim.ts"
import type { JobContext, Tick } from "../../engine/jobs/CurrentJob.ts"
import { sensitivityOf } from "../../engine/jobs/Definition.ts"
import * as Payload from "../../engine/jobs/Payload.ts"
import * as PropagatedContext from "../../engine/jobs/PropagatedContext.ts"
import type { Proposer } from "../../features/schedules/ProposeNext.ts"
import type { Coordinator } from "../../features/steps/Coordinator.ts"
import type { Keyring } from "../../storage/encryption/Keyring.ts"
import * as Failures from "./Failures.ts"
import type { Handler } from "./Handlers.ts"
import * as Partners from "./Partners.ts"

/** Ends a run early, with an outcome that is already decided. */
export class Decided extends Data.TaggedClass("DecidedRun")<{ readonly outcome: Command.Outcome }> {}

/** A handler can fail with a value that throws at any touch, such as a revoked proxy. */
const isA = <A>(kind: new (fields: never) => A, value: unknown): value is A =>
  Result.getOrElse(
    Result.try(() => value instanceof kind),
    () => false
  )

/** An outcome to record, or "recorded" if the run has stored its own. */
export type Ending = Command.Outcome | "recorded"

/** What a run takes from the worker that it is on, which may or may not have a database. */
export interface RunEnvironment {
  readonly project: string
  readonly limits: Limits
  readonly propagated: PropagatedContext.Declared
  /** The throttles that this process declares for a queue. A remote worker declares none. */
  readonly queueThrottles?: (queue: string) => ReadonlyArray<Attachment.Declared> | undefined
  /** The project config that this process read last. A remote worker has none. */
  readonly config?: () => ProjectConfig | undefined
  /** This process's encryption keys. A remote worker has none, and is sent its payloads in clear. */
  readonly keyring?: Keyring | undefined
  /** The throttle keys of all the jobs in the run's call, under `handleMany`. */
  readonly callKeys?: () => ReadonlyArray<string>
  /** The runs of that call, any of whose payloads its error may quote. */
  readonly callRuns?: ReadonlyArray<Run>
  /** Runs `work`, inside a transaction if the job is transactional. */
  readonly perform: (attempt: Attempt, job: JobContext) => Effect.Effect<Ending, unknown>
  /** A coordinator for a run's durable calls, or the reason why it can have none. */
  readonly coordinate: (run: Run, handler: Fiber<unknown, unknown>) => Coordinator | string
  readonly proposeNext: (tick: Proposer, when: unknown) => ReturnType<Tick["proposeNext"]>
}

/** An outcome that a handler has asked for. `step` is the one that it asked in. */
export type Requested =
  | { readonly snooze: number; readonly hold?: Hold.Request }
  | { readonly retryIn: number | "never"; readonly error: unknown; readonly step: string | undefined }

/** Stops the handler that has made a request: a snooze interrupts it, and the others fail it. */
export const raise = (requested: Requested): Effect.Effect<never, unknown> =>
  "snooze" in requested ? Effect.interrupt : Effect.fail(requested.error)

export interface Attempt {
  readonly environment: RunEnvironment
  readonly handler: Handler
  readonly run: Run
  /** Kept here, not in the error, so that a handler that catches or maps errors cannot lose it. */
  requested?: Requested
  /** The handler's fiber, until the handler has ended. */
  fiber?: Fiber<unknown, unknown> | undefined
  /** Made by the handler's first durable call. */
  coordinator?: Coordinator
  /** Sensitive values that the handler has beside its payload. */
  secrets?: Effect.Effect<ReadonlyArray<unknown>>
}

/** The throttles of a run's type, calls and queue, with their code. */
export const declaredThrottles = ({ environment, handler, run }: Attempt): ReadonlyArray<Attachment.Declared> => [
  ...handler.definition.throttles,
  ...(handler.definition.calls?.throttles ?? []),
  ...(environment.queueThrottles?.(run.spec.queue) ?? [])
]

/** The wait before a retry, by the job's own settings. If the retry function fails, the standard backoff applies. */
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
 * Whether a handler that asked to fail and then began a durable wait will ask again on replay. It will not if it asked
 * inside a step that has been stored. A snooze never counts, since it is a wait itself.
 */
const asksAgain = (requested: Requested, { journal }: Coordinator) =>
  "error" in requested && (requested.step === undefined || StepJournal.valueOf(journal, requested.step) === undefined)

const WAITS_FIRST =
  "The handler asked to fail, and then went on to a durable wait. The job waits first, and fails when the handler asks again"

const outcomeOf: (attempt: Attempt, ending: Cause.Cause<unknown>) => Effect.Effect<Command.Outcome> = Effect.fnUntraced(
  function* (attempt, ending) {
    const { coordinator, requested } = attempt
    const decided = coordinator?.outcome()
    if (decided !== undefined && (decided._tag !== "Suspend" || requested === undefined)) return decided
    if (decided && coordinator && requested && asksAgain(requested, coordinator))
      return yield* Effect.as(Effect.logWarning(WAITS_FIRST), decided)
    const cause =
      requested && "error" in requested && Cause.hasInterruptsOnly(ending) ? Cause.fail(requested.error) : ending
    const first = Cause.squash(cause)
    if (isA(Decided, first)) return first.outcome
    if (requested !== undefined && "snooze" in requested)
      return {
        _tag: "Snooze",
        run: attempt.run.run,
        delay: requested.snooze,
        ...(requested.hold && { hold: requested.hold })
      }
    const throttles = declaredThrottles(attempt)
    yield* Partners.warnOfMissingCounts(attempt.environment.config?.(), attempt.run.spec.queue, throttles)
    const notCountedBy = yield* Partners.ignoring(throttles, cause)
    return {
      _tag: "Fail",
      run: attempt.run.run,
      failure: Failure.fromCause(cause, attempt.environment.limits.errorBytes),
      error: yield* declaredError(attempt, cause),
      ...(notCountedBy.length > 0 && { notCountedBy }),
      retryIn: requested?.retryIn ?? (isA(InvalidStep, first) ? "never" : yield* backoff(attempt, first))
    }
  }
)

/** The outcome of a run that ended with `ending`. Its failure quotes no sensitive value. */
export const failed = (attempt: Attempt, ending: Cause.Cause<unknown>): Effect.Effect<Command.Outcome> =>
  Effect.zipWith(outcomeOf(attempt, ending), attempt.secrets ?? Effect.succeed([]), (outcome, others) => {
    if (outcome._tag !== "Fail") return outcome
    const { environment, handler, run } = attempt
    const sensitive = Sensitivity.union(run.spec.sensitive, sensitivityOf(handler.definition))
    if (sensitive === undefined && attempt.coordinator === undefined) return outcome
    const known = {
      payloads: Cipher.payloadsOfRuns(environment.keyring, environment.callRuns ?? [run]),
      error: outcome.error,
      journal: attempt.coordinator?.journal
    }
    const failure = Scrub.failure(outcome.failure, sensitive, known)
    if (others.length === 0) return { ...outcome, failure }
    return { ...outcome, failure: Scrub.failure(failure, true, { payloads: [JSON.stringify(others)] }) }
  })

/** The outcome of a run that timed out. If it was waiting for the database to store a step, it spends no attempt. */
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

/** Fails the job without a retry, which would meet the same fault and, after an invalid result, repeat the work. */
export const invalid =
  (run: Run, kind: keyof typeof names) =>
  (error: { readonly message: string }): Decided => {
    const failure = { kind, name: names[kind], message: error.message }
    return new Decided({ outcome: { _tag: "Fail", run: run.run, failure, error: undefined, retryIn: "never" } })
  }

/** Runs the handler, and fails as the handler does. `failed` turns such a failure into an outcome. */
export const work: (attempt: Attempt, job: JobContext) => Effect.Effect<Command.Outcome, unknown> = Effect.fnUntraced(
  function* (attempt, job) {
    const { environment, handler, run } = attempt
    const { definition } = handler
    const text = Cipher.payloadOfRun(environment.keyring, run)
    if (Result.isFailure(text))
      return yield* Effect.fail(new Decided({ outcome: yield* Cipher.outcomeOf(run.run, text.failure) }))
    const payload = yield* Effect.mapErrorEager(
      definition.payload.read("payload", text.success),
      invalid(run, "invalid_payload")
    )
    if (payload === undefined && text.success !== "null" && !Payload.isEmpty(JSON.parse(text.success)))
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
              invalid(run, "invalid_payload")
            ),
            (propagated) => Effect.provideContext(handling, propagated)
          )
    // The handler, or its middleware, has caught what its own request threw.
    if (attempt.requested !== undefined) return yield* raise(attempt.requested)
    const result =
      definition.success &&
      (yield* Effect.mapError(
        definition.success.write("result", value, environment.limits),
        invalid(run, "invalid_result")
      ))
    return { _tag: "Succeed", run: run.run, result } satisfies Command.Outcome
  }
)
