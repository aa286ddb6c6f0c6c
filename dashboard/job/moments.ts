/** Merges a job's events and log lines into one sequence. */
import * as Batch from "../../shared/engine/jobs/Batch.ts"
import type { StoredEntry } from "../../shared/engine/jobs/Event.ts"
import type { LogLine } from "../../shared/engine/jobs/Info.ts"
import * as Meaning from "../../shared/engine/jobs/Meaning.ts"
import type { State } from "../../shared/engine/jobs/State.ts"
import type { EventWording } from "./EventWording.ts"
import type { Frame } from "./past.ts"
import { type Start, wording, type WorkerNames } from "./wording.ts"

/** An event, and what was logged between it and the next. */
export interface Moment extends EventWording {
  readonly version: number
  readonly at: Date
  /** The state that it left the job in. */
  readonly state: State
  /** Who asked for it. */
  readonly by: string | undefined
  readonly lines: ReadonlyArray<LogLine>
}

/** The events with which a worker reports the end of a run. */
const REPORTS = new Set(Meaning.where(({ endsRun }) => endsRun !== undefined && endsRun !== "lost"))

const runOf = (event: StoredEntry) => ("run" in event ? event.run : undefined)

const isRetry = (tally: Batch.MemberCounts) => Batch.toRow(tally).some((count) => count < 0)

/** A batch counts its members in many small events. Consecutive ones are shown as one, at the time of the last. */
const joinTallies = (frames: ReadonlyArray<Frame>): ReadonlyArray<Frame> => {
  const joined: Array<Frame> = []
  for (const { event, job } of frames) {
    const last = joined.at(-1)?.event
    if (event._tag === "Counted" && last?._tag === "Counted" && isRetry(event) === isRetry(last)) {
      joined[joined.length - 1] = { event: { ...event, ...Batch.add(last, event) }, job }
    } else joined.push({ event, job })
  }
  return joined
}

/** A log line's time is approximate, so it is clamped between the start and the reported end of its run. */
export const momentsOf = (
  history: ReadonlyArray<Frame>,
  lines: ReadonlyArray<LogLine>,
  names: WorkerNames = new Map()
): ReadonlyArray<Moment> => {
  const frames = joinTallies(history)
  const starts = new Map<number | undefined, { readonly event: Start; readonly index: number }>()
  let wasSuspended = false
  const woven = frames.map(({ event, job: { state } }, index) => {
    if (event._tag === "Started") starts.set(event.run, { event, index })
    const told = wording(event, starts.get(runOf(event))?.event, names)
    const title = event._tag === "Started" && wasSuspended ? `Attempt ${event.attempt} went on` : told.title
    if (event._tag === "Started" || event._tag === "Suspended") wasSuspended = event._tag === "Suspended"
    return { ...told, title, version: event.version, at: event.at, by: event.by, state, lines: [] as Array<LogLine> }
  })
  const follows = (line: LogLine, event: StoredEntry | undefined) =>
    event !== undefined && event.at < line.at && !(REPORTS.has(event._tag) && runOf(event) === line.run)

  // A run's log lines are in order, so each search continues from the previous line's position.
  const places = new Map([...starts].map(([run, { index }]) => [run, index]))
  for (const line of lines) {
    // A log line that arrives before its run's `Started` event waits for the next poll.
    let index = places.get(line.run)
    if (index === undefined) continue
    while (follows(line, frames[index + 1]?.event)) index++
    places.set(line.run, index)
    woven[index]?.lines.push(line)
  }
  return woven
}

/** The moments that have the text in their words or their lines, with only those lines. Case is ignored. */
export const matching = (moments: ReadonlyArray<Moment>, text: string): ReadonlyArray<Moment> => {
  const has = (...texts: ReadonlyArray<string | undefined>) =>
    texts.join(" ").toLowerCase().includes(text.toLowerCase())
  return moments.flatMap((moment) => {
    const lines = moment.lines.filter(({ level, message }) => has(level, message))
    return lines.length > 0 || has(moment.title, moment.detail, moment.by, moment.more) ? [{ ...moment, lines }] : []
  })
}
