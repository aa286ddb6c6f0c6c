/** The filters that list the jobs behind a figure: a count of events, or a throttle's use. */
import type { Figures } from "../../shared/insight/metrics/Info.ts"
import type { Occurrence, ThrottleRole } from "../../shared/insight/views/Occurrence.ts"
import type { Filters } from "../navigation/links.ts"

/** Something that figures count. */
export interface Measure {
  readonly events: ReadonlyArray<Occurrence>
  /** One of them, and as in "jobs that had a failed run". */
  readonly noun: string
  readonly had: string
}

export const measures = {
  successes: { events: ["succeeded"], noun: "successful run", had: "a successful run" },
  failedRuns: { events: ["failed", "lost"], noun: "failed run", had: "a failed run" },
  errors: { events: ["handler_failed"], noun: "error", had: "an error" },
  deadLetters: { events: ["dead_lettered"], noun: "dead letter", had: "become a dead letter" },
  cancellations: { events: ["cancelled"], noun: "cancellation", had: "been cancelled" },
  finishes: { events: ["succeeded", "dead_lettered", "cancelled"], noun: "ending", had: "finished" },
  outcomes: {
    events: ["succeeded", "failed", "lost", "dead_lettered", "cancelled"],
    noun: "outcome",
    had: "an outcome"
  },
  runs: { events: ["run_ended"], noun: "run", had: "a run that ended" },
  starts: { events: ["started"], noun: "start", had: "started" },
  waits: { events: ["woken"], noun: "wait", had: "a turn after a wait" }
} as const satisfies Record<string, Measure>

type Outcomes = Exclude<keyof typeof measures, "errors" | "runs" | "starts" | "waits">

/** The measure that the `event` filter names. */
export const measureOf = ({ event = "" }: Filters): Measure =>
  Object.values(measures).find(({ events }) => events.join() === event) ?? {
    events: [],
    noun: "event",
    had: `the event ${event.replaceAll(",", " or ")}`
  }

/** The figure of a measure of outcomes. */
export const countIn = ({ deadLettered, ...figures }: Figures, { events }: (typeof measures)[Outcomes]): number =>
  events.reduce((sum: number, event) => sum + (event === "dead_lettered" ? deadLettered : figures[event]), 0)

/** The jobs that a measure counts in a time: a range such as `15m`, or what `between` gives. */
export const having = ({ events }: Measure, during: string): Filters => ({ event: events.join(), during })

/** The jobs that have a role at a throttle: under one key, or without a key under any. */
export const atThrottle = (role: ThrottleRole, throttle: string, key?: string): Filters => ({
  throttle,
  key,
  unkeyed: key === "" ? "true" : undefined,
  role
})
