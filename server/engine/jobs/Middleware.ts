import type * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { EnqueueRefused } from "../../../shared/Errors.ts"
import type { JobContext } from "./CurrentJob.ts"

/** Code that runs around enqueues and handlers. The first in a list is the outermost. */
export interface Middleware<Payload = unknown> {
  /** Wraps one `enqueue` or `enqueueAll`. Fail with `EnqueueRefused` to store nothing. */
  readonly enqueue?: <A, E>(
    next: Effect.Effect<A, E>,
    request: { readonly type: string; readonly project: string; readonly payloads: ReadonlyArray<Payload> }
  ) => Effect.Effect<A, E | EnqueueRefused>
  /** Wraps one run of a handler. What it succeeds or fails with is the run's outcome. */
  readonly handler?: (
    next: Effect.Effect<unknown, unknown>,
    payload: Payload,
    job: JobContext
  ) => Effect.Effect<unknown, unknown>
}

/** Wraps an enqueue in a list of middleware. */
export const around = <A, E>(
  list: ReadonlyArray<Middleware>,
  request: Parameters<NonNullable<Middleware["enqueue"]>>[1],
  write: Effect.Effect<A, E>
): Effect.Effect<A, E | EnqueueRefused> =>
  list.reduceRight<Effect.Effect<A, E | EnqueueRefused>>((next, one) => one.enqueue?.(next, request) ?? next, write)

const isHook = (hook: unknown) => hook === undefined || Predicate.isFunction(hook)

const isMiddleware = (input: unknown): input is Middleware =>
  Predicate.isObject(input) &&
  isHook(input.enqueue) &&
  isHook(input.handler) &&
  (input.enqueue ?? input.handler) !== undefined

/** Validates a list of middleware. Items are not copied, since they may be instances of a class. */
export const List: Schema.ConstraintCodec<ReadonlyArray<Middleware>, unknown> = Schema.Array(
  Schema.declare(isMiddleware, { expected: "an object with an enqueue or a handler function" })
)
