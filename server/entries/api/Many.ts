/** `handleMany`: its options, what its function gets, and its layer. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Scope from "effect/Scope"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Grouping from "../../../shared/features/calls/Grouping.ts"
import * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as Input from "../../../shared/Input.ts"
import { addRules, Throttles } from "../../engine/controls/Declare.ts"
import type { CurrentJob, Durable, JobContext } from "../../engine/jobs/CurrentJob.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { Callee, Member } from "../../runtime/worker/BulkCall.ts"
import type { Host } from "../../runtime/worker/Run.ts"
import { Registry } from "./Handler.ts"
import type { OneOrMore, Optional } from "./Optional.ts"
import * as Reload from "./Reload.ts"
import { type HandlerRegistry, host } from "./Spoor.ts"
import { RemoteSlots } from "./Threads.ts"
import type { Key, Throttle } from "./Throttle.ts"
import { effectFunction } from "./UsageErrors.ts"

/** The options of `handleMany`. */
export type ManyOptions<Payload = unknown> = {
  /** The most jobs in one call, up to 1,000. */
  readonly size: number
} & Optional<{
  /** How long a job that is due waits for others to fill its call. Default: not at all. */
  wait: Duration.Input
  /** Only jobs with the same key share a call. */
  key: Key<Payload>
  /** Throttles that count calls. Those of the job type count jobs. */
  throttle: OneOrMore<Throttle<Payload>>
}>

/** The methods by which a job asks for an outcome. */
const REQUESTS = ["failPermanently", "retryAfter", "snooze", "holdThrottle"] as const
export type Request = (typeof REQUESTS)[number]

/** A job in a call. Its requests do not stop the call: they give an `Error`, which can stand for the job's result. */
export type ManyItemContext = Omit<JobContext, keyof Durable | "isSuspending" | Request> & {
  readonly [Name in Request]: (...given: Parameters<JobContext[Name]>) => Effect.Effect<Error, unknown>
} & {
  /** Runs an effect as a part of this job, so that its log lines, spans and enqueues are the job's. */
  readonly within: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, Exclude<R, CurrentJob>>
}

/** One of the jobs that a `handleMany` function gets. */
export interface ManyItem<Payload = unknown> {
  readonly payload: Payload
  readonly job: ManyItemContext
}

/** The second argument of a `handleMany` function. */
export interface ManyContext {
  /** The id that the `Started` events of its jobs have. */
  readonly id: string
  /** The `key` that its jobs share, if there is one. */
  readonly key: string | undefined
}

/** A result or an `Error` for each job, in order, or one `Error` for all. Jobs without a result's schema need none. */
export type Results<Success> = ReadonlyArray<Success | Error> | Error | (undefined extends Success ? void : never)

const Options = Schema.Struct({
  size: Input.int(1, Grouping.MAX_SIZE),
  wait: Schema.optional(Input.millis(0, 86_400_000)),
  key: Schema.optional(Attachment.KeySource),
  throttle: Schema.optional(Throttles)
})

/** The job's context, in which a request such as `snooze` gives its `Error` and does not end the call. */
export const notingRequests = ({ asked, job }: Member): Omit<ManyItemContext, "within"> => {
  const noting = (name: Request) => {
    const ask = job[name] as (...given: ReadonlyArray<unknown>) => Effect.Effect<never, unknown>
    return (...given: ReadonlyArray<unknown>) =>
      Effect.catchCause(ask(...given), (cause) => {
        const error = asked(name)
        return error === undefined ? Effect.failCause(cause) : Effect.succeed(error)
      })
  }
  return {
    ...job,
    ...(Object.fromEntries(REQUESTS.map((name) => [name, noting(name)])) as Pick<ManyItemContext, Request>)
  }
}

/** An item whose `job` is made when it is first read, since most functions read only payloads. */
export const lazyItem = <Job>(payload: unknown, make: () => Job): { readonly payload: unknown; readonly job: Job } => {
  let job: Job | undefined
  return {
    payload,
    get job() {
      return (job ??= make())
    }
  }
}

/** The layer for a function of a call's members. Throws if the options are invalid, as the user's module loads. */
export const layerOf = (
  definition: Definition,
  callee: Callee,
  given: unknown
): Layer.Layer<never, InvalidInput, HandlerRegistry> => {
  const root = `${definition.type}.handleMany`
  const { key, size, throttle: throttles = [], wait = 0 } = Result.getOrThrow(Input.read(Options, root, given))
  if (definition.transactional)
    throw new InvalidInput({
      message: `${root}: A transactional job has a transaction to itself, so it cannot share a call`
    })
  Result.getOrThrow(addRules(new Map(), throttles))
  for (const throttle of throttles) {
    const reason = Grouping.rejectionOf(throttle, definition.throttles)
    if (reason !== undefined)
      throw new InvalidInput({ message: `${root}.throttle: ${throttle.name} cannot count calls, since ${reason}` })
  }
  const current = Reload.warnIfStale(definition.type, callee)

  return Layer.effectDiscard(
    Effect.gen(function* () {
      if ((yield* RemoteSlots) !== undefined)
        return yield* new InvalidInput({
          message: `${root}: Calls are gathered in the database, which a remote worker lacks`
        })
      const { client } = yield* host as Effect.Effect<Host>
      yield* Effect.fromResult(addRules(client.throttles, throttles))
      // Loaded here, so that a process that only enqueues does not pay for it.
      const { joining } = yield* Effect.promise(() => import("../../runtime/worker/BulkCall.ts"))
      yield* Registry.use((add) => add({ ...definition, calls: { size, wait, key, throttles } }, joining(current)))
    })
  )
}

type Run = (items: ReadonlyArray<ManyItem>, call: ManyContext) => Effect.Effect<unknown, unknown, Scope.Scope>

const within =
  (context: Context.Context<never>): ManyItemContext["within"] =>
  (effect) =>
    Effect.provideContext(effect, Context.omit(Scope.Scope)(context) as Context.Context<CurrentJob>)

/** `handleMany` of the Effect API. */
export const manyLayer = (
  definition: Definition,
  given: unknown,
  options: unknown
): Layer.Layer<never, InvalidInput, HandlerRegistry> => {
  const run = Result.getOrThrow(Input.read(effectFunction<Run>(), `${definition.type}.handleMany`, given))
  const itemOf = (member: Member) =>
    lazyItem(member.payload, () => ({ ...notingRequests(member), within: within(member.context) }))
  return layerOf(definition, (members, call) => run(members.map(itemOf), call), options)
}
