/** `job.step`. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import { StepTimedOut } from "../../../shared/Errors.ts"
import * as Scrub from "../../../shared/features/privacy/Scrub.ts"
import type { Ending } from "../../../shared/features/steps/StepJournal.ts"
import * as Input from "../../../shared/Input.ts"
import * as Text from "../../../shared/Text.ts"
import { payloadsOfRuns } from "../../engine/jobs/Cipher.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import * as Call from "./Call.ts"
import type { Coordinator } from "./Coordinator.ts"

const Options = Schema.UndefinedOr(Schema.Struct({ timeout: Schema.optional(Input.Period) }))

/** A step's failure is clipped, since the attempt's failure has the whole text and the stack. */
const FAILURE_BYTES = 4000

const timedOut = (step: string, timeout: number) =>
  new StepTimedOut({ step, message: `Step ${JSON.stringify(step)} reached its timeout of ${Text.span(timeout)}` })

const failureOf = (cause: Cause.Cause<unknown>, { client, job, journal }: Coordinator) => {
  const { sensitive } = job.spec
  const payloads = sensitive ? payloadsOfRuns(client.store.keyring, [job]) : []
  return Scrub.failure(Failure.fromCause(cause, FAILURE_BYTES), sensitive, { journal, payloads })
}

/**
 * Runs a step in a span. The span gets the stored form of an error, without credentials; the handler gets the original.
 */
const inSpan =
  (step: string, coordinator: Coordinator) =>
  <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
    Effect.suspend(() => {
      let thrown: Cause.Cause<E> = Cause.empty
      return effect.pipe(
        Effect.catchCause((cause): Effect.Effect<never, E | Error> => {
          if (Cause.hasInterruptsOnly(cause)) return Effect.failCause(cause)
          thrown = cause
          const failure = failureOf(cause, coordinator)
          return Effect.fail(
            Failure.toError(coordinator.job.spec.sensitive === true ? Scrub.withheld(failure) : failure)
          )
        }),
        Effect.withSpan(`step ${step}`, { attributes: { "spoor.step.name": step } }, { captureStackTrace: false }),
        Effect.catch(() => Effect.failCause(thrown))
      )
    })

export const step = Effect.fnUntraced(function* <A, E, R>(
  getCoordinator: Call.GetCoordinator,
  name: string,
  schema: Schema.ConstraintCodec<A, unknown>,
  effect: Effect.Effect<A, E, R>,
  options: unknown
): Effect.fn.Return<A, E | StepTimedOut, R> {
  const coordinator = yield* Call.enter(getCoordinator, "job.step", name)
  const { calls, client, journal, names, run } = coordinator
  const codec = yield* Call.codecOf("job.step", schema)
  if (!Effect.isEffect(effect)) return yield* Call.invalid("job.step: Expected an Effect after the schema")
  const timeout = (yield* Call.read(Options, "job.step options", options))?.timeout ?? Infinity
  yield* Call.refuseIf(names.claim(name))

  const recall = (ending: Ending): Effect.Effect<A, StepTimedOut> => {
    if (ending._tag === "StepCompleted") return Call.decode(codec, name, "result", ending.result)
    return ending._tag === "StepTimedOut" ? timedOut(name, ending.timeout) : Call.mismatch("job.step", ending)
  }

  /** Stores the step's outcome. The handler gets the value decoded from its stored form, as a later run will. */
  const conclude = Effect.fnUntraced(function* (exit: Exit.Exit<Option.Option<A>, E>, duration: number) {
    if (Exit.isFailure(exit)) {
      const failure = Failure.withoutStacks(failureOf(exit.cause, coordinator))
      if (!Cause.hasInterruptsOnly(exit.cause)) yield* calls.write({ _tag: "StepFailed", run, name, duration, failure })
      return yield* Effect.failCause(exit.cause)
    }
    if (Option.isNone(exit.value)) {
      yield* calls.write({ _tag: "StepTimedOut", run, name, timeout })
      return yield* timedOut(name, timeout)
    }
    const result = yield* Effect.catch(codec.write("result", exit.value.value, client.limits), ({ message }) =>
      Call.invalid(`Step ${JSON.stringify(name)} gave something that cannot be stored: ${message}`)
    )
    const value = yield* Call.decode<A>(codec, name, "result", result)
    yield* calls.write({ _tag: "StepCompleted", run, name, duration, result })
    return value
  })

  const work = Effect.provideService(effect, Call.CurrentStep, name)
  const perform = Effect.gen(function* () {
    const begun = journal.begun.get(name)
    if (begun !== undefined) return yield* Call.mismatch("job.step", begun)
    const began = elapsed()
    const exit = yield* Effect.exit(timeout < Infinity ? Effect.timeoutOption(work, timeout) : Effect.asSome(work))
    return yield* conclude(exit, Math.round(elapsed() - began))
  }).pipe(inSpan(name, coordinator))

  return yield* Effect.onError(Call.make<A, E | StepTimedOut, R>(coordinator, { key: name, recall, perform }), () =>
    Effect.sync(() => names.release(name))
  )
})
