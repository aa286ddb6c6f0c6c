/** Runs the Effect API's calls as promises, with the options that every call takes. */
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import * as Rec from "effect/Record"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import type { Spoor } from "../api/Spoor.ts"
import { type AnyTransaction, EXPECTED, isKnown } from "./Drivers.ts"

/** What can be set for any call. */
export interface CallOptions {
  /** Ends the call, which then rejects with the signal's reason. A job that has been stored stays. */
  readonly signal?: AbortSignal | undefined
  /** Makes the call part of the caller's transaction. */
  readonly transaction?: AnyTransaction | undefined
  /** Acts for another project than the connection's. */
  readonly project?: string | undefined
}

const Given = Schema.Struct({
  signal: Schema.optional(Schema.instanceOf(AbortSignal, { expected: "an AbortSignal" })),
  transaction: Schema.optional(Schema.declare(isKnown, { expected: EXPECTED })),
  project: Schema.optional(Input.ProjectName)
})

/** What most calls give, and so is spared the check. */
const NONE: CallOptions = {}

/** Applies `given` over `outer`. Throws on an unknown option, since a misspelt `transaction` would enqueue outside it. */
export const narrow = (outer: CallOptions, given: CallOptions): CallOptions => {
  if (given === NONE) return outer
  const { project, signal, transaction } = Result.getOrThrow(Input.read(Given, "options", given))
  return {
    project: project ?? outer.project,
    transaction: transaction ?? outer.transaction,
    signal: signal && outer.signal ? AbortSignal.any([signal, outer.signal]) : (signal ?? outer.signal)
  }
}

/** Splits a call's options into the `CallOptions` and the rest. */
export const split = <Options extends CallOptions>(
  options: Options | undefined = {} as Options
): readonly [CallOptions, Omit<Options, keyof CallOptions>] => {
  if (!Predicate.isObject(options)) throw new InvalidInput({ message: "options: Expected an object" })
  const { project, signal, transaction, ...rest } = options
  const isNone = project === undefined && signal === undefined && transaction === undefined
  return [isNone ? NONE : { project, signal, transaction }, rest]
}

/** Runs an effect of the API. */
type Run = <A>(effect: Effect.Effect<A, unknown, Spoor>) => Promise<A>

/** Returns an exit's value or throws its error. If `signal` interrupted the effect, throws the signal's reason. */
export const unwrap = <A>(exit: Exit.Exit<A, unknown>, signal?: AbortSignal): A => {
  if (Exit.isSuccess(exit)) return exit.value
  if (Cause.hasInterruptsOnly(exit.cause)) signal?.throwIfAborted()
  throw Cause.squash(exit.cause)
}

/** Runs an effect with the given services, unless `signal` has been aborted already. */
export const runWith = async <A, R>(
  context: Context.Context<R>,
  effect: Effect.Effect<A, unknown, R>,
  signal?: AbortSignal
): Promise<A> => {
  signal?.throwIfAborted()
  return unwrap(await Effect.runPromiseExitWith(context)(effect, { signal }), signal)
}

/** A module of the Effect API, in which each call gives a promise. */
export type Promised<Module> = {
  readonly [Name in keyof Module]: Module[Name] extends (...args: infer Args) => Effect.Effect<infer A, unknown, Spoor>
    ? (...args: Args) => Promise<A>
    : never
}

const isCallOptions = (argument: unknown) =>
  Predicate.isObject(argument) && (argument.signal instanceof AbortSignal || isKnown(argument.transaction))

/** Throws if a call that takes no transaction or signal is given one, since it would commit by itself. */
const refuseCallOptions = (call: string, args: ReadonlyArray<unknown>): void => {
  if (!args.some(isCallOptions)) return
  const message = `${call} takes no transaction or signal. Make the call through spoor.with({ transaction, signal })`
  throw new InvalidInput({ message })
}

type Member = (...args: never) => Effect.Effect<unknown, unknown, Spoor>

export const promised = <Module extends Record<keyof Module, Member>>(run: Run, module: Module): Promised<Module> =>
  Rec.map(
    module as Record<string, Member>,
    (member, name) =>
      (...args: never) =>
        run(
          Effect.suspend(() => {
            refuseCallOptions(name, args)
            return member(...args)
          })
        )
  ) as Promised<Module>
