/**
 * What can happen to a schedule. These shapes are a stored format: add a field or an event, never change one. The encoded
 * side is what the log holds, and the decoded side what `Schedules.history` gives.
 */
import * as Schema from "effect/Schema"
import { Millis } from "../../Millis.ts"
import { Shown, Spec } from "./Spec.ts"

const Time = Schema.DateFromMillis

/** How one of a schedule's jobs ended. */
export const Outcome = Schema.Literals(["succeeded", "dead_letter", "cancelled"])
export type Outcome = typeof Outcome.Type

/** Why a tick made no job. */
const SkipReason = Schema.Literals(["missed", "overlap", "duplicate", "throttled", "quota", "too_soon"])

const visible = {
  /** `deployedAt` identifies the deploy that declares the schedule. It is `null` if it was set at run time. */
  Defined: { spec: Spec, deployedAt: Schema.NullOr(Time) },
  Paused: {},
  Resumed: {},
  /** `deployedAt` is present if a deploy removed the schedule by no longer declaring it. */
  Removed: { deployedAt: Schema.optionalKey(Time) },
  Fired: { tickAt: Time, jobId: Schema.String },
  Triggered: { jobId: Schema.String },
  /** Missed ticks are those from `tickAt` to `through`. `jobId` is the job that was in the way. */
  Skipped: {
    tickAt: Time,
    reason: SkipReason,
    through: Schema.optionalKey(Time),
    jobId: Schema.optionalKey(Schema.String),
    throttle: Schema.optionalKey(Schema.String)
  },
  /** `ranFor` is the length of the job's last run. */
  Ended: { jobId: Schema.String, outcome: Outcome, ranFor: Millis },
  /** A handler has moved the next tick. */
  Proposed: { jobId: Schema.String, nextAt: Time },
  /** No worker has the code that declares it. */
  Stalled: {},
  Faulted: { message: Schema.String, retryAt: Time }
} as const

const Event = Schema.TaggedUnion({
  ...visible,
  /** A newer deploy declares the same spec. */
  Confirmed: { deployedAt: Time },
  /** With `null`, its rule has no more ticks, or it is continuous and waits for its job to end. */
  Planned: { nextAt: Schema.NullOr(Time) },
  /** The custom rule has yet to give the tick that follows `after`. Ticks up to `coveredUntil` get no job. */
  RuleAwaited: { after: Time, coveredUntil: Time }
})

/** An event as the rules see it. */
export type Event = typeof Event.Encoded

const Visible = Schema.TaggedUnion({ ...visible, Defined: { ...visible.Defined, spec: Shown } })

/** The events that a history shows. The rest are bookkeeping. */
export const shown: ReadonlyArray<string> = Object.keys(visible)

/** An event as users see it. */
export const HistoryEntry = Schema.Union(
  Object.values(Visible.cases).map((event) => Schema.Struct({ ...event.fields, version: Schema.Int, at: Time }))
) as Schema.Codec<unknown, unknown> as Schema.Codec<HistoryEntry, unknown>
export type HistoryEntry = typeof Visible.Type & { readonly version: number; readonly at: Date }
