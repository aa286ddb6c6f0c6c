/** The flows' part of a job: the parents that it waits for, the batches that it is in, and a batch's member counts. */
import * as Schema from "effect/Schema"
import * as Batch from "../../engine/jobs/Batch.ts"
import type * as Core from "../../engine/jobs/Core.ts"
import { type ByTag, type Columns, dueAt, emit, isFinished, refuse } from "../../engine/jobs/Core.ts"
import * as Link from "../../engine/jobs/Link.ts"

export interface Fields {
  /** Its parents, and the links that are not met yet. A suspended job's links are to its children. */
  readonly parents: ReadonlyArray<string> | null
  readonly awaiting: ReadonlyArray<string> | null
  /** Where its payload is, if not in its first event: in this parent's result or, if it is its own id, in an update. */
  readonly source: string | null
  /** The delay from its release to its run. */
  readonly releaseDelay: number | null
  /** The batches that it is in, the outermost first. */
  readonly batches: ReadonlyArray<string> | null
  /** Whether another job waits for its end. */
  readonly watched: boolean
  /** A batch's member counts by outcome. */
  readonly members: ReadonlyArray<number> | null
}

export const columns = {
  parents: { type: "uuid[]", insert: "series", fixed: true },
  awaiting: { type: "text[]", insert: "series" },
  source: { type: "uuid", insert: "series" },
  releaseDelay: { type: "float8", insert: "series" },
  batches: { type: "uuid[]", insert: "series", fixed: true },
  watched: { type: "boolean", insert: "series" },
  members: { type: "integer[]", insert: "default" }
} as const satisfies Columns<Fields>

type Job = Core.Fields & Fields

const optional = Schema.optionalKey

/** Its fields of `Enqueued`. These, and the events below, are a stored format. */
export const Enqueued = Schema.Struct({
  /** The jobs and batches that it waits for. */
  after: optional(Schema.Array(Link.Link)),
  /** The parent whose result is its payload. */
  source: optional(Schema.String),
  /** The batches that it is in, the outermost first. */
  batches: optional(Schema.Array(Schema.String)),
  /** Another job waits for its end. */
  watched: optional(Schema.Literal(true)),
  /** A batch that has nothing to wait for. */
  opened: optional(Schema.Literal(true))
})
type Enqueued = typeof Enqueued.Encoded & { readonly delay?: number }

/** Its field of `CancelRequested`: the job's batch, if cancelling that was the cause. */
export const CancelRequested = Schema.Struct({ batch: optional(Schema.String) })

/** Its fields of `Cancelled`: the parent or the batch that was the cause. */
export const Cancelled = Schema.Struct({ parent: optional(Schema.String), ...CancelRequested.fields })

export const cases = {
  /** A continuation was attached to it. */
  Watched: {},
  /**
   * A parent has ended with the required outcome, or the job's batch has opened. The last of these lets the job run.
   */
  Released: { parent: Schema.String },
  /** A batch lets its members start. */
  Opened: {},
  /** Some of a batch's members have finished, or, where the numbers are negative, been retried. */
  Counted: Batch.MemberCounts.fields
} as const

type Event = Core.EventOf<typeof cases>

export type Command =
  | { readonly _tag: "Watch" }
  | { readonly _tag: "Release"; readonly parent: string }
  | { readonly _tag: "Abandon"; readonly parent: string; readonly reason: "parent_failed" | "not_needed" }
  /**
   * Adds to a batch's member counts. `hasMembers`: some member is unfinished. `wasCancelled`: the batch was once
   * cancelled.
   */
  | {
      readonly _tag: "Count"
      readonly counts: Batch.MemberCounts
      readonly hasMembers: boolean
      readonly wasCancelled?: boolean
    }
  | { readonly _tag: "Reopen" }

/** The flows' own events, and the core events with which flows end a job or reopen a batch. */
type Emitted =
  | Event
  | { readonly _tag: "Succeeded"; readonly run: 0 }
  | { readonly _tag: "DeadLettered"; readonly reason: "members_failed" }
  | { readonly _tag: "Cancelled"; readonly reason: Core.CancelReason; readonly parent?: string }
  | { readonly _tag: "Retried"; readonly maxAttempts: 1 }

const whileAwaiting = (job: Job, parent: string, event: Emitted) =>
  job.state === "waiting" && job.awaiting?.some((link) => link.startsWith(parent)) === true
    ? emit(event)
    : refuse("invalid_state")

/**
 * A cancelled batch that a retry has reopened ends as cancelled again, not as failed, if any member is still cancelled.
 */
const close = (job: Job, counts: Batch.MemberCounts, wasCancelled: boolean): Emitted => {
  if (job.cancelRequested || (wasCancelled && counts.cancelled > 0)) return { _tag: "Cancelled", reason: "requested" }
  return Batch.isSuccess(counts) ? { _tag: "Succeeded", run: 0 } : { _tag: "DeadLettered", reason: "members_failed" }
}

export const decide: ByTag<Job, Command, Core.Decision<Emitted>> = {
  Watch: (job) => (job.watched || isFinished(job) ? emit() : emit({ _tag: "Watched" })),
  Release: (job, { parent }) => whileAwaiting(job, parent, { _tag: "Released", parent }),
  Abandon: (job, { parent, reason }) => whileAwaiting(job, parent, { _tag: "Cancelled", reason, parent }),
  // A batch closes when its last member has ended.
  Count: (job, { hasMembers, counts, wasCancelled = false }) => {
    const isNews = Batch.toRow(counts).some((number) => number !== 0)
    const counted: ReadonlyArray<Event> = isNews ? [{ _tag: "Counted", ...counts }] : []
    return Batch.isOpen(job) && !hasMembers
      ? emit(...counted, close(job, Batch.add(Batch.fromRow(job.members), counts), wasCancelled))
      : emit(...counted)
  },
  Reopen: (job) =>
    Batch.isBatch(job) && isFinished(job) ? emit({ _tag: "Retried", maxAttempts: 1 }) : refuse("invalid_state")
}

const orNull = <A>(items: ReadonlyArray<A>) => (items.length > 0 ? items : null)

/** What a job's first event says of these fields. */
export const given = ({ after, batches, delay, source, watched }: Enqueued): Omit<Fields, keyof typeof blank> => ({
  parents: after === undefined ? null : orNull(after.filter(({ on }) => on !== "open").map(({ id }) => id)),
  awaiting: after?.map(Link.encode) ?? null,
  batches: batches ?? null,
  source: source ?? null,
  watched: watched ?? false,
  releaseDelay: after === undefined ? null : (delay ?? null)
})

export const blank = { members: null }

/** The delay that counts from the enqueue. A job with parents has none, since its delay counts from its release. */
export const delayOf = ({ after, delay }: Enqueued): number | undefined => (after === undefined ? delay : undefined)

export const heldBack = ({ after, opened }: Enqueued): Pick<Job, "state" | "reason"> | undefined =>
  opened ? { state: "waiting", reason: "members" } : after && { state: "waiting", reason: null }

/** What a job still waits for once `parent` has been met. */
const without = (job: Job, parent: string) => orNull((job.awaiting ?? []).filter((link) => !link.startsWith(parent)))

/** What a job waits for after a retry: its unmet parents, and its batch, which may have closed. */
const afterRetry = (job: Job) => {
  const batch = Batch.of(job)
  return batch === undefined ? job.awaiting : [...(without(job, batch) ?? []), Link.encode({ id: batch, on: "open" })]
}

const waitingFor = (awaiting: Job["awaiting"], otherwise: Partial<Job>): Partial<Job> =>
  awaiting === null ? { ...otherwise, awaiting } : { state: "waiting", reason: null, awaiting }

/** A job that was never released keeps its delay. */
export const retried = (job: Job): Partial<Job> => ({
  ...(job.awaiting === null ? { releaseDelay: null } : { runAt: job.runAt }),
  ...waitingFor(afterRetry(job), {})
})

export const evolve: ByTag<Job, Event, Partial<Job>> = {
  Watched: () => ({ watched: true }),
  Released: (job, { parent }, at) =>
    waitingFor(without(job, parent), dueAt(Math.max(job.runAt, at + (job.releaseDelay ?? 0)), at, "delay")),
  Opened: (_job, _event, at) => ({ state: "waiting", reason: "members", startedAt: at }),
  Counted: (job, event) => ({ members: Batch.toRow(Batch.add(Batch.fromRow(job.members), event)) })
}
