/** After each fault, every worker has to take a new job through to its end, and ticks have to fire, with no help. */
import type { Blow, History } from "../History.ts"
import { trueTime } from "./clock.ts"
import type { Job, Jobs, Violations } from "./Job.ts"

const ALLOWED = 15_000

/** How much of a span none of these faults covers. */
const undisturbed = (from: number, to: number, blows: ReadonlyArray<Blow>) => {
  let [free, reached] = [0, from]
  for (const { at, until } of blows.toSorted((a, b) => a.at - b.at)) {
    if (at >= to) break
    free += Math.max(0, at - reached)
    reached = Math.max(reached, until)
  }
  return free + Math.max(0, to - reached)
}

const enqueuedAt = ({ events: [first] }: Job) => (first === undefined ? 0 : trueTime(first))

export function* resumption({ blows, setup }: History, jobs: Jobs): Violations {
  const all = [...jobs.values()]
  // Faults overlap, so each sign of progress lists the targets whose faults may delay it.
  const signs = [
    ...setup.workers.map((name) => ({
      name,
      needs: ["postgres", "producer", name],
      jobs: all.filter(({ type }) => type === name),
      shownAt: ({ end }: Job) => (end?.tag === "Succeeded" ? trueTime(end) : Infinity)
    })),
    { name: "ticks", needs: ["postgres"], jobs: all.filter((job) => job.spec.schedule), shownAt: enqueuedAt }
  ]
  for (const { kind, target, until } of blows) {
    for (const sign of signs) {
      const shownAt = Math.min(...sign.jobs.filter((job) => enqueuedAt(job) >= until).map(sign.shownAt))
      const others = blows.filter((other) => sign.needs.includes(other.target))
      const [took, after] = [
        undisturbed(until, shownAt, others),
        `after the ${kind} of ${target} that ended at ${until}`
      ]
      if (shownAt === Infinity) yield `${sign.name} never resumed ${after}`
      else if (took > ALLOWED) yield `${sign.name} took ${Math.ceil(took)} ms to resume ${after}`
    }
  }
}
