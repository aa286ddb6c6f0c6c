/** The things that happen to jobs and that metrics count. The `event` filter uses them to list a figure's jobs. */
import * as Schema from "effect/Schema"
import * as Meaning from "../../engine/jobs/Meaning.ts"
import * as Tally from "../metrics/Tally.ts"

/**
 * `failed` and `lost` are of one run, after which the job may have succeeded. `handler_failed` is a failure that a
 * circuit counts: any but a payload that does not fit. `run_ended` is the end of a run, whatever its outcome, and
 * `woken` is a job's turn after a wait at a throttle.
 */
export const Occurrence = Schema.Literals([
  "started",
  "succeeded",
  "failed",
  "handler_failed",
  "lost",
  "dead_lettered",
  "cancelled",
  "run_ended",
  "woken"
])
export type Occurrence = typeof Occurrence.Type

interface Definition {
  /** The events that record it. */
  readonly tags: ReadonlyArray<Meaning.Tag>
  /** The kind of bucket that counts it, if any. */
  readonly subject: "type" | "throttle" | null
  readonly countIn: (tally: Tally.Tally) => number
}

const counter = (tag: Meaning.Tag, subject: Definition["subject"], name: string): Definition => ({
  tags: [tag],
  subject,
  countIn: (tally) => tally[name] ?? 0
})

export const definitions: Readonly<Record<Occurrence, Definition>> = {
  started: counter("Started", "throttle", "starts"),
  succeeded: counter("Succeeded", "type", "succeeded"),
  failed: counter("Failed", "type", "failed"),
  handler_failed: { tags: ["Failed"], subject: null, countIn: () => 0 },
  lost: counter("Lost", "type", "lost"),
  dead_lettered: counter("DeadLettered", "type", "deadLettered"),
  cancelled: counter("Cancelled", "type", "cancelled"),
  run_ended: { tags: Meaning.having("endsRun"), subject: "type", countIn: (tally) => Tally.size(tally, "run") },
  woken: counter("Woken", "throttle", "waited")
}

/** A job's relation to a throttle: it holds a permit, it is in the wait queue, or the throttle applies to it. */
export const ThrottleRole = Schema.Literals(["holding", "waiting", "subject"])
export type ThrottleRole = typeof ThrottleRole.Type
