/** A job's state: the core's fields and those of each feature. */
import * as Flows from "../../features/flows/JobPart.ts"
import * as Privacy from "../../features/privacy/JobPart.ts"
import * as Schedules from "../../features/schedules/JobPart.ts"
import * as Steps from "../../features/steps/JobPart.ts"
import * as Throttles from "../../features/throttles/JobPart.ts"
import * as Core from "./Core.ts"

export { CancelReason, DeathReason, isFinished, MAX_TAGS, Pause, State } from "./Core.ts"

/** The fold of a job's events, and so the shape of its row. */
export interface Job
  extends Core.Fields, Throttles.Fields, Flows.Fields, Steps.Fields, Schedules.Fields, Privacy.Fields {}

/** Every list of a job's columns in SQL is made from this one. */
export const columns = {
  ...Core.columns,
  ...Throttles.columns,
  ...Flows.columns,
  ...Steps.columns,
  ...Schedules.columns,
  ...Privacy.columns
} satisfies Core.Columns<Job>

/** The fields whose columns are inserted in a given way. */
export type Inserted<How extends Core.Column["insert"]> = {
  [Field in keyof Job]: (typeof columns)[Field]["insert"] extends How ? Field : never
}[keyof Job]

/** A job lost this often in a row is a suspect. A worker runs one suspect at a time, to tell which of them crashes. */
export const SUSPECT_CRASHES = 2

/** A job lost this often in a row becomes a dead letter. */
export const MAX_CRASHES = 5

export const isSuspect = (job: Pick<Job, "crashes">): boolean => job.crashes >= SUSPECT_CRASHES

/** Whether the job keeps others with its unique key out. */
export const holdsUniqueKey = (job: Job, now: number): boolean =>
  job.uniqueKey !== null && (job.uniqueUntil === null || job.uniqueUntil > now)

/** A place in a queue, or in a throttle key's wait queue. `rank` is the negated priority, so that all three ascend. */
export interface Place {
  readonly rank: number
  readonly runAt: number
  readonly seq: number
}

export const placeOf = ({ priority, runAt, seq }: Job): Place => ({ rank: -priority, runAt, seq })

export const comparePlaces = (a: Place, b: Place): number => a.rank - b.rank || a.runAt - b.runAt || a.seq - b.seq
