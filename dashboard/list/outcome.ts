/** What an action on jobs has done, and has left, in words. */
import type { JobSummary } from "../../shared/engine/jobs/Info.ts"
import { type Left, type Reason, type Step, sumLeft } from "../../shared/insight/views/Action.ts"
import { number, plural } from "../ui/format.ts"

/** A job as the reader sees it. An action sends this, so that the server can skip a job that has changed. */
export type Sighting = Pick<JobSummary, "id" | "state" | "finishedAt">

export const seenOf = ({ finishedAt, id, state }: JobSummary): Sighting => ({ id, state, finishedAt })

/** Each reason as it follows a number, and as a sentence about one job. */
const reasons: Readonly<Record<Reason, readonly [many: string, one: string]>> = {
  deleted: ["that had been deleted meanwhile", "It has been deleted meanwhile"],
  succeeded: ["that had succeeded meanwhile", "It has succeeded meanwhile"],
  retried: ["that had been retried meanwhile", "It has been retried meanwhile"],
  ended: ["that had ended meanwhile", "It has ended meanwhile"],
  started: ["that had started meanwhile", "It has started meanwhile"],
  changed: ["that had changed meanwhile", "It has changed meanwhile"],
  unique_key: [
    "with the unique key of another job that is to run",
    "It cannot be retried while an unfinished job has its unique key"
  ],
  parent_failed: [
    "following another job that did not succeed",
    "It follows another job that did not succeed, and cannot run until that does"
  ],
  no_dead_letter: ["with no dead letter among the members", "None of its members is a dead letter"],
  asleep: ["in a sleep, which cannot be cut short", "Its handler is in a sleep, which cannot be cut short"],
  stopping: ["that had been asked to stop already", "It has been asked to stop already"],
  running: ["still running", "It is running, and has to be cancelled first"],
  state: ["whose state does not allow it", "Its state no longer allows it"],
  erased: ["whose data has been erased", "Its data has been erased"]
}

/** Why nothing was done to one job. */
export const whyNot = (reason: Reason): string => reasons[reason][1]

const list = new Intl.ListFormat("en")

/** `10 that had succeeded meanwhile and 2 still running`. */
export const leftWords = (left: Left): string =>
  list.format(left.map(({ count, reason }) => `${number(count)} ${reasons[reason][0]}`))

/** All that some steps have done. */
export type Total = Required<Omit<Step, "nextCursor">>

export const nothing: Total = { changed: 0, stopping: 0, restored: 0, skipped: 0, left: [] }

export const addStep = (total: Total, step: Omit<Step, "nextCursor">): Total => ({
  changed: total.changed + step.changed,
  stopping: total.stopping + (step.stopping ?? 0),
  restored: total.restored + (step.restored ?? 0),
  skipped: total.skipped + step.skipped,
  left: sumLeft([...total.left, ...(step.left ?? [])])
})

/** `past` is the action's verb, and `what` stands for the number of jobs. */
export const totalWords = (past: string, { changed, left, restored, stopping }: Total, what?: string): string =>
  [
    `${past} ${what ?? plural(changed - stopping, "job")}`,
    stopping > 0 ? `, and asked ${number(stopping)} to stop` : "",
    restored > 0 ? `, and restored ${plural(restored, "continuation")}` : "",
    left.length > 0 ? `. Left ${leftWords(left)}` : ""
  ].join("")
