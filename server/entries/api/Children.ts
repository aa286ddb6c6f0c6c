/** The methods with which a handler runs jobs of a type as its children. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { callback } from "../../../shared/Input.ts"
import type { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import type { AwaitError } from "../../engine/jobs/Result.ts"
import * as Call from "../../features/steps/Call.ts"
import { children } from "../../features/steps/Children.ts"
import type { Optional } from "./Optional.ts"
import type { EnqueueOptions } from "./Options.ts"
import { currentJob } from "./UsageErrors.ts"

type Own<Payload> = Omit<EnqueueOptions<Payload>, "unique" | "id" | "onDuplicate"> & { readonly unique?: false }

/** The options of an enqueue. A `detached` child goes on when its parent is cancelled. */
export type ChildOptions<Payload = unknown> = Own<Payload> & Optional<{ detached: boolean }>

/** `each` gives the options of one child, which override the shared ones. */
export type ChildrenOptions<Payload = unknown> = ChildOptions<Payload> &
  Optional<{ each: (payload: Payload, index: number) => Own<Payload> }>

/** `Input` is a payload as a caller gives it. */
export interface ChildMethods<Input, Payload, Success, Error> {
  /** In a handler, runs one job as the step `name` and gives its result. The parent is suspended meanwhile. */
  child(
    name: string,
    payload: Input,
    options?: ChildOptions<Payload>
  ): Effect.Effect<Success, Error | EnqueueError | AwaitError, CurrentJob>

  /** With `mode: "result"`, gives every child's outcome instead of failing if one did not succeed. */
  children(
    name: string,
    payloads: Iterable<Input>,
    options: ChildrenOptions<Payload> & { readonly mode: "result" }
  ): Effect.Effect<ReadonlyArray<Result.Result<Success, Error | AwaitError>>, EnqueueError, CurrentJob>

  /** In a handler, runs many jobs as the step `name`, and gives their results in order once the last has ended. */
  children(
    name: string,
    payloads: Iterable<Input>,
    options?: ChildrenOptions<Payload>
  ): Effect.Effect<ReadonlyArray<Success>, Error | EnqueueError | AwaitError, CurrentJob>
}

type Each = (payload: unknown, index: number) => object

const Options = Schema.Struct({
  detached: Schema.optional(Schema.Boolean),
  mode: Schema.optional(Schema.Literal("result")),
  each: Schema.optional(callback<Each>())
})

const runAll = Effect.fnUntraced(function* (
  definition: Definition,
  method: string,
  name: string,
  payloads: Iterable<unknown>,
  { detached, each, mode, ...shared }: Readonly<Record<string, unknown>> = {}
) {
  const own = yield* Call.read(Options, `${method} options`, { detached, each, mode })
  if (!Predicate.isIterable(payloads) || Predicate.isString(payloads))
    return yield* Call.invalid(`${method}: Expected an array of payloads after the name`)
  const options = own.each ? (payload: unknown, n: number) => ({ ...shared, ...own.each?.(payload, n) }) : shared
  const request = { name, definition, payloads: [...payloads], options, detached: own.detached ?? false }
  const outcomes = yield* children(Call.coordinatorOf(yield* currentJob(method)), method, request)
  return own.mode === "result" ? outcomes : yield* Effect.forEach(outcomes, (outcome) => Effect.fromResult(outcome))
})

export const childMethods = <Input, Payload, Success, Error>(
  definition: Definition
): ChildMethods<Input, Payload, Success, Error> => {
  const methods: Record<keyof ChildMethods<Input, Payload, Success, Error>, unknown> = {
    child: (name: string, payload: unknown, options?: ChildOptions) =>
      Effect.map(runAll(definition, `${definition.type}.child`, name, [payload], options), ([result]) => result),
    children: (name: string, payloads: Iterable<unknown>, options?: ChildrenOptions) =>
      runAll(definition, `${definition.type}.children`, name, payloads, options)
  }
  // The definition's codecs were made from the schemas that these types come from.
  return methods as ChildMethods<Input, Payload, Success, Error>
}
