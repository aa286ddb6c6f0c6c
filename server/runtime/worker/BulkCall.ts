/**
 * One call of a `handleMany` function. Each of its jobs is an actor like any other, with its own middleware, timeout,
 * log and span, whose handler only joins the call and waits for its share of the result.
 *
 * The function is called once every job has joined or ended, and is interrupted once no job waits for it. Outcomes are
 * held back until it has ended, so that no job is retried and no permit is freed while it may still be at work.
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import * as References from "effect/References"
import type * as Scope from "effect/Scope"
import * as Tracer from "effect/Tracer"
import { types } from "node:util"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Text from "../../../shared/Text.ts"
import { CurrentProject } from "../../engine/jobs/Client.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import { sensitivityOf } from "../../engine/jobs/Definition.ts"
import * as Tracing from "../../engine/telemetry/Tracing.ts"
import { Actor } from "./Actor.ts"
import { type Attempt, type Ending, invalid, type RunEnvironment } from "./Attempt.ts"
import { inCleanContext } from "./CleanContext.ts"
import type { Gathered } from "./Gatherer.ts"
import type { Handler } from "./Handlers.ts"
import type { Sink } from "./OutputWriter.ts"

/** A job that has joined its call. */
export interface Member {
  readonly payload: unknown
  readonly job: JobContext
  /** The services of the job's own fiber. */
  readonly context: Context.Context<never>
  /** An `Error` that stands for the outcome that the job has asked for, such as a snooze, if it has asked for one. */
  readonly asked: (method: string) => Error | undefined
  /** Aborted if the job stops waiting for the call. It is made when it is first asked for. */
  readonly signal: () => AbortSignal
}

export type Callee = (
  members: ReadonlyArray<Member>,
  call: Pick<Gathered, "id" | "key">
) => Effect.Effect<unknown, unknown, Scope.Scope>

interface Seat extends Member {
  readonly resume: (share: Effect.Effect<unknown, unknown>) => void
}

/** Gives the running job's handler the way into its call. */
class Join extends Context.Service<
  Join,
  (callee: Callee, payload: unknown, job: JobContext) => Effect.Effect<unknown, unknown>
>()("spoor/calls/Join") {}

/** The handler of each job whose calls go to `callee`. */
export const joining =
  (callee: Callee): Handler["run"] =>
  (payload, job) =>
    Effect.contextWith((context: Context.Context<never>) => Context.getUnsafe(context, Join)(callee, payload, job))

const isError = (value: unknown) => value instanceof Error || types.isNativeError(value)

/** Like any invalid result it is not retried, since the work may well have been done. */
const wrongShape = ({ run }: Attempt, returned: unknown, count: number) => {
  const got = Array.isArray(returned) ? Text.plural(returned.length, "result") : "something that is not an array"
  const message = `${run.spec.type}.handleMany returned ${got} for ${Text.plural(count, "job")}. Return nothing, or an array with a result or an Error for each job`
  return invalid(run, "invalid_result")({ message })
}

/** The run that each request's `Error` came from. */
const askers = new WeakMap<object, Attempt>()

const standingFor = (attempt: Attempt, method: string) => {
  const { requested, run } = attempt
  const cause = requested !== undefined && "error" in requested ? { cause: requested.error } : {}
  const error = new Error(`Job ${run.id} of the same call has called ${method}`, cause)
  askers.set(error, attempt)
  return error
}

/**
 * Ends a job with an error. That of another job's hold spends no attempt, since the partner has refused them both. The
 * job shares the hold, unless it has another key of that throttle, which stays open.
 */
const failWith = (attempt: Attempt, cause: Cause.Cause<unknown>) => {
  const asker = askers.get(Cause.squash(cause) as object)
  const hold = asker?.requested !== undefined && "hold" in asker.requested ? asker.requested.hold : undefined
  if (asker === undefined || hold === undefined) return Effect.failCause(cause)
  const keysOf = ({ run }: Attempt) => run.gates?.filter((key) => ThrottleKey.parse(key).name === hold.name).join("\0")
  attempt.requested = { snooze: 0, ...((hold.callKeys !== undefined || keysOf(attempt) === keysOf(asker)) && { hold }) }
  return Effect.void
}

/** What the function's end means for the `n`th of `count` jobs. */
const shareOf = (attempt: Attempt, exit: Exit.Exit<unknown, unknown>, n: number, count: number) => {
  // `work` turns this into what the job has asked for, whatever became of the others.
  if (attempt.requested !== undefined) return Effect.void
  if (Exit.isFailure(exit)) return failWith(attempt, exit.cause)
  const { value } = exit
  if (value === undefined) return exit
  if (isError(value)) return failWith(attempt, Cause.fail(value))
  if (!Array.isArray(value) || value.length !== count) return Effect.fail(wrongShape(attempt, value, count))
  const share: unknown = value[n]
  return isError(share) ? failWith(attempt, Cause.fail(share)) : Effect.succeed(share)
}

export class BulkCall {
  readonly actors: ReadonlyArray<Actor>
  readonly #call: Gathered
  readonly #handler: Handler
  readonly #project: string
  readonly #record: (actor: Actor, ending: Ending) => void
  /** The jobs that have neither joined nor ended. */
  readonly #expected: Set<Attempt>
  readonly #seats = new Map<Attempt, Seat>()
  readonly #cancelled = new Set<string>()
  #held: Array<readonly [Actor, Ending]> = []
  #callee: Callee | undefined
  #fiber: Fiber.Fiber<unknown, unknown> | undefined
  #hasEnded = false

  constructor(
    call: Gathered,
    handler: Handler,
    base: RunEnvironment,
    sink: Sink,
    record: (actor: Actor, ending: Ending) => void
  ) {
    const environment: RunEnvironment = {
      ...base,
      perform: (attempt, job) =>
        Effect.provideService(base.perform(attempt, job), Join, (...given) => this.#join(attempt, ...given)),
      callKeys: () => call.runs.flatMap(({ gates }) => gates ?? []),
      callRuns: call.runs,
      coordinate: () => "in handleMany, whose jobs share one call"
    }
    this.actors = call.runs.map((run) => new Actor({ environment, handler, run }, sink))
    this.#expected = new Set(this.actors.map(({ attempt }) => attempt))
    this.#call = call
    this.#handler = handler
    this.#project = base.project
    this.#record = record
  }

  /** Says that a job is about to be stopped by a cancel. */
  cancel(job: string): void {
    this.#cancelled.add(job)
  }

  /**
   * Takes the outcome of one of its actors, and holds it back until the function has ended. A job that was cancelled or
   * has passed its deadline is never retried, so it is recorded at once unless that would free a permit.
   */
  readonly ended = (actor: Actor, ending: Ending): void => {
    const { gates, id, spec, timeLeft } = actor.attempt.run
    const isTooLate = (timeLeft ?? Infinity) < spec.timeout && ending !== "recorded" && ending._tag === "Fail"
    const isFinal = this.#cancelled.has(id) || (isTooLate && ending.failure.kind === "timeout")
    // The jobs that still wait keep the call's slot.
    if (this.#hasEnded || (isFinal && gates === undefined && this.#seats.size > 0)) this.#record(actor, ending)
    else this.#held.push([actor, ending])
    this.#arrived(actor.attempt)
  }

  #join(attempt: Attempt, callee: Callee, payload: unknown, job: JobContext): Effect.Effect<unknown, unknown> {
    return Effect.contextWith((context: Context.Context<never>) =>
      Effect.callback<unknown, unknown>((resume) => {
        if (!this.#expected.has(attempt)) {
          const message = "Middleware called next twice, but a job of handleMany joins one call in each run"
          return resume(Effect.fail(new InvalidInput({ message })))
        }
        let controller: AbortController | undefined
        let hasLeft = false
        const signal = () =>
          hasLeft && !controller ? AbortSignal.abort() : (controller ??= new AbortController()).signal
        const asked = (method: string) => attempt.requested && standingFor(attempt, method)
        this.#seats.set(attempt, { payload, job, context, asked, signal, resume })
        this.#callee = callee
        this.#arrived(attempt)
        return Effect.sync(() => {
          hasLeft = true
          this.#seats.delete(attempt)
          controller?.abort()
          if (this.#seats.size === 0) this.#fiber?.interruptUnsafe()
        })
      })
    )
  }

  #arrived(attempt: Attempt): void {
    if (!this.#expected.delete(attempt) || this.#expected.size > 0) return
    const seated = this.actors.flatMap((actor) => {
      const seat = this.#seats.get(actor.attempt)
      return seat === undefined ? [] : { seat, attempt: actor.attempt }
    })
    if (this.#callee === undefined || seated.length === 0) return this.#end()

    const members = seated.map(({ seat }) => seat)
    this.#fiber = Effect.runForkWith(this.#context())(inCleanContext(this.#run(this.#callee, members)))
    this.#fiber.addObserver((exit) => {
      this.#end()
      for (const [n, one] of seated.entries())
        if (this.#seats.delete(one.attempt)) one.seat.resume(shareOf(one.attempt, exit, n, seated.length))
    })
  }

  #context(): Context.Context<never> {
    const { context } = this.#handler
    const annotations = { ...Context.get(context, References.CurrentLogAnnotations), call: this.#call.id }
    const own = Context.add(
      Context.add(context, CurrentProject, this.#project),
      References.CurrentLogAnnotations,
      annotations
    )
    return Tracing.traceable(own) ?? own
  }

  #run(callee: Callee, members: ReadonlyArray<Member>): Effect.Effect<unknown, unknown> {
    const { id, key, runs } = this.#call
    const call = Effect.scoped(Effect.suspend(() => callee(members, { id, key })))
    const links = members.flatMap(({ context }) => {
      const span = Context.getOrUndefined(context, Tracer.ParentSpan)
      return span === undefined ? [] : { span, attributes: {} }
    })
    if (links.length === 0) return call
    const attributes = {
      ...Tracing.ofOperation("process", this.#project),
      ...Tracing.ofJobs(runs),
      "messaging.batch.message_count": members.length,
      "spoor.call.id": id
    }
    const inSpan = Effect.withSpan(Tracing.nameOf(attributes), { kind: "consumer", root: true, links, attributes })
    const isSensitive = sensitivityOf(this.#handler.definition) ?? runs.some(({ spec }) => spec.sensitive)
    if (isSensitive === false) return inSpan(call)
    // The error may quote any of the payloads, so this span gets none of its text. Each job's own has it, scrubbed.
    let thrown: Cause.Cause<unknown> = Cause.empty
    const discreet = Effect.catchCause(call, (cause): Effect.Effect<never, unknown> => {
      thrown = cause
      return Cause.hasInterruptsOnly(cause) ? Effect.failCause(cause) : Effect.fail(new Error(Text.MASK))
    })
    return Effect.catch(inSpan(discreet), () => Effect.failCause(thrown))
  }

  #end(): void {
    this.#hasEnded = true
    this.#fiber = undefined
    for (const [actor, ending] of this.#held) this.#record(actor, ending)
    this.#held = []
  }
}
