/** Derives a job's runs, and the wait before each, from its events. Times are in milliseconds. */
import type { Recorded } from "../../engine/jobs/Event.ts"
import * as Meaning from "../../engine/jobs/Meaning.ts"

export interface Run {
  readonly run: number
  readonly attempt: number
  /** When the job became ready: its delay or backoff was over, and its parents had ended. */
  readonly readyAt: number
  readonly startedAt: number
  readonly end: { readonly at: number; readonly version: number; readonly outcome: Meaning.RunOutcome } | null
}

/** The events that `runsOf` reads. */
export const TAGS = Meaning.having("endsRun", "timesRun")

interface Readiness {
  readonly at: number
  /** A delay that begins when the job's last parent ends. */
  readonly releaseDelay: number
  /** While the job is suspended, the latest time at which it resumes. */
  readonly until?: number
}

const after = (ready: Readiness, event: Recorded): Readiness => {
  switch (event._tag) {
    case "Enqueued": {
      const { at, delay = 0, runAt } = event
      return event.after
        ? { at: runAt ?? at, releaseDelay: delay }
        : { at: Math.max(at, runAt ?? at + delay), releaseDelay: 0 }
    }
    case "Released":
      return { ...ready, at: Math.max(ready.at, event.at + ready.releaseDelay) }
    case "Retried":
      return { ...ready, at: event.at }
    case "Hastened":
      return { at: Math.min(ready.at, event.at), releaseDelay: 0 }
    case "Updated":
      if (event.runAt === undefined) return ready
      return { at: event.runAt > event.at ? event.runAt : Math.min(ready.at, event.at), releaseDelay: 0 }
    case "Started":
      return { at: event.at, releaseDelay: 0 }
    case "Failed":
      return { at: event.retryAt ?? event.at, releaseDelay: 0 }
    case "Snoozed":
      // The wait for a held throttle is time in its queue.
      return { at: event.gate ? event.at : event.until, releaseDelay: 0 }
    case "Suspended":
      return { at: event.at, releaseDelay: 0, until: event.until ?? Infinity }
    case "Resumed":
    case "BecameDue":
      return ready.until === undefined ? ready : { at: Math.min(event.at, ready.until), releaseDelay: 0 }
    default:
      return Meaning.has(event, "endsRun") && "run" in event ? { at: event.at, releaseDelay: 0 } : ready
  }
}

/** The runs that start among these events. A run's `readyAt` needs the events from the end of the previous run on. */
export const runsOf = (events: ReadonlyArray<Recorded>): ReadonlyArray<Run> => {
  const runs: Array<Run> = []
  let ready: Readiness = { at: 0, releaseDelay: 0 }
  for (const event of events) {
    const { at, version } = event
    const [last, outcome] = [runs.at(-1), Meaning.of(event._tag).endsRun]
    if (event._tag === "Started")
      runs.push({ run: event.run, attempt: event.attempt, readyAt: Math.min(at, ready.at), startedAt: at, end: null })
    else if (outcome !== undefined && last?.end === null)
      runs[runs.length - 1] = { ...last, end: { at: Math.max(at, last.startedAt), version, outcome } }
    ready = after(ready, event)
  }
  return runs
}
