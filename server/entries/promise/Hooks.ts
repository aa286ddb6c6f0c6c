/** Hooks that are async functions. */
import * as Predicate from "effect/Predicate"
import { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import type * as EffectApi from "../api/Hooks.ts"
import { type Awaitable, callback, checked } from "./Caller.ts"
import { fromLayer, type Handler } from "./Handler.ts"
import { contextOf, type JobContext } from "./JobContext.ts"

/** The awaited job became a dead letter with its declared error, which is in `error`. */
export class JobFailed<Declared = unknown> extends Error {
  override readonly name = "JobFailed"
  readonly _tag = "JobFailed"
  /** The name of the job's type. */
  readonly jobType: string
  /** What the handler threw, as the `error` schema read it. */
  readonly error: Declared

  constructor(jobType: string, error: Declared, message: string) {
    super(message)
    this.jobType = jobType
    this.error = error
  }
}

/** `name` identifies the hook, so it must stay the same across deploys. `job` is the hook's own job. */
type Hook<Call> = (
  name: string,
  handler: (call: Call, job: JobContext) => Awaitable<unknown>,
  options?: EffectApi.HookOptions
) => Handler

/** Hooks, for `spoor.work`. Each call is a job of its own, so it runs at least once and cannot change the job. */
export interface Hooks<Payload, Result, Error> {
  /** Called after a job has succeeded. */
  readonly onSuccess: Hook<EffectApi.SuccessCall<Payload, Result>>
  /** Called after a run has failed or been lost, if the job will run again. */
  readonly onRetry: Hook<EffectApi.RetryCall<Payload, Error>>
  /** Called after a job has become a dead letter, for whatever reason. */
  readonly onDeadLetter: Hook<EffectApi.DeadLetterCall<Payload, Error>>
}

/** A hook gets the declared error itself. The `JobFailed` wrapper is only for throwing. */
const unwrapped = (call: object) =>
  Predicate.hasProperty(call, "error") && call.error instanceof JobFailed
    ? { ...call, error: call.error.error as unknown }
    : call

export const adapt = <Payload, Result, Error>(
  hooks: EffectApi.Hooks<unknown, unknown, unknown>
): Hooks<Payload, Result, Error> => {
  const hook =
    <Call>(moment: keyof typeof hooks): Hook<Call> =>
    (name, given, options) => {
      const handler = checked(given)
      const run = (call: object) =>
        CurrentJob.use((job) =>
          callback((signal, caller) => handler(unwrapped(call) as Call, contextOf(job, signal, caller)))
        )
      return fromLayer(hooks[moment](name, run, options))
    }
  return { onSuccess: hook("onSuccess"), onRetry: hook("onRetry"), onDeadLetter: hook("onDeadLetter") }
}
