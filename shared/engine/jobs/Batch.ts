/**
 * A batch is a job that no worker runs. It waits for its parents and throttles as any job does, then opens, waits for
 * its members, and ends by their outcomes. So it can be awaited, followed, nested and cancelled like any job.
 */
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"
import type { Fields as Job } from "./Core.ts"

/** The job type, and the queue, of every batch. */
export const TYPE = "@batch"

export const isBatch = (job: Pick<Job, "type">): boolean => job.type === TYPE

export const isOpen = (job: Pick<Job, "reason">): boolean => job.reason === "members"

/** The batch that a job is directly in. */
export const of = (job: { readonly batches: ReadonlyArray<string> | null }): string | undefined => job.batches?.at(-1)

/** Finished members by outcome. */
export const MemberCounts = Schema.Struct({
  succeeded: described(Schema.Int, "How many jobs succeeded."),
  failed: described(Schema.Int, "How many are dead letters."),
  cancelled: described(Schema.Int, "How many jobs were cancelled."),
  skipped: described(Schema.Int, "How many are continuations whose case did not arise.")
})
export type MemberCounts = typeof MemberCounts.Type

export const none: MemberCounts = { succeeded: 0, failed: 0, cancelled: 0, skipped: 0 }

export const add = (a: MemberCounts, b: MemberCounts): MemberCounts => ({
  succeeded: a.succeeded + b.succeeded,
  failed: a.failed + b.failed,
  cancelled: a.cancelled + b.cancelled,
  skipped: a.skipped + b.skipped
})

/** The counts as the `members` column stores them. */
export const toRow = ({ cancelled, failed, skipped, succeeded }: MemberCounts): ReadonlyArray<number> => [
  succeeded,
  failed,
  cancelled,
  skipped
]

export const fromRow = (row: ReadonlyArray<number> | null): MemberCounts => {
  const [succeeded = 0, failed = 0, cancelled = 0, skipped = 0] = row ?? []
  return { succeeded, failed, cancelled, skipped }
}

const outcomeOf = ({ reason, state }: Job): keyof MemberCounts => {
  if (state === "succeeded") return "succeeded"
  if (state === "dead_letter") return "failed"
  return reason === "not_needed" ? "skipped" : "cancelled"
}

/** How a change to a member changes its batch's counts. Deleting a finished member leaves them as they are. */
export const difference = (before: Job, after: Job): MemberCounts | undefined => {
  if ((before.finishedAt === null) === (after.finishedAt === null)) return undefined
  return after.finishedAt === null ? { ...none, [outcomeOf(before)]: -1 } : { ...none, [outcomeOf(after)]: 1 }
}

/** Whether a batch with these counts succeeds when its last member has ended. */
export const isSuccess = ({ cancelled, failed }: MemberCounts): boolean => failed === 0 && cancelled === 0

/** A batch's members: those that are directly in it, with a nested batch as one. */
export const Members = Schema.Struct({
  ...MemberCounts.fields,
  unfinished: described(Schema.Int, "How many have yet to end."),
  total: described(Schema.Int, "How many there are in all.")
})
export type Members = typeof Members.Type

/** `Members` for the dashboard: `failed` counts the dead letters that still exist, and `deleted` the others. */
export const KeptMembers = Schema.Struct({ ...Members.fields, deleted: Schema.optionalKey(Schema.Int) })
export type KeptMembers = typeof KeptMembers.Type
