/** Middleware written as async functions. */
import type * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { EnqueueRefused } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as EffectApi from "../../engine/jobs/Middleware.ts"
import { type Awaitable, callback } from "./Caller.ts"
import { connectionOf, contextOf, type JobContext } from "./JobContext.ts"
import { runWith } from "./Promised.ts"

/** Code that runs around enqueues and handlers. The first in a list is the outermost. */
export interface Middleware<Payload = unknown> {
  /** Wraps one `enqueue` or `enqueueAll`, and gives what `next` gives. Throw `EnqueueRefused` to store nothing. */
  enqueue?<A>(
    next: () => Promise<A>,
    request: {
      readonly type: string
      readonly project: string
      readonly payloads: ReadonlyArray<Payload>
      /** A connection whose calls have this enqueue's transaction and project. */
      readonly spoor: JobContext["spoor"]
    }
  ): Awaitable<A>
  /** Wraps one run of a handler. What it gives or throws is the run's outcome. */
  handler?(next: () => Promise<unknown>, payload: Payload, job: JobContext): Awaitable<unknown>
}

const adaptOne = (middleware: Middleware): EffectApi.Middleware => {
  const [enqueue, handler] = [middleware.enqueue?.bind(middleware), middleware.handler?.bind(middleware)]
  return {
    ...(enqueue && {
      enqueue: <A, E>(next: Effect.Effect<A, E>, request: Omit<Parameters<typeof enqueue>[1], "spoor">) =>
        callback((signal, caller) =>
          enqueue(() => runWith(caller.context, next, signal), {
            ...request,
            // A getter, because the Effect API can enqueue these job types in a flow too, and has no such connection.
            get spoor() {
              return connectionOf(caller)
            }
          })
        ) as Effect.Effect<A, E | EnqueueRefused>
    }),
    ...(handler && {
      handler: (next, payload, job) =>
        callback((signal, caller) =>
          handler(() => runWith(caller.context, next, signal), payload, contextOf(job, signal, caller))
        )
    })
  }
}

/** The `middleware` option as the Effect API takes it. Throws if it is no such list. */
export const adapt = (root: string, given: unknown): ReadonlyArray<EffectApi.Middleware> =>
  (Result.getOrThrow(Input.read(EffectApi.List, root, given ?? [])) as ReadonlyArray<object>).map(adaptOne)
