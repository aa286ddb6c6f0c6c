/** The handler's second argument. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { printDetail } from "../../../shared/features/progress/Progress.ts"
import * as Input from "../../../shared/Input.ts"
import type { Tick } from "../../engine/jobs/CurrentJob.ts"
import { type Coordinated, coordinatorKey, CurrentStep } from "../../features/steps/Call.ts"
import { step } from "../../features/steps/Step.ts"
import { receive, sleep } from "../../features/steps/Waits.ts"
import { type Attempt, declaredThrottles, raise, type Requested } from "./Attempt.ts"
import type { RunOutput } from "./OutputWriter.ts"
import { readHold } from "./Partners.ts"

const coordinatorFor = (attempt: Attempt) => {
  const { fiber, handler, run, environment } = attempt
  if (handler.definition.transactional) return "in a transactional job, whose work takes effect all at once"
  if (fiber === undefined) return "after its handler has ended"
  const coordinator = attempt.coordinator ?? environment.coordinate(run, fiber)
  if (typeof coordinator !== "string") attempt.coordinator = coordinator
  return coordinator
}

const tickOf = ({ run: { id: jobId, spec }, environment }: Attempt): Tick | null => {
  if (spec.schedule === undefined) return null
  const { id, tickAt, triggered = false } = spec.schedule
  return {
    id,
    tickAt: new Date(tickAt),
    triggered,
    proposeNext: (when) => environment.proposeNext({ id, jobId }, when)
  }
}

const readDelay = (root: string, delay: Duration.Input) => Input.decode(Input.Delay, root, delay)

/** A `catch` may pass a snooze on as an error, or a hold as a snooze, and that must not replace it. */
const strength = (requested: Requested | undefined) =>
  requested === undefined || !("snooze" in requested) ? 0 : requested.hold === undefined ? 1 : 2

/** The last request wins, except over a stronger one. */
const ask = (attempt: Attempt, requested: Requested) =>
  Effect.suspend(() => {
    if (strength(requested) >= strength(attempt.requested)) attempt.requested = requested
    return raise(requested)
  })

const askToHold = (attempt: Attempt, name: unknown, delay: unknown) =>
  Effect.flatMap(Effect.fromResult(readHold(attempt.run, declaredThrottles(attempt), name, delay)), (hold) => {
    const countsCalls = attempt.handler.definition.calls?.throttles.some((own) => own.name === hold.name)
    const callKeys =
      countsCalls && attempt.environment.callKeys?.().filter((key) => ThrottleKey.parse(key).name === hold.name)
    return ask(attempt, { snooze: 0, hold: callKeys ? { ...hold, callKeys } : hold })
  })

const askToFail = (attempt: Attempt, retryIn: number | "never", error: unknown) =>
  Effect.withFiber(({ context }) =>
    ask(attempt, { retryIn, error, step: Context.getOrUndefined(context, CurrentStep) })
  )

/** A sum of fractions can come to a little over 1. */
const ROUNDING = 1e-6

const describe = (given: unknown) =>
  Predicate.isNumber(given) ? String(given) : `a value of type ${given === null ? "null" : typeof given}`

/** A wrong value must not fail the job, and is warned of only once, since it is likely to be in a loop. */
const progress = (output: RunOutput, given: unknown, detail: unknown) =>
  Effect.suspend(() => {
    const fraction = Predicate.isNumber(given) || Predicate.isString(given) ? Number(given) : Number.NaN
    const printed = printDetail(detail)
    output.report(fraction, Result.getOrUndefined(printed))
    let warnings = Effect.void
    if (!(fraction >= 0 && fraction <= 1 + ROUNDING) && !output.hasWarnedOfProgress) {
      output.hasWarnedOfProgress = true
      warnings = Effect.logWarning(
        `job.progress takes a fraction from 0 to 1, such as 0.25 for 25%, but was given ${describe(given)}`
      )
    }
    if (Result.isSuccess(printed) || output.hasWarnedOfDetail) return warnings
    output.hasWarnedOfDetail = true
    return Effect.andThen(warnings, Effect.logWarning(printed.failure))
  })

/** Every run makes one, so it is a single literal: a spread in it would be most of its cost. */
export const contextOf = (attempt: Attempt, output: RunOutput): Coordinated => {
  const { run, environment } = attempt
  const getCoordinator = () => coordinatorFor(attempt)
  return {
    id: run.id,
    type: run.spec.type,
    queue: run.spec.queue,
    project: environment.project,
    attempt: run.attempt,
    maxAttempts: run.maxAttempts,
    run: run.run,
    enqueuedAt: new Date(run.enqueuedAt),
    traceId: Trace.idOf(run.id, run.spec.traceId),
    tracestate: run.spec.tracestate,
    baggage: run.spec.baggage,
    parents: run.spec.after?.filter(({ on }) => on !== "open") ?? [],
    batches: run.spec.batches ?? [],
    schedule: tickOf(attempt),
    progress: (fraction, detail) => progress(output, fraction, detail),
    failPermanently: (error) => askToFail(attempt, "never", error),
    retryAfter: (delay, error) =>
      Effect.flatMap(readDelay("retryAfter", delay), (retryIn) => askToFail(attempt, retryIn, error)),
    snooze: (delay) => Effect.flatMap(readDelay("snooze", delay), (snooze) => ask(attempt, { snooze })),
    holdThrottle: (name, delay) => askToHold(attempt, name, delay),
    isSuspending: () => attempt.coordinator?.outcome()?._tag === "Suspend",
    step: (name, schema, effect, options) => step(getCoordinator, name, schema, effect, options),
    sleep: (name, duration) => sleep(getCoordinator, name, duration),
    receive: (name, schema, options) => receive(getCoordinator, name, schema, options),
    [coordinatorKey]: getCoordinator
  }
}
