/** Turns a job's events into metric samples. A run and the wait before it are counted when the run ends. */
import { isBatch } from "../../engine/jobs/Batch.ts"
import type { Recorded } from "../../engine/jobs/Event.ts"
import * as Meaning from "../../engine/jobs/Meaning.ts"
import * as Runs from "../traces/Runs.ts"
import { COARSEST, type Sample, startOf, type Subject, TIERS } from "./Bucket.ts"
import * as Tally from "./Tally.ts"

/** The events that `ofJob` counts. */
export const COUNTED = Meaning.having("endsRun", "figure")

/** The events that `ofJob` reads. */
export const READ = Meaning.having("endsRun", "figure", "timesRun", "setsThrottles")

export const ofType = (project: string, job: { readonly type: string; readonly queue: string }): Subject => ({
  project,
  kind: "type",
  name: job.type,
  queue: job.queue
})

export const ofThrottle = (project: string, name: string): Subject => ({ project, kind: "throttle", name, queue: "" })

/** Splits a run's duration among the buckets that it crosses. Earlier parts use coarser tiers, as fine ones expire. */
function* crossing(from: number, to: number): Iterable<{ readonly at: number; readonly held: number }> {
  for (let at = from; at < to;) {
    const tier = TIERS.find((one, n) => at >= startOf(to - one.keep, TIERS[n + 1] ?? one)) ?? COARSEST
    const next = Math.min(to, startOf(at, tier) + tier.width)
    yield { at, held: next - at }
    at = next
  }
}

type Throttles = ReadonlyArray<{ readonly name: string }>

function* ofRun(subject: Subject, throttles: Throttles, run: Runs.Run, endedAt: number): Iterable<Sample> {
  const time = (phase: Tally.Phase, millis: number) => Tally.times(phase, Tally.binOf(millis), 1, millis)
  const tally = { ...time("wait", run.startedAt - run.readyAt), ...time("run", endedAt - run.startedAt) }
  yield { ...subject, at: endedAt, tally }
  for (const { name } of throttles) {
    const throttle = ofThrottle(subject.project, name)
    yield { ...throttle, at: run.startedAt, tally: { starts: 1 } }
    for (const { at, held } of crossing(run.startedAt, endedAt)) yield { ...throttle, at, tally: { held } }
  }
}

/** The samples of a job's events from version `from` on. `events` also needs `Enqueued`, and what `runsOf` reads. */
export function* ofJob(project: string, events: ReadonlyArray<Recorded>, from: number): Iterable<Sample> {
  const [first] = events
  if (first?._tag !== "Enqueued" || isBatch(first)) return
  let subject = ofType(project, first)
  const ended = new Map(Runs.runsOf(events).map((run) => [run.end?.version, run]))
  let { throttles = [] } = first
  for (const event of events) {
    if (Meaning.has(event, "setsThrottles")) throttles = event.throttles ?? throttles
    if (event._tag === "Updated") subject = { ...subject, queue: event.queue ?? subject.queue }
    if (event.version < from) continue
    const [figure, run] = [Meaning.of(event._tag).figure, ended.get(event.version)]
    if (figure !== undefined) yield { ...subject, at: event.at, tally: { [figure]: 1 } }
    if (run?.end) yield* ofRun(subject, throttles, run, run.end.at)
  }
}
