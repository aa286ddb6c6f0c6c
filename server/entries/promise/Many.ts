/** `handleMany` for async functions. */
import * as Effect from "effect/Effect"
import type * as EffectJob from "../../engine/jobs/CurrentJob.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { Member } from "../../runtime/worker/BulkCall.ts"
import * as EffectApi from "../api/Many.ts"
import { type Awaitable, callback, Caller, checked } from "./Caller.ts"
import type { Durable } from "./Durable.ts"
import { fromLayer, type Handler } from "./Handler.ts"
import { contextOf, type JobContext } from "./JobContext.ts"

/** A job in a call. Its requests do not throw: they return an `Error`, which can stand for the job's result. */
export type ManyItemContext = Omit<JobContext, keyof Durable | "isSuspending" | "pool" | EffectApi.Request> & {
  readonly [Name in EffectApi.Request]: (...given: Parameters<JobContext[Name]>) => Error
}

/** One of the jobs that a `handleMany` function gets. */
export interface ManyItem<Payload = unknown> {
  readonly payload: Payload
  readonly job: ManyItemContext
}

/** The second argument of a `handleMany` function. */
export interface ManyContext extends EffectApi.ManyContext {
  /** Aborted once none of the call's jobs is running, as at their timeout or a shutdown. */
  readonly signal: AbortSignal
}

export const handleMany = <Payload>(
  definition: Definition,
  given: (items: ReadonlyArray<ManyItem<Payload>>, call: ManyContext) => Awaitable<unknown>,
  options: unknown
): Handler => {
  const run = checked(given)
  const layer = EffectApi.layerOf(
    definition,
    (members, call) => {
      const callers: Array<Caller> = []
      let hasEnded = false
      const jobOf = (member: Member) => {
        const caller = new Caller(member.context)
        if (hasEnded) caller.abandon()
        else callers.push(caller)
        // The wrappers return what the effects give, which for these requests is an `Error`.
        const job = EffectApi.notingRequests(member) as EffectJob.JobContext
        return contextOf(job, member.signal(), caller)
      }
      const items = members.map(
        (member) => EffectApi.lazyItem(member.payload, () => jobOf(member)) as ManyItem<Payload>
      )
      const end = Effect.sync(() => {
        hasEnded = true
        for (const caller of callers) caller.abandon()
      })
      return Effect.ensuring(
        callback((signal) => run(items, { ...call, signal })),
        end
      )
    },
    options
  )
  return fromLayer(layer)
}
