/** Helpful errors for misuse that the compiler would catch, since not every program is type-checked before it runs. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { types } from "node:util"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { CurrentJob, type JobContext } from "../../engine/jobs/CurrentJob.ts"

/** A service, or a defect that says how to provide it. */
export const required = <I, S>(key: Context.Key<I, S>, advice: string): Effect.Effect<S, never, I> =>
  Effect.withFiber(({ context }) => {
    const service = Context.getOrUndefined(context, key)
    return service === undefined ? Effect.die(new Error(advice)) : Effect.succeed(service)
  })

/** The running job, for a call that only a handler can make. */
export const currentJob = (call: string): Effect.Effect<JobContext, never, CurrentJob> =>
  required(CurrentJob, `${call} can only be used inside a job's handler`)

/**
 * The schema of a function that returns an Effect. An async function is refused: it would do its work and still fail,
 * on every attempt.
 */
export const effectFunction = <F>(): Schema.declare<F> =>
  Input.callback<F>().check(
    Schema.makeFilter((f) => !types.isGeneratorFunction(f), {
      message: "Expected a function that gives an Effect. Wrap the generator in Effect.fn"
    }),
    Schema.makeFilter((f) => !types.isAsyncFunction(f), {
      message: "Expected a function that gives an Effect. For async functions, import from spoor/promise"
    })
  )

/** Ignores the index that `Effect.forEach(ids, Jobs.get)` passes in place of the options. */
export const unlessIndex = (options: unknown): unknown => (typeof options === "number" ? {} : options)

/** Adds non-enumerable methods that throw, each saying what to write instead. `owner` names the object in the message. */
export const withAdvice = <A extends object>(target: A, owner: string, advice: Readonly<Record<string, string>>): A => {
  for (const [method, instead] of Object.entries(advice)) {
    const value = () => {
      throw new InvalidInput({ message: `${owner} has no ${method}. ${instead}` })
    }
    Object.defineProperty(target, method, { value })
  }
  return target
}

/** The advice for an actor type that is given a handler which only a job type can have. */
export const ONLY_JOBS = "A message runs alone, beside its state. Its handler can give that work to a child job"
