/** What all durable calls share: validating their arguments, and checking that they are allowed where they are made. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { InvalidStep } from "../../../shared/Errors.ts"
import type { Ending } from "../../../shared/features/steps/StepJournal.ts"
import * as Input from "../../../shared/Input.ts"
import * as Codec from "../../engine/jobs/Codec.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import type { Call } from "./Calls.ts"
import type { Coordinator } from "./Coordinator.ts"

/** Gives the run's coordinator, which is made when it is first needed, or the reason why the run can have none. */
export type GetCoordinator = () => Coordinator | string

export const coordinatorKey: unique symbol = Symbol("spoor/steps/getCoordinator")

/** A handler's second argument as a worker makes it. */
export interface Coordinated extends JobContext {
  readonly [coordinatorKey]?: GetCoordinator
}

/** For durable calls that are methods of a job type, and so have only the current job. */
export const coordinatorOf = (job: Coordinated): GetCoordinator =>
  job[coordinatorKey] ?? (() => "outside a worker's run")

/** The name of the step that a fiber is in. */
export class CurrentStep extends Context.Service<CurrentStep, string>()("spoor/steps/CurrentStep") {}

export const invalid = (message: string): Effect.Effect<never> => Effect.die(new InvalidStep({ message }))

export const refuseIf = (refusal: InvalidStep | undefined): Effect.Effect<void> =>
  refusal === undefined ? Effect.void : Effect.die(refusal)

export const read = <A>(schema: Schema.ConstraintCodec<A, unknown>, root: string, input: unknown): Effect.Effect<A> =>
  Result.match(Input.read(schema, root, input), {
    onSuccess: Effect.succeed,
    onFailure: (error) => invalid(error.message)
  })

/** The coordinator for a call to `job[method]`, if it can be made here. */
export const enter: (getCoordinator: GetCoordinator, method: string, name: string) => Effect.Effect<Coordinator> =
  Effect.fnUntraced(function* (getCoordinator, method, name) {
    yield* read(Input.Key, `${method} name`, name)
    const [coordinator, context] = [getCoordinator(), yield* Effect.context()]
    const refuse = (reason: string) => invalid(`${method}(${JSON.stringify(name)}) cannot be used ${reason}`)
    if (typeof coordinator === "string") return yield* refuse(coordinator)
    const outer = Context.getOrUndefined(context, CurrentStep)
    if (outer !== undefined) return yield* refuse(`inside another step, ${JSON.stringify(outer)}`)
    if (Transaction.isOpen(coordinator.client.store, context))
      return yield* refuse("inside a transaction, whose rollback would not undo it. Put the transaction in a step")
    return coordinator
  })

const codecs = new WeakMap<object, Codec.Codec>()

export const codecOf = (
  method: string,
  schema: Schema.ConstraintCodec<unknown, unknown>
): Effect.Effect<Codec.Codec> => {
  if (!Schema.isSchema(schema)) return invalid(`${method}: Expected a Schema after the name`)
  const codec = codecs.get(schema) ?? Codec.make(schema)
  codecs.set(schema, codec)
  return Effect.succeed(codec)
}

/** Decodes a stored value by the handler's present schema. */
export const decode = <A>(codec: Codec.Codec, name: string, root: string, text: string): Effect.Effect<A> =>
  Effect.catch(codec.read(root, text) as Effect.Effect<A, Error>, ({ message }) =>
    invalid(`What was stored for ${JSON.stringify(name)} no longer fits its schema: ${message}`)
  )

/** Fails a call whose name an earlier run gave to another kind of call. */
export const mismatch = (
  method: string,
  { _tag, name }: Pick<Ending, "name"> & { _tag: string }
): Effect.Effect<never> =>
  invalid(`${method}(${JSON.stringify(name)}) does not fit what an earlier run stored under that name: ${_tag}`)

/** Makes a call, which counts towards the job's limit if it has to be performed. */
export const make = <A, E, R>({ calls, names }: Coordinator, call: Call<A, E, R>): Effect.Effect<A, E, R> =>
  calls.make({ ...call, perform: Effect.suspend(() => Effect.andThen(refuseIf(names.count(call.key)), call.perform)) })
