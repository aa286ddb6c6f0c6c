import type { Event, Outcome } from "./Event.ts"
import type { Spec } from "./Spec.ts"

/** The fold of a schedule's events. Times are milliseconds on the database's clock. */
export interface Schedule {
  /** `null` before it is defined, and once it is removed. */
  readonly spec: Spec | null
  /** The newest deploy that has declared or removed it. A removal keeps this, so an older deploy cannot undo it. */
  readonly deployedAt: number | null
  /** The job type whose code declares it. */
  readonly declaredBy: string | null
  readonly removedAt: number | null
  readonly paused: boolean
  readonly stalled: boolean
  readonly nextAt: number | null
  /** Set while its custom rule has yet to give `nextAt`. */
  readonly pendingRule: { readonly after: number; readonly coveredUntil: number } | null
  readonly fault: { readonly message: string; readonly retryAt: number; readonly count: number } | null
  /** The latest tick that made a job. */
  readonly last: { readonly tickAt: number; readonly jobId: string; readonly outcome: Outcome | null } | null
  /** The number of consecutive dead letters and refused ticks. */
  readonly failures: number
}

export const initial: Schedule = {
  spec: null,
  deployedAt: null,
  declaredBy: null,
  removedAt: null,
  paused: false,
  stalled: false,
  nextAt: null,
  pendingRule: null,
  fault: null,
  last: null,
  failures: 0
}

/** A run that lasted this long was healthy, so its failure resets the backoff. */
const HEALTHY_RUN = 60_000

const noObstacles = { stalled: false, fault: null, pendingRule: null }

const changes = (schedule: Schedule, event: Event, at: number): Partial<Schedule> => {
  const { failures, last } = schedule
  switch (event._tag) {
    case "Defined": {
      const { deployedAt, spec } = event
      return { spec, deployedAt, declaredBy: deployedAt === null ? null : spec.type, removedAt: null }
    }
    case "Confirmed":
      return { deployedAt: event.deployedAt }
    case "Removed":
      return { ...initial, deployedAt: event.deployedAt ?? schedule.deployedAt, removedAt: at }
    case "Paused":
      return { paused: true }
    case "Resumed":
      return { paused: false, failures: 0 }
    case "Planned":
    case "Proposed":
      return { ...noObstacles, nextAt: event.nextAt }
    case "RuleAwaited":
      return { ...noObstacles, nextAt: null, pendingRule: { after: event.after, coveredUntil: event.coveredUntil } }
    case "Fired":
      return { last: { tickAt: event.tickAt, jobId: event.jobId, outcome: null } }
    case "Triggered":
      return {}
    case "Skipped":
      return event.reason === "missed" || event.reason === "overlap" ? {} : { failures: failures + 1 }
    case "Ended":
      return {
        last: last?.jobId === event.jobId ? { ...last, outcome: event.outcome } : last,
        failures: event.outcome !== "dead_letter" ? 0 : event.ranFor >= HEALTHY_RUN ? 1 : failures + 1
      }
    case "Stalled":
      return { stalled: true }
    case "Faulted":
      return { fault: { message: event.message, retryAt: event.retryAt, count: (schedule.fault?.count ?? 0) + 1 } }
  }
}

/** The schedule after one more event, recorded at `at`. */
export const evolve = (schedule: Schedule, event: Event, at: number): Schedule => ({
  ...schedule,
  ...changes(schedule, event, at)
})

/** When its next tick is due, which any process can fire. */
export const dueAt = ({ fault, nextAt, paused, stalled }: Schedule): number | null =>
  paused || stalled || nextAt === null ? null : Math.max(nextAt, fault?.retryAt ?? 0)

/** When its custom rule is due to be called, which only a process with that code can do. */
export const askAt = ({ fault, paused, pendingRule }: Schedule): number | null =>
  paused || pendingRule === null ? null : (fault?.retryAt ?? 0)
