/** The argument of a hook. It is the payload of the hook's job, and so a stored format. */
import * as Schema from "effect/Schema"
import { type Event } from "../../engine/jobs/Event.ts"
import { StoredFailure } from "../../engine/jobs/Failure.ts"
import * as Meaning from "../../engine/jobs/Meaning.ts"
import { DeathReason } from "../../engine/jobs/State.ts"

/** The queue of hooks' jobs, which every worker serves. */
export const QUEUE = "@hooks"

/** A worker's queues as users see them, without the hooks' queue. `null` is every queue. */
export const withoutHooks = (queues: ReadonlyArray<string> | null): ReadonlyArray<string> | null =>
  queues?.filter((queue) => queue !== QUEUE) ?? null

export type Moment = NonNullable<Meaning.Meaning["hook"]>

/** Whether a job type is a hook's, as `@onRetry:log` and `@ChargeOrder.onSuccess:receipt` are. */
export const isHookType = (type: string): boolean => /^@(.*\.)?on(Success|Retry|DeadLetter):/s.test(type)

const calling = (moment: Moment) => Meaning.where(({ hook }) => hook === moment)

/** The events that may call each kind of hook. */
export const triggers: Readonly<Record<Moment, ReadonlyArray<Meaning.Tag>>> = {
  onSuccess: calling("onSuccess"),
  onRetry: calling("onRetry"),
  onDeadLetter: calling("onDeadLetter")
}

const optional = Schema.optionalKey

/** Users' values are kept as JSON text, so that no limit on nesting can refuse a call. Encrypted ones stay so. */
export const Call = Schema.Struct({
  jobId: Schema.String,
  type: Schema.String,
  queue: Schema.String,
  attempt: Schema.Int,
  at: Schema.DateFromMillis,
  /** Absent if it is too large to be stored beside the rest. */
  payload: optional(Schema.String),
  /** The parent whose result is the payload, if that is encrypted. */
  source: optional(Schema.String),
  result: optional(Schema.String),
  failure: optional(StoredFailure),
  error: optional(Schema.String),
  retryAt: optional(Schema.DateFromMillis),
  reason: optional(DeathReason)
})
export type Call = typeof Call.Encoded

/** An event, with those that were recorded just before and after it in the same transaction. */
export interface EventInContext {
  readonly event: Event
  readonly at: number
  readonly before: Event | undefined
  readonly after: string | undefined
}

const failureIn = (event: Event | undefined): Pick<Call, "failure" | "error"> => {
  if (event?._tag === "Rejected") return { failure: event.failure }
  if (event?._tag !== "Failed") return {}
  return { failure: event.failure, ...(event.error !== undefined && { error: event.error }) }
}

/** What an event adds to a call, or `undefined` if it calls no hook. A run that was lost is retried at once. */
export const details = ({ after, at, before, event }: EventInContext): Partial<Call> | undefined => {
  switch (event._tag) {
    case "Succeeded":
      return event.result === undefined ? {} : { result: event.result }
    case "Failed":
      return event.retryAt === undefined ? undefined : { ...failureIn(event), retryAt: event.retryAt }
    case "Lost":
      return after === "DeadLettered" || after === "Cancelled" ? undefined : { retryAt: at }
    case "DeadLettered":
      return { ...failureIn(before), reason: event.reason }
    default:
      return undefined
  }
}
