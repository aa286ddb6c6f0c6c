/** Pruning takes whole jobs, once they have expired, and leaves the others as they were. */
import type { History } from "../History.ts"
import { hadCome } from "./clock.ts"
import type { Jobs, Violations } from "./Job.ts"

/** How long an expired job may stay: several rounds of pruning, and the time that followers take to pass it. */
const OVERDUE = 180_000

export function* pruning({ clockSteps, pruning: seen }: History, jobs: Jobs): Violations {
  if (seen === undefined) return
  const pruned = new Map(seen.pruned.map((removal) => [removal.job, removal]))
  const left = new Map(seen.left.map((rest) => [rest.job, rest]))
  for (const { end, events, id, type } of jobs.values()) {
    const [removal, { events: count = 0, intact = 0 } = {}] = [pruned.get(id), left.get(id)]
    if (removal === undefined) {
      // Erasing rewrites a job's events, and removes none.
      const kept = events.some(({ tag }) => tag === "Erased") ? count : intact
      if (kept !== events.length) yield `${id} is kept, with ${kept} of its ${events.length} events intact`
      // Nothing needs a job that belongs to no flow.
      if (type === "Plain" && end?.tag === "Succeeded" && end.at + seen.age + OVERDUE < seen.until)
        yield `${id} was never pruned`
      continue
    }
    if (count > 0) yield `${id} was pruned, and left ${count} events behind`
    if (end === undefined) yield `${id} was pruned before it had finished`
    else if (end.tag === "DeadLettered" && type !== "@batch") yield `${id} was pruned as a dead letter`
    else if (!hadCome(end.at + seen.age, { since: end, event: removal }, clockSteps))
      yield `${id} was pruned ${removal.at - end.at} ms after its end`
  }
}
