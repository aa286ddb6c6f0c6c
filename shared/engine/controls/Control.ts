import * as Equal from "effect/Equal"
import * as Predicate from "effect/Predicate"
/**
 * A control is what deploys and operators have set for a throttle, a queue, a job type, a worker or a worker group.
 * Each is a stream of the same few events. These shapes are a stored format.
 */
import * as Struct from "effect/Struct"
import type * as Message from "../../features/actors/Message.ts"
import type * as Grouping from "../../features/calls/Grouping.ts"
import * as Sensitivity from "../../features/privacy/Sensitivity.ts"
import type * as Attachment from "../../features/throttles/Attachment.ts"
import * as Json from "../../Json.ts"
import type * as Retention from "../../Retention.ts"
import type * as Settings from "../jobs/Settings.ts"
import type { Override, Rule } from "../throttles/Rule.ts"

/** What code declares, for each kind of control. */
export interface Definitions {
  readonly throttle: Rule
  readonly queue: {
    readonly concurrency?: number | undefined
    readonly throttles: ReadonlyArray<Attachment.Stored>
  }
  readonly job_type: {
    readonly displayName?: string | undefined
    readonly description?: string | undefined
    readonly settings: Settings.OfType
    /** The JSON Schema of its payload, as text, since only the dashboard reads it. */
    readonly payloadSchema?: string | undefined
    /** The message that it is subscribed to. */
    readonly message?: string | undefined
    readonly concurrency?: number | undefined
    readonly autoPause?: number | undefined
    readonly sensitive?: Sensitivity.Sensitivity | undefined
    /** Present if it has the option `sensitive`, and not only `Redacted` fields. */
    readonly optedIn?: true | undefined
    /** Present if it is a message of an actor type. */
    readonly actor?: Message.Registered | undefined
    readonly retention?: Retention.OfType | undefined
    /** Present if its handler takes many jobs in one call. */
    readonly calls?: Grouping.Stored | undefined
    readonly throttles: ReadonlyArray<Attachment.Stored>
  }
  readonly worker: never
  readonly group: never
}

export type Kind = keyof Definitions

export const kinds: ReadonlyArray<Kind> = ["throttle", "queue", "job_type", "worker", "group"]

/** Why something is paused: on request, or after too many dead letters in a row. */
export type PauseReason = "requested" | "dead_letters"

export type Event =
  | { readonly _tag: "Defined"; readonly definition: unknown; readonly deployedAt: number }
  /** A process that enqueues a job type has more of it sensitive than its workers have declared. */
  | { readonly _tag: "Marked"; readonly sensitive: Sensitivity.Sensitivity; readonly optedIn?: true }
  /** Replaces any earlier override. */
  | { readonly _tag: "Overridden"; readonly override: Override }
  /** Replaces any earlier pause. Without `until`, it lasts until someone resumes. */
  | { readonly _tag: "Paused"; readonly reason: PauseReason; readonly until?: number }
  | { readonly _tag: "Resumed" }

export interface Control<Definition = unknown> {
  readonly definition: Definition | null
  readonly deployedAt: number
  /** What enqueuing processes have marked as sensitive. A definition that has less than the one before withdraws it. */
  readonly marked?: Sensitivity.Sensitivity
  /** The deploy that last did so. A process from before it marks nothing. */
  readonly narrowedAt?: number
  /** Present once a job type has had the option `sensitive`. It stays, as the jobs from that time do. */
  readonly optedIn?: true
  readonly override: Override
  readonly paused: { readonly reason: PauseReason; readonly at: number; readonly until?: number } | null
}

export const initial: Control<never> = { definition: null, deployedAt: 0, override: {}, paused: null }

const sensitiveIn = (definition: unknown) =>
  Predicate.hasProperty(definition, "sensitive") ? (definition.sensitive as Sensitivity.Sensitivity) : undefined

/** What is registered as sensitive for a job type. */
export const sensitivityOf = ({ definition, marked }: Control): Sensitivity.Sensitivity | undefined =>
  marked === undefined ? sensitiveIn(definition) : Sensitivity.union(sensitiveIn(definition), marked)

const optedIn = (from: unknown) => (Predicate.hasProperty(from, "optedIn") ? { optedIn: true as const } : {})

export const evolve = (control: Control, event: Event, at: number): Control => {
  switch (event._tag) {
    case "Defined": {
      const { definition, deployedAt } = event
      const defined = { ...control, ...optedIn(definition), definition, deployedAt }
      if (Sensitivity.covers(sensitiveIn(definition), sensitiveIn(control.definition))) return defined
      return { ...Struct.omit(defined, ["marked"]), narrowedAt: deployedAt }
    }
    case "Marked":
      return { ...control, ...optedIn(event), marked: event.sensitive }
    case "Overridden":
      return { ...control, override: event.override }
    case "Paused": {
      const { reason, until } = event
      return { ...control, paused: { reason, at: control.paused?.at ?? at, ...(until !== undefined && { until }) } }
    }
    case "Resumed":
      return { ...control, paused: null }
  }
}

export type Command =
  | { readonly _tag: "Define"; readonly definition: unknown; readonly deployedAt: number }
  | {
      readonly _tag: "Mark"
      readonly sensitive: Sensitivity.Sensitivity
      readonly optedIn?: true
      readonly deployedAt: number
    }
  | { readonly _tag: "Override"; readonly changes: Override }
  | { readonly _tag: "Restore" }
  | { readonly _tag: "Pause"; readonly reason: PauseReason; readonly duration?: number | undefined }
  /** Resumes, if the pause has run out. */
  | { readonly _tag: "Expire" }
  | { readonly _tag: "Resume" }

const override = (control: Control, next: Override): ReadonlyArray<Event> =>
  Equal.equals(control.override, next) ? [] : [{ _tag: "Overridden", override: next }]

/** A command that would change nothing records nothing. A definition from an older deploy changes nothing. */
export const decide = (control: Control, command: Command, now: number): ReadonlyArray<Event> => {
  switch (command._tag) {
    case "Define": {
      const definition = Json.roundTrip(command.definition)
      const isNews = command.deployedAt >= control.deployedAt && !Equal.equals(definition, control.definition)
      return isNews ? [{ _tag: "Defined", definition, deployedAt: command.deployedAt }] : []
    }
    case "Mark": {
      const { deployedAt, sensitive } = command
      const isKnown = Sensitivity.covers(sensitivityOf(control), sensitive) && (control.optedIn ?? !command.optedIn)
      if (isKnown || deployedAt < (control.narrowedAt ?? 0)) return []
      return [
        { _tag: "Marked", ...optedIn(command), sensitive: Sensitivity.union(control.marked, sensitive) ?? sensitive }
      ]
    }
    case "Override":
      return override(control, { ...control.override, ...Json.roundTrip(command.changes) })
    case "Restore":
      return override(control, {})
    case "Pause": {
      const { duration, reason } = command
      if (duration !== undefined) return [{ _tag: "Paused", reason, until: now + duration }]
      return control.paused === null || control.paused.until !== undefined ? [{ _tag: "Paused", reason }] : []
    }
    case "Expire":
      return (control.paused?.until ?? Infinity) <= now ? [{ _tag: "Resumed" }] : []
    case "Resume":
      return control.paused === null ? [] : [{ _tag: "Resumed" }]
  }
}
