/** Steps, sleep, signals and children, for async code. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { InvalidStep } from "../../../shared/Errors.ts"
import { read } from "../../../shared/Input.ts"
import { CurrentJob, type JobContext } from "../../engine/jobs/CurrentJob.ts"
import { Unseen } from "../../features/steps/Calls.ts"
import type { ChildOptions, ChildrenOptions } from "../api/Children.ts"
import type { Optional } from "../api/Optional.ts"
import { ambientCaller, type Awaitable, callback } from "./Caller.ts"
import { type Input, type JobType, type Output, type Schema, toEffectJob } from "./JobType.ts"
import { runWith } from "./Promised.ts"
import * as Standard from "./Standard.ts"

/** `Promise.race` does not stop its losers. Abort them, or a `receive` that has lost would still take a signal. */
type Abortable = Optional<{ signal: AbortSignal }>

/**
 * The calls whose outcomes are stored in the step journal. Each time the job resumes, the handler runs from the top and
 * gets the stored outcomes back. When the job is suspended their promises never settle, so no `catch` or `finally`
 * runs.
 */
export interface Durable {
  /** Runs `work` and stores its result, which later runs get without running it. One that is cut off runs again. */
  readonly step: <S extends Schema>(
    name: string,
    schema: S,
    work: (signal: AbortSignal) => Awaitable<Input<S>>,
    options?: Optional<{ timeout: Duration.Input }>
  ) => Promise<Output<S>>
  /** Suspends the job for a time. It holds no worker meanwhile, and spends no attempt. */
  readonly sleep: (name: string, duration: Duration.Input, options?: Abortable) => Promise<void>
  /** Takes the oldest signal of this name, and suspends the job until there is one. It may be called many times. */
  readonly receive: <S extends Schema>(
    name: string,
    schema: S,
    options?: Abortable & Optional<{ timeout: Duration.Input }>
  ) => Promise<Output<S>>
  /** Runs one job as the step `name` and gives its result. The parent is suspended meanwhile. */
  readonly child: <Payload extends Schema, Success extends Schema>(
    name: string,
    type: JobType<Payload, Success>,
    payload: Input<Payload>,
    options?: ChildOptions<Output<Payload>>
  ) => Promise<Output<Success>>
  /** Runs many jobs as the step `name`, and gives their results in order once the last has ended. */
  readonly children: <Payload extends Schema, Success extends Schema>(
    name: string,
    type: JobType<Payload, Success>,
    payloads: Iterable<Input<Payload>>,
    options?: ChildrenOptions<Output<Payload>>
  ) => Promise<ReadonlyArray<Output<Success>>>
  /** Like `children`, but gives every child's outcome instead of rejecting if one did not succeed. */
  readonly childrenSettled: <Payload extends Schema, Success extends Schema>(
    name: string,
    type: JobType<Payload, Success>,
    payloads: Iterable<Input<Payload>>,
    options?: ChildrenOptions<Output<Payload>>
  ) => Promise<ReadonlyArray<PromiseSettledResult<Output<Success>>>>
}

const schemaOf = (method: string, schema: Schema) =>
  Standard.toSchema(
    Result.getOrThrowWith(read(Standard.Standard, method, schema), ({ message }) => new InvalidStep({ message }))
  )

const settled = (result: Result.Result<unknown, unknown>): PromiseSettledResult<unknown> =>
  Result.isSuccess(result)
    ? { status: "fulfilled", value: result.success }
    : { status: "rejected", reason: result.failure }

/** Inside a step's function, the step's context, which lets a nested durable call be refused. Otherwise `context`. */
export const innermost = <R>(job: JobContext, context: Context.Context<R>): Context.Context<R> => {
  const ambient = ambientCaller()?.context
  return ambient && Context.getOrUndefined(ambient, CurrentJob) === job ? (ambient as Context.Context<R>) : context
}

/** `signal` and `context` are those of the run. */
export const durable = (job: JobContext, signal: AbortSignal, context: Context.Context<CurrentJob>): Durable => {
  const run = <A>(call: () => Effect.Effect<A, unknown, CurrentJob>, ownSignal?: AbortSignal) => {
    const services = Context.add(innermost(job, context), Unseen, true)
    return runWith(services, Effect.suspend(call), ownSignal ? AbortSignal.any([signal, ownSignal]) : signal).catch(
      (error: unknown) => (job.isSuspending() ? new Promise<never>(() => {}) : Promise.reject(error))
    )
  }
  return {
    step: (name, schema, work, options) =>
      run(() =>
        job.step(
          name,
          schemaOf("job.step", schema),
          callback((own) => work(own)),
          options
        )
      ),
    sleep: (name, duration, options) => run(() => job.sleep(name, duration), options?.signal),
    receive: (name, schema, { signal: ownSignal, ...options } = {}) =>
      run(() => job.receive(name, schemaOf("job.receive", schema), options), ownSignal),
    child: (name, type, payload, options) => run(() => toEffectJob(type).child(name, payload, options)),
    children: (name, type, payloads, options) => run(() => toEffectJob(type).children(name, payloads, options)),
    childrenSettled: (name, type, payloads, options) =>
      run(() =>
        Effect.map(toEffectJob(type).children(name, payloads, { ...options, mode: "result" }), (all) =>
          all.map(settled)
        )
      )
  }
}
