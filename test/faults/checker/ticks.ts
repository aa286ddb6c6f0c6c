/** The schedules catch up on all that they miss, so each has one job for every tick. */
import type { History } from "../History.ts"
import { hadCome } from "./clock.ts"
import type { Jobs, Violations } from "./Job.ts"

export function* ticks({ clockSteps, setup, ticking }: History, jobs: Jobs): Violations {
  const made = Map.groupBy(jobs.values(), (job) => job.spec.schedule?.id)
  for (const [id, period] of Object.entries(setup.schedules)) {
    const times: Array<number> = []
    for (const { events, spec: own } of made.get(id) ?? []) {
      const tickAt = own.schedule?.tickAt ?? 0
      const [event] = events
      if (event && !hadCome(tickAt, { since: event, event }, clockSteps)) yield `${id} fired early for ${tickAt}`
      times.push(tickAt)
    }
    times.sort((a, b) => a - b)
    if ((times[0] ?? Infinity) > ticking.from + period) yield `${id} missed its first tick`
    if ((times.at(-1) ?? Infinity) <= ticking.until - period) yield `${id} stopped after ${times.at(-1)}`
    for (const [n, time] of times.entries()) {
      const gap = time - (times[n - 1] ?? time - period)
      if (gap === 0) yield `${id} fired twice for ${time}`
      else if (gap !== period) yield `${id} has a gap of ${gap} ms before ${time}`
    }
  }
}
