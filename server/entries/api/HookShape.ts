/** The types of hooks. */
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type { Failure } from "../../../shared/engine/jobs/Failure.ts"
import type { DeathReason } from "../../../shared/engine/jobs/State.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import type { Optional } from "./Optional.ts"
import type { OptionsIn } from "./Options.ts"
import type { Spoor } from "./Spoor.ts"

interface Call<Payload> {
  readonly jobId: string
  readonly type: string
  readonly queue: string
  readonly payload: Payload
  /** The job's latest attempt, or 0 if it never ran. */
  readonly attempt: number
  /** When it happened, however much later the hook runs. */
  readonly at: Date
}

interface FailedCall<Payload, Error> extends Call<Payload> {
  /** `null` if no handler failed: its process died, say, or its deadline passed. */
  readonly failure: Failure | null
  /** The job's declared error, if that is what it failed with. */
  readonly error: Error | undefined
}

/** What `onSuccess` is told. */
export type SuccessCall<Payload, Result> = Call<Payload> & { readonly result: Result }

/** What `onRetry` is told. */
export type RetryCall<Payload, Error> = FailedCall<Payload, Error> & { readonly retryAt: Date }

/** What `onDeadLetter` is told. */
export type DeadLetterCall<Payload, Error> = FailedCall<Payload, Error> & { readonly reason: DeathReason }

/** The settings of a hook's jobs. They have 10 attempts unless `maxAttempts` says otherwise. */
export type HookOptions = OptionsIn<"hook"> & Optional<{ transactional: boolean }>

/** The name tells a hook from others, also across deploys. */
type Arguments<Told, R> = [
  name: string,
  handler: (call: Told) => Effect.Effect<unknown, unknown, R>,
  options?: HookOptions
]

/** It belongs beside a worker, as a handler's layer does. */
type HookLayer<R> = Layer.Layer<never, InvalidInput | SqlError, Spoor | Exclude<R, Scope.Scope | CurrentJob>>

/** The hooks of a job type. Each call is a job of its own, so it runs at least once and cannot change the job. */
export interface Hooks<Payload, Result, Error> {
  /** Called after a job has succeeded. */
  onSuccess<R = never>(...args: Arguments<SuccessCall<Payload, Result>, R>): HookLayer<R>
  /** Called after a run has failed or been lost, if the job will run again. */
  onRetry<R = never>(...args: Arguments<RetryCall<Payload, Error>, R>): HookLayer<R>
  /** Called after a job has become a dead letter, for whatever reason. */
  onDeadLetter<R = never>(...args: Arguments<DeadLetterCall<Payload, Error>, R>): HookLayer<R>
}
