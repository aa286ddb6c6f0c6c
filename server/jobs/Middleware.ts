import type * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { EnqueueRefused } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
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

/** Checks the shape of a list of middleware. */
export const List: Schema.ConstraintCodec<ReadonlyArray<Middleware>, unknown> = Schema.Array(
  Schema.Struct({
    enqueue: Schema.optionalKey(Input.callback<NonNullable<Middleware["enqueue"]>>()),
    handler: Schema.optionalKey(Input.callback<NonNullable<Middleware["handler"]>>())
  })
)
